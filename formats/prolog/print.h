/* Prints Prolog terms, as writeq/1 does. */
#ifndef LGG_PROLOG_PRINT_H
#define LGG_PROLOG_PRINT_H

#include "operators.h"

/* Appends the term on one line; first check its size. */
void prolog_print(GString *out, const LggStore *store, Operators *operators, LggTerm term);

#endif
