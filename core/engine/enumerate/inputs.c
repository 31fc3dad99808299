#include "inputs.h"

#include "core/terms/sort.h"

Repeats *inputs_repeats(Inputs *inputs, guint input)
{
    if (!inputs->repeats)
        inputs->repeats = g_new0(Repeats, inputs->problem->width);
    if (!inputs->repeats[input].problem)
        repeats_find(&inputs->repeats[input], inputs->problem, inputs->problem->inputs[input]);
    return &inputs->repeats[input];
}

const Handles *inputs_signature(Inputs *inputs)
{
    if (inputs->signature.length == 0)
        problem_signature(inputs->problem, &inputs->signature);
    return &inputs->signature;
}

void inputs_clear(Inputs *inputs)
{
    for (guint i = 0; inputs->repeats && i < inputs->problem->width; i++)
        repeats_clear(&inputs->repeats[i]);
    g_free(inputs->repeats);
    handles_clear(&inputs->signature);
}

/* Sorts without terms */

static void mark_upwards(LggStore *store, Sort lowest, HandleMap *marked)
{
    g_auto(Handles) pending = {0};
    map_set(marked, sort_kind(store, lowest), TRUE);
    vector_push(&pending, lowest);
    while (pending.length > 0) {
        Sort sort = vector_pop(&pending);
        if (map_get(marked, sort))
            continue;
        map_set(marked, sort, TRUE);
        const Handles *supersorts = sort_declared_supersorts(store, sort);
        handles_append(&pending, supersorts->items, supersorts->length);
    }
}

/* Marks the sorts that `symbol` gives a term of, from the sorts marked so far. TRUE if any is new.
 */
static gboolean inhabit(LggStore *store, LggSymbol symbol, HandleMap *inhabited)
{
    guint arity = store_symbol(store, symbol)->arity;
    gboolean grown = FALSE;
    for (guint p = 0; p < symbol_n_profiles(store, symbol); p++) {
        const Sort *profile = symbol_profile(store, symbol, p);
        guint k = 0;
        while (k < arity && map_get(inhabited, profile[k]))
            k++;
        if (k < arity || map_get(inhabited, profile[arity]))
            continue;
        mark_upwards(store, profile[arity], inhabited);
        grown = TRUE;
    }
    return grown;
}

gboolean inputs_inhabit_all_sorts(Inputs *inputs)
{
    const Problem *problem = inputs->problem;
    const Handles *signature = inputs_signature(inputs);
    LggStore *store = problem->store;
    g_auto(HandleMap) kinds = {0};
    g_auto(HandleMap) inhabited = {0};
    for (gboolean grown = TRUE; grown && budget_spend(problem->budget, signature->length);) {
        grown = FALSE;
        for (gsize i = 0; i < signature->length; i += 2) {
            grown |= inhabit(store, signature->items[i], &inhabited);
            map_set(&kinds, sort_kind(store, symbol_sort(store, signature->items[i])), TRUE);
        }
    }
    for (Sort sort = 1; sort < store_n_sorts(store); sort++)
        if (!map_get(&inhabited, sort) && map_get(&kinds, sort_kind(store, sort)))
            return FALSE;
    return TRUE;
}
