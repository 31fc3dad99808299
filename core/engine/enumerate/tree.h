/* The tree of a derivation, and the patterns that it spells.
 *
 * A position has a row, and yields a term or a symbol over further positions. To grow a pattern is
 * to multiply its parts that are an absorber anyway: X * Y for the row (e,e) becomes X * Y * _,
 * where the blurred leaf _ stands for any large term.
 *
 * Positions lie in one array, each before its children, so backtracking is truncating it. A list is
 * a chain of binary positions: one operand, and the rest. */
#ifndef LGG_TREE_H
#define LGG_TREE_H

#include "core/engine/rows/problem.h"

typedef struct {
    LggSymbol above; /* the parent's symbol, or 0 at the root */
    guint32 index;   /* among the parent's children */
    Sort bound;      /* the widest sort that the parent takes here, or 0 */
    guint32 below;   /* the next position in its queue, from 1, or 0 */

    LggTerm leaf; /* what it yields: a finished term, or else... */
    LggSymbol symbol;
    guint32 first_child, n_children; /* ...a symbol over later positions */
} Position;

/* Set `problem`, and zero the rest. The root comes first. */
typedef struct {
    const Problem *problem;
    VECTOR(Position) positions;
    Handles rows;  /* by position */
    Handles terms; /* by position, while a pattern is built */
    /* Some position could grow only by a unary symbol, which has no room for a blurred factor. */
    gboolean grows_untested;
} Tree;

static inline const LggTerm *tree_row(const Tree *tree, gsize index)
{
    return tree->rows.items + index * tree->problem->width;
}

/* Adds the position of `row` as the child at `index` of a position that yields `above`. */
void tree_add(Tree *tree, const LggTerm *row, LggSymbol above, guint index);
void tree_truncate(Tree *tree, gsize length);
void tree_clear(Tree *tree);

/* The flat symbol of whose list the position is one operand, or is the rest; else 0. */
LggSymbol position_operand_of(const Problem *problem, const Position *position);
LggSymbol position_rest_of(const Problem *problem, const Position *position);
/* An application of `symbol` can have a sort that fits here. */
gboolean position_takes(const Problem *problem, const Position *position, LggSymbol symbol);

/* See deriver_pattern() and deriver_grown_pattern(). */
LggTerm tree_pattern(Tree *tree, gboolean grown);

#endif
