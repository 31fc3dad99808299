# The format lisp.

test_terms_on_the_command_line_are_recognized() {
    succeeds lgg generalize '(+ a (* b 2))' '(+ c (* d 2))'
    expect_stdout '(+ ?x1 (* ?x2 2))'
    succeeds lgg generalize -t 'ac(+)' '(+ a c b)' '(+ c d a)'
    expect_stdout '(+ a c ?x1)'
    succeeds lgg match '(f ?x ?x)' '(f (g a) (g a))'
    expect_stdout_has '?x := (g a)'
}

test_plain_syntax_is_not_taken_for_lisp() {
    succeeds lgg generalize '(- a)' '(- b)'
    expect_stdout '-(X1)'
    refuses "expected ')', not 'c'" lgg generalize '(a + b c)' a
}

test_rules_of_egg_and_ruler() {
    lines '; rules' '(rewrite (* ?a 0) 0)' '(rewrite (+ ?a (* ?a 2)) (* ?a 3))' \
        '(+ ?a (* ?a 3)) => (* ?a 4)' >rules.egg
    succeeds lgg generalize -f rules.egg --pick 2,3
    expect_stdout '(rewrite (+ ?a (* ?a ?x1)) (* ?a ?x2))'
    lgg convert --to term rules.egg >out 2>/dev/null
    expect_file out 'A * 0 -> 0' 'A + A * 2 -> A * 3' 'A + A * 3 -> A * 4'
}

test_names_conditions_and_laws_of_rules() {
    lines '// from Rust' 'rw!("comm add"; "(+ ?a ?b)" => "(+ ?b ?a)"),' \
        'rewrite!("div"; "(/ ?a ?a)" => "1" if is_not_zero("?a")),' \
        'or: (| ?a ?a) <=> ?a' '(rewrite (f ?a) ?a :when ((= ?a 0) (p ?a)))' >rules.egg
    succeeds lgg convert --to lisp rules.egg
    expect_stdout 'comm-add: (+ ?a ?b) => (+ ?b ?a)' \
        'div: (/ ?a ?a) => 1 if |is_not_zero("?a")|' 'or: (| ?a ?a) <=> ?a' \
        '(f ?a) => ?a if (= ?a 0) if (p ?a)'
    succeeds lgg list rules.egg
    expect_stdout_has 'theory: comm(+)'
}

test_any_list_is_read_and_written() {
    lines "#| c |# (let ([x 1]) '(f) () (?g \"a ) b\" |c d| #\\())" >in.lisp
    succeeds lgg convert --to lisp in.lisp
    expect_stdout '(let ((x 1)) (quote (f)) () (?g "a ) b" |c d| |#\\(|))'
}

test_programs_in_a_json_array() {
    echo '["(C l (M 1))", "(C r (M 1))"]' >in.json
    succeeds lgg generalize --from lisp -f in.json
    expect_stdout '(C ?x1 (M 1))'
    succeeds lgg list in.json
    expect_stderr_has 'give --from lisp'
}

test_terms_of_other_formats_are_written() {
    succeeds lgg convert --to lisp <<<"f(X, s^3(0), '?y') -> a + b"
    expect_stdout '(f ?X (s (s (s 0))) |?y|) => (+ a b)'
    refuses 'past --max-expanded' lgg convert --to lisp <<<'s^99999999999(0)'
}

test_mistakes_are_placed() {
    refuses '<stdin>:2:5: this list is not closed' lgg list --from lisp - <<<$'a\n(f (g b'
    refuses "1:5: expected ')', not ']'" lgg list --from lisp - <<<'(f a]'
    refuses "1:6: expected a term, not ')'" lgg list --from lisp - <<<'(f a))'
    refuses '1:5: S-expressions take no commas' lgg list --from lisp - <<<'(f a, b)'
    refuses '1:4: this quote is not closed' lgg list --from lisp - <<<'(f "a)'
    refuses '1:5: expected a term, but the input ends' lgg list --from lisp - <<<'a =>'
}
