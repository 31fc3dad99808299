# Reading and writing ARI.

# usage: rewrites TEXT LINE...
rewrites() {
    succeeds lgg convert --from ari --to ari <<<"$1"
    expect_stdout "${@:2}"
}

# usage: rejects MESSAGE TEXT
rejects() {
    refuses "$1" lgg convert --from ari --to ari <<<"$2"
}

test_a_clean_file_comes_out_as_it_is() {
    for name in ring lists; do
        succeeds lgg convert --to ari "$DATA/rewriting/$name.ari"
        cmp "$STDOUT" "$DATA/rewriting/$name.ari"
        expect_stderr
    done
}

test_the_coco_dialect_is_written_as_termcomps() {
    rewrites "(format TRS) (fun 0 0) (fun | 2) (fun || 1) (fun a' 0) (rule (| 0 (|| 1)) (a'))" \
        '(format TRS)' '(fun |0| 0)' '(fun bar 2)' '(fun bar_bar 1)' "(fun |a'| 0)" \
        "(rule (bar |0| (bar_bar |1|)) |a'|)"
    expect_stderr_has "renamed the function '|'"
}

test_quotes_stop_a_word_being_a_keyword() {
    rewrites '(format TRS) (fun |sort| 1) (fun |:cost| 0) (rule (|sort| |fun|) |:cost|)' \
        '(format TRS)' '(fun |sort| 1)' '(fun |:cost| 0)' '(rule (|sort| |fun|) |:cost|)'
    rejects "expected fun or rule, but found '|rule|'" '(format TRS) (|rule| x x)'
}

test_a_name_with_and_without_bars_is_one_name() {
    rewrites '(format TRS) (fun |a| 0) (rule a |a|)' '(format TRS)' '(fun a 0)' '(rule a a)'
    expect_stderr_has "<stdin>:1:32: 'a' is written both with and without bars"
}

test_equals_is_a_function_and_a_condition() {
    rewrites '(format CTRS semi-equational) (fun = 2) (rule (= x y) (= y x) (= (= x y) z))' \
        '(format CTRS semi-equational)' '(fun = 2)' '(rule (= x y) (= y x) (= (= x y) z))'
}

test_several_systems_and_costs_are_kept() {
    rewrites '(format TRS :number 2) (fun a 0) (rule a x :index 2 :cost 3) (rule x a :cost 1)' \
        '(format TRS :number 2)' '(fun a 0)' '(rule a x :cost 3 :index 2)' '(rule x a :index 1)'
    cp "$STDOUT" two.ari
    refuses 'XTC cannot express several systems' lgg convert --to xtc two.ari
}

test_an_infeasibility_query_is_kept_but_is_no_rule() {
    rewrites '(format TRS :problem infeasibility) (fun a 0) (rule a a) (infeasible? (= x a))' \
        '(format TRS :problem infeasibility)' '(fun a 0)' '(rule a a)' '(infeasible? (= x a))'
    cp "$STDOUT" query.ari
    refuses 'there is no item 2' lgg generalize -f query.ari --pick 1,2
    succeeds lgg convert --to xtc query.ari
    expect_stderr_has 'left out the query'
}

test_comments_stay_with_their_forms() {
    rewrites $';; a (\n; @k "#" |\n;@no\n(format TRS)\n(fun a 0) ; b\n(rule a ; c\n a)\n; d' \
        ';; a (' '; @k "#" |' ';@no' '; d' '(format TRS)' '; b' '(fun a 0)' '; c' '(rule a a)'
}

test_invisible_spaces_separate_names() {
    rewrites $'(format TRS)(fun f\xc2\xa02)(rule (f x\xe2\x80\x8by) x\xc2\xa0)' \
        '(format TRS)' '(fun f 2)' '(rule (f x y) x)'
}

test_other_kinds_of_rewriting_are_refused_by_name() {
    rejects '1:9: higher-order rewriting is not supported' '(format higher-order)'
    rejects '1:9: higher-order rewriting' '(format LCSTRS)'
    rejects '1:9: probabilistic rewriting' '(format PTRS)'
    rejects '1:15: probabilistic rewriting' '(format TRS) (prule x ((x :prob 1)))'
    rejects "1:24: ':guard' needs the format LCTRS" '(format TRS) (rule x y :guard true)'
    rejects '1:36: higher-order rewriting' '(format MSTRS) (sort N) (fun f (-> (-> N N) N))'
    rejects '1:21: higher-order rewriting' '(format TRS) (rule (lambda ((x N)) x) y)'
    rejects 'the older WST or COPS syntax' '(VAR x) (RULES f(x) -> x)'
}

