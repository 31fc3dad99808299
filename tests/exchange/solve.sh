# lgg solve: streams of problems in either spelling.

EASY='(problem (id easy) (terms a b))'
SOLVED='(solution (term ?x1) (substitution (?x1 a)) (substitution (?x1 b))) (count 1) (stopped done) (complete yes) (minimal yes))'
ANSWER="(answer (id easy) $SOLVED"
ENDLESS='(theory (absorb f e)) (terms (g e e a) (g e b e)) (limit 0)'

# The problem gets an error of this kind with this text, and the next one is answered.
expect_error() {
    local kind=$1 text=$2 problem=$3
    shift 3
    printf '%s\n' "$problem" "$EASY" >problems
    succeeds lgg solve "$@" problems
    expect_equal "$(sed 1d "$STDOUT")" "$ANSWER"
    expect_stdout_has "(kind $kind)"
    expect_stdout_has "$text"
}

expect_solution() {
    succeeds lgg solve <<<"(problem $1)"
    expect_stdout_has "(solution $2"
}

many_problems() {
    seq "$1" | sed 's/.*/(problem (id &) (theory (comm f)) (terms (f a&  b) (f b (g c&))))/; 0~7s/)$//'
}

test_fields_and_laws_come_in_any_order() {
    expect_solution '(terms (f a b b) (f b a)) (theory (idem f) (comm f) (assoc f))' '(term (f a b))'
}

test_an_id_keeps_its_quotes() {
    succeeds lgg solve <<<'(problem (id |p|) (terms a b)) (problem (id "q r") (terms a b))'
    expect_stdout "(answer (id |p|) $SOLVED" "(answer (id \"q r\") $SOLVED"
}

test_best_says_whether_it_is_the_optimum() {
    succeeds lgg solve <<<'(problem (theory (comm f)) (terms (f a b) (f c a)) (best yes))'
    expect_stdout_has '(optimal yes))'
}

test_an_empty_stream_gets_no_answer() {
    succeeds lgg solve <<<'; nothing'
    expect_file "$STDOUT"
}

test_bad_fields_are_errors() {
    expect_error syntax 'unknown field limits' '(problem (terms a b) (limits 3))'
    expect_error syntax 'limit is given twice' '(problem (terms a b) (limit 3) (limit 4))'
    expect_error syntax 'lacks the field terms' '(problem (id p))'
    expect_error syntax 'linear takes yes or no' '(problem (terms a b) (linear 1))'
    expect_error syntax 'below 2^64' '(problem (terms a b) (limit 18446744073709551616))'
    expect_error syntax 'a number of seconds' '(problem (terms a b) (timeout -1))'
    expect_error syntax 'cannot take arguments' '(problem (terms (?f a) b))'
    expect_error usage 'two or more terms' '(problem (terms a))'
    expect_error usage 'expected a problem' '(document)'
}

test_a_newer_version_is_an_error() {
    expect_error unsupported 'version 1 of the exchange format, not 2' '(problem (new) (version 2))'
    expect_error unsupported 'not 2' '(version 2)'
}

test_bad_laws_are_errors() {
    expect_error theory 'problems:1:18: ' '(problem (theory (magic f)) (terms a b))'
    expect_error theory 'problems:1:18: ' '(problem (theory (comm f)) (terms (f a) b))'
    expect_error theory 'associative' '(problem (theory (assoc f)) (terms (f a) b))'
}

test_two_arities_need_a_signature() {
    expect_error syntax 'f has 2 arguments here, but its arity is 1' '(problem (terms (f a) (f a b)))'
    expect_solution '(signature (op f (arity 1)) (op f (arity 2))) (terms (f (f a b)) (f (f a c)))' \
        '(term (f (f a ?x1)))'
}

test_broken_syntax_costs_one_answer() {
    expect_error syntax '(id p) (kind syntax) (message "problems:1:17: this ( is never closed")' \
        '(problem (id p) (terms a (f b)'
    expect_error syntax 'this | is never closed' '(problem (terms a |b))'
    expect_error syntax 'this \" is never closed' "(problem (terms a \"b\\"
    expect_error syntax 'bad escape' '(problem (terms a "\q"))'
    expect_error syntax 'quotes go around a whole name' '(problem (terms a b|c|))'
    expect_error syntax 'this ) closes nothing' ')))'
    expect_error syntax 'expected (problem ...), not hello' 'hello there'
    expect_error syntax 'must be quoted' $'(problem (terms a b\x01))'
}

