#include "stream.h"

#include "core/engine/closest/closest.h"
#include "core/engine/rows/facts.h"
#include "core/terms/run.h"
#include "ranking.h"

enum {
    MOST_GROWTH = 3, /* ranking adds to a symbol at most a list of one, and a join or a nil */
};

typedef struct {
    Stream stream;
    Problem given, ranked;
    Ranking *ranking;
    LggTheory *view; /* of the ranked theory, without the laws that are idle; or NULL */
    Placeholders placeholders;
    Stream *inner;
    Solution found;
    gboolean
        arranges; /* the next solution is shown in the order in which the inputs were written */
    Handles run_variables; /* by index, once made */
    LggTerm inputs[];      /* ranked: normal, and then as they were written */
} Variadic;

/* X1... for the variable that would otherwise be X1. */
static LggTerm run_variable(Variadic *variadic, guint32 index)
{
    LggStore *store = variadic->given.store;
    if (!handles_get(&variadic->run_variables, index)) {
        LggTerm namesake = problem_variable(&variadic->given, index, 0);
        g_autofree char *name = g_strconcat(term_head(store, namesake)->name, RUN_DOTS, NULL);
        LggSymbol symbol = store_private_symbol(store, SYMBOL_VARIABLE, name, strlen(name), 0);
        store->symbols.items[symbol].marks = MARK_PLACEHOLDER;
        handles_set(&variadic->run_variables, index, store_constant(store, symbol));
    }
    return variadic->run_variables.items[index];
}

static void restore_solution(Variadic *variadic, Solution *solution)
{
    const Solution *found = &variadic->found;
    solution->variables.length = solution->rows.length = 0;
    for (guint32 v = 0; v < found->variables.length; v++) {
        LggTerm variable = ranking_is_list(variadic->ranking, found->variables.items[v])
                               ? run_variable(variadic, v)
                               : problem_variable(&variadic->given, v, 0);
        ranking_name_variable(variadic->ranking, found->variables.items[v], variable);
        vector_push(&solution->variables, variable);
    }
    for (gsize at = 0; at < found->rows.length; at++)
        vector_push(&solution->rows, ranking_restore(variadic->ranking, found->rows.items[at]));
    solution->term = ranking_restore(variadic->ranking, found->term);
    solution->distance = found->distance;
}

static gboolean variadic_next(Stream *stream, Solution *solution)
{
    Variadic *variadic = (Variadic *)stream;
    /* It is the ranked store that grows meanwhile. */
    variadic->given.budget->store = variadic->ranked.store;
    gboolean found = variadic->inner->next(variadic->inner, &variadic->found);
    variadic->given.budget->store = variadic->given.store;
    claims_copy(&stream->claims, &variadic->inner->claims);
    if (found && variadic->arranges)
        closest_arrange(&variadic->ranked, &variadic->found);
    variadic->arranges = FALSE;
    if (found)
        restore_solution(variadic, solution);
    return found;
}

static void variadic_count_rest(Stream *stream)
{
    Stream *inner = ((Variadic *)stream)->inner;
    inner->count_rest(inner);
    claims_copy(&stream->claims, &inner->claims);
}

static void variadic_clear(Stream *stream)
{
    Variadic *variadic = (Variadic *)stream;
    stream_close(variadic->inner);
    solution_clear(&variadic->found);
    placeholders_clear(&variadic->placeholders);
    effects_free_view(variadic->view);
    ranking_free(variadic->ranking);
    handles_clear(&variadic->run_variables);
}

static void pose_ranked_problem(Variadic *variadic)
{
    const Problem *given = &variadic->given;
    LggTheory *theory = ranking_theory(variadic->ranking);
    for (guint i = 0; i < given->width; i++)
        variadic->inputs[i] = lgg_theory_normalize(theory, variadic->inputs[given->width + i]);
    variadic->view = effects_view(theory, variadic->inputs, 2 * given->width);
    variadic->ranked =
        (Problem){.theory = variadic->view ? variadic->view : theory,
                  .store = theory->store,
                  .budget = given->budget,
                  .placeholders = &variadic->placeholders,
                  .inputs = variadic->inputs,
                  .written = variadic->inputs + given->width,
                  .width = given->width,
                  .max_size = (guint32)MIN((guint64)given->max_size * MOST_GROWTH, G_MAXUINT32),
                  .effort = given->effort,
                  .linear = given->linear,
                  .any_order = given->any_order};
    facts_find(&variadic->ranked);
}

Stream *variadic_stream(const Problem *problem, Goal goal, GError **error)
{
    Variadic *variadic = g_malloc(sizeof *variadic + 2 * (gsize)problem->width * sizeof(LggTerm));
    *variadic = (Variadic){.stream = {.next = variadic_next, .clear = variadic_clear},
                           .given = *problem,
                           .arranges = goal != GOAL_BEST,
                           .placeholders.prefix = "X"};
    variadic->ranking = ranking_new(problem->theory, problem->written, problem->width,
                                    variadic->inputs + problem->width, problem->budget, error);
    if (!variadic->ranking) {
        stream_close(&variadic->stream);
        return NULL;
    }
    pose_ranked_problem(variadic);
    variadic->inner = strategy_open(&variadic->ranked, goal);
    if (variadic->inner->count_rest)
        variadic->stream.count_rest = variadic_count_rest;
    return &variadic->stream;
}
