/* The derivations of the grammar, one at a time, where no law collapses.
 *
 * A derivation is a tree of places, each with a row. A place without filled entries is blank. It
 * arises where something that is the absorber anyway is multiplied by more, so there are finitely
 * many derivations for each number of blank places. */
#ifndef LGG_DERIVATION_H
#define LGG_DERIVATION_H

#include "core/engine/rows/stream.h"

typedef struct Deriver Deriver;

/* It borrows the problem. */
Deriver *deriver_new(const Problem *problem);
void deriver_free(Deriver *deriver);

/* Goes to the derivations with this many blank places, up to a size; with `plain`, only to those in
 * which a row of equal entries yields that term. */
void deriver_start(Deriver *deriver, gboolean plain, guint n_blank, guint64 max_size);
/* FALSE at the end or when the budget has run out. After a ration it can go on. */
gboolean deriver_next(Deriver *deriver);

/* The current derivation's pattern, or LGG_NO_TERM if a law reduces it. */
LggTerm deriver_pattern(Deriver *deriver);
/* The same with an inert factor wherever one could be added, or LGG_NO_TERM if that is nowhere. If
 * this is least general, so is the pattern with any large term for that factor. */
LggTerm deriver_pumped_pattern(Deriver *deriver);
/* Some variable of the current derivation stands in an erased part. */
gboolean deriver_hides_variable(const Deriver *deriver);

/* Notes in `claims` whether derivations were passed over so far. */
void deriver_report(const Deriver *deriver, Claims *claims);

#endif
