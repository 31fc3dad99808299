#include "discover.h"

#include "core/engine/rows/productions.h"
#include "core/terms/sort.h"
#include "core/terms/tower.h"

enum {
    CELL_NEW,
    CELL_OPEN,
    CELL_DONE,
};

typedef struct {
    Chart *chart;
    Productions productions;
    Handles operands[2];
    gboolean skipped_tower, cyclic;

    /* What is_inapplicable() goes by; its examples show each. */
    gboolean erases[2];     /* this input erases a part of the other */
    gboolean facing[2];     /* this input has an absorber against another term */
    gboolean common;        /* an absorber faces itself */
    gboolean erased_repeat; /* an erased part holds something that occurs again, as a unit does */
} Discovery;

/* The entries' heads differ, and nothing splits a term that it does not head. */
static gboolean heads_differ(const Problem *problem, LggTerm left, LggTerm right)
{
    const LggStore *store = problem->store;
    return !problem->collapsing && left != LGG_ANY && right != LGG_ANY &&
           tower_base(store, term_symbol(store, left)) !=
               tower_base(store, term_symbol(store, right)) &&
           !effects_is_absorber(problem->theory, left) &&
           !effects_is_absorber(problem->theory, right);
}

/* Appends the cell of a row to the children of the cell at hand, and makes it if it is new.
 * `barred` is the list of which the row is one operand, so that a unit does not split it by
 * that symbol again. */
static void add_child(Chart *chart, LggTerm left, LggTerm right, LggSymbol barred)
{
    const Problem *problem = &chart->problem;
    guint32 key[] = {left, right, problem->collapsing ? barred : 0};
    /* Such a row yields just a wildcard of its sort, so one cell serves for all. Most pairs of
     * operands are such. */
    if (heads_differ(problem, left, right) && !chart_may_repeat(chart, left, right))
        for (guint i = 0; i < 2; i++)
            if (!(term_head(problem->store, key[i])->marks & MARK_BLURRED))
                key[i] = problem_leaf(problem, MARK_BLURRED, i, term_sort(problem->store, key[i]));
    guint32 number = tuples_intern(&chart->rows, key);
    if (number == chart->cells.length) {
        vector_push(&chart->cells, (Cell){0});
        budget_charge(problem->budget, 2 * sizeof(Cell) + 64);
    }
    vector_push(&chart->children, number);
    budget_charge(problem->budget, 8);
}

/* Lists */

/* The cell can be filled from its pairs of operands alone. Ordered lists with a unit are left to
 * productions, as are those whose unit splits: an operand against it may then keep some
 * structure. The limit `only_pair_lists` accepts that loss, and ignores any other laws of the
 * list. */
static gboolean pairs_off(const Chart *chart, const Operator *op, const LggTerm *row)
{
    const Problem *problem = &chart->problem;
    LggTerm unit = op->neutral;
    if (unit && !operator_is_unordered(op))
        return FALSE;
    if (chart->limits.only_pair_lists)
        return list_is_uniform(problem, op, row, &(ListSorts){0});
    if (unit && !effects_unit_is_atomic(problem->theory, unit))
        return FALSE;
    return list_splits_by_operand(problem, op, row);
}

/* The children of two lists: every operand of one against every operand of the other. Sets
 * `facing` for an input that has an absorber among them. */
static void add_pairs(Discovery *discovery, const Operator *op, const LggTerm *row)
{
    Chart *chart = discovery->chart;
    Handles *operands = discovery->operands;
    for (guint i = 0; i < 2; i++) {
        list_operands(chart->problem.store, op, row[i], &operands[i]);
        for (gsize k = 0; k < operands[i].length; k++)
            discovery->facing[i] |=
                effects_is_absorber(chart->problem.theory, operands[i].items[k]);
    }
    for (gsize i = 0; i < operands[0].length && !chart->problem.budget->stop; i++)
        for (gsize j = 0; j < operands[1].length; j++)
            add_child(chart, operands[0].items[i], operands[1].items[j], op->symbol);
}

/* Productions */

/* The chart should have the current production. One that makes progress always counts. Any other
 * may close a cycle, and counts only if it can give something new each time round, and
 * `max_passes` allows cycles. Leaving it out for that limit alone sets `truncated`.
 *
 * Useless: with a unit u of f, the row (a,b) gives f over (a,b) and (u,u). The second child
 * yields u, which vanishes, so the pattern is as before.
 *
 * Useful: where 1 is the unit of * and 0 its absorber, (1,0) gives * over (1,0) and (1,open).
 * The second child is erased on the right, so it may yield the X of (1,0) too: X*X, X*X*X, and
 * so on. */
