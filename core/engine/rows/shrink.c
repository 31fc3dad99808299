#include "shrink.h"

#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "pattern.h"

/* A law of unknown effect may compare any subterms, but trying them all is cubic. */
enum {
    MOST_TRIED_WHOLE = 48
};

/* Appends the values for `variable` that may make a law apply. `others` come before it. The
 * values are the units and their subterms; f(X,e) for a list that absorbs; and for laws of
 * unknown effect, which may compare arguments, the other variables and the subterms of a small
 * pattern. */
static void list_values(const Problem *problem, LggTerm pattern, LggTerm variable,
                        const Handles *others, Handles *values)
{
    if (problem->collapsing)
        effects_unit_subterms(problem->theory, values);
    if (problem->has_absorbing_lists)
        effects_close_list(problem->theory, variable, values);
    if (problem->has_unknown_laws)
        handles_append(values, others->items, others->length);
    if (problem->has_unknown_laws && term_size(problem->store, pattern) <= MOST_TRIED_WHOLE)
        term_subterms(problem->store, &pattern, 1, values);
}

/* The pattern with the first value for `variable` that makes it smaller and equivalent, if any.
 * The result is an instance of the pattern, so one match, the other way, shows that they are
 * equivalent. */
static LggTerm shrink_by(const Problem *problem, LggTerm pattern, LggTerm variable,
                         const Handles *values)
{
    LggStore *store = problem->store;
    for (gsize i = 0; i < values->length; i++) {
        if (!sort_leq(store, term_sort(store, values->items[i]), term_sort(store, variable)) ||
            !budget_spend(problem->budget, 32 + 4 * (gsize)term_size(store, pattern)))
            continue;
        LggTerm smaller =
            theory_substitute(problem->theory, pattern, &variable, &values->items[i], 1);
        if (term_size(store, smaller) < term_size(store, pattern) &&
            matcher_subsumes(problem_matcher(problem), smaller, pattern))
            return smaller;
    }
    return pattern;
}

/* Appends the variables whose value can make a law apply: those right below it, unless the laws
 * look deeper. */
static void list_governed(const Problem *problem, LggTerm pattern, Handles *variables)
{
    const LggStore *store = problem->store;
    if (problem->has_unbounded_repeats) {
        pattern_variables(problem, pattern, variables);
        return;
    }
    g_auto(Handles) subterms = {0};
    g_auto(Tuples) found = {.width = 1};
    term_subterms(store, &pattern, 1, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        const Operator *op = theory_operator(problem->theory, term_symbol(store, term));
        for (guint k = 0; operator_has_laws(op) && k < term_n_args(store, term); k++)
            if (term_head(store, term_arg(store, term, k))->marks & MARK_PLACEHOLDER)
                tuples_add(&found, &term_args(store, term)[k]);
    }
    handles_append(variables, found.entries.items, found.count);
}

LggTerm pattern_shrink(const Problem *problem, LggTerm pattern)
{
    if (!problem->collapsing && !problem->has_absorbing_lists)
        return pattern;
    g_auto(Handles) variables = {0};
    g_auto(Handles) values = {0};
    for (LggTerm before = LGG_NO_TERM; pattern != before;) {
        before = pattern;
        variables.length = 0;
        list_governed(problem, pattern, &variables);
        while (variables.length > 0 && !problem->budget->stop) {
            LggTerm variable = vector_pop(&variables);
            values.length = 0;
            list_values(problem, pattern, variable, &variables, &values);
            pattern = shrink_by(problem, pattern, variable, &values);
        }
        if (pattern != before)
            pattern = pattern_number(problem, pattern, NULL);
    }
    return pattern;
}

gboolean pattern_may_be_erased(const Problem *problem, LggTerm pattern)
{
    LggStore *store = problem->store;
    g_auto(Handles) variables = {0};
    g_auto(Handles) operands = {0};
    pattern_variables(problem, pattern, &variables);
    effects_operand_subterms(problem->theory, &operands);
    for (gsize i = 0; i < operands.length; i++) {
        LggTerm *absorber = &operands.items[i];
        for (gsize v = 0; effects_is_absorber(problem->theory, *absorber) && v < variables.length;
             v++) {
            /* Several variables together might make up a compound absorber. */
            if (term_n_args(store, *absorber) > 0 ||
                !budget_spend(problem->budget, term_size(store, pattern)))
                return TRUE;
            LggTerm instance =
                theory_substitute(problem->theory, pattern, &variables.items[v], absorber, 1);
            if (term_size(store, instance) < term_size(store, pattern) &&
                problem_generalizes(problem, instance))
                return TRUE;
        }
    }
    return problem->budget->stop != LGG_STOP_NONE;
}
