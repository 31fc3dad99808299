# Typed TPTP: generalization, and arithmetic to and from SMT-LIB.

# shellcheck source=../support/provers.sh
. "$LGG_SRCDIR/tests/support/provers.sh"

write_problem() {
    cat >typed.p <<'END'
tff(n_type, type, n: $tType).
tff(unused_type, type, unused: $tType).
tff(z_type, type, z: n).
tff(mul_type, type, mul: (n * n) > n).
tff(size_type, type, size: n > $int).
tff(zero, axiom, ![X: n]: mul(X,z) = z).
tff(first, axiom, $less($sum(size(z), 1), 2) & z = z).
tff(second, axiom, $less($sum(1, size(z)), 3) & $is_int(0.5)).
END
}

test_declarations_have_no_numbers_and_axioms_give_laws() {
    write_problem
    succeeds lgg list typed.p
    expect_stdout_has '1: ![X: n]: mul(X,z) = z  % axiom zero'
    expect_stdout_has 'absorb-right(mul,z)  % detected in item 1'
    succeeds lgg generalize -f typed.p 'size(z)' 'size(mul(Y,z))'
    expect_stdout 'size(z)'
    refuses '<argument 2>:1:1: size needs the type n' lgg generalize -f typed.p z 'size(1)'
}

test_sums_and_products_have_their_laws_at_each_type() {
    write_problem
    succeeds lgg generalize -f typed.p '$sum($sum(0.5,1.0),2.0)' '$sum(2.0,$sum(1.00,0.5))'
    expect_stdout_lacks X1
    succeeds lgg generalize -f typed.p '$product(1/2,0/3)' 0/1
    expect_stdout 0/1
    succeeds lgg generalize -f typed.p '$less(1,2)' '$less(1.0,2.0)'
    expect_stdout X1
    succeeds lgg generalize -f typed.p '$difference(1,2)' '$difference(2,1)'
    expect_stdout '$difference(X1,X2)'
}

test_an_answer_declares_what_it_uses() {
    write_problem
    succeeds lgg generalize -f typed.p --pick first,second --no-detect --to tptp
    sed -E 's/^tff\([^,]*, //' "$STDOUT" >answer
    expect_file answer 'axiom, ![X1: $int,X2: $int,X3: $int,X4: $o]: ($less($sum(X1,X2),X3) & X4)).'
    succeeds lgg generalize -f typed.p --to tptp -o term.p 'mul(mul(A,B),A)' 'mul(mul(B,B),B)'
    expect_file_has term.p 'term: n > $o'
    need eprover
    succeeds eprover --cnf --silent term.p
}

test_types_reach_earlier_formulas_from_an_included_file() {
    echo 'tff(c,type,c: $int). tff(a,axiom,$less(c,1)). tff(b,axiom,$false).' >typed.ax
    succeeds lgg convert --to tptp <<<"cnf(own,axiom,p(X)). include('typed.ax',[a])."
    expect_stdout 'tff(c, type, c: $int).' 'tff(type_2, type, p: $i > $o).' \
        'tff(own, axiom, ![X]: p(X)).' 'tff(a, axiom, $less(c,1)).'
}

test_polymorphic_formulas_are_compared_up_to_their_type_variables() {
    cat >lists.p <<'END'
tff(list, type, list: $tType > $tType).
tff(nil, type, nil: !>[A: $tType]: list(A)).
tff(cons, type, cons: !>[A: $tType]: ((A * list(A)) > list(A))).
tff(a, axiom, ![A: $tType, X: A, L: list(A)]: cons(A,X,L) != nil(A)).
tff(b, axiom, ![B: $tType, Y: B, M: list(B)]: cons(B,Y,M) != M).
END
    succeeds lgg generalize -f lists.p --no-detect --to tptp -o answer.p
    expect_file_has answer.p '![Type1: $tType,X: Type1,L: list(Type1),X1: list(Type1)]: cons(Type1,X,L) != X1'
    succeeds lgg list answer.p
}

