/* The SMT-LIB reader's sorts, values, laws and errors. */
#include "core/terms/sort.h"
#include "tests/support/smtlib.h"
#include "tests/support/test.h"

static const char signature[] =
    "(declare-sort U 0) (define-sort Map (K) (Array K Real))"
    "(declare-datatype L (par (T) ((nil) (cons (hd T) (tl (L T))))))"
    "(declare-const i Int) (declare-const r Real) (declare-const p Bool) (declare-const u U)"
    "(declare-const v (_ BitVec 4)) (declare-const m (Map U)) (declare-const l (L U))"
    "(declare-const f Float16) (declare-const s String) (declare-const e (Relation U U))"
    "(declare-fun g (Int) U) (declare-fun g (Real) Bool) (define-fun h ((x U)) U x)";

static Document *read_text(LggStore *store, const char *text)
{
    g_autoptr(GError) error = NULL;
    Document *document = test_read_smtlib(store, text, strlen(text), &error);
    assert_no_error(error);
    return document;
}

static LggTerm read_term(Document *document, const char *text)
{
    g_autoptr(GError) error = NULL;
    LggTerm term = test_read_smtlib_term(document, text, &error);
    assert_no_error(error);
    return term;
}

static const char *const sorted[][2] = {
    {"(+ i 1 i)", "Int"},
    {"(+ i r)", "Real"},
    {"(/ 1 2)", "Real"},
    {"(ite p 1 r)", "Real"},
    {"(to_int r)", "Int"},
    {"(g 1)", "U"},
    {"(g r)", "Bool"},
    {"(h u)", "U"},
    {"(select m u)", "Real"},
    {"(store m u 0)", "(Array U Real)"},
    {"((as const (Map Int)) 0)", "(Array Int Real)"},
    {"(concat v #b1 v)", "(_ BitVec 9)"},
    {"((_ extract 2 1) v)", "(_ BitVec 2)"},
    {"((_ sign_extend 3) v)", "(_ BitVec 7)"},
    {"((_ repeat 3) v)", "(_ BitVec 12)"},
    {"(bvcomp v v)", "(_ BitVec 1)"},
    {"(fp #b0 v #b000)", "(_ FloatingPoint 4 4)"},
    {"(fp.mul RNE f f)", "(_ FloatingPoint 5 11)"},
    {"((_ to_fp 8 24) RTZ f)", "(_ FloatingPoint 8 24)"},
    {"((_ fp.to_sbv 3) RTZ f)", "(_ BitVec 3)"},
    {"(str.indexof s \"a\" 0)", "Int"},
    {"(re.* (str.to_re s))", "RegLan"},
    {"(hd (tl l))", "U"},
    {"(cons p (as nil (L Bool)))", "(L Bool)"},
    {"(match l ((nil u) ((cons x rest) x)))", "U"},
    {"((_ tuple.select 1) (set.choose e))", "U"},
    {"(rel.join e e)", SMTLIB_UNKNOWN_SORT},
    {"(= e (rel.join e e))", "Bool"},
};

START_TEST(every_term_has_its_sort)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = read_text(store, signature);
    LggTerm term = read_term(document, sorted[_i][0]);
    ck_assert_str_eq(sort_name(store, term_sort(store, term)), sorted[_i][1]);
}
END_TEST

