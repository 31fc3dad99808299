/* The cells of a chart for two terms: one for each row, with its most specific patterns.
 *
 * Dropping the more general patterns of a cell is safe because of how variables are written. One
 * that may occur again elsewhere is a leaf named after its row (names.h), and is held fixed in
 * comparisons. Any other is a wildcard, which no context can tell from the next. So a pattern that
 * is more general in its cell is more general wherever it is put. */
#ifndef LGG_CELLS_H
#define LGG_CELLS_H

#include "core/engine/rows/list.h"
#include "core/engine/rows/repeats.h"
#include "names.h"

typedef struct {
    guint max_patterns;       /* in a cell, or 0 for any number */
    guint max_passes;         /* over cells that depend on themselves, or 0 to leave out cycles */
    guint32 max_size;         /* of a pattern, or 0 */
    gboolean only_pair_lists; /* lists only pair off their operands, whatever their laws */
} ChartLimits;

/* More passes than the cycles of a finite set have been seen to need. */
#define UNTIL_SETTLED 16

/* From the best to the worst. */
typedef enum {
    CHART_EXACT,         /* no pattern was lost */
    CHART_SKIPPED_TOWER, /* a tower was too high to go into */
    CHART_TRUNCATED,     /* wider limits may give more */
    CHART_INAPPLICABLE,  /* variables may stand in erased parts; there are no patterns */
} ChartOutcome;

typedef struct {
    Handles patterns;              /* an antichain */
    gsize first_child, n_children; /* in `children`: those of each production in turn */
    gsize first_head, n_heads;     /* in `heads`: a symbol and an arity for each production */
    const Operator *list;          /* if set, the children are all pairs of operands instead */
    guint32 n_paths;               /* from the root to here; it saturates */
    guint8 state;                  /* of discover.c's search */
    guint8 constant;               /* it yields only the term that its entries are */
    guint8 needed;                 /* by the root, in this filling */
    guint8 splits;                 /* a production makes progress */
} Cell;

typedef struct {
    Problem problem;
    ChartLimits limits;
    Repeats repeats[2];
    gboolean all_repeat; /* the laws can copy any part, so `repeats` rules nothing out */
    gboolean truncated;  /* the limits have cost a pattern */

    Tuples rows;        /* two entries, and a flat symbol that is not to split them */
    VECTOR(Cell) cells; /* by row; the first is the root */
    Handles children, heads;
    Handles order; /* of the cells, each after its children but for cycles */
    Names names;
} Chart;

/* A variable for this row may occur twice, for all that the inputs show. */
gboolean chart_may_repeat(Chart *chart, LggTerm left, LggTerm right);
/* Every occurrence of the row is one of the paths to its cell. That fails for a list, which may
 * also be a block of a longer one, and with a unit, which brings rows of its own. */
gboolean chart_paths_are_exact(const Chart *chart, LggTerm one, LggTerm other);
/* Adds a pattern to an antichain, within the limits. TRUE if that changed it. */
gboolean chart_offer(Chart *chart, Handles *antichain, LggTerm pattern);

static inline const Cell *chart_child(const Chart *chart, const Cell *cell, gsize index)
{
    g_assert(index < cell->n_children);
    return &chart->cells.items[chart->children.items[cell->first_child + index]];
}

/* A cell of two lists, whose pairs of operands are filled. */
typedef struct {
    Chart *chart;
    const Cell *cell;
    const Operator *op;
    LggTerm row[2];
    Handles operands[2];
    ListSorts sorts;
} ListCell;

/* The patterns of the operands at these two places. */
static inline const Handles *list_cell_pair(const ListCell *list, gsize left, gsize right)
{
    return &chart_child(list->chart, list->cell, left * list->operands[1].length + right)->patterns;
}

#endif