test_faults_have_a_place_and_a_caret() {
    rejects "'f' has arity 2, but is used here with 1 argument" \
        $'(format TRS)\n(fun f 2)\n(rule (f x) x)'
    expect_stderr_has '<stdin>:3:8:'
    expect_stderr_has $'  (rule (f x) x)\n         ^'
    local head='(format TRS) (fun f 1)'
    rejects "expected ')', since 'f' has arity 1" "$head (rule (f x y) x)"
    rejects 'used here with 0 arguments' "$head (rule f x)"
    rejects "'g' is not declared" "$head (rule (g x) x)"
    rejects "'f' is declared twice" "$head (fun f 2)"
    rejects "'a' is declared after its use as a variable" "$head (rule a a) (fun a 0)"
    rejects '1:24: this parenthesis is never closed' "$head (rule (f x) x"
    rejects "expected '(', but found ')'" "$head)"
    rejects "expected a term, but found ')'" "$head (rule x)"
    rejects 'conditions need the format CTRS' "$head (rule x y (= x y))"
    rejects "an index up to the format's :number" "$head (rule x y :index 2)"
    rejects "expected ')', but found ':cost'" "$head (rule x y :cost 0 :cost 1)"
    rejects 'the theory AC needs a symbol of arity 2' '(format ETRS) (fun f 3 :theory AC)'
    rejects 'expected the theory A, C or AC' '(format ETRS) (fun f 2 :theory ACU)'
    rejects 'the replacement map (2) does not fit' '(format CSTRS) (fun f 1 :replacement-map (2))'
    rejects 'expected an arity' '(format TRS) (fun f -1)'
    rejects 'is too large' '(format TRS) (fun f 2000000000)'
    rejects 'expected oriented, join or semi-equational' '(format CTRS)'
    rejects 'expected (format ...), but the input ends' '; nothing'
}

test_sorts_are_checked() {
    local head='(format MSTRS) (sort A) (sort B) (fun a A) (fun f (-> A B A))'
    rejects "expected the sort B, but 'a' has the sort A" "$head (rule (f a a) a)"
    rejects "expected the sort B, but 'x' has the sort A" "$head (rule (f x x) a)"
    rejects "expected the sort A, but 'y' has the sort B" "$head (rule (f x y) y)"
    rejects "expected the sort A, but 'y' has the sort B" "$head (rule y (f a y))"
    rejects "cannot tell the sort of the variable 'y'" "$head (rule x y)"
    rejects "the sort 'C' is not declared" "$head (fun c C)"
    rejects 'sorts must be declared before the rules' "$head (rule a a) (sort C)"
}

test_sorts_are_dropped_only_where_rules_keep_their_meaning() {
    succeeds lgg convert --to xtc "$DATA/rewriting/lists.ari"
    expect_stderr_has 'left out the sorts'
    refuses "rule 1 applies only where 'x' has the sort A" \
        lgg convert --to xtc <<<'(format MSTRS) (sort A) (sort B) (fun a A) (rule x a)'
}

# usage: order_sorted RULE
order_sorted() {
    echo "(document (signature (sorts Zero Pos Nat List) (subsort Zero Nat) (subsort Pos Nat)
        (op z (profile Zero)) (op s (profile Nat Pos)) (op p (profile Pos Nat))
        (op nil (profile List)) (variable n (sort Nat)) (variable m (sort Pos))
        (variable n2 (name n) (sort List)) (op len (profile List Nat Nat))) $1)" >in.sexp
}

test_subsorts_are_merged_where_no_variable_depends_on_them() {
    order_sorted '(rule (left (p ?m)) (right (s ?m))) (rule (left (len ?n2 ?n)) (right ?n))'
    succeeds lgg convert --to ari in.sexp
    expect_stdout '(format MSTRS)' '(sort Nat)' '(sort List)' '(fun z Nat)' '(fun s (-> Nat Nat))' \
        '(fun p (-> Nat Nat))' '(fun nil List)' '(fun len (-> List Nat Nat))' \
        '(rule (p m) (s m))' '(rule (len n n_1) n_1)'
    expect_stderr_has 'merged connected sorts into one'
    order_sorted '(rule (left (s ?m)) (right (p ?m)))'
    refuses "rule 1 applies only where 'm' has the sort Pos" lgg convert --to ari in.sexp
    order_sorted '(rule (left ?n) (right ?n))'
    refuses "rule 1 applies only where 'n' has the sort Nat" lgg convert --to ari in.sexp
}

