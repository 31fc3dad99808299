/* The generalizations of two terms, from the leaves up.
 *
 * Each row has one cell, which keeps only the most specific of its patterns. That is safe because
 * of how variables are written. One that may occur again elsewhere is a leaf named after its row,
 * and is held fixed in comparisons. Any other is a wildcard, which no context can tell from the
 * next, so a pattern that is more general in a cell is more general wherever it is put. */
#ifndef LGG_CHART_H
#define LGG_CHART_H

#include "core/engine/rows/list.h"
#include "core/engine/rows/repeats.h"
#include "names.h"

/* Bounds for laws under which the patterns never end. Zeroed, it suits all others. */
typedef struct {
    guint room;       /* for patterns in a cell, or 0 for any number */
    guint passes;     /* over cells that depend on themselves, or 0 to leave out cycles */
    guint32 max_size; /* of a pattern, or 0 */
    gboolean plain;   /* lists only pair off, whatever their laws */
} Effort;

/* As many passes as a chart takes that does settle. */
#define UNTIL_SETTLED 16

typedef enum {
    CHART_EXACT,    /* no pattern was lost */
    CHART_COARSE,   /* a tower was too high to go into */
    CHART_CRAMPED,  /* more effort may give more */
    CHART_UNSUITED, /* variables may stand in erased parts; there are no patterns */
} ChartOutcome;

/* Appends patterns that between them are instances of every generalization of the two inputs. They
 * are void if the budget ran out. Named leaves in the inputs have odd numbers. */
ChartOutcome chart_solve(const Problem *problem, Effort effort, Handles *patterns);

/* The rest is for the files that fill cells. */

typedef struct {
    Handles patterns;
    gsize first_child, n_children; /* in `children` */
    gsize first_head, n_heads;     /* in `heads`: a symbol and an arity for each production */
    const Operator *list;          /* if set, the children are all pairs of operands instead */
    guint32 ways;                  /* to get here from the root; it saturates */
    guint8 state;
    guint8 ground; /* it yields only its entry */
    guint8 needed; /* by the root, in this filling */
    guint8 splits; /* a production makes progress */
} Cell;

typedef struct {
    Problem problem;
    Effort effort;
    Repeats repeats[2];
    gboolean all_repeat; /* the laws can copy any part */
    gboolean cramped;

    Tuples rows; /* two entries, and a flat symbol that is not to split them */
    VECTOR(Cell) cells;
    Handles children, heads;
    Handles order; /* of the cells, each after its children but for cycles */
    Names names;
} Chart;

/* Finds the cells that the inputs lead to. */
ChartOutcome chart_discover(Chart *chart, gboolean *cyclic);

/* A variable for this row may occur twice, for all that the inputs show. */
gboolean chart_repeats(Chart *chart, LggTerm left, LggTerm right);
/* The ways to the row's cell are all its occurrences. A list may also be a block, which has no
 * cell, and a unit brings rows of its own. */
gboolean chart_counts_ways(const Chart *chart, LggTerm one, LggTerm other);
/* Adds a pattern to an antichain, within the effort. TRUE if that changed it. */
gboolean chart_offer(Chart *chart, Handles *antichain, LggTerm pattern);

static inline const Cell *chart_child(const Chart *chart, const Cell *cell, gsize index)
{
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

static inline const Handles *list_cell_pair(const ListCell *list, gsize left, gsize right)
{
    return &chart_child(list->chart, list->cell, left * list->operands[1].length + right)->patterns;
}

/* Add the patterns of ordered and of unordered lists to `patterns`. */
void sequences_fill(const ListCell *list, Handles *patterns);
void multisets_fill(const ListCell *list, Handles *patterns);

#endif
