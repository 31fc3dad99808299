/* The options that come from splitting every entry of a row by one symbol. */
#include "expander.h"

#include "core/engine/rows/row.h"
#include "core/terms/walk.h"

Option expander_new_option(const Expander *expander, OptionKind kind, LggSymbol symbol)
{
    const Operator *op = theory_operator(expander->problem->theory, symbol);
    return (Option){.kind = kind,
                    .symbol = symbol,
                    .n_symbols = 1,
                    .collapses = op && op->collapses,
                    .first_child = (guint32)expander->graph->children.length};
}

void expander_add_application(Expander *expander, Option option)
{
    Graph *graph = expander->graph;
    for (gsize at = 0; at < expander->children.length; at += expander->problem->width) {
        guint32 child = graph_vertex(graph, expander->children.items + at);
        vector_push(&graph->children, child);
    }
    graph_add_option(graph, expander->vertex, option);
}

/* What the laws remove from `symbol` over `parts`, to leave the entry's term. */
static double removed_by_split(Expander *expander, guint entry, LggSymbol symbol,
                               const LggTerm *parts, guint arity)
{
    Weights *weights = &expander->graph->columns[entry].weights;
    LggTerm term = expander->row.items[entry];
    double removed = weight_of_head(weights, symbol, arity);
    for (guint k = 0; k < arity; k++)
        removed += parts[k] == LGG_ANY ? 0 : weight_of_term(weights, parts[k]);
    removed = MIN(removed, WEIGHT_LIMIT);
    removed -= term == LGG_ANY ? 0 : weight_of_term(weights, term);
    return ABS(removed);
}

/* Splitting by the arguments as they stand */

void expander_add_arguments(Expander *expander, LggTerm model)
{
    const LggStore *store = expander->problem->store;
    guint width = expander->problem->width;
    const LggTerm *row = expander->row.items;
    LggSymbol symbol = term_symbol(store, model);
    guint n_args = term_n_args(store, model);
    for (guint i = 0; i < width; i++)
        if (row[i] != LGG_ANY &&
            (term_symbol(store, row[i]) != symbol || term_n_args(store, row[i]) != n_args))
            return;
    Option option = expander_new_option(expander, OPTION_APPLY, symbol);
    for (guint i = 0; i < width; i++) {
        if (row[i] == LGG_ANY)
            option.removed += weight_of_head(&expander->graph->columns[i].weights, symbol, n_args);
        else if (effects_is_unit(expander->problem->theory, row[i]))
            option.removed +=
                removed_by_split(expander, i, symbol, term_args(store, row[i]), n_args);
    }
    expander->children.length = 0;
    for (guint k = 0; k < n_args; k++)
        for (guint i = 0; i < width; i++)
            vector_push(&expander->children,
                        row[i] == LGG_ANY ? LGG_ANY : term_arg(store, row[i], k));
    expander_add_application(expander, option);
}

/* Splitting by the theory */

/* An equation can split a term with parts that it leaves open, as a is dec(enc(a,K),K) for any K.
 * Hints are the terms to try there. Such a split pays where its parts are variables that are needed
 * anyway, so an open part is best filled from the input: first from around the entry, as K is in
 * enc(entry,K). */
static void find_hints(Expander *expander, guint entry)
{
    const Problem *problem = expander->problem;
    Handles *hints = &expander->hints;
    hints->length = 0;
    g_auto(Handles) subterms = {0};
    term_subterms(problem->store, &problem->inputs[entry], 1, &subterms);
    budget_spend(problem->budget, 4 * subterms.length);
    for (gsize i = 0; i < subterms.length; i++)
        for (guint k = 0; k < term_n_args(problem->store, subterms.items[i]); k++)
            if (term_arg(problem->store, subterms.items[i], k) == expander->row.items[entry])
                handles_append(hints, term_args(problem->store, subterms.items[i]),
                               term_n_args(problem->store, subterms.items[i]));
    handles_append(hints, expander->row.items, problem->width);
    if (expander->graph->exhaustive)
        handles_append(hints, subterms.items, subterms.length);
}

/* In a group every term splits in very many ways that cancel. Unless all cancels, those seldom
 * pay without both parts being in the input. */
static gboolean cancels_in_vain(Expander *expander, guint entry, const LggTerm *parts)
{
    const Operator *op = expander->splitter.op;
    const HandleMap *occurrences = &expander->graph->columns[entry].occurrences;
    return operator_is_flat(op) && op->group.sum && expander->row.items[entry] != op->neutral &&
           !(map_get(occurrences, parts[0]) && map_get(occurrences, parts[1])) &&
           removed_by_split(expander, entry, op->symbol, parts, 2) > 1;
}

