/* The distance of a solution: what must be said to get each input back. The closest search
 * minimizes it, and sets begin with members that have little of it.
 *
 * For each input, add the weight of every variable's value, once however often the variable occurs,
 * and the weight that the laws remove from the instance. With a unit 1, the pattern X * a has the
 * distance 2 from b * a and a: b weighs 1, the unit nothing, and 1 * a loses its `*`. */
#ifndef LGG_DISTANCE_H
#define LGG_DISTANCE_H

#include "stream.h"

/* Weights stop growing here, and no distance that holds one is exact. */
#define WEIGHT_LIMIT (G_MAXUINT32 - 1)

/* Weighs terms, and remembers the results. Set `problem` and `scale`, and zero the rest. */
typedef struct {
    const Problem *problem;
    guint scale;     /* of a symbol's weight: the number of inputs that a term stands for */
    HandleMap known; /* the weight plus one */
    Handles pending;
} Weights;

void weights_clear(Weights *weights);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Weights, weights_clear)

/* Fixes the weight of a variable, before any term that holds it is weighed. */
void weights_set(Weights *weights, LggTerm variable, guint64 weight);
/* Symbols and variables. A unit weighs nothing, and a whole numeral 1. */
guint32 weight_of_term(Weights *weights, LggTerm term);
/* Without the arguments. A list of n operands has n - 1 applications, and a tower its height. */
guint32 weight_of_head(const Weights *weights, LggSymbol symbol, guint n_args);
/* A unit of this kind, which as a value weighs nothing, or LGG_NO_TERM. */
LggTerm unit_of_kind(const Problem *problem, Sort kind);
/* No value that may fill an open entry of `row` is lighter. */
guint32 weight_of_erased(const Weights *weights, const LggTerm *row);

/* Open entries count as the lightest value. */
guint64 solution_distance(const Problem *problem, const Solution *solution);
/* The same, which also fills `parts` with what each input adds to it. */
guint64 solution_distance_by_input(const Problem *problem, const Solution *solution,
                                   guint64 *parts);

/* A bound that no generalization goes below, if all laws have known effects. */
guint64 distance_floor(const Problem *problem);

#endif
