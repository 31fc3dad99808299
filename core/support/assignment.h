/* The assignment problem, by the Hungarian method. */
#ifndef LGG_ASSIGNMENT_H
#define LGG_ASSIGNMENT_H

#include "budget.h"

typedef gint64 (*WeightFunc)(gpointer data, guint row, guint column);

/* Gives each row a column of its own, so that the total weight is greatest. There are at least as
 * many columns as rows. FALSE if the budget ran out. */
gboolean assignment_solve(guint n_rows, guint n_columns, WeightFunc weight, gpointer data,
                          Budget *budget, guint32 *column_of_row);

#endif
