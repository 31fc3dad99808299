#include "alignment.h"

/* The two lists of one option. */
typedef struct {
    Aligner *aligner;
    const guint32 *children;
    const Operator *op;
    gboolean has_unit;
    guint32 lengths[2];
    guint32 firsts[2];         /* in the graph's `operands` */
    const guint32 *weights[2]; /* by operand */
    double *alone[2];          /* by operand */
} Lists;

void aligner_clear(Aligner *aligner)
{
    assignment_clear(&aligner->assignment);
    vector_clear(&aligner->alone);
    vector_clear(&aligner->suffix_costs);
    vector_clear(&aligner->moves);
}

static ALWAYS_INLINE Lists lists_of(Aligner *aligner, const Option *option)
{
    const Graph *graph = aligner->graph;
    const ListPair *pair = &graph->lists.items[option->list];
    const guint32 *weights = graph->operand_weights.items + pair->first_operand;
    return (Lists){.aligner = aligner,
                   .children = graph->children.items + option->first_child,
                   .op = pair->op,
                   .has_unit = pair->op->neutral != LGG_NO_TERM,
                   .lengths = {pair->lengths[0], pair->lengths[1]},
                   .firsts = {pair->first_operand, pair->first_operand + pair->lengths[0]},
                   .weights = {weights, weights + pair->lengths[0]}};
}

/* Costs */

static inline double variable_cost(const Lists *lists, guint32 left, guint32 right)
{
    const Score *score = &lists->aligner->score;
    return score->distance * ((double)lists->weights[0][left] + lists->weights[1][right]) +
           score->variable;
}

static inline guint32 pair_vertex(const Lists *lists, guint32 left, guint32 right)
{
    return lists->children[(gsize)left * lists->lengths[1] + right];
}

static inline double pair_cost(const Lists *lists, guint32 left, guint32 right)
{
    guint32 vertex = pair_vertex(lists, left, right);
    return vertex == NO_VERTEX ? variable_cost(lists, left, right) : lists->aligner->costs[vertex];
}

/* After the pairs come the left operands against the unit, and then the right ones. */
static inline guint32 gap_vertex(const Lists *lists, guint side, guint32 operand)
{
    gsize first = (gsize)lists->lengths[0] * (lists->lengths[1] + side);
    return lists->children[first + operand];
}

static void price_lone_operands(Lists *lists)
{
    Aligner *aligner = lists->aligner;
    double distance = aligner->score.distance;
    vector_reserve(&aligner->alone, (gsize)lists->lengths[0] + lists->lengths[1]);
    lists->alone[0] = aligner->alone.items;
    lists->alone[1] = aligner->alone.items + lists->lengths[0];
    for (guint side = 0; side < 2; side++) {
        double application = distance * graph_lone_operand_cost(aligner->graph, lists->op, side);
        for (guint32 k = 0; k < lists->lengths[side]; k++)
            lists->alone[side][k] =
                application + (lists->has_unit ? aligner->costs[gap_vertex(lists, side, k)]
                                               : distance * lists->weights[side][k]);
    }
}

/* Arguments */

static Argument pair_argument(const Lists *lists, guint32 left, guint32 right)
{
    return (Argument){.vertex = pair_vertex(lists, left, right),
                      .operands = {lists->firsts[0] + left, lists->firsts[1] + right}};
}

static Argument variable_argument(const Lists *lists, guint32 left, guint32 right)
{
    Argument argument = pair_argument(lists, left, right);
    argument.vertex = NO_VERTEX;
    return argument;
}

static Argument lone_argument(const Lists *lists, guint side, guint32 operand)
{
    Argument argument = {.vertex = lists->has_unit ? gap_vertex(lists, side, operand) : NO_VERTEX,
                         .operands = {NO_OPERAND, NO_OPERAND},
                         .is_addition = !lists->has_unit};
    argument.operands[side] = lists->firsts[side] + operand;
    return argument;
}

/* Unordered lists
 *
 * The rows of the assignment are the operands of the shorter list, and its columns those of the
 * longer. A cost says how much a pair adds to leaving its column alone. Without a unit, one more
 * column is the variable that takes the operands left over, and some row must take it. */

