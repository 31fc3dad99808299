# Conversion to and from Maude.

# usage: loads FILE COMMAND...
loads() {
    need maude
    lines "${@:2}" | maude -no-banner -no-wrap -batch "$1" >loaded 2>complaints
    expect_file complaints
}

convert_ari() {
    lines "$@" >in.ari
    succeeds env LGG_MAUDE=./missing lgg convert --to maude -o out.maude in.ari
}

test_a_system_becomes_a_module_that_runs() {
    convert_ari '(format ETRS)' '(fun + 2 :theory AC)' '(fun |0| 0)' '(fun true 0)' \
        '(rule (+ x |0|) x)'
    expect_file out.maude 'set include BOOL off .' 'mod SYSTEM is' '  sort Term .' \
        '  op + : Term Term -> Term [assoc comm] .' '  op 0 : -> Term .' '  op true : -> Term .' \
        '  var x : Term .' '  rl +(x, 0) => x .' endm 'set include BOOL on .'
    loads out.maude 'rewrite +(0, true) .'
    expect_file_has loaded 'result Term: true'
}

test_there_and_back() {
    need maude
    local system=('(format CSCTRS oriented)' '(fun a 0)' '(fun f 2 :replacement-map (2))'
        '(rule (f x y) z (= (f y x) (f z a)))' '(rule (f a a) a :cost 0)' '(rule x (f x y))')
    convert_ari "${system[@]}"
    expect_stderr_has 'no relative rules'
    expect_stderr_has 'marked nonexec'
    expect_file_has out.maude '[frozen (1)]'
    loads out.maude
    succeeds lgg convert --to ari out.maude
    lgg convert --to ari in.ari | diff - <(grep -v '^;' "$STDOUT")
}

test_joinability_is_expressed_and_convertibility_refused() {
    local rest=('(fun a 0)' '(fun b 0)' '(fun c 0)' '(fun f 1)' '(rule b a)' '(rule c a)'
        '(rule (f x) x (= x c))')
    convert_ari '(format CTRS join)' "${rest[@]}"
    loads out.maude 'search f(b) =>1 b .' 'search f(f(a)) =>1 c .'
    expect_equal "$(grep -oE '^(Solution 1|No solution)' loaded | xargs)" 'Solution 1 No solution'
    lines '(format CTRS semi-equational)' "${rest[@]}" >in.ari
    refuses "conditions of the type 'semi-equational'" lgg convert --to maude in.ari
}

test_awkward_names_stay_names() {
    convert_ari '(format TRS)' '(fun . 2)' '(fun = 2)' '(fun if 3)' '(fun endm 0)' '(fun *** 0)' \
        '(fun |a,b| 0)' '(fun a_b_c 1)' '(fun s 1)' '(fun s_ 1)' '(fun _+_ 2)' '(fun |x:Term| 0)' \
        '(rule (. (= x _y) (if endm *** |a,b|)) (a_b_c (s (s_ (_+_ |x:Term| x)))))' '(rule (s @) @)'
    expect_stderr_has "renamed the function 'a_b_c'"
    expect_stderr_lacks _+_
    loads out.maude 'show summary .'
    expect_file_has loaded 'rules: 2'
}

test_many_sorted_systems_keep_their_sorts() {
    convert_ari '(format MSTRS)' '(sort nat)' '(sort List)' '(fun z nat)' '(fun nil List)' \
        '(fun len (-> List nat))' '(rule (len nil) z)'
    loads out.maude 'rewrite len(nil) .'
    expect_file_has loaded 'result Nat: z'
}

test_declared_laws_become_attributes_or_equations() {
    lines 'f(a, f(u, a)) -> g(e, a)' >rules.txt
    succeeds lgg convert --to maude -o out.maude -t 'unit(f,u)' -t 'comm(f)' -t 'absorb(g,e)' \
        rules.txt
    loads out.maude 'rewrite f(a, a) .'
    expect_file_has loaded 'result Term: e'
}

test_a_module_keeps_its_builtins() {
    need maude
    lines 'fmod M is pr RAT . pr QID . op half : Rat -> Rat . op name : Nat -> Qid [memo] .' \
        'ceq half(R:Rat) = if R:Rat == 0 then 0 else R:Rat / 2 fi if R:Rat :: Int /\ R:Rat : Nat .' \
        "eq name(1000000) = 'big . eq name(N:Nat) = qid(\"a\" + \"b\") [owise] . endfm" >m.maude
    lgg convert --to sexp m.maude | lgg convert --to maude >out.maude
    lgg convert --to maude m.maude | cmp - out.maude
    loads out.maude 'reduce half(3) .' 'reduce name(1000 * 1000) .' 'reduce name(1) .'
    expect_equal "$(grep ^result loaded)" \
        "$(lines 'result PosRat: 3/2' "result Qid: 'big" "result Qid: 'ab")"
}

test_solutions_can_be_a_module() {
    succeeds lgg generalize --to maude 'f(a, a)' 'f(b, b)'
    cp "$STDOUT" out.maude
    loads out.maude
    expect_file_has loaded 'Term: f(X1, X1)'
}

test_the_prelude_still_computes_after_a_trip() {
    need maude
    : >empty.maude
    succeeds lgg convert empty.maude --module RAT -o copy.maude
    echo 'reduce min(1/2, 2/3) + 2 ^ 3 .' >>copy.maude
    succeeds maude -no-banner -no-advise -batch copy.maude
    expect_stderr
    expect_stdout_has 'result PosRat: 17/2'
}
