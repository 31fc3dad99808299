# JSON as input.

test_fields_are_matched_by_key() {
    lines '[{"name": "web", "image": "web:1.2", "ports": [80, 443], "labels": {"app": "web"}},' \
        '{"labels": {"app": "api"}, "name": "api", "ports": [80], "image": "api:2", "n": 3}]' >in.json
    succeeds lgg generalize --closest -s -f in.json
    expect_stdout \
        '{"name": "?X1", "image": "?X2", "ports": [80, "?X3..."], "labels": {"app": "?X1"}, "...": "?X4"}' \
        '  1: {"?X1" := "web", "?X2" := "web:1.2", "?X3..." := 443, "?X4" := {}}' \
        '  2: {"?X1" := "api", "?X2" := "api:2", "?X3..." := [], "?X4" := {"n": 3}}'
}

test_an_array_is_a_sequence() {
    succeeds lgg generalize --closest --from json '[1, 2, 3]' '[1, 3]'
    expect_stdout '[1, "?X1...", 3]'
    succeeds lgg generalize --closest --from json -t 'comm(elements)' '[1, 2]' '[2, 1]'
    expect_stdout '[1, 2]'
}

test_an_answer_is_a_pattern() {
    local pattern='{"a": "?X1", "b": ["?X1", "?X2..."], "...": "?X3"}'
    succeeds lgg match "$pattern" '{"c": 0, "b": [7, 8, 9], "a": 7}'
    expect_stdout '{"?X1" := 7, "?X2..." := [8, 9], "?X3" := {"c": 0}}'
    run lgg match "$pattern" '{"b": [8, 7], "a": 7}'
    expect_status 1
}

test_the_terms_of_a_file() {
    succeeds lgg convert --from json --to json <<<'[1, [2]]'
    expect_stdout '[' '  1,' '  [2]' ']'
    succeeds lgg convert --from json --to json <<<$'[1, 2]\n{}\n3'
    expect_stdout '[' '  [1, 2],' '  {},' '  3' ']'
}

test_scalars_are_kept_exactly() {
    echo '{"1": "2\"3", "": [18446744073709551617, 0.10, -1E3, "\u00e9\u0000", "1", null]}' >in.json
    local written='  {"1": "2\"3", "": [18446744073709551617, 0.1, -1000, "é\u0000", "1", null]}'
    succeeds lgg convert --to json in.json
    expect_stdout '[' "$written" ']'
    lgg convert --to sexp in.json >in.sexp
    succeeds lgg convert --to json in.sexp
    expect_stdout '[' "$written" ']'
}

test_equal_numbers_are_one_term() {
    succeeds lgg generalize --from json '[80, 0.5, 0, 0.001, 1e30, 12.5e-30]' \
        '[8.0e1, 50E-2, -0.0, 1e-3, 1000000000000000000000000000000, 0.125e-28]'
    expect_stdout '[80, 0.5, 0, 0.001, 1e30, 1.25e-29]'
}

test_mistakes_are_placed() {
    refuses 'JSON has no comments' lgg list --from json - <<<$'// a\n1'
    refuses '<stdin>:2:8: JSON allows no comma' lgg list --from json - <<<$'{"a": 1}\n{"a": 1,}'
    refuses '1:12: duplicate object key' lgg list --from json - <<<'{"a": 1, "a": 2}'
    refuses 'depth of 2048' lgg list --from json - <<<"$(printf '[%.0s' {1..3000})"
    refuses 'json holds only answers' lgg convert --to json <<<'f(a)'
}

test_an_answer_in_json_has_its_distance() {
    succeeds lgg generalize --closest --to json 'f(a,a)' 'f(b,b)'
    expect_stdout_has '"distance": 2'
    expect_stdout_has '"optimal": "yes"'
}
