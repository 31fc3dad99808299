# --closest, as its user sees it.

SEMIRING='semiring(+,*,0,1)'

closest() {
    succeeds lgg generalize --closest "$@"
}

# usage: repeat COUNT FORMAT. Joins the format's lines for 1 to COUNT with commas.
repeat() {
    awk -v count="$1" -v format="$2" \
        'BEGIN { for (i = 1; i <= count; i++) printf (i > 1 ? "," : "") format, i, i * 7 % count + 1 }'
}

test_a_name_that_recurs_is_one_variable() {
    closest -t "$SEMIRING" 'a*a + 2*a*b + b*b' 'x*x + 2*x*y + y*y'
    expect_stdout 'X1 * X1 + 2 * X1 * X2 + X2 * X2'
    expect_stderr 'lgg: the closest solution, at distance 4; optimal'
}

test_an_erased_position_repeats_a_variable() {
    closest -s -t "$SEMIRING" 'a*x*x + b*x + c' 'd*y*y + e'
    expect_stdout 'X1 * X2 * X2 + X3 * X2 + X4' \
        '  1: {X1 := a, X2 := x, X3 := b, X4 := c}' \
        '  2: {X1 := d, X2 := y, X3 := 0, X4 := e}'
}

test_an_erased_variable_takes_the_lightest_value() {
    closest -s -t 'absorb-left(f,e),unit(p,u)' 'k(f(a,g(b,b,b)),f(a,g(b,b,b)),f(a,c))' \
        'k(f(d,g(c,c,c)),e,e)' 'k(e,e,e)'
    expect_stdout_has ':= u'
}

test_operands_follow_the_first_input_that_shows_them() {
    closest -t 'ac(+)' 'c + f(a) + b' 'b + c + f(d)'
    expect_stdout 'c + f(X1) + b'
    closest -t "$SEMIRING" 'x + 5' '3*x + 2'
    expect_stdout 'X1 * x + X2'
}

test_operands_without_partners_share_one_variable() {
    closest -t 'monoid(s,nil)' 's(a,b)' 's(a,c,d,e,b)'
    expect_stdout 's(a,X1,b)'
    closest -s -t 'ac(f)' 'f(a,b,c,d)' 'f(a,e)'
    expect_stdout 'f(a,X1)' '  1: {X1 := f(b,c,d)}' '  2: {X1 := e}'
}

test_a_run_of_operands_may_be_a_variable_that_recurs() {
    closest -t 'ac(+)' 'k(a + b, a + b + c)' 'k(x, x + c)'
    expect_stdout 'k(X1,X1 + c)'
}

test_linear_repeats_no_variable() {
    closest --linear -t 'ac(+)' 'f(a) + g(a)' 'g(b) + f(b)'
    expect_stdout 'f(X1) + g(X2)'
    expect_stderr 'lgg: the closest solution, at distance 4; optimal'
}

test_a_variable_may_be_shared_by_rows_that_are_erased_in_different_inputs() {
    closest -t 'absorb-left(f,e)' 'k(f(a,g(b,b)),f(a,g(b,b)))' 'k(f(a,c),e)' 'k(e,f(a,d))'
    expect_stdout 'k(f(X1,X2),f(X3,X2))'
}

test_a_renamed_graph_is_recovered() {
    local left=() right=() i
    for ((i = 1; i <= 60; i++)); do
        left+=("e(a$((i * i % 31)),a$((i * 7 % 29)))")
        right=("e(b$((i * i % 31 * 3 % 31)),b$((i * 7 % 29 * 3 % 31)))" "${right[@]}")
    done
    closest -t 'ac(and)' "and($(IFS=,; echo "${left[*]}"))" "and($(IFS=,; echo "${right[*]}"))"
    expect_stderr 'lgg: the closest solution, at distance 58; optimal'
}

test_many_inputs_are_merged() {
    awk 'BEGIN { for (i = 0; i < 100; i++) printf "f(g(a%d,k),h(a%d)%s)\n", i, i, i % 3 ? ",j" : "" }' >items
    closest -t 'acu(f,u)' -f items
    expect_stdout 'f(g(X1,k),h(X1),X2)'
}

test_long_lists_are_divided_without_losing_what_is_equal() {
    printf 'f(x,%s)\nf(%s,y)\n' "$(repeat 3000 'g(c%d,c%d)')" "$(repeat 3000 'g(c%d,c%d)')" >items
    closest -t 'monoid(f,u)' -f items
    expect_stderr_has 'at distance 4'
    closest -t 'ac(f)' -f items
    expect_stderr 'lgg: the closest solution, at distance 2; optimal'
}

test_deep_terms_need_no_stack() {
    awk 'BEGIN { for (s = 0; s < 2; s++) { for (i = 0; i < 50000; i++) printf "f(c,"; printf s ? "a" : "b"
        for (i = 0; i < 50000; i++) printf ")"; print "" } }' >items
    closest -t 'comm(f)' -f items
    expect_stderr 'lgg: the closest solution, at distance 2; optimal'
}

test_an_unproved_answer_says_so_and_repeats_exactly() {
    printf 'f(%s)\nf(%s)\n' "$(repeat 20 'g(a%d,a%d)')" "$(repeat 23 'g(b%d,b%d)')" >items
    closest -t 'ac(f)' -f items
    expect_stderr_has 'not known to be optimal (--effort)'
    cp "$STDOUT" first
    closest -t 'ac(f)' -f items
    cmp first "$STDOUT"
}

test_more_effort_finds_a_proof() {
    local inputs=('f(a,a,b,c,d,g(a),g(b))' 'f(x,y,y,z,g(y),g(w))')
    closest -t 'acu(f,u)' "${inputs[@]}"
    expect_stderr_has 'not known to be optimal'
    closest --effort 0 -t 'acu(f,u)' "${inputs[@]}"
    expect_stderr_has '; optimal'
}

test_a_limit_still_gives_an_answer() {
    printf 'f(%s)\nf(%s)\n' "$(repeat 900 'g(a%d,a%d)')" "$(repeat 901 'g(b%d,b%d)')" >items
    run lgg generalize --closest --effort 0 --timeout 0.3 -t 'ac(f)' -f items
    expect_status 3
    expect_stdout_has 'f(g(X1,'
    run lgg generalize --closest --max-memory 8M -t 'ac(f)' -f items
    expect_status 3
    expect_stdout_has 'f(g(X1,'
}

test_shared_terms_beyond_any_weight_are_still_compared() {
    local side name i
    {
        echo '(declare-const a Int) (declare-const b Int) (declare-const c Int)'
        for name in a b; do
            side="(assert (let ((t (+ $name 1)))"
            for ((i = 0; i < 70; i++)); do side+=' (let ((t (- t t)))'; done
            side+=' (= t c)'
            for ((i = 0; i < 72; i++)); do side+=')'; done
            echo "$side"
        done
    } >doubling.smt2
    closest -f doubling.smt2 --to smtlib
    expect_stdout_has '(+ X1 1)'
    expect_stderr_has 'at distance 2'
}
