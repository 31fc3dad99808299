/* The streams that are still to come give a sound answer and claim nothing. */
#include "lockstep.h"
#include "streams.h"

typedef struct {
    Stream stream;
    Problem problem;
    gboolean done;
} Interim;

static gboolean interim_next(Stream *stream, Solution *solution)
{
    Interim *interim = (Interim *)stream;
    g_auto(Lockstep) lockstep = {.problem = &interim->problem};
    if (interim->done || !lockstep_run(&lockstep, solution))
        return FALSE;
    return interim->done = TRUE;
}

static void interim_clear(Stream *stream)
{
    (void)stream;
}

Stream *rigid_stream(const Problem *problem, gboolean skip_plain)
{
    Interim *interim = g_new0(Interim, 1);
    *interim = (Interim){{.next = interim_next, .clear = interim_clear}, *problem, skip_plain};
    return &interim->stream;
}

Stream *product_stream(const Problem *problem)
{
    return rigid_stream(problem, FALSE);
}

Stream *collapse_stream(const Problem *problem)
{
    return rigid_stream(problem, FALSE);
}

Stream *best_stream(const Problem *problem)
{
    return rigid_stream(problem, FALSE);
}
