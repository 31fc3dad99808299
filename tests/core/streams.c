/* The paths that lgg takes by default give what derivations alone give, on problems too large for
 * the brute-force model. */
#include "core/engine/streams.h"
#include "tests/support/build-tree.h"
#include "tests/support/test.h"

enum {
    ROUNDS = 150,
    MOST_MEMBERS = 200,
    MOST_STEPS = 3000000,
};

static const char *const theories[][5] = {
    {NULL},
    {"absorb(f,e)"},
    {"absorb-left(f,e)", "absorb-right(g,e)"},
    {"comm(f)"},
    {"assoc(f)"},
    {"assoc(f)", "comm(f)"},
    {"assoc(f)", "comm(f)", "comm(g)"},
    {"assoc(f)", "assoc(g)", "comm(g)"},
    {"assoc(f)", "comm(f)", "absorb(f,e)"},
    {"assoc(f)", "comm(f)", "absorb(g,e)"},
    {"assoc(f)", "absorb(f,e)", "comm(g)"},
};

/* Terms drawn from one `shape` seed are alike, and `noise` makes them differ. */
static LggTerm draw(LggStore *store, GRand *shape, GRand *noise, int n_leaves, int n_constants)
{
    static const char *const names[] = {"a", "b", "e", "c", "d", "i", "j", "l", "m"};
    static const char *const heads[] = {"f", "f", "f", "g", "k"};
    LggTerm args[2];
    LggTerm term;
    if (n_leaves == 1) {
        const char *name = names[g_rand_int_range(shape, 0, n_constants)];
        term = lgg_store_apply(store, lgg_store_symbol(store, name, 0), NULL, 0);
    } else {
        int left = g_rand_int_range(shape, 1, n_leaves);
        const char *head = heads[g_rand_int_range(shape, 0, G_N_ELEMENTS(heads))];
        args[0] = draw(store, shape, noise, left, n_constants);
        args[1] = draw(store, shape, noise, n_leaves - left, n_constants);
        term = lgg_store_apply(store, lgg_store_symbol(store, head, 2), args, 2);
    }
    if (g_rand_int_range(shape, 0, 6) == 0)
        term = lgg_store_apply(store, lgg_store_symbol(store, "h", 1), &term, 1);
    if (noise && n_leaves < 4 && g_rand_int_range(noise, 0, 5) == 0)
        term = draw(store, noise, NULL, g_rand_int_range(noise, 1, 3), n_constants);
    return term;
}

/* FALSE if the set is too large or too slow to compare. */
static gboolean list_all(Problem *problem, Stream *stream, Handles *members)
{
    g_auto(Solution) solution = {0};
    gint64 outer = budget_ration(problem->budget, MOST_STEPS);
    while (members->length < MOST_MEMBERS && stream->next(stream, &solution))
        vector_push(members, solution.term);
    gboolean whole = members->length < MOST_MEMBERS && !problem->budget->stop;
    budget_end_ration(problem->budget, outer);
    stream_close(stream);
    return whole;
}

static gboolean has_equivalent(const Problem *problem, const Handles *members, LggTerm pattern)
{
    Matcher *matcher = problem_matcher(problem);
    for (gsize i = 0; i < members->length; i++)
        if (matcher_subsumes(matcher, members->items[i], pattern) &&
            matcher_subsumes(matcher, pattern, members->items[i]))
            return TRUE;
    return FALSE;
}

static gboolean compare(Problem *problem, guint32 seed)
{
    g_auto(Handles) derived = {0};
    g_auto(Handles) fast = {0};
    if (!list_all(problem, rigid_stream(problem, RIGID_DERIVED), &derived) ||
        !list_all(problem, exact_stream(problem), &fast))
        return FALSE;
    g_autofree char *left = lgg_term_to_string(problem->store, problem->inputs[0]);
    g_autofree char *right = lgg_term_to_string(problem->store, problem->inputs[1]);
    ck_assert_msg(fast.length == derived.length, "seed %u: %zu members, not %zu, for %s and %s",
                  seed, fast.length, derived.length, left, right);
    for (gsize i = 0; i < derived.length; i++)
        ck_assert_msg(has_equivalent(problem, &fast, derived.items[i]),
                      "seed %u: a member is missing for %s and %s", seed, left, right);
    return TRUE;
}

static gboolean run_round(const char *const *laws, guint32 seed)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(LggTheory) theory = lgg_theory_new(test_registry(), store);
    for (; *laws; laws++)
        ck_assert(lgg_theory_parse(theory, *laws, NULL));

    g_autoptr(GRand) noise = g_rand_new_with_seed(~seed);
    int n_leaves = g_rand_int_range(noise, 5, 11);
    int n_constants = g_rand_int_range(noise, 2, 10);
    LggTerm inputs[3];
    for (guint i = 0; i < 3; i++) {
        g_autoptr(GRand) shape = g_rand_new_with_seed(seed);
        inputs[i] = lgg_theory_normalize(theory, draw(store, shape, noise, n_leaves, n_constants));
    }
    Budget budget = {0};
    Workshop workshop = {.prefix = "X"};
    Problem problem = {theory,
                       store,
                       &budget,
                       &workshop,
                       inputs,
                       .width = seed % 5 ? 2 : 3,
                       .max_size = G_MAXUINT32,
                       .linear = seed % 4 == 0};
    problem_classify(&problem);
    gboolean compared = compare(&problem, seed);
    workshop_clear(&workshop);
    return compared;
}

START_TEST(fast_paths_agree_with_derivations)
{
    const char *asked = g_getenv("LGG_MODEL_ROUNDS");
    guint32 rounds = asked ? (guint32)g_ascii_strtoull(asked, NULL, 10) : ROUNDS;
    guint32 n_compared = 0;
    for (guint32 seed = 1; seed <= rounds; seed++)
        n_compared += (guint32)run_round(theories[_i], seed);
    ck_assert_uint_gt(n_compared, rounds / 2);
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, fast_paths_agree_with_derivations, 0, G_N_ELEMENTS(theories));
}
