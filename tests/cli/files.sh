#!/bin/bash
# Output files appear whole or not at all, and odd ones behave as users expect.
# shellcheck source=tests/cli/lib.sh
source "$(dirname "$0")/lib.sh"

test_unwritable_output_gives_one_line() {
    svg a.svg
    mkdir folder
    exits 1 burin a.svg -o absent/a.png
    said "absent/a.png: error: cannot write: No such file"
    exits 1 burin a.svg -o folder
    said "Is a directory"
    ln -s loop loop
    exits 1 burin a.svg -o loop
    said "symbolic links"
}

test_full_device_is_an_error() {
    svg a.svg
    local format
    for format in png pdf ps; do
        exits 1 burin a.svg -f $format -o /dev/full
        said "No space left"
        OUT=/dev/full exits 1 burin a.svg -f $format
        said "No space left"
    done
    OUT=/dev/full exits 1 burin --help
}

with_tiny_disk() (
    ulimit -f 1
    burin "$@"
)

test_failed_write_leaves_the_previous_file() {
    svg a.svg "<circle cx='48' cy='24' r='20'/>"
    echo previous >old.png
    exits 1 with_tiny_disk a.svg -w 1000 -o old.png
    said "too large"
    exits 1 with_tiny_disk a.svg -o new.ps
    equal "$(files_in .) $(<old.png)" "a.svg old.png previous"
}

test_signal_in_mid_file_leaves_the_previous_file() {
    svg a.svg
    echo previous >out.pdf
    mkfifo second.svg
    local signal
    for signal in INT TERM KILL; do
        start "$BURIN" a.svg second.svg -o out.pdf
        # This opens once the first page is written and the second is wanted.
        exec 3>second.svg
        stop $signal
        exec 3>&-
        equal "$(<out.pdf)$(<"$ERR")" previous
        [[ $signal == KILL ]] || equal "$(files_in .)" "a.svg out.pdf second.svg"
    done
}

test_permissions_follow_the_umask_or_the_old_file() {
    svg a.svg
    umask 027
    burin a.svg -o a.png
    equal "$(stat -c %a a.png)" 640
    chmod 606 a.png
    burin a.svg -w 10 -o a.png
    equal "$(stat -c %a a.png) $(png_size a.png) $(files_in .)" "606 10x5 a.png a.svg"
}

# Root may write anywhere until it gives up that capability.
without_privilege() {
    if ((EUID == 0)); then
        setpriv --bounding-set=-dac_override "$BURIN" "$@"
    else
        burin "$@"
    fi
}

test_permissions_of_the_file_decide_and_not_the_folder() {
    ((EUID != 0)) || setpriv --bounding-set=-dac_override true || exit "$SKIPPED"
    svg a.svg
    mkdir closed
    head -c 5000 /dev/zero >closed/open.png
    echo previous >locked.png
    chmod a-w closed locked.png
    without_privilege a.svg -o closed/open.png
    burin a.svg | cmp - closed/open.png
    exits 1 without_privilege a.svg -o locked.png
    said "Permission denied"
    equal "$(<locked.png)" previous
}

test_symbolic_link_stays_and_its_file_is_written() {
    svg a.svg
    mkdir links
    ln -s ../real.png links/link.png
    burin a.svg -o links/link.png
    equal "$(png_size real.png)" 96x48
    burin a.svg -o links/link.png -w 10
    equal "$(png_size real.png) $(readlink links/link.png)" "10x5 ../real.png"
}

test_pipes_and_descriptors_are_written_directly() {
    svg a.svg
    burin a.svg -o a.png
    mkfifo pipe
    burin a.svg -o pipe &
    cmp pipe a.png
    wait $!
    [[ -p pipe ]]
    : >held.png
    ln held.png same-inode.png
    burin a.svg -o /dev/stdout >held.png
    cmp same-inode.png a.png
}

test_output_never_overwrites_the_input() {
    svg a.svg
    cp a.svg copy.svg
    ln -s a.svg link.png
    exits 2 burin a.svg -o ./a.svg
    said overwrite
    exits 2 burin a.svg -o link.png
    cmp a.svg copy.svg
}

test_output_never_overwrites_a_loaded_file() {
    svg red.svg
    burin red.svg -w 4 -o logo.png
    svg logo.svg "<image href='logo.png' width='96' height='48'/>"
    exits 1 burin logo.svg -o logo.png
    said overwrite
    exits 1 burin -q logo.svg --output-dir .
    said overwrite
    equal "$(png_size logo.png)" 4x2
}

test_update_skips_only_a_current_output() {
    svg red.svg
    svg a.svg "<image href='red.svg' width='96' height='48'/>"
    echo previous >a.png
    touch -d 2001-01-01 a.svg red.svg
    burin a.svg -o a.png --update
    equal "$(<a.png)" previous
    touch -d 2000-01-01 a.svg
    touch -d 2000-06-01 a.png
    burin a.svg -o a.png --update
    equal "$(png_size a.png)" 96x48
}

run_tests
