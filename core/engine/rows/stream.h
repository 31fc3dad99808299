/* What every method gives: solutions, one at a time, and claims about their whole set. */
#ifndef LGG_STREAM_H
#define LGG_STREAM_H

#include "problem.h"

/* A generalization, and what its variables stand for. Zeroed, it is empty. */
typedef struct {
    LggTerm term;
    Handles variables;
    Handles rows;       /* one for each variable */
    guint64 distance;   /* from the inputs; set only where the closest was asked for */
    gboolean transient; /* its stream remembers no term that it made for it */
} Solution;

void solution_copy(Solution *to, const Solution *from);
void solution_clear(Solution *solution);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Solution, solution_clear)

/* What is known of a stream's whole set. It may grow, or be taken back, as the stream runs. */
typedef struct {
    LggExtent extent;  /* FINITE also promises that the stream ends after exactly the set */
    const char *count; /* decimal, or NULL; from g_malloc() unless claims_set_count() set it */
    gboolean complete, minimal;
    gboolean optimal; /* of the one closest or best solution */
    gboolean pruned;  /* members over the size bound were or may have been passed over */
} Claims;

/* Also says that the set is finite. */
void claims_set_count(Claims *claims, guint64 count);
void claims_forget_count(Claims *claims);
/* Takes back all that is claimed of the set. */
void claims_withdraw(Claims *claims);
/* Claims what another stream does, which lists the same set. */
void claims_copy(Claims *to, const Claims *from);

/* Solutions, none equivalent to another. They may exceed the size bound. A stream is the first
 * member of a larger struct, and copies its Problem, but not the inputs. */
typedef struct Stream Stream;
struct Stream {
    /* FALSE at the end or when the budget has run out. After that it is not called again, unless
     * its method says that it can go on. */
    gboolean (*next)(Stream *stream, Solution *solution);
    /* If set, counts a set that was not listed to its end, if that is quick. The stream is not used
     * afterwards. */
    void (*count_rest)(Stream *stream);
    void (*clear)(Stream *stream);
    Claims claims;
};

/* Opens a stream for a problem. */
typedef Stream *(*Method)(const Problem *problem);

/* A stream of the one solution that `find` gives, unless that returns FALSE. */
Stream *stream_of_one(const Problem *problem,
                      gboolean (*find)(const Problem *problem, Solution *solution, Claims *claims));

/* Accepts NULL. */
void stream_close(Stream *stream);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Stream, stream_close)

#endif
