/* A pattern is equivalent to a smaller one if a variable can be bound so that a law takes something
 * away, and the result still has the pattern as an instance. */
#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "pattern.h"

/* A law of unknown effect may compare any subterms, but trying them all is cubic. */
enum {
    MOST_TRIED_WHOLE = 48
};

/* Appends f(X,e) and f(e,X) for each absorber of an ordered list. */
static void list_swallowers(const Problem *problem, LggTerm variable, Handles *values)
{
    LggTheory *theory = problem->theory;
    for (gsize i = 0; problem->has_absorbing_lists && i < theory->laws.length; i++) {
        const LggLaw *law = theory->laws.items[i];
        if (law->type->effect != LGG_EFFECT_ERASE || law->shape != LGG_SHAPE_FLAT)
            continue;
        LggTerm around[] = {law->operands[0], variable, law->operands[0]};
        for (guint side = 0; side < 2; side++) {
            LggTerm value = lgg_theory_apply(theory, law->symbol, around + side, 2);
            if (value != law->operands[0])
                vector_push(values, value);
        }
    }
}

/* Appends the values for `variable` that may make a law apply. `others` come before it. */
static void list_values(const Problem *problem, LggTerm pattern, LggTerm variable,
                        const Handles *others, Handles *values)
{
    if (problem->collapsing)
        problem_law_subterms(problem, TRUE, values);
    list_swallowers(problem, variable, values);
    if (problem->has_unknown_laws)
        handles_append(values, others->items, others->length);
    if (problem->has_unknown_laws && term_size(problem->store, pattern) <= MOST_TRIED_WHOLE)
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
        for (guint k = 0; op && op->laws.length > 0 && k < term_n_args(store, term); k++)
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

void pattern_swallow(const Problem *problem, LggTerm pattern, Handles *instances)
{
    LggStore *store = problem->store;
    g_auto(Tuples) found = {.width = 1};
    g_auto(Handles) variables = {0};
    g_auto(Handles) values = {0};
    if (!problem->has_absorbing_lists)
        return;
    tuples_add(&found, &pattern);
    pattern_variables(problem, pattern, &variables);
    for (gsize v = 0; v < variables.length; v++) {
        values.length = 0;
        list_swallowers(problem, variables.items[v], &values);
        for (gsize at = found.count * values.length; at-- > 0 && budget_tick(problem->budget);) {
            LggTerm value = values.items[at % values.length];
            LggTerm instance =
                theory_substitute(problem->theory, found.entries.items[at / values.length],
                                  &variables.items[v], &value, 1);
            if (sort_leq(store, term_sort(store, value), term_sort(store, variables.items[v])) &&
                problem_generalizes(problem, instance))
                tuples_add(&found, &instance);
        }
    }
    handles_append(instances, found.entries.items + 1, found.count - 1);
}
