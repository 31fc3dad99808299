/* Finds the pattern that saves most in a corpus, with bounded work and several threads.
 *
 * The first two steps of a pattern make a task for a descent. Tasks run in waves of a fixed size,
 * and each knows only the results of earlier waves, so the number of threads changes nothing. The
 * search is made several times, looking ever further ahead, until its work is used up. */
#ifndef LGG_MINE_FINDER_H
#define LGG_MINE_FINDER_H

#include "descent.h"

typedef struct Finder Finder;

typedef struct {
    guint max_arity;
    gint32 surcharge; /* see MatchLimits */
    gboolean is_trim; /* likewise */
} Aim;

/* It borrows the corpus and the budget, which only the calling thread touches. */
Finder *finder_new(const Corpus *corpus, Budget *budget, guint n_threads);
void finder_free(Finder *finder);

/* Replaces `best` by a pattern that saves more in the corpus as last surveyed, if it finds one. */
void finder_search(Finder *finder, Aim aim, Candidate *best);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Finder, finder_free)

#endif
