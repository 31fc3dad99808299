/* The strategy gives what derivations alone give, on problems too large for the brute-force model.
 * It does so without the idle laws, and begins with the closest member. */
#include "core/engine/closest/closest.h"
#include "core/engine/enumerate/enumerate.h"
#include "core/engine/rows/distance.h"
#include "core/engine/rows/facts.h"
#include "core/engine/strategy/strategy.h"
#include "core/terms/tower.h"
#include "tests/support/build-tree.h"
#include "tests/support/test.h"

enum {
    ROUNDS = 80,
    MOST_MEMBERS = 200,
    MOST_STEPS = 3000000,
};

static const char *const theories[][6] = {
    {NULL},
    {"absorb(f,e)"},
    {"absorb-left(f,e)", "absorb-right(g,e)"},
    {"comm(f)"},
    {"assoc(f)"},
    {"assoc(f)", "comm(f)"},
    {"assoc(f)", "comm(f)", "comm(g)"},
    {"assoc(f)", "assoc(g)", "comm(g)"},
    {"assoc(f)", "comm(f)", "assoc(g)", "comm(g)", "comm(k)"},
    {"assoc(f)", "absorb-left(f,e)"},
    {"assoc(f)", "comm(f)", "absorb(f,e)"},
    {"assoc(f)", "comm(f)", "absorb(g,e)"},
    {"assoc(f)", "absorb(f,e)", "comm(g)"},
    /* No input has q, r or z. */
    {"assoc(f)", "comm(f)", "absorb(q,e)", "comm(r)"},
    {"absorb(f,e)", "assoc(q)", "absorb(r,z)"},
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
    for (int odds = 6; g_rand_int_range(shape, 0, odds) == 0; odds = 2)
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

static void check_first(const Problem *problem, guint32 seed)
{
    g_auto(Solution) first = {0};
    g_auto(Solution) closest = {0};
    g_autoptr(Stream) set = strategy_open(problem, GOAL_SET);
    g_autoptr(Stream) one = strategy_open(problem, GOAL_CLOSEST);
    ck_assert(set->next(set, &first) && one->next(one, &closest));
    ck_assert_msg(solution_distance(problem, &first) <= closest.distance ||
                      matcher_subsumes(problem_matcher(problem), closest.term, first.term),
                  "seed %u: the first member is not the closest", seed);
}

/* The number of members, or 0 if they could not be compared. */
static gsize compare(Problem *problem, Problem *bearing, guint32 seed)
{
    g_auto(Handles) derived = {0};
    g_auto(Handles) fast = {0};
    if (!list_all(problem, enumerate_stream(problem, LGG_NO_TERM, NULL), &derived) ||
        !list_all(bearing, strategy_open(bearing, GOAL_SET), &fast))
        return 0;
    check_first(bearing, seed);
    g_autofree char *left = lgg_term_to_string(problem->store, problem->inputs[0]);
    g_autofree char *right = lgg_term_to_string(problem->store, problem->inputs[1]);
    ck_assert_msg(fast.length == derived.length, "seed %u: %zu members, not %zu, for %s and %s",
                  seed, fast.length, derived.length, left, right);
    for (gsize i = 0; i < derived.length; i++)
        ck_assert_msg(has_equivalent(problem, &fast, derived.items[i]),
                      "seed %u: a member is missing for %s and %s", seed, left, right);
    return fast.length;
}

static gsize run_round(const char *const *laws, guint32 seed, gboolean towers)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(LggTheory) theory = lgg_theory_new(test_registry(), store);
    for (; *laws; laws++)
        ck_assert(lgg_theory_parse(theory, *laws, NULL));

    if (towers)
        tower_symbol(store, lgg_store_symbol(store, "h", 1), "2");

    gboolean alike = seed % 3 != 0;
    g_autoptr(GRand) noise = g_rand_new_with_seed(~seed);
    int n_leaves = g_rand_int_range(noise, 5, alike ? 11 : 9);
    int n_constants = g_rand_int_range(noise, 2, alike ? 10 : 5);
    LggTerm inputs[3];
    for (guint i = 0; i < 3; i++) {
        g_autoptr(GRand) shape = g_rand_new_with_seed(alike ? seed : seed + 7919 * i);
        LggTerm parts[] = {draw(store, shape, noise, n_leaves / 2, n_constants), LGG_NO_TERM};
        parts[1] = draw(store, shape, noise, n_leaves - n_leaves / 2, n_constants);
        LggSymbol root = lgg_store_symbol(store, seed % 7 < 3 ? "f" : "k", 2);
        inputs[i] = lgg_theory_normalize(theory, lgg_store_apply(store, root, parts, 2));
    }
    Budget budget = {0};
    Placeholders placeholders = {.prefix = "X"};
    Problem problem = {.theory = theory,
                       .store = store,
                       .budget = &budget,
                       .placeholders = &placeholders,
                       .inputs = inputs,
                       .width = seed % 5 ? 2 : 3,
                       .max_size = G_MAXUINT32,
                       .effort = 1,
                       .linear = seed % 4 == 0};
    Placeholders own = {.prefix = "X"};
    LggTheory *view = effects_view(theory, inputs, problem.width);
    Problem bearing = problem;
    bearing.theory = view ? view : theory;
    bearing.placeholders = &own;
    facts_find(&problem);
    facts_find(&bearing);
    gsize n_members = compare(&problem, &bearing, seed);
    placeholders_clear(&placeholders);
    placeholders_clear(&own);
    effects_free_view(view);
    return n_members;
}

START_TEST(fast_paths_agree_with_derivations)
{
    guint32 rounds = test_setting("LGG_MODEL_ROUNDS", ROUNDS);
    guint32 first = test_setting("LGG_MODEL_SEED", 1);
    guint32 n_compared = 0;
    for (guint32 seed = first; seed < first + rounds; seed++) {
        gsize n_members = run_round(theories[_i], seed, FALSE);
        gsize with_towers = n_members && seed % 2 ? run_round(theories[_i], seed, TRUE) : 0;
        ck_assert_msg(!with_towers || with_towers == n_members, "seed %u: towers give %zu, not %zu",
                      seed, with_towers, n_members);
        n_compared += n_members > 0;
    }
    ck_assert_uint_gt(n_compared, rounds / 2);
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, fast_paths_agree_with_derivations, 0, G_N_ELEMENTS(theories));
}
