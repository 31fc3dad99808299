#include "formats/plain/plain.h"
#include "formats/tptp/tptp.h"
#include "tests/support/test.h"

static const FormatContext context = {0};

static Document *read_text(LggStore *store, const char *text, GError **error)
{
    g_autoptr(Source) source = source_new("in", text, strlen(text), NULL, NULL);
    g_autoptr(Document) document = document_new(store);
    return tptp_format.read(source, &context, document, error) ? g_steal_pointer(&document) : NULL;
}

static char *rewritten(const char *text)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(Document) document = read_text(store, text, &error);
    assert_no_error(error);
    GString *out = g_string_new(NULL);
    tptp_format.write(document, &context, out, &error);
    assert_no_error(error);
    return g_strchomp(g_string_free(out, FALSE));
}

/* Formulas, and how they are written again, if that differs. */
static const char *const formulas[][2] = {
    {"p & q & r"},
    {"p & (q & r)"},
    {"((p | q)) | r", "p | q | r"},
    {"(p => q) => (p <= q)", "(p => q) => (q => p)"},
    {"(p <= q) & (p => q)", "(p <= q) & (q <= p)"},
    {"(p <=> q) <=> ((p <~> q) ~| (p ~& q))"},
    {"p<=>q", "p <=> q"},
    {"~ a = b", "a != b"},
    {"~a!=b", "~(a != b)"},
    {"~ p & q", "~p & q"},
    {"~~(p & q)"},
    {"![X]: p(X) & q(X)", "![X]: ((![X]: p(X)) & q(X))"},
    {"![X,Y]: ?[X]: p(X,Y)"},
    {"p('cat',cat,\"cat\")", "p(cat,cat,\"cat\")"},
    {"p('X','0',0,'$$','$true',$true,$$own)"},
    {"p(`Nil)", "p('Nil')"},
    {"p('a%b','\\\\','\\'',\"\\\"\",\"\")"},
    {"p(-1,+2,007,-0,+0)", "p(-1,2,7,0,0)"},
    {"p(1/2,+2/4,-6/3,-0/5)", "p(1/2,1/2,-2/1,0/1)"},
    {"p(1.50,-1.5E-3,2e4,0.01e+2,-0.0e7,10.0E-1)", "p(1.5,-0.0015,20000.0,1.0,0.0,1.0)"},
    {"p(1e40,100e38,0.125e-99999999999999999999)", "p(1.0E40,1.0E40,1.25E-100000000000000000000)"},
    {"p(p) | p(p,p)"},
    {"p /* & q *** / */ % | r\n | s", "p | s"},
    {"p\n  # | r\n | s", "p | s"},
};

START_TEST(formulas_are_read_as_tptp_says)
{
    g_autofree char *text = g_strdup_printf("fof(a, axiom, %s).", formulas[_i][0]);
    g_autofree char *expected =
        g_strdup_printf("fof(a, axiom, %s).", formulas[_i][formulas[_i][1] != NULL]);
    g_autofree char *written = rewritten(text);
    ck_assert_str_eq(written, expected);
}
END_TEST

static const char *const problems[][2] = {
    {""},
    {"cnf(1, axiom, p).\ncnf('1', axiom, p).\ncnf(1, question_mark, p)."},
    {"cnf(a,axiom,((~(p(X))|(q|r)))).", "cnf(a, axiom, ~p(X) | q | r)."},
    {"cnf(a, axiom-local(1), p, inference(r,[status(thm)],[b:[$thf(^[X]: X)]]), [])."},
    {"fof(a,plain,p,f( % why\n  'a  b',1.5)).", "fof(a, plain, p, f( 'a  b',1.5))."},
    {"cnf(a, axiom, p(X) => q).", "fof(a, axiom, ![X]: (p(X) => q))."},
    {"cnf(a, conjecture, p(X)).", "fof(a, conjecture, ![X]: p(X))."},
    {"cnf(a, axiom- 1, p, # b)."},
    {"# E\ncnf(a, axiom, p). # [1]", "cnf(a, axiom, p)."},
    {"\u00a0\ufeffcnf(a,\u00a0axiom, p\u200b).", "cnf(a, axiom, p)."},
    {"cnf(é, axiom, größe(Ä)).", "cnf(formula_1, axiom, gr_u00F6_u00DF_e(U00C4))."},
};

START_TEST(annotated_formulas_are_kept)
{
    g_autofree char *written = rewritten(problems[_i][0]);
    ck_assert_str_eq(written, problems[_i][problems[_i][1] != NULL]);
}
END_TEST

