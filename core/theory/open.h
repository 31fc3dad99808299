/* Open parts: leaves with MARK_OPEN that stand for any term of their sort. Rules and splits use the
 * low indices, and unification takes its unknowns from FIRST_UNKNOWN on. */
#ifndef LGG_OPEN_H
#define LGG_OPEN_H

#include "law.h"

enum {
    FIRST_UNKNOWN = 1 << 20,
};

/* The same term for the same `index` and `sort`, which may be 0. The theory has its Rewriting. */
LggTerm open_part(const LggTheory *theory, guint32 index, Sort sort);

static inline guint32 open_index(const LggTheory *theory, LggTerm part)
{
    return map_get(&theory->rewriting->open_indices, part) - 1;
}

static inline gboolean term_has_open(const LggStore *store, LggTerm term)
{
    return (term_marks(store, term) & MARK_OPEN) != 0;
}

static inline gboolean term_is_open(const LggStore *store, LggTerm term)
{
    return term_has_open(store, term) && term_n_args(store, term) == 0;
}

/* Appends the distinct open parts of `terms`, from left to right. */
void open_parts_of(const LggStore *store, const LggTerm *terms, gsize n_terms, Handles *parts);
gboolean open_part_occurs(const LggStore *store, LggTerm part, const LggTerm *terms, gsize n_terms);

/* Appends terms to try for the open parts in a split of `term`: a lightest one, and then the
 * `hints` and their arguments. */
void open_fillers(const LggTheory *theory, LggTerm term, const LggTerm *hints, guint n_hints,
                  Handles *fillers);

/* Appends copies of the `arity` arguments in `args`, with their open parts filled from
 * `fillers`. One that is a whole argument and is tied to nothing becomes LGG_ANY. */
void open_fill(LggTheory *theory, const LggTerm *args, guint arity, const Handles *fillers,
               Handles *filled);

/* `term` with a light term of the right sort for each open part that has one. */
LggTerm open_close(LggTheory *theory, LggTerm term, LggTerm near);

#endif
