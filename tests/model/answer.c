#include "answer.h"

#include "core/engine/search.h"
#include "mirror.h"
#include "rounds.h"

/* These only turn a search that never ends into a report. */
#define HANG_STEPS 1000000000
#define HANG_BYTES (1u << 30)

static gboolean check_form(Trial *trial, const Tree *written, const Tree *solution)
{
    const Tree *variables[MAX_VARIABLES] = {NULL};
    guint repeats = tree_variables(solution, variables);
    for (guint i = 0; i < MAX_VARIABLES; i++)
        repeats -= variables[i] != NULL;

    if (written->size != solution->size)
        return trial_fail(trial, "%t is not normal", written);
    if (trial->linear && repeats > 0)
        return trial_fail(trial, "%t is not linear", written);
    if (trial->max_size && solution->size > trial->max_size)
        return trial_fail(trial, "%t is too large", written);
    if (tree_operators(trial->model, solution) & ~trial->signature)
        return trial_fail(trial, "%t has a symbol from neither inputs nor theory", written);
    return TRUE;
}

static gboolean check_rebuilds(Trial *trial, Mirror *mirror, const LggSearch *search,
                               const Tree *solution, guint input)
{
    const Tree *values[MAX_VARIABLES] = {NULL};
    for (guint i = 0; i < lgg_search_n_variables(search); i++) {
        const Tree *variable = mirror_tree(mirror, lgg_search_variable(search, i));
        const Tree *value = mirror_tree(mirror, lgg_search_value(search, i, input));
        values[variable->index] = tree_substitute(trial->model, value, NULL);
        if (!model_sort_leq(values[variable->index]->sort, variable->sort))
            return trial_fail(trial, "in %t, %t stands for %t", solution, variable, value);
    }
    const Tree *instance = tree_substitute(trial->model, solution, values);
    return instance == trial->inputs[input] ||
           trial_fail(trial, "%t rebuilds %t, not input %u", solution, instance, input + 1);
}

static gboolean take_solution(Answer *answer, Trial *trial, Mirror *mirror, const LggSearch *search,
                              LggTerm term)
{
    memset(mirror->variables, 0, sizeof mirror->variables);
    const Tree *written = mirror_tree(mirror, term);
    const Tree *solution = tree_substitute(trial->model, written, NULL);
    g_ptr_array_add(answer->solutions, (gpointer)solution);
    for (guint input = 0; input < trial->n_inputs; input++)
        if (!check_rebuilds(trial, mirror, search, solution, input))
            return FALSE;
    return check_form(trial, written, solution);
}

static LggSearch *new_search(Trial *trial, Mirror *mirror)
{
    LggTerm inputs[MAX_INPUTS];
    for (guint i = 0; i < trial->n_inputs; i++)
        inputs[i] = mirror_term(mirror, trial->written[i]);
    LggSearch *search = lgg_search_new(mirror->theory, inputs, trial->n_inputs);
    if (trial->family->algorithm)
        lgg_search_set_algorithm(search, trial->family->algorithm);
    lgg_search_set_linear(search, trial->linear);
    lgg_search_set_best(search, trial->best);
    lgg_search_set_limit(search, trial->limit);
    lgg_search_set_max_size(search, trial->max_size);
    lgg_search_set_verify(search, TRUE);
    budget_ration(search_budget(search), HANG_STEPS);
    lgg_search_set_max_memory(search, HANG_BYTES);
    search_set_recycling(search, g_rand_boolean(trial->random));
    return search;
}

gboolean answer_find(Answer *answer, Trial *trial)
{
    *answer = (Answer){.solutions = g_ptr_array_new()};
    trial_announce(trial);
    g_autoptr(GError) error = NULL;
    g_auto(Mirror) mirror;
    if (!mirror_init(&mirror, trial->model, &error))
        return trial_fail(trial, "%s", error->message);

    g_autoptr(LggSearch) search = new_search(trial, &mirror);
    for (LggTerm term; (term = lgg_search_next(search, &error));)
        if (!take_solution(answer, trial, &mirror, search, term))
            return FALSE;
    if (error)
        return trial_fail(trial, "%s", error->message);

    answer->stop = lgg_search_stopped(search);
    answer->extent = lgg_search_extent(search);
    answer->count = g_strdup(lgg_search_count(search));
    answer->complete = lgg_search_is_complete(search);
    answer->minimal = lgg_search_is_minimal(search);
    answer->optimal = trial->best && lgg_search_is_optimal(search);
    return !search_budget(search)->stop ||
           trial_fail(trial, "the search hangs after %u solutions", answer->solutions->len);
}

void answer_clear(Answer *answer)
{
    g_clear_pointer(&answer->solutions, g_ptr_array_unref);
    g_clear_pointer(&answer->count, g_free);
}
