# lgg match

test_a_match_prints_its_substitution() {
    succeeds lgg match 'f(X,g(Y),X)' 'f(a,g(Z + 1),a)'
    expect_stdout '{X := a, Y := Z + 1}'
    succeeds lgg match a a
    expect_stdout '{}'
}

test_no_match_has_status_1() {
    run lgg match 'f(X,X)' 'f(a,b)'
    expect_status 1
    expect_stdout
    expect_stderr 'lgg: no match'
}

test_every_substitution_modulo_the_theory() {
    succeeds lgg match -t 'comm(+)' 'X + Y' 'a + b'
    expect_stdout_unordered '{X := a, Y := b}' '{X := b, Y := a}'
    succeeds lgg match -t 'absorb(*,0)' 'X * Y' 0
    expect_stdout_unordered '{X := 0, Y := ⋆}' '{X := ⋆, Y := 0}'
}

test_the_limit_says_when_there_are_more() {
    succeeds lgg match -t 'assoc(f)' -n 2 'f(X,Y)' 'f(a,b,c,d)'
    expect_stderr 'lgg: 2 substitutions shown; there are more (--limit)'
    succeeds lgg match -t 'assoc(f)' -n 3 'f(X,Y)' 'f(a,b,c,d)'
    expect_stderr 'lgg: 3 substitutions'
}

test_items_of_a_file_match() {
    printf '%s\n' 'f(a) -> a' 'f(X) -> X' >rules
    succeeds lgg match -f rules --pick 2,1
    expect_stdout '{X := a}'
}

test_it_takes_two_terms() {
    refuses 'a pattern and a term' lgg match X
    refuses 'a pattern and a term' lgg match -f - <<<$'a\nb\nc'
}
