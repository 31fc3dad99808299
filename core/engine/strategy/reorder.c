#include "reorder.h"

#include "core/engine/closest/closest.h"
#include "core/engine/enumerate/enumerate.h"
#include "core/engine/rows/pattern.h"

enum {
    MOST_REORDERED = 500 /* symbols of inputs whose walk waits for the closest search */
};

typedef struct {
    Stream stream;
    Problem problem;
    Stream *walk;
    gboolean started;
    LggTerm first;    /* the member that was moved, or LGG_NO_TERM */
    Solution delayed; /* the walk's own first, if it is still to be listed */
} Reordered;

/* Replaces the walk's first solution by a member below the closest answer, and delays it. */
static void start_with_closest(Reordered *reordered, Solution *solution)
{
    const Problem *problem = &reordered->problem;
    g_auto(Solution) closest = {0};
    solution->transient = FALSE; /* the matcher will remember later terms */
    closest_for_set(problem, &closest);
    LggTerm member = enumerate_member_below(problem, closest.term);
    if (!member || member == solution->term || !pattern_solve(problem, member, &closest))
        return;
    solution_copy(&reordered->delayed, solution);
    solution_copy(solution, &closest);
    reordered->first = solution->term;
}

static gboolean reordered_next(Stream *stream, Solution *solution)
{
    Reordered *reordered = (Reordered *)stream;
    Stream *walk = reordered->walk;
    if (reordered->delayed.term) {
        solution_copy(solution, &reordered->delayed);
        reordered->delayed.term = LGG_NO_TERM;
        return TRUE;
    }
    gboolean found = walk->next(walk, solution);
    if (found && solution->term == reordered->first)
        found = walk->next(walk, solution);
    claims_copy(&stream->claims, &walk->claims);
    if (found && !reordered->started && g_strcmp0(walk->claims.count, "1") != 0)
        start_with_closest(reordered, solution);
    reordered->started = TRUE;
    return found;
}

static void reordered_clear(Stream *stream)
{
    stream_close(((Reordered *)stream)->walk);
    solution_clear(&((Reordered *)stream)->delayed);
}

/* For large inputs the closest search would take longer than the walk, and is left out. */
Stream *reorder_stream(const Problem *problem, Stream *walk)
{
    guint64 size = 0;
    for (guint i = 0; i < problem->width; i++)
        size += term_size(problem->store, problem->inputs[i]);
    if (size > MOST_REORDERED || problem->any_order)
        return walk;
    Reordered *reordered = g_new(Reordered, 1);
    *reordered = (Reordered){.stream = {.next = reordered_next, .clear = reordered_clear},
                             .problem = *problem,
                             .walk = walk};
    return &reordered->stream;
}
