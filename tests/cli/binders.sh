# Generalization of formulas with bound variables.

generalize() {
    cat >signature.smt2 <<'END'
(declare-sort U 0)
(declare-datatype L ((nil) (cons (hd U) (tl L))))
(declare-const a U) (declare-const b U) (declare-const l L)
(declare-fun f (U) U) (declare-fun p (U U) Bool) (declare-fun q (U) Bool)
END
    run lgg generalize -f signature.smt2 "$@"
}

test_alpha_equivalent_formulas_are_equal() {
    generalize '(exists ((x U) (y U)) (p x y))' '(exists ((y U) (x U)) (! (p y x) :pattern ((p y x))))'
    expect_stdout '(exists ((x U) (y U)) (p x y))'
    expect_stderr_has 'complete and minimal'
}

test_a_closed_subformula_is_the_same_at_any_depth() {
    generalize '(=> (exists ((x U)) (q x)) (exists ((x U)) (=> (q x) (exists ((y U)) (q y)))))' \
        '(=> (q a) (exists ((z U)) (=> (q z) (q a))))'
    expect_stdout '(=> X1 (exists ((x U)) (=> (q x) X1)))'
}

test_a_closed_difference_under_a_binder_is_a_variable() {
    generalize -s '(exists ((x U)) (p x a))' '(exists ((y U)) (p y b))'
    expect_stdout '(exists ((x U)) (p x X1))' '  1: {X1 := a}' '  2: {X1 := b}'
}

test_a_difference_with_a_bound_variable_takes_the_closed_subformula() {
    generalize -s '(=> (q a) (exists ((x U)) (p x a)))' '(=> (q b) (exists ((x U)) (p (f x) b)))'
    expect_stdout '(=> (q X1) X2)' '  1: {X1 := a, X2 := (exists ((x U)) (p x a))}' \
        '  2: {X1 := b, X2 := (exists ((x U)) (p (f x) b))}'
    expect_stderr_has 'not known to be complete or minimal'
}

test_equal_subformulas_share_a_variable_unless_linear() {
    one='(exists ((x U)) (q x))' other='(exists ((x U)) (q (f x)))'
    generalize "(=> $one $one)" "(=> $other $other)"
    expect_stdout '(=> X1 X1)'
    generalize --linear "(=> $one $one)" "(=> $other $other)"
    expect_stdout '(=> X1 X2)'
}

test_no_variable_stands_in_a_binding_position() {
    generalize '(exists ((x U)) (=> (q x) (exists ((y U)) (q y))))' \
        '(exists ((x U)) (=> (q x) (exists ((y U)) (p x y))))'
    expect_stdout 'X1'
}

test_a_repaired_solution_gives_way_to_a_better_one() {
    generalize '(exists ((x U)) (or (p x a) (p a x)))' '(exists ((x U)) (or (p b x) (p x b)))'
    expect_equal "$(wc -l <"$STDOUT")" 1
    expect_stdout_has '(p x X1)'
}

test_no_variable_stands_for_a_case() {
    generalize '(q (match l ((nil a) (k a))))' '(q (match l ((nil b) ((cons h t) a))))'
    expect_stdout '(q X1)'
}

test_a_bound_variable_is_kept_apart_from_a_constant() {
    generalize -s '(exists ((a U)) (p a b))' '(exists ((x U)) (p x a))'
    expect_stdout '(exists ((a_1 U)) (p a_1 X1))' '  1: {X1 := b}' '  2: {X1 := a}'
}

test_a_universal_prefix_stays_unless_a_value_uses_it() {
    generalize '(forall ((x U)) (p x a))' '(forall ((y U)) (p y b))'
    expect_stdout '(forall ((x U)) (p x X1))'
    generalize -s '(forall ((x U)) (p x a))' '(forall ((y U)) (p (f y) a))'
    expect_stdout '(p X1 a)' '  1: {X1 := x}' '  2: {X1 := (f x)}'
    expect_stderr_has 'without the outer universal quantifier'
    generalize -s '(forall ((x U)) (q x))' '(p a b)'
    expect_stdout 'X1' '  1: {X1 := (forall ((x U)) (q x))}' '  2: {X1 := (p a b)}'
}

test_what_could_capture_is_refused() {
    generalize --grammar '(exists ((x U)) (q x))' '(exists ((x U)) (q a))'
    expect_status 2
    expect_stderr_has 'could capture'
}

test_tptp_formulas_are_treated_alike() {
    cat >formulas.p <<'END'
fof(one, axiom, ![X]: (p(X,a) => ?[Y]: r(X,Y))).
fof(two, axiom, ![A]: (p(A,b) => ?[B]: r(A,B))).
fof(three, axiom, ![A]: (p(A,a) => ?[B]: r(B,A))).
END
    succeeds lgg generalize -f formulas.p --pick 1,2
    expect_stdout '![X]: (p(X,X1) => (?[Y]: r(X,Y)))'
    succeeds lgg generalize -f formulas.p --pick 1,3
    expect_stdout 'p(X,a) => X1'
}

test_solve_never_captures() {
    succeeds lgg solve <<'END'
(problem (signature (binder forall (arity 2)))
  (terms (forall ?x (p ?x a)) (forall ?y (p ?y b))))
(problem (signature (binder forall (arity 2)))
  (terms (forall ?x (p ?x a)) (forall ?y (p a ?y))))
END
    expect_stdout_has '(solution (term (forall ?x (p ?x ?x1))) (substitution (?x1 a)) (substitution (?x1 b))) (count 1)'
    expect_stdout_has '(solution (term ?x1) (substitution (?x1 (forall ?x (p ?x a))))'
    expect_stdout_has '(complete unknown) (minimal unknown)'
}
