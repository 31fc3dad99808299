# lgg mine: what it finds under each kind of law, and how it says so.

# usage: mines [OPTIONS] <<<TERMS; the definitions of the patterns are then in the file `found`
mines() {
    cat >items.term
    succeeds lgg mine --verify "$@" items.term
    grep '^[^ ]' "$STDOUT" >found || true
}

test_the_report_shows_each_pattern_its_saving_and_its_uses() {
    mines <<<$'f(g(a,b),h(c),c)\nk(z)\nf(g(a,b),h(d),d)'
    expect_stdout 'p1(X1) := f(g(a,b),h(X1),X1)' '  saves 3 symbols in 2 uses' \
        '  in items.term: 1, 3' '  for example X1 := c in item 1'
    expect_stderr 'lgg: 1 pattern shortens 3 items from 16 to 13 symbols, a ratio of 1.23; verified'
}

test_items_with_nothing_in_common_give_no_pattern() {
    mines <<<$'f(a,b)\ng(c)'
    expect_stdout
    expect_stderr 'lgg: no pattern shortens the 2 items of 5 symbols; verified'
}

test_a_pattern_uses_an_earlier_one() {
    mines <<<"$(printf 'f(g(a,b,c,%s),x,y,z)\n' 1 2 3 && printf 'h%s(g(a,b,c,%s))\n' 4 4 5 5 6 6)"
    expect_file found 'p1(X1) := g(a,b,c,X1)' 'p2(X1) := f(p1(X1),x,y,z)'
    expect_stdout_has '  in full: f(g(a,b,c,X1),x,y,z)'
    expect_stdout_has '  in p2'
}

test_the_limits_on_patterns_and_parameters_hold() {
    printf 'f(g(a,b),%s,%s,k(l(m)))\n' 1 2 3 4 5 6 7 8 >terms
    mines <terms
    expect_file found 'p1(X1,X2) := f(g(a,b),X1,X2,k(l(m)))'
    mines --max-arity 1 <terms
    expect_file found 'p1 := k(l(m))' 'p2 := g(a,b)'
    mines --max-arity 0 -n 1 <terms
    expect_equal "$(wc -l <found)" 1
}

test_overlapping_matches_count_once() {
    mines -n 1 <<<'f(a,f(a,f(a,f(a,f(a,f(a,z))))))'
    expect_stdout_has 'saves 4 symbols in 3 uses'
    expect_file found 'p1(X1) := f(a,f(a,X1))'
}

test_a_pattern_covers_some_operands_of_an_ac_symbol() {
    mines -t 'ac(+)' <<<$'f(a) + u + g(a,k) + m\nv + m + g(b,k) + w + f(b)\ng(c,k) + m + x + y + z + f(c)'
    expect_file found 'p1(X1) := m + f(X1) + g(X1,k)'
}

test_a_pattern_covers_a_run_of_an_associative_symbol() {
    mines -t 'assoc(s)' <<<$'s(u,a,f(1),b,c)\ns(s(a,f(2)),s(b,c,v,w))\ns(x,y,a,f(3),b,c,z)\ns(c,b,f(4),a)'
    expect_file found 'p1(X1) := s(a,f(X1),b,c)'
    expect_stdout_has 'in items.term: 1, 2, 3'
}

test_a_parameter_stands_for_a_run_or_for_the_rest_of_a_list() {
    mines -t 'assoc(s)' <<<$'s(a,b,c,u,d,e,f)\ns(a,b,c,v,w,d,e,f)\ns(a,b,c,x,y,z,d,e,f)'
    expect_file found 'p1(X1) := s(a,b,c,X1,d,e,f)'
    mines -t 'ac(+)' <<<$'f(k,a + b + u)\nf(k,v + b + w + a)\nf(k,x + y + a + z + b)'
    expect_file found 'p1(X1) := f(k,a + b + X1)'
}

test_a_pattern_matches_in_either_order_of_a_commutative_symbol() {
    mines -t 'comm(c)' <<<$'c(f(u),g(a,b,d))\nc(g(a,b,d),f(v))\nc(f(w),g(a,b,d))'
    expect_stdout_has 'in 3 uses'
    expect_equal "$(wc -l <found)" 1
}

# usage: matches_through LAW TERM: the pattern of the first three items fits the fourth too
matches_through() {
    mines -n 1 -t "$1" <<<"$(printf 'k(a,b,c,f(g(d),%s))\n' u v w)"$'\n'"k(a,b,c,$2)"
    expect_stdout_has 'in items.term: 1, 2, 3, 4'
    expect_stdout_has 'g(d)'
}