/* Lists the splits of every entry. FALSE if one has none. */
static gboolean list_splits(Expander *expander, LggSymbol symbol, guint arity, SplitFlags flags)
{
    const Problem *problem = expander->problem;
    Handles *splits = &expander->splits;
    SplitFlags pivot = SPLIT_PIVOT;
    splits->length = expander->starts.length = 0;
    for (guint i = 0; i < problem->width; i++) {
        LggTerm term = expander->row.items[i];
        gboolean pivots = term_symbol(problem->store, term) == symbol;
        vector_push(&expander->starts, (guint32)splits->length);
        splitter_start(&expander->splitter, problem->theory, problem->budget, symbol, arity, term,
                       pivots ? flags | pivot : flags);
        if (expander->splitter.op && expander->splitter.op->open) {
            find_hints(expander, i);
            expander->splitter.hints = expander->hints.items;
            expander->splitter.n_hints = (guint)expander->hints.length;
        }
        pivot = pivots ? 0 : pivot;
        vector_reserve(splits, arity);
        while (splitter_next(&expander->splitter, splits->items + splits->length) &&
               budget_tick(problem->budget)) {
            if (term == LGG_ANY || !cancels_in_vain(expander, i, splits->items + splits->length))
                splits->length += arity;
            vector_reserve(splits, arity);
        }
        if (splits->length == vector_last(&expander->starts))
            return FALSE;
    }
    vector_push(&expander->starts, (guint32)splits->length);
    return TRUE;
}

static guint64 filled_weight(Graph *graph, const LggTerm *row)
{
    guint64 weight = 0;
    for (guint i = 0; i < graph->problem->width; i++)
        weight += row[i] == LGG_ANY ? 0 : graph_entry_weight(graph, row, i);
    return weight;
}

/* Each entry is a subterm of its input; or in an exhaustive graph, one symbol over such. */
static gboolean is_near_inputs(const Expander *expander, const LggTerm *row)
{
    const LggStore *store = expander->problem->store;
    for (guint i = 0; i < expander->problem->width; i++) {
        const HandleMap *occurrences = &expander->graph->columns[i].occurrences;
        if (!expander->graph->exhaustive && row[i] != LGG_ANY && !map_get(occurrences, row[i]))
            return FALSE;
        for (guint k = 0; k < term_n_args(store, row[i]); k++)
            if (!map_get(occurrences, term_arg(store, row[i], k)))
                return FALSE;
    }
    return TRUE;
}

/* A child that is the row itself is as good without the symbol over it. One that is erased in every
 * input only adds weight. */
static gboolean is_useful_child(Expander *expander, const LggTerm *child)
{
    const Problem *problem = expander->problem;
    const LggTerm *row = expander->row.items;
    if (row_n_open(problem, child) == problem->width ||
        memcmp(child, row, problem->width * sizeof *child) == 0)
        return FALSE;
    /* Ever heavier rows could lead on without end. They pay only where variables are shared. */
    if (filled_weight(expander->graph, child) > filled_weight(expander->graph, row))
        return problem->has_unknown_laws && !problem->linear && is_near_inputs(expander, child);
    /* Hints make very many light rows, for which only the exhaustive graph has time. */
    return expander->splitter.n_hints == 0 || expander->graph->exhaustive ||
           is_near_inputs(expander, child);
}

/* Adds the option of the splits in `chosen`, one for each entry, unless it is of no use. */
static void add_chosen_splits(Expander *expander, LggSymbol symbol, guint arity)
{
    const Problem *problem = expander->problem;
    Option option = expander_new_option(expander, OPTION_APPLY, symbol);
    gboolean flat = theory_shape(problem->theory, symbol) & LGG_SHAPE_FLAT;
    /* An equation that would apply in every input is not worth the many rows that it brings. */
    gboolean all_reduce = expander->splitter.op && expander->splitter.op->open;
    expander->children.length = 0;
    handles_pad(&expander->children, (gsize)arity * problem->width);
    for (guint i = 0; i < problem->width; i++) {
        const LggTerm *parts = expander->splits.items + expander->chosen.items[i];
        double removed = removed_by_split(expander, i, symbol, parts, arity);
        option.removed += removed;
        all_reduce &= removed > 1; /* a unit removes only the symbol */
        for (guint k = 0; k < arity; k++) {
            expander->children.items[(gsize)k * problem->width + i] = parts[k];
            /* The rest of a list counts the symbol. */
            if (flat && term_symbol(problem->store, parts[k]) == symbol)
                option.n_symbols = 0;
        }
    }
    for (guint k = 0; k < arity; k++)
        if (!is_useful_child(expander, expander->children.items + (gsize)k * problem->width))
            return;
    if (option.removed <= expander->most_removed && !all_reduce)
        expander_add_application(expander, option);
}

/* Counts through the choices of one split for each entry. FALSE after the last. */
static gboolean choose_next(Expander *expander, guint arity)
{
    for (guint i = expander->problem->width; i-- > 0;) {
        expander->chosen.items[i] += arity;
        if (expander->chosen.items[i] < expander->starts.items[i + 1])
            return TRUE;
        expander->chosen.items[i] = expander->starts.items[i];
    }
    return FALSE;
}

void expander_add_splits(Expander *expander, LggSymbol symbol, guint arity, SplitFlags flags)
{
    const Problem *problem = expander->problem;
    if (!list_splits(expander, symbol, arity, flags))
        return;
    expander->chosen.length = 0;
    handles_append(&expander->chosen, expander->starts.items, problem->width);
    do
        add_chosen_splits(expander, symbol, arity);
    while (budget_spend(problem->budget, 4 * (gsize)arity * problem->width) &&
           choose_next(expander, arity));
}
