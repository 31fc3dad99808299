/* The test for being least general, where no law collapses. It looks at one pattern alone.
 *
 * A refinement binds one variable to a symbol over fresh variables or to another variable, or
 * lowers its sort. Every instance of a pattern is reached by refinements. So a generalization is
 * least general exactly when no refinement gives a strictly more specific one. For g(a,a) and
 * g(b,b), binding Y to X shows that g(X,Y) is not, and no refinement of g(X,X) generalizes them.
 *
 * Every refinement is strict, with one exception: an ordered list with f(e,x) = e, where binding
 * X of f(X,e) to f(X,Y) gives an equivalent pattern. Bind Y to e, and f(X,Y,e) is f(X,e) again.
 * There the test also tries each refinement of that equivalent pattern.
 *
 * The values that the variables may have rule out nearly all refinements, and the rest are tried
 * by matching. They are known only by their atoms (values.h). A list has the atom of its first
 * operand, any other value is its own, and LGG_ANY says that the variable may be erased. Where a
 * value may be a list, some list of that symbol is kept as another atom, so that its head is known.
 *
 * Under AC, the X of f(X,Y) against f(a,b,c) may be a, b, c, f(a,b), f(a,c) or f(b,c). Its atoms
 * are a, b, c and f(a,b,c). The last is no value of X, and only says that one may have the head
 * f. */
#ifndef LGG_LEAST_H
#define LGG_LEAST_H

#include "inputs.h"
#include "values.h"

/* Set `problem` and `inputs`, and zero the rest. */
typedef struct {
    const Problem *problem;
    Inputs *inputs;

    LggTerm pattern; /* at hand */
    Handles variables;
    Values *values;      /* by input */
    Handles partners;    /* the variables with which one might merge */
    Handles equivalents; /* what refinements gave that were not strict */
} Least;

/* For a numbered generalization, a strict refinement that is one too. LGG_NO_TERM if there is none,
 * or the budget ran out. */
LggTerm least_refine(Least *least, LggTerm pattern);
/* Refines until no refinement is left, and returns the numbered result. LGG_NO_TERM if they did not
 * end.
 */
LggTerm least_descend(Least *least, LggTerm pattern);
void least_clear(Least *least);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Least, least_clear)

#endif
