/* Patterns, and the solutions that they become.
 *
 * A pattern is a term over placeholders: the variables of solutions, wildcards, of which each
 * occurrence is a different variable, and MARK_SHARED leaves, which matching holds fixed.
 *
 * A pattern is numbered if its only placeholders are X1, X2, ... of problem_variable(). Methods may
 * work with other leaves, and number a pattern before they hand it on. */
#ifndef LGG_PATTERN_H
#define LGG_PATTERN_H

#include "stream.h"

/* The normal form of `pattern` with X1, X2, ... for its placeholders of every kind, from left to
 * right. Appends the placeholders replaced to `originals`, which may be NULL. */
LggTerm pattern_number(const Problem *problem, LggTerm pattern, Handles *originals);

/* As lgg_theory_apply(), for arguments that may hold wildcards. */
LggTerm pattern_apply(const Problem *problem, LggSymbol symbol, const LggTerm *args, guint n_args);

/* A numbered pattern as an input: its variables become MARK_SHARED leaves with odd numbers, which
 * pattern_number() turns back. */
LggTerm pattern_freeze(const Problem *problem, LggTerm pattern);

/* The symbols of a numbered pattern written out, without its variables. */
guint32 pattern_n_symbols(const Problem *problem, LggTerm pattern);

/* Appends the distinct variables of a numbered pattern. */
void pattern_variables(const Problem *problem, LggTerm pattern, Handles *variables);

/* Numbers a generalization and finds its rows by matching. FALSE if the budget ran out. */
gboolean pattern_solve(const Problem *problem, LggTerm pattern, Solution *solution);

/* Appends `row` with the next variable, of its first join, which it returns. */
LggTerm solution_add_variable(const Problem *problem, Solution *solution, const LggTerm *row);
/* Puts `names` in place of the variables, one for each, in the term too. The rows stay. */
void solution_rename(const Problem *problem, Solution *solution, const LggTerm *names);
/* Keeps only the variables `kept`, with their rows, in that order and as X1, X2, ... The term stays
 * as it is. */
void solution_keep_variables(const Problem *problem, Solution *solution, const Handles *kept);
/* Numbers the variables of a solution from left to right, and drops those that do not occur. */
void solution_renumber(const Problem *problem, Solution *solution);
/* Gives variables whose rows agree one name. */
void solution_merge(const Problem *problem, Solution *solution);

/* The values in the solution's rows of `width` entries fit the sorts of its variables, and with
 * those at `entry` its term is the normal term `input`. No entry is open. */
gboolean solution_rebuilds(LggTheory *theory, const Solution *solution, guint width, guint entry,
                           LggTerm input);

#endif
