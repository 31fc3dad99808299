/* The cheapest way to pair the operands of two lists: an assignment if their order does not matter,
 * and else an alignment as in a diff. Side 0 is the left list, and side 1 the right.
 *
 * Each pair of operands is a row, and so a vertex of the graph (graph.h). Its cost, which the
 * caller has worked out already, is what its cheapest pattern adds to the distance
 * (rows/distance.h). A pair without a vertex becomes a variable, at the weight of its two operands.
 *
 * An operand without a partner faces the unit: a b c against a c gives a X c, where X is b and the
 * unit. That costs the weight of b, and 1 for the application that the unit removes. If there is no
 * unit, it joins a variable that takes several operands: a b c against a d gives a X, where X is b
 * c and d. There it costs its weight, and 1 for the application that the value gains. */
#ifndef LGG_ALIGNMENT_H
#define LGG_ALIGNMENT_H

#include "core/support/assignment.h"
#include "graph.h"

/* What the parts of a pattern cost, apart from the variables of vertices, which have prices. */
typedef struct {
    double distance; /* for each unit of weight */
    double symbol;   /* for each symbol of the pattern; it is not positive */
    double variable; /* for a variable without a vertex, besides its weight */
} Score;

/* An argument of an application in the pattern. */
typedef struct {
    guint32 vertex;       /* or NO_VERTEX, for a variable that occurs only here */
    guint32 operands[2];  /* in the graph's `operands`, or NO_OPERAND; only for such a variable */
    gboolean is_addition; /* it is no argument, but one more operand for the variable before it */
} Argument;

#define NO_OPERAND G_MAXUINT32

typedef VECTOR(Argument) Arguments;

/* Of two suffixes of ordered lists; see alignment.c. */
typedef struct {
    double closed, open;
} SuffixCosts;

typedef struct {
    guint16 closed, open;
} FirstMoves;

/* Set the first three fields, and zero the rest. */
typedef struct {
    const Graph *graph;
    Score score;
    const double *costs; /* by vertex */
    gboolean estimates; /* operands of unordered lists may share a partner, which is much quicker */
    Assignment assignment;
    VECTOR(double) alone; /* the cost of each operand without a partner */
    VECTOR(SuffixCosts) suffix_costs;
    VECTOR(FirstMoves) moves;
} Aligner;

void aligner_clear(Aligner *aligner);

/* The cost of the cheapest alignment for an OPTION_LIST. Appends its arguments, unless that is
 * NULL.
 */
double aligner_solve(Aligner *aligner, const Option *option, Arguments *arguments);

/* Fills `costs` with the cost of each pair of operands, in the order of the option's children. */
void aligner_list_pairs(Aligner *aligner, const Option *option, double *costs);

#endif
