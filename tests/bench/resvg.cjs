// resvg.cjs OUT_DIR WIDTH FILE...: converts with resvg and prints the seconds it took, so that
// Node's start-up does not count. A WIDTH of 0 keeps the natural size.
const fs = require("fs");
const path = require("path");
const { Resvg, renderAsync } = require("@resvg/resvg-js");

const [outDir, width, ...files] = process.argv.slice(2);
const fitTo = Number(width) ? { mode: "width", value: Number(width) } : { mode: "original" };

async function convert(file) {
    const svg = fs.readFileSync(file);
    const options = { fitTo, font: { loadSystemFonts: svg.includes("<text") } };
    const image = files.length > 1 ? await renderAsync(svg, options) : new Resvg(svg, options).render();

    fs.writeFileSync(path.join(outDir, `${path.basename(file, ".svg")}.png`), image.asPng());
}

async function main() {
    const start = performance.now();
    const queue = files.values();
    const work = async () => {
        for (const file of queue) await convert(file);
    };

    await Promise.all(Array.from({ length: require("os").cpus().length }, work));
    console.log((performance.now() - start) / 1000);
}

main();
