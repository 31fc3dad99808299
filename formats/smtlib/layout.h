/* Which subterms of a term are written once, in a `let`, and where each `let` stands.
 *
 * A `let` goes just inside the binder of the innermost variable that its value uses. Solvers take
 * none around a `:named` term, nor between a quantifier and its patterns. There a subterm is
 * written apart, as a root of its own. */
#ifndef LGG_SMTLIB_LAYOUT_H
#define LGG_SMTLIB_LAYOUT_H

#include "core/binders/occurrences.h"

typedef struct {
    guint32 uses;    /* how often it is an argument */
    guint32 bytes;   /* roughly, of its text; it saturates */
    guint32 rank;    /* the longest chain of shared subterms in it, itself included */
    guint32 next;    /* if shared: the next in its scope by rank, or 0 */
    guint32 name;    /* if shared: for the printer */
    guint8 shared;   /* a `let` names it */
    guint8 labelled; /* it holds a `:named` attribute */
} Placement;

/* Zeroed but for the store, it is empty. */
typedef struct {
    const LggStore *store;
    Occurrences occurrences;
    VECTOR(Placement) placements; /* by occurrence */
    Handles lets;                 /* by scope: the first shared occurrence, or 0 */
} Layout;

/* As occurrences_add(). The root's scope is the first that it adds. */
guint32 layout_add(Layout *layout, LggTerm root, guint64 limit);
/* TRUE if this argument is to be added as a root when its turn comes. */
gboolean layout_is_apart(const Layout *layout, guint32 occurrence, guint index);

/* Whether the first argument of an application may lend its own arguments to it, so that
 * `(+ (+ a b) c)` is written `(+ a b c)`. */
gboolean layout_nests_left(const Layout *layout, guint32 at);
/* Whether the conjunction at `at` spells out a `distinct`. If so, the empty `operands` gets the
 * occurrences of that one's arguments, from the last to the first. */
gboolean layout_find_distinct(const Layout *layout, guint32 at, Handles *operands);

void layout_reset(Layout *layout);
void layout_clear(Layout *layout);

#endif
