#!/bin/bash
# PDF and PostScript.
# shellcheck source=tests/cli/lib.sh
source "$(dirname "$0")/lib.sh"

need pdfinfo pdftoppm pdftotext pdfimages qpdf

is_sound() {
    qpdf --check "$1" >"$OUT" || fail "$(<"$OUT")"
}

title_of() {
    pdfinfo -enc UTF-8 "$1" | sed -n 's/^Title: *//p'
}

test_each_page_has_its_own_size() {
    svg a.svg
    svg b.svg "$(flood blue)" 'width="2in" height="3in"'
    burin a.svg b.svg a.svg -o all.pdf
    is_sound all.pdf
    equal "$(pdf_sizes all.pdf)" "72x36 144x216 72x36"
    pdftoppm -r 72 -png all.pdf page
    equal "$(pixels page-1.png 70,34) $(pixels page-2.png 1,1 142,214)" \
        "ff0000ff 0000ffff 0000ffff"
    burin a.svg b.svg -o all.ps
    has all.ps "%%Pages: 2"
    has all.ps "144 216"
}

test_bad_page_leaves_the_previous_file() {
    svg a.svg
    echo previous >all.pdf
    exits 1 burin a.svg first.svg a.svg second.svg -o all.pdf
    has "$ERR" first.svg
    has "$ERR" second.svg
    equal "$(<all.pdf)" previous
}

test_text_and_links_are_real() {
    svg a.svg "<a href=\"https://example.org/it's\"><text y='20'>Hello</text></a>"
    burin a.svg -o a.pdf
    is_sound a.pdf
    pdftotext a.pdf a.txt
    has a.txt Hello
    pdfinfo -url a.pdf >links
    has links "https://example.org/it"
    equal "$(pdfimages -list a.pdf | wc -l)" 2
}

test_shadowed_text_is_there_once() {
    svg a.svg "<text y='20' style='text-shadow: 0 20px red, 40px 0 2px blue'>Hello</text>"
    burin a.svg -o a.pdf
    equal "$(pdftotext a.pdf - | tr -d '[:space:]')" Hello
}

test_title_stays_text() {
    local title
    for title in "Plain" "a) /Author (b" "back\\" "((" "Zoë (日本) \\"; do
        svg a.svg "<title>$title</title>"
        burin a.svg -o a.pdf
        is_sound a.pdf
        equal "$(title_of a.pdf)" "$title"
    done
    svg a.svg "<title>one&#10;two&#xFDD0;) quit$(printf 'x%.0s' {1..300})</title>"
    burin a.svg -o a.pdf
    equal "$(title_of a.pdf | cut -c-14)" "one two ) quit"
    burin a.svg -o a.ps
    has a.ps '%%Title: (one two \051 quitxx'
}

test_source_date_epoch_fixes_the_bytes() {
    svg a.svg "<text y='20'>Hello</text>"
    export SOURCE_DATE_EPOCH=1000000000
    burin a.svg -o a.pdf
    TZ=Asia/Tokyo burin a.svg -f pdf | cmp - a.pdf
    pdfinfo -isodates a.pdf >info
    has info 2001-09-09T01:46:40Z
    burin a.svg -o a.ps
    equal "$(grep -a CreationDate a.ps)" "%%CreationDate: 2001-09-09T01:46:40Z"
    SOURCE_DATE_EPOCH=soon exits 1 burin a.svg -o a.pdf
    said SOURCE_DATE_EPOCH
}

test_version_can_be_capped() {
    svg a.svg
    burin a.svg -f pdf1.4 -o a.pdf
    equal "$(head -n 1 a.pdf)" %PDF-1.4
    burin a.svg -f pdf1.7 -o a.pdf
    is_sound a.pdf
}

test_jpeg_is_embedded_once_and_unchanged() {
    svg red.svg
    burin red.svg -f pdf | pdftoppm -jpeg -r 72 -singlefile - photo
    svg a.svg "<image href='photo.jpg' width='40'/><image href='photo.jpg' x='50' width='30'/>"
    burin a.svg a.svg -o a.pdf
    is_sound a.pdf
    equal "$(grep -ac DCTDecode a.pdf)" 1
    pdfimages -j a.pdf found
    cmp found-000.jpg photo.jpg
    burin a.svg -o b.pdf --no-keep-image-data
    lacks b.pdf DCTDecode
}

test_object_that_is_used_many_times_is_listed_once() {
    svg a.svg "<marker id='m'><circle cx='1' cy='1' r='1'/><path d='M0 0h3v3z' fill='red'/></marker>
        <g opacity='0.5' marker-mid='url(#m)'><path d='M0 9$(printf 'h1%.0s' {1..90})'/>
        <path d='M0 19$(printf 'h1%.0s' {1..90})'/></g>"
    burin a.svg a.svg a.svg -o a.pdf
    is_sound a.pdf
    has a.pdf "/XObject << /x"
    equal "$(grep -a '^   /XObject <<' a.pdf | awk 'length > 100')" ""
}

