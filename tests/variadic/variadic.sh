# variadic(f): symbols with any number of arguments, and variables for runs of them.

test_a_variable_stands_for_a_run_of_arguments() {
    succeeds lgg generalize -t 'variadic(block)' 'block(a)' 'block(a,b,c)'
    expect_stdout 'block(a,X1...)' 'block(X1...,X2)'
    expect_stderr_has 'complete and minimal'
    succeeds lgg generalize -t 'variadic(f)' f 'f(a)'
    expect_stdout 'f(X1...)'
}

test_the_closest_shares_variables_around_a_run() {
    succeeds lgg generalize --closest -s -t 'variadic(do)' \
        'do(open(f),read(f,x),close(f))' 'do(open(g),read(g,y),check(y),log,close(g))'
    expect_stdout 'do(open(X1),read(X1,X2),X3...,close(X1))' \
        '  1: {X1 := f, X2 := x, X3... := ()}' '  2: {X1 := g, X2 := y, X3... := (check(y),log)}'
}

test_other_laws_hold_among_the_arguments() {
    succeeds lgg generalize --closest -t 'variadic(f),ac(+)' 'f(a + b,c)' 'f(b + d)'
    expect_stdout 'f(X1 + b,X2...)'
    succeeds lgg generalize --closest -t 'variadic(f),fst(pair(X,Y)) = X' 'f(fst(pair(a,b)),c)' 'f(a)'
    expect_stdout 'f(a,X1...)'
}

test_the_runs_of_the_inputs_are_held_fixed() {
    succeeds lgg generalize --closest -s -t 'variadic(f)' 'f(X1...,a,Z...)' 'f(X1...,a,b)'
    expect_stdout 'f(X1...,a,Y1...)' '  1: {Y1... := (Z...)}' '  2: {Y1... := (b)}'
}

test_bounds_count_the_symbols_that_are_shown() {
    succeeds lgg generalize -t 'variadic(f)' --max-size 5 'f(a,b,c)' 'f(b,c,d,e)'
    expect_equal "$(wc -l <"$STDOUT")" 7
    succeeds lgg generalize -t 'variadic(f)' --max-size 4 'f(a,b,c)' 'f(b,c,d,e)'
    expect_stdout
    succeeds lgg generalize -t 'variadic(f)' -n 1 'f(a,b,c)' 'f(b,c,d,e)'
    expect_stdout 'f(X1...,b,c,X2...)'
    expect_stderr_has '7 solutions'
}

test_matching_tries_every_run() {
    succeeds lgg match -t 'variadic(f)' 'f(X...,a,Y...)' 'f(a,b,a)'
    expect_stdout_unordered '{X... := (), Y... := (b,a)}' '{X... := (a,b), Y... := ()}'
    run lgg match -t 'variadic(f)' 'f(X,Y...)' 'f'
    expect_status 1
    run lgg match -t 'variadic(f)' 'f(X)' 'f(Y...)'
    expect_status 1
}

test_a_run_outside_a_list_is_one_term() {
    succeeds lgg match -t 'variadic(f)' 'g(X...,f(X...))' 'g(a,f(a))'
    expect_stdout '{X... := a}'
    run lgg match -t 'variadic(f)' 'g(X...,f(X...))' 'g(a,f(b))'
    expect_status 1
}

test_the_exchange_format_carries_runs() {
    echo '(problem (theory (variadic f)) (terms (f a) (f a b c)) (closest yes))' >problem.sexp
    succeeds lgg solve problem.sexp
    expect_stdout_has '(term (f a ?x1...)) (substitution (?x1... ...)) (substitution (?x1... (... b c)))'
    lgg convert --to xml problem.sexp | lgg solve | lgg convert --to sexp | cmp - "$STDOUT"
    succeeds lgg generalize --closest -f problem.sexp
    expect_stdout 'f(a,X1...)'
    printf '%s\n' 'f(a)' 'f(a,b,c)' >terms.txt
    for spelling in sexp xml; do
        lgg convert -t 'variadic(f)' --to "$spelling" -o "document.$spelling" terms.txt
        succeeds lgg generalize --closest -f "document.$spelling"
        expect_stdout 'f(a,X1...)'
    done
}

test_what_cannot_be_honoured_is_refused() {
    refuses 'cannot show runs' lgg generalize --grammar -t 'variadic(f)' 'f(a)' f
    for laws in '(variadic f) (comm f)' '(unit f e) (variadic f)'; do
        succeeds lgg solve <<<"(problem (theory $laws) (terms (f a b) (f a b c)))"
        expect_stdout_has '(kind theory)'
    done
    succeeds lgg solve <<<'(problem (signature (sorts S) (op f (profile S S)) (op a (profile S)))
        (theory (variadic f)) (terms (f a) a))'
    expect_stdout_has 'variadic(f) is for terms without sorts'
}

test_sets_agree_with_the_definition() {
    need python3
    python3 -B "$LGG_SRCDIR/tests/variadic/hedges.py" 40
}
