/* When the lists of a flat symbol can be taken apart one operand at a time.
 *
 * A list is a flattened application of an associative symbol, and its arguments are its operands.
 * Two lists have exponentially many divisions into blocks. Where the tests here hold, pairing
 * single operands gives all that those do. */
#ifndef LGG_LIST_H
#define LGG_LIST_H

#include "problem.h"

/* The theory has a symbol that is flat, or unordered, as `shape` says. */
gboolean some_symbol_has_shape(const Problem *problem, guint shape);

typedef struct {
    Sort several; /* of a variable for two or more operands */
    Sort any;     /* of one that may also stand for the neutral term */
} ListSorts;

/* All parts of the lists in `row` have one sort, whichever operands they take. If so, it fills
 * `sorts`. */
gboolean list_is_uniform(const Problem *problem, const Operator *op, const LggTerm *row,
                         ListSorts *sorts);

/* A block with several operands in every entry of `row` is never needed: only a variable could
 * stand for it, and a finer division is an instance of that. */
gboolean list_splits_by_operand(const Problem *problem, const Operator *op, const LggTerm *row);

/* The flat symbol whose operands a row of two terms pairs off, or NULL: both divide by it, and at
 * least one is a list. */
const Operator *list_operator(const Problem *problem, const LggTerm *row);

#endif
