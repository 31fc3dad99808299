/* A step fits an input if some match of the pattern allows it. Most patterns have few matches, so
 * they are listed once for all steps; where there are too many, the step's result is matched. */
#include "least.h"

#include "core/sort.h"
#include "core/tower.h"
#include "pattern.h"

enum {
    MOST_MATCHES = 48
};

typedef struct {
    gsize variable;
    enum {
        TO_SYMBOL,
        TO_VARIABLE,
        TO_SORT
    } kind;
    guint32 target; /* a symbol, the index of a variable, or a sort */
    guint arity;
    LggTerm sample; /* a value with that symbol at its head, if one was seen */
} Refinement;

static void list_matches(Least *least)
{
    const Problem *problem = least->problem;
    Matcher *matcher = problem_matcher(problem);
    least->values.length = least->ends.length = least->exhausted.length = 0;
    for (guint input = 0; input < problem->width; input++) {
        guint n = 0;
        matcher_start(matcher, least->pattern, problem->inputs[input], MATCH_ALL);
        for (; n < MOST_MATCHES && matcher_next(matcher); n++)
            for (gsize v = 0; v < least->variables.length; v++)
                vector_push(&least->values, matcher_value(matcher, least->variables.items[v]));
        vector_push(&least->ends, (guint32)least->values.length);
        vector_push(&least->exhausted, n < MOST_MATCHES);
    }
}

static gsize first_match(const Least *least, guint input)
{
    return input ? least->ends.items[input - 1] : 0;
}

static gboolean allows(const Least *least, const LggTerm *match, const Refinement *step)
{
    const Problem *problem = least->problem;
    LggStore *store = problem->store;
    LggTerm value = match[step->variable];
    if (value == LGG_ANY)
        return TRUE;
    if (step->kind == TO_VARIABLE)
        return match[step->target] == value || match[step->target] == LGG_ANY;
    if (step->kind == TO_SORT)
        return sort_leq(store, term_sort(store, value), step->target);
    if (tower_base(store, term_symbol(store, value)) == step->target)
        return split_arity(problem->theory, value) == step->arity;
    return operator_erasing_sides(theory_operator(problem->theory, step->target), value) != 0;
}

static gboolean is_seen_to_fit(const Least *least, guint input, const Refinement *step)
{
    gsize n = least->variables.length;
    for (gsize at = first_match(least, input); at < least->ends.items[input]; at += n)
        if (allows(least, least->values.items + at, step))
            return TRUE;
    return FALSE;
}

static gboolean may_fit(const Least *least, const Refinement *step)
{
    budget_tick(least->problem->budget);
    for (guint input = 0; input < least->problem->width; input++)
        if (least->exhausted.items[input] && !is_seen_to_fit(least, input, step))
            return FALSE;
    return !least->problem->budget->stop;
}

/* The pattern with `value` for the step's variable, if that is a generalization, and is strict. */
static LggTerm confirm(Least *least, const Refinement *step, LggTerm value)
{
    const Problem *problem = least->problem;
    LggTerm result = theory_substitute(problem->theory, least->pattern,
                                       &least->variables.items[step->variable], &value, 1);
    budget_spend(problem->budget, 16 + term_size(problem->store, result));
    for (guint input = 0; input < problem->width; input++) {
        gboolean sure =
            is_seen_to_fit(least, input, step) && !(problem->ordered && step->kind == TO_SYMBOL);
        if (!sure && !matcher_subsumes(problem_matcher(problem), result, problem->inputs[input]))
            return LGG_NO_TERM;
    }
    if (!problem->swallowing || !matcher_subsumes(problem_matcher(problem), result, least->pattern))
        return result;
    if (step->kind == TO_SYMBOL && step->arity == 2)
        vector_push(&least->equivalents, result);
    return LGG_NO_TERM;
}

static Sort sort_of(const Least *least, gsize variable)
{
    return term_sort(least->problem->store, least->variables.items[variable]);
}

/* Steps to a symbol */

/* The sort of a fresh argument. Past the last profile, it is as wide as can be. */
static Sort argument_sort(const Least *least, const Refinement *step, guint profile, guint index)
{
    LggStore *store = least->problem->store;
    guint n_profiles = symbol_n_profiles(store, step->target);
    gboolean declared = n_profiles > 0 && store_symbol(store, step->target)->arity == step->arity;
    if (declared && profile < n_profiles)
        return symbol_profile(store, step->target, profile)[index];
    Sort sort = declared       ? symbol_profile(store, step->target, 0)[index]
                : step->sample ? term_sort(store, term_arg(store, step->sample, index))
                               : 0;
    return least->problem->ordered ? sort_kind(store, sort) : sort;
}

static LggTerm try_symbol(Least *least, const Refinement *step)
{
    const Problem *problem = least->problem;
    if (!may_fit(least, step))
        return LGG_NO_TERM;
    g_auto(Handles) args = {0};
    guint n_profiles = symbol_n_profiles(problem->store, step->target);
    guint last = problem->ordered && step->arity > 0 ? n_profiles : 0;
    LggTerm result = LGG_NO_TERM;
    for (guint profile = 0; !result && profile <= last; profile++) {
        args.length = 0;
        for (guint k = 0; k < step->arity; k++)
            vector_push(&args, problem_variable(problem, (guint32)least->variables.length + k,
                                                argument_sort(least, step, profile, k)));
        LggTerm value = lgg_theory_apply(problem->theory, step->target, args.items, step->arity);
        if (sort_leq(problem->store, term_sort(problem->store, value),
                     sort_of(least, step->variable)))
            result = confirm(least, step, value);
    }
    return result;
}

