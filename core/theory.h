/* A theory: the shapes and laws of a store's symbols, and the normal forms that they give. */
#ifndef LGG_THEORY_H
#define LGG_THEORY_H

#include "budget.h"
#include "lgg-plugin.h"

LggStore *theory_store(const LggTheory *theory);
const LggRegistry *theory_registry(const LggTheory *theory);
LggShape theory_shape(const LggTheory *theory, LggSymbol symbol);

/* Appends every split of the normal `term` by `symbol`, each as `arity` handles, without repeats.
 * FALSE if the budget ran out. */
gboolean theory_splits(LggTheory *theory, LggSymbol symbol, LggTerm term, Budget *budget,
                       Handles *splits);

/* The normal form of `term` with `values[i]` for `variables[i]`. */
LggTerm theory_substitute(LggTheory *theory, LggTerm term, const LggTerm *variables,
                          const LggTerm *values, guint n_variables);

#endif
