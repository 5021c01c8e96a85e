# shellcheck shell=bash
# What the command's tests share. A script sources this, defines functions called test_*, and ends
# with run_tests. Each test runs in an empty folder of its own and stops at the first command that
# fails. Arguments to the script pick tests by name.
set -uo pipefail
export LC_ALL=C LANGUAGE=
unset SOURCE_DATE_EPOCH

SOURCE_DIR=${SOURCE_DIR:-$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)}
BUILD_DIR=${BUILD_DIR:-$SOURCE_DIR/_build}
BURIN=${BURIN:-$BUILD_DIR/burin}
chosen_tests=("$@")
SKIPPED=77

fail() {
    echo "$*" >&2
    return 1
}

# Skips the test unless these programs are installed.
need() {
    local program
    for program in "$@"; do
        command -v "$program" >/dev/null || {
            echo "needs $program" >&2
            exit "$SKIPPED"
        }
    done
}

burin() {
    "$BURIN" "$@"
}

# svg FILE [CONTENT [ROOT ATTRIBUTES]] writes a drawing of 96 by 48 pixels, red unless told.
svg() {
    mkdir -p "$(dirname "$1")"
    printf '<svg xmlns="http://www.w3.org/2000/svg" %s>\n%s\n</svg>\n' \
        "${3-width=\"96\" height=\"48\"}" "${2-$(flood red)}" >"$1"
}

flood() {
    echo "<rect width='100%' height='100%' fill='$1'/>"
}

# exits STATUS COMMAND... keeps the output in the files $OUT and $ERR.
exits() {
    local status=0
    "${@:2}" >"$OUT" 2>"$ERR" || status=$?
    ((status == $1)) || fail "exit status $status, not $1: ${*:2}: $(<"$ERR")"
}

# equal GOT WANT
equal() {
    [[ $1 == "$2" ]] || fail "got '$1', not '$2'"
}

# has FILE TEXT, and lacks FILE TEXT
has() {
    grep -qaF -- "$2" "$1" || fail "'$2' is not in: $(head -c 600 "$1")"
}

lacks() {
    ! grep -qaF -- "$2" "$1" || fail "'$2' is in $1"
}

# The last command that `exits` ran said one line, with TEXT in it.
said() {
    equal "$(wc -l <"$ERR") line: $(<"$ERR")" "1 line: $(<"$ERR")"
    has "$ERR" "$1"
}

# All the files below a folder, hidden ones too, on one line.
files_in() {
    find "$1" ! -type d -printf '%P\n' | sort | paste -sd' '
}

# "96x48"
png_size() {
    local -a byte
    read -ra byte < <(od -An -tu1 -j16 -N8 "$1")
    echo "$((byte[1] << 16 | byte[2] << 8 | byte[3]))x$((byte[5] << 16 | byte[6] << 8 | byte[7]))"
}

# pixels FILE X,Y... prints each as rrggbbaa.
pixels() {
    python3 -S "$SOURCE_DIR/tests/cli/pixels.py" "$@"
}

# The size of each page in points, as "72x36 36x36".
pdf_sizes() {
    pdfinfo -l 9999 "$1" | awk '/^Page .* size:/ { print $4 "x" $6 }' | paste -sd' '
}

# json FILE EXPRESSION prints a Python expression of `it`, once for each line or for the whole.
json() {
    python3 -S -c 'import json, sys
text = open(sys.argv[1], encoding="utf-8").read()
for part in text.splitlines() if sys.argv[1].endswith(".jsonl") else [text]:
    print(eval(sys.argv[2], {"it": json.loads(part)}))' "$@"
}

# start COMMAND... runs it in the background as $started, until `stop` or the end of the test.
start() {
    env --default-signal=INT "$@" 2>"$ERR" &
    started=$!
    trap 'kill -KILL "$started"' EXIT
}

# stop SIGNAL checks that the command dies of it.
stop() {
    local status=0
    kill -"$1" "$started"
    wait "$started" 2>/dev/null || status=$?
    trap - EXIT
    equal "$status" "$((128 + $(kill -l "$1")))"
}

# Waits until a command succeeds. The bound is only so that a failure ends.
eventually() {
    local tries
    for ((tries = 0; tries < 1200; tries++)); do
        "$@" 2>/dev/null && return
        sleep 0.05
    done
    "$@"
}

# code_blocks FILE LANGUAGE [N] prints a page's fenced blocks in that language, or only the Nth.
code_blocks() {
    awk -v fence="\`\`\`$2" -v wanted="${3:-0}" \
        '/^```$/ { inside = 0 } inside; $0 == fence { inside = ++count == wanted || !wanted }' "$1"
}

run_tests() {
    local name root passed=0 failed=0 skipped=0
    root=$(mktemp -d)
    OUT=$root/stdout ERR=$root/stderr
    ((${#chosen_tests[@]})) || mapfile -t chosen_tests < <(compgen -A function test_)
    for name in "${chosen_tests[@]}"; do
        mkdir "$root/$name"
        (
            set -eE
            trap '((BASH_SUBSHELL > 1)) || echo "  at lines $LINENO ${BASH_LINENO[*]}" >&2' ERR
            cd "$root/$name"
            "$name"
        ) </dev/null
        case $? in
        0) ((++passed)) ;;
        "$SKIPPED") ((++skipped)) && echo "SKIP: $name" ;;
        *) ((++failed)) && echo "FAIL: $name" ;;
        esac
    done
    chmod -R u+w "$root"
    rm -rf "$root"
    echo "$passed passed, $failed failed$( ((skipped == 0)) || echo ", $skipped skipped")"
    ((failed == 0))
}
