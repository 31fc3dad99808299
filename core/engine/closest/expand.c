#include "expand.h"

#include "core/engine/rows/row.h"
#include "core/terms/tower.h"
#include "core/terms/walk.h"
#include "divide.h"

typedef struct {
    Graph *graph;
    const Problem *problem;
    gsize most_pairs;
    double most_removed, most_options;
    gboolean refused; /* some lists have too many splits */

    guint32 vertex; /* that is being expanded */
    Handles row;    /* a copy of its row */
    Handles heads;  /* the symbols that have split it */
    Splitter splitter;
    Handles splits;   /* of all entries, one entry after the other */
    Handles starts;   /* in `splits`, by entry, and then its length */
    Handles chosen;   /* in `splits`, by entry */
    Handles children; /* rows, for one option */
    Handles operands[2];
    Handles hints; /* for the open parts of one entry's splits */
} Expander;

static void expander_clear(Expander *expander)
{
    splitter_clear(&expander->splitter);
    Handles *vectors[] = {&expander->row,         &expander->heads,       &expander->splits,
                          &expander->starts,      &expander->chosen,      &expander->children,
                          &expander->operands[0], &expander->operands[1], &expander->hints};
    for (gsize i = 0; i < G_N_ELEMENTS(vectors); i++)
        handles_clear(vectors[i]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Expander, expander_clear)

static Option new_option(const Expander *expander, OptionKind kind, LggSymbol symbol)
{
    const Operator *op = theory_operator(expander->problem->theory, symbol);
    return (Option){.kind = kind,
                    .symbol = symbol,
                    .n_symbols = 1,
                    .collapses = op && op->collapses,
                    .first_child = (guint32)expander->graph->children.length};
}

/* Adds the option of `option.symbol` over the rows in `children`. */
static void add_application(Expander *expander, Option option)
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
    removed -= term == LGG_ANY ? 0 : weight_of_term(weights, term);
    return ABS(removed);
}

/* Keeping a term */

/* The variables of an earlier solution differ between its inputs, so they cannot be kept. */
static LggTerm common_constant(const Problem *problem, const LggTerm *row)
{
    LggTerm common = row_common_term(problem, row);
    return common && !(term_marks(problem->store, common) & MARK_PLACEHOLDER) ? common
                                                                              : LGG_NO_TERM;
}

static void add_keeping(Expander *expander, LggTerm common)
{
    Option option = new_option(expander, OPTION_KEEP, 0);
    option.n_symbols = term_size(expander->problem->store, common);
    for (guint i = 0; i < expander->problem->width; i++)
        if (expander->row.items[i] == LGG_ANY)
            option.removed += weight_of_term(&expander->graph->columns[i].weights, common);
    graph_add_option(expander->graph, expander->vertex, option);
}

/* Splitting by the arguments as they stand */

static void add_arguments(Expander *expander, LggTerm model)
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
    Option option = new_option(expander, OPTION_APPLY, symbol);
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
    add_application(expander, option);
}

/* Splitting by the theory */

/* An equation pays where its parts are variables that are needed anyway, so an open part is best
 * filled from the input: first from around the entry, as K is in enc(entry,K). */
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
    handles_append(hints, subterms.items, subterms.length);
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

/* A child that is the row itself, or is erased in every input, is never needed. One that is heavier
 * than the row could lead on for ever, unless it is made of parts of the inputs. */
static gboolean is_useful_child(Expander *expander, const LggTerm *child)
{
    const Problem *problem = expander->problem;
    return (filled_weight(expander->graph, child) <=
                filled_weight(expander->graph, expander->row.items) ||
            (problem->has_unknown_laws && is_near_inputs(expander, child))) &&
           row_n_open(problem, child) < problem->width &&
           memcmp(child, expander->row.items, problem->width * sizeof *child) != 0;
}

