#!/bin/bash
# burin path, and the draft features that must stay vector in a PDF.
# shellcheck source=tests/cli/lib.sh
source "$(dirname "$0")/lib.sh"

test_length_has_fifteen_digits() {
    equal "$(burin path length 'M0,0 a10,10 0 0 1 20,0')" 31.4159265358979
    equal "$(burin path length 'M0,0 h3 v4 z')" 12
    equal "$(burin path length '')" 0
}

test_point_gives_x_y_and_the_angle() {
    equal "$(burin path point 'M0,0 h30 v40' 35)" '30 5 90'
    equal "$(burin path point 'M0,0 h30 v40' 50%)" '30 5 90'
    equal "$(burin path point 'M0,0 h30 v40' -1)" '0 0 0'
    equal "$(burin path point 'M10,0 A10,10 0 0 1 -10,0' 50%)" '0 10 180'
}

test_bbox_is_tight() {
    equal "$(burin path bbox 'M0,0 C0,-8 10,-8 10,0')" '0 -6 10 6'
}

test_normalize_leaves_four_commands() {
    equal "$(burin path normalize 'm1,1 B90 h10 B0 q3,3 6,0 z')" 'M 1 1 L 1 11 C 3 13 5 13 7 11 Z'
}

test_segments_come_one_a_line() {
    equal "$(burin path segments 'm1,2 3,4h.5z')" $'m 1 2\nl 3 4\nh 0.5\nz'
}

test_interpolate_mixes_or_switches() {
    equal "$(burin path interpolate 'M0,0 h10' 'M4,8 h20' 0.25)" 'M 1 2 h 12.5'
    exits 0 burin path interpolate 'M0,0 h10' 'M4,8 v20' 0.5
    has "$OUT" 'M 4 8 v 20'
    said 'different commands'
}

test_a_dash_reads_standard_input() {
    equal "$(printf 'M0,0\nh3 v4\n' | burin path length -)" 7
    printf 'M0,0\0h3' >data
    exits 1 burin path length - <data
    said 'offset 4'
}

test_bad_data_names_the_offset() {
    exits 1 burin path length 'M 10,10 L 20,20,30'
    said 'offset 18: expected a number after "L 20,20,30"'
    equal "$(<"$OUT")" ''
    exits 1 burin path interpolate 'M0,0' 'L1,1' 0
    said 'path B: offset 0'
}

test_wrong_usage_is_status_two() {
    exits 2 burin path
    exits 2 burin path twist M0,0
    said twist
    exits 2 burin path length M0,0 h5
    said quotes
    exits 2 burin path point M0,0 far
    said far
    exits 0 burin path --help
    has "$OUT" interpolate
}

test_knockouts_and_joins_stay_vector_in_a_pdf() {
    need pdfimages pdftoppm
    svg in.svg '<marker id="k" marker-knockout-left="1 circle" marker-knockout-right="1 triangle"/>
        <path d="M8,24 H40 h4 A30,30 0 0 1 80,24 A30,30 0 0 1 60,44" fill="none" stroke="#00f8"
              stroke-width="6" stroke-linejoin="arcs" marker-mid="url(#k)"/>'
    burin in.svg -o out.pdf
    equal "$(pdfimages -list out.pdf | tail -n +3)" ''
    pdftoppm -r 96 -png -singlefile out.pdf page
    equal "$(pixels page.png 42,24)" ffffffff
    [[ $(pixels page.png 20,24) == 7[678]7[678]ffff ]]
}

test_the_examples_convert_without_a_warning() {
    exits 0 burin check "$SOURCE_DIR/data/examples" "$SOURCE_DIR"/docs/pictures/{path,stroke,marker}-*.svg
}

run_tests
