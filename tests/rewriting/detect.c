#include "formats/detect.h"
#include "core/terms/sort.h"
#include "formats/plain/plain.h"
#include "tests/support/test.h"

/* Rules and equations in plain syntax, and the laws that they state. */
static const struct {
    const char *items, *laws;
} cases[] = {
    {"f(e,X) -> e", "absorb-left(f,e)@1"},
    {"f(X,e) -> e", "absorb-right(f,e)@1"},
    {"a -> b; f(X,e) -> e; f(e,Y) -> e; f(e,X) -> e", "absorb(f,e)@2"},
    {"f(a,X) -> a; f(X,b) -> b", "absorb-left(f,a)@1 absorb-right(f,b)@2"},
    {"e -> f(e,X)", ""},
    {"e = f(e,X)", "absorb-left(f,e)@1"},
    {"f(e,e) -> e; f(e,a) -> e; f(e,g(X)) -> e; f(e,X) -> a", ""},
    {"f(g(e),X) -> g(e); f(X,Y) -> X; h(e,X,Y) -> e", ""},
    {"f(e,X) -> X; f(X,e) = X; f(X,X) = X", ""},
    {"f(X,Y) = f(Y,X)", "comm(f)@1"},
    {"f(X,Y) -> f(Y,X)", ""},
    {"f(X,X) = f(X,X); f(X,Y) = f(X,Y); f(X,a) = f(a,X); f(X,Y) = k(Y,X)", ""},
    {"f(f(X,Y),Z) = f(X,f(Y,Z))", "assoc(f)@1"},
    {"f(C,f(A,B)) = f(f(C,A),B)", "assoc(f)@1"},
    {"f(f(X,Y),X) = f(X,f(Y,X)); f(f(X,X),Y) = f(X,f(X,Y)); f(f(X,Y),Y) = f(X,f(Y,Y))", ""},
    {"f(f(X,Y),Z) = f(Y,f(X,Z)); f(k(X,Y),Z) = f(X,k(Y,Z)); f(f(X,a),Z) = f(X,f(a,Z))", ""},
};

static void assert_laws(const Document *document, const char *expected)
{
    g_autoptr(GString) laws = g_string_new(NULL);
    for (gsize i = 0; i < document->laws.length; i++) {
        const Law *law = &document->laws.items[i];
        plain_print_law(laws, document->store, law->name, law->symbol, law->operands.items,
                        law->operands.length);
        g_string_append_printf(laws, "@%u ", law->item);
    }
    ck_assert_str_eq(g_strchomp(laws->str), expected);
}

START_TEST(only_what_is_stated_is_detected)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    g_auto(GStrv) items = g_strsplit(cases[_i].items, ";", -1);
    for (guint i = 0; items[i]; i++) {
        LggTerm item = lgg_term_parse(store, items[i], NULL);
        ck_assert_uint_ne(item, LGG_NO_TERM);
        (strstr(items[i], "->") ? detect_rule_laws : detect_equation_laws)(
            document, term_arg(store, item, 0), term_arg(store, item, 1), i + 1);
    }
    assert_laws(document, cases[_i].laws);
}
END_TEST

START_TEST(a_variable_must_cover_the_argument_sort)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    Sort positive = sort_intern(store, "Positive");
    Sort nat = sort_intern(store, "Nat");
    ck_assert(sort_add_subsort(store, positive, nat, NULL));
    LggSymbol f = lgg_store_symbol(store, "f", 2);
    symbol_add_profile(store, f, (Sort[]){positive, positive}, positive);
    symbol_add_profile(store, f, (Sort[]){nat, nat}, nat);
    LggTerm e = store_constant(store, lgg_store_symbol(store, "e", 0));
    LggTerm p = store_variable(store, "P", 1, positive);
    LggTerm n = store_variable(store, "N", 1, nat);

    detect_rule_laws(document, store_apply(store, f, (LggTerm[]){e, p}, 2), e, 1);
    detect_equation_laws(document, store_apply(store, f, (LggTerm[]){n, p}, 2),
                         store_apply(store, f, (LggTerm[]){p, n}, 2), 2);
    detect_rule_laws(document, store_apply(store, f, (LggTerm[]){n, e}, 2), e, 3);
    assert_laws(document, "absorb-right(f,e)@3");
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, only_what_is_stated_is_detected, 0, G_N_ELEMENTS(cases));
    tcase_add_test(tests, a_variable_must_cover_the_argument_sort);
}
