/* A search: checks a problem, runs its stream within the bounds, and says what is known. */
#include "search.h"

#include "check.h"
#include "closest/closest.h"
#include "core/theory/registry.h"
#include "core/variadic/ranking.h"
#include "core/variadic/stream.h"
#include "plugin.h"
#include "rows/facts.h"
#include "rows/grammar.h"
#include "rows/nests.h"
#include "rows/numerals.h"
#include "strategy/strategy.h"

enum {
    COUNTING_STEPS = 400000, /* for a set that was not listed to its end: a few milliseconds */
    MOST_ARRANGED = 500,     /* symbols of a set's first member; nobody reads the order of more */
};

struct LggSearch {
    LggTheory *theory;
    LggTheory *view; /* of the theory without idle laws, or NULL */
    Nests nests;
    Numerals numerals;
    Problem problem; /* with that view, and perhaps with constants for numerals */
    Placeholders placeholders;
    Budget budget;
    char *algorithm_name;
    const LggAlgorithm *algorithm; /* NULL for the exact one */
    Tracer tracer;
    LggNumbers numbers;
    gboolean closest, best, verify, lowercase, recycling;
    guint64 limit;
    double timeout;
    BinderOptions binder_options;

    gboolean is_variadic;          /* the problem is solved in its ranked form */
    Binders *binders;              /* NULL unless the store has binders */
    const Generalization *revised; /* what the binders made of the solution, or NULL */
    Stream *stream;
    Solution solution;
    guint32 mark;             /* the store's size before the solution was built */
    guint64 produced, listed; /* the difference is over the size bound */
    LggStop stop;
    LggTerm inputs[]; /* normalized, and then as they were given */
};

LggSearch *lgg_search_new(LggTheory *theory, const LggTerm *terms, guint n_terms)
{
    LggSearch *search = g_malloc(sizeof *search + 2 * (gsize)n_terms * sizeof *terms);
    *search = (LggSearch){.theory = theory, .budget.store = theory->store};
    for (guint i = 0; i < n_terms; i++)
        search->inputs[i] = search->inputs[n_terms + i] = terms[i];
    search->problem = (Problem){.theory = theory,
                                .store = theory->store,
                                .budget = &search->budget,
                                .placeholders = &search->placeholders,
                                .inputs = search->inputs,
                                .written = search->inputs + n_terms,
                                .width = n_terms,
                                .effort = 1,
                                .max_size = G_MAXUINT32};
    return search;
}

void lgg_search_free(LggSearch *search)
{
    if (!search)
        return;
    stream_close(search->stream);
    placeholders_clear(&search->placeholders);
    solution_clear(&search->solution);
    binders_free(search->binders);
    nests_clear(&search->nests);
    numerals_clear(&search->numerals);
    effects_free_view(search->view);
    g_free(search->algorithm_name);
    g_free(search);
}

/* Options */

void lgg_search_set_algorithm(LggSearch *search, const char *name)
{
    g_free(search->algorithm_name);
    search->algorithm_name = g_strcmp0(name, "exact") ? g_strdup(name) : NULL;
}

void lgg_search_set_linear(LggSearch *search, gboolean linear)
{
    search->problem.linear = linear != FALSE;
}

void lgg_search_set_best(LggSearch *search, gboolean best)
{
    search->best = best;
}

void lgg_search_set_closest(LggSearch *search, gboolean closest)
{
    search->closest = closest;
}

void lgg_search_set_effort(LggSearch *search, guint effort)
{
    search->problem.effort = effort;
}

void lgg_search_set_numbers(LggSearch *search, LggNumbers numbers)
{
    search->numbers = numbers;
}

void lgg_search_set_verify(LggSearch *search, gboolean verify)
{
    search->verify = verify;
}

void lgg_search_set_limit(LggSearch *search, guint64 solutions)
{
    search->limit = solutions;
}

void lgg_search_set_max_size(LggSearch *search, guint32 size)
{
    search->problem.max_size = size ? size : G_MAXUINT32;
}

void lgg_search_set_timeout(LggSearch *search, double seconds)
{
    search->timeout = seconds;
}

void lgg_search_set_max_memory(LggSearch *search, guint64 bytes)
{
    search->budget.max_bytes = bytes;
}

void lgg_search_set_open_prefixes(LggSearch *search, gboolean open)
{
    search->binder_options.open_prefixes = open;
}

void lgg_search_set_max_expanded(LggSearch *search, guint64 size)
{
    search->binder_options.max_expanded = size;
}

void lgg_search_cancel(LggSearch *search)
{
    g_atomic_int_set(&search->budget.cancelled, TRUE);
}

Budget *search_budget(LggSearch *search)
{
    return &search->budget;
}

gboolean search_wants_closest(const LggSearch *search)
{
    return search->closest;
}

gboolean search_wants_best(const LggSearch *search)
{
    return search->best;
}

void search_set_lowercase(LggSearch *search, gboolean lowercase)
{
    search->lowercase = lowercase;
}

