# The installed library, as a program that embeds it meets it.

# Without those that the sanitizers and gcov add.
exported_symbols() {
    nm --dynamic --defined-only "$1" | cut -d ' ' -f 3 |
        grep -vE '^(__asan|__odr_asan|__gcov|mangle_path$)' | sort
}

# The list is a promise: a name may be added, and removed only with a new soname.
test_exports_exactly_the_listed_symbols() {
    use_installed
    diff -u "$LGG_SRCDIR/tests/install/symbols.txt" <(exported_symbols "$PREFIX/lib/liblgg.so")
    diff -u "$LGG_SRCDIR/tests/install/symbols-formats.txt" \
        <(exported_symbols "$PREFIX/lib/liblgg-formats.so")
}

test_only_the_formats_need_the_readers_of_xml_and_json() {
    use_installed
    succeeds readelf --dynamic "$PREFIX/lib/liblgg.so"
    expect_stdout_lacks libxml2
    expect_stdout_lacks jansson
    succeeds readelf --dynamic "$PREFIX/lib/liblgg-formats.so"
    expect_stdout_has libxml2
    expect_stdout_has 'Library soname: [liblgg-formats.so.1]'
}

# It loads libxml2 late, for a quick start. A new call into that library would undo this.
test_the_command_starts_without_the_reader_of_xml() {
    use_installed
    succeeds readelf --dynamic "$PREFIX/bin/lgg"
    expect_stdout_has libglib
    expect_stdout_lacks libxml2
}

test_headers_declare_exactly_the_listed_symbols() {
    use_installed
    grep -ho '^LGG_API [^(]*' "$PREFIX"/include/lgg/*.h | grep -o 'lgg_[a-z_]*$' |
        grep -vx lgg_plugin_describe | sort >declared
    sort "$LGG_SRCDIR"/tests/install/symbols*.txt | diff -u - declared
}

test_the_command_offers_plugins_every_symbol() {
    use_installed
    comm -23 "$LGG_SRCDIR/tests/install/symbols.txt" <(exported_symbols "$LGG") >missing
    expect_file missing
}

test_plugins_export_only_their_entry_point() {
    use_installed
    for plugin in "$(pkg-config --variable=plugindir lgg)"/*.so; do
        expect_equal "$(exported_symbols "$plugin")" lgg_plugin_describe
    done
}

test_soname() {
    use_installed
    succeeds readelf --dynamic "$PREFIX/lib/liblgg.so"
    expect_stdout_has 'Library soname: [liblgg.so.1]'
}

test_pkg_config_has_the_commands_version() {
    use_installed
    succeeds lgg --version
    expect_stdout_has "lgg $(pkg-config --modversion lgg)"
}

# Links too, which in C++ shows that the declarations have C linkage.
compile_each_header() {
    local header flags
    read -ra flags < <(pkg-config --cflags --libs lgg-formats)
    for header in lgg.h lgg-plugin.h lgg-mine.h lgg-formats.h; do
        lines "#include <$header>" 'int main(void) { lgg_store_free(lgg_store_new()); }' >alone.c
        succeeds "$@" -Wall -Wextra -Wpedantic -Werror alone.c -x none "${flags[@]}"
        succeeds ./a.out
    done
}

test_headers_compile_alone_as_c() {
    use_installed
    compile_each_header cc -std=c11
}

test_headers_compile_alone_as_cxx() {
    need c++
    use_installed
    CC=c++ compile_each_header cc -x c++ -std=c++11
}

test_a_program_may_open_it_privately() {
    need python3
    if sanitized; then skip "Python cannot load a sanitizer's build"; fi
    use_installed
    succeeds python3 -c 'import ctypes, sys
lgg = ctypes.CDLL(sys.argv[1], ctypes.RTLD_LOCAL)
lgg.lgg_registry_new.restype = ctypes.c_void_p
print(lgg.lgg_registry_load(ctypes.c_void_p(lgg.lgg_registry_new()), None))' "$PREFIX/lib/liblgg.so"
    expect_stdout 1
}

# Each library has its own copy of the core's hidden code, and both work on the same theory.
test_the_example_reads_a_file_outside_the_checkout() {
    use_installed
    cp "$LGG_SRCDIR/docs/examples/closest.c" .
    succeeds cc closest.c $(pkg-config --cflags --libs lgg-formats) -o closest
    lines '(declare-const a Int) (declare-const b Int)' '(assert (< (+ (* a a) 1) a))' \
        '(assert (< (+ 1 (* b b)) b))' >squares.smt2
    succeeds ./closest squares.smt2 1,2
    expect_stdout '(< (+ (* X1 X1) 1) X1)' 'at distance 2, optimal'
    run ./closest squares.smt2 1,3
    expect_status 1
    expect_stderr_has 'there is no item 3'
}

test_the_manual_shows_the_example_programs() {
    sed -n '/^```c$/,/^```$/p' "$LGG_SRCDIR/docs/library.md" >shown
    expect_file_has shown "$(<"$LGG_SRCDIR/docs/examples/embed.c")"
    expect_file_has shown "$(<"$LGG_SRCDIR/docs/examples/closest.c")"
}
