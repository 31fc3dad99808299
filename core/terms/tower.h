/* Towers: a unary symbol applied very many times, as in s(s(...s(0))), kept as one application.
 *
 * The tower of height n > 1 over `s` is a unary symbol of its own, named `s^n`. Heights have no
 * upper bound. In a normal term no tower stands directly on another of the same base. */
#ifndef LGG_TOWER_H
#define LGG_TOWER_H

#include "store.h"

/* The symbol for `height` applications of the unary `base`, which becomes iterated. `height` is a
 * positive decimal; "1" gives the base itself. */
LggSymbol tower_symbol(LggStore *store, LggSymbol base, const char *height);

/* TRUE for the base of towers and for the towers. */
gboolean symbol_is_iterated(const LggStore *store, LggSymbol symbol);
/* For any other symbol than a tower, the symbol itself and "1". The store owns the string. */
LggSymbol tower_base(const LggStore *store, LggSymbol symbol);
const char *tower_height(const LggStore *store, LggSymbol symbol);

/* Compares heights, as strcmp does strings. */
int tower_compare(const LggStore *store, LggSymbol one, LggSymbol other);
/* The iterated `symbol` over `arg`, merged with a tower of the same base at the top of `arg`. */
LggTerm tower_push(LggStore *store, LggSymbol symbol, LggTerm arg);
/* What is left of `term` below the iterated `symbol`, or LGG_NO_TERM if it has no such top. */
LggTerm tower_pop(LggStore *store, LggSymbol symbol, LggTerm term);
/* Where the height lands in a sequence whose element `end` repeats its element `start`. */
guint tower_height_in_cycle(const LggStore *store, LggSymbol symbol, guint start, guint end);

/* Numerals: 0, a tower of successors on 0, its negation, or one of those over a positive one. */

typedef enum {
    NUMERAL_NONE,
    NUMERAL_ZERO,
    NUMERAL_SUCCESSOR,
    NUMERAL_MINUS,
    NUMERAL_DIVISION,
} NumeralPart;

/* Says what `symbol`, which is no tower, does in numerals. A successor becomes iterated. */
void symbol_set_numeral_part(LggStore *store, LggSymbol symbol, NumeralPart part);
/* What was set for the symbol, or for its base. */
NumeralPart symbol_numeral_part(const LggStore *store, LggSymbol symbol);
/* In a store with iterated symbols but no parts set, any tower on a constant named 0 is one. */
gboolean term_is_numeral(const LggStore *store, LggTerm term);

/* For the store. Accepts NULL. */
void towers_free(Towers *towers);

#endif