void search_set_recycling(LggSearch *search, gboolean recycling)
{
    search->recycling = recycling;
}

void search_set_trace(LggSearch *search, void (*write)(const char *line, gpointer data),
                      gpointer data)
{
    search->tracer = (Tracer){write, data};
}

/* Starting */

static gboolean check_options(const LggSearch *search, GError **error)
{
    if (search->closest && search->best) {
        g_set_error(error, LGG_ERROR, LGG_ERROR_USAGE,
                    "closest and best are different measures: ask for one of them");
        return FALSE;
    }
    if (search->algorithm_name && (search->closest || search->best)) {
        g_set_error(error, LGG_ERROR, LGG_ERROR_USAGE, "only the algorithm exact finds the %s",
                    search->closest ? "closest" : "best");
        return FALSE;
    }
    return TRUE;
}

static gboolean wants_one(const LggSearch *search)
{
    return search->closest || search->best;
}

static gboolean prepare_binders(LggSearch *search, GError **error)
{
    Problem *problem = &search->problem;
    if (!store_has_binders(problem->store))
        return TRUE;
    search->binder_options.linear = problem->linear;
    search->binders = binders_new(problem->theory, search->inputs, problem->width,
                                  &search->binder_options, &search->budget, error);
    if (!search->binders)
        return FALSE;
    memcpy(search->inputs + problem->width, search->inputs, problem->width * sizeof(LggTerm));
    if (binders_may_capture(search->binders))
        problem->binders = search->binders;
    return TRUE;
}

/* A trace or a grammar shows generalizations before they can be checked for capture. */
static gboolean check_no_capture(const LggSearch *search, const char *option, GError **error)
{
    if (search->problem.binders)
        g_set_error(
            error, LGG_ERROR, LGG_ERROR_USAGE,
            "%s cannot be shown for terms with inner quantifiers: it could capture their variables",
            option);
    return !search->problem.binders;
}

/* Finding the idle laws takes a pass over the inputs, which the walk in step can do without. */
static void leave_out_idle_laws(LggSearch *search)
{
    Problem *problem = &search->problem;
    LggTheory *theory = search->theory;
    if (lgg_theory_n_laws(theory) == 0 ||
        (!problem->store->sorts && effects_keep_positions(theory) &&
         !effects_may_collapse(theory, 0, NULL)))
        return;
    g_assert(problem->written == problem->inputs + problem->width);
    search->view = effects_view(theory, problem->inputs, 2 * problem->width);
    problem->theory = search->view ? search->view : theory;
}

/* Checks the problem, brings its inputs into the form that methods want, and finds its facts. */
static gboolean prepare(LggSearch *search, GError **error)
{
    Problem *problem = &search->problem;
    if (search->timeout > 0)
        budget_set_timeout(&search->budget, search->timeout);
    /* A linear pattern shares no subterm that holds a variable, and plugins know of no sharing. */
    if (!check_inputs(problem, problem->linear || search->best || search->algorithm_name, error))
        return FALSE;
    theory_meet_terms(search->theory, search->inputs, problem->width);
    for (guint i = 0; i < problem->width; i++)
        search->inputs[i] = search->inputs[problem->width + i] =
            nests_replace(&search->nests, search->theory, search->inputs[i]);
    problem->has_huge_nests = search->nests.store != NULL;
    if (!prepare_binders(search, error) ||
        (search->tracer.write && !check_no_capture(search, "--trace", error)))
        return FALSE;
    if (search->algorithm_name) {
        search->algorithm =
            registry_algorithm(search->theory->registry, search->algorithm_name, error);
        if (!search->algorithm)
            return FALSE;
    }
    for (guint i = 0; i < problem->width; i++)
        search->inputs[i] = lgg_theory_normalize(search->theory, search->inputs[i]);
    if (search->closest)
        problem->whole_numerals = search->numbers != LGG_NUMBERS_SUCCESSORS;
    else if (search->numbers == LGG_NUMBERS_ATOMS)
        numerals_replace(&search->numerals, problem);
    search->is_variadic = ranking_is_needed(search->theory, problem->written, problem->width);
    if (!search->algorithm && !search->is_variadic)
        leave_out_idle_laws(search);
    facts_find(problem);
    store_unused_prefix(problem->store, search->lowercase ? "xyzvw" : "XYZVW",
                        search->placeholders.prefix, sizeof search->placeholders.prefix);
    return check_options(search, error);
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

static void restore_numerals(LggSearch *search, Handles *terms)
{
    for (gsize i = 0; i < terms->length; i++)
        terms->items[i] = numerals_restore(&search->numerals, terms->items[i]);
}

GPtrArray *search_grammar(LggSearch *search, GError **error)
{
    if (!prepare(search, error) || !check_no_capture(search, "--grammar", error))
        return NULL;
    if (search->is_variadic) {
        g_set_error(error, LGG_ERROR, LGG_ERROR_USAGE, "--grammar cannot show runs of arguments");
        return NULL;
    }
    GPtrArray *grammar = grammar_list(&search->problem, error);
    for (guint i = 0; grammar && i < grammar->len; i++) {
        Nonterminal *nonterminal = grammar->pdata[i];
        restore_numerals(search, &nonterminal->row);
        restore_numerals(search, &nonterminal->alternatives);
    }
    return grammar;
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
    /* The stream had no more than was listed, so the bound cut nothing off. */
    if (ended && claims->extent == LGG_EXTENT_UNKNOWN && count == search->listed)
        search->stop = LGG_STOP_DONE;
}

/* Learns what it can of a set that a bound has cut short. */
static void count_rest(LggSearch *search)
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
    unbounded.any_order = TRUE;
    g_autoptr(Stream) again = open_stream(search, &unbounded, (Tracer){0}, NULL);
    if (again)
        count_on(search, again, 0);
}