static const struct {
    const char *one, *other;
    gboolean equal;
} pairs[] = {
    {"#x0", "(_ bv0 4)", TRUE},
    {"#b1010", "#xA", TRUE},
    {"(_ bv26 4)", "#xa", TRUE},
    {"#b0", "#b00", FALSE},
    {"0.0", "0.000", TRUE},
    {"10.0", "1.0", FALSE},
    {"(* 0 r)", "(* 0.0 r)", TRUE},
    {"0", "0.0", FALSE},
    {"-1", "(- 1)", TRUE},
    {"(|h| (as u U))", "(h u)", TRUE},
    {"(let ((i r) (r i)) (- r i))", "(- i r)", TRUE},
    {"(- i i 1)", "(- (- i i) 1)", TRUE},
    {"(- i i 1)", "(- i (- i 1))", FALSE},
    {"(div i 2 3)", "(div (div i 2) 3)", TRUE},
    {"(/ r 2 3)", "(/ (/ r 2.0) 3.0)", TRUE},
    {"(concat v v #b1)", "(concat (concat v v) #b1)", TRUE},
    {"(=> p true false)", "(=> p (=> true false))", TRUE},
    {"(=> p true false)", "(=> (=> p true) false)", FALSE},
    {"(< 0 i 9)", "(and (< 0 i) (< i 9))", TRUE},
    {"(= 0 i 9)", "(and (= 0 i) (= i 9))", TRUE},
    {"(distinct 0 i 9)", "(and (distinct 0 i) (distinct 0 9) (distinct i 9))", TRUE},
    {"(and p)", "p", TRUE},
    {"(+ i r)", "(+ (to_real i) r)", TRUE},
    {"(< (- 1) r)", "(< (- 1.0) r)", TRUE},
    {"(to_real 2)", "2.0", TRUE},
    {"(to_real (div 1 2))", "(/ 1.0 2.0)", FALSE},
    {"RNE", "roundNearestTiesToEven", TRUE},
    {"RNE", "roundNearestTiesToAway", FALSE},
    {"(fp #b1 #b00000 (_ bv0 10))", "(_ -zero 5 11)", TRUE},
    {"(fp #b0 #b11111 #b0000000001)", "(_ NaN 5 11)", TRUE},
    {"(bvult v #x1)", "(bvugt #x1 v)", TRUE},
    {"(bvult v #x1)", "(bvsgt #x1 v)", FALSE},
    {"((_ zero_extend 0) v)", "v", TRUE},
    {"\"a\"", "\"\\u{61}\"", TRUE},
    {"\"\\u0061\"\"\"", "\"a\\u{00022}\"", TRUE},
    {"\"A\"", "(_ char #x41)", TRUE},
    {"\"\\u{5c}u{61}\"", "\"a\"", FALSE},
    {"(str.to.int s)", "(str.to_int s)", TRUE},
    {"(is-nil l)", "((_ is nil) l)", TRUE},
};

START_TEST(one_value_is_one_term)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = read_text(store, signature);
    LggTerm one = read_term(document, pairs[_i].one);
    ck_assert_int_eq(one == read_term(document, pairs[_i].other), pairs[_i].equal);
}
END_TEST

static const char *const laws[][2] = {
    {"(and p p p)", "assoc comm absorb false "},
    {"(or p p)", "assoc comm absorb true "},
    {"(* i i)", "assoc comm absorb 0 "},
    {"(* 2 r)", "assoc comm absorb 0.0 "},
    {"(bvand v #x0)", "assoc comm absorb #x0 "},
    {"(bvmul v v)", "assoc comm absorb (_ bv0 4) "},
    {"(bvor v v)", "assoc comm absorb #xf "},
    {"(bvadd v v)", "assoc comm "},
    {"(str.++ s s s)", "assoc "},
    {"(= u u)", "comm "},
    {"(* i r)", "assoc comm absorb 0.0 "},
    {"(=> p p p)", ""},
    {"(div 0 i)", ""},
    {"(/ 0.0 r)", ""},
    {"(bvudiv #x0 v)", ""},
    {"(fp.mul RNE f f)", ""},
};

START_TEST(a_symbol_brings_the_laws_that_hold)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = read_text(store, signature);
    LggSymbol symbol = term_symbol(store, read_term(document, laws[_i][0]));
    g_autoptr(GString) found = g_string_new(NULL);
    for (gsize i = 0; i < document->laws.length; i++) {
        const Law *law = &document->laws.items[i];
        if (law->symbol != symbol)
            continue;
        ck_assert_int_eq(law->origin, LAW_BUILTIN);
        g_string_append_printf(found, "%s ", law->name);
        if (law->operands.length > 0)
            g_string_append_printf(found, "%s ", term_head(store, law->operands.items[0])->name);
    }
    ck_assert_str_eq(found->str, laws[_i][1]);
}
END_TEST

