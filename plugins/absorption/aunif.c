/* Lists AUnif's generalizations in rounds, each of which derives all final configurations again.
 * The first round leaves the wild equations' own terms in place, and is all of the linear variant.
 * The later ones apply the abstraction substitutions of growth 0, 1, 2, ... Every round ends, so
 * the order is fair. */
#include "aunif.h"

#include "abstraction.h"
#include "extent.h"
#include "trace.h"

typedef struct {
    const LggTask *task;
    Problem *problem;
    Configuration configuration;
    guint64 n_traced;
    GArray *terms; /* by label */
    GArray *rows;  /* the sides of the store's equations */

    gboolean plain;           /* this is the first round */
    guint growth;             /* of a later round */
    gboolean may_grow;        /* the next round may find more */
    Abstraction *abstraction; /* of the configuration, while it has substitutions to give */
} Aunif;

static gpointer aunif_start(const LggTask *task, GError **error)
{
    Problem *problem = problem_new(task, error);
    if (!problem)
        return NULL;
    /* A configuration has at most one label for each symbol of the inputs. */
    for (guint side = 0; side < N_SIDES; side++)
        lgg_task_tick(task, lgg_term_size(task->store, task->inputs[side]) * sizeof(Equation));
    extent_claim(problem);

    Aunif *self = g_new(Aunif, 1);
    *self = (Aunif){
        .task = task,
        .problem = problem,
        .terms = g_array_new(FALSE, FALSE, sizeof(LggTerm)),
        .rows = g_array_new(FALSE, FALSE, sizeof(LggTerm)),
        .plain = TRUE,
    };
    configuration_init(&self->configuration, problem);
    return self;
}

static void aunif_free(gpointer state)
{
    Aunif *self = state;
    g_clear_pointer(&self->abstraction, abstraction_free);
    configuration_clear(&self->configuration);
    g_array_unref(self->terms);
    g_array_unref(self->rows);
    problem_free(self->problem);
    g_free(self);
}

static LggTerm *terms_of(const Aunif *self)
{
    return &g_array_index(self->terms, LggTerm, 0);
}

/* Gives the store's labels their variables, and the wild labels their own terms. */
static void fill_labels(Aunif *self)
{
    g_array_set_size(self->terms, configuration_n_labels(&self->configuration));
    g_array_set_size(self->rows, 0);
    for (guint label = 0; label < self->terms->len; label++) {
        const Equation *equation = configuration_equation(&self->configuration, label);
        if (equation->place == PLACE_ABSTRACTION) {
            terms_of(self)[label] = equation->sides[equation_known_side(equation)];
        } else if (equation->place == PLACE_STORE) {
            terms_of(self)[label] = lgg_task_variable(self->task, self->rows->len / N_SIDES);
            g_array_append_vals(self->rows, equation->sides, N_SIDES);
        }
    }
}

static gboolean offer(Aunif *self)
{
    configuration_substitute(&self->configuration, terms_of(self));
    return lgg_task_offer(self->task, terms_of(self)[0], (gconstpointer)self->rows->data,
                          self->rows->len / N_SIDES);
}

static gboolean next_plain(Aunif *self)
{
    gboolean tracing = self->task->tracing;
    while (configuration_next(&self->configuration, tracing ? trace_step : NULL)) {
        if (tracing)
            trace_final(&self->configuration, ++self->n_traced);
        fill_labels(self);
        if (offer(self))
            return TRUE;
    }
    return FALSE;
}

/* Moves to the next configuration that may have substitutions for this round. */
static gboolean next_abstraction(Aunif *self)
{
    Configuration *configuration = &self->configuration;
    do {
        g_clear_pointer(&self->abstraction, abstraction_free);
        if (!configuration_next(configuration, NULL))
            return FALSE;
        self->abstraction =
            abstraction_new(configuration, 0, configuration_n_labels(configuration));
    } while (!abstraction_start(self->abstraction, self->growth, self->task->max_size));

    self->may_grow |= abstraction_is_infinite(self->abstraction);
    fill_labels(self);
    return TRUE;
}

static gboolean next_abstracted(Aunif *self)
{
    do {
        while (self->abstraction && abstraction_next(self->abstraction, terms_of(self)))
            if (offer(self))
                return TRUE;
    } while (next_abstraction(self));
    return FALSE;
}

static gboolean next_round(Aunif *self)
{
    if (self->plain ? self->task->linear : !self->may_grow)
        return FALSE;
    self->growth = self->plain ? 0 : self->growth + 1;
    self->plain = self->may_grow = FALSE;
    choices_restart(&self->configuration.choices);
    return TRUE;
}

static gboolean aunif_next(gpointer state)
{
    Aunif *self = state;
    do {
        if (self->plain ? next_plain(self) : next_abstracted(self))
            return TRUE;
    } while (next_round(self));
    return FALSE;
}

const LggAlgorithm aunif_algorithm = {
    .name = "aunif",
    .summary = "the paper's AUnif, for two terms and two-sided absorbers",
    .start = aunif_start,
    .next = aunif_next,
    .free = aunif_free,
};
