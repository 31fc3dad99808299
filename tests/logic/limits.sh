# Reading and writing logic keep to the memory limit, and their cost grows as the input does.

# usage: each N FORMAT; prints FORMAT N times, with its number in place of each @
each() {
    awk -v n="$1" -v format="$2" 'BEGIN { for (i = 1; i <= n; i++) { line = format; gsub(/@/, i, line); print line } }'
}

test_a_let_that_explodes_stops_at_the_memory_limit() {
    {
        echo 'tff(a, axiom, $let(f: $i > $i, f(X) := g(X),'
        each 60 '$let(f: $i > $i, f(X) := f(f(X)),'
        echo "p(f(a)) $(each 62 ')')."
    } >tower.p
    run lgg list --max-memory 50M tower.p
    expect_status 3
    expect_stderr_has --max-memory
}

# With a quadratic cost, each of these would take minutes.
test_one_name_at_very_many_sorts() {
    each 30000 '(declare-sort S@ 0) (declare-fun f (S@) S@) (assert (forall ((x S@)) (= (f x) x)))' >sorts.smt2
    succeeds timeout 60 lgg convert -o out.p sorts.smt2
    { echo 'tff(p,type,p: !>[A: $tType]: (A > $o)).' &&
        each 30000 'tff(s,type,s@: $tType). tff(a,axiom,![X: s@]: p(s@,X)).'; } >types.p
    succeeds timeout 60 lgg convert -o out.smt2 types.p
}
