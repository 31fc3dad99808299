# Maude calls lgg, through the installed lgg.maude.

# usage: ask CONFIGURATION...
# Rewrites each in a client of LGG, with the modules in ./modules.maude. The results are $STDOUT.
ask() {
    need maude
    use_installed
    touch modules.maude
    {
        lines "load $PREFIX/share/lgg/lgg.maude" 'load modules' 'set show command off .' \
            'set print format off .' 'mod CLIENT is including LGG . ops me you : -> Oid .' \
            "  op tower : Nat Term -> Term . eq tower(0, T:Term) = T:Term ." \
            "  eq tower(s N:Nat, T:Term) = tower(N:Nat, 'g[T:Term]) . endm"
        printf 'erewrite <> %s .\n' "$@"
    } >client
    succeeds timeout 60 maude -no-banner -no-advise -no-wrap -batch ${flags--allow-processes} <client
    expect_stderr
    # Maude 3.2 prints no blank after a comma between terms.
    sed -i "s/, '/,'/g; s/), \([a-z]\)/),\1/g" "$STDOUT"
}

absorb() {
    lines 'fmod AB is sort S . ops a b c e : -> S . op f : S S -> S . op g : S -> S .' \
        '  eq f(X:S, e) = e . eq f(e, X:S) = e . endfm' >modules.maude
}

expect_solutions() {
    expect_equal "$(grep -o 'solution(' "$STDOUT" | wc -l)" $#
    for solution; do expect_stdout_has "solution($solution"; done
}

test_the_papers_three_solutions() {
    absorb
    ask "lggServer generalize(lgg, me, upModule('AB, true), ('e.S, 'f['f['b.S, 'c.S], 'a.S]), none)"
    expect_solutions "'f['f['X1:S,'c.S],'a.S], {'X1:S <- 'e.S} {'X1:S <- 'b.S})" \
        "'f['f['b.S,'X1:S],'a.S], {'X1:S <- 'e.S} {'X1:S <- 'c.S})" \
        "'f['f['b.S,'c.S],'X1:S], {'X1:S <- 'e.S} {'X1:S <- 'a.S})"
    expect_stdout_has 'count("3"),stopped("done"),complete("yes"),minimal("yes")'
}

test_options() {
    absorb
    local terms="('e.S, 'f['a.S, 'b.S])"
    ask "lggServer generalize(lgg, me, ['AB], $terms, noDetect)"
    expect_solutions "'X1:S, "
    ask "lggServer generalize(lgg, me, ['AB], $terms, noDetect law(\"absorb-left\", 'f, 'e.S))"
    expect_solutions "'f['X1:S,'b.S]"
    ask "lggServer generalize(lgg, me, ['AB], $terms, limit(1) linear timeout(5))"
    expect_stdout_has 'stopped("limit")'
}

test_the_closest_generalization() {
    lines 'fmod BAG is pr INT . sort Bag . op nil : -> Bag . ops x y : Int -> Bag .' \
        'op __ : Bag Bag -> Bag [assoc comm id: nil] . endfm' >modules.maude
    local terms="('x['s_^2['0.Zero]], 'x['s_^5['0.Zero]])"
    ask "lggServer generalize(lgg, me, ['BAG], $terms, closest effort(2))"
    expect_solutions "'x['X1:NzNat], "
    expect_stdout_has 'optimal("yes")'
    expect_stdout_has 'distance('
    ask "lggServer generalize(lgg, me, ['BAG], $terms, none)" \
        "lggServer generalize(lgg, me, ['BAG], ('-_['s_['0.Zero]], '-_['s_^2['0.Zero]]), numbers(\"atoms\"))"
    expect_solutions "'x['s_^2['X1:Nat]], " "'X1:NzInt, "
}

test_a_law_does_not_erase_an_error_term() {
    lines 'fmod E is sort N . ops z a : -> N . op bad : -> [N] . op _*_ : N N -> N .' \
        '  eq z * X:N = z . endfm' >modules.maude
    ask "lggServer generalize(lgg, me, ['E], ('z.N, '_*_['z.N, 'a.N]), closest)"
    expect_solutions "'z.N, "
    ask "lggServer generalize(lgg, me, ['E], ('z.N, '_*_['z.N, 'bad.\`[N\`]]), closest)"
    expect_stdout_has "'X1:\`[N\`] <- "
}

