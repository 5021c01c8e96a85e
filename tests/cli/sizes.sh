#!/bin/bash
# The size of outputs, against rsvg-convert and against the table in docs/command.md.
# shellcheck source=tests/cli/lib.sh
source "$(dirname "$0")/lib.sh"

GRID=("" "-w 100" "-h 100" "-w 99.2" "-w 100 -h 100" "-w 100 -h 100 -a" "-w 300 -h 20 -a"
    "-z 2" "-z 0.25" "-x 2" "-x 2 -y 3 -a" "-z 1 -w 1000" "-z 2 -w 1000" "-z 2 -w 100"
    "-z 2 -h 50" "-z 2 -w 100 -a" "-z 2 -h 50 -a" "-z 2 -w 100 -h 1000" "-z 2 -w 999 -h 999"
    "-x 2 -y 4 -w 100 -h 100 -a" "-d 300" "-d 300 -p 150" "-w 2in -d 150 -p 150" "-w 5cm"
    "-h 30mm -p 200" "-w 90pt -h 3pc" "--left 10 --top 5"
    "--page-width 10cm --page-height 200.5 -w 50")

# The same to within a hundredth of a point.
pdf_size() {
    pdf_sizes "$1" | awk -Fx '{ printf "%.2fx%.2f", $1 + 0.0001, $2 + 0.0001 }'
}

# compare ROOT-ATTRIBUTES
compare() {
    need rsvg-convert pdfinfo
    local options
    local -a words
    svg a.svg "<rect width='30' height='20'/>" "$1"
    for options in "${GRID[@]}"; do
        read -ra words <<<"$options"
        rsvg-convert "${words[@]}" a.svg -o theirs.png
        rsvg-convert "${words[@]}" a.svg -f pdf -o theirs.pdf
        burin "${words[@]}" a.svg --output-dir . -f png,pdf -q
        equal "$options: $(png_size a.png)" "$options: $(png_size theirs.png)"
        equal "$options: $(pdf_size a.pdf)" "$options: $(pdf_size theirs.pdf)"
    done
}

test_pixel_size_matches_rsvg_convert() {
    compare 'width="96" height="48.5"'
}

test_physical_size_matches_rsvg_convert() {
    compare 'width="1in" height="2.1cm" viewBox="0 0 10 10"'
}

test_view_box_size_matches_rsvg_convert() {
    compare 'width="100%" height="100%" viewBox="5 5 70 130"'
}

test_extent_of_the_drawing_matches_rsvg_convert() {
    compare ''
}

test_table_in_the_manual_is_true() {
    local options size rows=0
    svg a.svg
    while IFS='|' read -r options size; do
        # shellcheck disable=SC2086
        burin a.svg -o a.png $options
        equal "$options: $(png_size a.png)" "$options: $size"
        ((++rows))
    done < <(sed -nE 's/^\| .(-[^|]*). \| ([0-9]+x[0-9]+) \|.*/\1|\2/p' \
        "$SOURCE_DIR/docs/command.md")
    ((rows > 5))
}

test_rounding_error_adds_no_pixel() {
    svg a.svg "" 'width="100" height="100"'
    burin a.svg -z 1.1 -o a.png
    equal "$(png_size a.png)" 110x110
}

run_tests
