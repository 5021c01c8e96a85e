#!/bin/bash
# One input to one output: the options, and what is said about bad input and wrong usage.
# shellcheck source=tests/cli/lib.sh
source "$(dirname "$0")/lib.sh"

test_file_becomes_png_silently() {
    svg a.svg
    exits 0 burin a.svg -o a.png
    equal "$(cat "$OUT" "$ERR")" ""
    equal "$(png_size a.png) $(pixels a.png 0,0 95,47)" "96x48 ff0000ff ff0000ff"
}

test_standard_streams_give_the_same_bytes() {
    svg a.svg
    burin a.svg -o a.png
    burin <a.svg | cmp - a.png
    gzip <a.svg | burin - -o - | cmp - a.png
}

test_format_comes_from_f_then_the_extension() {
    svg a.svg
    burin a.svg -o a.PDF
    equal "$(head -c 4 a.PDF)" %PDF
    burin a.svg -o b.pdf -f Png
    equal "$(png_size b.pdf)" 96x48
    burin a.svg -o a.eps
    equal "$(head -n 1 a.eps)" '%!PS-Adobe-3.0 EPSF-3.0'
    exits 0 burin a.svg -o a.jpg
    said "will be a PNG"
}

test_values_attach_as_in_rsvg_convert() {
    svg ./-a.svg
    local form
    for form in -w48 -w=48 --width=48 "-aw 48" "-w 10 -w 48"; do
        # shellcheck disable=SC2086
        burin $form -o a.png -- -a.svg
        equal "$(png_size a.png)" 48x24
    done
}

test_bad_input_gives_one_line_and_no_file() {
    echo hello >text.svg
    : >empty.svg
    svg flat.svg "" 'width="0" height="10"'
    local name
    for name in missing text empty flat; do
        exits 1 burin $name.svg -o a.png
        said "$name.svg"
        [[ ! -e a.png ]]
    done
}

test_bad_value_warns_and_the_rest_is_drawn() {
    svg a.svg "<path d='M 0 0 L 20'/>$(flood blue)"
    exits 0 burin a.svg -o a.png
    grep -qE '^a.svg:2:[0-9]+: warning: ' "$ERR"
    equal "$(pixels a.png 5,5)" 0000ffff
    exits 0 burin -q a.svg -o a.png
    equal "$(<"$ERR")" ""
}

test_strict_writes_the_picture_and_fails() {
    svg a.svg "<path d='M 0 0 L 20'/>"
    exits 1 burin -q --strict a.svg -o a.png
    said --strict
    equal "$(png_size a.png)" 96x48
}

test_wrong_usage_exits_with_2_and_writes_nothing() {
    svg a.svg
    local words
    for words in --nonsense -Z -h "-w 0" "-w 50%" "-w 0x10" "-z nan" "-z 2 -x 3" "-f jpeg" \
        "-f png,pdf" "-f pdf1.3" "-b nocolour" "--page-width 5" "--margin -1" "-j 0" "-j 1.5" \
        "--limit size=1" "--limit memory=1X" "--timeout -1" "--color-scheme red" --json --crop=1 \
        "--sizes 16" "--output-dir out" "-i a -i b" a.svg; do
        # shellcheck disable=SC2086
        exits 2 burin a.svg -o a.png $words
        said "burin: "
    done
    equal "$(files_in .)" a.svg
}

test_picture_never_goes_to_a_terminal() {
    need script
    svg a.svg
    exits 2 script -qec "'$BURIN' a.svg" /dev/null
    has "$OUT" terminal
    lacks "$OUT" PNG
}

test_names_cannot_drive_a_terminal() {
    exits 1 burin $'\e[2J\n.svg' -o a.png
    said .svg
    lacks "$ERR" $'\e'
    exits 2 burin -b $'\e[2J\n' -o a.png
    said colour
    lacks "$ERR" $'\e'
}

test_background_fills_the_page_and_the_drawing_is_clipped() {
    svg a.svg "<rect x='-50' width='500' height='500' fill='red'/>"
    burin a.svg -o a.png -b blue --page-width 200 --page-height 100 --left 20 --top 10
    equal "$(pixels a.png 19,10 20,9 20,10 115,57 116,57 115,58)" \
        "0000ffff 0000ffff ff0000ff ff0000ff 0000ffff 0000ffff"
}

test_blend_mode_does_not_see_the_background() {
    svg a.svg "<g style='mix-blend-mode: multiply'>$(flood red)</g>"
    burin a.svg -o a.png -b blue
    equal "$(pixels a.png 5,5)" ff0000ff
}

test_crop_finds_the_ink_and_not_the_bounds() {
    svg a.svg "$(flood '#0000')<rect x='10' y='20' width='30' height='10' fill='red'/>"
    burin a.svg -o a.png --crop
    equal "$(png_size a.png) $(pixels a.png 0,0 29,9)" "30x10 ff0000ff ff0000ff"
    burin a.svg -o a.png --crop --margin 5 -z 2 -b white
    equal "$(png_size a.png) $(pixels a.png 4,5 5,5 64,24 65,24)" \
        "70x30 ffffffff ff0000ff ff0000ff ffffffff"
    svg blank.svg ""
    exits 1 burin blank.svg -o b.png --crop
    said blank
}

