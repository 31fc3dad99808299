#include "check.h"

#include "core/terms/sort.h"
#include "rows/pattern.h"

/* One variable must be able to stand for all `terms`. */
static gboolean check_kinds(const Problem *problem, const LggTerm *terms, GError **error)
{
    LggStore *store = problem->store;
    Sort first = 0;
    for (guint i = 0; i < problem->width; i++) {
        Sort sort = term_sort(store, terms[i]);
        if (!sort_leq(store, sort, sort_kind(store, first))) {
            g_set_error(error, LGG_ERROR, LGG_ERROR_SORT,
                        "terms of sorts %s and %s are of different kinds: no variable covers both",
                        sort_name(store, first), sort_name(store, sort));
            return FALSE;
        }
        first = first ? first : sort;
    }
    return TRUE;
}

/* A rule or an equation has no sort of its own, but its sides have. */
static gboolean check_sorts(const Problem *problem, GError **error)
{
    LggStore *store = problem->store;
    if (!store->sorts)
        return TRUE;
    g_auto(Handles) sides = {0};
    for (guint i = 0; i < problem->width; i++) {
        LggTerm term = problem->inputs[i];
        gboolean pair = term_head(store, term)->kind == SYMBOL_BUILTIN &&
                        term_n_args(store, term) == 2 && !term_sort(store, term) &&
                        term_symbol(store, term) == term_symbol(store, problem->inputs[0]);
        vector_push(&sides, pair ? term_arg(store, term, 0) : LGG_ANY);
    }
    return check_kinds(problem, problem->inputs, error) && check_kinds(problem, sides.items, error);
}

static gboolean is_too_large(const Problem *problem, LggTerm input, gboolean as_trees)
{
    return as_trees && term_size(problem->store, input) == G_MAXUINT32 &&
           lgg_theory_n_laws(problem->theory) > 0;
}

gboolean check_inputs(const Problem *problem, gboolean as_trees, GError **error)
{
    if (problem->width < 2) {
        g_set_error(error, LGG_ERROR, LGG_ERROR_USAGE, "generalization needs two or more terms");
        return FALSE;
    }
    for (guint i = 0; i < problem->width; i++) {
        LggTerm term = problem->inputs[i];
        if (term <= LGG_ANY || term >= store_n_terms(problem->store)) {
            g_set_error(error, LGG_ERROR, LGG_ERROR_USAGE, "input %u is not a term", i + 1);
            return FALSE;
        }
        if (is_too_large(problem, term, as_trees)) {
            g_set_error(error, LGG_ERROR, LGG_ERROR_TOO_LARGE,
                        "input %u has billions of symbols when written out", i + 1);
            return FALSE;
        }
    }
    return check_sorts(problem, error);
}

gboolean check_solution(LggTheory *theory, const LggTerm *inputs, guint width,
                        const Solution *solution, GError **error)
{
    for (guint input = 0; input < width; input++) {
        if (!solution_rebuilds(theory, solution, width, input, inputs[input])) {
            g_set_error(error, LGG_ERROR, LGG_ERROR_UNSOUND,
                        "a solution does not rebuild input %u: this is a bug in lgg or a plugin",
                        input + 1);
            return FALSE;
        }
    }
    return TRUE;
}
