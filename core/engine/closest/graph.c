#include "graph.h"

#include "core/binders/binders.h"
#include "core/engine/rows/row.h"
#include "core/terms/walk.h"

void graph_init(Graph *graph, const Problem *problem)
{
    *graph = (Graph){.problem = problem,
                     .columns = g_new0(Column, problem->width),
                     .rows.width = problem->width};
    for (guint i = 0; i < problem->width; i++) {
        Column *column = &graph->columns[i];
        g_auto(Handles) subterms = {0};
        term_subterms(problem->store, &problem->inputs[i], 1, &subterms);
        column->weights = (Weights){.problem = problem, .scale = 1};
        map_expect(&column->weights.known, subterms.length, problem->inputs[i]);
        term_count_occurrences(problem->store, &subterms, &column->occurrences);
    }
}

void graph_weigh_pattern(Graph *graph, guint entry, const Solution *solution, guint width)
{
    g_auto(Weights) values = {.problem = graph->problem, .scale = 1};
    Weights *weights = &graph->columns[entry].weights;
    weights->scale = width;
    for (gsize v = 0; v < solution->variables.length; v++) {
        guint64 weight = 0;
        for (guint i = 0; i < width; i++)
            weight += weight_of_term(&values, solution->rows.items[v * width + i]);
        weights_set(weights, solution->variables.items[v], weight);
    }
}

void graph_clear(Graph *graph)
{
    if (!graph->problem)
        return;
    for (guint i = 0; i < graph->problem->width; i++) {
        weights_clear(&graph->columns[i].weights);
        map_clear(&graph->columns[i].occurrences);
    }
    g_free(graph->columns);
    graph->problem->budget->bytes -= graph->bytes;
    tuples_clear(&graph->rows);
    vector_clear(&graph->vertices);
    vector_clear(&graph->options);
    vector_clear(&graph->lists);
    vector_clear(&graph->aliases);
    handles_clear(&graph->children);
    handles_clear(&graph->operands);
    handles_clear(&graph->operand_weights);
    handles_clear(&graph->order);
    graph->problem = NULL;
}

/* Twice the bytes allow for room to grow, and for what solving the graph keeps beside it. */
static void charge(Graph *graph, gsize bytes)
{
    graph->bytes += 2 * bytes;
    budget_charge(graph->problem->budget, 2 * bytes);
}

guint32 graph_entry_weight(const Graph *graph, const LggTerm *row, guint entry)
{
    Weights *weights = &graph->columns[entry].weights;
    return row[entry] == LGG_ANY ? weight_of_erased(weights, row)
                                 : weight_of_term(weights, row[entry]);
}

guint32 graph_capture_penalty(const Graph *graph, LggTerm value)
{
    const Problem *problem = graph->problem;
    if (!problem->binders || value == LGG_ANY || binders_allow_value(problem->binders, value))
        return 0;
    guint64 penalty = 1;
    for (guint i = 0; i < problem->width; i++)
        penalty += graph_entry_weight(graph, problem->inputs, i);
    return (guint32)MIN(penalty, WEIGHT_LIMIT / 2);
}

guint32 graph_vertex(Graph *graph, const LggTerm *row)
{
    guint32 number = tuples_intern(&graph->rows, row);
    if (number < graph->vertices.length)
        return number;
    Vertex vertex = {0};
    for (guint i = 0; i < graph->problem->width; i++) {
        double weight = graph_entry_weight(graph, row, i);
        vertex.weight += weight;
        vertex.per_use += row[i] == LGG_ANY ? weight : graph_capture_penalty(graph, row[i]);
    }
    vector_push(&graph->vertices, vertex);
    charge(graph, 2 * sizeof vertex + tuples_cost(&graph->rows) / 2);
    return number;
}

void graph_add_option(Graph *graph, guint32 vertex, Option option)
{
    Vertex *owner = &graph->vertices.items[vertex];
    if (owner->n_options++ == 0)
        owner->first_option = (guint32)graph->options.length;
    owner->always_splits |=
        option.kind == OPTION_APPLY && option.removed == 0 && !graph->problem->binders;
    option.n_children = (guint32)graph->children.length - option.first_child;
    vector_push(&graph->options, option);
    charge(graph, sizeof option + option.n_children * sizeof(guint32));
}

guint32 graph_occurrences(const Graph *graph, guint entry, LggTerm term)
{
    const Problem *problem = graph->problem;
    const LggStore *store = problem->store;
    const HandleMap *occurrences = &graph->columns[entry].occurrences;
    if (term == LGG_ANY || effects_is_unit(problem->theory, term))
        return G_MAXUINT32;
    guint32 most = map_get(occurrences, term);
    /* A part of a list or of a tower occurs no more often than its rarest argument. */
    if (problem_may_be_piece(problem, term)) {
        most = G_MAXUINT32;
        for (guint k = 0; k < term_n_args(store, term); k++)
            most = MIN(most, map_get(occurrences, term_arg(store, term, k)));
    }
    return most ? most : G_MAXUINT32;
}

/* Aliases */

/* `full` has the terms of `open` wherever that has any. */
static gboolean fills(const Graph *graph, const LggTerm *full, const LggTerm *open)
{
    for (guint i = 0; i < graph->problem->width; i++)
        if (open[i] != LGG_ANY && open[i] != full[i])
            return FALSE;
    return TRUE;
}

