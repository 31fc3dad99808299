# Equations as laws, through the command. exhaustive-match.c and exhaustive-closest.c judge them on
# random problems.

PAIRS='fst(pair(X,Y)) = X, snd(pair(X,Y)) = Y'
GROUP='acu(+,0), X + -X = 0'

# normalizes LAWS TERM NORMAL
normalizes() {
    succeeds lgg match -t "$1" -- X "$2"
    local actual
    actual=$(<"$STDOUT")
    succeeds lgg match -t "$1" -- X "$3"
    expect_stdout "$actual"
    expect_equal "$(tr -cd '[:alnum:]' <<<"$actual" | wc -c)" "$(tr -cd '[:alnum:]' <<<"X$3" | wc -c)"
}

refuses_laws() {
    refuses "$2" lgg match -t "$1" a a
}

test_terms_are_normalized() {
    normalizes "$PAIRS" 'fst(snd(pair(a,pair(b,c))))' b
    normalizes 'X = not(not(X))' 'not(not(not(p)))' 'not(p)'
    normalizes 'two = s(s(0))' 'g(two)' 'g(s(s(0)))'
    normalizes 'comm(eq), eq(X,s(X)) = no' 'eq(s(a),a)' no
    normalizes 'ac(&), absorb(&,no), X & not(X) = no' 'p & q & not(p)' no
    normalizes 'ac(+), X + X = 0' 'a + b + a + c + b + a' 'a + c + 0'
    normalizes 'assoc(*), l * r = e' 'a * l * r * b * l * r' 'a * e * b * e'
    normalizes "$GROUP" 'a + -(b + a + -c) + b' c
}

test_the_order_of_laws_does_not_matter() {
    normalizes 'X + -X = 0, X + 0 = X, X + Y = Y + X, X + (Y + Z) = (X + Y) + Z' 'a + b + -a' b
    normalizes 'not(true) = false, not(not(X)) = X, not(false) = true' 'not(not(not(true)))' false
}

test_an_equation_that_follows_is_passed_over() {
    normalizes "$GROUP, -(X + Y) = -X + -Y, -(-X) = X" '-(-a + b) + b' a
}

test_known_laws_keep_their_guarantees() {
    local laws
    for laws in 'f(e,X) = e, e = f(X,e)|absorb(f,e)' 'f(X,e) = X, f(e,X) = X|unit(f,e)' \
        'f(X,Y) = f(Y,X), f(X,f(Y,Z)) = f(f(X,Y),Z), f(X,X) = X|ac(f),idem(f)'; do
        succeeds lgg generalize -t "${laws#*|}" 'g(e,f(a,b))' 'g(f(c,d),e)'
        cat "$STDOUT" "$STDERR" >expected
        succeeds lgg generalize -t "${laws%|*}" 'g(e,f(a,b))' 'g(f(c,d),e)'
        cat "$STDOUT" "$STDERR" | diff expected -
    done
}

test_absorption_at_any_argument_is_exact() {
    succeeds lgg generalize -t 'f(e,Y,Z) = e, f(X,Y,e) = e' 'f(a,b,c)' e
    expect_stdout_unordered 'f(X1,b,c)' 'f(a,b,X1)'
    expect_stderr_has 'complete and minimal'
    succeeds lgg generalize -t 'f(X,X,e) = e' 'f(a,a,c)' e
    expect_stderr_has 'not known to be complete'
}

test_what_is_outside_the_class_is_refused_with_the_reason() {
    refuses_laws 'f(X,Y) = g(X)' 'f(X,Y) = g(X) cannot be a law: its right side has variables'
    refuses_laws 'f(X) = Y' 'a variable that the other lacks'
    refuses_laws 'unit(+,0), X + 0 = a' 'the other laws make it X = a, where one side'
    refuses_laws 'f(X) = f(a)' 'its right side is not normal'
    refuses_laws 'a = b, b = c, c = a' 'its right side is not normal'
    refuses_laws 'ac(+), a + k = b + k' 'rewriting might not end'
}

test_a_disagreement_shows_the_term() {
    refuses_laws 'f(a,X) = X, f(X,b) = c' 'f(a,b) has the normal forms c and b'
    refuses_laws 'f(f(X)) = a' 'and itself disagree: f(f(f(X))) has the normal forms a and f(a)'
    refuses_laws 'comm(f), f(g(X),Y) = X' 'has the normal forms'
    refuses_laws 'ac(+), a + b = c, b + d = e' 'a + b + d has the normal forms'
    refuses_laws 'assoc(*), a * b = c, b * d = e' 'a * b * d has the normal forms'
    refuses_laws 'absorb(*,0), X * inv(X) = 1' '0 * inv(0) has the normal forms'
    refuses_laws 'unit(+,0), g(X + Y) = X' 'has the normal forms'
    refuses_laws 'ac(+), X + -X = 0' 'inverses in a sum also need the unit 0'
    refuses_laws "$GROUP, absorb(+,nan)" 'has the normal forms'
}