test_the_exchange_format_keeps_types() {
    for file in "$LGG_SRCDIR"/tests/fuzz/inputs/tptp/{typed,polymorphic}.p; do
        lgg convert --to tptp "$file" >direct
        for spelling in sexp xml; do
            lgg convert --to $spelling "$file" | lgg convert --to tptp | diff - direct
        done
    done
}

test_a_let_that_doubles_stays_shared() {
    {
        echo 'tff(a, axiom, $let(t: $o, t := p,'
        printf '$let(t: $o, t := (t & t), %.0s' {1..60}
        echo "t $(printf ')%.0s' {0..61})."
    } >doubling.p
    succeeds lgg convert --to sexp doubling.p
    (($(wc -c <"$STDOUT") < 10000)) || fail 'it blew up'
    refuses --max-expanded lgg convert --to tptp doubling.p
}

# usage: verdict_in_smtlib FORMULA; unsat means that it is a theorem
verdict_in_smtlib() {
    lgg convert -o out.smt2 2>warnings <<<"tff(r, type, r: \$rat). tff(goal, conjecture, $1)."
    cvc5 --parse-only out.smt2
    z3_verdict out.smt2
}

test_each_operation_has_its_value_in_smtlib() {
    need z3 cvc5
    facts='$true'
    while read -r operation results; do
        read -ra result <<<"$results"
        i=0
        for operands in 7,2 -7,2 7,-2 -7,-2; do
            facts+=" & \$$operation($operands) = ${result[i]}"
            facts+=" & \$$operation(${operands/,/.0,}.0) = ${result[i]}.0"
            facts+=" & \$$operation(${operands/,//1,}/1) = ${result[i]}/1"
            i=$((i + 1))
        done
    done <<'END'
sum 9 -5 5 -9
difference 5 -9 9 -5
product 14 -14 -14 14
quotient_e 3 -4 -3 4
quotient_t 3 -3 -3 3
quotient_f 3 -4 -4 3
remainder_e 1 1 1 1
remainder_t 1 -1 1 -1
remainder_f 1 1 -1 -1
END
    while read -r operation results; do
        read -ra result <<<"$results"
        i=0
        for operand in 2.5 -2.5 3.5 -1.25 2.0; do
            facts+=" & \$$operation($operand) = ${result[i]}"
            i=$((i + 1))
        done
    done <<'END'
floor 2.0 -3.0 3.0 -2.0 2.0
ceiling 3.0 -2.0 4.0 -1.0 2.0
truncate 2.0 -2.0 3.0 -1.0 2.0
round 2.0 -2.0 4.0 -1.0 2.0
to_int 2 -3 3 -2 2
to_rat 5/2 -5/2 7/2 -5/4 2/1
uminus -2.5 2.5 -3.5 1.25 -2.0
abs 2.5 2.5 3.5 1.25 2.0
END
    facts+=' & $quotient(1,2) = 1/2 & $quotient(1.0,4.0) = 25e-2 & $to_real(1/2) = 0.5 & $floor(3) = 3
        & $is_int(4/2) & ~$is_int(0.5) & $is_rat(0.5) & $less(1,2) & ~$less(1,1) & $lesseq(1,1)
        & $greater(1e30,1e29) & $greatereq(1e-30,1e-31) & ~$greatereq(1,2)'
    expect_equal "$(verdict_in_smtlib "$facts")" unsat
    expect_equal "$(verdict_in_smtlib "$facts & \$round(2.5) = 3.0")" sat
}

test_what_tptp_leaves_open_stays_open() {
    need z3 cvc5
    expect_equal "$(verdict_in_smtlib '$quotient_t(1,0) = $quotient_e(1,0)')" sat
    expect_equal "$(verdict_in_smtlib '$remainder_f(1,0) = 1')" sat
    expect_equal "$(verdict_in_smtlib '$quotient_t(1,0) = $quotient_t(1,0)')" unsat
}

