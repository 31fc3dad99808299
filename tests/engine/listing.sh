# What the engine does around its methods: idle laws, whole numerals, and the first line.

# usage: solve_naturals FIELDS
solve_naturals() {
    succeeds lgg solve <<<"(problem
        (signature (sorts Nat List Flag) (subsort Nat List)
          (op 0 (profile Nat)) (op s (profile Nat Nat) (iter yes)) (op * (profile Nat Nat Nat))
          (op nil (profile List)) (op cat (profile List List List)) (op pair (profile Nat Nat List))
          (op yes (profile Flag)) (op or (profile Flag Flag Flag)) (op is (profile Flag Nat)))
        $1)"
}

test_laws_of_another_kind_cost_no_guarantee() {
    solve_naturals '(theory (ac or) (idem or)) (terms (pair 0 (s 0)) (pair 0 0))'
    expect_stdout_has '(count 1) (stopped done) (complete yes) (minimal yes)'
    solve_naturals '(theory (ac or) (idem or)) (terms (pair 0 (is yes)) (pair 0 0))'
    expect_stdout_has '(complete unknown)'
}

test_an_equation_of_another_kind_costs_no_guarantee() {
    solve_naturals '(theory (equation (or yes yes) yes)) (terms (pair 0 (s 0)) (pair 0 0))'
    expect_stdout_has '(complete yes) (minimal yes)'
}

test_an_absent_symbol_with_an_absorber_in_every_input_is_not_idle() {
    succeeds lgg generalize -n 2 -t 'absorb(f,e)' 'g(e,e,a)' 'g(e,b,e)'
    expect_stdout 'g(e,X1,X2)' 'g(f(X1,X2),X1,X2)'
}

test_an_absent_symbol_with_a_unit_is_not_idle() {
    succeeds lgg generalize -n 1 -t 'acu(f,u)' 'g(a,a,c,c)' 'g(b,d,b,d)'
    expect_stdout_has 'f('
}

test_idle_laws_leave_a_proof_of_the_closest() {
    succeeds lgg solve <<<'(problem (theory (ac f) (absorb f e)) (terms (g a a e) (g b b c)) (closest yes))'
    expect_stdout_has '(term (g ?x1 ?x1 ?x2))'
    expect_stdout_has '(distance 4)'
    expect_stdout_has '(optimal yes)'
}

test_numerals_are_whole_in_every_mode_that_asks() {
    local terms='(terms (pair (s^10 0) (s^3 0)) (pair (s^11 0) (s^3 0)))'
    for mode in '' '(best yes)' '(linear yes)' '(closest yes)'; do
        solve_naturals "$terms $mode (numbers atoms)"
        expect_stdout_has '(term (pair ?x1 (s^3 0))) (substitution (?x1 (s^10 0))) (substitution (?x1 (s^11 0)))'
        solve_naturals "$terms $mode (numbers successors)"
        expect_stdout_has '(term (pair (s^10 ?x1) (s^3 0)))'
    done
}

test_a_whole_numeral_still_obeys_the_laws_that_name_it() {
    solve_naturals '(theory (ac *) (unit * (s 0))) (numbers atoms) (linear yes)
        (terms (* (s^2 0) (s^3 0)) (s^3 0))'
    expect_stdout_has '(?x1 (s 0))'
    solve_naturals '(theory (absorb-left * 0)) (numbers atoms) (terms (* (s^2 0) (s^3 0)) 0)'
    expect_stdout_has '(term (* ?x1 (s^3 0)))'
}

test_a_list_begins_with_its_common_start() {
    solve_naturals '(theory (monoid cat nil)) (limit 1)
        (terms (cat (s 0) (s^2 0) (s^3 0)) (cat (s 0) (s^2 0) (s^3 0) (s^4 0)))'
    expect_stdout_has '(term (cat (s 0) (s^2 0) (s^3 0) ?x1))'
    expect_stdout_has '(complete yes) (minimal yes)'
}

test_a_set_without_a_guarantee_begins_with_the_closest() {
    succeeds lgg generalize -n 1 -t 'semiring(+,*,0,1)' 'a*a + 2*a*b + b*b' 'x*x + 2*x*y + y*y'
    expect_stdout 'X1 * X1 + 2 * X1 * X2 + X2 * X2'
    # This one is equivalent to X1.
    succeeds lgg generalize -n 1 -t 'semiring(+,*,0,1)' 'a*x*x + b*x + c' 'd*y*y + e'
    expect_stdout 'X1 * X2 * X2 + X3 * X2 + X4'
}

test_a_law_of_unknown_effect_gets_no_claim() {
    for mode in '' --linear; do
        succeeds lgg generalize $mode -t 'not(not(X)) = X' 'g(not(a),b)' 'g(c,b)'
        expect_stderr_has 'not known to be complete or minimal'
    done
}