test_sorts_kinds_and_taken_names() {
    lines 'fmod D is sorts A B C1 C2 . subsorts A B < C1 C2 . op a : -> A . op b : -> B .' \
        'endfm' >modules.maude
    ask "lggServer generalize(lgg, me, ['D], ('a.A, 'b.B), none)" \
        "lggServer generalize(lgg, me, ['D], ('X1:C1, 'Y:C2), none)"
    expect_solutions "'X1:C1, " "'X1:C2, " "'XX1:\`["
}

test_numbers_literals_and_odd_names_survive() {
    lines 'fmod ODD is pr LIST{Qid} . op <_,_|_> : String List{Qid} Nat -> Nat . op é : -> Nat .' \
        'endfm' >modules.maude
    local odd="'<_\`,_|_>" string="'\"(a) ;|% \\\"\".String"
    ask "lggServer generalize(lgg, me, upModule('ODD, false),
        (${odd}[$string, 'nil.List\`{Qid\`}, 's_^1000000['é.Nat]],
         ${odd}[$string, ''q.Qid, 's_^999999['0.Nat]]), none)" \
        "lggServer generalize(lgg, me, ['NAT], ('0.Zero, '_*_['M:Nat, 'M:Nat]), none)"
    expect_solutions "${odd}[$string,'X1:List\`{Qid\`},'s_^999999['X2:Nat]]" \
        "'_*_['M:Nat,'X1:Nat]" "'_*_['X1:Nat,'X1:Nat]"
    expect_stdout_has "'X2:Nat <- 's_['é.Nat]"
}

test_deep_terms() {
    absorb
    ask "lggServer generalize(lgg, me, ['AB], (tower(5000, 'a.S), tower(5000, 'b.S)), none)"
    expect_stdout_has "'g['X1:S]]]"
}

test_one_child_answers_every_request() {
    absorb
    lines '#!/bin/sh' 'echo started >>log' 'exec lgg "$@"' >logged
    chmod +x logged
    ask "lggServer(\"./logged\") generalize(lgg, me, ['AB], ('a.S, 'b.S), none)
        generalize(lgg, you, ['AB], ('g['a.S], 'g['b.S]), none)"
    expect_solutions "'X1:S, " "'g['X1:S], "
    expect_file log started
}

test_the_server_can_be_stopped() {
    absorb
    lines 'mod STOP is including LGG . op me : -> Oid . op got : LggSolutionList -> Msg .' \
        'rl generalized(me, lgg, S:LggSolutionList, A:AttributeSet)' \
        '  => got(S:LggSolutionList) stopLgg(lgg, me) . endm' \
        "erewrite <> lggServer generalize(lgg, me, ['AB], ('a.S, 'b.S), none) ." >>modules.maude
    ask none
    expect_stdout_has 'lggStopped(me, lgg)'
}

test_bad_requests_get_errors() {
    absorb
    ask "lggServer generalize(lgg, me, ['AB], ('a.S, 'nope.S), none)" \
        "lggServer generalize(lgg, me, ['AB], ('a.S, 'true.Bool), none)" \
        "lggServer generalize(lgg, me, ['AB], ('a.S, 'b.S), law(\"nope\", 'f, empty))"
    expect_stdout_has 'lggError(me, lgg, "a term or option is not well-formed")'
    expect_stdout_has 'are of different kinds'
    expect_stdout_has "lggError(me, lgg, \"unknown theory 'nope'"
}

test_a_missing_or_dying_child_is_an_error() {
    absorb
    lines '#!/bin/sh' 'read -r line' 'printf "(answer"' 'kill -KILL $$' >dying
    lines '#!/bin/sh' 'read -r line' 'exec head -c 2000000 /dev/zero >&2' >noisy
    chmod +x dying noisy
    local request="generalize(lgg, me, ['AB], ('a.S, 'b.S), none)"
    ask "lggServer(\"./missing\") $request" "lggServer(\"false\") $request" \
        "lggServer(\"./dying\") $request" "lggServer(\"./noisy\") $request"
    expect_stdout_has 'cannot run ./missing: No such file'
    expect_stdout_has 'false ended without an answer: exit status 1'
    expect_stdout_has './dying ended without an answer: SIGKILL'
    expect_stdout_has './noisy ended without an answer'
    flags='' ask "lggServer $request"
    expect_stdout_has 'use maude -allow-processes'
}
