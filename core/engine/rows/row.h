/* Rows, and their productions: the ways to split all entries of a row by one symbol.
 *
 * A production of a flat symbol has two children: a block, which becomes one operand, and the rest.
 * Only those that a least general member can need are produced. */
#ifndef LGG_ROW_H
#define LGG_ROW_H

#include "problem.h"

/* The term that all filled entries are: LGG_ANY if none is filled, LGG_NO_TERM if they differ. */
LggTerm row_common_term(const Problem *problem, const LggTerm *row);
guint row_n_open(const Problem *problem, const LggTerm *row);
/* They are equal wherever both are filled. */
gboolean rows_agree(const Problem *problem, const LggTerm *one, const LggTerm *other);
/* Fills the open entries of `row` from `other`. */
void row_fill(const Problem *problem, LggTerm *row, const LggTerm *other);

/* Appends the tightest sorts for a variable of this row: at least one, which may be 0. */
void row_joins(const Problem *problem, const LggTerm *row, Handles *joins);
/* The variable with this index and the row's first join. */
LggTerm row_variable(const Problem *problem, const LggTerm *row, guint32 index);

/* Its filled entries are absorbers of one symbol, and not all the same. */
gboolean row_is_ambiguous(const Problem *problem, const LggTerm *row);
gboolean rows_hold_ambiguous(const Problem *problem, const Handles *rows);
/* The lowest tower of the filled entries, if all are towers of one base; else 0. */
LggSymbol row_lowest_tower(const Problem *problem, const LggTerm *row);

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
