/* Matching under equations, against trying all pairs of small values for the two variables. */
#include "algebra.h"
#include "core/terms/walk.h"
#include "tests/support/test.h"

enum {
    N_VALUES = 40,
    MOST_FILLINGS = 20000,
};

/* One of lgg's substitutions, with a variable of its own for each LGG_ANY. */
typedef struct {
    LggTerm values[2];
    Handles parts;
} Found;

typedef struct {
    Algebra algebra;
    Entries values;
    LggTerm pattern, subject;
    VECTOR(Found) found;
    guint n_named;
} Trial;

/* NOLINTNEXTLINE(misc-no-recursion): the terms are small */
static LggTerm name_wild_cards(Trial *trial, LggTerm term)
{
    LggStore *store = trial->algebra.store;
    if (term == LGG_ANY) {
        g_autofree char *name = g_strdup_printf("W%u", trial->n_named++);
        return lgg_store_variable(store, name);
    }
    g_auto(Handles) args = {0};
    for (guint i = 0; i < term_n_args(store, term); i++) {
        LggTerm arg = name_wild_cards(trial, term_arg(store, term, i));
        vector_push(&args, arg);
    }
    return store_apply(store, term_symbol(store, term), args.items, (guint)args.length);
}

/* FALSE if lgg does not claim to have found all. */
static gboolean ask_lgg(Trial *trial)
{
    Algebra *algebra = &trial->algebra;
    g_autoptr(LggMatch) match = lgg_match_new(algebra->theory, trial->pattern, trial->subject);
    while (lgg_match_next(match)) {
        Found found = {.values = {LGG_ANY, LGG_ANY}};
        for (guint i = 0; i < lgg_match_n_variables(match); i++)
            found.values[lgg_match_variable(match, i) == algebra->variables[1]] =
                lgg_match_value(match, i);
        trial->n_named = 0;
        for (guint i = 0; i < 2; i++)
            found.values[i] = name_wild_cards(trial, found.values[i]);
        LggSymbol both = lgg_store_symbol(algebra->store, "both", 2);
        term_variables(algebra->store, store_apply(algebra->store, both, found.values, 2),
                       &found.parts);
        vector_push(&trial->found, found);
    }
    return lgg_match_is_complete(match);
}

static gboolean solves(Trial *trial, const LggTerm *values)
{
    return algebra_instance(&trial->algebra, trial->pattern, trial->algebra.variables, values, 2) ==
           trial->subject;
}

/* Filling `number` of the open parts from `pool`. FALSE if there are fewer. */
static gboolean fill(Trial *trial, const Found *found, const Handles *pool, gsize number,
                     LggTerm *values)
{
    g_autofree LggTerm *fillers = g_new(LggTerm, found->parts.length + 1);
    for (gsize i = 0; i < found->parts.length; i++, number /= pool->length)
        fillers[i] = pool->items[number % pool->length];
    for (guint i = 0; i < 2; i++)
        values[i] = algebra_instance(&trial->algebra, found->values[i], found->parts.items, fillers,
                                     found->parts.length);
    return number == 0;
}

static gboolean all_are_sound(Trial *trial)
{
    g_auto(Handles) pool = {0};
    for (guint i = 0; i < 3; i++) {
        LggTerm term = algebra_random(&trial->algebra, 0, i);
        vector_push(&pool, term);
    }
    LggTerm values[2];
    for (gsize i = 0; i < trial->found.length; i++)
        for (gsize k = 0; k < 27 && fill(trial, &trial->found.items[i], &pool, k, values); k++)
            if (!solves(trial, values))
                return FALSE;
    return TRUE;
}

static gboolean is_filling(Trial *trial, const Handles *pool, const LggTerm *wanted)
{
    LggTerm values[2];
    for (gsize i = 0; i < trial->found.length; i++)
        for (gsize k = 0; k < MOST_FILLINGS && fill(trial, &trial->found.items[i], pool, k, values);
             k++)
            if (values[0] == wanted[0] && values[1] == wanted[1])
                return TRUE;
    return FALSE;
}

/* An open part is mostly a subterm of the values; in a group it may be a sum of such. */
static gboolean is_covered(Trial *trial, const LggTerm *wanted)
{
    Algebra *algebra = &trial->algebra;
    g_auto(Handles) pool = {0};
    term_subterms(algebra->store, wanted, 2, &pool);
    if (is_filling(trial, &pool, wanted))
        return TRUE;
    g_auto(Tuples) wider = {.width = 1};
    for (gsize i = 0; i < trial->values.length; i++)
        tuples_add(&wider, &trial->values.items[i].term);
    LggSymbol plus = lgg_store_symbol(algebra->store, "plus", 2);
    term_subterms(algebra->store, &trial->subject, 1, &pool);
    for (gsize i = 0; i < pool.length; i++)
        for (gsize k = 0; k < trial->values.length; k++)
            tuples_add(&wider, (LggTerm[]){algebra_apply(
                                   algebra, plus,
                                   (LggTerm[]){pool.items[i], trial->values.items[k].term})});
    return is_filling(trial, &wider.entries, wanted);
}

static gboolean none_is_missing(Trial *trial, LggTerm *values, guint *n_solutions)
{
    guint32 mark = store_n_terms(trial->algebra.store);
    for (gsize i = 0; i < (gsize)N_VALUES * N_VALUES; i++) {
        values[0] = trial->values.items[i / N_VALUES].term;
        values[1] = trial->values.items[i % N_VALUES].term;
        if (solves(trial, values) && ++*n_solutions && !is_covered(trial, values))
            return FALSE;
        store_rewind(trial->algebra.store, mark);
    }
    return TRUE;
}

static void draw_problem(Trial *trial, guint round)
{
    Algebra *algebra = &trial->algebra;
    trial->pattern = algebra_random(algebra, 2, 1 + round % 5);
    LggTerm values[2];
    for (guint i = 0; i < 2; i++)
        values[i] = trial->values.items[g_rand_int_range(algebra->random, 0, N_VALUES)].term;
    trial->subject = round % 3
                         ? algebra_instance(algebra, trial->pattern, algebra->variables, values, 2)
                         : values[0];
}

START_TEST(matches_agree_with_a_search)
{
    Trial trial = {0};
    algebra_init(&trial.algebra, &presentations[_i], 120);
    algebra_list(&trial.algebra, 0, N_VALUES, &trial.values);
    guint n_solutions = 0;
    guint n_unclaimed = 0;
    for (guint round = 0; round < trial.algebra.n_rounds; round++) {
        draw_problem(&trial, round);
        g_autofree char *command =
            algebra_command(&trial.algebra, "match", trial.pattern, trial.subject);
        n_unclaimed += !ask_lgg(&trial);
        ck_assert_msg(all_are_sound(&trial), "a wrong substitution: %s", command);
        LggTerm values[2];
        if (!none_is_missing(&trial, values, &n_solutions))
            ck_abort_msg("X = %s, Y = %s is missing: %s",
                         lgg_term_to_string(trial.algebra.store, values[0]),
                         lgg_term_to_string(trial.algebra.store, values[1]), command);
        while (trial.found.length > 0)
            handles_clear(&vector_pop(&trial.found).parts);
    }
    ck_assert_uint_gt(n_solutions, trial.algebra.n_rounds / 2);
    ck_assert_uint_le(n_unclaimed, trial.algebra.n_rounds / 50);
    vector_clear(&trial.found);
    vector_clear(&trial.values);
    algebra_clear(&trial.algebra);
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, matches_agree_with_a_search, 0, N_PRESENTATIONS);
}
