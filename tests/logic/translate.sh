# Conversion across families, judged where it can be by what E and z3 prove.

# shellcheck source=../support/provers.sh
. "$LGG_SRCDIR/tests/support/provers.sh"

# usage: keeps_verdict_in_smtlib VERDICT PROBLEM
keeps_verdict_in_smtlib() {
    echo "$2" >in.p
    succeeds lgg convert -o out.smt2 in.p
    succeeds cvc5 --parse-only out.smt2
    expect_equal "$(z3_verdict out.smt2) $2" "$1 $2"
}

# usage: keeps_verdict_in_tptp VERDICT COMMANDS
keeps_verdict_in_tptp() {
    echo "(declare-sort A 0) (declare-sort B 0) (declare-const a A) (declare-const c A)
          (declare-const b B) (declare-const d B) (declare-const p Bool) (declare-const q Bool)
          (declare-fun f (A) B) (declare-fun g (Bool) A) $2 (check-sat)" >in.smt2
    expect_equal "$(z3_verdict in.smt2) $2" "$1 $2"
    succeeds lgg convert -o out.p in.smt2
    expect_equal "$(e_verdict out.p) $2" "$1 $2"
}

test_rules_become_closed_equations() {
    succeeds lgg convert --to tptp <<<'(format CTRS oriented) (fun f 1) (fun Nil 0)
        (rule (f Nil) Nil) (rule (f x) y (= x Nil) (= (f x) y))'
    expect_stdout "fof(rule_1, axiom, f('Nil') = 'Nil')." \
        "fof(rule_2, axiom, ![X,Y]: ((X = 'Nil' & f(X) = Y) => f(X) = Y))."
    expect_stderr_has 'oriented conditions become equations'
    expect_stderr_has "'x' to 'X', 'y' to 'Y'"
}

test_declared_theories_become_axioms() {
    succeeds lgg convert --to tptp <<<'(format ETRS) (fun f 2 :theory AC) (rule (f X X) X)'
    expect_stdout 'fof(rule_1, axiom, ![X]: f(X,X) = X).' \
        'fof(assoc_2, axiom, ![X1,X2,X3]: f(f(X1,X2),X3) = f(X1,f(X2,X3))).' \
        'fof(comm_3, axiom, ![X1,X2]: f(X1,X2) = f(X2,X1)).'
}

test_an_equation_that_is_a_law_is_stated() {
    succeeds lgg generalize -t 'fst(pair(X,Y)) = X' --closest --to tptp 'g(a) = c' 'g(b) = c'
    expect_stdout_has 'axiom, ![X,Y]: fst(pair(X,Y)) = X).'
    succeeds lgg generalize -t 'fst(pair(X,Y)) = X' --closest --to ari 'g(a) -> c' 'g(b) -> c'
    expect_stdout_has '(rule (fst (pair X Y)) X)'
}

test_what_logic_lacks_is_named() {
    succeeds lgg convert --to tptp "$DATA/rewriting/everything.xml"
    for loss in strategy replacement-map relative; do
        expect_stderr_has "$loss"
    done
    refuses 'cannot keep 2 rewrite systems apart' lgg convert --to smtlib \
        <<<'(format TRS :number 2) (fun a 0) (rule a a :index 1) (rule a a :index 2)'
}

test_equations_become_rules() {
    succeeds lgg convert --to ari <<<'cnf(a,axiom,f(X) = X).
        fof(b,axiom,![X]: (g(X) = a & ![Y]: (g(X) = Y => X = f(Y)))).
        cnf(c,axiom,f(X) != a | g(X) = X). cnf(d,axiom,a != f(a)). fof(e,conjecture,p).'
    expect_stdout '(format CTRS semi-equational)' '(fun f 1)' '(fun g 1)' '(fun a 0)' \
        '(rule (f X) X)' '(rule (g X) a)' '(rule X (f Y) (= (g X) Y))' \
        '(rule (g X) X (= (f X) a))'
    expect_stderr_has 'left out the goals and inequations, which ARI cannot hold: item 4 (d), item 5 (e)'
    expect_stderr_has 'a variable as their left side or a new one on their right: 3'
}

test_maude_gets_commutativity_as_an_attribute() {
    succeeds lgg convert --to maude <<<'cnf(a,axiom,f(X,Y) = f(Y,X)). cnf(b,axiom,f(X,e) = e).'
    expect_stdout_has 'op f : Term Term -> Term [comm] .'
    expect_equal "$(grep ' eq ' "$STDOUT")" '  eq f(X, e) = e .'
}

