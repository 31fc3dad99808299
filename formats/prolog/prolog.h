/* The format `prolog`: clauses in ISO syntax, with SWI-Prolog's operators and strings.
 *
 * Each clause is an item named by its predicate, such as append/3, and each directive a command
 * that holds its term. Symbols are those of plain syntax, lists too: a number or a string is a
 * constant named by its standard spelling. An atom that could be taken for one, such as '1', has
 * its quotes in its name. The comma between the goals of a body is a builtin symbol with laws. */
#ifndef LGG_PROLOG_H
#define LGG_PROLOG_H

#include "formats/format.h"

extern const Format prolog_format;

#endif