static const char *const rewritten[][2] = {
    {"(set-logic QF_LRA)(declare-const x Real)(assert (< (+ 0 x 0.0) 1.50))", "(< (+ 0 x 0) 1.50)"},
    {"(declare-const x Int)(assert (let ((a x)) (exists ((x Int)) (< a x))))",
     "(exists ((x!1 Int)) (< x x!1))"},
    {"(assert (forall ((x Int)) (let ((a x)) (exists ((x Int)) (< a x)))))",
     "(forall ((x Int)) (exists ((x!1 Int)) (< x x!1)))"},
    {"(assert (forall ((x Int)) (exists ((x Int)) (< 0 x))))",
     "(forall ((x Int)) (exists ((x Int)) (< 0 x)))"},
    {"(define-fun p ((x Int) (x Int)) Bool (= x 0))", "((x Int) (x!1 Int)) Bool (= x!1 0)"},
    {"(assert (let ((a (! true :named n))) n))", "(define-fun n () Bool true)\n(assert n)"},
    {"(declare-const x' Int)(declare-const push Int)(assert (= x' push))", "(= |x'| |push|)"},
    {"(declare-const |let| Bool)(declare-const || Bool)(assert (or |let| ||))", "(or |let| ||)"},
    {"(declare-const x Int)(declare-const x Bool)(assert (as x Bool))", "(assert (as x Bool))"},
    {"(push 2)(declare-const x Int)(pop 1)(declare-const x Bool)(assert x)", "(assert x)"},
    {"(set-option :global-declarations true)(push 1)(declare-const x Bool)(pop 1)(assert x)",
     "(assert x)"},
    {"(declare-const x Int)(reset-assertions)(declare-const x Int)", "(reset-assertions)\n"},
    {"(assert\u00a0(not\u00a0true\u00a0))", "(assert (not true))"},
    {"(assert true)\ufeff(assert\u2003false\u200b)", "(assert false)"},
    {"(declare-const x Real)(assert (< -1/4 01/20))", "(< (- (/ 1.0 4.0)) (/ 1.0 20.0))"},
    {"(declare-fun f (Int) Int)(get-value (f (f 0)))", "(get-value (f (f 0)))"},
    {"(assert (distinct 1 2 3 4))", "(assert (distinct 1 2 3 4))"},
    {"(assert (and (distinct 1 2) (distinct 1 3)))", "(and (distinct 1 2) (distinct 1 3))"},
    {"(assert (< (- (- (- 1) 2) (- 3 4)) 0))", "(- (- 1) 2 (- 3 4))"},
    {"(assert (= 8 (** 2 3)))", "(= 8 (** 2 3))"},
    {"(declare-const s (Set Int))(assert (= s (set.minus s s s)))",
     "(set.minus (set.minus s s) s)"},
    {"(declare-fun * (Bool) Bool)(assert (* true))", "(assert (* true))"},
    {"(declare-datatypes (T) ((L e (c (h T) (t L)))))(declare-const l (L Int))(assert (is-c (t "
     "l)))",
     "(assert ((_ is c) (t l)))"},
    {"(echo \"a \\\"b c\\\" (\")", "(echo \"a \"\"b c\"\" (\")"},
};

START_TEST(a_script_keeps_its_meaning)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = read_text(store, rewritten[_i][0]);
    g_autofree char *text = test_write_smtlib(document, NULL);
    ck_assert_msg(text && strstr(text, rewritten[_i][1]), "%s", text);
}
END_TEST

