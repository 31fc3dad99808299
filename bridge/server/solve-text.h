/* The fast path of lgg solve: a small problem without laws is answered from its own text.
 *
 * In a compact S-expression equal terms are equal bytes, which are also how an answer spells them.
 * So nothing is interned or printed, only compared and copied. The answer is byte for byte that of
 * the engine, to which all else is left, errors included. */
#ifndef LGG_SOLVE_TEXT_H
#define LGG_SOLVE_TEXT_H

#include "formats/exchange/problem.h"

enum {
    TEXT_MAX_FORMS = 512,
    TEXT_ARITY_BITS = 12,
};

/* Room to work in, for one thread. Zeroed, it is ready. */
typedef struct {
    guint32 round;
    guint32 arities[1 << TEXT_ARITY_BITS]; /* by the hash of a name: the round plus an arity */
    const Form *rows[TEXT_MAX_FORMS];      /* for each variable, a term of each input */
} TextSolver;

/* Appends the line that answers a checked problem, of which `options` have been read. FALSE, with
 * nothing appended, if the problem is not for this path. */
gboolean solve_from_text(TextSolver *solver, const Forms *forms, const Form *record,
                         const Problem *options, GString *out);

#endif
