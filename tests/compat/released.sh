# What was built against version 1.0, or written by it, still works.
#
# 1.0/include has that version's headers, and 1.0/program.out what the program printed with its
# library. It wrote 1.0/documents from the project's examples and test data. None of these may change.

old=$LGG_SRCDIR/tests/compat/1.0

# usage: build_with_old_headers ARGUMENT...
build_with_old_headers() {
    use_installed
    succeeds cc -I"$old/include" $(pkg-config --cflags glib-2.0) "$@"
}

test_a_program_prints_what_it_did() {
    use_installed
    build_with_old_headers "$old/program.c" $(pkg-config --libs lgg) -o program
    succeeds ./program
    diff -u "$old/program.out" "$STDOUT"
}

test_every_function_is_still_exported() {
    use_installed
    grep -ho '^LGG_API [^(]*' "$old"/include/*.h | grep -o 'lgg_[a-z_]*$' |
        grep -vx lgg_plugin_describe | sort >promised
    expect_equal "$(wc -l <promised)" 59
    nm --dynamic --defined-only "$PREFIX/lib/liblgg.so.1" | cut -d ' ' -f 3 | sort >exported
    expect_equal "$(comm -23 promised exported)" ''
}

test_a_plugin_works_as_it_did() {
    build_with_old_headers -shared -fPIC "$old/plugin.c" -o old.so
    export LGG_PLUGIN_PATH=$PWD
    succeeds lgg theories --verify
    expect_stdout_has 'swaps(f)'
    succeeds lgg match -t 'twice(n)' 'n(X)' a
    expect_stdout '{X := n(a)}'
    succeeds lgg generalize -t 'blocks(f,e)' -t 'swaps(g)' 'g(e,c)' 'g(c,f(a,b))' --max-size 5
    grep -qxE 'g\((c,f\(X1,b\)|f\(X1,b\),c)\)' "$STDOUT"
    expect_stderr_has 'complete and minimal'
    refuses 'blocks needs a free symbol' lgg generalize -t 'swaps(f)' -t 'blocks(f,e)' a b
    succeeds lgg generalize -t 'twice(n)' --algorithm summit --trace -s 'n(a)' b
    expect_stdout 'twice(n)' X1 '  1: {X1 := n(a)}' '  2: {X1 := b}'
    expect_stderr 'lgg: 1 solution, 1 shown; the set is minimal, not known to be complete'
}

test_documents_and_answers_read_back_whole() {
    local file from to
    for file in "$old"/documents/*.sexp; do
        for from in sexp xml; do
            for to in sexp xml; do
                succeeds lgg convert "${file%.sexp}.$from" --to $to
                diff -u "${file%.sexp}.$to" "$STDOUT"
                expect_stderr
            done
        done
    done
}

test_documents_go_back_to_their_own_formats() {
    local format
    for format in ari xtc smtlib tptp term; do
        succeeds lgg convert "$old/documents/$format.sexp" --to $format -o back
        expect_stderr
        expect_equal "$(lgg list back --from $format | grep -c '^[0-9]')" \
            "$(lgg list "$old/documents/$format.sexp" | grep -c '^[0-9]')"
    done
}

test_a_stored_module_keeps_its_sorts_and_laws() {
    succeeds lgg generalize -f "$old/documents/maude.xml" 'double(a)' 'double(b)'
    expect_stdout 'double(X1:Atom)'
    succeeds lgg list "$old/documents/maude.xml"
    expect_stdout_has "theory: assoc('_*_')"
}
