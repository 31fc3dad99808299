/* The closest generalization: one answer, of least distance (rows/distance.h).
 *
 * In: any problem, under any theory. Out: a solution, always, even if the budget has run out.
 *
 * In a semiring, a*a + 2*a*b + b*b and x*x + 2*x*y + y*y give X*X + 2*X*Y + Y*Y. Its distance is 4,
 * for the values a, x, b and y. A linear pattern would pay for them at every use.
 *
 * Finding it is NP-hard, so the work is bounded, in steps. The search first guesses (pairwise.h):
 * it lays out the ways to generalize as a graph (graph.h), and lets the positions of the pattern
 * vote on which variables to share (votes.h). Then it tries to prove the guess optimal (prove.h).
 */
#ifndef LGG_CLOSEST_H
#define LGG_CLOSEST_H

#include "core/engine/rows/stream.h"

/* The one solution, in normal form and with its distance. The stream claims `optimal` only with a
 * proof. */
Stream *closest_stream(const Problem *problem);

/* Fills an empty `solution` with the answer with which a set begins, numbered. It leaves one that
 * is filled as it is, and does nothing if any order will do. */
void closest_for_set(const Problem *problem, Solution *solution);

/* The same search with another score, for a linear problem: a solution with as many symbols as it
 * can find. TRUE if no linear pattern has more, before any law reduces it. */
gboolean closest_keep_symbols(const Problem *problem, Solution *solution);

/* Puts operands in the order of the inputs as they were written, and numbers the variables from
 * left to right. This is for showing a solution: its term is then no normal form. */
void closest_arrange(const Problem *problem, Solution *solution);

#endif
