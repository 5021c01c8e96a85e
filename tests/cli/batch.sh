#!/bin/bash
# Many inputs, each to files of its own.
# shellcheck source=tests/cli/lib.sh
source "$(dirname "$0")/lib.sh"

make_tree() {
    svg in/a.svg
    svg in/sub/b.SVG "$(flood blue)"
    gzip <in/a.svg >in/sub/c.d.svgz
    echo notes >in/notes.txt
}

test_folders_keep_their_tree_and_files_do_not() {
    make_tree
    svg other/e.svg
    ln -s .. in/sub/loop
    exits 0 burin in/ other/e.svg --output-dir out
    said "4 converted in "
    lacks "$ERR" $'\r'
    equal "$(files_in out)" "a.png e.png sub/b.png sub/c.d.png"
    burin in/sub/b.SVG | cmp - out/sub/b.png
}

test_search_leaves_out_the_output_folder_and_pipes() {
    svg in/a.svg
    svg in/out/old.svg
    mkfifo in/pipe.svg
    exits 0 burin -q in --output-dir in/out
    said pipe.svg
    equal "$(files_in in/out)" "a.png old.svg"
}

test_lists_end_with_newlines_or_nuls() {
    make_tree
    svg $'in/two\nlines.svg'
    printf 'in/a.svg\r\n\nin/sub/b.SVG' >list
    burin -q --files-from list --output-dir lines
    equal "$(files_in lines)" "a.png b.png"
    printf '%s\0' $'in/two\nlines.svg' "$PWD/in/sub/b.SVG" |
        burin -q --files-from - --base-dir in --output-dir nuls
    [[ -f nuls/$'two\nlines.png' && -f nuls/sub/b.png ]]
    exits 1 burin --files-from absent --output-dir out
    said absent
    exits 2 burin in/a.svg --base-dir in/sub --output-dir out
    said "not inside"
}

test_icon_set_is_one_command() {
    svg in/a.svg
    burin -q in --output-dir out --sizes 16,100x20,2x -f png,pdf
    equal "$(files_in out)" "a-100x20.png a-16.png a-2x.png a.pdf"
    equal "$(png_size out/a-16.png) $(png_size out/a-100x20.png) $(png_size out/a-2x.png)" \
        "16x8 40x20 192x96"
}

test_template_names_the_outputs() {
    svg in/sub/a.svg
    burin -q in --output-dir one --sizes 16 -f png,pdf --name '{size}/{dir}/{name}.{ext}'
    equal "$(files_in one)" "16/sub/a.png scalable/sub/a.pdf"
    burin -q in --output-dir two --name 'my-{name}.pdf'
    equal "$(files_in two) $(head -c 4 two/sub/my-a.pdf)" "sub/my-a.pdf %PDF"
    local template
    for template in '../{name}' /a '{nom}' '{size}' '{id}' a/ ''; do
        exits 2 burin in --output-dir three --name "$template"
    done
    exits 2 burin in --output-dir three --sizes 16,big
    [[ ! -e three ]]
}

test_each_sprite_gets_a_file() {
    svg sheet.svg "<symbol id='home' viewBox='0 0 24 12'>$(flood red)</symbol>
        <g id='star'><rect id='part' x='5' width='8' height='6' fill='blue'/></g>"
    burin -q sheet.svg --output-dir all --all-ids
    equal "$(files_in all)" "sheet-home.png sheet-star.png"
    equal "$(png_size all/sheet-home.png) $(png_size all/sheet-star.png)" "24x12 8x6"
    burin -q sheet.svg --output-dir some -i part -i home --name '{id}.png'
    equal "$(files_in some)" "home.png part.png"
}

test_hidden_sprite_sheet_gives_its_symbols() {
    svg sheet.svg "<defs><symbol id='home' viewBox='0 0 24 24'>$(flood red)</symbol></defs>" \
        'width="0" height="0" style="display: none"'
    burin check sheet.svg
    burin -q sheet.svg --output-dir out --all-ids --sizes 48 --name '{id}.png'
    equal "$(png_size out/home.png) $(pixels out/home.png 47,47)" "48x48 ff0000ff"
}

test_names_from_input_stay_inside_the_folder() {
    local id shapes=
    for id in ../up .. -rf a/b a_b é 'x y'; do
        shapes+="<rect id='$id' width='1' height='1'/>"
    done
    svg a.svg "$shapes"
    burin -q a.svg --output-dir out --all-ids --name '{id}/i.png'
    equal "$(files_in out | sed 's,/i.png,,g')" "%2Drf %2E.%2Fup %2E. a%2Fb a_b x%20y é"
    svg ...svg
    burin -q ...svg --output-dir dots --name '{name}/i.png'
    equal "$(files_in dots)" "%2E./i.png"
}

test_bad_file_is_reported_and_the_rest_go_on() {
    make_tree
    echo broken >in/b.svg
    exits 1 burin in absent.svg --output-dir out
    has "$ERR" "in/b.svg"
    has "$ERR" "absent.svg: error"
    has "$ERR" "3 converted, 2 failed"
    equal "$(files_in out)" "a.png sub/b.png sub/c.d.png"
}

