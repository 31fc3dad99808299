/* Lists the derivations of a problem, one at a time, where no law collapses.
 *
 * A derivation is a tree of positions, each with a row; the root has the inputs. A position
 * yields a symbol over the rows of a production (productions.h), or a variable whose row agrees
 * with its own: the two are equal wherever both are filled. The tree spells a generalization.
 * Whether that is least general is for enumerate.c to test.
 *
 * The examples here have the inputs g(e,e,a) and g(e,b,e), where e absorbs f on both sides:
 * f(e,x) = f(x,e) = e. This derivation spells g(f(X,Y),X,Y):
 *
 *   the inputs      yield g over
 *     (e,e)         yields f over
 *       (e,open)    yields X, since it agrees with (e,b)
 *       (open,e)    yields Y, since it agrees with (a,e)
 *     (e,b)         is solved, and yields a new variable X
 *     (a,e)         is solved, and yields a new variable Y
 *
 * The search is depth first, and takes the full rows first, since they settle most variables.
 * Then come the rows with open entries, which may use those variables. Last come the blank ones,
 * which every input erases. They yield any term over the symbols and the variables so far.
 *
 * A production makes progress if each child is smaller than the row: it has smaller terms, or
 * more open entries. One that makes none can be repeated for ever. Thus (e,e) also yields f over
 * (e,e) and the blank (open,open); and with a unary law h(e) = e, it yields h over (e,e) alone. So
 * derivations go by their level, which is the number of blank positions plus that of such unary
 * steps. Each level has finitely many. The one above has level 0, and that of
 * g(f(f(X,Y),a),X,Y) has level 1, for the blank position that yields a.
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

/* Goes to the derivations of a level, up to a size.
 *
 * With `plain`, a row whose filled entries are equal yields just that term. So (open,f(a,b))
 * yields f(a,b): the erased argument is kept as it is, as in a plain member (docs/code.md). Nor is
 * a variable shared between rows that only agree. That turns off the three means to such sharing:
 * old variables for open rows, new ones that later rows fill, and wide blocks. Plain derivations
 * are few, so enumerate.c takes them first. A linear problem needs no others. */
void deriver_start(Deriver *deriver, gboolean plain, guint level, guint64 max_size);
/* FALSE at the end or when the budget has run out. After a ration it can go on. */
gboolean deriver_next(Deriver *deriver);

/* The current derivation's pattern, or LGG_NO_TERM if a law reduces it. One with a blurred leaf
 * is no solution. */
LggTerm deriver_pattern(Deriver *deriver);
/* The same, grown: from the leaves up, each part t that holds a variable becomes f(t,_), if every
 * filled entry of its row would erase that _. This is called multiplying t by _. LGG_NO_TERM if
 * the result has no blurred leaf.
 *
 * In the derivation above, the X at (e,open) becomes f(X,_): the first input makes that f(e,_),
 * which is e, and the second erases it anyway. The Y at (open,e) grows likewise, and then their
 * parent at (e,e). The X at (e,b) and the Y at (a,e) stay, since b and a erase nothing:
 *
 *   pattern    g(f(X,Y),X,Y)
 *   children   g(f(f(X,_),f(Y,_)),X,Y)
 *   parent     g(f(f(f(X,_),f(Y,_)),_),X,Y)
 *
 * The levels never end by themselves, so enumerate.c tests the grown patterns of level 0 to
 * learn whether the higher ones have members. This one is least general. It stays so with any
 * large term without variables in place of _, and each such term gives another member. So the set
 * is infinite.
 *
 * One leaf answers for all those terms, because no input holds it, so every match erases it. A
 * refinement that still generalizes with the leaf thus does so with any term. And a term that is
 * too large for the inputs must be erased too, so it allows no other refinements than the leaf. */
LggTerm deriver_grown_pattern(Deriver *deriver);
/* Some variable of the current derivation stands in an erased part. */
gboolean deriver_erases_variable(const Deriver *deriver);

/* Notes in `claims` whether derivations were passed over so far. */
void deriver_report(const Deriver *deriver, Claims *claims);

#endif
