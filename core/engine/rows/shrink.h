/* The smallest pattern of a class of equivalent ones.
 *
 * With a unit u of f, the pattern f(X,Y) is equivalent to X. A pattern is equivalent to a smaller
 * one if a variable can be bound so that a law takes something away (here Y to u), and the result
 * still has the pattern as an instance. */
#ifndef LGG_SHRINK_H
#define LGG_SHRINK_H

#include "problem.h"

/* The smallest equivalent of a numbered pattern, numbered. */
LggTerm pattern_shrink(const Problem *problem, LggTerm pattern);

/* Some variable of a numbered generalization can be an absorber that erases a part of it, and the
 * rest still generalizes the inputs. It errs towards TRUE. */
gboolean pattern_may_be_erased(const Problem *problem, LggTerm pattern);

#endif