static gboolean is_worthwhile(Discovery *discovery, const Productions *productions,
                              gboolean progress)
{
    Chart *chart = discovery->chart;
    const Problem *problem = &chart->problem;
    const Operator *op = theory_operator(problem->theory, productions->symbol);
    for (guint k = 0; !progress && k < productions->arity; k++) {
        const LggTerm *child = productions_child(productions, k);
        LggTerm common = row_common_term(problem, child);
        /* An open child may hold a variable from elsewhere, as in the useful cycle. Only a chart
         * with `all_repeat` puts variables there, so any other gives up. */
        if (problem->collapsing && !problem->linear && !chart->all_repeat)
            discovery->erased_repeat |= row_n_open(problem, child) > 0;
        /* Without collapsing laws, a cycle needs a variable in an erased part, and
         * is_inapplicable() sees to those. A blank child has no term to yield. A child whose
         * entries are the unit vanishes, unless one is open and variables may repeat. */
        if (!problem->collapsing || common == LGG_ANY ||
            (common && common == op->neutral && (problem->linear || !row_n_open(problem, child))))
            return FALSE;
    }
    chart->truncated |= !progress && chart->limits.max_passes == 0;
    return progress || chart->limits.max_passes > 0;
}

/* The children of any other row. TRUE if some production makes progress, so that the row is not
 * solved. Sets `skipped_tower` if one `skips_tower`: it takes 100 or more levels of a tower at
 * once, although a variable might stand between them. */
static gboolean add_productions(Discovery *discovery, const guint32 *key)
{
    Chart *chart = discovery->chart;
    Productions *productions = &discovery->productions;
    gboolean splits = FALSE;
    productions_start(productions, &chart->problem, key, key[2],
                      chart->limits.only_pair_lists ? PRODUCE_NO_LISTS : 0);
    while (productions_next(productions) && !chart->problem.budget->stop) {
        gboolean progress = productions_progress(productions);
        splits |= progress;
        discovery->skipped_tower |= productions->skips_tower;
        if (!is_worthwhile(discovery, productions, progress))
            continue;
        LggSymbol symbol = productions->symbol;
        gboolean flat = theory_shape(chart->problem.theory, symbol) & LGG_SHAPE_FLAT;
        handles_append(&chart->heads, (guint32[]){symbol, productions->arity}, 2);
        for (guint k = 0; k < productions->arity; k++) {
            const LggTerm *child = productions_child(productions, k);
            add_child(chart, child[0], child[1], flat && k == 0 ? symbol : 0);
        }
    }
    return splits;
}

/* Rows of equal entries */

/* The row, whose filled entries are all `common`, needs no other pattern than that term. One
 * with a variable is more general, unless that variable occurs elsewhere too.
 *
 * Sets `erases`, `erased_repeat` and `discovery->common` where such a variable may be in an
 * erased part. The examples meant are the three at is_inapplicable(). */
static gboolean is_constant(Discovery *discovery, const LggTerm *row, LggTerm common)
{
    Chart *chart = discovery->chart;
    const Problem *problem = &chart->problem;
    /* In a linear pattern no variable occurs elsewhere, and with `all_repeat` any may. */
    if (problem->linear || chart->all_repeat)
        return !chart->all_repeat;
    gboolean shares[2];
    for (guint i = 0; i < 2; i++) {
        shares[i] = row[i] != LGG_ANY && repeats_occur_in(&chart->repeats[i], common);
        /* The second example has the rows (open,d) and (b,open), which set one flag each. */
        discovery->erases[i] |= row[i] == LGG_ANY;
        /* The first has (open,b), and b occurs again. A unit occurs in every term. */
        discovery->erased_repeat |= (shares[i] || problem->collapsing) && row[1 - i] == LGG_ANY;
    }
    /* An entry is open. If a variable here could do better, those flags end the search. */
    if (row[0] != row[1])
        return TRUE;
    /* A unit u splits (t,t) into (t,u) and (u,t), so a repeat in one input is enough. */
    if (problem->collapsing)
        return !shares[0] && !shares[1];
    /* The (e,e) of the third example, which needs `facing` in both inputs as well. The row is
     * not searched, so a variable within an absorber that has arguments would be missed: then
     * the chart gives up. */
    if (effects_is_absorber(problem->theory, common)) {
        discovery->erased_repeat |= term_n_args(problem->store, common) > 0;
        return discovery->common = TRUE;
    }
    /* A variable that recurs takes a repeated part in both inputs. A term that may hold an
     * absorber is searched too, so that the case above sees the absorber. */
    return !(shares[0] && shares[1]) && !effects_may_hold_absorber(problem->theory, common);
}

/* Finds the children of a cell: none, all pairs of operands, or those of its productions. Sets
 * `facing` for an absorber against another term. */
static void expand(Discovery *discovery, guint32 number)
{
    Chart *chart = discovery->chart;
    const Problem *problem = &chart->problem;
    guint32 key[3];
    memcpy(key, tuples_at(&chart->rows, number), sizeof key);
    Cell cell = {.first_child = chart->children.length,
                 .first_head = chart->heads.length,
                 .state = CELL_OPEN};
    LggTerm common = row_common_term(problem, key);
    for (guint i = 0; i < 2; i++)
        discovery->facing[i] |= !common && effects_is_absorber(problem->theory, key[i]);

    const Operator *op = list_operator(problem, key);
    if (common && is_constant(discovery, key, common)) {
        cell.constant = TRUE;
    } else if (op && op->symbol != key[2] && pairs_off(chart, op, key)) {
        cell.list = op;
        add_pairs(discovery, op, key);
    } else {
        cell.splits = (guint8)add_productions(discovery, key);
    }
    cell.n_children = chart->children.length - cell.first_child;
    cell.n_heads = (chart->heads.length - cell.first_head) / 2;
    chart->cells.items[number] = cell;
}

