#include "assignment.h"

#define NONE G_MAXUINT32

struct AssignmentColumn {
    double potential;
    double distance; /* the least reduced cost of a path to it, in this round */
    guint32 row;     /* that holds it */
    guint32 from;    /* the row before it on that path */
    gboolean reached;
};

double *assignment_begin(Assignment *assignment, guint n_rows, guint n_columns)
{
    assignment->n_rows = n_rows;
    assignment->n_columns = n_columns;
    vector_reserve(&assignment->costs, (gsize)n_rows * n_columns);
    vector_reserve(&assignment->column_of_row, n_rows);
    vector_reserve(&assignment->row_potentials, n_rows);
    vector_reserve(&assignment->columns, n_columns);
    return assignment->costs.items;
}

void assignment_clear(Assignment *assignment)
{
    vector_clear(&assignment->costs);
    vector_clear(&assignment->column_of_row);
    vector_clear(&assignment->row_potentials);
    vector_clear(&assignment->columns);
}

/* Most rows can simply have their cheapest column. */
static void place_greedily(Assignment *a, guint32 row)
{
    const double *costs = a->costs.items + (gsize)row * a->n_columns;
    AssignmentColumn *columns = a->columns.items;
    double least = G_MAXDOUBLE;
    for (guint at = 0; at < a->n_columns; at++)
        least = MIN(least, costs[at]);
    a->row_potentials.items[row] = least;
    a->column_of_row.items[row] = NONE;
    for (guint32 at = 0; at < a->n_columns; at++) {
        if (costs[at] == least && columns[at].row == NONE) {
            columns[at].row = row;
            a->column_of_row.items[row] = at;
            return;
        }
    }
}

/* Extends the paths through `row`, which lies at `distance`, and returns the nearest column not yet
 * reached. Among equal ones a free column wins, so that many ties cost no more than none. */
static guint32 scan(Assignment *a, guint32 row, double distance)
{
    const double *costs = a->costs.items + (gsize)row * a->n_columns;
    double base = distance - a->row_potentials.items[row];
    guint32 nearest = 0;
    double least = G_MAXDOUBLE;
    for (guint32 at = 0; at < a->n_columns; at++) {
        AssignmentColumn *column = &a->columns.items[at];
        if (column->reached)
            continue;
        if (base + costs[at] - column->potential < column->distance) {
            column->distance = base + costs[at] - column->potential;
            column->from = row;
        }
        if (column->distance < least || (column->distance == least && column->row == NONE)) {
            least = column->distance;
            nearest = at;
        }
    }
    return nearest;
}

/* Keeps every reduced cost from being negative, and makes those along the path 0. */
static void shift_potentials(Assignment *a, guint32 row, double length)
{
    a->row_potentials.items[row] += length;
    for (guint at = 0; at < a->n_columns; at++) {
        AssignmentColumn *column = &a->columns.items[at];
        if (!column->reached)
            continue;
        a->row_potentials.items[column->row] += length - column->distance;
        column->potential -= length - column->distance;
    }
}

/* Places `row` along a shortest path to a free column. */
static void place(Assignment *a, guint32 row, Budget *budget)
{
    AssignmentColumn *columns = a->columns.items;
    for (guint at = 0; at < a->n_columns; at++) {
        columns[at].distance = G_MAXDOUBLE;
        columns[at].reached = FALSE;
    }
    guint32 at = scan(a, row, 0);
    while (columns[at].row != NONE) {
        budget_spend(budget, 1 + a->n_columns / 4);
        columns[at].reached = TRUE;
        at = scan(a, columns[at].row, columns[at].distance);
    }
    shift_potentials(a, row, columns[at].distance);
    while (at != NONE) {
        guint32 from = columns[at].from;
        guint32 vacated = a->column_of_row.items[from];
        columns[at].row = from;
        a->column_of_row.items[from] = at;
        at = vacated;
    }
}

gboolean assignment_run(Assignment *assignment, Budget *budget)
{
    guint32 *column_of_row = assignment->column_of_row.items;
    AssignmentColumn *columns = assignment->columns.items;
    for (guint at = 0; at < assignment->n_columns; at++)
        columns[at] = (AssignmentColumn){.row = NONE};
    for (guint32 row = 0; row < assignment->n_rows; row++)
        place_greedily(assignment, row);
    guint32 spare = 0;
    for (guint32 row = 0; row < assignment->n_rows; row++) {
        if (budget_spend(budget, 1 + assignment->n_columns / 4) && column_of_row[row] == NONE)
            place(assignment, row, budget);
        for (; column_of_row[row] == NONE; spare++) {
            if (columns[spare].row == NONE) {
                columns[spare].row = row;
                column_of_row[row] = spare;
            }
        }
    }
    return !budget->stop;
}
