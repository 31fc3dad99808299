/* Runs a search's stream within the bounds, and says why it ended. */
#include "check.h"
#include "closest/closest.h"
#include "core/variadic/stream.h"
#include "state.h"
#include "strategy/strategy.h"

enum {
    COUNTING_STEPS = 400000, /* for a set that was not listed to its end: a few milliseconds */
    MOST_ARRANGED =
        500, /* symbols; in a larger solution, the order of operands is of no use to a reader */
};

/* The inputs have inner binders, so a solution may capture a bound variable, and need repair.
 * Without that, `search->binders` may still be there, to open and restore an outer prefix. */
static gboolean may_capture(const LggSearch *search)
{
    return search->problem.binders != NULL;
}

static gboolean wants_one(const LggSearch *search)
{
    return search->closest || search->best;
}

static Stream *open_stream(const LggSearch *search, const Problem *problem, Tracer tracer,
                           GError **error)
{
    if (search->algorithm)
        return plugin_stream(problem, search->algorithm, tracer, error);
    Goal goal = search->closest ? GOAL_CLOSEST : search->best ? GOAL_BEST : GOAL_SET;
    return search->is_variadic ? variadic_stream(problem, goal, error)
                               : strategy_open(problem, goal);
}

/* Stopping */

/* Counts the rest of a stream, after `count` solutions, if that is quick. The stream is the
 * search's own, or a second one for the same set. Only the count and the extent are taken from
 * it: whether the listing is complete and minimal stays as it was. */
static void count_on(LggSearch *search, Stream *stream, guint64 count)
{
    Claims *claims = &search->stream->claims;
    gboolean complete = claims->complete;
    gboolean minimal = claims->minimal;
    g_auto(Solution) solution = {0};
    gint64 outer = budget_ration(&search->budget, COUNTING_STEPS);
    while (!stream->claims.count && stream->claims.extent != LGG_EXTENT_INFINITE &&
           budget_spend(&search->budget, 16) && stream->next(stream, &solution))
        count++;
    gboolean ended = !search->budget.stop && !stream->claims.pruned;
    budget_end_ration(&search->budget, outer);

    claims->complete = complete;
    claims->minimal = minimal;
    if (stream->claims.extent != LGG_EXTENT_UNKNOWN)
        claims->extent = stream->claims.extent;
    if (stream != search->stream)
        claims->count = g_steal_pointer(&stream->claims.count);
    if (ended && !claims->count && claims->extent == LGG_EXTENT_FINITE)
        claims_set_count(claims, count);
    /* The stream had no more than was listed, so the bound cut nothing off. A set that is known to
     * be finite has a count by now, from which finish() sees the same. */
    if (ended && claims->extent == LGG_EXTENT_UNKNOWN && count == search->listed)
        search->stop = LGG_STOP_DONE;
}

/* Learns what it can of a set that a bound has cut short. A stream that can count itself is used up
 * by that, and one that is traced would show the steps of counting. Others are run on. */
static void learn_count(LggSearch *search)
{
    Stream *stream = search->stream;
    if (stream->count_rest)
        stream->count_rest(stream);
    if (stream->claims.count || stream->claims.extent == LGG_EXTENT_INFINITE ||
        search->tracer.write)
        return;
    if (search->problem.max_size == G_MAXUINT32) {
        if (!stream->count_rest)
            count_on(search, stream, search->produced);
        return;
    }
    /* A stream with a size bound may pass over members, so a second one without it is counted. */
    Problem unbounded = search->problem;
    unbounded.max_size = G_MAXUINT32;
    unbounded.any_order = TRUE; /* which spares the search for the closest member */
    g_autoptr(Stream) again = open_stream(search, &unbounded, (Tracer){0}, NULL);
    if (again)
        count_on(search, again, 0);
}

/* Ends the listing, and works out how many members there are. The reason that is reported is
 * `reason`, except that
 *   - a stream that ended, but passed over large members, stopped at the size bound, and
 *   - a bound that turns out to have left no member out counts as done. */
static LggTerm finish(LggSearch *search, LggStop reason)
{
    Claims *claims = &search->stream->claims;
    search->stop = reason;
    search->solution.variables.length = 0;
    if (reason == LGG_STOP_DONE && (claims->pruned || search->listed < search->produced))
        search->stop = LGG_STOP_MAX_SIZE;
    if (reason == LGG_STOP_LIMIT || (reason == LGG_STOP_DONE && claims->pruned))
        learn_count(search);
    else if (reason == LGG_STOP_DONE && claims->extent == LGG_EXTENT_FINITE && !claims->count)
        claims_set_count(claims, search->produced);
    /* A bound that left no member out is not reported. */
    if (claims->count && search->stop != LGG_STOP_DONE &&
        g_ascii_strtoull(claims->count, NULL, 10) == search->listed)
        search->stop = LGG_STOP_DONE;
    return LGG_NO_TERM;
}

/* Solutions */

