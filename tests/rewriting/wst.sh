# Reading and writing WST.

# usage: rewrites TEXT LINE...
rewrites() {
    succeeds lgg convert --from wst --to wst <<<"$1"
    expect_stdout "${@:2}"
}

# usage: rejects MESSAGE TEXT
rejects() {
    refuses "$1" lgg convert --from wst --to wst <<<"$2"
}

product() {
    lines '(VAR x y)' '(THEORY (AC plus))' '(RULES' '  times(x, 0) -> 0' \
        '  plus(x, s(y)) -> s(plus(x, y))' ')' >product.trs
}

test_a_system_is_listed_with_its_laws() {
    product
    succeeds lgg list - <product.trs
    expect_stdout '1: times(x,0) -> 0' '2: plus(x,s(y)) -> s(plus(x,y))' \
        'theory: assoc(plus)  % declared' 'theory: comm(plus)  % declared' \
        'theory: absorb-right(times,0)  % detected in item 1'
}

test_terms_and_answers_are_in_wst() {
    product
    succeeds lgg generalize -f product.trs 0 'times(s(x), y)'
    expect_stdout 'times(s(x),X1)'
    succeeds lgg generalize -f product.trs 'plus(x,plus(y,0)) -> x' 'plus(0,plus(y,x)) -> y'
    expect_stdout_has ')) -> X1'
    succeeds lgg match -f product.trs 's(N)' 's(0())'
    expect_stdout '{N := 0}'
    refuses "'s' has arity 1" lgg generalize -f product.trs 's(x,y)' x
}

test_only_var_makes_a_variable() {
    rewrites '(RULES X(z)->Q(x,Z) *(z,z()) -> <=(z,|(z))) (VAR z)' \
        '(VAR z)' '(RULES' '  X(z) -> Q(x,Z)' '  *(z,z) -> <=(z,bar(z))' ')'
}

test_every_section_is_kept() {
    rewrites '(from "a) book") (GOAL COMPLEXITY) (STARTTERM CONSTRUCTOR-BASED) (STRATEGY INNERMOST)
        (VAR x y) (THEORY (A f) (EQUATIONS g(x,y) == g(y,x) h(h(x))==x)) (RULES a ->= b)
        (EQUATIONS a == b) (COMMENT see (1))' \
        '(GOAL COMPLEXITY)' '(STARTTERM CONSTRUCTOR-BASED)' '(VAR x)' '(THEORY (A f) (C g))' \
        '(THEORY (EQUATIONS' '  h(h(x)) == x' '))' '(STRATEGY INNERMOST)' '(RULES' '  a ->= b' ')' \
        '(EQUATIONS' '  a == b' ')' '(COMMENT from "a) book")' '(COMMENT see (1))'
    expect_stderr
}

test_conditions_in_both_spellings() {
    rewrites '(VAR x) (RULES f(x) -> x | x -><- a, a -><- x a -> a)' \
        '(CONDITIONTYPE JOIN)' '(VAR x)' '(RULES' '  f(x) -> x | x == a, a == x' '  a -> a' ')'
    succeeds lgg convert --to ari <<<'(CONDITIONTYPE SEMI-EQUATIONAL) (VAR x) (RULES a -> x | x==a)'
    expect_stdout '(format CTRS semi-equational)' '(fun a 0)' '(rule a x (= x a))'
    rejects 'join conditions beside oriented ones' '(RULES a -> a | a -> a, a -><- a)'
}

test_replacement_maps_signatures_and_queries() {
    succeeds lgg convert --to ari "$LGG_SRCDIR/tests/fuzz/inputs/wst/conditional.trs"
    expect_stdout '(format CSCTRS oriented :problem infeasibility)' '(fun f 2 :replacement-map (1 2))' \
        '(fun a 0 :replacement-map ())' '(fun unused 1)' '(rule (f x a) x (= x a) (= a (f x x)))' \
        '(infeasible? (= x a))'
}

