# What a command reads: several files, items by name, items as laws, and guessed formats.

write_two_systems() {
    cat >two.ari <<'END'
(format TRS :number 2)
(fun f 2) (fun e 0) (fun a 0) (fun b 0) (fun g 1)
(rule (f e x) e :index 1)
(rule (g e) a :index 2)
(rule (g (f a b)) a :index 2)
(rule (g e) b :index 1)
(rule (g (f a b)) b :index 1)
END
}

write_bank() {
    cat >bank.maude <<'END'
mod BANK is
  protecting NAT .
  sort State .
  ops in out : Nat -> State .
  op __ : State State -> State [assoc comm] .
  vars M N : Nat .
  rl [pay] : in(M) out(0) => out(M) .
  rl [undo] : out(M) out(0) => in(M) .
endm
END
}

test_a_law_stays_in_its_system() {
    write_two_systems
    succeeds lgg generalize -f two.ari --pick 2,3
    expect_stdout 'g(X1) -> a'
    expect_stderr_lacks detected
    succeeds lgg generalize -f two.ari --pick 4,5
    expect_stdout 'g(f(X1,b)) -> b'
    succeeds lgg generalize -f two.ari --pick 4,3
    expect_stdout 'g(X1) -> X2'
    succeeds lgg generalize -f two.ari --pick 2,3 --equations all
    expect_stdout 'a -> a'
    refuses 'several systems' lgg generalize -f two.ari --pick 3,4 --equations all
}

test_a_law_stays_in_its_file() {
    lines 'f(e,X) -> e' 'g(e)' >one
    lines 'g(f(a,b))' >other
    succeeds lgg generalize -f one -f other --pick 2,3
    expect_stdout 'g(X1)'
    expect_stderr_has 'left out absorb-left(f,e): not every file'
    succeeds lgg generalize -f one -f other --pick 2,3 -t 'absorb-left(f,e)'
    expect_stdout 'g(f(X1,b))'
    lines 'f(e,Y) -> e' >>other
    succeeds lgg generalize -f one -f other --pick 2,3
    expect_stdout 'g(f(X1,b))'
    expect_stderr_lacks warning
}

test_the_items_of_several_files_are_numbered_on() {
    lines '(declare-fun p (Int Int) Bool) (assert (p 1 2))' >one.smt2
    lines '(declare-fun p (Real) Bool) (assert (p 1.5))' >two.smt2
    lines '(declare-fun p (Int Int) Bool) (assert (p 1 3))' >three.smt2
    succeeds lgg list one.smt2 two.smt2 three.smt2
    expect_stdout_has '3: (p 1 3)'
    succeeds lgg generalize -f one.smt2 -f two.smt2 -f three.smt2 --pick 1,3 --to smtlib -o both.smt2
    succeeds lgg list both.smt2
    expect_stdout_has '1: (p 1 X1)'
    refuses 'there is no item 3: the input has 2' lgg generalize -f one.smt2 -f two.smt2 --pick 1,3
    refuses 'missing: No such file' lgg generalize -f one.smt2 -f missing
}

test_built_in_laws_hold_in_every_file() {
    lines '(declare-const a Int) (assert (> (* a 0) a))' >one.smt2
    lines '(declare-const a Int) (assert (> (* a a) a))' >two.smt2
    succeeds lgg generalize -f one.smt2 -f two.smt2 --closest
    expect_stderr_has 'absorb(*,0)'
    expect_stderr_lacks warning
}

test_files_of_different_formats_meet_in_plain_syntax() {
    lines '(format TRS) (fun f 2) (fun a 0) (fun b 0) (rule (f a b) a)' >one.ari
    lines 'f(c,b) -> c' >other
    succeeds lgg generalize -f one.ari -f other
    expect_stdout 'f(X1,b) -> X1'
}

test_items_are_picked_by_name() {
    lines 'cnf(left_1, axiom, p(a)).' 'cnf(other, axiom, q).' "cnf('the-right', axiom, p(b))." >clauses.p
    succeeds lgg generalize -f clauses.p --pick left_1,the-right
    expect_stdout 'p(X1)'
    succeeds lgg match -f clauses.p --pick 'other, 2'
    refuses "no item of clauses.p is named 'lfet_1'; the nearest is 'left_1'" \
        lgg generalize -f clauses.p --pick lfet_1,2
    lines '(declare-const a Int) (assert (! (> a 1) :named low)) (assert false)' \
        '(assert (! (> a 9) :named high))' >named.smt2
    succeeds lgg generalize -f named.smt2 --pick low,high
    expect_stdout '(> a X1)'
}

test_a_module_means_its_own_statements() {
    need maude
    write_bank
    succeeds lgg generalize -f bank.maude --closest
    cp "$STDOUT" own
    expect_stdout_has 'out(0)'
    succeeds lgg generalize -f bank.maude --closest --pick pay,undo
    expect_stdout "$(<own)"
    succeeds lgg list bank.maude
    expect_stdout_has '3: '
}

