# The public SMT-LIB scripts.

corpus=$LGG_SHARED/corpus/smtlib
# This one is among the higher-order scripts, but is first-order.
readable=("$corpus"/*.smt2 "$corpus"/dialect/*.smt2 "$corpus"/beyond/lambda-shadow-sem.smt2)

rewrite() {
    lgg convert --to smtlib "$@" 2>warnings
}

count() {
    grep -c "$@" || true
}

test_every_script_is_listed() {
    for file in "${readable[@]}"; do
        succeeds lgg list "$file"
        expect_equal "$(count '  % assert\b' "$STDOUT")" "$(count '^ *(assert\b' "$file")"
    done
}

test_rewriting_again_or_through_the_exchange_format_changes_nothing() {
    for file in "${readable[@]}"; do
        rewrite "$file" >direct
        rewrite direct | cmp - direct || fail "$file twice"
        for spelling in sexp xml; do
            lgg convert --to $spelling "$file" 2>warnings | rewrite | cmp - direct ||
                fail "$file through $spelling"
        done
    done
}

without_layout() {
    sed '/^;/d' "$1" | tr -d ' \t\n'
}

# The bound counts steps, not time.
verdicts() {
    z3 rlimit=100000 "$1" 2>&1 | grep -xE 'sat|unsat|unknown' || true
}

test_solvers_take_a_rewritten_script_as_they_take_the_original() {
    need cvc5 z3
    decided=0
    for file in "${readable[@]}"; do
        rewrite "$file" >written.smt2
        [[ $(without_layout written.smt2) != "$(without_layout "$file")" ]] || continue
        if ! cvc5 --parse-only written.smt2 >log 2>&1 && cvc5 --parse-only "$file" >log 2>&1; then
            fail "cvc5 refuses $file"
        fi
        before=$(verdicts "$file")
        [[ $before && $before != *unknown* ]] || continue
        expect_equal "$file $(verdicts written.smt2)" "$file $before"
        decided=$((decided + 1))
    done
    ((decided >= 10)) || fail "z3 decided only $decided"
}

test_old_escapes_are_read_with_a_warning() {
    succeeds lgg convert --to smtlib "$corpus"/dialect/bv-test00.smtv1.smt2
    expect_stdout_has '""Combined Unsigned'
    expect_stderr_has 'before version 2.5'
}

test_higher_order_scripts_are_refused_by_name_and_place() {
    refuses 'bags-map4.smt2:9:19: higher-order' lgg list "$corpus"/beyond/bags-map4.smt2
    refuses 'defs.smt2:6:21: higher-order' lgg list "$corpus"/beyond/ho-shadowing-defs.smt2
}

test_cvc5_accepts_the_answer_for_each_pair_of_neighbouring_assertions() {
    need cvc5
    pairs=0
    for file in "${readable[@]}"; do
        cvc5 --parse-only "$file" >log 2>&1 || continue
        mapfile -t numbers < <(lgg list "$file" 2>warnings | sed -n 's/^\([0-9]*\): .*  % assert.*/\1/p')
        for ((i = 1; i < ${#numbers[@]}; i++)); do
            for option in --verify --closest; do
                succeeds lgg generalize -f "$file" --pick "${numbers[i - 1]},${numbers[i]}" $option --to smtlib
                { cat "$STDOUT" && echo '(check-sat)'; } >asked.smt2
                succeeds cvc5 --rlimit 2000 asked.smt2
            done
            pairs=$((pairs + 1))
        done
    done
    ((pairs >= 90)) || fail "only $pairs pairs were tried"
}