test_a_place_counts_lines_and_characters_of_the_stream() {
    succeeds lgg solve <<<$'; one\n(problem (terms é b)) (problem (oops))\n(problem\n (oops))'
    expect_stdout_has '(line 2) (column 32))'
    expect_stdout_has '(line 4) (column 2))'
}

test_an_indented_symbol_may_be_called_problem() {
    expect_solution $'(terms\n  (problem a)\n  (problem b))' '(term (problem ?x1))'
}

test_sorts_are_checked() {
    local signature='(signature (sorts A B) (op a (profile A)) (op b (profile B)) (op f (profile A A)))'
    expect_error sort 'does not declare the symbol c' "(problem $signature (terms a c))"
    expect_error sort 'no declaration of f fits' "(problem $signature (terms a (f b)))"
    expect_error sort 'does not declare the sort C' '(problem (signature (op a (profile C))) (terms a a))'
    expect_error sort 'cycle' '(problem (signature (sorts A B) (subsort A B A)) (terms a a))'
}

test_argument_kinds_choose_among_overloads() {
    local signature='(signature (sorts A B) (op a (profile A)) (op c (profile A)) (op b (profile B))
        (op f (profile A A A) (theory (comm f))) (op f (profile B A A))
        (op nil (profile A)) (op nil (profile B)))'
    expect_solution "$signature (terms (f a c) (f c a))" '(term (f a c))'
    expect_solution "$signature (terms (f a c) (f b c))" \
        '(term ?x1) (substitution (?x1 (f a c))) (substitution (?x1 (f b c))) (variable x1 (sort A)))'
    expect_error sort 'several declarations of nil' "(problem $signature (terms nil a))"
}

test_limits_cost_one_answer() {
    local big
    big=$(printf 'a%.0s' {1..200000})
    expect_error limit '(id big) (kind limit) (message "problems:1:1: the problem is larger than 100 bytes; raise --max-input")' \
        "(problem (id big) (terms a $big))" --max-input 100
    expect_error limit 'raise --max-depth' '(problem (terms (h (h (h a))) b))' --max-depth 2
    expect_error limit 'raise --max-expanded' "(problem (terms t40 b) (shared (let t0 a)
        $(for i in {1..40}; do echo "(let t$i (f t$((i - 1)) t$((i - 1))))"; done)))"
}

test_a_hard_problem_costs_one_answer() {
    succeeds lgg solve --timeout 0.05 <<<"(problem $ENDLESS) (problem $ENDLESS (timeout 0.01))
        ${EASY%)} (timeout 0))"
    expect_equal "$(grep -c '(stopped timeout)' "$STDOUT")" 2
    expect_equal "$(tail -n 1 "$STDOUT")" "$ANSWER"
    succeeds lgg solve --max-memory 1M <<<"(problem $ENDLESS) $EASY"
    expect_stdout_has '(stopped memory)'
    expect_equal "$(tail -n 1 "$STDOUT")" "$ANSWER"
}

test_a_million_levels() {
    local open close
    open=$(printf '%1000000s' '' | sed 's/ /(h /g')
    close=$(printf '%1000000s' '' | tr ' ' ')')
    echo "(problem (terms ${open}a$close ${open}b$close))" | lgg solve >answer
    echo "(answer (solution (term $open?x1$close)${SOLVED#*\?x1)}" | cmp - answer
}

test_streams_as_people_save_them() {
    local spelling
    printf '%s\n' '; é' '(problem (terms (é a)' '  (é b)))' >sexp
    lgg convert --to xml sexp >xml
    for spelling in sexp xml; do
        lgg solve $spelling >expected
        expect_file_has expected é
        printf '\xef\xbb\xbf' | cat - $spelling | lgg solve | cmp - expected
        sed 's/$/\r/' $spelling | lgg solve | cmp - expected
        tr '\n' '\r' <$spelling | lgg solve | cmp - expected
        head -c -1 $spelling | lgg solve | cmp - expected
        for encoding in ISO-8859-1 UTF-16 UTF-16BE UTF-32; do
            iconv -f UTF-8 -t $encoding $spelling | lgg solve | cmp - expected
        done
    done
}

