# How a Maude file is loaded: its commands, the files that it loads, its faults, and the limits.

letters() {
    need maude
    lines 'fmod LETTERS is sort S . ops a b c : -> S . op f : S -> S . endfm' "$@" >letters.maude
}

has_objects() {
    need maude
    [[ $(maude --version) != 3.[0-2]* ]]
}

# usage: expect_items ITEM...
# The first lines of a listing, without their numbers.
expect_items() {
    head -n $# "$STDOUT" | sed 's/^[0-9]*: //' >items
    expect_file items "$@"
}

# A Maude that never answers. It has a child of its own, and notes both process ids.
stuck_maude() {
    lines '#!/bin/sh' 'sleep 600 >/dev/null 2>&1 &' "echo \$! \$\$ >'$PWD/pids'" 'exec sleep 600' >stuck
    chmod +x stuck
    export LGG_MAUDE=./stuck
    lines 'fmod M is endfm' >m.maude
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

test_statements_keep_the_order_of_the_file() {
    letters 'mod LIGHT is inc LETTERS . sort T . subsort T < S .' \
        '  rl [wait] : f(c) => a . rl [slow] : f(b) => a . rl [halt] : f(a) => a .' \
        '  crl f(X:T) => b if X:T :: T . rl [again] : f(c) => a . rl f(X:T) => c . rl f(X:S) => c .' \
        '  rl f(X:T) => c . eq c = b . eq b = a . endm'
    succeeds lgg list letters.maude
    expect_items 'c = b' 'b = a' 'f(c) => a  % wait' 'f(b) => a  % slow' 'f(a) => a  % halt' \
        'f(X:T) => b  if  (X:T :: T) == true' 'f(c) => a  % again' 'f(X:T) => c' 'f(X:S) => c' \
        'f(X:T) => c'
}

test_a_statement_may_hold_the_words_that_end_a_module() {
    letters 'fmod USE is protecting META-LEVEL .' '  op m : -> FModule . op endm : -> Qid .' \
        "  eq m = fmod 'M is" "    nil sorts 'S . none none none none" '  endfm .' \
        "  eq m = (fmod 'M is nil sorts 'S . none op 'a : nil -> 'S [none] . none none endfm) ." \
        "  eq 'a = endm . op last : -> Qid endfm"
    succeeds lgg list letters.maude
    expect_items "m = fmod 'M is nil sorts 'S . none none none none endfm" \
        "m = fmod 'M is nil sorts 'S . none op 'a : nil -> 'S[none] . none none endfm" "'a = endm"
}

test_no_setting_changes_the_result() {
    local setting
    for setting in 'print constants with sorts on' 'print mixfix off' 'print graph on' 'trace on' \
        'print with parens on' 'break on' 'print attribute on' 'show timing on' 'nonsense on'; do
        lines "set $setting ."
    done >settings.maude
    letters "$(<settings.maude)" 'load settings' 'print conceal f . set print conceal on .' \
        'fmod P is inc LETTERS . eq f(a) = a . eq f(b) = b . endfm'
    succeeds lgg list letters.maude
    expect_stdout '1: f(a) = a' '2: f(b) = b' 'theory: none'
    expect_stderr
}

test_automatic_imports_are_obeyed() {
    letters 'set protect LETTERS on .' 'fmod P is op true : -> S . eq true = a . endfm'
    sed -i '1i set include BOOL off .' letters.maude
    succeeds lgg list letters.maude
    expect_stdout '1: true = a' 'theory: none'
}

test_no_command_of_any_file_is_run() {
    mkdir -p 'a folder/below' library
    letters 'fmod LOOP is inc LETTERS . eq a = a . endfm' 'red a .' 'ls ; touch ran' quit 'fmod ('
    mv letters.maude library
    lines 'sload letters' 'load ../main' 'fmod PART is inc LOOP . endfm' 'rew a .' >'a folder/below/a b.fm'
    lines 'pushd below' 'in "a b"' popd '***( quit' 'endfm )' \
        'fmod MAIN is inc PART . eq b = c . endfm' 'load below/late.maude' 'select NAT .' \
        'show search graph .' eof 'fmod AFTER is endfm' | sed 's/$/\r/' >'a folder/main.maude'
    lines 'fmod LATE is sort T . endfm' >'a folder/below/late.maude'
    MAUDE_LIB=$PWD/library succeeds lgg list 'a folder/main.maude'
    expect_stdout '1: b = c' '2: a = a' 'theory: none'
    expect_stderr
    [[ -z $(find . -name ran) ]] || fail 'a shell ran'
}

test_the_last_module_may_be_a_loaded_one() {
    letters
    succeeds lgg generalize --from maude -f - a b <<<'load letters'
    expect_stdout X1:S
    succeeds lgg generalize --from maude -f - 'True U False' 'True U True' <<<'load model-checker
        fmod M is inc LTL . endfm'
    expect_stdout 'True U X1:Formula'
    refuses 'defines no module' lgg list --from maude - <<<''
    succeeds lgg list --from maude - <<<'load term-order'
    expect_stdout_has '1: lt('
}

test_a_module_may_take_a_name_from_the_prelude() {
    letters 'fmod NAT is inc LETTERS . sort Nat . op 0 : -> Nat . op s : Nat -> Nat . eq a = b . endfm' \
        'fmod LIST is inc NAT . var N : Nat . op _*_ : Nat Nat -> Nat . eq 0 * N = 0 . endfm'
    succeeds lgg generalize -f letters.maude 0 's(N) * s(0)'
    expect_stdout 'X1:Nat * s(0)'
    expect_stderr_lacks Maude
    succeeds lgg list letters.maude
    expect_items '0 * N:Nat = 0' 'a = b'
}

test_a_period_may_follow_a_name_directly() {
    letters 'fmod P is inc LETTERS. eq a = b. endfm'
    succeeds lgg list letters.maude
    expect_stdout '1: a = b' 'theory: none'
}

test_only_the_last_definition_of_a_module_counts() {
    letters 'fmod P is inc LETTERS . eq a = nonsense . endfm' 'fmod P is inc LETTERS . eq a = b . endfm'
    succeeds lgg list letters.maude
    expect_stdout '1: a = b' 'theory: none'
}

test_module_expressions() {
    letters 'view Letter from TRIV to LETTERS is sort Elt to S . endv' \
        'fmod BOX{X :: TRIV} is pr NAT . sort Box{X} . op box : X$Elt -> Box{X} .' \
        '  op size : Box{X} -> Nat . eq size(box(E:X$Elt)) = 1 . endfm'
    succeeds lgg generalize -q --module 'LIST*{Nat}' '[1 [0]]' '[1 0]'
    expect_stdout '[1 X1:Item{Nat}]'
    succeeds lgg generalize -f letters.maude --module 'LETTERS + QID' 'f(a)' 'f(b)'
    expect_stdout 'f(X1:S)'
    succeeds lgg list letters.maude --module 'BOX{Letter} * (op box to <_>, sort Box{Letter} to B)'
    expect_items 'size(< E:S >) = 1'
}

test_full_maudes_parentheses_are_dropped() {
    letters 'load full-maude.maude' '(view L from TRIV to LETTERS is sort Elt to S . endv)' \
        '(mod M is pr LIST{L} . rl a b => c . endm)' '(rew a b .)'
    succeeds lgg list letters.maude
    expect_items 'a b => c'
    expect_stderr_lacks warning
    lines '(tmod CLOCK is sort S . endtm)' >>letters.maude
    refuses "letters.maude:6:2: 'tmod' begins a module of some tool's own language" lgg list letters.maude
    succeeds lgg list letters.maude --module M
}

test_object_modules() {
    letters 'omod COUNT is protecting QID . subsort Qid < Oid . class Counter | value : Nat .' \
        '  msg inc : Oid -> Msg . var O : Oid . var N : Nat .' \
        '  rl [inc] : inc(O) < O : Counter | value : N > => < O : Counter | value : s N > . endom' \
        'mod USER is inc COUNT . endm'
    succeeds lgg list letters.maude --module LETTERS
    if ! has_objects; then
        refuses "2:1: object modules need Maude 3.3 or later, but Maude $(maude --version) was found" \
            lgg list letters.maude
        return
    fi
    succeeds lgg list letters.maude --module COUNT
    expect_stdout_has 'value : s N:Nat, Atts:AttributeSet >  % inc'
    succeeds lgg generalize -f letters.maude "< 'a : Counter | value : 0 >" "< 'b : Counter | value : 1 >"
    expect_stdout '< X1:Qid : Counter | value : X2:Nat >'
}

test_a_statement_that_maude_drops_is_an_error() {
    letters 'fmod BAD is inc LETTERS .' '  eq a = nonsense .' 'endfm' 'fmod USER is inc BAD . endfm'
    refuses 'letters.maude:3:3: Maude cannot read all of BAD: bad token nonsense; no parse for statement eq a = nonsense .' \
        lgg list letters.maude
    refuses 'letters.maude:3:3: ' lgg list --from maude - <<<'load letters'
    succeeds lgg list letters.maude --module LETTERS
    expect_stderr
    letters 'fmod BAD is inc LETTERS . rl a => b . endfm'
    refuses 'rule not allowed in a functional module' lgg list letters.maude
    letters 'fmod BAD is sort T endfm'
    refuses "letters.maude:2:20: expected '.' before 'endfm'" lgg list letters.maude
    letters 'fmod BAD is inc LETTERS . op g : S -> . endfm'
    refuses 'Maude cannot read all of BAD: syntax error' lgg list letters.maude
}

test_maudes_other_warnings_are_passed_on() {
    letters 'oops' 'fmod P is inc LETTERS .' 'op g : T -> S . endfm'
    succeeds lgg list letters.maude
    expect_stderr_has 'letters.maude:4:1: Maude: undeclared sort T.'
    expect_stderr_has "letters.maude:2:1: skipped 'oops'"
}

test_an_unusable_module_has_maudes_reason() {
    letters 'load missing' 'fmod BAD is inc NOWHERE . endfm' 'fmod USER is inc BAD . endfm' \
        'fmod CYCLE is sorts A B . subsorts A < B < A . endfm'
    refuses "letters.maude:3:1: Maude has no usable module 'USER': module NOWHERE does not exist. It was unable to locate file: missing" \
        lgg list letters.maude --module USER
    refuses 'cycle' lgg list letters.maude
    refuses "no usable module 'NOPE'; there are LETTERS, BAD, USER, CYCLE" lgg list letters.maude --module NOPE
    refuses "no usable module 'NOPE'; there are BOOL, " lgg list --module NOPE
    refuses 'Nope' lgg list --module 'LIST{Nope}'
}

test_what_never_ends() {
    lines 'fmod OPEN is sort S .' >open.maude
    refuses 'open.maude:1:1: this module never ends' lgg list --from maude - <<<'load open'
    refuses '1:1: this comment has no closing parenthesis' lgg list --from maude - <<<'***( a'
    refuses '1:1: this parenthesis never ends' lgg list --from maude - <<<'(red a .'
}

test_depth_is_limited() {
    letters 'fmod P is inc LETTERS . op __ : S S -> S [assoc] . op -_ : S -> S . eq f(f(f(a))) = a . endfm'
    succeeds lgg generalize -f letters.maude --max-depth 3 'a a a a a a a a' '- - - a'
    refuses --max-depth lgg generalize -f letters.maude --max-depth 3 a '- - - - a'
    refuses '<argument 2>:1:8: ' lgg generalize -f letters.maude --max-depth 3 a 'f(f(f(f(a))))'
    refuses --max-depth lgg list letters.maude --max-depth 2
}

test_a_file_is_never_given_to_maude_on_a_guess() {
    letters
    mv letters.maude letters.txt
    run lgg list letters.txt
    expect_status 2
    succeeds lgg list --from maude letters.txt
}

test_without_maude() {
    lines 'fmod M is endfm' >m.maude
    refuses "'maude' is not on PATH" env PATH=/nonexistent LGG_MAUDE= "$LGG" list m.maude
    refuses 'which is not a program' env LGG_MAUDE=./missing lgg list m.maude
    refuses 'Maude failed with status 1' env LGG_MAUDE=false lgg list m.maude
}

test_waiting_for_maude_runs_out_of_time() {
    stuck_maude
    run lgg list --timeout 0.3 m.maude
    expect_status 3
    expect_stderr_has 'Maude did not answer'
    expect_no_children
}

test_a_signal_leaves_no_child() {
    stuck_maude
    local signal
    for signal in INT TERM HUP; do
        rm -f pids
        # A job in the background ignores SIGINT, and so may this whole script.
        env --default-signal="$signal" lgg list m.maude &
        until [[ -s pids ]]; do sleep 0.05; done
        kill "-$signal" $!
        run wait $!
        expect_status $((128 + $(kill -l "$signal")))
        expect_no_children
    done
}