test_open_parts_are_unified() {
    succeeds lgg match -t "$PAIRS" 'g(fst(X),snd(X))' 'g(a,b)'
    expect_stdout '{X := pair(a,b)}'
    succeeds lgg match -t "$PAIRS, ac(+)" 'fst(X) + snd(X) + c' 'a + b + c'
    expect_stdout_unordered '{X := pair(a,b)}' '{X := pair(b,a)}'
    succeeds lgg match -t 'dec(enc(M,K),K) = M' 'dec(X,Y)' 'g(Any1)'
    expect_stdout '{X := enc(g(Any1),Any2), Y := Any2}'
    succeeds lgg match -t 'ac(+), eq(X,X) = yes' 'eq(X + a,Y + b)' yes
    expect_stdout_unordered '{X := b, Y := a}' '{X := b + Any1, Y := a + Any1}'
    succeeds lgg match -t 'acu(*,1), eq(X,X) = yes' 'eq(X * a,Y * Y)' yes
    expect_stdout_has '{X := a, Y := a}'
    expect_stderr_lacks 'may be missing'
}

test_sums_in_a_group_are_solved() {
    succeeds lgg match -t "$GROUP" 'g(X + X + Y + Y + Y, X + Y)' 'g(a,0)'
    expect_stdout '{X := -(a), Y := a}'
    run lgg match -t "$GROUP" 'X + X' a
    expect_status 1
    expect_stderr 'lgg: no match'
}

test_a_match_says_when_it_may_miss_some() {
    succeeds lgg match -t 'ac(xor), xor(X,X) = 0' 'xor(X,a)' 0
    expect_stdout_has '{X := a}'
    expect_stderr_has 'a match may be missing'
}

test_the_listing_ends_and_claims_nothing() {
    local laws
    for laws in "$PAIRS" 'fst(wrap(X)) = X' 'fst(X) = c' "$GROUP" 'dec(enc(M,K),K) = M'; do
        succeeds timeout 60 lgg generalize -t "$laws" 'g(fst(a),b + a,dec(a,b))' 'g(c,b,a)'
        expect_stderr_has 'not known to be complete or minimal'
    done
}

test_a_hard_normal_form_obeys_the_timeout() {
    local laws='ac(+), meet(X + Y,X + Z) = yes' term
    term="meet($(seq -s + -f 'a%g' 40),$(seq -s + -f 'b%g' 40))"
    run timeout 60 lgg match --timeout 0.2 -t "$laws" yes "$term"
    expect_status 3
    run timeout 60 lgg generalize --closest --timeout 0.2 -t "$laws" "g($term,a)" "g($term,b)"
    expect_status 3
    expect_stdout_has X1
}

test_many_laws_are_declared_in_one_pass() {
    {
        echo '(problem (theory'
        seq 20000 | sed 's/.*/(absorb-left f e&) (ac g&) (equation (h (c& ?x)) ?x) (equation (k e& ?x) d&)/'
        echo ') (terms (f e7 a) (h (c19999 e7))))'
    } >problem.sexp
    succeeds timeout 60 lgg solve problem.sexp
    expect_stdout_has '(solution (term e7)'
}

test_equations_at_disjoint_sorts_do_not_overlap() {
    need maude
    lines 'fmod S is sorts A B T . subsorts A B < T . op a : -> A . op b : T -> B . ops y n : -> T .' \
        'ops f g : T -> T . var X : A . var Y : B . var Z : T .' \
        'eq f(X) = y . eq f(Y) = n . eq g(X) = y . eq g(b(Z)) = n . eq f(Z) = a . endfm' >s.maude
    succeeds lgg match -f s.maude --equations 1-4 'b(n)' 'b(g(b(f(a))))'
    refuses 'has the normal forms' lgg match -f s.maude --equations 1,5 a a
}

test_a_law_holds_only_at_the_sorts_of_its_variables() {
    need maude
    lines 'fmod E is sorts N P . subsort P < N . ops z a : -> N . op p : -> P . op bad : -> [N] .' \
        'op _*_ : N N -> N . op _+_ : N N -> N [assoc comm] . op h : N -> N . var X : N . var Q : P .' \
        'eq z * X = z . eq a + X = a . eq h(Q) = Q . endfm' >e.maude
    local options
    for options in '' '--equations all'; do
        # shellcheck disable=SC2086 # no word, or two
        set -- lgg match -f e.maude $options
        succeeds "$@" z 'z * a'
        run "$@" z 'z * bad'
        expect_status 1
        run "$@" 'X:N * bad' z
        expect_status 1
        succeeds "$@" 'a + bad' 'a + p + bad + z'
    done
    succeeds lgg match -f e.maude --equations all p 'h(p)'
    run lgg match -f e.maude --equations all z 'h(z)'
    expect_status 1
    succeeds lgg generalize -f e.maude z 'p * bad'
    expect_stdout_lacks '* bad'
}
