/* Prints formulas and terms in TPTP's syntax. */
#ifndef LGG_TPTP_PRINT_H
#define LGG_TPTP_PRINT_H

#include "formats/rename.h"

/* Appends the name of a function or formula, quoted if need be. */
void tptp_print_word(GString *out, const char *name);

/* Appends the term written out. Without `names`, symbols keep their own. A clause gets no
 * parentheses, however its disjunctions nest. */
void tptp_print(GString *out, const LggStore *store, const Names *names, LggTerm term,
                gboolean is_clause);

#endif