/* Returns the bonus that it took off the last column, which the total must get back. */
static double fill_assignment(const Lists *lists, guint shorter, gboolean has_rest)
{
    guint32 n_rows = lists->lengths[shorter];
    guint32 n_columns = lists->lengths[1 - shorter];
    const Score *score = &lists->aligner->score;
    double *costs =
        assignment_begin(&lists->aligner->assignment, n_rows, n_columns + (guint)has_rest);
    double bonus = 0; /* enough to make the last column the cheapest in every row */
    for (guint32 row = 0; row < n_rows; row++, costs += n_columns + (guint)has_rest) {
        /* With a unit, a pair never costs more than leaving both operands alone. */
        double most = lists->has_unit ? lists->alone[shorter][row] : G_MAXDOUBLE;
        for (guint32 column = 0; column < n_columns; column++) {
            double cost = shorter ? pair_cost(lists, column, row) : pair_cost(lists, row, column);
            costs[column] = MIN(cost - lists->alone[1 - shorter][column], most);
        }
        if (!has_rest)
            continue;
        /* The first operand that it takes from the longer list needs no application. */
        double saved = graph_lone_operand_cost(lists->aligner->graph, lists->op, 1 - shorter);
        costs[n_columns] =
            score->distance * (lists->weights[shorter][row] - saved) + score->variable;
        for (guint32 column = 0; column < n_columns; column++)
            bonus = MAX(bonus, costs[n_columns] - costs[column] + 1);
    }
    for (gsize row = 1; has_rest && row <= n_rows; row++)
        lists->aligner->assignment.costs.items[row * (n_columns + 1) - 1] -= bonus;
    return bonus;
}

static void list_assigned(const Lists *lists, guint shorter, Arguments *arguments)
{
    const Assignment *assignment = &lists->aligner->assignment;
    guint longer = 1 - shorter;
    g_autofree gboolean *taken = g_new0(gboolean, lists->lengths[longer]);
    guint32 rest = NO_OPERAND;
    for (guint32 row = 0; row < assignment->n_rows; row++) {
        guint32 at[2];
        at[shorter] = row;
        at[longer] = assignment->column_of_row.items[row];
        if (at[longer] == lists->lengths[longer]) {
            rest = row;
        } else if (lists->has_unit && pair_cost(lists, at[0], at[1]) >
                                          lists->alone[0][at[0]] + lists->alone[1][at[1]]) {
            vector_push(arguments, lone_argument(lists, shorter, row));
        } else {
            vector_push(arguments, pair_argument(lists, at[0], at[1]));
            taken[at[longer]] = TRUE;
        }
    }
    if (rest != NO_OPERAND) {
        vector_push(arguments, lone_argument(lists, shorter, rest));
        vector_last(arguments).is_addition = FALSE;
    } else if (!lists->has_unit && lists->lengths[longer] > assignment->n_rows) {
        vector_last(arguments).vertex = NO_VERTEX; /* the budget has cut the assignment short */
    }
    for (guint32 column = 0; column < lists->lengths[longer]; column++)
        if (!taken[column])
            vector_push(arguments, lone_argument(lists, longer, column));
}

/* Gives each row its cheapest column, even if another has it, and forgets the variable for the
 * rest. That is no bound, but it is near enough for voting. */
static double estimate(const Lists *lists)
{
    guint shorter = lists->lengths[1] < lists->lengths[0];
    const double *alone = lists->alone[1 - shorter];
    double cost = 0;
    for (guint32 column = 0; column < lists->lengths[1 - shorter]; column++)
        cost += alone[column];
    for (guint32 row = 0; row < lists->lengths[shorter]; row++) {
        double least = G_MAXDOUBLE;
        for (guint32 column = 0; column < lists->lengths[1 - shorter]; column++) {
            double pair = shorter ? pair_cost(lists, column, row) : pair_cost(lists, row, column);
            least = MIN(least, pair - alone[column]);
        }
        cost += least;
    }
    return cost;
}

static double assign(const Lists *lists, Arguments *arguments)
{
    Assignment *assignment = &lists->aligner->assignment;
    guint shorter = lists->lengths[1] < lists->lengths[0];
    gboolean has_rest = !lists->has_unit && lists->lengths[0] != lists->lengths[1];
    double cost = fill_assignment(lists, shorter, has_rest);
    assignment_run(assignment, lists->aligner->graph->problem->budget);
    for (guint32 column = 0; column < lists->lengths[1 - shorter]; column++)
        cost += lists->alone[1 - shorter][column];
    for (gsize row = 0; row < assignment->n_rows; row++)
        cost += assignment->costs
                    .items[row * assignment->n_columns + assignment->column_of_row.items[row]];
    if (arguments)
        list_assigned(lists, shorter, arguments);
    return cost;
}

