/* The variables of a derivation under way.
 *
 * A variable is a row and a sort. One that begins in an erased part has open entries, which later
 * positions may fill: Z of g(f(X,Z),f(Y,Z)) for g(e,f(a,b)) and g(f(c,d),e) begins as (open,d) and
 * becomes (b,d). Until then it is unsolved, and a derivation must not end with such a variable. */
#ifndef LGG_VARIABLES_H
#define LGG_VARIABLES_H

#include "core/engine/rows/problem.h"

/* Set `problem`, and zero the rest. */
typedef struct {
    const Problem *problem;
    Handles sorts, unsolved; /* by variable */
    Handles rows;
    Handles trail;  /* to undo filling: a row, whether it was unsolved, and its variable */
    Handles demand; /* by input: the unsolved variables that only it can fill */
} Variables;

typedef struct {
    gsize count, trail;
} VariablesMark;

static inline VariablesMark variables_mark(const Variables *variables)
{
    return (VariablesMark){variables->sorts.length, variables->trail.length};
}

static inline const LggTerm *variables_row(const Variables *variables, gsize index)
{
    return variables->rows.items + index * variables->problem->width;
}

void variables_undo(Variables *variables, VariablesMark mark);
void variables_clear(Variables *variables);

/* The first variable from `index` on with just this row and sort, or else their number. */
guint32 variables_find(const Variables *variables, guint32 index, const LggTerm *row, Sort sort);
void variables_add(Variables *variables, const LggTerm *row, Sort sort, gboolean unsolved);
/* Lets a variable stand for `row` too, which agrees with its own. FALSE if that does not fit its
 * sort, or it then has the row of another. */
gboolean variables_extend(Variables *variables, guint32 index, const LggTerm *row);

/* The unsolved variables from `first` on could all be filled, if each input has at most `supply`
 * subterms still to come. NULL is no supply. */
gboolean variables_may_be_filled(Variables *variables, gsize first, const guint32 *supply);

#endif
