/* The shipped laws' normal forms and splits, on the cases that differ from the plain rule. */
#include "core/theory/theory.h"
#include "tests/support/build-tree.h"
#include "tests/support/test.h"

/* Declarations are separated by blanks. FALSE if one is refused. */
static gboolean declare(LggTheory *theory, const char *declarations, GError **error)
{
    g_auto(GStrv) each = g_strsplit(declarations, " ", -1);
    for (char **declaration = each; *declaration; declaration++)
        if (!lgg_theory_parse(theory, *declaration, error))
            return FALSE;
    return TRUE;
}

static LggTerm normal(LggTheory *theory, const char *text)
{
    g_autoptr(GError) error = NULL;
    LggTerm term = lgg_term_parse(theory_store(theory), text, &error);
    assert_no_error(error);
    return lgg_theory_normalize(theory, term);
}

static const struct {
    const char *laws, *term, *normal;
} reductions[] = {
    {"absorb(f,e)", "f(a,f(e,b))", "e"},
    {"absorb(f,h(a))", "f(b,h(a))", "h(a)"},
    {"absorb-left(f,e)", "f(a,f(e,b))", "f(a,e)"},
    {"absorb-left(f,e) comm(f)", "f(a,e)", "e"},
    {"assoc(f) absorb-left(f,e)", "f(a,e,b,e)", "f(a,e)"},
    {"assoc(f) absorb-right(f,e)", "f(e,a,e,b)", "f(e,b)"},
    {"assoc(f) absorb-left(f,e) absorb-left(f,z)", "f(a,z,b,e)", "f(a,z)"},
    {"assoc(f) absorb-right(f,e) absorb-left(f,e)", "f(a,e,b)", "e"},
    {"unit(f,u)", "f(f(u,u),a)", "a"},
    {"unit-right(f,u)", "f(f(u,a),u)", "f(u,a)"},
    {"unit-right(f,u) comm(f)", "f(u,a)", "a"},
    {"assoc(f) unit-left(f,u)", "f(u,a,u,b,u,u)", "f(a,b,u)"},
    {"idem(f)", "f(a,f(f(a,a),b))", "f(a,f(a,b))"},
    {"assoc(f) comm(f) idem(f) unit(f,u)", "f(a,u,a,a)", "a"},
};

START_TEST(reduces)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(LggTheory) theory = lgg_theory_new(test_registry(), store);
    ck_assert(declare(theory, reductions[_i].laws, NULL));
    g_autofree char *text = lgg_term_to_string(store, normal(theory, reductions[_i].term));
    ck_assert_str_eq(text, reductions[_i].normal);
}
END_TEST

/* A NULL part is the wild card. */
static const struct {
    const char *laws, *term, *parts[2];
    guint n_splits;
} extra_splits[] = {
    {"assoc(f) comm(f) idem(f)", "f(a,b,c)", {"f(a,b)", "f(b,c)"}, 25},
    {"assoc(f) absorb-left(f,e)", "f(a,e)", {"f(a,e)", NULL}, 2},
    {"assoc(f) absorb-right(f,e)", "f(e,a)", {NULL, "f(e,a)"}, 2},
    {"assoc(f) unit-left(f,u)", "f(a,b)", {"f(a,u)", "b"}, 3},
    {"assoc(f) unit-right(f,u)", "f(a,b,c)", {"f(a,b)", "f(u,c)"}, 5},
};

START_TEST(splits_lists)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(LggTheory) theory = lgg_theory_new(test_registry(), store);
    ck_assert(declare(theory, extra_splits[_i].laws, NULL));
    LggTerm term = normal(theory, extra_splits[_i].term), parts[2];
    for (guint i = 0; i < 2; i++)
        parts[i] = extra_splits[_i].parts[i] ? normal(theory, extra_splits[_i].parts[i]) : LGG_ANY;

    g_auto(Handles) splits = {0};
    ck_assert(theory_splits(theory, term_symbol(store, term), term, &(Budget){0}, &splits));
    ck_assert_uint_eq(splits.length / 2, extra_splits[_i].n_splits);
    guint found = 0;
    for (gsize i = 0; i < splits.length; i += 2)
        found += splits.items[i] == parts[0] && splits.items[i + 1] == parts[1];
    ck_assert_uint_eq(found, 1);
}
END_TEST

static const struct {
    const char *laws, *message;
} refusals[] = {
    {"assoc(f) idem(f)", "only together with comm(f)"},
    {"idem(f) assoc(f)", "only together with comm(f)"},
    {"assoc(f) absorb(f,f(a,b))", "cannot be an application"},
    {"unit(f,f(a,b)) assoc(f)", "cannot be an application"},
};

START_TEST(refuses)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(LggTheory) theory = lgg_theory_new(test_registry(), store);
    g_autoptr(GError) error = NULL;
    ck_assert(!declare(theory, refusals[_i].laws, &error));
    assert_error(error, LGG_ERROR_THEORY, refusals[_i].message);
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, reduces, 0, G_N_ELEMENTS(reductions));
    tcase_add_loop_test(tests, splits_lists, 0, G_N_ELEMENTS(extra_splits));
    tcase_add_loop_test(tests, refuses, 0, G_N_ELEMENTS(refusals));
}
