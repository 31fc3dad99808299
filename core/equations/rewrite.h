/* The `reduce` and `split` that follow from a law's equations.
 *
 * With the rule fst(pair(X,Y)) -> X, reducing matches the left side and gives the right. Splitting
 * matches the right side and gives the left side's arguments, in which Y stays an open part. Both
 * match by the shapes alone. On a flat symbol a rule also applies to a part of a list. */
#ifndef LGG_REWRITE_H
#define LGG_REWRITE_H

#include "core/theory/law.h"

typedef struct Rewriter Rewriter;

Rewriter *rewriter_new(LggTheory *theory);
void rewriter_free(Rewriter *rewriter);

/* Makes the law's `rules` from its `sides`, for the shapes that there are now. */
void law_make_rules(KeptLaw *law);
/* Lets a law that has its rules reduce and split by them. The theory must learn it afterwards. */
void law_use_rules(KeptLaw *law);
/* Lets a plugin's law that has its rules leave the terms without a sort to them. */
void law_guard_by_rules(KeptLaw *law);

/* What one step by one of the law's rules makes of `term` at its root, or LGG_NO_TERM. */
LggTerm law_rewrite(const KeptLaw *law, LggTerm term);

/* Some law reduces a subterm of `term`, which is arranged by the shapes. */
gboolean term_is_reducible(LggTheory *theory, LggTerm term);

#endif
