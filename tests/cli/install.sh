#!/bin/bash
# What `make install` gives: the command, and a library that the manual's programs build with.
# shellcheck source=tests/cli/lib.sh
source "$(dirname "$0")/lib.sh"

# Installs below $PWD/stage, and sets $prefix and the paths that lead there.
install_here() {
    need pkg-config
    MAKEFLAGS='' exits 0 make -C "$BUILD_DIR" install DESTDIR="$PWD/stage"
    local pc_file
    pc_file=$(find "$PWD/stage" -name burin.pc)
    prefix=$PWD/stage$(sed -n 's/^prefix=//p' "$pc_file")
    sed -i -E "s,^(prefix|exec_prefix|libdir|includedir)=/,\1=$PWD/stage/," "$pc_file"
    export PKG_CONFIG_PATH=${pc_file%/*}${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
    libdir=$(pkg-config --variable=libdir burin)
    export LD_LIBRARY_PATH=$libdir${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
}

# compile SOURCE PROGRAM [--static]
compile() {
    # shellcheck disable=SC2046,SC2086
    ${CC:-cc} ${CFLAGS:-} -std=c99 -Wall -Wextra -Werror "$1" -o "$2" \
        $(pkg-config --cflags --libs ${3:-} burin)
}

check_command_and_its_files() {
    "$prefix/bin/burin" a.svg -o a.png
    equal "$(pixels a.png 0,0)" ff0000ff
    [[ -s $prefix/share/man/man1/burin.1 ]]
    has "$prefix/share/bash-completion/completions/burin" --output-dir
    has "$prefix/share/zsh/site-functions/_burin" --output-dir
}

# Each is named by the first word of its opening comment.
build_examples() {
    local page=$SOURCE_DIR/docs/library.md count n name
    count=$(grep -c '^```c$' "$page")
    for ((n = 1; n <= count; n++)); do
        name=$(code_blocks "$page" c $n | awk 'NR == 1 { print $2 }')
        code_blocks "$page" c $n >"$name.c"
        compile "$name.c" "$name" "$@"
    done
}

run_examples() {
    ./convert a.svg converted.png
    equal "$(png_size converted.png)" 512x256
    exits 1 ./convert absent.svg converted.png
    said absent.svg
    ./draw drawn.png
    equal "$(pixels drawn.png 10,10 20,10 50,10)" "008080ff 00000000 008080ff"
    ./pages pages.ps a.svg a.svg
    has pages.ps "%%Pages: 2"
    ./thumbnail <a.svg >thumbnail.png
    equal "$(png_size thumbnail.png)" 128x64
}

check_shared_library() {
    equal "$(nm -D --defined-only "$libdir/libburin.so" | grep -v ' burin_\| __')" ""
    build_examples
    run_examples
    rm "$libdir"/libburin.so*
}

test_installed_command_and_libraries_work() {
    install_here
    svg a.svg
    check_command_and_its_files
    [[ ! -e $libdir/libburin.so ]] || check_shared_library
    build_examples --static
    run_examples
}

run_tests
