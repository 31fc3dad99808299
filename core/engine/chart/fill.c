#include "fill.h"

#include "blur.h"
#include "core/engine/rows/pattern.h"
#include "core/engine/rows/productions.h"
#include "discover.h"
#include "multisets.h"
#include "sequences.h"

/* Variables */

/* A variable for the row may occur twice. It cannot if just one path leads from the root to its
 * cell, or if an entry occurs once in its input. Paths tell nothing for a list, which may also
 * be a block of a longer one, or with a unit, which brings rows of its own. */
static gboolean may_recur(Chart *chart, const Cell *cell, const LggTerm *row)
{
    return (cell->n_paths > 1 || !chart_paths_are_exact(chart, row[0], row[1])) &&
           chart_may_repeat(chart, row[0], row[1]);
}

/* Offers a variable for each join of the row. A row that is not solved (`splits`) needs no name:
 * what it yields can take the place of every occurrence, and is more specific. It needs no
 * wildcard either, unless that may have a lower sort, or be the smallest of its class. */
static void add_variables(Chart *chart, Cell *cell, const LggTerm *row)
{
    const Problem *problem = &chart->problem;
    if (cell->splits && !problem->has_subsorts && !problem->collapsing)
        return;
    g_auto(Handles) joins = {0};
    row_joins(problem, row, &joins);
    for (gsize i = 0; i < joins.length; i++) {
        Sort sort = joins.items[i];
        gboolean named = may_recur(chart, cell, row) && row_is_solved(problem, row, sort);
        chart_offer(chart, &cell->patterns,
                    named ? names_leaf(&chart->names, row[0], row[1], 0, sort)
                          : problem_leaf(problem, MARK_WILDCARD, 0, sort));
    }
}

/* In an erased part, any variable with the same entry may stand. Only a chart with `all_repeat`
 * gets here; see prepare(). Its rows need not be all that there are, so some such variables may
 * be missed. */
static void add_erased_variables(Chart *chart, Cell *cell, const LggTerm *row)
{
    const Problem *problem = &chart->problem;
    guint filled = row[0] == LGG_ANY;
    budget_spend(problem->budget, chart->rows.count / 4);
    for (guint32 number = 0; number < chart->rows.count; number++) {
        const LggTerm *other = tuples_at(&chart->rows, number);
        if (other[filled] != row[filled] || other[1 - filled] == LGG_ANY)
            continue;
        g_auto(Handles) joins = {0};
        row_joins(problem, other, &joins);
        if (row_is_solved(problem, other, joins.items[0]))
            chart_offer(chart, &cell->patterns,
                        names_leaf(&chart->names, other[0], other[1], 0, joins.items[0]));
    }
}

/* Gives a cell the patterns that need no children: its variables, or the term that its entries
 * are. If the cell is `constant`, that term is all it needs. */
static void seed(Chart *chart, guint32 number)
{
    Cell *cell = &chart->cells.items[number];
    const LggTerm *row = tuples_at(&chart->rows, number);
    LggTerm common = row_common_term(&chart->problem, row);
    if (!common)
        add_variables(chart, cell, row);
    else
        vector_push(&cell->patterns, common);
    if (common && !cell->constant && row[0] != row[1])
        add_erased_variables(chart, cell, row);
}

/* Productions */

/* Counts through one pattern of each child. FALSE after the last choice. */
static gboolean next_choice(const Chart *chart, const Cell *cell, gsize first, Handles *choice)
{
    for (gsize k = choice->length; k-- > 0;) {
        if (++choice->items[k] < chart_child(chart, cell, first + k)->patterns.length)
            return TRUE;
        choice->items[k] = 0;
    }
    return FALSE;
}

/* The chosen pattern of each child. FALSE if a child has none yet, as in a cycle. */
static gboolean gather(const Chart *chart, const Cell *cell, gsize first, const Handles *choice,
                       Handles *args)
{
    args->length = 0;
    for (gsize k = 0; k < choice->length; k++) {
        const Handles *patterns = &chart_child(chart, cell, first + k)->patterns;
        if (choice->items[k] >= patterns->length)
            return FALSE;
        vector_push(args, patterns->items[choice->items[k]]);
    }
    return TRUE;
}

typedef struct {
    Handles choice, args, found;
} Scratch;

/* Appends to `found` what one production gives, whose children start at `first`. `head` is its
 * symbol and arity. With a limit of `max_patterns` in a cell, it stops at the square of that
 * many choices, and sets `truncated`. */