test_a_pattern_matches_through_a_unit() {
    matches_through 'unit(f,e)' 'g(d)'
    expect_file found 'p1(X1) := k(a,b,c,f(g(d),X1))'
    matches_through 'monoid(f,e)' 'g(d)'
    matches_through 'acu(f,e)' 'g(d)'
}

test_a_pattern_matches_through_an_absorber() {
    matches_through 'absorb(f,e)' e
    matches_through 'ac(f), absorb(f,e)' e
}

test_a_pattern_matches_through_an_equation() {
    matches_through 'f(X,one) = X' 'g(d)'
}

test_an_item_that_states_a_law_is_left_as_it_is() {
    printf '%s\n' '(format TRS)' '(fun * 2) (fun 0 0) (fun s 1)' '(rule (* x 0) 0)' '(rule (* 0 x) 0)' \
        '(rule (* 0 (s x)) 0)' '(rule (* (s x) 0) 0)' >zero.ari
    succeeds lgg mine --verify --to sexp zero.ari
    expect_stdout_lacks '(pattern'
    expect_stdout_has '(* ?x 0) 0)'
}

test_the_variables_of_items_stay_out_of_patterns() {
    mines <<<$'f(g(A,b),h(c),A)\nk(f(g(A,b),h(c),A))\nl(f(g(A,b),h(c),A))'
    expect_file found 'p1(X1) := f(g(X1,b),h(c),X1)'
}

test_new_names_clash_with_none_in_the_input() {
    mines <<<$'f(p1,g(X1,b),h(c),c)\nf(p1,g(X1,b),h(d),d)\nf(p1,g(X1,b),h(e),e)'
    expect_file found 'q1(Y1,Y2) := f(p1,g(Y1,b),h(Y2),Y2)'
}

test_pairs_that_chance_would_make_are_no_patterns() {
    mines <<<"$(for i in $(seq 60); do echo "k$i(a$i,b$i,c$i)"; done && printf 'f(x%s,0)\n' 1 2 3 4 5 6 7 8)"
    expect_stdout
}

test_patterns_neither_take_in_neighbours_nor_only_group_uses() {
    mines -t 'ac(+)' <<<"$(printf 'f(g(a,b),h(c,d),k(l,m),n(%s)) + u%s + v%s\n' {1..6}{,,})"
    expect_file found 'p1(X1) := f(g(a,b),h(c,d),k(l,m),n(X1))'
    mines -t 'ac(+)' <<<"$(printf 'f(g(a,b),%s) + ' {1..5},{1..5})$(printf 'c%s + ' {1..200})z"
    expect_stdout_lacks '+'
}

test_a_pattern_stays_though_each_of_its_operands_uses_another() {
    mines -t 'ac(+)' <<<"$(printf 'g(h(k(c%s)))\n' {1..80} &&
        printf 'g(h(k(f(a,%s)))) + g(h(k(m(b,d))))\n' {1..4})"
    expect_file found 'p1(X1) := g(h(k(X1)))' 'p2(X1) := p1(m(b,d)) + p1(f(a,X1))'
}

smtlib() {
    printf '%s\n' '(declare-sort U 0) (declare-fun p (U U) Bool) (declare-fun f (U) U)' \
        '(declare-const a U) (declare-const b U) (declare-const c U)' "$@" >items.smt2
    succeeds lgg mine --verify items.smt2
}

test_a_pattern_holds_a_binder_whatever_its_variable_is_called() {
    smtlib '(assert (forall ((x U)) (=> (p x a) (p (f x) x))))' \
        '(assert (forall ((y U)) (=> (p y b) (p (f y) y))))' \
        '(assert (forall ((z U)) (=> (p z c) (p (f z) z))))'
    expect_stdout_has '(p1 X1) := (forall ((x U)) (=> (p x X1) (p (f x) x)))'
}

test_no_parameter_takes_a_variable_out_of_its_binder() {
    smtlib '(assert (forall ((x U)) (=> (p a (f (f b))) (p x a))))' \
        '(assert (forall ((x U)) (=> (p a (f (f b))) (p b (f x)))))' \
        '(assert (forall ((x U)) (=> (p a (f (f b))) (not (p x x)))))'
    expect_stdout_has '(p a (f (f b)))'
    expect_stdout_lacks forall
}

test_a_parameter_has_one_sort() {
    printf '%s\n' '(declare-fun p (Bool Int Int Int) Bool) (declare-const i Int) (declare-const j Int)' \
        '(declare-const r Real) (declare-const s Real)' \
        "$(printf '(assert (=> (distinct %s %s) (p (= %s %s) 1 2 3)))' \
            i j i j j 7 j 7 i 8 i 8 r s r s s 0.5 s 0.5 r 1.5 r 1.5)" >items.smt2
    succeeds lgg mine --verify --to sexp items.smt2
    expect_stdout_has '(variable X1 (sort Int)) (variable X2 (sort Int))'
    expect_stdout_has '(variable X1 (sort Real)) (variable X2 (sort Real))'
}

