#!/bin/bash
# Text through the command: what a PDF reader gets back, and where fonts come from.
# shellcheck source=tests/cli/lib.sh
source "$(dirname "$0")/lib.sh"

FONTS=$SOURCE_DIR/tests/fonts

page() {
    svg in.svg "$1" 'width="300" height="300" font-family="DejaVu Sans" font-size="20"'
}

# reads TEXT CONTENT: the PDF of CONTENT gives back TEXT, less the marks of direction.
reads() {
    page "$2"
    burin in.svg -o out.pdf
    equal "$(pdftotext -enc UTF-8 out.pdf - | sed 's/\xe2\x80[\xaa-\xac]//g' | tr -s '\n\f ' ' ')" "$1 "
}

test_plain_text_is_embedded_as_its_font() {
    need pdftotext pdffonts
    reads 'office déjà vu' '<text x="10" y="50">office <tspan fill="red">déjà</tspan> vu</text>'
    pdffonts out.pdf >fonts
    has fonts DejaVuSans
    lacks fonts 'Type 3'
}

test_painted_text_reads_once() {
    need pdftotext
    local text
    for text in 'stroke="red"' 'fill="none" stroke="red"' 'fill="url(#g)"' 'fill="none"' \
        'opacity="0"' 'fill-opacity="0"' 'opacity=".5"' 'filter="blur(1px)"'; do
        reads 'Hello world' "<linearGradient id='g'><stop/><stop offset='1' stop-opacity='.2'/>
            </linearGradient><text x='10' y='50' $text>Hello world</text>"
    done
}

test_turned_text_reads_as_words() {
    need pdftotext
    local text
    for text in 'transform="rotate(90 50 50)"' 'transform="rotate(30 50 50)"' 'rotate="20 -20 10"' \
        'writing-mode="tb"' 'transform="rotate(180 110 50)" fill="none"' \
        'style="writing-mode:tb;text-orientation:upright"'; do
        reads 'Hello all' "<text x='50' y='50' $text>Hello all</text>"
    done
    reads 'Hello along the round path' '<circle id="c" cx="150" cy="150" r="50" fill="none"/>
        <text><textPath href="#c">Hello along the round path</textPath></text>'
}

test_right_to_left_text_reads_in_logical_order() {
    need pdftotext
    reads 'שלום עולם' '<text x="10" y="50">שלום עולם</text>'
    reads 'السلام عليكم' '<text x="290" y="50" direction="rtl">السلام عليكم</text>'
}

test_labels_and_emoji_are_text_too() {
    need pdftotext
    reads 'one two 😀 three' '<foreignObject width="150" height="99">
        <div xmlns="http://www.w3.org/1999/xhtml">one <b>two</b> 😀 three</div></foreignObject>'
}

test_a_font_file_of_the_document_stays_out_of_the_pdf() {
    need pdftotext pdffonts
    cp "$FONTS/web/boxes.woff2" .
    reads 'AB fix' '<style>@font-face { font-family: Own; src: url(boxes.woff2) }</style>
        <text y="50" font-family="Own">AB fix</text>'
    pdffonts out.pdf >fonts
    lacks fonts Boxes
}

test_a_font_outside_the_folder_needs_permission() {
    page "<style>@font-face { font-family: Own; src: url('$FONTS/web/boxes.woff') }</style>
        <text y='50' font-family='Own, serif'>A</text>"
    exits 0 burin in.svg -o out.png
    said --allow-dir
    exits 0 burin --allow-dir "$FONTS" in.svg -o out.png
    equal "$(<"$ERR")$(pixels out.png 19,35)" 000000ff
}

test_font_dir_adds_families() {
    page '<text y="50" font-family="Boxes">A</text>'
    exits 0 burin in.svg -o out.png
    said '"Boxes" is not installed'
    exits 0 burin --font-dir "$FONTS/installed" --font-dir "$FONTS/installed" in.svg -o out.png
    equal "$(<"$ERR")$(pixels out.png 19,35)" 000000ff
}

# Fontconfig complains of a broken configuration as soon as it starts.
test_only_text_starts_fontconfig() {
    echo '<broken' >fonts.conf
    export FONTCONFIG_FILE=$PWD/fonts.conf
    page '<rect width="9" height="9"/><text> </text>'
    exits 0 burin in.svg -o out.pdf
    equal "$(<"$ERR")" ''
    page '<text>A</text>'
    exits 0 burin in.svg -o out.pdf
    has "$ERR" Fontconfig
}

test_only_text_needs_pango() {
    echo 'not a library' >libpango-1.0.so.0
    page '<rect width="9" height="9"/>'
    LD_LIBRARY_PATH=$PWD exits 0 burin in.svg -o out.png
    page '<text>A</text>'
    LD_LIBRARY_PATH=$PWD exits 1 burin in.svg -o out.png
    said 'text needs Pango'
}

test_without_any_font_the_rest_is_drawn() {
    echo '<fontconfig><cachedir prefix="relative">cache</cachedir></fontconfig>' >fonts.conf
    page "$(flood red)<text y='20'>A</text><foreignObject width='99' height='99'>
        <ol><li>B <br/></li></ol></foreignObject>"
    FONTCONFIG_FILE=$PWD/fonts.conf exits 0 burin in.svg -o out.png
    said 'no font is installed'
    equal "$(pixels out.png 5,15)" ff0000ff
}

test_text_does_not_depend_on_the_threads() {
    local row rows=''
    for ((row = 0; row < 200; row++)); do
        rows+="<text x='$row.125' y='$((row * 7)).375'>Quick $row</text>"
    done
    svg in.svg "$rows" 'width="1400" height="1400" font-family="DejaVu Sans" font-size="11"'
    burin -j1 in.svg -o one.png
    burin -j4 in.svg -o four.png
    cmp one.png four.png
}

run_tests
