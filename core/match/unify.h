/* One step of narrowing: the ways in which a goal can be met, each a list of smaller goals. */
#ifndef LGG_UNIFY_H
#define LGG_UNIFY_H

#include "core/theory/open.h"

typedef enum {
    /* Both sides are normal whatever their unknowns turn out to be, so they must be equal by the
     * shapes and the groups alone. */
    GOAL_UNIFY,
    /* The left side is a part of the pattern, and the right side is to be its normal form. */
    GOAL_EVALUATE,
} GoalKind;

typedef struct {
    GoalKind kind;
    LggTerm left, right;
} Goal;

typedef VECTOR(Goal) Goals;

/* What a branch of the search has used up. */
typedef struct {
    guint32 next_unknown;
    guint n_cuts; /* of an unknown in an ordered list, which could go on for ever */
} Supply;

typedef struct {
    LggTheory *theory;
    LggTheory *normal; /* gives the normal forms: `theory`, or its shapes */
    Budget *budget;
    Supply supply;
    gboolean incomplete; /* some way was left out */
    Goals goals;
    Handles ends; /* of each way, in `goals` */
} Ways;

static inline void ways_demand(Ways *ways, GoalKind kind, LggTerm left, LggTerm right)
{
    vector_push(&ways->goals, (Goal){kind, left, right});
}

/* The goals since the last way make one. Later goals of a way are pursued first. */
static inline void ways_finish(Ways *ways)
{
    vector_push(&ways->ends, (guint32)ways->goals.length);
}

static inline LggTerm ways_unknown(Ways *ways, Sort sort)
{
    return open_part(ways->theory, ways->supply.next_unknown++, sort);
}

/* The group whose sum or inverse heads `term`, or NULL. */
static inline const AbelianGroup *term_group(const LggTheory *theory, LggTerm term)
{
    const Operator *op = theory_operator(theory, term_symbol(theory->store, term));
    return op && op->group.sum ? &op->group : NULL;
}

/* Some subterm with unknowns belongs to a group. */
gboolean term_has_open_sum(const LggTheory *theory, LggTerm term);

/* Some instance of `term`, whose own sort is not within `sort`, might have that sort. */
gboolean term_may_get_sort(const LggTheory *theory, LggTerm term, Sort sort);

/* Adds the ways to unify two different terms, of which neither is an unknown that can be bound to
 * the other. */
void unify_step(Ways *ways, LggTerm left, LggTerm right);
/* Its parts for two unordered lists of one symbol, and for terms of a group. */
void unify_multisets(Ways *ways, LggTerm left, LggTerm right);
void unify_in_group(Ways *ways, AbelianGroup group, LggTerm left, LggTerm right);

#endif