test_other_axioms_are_no_rules() {
    for formula in 'p(a)' 'a = b | a = c' '?[X]: X = a' '(![X]: X = a) => b = c' 'a = b <=> b = c'; do
        refuses 'ARI cannot hold item 2 (bad)' lgg convert --to ari \
            <<<"cnf(good,axiom,a = b). fof(bad,axiom,$formula)."
    done
    refuses 'no equation among the axioms' lgg convert --to ari <<<'fof(a,conjecture,a = b).'
    refuses 'ARI holds only rules, but item 1 is a term' lgg convert --to ari <<<'f(a)'
}

test_definitions_in_smtlib_become_rules() {
    succeeds lgg convert --to ari <<<'(define-fun twice ((x Int)) Int (+ x x 0))'
    expect_stdout_has '(rule (twice x) (+ (+ x x) |0|))'
    expect_stderr_has 'ordinary functions, without their meaning: +, 0'
}

test_rules_from_smtlib_have_only_the_sorts_that_fit() {
    succeeds lgg convert --to ari <<<'(declare-sort U 0) (declare-const a U)
        (assert (forall ((x U)) (= x a)))'
    expect_stdout '(format TRS)' '(fun a 0)' '(rule x a)'
    succeeds lgg convert --to ari <<<'(declare-const i Int) (declare-const r Real) (assert (= i r))'
    expect_stdout_has '(fun to_real (-> Int Real))'
    expect_stdout_has '(rule (to_real i) r)'
}

test_tptp_keeps_its_verdict_in_smtlib() {
    need z3 cvc5
    keeps_verdict_in_smtlib unsat 'cnf(a,axiom,~p(X) | q(X)). fof(b,conjecture,p(c) => q(c)).'
    keeps_verdict_in_smtlib sat 'fof(a,axiom,p). fof(b,conjecture,p). fof(c,conjecture,q).'
    keeps_verdict_in_smtlib sat 'fof(a,axiom,p(a)). cnf(b,conjecture,p(X)).'
    keeps_verdict_in_smtlib unsat 'fof(a,conjecture,(p <= q) <=> (q => p)).'
    keeps_verdict_in_smtlib unsat 'fof(a,conjecture,(p <~> q) <=> ((p ~& q) & ~(p ~| q))).'
    keeps_verdict_in_smtlib unsat 'fof(a,conjecture,"a" != "b" & 1 != 2).'
    keeps_verdict_in_smtlib sat "fof(a,conjecture,\"a\" != a | 1 != '1')."
    keeps_verdict_in_smtlib unsat 'fof(a,axiom,$distinct(a,b,c)). fof(b,conjecture,a != c).'
    keeps_verdict_in_smtlib sat "fof(a,axiom,![X,X]: (p(p) & ~p & ~and(true,'X') & not(X)))."
}

test_what_the_other_logic_lacks_is_refused() {
    refuses "cannot express TPTP's '\$less'" lgg convert --to smtlib <<<'fof(a,axiom,$less(1,2)).'
    refuses "cannot express TPTP's '1/2'" lgg convert --to smtlib <<<'fof(a,axiom,p(2/4)).'
    refuses 'the theory of the sort String' lgg convert --to tptp \
        <<<'(assert (forall ((x String) (y String)) (= x y)))'
    refuses "cannot express SMT-LIB's 'sin'" lgg convert --to tptp <<<'(assert (< (sin 1.0) 2.0))'
    refuses 'a formula about all types' lgg convert --to smtlib <<<'tff(a,axiom,![A: $tType, X: A]: X = X).'
    refuses 'the theory of the sort U' lgg convert --to tptp \
        <<<'(declare-datatype U ((u) (v))) (assert (= u v))'
}

test_smtlib_keeps_its_verdict_in_tptp() {
    need z3 eprover
    keeps_verdict_in_tptp sat '(assert (forall ((x A)) (= x a))) (assert (distinct b d))'
    keeps_verdict_in_tptp unsat '(assert (forall ((x A)) (= x a))) (assert (distinct (f a) (f c)))'
    keeps_verdict_in_tptp unsat '(assert (forall ((x A) (y B)) false))'
    keeps_verdict_in_tptp unsat '(assert (distinct (ite p a c) a c))'
    keeps_verdict_in_tptp sat '(assert (distinct (ite p a c) a))'
    keeps_verdict_in_tptp unsat '(assert (distinct (g p) (g q) (g (and p q))))'
    keeps_verdict_in_tptp sat '(assert (distinct (g p) (g true)))'
    keeps_verdict_in_tptp unsat '(assert (forall ((x Bool)) (ite x p (not p))))'
    keeps_verdict_in_tptp unsat '(assert (= p q (xor p q true) false))'
    keeps_verdict_in_tptp unsat '(assert (not (=> p q p)))'
    keeps_verdict_in_tptp unsat '(assert (or (! p :named n) q)) (assert (distinct n p))'
    keeps_verdict_in_tptp unsat '(define-fun h ((x A)) B (ite (= x a) b d))
        (assert (distinct b d)) (assert (= (h a) (h c))) (assert (distinct a c))'
}

