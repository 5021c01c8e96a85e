#!/bin/bash
# burin check.
# shellcheck source=tests/cli/lib.sh
source "$(dirname "$0")/lib.sh"

test_clean_files_pass_in_silence() {
    svg in/a.svg
    exits 0 burin check in
    equal "$(cat "$OUT" "$ERR") $(files_in .)" " in/a.svg"
    burin check --json - <in/a.svg >out.json
    equal "$(json out.json it)" "{'diagnostics': [], 'files': 1}"
}

test_diagnostics_are_listed_in_order() {
    local name
    for name in {a..f}; do svg "in/$name.svg" "<path d='M 0 0 L 20'/>"; done
    svg in/g.svg "" 'width="0" height="0"'
    exits 1 burin check -j 4 in absent.svg
    equal "$(cut -d: -f1 "$OUT" | xargs)" "$(echo in/{a..g}.svg absent.svg)"
    grep -qE '^in/a.svg:2:[0-9]+: warning: ' "$OUT"
}

test_json_has_the_same_diagnostics() {
    svg 'in/"a".svg' "<path d='M 0 0 L 20'/>"
    svg in/b.svg
    exits 1 burin check --json in absent.svg
    equal "$(json "$OUT" '[(d["file"], d["line"], d["severity"]) for d in it["diagnostics"]]')" \
        "[('in/\"a\".svg', 2, 'warning'), ('absent.svg', 0, 'error')]"
    equal "$(json "$OUT" 'it["files"]')" 3
}

test_draft_features_are_noted_on_request() {
    svg a.svg "<path d='M 0 0 h 9 v 9' stroke='red' stroke-linejoin='arcs'/>"
    exits 0 burin check a.svg
    exits 1 burin check --note-drafts a.svg
    grep -qE '^a.svg:2:[0-9]+: note: .*arcs' "$OUT"
}

test_wrong_usage_exits_with_2() {
    exits 2 burin check
    exits 2 burin check a.svg -o a.png
    said "not an option of burin check"
}

run_tests
