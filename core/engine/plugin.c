#include "plugin.h"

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
} Run;

static Run *run_of(const LggTask *task)
{
    return (Run *)(gpointer)((char *)task - G_STRUCT_OFFSET(Run, task));
}

LggTerm lgg_task_variable(const LggTask *task, guint index)
{
    return problem_variable(&run_of(task)->problem, index, 0);
}

/* Algorithms know no sorts; without subsorts, a variable's follows from its row. */
static void give_sorts(const Problem *problem, Solution *solution)
{
    g_auto(Handles) sorted = {0};
    for (guint32 v = 0; v < solution->variables.length; v++)
        vector_push(&sorted, row_variable(problem, solution->rows.items + v * problem->width, v));
    solution_rename(problem, solution, sorted.items);
}

gboolean lgg_task_offer(const LggTask *task, LggTerm term, const LggTerm *rows, guint n_variables)
{
    Run *run = run_of(task);
    Solution *solution = &run->offered;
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
        give_sorts(&run->problem, solution);
    solution_renumber(&run->problem, solution);
    run->taken =
        run->stream.claims.minimal || patterns_add(&run->problem, &run->seen, solution->term);
    return run->taken;
}

void lgg_task_skip_large(const LggTask *task)
{
    run_of(task)->stream.claims.pruned = TRUE;
}

void lgg_task_claim(const LggTask *task, LggExtent extent, const char *count, gboolean complete,
                    gboolean minimal)
{
    Claims *claims = &run_of(task)->stream.claims;
    claims_forget_count(claims);
    *claims = (Claims){extent, g_strdup(count), complete, minimal, .pruned = claims->pruned};
}

gboolean lgg_task_tick(const LggTask *task, gsize bytes)
{
    return budget_charge(run_of(task)->problem.budget, bytes);
}

void lgg_task_trace(const LggTask *task, const char *line)
{
    const Tracer *tracer = &run_of(task)->tracer;
    if (tracer->write)
        tracer->write(line, tracer->data);
}

static gboolean run_next(Stream *stream, Solution *solution)
{
    Run *run = (Run *)stream;
    run->taken = FALSE;
    if (!run->algorithm->next(run->state) || !run->taken)
        return FALSE;
    solution_copy(solution, &run->offered);
    return TRUE;
}

static void run_clear(Stream *stream)
{
    Run *run = (Run *)stream;
    if (run->state)
        run->algorithm->free(run->state);
    slots_clear(&run->seen);
    solution_clear(&run->offered);
}

Stream *plugin_stream(const Problem *problem, const LggAlgorithm *algorithm, Tracer tracer,
                      GError **error)
{
    if (problem->has_subsorts || problem->store->towers) {
        g_set_error(error, LGG_ERROR, LGG_ERROR_USAGE,
                    "%s knows neither subsorts nor iterated symbols; use the algorithm exact",
                    algorithm->name);
        return NULL;
    }
    Run *run = g_new0(Run, 1);
    *run = (Run){.stream = {.next = run_next, .clear = run_clear},
                 .task = {problem->theory, problem->store, problem->inputs, problem->width,
                          problem->linear, problem->max_size, tracer.write != NULL},
                 .problem = *problem,
                 .algorithm = algorithm,
                 .tracer = tracer};
    run->state = algorithm->start(&run->task, error);
    if (run->state)
        return &run->stream;
    if (error && !*error)
        g_set_error(error, LGG_ERROR, LGG_ERROR_USAGE, "%s refuses this problem", algorithm->name);
    stream_close(&run->stream);
    return NULL;
}