/* Ends the listing, and works out which reason to report and how many members there are. */
static LggTerm finish(LggSearch *search, LggStop reason)
{
    Claims *claims = &search->stream->claims;
    search->stop = reason;
    search->solution.variables.length = 0;
    if (reason == LGG_STOP_DONE && (claims->pruned || search->listed < search->produced))
        search->stop = LGG_STOP_MAX_SIZE;
    if (reason == LGG_STOP_LIMIT || (reason == LGG_STOP_DONE && claims->pruned))
        count_rest(search);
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

/* The stream's next solution within the size bound. The terms of the last one are recycled
 * first. */
static gboolean fetch(LggSearch *search)
{
    LggStore *store = search->problem.store;
    Solution *solution = &search->solution;
    do {
        if (solution->transient && search->recycling && !search->problem.binders)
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

/* The closest answer has its operands in the written order, and so has the first of a set. */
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
    numerals_restore_solution(&search->numerals, &search->solution);
    if (search->verify && !check_solution(search->theory, search->inputs, search->problem.width,
                                          &search->solution, error)) {
        search->stream->claims.complete = search->stream->claims.minimal = FALSE;
        search->stop = LGG_STOP_CANCELLED;
        return LGG_NO_TERM;
    }
    search->listed++;
    return search->solution.term;
}

/* A SolutionSource. Repairs change the set, so at its end little can be claimed of it. */
static gboolean advance_for_binders(gpointer data, Generalization *next, GError **error)
{
    LggSearch *search = data;
    const Solution *solution = &search->solution;
    if (advance(search, error)) {
        generalization_set(next, solution->term, &solution->variables, &solution->rows);
        return TRUE;
    }
    Claims *claims = &search->stream->claims;
    if (search->problem.binders &&
        (binders_repaired_any(search->binders) || search->stop != LGG_STOP_DONE)) {
        gboolean finite = claims->extent == LGG_EXTENT_FINITE;
        claims_withdraw(claims);
        if (finite)
            claims->extent = LGG_EXTENT_FINITE;
    }
    return FALSE;
}

static LggTerm next_solution(LggSearch *search, GError **error)
{
    if (!search->stream && !search->stop && prepare(search, error))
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

static const Handles *shown_variables(const LggSearch *search)
{
    return search->revised ? &search->revised->variables : &search->solution.variables;
}

guint lgg_search_n_variables(const LggSearch *search)
{
    return (guint)shown_variables(search)->length;
}

LggTerm lgg_search_variable(const LggSearch *search, guint variable)
{
    g_return_val_if_fail(variable < shown_variables(search)->length, LGG_NO_TERM);
    return shown_variables(search)->items[variable];
}

LggTerm lgg_search_value(const LggSearch *search, guint variable, guint input)
{
    g_return_val_if_fail(variable < shown_variables(search)->length, LGG_NO_TERM);
    g_return_val_if_fail(input < search->problem.width, LGG_NO_TERM);
    const Handles *values = search->revised ? &search->revised->values : &search->solution.rows;
    return nests_restore(&search->nests,
                         values->items[(gsize)variable * search->problem.width + input]);
}

guint64 lgg_search_distance(const LggSearch *search)
{
    return search->solution.distance;
}

const LggTerm *search_inputs(const LggSearch *search)
{
    return search->inputs;
}

/* Claims */

static const Claims *claims_of(const LggSearch *search)
{
    static const Claims none = {0};
    return search->stream && !search->problem.has_huge_nests ? &search->stream->claims : &none;
}

gboolean search_left_prefix(const LggSearch *search)
{
    return search->binders && binders_left_prefix(search->binders);
}

LggStop lgg_search_stopped(const LggSearch *search)
{
    return search->stop;
}

LggExtent lgg_search_extent(const LggSearch *search)
{
    return claims_of(search)->extent;
}

const char *lgg_search_count(const LggSearch *search)
{
    return claims_of(search)->count;
}

gboolean lgg_search_is_complete(const LggSearch *search)
{
    return claims_of(search)->complete;
}

gboolean lgg_search_is_minimal(const LggSearch *search)
{
    return claims_of(search)->minimal;
}

gboolean lgg_search_is_optimal(const LggSearch *search)
{
    return claims_of(search)->optimal;
}
