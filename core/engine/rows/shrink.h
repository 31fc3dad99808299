/* The smallest pattern of a class of equivalent ones.
 *
 * With a unit u of f, the pattern f(X,Y) is equivalent to X. A pattern is equivalent to a smaller
 * one if a variable can be bound so that a law takes something away (here Y to u), and the result
 * still has the pattern as an instance.
 *
 * A list with f(e,x) = e shrinks too: f(X,a,e) to f(X,e), by f(X,e) for X. A numbered pattern has
 * the variables X1, X2, ... and no other placeholders. */
#ifndef LGG_SHRINK_H
#define LGG_SHRINK_H

#include "problem.h"

/* The smallest equivalent of a numbered pattern, numbered. */
LggTerm pattern_shrink(const Problem *problem, LggTerm pattern);

/* Some variable of a numbered generalization can be an absorber that erases a part of it, and the
 * rest still generalizes the inputs. It errs towards TRUE. */
gboolean pattern_may_be_erased(const Problem *problem, LggTerm pattern);

#endif
