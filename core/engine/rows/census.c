#include "census.h"

#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "core/terms/walk.h"

static gboolean is_sequence(const Problem *problem, LggTerm term)
{
    const Operator *op = theory_operator(problem->theory, term_symbol(problem->store, term));
    return op && op->shape == LGG_SHAPE_FLAT && !op->collapses;
}

static guint32 *neighbour_count(Census *census, LggTerm list, guint index)
{
    const LggStore *store = census->problem->store;
    guint32 key[] = {term_symbol(store, list), term_arg(store, list, index - 1),
                     term_arg(store, list, index)};
    guint32 number = tuples_intern(&census->neighbours, key);
    handles_pad(&census->neighbour_counts, number + 1);
    return &census->neighbour_counts.items[number];
}

void census_take(Census *census, const Problem *problem, LggTerm input)
{
    const LggStore *store = problem->store;
    *census = (Census){.problem = problem, .neighbours.width = 3};
    g_auto(Handles) subterms = {0};
    g_auto(Handles) units = {0};
    term_subterms(store, &input, 1, &subterms);
    term_count_occurrences(store, &subterms, &census->counts);
    problem_law_subterms(problem, TRUE, &units);
    for (gsize i = 0; problem->collapsing && i < units.length; i++)
        map_set(&census->counts, units.items[i], G_MAXUINT32);
    budget_spend(problem->budget, 16 + 4 * subterms.length);

    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        guint32 count = census_count(census, term);
        census->absorbing |= problem_is_absorber(problem, term);
        if (count > 1 || census_holds_repeated(census, term))
            map_set(&census->sharing, term, TRUE);
        for (guint k = 1; k < term_n_args(store, term) && is_sequence(problem, term); k++)
            *neighbour_count(census, term, k) += MIN(count, 2);
    }
}

void census_clear(Census *census)
{
    map_clear(&census->counts);
    map_clear(&census->sharing);
    tuples_clear(&census->neighbours);
    handles_clear(&census->neighbour_counts);
}

guint32 census_count(const Census *census, LggTerm term)
{
    if (term_marks(census->problem->store, term) & MARK_BLURRED)
        return 1;
    return map_get(&census->counts, term);
}

gboolean census_repeats(Census *census, LggTerm term)
{
    const Problem *problem = census->problem;
    const LggStore *store = problem->store;
    if (!problem_may_be_piece(problem, term))
        return census_count(census, term) > 1;
    for (guint k = 0; k < term_n_args(store, term); k++)
        if (census_count(census, term_arg(store, term, k)) < 2 ||
            (k > 0 && is_sequence(problem, term) && *neighbour_count(census, term, k) < 2))
            return FALSE;
    return TRUE;
}

gboolean census_holds_repeated(const Census *census, LggTerm term)
{
    return term_holds_any(census->problem->store, term, &census->sharing);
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

LggTerm census_blur(const Problem *problem, LggTerm input, LggTerm other, guint side)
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