static void add_chosen_splits(Expander *expander, LggSymbol symbol, guint arity)
{
    const Problem *problem = expander->problem;
    Option option = new_option(expander, OPTION_APPLY, symbol);
    gboolean flat = theory_shape(problem->theory, symbol) & LGG_SHAPE_FLAT;
    /* An equation that would apply in every input is not worth the many rows that it brings. */
    gboolean all_reduce = expander->splitter.op && expander->splitter.op->open;
    expander->children.length = 0;
    handles_pad(&expander->children, (gsize)arity * problem->width);
    for (guint i = 0; i < problem->width; i++) {
        const LggTerm *parts = expander->splits.items + expander->chosen.items[i];
        double removed = removed_by_split(expander, i, symbol, parts, arity);
        option.removed += removed;
        all_reduce &= removed > 0;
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
        add_application(expander, option);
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

static void add_splits(Expander *expander, LggSymbol symbol, guint arity, SplitFlags flags)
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

/* Lists */

/* Terms of unlike heads that occur once each can only be a variable that occurs once. */
static gboolean needs_vertex(const Expander *expander, const LggTerm *row)
{
    const Problem *problem = expander->problem;
    const LggStore *store = problem->store;
    if (tower_base(store, term_symbol(store, row[0])) ==
        tower_base(store, term_symbol(store, row[1])))
        return TRUE;
    for (guint i = 0; i < 2; i++) {
        const Operator *op = theory_operator(problem->theory, term_symbol(store, row[i]));
        if ((op && op->laws.length > 0) ||
            (!problem->linear && map_get(&expander->graph->columns[i].occurrences, row[i]) > 1))
            return TRUE;
    }
    return FALSE;
}

static void add_list_pair(Expander *expander, const Operator *op)
{
    Graph *graph = expander->graph;
    const Handles *operands = expander->operands;
    Option option = new_option(expander, OPTION_LIST, op->symbol);
    option.list = (guint32)graph->lists.length;
    vector_push(&graph->lists,
                (ListPair){op,
                           {(guint32)operands[0].length, (guint32)operands[1].length},
                           (guint32)graph->operands.length});
    for (gsize left = 0; left < operands[0].length; left++) {
        budget_spend(expander->problem->budget, operands[1].length);
        for (gsize right = 0; right < operands[1].length; right++) {
            LggTerm row[] = {operands[0].items[left], operands[1].items[right]};
            gboolean needed = !expander->problem->budget->stop && needs_vertex(expander, row);
            guint32 child = needed ? graph_vertex(graph, row) : NO_VERTEX;
            vector_push(&graph->children, child);
        }
    }
    for (guint side = 0; side < 2; side++) {
        /* Each operand against the unit pays for an application, but n operands have only n - 1. */
        if (operands[side].length == 0)
            option.removed -= graph_lone_operand_cost(graph, op, 1 - side);
        for (gsize k = 0; k < operands[side].length; k++) {
            LggTerm row[] = {op->neutral, op->neutral};
            row[side] = operands[side].items[k];
            vector_push(&graph->operands, row[side]);
            vector_push(&graph->operand_weights, graph_entry_weight(graph, row, side) +
                                                     graph_capture_penalty(graph, row[side]));
            if (op->neutral) {
                guint32 child = graph_vertex(graph, row);
                vector_push(&graph->children, child);
            }
        }
    }
    graph_add_option(graph, expander->vertex, option);
}

static void add_division(Expander *expander, const Operator *op)
{
    Option option = new_option(expander, OPTION_APPLY, op->symbol);
    expander->graph->approximate = TRUE;
    expander->children.length = 0;
    divide_lists(expander->problem, op, expander->operands, &expander->children);
    add_application(expander, option);
}

/* Where an absorber can erase the operands of a list, they are split off one at a time. */
static void add_erasures(Expander *expander, const Operator *op, gsize longest)
{
    const LggStore *store = expander->problem->store;
    for (guint i = 0; i < 2; i++) {
        LggTerm term = expander->row.items[i];
        if (!split_erasing_sides(expander->problem->theory, op, term))
            continue;
        gboolean short_enough = longest * longest <= expander->most_pairs;
        expander->graph->approximate |= !short_enough || term_symbol(store, term) == op->symbol;
        if (short_enough)
            add_splits(expander, op->symbol, 2, SPLIT_SINGLE);
        return;
    }
}

static void add_alignments(Expander *expander, const Operator *op)
{
    const LggTerm *row = expander->row.items;
    Handles *operands = expander->operands;
    for (guint i = 0; i < 2; i++)
        list_operands(expander->problem->store, op, row[i], &operands[i]);
    gsize shortest = MIN(operands[0].length, operands[1].length);
    if (operator_erases(op))
        add_erasures(expander, op, MAX(operands[0].length, operands[1].length));
    if ((shortest < 2 && !op->neutral) || operator_erasing_sides(op, row[0]) ||
        operator_erasing_sides(op, row[1]))
        return;
    if (shortest >= 4 && operands[0].length * operands[1].length > expander->most_pairs)
        add_division(expander, op);
    else
        add_list_pair(expander, op);
}

/* About how many splits all the parts of the row's lists have together. */
static double count_list_options(const Expander *expander, const Operator *op)
{
    const LggStore *store = expander->problem->store;
    double options = 1;
    for (guint i = 0; i < expander->problem->width; i++) {
        LggTerm term = expander->row.items[i];
        if (term_symbol(store, term) != op->symbol)
            continue;
        double n = term_n_args(store, term);
        double copies = 0;
        options *= operator_is_unordered(op) ? 1 : n * n * n / 6 + n;
        for (guint k = 0; operator_is_unordered(op) && k < term_n_args(store, term); k++) {
            /* Each of c equal operands is in the first part, the second or neither. */
            copies =
                k > 0 && term_arg(store, term, k) == term_arg(store, term, k - 1) ? copies + 1 : 1;
            options *= (copies + 2) / copies;
        }
    }
    return options;
}

/* Rows */

static gboolean is_new_head(Expander *expander, LggSymbol symbol)
{
    for (gsize i = 0; i < expander->heads.length; i++)
        if (expander->heads.items[i] == symbol)
            return FALSE;
    vector_push(&expander->heads, symbol);
    return TRUE;
}

static void split_by_operator(Expander *expander, const Operator *op)
{
    const Problem *problem = expander->problem;
    if (operator_is_flat(op) && !expander->graph->exhaustive)
        add_alignments(expander, op);
    else if (operator_is_flat(op) && count_list_options(expander, op) > expander->most_options)
        expander->refused = TRUE;
    else
        add_splits(expander, op->symbol, store_symbol(problem->store, op->symbol)->arity,
                   SPLIT_ALL);
}

static void split_by_head(Expander *expander, LggTerm term)
{
    const Problem *problem = expander->problem;
    const LggTerm *row = expander->row.items;
    LggSymbol symbol = tower_base(problem->store, term_symbol(problem->store, term));
    if (term_n_args(problem->store, term) == 0 || !is_new_head(expander, symbol))
        return;
    const Operator *op = theory_operator(problem->theory, symbol);
    if (!op && symbol_is_iterated(problem->store, symbol)) {
        /* Only a collapsing law can make use of the levels inside a tower. */
        LggSymbol lowest = row_lowest_tower(problem, row);
        if (lowest)
            add_splits(expander,
                       expander->graph->exhaustive && problem->collapsing ? symbol : lowest, 1,
                       SPLIT_ALL);
    } else if (!op || (!expander->graph->exhaustive && row_n_open(problem, row) > 0)) {
        add_arguments(expander, term);
    } else {
        split_by_operator(expander, op);
    }
}

static gboolean holds_only_numerals(const Problem *problem, const LggTerm *row)
{
    for (guint i = 0; i < problem->width; i++)
        if (row[i] != LGG_ANY && !term_is_numeral(problem->store, row[i]))
            return FALSE;
    return TRUE;
}

static void expand_vertex(Expander *expander)
{
    const Problem *problem = expander->problem;
    const LggTheory *theory = problem->theory;
    expander->row.length = expander->heads.length = 0;
    handles_append(&expander->row, graph_row(expander->graph, expander->vertex), problem->width);
    const LggTerm *row = expander->row.items;
    LggTerm common = common_constant(problem, row);
    if (common)
        add_keeping(expander, common);
    if ((common && (problem->linear || row_n_open(problem, row) == 0)) ||
        (problem->whole_numerals && holds_only_numerals(problem, row)))
        return;
    for (guint i = 0; i < problem->width; i++)
        if (row[i] != LGG_ANY)
            split_by_head(expander, row[i]);
    for (gsize i = 0; expander->graph->exhaustive && i < theory->operators.length; i++) {
        const Operator *op = &theory->operators.items[i];
        if (op->laws.length > 0 && is_new_head(expander, op->symbol))
            split_by_operator(expander, op);
    }
}

static gboolean expand(Expander *expander)
{
    Graph *graph = expander->graph;
    Budget *budget = expander->problem->budget;
    graph_vertex(graph, expander->problem->inputs);
    while (expander->vertex < graph->rows.count && !expander->refused && budget_spend(budget, 4)) {
        expand_vertex(expander);
        expander->vertex++;
    }
    graph_finish(graph);
    graph->approximate |= expander->refused || budget->stop;
    return !expander->refused && !budget->stop;
}

gboolean graph_expand(Graph *graph, gsize most_pairs)
{
    g_auto(Expander) expander = {.graph = graph,
                                 .problem = graph->problem,
                                 .most_pairs = most_pairs,
                                 .most_removed = G_MAXDOUBLE};
    return expand(&expander);
}

gboolean graph_expand_all(Graph *graph, guint64 most_distance, double most_options)
{
    g_auto(Expander) expander = {.graph = graph,
                                 .problem = graph->problem,
                                 .most_removed = (double)most_distance,
                                 .most_options = most_options};
    graph->exhaustive = TRUE;
    return expand(&expander);
}