test_words_are_unary_terms() {
    rewrites '(RULES a b -> c , c ->= )' '(VAR x)' '(RULES' '  a(b(x)) -> c(x)' '  c(x) ->= x' ')'
    rewrites '(RULES a -> b b -> c)' '(VAR)' '(RULES' '  a -> b' '  b -> c' ')'
}

test_a_sign_may_be_infix() {
    rewrites $'(VAR x y) (RULES 0 + x -> x\n s(x) + y -> s(x + (y * y))\n + (x, x) -> x # -> x)' \
        '(VAR x y)' '(RULES' '  +(0,x) -> x' '  +(s(x),y) -> s(+(x,*(y,y)))' '  +(x,x) -> x' \
        '  # -> x' ')'
    rejects "'*' after '+' needs parentheses" '(VAR x) (RULES x + x * x -> x)'
}

test_two_systems_keep_their_laws_apart() {
    lines '(PROBLEM COMMUTATION) (VAR x) (RULES f(e,x) -> e) (RULES g(e) -> a g(f(a,b)) -> a)' >two.trs
    succeeds lgg generalize -f two.trs --pick 2,3
    expect_stdout 'g(X1) -> a'
}

test_doubts_are_warned_of() {
    succeeds lgg list --from wst - <<<'(RULES f(a) -> f(a,a)) (RULE a -> b)'
    expect_stderr_has "1:16: 'f' had another number of arguments"
    expect_stderr_has '1:25: the section RULE is unknown'
}

test_higher_order_systems_are_refused_by_name() {
    rejects '1:16: higher-order rewriting is not supported' '(VAR F) (RULES F(a) -> a)'
    rejects 'higher-order rewriting is not supported' '(FUN f : o -> o) (RULES f -> f)'
    rejects 'higher-order rewriting is not supported' '(VAR x : o) (RULES x -> x)'
    rejects 'many-sorted systems' '(SIG (f A -> A)) (RULES f(x) -> x)'
}

test_faults_have_a_place() {
    rejects "1:20: expected ',' or ')', not 'x'" '(VAR x) (RULES f(x x) -> x)'
    rejects "expected '->', not ')'" '(VAR x) (RULES f(x))'
    rejects "expected a term, not ')'" '(VAR x) (RULES f(x) -> )'
    rejects '1:10: this section is never closed' '(VAR x) (RULES f(x) -> x'
    rejects "1:23: expected '(', which begins a section" '(VAR x) (RULES x -> x)) (RULES)'
    rejects 'expected a section (RULES ...)' '(VAR x)'
    rejects 'expected A, C, AC or EQUATIONS' '(THEORY (ACU f)) (RULES)'
    rejects 'needs a function of arity 2' '(THEORY (AC f)) (RULES f(a) -> a)'
    rejects 'does not fit' '(STRATEGY CONTEXTSENSITIVE (f 2)) (RULES f(a) -> a)'
    rejects 'expected INNERMOST' '(STRATEGY LAZY) (RULES)'
}

test_names_that_wst_cannot_spell_are_changed() {
    succeeds lgg convert --to wst <<<'(format TRS) (fun a,b 0) (fun VAR 1) (rule (VAR x->y) a,b)'
    expect_stderr_has renamed
    cp "$STDOUT" renamed.trs
    succeeds lgg list renamed.trs
    expect_stdout '1: VAR_1(x_minus_gt_y) -> a_comma_b' 'theory: none'
}

test_a_million_levels_are_read_and_written() {
    awk 'BEGIN { printf "(VAR x)\n(RULES\n  "
        for (i = 0; i < 1000000; i++) printf "s("; printf "x"
        for (i = 0; i < 1000000; i++) printf ")"; print " -> x\n)" }' >deep.trs
    lgg convert --to wst deep.trs | cmp - deep.trs
    refuses 'raise --max-depth' lgg convert --max-depth 1000 --to wst deep.trs
}