test_crowded_group_adds_no_ink_of_its_own() {
    svg a.svg "$(flood blue)<defs><rect id='r' x='32' y='16' width='32' height='16'/></defs>
        <g opacity='0.5'>$(printf "<use href='#r'/>%.0s" {1..1100})</g>"
    burin a.svg -o a.pdf
    is_sound a.pdf
    pdftoppm -r 384 -singlefile a.pdf page
    equal "$(python3 -S -c 'print(max(open("page.ppm", "rb").read()[-384 * 192 * 3::3]))')" 0
}

test_translucent_symbols_in_postscript_show_what_is_behind() {
    svg a.svg "<rect x='40' y='20' width='9' height='9' fill='red'/>
        <defs><rect id='r' width='9' height='9' fill-opacity='0.5'/></defs>
        $(printf "<use href='#r' x='%d' y='22'/>" 42 54 66 78)"
    burin a.svg -o a.ps
    has a.ps "Fallback Image"
}

test_translucent_pattern_in_postscript_shows_what_is_behind() {
    local opacity side
    for opacity in 0.5 1; do
        for side in 8 200; do
            svg a.svg "$(flood red)<pattern id='p' width='$side' height='$side'
                patternUnits='userSpaceOnUse'><circle r='7' fill-opacity='$opacity'/></pattern>
                $(flood 'url(#p)')"
            burin a.svg -o a.ps
            if [[ $opacity == 1 ]]; then lacks a.ps "Fallback Image"; else has a.ps "Fallback Image"; fi
        done
    done
}

test_pattern_keeps_a_group_that_starts_off_the_page() {
    local side
    for side in 16 48; do
        svg a.svg "<pattern id='p' x='-8' y='-8' width='$side' height='$side'
            patternUnits='userSpaceOnUse'><g opacity='0.8'><rect width='3' height='3'/>
            <rect width='6' height='6' fill='blue'/></g></pattern>$(flood 'url(#p)')"
        burin a.svg -o a.ps
        burin a.svg -f pdf | pdftoppm -r 96 -png -singlefile - page
        equal "$(pixels page.png 44,44)" 3333ffff
    done
}

test_patterned_stroke_is_not_solid_in_poppler() {
    need pdftocairo
    svg a.svg "<pattern id='p' width='60' height='60' patternUnits='userSpaceOnUse'>
        <rect width='20' height='60' fill='blue'/></pattern>
        <path d='M0 24h96' stroke='url(#p)' stroke-width='30'/>"
    burin a.svg -f pdf | pdftocairo -r 96 -png -singlefile - page
    equal "$(pixels page.png 10,24 40,24 70,24)" "0000ffff ffffffff 0000ffff"
}

test_rectangle_keeps_its_start_and_its_open_end() {
    svg a.svg "<g fill='none' stroke='red' stroke-width='8'>
        <path d='M40 40H10V10H40V40z' stroke-dasharray='20 999'/><path d='M60 10H90V40H60V10'/></g>"
    burin a.svg -f pdf | pdftoppm -r 96 -png -singlefile - page
    equal "$(pixels page.png 30,40 20,10 57,7 92,7)" "ff0000ff ffffffff ffffffff ff0000ff"
}

test_blend_mode_outlasts_a_change_of_clip() {
    svg a.svg "$(flood yellow)<clipPath id='c'><circle cx='48' cy='24' r='40'/></clipPath>
        <g clip-path='url(#c)' fill='cyan'>$(flood yellow)
        <rect x='10' width='30' height='48' style='mix-blend-mode: multiply'/>
        <rect x='50' width='40' height='48' style='mix-blend-mode: multiply'/></g>"
    burin a.svg -f pdf | pdftoppm -r 96 -png -singlefile - page
    equal "$(pixels page.png 25,24 45,24 65,24)" "00ff00ff ffff00ff 00ff00ff"
}

test_filter_resolution_is_settable() {
    svg a.svg "<filter id='f'><feGaussianBlur stdDeviation='2'/></filter>
        <rect x='20' y='10' width='50' height='25' filter='url(#f)'/>"
    burin a.svg -o default.pdf
    burin a.svg -o coarse.pdf --filter-dpi 100
    equal "$(for name in default coarse; do
        pdfimages -list $name.pdf | awk 'NR == 3 { print int($13 / 10 + 0.5) * 10 }'
    done | xargs)" "300 100"
}

run_tests
