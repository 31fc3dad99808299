/* What the variables of a pattern may stand for in one input, in any match, erring towards more.
 *
 * A variable in a list has exponentially many values, so only their atoms are kept. The atom of a
 * list is that of its first operand, and any other term is its own. Equal values have equal atoms.
 * Where a value may be a list, some list of that symbol is kept among the atoms too. */
#ifndef LGG_REACH_H
#define LGG_REACH_H

#include "core/engine/rows/problem.h"

typedef struct {
    guint32 variable;
    LggTerm atom; /* LGG_ANY if the variable may be erased */
} Reached;

/* Zeroed, it is empty. */
typedef struct {
    VECTOR(Reached) found; /* by variable and then by atom, without repeats */
    Handles starts;        /* by variable, and one more */
    HandleMap latest;      /* atom -> its last place in `found`, from 1 */
    Handles earlier;       /* by place: the one before with the same atom, from 1, or 0 */

    const HandleMap *numbers;
    Tuples pairs; /* of a subpattern and a term that it may match */
    Splitter splitter;
    Handles parts, patterns, subjects;
} Reach;

/* `numbers` maps the variables to their indices, from 1. It is void if the budget ran out. */
void reach_find(Reach *reach, const Problem *problem, LggTerm pattern, LggTerm input,
                const HandleMap *numbers, gsize n_variables);
void reach_clear(Reach *reach);

static inline const Reached *reach_begin(const Reach *reach, gsize variable)
{
    return reach->found.items + reach->starts.items[variable];
}

static inline const Reached *reach_end(const Reach *reach, gsize variable)
{
    return reach_begin(reach, variable + 1);
}

static inline gboolean reach_is_erased(const Reach *reach, gsize variable)
{
    return reach_begin(reach, variable) < reach_end(reach, variable) &&
           reach_begin(reach, variable)->atom == LGG_ANY;
}

#endif
