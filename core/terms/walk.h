/* Traversals of terms that need no recursion and visit a shared subterm once. */
#ifndef LGG_WALK_H
#define LGG_WALK_H

#include "core/support/table.h"
#include "store.h"

/* Appends the distinct subterms of `roots`, left to right, each after its arguments. */
void term_subterms(const LggStore *store, const LggTerm *roots, gsize n_roots, Handles *subterms);

/* A flag for each handle up to the newest of `roots`, set for their subterms; release it with
 * g_free(). It takes one pass down the store, which for most of a store is far quicker than a walk.
 * `*n_flags` is their number. */
guint8 *term_flag_subterms(const LggStore *store, const LggTerm *roots, gsize n_roots,
                           gsize *n_flags);

/* Appends the distinct variables of `term` in the order in which they first occur. */
void term_variables(const LggStore *store, LggTerm term, Handles *variables);

/* Gives the image of `term` from the images of its arguments. It may make terms. */
typedef LggTerm (*TermMapper)(gpointer data, LggTerm term, const LggTerm *args, guint n_args);

/* Rebuilds `term` from the leaves up, calling `mapper` once for each distinct subterm. */
LggTerm term_map(LggStore *store, LggTerm term, TermMapper mapper, gpointer data);

/* Maps each of `subterms`, which are those of one term, to how often it occurs in that term written
 * out. Counts saturate. */
void term_count_occurrences(const LggStore *store, const Handles *subterms, HandleMap *counts);

/* `term` or one of its arguments is in `holders`. Asked of the subterms from the leaves up, it
 * spreads a property to all that hold it. It also answers for a part of a list or of a tower, which
 * is no subterm itself. */
static inline gboolean term_holds_any(const LggStore *store, LggTerm term, const HandleMap *holders)
{
    gboolean holds = map_get(holders, term) != 0;
    for (guint k = 0; !holds && k < term_n_args(store, term); k++)
        holds = map_get(holders, term_arg(store, term, k)) != 0;
    return holds;
}

#endif
