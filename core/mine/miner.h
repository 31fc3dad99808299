/* Chooses the patterns of a library.
 *
 * Greedily, it adds the pattern that saves most until there are enough. But later patterns take
 * the uses of earlier ones, and the first pattern that fits is not always the one that leaves the
 * best pieces. So it then tries exchanges, for a bounded effort: it takes a pattern out, mines the
 * terms again, and keeps the result if that is smaller. */
#ifndef LGG_MINE_MINER_H
#define LGG_MINE_MINER_H

#include "edition.h"

typedef struct {
    guint max_patterns, max_arity, n_threads;
    guint64 *n_found; /* if set, it is kept up to date, for a progress line */
} MinerOptions;

/* Adds patterns to an edition of the corpus's items. If the budget stops it, the edition is the
 * best so far. */
void mine_patterns(Corpus *corpus, Budget *budget, const MinerOptions *options, Edition *edition);

#endif