test_broken_xml_costs_one_answer() {
    local easy='<problem><terms><app name="a"/><app name="b"/></terms></problem>'
    printf '%s\n' '<?xml version="1.0"?>' '<!-- <problem> -->' '<exchange>' '<problem><id>1</id><terms></problem>' \
        "$easy" '<problem><terms><app name="a' "$easy" '<problem><terms>a b</terms></problem>' \
        '<problem><id>&x;</id></problem>' "$easy" | lgg solve | lgg convert --to sexp >answers
    expect_equal "$(cut -c 2 answers | tr -d '\n')" eaeaeeae
    expect_file_has answers '(error (id 1) (kind syntax) (message "<stdin>:4:'
    expect_file_has answers 'the stream ends without </exchange>'
}

test_threads_give_the_same_answers_in_order() {
    many_problems 5000 >problems
    lgg solve <problems >one
    expect_equal "$(sed 's/^([a-z]* (id \([0-9]*\)).*/\1/' one)" "$(seq 5000)"
    lgg solve --jobs 4 <problems | cmp - one
    random_problems 5000 >problems
    LGG_VERIFY=0 lgg solve --jobs 4 problems | cmp - <(lgg solve problems)
}

# Small problems without laws, over unusual names and fields.
random_problems() {
    awk -v n="$1" '
        function pick(words,    all) { return all[int(rand() * split(words, all, ",")) + 1] }
        function term(depth,    head, text, i) {
            if (rand() < 0.004)
                return pick("x1,?x2,?X1,y1,(a),(f a),f,|a|,é,??a,( h a),(f a(h b)),s^2")
            if (depth == 0 || rand() < 0.1)
                return pick("a,a,b,?a,ab,ac,x,a_name_of_some_length")
            split(pick("f 2,f 2,f 2,f 2,f 2,f 2,h 1,ff 3,+ 2"), head, " ")
            for (i = 0; i < head[2]; i++)
                text = text " " term(depth - 1)
            return "(" head[1] text ")"
        }
        BEGIN {
            while (n-- > 0) {
                depth = int(rand() * 8)
                printf "(problem%s (terms %s %s%s)%s)\n", pick(", (id p" n "), (id |q|)"), term(depth),
                    term(depth), rand() < 0.2 ? " " term(depth) : "",
                    pick(",,,,, (linear yes), (limit 1), (max-size 4), (best yes), (theory), (timeout 9)")
            }
        }'
}

test_spacing_does_not_change_an_answer() {
    random_problems 2000 >problems
    sed 's/(/( /g; s/)/ ) /g; s/ /\n\t /g' problems >spaced
    cmp <(lgg solve problems | grep '^(answer') <(lgg solve spaced | grep '^(answer')
    test "$(lgg solve problems | grep -c '^(answer.*?x3')" -gt 150
}

# Each line is answered while the input stays open.
converse() {
    local jobs=$1 line reply
    shift
    coproc lgg solve --jobs "$jobs"
    local child=$! to=${COPROC[1]} from=${COPROC[0]}
    for line; do
        printf %s "$line" >&"$to"
        read -r -t 60 -u "$from" reply || fail "no answer to $line"
        echo "$reply"
    done
    exec {to}>&-
    wait "$child"
}

test_a_co_process_is_answered_at_once() {
    local jobs problem
    problem=$(lgg convert --to xml <<<"$EASY" | sed -n 2p)
    for jobs in 1 3; do
        converse $jobs "$EASY" "$EASY (prob" 'lem (id easy) (terms a b))' >answers
        expect_file answers "$ANSWER" "$ANSWER" "$ANSWER"
        converse $jobs '<exchange>' "$problem" "$problem" '</exchange>' >answers.xml
        succeeds lgg convert --to sexp answers.xml
        expect_stdout "$ANSWER" "$ANSWER"
    done
}

test_gnu_parallel_gives_the_same_answers() {
    need parallel
    many_problems 600 | sed '0~7d' >problems
    HOME=$PWD parallel --pipe --keep-order -N200 lgg solve <problems | cmp - <(lgg solve problems)
}

test_failures_to_read_or_write_are_reported() {
    refuses 'missing: No such file' lgg solve missing
    refuses 'Is a directory' lgg solve .
    many_problems 100 >problems
    refuses 'No space left' sh -c 'lgg solve --jobs 2 problems >/dev/full'
}

test_the_python_client() {
    need python3
    use_installed
    succeeds python3 "$LGG_SRCDIR/docs/examples/client.py"
    expect_stdout_has '(answer (solution (term (f ?x1 ?x1))'
    expect_stdout_has '(answer (solution (term (f a b))'
    expect_equal "$(sed -n '/^```python/,/^```$/{//!p}' "$LGG_SRCDIR/docs/exchange.md")" \
        "$(sed 1,2d "$LGG_SRCDIR/docs/examples/client.py")"
}

