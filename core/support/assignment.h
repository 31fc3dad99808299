/* The assignment problem, by the Hungarian method. */
#ifndef LGG_ASSIGNMENT_H
#define LGG_ASSIGNMENT_H

#include "budget.h"

typedef struct AssignmentColumn AssignmentColumn;

/* A problem and its solution. Zeroed, it is ready, and it may be used again and again. */
typedef struct {
    guint n_rows, n_columns;
    VECTOR(double) costs; /* row by row */
    Handles column_of_row;
    VECTOR(double) row_potentials;
    VECTOR(AssignmentColumn) columns;
} Assignment;

/* Begins a problem with at least as many columns as rows, and returns its costs, to be filled. */
double *assignment_begin(Assignment *assignment, guint n_rows, guint n_columns);

/* Gives each row a column of its own, so that the total cost is least. If the budget runs out, the
 * rows get any columns, and the result is FALSE. */
gboolean assignment_run(Assignment *assignment, Budget *budget);

void assignment_clear(Assignment *assignment);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Assignment, assignment_clear)

#endif
