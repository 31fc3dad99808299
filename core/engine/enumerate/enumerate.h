/* Enumeration: lists the derivations of the grammar, and keeps those that are least general.
 *
 * When: no law collapses. It covers all such problems, infinite sets too, but is slow where many
 *       alignments of two lists lead to the same member.
 * In:   such a problem, and perhaps some generalizations to begin with.
 * Out:  the minimal complete set, one member at a time and in a fair order. Nothing is claimed
 *       where absorbers may clash.
 *
 * With a commutative f, the inputs f(a,b) and f(a,c) have two derivations, f(a,X) and f(X,Y). The
 * test of least.h rejects the second, since it still generalizes both with a for X.
 *
 * A derivation takes a production or a variable for each row, from the inputs down. A position in
 * it is blank if every input erases it, and its level is roughly the number of those; derivation.h
 * has the details. To descend is to refine a generalization until it is least general.
 *
 * After a ration of the budget has ended, the stream can go on where it was. */
#ifndef LGG_ENUMERATE_H
#define LGG_ENUMERATE_H

#include "core/engine/rows/stream.h"

/* Appends numbered generalizations. They are void if the budget ran out, and are then asked for
 * again. */
typedef void (*Suggest)(const Problem *problem, Handles *patterns);

/* The set begins with a member below the numbered generalization `first`, and goes on with members
 * below those that `suggest` gives. Derivations in their own order differ little, so that gets to
 * various members sooner. Both may be absent. */
Stream *enumerate_stream(const Problem *problem, LggTerm first, Suggest suggest);

/* The same without suggestions. With `skip_plain`, which needs two inputs and no shapes, it lists
 * only the members that have a variable in an erased part: the walk in step has listed the others.
 */
Stream *enumerate_rest(const Problem *problem, gboolean skip_plain);

/* A least general instance of a numbered generalization, or LGG_NO_TERM if none was reached. */
LggTerm enumerate_member_below(const Problem *problem, LggTerm pattern);

#endif
