/* The productions of a row: the ways to split all its entries by one symbol.
 *
 * They are the rules of the grammar of generalizations. With a commutative f, the row
 * (f(a,b), f(c,d)) has two: f over the rows (a,c) and (b,d), and f over (a,d) and (b,c).
 *
 * A production of a flat symbol has two children: a block, which becomes one operand of the
 * pattern's list, and the rest of the list. Only those that a least general pattern can need are
 * produced. */
#ifndef LGG_PRODUCTIONS_H
#define LGG_PRODUCTIONS_H

#include "row.h"

typedef enum {
    /* Also blocks with several operands of every list. Such a row is not solved, but can be that of
     * a variable whose open entries are filled elsewhere. */
    PRODUCE_WIDE = 1 << 0,
    /* Leave out the flat symbols with laws of unknown effect, whose splits may be very many. */
    PRODUCE_NO_LISTS = 1 << 1,
} ProduceFlags;

/* An iterator. Zeroed, it is ready to start, and it may be started again. */
typedef struct {
    /* The current production. A constant has no children. */
    LggSymbol symbol;
    guint arity;
    Handles children;     /* rows */
    gboolean skips_tower; /* it passes over inner levels of a tower, where a variable might stand */

    const Problem *problem;
    ProduceFlags flags;
    Handles row;
    Handles heads;              /* the symbols to try, each followed by its arity */
    gsize head;                 /* the place of the next one */
    VECTOR(Splitter) splitters; /* by entry; they turn like an odometer */
    Handles parts;              /* of one entry's split */
    gboolean running;           /* all splitters have a split */
    gboolean by_operand;        /* list_splits_by_operand() holds, and then... */
    guint narrow; /* ...this is the first entry whose block is one operand, or the width for none */
    guint pivot;  /* the entry that is split in only one of two mirror images, or the width */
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
    g_assert(index < productions->arity);
    return productions->children.items + (gsize)index * productions->problem->width;
}

/* The current production makes progress: each child is smaller than the row, so it is in no cycle.
 * That of (a,b) into f((a,b),(u,u)) with a unit u makes none. */
gboolean productions_progress(const Productions *productions);

/* The row is solved: its entries differ, and no production of `sort` makes progress. Only such a
 * row is worth a variable. */
gboolean row_is_solved(const Problem *problem, const LggTerm *row, Sort sort);

#endif
