/* Inverses in an associative and commutative sum with a unit.
 *
 * Read from left to right, X + -X = 0 gives a + -a + --a two normal forms. But with the unit it
 * makes an abelian group, whose normal forms are known: it implies -0 = 0, --X = X and
 * -(X + Y) = -X + -Y. X + X = 0 is the same with each term as its own inverse. */
#ifndef LGG_GROUP_H
#define LGG_GROUP_H

#include "core/theory/law.h"

/* The group that the normal `left` = `right` makes, or zeros. */
AbelianGroup group_spelled(const LggTheory *theory, LggTerm left, LggTerm right);

/* Puts the group's laws in force, as laws of the `type` of equations. */
void group_declare(LggTheory *theory, const LggLawType *type, AbelianGroup group);

/* `left` = `right` would make a group if the sum had a unit. */
gboolean group_lacks_unit(const LggTheory *theory, LggTerm left, LggTerm right);

#endif
