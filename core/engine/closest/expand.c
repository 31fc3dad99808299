#include "expand.h"

#include "core/engine/rows/row.h"
#include "core/terms/tower.h"
#include "expander.h"

static void expander_clear(Expander *expander)
{
    splitter_clear(&expander->splitter);
    Handles *vectors[] = {&expander->row,         &expander->heads,       &expander->splits,
                          &expander->starts,      &expander->chosen,      &expander->children,
                          &expander->operands[0], &expander->operands[1], &expander->hints,
                          &expander->right_heads};
    for (gsize i = 0; i < G_N_ELEMENTS(vectors); i++)
        handles_clear(vectors[i]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Expander, expander_clear)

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
    Option option = expander_new_option(expander, OPTION_KEEP, 0);
    option.n_symbols = term_size(expander->problem->store, common);
    for (guint i = 0; i < expander->problem->width; i++)
        if (expander->row.items[i] == LGG_ANY)
            option.removed += weight_of_term(&expander->graph->columns[i].weights, common);
    graph_add_option(expander->graph, expander->vertex, option);
}

/* Splitting a row */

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
    guint arity = store_symbol(expander->problem->store, op->symbol)->arity;
    if (arity == 0)
        return; /* an equation about a constant */
    if (operator_is_flat(op) && !expander->graph->exhaustive)
        expander_add_alignments(expander, op);
    else if (operator_is_flat(op) && count_list_options(expander, op) > expander->most_options)
        expander->refused = TRUE;
    else
        expander_add_splits(expander, op->symbol, arity, SPLIT_ALL);
}

/* Only the exhaustive graph splits an erased term by the laws, or looks for an equation where its
 * symbol heads every entry. */
static gboolean is_split_as_written(const Expander *expander, const Operator *op)
{
    const Problem *problem = expander->problem;
    const LggTerm *row = expander->row.items;
    if (!op || expander->graph->exhaustive)
        return !op;
    gboolean heads_all = TRUE;
    for (guint i = 0; i < problem->width; i++)
        heads_all &= term_symbol(problem->store, row[i]) == op->symbol;
    return row_n_open(problem, row) > 0 || (heads_all && op->open && !op->shape);
}

/* Adds the options of the symbol at the top of `term`, an entry of the row. */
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
            expander_add_splits(
                expander, expander->graph->exhaustive && problem->collapsing ? symbol : lowest, 1,
                SPLIT_ALL);
    } else if (is_split_as_written(expander, op)) {
        expander_add_arguments(expander, term);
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
    /* Keeping costs nothing in a full row. In an open one it costs the erased term, which only a
     * shared variable can beat. */
    if ((common && (problem->linear || row_n_open(problem, row) == 0)) ||
        (problem->whole_numerals && holds_only_numerals(problem, row)))
        return;
    for (guint i = 0; i < problem->width; i++)
        if (row[i] != LGG_ANY)
            split_by_head(expander, row[i]);
    /* A law can also split a row that its symbol heads nowhere: (a,b) is f over (a,u) and (u,b). */
    for (gsize i = 0; expander->graph->exhaustive && i < theory->operators.length; i++) {
        const Operator *op = &theory->operators.items[i];
        if (operator_has_laws(op) && is_new_head(expander, op->symbol))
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
