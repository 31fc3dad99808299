#include "linear.h"

#include "core/engine/rows/row.h"
#include "count.h"
#include "lockstep.h"

typedef struct {
    Stream stream;
    Problem problem;
    Lockstep lockstep;
    gboolean started;
    gboolean exhausted; /* the plain members are */
    gboolean has_rest;  /* there may be others */
    RestMethod open_rest;
    Stream *rest;
} Linear;

/* An absorber that all inputs share can become a product of variables, if each input has a variable
 * that is the absorber there: g(e,e,a) and g(e,b,e) have g(f(X,Y),X,Y) beside g(e,X,Y). */
static gboolean may_split_absorber(const Problem *problem, const Solution *solution)
{
    if (!problem->absorbs_everywhere || !effects_may_hold_absorber(problem->theory, solution->term))
        return FALSE;
    for (guint input = 0; input < problem->width; input++) {
        gsize at = input;
        while (at < solution->rows.length &&
               !effects_is_absorber(problem->theory, solution->rows.items[at]))
            at += problem->width;
        if (at >= solution->rows.length)
            return FALSE;
    }
    return TRUE;
}

/* Counts the set or finds whether it is finite, and sees if any plain member is small enough. If
 * none is within the size bound, it sets `exhausted` and `pruned`, which ends the walk. */
static void count(Linear *linear)
{
    Claims *claims = &linear->stream.claims;
    PlainCount plain = {0};
    if (!count_plain_members(&linear->problem, &plain))
        return;
    if (claims->complete && linear->problem.linear)
        claims->count = g_steal_pointer(&plain.count);
    else if (claims->complete && claims->extent == LGG_EXTENT_UNKNOWN)
        claims->extent = plain.whole_extent;
    if (plain.min_size > linear->problem.max_size)
        linear->exhausted = claims->pruned = TRUE;
    g_free(plain.count);
}

/* The first member shows what kind of set this is. If its walk passed no absorber down
 * (`erased`), it had no choice, so it is the only plain member. Sets the claims, and `has_rest`
 * if a variable may stand in an erased part. Where rivals meet in a row, no generalization need
 * be least general, so nothing is claimed. */
static void assess(Linear *linear, const Solution *first)
{
    const Problem *problem = &linear->problem;
    Claims *claims = &linear->stream.claims;
    gboolean erased = linear->lockstep.erased;
    linear->started = TRUE;
    linear->has_rest = !problem->linear && (erased || may_split_absorber(problem, first));
    if (!erased && !linear->has_rest) {
        claims->complete = claims->minimal = !rows_hold_rivals(problem, &first->rows);
        if (claims->complete)
            claims_set_count(claims, 1);
        return;
    }
    claims->complete = claims->minimal = !problem->absorbers_may_clash;
    if (claims->complete && !linear->has_rest)
        claims->extent = LGG_EXTENT_FINITE;
    /* With more inputs, a variable may have an open entry, and so agree with several others. The
     * walk merges only equal rows, so a plain member need not be least general. */
    if (linear->has_rest && problem->width > 2)
        linear->rest = linear->open_rest(problem, FALSE);
    else
        count(linear);
}

/* The next solution of the other method, whose doubts about the set count too. */
static gboolean next_of_rest(Linear *linear, Solution *solution)
{
    Claims *claims = &linear->stream.claims;
    gboolean found = linear->rest->next(linear->rest, solution);
    const Claims *theirs = &linear->rest->claims;
    claims->pruned |= theirs->pruned;
    claims->complete &= theirs->complete;
    claims->minimal &= theirs->minimal;
    if (claims->extent == LGG_EXTENT_UNKNOWN || !claims->complete)
        claims->extent = theirs->extent;
    return found;
}

static gboolean linear_next(Stream *stream, Solution *solution)
{
    Linear *linear = (Linear *)stream;
    if (!linear->exhausted && !linear->rest) {
        if (!lockstep_run(&linear->lockstep, solution))
            return FALSE;
        linear->exhausted = !lockstep_advance(&linear->lockstep);
        if (!linear->started)
            assess(linear, solution);
        /* Forgetting the last solution would be wasted work. */
        solution->transient = !linear->exhausted;
        if (!linear->rest)
            return TRUE;
    }
    if (linear->has_rest && !linear->rest)
        linear->rest = linear->open_rest(&linear->problem, TRUE);
    return linear->rest && next_of_rest(linear, solution);
}

static void linear_clear(Stream *stream)
{
    Linear *linear = (Linear *)stream;
    lockstep_clear(&linear->lockstep);
    stream_close(linear->rest);
}

Stream *linear_stream(const Problem *problem, RestMethod open_rest)
{
    Linear *linear = g_new(Linear, 1);
    *linear = (Linear){.stream = {.next = linear_next, .clear = linear_clear},
                       .problem = *problem,
                       .lockstep.problem = &linear->problem,
                       .open_rest = open_rest};
    return &linear->stream;
}
