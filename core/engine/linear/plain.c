/* The plain members: each erased argument is filled with its own subterm. They are the whole set
 * for a linear problem, and wherever no absorber meets another term. */
#include "core/engine/rows/row.h"
#include "core/engine/streams.h"
#include "lockstep.h"
#include "survey.h"

typedef struct {
    Stream stream;
    Problem problem;
    Lockstep lockstep;
    gboolean started, exhausted;
    gboolean more; /* there may be members that are not plain */
    Stream *rest;  /* of those */
} Plain;

/* An absorber that all inputs share can become a product of variables, if each input has one that
 * is the absorber there. */
static gboolean is_entangled(const Problem *problem, const Solution *solution)
{
    if (!(term_marks(problem->store, solution->term) & problem->theory->erasing_marks))
        return FALSE;
    for (guint input = 0; input < problem->width; input++) {
        gsize at = input;
        while (at < solution->rows.length &&
               !problem_is_absorber(problem, solution->rows.items[at]))
            at += problem->width;
        if (at >= solution->rows.length)
            return FALSE;
    }
    return TRUE;
}

/* Counts the set or finds its extent, and sees whether any plain member is small enough. */
static void take_survey(Plain *plain)
{
    Stream *stream = &plain->stream;
    Survey survey = {0};
    if (!survey_take(&plain->problem, &survey))
        return;
    if (stream->claims.complete && plain->problem.linear)
        stream->claims.count = g_steal_pointer(&survey.count);
    else if (stream->claims.complete && stream->claims.extent == LGG_EXTENT_UNKNOWN)
        stream->claims.extent = survey.nonlinear;
    if (survey.min_size > plain->problem.max_size)
        plain->exhausted = stream->claims.pruned = TRUE;
    g_free(survey.count);
}

/* The first member shows what kind of set this is. */
static void assess(Plain *plain, const Solution *first)
{
    const Problem *problem = &plain->problem;
    Claims *claims = &plain->stream.claims;
    gboolean erased = plain->lockstep.erased;
    plain->started = TRUE;
    plain->more = !problem->linear && (erased || is_entangled(problem, first));
    gboolean ambiguous = erased || plain->more ? problem_absorbers_may_clash(problem)
                                               : rows_hold_absorber_clash(problem, &first->rows);
    claims->complete = claims->minimal = !ambiguous;
    gboolean alone = !erased && !plain->more;
    if (!ambiguous && alone)
        claims_set_count(claims, 1);
    else if (!ambiguous && !plain->more)
        claims->extent = LGG_EXTENT_FINITE;

    /* With more inputs, variables with open entries merge in more ways than a walk can see. */
    if (plain->more && problem->width > 2)
        plain->rest = rigid_stream(problem, RIGID_DERIVED);
    else if (!alone)
        take_survey(plain);
}

static gboolean next_of_rest(Plain *plain, Solution *solution)
{
    Claims *claims = &plain->stream.claims;
    gboolean found = plain->rest->next(plain->rest, solution);
    const Claims *theirs = &plain->rest->claims;
    claims->pruned |= theirs->pruned;
    claims->complete &= theirs->complete;
    claims->minimal &= theirs->minimal;
    if (claims->extent == LGG_EXTENT_UNKNOWN || !claims->complete)
        claims->extent = theirs->extent;
    return found;
}

static gboolean plain_next(Stream *stream, Solution *solution)
{
    Plain *plain = (Plain *)stream;
    if (!plain->exhausted && !plain->rest) {
        if (!lockstep_run(&plain->lockstep, solution))
            return FALSE;
        plain->exhausted = !lockstep_advance(&plain->lockstep);
        if (!plain->started)
            assess(plain, solution);
        /* Forgetting the last solution would be wasted work. */
        solution->transient = !plain->exhausted;
        if (!plain->rest)
            return TRUE;
    }
    if (plain->more && !plain->rest)
        plain->rest = rigid_stream(&plain->problem, RIGID_NOT_PLAIN);
    return plain->rest && next_of_rest(plain, solution);
}

static void plain_clear(Stream *stream)
{
    Plain *plain = (Plain *)stream;
    lockstep_clear(&plain->lockstep);
    stream_close(plain->rest);
}

Stream *plain_stream(const Problem *problem)
{
    Plain *plain = g_new(Plain, 1);
    *plain = (Plain){.stream = {.next = plain_next, .clear = plain_clear},
                     .problem = *problem,
                     .lockstep.problem = &plain->problem};
    return &plain->stream;
}
