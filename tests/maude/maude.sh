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

# Runs Maude through a script that leaves a child of its own, and notes both process ids.
watch_maude() {
    need maude
    lines '#!/bin/sh' 'sleep 600 >/dev/null 2>&1 &' "echo \$! \$\$ >'$PWD/pids'" 'exec maude "$@"' >watched
    chmod +x watched
    export LGG_MAUDE=./watched
    lines 'fmod LOOP is sort S . op a : -> S . eq a = a . endfm' 'red a .' >loop.maude
    lines 'load loop' >outer.maude
}

expect_no_children() {
    local pid
    for pid in $(<pids); do
        for _ in {1..600}; do
            grep -qs '^State:.[^Z]' "/proc/$pid/status" || continue 2
            sleep 0.05
        done
        fail "process $pid was left behind"
    done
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
    refuses 'expected an operator of module NUM' lgg generalize -f num.maude -t 'comm(/)' a b
    refuses 'expected a declaration' lgg generalize -f num.maude -t comm a b
    refuses '<theory 1>:1:9: no parse' lgg generalize -f num.maude -t 'unit(+, one)' a b
}

test_a_module_may_take_a_name_from_the_prelude() {
    need maude
    lines 'fmod NAT is sort Nat . op 0 : -> Nat . op s : Nat -> Nat . var N : Nat .' \
        'op _*_ : Nat Nat -> Nat . eq 0 * N = 0 . endfm' >nat.maude
    succeeds lgg generalize -f nat.maude 0 's(N) * s(0)'
    expect_stdout 'X1:Nat * s(0)'
    expect_stderr_lacks Maude
}

test_a_files_commands_and_settings_do_no_harm() {
    num 'fmod LAST is inc NUM . op endfm : -> Num . eq a = a . eq b = (endfm) . endfm' \
        'set trace on . set print mixfix off .' \
        'set print conceal on . print conceal _+_ .' '***( quit' 'endfm )' 'red a .' 'select NAT .' \
        'show search graph .' quit 'fmod AFTER is endfm'
    mkdir 'a folder'
    sed -n 1,4p num.maude >'a folder/part.maude'
    sed 1,4d num.maude | sed '1i load part' | sed 's/$/\r/' >'a folder/main.maude'
    succeeds lgg generalize -f 'a folder/main.maude' 'a + b' 'a + c'
    expect_stdout 'a + X1:Num'
    expect_stderr_lacks warning
}

test_the_last_module_may_be_a_loaded_one() {
    num
    succeeds lgg generalize --from maude -f - a b <<<'load num'
    expect_stdout X1:Num
    refuses 'defines no module' lgg list --from maude - <<<''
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

test_a_file_is_never_run_on_a_guess() {
    num 'ls ; touch ran'
    cp num.maude num.txt
    run lgg list num.txt
    expect_status 2
    [[ ! -e ran ]] || fail 'the file ran'
    succeeds lgg list --from maude num.txt
    [[ -e ran ]] || fail 'the file did not run'
}

test_bad_files() {
    num 'fmod BAD is inc NUM . eq a = nonsense . endfm'
    succeeds lgg list num.maude
    expect_stderr_has 'Maude: num.maude, line 5 (fmod BAD): no parse for statement'
    refuses "no usable module 'NOPE'" lgg list num.maude --module NOPE
    expect_stderr_lacks 'no module NOPE'
    lines 'fmod OPEN is sort S .' >open.maude
    refuses 'open.maude:1:1: this module never ends' lgg list open.maude
    refuses 'is unfinished' lgg list --from maude - <<<'load open'
    lines quit >quits.maude
    refuses 'Maude quit before it answered' lgg list --from maude - <<<'load quits'
}

test_without_maude() {
    lines 'fmod M is endfm' >m.maude
    refuses "'maude' is not on PATH" env PATH=/nonexistent LGG_MAUDE= "$LGG" list m.maude
    refuses 'which is not a program' env LGG_MAUDE=./missing lgg list m.maude
    refuses 'Maude failed with status 1' env LGG_MAUDE=false lgg list m.maude
}

test_a_loop_runs_out_of_time() {
    watch_maude
    run lgg list --timeout 0.3 outer.maude
    expect_status 3
    expect_stderr_has 'Maude did not answer within 0.3 s'
    expect_no_children
}

test_an_interrupt_leaves_no_child() {
    watch_maude
    # A job in the background ignores the signal, and so may this whole script.
    env --default-signal=INT lgg list outer.maude &
    until [[ -s pids ]]; do sleep 0.05; done
    kill -INT $!
    run wait $!
    expect_status 130
    expect_no_children
}

test_maude_confirms_random_sorted_problems() {
    need maude python3
    python3 "$LGG_SRCDIR/tests/support/maude-random.py" 1 20
}
