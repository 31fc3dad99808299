/* Sends a problem to the cheapest stream that is exact for it. */
#include "core/engine/rows/row.h"
#include "streams.h"

/* Lockstep walks are exact unless a shape is in play, or a variable could be part of an absorber.
 */
static gboolean is_plain(const Problem *problem)
{
    const LggTheory *theory = problem->theory;
    for (gsize i = 0; i < theory->operators.length; i++) {
        const Operator *op = &theory->operators.items[i];
        if (op->shape && store_symbol(problem->store, op->symbol)->applied)
            return FALSE;
        for (gsize k = 0; k < op->absorbers.length; k += 2)
            if (term_n_args(problem->store, op->absorbers.items[k]) > 0)
                return FALSE;
    }
    return !problem->has_subsorts;
}

static Stream *open_part(const Problem *part)
{
    return rigid_stream(part, RIGID_ANY);
}

Stream *exact_stream(const Problem *problem)
{
    if (problem->collapsing && !row_common_term(problem, problem->inputs))
        return collapse_stream(problem);
    if (problem->collapsing || is_plain(problem))
        return plain_stream(problem);
    return product_stream(problem, open_part);
}