/* A least general member may have a variable in an erased part. With an absorber e of f, it is one
 *   that occurs again:             Y in g(f(a,Y),Y) for g(e,e) and g(f(a,b),b),
 *   that two erased parts fill:    Z in g(f(X,Z),f(Y,Z)) for g(e,f(a,b)) and g(f(c,d),e), or
 *   that helps to make an absorber: X in g(f(X,Y),X,Y) for g(e,e,a) and g(e,b,e).
 * Any other could be replaced by the subterm that it stands for, which is more specific. */
static gboolean is_inapplicable(const Discovery *discovery)
{
    return discovery->erased_repeat || (discovery->erases[0] && discovery->erases[1]) ||
           (discovery->common && discovery->facing[0] && discovery->facing[1]);
}

/* Expands every cell that the root leads to, and lists each after its children. */
static void walk(Discovery *discovery)
{
    Chart *chart = discovery->chart;
    g_auto(Handles) path = {0}; /* pairs of a cell and its next child */
    tuples_intern(&chart->rows, (guint32[]){chart->problem.inputs[0], chart->problem.inputs[1], 0});
    vector_push(&chart->cells, (Cell){0});
    expand(discovery, 0);
    handles_append(&path, (guint32[]){0, 0}, 2);
    while (path.length > 0 && budget_tick(chart->problem.budget) && !is_inapplicable(discovery)) {
        Cell *cell = &chart->cells.items[path.items[path.length - 2]];
        guint32 next = vector_last(&path)++;
        if (next == cell->n_children) {
            cell->state = CELL_DONE;
            path.length -= 2;
            vector_push(&chart->order, path.items[path.length]);
            continue;
        }
        guint32 child = chart->children.items[cell->first_child + next];
        discovery->cyclic |= chart->cells.items[child].state == CELL_OPEN;
        if (chart->cells.items[child].state == CELL_NEW) {
            expand(discovery, child);
            handles_append(&path, (guint32[]){child, 0}, 2);
        }
    }
}

static void add_paths(Cell *cell, guint32 n_paths)
{
    cell->n_paths = (guint32)MIN((guint64)cell->n_paths + n_paths, G_MAXUINT32);
}

/* A solved row of a term against a whole list may also be a block where other lists meet. That is a
 * second use of each pair in the block, so it counts as a path to them. */
static void count_as_block(Chart *chart, guint32 number)
{
    const LggStore *store = chart->problem.store;
    const LggTerm *row = tuples_at(&chart->rows, number);
    for (guint input = 0; input < 2; input++) {
        if (!(theory_shape(chart->problem.theory, term_symbol(store, row[input])) & LGG_SHAPE_FLAT))
            continue;
        for (guint k = 0; k < term_n_args(store, row[input]); k++) {
            guint32 key[] = {row[0], row[1], 0};
            key[input] = term_arg(store, row[input], k);
            guint32 pair = tuples_find(&chart->rows, key);
            if (pair < chart->cells.length)
                add_paths(&chart->cells.items[pair], 1);
        }
    }
}

/* Counts the paths from the root to each cell. A variable whose row has just one cannot recur. */
static void count_paths(Chart *chart)
{
    chart->cells.items[0].n_paths = 1;
    for (gsize i = chart->order.length; i-- > 0;) {
        const Cell *cell = &chart->cells.items[chart->order.items[i]];
        for (gsize k = 0; k < cell->n_children; k++) {
            Cell *child = &chart->cells.items[chart->children.items[cell->first_child + k]];
            add_paths(child, cell->n_paths);
        }
    }
    /* These paths come last, and so are not handed down to the children of the pairs. They need
     * not be: a block becomes one variable, so no row below its pairs shows in the pattern
     * there. */
    for (guint32 number = 0; number < chart->cells.length; number++)
        if (!chart->cells.items[number].list && !chart->cells.items[number].splits)
            count_as_block(chart, number);
}

ChartOutcome chart_discover(Chart *chart, gboolean *cyclic)
{
    Discovery discovery = {.chart = chart};
    walk(&discovery);
    count_paths(chart);
    productions_clear(&discovery.productions);
    handles_clear(&discovery.operands[0]);
    handles_clear(&discovery.operands[1]);
    *cyclic = discovery.cyclic;
    if (is_inapplicable(&discovery))
        return CHART_INAPPLICABLE;
    return discovery.skipped_tower ? CHART_SKIPPED_TOWER : CHART_EXACT;
}
