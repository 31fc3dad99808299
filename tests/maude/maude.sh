# lgg calls Maude: generalize, match and list on modules.

num() {
    need maude
    lines 'fmod NUM is sort Num . ops zero a b c : -> Num . var N : Num .' \
        '  op _*_ : Num Num -> Num [assoc comm] . op _+_ : Num Num -> Num .' \
        '  eq N * zero = zero .' 'endfm' "$@" >num.maude
}

# As expect_stdout_unordered, with the two arguments of the commutative SIGN in either order.
# usage: expect_products SIGN LINE...
expect_products() {
    local line
    for line in "${@:2}"; do
        grep -qxF -e "$line" -e "${line#* "$1" } $1 ${line% "$1" *}" "$STDOUT" || fail "no $line"
    done
    expect_equal "$(wc -l <"$STDOUT")" $(($# - 1))
}

# usage: in_prelude MODULE ARGUMENT...
in_prelude() {
    need maude
    succeeds lgg generalize --module "$@"
    expect_stderr_lacks warning
}

test_absorption_is_detected() {
    num
    succeeds lgg generalize -f num.maude zero 'a * b'
    expect_products '*' 'X1:Num * a' 'X1:Num * b'
    succeeds lgg generalize -f num.maude --no-detect zero 'a * b'
    expect_stdout 'X1:Num'
}

test_each_minimal_supersort_is_a_solution() {
    need maude
    lines 'fmod D is sorts A B C1 C2 Z . subsorts A B < C1 C2 . op a : -> A . op b : -> B .' \
        'op p : -> C1 . op q : -> C2 . op z : -> Z . endfm' >d.maude
    succeeds lgg generalize -f d.maude a b
    expect_stdout_unordered X1:C1 X1:C2
    succeeds lgg generalize -f d.maude p q
    expect_stdout 'X1:[C1,C2]'
    refuses kind lgg generalize -f d.maude a z
}

test_terms_are_not_reduced() {
    in_prelude NAT -s '2 ^ 3' '2 ^ 7'
    expect_stdout '2 ^ s_^3(X1:Nat)' '  1: {X1:Nat := 0}' '  2: {X1:Nat := 4}'
}

test_towers_are_never_expanded() {
    in_prelude NAT 's_^1000000(N:Nat)' 100000000000000000000000
    expect_stdout 's_^1000000(X1:Nat)'
}

test_the_prelude() {
    in_prelude NAT 0 'M:Nat * N:Nat'
    expect_products '*' 'M:Nat * X1:Nat' 'N:Nat * X1:Nat'
    in_prelude RAT -s -- '-2/3 quo R:Rat' '-2/3 quo 1/2'
    expect_stdout '-2/3 quo X1:Rat' '  1: {X1:Rat := R:Rat}' '  2: {X1:Rat := 1/2}'
    in_prelude BOOL false 'P:Bool and not Q:Bool'
    expect_products and 'P:Bool and X1:Bool' 'not Q:Bool and X1:Bool'
    in_prelude QID-LIST "'a 'b 'c" "'a 'x 'c"
    expect_stdout "'a X1:Qid 'c"
}

test_polymorphs_have_the_sorts_of_their_use() {
    in_prelude QID 'if 1 == 0 then "a b" else "c" fi' 'if 2 == 0 then "x y" else "c" fi'
    expect_stdout 'if s X1:Nat == 0 then X2:String else "c" fi'
}

test_terms_print_so_that_they_parse_back() {
    need maude
    local terms=('(a - b) - c' 'a - (b - c)' 'a : b : c' '(a : b) : c' 'f((a, b, c), é)' '(a b) c'
        '(a b)[c]' '< a | < b | c > >' '{nil}' 'two words - nil' 'n^7(a - b)' 'box(1 ++ 2)'
        'box((nil).Bag)' 'of(L:List{Rat})' 'box(K:[E])' 'box((a :: E))'
        "lit(-1/2, 1.5, \"x \\\" . quit\", 'q\`,r)" '(nil).E'
        'when a do (when b do c) else a' 'when a do (when b do c else a)')
    succeeds lgg generalize -s -f "$DATA/maude/syntax.maude" "${terms[@]}"
    sed -n 's/^  [0-9]*: {X1:E := \(.*\)}$/\1/p' "$STDOUT" >printed
    expect_file printed "${terms[@]}"
}

test_attributes_and_equations_mean_what_they_do_in_maude() {
    need maude
    succeeds lgg list "$DATA/maude/axioms.maude"
    expect_stdout '1: ruled(z, X:S) => z  % first' '2: k(X:S) => Y:S  if  X:S == k(Y:S)' \
        '3: left(z, X:S) = z' '4: partial(z, Y:Small) = z' \
        '5: guarded(z, X:S) = z  if  X:S == a' '6: otherwise(z, X:S) = z  % owise' \
        'theory: assoc(ac)  % declared' 'theory: comm(ac)  % declared' \
        'theory: comm(ci)  % declared' 'theory: idem(ci)  % declared' \
        'theory: comm(cl)  % declared' 'theory: unit(cl,u)  % declared' \
        'theory: unit-left(l,k(u))  % declared' 'theory: assoc(r)  % declared' \
        'theory: unit-right(r,u)  % declared' 'theory: absorb-left(left,z)  % detected in item 3'
}

# usage: has_no_match ARGUMENT...
has_no_match() {
    run lgg match "$@"
    expect_status 1
}

test_a_law_holds_only_at_its_variables_sort() {
    need maude
    lines 'fmod E is sorts N Big . subsort N < Big . ops z a : -> N . op bad : -> [N] . op big : -> Big .' \
        '  ops _*_ _&_ _^_ _+_ : N N -> N . vars X Y : N . eq z * X = z . eq X * z = z .' \
        '  eq z & K:[N] = z . eq X & z = z . eq z ^ B:Big = z . eq X + Y = Y + X [nonexec] . endfm' >e.maude
    local term
    for term in 'z * a' 'z & bad' 'z ^ big' 'a & z'; do
        succeeds lgg match -f e.maude z "$term"
    done
    for term in 'z * bad' 'bad * z' 'z * big' 'z * (a * bad)' 'bad & z' 'z ^ bad'; do
        has_no_match -f e.maude z "$term"
    done
    succeeds lgg match -f e.maude 'z + a' 'a + z'
    has_no_match -f e.maude 'bad + a' 'a + bad'
    succeeds lgg match --module RAT 0 '0 / 2'
    has_no_match --module RAT 0 '0 / 0'
    has_no_match --module RAT 0 '0 * (1 / 0)'
    lgg convert --to sexp e.maude >e.sexp
    has_no_match -f e.sexp z "'_*_'(z,bad)"
    succeeds lgg generalize -f e.maude z 'a * bad'
    expect_stdout_lacks bad
}

test_idle_laws_are_not_reported_and_cost_no_guarantee() {
    need maude
    lines 'mod POINT is protecting NAT . sort State . ops x y : Nat -> State . op none : -> State .' \
        'op __ : State State -> State [assoc comm id: none] . endm' >point.maude
    succeeds lgg generalize -f point.maude 'x(0) y(1)' 'x(1) y(1)'
    expect_stdout 'x(X1:Nat) y(1)'
    expect_stderr 'lgg: 1 solution, 1 shown; the set is complete and minimal'
}

test_a_module_means_its_own_statements_and_labels_pick() {
    need maude
    local pattern='X1:Msg < A:Oid : Account | balance: N:Nat, R:AttributeSet > => < A:Oid : Account | balance: X2:Nat, R:AttributeSet >'
    succeeds lgg generalize --closest -f "$DATA/maude/bank.maude"
    expect_stdout "$pattern"
    succeeds lgg generalize --closest -f "$DATA/maude/bank.maude" --pick credit,debit
    expect_stdout "$pattern"
    succeeds lgg list "$DATA/maude/bank.maude"
    expect_stdout_has 'true and A:Bool = A:Bool'
}

test_an_overloaded_term_takes_the_kind_of_the_one_before() {
    need maude
    succeeds lgg generalize --closest -f "$DATA/maude/bank.maude" "credit('a, 1)" none
    expect_stdout X1:Configuration
    refuses "'(none).Configuration'" lgg generalize -f "$DATA/maude/bank.maude" none none
}

test_a_signature_that_maude_only_patches_up_is_usable() {
    need maude
    lines 'fmod ODD is sorts A.B S . ops a b _._ : -> S . op k : -> Universal [poly (0)] .' \
        'op _+_ : S S -> S . endfm' >odd.maude
    succeeds lgg generalize -f odd.maude 'a + a' 'a + b'
    expect_stdout 'a + X1:S'
}

test_numerals_can_be_kept_whole() {
    need maude
    local states=("< 'a : Account | balance: 10 > < 'b : Account | balance: 7 >"
        "< 'a : Account | balance: 25 > < 'b : Account | balance: 7 >")
    local mode
    for mode in --closest '--numbers=atoms --best' '--numbers=atoms -n1' '--numbers=atoms --linear -n1'; do
        # shellcheck disable=SC2086 # several options
        succeeds lgg generalize $mode -f "$DATA/maude/bank.maude" "${states[@]}"
        expect_stdout_has "< 'a : Account | balance: X1:NzNat >"
    done
    succeeds lgg generalize --closest --numbers successors --module NAT 's_^10(0)' 25
    expect_stdout 's_^10(X1:Nat)'
    succeeds lgg generalize --closest --module RAT -- -1/2 -1/3
    expect_stdout X1:NzRat
}

test_equations_of_a_module_can_be_laws() {
    need maude
    lines 'fmod PAIR is sorts S P . ops a b c : -> S . op <_;_> : S S -> P . op first : P -> S .' \
        '  op g : S S -> S . vars X Y : S . eq [first] : first(< X ; Y >) = X . endfm' >pair.maude
    local laws
    for laws in --equations=all --equations=first '--theory=first(< X ; Y >) = X'; do
        succeeds lgg generalize --closest -f pair.maude "$laws" 'g(first(< a ; b >), b)' 'g(a, c)'
        expect_stdout 'g(a, X1:S)'
        [[ $laws != *=all ]] || continue
        succeeds lgg generalize --closest -f pair.maude "$laws" a b --to maude
        expect_stdout_has '  eq first(<_;_>(X:S, Y:S)) = X:S .'
    done
}

test_mined_patterns_are_mixfix_around_their_calls() {
    need maude
    succeeds lgg mine -f "$DATA/maude/objects.maude" --module TABLE
    expect_stdout_has ':= fork(X1:Nat) p1('
}

test_one_ambiguous_operator_leaves_the_others_mixfix() {
    need maude
    lines 'fmod M is pr INT . sorts L T . subsort Int < L . op __ : L L -> L [assoc] .' \
        '  op <_|_> : L L -> T . endfm' >m.maude
    succeeds lgg generalize --closest -f m.maude '< _-_(A:Int, 1) | A:Int quo 2 >' '< _-_(A:Int, 1) | A:Int quo 3 >'
    expect_stdout '< _-_(A:Int, 1) | A:Int quo X1:NzNat >'
}

test_an_extended_product_is_not_absorbed() {
    need maude
    lines 'fmod INF is pr NAT . sort Inf . subsort Nat < Inf . op oo : -> Inf .' \
        'op _*_ : Inf Inf -> Inf [ditto] . endfm' >inf.maude
    succeeds lgg generalize -f inf.maude 0 'oo * oo'
    expect_stdout X1:Inf
}

test_statements_can_be_picked() {
    num 'mod R is inc NUM . rl a + a => a . rl b + b => b . endm'
    succeeds lgg generalize -f num.maude --pick 1,2
    expect_stdout 'X1:Num + X1:Num => X1:Num'
    succeeds lgg list num.maude
    expect_stdout_has '3: zero * N:Num = zero'
    succeeds lgg list --module BOOL-OPS
    expect_stdout_has '1: true and A:Bool = A:Bool'
}

test_parameterized_modules_and_their_instances() {
    need maude
    lines 'fmod PAIR{X :: TRIV, Y :: TRIV} is sort Pair{X,Y} . var A : X$Elt .' \
        'op <_;_> : X$Elt Y$Elt -> Pair{X,Y} . endfm' >pair.maude
    succeeds lgg generalize -f pair.maude '< A ; B:Y$Elt >' '< A ; C:Y$Elt >'
    expect_stdout '< A:X$Elt ; X1:Y$Elt >'
    succeeds lgg generalize -f pair.maude --module 'PAIR{Qid, Bool}' "< 'a ; true >" "< 'b ; true >"
    expect_stdout '< X1:Qid ; true >'
    local module
    for module in 'PAIR{Nope}' 'PAIR{{Nat}' 'endsm{}' 'PAIR{Nat} . endsm ls ; touch ran {}'; do
        refuses 'no usable module' lgg list pair.maude --module "$module"
    done
    [[ ! -e ran ]] || fail 'a shell ran'
}

test_matching() {
    num
    succeeds lgg match -f num.maude 'N * a' 'b * a * c'
    expect_stdout '{N:Num := b * c}'
}

test_laws_take_a_users_names() {
    num
    for law in 'absorb-left(_+_, a * b)' 'absorb-left(+,b * a)'; do
        succeeds lgg generalize -f num.maude -t "$law" 'a * b' 'c + zero'
        expect_stdout 'X1:Num + zero'
    done
    succeeds lgg generalize -f "$DATA/maude/syntax.maude" -t 'comm(_,_)' 'a, b' 'b, a'
    expect_stdout 'a, b'
    succeeds lgg generalize -f num.maude -t 'acu(+, c), absorb(*, b)' --no-detect 'a + c' 'a'
    expect_stdout a
    refuses 'expected an operator of module NUM' lgg generalize -f num.maude -t 'comm(/)' a b
    refuses 'expected a declaration' lgg generalize -f num.maude -t comm a b
    refuses '<theory 1>:1:9: no parse' lgg generalize -f num.maude -t 'unit(+, one)' a b
}

test_bad_terms() {
    num
    refuses "<argument 2>:1:5: no parse in module NUM: unexpected 'x'" \
        lgg generalize -f num.maude a 'a * x'
    refuses "two parses '(a + b) + c' and 'a + (b + c)'" lgg generalize -f num.maude 'a + b + c' a
    refuses '1:5: this string never ends' lgg generalize -f num.maude 'a * "b' a
}

test_a_term_or_a_name_is_never_a_command() {
    num
    refuses 'no parse' lgg generalize -f num.maude $'a .\nls ; touch ran\n' a
    refuses 'no parse' lgg generalize -f num.maude $'a "\\"), anyType) ."\nls ; touch ran\n' a
    refuses 'no usable module' lgg list num.maude --module $'NUM .\nls ; touch ran\n'
    [[ ! -e ran ]] || fail 'a shell ran'
}

test_maude_confirms_random_sorted_problems() {
    need maude python3
    python3 "$LGG_SRCDIR/tests/support/maude-random.py" 1 20
}