static void combine(Chart *chart, const Cell *cell, const guint32 *head, gsize first,
                    Scratch *scratch)
{
    const Problem *problem = &chart->problem;
    guint64 most = chart->limits.max_patterns
                       ? (guint64)chart->limits.max_patterns * chart->limits.max_patterns
                       : G_MAXUINT64;
    scratch->choice.length = 0;
    handles_pad(&scratch->choice, head[1]);
    do {
        if (!gather(chart, cell, first, &scratch->choice, &scratch->args))
            return;
        LggTerm pattern = pattern_apply(problem, head[0], scratch->args.items, head[1]);
        vector_push(&scratch->found, pattern);
        budget_spend(problem->budget, 8 + term_n_args(problem->store, pattern));
    } while (next_choice(chart, cell, first, &scratch->choice) && --most > 0 &&
             !problem->budget->stop);
    chart->truncated |= most == 0;
}

/* A cell of two lists is filled from the cells of all pairs of their operands. */
static void fill_list(Chart *chart, guint32 number, Handles *found)
{
    const Cell *cell = &chart->cells.items[number];
    const LggTerm *row = tuples_at(&chart->rows, number);
    ListCell list = {.chart = chart, .cell = cell, .op = cell->list, .row = {row[0], row[1]}};
    list_is_uniform(&chart->problem, list.op, row, &list.sorts);
    for (guint i = 0; i < 2; i++)
        list_operands(chart->problem.store, list.op, row[i], &list.operands[i]);
    if (operator_is_unordered(list.op))
        multisets_fill(&list, found);
    else
        sequences_fill(&list, found);
    handles_clear(&list.operands[0]);
    handles_clear(&list.operands[1]);
}

/* Offers patterns that form an antichain, as those of one free symbol over antichains do. Each
 * is taken out again until the end, so that the later ones are not compared with it. With
 * `max_patterns` they stay in, since the limit has to count them. */
static gboolean offer_apart(Chart *chart, Handles *antichain, Handles *patterns)
{
    gboolean changed = FALSE;
    gsize n_taken = 0;
    for (gsize i = 0; i < patterns->length; i++) {
        if (!chart_offer(chart, antichain, patterns->items[i]))
            continue;
        changed = TRUE;
        if (!chart->limits.max_patterns && vector_last(antichain) == patterns->items[i])
            patterns->items[n_taken++] = vector_pop(antichain);
    }
    handles_append(antichain, patterns->items, n_taken);
    return changed;
}

/* TRUE if the cell has changed. */
static gboolean fill(Chart *chart, guint32 number, Scratch *scratch)
{
    Cell *cell = &chart->cells.items[number];
    Handles *found = &scratch->found;
    found->length = 0;
    if (cell->list)
        fill_list(chart, number, found);
    gboolean changed = offer_apart(chart, &cell->patterns, found);
    gsize first = 0;
    for (gsize i = 0; i < cell->n_heads; i++) {
        const guint32 *head = chart->heads.items + cell->first_head + 2 * i;
        found->length = 0;
        combine(chart, cell, head, first, scratch);
        first += head[1];
        if (!theory_operator(chart->problem.theory, head[0])) {
            changed |= offer_apart(chart, &cell->patterns, found);
            continue;
        }
        for (gsize k = 0; k < found->length; k++)
            changed |= chart_offer(chart, &cell->patterns, found->items[k]);
    }
    return changed;
}

/* The root needs the cell, and it may have more patterns than seed() gave it. A row of equal
 * entries has none while all names within it stand for their left entries: the term itself is
 * then an instance of its other patterns, as those are compared. */
static gboolean needs_filling(const Chart *chart, guint32 number)
{
    const LggTerm *row = tuples_at(&chart->rows, number);
    return chart->cells.items[number].needed &&
           (row[0] != row[1] || !names_keep_whole(&chart->names, row[0]));
}

/* Empties all cells, and seeds those that the root needs. */
static void seed_all(Chart *chart)
{
    for (gsize number = 0; number < chart->cells.length; number++) {
        chart->cells.items[number].patterns.length = 0;
        chart->cells.items[number].needed = number == 0;
    }
    g_auto(Handles) pending = {0};
    vector_push(&pending, 0);
    while (pending.length > 0) {
        guint32 number = vector_pop(&pending);
        const Cell *cell = &chart->cells.items[number];
        seed(chart, number);
        if (!budget_spend(chart->problem.budget, 8 + cell->n_children) ||
            !needs_filling(chart, number))
            continue;
        for (gsize k = 0; k < cell->n_children; k++) {
            guint32 child = chart->children.items[cell->first_child + k];
            if (!chart->cells.items[child].needed)
                vector_push(&pending, child);
            chart->cells.items[child].needed = TRUE;
        }
    }
}

