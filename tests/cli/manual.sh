#!/bin/bash
# The help, the man page, the completions and the manual keep in step with the options.
# shellcheck source=tests/cli/lib.sh
source "$(dirname "$0")/lib.sh"

MAN_PAGE=$SOURCE_DIR/data/burin.1

# "-o, --output" or "--crop", for each row of the table.
options_in_table() {
    sed -nE "s/^ *X\([A-Z_]+, +\"([a-z-]+)\", +('(.)'|0),.*/-\3, --\1/p" \
        "$SOURCE_DIR/src/cli/options.h" | sed 's/^-, //' | sort
}

options_in_man_page() {
    sed 's/\\-/-/g' "$MAN_PAGE" | grep -A1 -E '^\.T[PQ]' |
        sed -nE 's/^\.BI? "?((-., )?--[a-z-]+).*/\1/p' | sort
}

test_man_page_has_exactly_the_options() {
    (($(options_in_table | wc -l) > 40))
    diff <(options_in_table) <(options_in_man_page)
}

test_man_page_names_every_limit() {
    local name
    exits 2 burin --limit none=1 -o a.png
    for name in $(sed -E 's/.*one of (.*), not.*/\1/' "$ERR") memory; do
        has "$MAN_PAGE" "${name//-/\\-}"
    done
}

test_man_page_formats_cleanly() {
    need groff
    exits 0 groff -man -ww -z "$MAN_PAGE"
    equal "$(<"$ERR")" ""
}

test_manual_mentions_only_real_options() {
    options_in_table | sed 's/^-., //' | sort >table
    grep -hE '^ +burin |^\| `-' "$SOURCE_DIR"/docs/{command,batch}.md |
        grep -oE -- '--[a-z][a-z-]+' | sort -u >mentioned
    equal "$(comm -13 table mentioned)" ""
}

test_help_is_short_and_starts_with_examples() {
    local command
    for command in "" inspect check; do
        # shellcheck disable=SC2086
        exits 0 burin $command --help
        equal "$(head -n 1 "$OUT")" Examples:
        (($(wc -l <"$OUT") <= 66 && $(wc -L <"$OUT") <= 80))
    done
    burin check '-?' | cmp - "$OUT"
    exits 0 burin -v
    grep -qE '^burin version [0-9]+\.[0-9]+\.[0-9]+$' "$OUT"
}

test_rsvg_converts_options_are_all_there() {
    need rsvg-convert
    rsvg-convert --help | grep -oE '^ +(-., )?--[a-z-]+' | sed 's/^ *//' | sort >theirs
    [[ -s theirs ]]
    equal "$(options_in_table | comm -13 - theirs)" ""
}

test_every_completion_has_every_option() {
    local shell name
    for shell in bash zsh fish elvish powershell; do
        burin --completion $shell >script
        for name in $(options_in_table | sed 's/.*--//'); do
            grep -qE -- "(--|-l )$name\\b" script || fail "$shell lacks $name"
        done
    done
}

# offered WORD... prints what bash offers for the last word.
offered() {
    COMP_WORDS=(burin "$@") COMP_CWORD=$#
    _burin burin "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
    printf '%s\n' "${COMPREPLY[@]}" | sort | xargs
}

test_bash_completes_options_values_and_files() {
    svg in/a.svg
    touch icon.svg index.txt
    # shellcheck disable=SC1090
    source <(burin --completion bash)
    equal "$(offered i)" "icon.svg in inspect"
    equal "$(offered --page)" "--page-height --page-width"
    equal "$(offered check --no)" "--no-drafts --note-drafts"
    equal "$(offered -f p)" "pdf png ps"
    equal "$(offered --output-dir i)" in
    equal "$(offered path le)" length
}

test_zsh_reads_its_completion() {
    need zsh
    burin --completion zsh >_burin
    # shellcheck disable=SC2016
    zsh -fc '_arguments() { print -l -- "$@" }; words=(burin check -) CURRENT=3; . ./_burin' >specs
    has specs '*--color-scheme=[for light-dark() and @media]:color-scheme:(light dark)'
    has specs '*-j+['
    lacks specs --width
}

run_tests