test_maude_parameters_have_the_least_sort_and_numerals_are_atoms() {
    need maude
    cat >m.maude <<'END'
fmod M is protecting NAT . sort S .
  ops a b c : -> S . op f : Nat S S S -> S . op g : S -> S .
  eq g(a) = f(7, a, b, g(c)) . eq g(b) = f(8, a, b, g(c)) . eq g(g(a)) = f(9, a, b, g(c)) .
endfm
END
    succeeds lgg mine --verify m.maude
    expect_stdout_has 'f(X2:NzNat, a, b, g(c))'
    succeeds lgg mine --verify --numbers successors m.maude
}

test_json_values_are_shown_as_json() {
    printf '{"kind": "pod", "spec": {"ports": [80, 443], "image": "%s"}, "up": true}\n' a b c >pods.jsonl
    succeeds lgg mine --verify pods.jsonl
    expect_stdout_has 'p1("?X1") := {'
    expect_stdout_has '"image": "?X1"'
    succeeds lgg mine --to json pods.jsonl
    expect_stdout_has '"term": "p1(\"b\")"'
}

test_several_files_and_folders_are_mined_together() {
    mkdir rules
    echo 'cnf(one, axiom, p(f(a,b,c,u))).' >rules/a.p
    echo 'cnf(two, axiom, q). cnf(three, axiom, p(f(a,b,c,v))).' >rules/b.p
    echo 'not a problem' >rules/README
    echo 'cnf(four, axiom, p(f(a,b,c,w))).' >c.p
    succeeds lgg mine -q rules -f c.p
    expect_stdout 'p1(X1) := p(f(a,b,c,X1))' '  saves 6 symbols in 3 uses' '  in c.p: 1 (four)' \
        '  in rules/a.p: 1 (one)' '  in rules/b.p: 2 (three)' '  for example X1 := w in c.p: 1 (four)'
}

test_the_record_in_both_spellings_and_as_json() {
    need xmllint python3
    printf 'f(g(a,b),h(%s),%s)\n' c c d d >items.term
    succeeds lgg mine -q --to sexp items.term
    expect_stdout '(library' \
        '  (pattern (name p1) (parameters ?X1) (term (f (g a b) (h ?X1) ?X1)) (uses 2) (saving 3) (in-item 1) (in-item 2))' \
        '  (rewritten' '    (p1 c)' '    (p1 d))' \
        '  (source (file (name items.term)) (number 1))' '  (source (file (name items.term)) (number 2))' \
        '  (size-before 14) (size-after 11) (stopped done))'
    succeeds lgg mine -o library.xml items.term
    succeeds xmllint --xpath 'concat(//pattern/name, //pattern/uses, //rewritten/app[2]/app/@name)' library.xml
    expect_stdout p12d
    succeeds lgg mine -o library.json items.term
    succeeds python3 -c 'import json; library = json.load(open("library.json"))
print(library["patterns"][0]["term"], library["patterns"][0]["in-items"], library["rewritten"][1]["term"])'
    expect_stdout 'f(g(a,b),h(X1),X1) [1, 2] p1(d)'
}

test_bad_usage_is_refused() {
    mkdir empty
    echo a >a.term
    refuses 'mine takes one or more files' lgg mine
    refuses "cannot be written as 'ari'" lgg mine --to ari a.term
    refuses 'empty has no file' lgg mine empty
    refuses 'missing.term' lgg mine a.term missing.term
}

# usage: doubling N: an assertion of about 2^N symbols, written with N lets
doubling() {
    printf '(declare-fun f (Int Int) Int) (declare-const x0 Int) (assert '
    for ((i = 1; i <= $1; i++)); do printf '(let ((x%d (f x%d x%d))) ' $i $((i - 1)) $((i - 1)); done
    printf '(< x%d 0))%s\n' "$1" "$(printf ')%.0s' $(seq "$1"))"
}

test_shared_terms_are_mined_up_to_the_stated_size() {
    doubling 24 >shared.smt2
    succeeds lgg mine --verify shared.smt2
    expect_stdout_has '(p1 Y1) := (f Y1 Y1)'
    doubling 60 >shared.smt2
    refuses 'too many to mine' lgg mine shared.smt2
}

test_a_very_long_list_is_shortened() {
    mines -t 'ac(s)' <<<"s($(printf 'a,%.0s' $(seq 5000))b)"
    [[ $(<"$STDERR") =~ 'to '[0-9]{2}' symbols' ]] || fail "$(<"$STDERR")"
}