static LggTerm try_seen_heads(Least *least, gsize variable, gboolean constants)
{
    const Problem *problem = least->problem;
    LggStore *store = problem->store;
    gsize n = least->variables.length;
    LggTerm result = LGG_NO_TERM;
    for (gsize at = variable; !result && at < least->values.length; at += n) {
        LggTerm value = least->values.items[at];
        gsize earlier = variable;
        while (least->values.items[earlier] != value)
            earlier += n;
        if (value == LGG_ANY || earlier < at || (term_n_args(store, value) == 0) != constants)
            continue;
        result = try_symbol(least, &(Refinement){variable, TO_SYMBOL,
                                                 tower_base(store, term_symbol(store, value)),
                                                 split_arity(problem->theory, value), value});
    }
    return result;
}

/* Only a head that was seen can take the variable's place. */
static gboolean are_heads_known(const Least *least, gsize variable)
{
    gboolean all_exhausted = TRUE;
    gboolean always_filled = FALSE;
    for (guint input = 0; input < least->problem->width; input++) {
        gboolean filled = least->exhausted.items[input] != 0;
        gboolean absorbs = FALSE;
        for (gsize at = first_match(least, input) + variable; at < least->ends.items[input];
             at += least->variables.length) {
            filled &= least->values.items[at] != LGG_ANY;
            absorbs |= problem_is_absorber(least->problem, least->values.items[at]);
        }
        if (filled && !absorbs)
            return TRUE;
        always_filled |= filled;
        all_exhausted &= least->exhausted.items[input] != 0;
    }
    return least->ambiguous || (all_exhausted && always_filled);
}

static LggTerm try_signature(Least *least, gsize variable)
{
    if (are_heads_known(least, variable))
        return LGG_NO_TERM;
    if (least->signature.length == 0)
        problem_signature(least->problem, &least->signature);
    LggTerm result = LGG_NO_TERM;
    for (gsize i = 0; !result && i < least->signature.length; i += 2)
        result = try_symbol(least, &(Refinement){variable, TO_SYMBOL, least->signature.items[i],
                                                 least->signature.items[i + 1], LGG_NO_TERM});
    return result;
}

/* Other steps */

static LggTerm try_sorts(Least *least, gsize variable)
{
    const Problem *problem = least->problem;
    Sort own = sort_of(least, variable);
    LggTerm result = LGG_NO_TERM;
    for (Sort sort = 1; !result && own && sort < store_n_sorts(problem->store); sort++) {
        Refinement step = {.variable = variable, .kind = TO_SORT, .target = sort};
        if (sort != own && sort_leq(problem->store, sort, own) && may_fit(least, &step))
            result = confirm(least, &step,
                             problem_variable(problem, (guint32)least->variables.length, sort));
    }
    return result;
}

/* Variables of different sorts can merge only if one can be lowered. */
static LggTerm try_variables(Least *least, gsize variable)
{
    LggTerm result = LGG_NO_TERM;
    for (guint32 other = 0; !result && other < variable; other++) {
        Refinement step = {.variable = variable, .kind = TO_VARIABLE, .target = other};
        if (may_fit(least, &step) && sort_of(least, other) == sort_of(least, variable))
            result = confirm(least, &step, least->variables.items[other]);
    }
    return result;
}

static LggTerm strict_step(Least *least, LggTerm pattern)
{
    const Problem *problem = least->problem;
    least->pattern = pattern;
    least->variables.length = 0;
    pattern_variables(problem, pattern, &least->variables);
    gsize n = least->variables.length;
    if (n > 0)
        list_matches(least);

    /* Constants first: a climb then keeps the most. */
    LggTerm result = LGG_NO_TERM;
    for (int constants = 1; constants >= 0; constants--)
        for (gsize v = 0; !result && v < n; v++)
            result = try_seen_heads(least, v, constants);
    for (gsize v = 0; !result && problem->ordered && v < n; v++)
        result = try_sorts(least, v);
    for (gsize v = 0; !result && v < n && !problem->budget->stop; v++)
        result = try_signature(least, v);
    for (gsize v = 0; !result && !problem->linear && v < n && !problem->budget->stop; v++)
        result = try_variables(least, v);
    return problem->budget->stop ? LGG_NO_TERM : result;
}

/* A variable that swallows the operands after it can be split in two to no effect, and the first
 * half may then take a strict step. */
LggTerm least_step(Least *least, LggTerm pattern)
{
    least->equivalents.length = 0;
    LggTerm result = strict_step(least, pattern);
    gsize n_equivalents = least->equivalents.length;
    for (gsize i = 0; !result && i < n_equivalents; i++)
        result =
            strict_step(least, pattern_number(least->problem, least->equivalents.items[i], NULL));
    return result;
}

LggTerm least_climb(Least *least, LggTerm pattern)
{
    const Problem *problem = least->problem;
    guint64 steps = 64; /* a bound for ambiguous problems, whose chains may be endless */
    for (guint input = 0; input < problem->width; input++)
        steps += 4 * (guint64)term_size(problem->store, problem->inputs[input]);
    for (; steps > 0; steps--) {
        LggTerm next = least_step(least, pattern);
        if (!next)
            return problem->budget->stop ? LGG_NO_TERM : pattern;
        pattern = pattern_shrink(problem, pattern_number(problem, next, NULL));
    }
    return LGG_NO_TERM;
}

void least_clear(Least *least)
{
    Handles *lists[] = {&least->variables, &least->values,    &least->ends,
                        &least->exhausted, &least->signature, &least->equivalents};
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        handles_clear(lists[i]);
}
