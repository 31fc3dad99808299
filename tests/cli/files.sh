# generalize -f and list: items, signatures and detected laws.

write_rules() {
    printf '%s\n' '% products' 'X * 0 -> 0.' '' 'p(nil) -> 0' 'p(cons(X,L)) -> X * p(L)' >rules
}

write_system() {
    cat >system.ari <<'END'
(format ETRS)
(fun and 2 :theory AC) (fun F 0) (fun a 0) (fun not 1)
(rule (and x F) F)
(rule (not (not x)) x)
END
}

test_list_numbers_the_items_and_shows_the_theory() {
    write_rules
    succeeds lgg list rules -t 'comm(+)'
    expect_stdout '1: X * 0 -> 0' '2: p(nil) -> 0' '3: p(cons(X,L)) -> X * p(L)' \
        'theory: comm(+)  % declared' 'theory: absorb-right(*,0)  % detected in item 1'
    succeeds lgg list - --no-detect <rules
    expect_stdout_has 'theory: none'
}

test_detected_laws_are_used_and_reported() {
    write_rules
    succeeds lgg generalize -f rules --pick 2,3
    expect_stdout 'p(X1) -> X * X2'
    expect_stderr_has 'lgg: detected absorb-right(*,0)'
    succeeds lgg generalize -f rules --pick 2-3 --no-detect
    expect_stdout 'p(X1) -> X2'
    expect_stderr_lacks detected
}

test_without_pick_all_items_are_generalized() {
    succeeds lgg generalize -f - <<<$'f(a,b,c)\nf(a,b,d)\nf(a,e,c)'
    expect_stdout 'f(a,X1,X2)'
}

test_bad_picks_are_refused() {
    write_rules
    refuses 'there is no item 4: rules has 3' lgg generalize -f rules --pick 1,4
    refuses 'there is no item 0' lgg generalize -f rules --pick 0,1
    for pick in 1,,2 3-1 one 1-; do
        refuses '--pick takes numbers' lgg generalize -f rules --pick $pick
    done
    refuses 'but has only one' lgg generalize -f rules --pick 1
    refuses 'either --pick or terms' lgg generalize -f rules --pick 1,2 a b
    refuses 'needs a file' lgg generalize --pick 1,2 a b
}

test_all_parties_to_a_contradiction_are_dropped() {
    printf '%s\n' 'f(a,X) -> a' 'f(X,b) -> b' 'f(X,c) -> c' 'g(a,X) -> a' >rules
    succeeds lgg list rules
    expect_equal "$(grep theory "$STDOUT")" 'theory: absorb-left(g,a)  % detected in item 4'
    expect_equal "$(grep -c 'warning: dropped the detected absorb' "$STDERR")" 3
}

test_a_declared_law_outranks_a_detected_one() {
    printf '%s\n' 'f(a,X) -> a' 'f(X,b) -> b' >rules
    succeeds lgg list rules -t 'absorb-right(f,c)'
    expect_equal "$(grep -o 'absorb[^ ]*' "$STDOUT" | xargs)" 'absorb-right(f,c) absorb-right(f,b)'
    expect_stderr_has 'dropped the detected absorb-left(f,a) of item 1'
}

test_a_contradiction_among_three_is_dropped() {
    printf '%s\n' 'f(a,X) -> a' 'f(b,X) -> b' 'f(X,Y) = f(Y,X)' >rules
    succeeds lgg list rules
    expect_stdout_has 'theory: none'
    expect_equal "$(grep -c dropped "$STDERR")" 3
}

test_terms_take_their_meaning_from_the_signature() {
    write_system
    succeeds lgg generalize -f system.ari 'not(and(a,x,F))' 'not(F)'
    expect_stdout "not('F')"
    succeeds lgg match -f system.ari 'not(x)' 'not(a)'
    expect_stdout '{x := a}'
    succeeds lgg generalize -f system.ari -t 'unit(and,a)' 'and(a,x)' x
    expect_stdout x
    refuses 'not has 2 arguments here, but 1' lgg generalize -f system.ari 'not(a,a)' a
    refuses 'comm needs a symbol of 2 arguments' lgg list system.ari -t 'comm(not)'
}

test_the_content_outranks_the_extension() {
    write_system
    for name in system system.term system.xml; do
        cp system.ari $name
        succeeds lgg list $name
        expect_stdout_has '2: not(not(x)) -> x'
    done
    refuses 'system.ari:1:' lgg list system.ari --from term
}

test_plain_output_of_another_format_reads_back() {
    write_system
    succeeds lgg convert system.ari --to term
    expect_stdout "and(X,'F') -> 'F'" 'not(not(X)) -> X'
    expect_stderr_has "'x' to 'X'"
    expect_stderr_has 'left out the declared theory'
}

test_solutions_can_be_a_rewrite_system() {
    printf '%s\n' 'f(a) -> g(a)' 'f(b) -> g(b)' >rules
    lgg generalize -f rules --to ari >answer.ari
    succeeds lgg list answer.ari
    expect_stdout '1: f(X1) -> g(X1)' 'theory: none'
    refuses 'ari cannot hold what -s shows' lgg generalize -f rules --to ari -s
}

test_untidy_files_read_like_clean_ones() {
    printf 'größe(a)\r\ngröße(b)' >clean
    for encoding in UTF-8 UTF-16 UTF-16BE UTF-32 ISO-8859-1; do
        iconv -f UTF-8 -t $encoding clean >untidy
        succeeds lgg generalize -f untidy
        expect_stdout 'größe(X1)'
    done
}
