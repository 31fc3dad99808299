# The paper's algorithm, on the paper's examples.

aunif() {
    lgg generalize --algorithm aunif -t 'absorb(f,e)' "$@"
}

# The rules of each derivation in the trace, one derivation a line.
derivations() {
    awk '/^(Dec|Sol|Mer|Exp)/ { printf "%s%s", gap, $1; gap = " " } /^Final/ { print ""; gap = "" }' \
        "$STDOUT"
}

# count ABSORBERS TERM TERM [OPTION]: the size of the whole set, as `solve` gives it.
count() {
    lgg solve <<<"(problem (theory $1) (terms $2 $3) (algorithm aunif) (limit 40) ${4-})" |
        sed 's/.*(count \([^)]*\)).*/\1/'
}

test_three_configurations_give_four_generalizations() {
    succeeds aunif e 'f(a,f(h(a),b))'
    expect_stdout 'f(X1,f(h(a),b))' 'f(a,f(X1,b))' 'f(a,f(h(a),X1))' 'f(X1,f(h(X1),b))'
    succeeds aunif --trace e 'f(a,f(h(a),b))'
    expect_equal "$(derivations)" "$(lines 'ExpLA1 Sol' 'ExpLA2 ExpLA1 Sol' 'ExpLA2 ExpLA2 Sol')"
    expect_stdout_has 'Sol    ⟨∅; {X2: e ≜ a}; {X3: ⋆ ≜ f(h(a),b)}; {X1 ↦ f(X2,X3)}⟩'
    expect_stdout_has 'X3 ∈ ↑(f(h(a),b), ρ) = {f(h(a),b), f(h(X2),b)}'
}

test_four_configurations_give_an_infinite_set() {
    succeeds aunif --trace 'g(e,f(a,h(e)))' 'g(f(h(e),a),e)'
    expect_equal "$(derivations)" "$(lines 'Dec ExpLA'{1,2}' ExpRA'{1,2}' Sol Sol')"
    expect_equal "$(grep -c '↑(h(e), .*, …}, infinite' "$STDOUT")" 4
    expect_equal "$(grep '^g(' "$STDOUT" | sort -u | wc -l)" 20
}

test_the_linear_variant_gives_one_generalization_for_each_configuration() {
    succeeds aunif --linear 'g(e,f(a,h(e)))' 'g(f(h(e),a),e)'
    expect_stdout 'g(f(X1,a),f(X2,h(e)))' 'g(f(X1,a),f(a,X2))' 'g(f(h(e),X1),f(X2,h(e)))' \
        'g(f(h(e),X1),f(a,X2))'
}

test_equal_equations_are_merged_unless_linear() {
    succeeds aunif --trace 'g(a,c,a)' 'g(b,c,b)'
    expect_equal "$(tail -n 1 "$STDOUT")" 'g(X1,c,X1)'
    expect_equal "$(derivations)" 'Dec Dec Sol Sol Mer'
    succeeds aunif --linear 'g(a,c,a)' 'g(b,c,b)'
    expect_stdout 'g(X1,c,X2)'
}

test_a_size_bound_ends_an_infinite_listing() {
    succeeds aunif -n 0 --max-size 10 'g(e,f(a,h(e)))' 'g(f(h(e),a),e)'
    expect_equal "$(wc -l <"$STDOUT")" 19
}

test_the_linear_set_is_counted_without_listing_it() {
    local left right
    left=$(printf ' e%.0s' {1..50}) right=$(printf ' (f a (f b c))%.0s' {1..50})
    expect_equal "$(count '(absorb f e)' "(g$left)" "(g$right)" '(linear yes)')" \
        717897987691852588770249
}

test_an_operand_is_either_solved_or_wild() {
    expect_equal "$(count '(absorb f e) (absorb k z)' e '(f z a)')" 2
    expect_equal "$(count '(absorb f e) (absorb k z)' e '(f z (h z))')" infinite
}

test_two_one_sided_laws_make_a_two_sided_one() {
    succeeds lgg generalize --algorithm aunif -t 'absorb-left(f,e)' -t 'absorb-right(f,e)' e 'f(a,b)'
    expect_stdout 'f(X1,b)' 'f(a,X1)'
}

test_what_the_paper_does_not_cover_is_refused() {
    refuses "two terms, not 3; use the algorithm 'exact'" aunif a b c
    refuses "'g' has the law comm" aunif -t 'comm(g)' a b
    refuses "z absorbs 'g' on one side" aunif -t 'absorb-left(g,z)' a b
    refuses "e absorbs both 'f' and 'g'" aunif -t 'absorb(g,e)' a b
    refuses 'constants, unlike h(z)' aunif -t 'absorb(g,h(z))' a b
}

test_depth_takes_no_stack() {
    nested() {
        awk -v core="$1" 'BEGIN {
            for (i = 0; i < 50000; i++) printf "h("
            printf "%s", core
            for (i = 0; i < 50000; i++) printf ")"
        }'
    }
    lines "g($(nested a),e)" "g($(nested b),f($(nested b),c))" >deep.txt
    sanitized || ulimit -s 512
    succeeds aunif -n 0 -f deep.txt
    expect_stdout_unordered "g($(nested X1),f(X2,c))" "g($(nested X1),f($(nested b),X2))" \
        "g($(nested X1),f($(nested X1),X2))"
}
