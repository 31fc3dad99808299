# Limits, and stopping early with what was found.

endless=(-n 0 --algorithm aunif -t 'absorb(f,e)' 'g(e,f(a,h(e)))' 'g(f(h(e),a),e)')

repeat() { yes "$1" | head -n "$2" | tr -d '\n' || true; }
nested() { echo "$(repeat 'h(' "$1")$2$(repeat ')' "$1")"; }

# Runs a command with little memory and time, as far as the build allows.
confined() {
    if sanitized; then timeout 60 "$@"; else (ulimit -v 400000 && timeout 60 "$@"); fi
}

# usage: exhausts MESSAGE COMMAND...
exhausts() {
    run "${@:2}"
    expect_status 3
    expect_stdout
    expect_stderr_has "$1"
}

test_a_million_levels() {
    { nested 1000000 a && nested 1000000 b; } >deep
    lgg generalize -f deep >solution
    nested 1000000 X1 | cmp - solution
}

test_long_chains_of_operators() {
    { repeat 'a + ' 200000 && echo a && repeat 'a -> ' 200000 && echo a; } >chains
    lgg convert --to term chains | cmp - chains
}

test_each_limit_names_its_option_and_yields_to_it() {
    nested 3 a >term
    refuses --max-depth lgg list term --max-depth 2
    refuses --max-input lgg list term --max-input 10
    refuses --max-input lgg list - --max-input 1K < <(seq 1000)
    refuses --max-expanded lgg list term --max-expanded 3
    succeeds lgg list term --max-depth 3 --max-input 11 --max-expanded 4
    succeeds lgg list term --max-depth 0 --max-input 0 --max-expanded 0 --max-memory 0
}

test_a_doubling_let_chain_is_refused_quickly() {
    {
        echo '(declare-fun f (Bool Bool) Bool) (declare-const x0 Bool) (assert'
        for i in {1..60}; do echo "(let ((x$i (f x$((i - 1)) x$((i - 1)))))"; done
        echo "x60 $(repeat ')' 61)"
    } >chain.smt2
    refuses --max-expanded confined lgg convert chain.smt2 --to term
    refuses --max-expanded confined lgg generalize -f chain.smt2 --pick 1,1 --to term
    refuses --max-expanded confined lgg generalize -f chain.smt2 --pick 1,1 --to json
    refuses --max-expanded confined lgg generalize -f chain.smt2 --pick 1,1 --linear
    succeeds confined lgg generalize -f chain.smt2 --pick 1,1 -t 'assoc(f)'
    refuses 'written out' confined lgg match -f chain.smt2 --pick 1,1 -t 'assoc(f)'
    succeeds confined lgg convert chain.smt2 --to smtlib
}

test_a_doubling_entity_chain_is_refused_quickly() {
    {
        echo '<?xml version="1.0"?><!DOCTYPE problem [<!ENTITY e0 "a">'
        for i in {1..60}; do echo "<!ENTITY e$i \"&e$((i - 1));&e$((i - 1));\">"; done
        echo ']><problem type="termination"><trs><rules><rule><lhs><var>&e60;</var></lhs>'
    } >chain.xml
    refuses entit confined lgg list chain.xml
}

test_little_memory_is_a_refusal_and_not_an_abort() {
    if sanitized; then skip "a sanitizer's build cannot run under ulimit -v"; fi
    seq -f 'f(c%.0f)' 1000000 >many
    exhausts --max-memory bash -c 'ulimit -v 100000; lgg generalize -f many'
    exhausts memory bash -c 'ulimit -v 100000; lgg generalize -f many --max-memory 0'
}

test_a_timeout_keeps_what_was_found() {
    run lgg generalize "${endless[@]}" --timeout 0.2
    expect_status 3
    expect_stderr_has "out of time (--timeout); infinitely many solutions, only $(wc -l <"$STDOUT") shown"
    test -s "$STDOUT"
}

test_a_timeout_leaves_time_to_write_a_document() {
    run lgg generalize "${endless[@]}" --timeout 0.2 --to tptp
    expect_status 3
    expect_stderr_has "only $(grep -c '^fof(formula' "$STDOUT") shown"
}

test_the_memory_bound_keeps_what_was_found() {
    run lgg generalize "${endless[@]}" --max-memory 1M --timeout 60
    expect_status 3
    expect_stderr_has "(--max-memory); infinitely many solutions, only $(wc -l <"$STDOUT") shown"
    test -s "$STDOUT"
}

test_very_many_items_and_laws() {
    seq -f 'cnf(n%.0f, axiom, p(a)).' 50000 >many.p
    succeeds confined lgg generalize -f many.p --pick "$(seq -s , -f 'n%.0f' 40000 50000)"
    expect_stdout 'p(a)'
    succeeds confined lgg generalize $(seq -f '-tac(f%.0f)' 5000) 'f1(a,b)' 'f1(c,a)'
    expect_stdout 'f1(a,X1)'
    expect_equal "$(grep -c 'governs no symbol' "$STDERR")" 5
    succeeds confined lgg generalize $(seq -f '-tabsorb-left(f,e%.0f)' 200) 'f(e200,a)' e200 -n 1
    expect_stdout e200
}
