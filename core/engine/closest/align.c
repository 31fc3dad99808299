#include "align.h"

#include "core/support/assignment.h"

static Score pair_score(const Lists *lists, gsize left, gsize right)
{
    return lists->scores.items[left * lists->operands[1].length + right];
}

static void add_pair(const Lists *lists, gsize left, gsize right, Handles *blocks)
{
    handles_append(
        blocks, (guint32[]){lists->operands[0].items[left], lists->operands[1].items[right], TRUE},
        3);
}

/* Adds a variable for so many operands of each list, unless there are none. */
static void add_gap(const Lists *lists, const LggTerm *left, gsize n, const LggTerm *right, gsize m,
                    Handles *blocks)
{
    if (n + m == 0)
        return;
    vector_push(blocks, list_of(lists->problem->theory, lists->op, left, n));
    vector_push(blocks, list_of(lists->problem->theory, lists->op, right, m));
    vector_push(blocks, FALSE);
}

/* Ordered lists: sequence alignment */

/* The best scores for two tails, and for these or any shorter ones. */
typedef struct {
    Score whole, skipping;
} Tails;

#define NO_SCORE (G_MININT64 / 2)

/* Without a unit, a variable takes an operand of each list before it can skip any. */
static void score_tails(const Lists *lists, Tails *grid)
{
    gsize n = lists->operands[0].length;
    gsize m = lists->operands[1].length;
    for (gsize i = n + 1; i-- > 0 && budget_spend(lists->problem->budget, 1 + m / 4);) {
        for (gsize j = m + 1; j-- > 0;) {
            Tails *tails = &grid[i * (m + 1) + j];
            Score shorter =
                MAX(i < n ? tails[m + 1].skipping : NO_SCORE, j < m ? tails[1].skipping : NO_SCORE);
            tails->whole = i == n && j == m ? 0 : lists->op->neutral ? shorter : NO_SCORE;
            if (i < n && j < m) {
                Score paired = pair_score(lists, i, j) + tails[m + 2].whole;
                tails->whole =
                    MAX(tails->whole, MAX(paired, VARIABLE_SCORE + tails[m + 2].skipping));
            }
            tails->skipping = MAX(tails->whole, shorter);
        }
    }
}

static Score align_sequences(const Lists *lists, Handles *blocks)
{
    gsize n = lists->operands[0].length;
    gsize m = lists->operands[1].length;
    Budget *budget = lists->problem->budget;
    gsize bytes = (n + 1) * (m + 1) * sizeof(Tails);
    g_autofree Tails *grid = budget_charge(budget, bytes) ? g_malloc(bytes) : NULL;
    if (grid)
        score_tails(lists, grid);
    budget->bytes -= bytes;
    for (gsize i = 0, j = 0; !budget->stop && (i < n || j < m);) {
        const Tails *tails = &grid[i * (m + 1) + j];
        if (i < n && j < m && tails->whole == pair_score(lists, i, j) + tails[m + 2].whole) {
            add_pair(lists, i++, j++, blocks);
            continue;
        }
        gsize skip = i < n && j < m && tails->whole == VARIABLE_SCORE + tails[m + 2].skipping;
        gsize left = i + skip;
        gsize right = j + skip;
        for (gboolean moved = skip > 0;; moved = TRUE) {
            tails = &grid[left * (m + 1) + right];
            if (moved && tails->whole == tails->skipping)
                break;
            if (left < n && (right == m || tails[m + 1].skipping >= tails[1].skipping))
                left++;
            else
                right++;
        }
        add_gap(lists, lists->operands[0].items + i, left - i, lists->operands[1].items + j,
                right - j, blocks);
        i = left;
        j = right;
    }
    return budget->stop ? 0 : grid->whole;
}

/* Unordered lists: an assignment of the shorter list's operands */

typedef struct {
    const Lists *lists;
    guint shorter;
    Score bonus; /* of one more column, which stands for all that are left over */
} Matrix;

static gint64 weigh(gpointer data, guint row, guint column)
{
    const Matrix *matrix = data;
    if (column == matrix->lists->operands[1 - matrix->shorter].length)
        return matrix->bonus;
    return matrix->shorter ? pair_score(matrix->lists, column, row)
                           : pair_score(matrix->lists, row, column);
}

static Score align_multisets(const Lists *lists, Handles *blocks)
{
    Matrix matrix = {lists, lists->operands[1].length < lists->operands[0].length, 0};
    const Handles *shorter = &lists->operands[matrix.shorter];
    const Handles *longer = &lists->operands[1 - matrix.shorter];
    guint n = (guint)shorter->length;
    guint m = (guint)longer->length;
    gboolean surplus = n < m && !lists->op->neutral;
    for (gsize i = 0; surplus && i < lists->scores.length; i++)
        matrix.bonus = MAX(matrix.bonus, lists->scores.items[i] + 1);
    g_autofree guint32 *partners = g_new(guint32, n + 1);
    if (!assignment_solve(n, m + (guint)surplus, weigh, &matrix, lists->problem->budget, partners))
        return 0;

    Score score = n < m ? VARIABLE_SCORE : 0;
    g_autofree guint8 *paired = g_new0(guint8, m + 1);
    Handles rests[2] = {{0}};
    for (guint i = 0; i < n; i++) {
        paired[partners[i]] = TRUE;
        if (partners[i] == m) {
            vector_push(&rests[matrix.shorter], shorter->items[i]);
            continue;
        }
        score += weigh(&matrix, i, partners[i]);
        add_pair(lists, matrix.shorter ? partners[i] : i, matrix.shorter ? i : partners[i], blocks);
    }
    for (guint j = 0; j < m; j++)
        if (!paired[j])
            vector_push(&rests[1 - matrix.shorter], longer->items[j]);
    add_gap(lists, rests[0].items, rests[0].length, rests[1].items, rests[1].length, blocks);
    handles_clear(&rests[0]);
    handles_clear(&rests[1]);
    return score;
}

Score align_lists(const Lists *lists, Handles *blocks)
{
    return operator_is_unordered(lists->op) ? align_multisets(lists, blocks)
                                            : align_sequences(lists, blocks);
}
