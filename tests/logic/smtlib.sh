# SMT-LIB scripts through the command.

sample=$DATA/smtlib/theories.smt2

# A formula of 2^$1 symbols under a quantifier, whose variable half of them use.
doubling_chain() {
    echo '(set-logic UF) (declare-sort U 0) (declare-fun f (U U) U) (declare-const a0 U)'
    echo '(assert (forall ((b0 U))'
    for ((i = 0; i < $1; i++)); do
        echo "(let ((a$((i + 1)) (f a$i a$i)) (b$((i + 1)) (f b$i b$i)))"
    done
    echo "(= a$1 b$1)"
    printf ')%.0s' $(seq $(($1 + 2)))
}

write_products() {
    cat >products.smt2 <<'END'
(set-logic QF_BV)
(define-sort Nibble () (_ BitVec 4))
(declare-const a Nibble)
(declare-const b Nibble)
(declare-const unused Bool)
(assert (bvult #b0000 a))
(assert (bvult (bvmul a b) a))
END
}

test_a_tidy_script_comes_out_as_it_is() {
    lgg convert --to smtlib "$sample" | cmp - "$sample"
    for spelling in sexp xml; do
        lgg convert --to $spelling "$sample" | lgg convert --to smtlib | cmp - "$sample"
    done
}

test_untidy_saves_read_like_the_clean_one() {
    printf '(declare-const |größe| Bool)\n(assert |größe|)\n' >clean.smt2
    for encoding in UTF-8 UTF-16 UTF-16BE ISO-8859-1; do
        printf '; größe\r\n(declare-const größe\r\n\tBool)(assert größe) ; end' |
            iconv -f UTF-8 -t $encoding >untidy.xml
        lgg convert --to smtlib untidy.xml | cmp - clean.smt2
    done
}

test_list_numbers_definitions_assertions_and_assumptions() {
    succeeds lgg list - <<<'(declare-const p Bool) (define-fun n ((x Bool)) Bool (not x))
        (assert (n p)) (check-sat-assuming (p))'
    expect_stdout '1: (forall ((x Bool)) (= (n x) (not x)))  % define-fun n' '2: (n p)  % assert' \
        '3: p  % check-sat-assuming' 'theory: comm(=)  % built in'
}

test_a_doubling_chain_stays_small() {
    doubling_chain 200 >chain.smt2
    succeeds timeout 60 lgg convert --to smtlib -o once.smt2 chain.smt2
    (($(wc -c <once.smt2) < 2 * $(wc -c <chain.smt2))) || fail 'the output blew up'
    lgg convert --to sexp once.smt2 | lgg convert --to smtlib | cmp - once.smt2
    succeeds timeout 60 lgg list chain.smt2
    succeeds timeout 60 lgg convert -o chain.p chain.smt2
    (($(wc -c <chain.p) < 10 * $(wc -c <chain.smt2))) || fail 'the translation blew up'
    run timeout 60 lgg convert --to ari chain.smt2
    expect_status 2
    expect_stderr_has --max-expanded
}

test_nothing_past_exit_is_stated() {
    succeeds lgg convert --to smtlib <<<'(assert true) (exit) (assert false) "'
    expect_stdout '(assert true)' '(exit)'
    expect_stderr_has '1:22: left out what follows (exit)'
    succeeds lgg convert --to smtlib <<<'(assert true) (exit) ; done'
    expect_stderr_lacks 'left out'
}

test_an_empty_file_is_pointed_out() {
    touch empty.smt2
    succeeds lgg convert --to tptp empty.smt2
    expect_stderr_has 'empty.smt2 is empty'
}

test_a_million_levels() {
    awk 'BEGIN { printf "(assert "; for (i = 0; i < 1000000; i++) printf "(not "; printf "true"
                 for (i = 0; i <= 1000000; i++) printf ")"; print "" }' >deep.smt2
    lgg convert --to smtlib deep.smt2 | cmp - deep.smt2
    run lgg convert --max-depth 100 --to smtlib deep.smt2
    expect_status 2
    expect_stderr_has '1:514: nested deeper than 100 levels'
}

test_cvc5_accepts_shared_terms_among_names_and_patterns() {
    need cvc5
    succeeds cvc5 --parse-only "$sample"
    big="(let ((b (f (f x x x x x) x x x x))) (let ((c (f b b b b b))) (f c c c c c)))"
    cat >labels.smt2 <<END
(set-logic UF) (declare-const x Bool) (declare-fun f (Bool Bool Bool Bool Bool) Bool)
(assert (! (and $big (! $big :named inner) (not inner) (not inner)) :named outer))
(assert (forall ((x Bool)) (! $big :pattern ($big))))
END
    succeeds lgg convert --to smtlib -o written.smt2 labels.smt2
    expect_file_has written.smt2 '(assert (forall ((x Bool)) (! (let (('
    succeeds cvc5 --parse-only written.smt2
}

test_zero_absorbs_in_any_spelling() {
    write_products
    succeeds lgg generalize -f products.smt2
    sed -E 's/\(bvmul X1 (.)\)/(bvmul \1 X1)/' "$STDOUT" | sort >solutions
    expect_file solutions '(bvult (bvmul a X1) a)' '(bvult (bvmul b X1) a)'
    succeeds lgg generalize -f products.smt2 '(_ bv0 4)' '(bvand #x0 a)'
    expect_stdout '#b0000'
    succeeds lgg generalize -f products.smt2 '#x0' '(bvudiv a b)'
    expect_stdout 'X1'
    succeeds lgg generalize -f products.smt2 --no-detect
    expect_stdout '(bvult X1 a)'
}

test_a_bad_term_has_its_place() {
    write_products
    refuses "<argument 2>:1:8: 'c' is not declared" lgg generalize -f products.smt2 a '(bvneg c)'
}

test_an_answer_declares_what_it_uses() {
    write_products
    succeeds lgg generalize -f products.smt2 --no-detect --to smtlib
    expect_stdout '(set-logic QF_BV)' '(declare-fun a () (_ BitVec 4))' \
        '(declare-fun X1 () (_ BitVec 4))' '(assert (bvult X1 a))'
}

# usage: logic_of_answer LOGIC COMMANDS
logic_of_answer() {
    lgg generalize -q --to smtlib -o answer.smt2 -f - <<<"(set-logic $1) $2"
    if command -v cvc5 >/dev/null; then
        { cat answer.smt2 && echo '(check-sat)'; } >asked.smt2
        cvc5 --rlimit 1000 asked.smt2 >verdict || fail "$(cat verdict asked.smt2)"
    fi
    sed -n 's/^(set-logic \(.*\))/\1/p' answer.smt2
}

test_an_answer_names_a_logic_that_admits_it() {
    x='(declare-const x Int) (declare-const y Int)'
    while IFS=: read -r logic wider commands; do
        expect_equal "$(logic_of_answer "$logic" "$commands")" "$wider"
    done <<END
QF_LIA:QF_NIA:$x (assert (> (* 2 x) 0)) (assert (> (* 3 x) 0))
QF_LIA:QF_LIA:$x (assert (> (* (- 2) x) 0)) (assert (> (* (- 2) y) 1))
QF_LIA:QF_NIA:$x (assert (> (mod x 2) 0)) (assert (> (mod x 3) 0))
QF_IDL:QF_LIA:$x (assert (< (- x y) 1)) (assert (< (- x y) 2))
QF_AUFLIA:QF_AUFNIA:$x (assert (> (* 2 x) 0)) (assert (> (* 3 x) 0))
QF_LRA:QF_NRA:(declare-const r Real) (assert (> (/ r 2) 0)) (assert (> (/ r 3) 0))
QF_BV:UFBV:(push 1) (define-fun f ((b Bool)) Bool (not b)) (pop 1) (define-fun f ((b Bool)) Bool (not b))
QF_S:QF_SLIA:(declare-const s String) (assert (= (str.len s) 1)) (assert (= (str.len s) 2))
QF_UF:QF_UF:(declare-sort Set 0) (declare-const s Set) (assert (= s s)) (assert (= s s))
END
}

test_spellings_of_one_term_need_no_variable() {
    cat >spellings.smt2 <<'END'
(declare-const x Int) (declare-const y Int) (declare-const s String)
(assert (> (- x y 1) 0)) (assert (! (> (- (- x y) 1) 0) :named nested))
(assert (= s "a")) (assert (= s "\u{61}"))
(assert (exists ((a Int) (b Int)) (< a b x))) (assert (exists ((c Int)) (exists ((d Int)) (and (< c d) (< d x)))))
END
    for pick in 1,2 3,4 5,6; do
        succeeds lgg generalize -f spellings.smt2 --pick $pick
        expect_stdout_lacks X1
    done
}

# usage: doubling_nests OPERATOR SORT OPERAND DEPTH
doubling_nests() {
    echo "(declare-const a $2) (declare-const b $2) (declare-const c $2)"
    for first in a b; do
        echo "(assert (let ((t ($1 $first $3)))"
        for ((i = 0; i < $4; i++)); do echo "(let ((t ($1 t t)))"; done
        echo "(= t c) $(printf ')%.0s' $(seq $(($4 + 2))))"
    done
}

test_a_shared_nest_stays_shared_and_claims_less() {
    while IFS=: read -r operator sort operand depth; do
        doubling_nests "$operator" "$sort" "$operand" "$depth" >nests.smt2
        for option in --verify --closest; do
            succeeds timeout 60 lgg generalize -f nests.smt2 $option --to smtlib
            expect_stdout_has "($operator t!"
            expect_stdout_has X1
            expect_stdout_lacks X2
            (($(wc -c <"$STDOUT") < 2 * $(wc -c <nests.smt2))) || fail 'the answer blew up'
            expect_stderr_lacks 'complete and minimal'
            expect_stderr_lacks '; optimal'
        done
    done <<'END'
+:Int:1:40
+:Int:1:12
*:Real:2.0:25
and:Bool:c:50
bvadd:(_ BitVec 8):#x01:40
str.++:String:"k":40
END
}

test_an_equation_is_a_law_only_within_its_scope() {
    cat >scopes.smt2 <<'END'
(declare-sort U 0) (declare-fun f (U) U) (declare-fun p (U) Bool) (declare-const a U)
(assert (p a)) (assert (p (f (f a))))
(push 2)
(assert (forall ((x U)) (= (f (f x)) x)))
(push 1) (assert (p a)) (pop 1) (assert (p (f (f a))))
(pop 1)
(assert (p a)) (assert (p (f (f a))))
END
    succeeds lgg generalize -f scopes.smt2 --equations all --closest --pick 4,5
    expect_stdout '(p a)'
    for pick in 1,2 6,7 5,6; do
        succeeds lgg generalize -f scopes.smt2 --equations all --closest --pick $pick
        expect_stdout '(p X1)'
    done
    succeeds lgg generalize -f scopes.smt2 --equations all --closest a '(f (f a))'
    expect_stdout X1
}

test_a_name_may_be_given_to_a_chain() {
    need cvc5
    lgg convert --to smtlib -o out.smt2 <<<'(set-logic QF_LIA) (declare-const x Int)
        (assert (< 0 (! (+ x 1) :named n) 9)) (assert (distinct (! x :named m) n 3))'
    succeeds cvc5 --parse-only out.smt2
}

test_sorts_and_functions_may_be_declared_again_after_pop() {
    cat >scopes.smt2 <<'END'
(set-logic ALL)
(push 1) (declare-sort U 0) (declare-const x U) (assert (= x x)) (pop 1)
(push 1) (declare-datatype U ((a) (b))) (declare-const x U) (assert (= x a)) (assert (= x b)) (pop 1)
(push 1) (define-sort U () Int) (declare-const x U) (assert (< x 1)) (assert (< x 2)) (pop 1)
(push 1) (declare-sort U 0) (declare-const x U) (assert (= x x)) (pop 1)
END
    succeeds lgg generalize -f scopes.smt2 --pick 1,6 --to smtlib
    expect_stdout '(set-logic ALL)' '(declare-sort U 0)' '(declare-fun x () U)' '(assert (= x x))'
    succeeds lgg generalize -f scopes.smt2 --pick 2,3 --no-detect --to smtlib
    expect_stdout '(set-logic ALL)' '(declare-datatype U!1 ((a) (b)))' '(declare-fun x () U!1)' \
        '(declare-fun X1 () U!1)' '(assert (= x X1))'
    succeeds lgg generalize -f scopes.smt2 --pick 4,5 --to smtlib
    expect_stdout '(set-logic ALL)' '(declare-fun x () Int)' '(declare-fun X1 () Int)' '(assert (< x X1))'
    succeeds lgg generalize -f scopes.smt2 --pick 1,2
    expect_stdout X1
    lgg convert --to smtlib -o once.smt2 scopes.smt2
    lgg convert --to smtlib once.smt2 | cmp - once.smt2
    need cvc5
    succeeds cvc5 --incremental --parse-only once.smt2
}

test_cvc5_accepts_answers() {
    need cvc5
    lgg generalize -f "$sample" --to smtlib '(cons (twice i) l)' '(cons (twice 1) (tl l))' >terms.smt2
    expect_file_has terms.smt2 '(define-fun term () (Lst Int) (cons (twice X1) X2))'
    succeeds cvc5 --parse-only terms.smt2
    lgg generalize --to smtlib "exp('a|b', let)" "exp('a|b', c)" >plain.smt2
    succeeds cvc5 --parse-only plain.smt2
}

test_one_value_is_one_term_across_files() {
    echo '(set-logic QF_LRA) (declare-const r Real) (assert (< (* 2 r) 0))' >1.smt2
    echo '(declare-const r Real) (assert (< (* 2.00 r) 0.0))' >2.smt2
    echo '(declare-const v (_ BitVec 4)) (assert (and (= (bvmul v v) #x0) (str.< "a" "b")))' >3.smt2
    echo '(declare-const v (_ BitVec 4)) (assert (and (= (bvmul v v) (_ bv0 4)) (str.< "\u{61}" "b")))' >4.smt2
    for pick in 1,2 3,4; do
        succeeds lgg generalize -f 1.smt2 -f 2.smt2 -f 3.smt2 -f 4.smt2 --closest --pick $pick
        expect_stderr_has 'at distance 0'
        expect_stderr_lacks dropped
    done
}
