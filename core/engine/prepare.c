/* From a search's inputs and options to the problem that methods are given, or to its grammar. */
#include "check.h"
#include "core/theory/registry.h"
#include "core/variadic/ranking.h"
#include "rows/facts.h"
#include "rows/grammar.h"
#include "state.h"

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

static gboolean prepare_binders(LggSearch *search, GError **error)
{
    Problem *problem = &search->problem;
    if (!store_has_binders(problem->store))
        return TRUE;
    search->binder_options.linear = problem->linear;
    search->binders = binders_new(problem->theory, search->inputs.items, problem->width,
                                  &search->binder_options, &search->budget, error);
    if (!search->binders)
        return FALSE;
    memcpy(search->inputs.items + problem->width, search->inputs.items,
           problem->width * sizeof(LggTerm));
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
    if (!problem->store->sorts && effects_keep_positions(theory) &&
        !effects_may_collapse(theory, 0, NULL))
        return;
    g_assert(problem->written == problem->inputs + problem->width);
    search->view = effects_view(theory, problem->inputs, 2 * problem->width);
    problem->theory = search->view ? search->view : theory;
}

/* Shows the theory the inputs, and keeps their huge nests from being flattened. */
static void meet_laws(LggSearch *search)
{
    Problem *problem = &search->problem;
    LggTerm *inputs = search->inputs.items;
    theory_meet_terms(search->theory, inputs, problem->width);
    for (guint i = 0; i < problem->width; i++)
        inputs[i] = inputs[problem->width + i] =
            nests_replace(&search->nests, search->theory, inputs[i]);
    problem->has_huge_nests = search->nests.store != NULL;
}

static gboolean find_algorithm(LggSearch *search, GError **error)
{
    if (search->algorithm_name)
        search->algorithm =
            registry_algorithm(search->theory->registry, search->algorithm_name, error);
    return search->algorithm || !search->algorithm_name;
}

static void normalize_inputs(LggSearch *search)
{
    Problem *problem = &search->problem;
    for (guint i = 0; i < problem->width; i++)
        search->inputs.items[i] = lgg_theory_normalize(search->theory, search->inputs.items[i]);
    if (search->closest)
        problem->whole_numerals = search->numbers != LGG_NUMBERS_SUCCESSORS;
    else if (search->numbers == LGG_NUMBERS_ATOMS)
        numerals_replace(&search->numerals, problem);
}

gboolean search_prepare(LggSearch *search, GError **error)
{
    Problem *problem = &search->problem;
    gboolean has_laws = lgg_theory_n_laws(search->theory) > 0;
    if (search->timeout > 0)
        budget_set_timeout(&search->budget, search->timeout);
    /* A linear pattern shares no subterm that holds a variable, and plugins know of no sharing. */
    if (!check_inputs(problem, problem->linear || search->best || search->algorithm_name, error))
        return FALSE;
    if (has_laws)
        meet_laws(search);
    if (!prepare_binders(search, error) ||
        (search->tracer.write && !check_no_capture(search, "--trace", error)) ||
        !find_algorithm(search, error))
        return FALSE;
    normalize_inputs(search);
    search->is_variadic =
        has_laws && ranking_is_needed(search->theory, problem->written, problem->width);
    if (has_laws && !search->algorithm && !search->is_variadic)
        leave_out_idle_laws(search);
    facts_find(problem);
    store_unused_prefix(problem->store, search->lowercase ? "xyzvw" : "XYZVW",
                        search->placeholders.prefix, sizeof search->placeholders.prefix);
    return check_options(search, error);
}

static void restore_numerals(LggSearch *search, Handles *terms)
{
    for (gsize i = 0; i < terms->length; i++)
        terms->items[i] = numerals_restore(&search->numerals, terms->items[i]);
}

GPtrArray *search_grammar(LggSearch *search, GError **error)
{
    if (!search_prepare(search, error) || !check_no_capture(search, "--grammar", error))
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
