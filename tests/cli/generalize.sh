# lgg generalize: what it prints, and how it takes terms and laws.

test_equal_differences_share_a_variable() {
    succeeds lgg generalize 'f(a,g(a),c)' 'f(b,g(b),c)'
    expect_stdout 'f(X1,g(X1),c)'
    expect_stderr 'lgg: 1 solution, 1 shown; the set is complete and minimal'
    succeeds lgg generalize --linear -q 'f(a,g(a),c)' 'f(b,g(b),c)'
    expect_stdout 'f(X1,g(X2),c)'
    expect_stderr
}

test_variables_of_the_input_are_fixed_and_keep_their_names() {
    succeeds lgg generalize 'f(X1,a)' 'f(X1,b)'
    grep -Eq '^f\(X1,[A-WYZ]1\)$' "$STDOUT"
}

test_substitutions_come_one_for_each_input() {
    succeeds lgg generalize -s 'f(a,b)' 'f(c,d)' 'f(a,g(X))'
    expect_stdout 'f(X1,X2)' '  1: {X1 := a, X2 := b}' '  2: {X1 := c, X2 := d}' \
        '  3: {X1 := a, X2 := g(X)}'
}

test_operators_name_laws() {
    succeeds lgg generalize -t 'absorb(*,0)' 0 'a * b'
    expect_stdout_unordered 'X1 * b' 'a * X1'
    succeeds lgg generalize -t 'comm(+)' 'g(a + b,b + a)' 'g(c,c)'
    expect_stdout 'g(X1,X1)'
}

test_laws_come_in_any_order() {
    succeeds lgg generalize -t 'idem(f)' -t 'assoc(f)' -t 'comm(f)' 'f(a,b,a)' 'f(b,a)'
    expect_stdout 'f(a,b)'
}

test_solutions_read_back_under_the_same_theory() {
    lgg generalize -t 'assoc(f)' 'f(a,f(b,c))' 'f(f(a,b),d)' >solution
    expect_file solution 'f(a,b,X1)'
    succeeds lgg match -t 'assoc(f)' "$(cat solution)" 'f(a,b,c,d)'
    expect_stdout '{X1 := f(c,d)}'
    echo 'f(a,f(b,c))' >>solution
    succeeds lgg generalize -t 'assoc(f)' -f solution
    succeeds lgg generalize -f solution
    expect_stdout Y1
    expect_stderr_has '2:5: f has 2 arguments here, but 3 elsewhere'
}

test_units_give_the_smallest_terms() {
    succeeds lgg generalize -t 'unit(f,u)' 'g(f(a,c),a)' 'g(c,b)'
    grep -qxF 'g(f(X1,c),f(X1,X2))' "$STDOUT"
    succeeds lgg generalize -t 'unit(f,u)' a b
    expect_stdout X1
}

test_the_summary_says_what_cut_the_listing() {
    succeeds lgg generalize -t 'absorb(f,e)' 'g(e,e,a)' 'g(e,b,e)'
    expect_equal "$(wc -l <"$STDOUT")" 20
    expect_stderr 'lgg: infinitely many solutions, only 20 shown (--limit); the full listing would be complete and minimal'
    succeeds lgg generalize -t 'absorb(f,e)' 'g(e,e,a)' 'g(e,b,e)' -n 0 --max-size 6
    expect_stderr_has 'shown (--max-size)'
    succeeds lgg generalize -t 'absorb-left(f,a)' -t 'absorb-left(f,b)' 'g(a,f(c,c))' 'g(b,a)'
    expect_stderr_has 'not known to be complete or minimal'
}

test_best_says_whether_it_is_the_optimum() {
    succeeds lgg generalize --best -t 'assoc(f)' 'f(a,b,c,d)' 'f(e,b,c,g,h)'
    expect_stdout 'f(X1,b,c,X2)'
    expect_stderr 'lgg: 1 solution shown, with the most symbols'
}

test_closest_gives_its_distance_and_keeps_the_order_of_operands() {
    local squares=(-t 'semiring(+,*,0,1)' 'a*a + 2*a*b + b*b' 'y*y + x*x + x*y*2')
    succeeds lgg generalize --closest "${squares[@]}"
    expect_stdout 'X1 * X1 + 2 * X1 * X2 + X2 * X2'
    expect_stderr 'lgg: the closest solution, at distance 4; optimal'
    succeeds lgg generalize --closest "${squares[@]}" --to sexp
    expect_stdout_has '(distance 4)'
    refuses 'different measures' lgg generalize --closest --best a b
    refuses '--grammar goes with none of' lgg generalize --closest --grammar a b
}

test_a_problem_states_options_that_the_command_line_overrides() {
    echo '(problem (terms (f a a) (f b b)) (closest yes) (effort 3) (timeout 60))' >problem.sexp
    succeeds lgg generalize -f problem.sexp
    expect_stdout 'f(X1,X1)'
    expect_stderr_has 'at distance 2'
    succeeds lgg generalize -f problem.sexp --linear
    expect_stdout 'f(X1,X2)'
}

test_a_trace_comes_with_the_solutions() {
    succeeds lgg generalize -t 'absorb(f,e)' --algorithm aunif --trace e 'f(a,f(h(a),b))'
    expect_stdout_has ExpLA1
    grep -qxF 'f(X1,f(h(a),b))' "$STDOUT"
    refuses '--trace needs --algorithm aunif' lgg generalize --trace a b
}

test_the_grammar() {
    succeeds lgg generalize --grammar 'f(a,b)' 'f(a,c)'
    expect_stdout '% N1 generalizes f(a,b), f(a,c)' 'N1 ::= f(N2,N3)' \
        '% N2 generalizes a, a' 'N2 ::= a' '% N3 generalizes b, c' 'N3 ::= X1'
}

test_bad_input_is_placed() {
    refuses '<argument 2>:1:5' lgg generalize a 'f(a b)'
    expect_stderr "lgg: <argument 2>:1:5: expected ',' or ')', not 'b'" '  f(a b)' '      ^'
    refuses '<theory 2>:1:1: ' lgg generalize -t 'comm(f)' -t 'distrib(f,g)' a b
    refuses 'two or more terms' lgg generalize a
    refuses 'missing: No such file' lgg generalize -f missing
    refuses nosuch lgg generalize --algorithm nosuch a b
}

test_declarations_that_equate_constants_name_both() {
    refuses zero lgg generalize -t 'absorb-left(f,zero)' -t 'absorb-right(f,one)' a b
    expect_stderr_has one
}
