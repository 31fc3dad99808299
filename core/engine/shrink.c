/* A pattern is equivalent to a smaller one if a variable can be bound so that a law takes something
 * away, and the result still has the pattern as an instance. */
#include "core/sort.h"
#include "core/walk.h"
#include "pattern.h"

/* A law of unknown effect may compare any subterms, but trying them all is cubic. */
enum {
    MOST_TRIED_WHOLE = 48
};

/* Appends the values for `variable` that may make a law apply. `others` come before it. */
static void list_values(const Problem *problem, LggTerm pattern, LggTerm variable,
                        const Handles *others, Handles *values)
{
    LggTheory *theory = problem->theory;
    for (gsize i = 0; i < theory->laws.length; i++) {
        const LggLaw *law = theory->laws.items[i];
        if (problem->collapsing && law->type->effect == LGG_EFFECT_VANISH)
            term_subterms(problem->store, law->operands, 1, values);
        if (!problem->swallowing || law->type->effect != LGG_EFFECT_ERASE ||
            law->shape != LGG_SHAPE_FLAT)
            continue;
        LggTerm around[] = {law->operands[0], variable, law->operands[0]};
        for (guint side = 0; side < 2; side++)
            vector_push(values, lgg_theory_apply(theory, law->symbol, around + side, 2));
    }
    if (problem->general)
        handles_append(values, others->items, others->length);
    if (problem->general && term_size(problem->store, pattern) <= MOST_TRIED_WHOLE)
        term_subterms(problem->store, &pattern, 1, values);
}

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

LggTerm pattern_shrink(const Problem *problem, LggTerm pattern)
{
    if (!problem->collapsing && !problem->swallowing)
        return pattern;
    g_auto(Handles) variables = {0};
    g_auto(Handles) values = {0};
    for (LggTerm before = LGG_NO_TERM; pattern != before;) {
        before = pattern;
        variables.length = 0;
        pattern_variables(problem, pattern, &variables);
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

gboolean pattern_may_swallow_twice(const Problem *problem, LggTerm pattern)
{
    const LggStore *store = problem->store;
    g_auto(Handles) subterms = {0};
    g_auto(HandleMap) counts = {0};
    if (problem->swallowing)
        term_subterms(store, &pattern, 1, &subterms);
    term_count_occurrences(store, &subterms, &counts);
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm list = subterms.items[i];
        const Operator *op = theory_operator(problem->theory, term_symbol(store, list));
        gboolean ends = split_erasing_sides(problem->theory, op, list) != 0;
        for (guint k = 0; ends && k < term_n_args(store, list); k++) {
            LggTerm operand = term_arg(store, list, k);
            if ((term_head(store, operand)->marks & MARK_PLACEHOLDER) &&
                map_get(&counts, operand) > 1)
                return TRUE;
        }
    }
    return FALSE;
}
