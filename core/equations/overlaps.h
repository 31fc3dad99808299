/* Checks that the rules of a theory give every term one normal form.
 *
 * Where two left sides overlap, unifying them gives the most general term that both rewrite, and
 * the two results must have the same normal form. Since rewriting ends, that is enough, by the
 * critical pair lemma of Knuth and Bendix; the rules that are extended to lists carry it over to
 * flat symbols, as in Peterson and Stickel's "Complete Sets of Reductions for Some Equational
 * Theories". */
#ifndef LGG_OVERLAPS_H
#define LGG_OVERLAPS_H

#include "core/theory/law.h"

/* Hears of two laws, perhaps the same, that cannot stand together, and takes the `reason`. Returns
 * the one to pass over from then on, or NULL to stop the check. */
typedef const KeptLaw *(*ConflictHandler)(gpointer data, const KeptLaw *one, const KeptLaw *other,
                                          GError *reason);

/* Checks the pairs of laws of which one is number `first` or later. All laws have their rules. It
 * fails only if the theory's budget runs out. */
gboolean overlaps_check(LggTheory *theory, gsize first, ConflictHandler handler, gpointer data,
                        GError **error);

#endif
