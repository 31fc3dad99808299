#include "repeats.h"

#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "core/terms/walk.h"

static gboolean is_sequence(const Problem *problem, LggTerm term)
{
    const Operator *op = theory_operator(problem->theory, term_symbol(problem->store, term));
    return op && op->shape == LGG_SHAPE_FLAT && !op->collapses;
}

static guint32 *neighbour_count(Repeats *repeats, LggTerm list, guint index)
{
    const LggStore *store = repeats->problem->store;
    guint32 key[] = {term_symbol(store, list), term_arg(store, list, index - 1),
                     term_arg(store, list, index)};
    guint32 number = tuples_intern(&repeats->neighbours, key);
    handles_pad(&repeats->neighbour_counts, number + 1);
    return &repeats->neighbour_counts.items[number];
}

void repeats_find(Repeats *repeats, const Problem *problem, LggTerm input)
{
    const LggStore *store = problem->store;
    *repeats = (Repeats){.problem = problem, .neighbours.width = 3};
    g_auto(Handles) subterms = {0};
    g_auto(Handles) units = {0};
    term_subterms(store, &input, 1, &subterms);
    term_count_occurrences(store, &subterms, &repeats->counts);
    problem_law_subterms(problem, TRUE, &units);
    for (gsize i = 0; problem->collapsing && i < units.length; i++)
        map_set(&repeats->counts, units.items[i], G_MAXUINT32);
    budget_spend(problem->budget, 16 + 4 * subterms.length);

    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        guint32 count = repeats_count(repeats, term);
        repeats->absorbing |= problem_is_absorber(problem, term);
        if (count > 1 || repeats_occur_in(repeats, term))
            map_set(&repeats->sharing, term, TRUE);
        for (guint k = 1; k < term_n_args(store, term) && is_sequence(problem, term); k++)
            *neighbour_count(repeats, term, k) += MIN(count, 2);
    }
}

void repeats_clear(Repeats *repeats)
{
    map_clear(&repeats->counts);
    map_clear(&repeats->sharing);
    tuples_clear(&repeats->neighbours);
    handles_clear(&repeats->neighbour_counts);
}

guint32 repeats_count(const Repeats *repeats, LggTerm term)
{
    if (term_marks(repeats->problem->store, term) & MARK_BLURRED)
        return 1;
    return map_get(&repeats->counts, term);
}

gboolean repeats_include(Repeats *repeats, LggTerm term)
{
    const Problem *problem = repeats->problem;
    const LggStore *store = problem->store;
    if (!problem_may_be_piece(problem, term))
        return repeats_count(repeats, term) > 1;
    for (guint k = 0; k < term_n_args(store, term); k++)
        if (repeats_count(repeats, term_arg(store, term, k)) < 2 ||
            (k > 0 && is_sequence(problem, term) && *neighbour_count(repeats, term, k) < 2))
            return FALSE;
    return TRUE;
}

gboolean repeats_occur_in(const Repeats *repeats, LggTerm term)
{
    return term_holds_any(repeats->problem->store, term, &repeats->sharing);
}

/* Blurring */

typedef struct {
    const Problem *problem;
    guint side;
    HandleMap counts;
    HandleMap heads; /* that something in the other input, or a law, may bring */
} Blur;

static LggTerm blur_subterm(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    const Blur *blur = data;
    const Problem *problem = blur->problem;
    LggStore *store = problem->store;
    LggSymbol symbol = term_symbol(store, term);
    if (!map_get(&blur->heads, tower_base(store, symbol)) &&
        !theory_operator(problem->theory, symbol) &&
        (problem->linear || map_get(&blur->counts, term) == 1))
        return problem_leaf(problem, MARK_BLURRED, blur->side, term_sort(store, term));
    return n_args ? lgg_theory_apply(problem->theory, symbol, args, n_args) : term;
}

LggTerm repeats_blur(const Problem *problem, LggTerm input, LggTerm other, guint side)
{
    LggStore *store = problem->store;
    Blur blur = {.problem = problem, .side = side};
    g_auto(Handles) subterms = {0};
    term_subterms(store, &input, 1, &subterms);
    term_count_occurrences(store, &subterms, &blur.counts);
    subterms.length = 0;
    term_subterms(store, &other, 1, &subterms);
    problem_law_subterms(problem, FALSE, &subterms);
    for (gsize i = 0; i < subterms.length; i++)
        map_set(&blur.heads, tower_base(store, term_symbol(store, subterms.items[i])), TRUE);
    budget_spend(problem->budget, 16 + 8 * subterms.length);

    LggTerm blurred = term_map(store, input, blur_subterm, &blur);
    map_clear(&blur.counts);
    map_clear(&blur.heads);
    return blurred;
}
