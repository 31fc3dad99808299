/* Rows: the parts of the inputs that one part of a pattern generalizes.
 *
 * A row is an array with an entry for each input. An entry is filled with a normal term, or is open
 * (LGG_ANY) where that input erases the part. In f(X,b) for e and f(a,b), with an absorber e, the
 * row of X is (e, a), and that of b is (open, b). */
#ifndef LGG_ROW_H
#define LGG_ROW_H

#include "stream.h"

/* The term that all filled entries are: LGG_ANY if none is filled, LGG_NO_TERM if they differ. */
LggTerm row_common_term(const Problem *problem, const LggTerm *row);
guint row_n_open(const Problem *problem, const LggTerm *row);
/* They are equal wherever both are filled. */
gboolean rows_agree(const Problem *problem, const LggTerm *one, const LggTerm *other);
/* Fills the open entries of `row` from `other`. */
void row_fill(const Problem *problem, LggTerm *row, const LggTerm *other);

/* Appends the row's joins, the tightest sorts above all entries: at least one, which may be 0. */
void row_joins(const Problem *problem, const LggTerm *row, Handles *joins);
/* The variable with this index and the first of those sorts. */
LggTerm row_variable(const Problem *problem, const LggTerm *row, guint32 index);

/* One of the rows holds nothing but absorbers of one symbol, which are not all the same. */
gboolean rows_hold_rivals(const Problem *problem, const Handles *rows);
/* The lowest tower of the filled entries, if all are towers of one base; else 0. */
LggSymbol row_lowest_tower(const Problem *problem, const LggTerm *row);

#endif