static const char signature[] = "tff(n, type, n: $tType).\n"
                                "tff(z, type, z: n).\n"
                                "tff(p, type, p: (n * $o) > $o).\n"
                                "tff(l, type, l: $tType > $tType).\n"
                                "tff(e, type, e: !>[A: $tType]: l(A)).\n";

/* Annotated formulas over that signature, and how they are written again, if that differs. */
static const char *const typed[][2] = {
    {"tff(a, axiom, ![X: n,Y]: ?[X: $rat]: $is_int(X))."},
    {"tff(a, axiom, ![X: ($iType)]: X = X).", "tff(a, axiom, ![X]: X = X)."},
    {"tff(a, axiom, ![B: $o]: (B | p(z,~B & z != z)))."},
    {"tff(a, axiom, ($true & $false) = (z = z))."},
    {"tff(a, axiom, $ite_t(z = z,1,2) = 1).", "tff(a, axiom, $ite(z = z,1,2) = 1)."},
    {"tcf(a, plain, ![X: n]: X = z | X != z).", "tff(a, plain, ![X: n]: (X = z | X != z))."},
    {"cnf(a, axiom, X = z | p(Y,B) | X = Y).",
     "tff(a, axiom, ![X: n,Y: n,B: $o]: (X = z | p(Y,B) | X = Y))."},
    {"tff(a, axiom, ![B: $tType,X: l(B)]: X = e(B)).",
     "tff(a, axiom, ![Type1: $tType,X: l(Type1)]: X = e(Type1))."},
    {"tff(a, axiom, ![B: $tType,Type1: l(B)]: Type1 = e(B)).",
     "tff(a, axiom, ![Type1: $tType,Type1_1: l(Type1)]: Type1_1 = e(Type1))."},
    {"tff(a, axiom, e(l(n)) = e(l(n)))."},
    {"fof(a, axiom, q(z,c)).",
     "tff(type_6, type, c: $i).\ntff(type_7, type, q: (n * $i) > $o).\ntff(a, axiom, q(z,c))."},
    {"tff(a, type, 1: $int). tff(b, type, $floor: $real > $i). tff(c, axiom, $floor(0.5) = 0.0).",
     "tff(c, axiom, $floor(0.5) = 0.0)."},
    {"tff(a, axiom, $let(c: n, c := z, p(c,$true))).", "tff(a, axiom, p(z,$true))."},
    {"tff(a, axiom, ![X: n]: $let([z: n, c: n], [c := z, z := X], z = c)).",
     "tff(a, axiom, ![X: n]: X = z)."},
    {"tff(a, axiom, ![X: n]: $let(c: n, c := X, ?[X: n]: X = c)).",
     "tff(a, axiom, ![X: n]: ?[X_1: n]: X_1 = X)."},
    {"tff(a, axiom, $let(f: n > $o, f(X) := ?[Y: n]: X = Y, ![Y: n]: f(Y))).",
     "tff(a, axiom, ![Y: n]: ?[Y_2: n]: Y = Y_2)."},
};

START_TEST(typed_formulas_are_read_as_tptp_says)
{
    g_autofree char *text = g_strconcat(signature, typed[_i][0], NULL);
    g_autofree char *expected = g_strconcat(signature, typed[_i][typed[_i][1] != NULL], NULL);
    g_autofree char *written = rewritten(text);
    ck_assert_str_eq(written, expected);
    g_autofree char *again = rewritten(written);
    ck_assert_str_eq(again, expected);
}
END_TEST

