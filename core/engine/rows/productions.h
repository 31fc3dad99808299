/* The productions of a row: the ways to split all its entries by one symbol.
 *
 * A production of a flat symbol has two children: a block, which becomes one operand, and the rest.
 * Only those that a least general member can need are produced. */
#ifndef LGG_PRODUCTIONS_H
#define LGG_PRODUCTIONS_H

#include "row.h"

typedef enum {
    /* Also blocks that are no variable's row yet, as long as open entries may still be filled. */
    PRODUCE_WIDE = 1 << 0,
    /* Leave out the flat symbols with laws of unknown effect, whose splits may be very many. */
    PRODUCE_NO_LISTS = 1 << 1,
} ProduceFlags;

/* Zeroed, it is ready to start, and it may be started again. */
typedef struct {
    /* The current production. A constant has no children. */
    LggSymbol symbol;
    guint arity;
    Handles children; /* rows */
    gboolean coarse;  /* it passes over the inner levels of a tower, where a variable might stand */

    const Problem *problem;
    ProduceFlags flags;
    Handles row, heads, parts;
    gsize head;
    guint narrow; /* the first entry whose block is one operand, or the width if none need be */
    guint pivot;
    gboolean tame, running;
    VECTOR(Splitter) splitters;
} Productions;

/* `barred` is a symbol to leave out, or 0. */
void productions_start(Productions *productions, const Problem *problem, const LggTerm *row,
                       LggSymbol barred, ProduceFlags flags);
/* FALSE at the end. Work is charged to the budget, which the caller checks. */
gboolean productions_next(Productions *productions);
void productions_clear(Productions *productions);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Productions, productions_clear)

static inline const LggTerm *productions_child(const Productions *productions, guint index)
{
    return productions->children.items + (gsize)index * productions->problem->width;
}

/* The current production makes progress: it cannot be part of a cycle. */
gboolean productions_progress(const Productions *productions);

/* A variable of `sort` for this row has no instance that generalizes the row too. */
gboolean row_is_solved(const Problem *problem, const LggTerm *row, Sort sort);

#endif
