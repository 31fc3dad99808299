/* Matching modulo the theory: by backtracking over splits, or by narrowing where a split may have
 * open parts. */
#ifndef LGG_MATCHER_H
#define LGG_MATCHER_H

#include "backtrack.h"

typedef struct Matcher Matcher;

/* Leaves with one of the `bindable` marks are the patterns' variables; subjects have none, whatever
 * their marks. It borrows the theory and the budget, and finds nothing once that has run out. */
Matcher *matcher_new(LggTheory *theory, Budget *budget, guint32 bindable);
void matcher_free(Matcher *matcher);

/* Both terms are normal. Any earlier match is abandoned. */
void matcher_start(Matcher *matcher, LggTerm pattern, LggTerm subject, MatchMode mode);
gboolean matcher_next(Matcher *matcher);
/* LGG_ANY for a variable that is erased. Under MATCH_ALL a value may hold open parts. */
LggTerm matcher_value(const Matcher *matcher, LggTerm variable);
/* FALSE if the match so far may have passed over a substitution; docs/equations.md says when. */
gboolean matcher_is_complete(const Matcher *matcher);

/* `specific` is an instance of `general`. It abandons any earlier match. */
gboolean matcher_subsumes(Matcher *matcher, LggTerm general, LggTerm specific);

/* As matcher_subsumes(), in polynomial time and erring towards TRUE. A match may go on after it. */
gboolean matcher_may_subsume(Matcher *matcher, LggTerm general, LggTerm specific);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Matcher, matcher_free)

#endif
