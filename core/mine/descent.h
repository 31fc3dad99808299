/* The search for the pattern that saves most, below one beginning of a pattern.
 *
 * It is the branch and bound of Bowers et al., "Top-Down Synthesis for Library Learning": a sketch
 * grows depth first, keeps its matches, and is given up once they cannot beat the best saving so
 * far. That bound is weak in a long list, where any match might run to the end. So a descent may
 * be told to assume that a match gains only a few symbols more; a long pattern is still reached,
 * as long as each of its beginnings promises enough. */
#ifndef LGG_MINE_DESCENT_H
#define LGG_MINE_DESCENT_H

#include "uses.h"

/* Chance makes many patterns that save next to nothing, or that only pair two symbols of the
 * items, such as `X -> 0`. They tell a reader nothing, unless they save a fair share of the corpus.
 */
#define SLIGHT_SAVING 2

static inline gboolean is_fair_share(gint64 saving, gint64 corpus_size)
{
    return saving * 20 >= corpus_size;
}

/* A pattern, and by how much it shrinks the corpus once its own size is paid. */
typedef struct {
    Steps steps; /* empty if there is none, and then `saving` is what to beat */
    gint64 saving;
    gint64 n_uses;
} Candidate;

static inline void candidate_clear(Candidate *candidate)
{
    vector_clear(&candidate->steps);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Candidate, candidate_clear)

/* The most that a match is assumed to gain. */
typedef struct {
    gint32 within; /* from the subterms that it has begun */
    gint32 beyond; /* from further operands of a list at the root */
} Lookahead;

typedef struct {
    /* Given: */
    const Matches *base; /* it has the matches of the first two steps */
    Step root;
    Branch second;
    MatchLimits limits;
    Lookahead lookahead;
    gint64 allowance; /* of work */

    /* Found: */
    Candidate best; /* its saving is given too */
    gint64 work;
    gboolean ran_out;
} Task;

typedef struct {
    guint32 n_links;          /* before this level's */
    guint32 first, next, end; /* its branches */
} Level;

/* The memory for descents, one after another. It borrows the corpus. */
typedef struct {
    Matches matches;
    Sketch sketch;
    Uses uses;
    VECTOR(Level) levels;
} Descent;

void descent_init(Descent *descent, const Corpus *corpus);
void descent_clear(Descent *descent);

/* Its result depends on the task alone, unless the budget stops it. */
void descent_run(Descent *descent, Task *task, Budget *budget);

/* The most that a pattern of at least `size` can save with the branch's matches. It also sets
 * `bound_if_ended`, the same for a list at the root that ends after the branch's step. */
gint64 branch_bound(const Matches *matches, Branch *branch, gint64 size, Lookahead lookahead);

#endif