test_closest_gives_its_distance_in_both_spellings() {
    local problem='(problem (terms (f a a) (f (g b) (g b))) (closest yes) (effort 2) (numbers atoms))'
    succeeds lgg solve <<<"$problem"
    expect_stdout '(answer (solution (term (f ?x1 ?x1)) (substitution (?x1 a)) (substitution (?x1 (g b))) (distance 3)) (count 1) (stopped done) (complete yes) (minimal yes) (optimal yes))'
    cp "$STDOUT" answer
    lgg convert --to xml <<<"$problem" | tee problem.xml | lgg solve >answer.xml
    lgg convert --to sexp answer.xml | cmp - answer
    expect_error syntax 'numbers takes atoms or successors' '(problem (terms a b) (numbers no))'
    need xmllint
    succeeds xmllint --noout --relaxng "$LGG_SRCDIR/formats/exchange/lgg-exchange.rng" {problem,answer}.xml
}

test_abbreviations_stand_for_their_laws() {
    expect_solution '(theory (ac f)) (terms (f a b c) (f c d a))' '(term (f a ?x1 c))'
    expect_solution '(theory (monoid f u)) (terms (f a u b) (f a b))' '(term (f a b))'
    expect_solution '(theory (semiring + * 0 1)) (terms (+ (* b 1 a) (* 0 c)) (* a b))' '(term (* b a))'
    expect_error theory 'acu takes 2 arguments, as in acu(f,u)' '(problem (theory (acu f)) (terms a b))'
    expect_error theory 'expected the name of a symbol' '(problem (theory (semiring + (g a) 0 1)) (terms a b))'
    echo '(problem (theory (ac f)) (terms (f a b c) (f c d a)))' >problem.sexp
    lgg convert --to xml problem.sexp | lgg solve | lgg convert --to sexp >answer
    lgg solve problem.sexp | cmp - answer
}

test_equations_are_laws_in_both_spellings() {
    local problem='(problem (theory (equation (fst (pair ?x ?y)) ?x)) (terms (g (fst (pair a b))) (g a)))'
    lgg convert --to xml <<<"$problem" >problem.xml
    expect_equal "$(lgg convert --to sexp problem.xml)" "$problem"
    expect_error syntax 'an equation takes 2 terms' '(problem (theory (equation a)) (terms a b))'
    succeeds lgg solve problem.xml
    expect_stdout_has '<term><app name="g"><app name="a"/></app></term>'
    expect_solution '(theory (equation (f ?x (f ?y ?z)) (f (f ?x ?y) ?z))) (terms (f a b c) (f (f a b) d))' \
        '(term (f a b ?x1))'
    expect_error theory 'problems:1:18: ' '(problem (theory (equation (f ?x) (g ?y))) (terms a b))'
    need xmllint
    succeeds xmllint --noout --relaxng "$LGG_SRCDIR/formats/exchange/lgg-exchange.rng" problem.xml
}

test_one_name_may_be_declared_in_thousands_of_kinds() {
    {
        echo "(problem (signature (sorts $(seq -s ' ' -f 'S%g' 5000))"
        seq 5000 | sed 's/.*/(op f (profile S& S& S&) (theory (assoc f))) (op c& (profile S&))/'
        echo ') (terms (f c4000 c4000 c4000) (f c4000 c4000)))'
    } >problem
    succeeds lgg solve problem
    expect_stdout_has '(term (f c4000 ?x1))'
    expect_stdout_has '(variable x1 (sort S4000))'
    sed -i '$s/c4000 c4000 c4000/c4000 c4000 c7/' problem
    succeeds lgg solve problem
    expect_stdout_has 'no declaration of f fits the sorts of these arguments'
}

# Each pair that skips a sort of the chain starts a long search for a cycle.
test_the_timeout_bounds_the_reading_of_subsorts() {
    {
        echo "(problem (id slow) (timeout 0.01) (signature (sorts $(seq -s ' ' -f 'S%g' 50000))"
        echo "(subsort $(seq -s ' ' -f 'S%g' 50000)) (subsort $(seq -s ' ' -f 'S%g' 1 2 50000))"
        echo "(op a (profile S1))) (terms a a))"
        echo "$EASY"
    } >problems
    succeeds lgg solve problems
    expect_stdout '(answer (id slow) (count unknown) (stopped timeout) (complete unknown) (minimal unknown))' "$ANSWER"
}
