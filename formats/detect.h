/* The laws that a single rule or equation states.
 *
 * Only what is literally stated is found, never a consequence, and never a unit or idempotency.
 * With sorts, a law holds only if its variables cover the operator's whole argument sorts, so
 * declare profiles and commutativity first. Detected laws may contradict each other. */
#ifndef LGG_DETECT_H
#define LGG_DETECT_H

#include "document.h"

/* Adds the absorption law that the unconditional rule `left -> right` states, if any, as stated by
 * item number `item`. `f(e,x) -> e` gives absorb-left(f,e), `f(x,e) -> e` gives absorb-right(f,e),
 * and the two together become absorb(f,e). */
void detect_rule_laws(Document *document, LggTerm left, LggTerm right, guint item);

/* The same for an unconditional equation in either orientation, which may also state comm(f) or
 * assoc(f). */
void detect_equation_laws(Document *document, LggTerm left, LggTerm right, guint item);

/* A law holds only in the system that states it. In a document of several, this leaves the detected
 * laws that are stated in each system of the `picked` items (indices into `items`), or in every
 * system if none is picked. Call it before the theory is built. */
void detect_within_systems(Document *document, const Handles *picked);

/* Where terms can be ill-sorted, a law that is not declared holds only at the sorts of its
 * equation's variables: `z * X:N = z` does not erase a term that has only the kind of N.
 *
 * The first gives that variable of an absorption law, to be declared as its last operand; or
 * LGG_NO_TERM. Commutativity and associativity cannot be confined so: the second removes those
 * that were detected in a kind in which one of `terms` has an ill-sorted part. */
LggTerm detect_law_variable(const Document *document, const Law *law);
void detect_within_sorts(Document *document, const Handles *terms);

/* TRUE if `term` is a variable that stands for all that `symbol` takes at `position`. */
gboolean variable_covers(const LggStore *store, LggTerm term, LggSymbol symbol, guint position);

#endif
