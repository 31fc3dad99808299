/* Unification in an abelian group, as the solving of one linear equation.
 *
 * The difference of the two sides is a sum of atoms with coefficients, and must vanish. An unknown
 * that lies in no other atom can be solved for, after Euclid's algorithm has made its coefficient
 * 1 or -1. Otherwise two atoms must be equal: the largest is no part of any unknown's value. */
#include "unify.h"

typedef struct {
    Ways *ways;
    AbelianGroup group;
    Tuples atoms;
    VECTOR(gint64) coefficients;
} Sum;

static LggTerm zero(const Sum *sum)
{
    return theory_operator(sum->ways->normal, sum->group.sum)->neutral;
}

static void add_term(Sum *sum, LggTerm term, int sign)
{
    const LggStore *store = sum->ways->theory->store;
    gboolean list = term_symbol(store, term) == sum->group.sum;
    for (guint i = 0; term != zero(sum) && i < (list ? term_n_args(store, term) : 1); i++) {
        LggTerm atom = list ? term_arg(store, term, i) : term;
        gboolean negated = term_symbol(store, atom) == sum->group.inverse;
        if (negated)
            atom = term_arg(store, atom, 0);
        guint32 number = tuples_intern(&sum->atoms, &atom);
        if (number == sum->coefficients.length)
            vector_push(&sum->coefficients, 0);
        gint64 *coefficient = &sum->coefficients.items[number];
        *coefficient = sum->group.inverse ? *coefficient + (negated ? -sign : sign) : !*coefficient;
    }
}

static LggTerm atom_at(const Sum *sum, gsize index)
{
    return sum->atoms.entries.items[index];
}

static gboolean is_unknown(const Sum *sum, gsize index)
{
    return sum->coefficients.items[index] &&
           term_is_open(sum->ways->theory->store, atom_at(sum, index));
}

static gboolean lies_in_another(const Sum *sum, gsize index)
{
    for (gsize i = 0; i < sum->atoms.count; i++)
        if (i != index && sum->coefficients.items[i] &&
            open_part_occurs(sum->ways->theory->store, atom_at(sum, index),
                             sum->atoms.entries.items + i, 1))
            return TRUE;
    return FALSE;
}

/* The atoms but `pivot`, each times its coefficient over minus that of `pivot`, rounded to 0. */
static void append_quotient(Sum *sum, gsize pivot, Handles *operands)
{
    for (gsize i = 0; i < sum->atoms.count; i++) {
        gint64 times = i == pivot ? 0 : sum->coefficients.items[i] / sum->coefficients.items[pivot];
        LggTerm atom = atom_at(sum, i);
        if (times > 0 && sum->group.inverse)
            atom = lgg_theory_apply(sum->ways->normal, sum->group.inverse, &atom, 1);
        for (gint64 copy = 0; copy < ABS(times); copy++)
            vector_push(operands, atom);
    }
}

/* Solves for the unknown `pivot`, or makes the other coefficients smaller. FALSE if neither can be.
 */
static gboolean eliminate(Sum *sum, gsize pivot, Goal goal)
{
    gint64 divisor = sum->coefficients.items[pivot];
    gboolean exact = TRUE;
    for (gsize i = 0; i < sum->atoms.count; i++)
        exact &= sum->coefficients.items[i] % divisor == 0;
    g_auto(Handles) operands = {0};
    append_quotient(sum, pivot, &operands);
    if (!exact && operands.length == 0)
        return FALSE;
    if (!exact)
        vector_push(&sum->ways->goals, goal);
    vector_push(&operands, exact ? zero(sum) : ways_unknown(sum->ways, 0));
    ways_demand(sum->ways, GOAL_UNIFY, atom_at(sum, pivot),
                lgg_theory_apply(sum->ways->normal, sum->group.sum, operands.items,
                                 (guint)operands.length));
    ways_finish(sum->ways);
    return TRUE;
}

static gboolean may_merge(const Sum *sum, gsize one, gsize other)
{
    const LggStore *store = sum->ways->theory->store;
    return sum->coefficients.items[other] && !is_unknown(sum, other) &&
           (term_has_open(store, atom_at(sum, one)) || term_has_open(store, atom_at(sum, other)));
}

/* Without unknowns among the atoms every atom must cancel, so the first may as well. */
static void merge_atoms(Sum *sum, gboolean any_pair, Goal goal)
{
    for (gsize i = 0; i < sum->atoms.count; i++) {
        if (!sum->coefficients.items[i] || is_unknown(sum, i))
            continue;
        for (gsize k = i + 1; k < sum->atoms.count && budget_tick(sum->ways->budget); k++) {
            gboolean opposed = !sum->group.inverse ||
                               (sum->coefficients.items[i] > 0) != (sum->coefficients.items[k] > 0);
            if (!may_merge(sum, i, k) || !(any_pair || opposed))
                continue;
            vector_push(&sum->ways->goals, goal);
            ways_demand(sum->ways, GOAL_UNIFY, atom_at(sum, i), atom_at(sum, k));
            ways_finish(sum->ways);
        }
        if (!any_pair)
            return;
    }
}

static void solve(Sum *sum, Goal goal)
{
    const gint64 *coefficients = sum->coefficients.items;
    gsize none = sum->atoms.count;
    gsize pivot = none;
    gboolean nested = FALSE;
    for (gsize i = 0; i < sum->atoms.count; i++) {
        if (!is_unknown(sum, i))
            continue;
        if (lies_in_another(sum, i))
            nested = TRUE;
        else if (pivot == none || ABS(coefficients[i]) < ABS(coefficients[pivot]))
            pivot = i;
    }
    if (pivot != none && eliminate(sum, pivot, goal))
        return;
    sum->ways->incomplete |= pivot != none && nested;
    merge_atoms(sum, pivot != none || nested, goal);
}

void unify_in_group(Ways *ways, AbelianGroup group, LggTerm left, LggTerm right)
{
    Sum sum = {.ways = ways, .group = group, .atoms.width = 1};
    add_term(&sum, left, 1);
    add_term(&sum, right, -1);
    budget_spend(ways->budget, sum.atoms.count);
    /* An atom that is a sum of another group might turn into a sum of this one. */
    for (gsize i = 0; i < sum.atoms.count; i++)
        ways->incomplete |= term_group(ways->normal, atom_at(&sum, i)) &&
                            term_has_open(ways->theory->store, atom_at(&sum, i));
    solve(&sum, (Goal){GOAL_UNIFY, left, right});
    tuples_clear(&sum.atoms);
    vector_clear(&sum.coefficients);
}