test_clashes_are_refused_before_anything_is_written() {
    svg first.svg
    svg one/a.svg
    svg two/a.svg
    exits 2 burin first.svg one two --output-dir out
    has "$ERR" "one/a.svg and two/a.svg would both write out/a.png"
    exits 2 burin one two --output-dir out --shard 1/2
    exits 2 burin first.svg --output-dir out --sizes 16,32 --name '{name}.png'
    has "$ERR" twice
    ln -s one link
    exits 2 burin one --output-dir link -f png,svg
    has "$ERR" "link/a.svg would overwrite an input"
    exits 2 burin one --output-dir out --report one/a.svg
    svg one/b.svg "<rect id='r' width='1' height='1'/>"
    svg two/c.svg "<rect id='r' width='1' height='1'/>"
    exits 2 burin one/b.svg two/c.svg --output-dir out --all-ids --name '{id}.png'
    equal "$(files_in .)" "first.svg link one/a.svg one/b.svg two/a.svg two/c.svg"
}

# statuses ARGUMENT... converts the folder "in" and prints the status of each input.
statuses() {
    burin -q in --output-dir out -j 1 --report report.jsonl "$@"
    json report.jsonl 'it["status"]' | xargs
}

test_update_follows_inputs_loaded_files_and_style_sheets() {
    svg in/a.svg
    svg in/b.svg "<image href='parts/red.xml' width='96' height='48'/>"
    svg in/parts/red.xml
    : >user.css
    touch -d 2000-01-01 in/*.svg in/parts/* user.css
    equal "$(statuses --update)" "converted converted"
    equal "$(statuses --update -s user.css)" "skipped skipped"
    touch -d 2001-01-01 out/*
    touch -d 2002-01-01 in/parts/red.xml
    equal "$(statuses --update)" "skipped converted"
    touch -d 2002-01-01 user.css
    equal "$(statuses --update -s user.css)" "converted skipped"
    rm out/b.png
    equal "$(statuses --update)" "skipped converted"
    equal "$(statuses)" "converted converted"
}

test_interrupted_run_keeps_whole_files_and_resumes() {
    svg a.svg
    svg c.svg
    touch -d 2000-01-01 a.svg
    mkfifo b.svg
    start "$BURIN" a.svg b.svg c.svg --output-dir out -j 1
    exec 3>b.svg
    stop INT
    equal "$(files_in out)" a.png
    rm b.svg
    svg b.svg
    exits 0 burin a.svg b.svg c.svg --output-dir out --update
    said "2 converted, 1 up to date"
}

test_report_has_a_line_for_each_input() {
    svg in/a.svg "<path d='M 0 0 L 20'/>"
    echo broken >in/$'b"\\\e\xff.svg'
    exits 1 burin in --output-dir out -f png,pdf -j 1 --report report.jsonl
    equal "$(json report.jsonl 'ascii([it["input"], it["status"], it["outputs"], it["seconds"] > 0,
        [d["severity"] for d in it["diagnostics"]]])')" \
        "['in/a.svg', 'converted', ['out/a.png', 'out/a.pdf'], True, ['warning']]
['in/b\"\\\\\\x1b\\ufffd.svg', 'failed', [], True, ['error']]"
    exits 1 burin -q in/a.svg --output-dir out --report /dev/full
    said "No space left"
}

test_shards_split_the_job_stably() {
    local name shard
    for name in {a..l}; do svg "in/$name.svg"; done
    for shard in 1 2 3; do burin -q in --output-dir "out/$shard" --shard "$shard/3"; done
    equal "$(find out -name '*.png' -printf '%f\n' | sort | xargs)" "$(echo {a..l}.png)"
    # FNV-1a and SplitMix64's finaliser, worked out apart from Burin. Clusters rely on it.
    equal "$(files_in out/1)" "a.png f.png"
    burin -q "$PWD"/in/{l..a}.svg --output-dir again --shard 1/3
    equal "$(files_in again)" "$(files_in out/1)"
    for shard in 0/3 4/3 1 1/0 a/b; do exits 2 burin in --output-dir bad --shard "$shard"; done
}

test_threads_do_not_change_the_files() {
    local name
    for name in {a..l}; do svg "in/$name.svg" "<text y='30'>$name</text>"; done
    burin -q in --output-dir one -j 1
    burin -q in --output-dir four -j 4
    diff -r one four
}

test_terminal_gets_a_progress_bar() {
    need script
    make_tree
    TERM=xterm exits 0 script -qec "'$BURIN' in --output-dir out" /dev/null
    has "$OUT" "] 0/3"
    has "$OUT" $'\r\e[Kburin: 3 converted'
}

test_make_recipe_in_the_manual_works() {
    svg drawings/sub/a.svg
    mkdir bin
    ln -s "$BURIN" bin/burin
    code_blocks "$SOURCE_DIR/docs/batch.md" make >Makefile
    MAKEFLAGS='' PATH=$PWD/bin:$PATH exits 0 make pictures drawings/sub/a.pdf
    equal "$(files_in out) $(head -c 4 drawings/sub/a.pdf)" "sub/a.png %PDF"
}

run_tests
