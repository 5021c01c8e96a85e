#!/bin/bash
# burin inspect, and -f svg.
# shellcheck source=tests/cli/lib.sh
source "$(dirname "$0")/lib.sh"

arrow() {
    svg a.svg "<marker id='head' orient='auto'><path d='M0,0 3,1 0,2'/></marker>
<path id='arrow' d='M10,10 h40 v${1:-30}' fill='none' stroke='red' marker-end='url(#head)'/>
<circle cx='80' cy='20' r='5'/>"
}

test_prints_a_table_without_an_output() {
    arrow
    exits 0 burin inspect a.svg
    has "$OUT" "path#arrow, line 3"
    has "$OUT" "#head   end   50  40        70     90  auto"
    burin inspect - <a.svg | cmp - "$OUT"
    equal "$(files_in .)" a.svg
}

test_json_parses_for_every_example() {
    local file
    for file in "$SOURCE_DIR"/data/examples/*.svg; do
        exits 0 burin inspect "$file" --json
        equal "$(json "$OUT" 'all(s["length"] >= 0 and len(s["bbox"]) == 4 for s in it["shapes"])')" True
    done
    svg empty.svg ""
    exits 0 burin inspect empty.svg --json
    equal "$(json "$OUT" it)" "{'shapes': []}"
}

test_json_and_a_picture_of_one_element() {
    arrow
    exits 0 burin inspect a.svg -i '#arrow' --json -o a.png -w 400 -h 300
    equal "$(json "$OUT" '[(s["id"], m["kind"], m["angle"]) for s in it["shapes"] for m in s["markers"]]')" \
        "[('arrow', 'end', 90)]"
    equal "$(png_size a.png)" 400x300
    exits 1 burin inspect a.svg -i nobody -o b.png
    said 'no element has the id "nobody"'
    equal "$(files_in .)" "a.png a.svg"
}

test_pdf_has_real_labels() {
    need pdftotext
    arrow
    exits 0 burin inspect a.svg --show markers -o a.pdf
    pdftotext a.pdf text
    has text "end #head 90°"
    lacks text vertex
}

test_sheet_has_a_cell_for_each_pair() {
    svg a.svg
    exits 0 burin inspect a.svg --vary 'fill=blue|lime' -z 2 -o a.png
    equal "$(png_size a.png)" 432x168
    equal "$(pixels a.png 100,100 320,100)" "0000ffff 00ff00ff"
    exits 0 burin inspect a.svg --vary 'fill=blue|lime' --vary 'opacity=1|0.5|0' -f svg
    equal "$(grep -c '#0000ff' "$OUT") $(grep -c 'opacity="0.5"' "$OUT")" "3 2"
}

test_wrong_usage_is_explained() {
    arrow
    exits 2 burin inspect
    said "one file"
    exits 2 burin inspect a.svg --show markers,colours
    said "vertices"
    exits 2 burin inspect a.svg --vary 'fill=red|blue'
    said "-o"
    exits 2 burin inspect a.svg --vary fill -o a.png
    said "PROPERTY=A|B|C"
    exits 2 burin inspect a.svg --vary 'stroke-join=round' -o a.png
    said '"stroke-join" is not a CSS property'
    exits 2 burin inspect a.svg --vary 'stroke-linejoin=round|pointy' -o a.png
    said '"pointy" is not a valid value of stroke-linejoin'
    exits 2 burin inspect a.svg --json -f png
    exits 2 burin inspect a.svg -o a.svg
    equal "$(files_in .)" a.svg
}

test_watch_survives_a_broken_save() {
    arrow
    start "$BURIN" inspect a.svg --watch -o out.svg
    eventually has out.svg "end #head 90°"
    echo "<svg" >a.svg
    eventually has "$ERR" error
    arrow -5
    eventually has out.svg "end #head -90°"
    stop INT
}

test_exported_drafts_work_in_another_renderer() {
    need rsvg-convert
    svg a.svg "<marker id='gap' markerUnits='userSpaceOnUse' marker-knockout-left='8'
marker-knockout-right='8'/><path d='M0,24 B0 h96' stroke='blue' stroke-width='20'
marker-segment='url(#gap)'/>"
    exits 0 burin a.svg -o plain.svg -w 192
    rsvg-convert plain.svg -o plain.png
    equal "$(png_size plain.png)" 192x96
    equal "$(pixels plain.png 40,48 96,48)" "0000ffff 00000000"
    exits 0 burin check --note-drafts plain.svg
}

run_tests
