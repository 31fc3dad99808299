/* Answers one record after another, reusing a store and all buffers. For one thread. */
#ifndef LGG_SOLVE_RECORD_H
#define LGG_SOLVE_RECORD_H

#include "core/theory/registry.h"
#include "solve-stream.h"

/* What holds for every problem of a stream. */
typedef struct {
    const LggRegistry *registry;
    const char *name; /* of the stream */
    Limits limits;
    double timeout; /* for a problem that states none */
    gboolean verify;
} SolverSettings;

typedef struct Solver Solver;

/* It borrows the settings. `on_poll` is called about every millisecond of a search. */
Solver *solver_new(const SolverSettings *settings, void (*on_poll)(gpointer data), gpointer data);
void solver_free(Solver *solver);

/* The lines that answer the record, if any; valid until the next call. */
const GString *solver_answer(Solver *solver, const Batch *batch, const Record *record);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Solver, solver_free)

#endif