/* Ordered lists
 *
 * Two suffixes are aligned in two ways: closed, and open, where a variable before them may still
 * take their first operands. With a unit they are always open. The first move of both ways is kept
 * for all suffixes, but the costs only for the last two suffixes of the left list. */

typedef enum {
    MOVE_PAIR,
    MOVE_VARIABLE,
    MOVE_LEFT_ALONE,
    MOVE_RIGHT_ALONE,
} Move;

typedef struct {
    double cost;
    Move move;
} Way;

static inline void consider(Way *best, Move move, double cost)
{
    if (cost < best->cost)
        *best = (Way){cost, move};
}

static FirstMoves *moves_of(const Lists *lists, guint32 left)
{
    return lists->aligner->moves.items + (gsize)left * (lists->lengths[1] + 1);
}

/* Aligns the suffix from `left` with each of the right list. `next` has the costs of `left` + 1. */
static void align_suffix(const Lists *lists, guint32 left, const SuffixCosts *next,
                         SuffixCosts *costs)
{
    FirstMoves *moves = moves_of(lists, left);
    gboolean has_left = left < lists->lengths[0];
    for (guint32 right = lists->lengths[1] + 1; right-- > 0;) {
        gboolean has_right = right < lists->lengths[1];
        Way closed = {has_left || has_right ? G_MAXDOUBLE : 0, MOVE_PAIR};
        if (has_left && has_right)
            closed.cost = pair_cost(lists, left, right) + next[right + 1].closed;
        if (has_left && has_right && !lists->has_unit)
            consider(&closed, MOVE_VARIABLE,
                     variable_cost(lists, left, right) + next[right + 1].open);
        Way open = closed;
        if (has_left)
            consider(&open, MOVE_LEFT_ALONE, lists->alone[0][left] + next[right].open);
        if (has_right)
            consider(&open, MOVE_RIGHT_ALONE, lists->alone[1][right] + costs[right + 1].open);
        if (lists->has_unit)
            closed = open;
        costs[right] = (SuffixCosts){closed.cost, open.cost};
        moves[right] = (FirstMoves){(guint16)closed.move, (guint16)open.move};
    }
}

static void list_aligned(const Lists *lists, Arguments *arguments)
{
    Move move = MOVE_PAIR;
    for (guint32 left = 0, right = 0; left < lists->lengths[0] || right < lists->lengths[1];) {
        FirstMoves moves = moves_of(lists, left)[right];
        move = move == MOVE_PAIR ? moves.closed : moves.open;
        if (move == MOVE_PAIR)
            vector_push(arguments, pair_argument(lists, left++, right++));
        else if (move == MOVE_VARIABLE)
            vector_push(arguments, variable_argument(lists, left++, right++));
        else if (move == MOVE_LEFT_ALONE)
            vector_push(arguments, lone_argument(lists, 0, left++));
        else
            vector_push(arguments, lone_argument(lists, 1, right++));
    }
}

static double align(const Lists *lists, Arguments *arguments)
{
    Aligner *aligner = lists->aligner;
    gsize n_columns = (gsize)lists->lengths[1] + 1;
    gsize n_cells = (lists->lengths[0] + 1) * n_columns;
    vector_reserve(&aligner->moves, n_cells);
    vector_reserve(&aligner->suffix_costs, 2 * n_columns);
    budget_spend(aligner->graph->problem->budget, n_cells);
    SuffixCosts *costs[] = {aligner->suffix_costs.items, aligner->suffix_costs.items + n_columns};
    for (guint32 left = lists->lengths[0] + 1; left-- > 0;)
        align_suffix(lists, left, costs[(left + 1) % 2], costs[left % 2]);
    if (arguments)
        list_aligned(lists, arguments);
    return costs[0]->closed;
}

double aligner_solve(Aligner *aligner, const Option *option, Arguments *arguments)
{
    Lists lists = lists_of(aligner, option);
    price_lone_operands(&lists);
    if (!operator_is_unordered(lists.op))
        return align(&lists, arguments);
    return aligner->estimates ? estimate(&lists) : assign(&lists, arguments);
}

void aligner_list_pairs(Aligner *aligner, const Option *option, double *costs)
{
    Lists lists = lists_of(aligner, option);
    for (guint32 left = 0; left < lists.lengths[0]; left++)
        for (guint32 right = 0; right < lists.lengths[1]; right++)
            *costs++ = pair_cost(&lists, left, right);
}