static const TestFault faults[] = {
    {"(assert (and true", LGG_ERROR_SYNTAX, "1:18: expected ')', but the input ends"},
    {"(assert true))", LGG_ERROR_SYNTAX, "1:14: expected a command"},
    {"(asert true)", LGG_ERROR_SYNTAX, "1:2: the command 'asert' is unknown"},
    {"(assert |a)", LGG_ERROR_SYNTAX, "1:9: this quoted symbol is never closed"},
    {"(benchmark old :formula true)", LGG_ERROR_UNSUPPORTED, "'benchmark' is not supported"},
    {"(assert (< 0 1/))", LGG_ERROR_SYNTAX, "1:14: malformed number"},
    {"(get-value (f))", LGG_ERROR_SYNTAX, "1:13: 'f' is not declared"},
    {"(assert #b12)", LGG_ERROR_SYNTAX, "1:9: malformed number"},
    {"(assert (true))", LGG_ERROR_SYNTAX, "'true' is applied to nothing"},
    {"(push 1)(declare-const x Bool)(pop 1)\n(assert x)", LGG_ERROR_SYNTAX,
     "2:9: 'x' is not declared"},
    {"(assert (and (let ((x true)) x) x))", LGG_ERROR_SYNTAX, "1:33: 'x' is not declared"},
    {"(define-fun f () Int f)", LGG_ERROR_SYNTAX, "'f' is not declared"},
    {"(declare-const x Int)(declare-const x Int)", LGG_ERROR_SYNTAX, "'x' is already declared"},
    {"(assert (let ((x true) (x false)) x))", LGG_ERROR_SYNTAX, "binds 'x' twice"},
    {"(push 1)(pop 2)", LGG_ERROR_SYNTAX, "more levels than were pushed"},
    {"(declare-fun f (Int) Bool)(assert (f 1 2))", LGG_ERROR_SYNTAX, "takes 1 argument, not 2"},
    {"(declare-fun f (Int) Bool)(assert (f true))", LGG_ERROR_SORT, "(Bool); it takes (Int)"},
    {"(assert (= #b0 #b00))", LGG_ERROR_SORT, "((_ BitVec 1) (_ BitVec 2))"},
    {"(assert (= #b0 ((_ extract 1 1) #b0)))", LGG_ERROR_SORT, "'(_ extract 1 1)' does not apply"},
    {"(assert (< true false))", LGG_ERROR_SORT, "'<' does not apply"},
    {"(assert 1)", LGG_ERROR_SORT, "1:9: this formula has the sort Int, not Bool"},
    {"(declare-const x U)", LGG_ERROR_SORT, "1:18: unknown sort 'U'"},
    {"(declare-const x (Array Int))", LGG_ERROR_SORT, "does not take 1 argument"},
    {"(declare-const x (_ BitVec 0))", LGG_ERROR_SORT, "BitVec takes one width"},
    {"(declare-const f (-> Int Int))", LGG_ERROR_UNSUPPORTED, "1:19: higher-order"},
    {"(assert (select (lambda ((x Int)) true) 0))", LGG_ERROR_UNSUPPORTED, "1:18: higher-order"},
    {"(set-logic HO_UF)(declare-fun f (Bool) Bool)(assert (= f f))", LGG_ERROR_UNSUPPORTED,
     "a partial application of 'f'"},
};

START_TEST(a_fault_is_named_with_its_place)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(GError) error = NULL;
    ck_assert_ptr_null(test_read_smtlib(store, faults[_i].text, strlen(faults[_i].text), &error));
    assert_error(error, (int)faults[_i].code, faults[_i].message);
}
END_TEST

START_TEST(a_sort_that_doubles_is_refused)
{
    g_autoptr(GString) text = g_string_new("(define-sort S0 () Int)");
    for (guint i = 0; i < 100; i++)
        g_string_append_printf(text, "(define-sort S%u () (Array S%u S%u))", i + 1, i, i);
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(GError) error = NULL;
    ck_assert_ptr_null(test_read_smtlib(store, text->str, text->len, &error));
    assert_error(error, LGG_ERROR_UNSUPPORTED, "a sort of more than");
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, every_term_has_its_sort, 0, G_N_ELEMENTS(sorted));
    tcase_add_loop_test(tests, one_value_is_one_term, 0, G_N_ELEMENTS(pairs));
    tcase_add_loop_test(tests, a_symbol_brings_the_laws_that_hold, 0, G_N_ELEMENTS(laws));
    tcase_add_loop_test(tests, a_script_keeps_its_meaning, 0, G_N_ELEMENTS(rewritten));
    tcase_add_loop_test(tests, a_fault_is_named_with_its_place, 0, G_N_ELEMENTS(faults));
    tcase_add_test(tests, a_sort_that_doubles_is_refused);
}
