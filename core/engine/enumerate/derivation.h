/* Lists the derivations of a problem, one at a time, where no law collapses.
 *
 * A derivation is a tree of positions, each with a row; the root has the inputs. A position
 * yields a symbol over the rows of a production (productions.h), or a variable whose row agrees
 * with its own: the two are equal wherever both are filled. These rules are the grammar of
 * generalizations.
 *
 * The search is depth first, and takes the full rows first, since they settle most variables.
 * Then come the rows with open entries, which may use those variables, and last the blank ones,
 * which have no filled entry and yield any term.
 *
 * A production makes progress if each child is smaller than the row: it has smaller terms, or
 * more open entries. One that makes none can be repeated for ever. With an absorber e, it takes
 * (e,e) to (e,e) and (open,open), or by a unary symbol with h(e) = e, to (e,e) alone. So
 * derivations go by their level, which is the number of blank positions plus that of such unary
 * steps. Each level has finitely many.
 *
 * Level 0 has one exception. With three or more arguments, even a production that makes progress
 * can have a blank child: (e,e) splits into (e,open), (open,e) and (open,open). At level 0 that
 * child is not counted, and yields a blurred leaf: a constant that matches nothing, written _
 * below. */
#ifndef LGG_DERIVATION_H
#define LGG_DERIVATION_H

#include "core/engine/rows/stream.h"
#include "inputs.h"

typedef struct Deriver Deriver;

/* It borrows `inputs`, and their problem. */
Deriver *deriver_new(Inputs *inputs);
void deriver_free(Deriver *deriver);

/* Goes to the derivations of a level, up to a size; with `plain`, only to those in which a row of
 * equal entries yields that term. */
void deriver_start(Deriver *deriver, gboolean plain, guint level, guint64 max_size);
/* FALSE at the end or when the budget has run out. After a ration it can go on. */
gboolean deriver_next(Deriver *deriver);

/* The current derivation's pattern, or LGG_NO_TERM if a law reduces it. One with a blurred leaf
 * is no solution. */
LggTerm deriver_pattern(Deriver *deriver);
/* The same, with each part that holds a variable multiplied by _ if the inputs would erase that.
 * LGG_NO_TERM if the result has no blurred leaf.
 *
 * The levels never end by themselves, so enumerate.c tests the grown patterns of level 0 to
 * learn whether the higher ones have members. For g(e,e,a) and g(e,b,e), the pattern
 * g(f(X,Y),X,Y) grows into g(f(f(f(X,_),f(Y,_)),_),X,Y). That is least general, so the set is
 * infinite.
 *
 * One leaf answers for all terms in its place, because no input holds it, so every match erases
 * it. A refinement that still generalizes with the leaf thus does so with any term. And a term
 * that is too large for the inputs must be erased too, so it allows no other refinements than
 * the leaf. */
LggTerm deriver_grown_pattern(Deriver *deriver);
/* Some variable of the current derivation stands in an erased part. */
gboolean deriver_erases_variable(const Deriver *deriver);

/* Notes in `claims` whether derivations were passed over so far. */
void deriver_report(const Deriver *deriver, Claims *claims);

#endif
