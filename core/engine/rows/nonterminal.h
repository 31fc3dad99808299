/* A rule of the grammar of grammar.h, as those who print it see it. */
#ifndef LGG_NONTERMINAL_H
#define LGG_NONTERMINAL_H

#include "core/terms/store.h"

typedef struct {
    LggTerm name;         /* a constant N1, N2, ...; the first is the start */
    Handles row;          /* what it generalizes: a term or LGG_ANY for each input */
    Handles alternatives; /* terms over the names and the variables */
} Nonterminal;

#endif
