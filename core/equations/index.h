/* Finds the rules whose left sides might unify with a term, so that a table such as f(a,X) = b,
 * f(c,X) = d, ... is not checked pair by pair. */
#ifndef LGG_RULE_INDEX_H
#define LGG_RULE_INDEX_H

#include "core/theory/law.h"

typedef struct {
    const KeptLaw *law;
    const Rule *rule;
} LawRule;

typedef VECTOR(LawRule) LawRules;

typedef struct {
    const LggTheory *theory;
    Tuples keys; /* a symbol, a position, and the head of the argument there, or 0 for a variable */
    VECTOR(LawRules) rules; /* by key */
} RuleIndex;

/* Of the theory's rules as they are now. */
void rule_index_init(RuleIndex *index, const LggTheory *theory);
void rule_index_clear(RuleIndex *index);

/* Replaces `found` by the rules for the head of `term`, without those that plainly differ from it.
 */
void rule_index_find(RuleIndex *index, LggTerm term, LawRules *found);

#endif