/* TRUE if some cell has changed. */
static gboolean fill_each(Chart *chart)
{
    Scratch scratch = {0};
    gboolean changed = FALSE;
    for (gsize i = 0; i < chart->order.length && budget_tick(chart->problem.budget); i++)
        if (needs_filling(chart, chart->order.items[i]))
            changed |= fill(chart, chart->order.items[i], &scratch);
    handles_clear(&scratch.choice);
    handles_clear(&scratch.args);
    handles_clear(&scratch.found);
    return changed;
}

/* One filling of the whole chart, with further passes if it has cycles. If `max_passes` or the
 * ration ends them while cells still change, it sets `truncated`. */
static void fill_all(Chart *chart, gboolean cyclic)
{
    Budget *budget = chart->problem.budget;
    gint64 start = budget->spent;
    seed_all(chart);
    gboolean unsettled = fill_each(chart) && cyclic;

    /* Where passes grow much dearer than the first, the patterns are taken to be multiplying
     * without end. That is a guess, and a safe one: the chart then says that it was truncated. */
    gint64 outer = budget_ration(budget, 4 * UNTIL_SETTLED * (budget->spent - start) + (1 << 20));
    for (guint pass = 1; unsettled && pass < chart->limits.max_passes && !budget->stop; pass++)
        unsettled = fill_each(chart) || budget->stop;
    chart->truncated |= unsettled;
    budget_end_ration(budget, outer);
}

/* The whole chart */

/* Blurring and `repeats` count on each part of an input showing up once in a pattern. That fails
 * where the other input erases it, or where laws copy it.
 *
 * So such an input is not blurred. `all_repeat` says that any variable may recur, whatever
 * `repeats` finds in the inputs. It is set where laws copy parts, and where a chart with
 * `max_patterns` has both an absorber and a collapsing law: that chart then goes on, where one
 * without the limit may give up. A chart whose lists only pair off is `truncated` from the
 * start. */
static void prepare(Chart *chart, LggTerm *inputs)
{
    Problem *problem = &chart->problem;
    gboolean absorbing[] = {effects_hold_absorber(problem->theory, problem->inputs[0]),
                            effects_hold_absorber(problem->theory, problem->inputs[1])};
    gboolean erasing =
        problem->collapsing && chart->limits.max_patterns && (absorbing[0] || absorbing[1]);
    chart->all_repeat = (problem->has_unbounded_repeats || erasing) && !problem->linear;
    chart->truncated = chart->limits.only_pair_lists;
    for (guint i = 0; i < 2; i++)
        inputs[i] = problem->has_unbounded_repeats || erasing || absorbing[1 - i]
                        ? problem->inputs[i]
                        : blur_input(problem, problem->inputs[i], problem->inputs[1 - i], i);
    problem->inputs = inputs;
    for (guint i = 0; i < 2; i++)
        repeats_find(&chart->repeats[i], problem, inputs[i]);
    chart->names = (Names){.problem = problem, .tentative = !chart->all_repeat};
}

static void chart_clear(Chart *chart)
{
    for (gsize i = 0; i < chart->cells.length; i++)
        handles_clear(&chart->cells.items[i].patterns);
    vector_clear(&chart->cells);
    repeats_clear(&chart->repeats[0]);
    repeats_clear(&chart->repeats[1]);
    tuples_clear(&chart->rows);
    names_clear(&chart->names);
    handles_clear(&chart->children);
    handles_clear(&chart->heads);
    handles_clear(&chart->order);
}

ChartOutcome chart_solve_pair(const Problem *problem, ChartLimits limits, Handles *patterns)
{
    g_assert(problem->width == 2);
    guint64 bytes = problem->budget->bytes;
    Chart chart = {.problem = *problem, .limits = limits, .rows.width = 3};
    LggTerm inputs[2];
    prepare(&chart, inputs);
    gboolean cyclic = FALSE;
    ChartOutcome outcome = chart_discover(&chart, &cyclic);
    if (outcome != CHART_INAPPLICABLE && !problem->budget->stop) {
        do
            fill_all(&chart, cyclic);
        while (!problem->budget->stop &&
               names_revise(&chart.names, &chart.cells.items[0].patterns));
        handles_append(patterns, chart.cells.items[0].patterns.items,
                       chart.cells.items[0].patterns.length);
        outcome = chart.truncated ? CHART_TRUNCATED : outcome;
    }
    chart_clear(&chart);
    problem->budget->bytes = bytes; /* what was charged here is freed */
    return outcome;
}
