/* The functions of lgg-mine.h, and their soundness on random corpora under many theories. */
#include "core/mine/library.h"
#include "core/terms/store.h"
#include "tests/support/build-tree.h"
#include "tests/support/test.h"

enum {
    N_ITEMS = 12,
    N_SEEDS = 4,
};

static const char *const theories[][4] = {
    {NULL},
    {"comm(f)", "idem(f)"},
    {"assoc(f)", "assoc(g)", "comm(g)"},
    {"unit(f,a)", "absorb(g,b)"},
    {"assoc(f)", "unit(f,a)", "absorb(f,b)"},
    {"assoc(f)", "comm(f)", "unit(f,a)", "absorb(f,b)"},
    {"assoc(f)", "unit-left(f,a)", "absorb-right(g,b)"},
    {"assoc(f)", "comm(f)", "idem(f)"},
    {"h(h(X)) = X", "g(X,X) = b"},
    {"h(f(X,Y)) = X"},
};

static LggLibrary *mined(LggTheory *theory, const LggTerm *items, guint n_items, guint n_threads)
{
    g_autoptr(GError) error = NULL;
    LggLibrary *library = lgg_library_new(theory, items, n_items);
    lgg_library_set_limit(library, 4);
    lgg_library_set_threads(library, n_threads);
    lgg_library_mine(library, &error);
    assert_no_error(error);
    return library;
}

static void assert_text(const LggStore *store, LggTerm term, const char *expected)
{
    g_autofree char *text = lgg_term_to_string(store, term);
    ck_assert_str_eq(text, expected);
}

START_TEST(a_library_gives_its_patterns_and_the_rewritten_items)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(LggTheory) theory = lgg_theory_new(test_registry(), store);
    LggTerm items[] = {lgg_term_parse(store, "f(g(a,b),h(c),c)", NULL),
                       lgg_term_parse(store, "f(g(a,b),h(d),d)", NULL)};
    g_autoptr(LggLibrary) library = mined(theory, items, 2, 1);
    ck_assert_uint_eq(lgg_library_n_patterns(library), 1);
    assert_text(store, lgg_library_head(library, 0), "p1(X1)");
    assert_text(store, lgg_library_body(library, 0), "f(g(a,b),h(X1),X1)");
    assert_text(store, lgg_library_rewritten(library, 1), "p1(d)");
    assert_text(store, lgg_library_expand(library, lgg_term_parse(store, "k(p1(z))", NULL)),
                "k(f(g(a,b),h(z),z))");
    ck_assert_uint_eq(lgg_library_uses(library, 0), 2);
    ck_assert_uint_eq(lgg_library_saving(library, 0), 3);
    ck_assert_int_eq(lgg_library_stopped(library), LGG_STOP_DONE);
}
END_TEST

START_TEST(a_cancelled_library_keeps_the_items)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(LggTheory) theory = lgg_theory_new(test_registry(), store);
    LggTerm item = lgg_term_parse(store, "f(g(a,b,c),g(a,b,c),g(a,b,c))", NULL);
    g_autoptr(LggLibrary) library = lgg_library_new(theory, &item, 1);
    lgg_library_cancel(library);
    ck_assert(lgg_library_mine(library, NULL));
    ck_assert_int_eq(lgg_library_stopped(library), LGG_STOP_CANCELLED);
    ck_assert_uint_eq(lgg_library_rewritten(library, 0), item);
}
END_TEST

START_TEST(verifying_notices_a_wrong_item)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(LggTheory) theory = lgg_theory_new(test_registry(), store);
    LggTerm items[] = {lgg_term_parse(store, "f(g(a,b),h(c),c)", NULL),
                       lgg_term_parse(store, "f(g(a,b),h(d),d)", NULL)};
    g_autoptr(LggLibrary) library = mined(theory, items, 2, 1);
    g_autoptr(GError) error = NULL;
    ck_assert(lgg_library_verify(library, NULL));
    library->rewritten.items[1] = library->rewritten.items[0];
    ck_assert(!lgg_library_verify(library, &error));
    ck_assert(g_error_matches(error, LGG_ERROR, LGG_ERROR_UNSOUND));
}
END_TEST

/* Terms are built from the last few, so that the items share parts. */
static void random_items(LggStore *store, GRand *random, LggTerm *items)
{
    enum {
        N_PARTS = 10,
        MAX_SIZE = 30,
    };
    static const char *const leaves[] = {"a", "b", "c", "d", "U"};
    LggTerm parts[N_PARTS];
    for (guint i = 0; i < N_PARTS; i++)
        parts[i] = lgg_term_parse(store, leaves[i % G_N_ELEMENTS(leaves)], NULL);
    for (guint i = 0; i < 4 * N_ITEMS; i++) {
        gint head = g_rand_int_range(random, 0, 3);
        guint arity = head == 2 ? 1 : 2;
        LggTerm args[] = {parts[g_rand_int_range(random, 0, N_PARTS)],
                          parts[g_rand_int_range(random, 0, N_PARTS)]};
        LggSymbol symbol = lgg_store_symbol(store, (const char *[]){"f", "g", "h"}[head], arity);
        items[i / 4] = lgg_store_apply(store, symbol, args, arity);
        if (lgg_term_size(store, items[i / 4]) < MAX_SIZE)
            parts[g_rand_int_range(random, 4, N_PARTS)] = items[i / 4];
    }
}

static guint check_random_corpus(const char *const *laws, guint32 seed)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(LggTheory) theory = lgg_theory_new(test_registry(), store);
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(GError) error = NULL;
    for (guint i = 0; i < G_N_ELEMENTS(theories[0]) && laws[i]; i++) {
        lgg_theory_parse(theory, laws[i], &error);
        assert_no_error(error);
    }
    LggTerm items[N_ITEMS];
    random_items(store, random, items);
    g_autoptr(LggLibrary) library = mined(theory, items, N_ITEMS, 1 + seed % 2);
    guint64 size = 0;
    for (guint i = 0; i < N_ITEMS; i++) {
        LggTerm rewritten = lgg_library_rewritten(library, i);
        ck_assert_msg(lgg_library_expand(library, rewritten) ==
                          lgg_theory_normalize(theory, items[i]),
                      "seed %u, item %u", seed, i + 1);
        size += lgg_term_size(store, rewritten);
    }
    for (guint i = 0; i < lgg_library_n_patterns(library); i++) {
        size += lgg_term_size(store, lgg_library_body(library, i));
        ck_assert_uint_gt(lgg_library_saving(library, i), 0);
    }
    ck_assert_uint_eq(size, lgg_library_size_after(library));
    ck_assert_uint_le(size, lgg_library_size_before(library));
    return lgg_library_n_patterns(library);
}

START_TEST(random_libraries_expand_to_their_items)
{
    const char *rounds = g_getenv("LGG_MODEL_ROUNDS");
    guint64 n_seeds = rounds ? g_ascii_strtoull(rounds, NULL, 10) : N_SEEDS;
    guint n_patterns = 0;
    for (guint32 seed = 1; seed <= n_seeds; seed++)
        n_patterns += check_random_corpus(theories[_i], seed);
    ck_assert_uint_gt(n_patterns, 0);
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_test(tests, a_library_gives_its_patterns_and_the_rewritten_items);
    tcase_add_test(tests, a_cancelled_library_keeps_the_items);
    tcase_add_test(tests, verifying_notices_a_wrong_item);
    tcase_add_loop_test(tests, random_libraries_expand_to_their_items, 0, G_N_ELEMENTS(theories));
}