test_other_declared_laws_become_rules() {
    succeeds lgg convert --to ari <<<'(document (origin ari) (signature (op f (arity 2)) (op u))
        (laws (origin declared) (theory (comm f) (unit-left f u))))'
    expect_stdout_has '(fun f 2 :theory C)'
    grep -qE '^\(rule \(f u (\w+)\) \1\)$' "$STDOUT"
}

test_a_rule_for_all_other_cases_is_refused() {
    refuses 'only where no other does' lgg convert --to ari \
        <<<'(document (origin maude) (equation (role owise) (left (f ?x)) (right ?x)))'
}

test_attributes_from_an_exchange_document_are_checked() {
    refuses "the attribute 'cost' cannot have the value '1) (rule'" lgg convert --to ari \
        <<<'(document (origin ari) (rule (left ?x) (right ?x) (attribute cost "1) (rule")))'
}

test_absorption_is_detected_from_unconditional_rules() {
    succeeds lgg list - <<<'(format CTRS join) (fun f 2) (fun g 2) (fun e 0)
        (rule (g e x) e (= x e)) (rule (f e x) e) (rule (g x e) e) (rule (f x e) e :cost 0)'
    expect_stdout_has 'absorb(f,e)'
    expect_stdout_has 'absorb-right(g,e)'
    expect_stdout_lacks 'absorb-left'
}

test_a_law_holds_only_in_its_own_system() {
    lines '(format TRS :number 2) (fun f 2) (fun e 0) (fun a 0) (fun b 0) (fun g 1)' \
        '(rule (f e x) e :index 1) (rule (g e) a :index 2) (rule (g (f a b)) a :index 2)' \
        '(rule (g e) a :index 1) (rule (g (f a b)) a :index 1)' >two.ari
    succeeds lgg generalize -f two.ari --pick 2,3
    expect_stdout 'g(X1) -> a'
    succeeds lgg generalize -f two.ari --pick 4,5
    expect_stdout 'g(f(X1,b)) -> a'
    succeeds lgg generalize -f two.ari --pick 2,5
    expect_stdout 'g(X1) -> a'
}

test_terms_may_be_given_in_either_syntax() {
    local ring=$DATA/rewriting/ring.ari
    succeeds lgg generalize -f "$ring" '(+ (s x) |0|)' '0 + s(y)'
    expect_stdout_has 's(X1)'
    succeeds lgg generalize -f "$ring" '(rule (s x) x)' '(s(0) -> 0)'
    expect_stdout 's(X1) -> X1'
    refuses "<argument 1>:1:6: expected ')'" lgg generalize -f "$ring" '(s x y)' x
}

test_answers_are_rules_over_nested_applications() {
    echo '(format ETRS) (fun f 2 :theory A) (fun a 0) (fun b 0) (fun c 0) (fun X1 0)
        (rule (f a (f b c)) X1) (rule (f (f a b) b) X1)' >in.ari
    succeeds lgg generalize -f in.ari --to ari
    cp "$STDOUT" answer.ari
    expect_stdout_has '(fun f 2 :theory A)'
    succeeds lgg generalize -f answer.ari --pick 1,1
    grep -qE "^f\(a,b,\w+\) -> 'X1'$" "$STDOUT"
}

test_a_million_levels_are_read_and_written() {
    awk 'BEGIN { printf "(format TRS)\n(fun s 1)\n(rule "
        for (i = 0; i < 1000000; i++) printf "(s "; printf "x"
        for (i = 0; i < 1000000; i++) printf ")"; print " x)" }' >deep.ari
    lgg convert --to ari deep.ari | cmp - deep.ari
    run lgg convert --max-depth 1000 --to ari deep.ari
    expect_stdout
    expect_stderr_has 'raise --max-depth'
    run lgg convert --max-expanded 1000 --to ari deep.ari
    expect_stdout
    expect_stderr_has 'raise --max-expanded'
}
