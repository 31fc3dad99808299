#include "evaluate.h"

#include "core/terms/sort.h"
#include "core/theory/split.h"

static LggTerm unknown_like(Ways *ways, LggTerm term)
{
    LggStore *store = ways->theory->store;
    return ways_unknown(ways, sort_kind(store, term_sort(store, term)));
}

/* The arguments of `pattern` as a split has them: of a list, the first operand and the rest. */
static void split_pattern(const Ways *ways, LggTerm pattern, Handles *args)
{
    LggStore *store = ways->theory->store;
    LggSymbol symbol = term_symbol(store, pattern);
    guint n_args = term_n_args(store, pattern);
    handles_append(args, term_args(store, pattern), n_args);
    if (n_args > 2 && operator_is_flat(theory_operator(ways->theory, symbol))) {
        args->items[1] = store_apply(store, symbol, args->items + 1, n_args - 1);
        args->length = 2;
    }
}

/* Gives the open parts of a rule or a split in `terms` new unknowns. */
static void refresh(Ways *ways, Handles *terms)
{
    LggStore *store = ways->theory->store;
    g_auto(Handles) parts = {0};
    g_auto(Handles) unknowns = {0};
    open_parts_of(store, terms->items, terms->length, &parts);
    for (gsize i = 0; i < parts.length; i++) {
        LggTerm part = parts.items[i];
        gboolean own = open_index(ways->theory, part) >= FIRST_UNKNOWN;
        vector_push(&unknowns, own ? part : ways_unknown(ways, term_sort(store, part)));
    }
    for (gsize i = 0; i < terms->length; i++)
        terms->items[i] = theory_instantiate(ways->normal, terms->items[i], MARK_OPEN, parts.items,
                                             unknowns.items, (guint)parts.length);
}

static void demand_arguments(Ways *ways, const Handles *args, const LggTerm *targets,
                             gboolean crosswise)
{
    for (gsize i = args->length; i-- > 0;)
        ways_demand(ways, GOAL_EVALUATE, args->items[i],
                    targets[crosswise ? args->length - 1 - i : i]);
    ways_finish(ways);
}

void evaluate_by_split(Ways *ways, LggTerm pattern, const LggTerm *parts)
{
    g_auto(Handles) args = {0};
    g_auto(Handles) targets = {0};
    split_pattern(ways, pattern, &args);
    handles_append(&targets, parts, args.length);
    refresh(ways, &targets);
    demand_arguments(ways, &args, targets.items, FALSE);
}

/* No law applies at the top; or it is a group's, which unification knows. */
static void add_way_of_shape(Ways *ways, LggSymbol symbol, const Handles *args, LggTerm target)
{
    g_auto(Handles) unknowns = {0};
    for (gsize i = 0; i < args->length; i++)
        vector_push(&unknowns, unknown_like(ways, args->items[i]));
    ways_demand(ways, GOAL_UNIFY,
                theory_arrange(ways->normal, symbol, unknowns.items, (guint)unknowns.length),
                target);
    demand_arguments(ways, args, unknowns.items, FALSE);
}

static void add_ways_of_rule(Ways *ways, const Operator *op, const Rule *rule, const Handles *args,
                             LggTerm target)
{
    const LggStore *store = ways->theory->store;
    if (rule->extended || term_n_args(store, rule->left) != args->length)
        return;
    g_auto(Handles) sides = {0};
    handles_append(&sides, term_args(store, rule->left), args->length);
    vector_push(&sides, rule->right);
    refresh(ways, &sides);
    gboolean both_orders = operator_is_unordered(op) && sides.items[0] != sides.items[1];
    for (gboolean crosswise = FALSE; crosswise <= both_orders; crosswise++) {
        ways_demand(ways, GOAL_UNIFY, vector_last(&sides), target);
        demand_arguments(ways, args, sides.items, crosswise);
    }
}

/* Applied to two normal terms, a flat symbol needs one step at most if its laws are units and
 * absorbers of both sides. */
static gboolean reduces_in_one_step(const Operator *op)
{
    if (!operator_is_flat(op))
        return TRUE;
    for (gsize i = 1; i < op->absorbers.length; i += 2)
        if (op->absorbers.items[i] != 3)
            return FALSE;
    return !op->general && (!op->collapses || op->neutral);
}

/* The symbol has a law besides those of its group. */
static gboolean exceeds_group(const Operator *op)
{
    for (gsize i = 0; i < op->laws.length; i++) {
        const KeptLaw *law = kept(op->laws.items[i]);
        if (!law->group.sum && law->declared->effect != LGG_EFFECT_VANISH)
            return TRUE;
    }
    return FALSE;
}

gboolean evaluate_by_rules(Ways *ways, LggTerm pattern, LggTerm target)
{
    const LggStore *store = ways->theory->store;
    LggSymbol symbol = term_symbol(store, pattern);
    const Operator *op = theory_operator(ways->theory, symbol);
    g_auto(Handles) args = {0};
    if (op && op->group.sum) {
        handles_append(&args, term_args(store, pattern), term_n_args(store, pattern));
        add_way_of_shape(ways, symbol, &args, target);
        return !exceeds_group(op);
    }
    split_pattern(ways, pattern, &args);
    add_way_of_shape(ways, symbol, &args, target);
    gboolean complete = reduces_in_one_step(op);
    for (gsize i = 0; op && i < op->laws.length; i++) {
        const KeptLaw *law = kept(op->laws.items[i]);
        complete &= law->rules.length > 0;
        for (gsize k = 0; k < law->rules.length; k++)
            add_ways_of_rule(ways, op, &law->rules.items[k], &args, target);
    }
    return complete;
}

/* What stands for `term` in the abstraction, or LGG_NO_TERM if its arguments are to be looked at.
 */
static LggTerm stand_in(Ways *ways, LggTerm term, const LggTerm *values)
{
    const LggStore *store = ways->theory->store;
    const Operator *op = theory_operator(ways->theory, term_symbol(store, term));
    if (term_is_open(store, term)) {
        LggTerm value = values[open_index(ways->theory, term) - FIRST_UNKNOWN];
        if (term_is_open(store, value))
            return value;
    } else if (!op || !op->open) {
        return LGG_NO_TERM;
    }
    LggTerm unknown = unknown_like(ways, term);
    ways_demand(ways, GOAL_EVALUATE, term, unknown);
    return unknown;
}

LggTerm evaluate_abstraction(Ways *ways, LggTerm pattern, const LggTerm *values)
{
    const LggStore *store = ways->theory->store;
    g_auto(Tuples) seen = {.width = 1};
    g_auto(Handles) replaced = {0};
    g_auto(Handles) unknowns = {0};
    tuples_add(&seen, &pattern);
    for (guint32 next = 0; next < seen.count; next++) {
        LggTerm term = seen.entries.items[next];
        LggTerm unknown = stand_in(ways, term, values);
        if (unknown) {
            vector_push(&replaced, term);
            vector_push(&unknowns, unknown);
        }
        for (guint i = 0; !unknown && i < term_n_args(store, term); i++)
            if (term_has_open(store, term_arg(store, term, i)))
                tuples_add(&seen, (LggTerm[]){term_arg(store, term, i)});
    }
    budget_spend(ways->budget, 4 * (gsize)seen.count);
    return theory_instantiate(ways->normal, pattern, MARK_OPEN, replaced.items, unknowns.items,
                              (guint)replaced.length);
}
