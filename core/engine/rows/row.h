/* Rows: a normal term, or LGG_ANY, for each input. */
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

/* Appends the tightest sorts for a variable of this row: at least one, which may be 0. */
void row_joins(const Problem *problem, const LggTerm *row, Handles *joins);
/* The variable with this index and the row's first join. */
LggTerm row_variable(const Problem *problem, const LggTerm *row, guint32 index);

/* Its filled entries are absorbers of one symbol, and not all the same. */
gboolean row_is_absorber_clash(const Problem *problem, const LggTerm *row);
gboolean rows_hold_absorber_clash(const Problem *problem, const Handles *rows);
/* The lowest tower of the filled entries, if all are towers of one base; else 0. */
LggSymbol row_lowest_tower(const Problem *problem, const LggTerm *row);

#endif