test_a_script_with_several_questions_is_refused() {
    refuses 'takes formulas back with pop' lgg convert --to tptp \
        <<<'(push 1) (assert false) (pop 1) (check-sat)'
    refuses 'goes on with assert after check-sat' lgg convert --to tptp \
        <<<'(check-sat) (assert false)'
}

# usage: doubled STEP START; STEP is applied 60 times to START, which it calls t
doubled() {
    echo "(let ((t $2))"
    for _ in {1..60}; do
        echo "(let ((t $1))"
    done
    echo "t $(printf ')%.0s' {0..60})"
}

test_shared_terms_are_defined_and_not_blown_up() {
    need z3 eprover
    keeps_verdict_in_tptp unsat "(assert (distinct p $(doubled '(or t t)' p)))"
    keeps_verdict_in_tptp sat "(assert (distinct q $(doubled '(or t t)' p)))"
    keeps_verdict_in_tptp unsat "(assert (forall ((x Bool)) $(doubled '(or t t)' x)))"
    for step in '(ite t p q)' '(= p t q)' '(distinct p t q)'; do
        lgg convert --to tptp <<<"(declare-const p Bool) (declare-const q Bool)
            (assert $(doubled "$step" p))" >out.p
        (($(wc -c <out.p) < 20000)) || fail "$step blew up"
    done
}

test_sorts_of_rules_are_kept_or_guarded() {
    need cvc5
    echo '(format MSTRS) (sort Bool) (sort N) (fun t Bool) (fun z (-> N Bool)) (rule (z x) t)' >in.ari
    succeeds lgg convert -o out.smt2 in.ari
    expect_file_has out.smt2 '(declare-fun z (N) Bool_1)'
    succeeds cvc5 --parse-only out.smt2
    succeeds lgg convert --to tptp in.ari
    expect_stdout 'fof(rule_1, axiom, ![X]: (is_N(X) => z(X) = t)).' \
        'fof(sort_2, axiom, ![X1]: (is_N(X1) => is_Bool(z(X1)))).' \
        'fof(sort_3, axiom, is_Bool(t)).'
}

test_answers_come_out_in_logic() {
    need eprover cvc5
    echo 'fof(a,axiom,p(f(a)) => q). fof(b,axiom,p(f(b)) => ~r).' >in.p
    succeeds lgg generalize -f in.p --to tptp
    expect_stdout 'fof(formula_1, axiom, ![X1,X2]: (p(f(X1)) => holds(X2))).'
    succeeds lgg generalize -f in.p --to smtlib
    expect_stdout_has '(forall ((X1 U) (X2 Bool)) (=> (p (f X1)) X2))'
    succeeds lgg generalize --to tptp 'f(a,0)' 'f(b,0)'
    expect_stdout "fof(formula_1, plain, ![X1]: term(f(X1,'0')))."
    echo '(declare-const n Int) (assert (and (< n 1) true)) (assert (and (< n 2) (= n n)))' >in.smt2
    succeeds lgg generalize -f in.smt2 --to tptp -o out.p
    succeeds eprover --cnf --silent out.p
}

test_awkward_names_stay_names() {
    need eprover cvc5 xmllint
    cat >in.terms <<'END'
'<a>'('&b', 'c|d', '"e"', 'f\'g', '(h)', 'ü', 'i j', 'k\\l', '$true', 'and', X) -> '0'
END
    for format in xtc ari smtlib tptp; do
        succeeds lgg convert --to "$format" -o "out.$format" in.terms
        succeeds lgg convert --to ari "out.$format"
        expect_equal "$(grep '^(fun ' "$STDOUT" | sort -u | wc -l)" 12
        expect_equal "$(grep -c '^(fun .* 11)\|^(fun .* (->\( U\)\{12\}))' "$STDOUT")" 1
    done
    succeeds eprover --cnf --silent out.tptp
    succeeds cvc5 --parse-only --lang smt2 out.smtlib
    succeeds xmllint --noout out.xtc
}
