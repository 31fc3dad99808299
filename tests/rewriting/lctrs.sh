# Logically constrained systems in ARI.

head='(format LCTRS) (theory Ints) (fun f (-> Int Int Int))'

# usage: rewrites RULE [WRITTEN]
rewrites() {
    succeeds lgg convert --to ari <<<"$head $1"
    expect_equal "$(tail -n 1 "$STDOUT")" "${2-$1}"
}

# usage: rejects MESSAGE FORMS
rejects() {
    refuses "$1" lgg convert --to ari <<<"$head $2"
}

test_every_form_survives_the_trip() {
    local file=$LGG_SRCDIR/tests/fuzz/inputs/ari/constrained.ari
    for spelling in ari sexp xml; do
        lgg convert --to "$spelling" "$file" | lgg convert --to ari | cmp - "$file"
    done
}

test_guards_are_generalized_modulo_the_theory() {
    lines "$head" '(rule (f x y) (f (+ x 1) y) :guard (and (> x 0) (= y 2)))' \
        '(rule (f x y) (f (+ 3 x) y) :guard (and (= 2 y) (> x 0)))' '(rule (f x y) x)' >loop.ari
    succeeds lgg generalize --closest -f loop.ari --pick 1,2
    expect_stdout '(rule (f x y) (f (+ x X1) y) :guard (and (> x 0) (= y 2)))'
    expect_stderr_lacks warning
    succeeds lgg generalize -f loop.ari --pick 1,3 --to ari
    expect_stdout '(format LCTRS)' '(theory Ints)' '(fun f (-> Int Int Int))' \
        '(rule (f x y) X1 :guard X2 :var ((X2 Bool)))'
    succeeds lgg list loop.ari
    expect_stdout_has '3: (rule (f x y) x)'
}

test_terms_on_the_command_line_are_in_ari() {
    lines "$head" >f.ari
    succeeds lgg generalize -f f.ari '(f (* 0 x) -1)' '(f 0 2)'
    expect_stdout '(f 0 X1)'
}

test_a_bound_variable_is_never_captured() {
    lines "$head" '(rule (f x y) x :guard (exists ((u Int)) (> u x)))' \
        '(rule (f x y) x :guard (exists ((v Int)) (> v y)))' >bound.ari
    succeeds lgg generalize -f bound.ari
    expect_stdout '(rule (f x y) x :guard (exists ((u Int)) (> u X1)))'
}

test_sorts_are_inferred() {
    rewrites '(rule (f x y) z :guard (= a b))'
    rewrites '(rule (f x y) z :guard (and (= a b) (not a)))' \
        '(rule (f x y) z :guard (and (= a b) (not a)) :var ((a Bool) (b Bool)))'
    rewrites '(rule (f x y) z :var ((a Bool)) :guard (= a b))' \
        '(rule (f x y) z :guard (= a b) :var ((x Int) (y Int) (z Int) (a Bool) (b Bool)))'
    rejects "expected the sort Bool, but 'x' has the sort Int" '(rule (f x y) x :guard (not x))'
    rejects "expected the sort Int, but 'true' has the sort Bool" '(rule (f x y) true)'
    rejects "expected a number, but '1' has the sort Bool" '(rule (f x y) x :guard 1)'
    rejects "'+' does not take the sort Bool" '(rule (f x y) x :guard (+ a b))'
    refuses "cannot tell the sort of 'a'" lgg list - <<<'(format LCTRS) (theory Core) (rule a b)'
}

test_a_name_of_the_theory_may_be_declared_or_a_variable() {
    rewrites '(fun div (-> Bool Int)) (rule (div true) (mod abs |1|))' '(rule (div true) (mod abs |1|))'
}

test_faults_have_a_place() {
    rejects "1:70: 'g' is neither declared with fun nor a symbol of a theory" '(rule (f x y) (g x))'
    rejects "'not' cannot take 2 arguments" '(rule (f x y) x :guard (not a b))'
    rejects "'f' has arity 2" '(rule (f x) x)'
    rejects "'exists' takes one formula" '(rule (f x y) x :guard (exists ((u Int))))'
    rejects 'does not fit the width' '(rule (f x y) x :guard (= ((_ extract 4 0) #xf) b))'
    rejects 'the theory Strings is not supported' '(theory Strings)'
    rejects 'expected a declared function' '(entrypoint g)'
    rejects 'higher-order rewriting is not supported' '(fun map (-> (-> Int Int) Int))'
    refuses "expected 'theory'" lgg list - <<<'(format LCTRS) (fun a Int)'
}

test_other_rewriting_formats_cannot_hold_it() {
    for format in xtc wst maude; do
        refuses 'a logically constrained system' lgg convert --to "$format" <<<"$head"
    done
}

test_deep_guards_are_read_and_written() {
    awk 'BEGIN { printf "(format LCTRS)\n(theory Ints)\n(rule 0 0 :guard "
        for (i = 0; i < 200000; i++) printf "(not "; printf "true"
        for (i = 0; i < 200000; i++) printf ")"; print ")" }' >deep.ari
    lgg convert --to ari deep.ari | cmp - deep.ari
    refuses 'raise --max-depth' lgg convert --max-depth 1000 --to ari deep.ari
}
