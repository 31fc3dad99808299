/* Keeps the rules of a theory's laws current, once some law is used as equations. */
#ifndef LGG_SETTLE_H
#define LGG_SETTLE_H

#include "overlaps.h"
#include "statement.h"

/* The theory's, which from now on has its Rewriting. */
Statements *theory_statements(LggTheory *theory);

/* Gives the new laws their rules, or all laws if a shape has changed. Fails on a plugin whose
 * equations are faulty, or a rule that the new shapes take out of the class. */
gboolean laws_get_rules(LggTheory *theory, GError **error);

/* The same, and then checks the overlaps of those laws. */
gboolean laws_settle(LggTheory *theory, ConflictHandler handler, gpointer data, GError **error);

/* As theory_retract(), and the rules are as they were. */
void laws_take_back(LggTheory *theory, gsize n_laws);

#endif
