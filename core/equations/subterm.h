/* The class of equations that lgg takes as rules, and the direction in which it reads them. */
#ifndef LGG_SUBTERM_H
#define LGG_SUBTERM_H

#include "core/theory/law.h"

/* Both sides are arranged by the shapes. Swaps them if only that makes a rule, and fails with the
 * reason if neither direction does. */
gboolean equation_orient(LggTheory *theory, LggTerm *left, LggTerm *right, GError **error);
/* The same, where the direction is fixed. */
gboolean equation_is_rule(LggTheory *theory, LggTerm left, LggTerm right, GError **error);

/* Fails on sides that no law could relate, or that are too large to check. */
gboolean equation_check_form(LggStore *store, LggTerm left, LggTerm right, GError **error);

/* Appends the term in plain syntax; open parts are called X, Y, Z and so on. */
void append_term(GString *text, const LggTheory *theory, LggTerm term);
void append_equation(GString *text, const LggTheory *theory, LggTerm left, LggTerm right);

#endif
