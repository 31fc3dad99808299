#include "foreign.h"

#include "core/engine/rows/antichain.h"
#include "core/engine/rows/pattern.h"
#include "core/engine/rows/row.h"

typedef struct {
    Stream stream;
    LggTask task;
    Problem problem;
    const LggAlgorithm *algorithm;
    gpointer state;
    Tracer tracer;
    Slots seen;
    Solution offered;
    gboolean taken;
} Foreign;

static Foreign *foreign_of(const LggTask *task)
{
    return (Foreign *)(gpointer)((char *)task - G_STRUCT_OFFSET(Foreign, task));
}

LggTerm lgg_task_variable(const LggTask *task, guint index)
{
    return problem_variable(&foreign_of(task)->problem, index, 0);
}

/* Algorithms know no sorts; without subsorts, a variable's follows from its row. */
static void give_sorts(const Problem *problem, Solution *solution)
{
    g_auto(Handles) sorted = {0};
    for (guint32 v = 0; v < solution->variables.length; v++)
        vector_push(&sorted, row_variable(problem, solution->rows.items + v * problem->width, v));
    solution->term = theory_substitute(problem->theory, solution->term, solution->variables.items,
                                       sorted.items, (guint)sorted.length);
    solution->variables.length = 0;
    handles_append(&solution->variables, sorted.items, sorted.length);
}

gboolean lgg_task_offer(const LggTask *task, LggTerm term, const LggTerm *rows, guint n_variables)
{
    Foreign *foreign = foreign_of(task);
    Solution *solution = &foreign->offered;
    if (term_size(task->store, term) > task->max_size) {
        lgg_task_skip_large(task);
        return FALSE;
    }
    solution->term = term;
    solution->variables.length = solution->rows.length = 0;
    for (guint v = 0; v < n_variables; v++)
        vector_push(&solution->variables, lgg_task_variable(task, v));
    handles_append(&solution->rows, rows, (gsize)n_variables * task->n_inputs);
    if (task->store->sorts)
        give_sorts(&foreign->problem, solution);
    solution_renumber(&foreign->problem, solution);
    foreign->taken = foreign->stream.claims.minimal ||
                     patterns_add(&foreign->problem, &foreign->seen, solution->term);
    return foreign->taken;
}

void lgg_task_skip_large(const LggTask *task)
{
    foreign_of(task)->stream.claims.pruned = TRUE;
}

void lgg_task_claim(const LggTask *task, LggExtent extent, const char *count, gboolean complete,
                    gboolean minimal)
{
    Claims *claims = &foreign_of(task)->stream.claims;
    g_free(claims->count);
    *claims = (Claims){extent, g_strdup(count), complete, minimal, .pruned = claims->pruned};
}

gboolean lgg_task_tick(const LggTask *task, gsize bytes)
{
    return budget_charge(foreign_of(task)->problem.budget, bytes);
}

void lgg_task_trace(const LggTask *task, const char *line)
{
    const Tracer *tracer = &foreign_of(task)->tracer;
    if (tracer->write)
        tracer->write(line, tracer->data);
}

static gboolean foreign_next(Stream *stream, Solution *solution)
{
    Foreign *foreign = (Foreign *)stream;
    foreign->taken = FALSE;
    if (!foreign->algorithm->next(foreign->state) || !foreign->taken)
        return FALSE;
    solution_copy(solution, &foreign->offered);
    return TRUE;
}

static void foreign_clear(Stream *stream)
{
    Foreign *foreign = (Foreign *)stream;
    if (foreign->state)
        foreign->algorithm->free(foreign->state);
    slots_clear(&foreign->seen);
    solution_clear(&foreign->offered);
}

Stream *foreign_stream(const Problem *problem, const LggAlgorithm *algorithm, Tracer tracer,
                       GError **error)
{
    if (problem->has_subsorts || problem->store->towers) {
        g_set_error(error, LGG_ERROR, LGG_ERROR_USAGE,
                    "%s knows neither subsorts nor iterated symbols; use the algorithm exact",
                    algorithm->name);
        return NULL;
    }
    Foreign *foreign = g_new0(Foreign, 1);
    *foreign = (Foreign){.stream = {.next = foreign_next, .clear = foreign_clear},
                         .task = {problem->theory, problem->store, problem->inputs, problem->width,
                                  problem->linear, problem->max_size, tracer.write != NULL},
                         .problem = *problem,
                         .algorithm = algorithm,
                         .tracer = tracer};
    foreign->state = algorithm->start(&foreign->task, error);
    if (foreign->state)
        return &foreign->stream;
    if (error && !*error)
        g_set_error(error, LGG_ERROR, LGG_ERROR_USAGE, "%s refuses this problem", algorithm->name);
    stream_close(&foreign->stream);
    return NULL;
}