test_rationals_are_not_all_the_reals() {
    need z3 cvc5
    expect_equal "$(verdict_in_smtlib '?[X: $real]: $product(X,X) = 2.0')" unsat
    [[ $(verdict_in_smtlib '?[X: $rat]: $product(X,X) = 2/1') != unsat ]] || fail 'a rational root of 2'
    expect_equal "$(verdict_in_smtlib '?[X: $rat]: $sum(X,X) = 1/1')" unsat
    expect_equal "$(verdict_in_smtlib '$is_rat($to_real(r))')" unsat
}

test_a_script_with_arithmetic_becomes_typed() {
    succeeds lgg convert --to tptp <<<'(declare-sort U 0) (declare-fun f (U Int) Real) (declare-const u U)
        (assert (! (forall ((i Int)) (<= (- 1) (f u (div i 2)) i)) :named bound))'
    expect_stdout 'tff(type_1, type, u_type1: $tType).' 'tff(type_2, type, u: u_type1).' \
        'tff(type_3, type, f: (u_type1 * $int) > $real).' \
        'tff(bound, axiom, ![I: $int]: ($lesseq(-1.0,f(u,$quotient_e(I,2))) & $lesseq(f(u,$quotient_e(I,2)),$to_real(I)))).'
}

test_arithmetic_keeps_its_verdict_there_and_back() {
    need z3 cvc5 eprover
    while read -r verdict formula; do
        echo "(declare-const x Int) (declare-const r Real) (declare-fun g (Bool) Int)
              (assert $formula) (check-sat)" >in.smt2
        succeeds lgg convert -o out.p in.smt2
        succeeds cvc5 --parse-only --lang tptp out.p
        e_reads out.p
        succeeds lgg convert -o back.smt2 out.p
        expect_equal "$(z3_verdict back.smt2) $formula" "$verdict $formula"
    done <<'END'
unsat (< 0 x 1)
sat (< 0 r 1)
unsat (distinct x (+ (* (- 3) (div x (- 3))) (mod x (- 3))))
unsat (< (abs x) 0)
sat (and (< x 0) (= (abs x) 2))
unsat (and ((_ divisible 2) x) (= x 3))
unsat (> (to_int r) r)
sat (and (is_int (/ r 2)) (>= r 1.5))
unsat (distinct (ite (<= x 1) 1 x) (- (- x) (- 0 x 1) 0) x)
unsat (distinct (g (< x 1)) (g (<= x 0)))
END
}

test_an_answer_with_arithmetic_is_typed() {
    echo '(declare-const x Int) (declare-const p Bool)
          (assert (=> (<= (ite p x 1) 2) p)) (assert (=> (<= (ite p x 1) 3) (not p)))' >in.smt2
    succeeds lgg generalize -f in.smt2 --to tptp
    expect_stdout_has '![X1: $int,X2: $o]: ($lesseq($ite(p,x,1),X1) => X2)'
    echo '(declare-const s String) (assert (<= (str.len s) 1)) (assert (<= (str.len s) 2))' >strings.smt2
    succeeds lgg generalize -f strings.smt2 --to tptp
    expect_stdout_has "'<='('str.len'(s),X1)"
}

test_a_declaration_after_a_use_at_another_arity_is_refused() {
    lines 'cnf(1, axiom, p(f(a))).' 'tff(f, type, f: ($int * $int) > $int).' >late.p
    refuses "late.p:2:14: 'f' already has another type" lgg convert --to tptp late.p
}

test_an_undeclared_function_takes_no_type() {
    lines 'tff(n, type, n: $tType).' 'tff(1, axiom, p(g(n))).' >undeclared.p
    refuses 'undeclared.p:2:17: g takes a type as argument 1' lgg convert --to tptp undeclared.p
}
