/* What the variables of a pattern may stand for in one input, in any match, erring towards more.
 *
 * The pattern is laid over the input in every way that a quick test allows, without regard to
 * repeated variables. For f(X,h(Y)) and f(a,h(b)) with a commutative f, X has only a, and Y only b.
 *
 * A variable in a list has exponentially many values, so only their atoms are kept. The atom of a
 * list is that of its first operand, and any other term is its own. Equal values have equal atoms.
 * Where a value may be a list, some list of that symbol is kept among the atoms too. */
#ifndef LGG_VALUES_H
#define LGG_VALUES_H

#include "core/engine/rows/problem.h"

typedef struct {
    guint32 variable;
    LggTerm atom; /* LGG_ANY if the variable may be erased */
} Value;

/* Zeroed, it is empty. */
typedef struct {
    VECTOR(Value) found; /* by variable and then by atom, without repeats */
    Handles starts;      /* by variable, and one more */
    HandleMap latest;    /* atom -> its last place in `found`, from 1 */
    Handles earlier;     /* by place: the one before with the same atom, from 1, or 0 */

    const HandleMap *numbers;
    Tuples pairs; /* of a subpattern and a term that it may match */
    Splitter splitter;
    Handles parts;              /* of one split */
    Handles patterns, subjects; /* the operands of two lists */
} Values;

/* `numbers` maps the variables to their indices, from 1. It is void if the budget ran out. */
void values_find(Values *values, const Problem *problem, LggTerm pattern, LggTerm input,
                 const HandleMap *numbers, gsize n_variables);
void values_clear(Values *values);

/* Appends the earlier variables that share an atom with this one, and all that may be erased, with
 * repeats. It stops once `partners` has over `most`. */
void values_add_partners(const Values *values, gsize variable, gsize most, Handles *partners);

/* The values of one variable, in rising order of their atoms. */
static inline const Value *values_begin(const Values *values, gsize variable)
{
    return values->found.items + values->starts.items[variable];
}

static inline const Value *values_end(const Values *values, gsize variable)
{
    return values_begin(values, variable + 1);
}

static inline gboolean values_may_be_erased(const Values *values, gsize variable)
{
    return values_begin(values, variable) < values_end(values, variable) &&
           values_begin(values, variable)->atom == LGG_ANY;
}

#endif
