/* Traversals of terms that need no recursion and visit a shared subterm once. */
#ifndef LGG_WALK_H
#define LGG_WALK_H

#include "store.h"
#include "table.h"

/* Appends the distinct subterms of `roots`, left to right, each after its arguments. */
void term_subterms(const LggStore *store, const LggTerm *roots, gsize n_roots, Handles *subterms);

/* Appends the distinct variables of `term` in the order in which they first occur. */
void term_variables(const LggStore *store, LggTerm term, Handles *variables);

/* Gives the image of `term` from the images of its arguments. It may make terms. */
typedef LggTerm (*TermMapper)(gpointer data, LggTerm term, const LggTerm *args, guint n_args);

/* Rebuilds `term` from the leaves up, calling `mapper` once for each distinct subterm. */
LggTerm term_map(LggStore *store, LggTerm term, TermMapper mapper, gpointer data);

/* Maps each of `subterms`, which are those of one term, to how often it occurs in that term written
 * out. Counts saturate. */
void term_count_occurrences(const LggStore *store, const Handles *subterms, HandleMap *counts);

#endif
