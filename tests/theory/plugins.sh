# Plugins from others, built against the installed copy. docs/plugins.md is run as a test too.

# build SOURCE [FLAG...]: puts a plugin on the path.
build() {
    use_installed
    mkdir -p plugins
    export LGG_PLUGIN_PATH=$PWD/plugins
    # shellcheck disable=SC2046 # a list of words
    cc -shared -fPIC -o plugins/mine.so "$@" $(pkg-config --cflags --libs lgg)
}

build_broken() {
    build "$DATA/plugins/broken.c" "$@"
}

# The report on one law.
report() {
    awk -v law="$1" '/^  [^ ]/ { mine = $1 == law } mine && /^    /' "$STDOUT" >report
}

test_shipped_plugins_pass_on_every_shape() {
    succeeds lgg theories --verify
    expect_stdout_lacks FAILS
    local law
    for law in {absorb,absorb-left,absorb-right}'(f,e)' {unit,unit-left,unit-right}'(f,u)'; do
        report "$law"
        expect_file report '    passes alone, with comm, with assoc, with comm and assoc'
    done
    report LEFT
    expect_file_has report 'passes with a projection, with a key, with a choice, with cancelling, with inverses'
    report 'idem(f)'
    expect_file_has report 'passes alone, with comm, with comm and assoc'
    expect_file_has report 'refused with assoc'
}

test_each_kind_of_fault_is_found() {
    build_broken
    run lgg theories --verify
    expect_status 1
    finds() { report "$1" && expect_file_has report "$2"; }
    finds no-splits 'but lacks that split'
    finds wrong-split 'splits as'
    finds blind-to-shapes 'passes alone'
    finds blind-to-shapes 'FAILS with assoc'
    finds not-erasing 'FAILS alone: the declared effect does not let'
    finds not-a-shape 'FAILS alone: the declared effect does not let'
    finds not-normal 'normalizes again'
    finds not-equational 'for X they give'
    finds never-accepted 'FAILS: no declaration of it is accepted'
}

test_each_lie_is_found_with_its_smallest_proof() {
    build "$DATA/plugins/liars.c" -Wall -Wextra -Werror
    run lgg theories --verify
    expect_status 1
    finds() { report "$1" && expect_file_has report "    FAILS alone: $2"; }
    finds 'any-two(f,e)' 'e splits as f(Any1,Any2), but its instance f(e,a) has the normal form f(e,a), not e'
    finds 'untied(f)' 'a splits as f(pair(a,Any1),Any2), but its instance f(pair(a,a),b) has'
    finds 'too-few-splits(f)' 'a equals f(pair(a,b)), but lacks that split'
    finds 'nested-wild-card(f)' 'a splits as f(pair(a,⋆)), but within an argument'
    finds 'other-equation(f)' 'its equations make f(pair(a,b)) equal to b, but they reduce to a and b'
    finds 'more-than-stated(f,e)' 'f(a,e) reduces to e, but none of its equations applies'
    finds 'not-merging(f,e)' 'the declared effect does not let f(a,a) reduce to e'
    finds 'idle-absorber(f,e)' 'e has the declared effect on neither side'
    finds 'recursing(f)' 'reducing f(a,b) crashes, or recurses without end'
    finds 'spinning(f)' 'reducing f(f(a)) does not end'
    finds 'endless-splits(f)' 'the splits of a do not end'
    finds 'garbled(f)' "the equations of garbled are faulty: 'g(X) = X' is not"
    local law
    for law in 'honest(f)' 'only-stated(f)'; do
        report "$law"
        expect_file report '    passes alone'
    done
}

test_a_false_split_gives_no_false_answer() {
    build "$DATA/plugins/liars.c"
    succeeds lgg generalize -t 'any-two(f,z)' 'f(a,b)' z
    expect_stdout_lacks 'f(a,b)'
    run lgg match -t 'any-two(f,z)' 'f(a,X)' z
    expect_stdout_lacks '⋆'
}

test_open_parts_of_two_laws_are_unified() {
    build "$DATA/plugins/liars.c"
    succeeds lgg match -t 'honest(fst), only-stated(snd)' 'g(fst(X),snd(X))' 'g(a,b)'
    expect_stdout '{X := pair(a,b)}'
    expect_stderr 'lgg: 1 substitution'
    refuses 'has the normal forms' lgg match -t 'only-stated(snd)' -t 'pair(X,X) = a' a a
}

test_a_wrong_abi_is_refused() {
    build_broken -DABI=99
    refuses mine.so lgg theories
    expect_stderr_has 99
}

test_a_missing_entry_point_is_refused() {
    build_broken -Dlgg_plugin_describe=another_name
    refuses mine.so lgg generalize -t 'comm(f)' a b
    expect_stderr_has lgg_plugin_describe
}

test_a_name_that_is_taken_is_refused() {
    build_broken -DPLUGIN_NAME='"absorption"'
    refuses mine.so lgg theories
    expect_stderr_has absorption
    build_broken -DFIRST_LAW='"comm"'
    refuses mine.so lgg theories
    expect_stderr_has comm
}

test_the_command_needs_no_shared_library_for_a_plugin() {
    use_installed
    # shellcheck disable=SC2046 # a list of words
    cc -shared -fPIC -o mine.so "$LGG_SRCDIR/docs/examples/involution.c" \
        $(pkg-config --cflags --libs-only-L --libs-only-l lgg)
    LGG_PLUGIN_PATH=$PWD succeeds lgg match -t 'involution(n)' 'n(X)' a
    expect_stdout '{X := n(a)}'
}

test_an_involution_combines_with_shipped_laws() {
    build "$LGG_SRCDIR/docs/examples/involution.c" -Wall -Wextra -Werror
    succeeds lgg theories --verify
    report 'involution(n)'
    expect_file report '    passes alone'

    succeeds lgg match -t 'involution(n)' -t 'absorb-left(f,e)' 'f(n(X),b)' e
    expect_stdout_has 'n(e)'
    succeeds lgg generalize -t 'involution(n)' -t 'comm(f)' --max-size 4 'f(a,n(a))' 'f(n(b),n(n(b)))'
    expect_equal "$(wc -l <"$STDOUT")" 1
    grep -qxE 'f\((X1,n\(X1\)|n\(X1\),X1)\)' "$STDOUT" || fail 'the two arguments are not linked'

    succeeds lgg solve <<<'(problem (theory (involution n) (unit f u)) (terms (n (f u (n a))) a))'
    expect_stdout_has '(solution (term a)'
    succeeds lgg solve <<<'(problem (theory (involution n)) (terms (n a) b) (max-size 3))'
    expect_stdout_has '(complete unknown)'
}