static const TestFault faults[] = {
    {"fof(a,axiom,p & q | r).", LGG_ERROR_SYNTAX, "in:1:19: '|' after '&' needs parentheses"},
    {"fof(a,axiom,p => q => r).", LGG_ERROR_SYNTAX, "in:1:20: a second '=>'"},
    {"fof(a,axiom,f() = a).", LGG_ERROR_SYNTAX, "in:1:15: expected a term"},
    {"fof(a,axiom,a = b = c).", LGG_ERROR_SYNTAX, "in:1:19: a second '='"},
    {"fof(a,axiom,![X]: X).", LGG_ERROR_SYNTAX, "in:1:19: X is a term, not a formula"},
    {"fof(a,axiom,![x]: p).", LGG_ERROR_SYNTAX, "in:1:15: expected a variable"},
    {"fof(a,axiom,p(F(a))).", LGG_ERROR_SYNTAX, "in:1:15: a variable takes no arguments"},
    {"fof(a,axiom,p(_x)).", LGG_ERROR_SYNTAX, "in:1:15: a name starts with a letter"},
    {"fof(a,axiom,p('')).", LGG_ERROR_SYNTAX, "in:1:15: a quoted name cannot be empty"},
    {"fof(a,axiom,p('\\n')).", LGG_ERROR_SYNTAX, "in:1:16: unknown escape"},
    {"fof(a,axiom,p('a)).\n'", LGG_ERROR_SYNTAX, "in:1:15: this quote is not closed"},
    {"fof(a,axiom,p). /* *", LGG_ERROR_SYNTAX, "in:1:17: this comment is not closed"},
    {"fof(a,axiom,p)", LGG_ERROR_SYNTAX, "expected '.', but the input ends"},
    {"fof(A,axiom,p).", LGG_ERROR_SYNTAX, "in:1:5: expected the formula's name"},
    {"fof(a,axiom,p,).", LGG_ERROR_SYNTAX, "in:1:15: expected an annotation"},
    {"fof(a,axiom,p,[b).", LGG_ERROR_SYNTAX, "in:1:17: expected ']'"},
    {"fof(a,axiom,p,f(b).\nfof(b,axiom,q)).", LGG_ERROR_SYNTAX, "in:1:19: expected ')'"},
    {"fof(a,axiom,p).\nthf(b,type,c: $i).", LGG_ERROR_UNSUPPORTED, "in:2:1: higher-order THF"},
    {"fof(a,axiom,p(1/0)).", LGG_ERROR_SYNTAX, "in:1:15: the denominator"},
    {"fof(a,axiom,p(q & r)).", LGG_ERROR_SYNTAX, "in:1:17: expected ',' or ')'"},
    {"fof(a,axiom,a = ~q).", LGG_ERROR_SYNTAX, "in:1:17: expected a term"},
    {"fof(a,axiom,(p & q) = r).", LGG_ERROR_SYNTAX, "in:1:21: '=' compares terms"},
    {"tff(a,axiom,$less(1,2.0)).", LGG_ERROR_SORT,
     "in:1:13: $less needs the type $int where it has '2.0'"},
    {"tff(a,axiom,$less(a,b)).", LGG_ERROR_SORT, "$less takes $int, $rat or $real, not $i"},
    {"tff(a,axiom,$less(1)).", LGG_ERROR_SYNTAX, "$less takes 2 arguments, not 1"},
    {"tff(a,axiom,$sum(1,2)).", LGG_ERROR_SORT, "in:1:13: $sum is a term, not a formula"},
    {"tff(a,axiom,![X: $int]: X).", LGG_ERROR_SORT,
     "in:1:13: ! needs the type $o where it has 'X'"},
    {"tff(a,axiom,$quotient(1,2) = 1).", LGG_ERROR_SORT, "= needs the type $rat"},
    {"tff(a,type,f: $i > $o). tff(b,axiom,f).", LGG_ERROR_SYNTAX, "f takes 1 argument, not 0"},
    {"tff(a,type,c: $i). tff(b,type,c: $int).", LGG_ERROR_SORT,
     "in:1:31: 'c' already has another type"},
    {"tff(a,type,c: ($i * $i)).", LGG_ERROR_SYNTAX, "expected '>'"},
    {"tff(a,type,c: list($i)).", LGG_ERROR_SORT, "no type list with 1 argument"},
    {"tff(a,type,c: A).", LGG_ERROR_SORT, "A is not bound as a type variable"},
    {"tff(a,type,c: !>[A: $tType]: A). tff(b,axiom,c(1) = 1).", LGG_ERROR_SORT,
     "c needs a type as argument 1"},
    {"tff(a,type,f: ($i > $i) > $i).", LGG_ERROR_UNSUPPORTED, "in:1:25: a function as an argument"},
    {"tff(a,type,f: $i > $i > $i).", LGG_ERROR_UNSUPPORTED, "higher-order THF"},
    {"tff(a,axiom,![F: $i > $i]: p).", LGG_ERROR_UNSUPPORTED, "higher-order THF"},
    {"tff(a,axiom,[a,b] = [b,a]).", LGG_ERROR_UNSUPPORTED, "tuples"},
    {"tff(a,type,a << b).", LGG_ERROR_UNSUPPORTED, "subtypes"},
    {"tff(a,axiom,{$box} @ (p)).", LGG_ERROR_UNSUPPORTED, "non-classical"},
    {"tff(a,logic,$modal == []).", LGG_ERROR_UNSUPPORTED, "non-classical"},
    {"tff(a,axiom,$let([c: $i, d: $i], c := a, p)).", LGG_ERROR_SYNTAX, "does not define 'd'"},
    {"tff(a,axiom,$let(c: $i, 'c := a, p)).", LGG_ERROR_SYNTAX, "this quote is not closed"},
    {"tff(a,axiom,$let(c: $int, c := a, p)).", LGG_ERROR_SORT, "$let needs the type $int"},
    {"input_clause(b,axiom,[++p]).", LGG_ERROR_UNSUPPORTED, "old input_clause syntax"},
    {"fof(a,axiom,![X:$i]: p).", LGG_ERROR_SYNTAX, "in:1:16: a variable has a type only"},
    {"fof(a,axiom,[p] --> [q]).", LGG_ERROR_UNSUPPORTED, "in:1:13: sequents"},
    {"fof(a,axiom,p @ a).", LGG_ERROR_UNSUPPORTED, "in:1:15: '@' belongs to higher-order"},
    {"cnf(a,axiom,X * a = a).", LGG_ERROR_UNSUPPORTED, "in:1:15: the operator '*'"},
    {"cnf(a,axiom,a # b\n= a).", LGG_ERROR_UNSUPPORTED, "in:1:15: the operator '#'"},
    {"cnf(a,axiom,a = Aᵀ).", LGG_ERROR_UNSUPPORTED, "in:1:18: the operator 'ᵀ'"},
};

