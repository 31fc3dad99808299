/* The tree of a derivation, and the patterns that it spells. */
#ifndef LGG_PLACE_H
#define LGG_PLACE_H

#include "core/engine/rows/problem.h"

typedef struct {
    LggSymbol above; /* the parent's symbol, or 0 at the root */
    guint32 index;   /* among the parent's children */
    Sort bound;      /* the widest sort that the parent takes here, or 0 */
    guint32 below;   /* the next place in its queue, from 1, or 0 */

    LggTerm leaf; /* what it yields: a finished term, or else... */
    LggSymbol symbol;
    guint32 first_child, n_children; /* ...a symbol over later places */
} Place;

/* Set `problem`, and zero the rest. The root comes first. */
typedef struct {
    const Problem *problem;
    VECTOR(Place) places;
    Handles rows; /* by place */
    Handles terms;
} Places;

static inline const LggTerm *places_row(const Places *places, gsize index)
{
    return places->rows.items + index * places->problem->width;
}

/* Adds the place of `row` as the child at `index` of a place that yields `above`. */
Place *places_add(Places *places, const LggTerm *row, LggSymbol above, guint index);
void places_truncate(Places *places, gsize length);
void places_clear(Places *places);

/* The flat symbol of whose list the place is one operand, or is the rest; else 0. */
LggSymbol place_operand_of(const Problem *problem, const Place *place);
LggSymbol place_rest_of(const Problem *problem, const Place *place);
/* An application of `symbol` can have a sort that fits here. */
gboolean place_takes(const Problem *problem, const Place *place, LggSymbol symbol);

/* See deriver_pattern() and deriver_pumped_pattern(). */
LggTerm places_pattern(Places *places, gboolean pumped);

#endif
