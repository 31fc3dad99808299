#include "unify.h"

#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "core/terms/walk.h"

enum {
    MOST_CUTS = 10,
};

gboolean term_has_open_sum(const LggTheory *theory, LggTerm term)
{
    g_auto(Handles) subterms = {0};
    term_subterms(theory->store, &term, 1, &subterms);
    for (gsize i = 0; i < subterms.length; i++)
        if (term_has_open(theory->store, subterms.items[i]) &&
            term_group(theory, subterms.items[i]))
            return TRUE;
    return FALSE;
}

gboolean term_may_get_sort(const LggTheory *theory, LggTerm term, Sort sort)
{
    LggStore *store = theory->store;
    if (term_is_open(store, term)) {
        for (Sort lower = 1; lower < store_n_sorts(store); lower++)
            if (sort_leq(store, lower, sort) && sort_leq(store, lower, term_sort(store, term)))
                return TRUE;
        return FALSE;
    }
    LggSymbol head = tower_base(store, term_symbol(store, term));
    const Operator *op = theory_operator(theory, head);
    gboolean may = op && op->laws.length > 0;
    for (guint i = 0; i < symbol_n_profiles(store, head); i++)
        may |=
            sort_leq(store, symbol_profile(store, head, i)[store_symbol(store, head)->arity], sort);
    return may && term_has_open(store, term);
}

static void unify_arguments(Ways *ways, LggTerm left, LggTerm right, gboolean crosswise)
{
    const LggStore *store = ways->theory->store;
    guint n = term_n_args(store, left);
    for (guint i = n; i-- > 0;)
        ways_demand(ways, GOAL_UNIFY, term_arg(store, left, i),
                    term_arg(store, right, crosswise ? n - 1 - i : i));
    ways_finish(ways);
}

/* The lower tower comes off both terms. */
static void unify_towers(Ways *ways, LggTerm left, LggTerm right)
{
    LggStore *store = ways->theory->store;
    LggSymbol one = term_symbol(store, left);
    LggSymbol other = term_symbol(store, right);
    if (tower_base(store, one) != tower_base(store, other))
        return;
    LggSymbol lower = tower_compare(store, one, other) < 0 ? one : other;
    ways_demand(ways, GOAL_UNIFY, tower_pop(store, lower, left), tower_pop(store, lower, right));
    ways_finish(ways);
}

static LggTerm joined(Ways *ways, LggSymbol symbol, LggTerm first, LggTerm rest)
{
    return theory_arrange(ways->normal, symbol, (LggTerm[]){first, rest}, 2);
}

static LggTerm list_tail(Ways *ways, LggTerm list)
{
    const LggStore *store = ways->theory->store;
    g_auto(Handles) operands = {0};
    handles_append(&operands, term_args(store, list) + 1, term_n_args(store, list) - 1);
    return theory_arrange(ways->normal, term_symbol(store, list), operands.items,
                          (guint)operands.length);
}

/* The first operands are equal, or one is an unknown that begins with the other (Levi's lemma). */
static void unify_sequences(Ways *ways, LggTerm left, LggTerm right)
{
    const LggStore *store = ways->theory->store;
    LggSymbol symbol = term_symbol(store, left);
    LggTerm heads[] = {term_arg(store, left, 0), term_arg(store, right, 0)};
    LggTerm tails[] = {list_tail(ways, left), list_tail(ways, right)};
    ways_demand(ways, GOAL_UNIFY, tails[0], tails[1]);
    ways_demand(ways, GOAL_UNIFY, heads[0], heads[1]);
    ways_finish(ways);
    if (heads[0] == heads[1] || !(term_is_open(store, heads[0]) || term_is_open(store, heads[1])))
        return;
    if (++ways->supply.n_cuts > MOST_CUTS) {
        ways->incomplete = TRUE;
        return;
    }
    for (guint side = 0; side < 2; side++) {
        if (!term_is_open(store, heads[side]))
            continue;
        LggTerm rest = ways_unknown(ways, 0);
        ways_demand(ways, GOAL_UNIFY, joined(ways, symbol, rest, tails[side]), tails[1 - side]);
        ways_demand(ways, GOAL_UNIFY, heads[side], joined(ways, symbol, heads[1 - side], rest));
        ways_finish(ways);
    }
}

static void unify_applications(Ways *ways, LggTerm left, LggTerm right)
{
    const LggStore *store = ways->theory->store;
    const Operator *op = theory_operator(ways->normal, term_symbol(store, left));
    if (operator_is_flat(op) && operator_is_unordered(op)) {
        unify_multisets(ways, left, right);
    } else if (operator_is_flat(op)) {
        unify_sequences(ways, left, right);
    } else if (term_n_args(store, left) == term_n_args(store, right)) {
        unify_arguments(ways, left, right, FALSE);
        if (operator_is_unordered(op))
            unify_arguments(ways, left, right, TRUE);
    }
}

void unify_step(Ways *ways, LggTerm left, LggTerm right)
{
    const LggStore *store = ways->theory->store;
    const AbelianGroup *group = term_group(ways->normal, left);
    if (!group || !term_has_open(store, left))
        group = term_group(ways->normal, right) ? term_group(ways->normal, right) : group;

    if (!term_has_open(store, left) && !term_has_open(store, right))
        return;
    if (group)
        unify_in_group(ways, *group, left, right);
    else if (term_is_open(store, left) || term_is_open(store, right))
        /* The unknown occurs in the other side, where only a sum could cancel it. */
        ways->incomplete |=
            term_has_open_sum(ways->normal, term_is_open(store, left) ? right : left);
    else if (symbol_is_iterated(store, term_symbol(store, left)))
        unify_towers(ways, left, right);
    else if (term_symbol(store, left) == term_symbol(store, right))
        unify_applications(ways, left, right);
}
