/* Random formulas with much sharing and shadowing keep their meaning when they are renamed, and
 * when they are written with `let` and read again. The judge is a naive walk with de Bruijn
 * indices. */
#include "core/binders/alpha.h"
#include "core/terms/sort.h"
#include "tests/support/smtlib.h"
#include "tests/support/test.h"

enum {
    N_FORMULAS = 300,
    N_STEPS = 40,
    MAX_SIZE = 3000,
    FEW_VARIABLES = 3,
    MANY_VARIABLES = 90, /* more nested binders than an Occurrence has bits for */
};

typedef struct {
    LggStore *store;
    Document *document;
    LggSymbol join, exists;
    GRand *random;
    guint n_variables;
} Maker;

static guint below(const Maker *maker, gsize bound)
{
    return (guint)g_rand_int_range(maker->random, 0, (gint32)bound);
}

static LggTerm variable(const Maker *maker, guint index)
{
    g_autofree char *name = g_strdup_printf("variable%u", index);
    return store_variable(maker->store, name, strlen(name), sort_lookup(maker->store, "Bool"));
}

static LggTerm apply(const Maker *maker, LggSymbol symbol, LggTerm left, LggTerm right)
{
    return store_apply(maker->store, symbol, (LggTerm[]){left, right}, 2);
}

static LggTerm random_formula(const Maker *maker)
{
    g_auto(Handles) pool = {0};
    for (guint i = 0; i < FEW_VARIABLES; i++)
        vector_push(&pool, variable(maker, below(maker, maker->n_variables)));
    for (guint step = 0; step < N_STEPS; step++) {
        LggTerm recent = pool.items[pool.length - 1 - below(maker, FEW_VARIABLES)];
        LggTerm term =
            below(maker, 3) == 0
                ? apply(maker, maker->exists, pool.items[below(maker, FEW_VARIABLES)], recent)
                : apply(maker, maker->join, pool.items[below(maker, pool.length)], recent);
        if (term_size(maker->store, term) < MAX_SIZE)
            vector_push(&pool, term);
    }
    LggTerm formula = vector_last(&pool);
    for (guint i = 0; i < maker->n_variables; i++) {
        LggTerm extra = pool.items[below(maker, FEW_VARIABLES + 4)];
        formula = apply(maker, maker->exists, variable(maker, i),
                        apply(maker, maker->join, formula, extra));
    }
    for (guint i = 0; i < FEW_VARIABLES; i++)
        formula = apply(maker, maker->exists, pool.items[i], formula);
    return formula;
}

/* The term written out, with each variable as the distance to its binder. */
static GString *nameless(const LggStore *store, LggTerm root)
{
    GString *text = g_string_new(NULL);
    g_auto(Handles) bound = {0};
    g_auto(Handles) pending = {0}; /* 0 ends the scope of a binder */
    vector_push(&pending, root);
    while (pending.length > 0) {
        LggTerm term = vector_pop(&pending);
        if (!term) {
            bound.length--;
        } else if (term_is_variable(store, term)) {
            gsize at = bound.length;
            while (at > 0 && bound.items[at - 1] != term)
                at--;
            g_assert_true(at > 0);
            g_string_append_printf(text, "%" G_GSIZE_FORMAT " ", bound.length - at);
        } else {
            gboolean binds = term_head(store, term)->kind == SYMBOL_BINDER;
            g_string_append_c(text, binds ? 'E' : 'J');
            vector_push(&pending, binds ? 0 : term_arg(store, term, 0));
            vector_push(&pending, term_arg(store, term, 1));
            if (binds)
                vector_push(&bound, term_arg(store, term, 0));
        }
    }
    return text;
}

static void assert_equivalent(const LggStore *store, LggTerm one, LggTerm other)
{
    g_autoptr(GString) first = nameless(store, one);
    g_autoptr(GString) second = nameless(store, other);
    ck_assert(g_string_equal(first, second));
}

/* Says whether the text has a `let`. */
static gboolean check_formula(const Maker *maker, LggTerm formula)
{
    g_autoptr(GString) text = g_string_new(NULL);
    ck_assert(smtlib_format.print_term(maker->document, &(FormatContext){0}, formula, text, NULL));
    LggTerm reread = test_read_smtlib_term(maker->document, text->str, NULL);
    ck_assert_uint_ne(reread, LGG_NO_TERM);
    assert_equivalent(maker->store, formula, reread);

    Alpha alpha;
    Handles inputs = {(LggTerm[]){formula, reread}, 2, 2};
    ck_assert(alpha_init(&alpha, maker->store, &inputs, FALSE, 0));
    assert_equivalent(maker->store, formula, alpha.inputs.items[0]);
    ck_assert_uint_eq(alpha.inputs.items[0], alpha.inputs.items[1]);
    ck_assert_uint_eq(alpha_lowest_free(&alpha, alpha.inputs.items[0]), ALPHA_CLOSED);
    alpha_clear(&alpha);
    return strstr(text->str, "(let ") != NULL;
}

START_TEST(sharing_and_renaming_never_capture)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = test_read_smtlib(store, "", 0, NULL);
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    LggTerm model = test_read_smtlib_term(document, "(exists ((x Bool)) (=> x x))", NULL);
    Maker maker = {store,
                   document,
                   term_symbol(store, term_arg(store, model, 1)),
                   term_symbol(store, model),
                   random,
                   _i == 0 ? FEW_VARIABLES : MANY_VARIABLES};
    guint n_shared = 0;
    for (guint i = 0; i < N_FORMULAS; i++)
        n_shared += check_formula(&maker, random_formula(&maker)) ? 1 : 0;
    ck_assert_uint_gt(n_shared, N_FORMULAS / 4);
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, sharing_and_renaming_never_capture, 0, 2);
}
