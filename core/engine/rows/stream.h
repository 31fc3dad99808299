/* What every method gives: solutions, one at a time, and claims about their whole set. */
#ifndef LGG_STREAM_H
#define LGG_STREAM_H

#include "problem.h"

/* Zeroed, it is empty. */
struct Solution {
    LggTerm term;
    Handles variables;
    Handles rows;       /* one for each variable */
    guint64 distance;   /* from the inputs; only the closest search sets it */
    gboolean transient; /* its stream remembers no term that it made for it */
};

void solution_copy(Solution *to, const Solution *from);
void solution_clear(Solution *solution);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Solution, solution_clear)

/* What is known of a stream's whole set. It may grow, or be taken back, as the stream runs. */
typedef struct {
    LggExtent extent; /* FINITE also promises that the stream ends after exactly the set */
    char *count;      /* decimal, or NULL */
    gboolean complete, minimal;
    gboolean optimal; /* of the one closest or best solution */
    gboolean pruned;  /* members over the size bound were or may have been passed over */
} Claims;

void claims_set_count(Claims *claims, guint64 count);
/* Takes back all that is claimed of the set. */
void claims_withdraw(Claims *claims);

/* Solutions, one at a time and none equivalent to another. They may exceed the size bound. A stream
 * is the first member of a larger struct, and copies its Problem, but not the inputs. */
typedef struct Stream Stream;
struct Stream {
    /* FALSE at the end or when the budget has run out, after which it is not called again. */
    gboolean (*next)(Stream *stream, Solution *solution);
    /* If set, learns what it cheaply can of a set that was not listed to its end. The stream is
     * not used afterwards. */
    void (*settle)(Stream *stream);
    void (*clear)(Stream *stream);
    Claims claims;
};

void stream_close(Stream *stream);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Stream, stream_close)

#endif