/* An alias that removes more than keeping the term does is of no use. */
static void add_alias(Graph *graph, guint32 vertex, guint32 target)
{
    const Problem *problem = graph->problem;
    const LggTerm *open = graph_row(graph, vertex);
    const LggTerm *full = graph_row(graph, target);
    if (target == vertex || !fills(graph, full, open) ||
        (row_common_term(problem, full) && graph->vertices.items[target].n_options > 0 &&
         graph_options(graph, target)->kind == OPTION_KEEP))
        return;
    Alias alias = {.vertex = target};
    for (guint i = 0; i < problem->width; i++)
        alias.removed += (double)graph_capture_penalty(graph, full[i]) +
                         (open[i] == LGG_ANY ? graph_entry_weight(graph, full, i) : 0);
    Vertex *owner = &graph->vertices.items[vertex];
    const Option *first = owner->n_options > 0 ? graph_options(graph, vertex) : NULL;
    if (first && first->kind == OPTION_KEEP &&
        (alias.removed > first->removed || first->removed == 0))
        return;
    if (owner->n_aliases++ == 0)
        owner->first_alias = (guint32)graph->aliases.length;
    vector_push(&graph->aliases, alias);
    charge(graph, sizeof alias);
}

static guint first_filled(const LggTerm *row)
{
    guint entry = 0;
    while (row[entry] == LGG_ANY)
        entry++;
    return entry;
}

/* Adds the aliases of those rows among `open` whose first filled entry is `entry`. */
static void add_aliases(Graph *graph, const Handles *open, guint entry)
{
    /* Chains of the vertices with one term in that entry. Links count from 1. */
    g_auto(HandleMap) firsts = {0};
    g_autofree guint32 *next = g_new(guint32, graph->vertices.length);
    for (guint32 vertex = graph->rows.count; vertex-- > 0;) {
        LggTerm term = graph_row(graph, vertex)[entry];
        next[vertex] = map_get(&firsts, term);
        map_set(&firsts, term, vertex + 1);
    }
    for (gsize k = 0; k < open->length; k++) {
        const LggTerm *row = graph_row(graph, open->items[k]);
        guint32 link = first_filled(row) == entry ? map_get(&firsts, row[entry]) : 0;
        for (; link && budget_tick(graph->problem->budget); link = next[link - 1])
            add_alias(graph, open->items[k], link - 1);
    }
}

/* Rows such as (a,b,*) and (a,*,c) can share a variable whose row is no position of the inputs.
 * With two inputs, such a variable never beats keeping the terms or giving each its own. */
static void add_merged_rows(Graph *graph, Handles *open)
{
    const Problem *problem = graph->problem;
    g_autofree LggTerm *merged = g_new(LggTerm, problem->width);
    gsize n_positions = open->length;
    for (gsize k = 0; k < open->length && budget_spend(problem->budget, n_positions); k++) {
        for (gsize other = 0; other < MIN(k, n_positions); other++) {
            memcpy(merged, graph_row(graph, open->items[k]), problem->width * sizeof *merged);
            if (!rows_agree(problem, merged, graph_row(graph, open->items[other])))
                continue;
            row_fill(problem, merged, graph_row(graph, open->items[other]));
            guint32 count = graph->rows.count;
            if (graph_vertex(graph, merged) == count && row_n_open(problem, merged) > 0)
                vector_push(open, count);
        }
    }
    open->length = n_positions;
}

/* Lets each row with open entries use the variables of the rows that fill it. */
static void link_open_rows(Graph *graph)
{
    const Problem *problem = graph->problem;
    g_auto(Handles) open = {0};
    for (guint32 vertex = 0; vertex < graph->rows.count; vertex++)
        if (row_n_open(problem, graph_row(graph, vertex)) > 0)
            vector_push(&open, vertex);
    if (problem->width > 2)
        add_merged_rows(graph, &open);
    for (guint entry = 0; open.length > 0 && entry < problem->width; entry++)
        add_aliases(graph, &open, entry);
}

/* Order */

typedef enum {
    UNSEEN,
    ENTERED,
    LEFT,
} Visit;

/* Pushes the vertex with the range of the children of all its options, which lie together. */
static void enter(const Graph *graph, guint32 vertex, guint8 *visits, Handles *path)
{
    guint32 n_options = graph->vertices.items[vertex].n_options;
    guint32 range[2] = {0, 0};
    if (n_options > 0) {
        const Option *last = &graph_options(graph, vertex)[n_options - 1];
        range[0] = graph_options(graph, vertex)->first_child;
        range[1] = last->first_child + last->n_children;
    }
    visits[vertex] = ENTERED;
    handles_append(path, (guint32[]){vertex, range[0], range[1]}, 3);
}

static void put_in_order(Graph *graph)
{
    g_autofree guint8 *visits = g_new0(guint8, graph->vertices.length);
    g_auto(Handles) path = {0};
    enter(graph, 0, visits, &path);
    while (path.length > 0) {
        guint32 *top = path.items + path.length - 3;
        if (top[1] == top[2]) {
            visits[top[0]] = LEFT;
            vector_push(&graph->order, top[0]);
            path.length -= 3;
            continue;
        }
        guint32 child = graph->children.items[top[1]++];
        if (child != NO_VERTEX && visits[child] == UNSEEN)
            enter(graph, child, visits, &path);
        else if (child != NO_VERTEX && visits[child] == ENTERED)
            graph->cyclic = TRUE;
    }
}

void graph_finish(Graph *graph)
{
    put_in_order(graph);
    if (!graph->problem->linear)
        link_open_rows(graph);
}
