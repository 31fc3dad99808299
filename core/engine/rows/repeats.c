#include "repeats.h"

#include "core/terms/walk.h"

/* `term` is an ordered list in which no unit can come between two operands. */
static gboolean is_sequence(const Problem *problem, LggTerm term)
{
    const Operator *op = theory_operator(problem->theory, term_symbol(problem->store, term));
    return op && op->shape == LGG_SHAPE_FLAT && !op->collapses;
}

/* How often the operand at `index` follows the one before it, in any list of this symbol. */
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
    effects_unit_subterms(problem->theory, &units);
    for (gsize i = 0; problem->collapsing && i < units.length; i++)
        map_set(&repeats->counts, units.items[i], G_MAXUINT32);
    budget_spend(problem->budget, 16 + 4 * subterms.length);

    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        guint32 count = repeats_count(repeats, term);
        repeats->has_absorber |= effects_is_absorber(problem->theory, term);
        if (count > 1 || repeats_occur_in(repeats, term))
            map_set(&repeats->holders, term, TRUE);
        for (guint k = 1; k < term_n_args(store, term) && is_sequence(problem, term); k++)
            *neighbour_count(repeats, term, k) += MIN(count, 2);
    }
}

void repeats_clear(Repeats *repeats)
{
    map_clear(&repeats->counts);
    map_clear(&repeats->holders);
    tuples_clear(&repeats->neighbours);
    handles_clear(&repeats->neighbour_counts);
}

guint32 repeats_count(const Repeats *repeats, LggTerm term)
{
    if (term_marks(repeats->problem->store, term) & MARK_BLURRED)
        return 1;
    return map_get(&repeats->counts, term);
}

/* A piece of a list can recur only if each of its operands does, and in an ordered list each two
 * neighbours. */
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
    return term_holds_any(repeats->problem->store, term, &repeats->holders);
}