test_one_element_is_exported_alone() {
    svg a.svg "$(flood red)<rect id='r' x='10' y='5' width='30' height='20' fill='blue'/>"
    burin a.svg -o a.png -i '#r'
    equal "$(png_size a.png) $(pixels a.png 0,0)" "30x20 0000ffff"
    exits 1 burin a.svg -o b.png -i absent
    said absent
}

test_png_records_resolution_and_srgb() {
    svg a.svg
    burin a.svg -o a.png -d 254 -p 127
    has a.png sRGB
    # "pHYs", then 10,000 and 5,000 pixels to the metre.
    od -An -v -tx1 a.png | tr -d ' \n' | grep -q 70485973000027100000138801
}

test_pixels_depend_on_neither_threads_nor_compression() {
    svg a.svg "<circle cx='48' cy='24' r='20' fill='teal' stroke='red'/>"
    burin a.svg -w 1500 -j 1 -o one.png
    burin a.svg -w 1500 -j 3 | cmp - one.png
    burin a.svg --compression fast -o fast.png
    burin a.svg --compression small -o small.png
    equal "$(pixels fast.png {26..31},20)" "$(pixels small.png {26..31},20)"
    (($(wc -c <small.png) < $(wc -c <fast.png)))
}

test_stylesheet_and_color_scheme_reach_the_document() {
    svg a.svg
    echo 'rect { fill: light-dark(lime, blue) !important }' >user.css
    burin a.svg -s user.css -o light.png
    burin a.svg -s user.css --color-scheme dark -o dark.png
    equal "$(pixels light.png 0,0) $(pixels dark.png 0,0)" "00ff00ff 0000ffff"
    exits 1 burin a.svg -s absent.css -o b.png
    said "absent.css: No such file"
}

test_language_comes_from_l_then_the_environment() {
    svg a.svg "<switch><g systemLanguage='de'>$(flood red)</g>
        <g systemLanguage='en'>$(flood lime)</g>$(flood blue)</switch>"
    burin a.svg -o default.png
    LC_ALL='' LC_MESSAGES='' LANG=de_CH.UTF-8 burin a.svg -o lang.png
    LANGUAGE=fr:de burin a.svg -o list.png
    LANGUAGE=de burin a.svg -l fr -o option.png
    equal "$(for name in default lang list option; do pixels $name.png 0,0; done | xargs)" \
        "00ff00ff ff0000ff ff0000ff 0000ffff"
}

test_outside_file_needs_allow_dir() {
    svg shared/red.svg
    svg docs/a.svg "<image href='../shared/red.svg' width='96' height='48'/>"
    exits 0 burin docs/a.svg -o a.png
    said --allow-dir
    burin docs/a.svg -o b.png --allow-dir shared
    equal "$(pixels a.png 5,5) $(pixels b.png 5,5)" "00000000 ff0000ff"
    exits 1 burin docs/a.svg -o b.png --allow-dir absent
    said absent
}

test_limits_are_named_set_and_lifted() {
    svg a.svg
    exits 1 burin a.svg -o a.png --limit canvas-pixels=4K
    said "canvas-pixels limit"
    burin a.svg -o a.png --limit canvas-pixels=4.5K
    exits 1 burin a.svg -o a.png -w 1e9
    said limit
    exits 1 burin a.svg -o a.png -u -w 1e10 -h 1
    said limit
    exits 1 burin a.svg -o a.pdf -w 1e9
    said limit
    svg deep.svg "$(printf '<g>%.0s' {1..600})$(printf '</g>%.0s' {1..600})"
    exits 1 burin deep.svg -o a.png
    said "depth limit"
    burin deep.svg -o a.png -u
}

test_timeout_stops_a_file() {
    svg a.svg
    exits 1 burin a.svg -o a.png --timeout 1e-9
    said "time limit"
    burin a.svg -o a.png --timeout 1e300
}

test_timeout_ends_a_run_that_is_stuck() {
    mkfifo never.svg
    exits 1 burin never.svg -o a.png --timeout 0.01
    said "never.svg: error: over the time limit"
}

# As docs/safety.md advises: twice the memory limit.
with_capped_memory() (
    ulimit -v $((600 * 1024))
    burin "$@"
)

test_memory_limit_comes_before_a_cap_of_twice_as_much() {
    # Sanitizers need more address space than that just to start.
    with_capped_memory --version &>/dev/null || exit "$SKIPPED"
    svg a.svg "<g fill='red'><style>rect { mask: conic-gradient(red, blue, red, blue, red) }</style>
        $(printf "<rect width='9' height='9'/>%.0s" {1..3000})</g>"
    exits 1 with_capped_memory a.svg -o a.png --limit memory=$((300 << 20))
    said "over the memory limit"
}

run_tests
