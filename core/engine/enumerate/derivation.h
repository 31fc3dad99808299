/* The derivations of the grammar, one at a time, where no law collapses.
 *
 * A derivation is a tree of positions, each with a row. A position yields a symbol over the rows of
 * a production, or a variable whose row agrees with its own. The search is depth first, and takes
 * the full rows first, since they settle most variables. Then come the rows with open entries,
 * which may use those variables, and last the blank ones, which have no filled entry and yield any
 * term.
 *
 * A blank position arises where something that is an absorber anyway is multiplied by more: the row
 * (e,e) splits into (e,e) and (open,open). So there are finitely many derivations for each number
 * of blank positions, which is their level. */
#ifndef LGG_DERIVATION_H
#define LGG_DERIVATION_H

#include "core/engine/rows/stream.h"
#include "inputs.h"

typedef struct Deriver Deriver;

/* It borrows `inputs`, and their problem. */
Deriver *deriver_new(Inputs *inputs);
void deriver_free(Deriver *deriver);

/* Goes to the derivations of a level, up to a size; with `plain`, only to those in which a row of
 * equal entries yields that term. */
void deriver_start(Deriver *deriver, gboolean plain, guint level, guint64 max_size);
/* FALSE at the end or when the budget has run out. After a ration it can go on. */
gboolean deriver_next(Deriver *deriver);

/* The current derivation's pattern, or LGG_NO_TERM if a law reduces it.
 *
 * With three or more arguments, even a production that makes progress can have a blank child: (e,e)
 * splits into (e,open), (open,e) and (open,open). At level 0 such a child is a MARK_BLURRED leaf.
 */
LggTerm deriver_pattern(Deriver *deriver);
/* The same, multiplied by such a leaf wherever the inputs would erase it. LGG_NO_TERM if the result
 * has no such leaf. */
LggTerm deriver_grown_pattern(Deriver *deriver);
/* Some variable of the current derivation stands in an erased part. */
gboolean deriver_erases_variable(const Deriver *deriver);

/* Notes in `claims` whether derivations were passed over so far. */
void deriver_report(const Deriver *deriver, Claims *claims);

#endif