test_laws_that_do_not_bear_are_neither_used_nor_reported() {
    need maude
    write_bank
    succeeds lgg generalize -f bank.maude 'in(0) out(1)' 'in(1) out(1)'
    expect_stdout_lacks '*'
    expect_equal "$(wc -l <"$STDERR")" 1
    expect_stderr_has 'the set is complete and minimal'
    succeeds lgg generalize -f bank.maude 'in(0)' 'in(M:Nat * N:Nat)'
    expect_stderr_has "absorb('_*_',0)"
}

test_a_detected_law_is_reported_only_where_it_bears() {
    lines 'f(e,X) -> e' 'g(a)' 'g(b)' >rules
    succeeds lgg generalize -f rules --pick 2,3
    expect_stderr 'lgg: 1 solution, 1 shown; the set is complete and minimal'
}

# Items as laws

test_items_become_laws_and_leave_the_inputs() {
    lines 'fst(pair(X,Y)) -> X' 'g(fst(pair(a,b)),c)' 'g(a,d)' >rules
    for which in 1 all; do
        succeeds lgg generalize -f rules --equations $which --closest
        expect_stdout 'g(a,X1)'
    done
    succeeds lgg list rules --equations 1
    expect_stdout_has 'theory: fst(pair(X,Y)) = X  % item 1'
    refuses 'item 2 cannot be a law: it is no rule and no equation' \
        lgg generalize -f rules --equations 2
    refuses '--equations needs a file' lgg generalize --equations all a b
}

test_all_takes_only_what_can_be_a_law() {
    lines 'n(n(X)) -> X' 'd(X) -> p(X,s(X))' >rules
    succeeds lgg match -f rules --equations all a 'n(n(a))'
    expect_stderr_has 'item 2 is not taken as a law: '
    run lgg match -f rules --equations 1-2 a 'n(n(a))'
    expect_status 2
}

test_formulas_are_laws_under_their_quantifiers_unless_in_doubt() {
    lines 'fof(inverse, axiom, ![X]: n(n(X)) = X).' 'fof(goal, conjecture, ![X]: m(X) = X).' >laws.p
    succeeds lgg match -f laws.p --equations all 'p(a)' 'p(n(n(a)))'
    run lgg match -f laws.p --equations all 'p(a)' 'p(m(a))'
    expect_status 1
    succeeds lgg match -f laws.p --equations goal 'p(a)' 'p(m(a))'
}

test_variables_may_be_named() {
    lines 'times(x, 0) -> 0' 'plus(x, 0) -> x' >rules
    succeeds lgg list rules --variables x,y
    expect_stdout_has 'theory: absorb-right(times,0)'
    succeeds lgg match --variables 'x, y' 'f(x,y)' 'f(a,b)'
    expect_stdout '{x := a, y := b}'
}

test_a_law_that_governs_nothing_names_the_nearest_symbol() {
    succeeds lgg generalize -t 'comm(plsu)' 'plus(a,times(b,c))' 'plus(b,a)'
    expect_stderr_has "comm(plsu) governs no symbol of the input; the nearest to 'plsu' is 'plus'"
    succeeds lgg generalize -t 'acu(plsu,0)' 'plus(a,0)' 'plus(b,a)'
    expect_equal "$(grep -c "is 'plus'" "$STDERR")" 1
    succeeds lgg generalize -t 'comm(f)' 'f(a)' b
    expect_stderr_has "there 'f' has 1 argument, not 2"
    succeeds lgg generalize -t 'comm(f)' a b
    expect_stderr_has 'comm(f) governs no symbol of the input'
    for laws in 'absorb(*,0)' 'semiring(+,*,0,1)'; do
        succeeds lgg generalize -t "$laws" --closest 'a + 0' 'b + c'
        expect_stderr_lacks warning
    done
}

# Formats

test_an_error_says_which_format_was_guessed_and_why() {
    lines 'cnf(a, axiom, p(' | tee by-content >by-name.p
    refuses 'taken to be tptp, since the text begins like that; --from overrides' lgg list by-content
    refuses "taken to be tptp, since the file's extension says so" lgg list by-name.p
    refuses 'taken to be term, since neither name nor content' lgg list - <<<'f(a b)'
    refuses 'by-content:' lgg list by-content --from tptp
    expect_stderr_lacks 'taken to be'
}

test_terms_take_a_format_and_are_answered_in_it() {
    succeeds lgg generalize --closest --from tptp '~p(a) | q' '~p(b) | q'
    expect_stdout '~p(X1) | q'
    succeeds lgg generalize '(+ a (* b 2))' '(+ c (* d 2))'
    expect_stdout '(+ ?x1 (* ?x2 2))'
    succeeds lgg generalize --from sexp '(f a ?y)' '(f b ?y)'
    expect_stdout '(f ?x1 ?y)'
    refuses 'taken to be lisp' lgg generalize '(+ a b)' '(+ a'
    refuses 'need a signature' lgg generalize --from xtc a b
}

test_what_plain_syntax_reads_stays_plain() {
    succeeds lgg generalize '(a - b)' '(a - c)'
    expect_stdout 'a - X1'
}