/* An erased variable may stand for anything; one of its other values is sure to fit its sort. */
static void fill_open_entries(const Problem *problem, Solution *solution)
{
    for (gsize at = 0; at < solution->rows.length; at++) {
        LggTerm *entry = &solution->rows.items[at];
        if (*entry != LGG_ANY)
            continue;
        gsize variable = at / problem->width;
        for (guint i = 0; *entry == LGG_ANY && i < problem->width; i++)
            *entry = solution->rows.items[variable * problem->width + i];
        if (*entry == LGG_ANY)
            *entry = solution->variables.items[variable];
    }
}

/* The stream's next solution within the size bound. First the terms of the last one are forgotten,
 * if the caller allows that (`recycling`), the stream no longer needs them (`transient`), and no
 * solution is held back for repair. */
static gboolean fetch(LggSearch *search)
{
    LggStore *store = search->problem.store;
    Solution *solution = &search->solution;
    do {
        if (solution->transient && search->recycling && !may_capture(search))
            store_rewind(store, search->mark);
        if (g_atomic_int_get(&search->budget.cancelled))
            budget_poll(&search->budget);
        search->mark = store_n_terms(store);
        solution->transient = FALSE;
        if (!search->stream->next(search->stream, solution))
            return FALSE;
        search->produced++;
    } while (term_size(store, solution->term) > search->problem.max_size);
    return TRUE;
}

/* The closest answer has its operands in the order in which the inputs were written, and so has the
 * first of a set. That is left out for --best and for plugins, which do not begin with the closest
 * answer, and for variadic symbols, whose inputs were restated. */
static gboolean is_arranged(const LggSearch *search)
{
    if (search->listed > 0 || search->best || search->algorithm || search->is_variadic)
        return FALSE;
    return search->closest ||
           term_size(search->problem.store, search->solution.term) <= MOST_ARRANGED;
}

/* The stream's next solution within the bounds, with no regard to binders. */
static LggTerm advance(LggSearch *search, GError **error)
{
    if (search->stop)
        return LGG_NO_TERM;
    if (search->limit && search->listed == search->limit && !wants_one(search))
        return finish(search, search->budget.stop ? search->budget.stop : LGG_STOP_LIMIT);
    if (!fetch(search))
        return finish(search, search->budget.stop ? search->budget.stop : LGG_STOP_DONE);

    fill_open_entries(&search->problem, &search->solution);
    if (is_arranged(search))
        closest_arrange(&search->problem, &search->solution);
    /* Each numeral has counted as one symbol so far. */
    numerals_restore_solution(&search->numerals, &search->solution);
    if (search->verify && !check_solution(search->theory, search->inputs.items,
                                          search->problem.width, &search->solution, error)) {
        search->stream->claims.complete = search->stream->claims.minimal = FALSE;
        search->stop = LGG_STOP_CANCELLED; /* which is also how an error ends a search */
        return LGG_NO_TERM;
    }
    search->listed++;
    return search->solution.term;
}

/* The SolutionSource from which binders_next() draws. That passes on the solutions that capture
 * nothing. It repairs the others into more general ones, which it holds back until this returns
 * FALSE.
 *
 * Then the stream's claims are taken back if a solution was repaired, or if the stream was cut
 * short, since a later one might have been. The set is still finite if it was: each member gives at
 * most one repaired solution. */
static gboolean advance_for_binders(gpointer data, Generalization *next, GError **error)
{
    LggSearch *search = data;
    const Solution *solution = &search->solution;
    if (advance(search, error)) {
        generalization_set(next, solution->term, &solution->variables, &solution->rows);
        return TRUE;
    }
    Claims *claims = &search->stream->claims;
    if (may_capture(search) &&
        (binders_repaired_any(search->binders) || search->stop != LGG_STOP_DONE)) {
        gboolean finite = claims->extent == LGG_EXTENT_FINITE;
        claims_withdraw(claims);
        if (finite)
            claims->extent = LGG_EXTENT_FINITE;
    }
    return FALSE;
}

/* Nests are restored last, because verifying or repairing the real lists would flatten them. For
 * values, lgg_search_value() does so on demand. */
static LggTerm next_solution(LggSearch *search, GError **error)
{
    if (!search->stream && !search->stop && search_prepare(search, error))
        search->stream = open_stream(search, &search->problem, search->tracer, error);
    if (!search->stream) {
        search->stop = LGG_STOP_CANCELLED;
        return LGG_NO_TERM;
    }
    if (!search->binders)
        return nests_restore(&search->nests, advance(search, error));
    search->revised = binders_next(search->binders, advance_for_binders, search, error);
    return search->revised ? nests_restore(&search->nests, search->revised->term) : LGG_NO_TERM;
}

LggTerm lgg_search_next(LggSearch *search, GError **error)
{
    search->theory->budget = &search->budget; /* normalizing by equations can take long */
    LggTerm solution = next_solution(search, error);
    search->theory->budget = NULL;
    return solution;
}
