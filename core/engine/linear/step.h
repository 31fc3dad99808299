/* One step of walking all inputs at once, where every argument keeps its position.
 *
 * It is the grammar of linear generalizations without its ambiguity: derivations that differ give
 * different terms, all least general. So they can be listed without memory, and counted. */
#ifndef LGG_STEP_H
#define LGG_STEP_H

#include "core/engine/rows/problem.h"
#include "core/terms/tower.h"

typedef enum {
    STEP_EQUAL,     /* the filled entries are all `term` */
    STEP_SOLVED,    /* a variable */
    STEP_DECOMPOSE, /* the filled entries have the head `symbol` */
    STEP_ERASE,     /* some have, and the others are its absorbers */
} StepKind;

typedef struct {
    StepKind kind;
    union { /* so that a step is returned in registers */
        LggTerm term;
        LggSymbol symbol;
    };
    guint n_args;
    guint sides; /* for STEP_ERASE, a bit for each argument to which the absorbers may go */
} Step;

/* For a row whose heads differ. */
Step step_across_heads(const Problem *problem, const LggTerm *row);

/* `width` is the problem's, passed apart so that a constant one unrolls the loop. */
static inline Step step_of(const Problem *problem, guint width, const LggTerm *row)
{
    const Node *nodes = problem->store->nodes.items;
    LggTerm first = LGG_ANY;
    gboolean equal = TRUE;
#pragma GCC unroll 2
    for (guint i = 0; i < width; i++) {
        term_prefetch_later(problem->store, row[i]);
        if (row[i] == first || row[i] == LGG_ANY)
            continue;
        if (first == LGG_ANY) {
            first = row[i];
            continue;
        }
        equal = FALSE;
        if (nodes[row[i]].symbol != nodes[first].symbol ||
            nodes[row[i]].n_args != nodes[first].n_args) {
            if (effects_may_erase(problem->theory) || problem->store->towers)
                return step_across_heads(problem, row);
            return (Step){.kind = STEP_SOLVED};
        }
    }
    if (equal)
        return (Step){.kind = STEP_EQUAL, .term = first};
    return (Step){
        .kind = STEP_DECOMPOSE, .symbol = nodes[first].symbol, .n_args = nodes[first].n_args};
}

/* The entry at argument `index` below `entry`, when absorbers go to argument `side`. */
static inline LggTerm step_below(LggStore *store, LggSymbol symbol, guint side, LggTerm entry,
                                 guint index)
{
    if (G_LIKELY(term_symbol(store, entry) == symbol))
        return term_arg(store, entry, index);
    if (entry != LGG_ANY && symbol_is_iterated(store, symbol))
        return tower_pop(store, symbol, entry);
    return index == side ? entry : LGG_ANY;
}

#endif
