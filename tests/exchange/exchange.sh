# The formats sexp, xml, json and dot.

SAMPLES=$DATA/exchange
SCHEMA=$LGG_SRCDIR/formats/exchange/lgg-exchange.rng

test_version_1_documents_read_the_same_in_both_spellings() {
    local from to
    for from in sexp xml; do
        for to in sexp xml; do
            lgg convert --to $to "$SAMPLES/v1-document.$from" | cmp - "$SAMPLES/v1-document.$to"
        done
    done
}

test_version_1_problems_get_the_same_solutions() {
    local spelling
    for spelling in sexp xml; do
        lgg solve <"$SAMPLES/v1-problems.$spelling" | lgg convert --to sexp | sed -E 's/ \((count|message) .*//' >answers
        sed -E 's/ \((count|message) .*//' "$SAMPLES/v1-answers.sexp" | diff - answers
    done
}

test_problems_answers_and_errors_convert() {
    lgg convert --to xml "$SAMPLES/v1-problems.sexp" | cmp - "$SAMPLES/v1-problems.xml"
    lgg convert --to xml "$SAMPLES/v1-answers.sexp" | cmp - "$SAMPLES/v1-answers.xml"
    lgg convert --to sexp "$SAMPLES/v1-answers.xml" | lgg convert --to xml | cmp - "$SAMPLES/v1-answers.xml"
}

test_the_schema_takes_what_lgg_writes_and_no_more() {
    need xmllint
    lgg generalize -q --to xml --best 'f(a,b)' 'f(a,c)' >answer.xml
    succeeds xmllint --noout --relaxng "$SCHEMA" "$SAMPLES"/*.xml answer.xml
    sed 's/<stopped>done/<stopped>never/' answer.xml >bad.xml
    run xmllint --noout --relaxng "$SCHEMA" bad.xml
    expect_stderr_has 'fails to validate'
    refuses 'stopped takes done or' lgg convert --to sexp bad.xml
}

test_shared_terms_are_not_blown_up() {
    {
        echo '(document (shared (let t0 a)'
        for i in {1..200}; do echo "(let t$i (f t$((i - 1)) t$((i - 1))))"; done
        echo ') (item (term t200)))'
    } | lgg convert --to xml | lgg convert --to sexp >document
    expect_equal "$(grep -c '(let ' document)" 195
}

test_deep_terms_survive_xml() {
    printf '%100000s' '' | sed 's/ /h(/g; s/$/a/' >deep.term
    printf '%100000s\n' '' | tr ' ' ')' >>deep.term
    lgg convert --to xml deep.term | lgg convert --to sexp | lgg convert --to term | cmp - deep.term
}

test_an_error_in_a_file_has_a_caret() {
    echo '(document (rule (left a)))' >bad.sexp
    refuses 'bad.sexp:1:11: this rule lacks the field right' lgg convert --to xml bad.sexp
    expect_stderr_has '            ^'
}

test_laws_are_detected_in_a_document_without_origin() {
    succeeds lgg list - <<<'(document (rule (left (* 0 ?x)) (right 0)))'
    expect_stdout_has 'absorb-left(*,0)'
}

test_generalize_takes_a_problem_with_its_options() {
    echo '(problem (theory (absorb f e)) (terms (g e a a) (g (f a b) b b)) (linear yes) (limit 1))' >p.sexp
    lgg convert --to xml p.sexp >p.xml
    for file in p.sexp p.xml; do
        expect_equal "$(lgg generalize -q -f $file | wc -l)" 1
        succeeds lgg generalize -f $file -n 20
        expect_stdout_unordered 'g(f(X1,b),X2,X3)' 'g(f(a,X1),X2,X3)'
    done
    succeeds lgg generalize -f p.sexp '(f a e)' 'f(e,b)'
    expect_stdout e
    cat p.sexp p.sexp >two.sexp
    refuses "'lgg solve' takes many problems" lgg generalize -f two.sexp
}

test_generalize_writes_an_answer() {
    succeeds lgg generalize --to sexp 'f(a,Y)' 'f(b,Y)'
    expect_stdout '(answer (solution (term (f ?X1 ?Y)) (substitution (?X1 a)) (substitution (?X1 b))) (count 1) (stopped done) (complete yes) (minimal yes))'
    lgg generalize -q --to xml 'f(a,Y)' 'f(b,Y)' >answer.xml
    succeeds lgg convert --to term answer.xml
    expect_stdout 'f(X1,Y)'
}

test_json_keeps_odd_names() {
    need python3
    lgg generalize -q --to json -f - <<<'(problem (terms ("\"\\\n\u{1}é" a) ("\"\\\n\u{1}é" b)))' >answer
    succeeds python3 -c 'import json; print(ascii(json.load(open("answer"))["solutions"][0]["nodes"]))'
    expect_stdout "[{'symbol': '\"\\\\\\n\\x01\\xe9', 'args': 1}, {'variable': 'X1'}]"
}

test_json_may_hold_no_solution() {
    need python3
    lgg generalize -q --to json --max-size 1 'f(a,b)' 'f(a,c)' >answer
    succeeds python3 -c 'import json; a = json.load(open("answer")); print(a["solutions"], a["stopped"])'
    expect_stdout '[] max-size'
}

test_json_and_dot_hold_no_documents() {
    refuses 'json holds only answers' lgg convert --to json "$SAMPLES/v1-document.sexp"
}

test_dot_colours_what_differs() {
    need dot
    lgg generalize -q --to dot -t 'assoc(f)' -t 'comm(f)' -n 1 "g('\"<&\\\\',f(a,b,c))" "g('\"<&\\\\',f(d,a))" |
        dot -Tplain >drawn
    expect_equal "$(awk '$1 == "node" && $NF != "white" { print $7, $NF }' drawn | sort | xargs)" \
        'X1 #ffc870 b #ffc870 c #ffc870 d #ffc870'
}

test_attributes_of_other_namespaces_are_not_read() {
    succeeds lgg convert --from xml --to sexp <<<'<problem xmlns:x="urn:x" x:note="n"><terms>
        <app x:name="wrong" name="a" xml:lang="en" x:escaped="no"/>
        <x:app x:name="b"/><x:app x:name="wrong" name="c"/></terms></problem>'
    expect_stdout '(problem (terms a b c))'
    refuses 'needs the attribute name' lgg convert --from xml --to sexp \
        <<<'<problem xmlns:x="urn:x"><terms><app x:name="a"/></terms></problem>'
}
