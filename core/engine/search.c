/* A search as its callers see it: its life, its options and its results. */
#include "search.h"

#include "state.h"

enum {
    KEPT_HANDLES = 1024, /* in each array, from one problem to the next */
};

static Handles emptied(Handles handles)
{
    if (handles.capacity > KEPT_HANDLES)
        handles_clear(&handles);
    return (Handles){handles.items, 0, handles.capacity};
}

void search_start(LggSearch *search, LggTheory *theory, const LggTerm *terms, guint n_terms)
{
    Handles inputs = emptied(search->inputs);
    Handles names = emptied(search->placeholders.variables);
    Handles variables = emptied(search->solution.variables);
    Handles rows = emptied(search->solution.rows);
    handles_append(&inputs, terms, n_terms);
    handles_append(&inputs, terms, n_terms);
    *search = (LggSearch){.theory = theory,
                          .problem = {.theory = theory,
                                      .store = theory->store,
                                      .budget = &search->budget,
                                      .placeholders = &search->placeholders,
                                      .inputs = inputs.items,
                                      .written = n_terms ? inputs.items + n_terms : NULL,
                                      .width = n_terms,
                                      .effort = 1,
                                      .max_size = G_MAXUINT32},
                          .placeholders.variables = names,
                          .budget.store = theory->store,
                          .solution = {.variables = variables, .rows = rows},
                          .inputs = inputs};
}

void search_end(LggSearch *search)
{
    g_clear_pointer(&search->stream, stream_close);
    placeholders_clear_leaves(&search->placeholders);
    g_clear_pointer(&search->binders, binders_free);
    if (search->nests.store)
        nests_clear(&search->nests);
    if (search->numerals.theory)
        numerals_clear(&search->numerals);
    g_clear_pointer(&search->view, effects_free_view);
    g_clear_pointer(&search->algorithm_name, g_free);
}

LggSearch *search_new_idle(void)
{
    return g_new0(LggSearch, 1);
}

LggSearch *lgg_search_new(LggTheory *theory, const LggTerm *terms, guint n_terms)
{
    LggSearch *search = search_new_idle();
    search_start(search, theory, terms, n_terms);
    return search;
}

void lgg_search_free(LggSearch *search)
{
    if (!search)
        return;
    search_end(search);
    handles_clear(&search->placeholders.variables);
    solution_clear(&search->solution);
    handles_clear(&search->inputs);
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

/* Solutions */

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
    return search->inputs.items;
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