START_TEST(faults_are_named_with_their_place)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(GError) error = NULL;
    ck_assert_ptr_null(read_text(store, faults[_i].text, &error));
    assert_error(error, (int)faults[_i].code, faults[_i].message);
}
END_TEST

static const char *const detections[][2] = {
    {"cnf(a,axiom,f(X,e) = e).", "absorb-right(f,e)"},
    {"cnf(a,hypothesis,e = f(e,X)).", "absorb-left(f,e)"},
    {"fof(a,axiom,![X]: (f(X,e) = e & ![Y]: e = f(e,Y))).", "absorb(f,e)"},
    {"fof(a,lemma,![X]: ![Y]: f(X,Y) = f(Y,X)).", "comm(f)"},
    {"cnf(a,axiom,f(X,f(Y,Z)) = f(f(X,Y),Z)).", "assoc(f)"},
    {"fof(a,conjecture,![X]: f(X,e) = e). fof(a,question,![X]: f(X,e) = e).", ""},
    {"cnf(a,negated_conjecture,f(X,e) = e). cnf(a,plain,f(X,e) = e).", ""},
    {"cnf(a,axiom,f(X,e) = e | p). cnf(a,axiom,f(X,e) != e).", ""},
    {"fof(a,axiom,?[X]: f(X,e) = e). fof(a,axiom,?[Y]: ![X]: f(X,Y) = f(Y,X)).", ""},
    {"tff(f,type,f: ($int * $int) > $int). tff(a,axiom,![X: $int]: f(X,0) = 0).",
     "absorb-right(f,0)"},
    {"fof(a,axiom,![X]: (p(X) => f(X,e) = e)).", ""},
};

START_TEST(only_unconditional_axioms_give_laws)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = read_text(store, detections[_i][0], NULL);
    g_autoptr(GString) laws = g_string_new(NULL);
    for (gsize i = 0; i < document->laws.length; i++) {
        const Law *law = &document->laws.items[i];
        if (law->origin == LAW_DETECTED)
            plain_print_law(laws, store, law->name, law->symbol, law->operands.items,
                            law->operands.length);
    }
    ck_assert_str_eq(laws->str, detections[_i][1]);
}
END_TEST

START_TEST(deep_formulas_need_no_stack)
{
    enum {
        DEPTH = 100000
    };
    g_autoptr(GString) text = g_string_new("fof(a, axiom, ");
    for (guint i = 0; i < DEPTH; i++)
        g_string_append(text, "![X]: ~(q & ");
    for (guint i = 0; i < DEPTH; i++)
        g_string_append(text, "f(");
    g_string_append(text, "X");
    for (guint i = 0; i < 2 * DEPTH; i++)
        g_string_append_c(text, ')');
    g_string_append(text, ").");
    g_autofree char *written = rewritten(text->str);
    g_autofree char *again = rewritten(written);
    /* Each inner quantifier gains parentheses. */
    ck_assert_uint_eq(strlen(written), text->len + 2 * (DEPTH - 1));
    ck_assert(g_str_equal(written, again));
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, formulas_are_read_as_tptp_says, 0, G_N_ELEMENTS(formulas));
    tcase_add_loop_test(tests, annotated_formulas_are_kept, 0, G_N_ELEMENTS(problems));
    tcase_add_loop_test(tests, typed_formulas_are_read_as_tptp_says, 0, G_N_ELEMENTS(typed));
    tcase_add_loop_test(tests, faults_are_named_with_their_place, 0, G_N_ELEMENTS(faults));
    tcase_add_loop_test(tests, only_unconditional_axioms_give_laws, 0, G_N_ELEMENTS(detections));
    tcase_add_test(tests, deep_formulas_need_no_stack);
}
