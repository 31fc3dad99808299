/* Restates terms with variadic symbols as terms in which each symbol has one arity, so that
 * matching and every search work on them as they are.
 *
 * The ranked terms lie in a store of their own, and have two sorts: terms and lists of arguments.
 * A variadic symbol takes one list. Lists are joined by an associative symbol with a unit, and
 * [t] is the list of one term. With variadic(f):
 *
 *     f(a, X, Y...)   becomes   f([a] ; [X] ; Y)   where Y is a variable for a list
 *     f               becomes   f(nil)
 *
 * That is the algebra of Kutsia, Levy and Villaret, "Anti-unification for Unranked Terms and
 * Hedges". The two sorts are unrelated, so a list stands nowhere but below a variadic symbol, and
 * each ranked term restates exactly one term. What is proved of the one thus holds of the other. */
#ifndef LGG_RANKING_H
#define LGG_RANKING_H

#include "core/theory/theory.h"

typedef struct Ranking Ranking;

/* A variadic symbol occurs in one of the terms or in a law. */
gboolean ranking_is_needed(const LggTheory *theory, const LggTerm *terms, gsize n_terms);

/* Restates the theory, which it borrows, and writes the ranked form of each term to `ranked`. NULL
 * if the laws cannot be restated. */
Ranking *ranking_new(LggTheory *theory, const LggTerm *terms, gsize n_terms, LggTerm *ranked,
                     Budget *budget, GError **error);
void ranking_free(Ranking *ranking);

/* Over the store of the ranked terms. */
LggTheory *ranking_theory(const Ranking *ranking);
/* The ranked form of a variable of the given terms. */
LggTerm ranking_variable(const Ranking *ranking, LggTerm variable);
gboolean ranking_is_list(const Ranking *ranking, LggTerm ranked);

/* Says what a variable that a search has made in the ranked store stands for from now on. */
void ranking_name_variable(Ranking *ranking, LggTerm ranked, LggTerm variable);
/* The term that a ranked one restates, or the run that a list does. LGG_ANY stays. */
LggTerm ranking_restore(Ranking *ranking, LggTerm ranked);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Ranking, ranking_free)

#endif
