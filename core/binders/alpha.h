/* Bound variables renamed alike in all inputs, so that alpha-equivalent formulas are one term.
 *
 * A binder numbers its variables on from those of the innermost binder that it depends on, or from
 * 1 if it is closed. So a closed subformula is the same wherever it stands, and what is free in a
 * binder has smaller numbers than what it binds. A variable is named as in the first input that has
 * its number and sort. Annotations are dropped. */
#ifndef LGG_ALPHA_H
#define LGG_ALPHA_H

#include "core/terms/store.h"

#define ALPHA_CLOSED G_MAXUINT32

typedef struct {
    LggStore *store;
    Handles inputs;  /* renamed */
    Handles bodies;  /* the same without their prefixes */
    Handles numbers; /* by symbol: of a bound variable; 0 for any other, those of prefixes too */
    Handles lowest;  /* by term, for a first part of the store: see alpha_lowest_free() */
    Handles prefix_variables; /* of all inputs */
    gboolean has_binders;     /* in the bodies */
    gboolean same_prefix;     /* all inputs have one with the same variables */
    Tuples repair_keys;       /* the number and sort of each variable that capture.h has named */
    Handles repair_variables; /* by key */
} Alpha;

/* With `open_prefixes`, the universal quantifiers at the top of an input are its prefix, and each
 * run of quantifiers becomes one. FALSE if a term has more than `limit` subterms once they are told
 * apart by their binders; 0 is no limit. */
gboolean alpha_init(Alpha *alpha, LggStore *store, const Handles *inputs, gboolean open_prefixes,
                    guint64 limit);
void alpha_clear(Alpha *alpha);

/* The lowest number of a bound variable that is free in a term made of parts of the bodies, or
 * ALPHA_CLOSED. */
guint32 alpha_lowest_free(Alpha *alpha, LggTerm term);

/* `body` under the prefix of the first input. */
LggTerm alpha_under_prefix(const Alpha *alpha, LggTerm body);

#endif
