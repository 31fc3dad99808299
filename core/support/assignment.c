#include "assignment.h"

#define NO_ROW G_MAXUINT32

typedef struct {
    gint64 potential;
    gint64 slack;   /* the least reduced cost of reaching it in this round */
    guint32 row;    /* that holds it */
    guint32 before; /* the column from whose row it is reached */
    gboolean reached;
} Column;

typedef struct {
    WeightFunc weight;
    gpointer data;
    guint n_columns;
    Column *columns; /* and one more, from which each round starts */
    gint64 *row_potentials;
} Assignment;

/* Scans from the row that holds `from`, and returns the nearest column not yet reached. Among equal
 * ones a free column wins, so that many ties cost no more than none. */
static guint32 scan(Assignment *a, guint32 from)
{
    guint32 row = a->columns[from].row;
    guint32 nearest = from;
    gint64 least = G_MAXINT64;
    for (guint32 at = 0; at < a->n_columns; at++) {
        Column *column = &a->columns[at];
        if (column->reached)
            continue;
        gint64 cost = -a->weight(a->data, row, at) - a->row_potentials[row] - column->potential;
        if (cost < column->slack) {
            column->slack = cost;
            column->before = from;
        }
        if (column->slack < least || (column->slack == least && column->row == NO_ROW &&
                                      a->columns[nearest].row != NO_ROW)) {
            least = column->slack;
            nearest = at;
        }
    }
    return nearest;
}

static void shift_potentials(Assignment *a, gint64 delta)
{
    for (guint at = 0; at <= a->n_columns; at++) {
        Column *column = &a->columns[at];
        if (column->reached) {
            a->row_potentials[column->row] += delta;
            column->potential -= delta;
        } else {
            column->slack -= delta;
        }
    }
}

/* Places `row` along a shortest path to a free column. */
static gboolean place(Assignment *a, guint32 row, Budget *budget)
{
    for (guint at = 0; at < a->n_columns; at++) {
        a->columns[at].slack = G_MAXINT64;
        a->columns[at].reached = FALSE;
    }
    guint32 at = a->n_columns;
    for (a->columns[at].row = row; a->columns[at].row != NO_ROW;) {
        if (!budget_spend(budget, 1 + a->n_columns / 4))
            return FALSE;
        a->columns[at].reached = TRUE;
        at = scan(a, at);
        shift_potentials(a, a->columns[at].slack);
    }
    for (; at != a->n_columns; at = a->columns[at].before)
        a->columns[at].row = a->columns[a->columns[at].before].row;
    return TRUE;
}

gboolean assignment_solve(guint n_rows, guint n_columns, WeightFunc weight, gpointer data,
                          Budget *budget, guint32 *column_of_row)
{
    g_autofree Column *columns = g_new0(Column, n_columns + 1);
    g_autofree gint64 *row_potentials = g_new0(gint64, n_rows);
    Assignment assignment = {weight, data, n_columns, columns, row_potentials};
    for (guint at = 0; at < n_columns; at++)
        columns[at].row = NO_ROW;
    for (guint32 row = 0; row < n_rows; row++)
        if (!place(&assignment, row, budget))
            return FALSE;
    for (guint32 at = 0; at < n_columns; at++)
        if (columns[at].row != NO_ROW)
            column_of_row[columns[at].row] = at;
    return TRUE;
}
