/* Which method answers which problem, by the facts of rows/problem.h. The table is at the end of
 * table.c. */
#ifndef LGG_STRATEGY_TABLE_H
#define LGG_STRATEGY_TABLE_H

#include "core/engine/rows/stream.h"

Stream *table_open_set(const Problem *problem);
Stream *table_open_closest(const Problem *problem);

#endif
