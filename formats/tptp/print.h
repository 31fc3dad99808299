/* Prints formulas and terms in TPTP's syntax. */
#ifndef LGG_TPTP_PRINT_H
#define LGG_TPTP_PRINT_H

#include "formats/rename.h"

typedef enum {
    TPTP_CNF, /* a clause gets no parentheses, however its disjunctions nest */
    TPTP_FOF,
    TPTP_TFF, /* bound variables get their types */
} TptpLanguage;

/* Appends the name of a function or formula, quoted if need be. */
void tptp_print_word(GString *out, const char *name);

/* Appends the term written out. Without `names`, symbols keep their own. */
void tptp_print(GString *out, const LggStore *store, const Names *names, LggTerm term,
                TptpLanguage language);

#endif
