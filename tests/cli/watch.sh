#!/bin/bash
# --watch.
# shellcheck source=tests/cli/lib.sh
source "$(dirname "$0")/lib.sh"

# shows FILE COLOR
shows() {
    equal "$(pixels "$1" 5,5)" "$2"
}

test_saves_of_every_kind_are_followed() {
    svg a.svg
    start "$BURIN" a.svg -o a.png --watch
    eventually shows a.png ff0000ff
    svg a.svg "$(flood lime)"
    eventually shows a.png 00ff00ff
    svg draft "$(flood blue)"
    touch -d 2000-01-01 draft
    mv draft a.svg
    eventually shows a.png 0000ffff
    stop INT
}

test_broken_save_keeps_the_last_picture() {
    svg a.svg
    start "$BURIN" a.svg -o a.png --watch
    eventually shows a.png ff0000ff
    echo '<svg' >a.svg
    eventually has "$ERR" "failed; watching"
    shows a.png ff0000ff
    rm a.svg
    eventually has "$ERR" "No such file"
    svg a.svg "$(flood blue)"
    eventually shows a.png 0000ffff
    stop TERM
}

test_loaded_files_and_style_sheets_are_watched() {
    svg a.svg "<image href='part.svg' width='96' height='48'/>"
    : >user.css
    start "$BURIN" a.svg -o a.png -s user.css --watch
    eventually shows a.png 00000000
    svg part.svg
    eventually shows a.png ff0000ff
    svg part.svg "$(flood blue)"
    eventually shows a.png 0000ffff
    echo 'image { display: none }' >user.css
    eventually shows a.png 00000000
    stop INT
}

test_batch_converts_only_what_changed_or_is_new() {
    svg in/a.svg
    svg in/b.svg
    touch -d 2000-01-01 in/*
    start "$BURIN" in --output-dir out --watch
    eventually has "$ERR" watching
    svg in/sub/c.svg "$(flood lime)"
    eventually shows out/sub/c.png 00ff00ff
    svg in/b.svg "$(flood blue)"
    eventually shows out/b.png 0000ffff
    eventually has "$ERR" "1 converted, 2 up to date"
    stop INT
}

test_watching_needs_files() {
    svg a.svg
    exits 2 burin a.svg --watch
    exits 2 burin -o a.png --watch
}

run_tests
