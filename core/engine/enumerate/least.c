#include "least.h"

#include "core/engine/rows/pattern.h"
#include "core/engine/rows/shrink.h"
#include "core/terms/sort.h"
#include "core/terms/tower.h"

/* Finds what the pattern's variables may stand for. */
static void study(Least *least, LggTerm pattern)
{
    const Problem *problem = least->problem;
    if (!least->values)
        least->values = g_new0(Values, problem->width);
    least->pattern = pattern;
    least->variables.length = 0;
    pattern_variables(problem, pattern, &least->variables);
    g_auto(HandleMap) numbers = {0};
    for (guint32 v = 0; v < least->variables.length; v++)
        map_set(&numbers, least->variables.items[v], v + 1);
    for (guint input = 0; input < problem->width; input++)
        values_find(&least->values[input], problem, pattern, problem->inputs[input], &numbers,
                    least->variables.length);
}

static Sort sort_of(const Least *least, gsize variable)
{
    return term_sort(least->problem->store, least->variables.items[variable]);
}

static LggTerm fresh_variable(const Least *least, guint index, Sort sort)
{
    return problem_variable(least->problem, (guint32)least->variables.length + index, sort);
}

/* The pattern with `value` for a variable, if that is a generalization, and is strict. */
static LggTerm try_value(Least *least, gsize variable, LggTerm value)
{
    const Problem *problem = least->problem;
    if (!sort_leq(problem->store, term_sort(problem->store, value), sort_of(least, variable)) ||
        !budget_spend(problem->budget, 16 + 2 * (gsize)term_size(problem->store, least->pattern)))
        return LGG_NO_TERM;
    LggTerm result = theory_substitute(problem->theory, least->pattern,
                                       &least->variables.items[variable], &value, 1);
    if (!problem_generalizes(problem, result))
        return LGG_NO_TERM;
    if (!problem->has_absorbing_lists ||
        !matcher_subsumes(problem_matcher(problem), result, least->pattern))
        return result;
    /* The result is equivalent to the pattern. If the value was a list f(Y,Z), refining Y or Z may
     * still be strict, so least_refine() goes on from it. */
    if (term_n_args(problem->store, value) == 2)
        vector_push(&least->equivalents, result);
    return LGG_NO_TERM;
}

/* Refinements to a symbol */

typedef struct {
    LggSymbol symbol;
    guint arity;
    LggTerm sample; /* a term that it heads, or LGG_NO_TERM */
} Head;

/* In every input, the variable may be erased, or have this head, or be an absorber of it. */
static gboolean may_take(const Least *least, gsize variable, const Head *head)
{
    const Problem *problem = least->problem;
    const Operator *op = theory_operator(problem->theory, head->symbol);
    for (guint input = 0; input < problem->width; input++) {
        const Value *at = values_begin(&least->values[input], variable);
        const Value *end = values_end(&least->values[input], variable);
        budget_spend(problem->budget, 1 + (gsize)(end - at) / 4);
        while (at < end && at->atom != LGG_ANY && !operator_erasing_sides(op, at->atom) &&
               tower_base(problem->store, term_symbol(problem->store, at->atom)) != head->symbol)
            at++;
        if (at == end)
            return FALSE;
    }
    return TRUE;
}

/* The sort of a fresh argument, by the head's declaration number `profile`. One number past the
 * last stands for the widest choice: the whole kind of that argument. A head without declarations
 * at this arity, such as the arrow of a rewrite rule, has the kind of its sample's argument, or
 * else no sort (0). */
static Sort argument_sort(const Problem *problem, const Head *head, guint profile, guint index)
{
    LggStore *store = problem->store;
    guint n_profiles = symbol_n_profiles(store, head->symbol);
    gboolean declared = n_profiles > 0 && store_symbol(store, head->symbol)->arity == head->arity;
    if (declared && profile < n_profiles)
        return symbol_profile(store, head->symbol, profile)[index];
    Sort sort = declared       ? symbol_profile(store, head->symbol, 0)[index]
                : head->sample ? term_sort(store, term_arg(store, head->sample, index))
                               : 0;
    return problem->has_subsorts ? sort_kind(store, sort) : sort;
}

/* Binds the variable to the head over fresh variables, at each declaration of its sorts. */
static LggTerm try_head(Least *least, gsize variable, const Head *head)
{
    const Problem *problem = least->problem;
    if (!may_take(least, variable, head))
        return LGG_NO_TERM;
    g_auto(Handles) args = {0};
    guint last = problem->has_subsorts && head->arity > 0
                     ? symbol_n_profiles(problem->store, head->symbol)
                     : 0;
    LggTerm result = LGG_NO_TERM;
    for (guint profile = 0; !result && profile <= last; profile++) {
        args.length = 0;
        for (guint k = 0; k < head->arity; k++)
            vector_push(&args, fresh_variable(least, k, argument_sort(problem, head, profile, k)));
        result =
            try_value(least, variable,
                      lgg_theory_apply(problem->theory, head->symbol, args.items, head->arity));
    }
    return result;
}

/* Tries the symbols that head some value of the variable: with `constants` only those without
 * arguments, and without it only those with arguments.
 *
 * Another symbol g could replace the variable only if each input erases it or gives it an absorber
 * of g. That leaves three cases:
 *   - All inputs erase it. Then try_signature() tries g.
 *   - The absorbers are all one term e. Then e is a value, and its head is tried here instead.
 *   - They differ, so they are rivals. Refining would never end, and nothing is claimed of the set.
 */
static LggTerm try_value_heads(Least *least, gsize variable, gboolean constants)
{
    const Problem *problem = least->problem;
    const LggStore *store = problem->store;
    g_auto(Tuples) tried = {.width = 2};
    LggTerm result = LGG_NO_TERM;
    for (guint input = 0; !result && input < problem->width; input++) {
        const Values *values = &least->values[input];
        for (const Value *at = values_begin(values, variable);
             !result && at < values_end(values, variable); at++) {
            Head head = {tower_base(store, term_symbol(store, at->atom)),
                         split_arity(problem->theory, at->atom), at->atom};
            if (at->atom != LGG_ANY && (head.arity == 0) == constants &&
                may_take(least, variable, &head) &&
                tuples_add(&tried, (guint32[]){head.symbol, head.arity}))
                result = try_head(least, variable, &head);
        }
    }
    return result;
}

static gboolean may_be_erased_everywhere(const Least *least, gsize variable)
{
    for (guint input = 0; input < least->problem->width; input++)
        if (!values_may_be_erased(&least->values[input], variable))
            return FALSE;
    return TRUE;
}

/* A variable that every input may erase can be anything. Where rival absorbers may meet in a row
 * (`absorbers_may_clash`), their symbol is left out, since it could refine the pattern for ever.
 * Nothing is claimed of such a set anyway. */
static LggTerm try_signature(Least *least, gsize variable)
{
    const Problem *problem = least->problem;
    if (!may_be_erased_everywhere(least, variable))
        return LGG_NO_TERM;
    const Handles *signature = inputs_signature(least->inputs); /* pairs of symbol and arity */
    LggTerm result = LGG_NO_TERM;
    for (gsize i = 0; !result && i < signature->length && !problem->budget->stop; i += 2) {
        Head head = {signature->items[i], signature->items[i + 1], LGG_NO_TERM};
        const Operator *op = theory_operator(problem->theory, head.symbol);
        if (!(problem->absorbers_may_clash && operator_has_rivals(op)))
            result = try_head(least, variable, &head);
    }
    return result;
}

/* Other refinements */

/* In every input, the variable may be erased, or have a value of this sort. A list among its atoms
 * stands for other lists of that symbol, whose sorts are not known (least.h). So it passes for any
 * sort, and so does a tower. */
static gboolean may_have_sort(const Least *least, gsize variable, Sort sort)
{
    const Problem *problem = least->problem;
    for (guint input = 0; input < problem->width; input++) {
        const Value *at = values_begin(&least->values[input], variable);
        const Value *end = values_end(&least->values[input], variable);
        while (at < end && at->atom != LGG_ANY && !problem_may_be_piece(problem, at->atom) &&
               !sort_leq(problem->store, term_sort(problem->store, at->atom), sort))
            at++;
        if (at == end)
            return FALSE;
    }
    return TRUE;
}

/* If a lower sort will do, so will one of those directly below. */
static LggTerm try_sorts(Least *least, gsize variable)
{
    g_auto(Handles) sorts = {0};
    if (sort_of(least, variable))
        sort_lower_neighbours(least->problem->store, sort_of(least, variable), &sorts);
    LggTerm result = LGG_NO_TERM;
    for (gsize i = 0; !result && i < sorts.length && budget_tick(least->problem->budget); i++)
        if (may_have_sort(least, variable, sorts.items[i]))
            result = try_value(least, variable, fresh_variable(least, 0, sorts.items[i]));
    return result;
}

/* They can have the same value, which then occurs twice, or one of them can be erased. Both lists
 * of atoms are sorted, so one pass finds those in common. */
static gboolean may_agree(Least *least, guint input, gsize one, gsize other)
{
    const Values *values = &least->values[input];
    if (values_may_be_erased(values, one) || values_may_be_erased(values, other))
        return TRUE;
    const Value *a = values_begin(values, one);
    const Value *b = values_begin(values, other);
    while (a < values_end(values, one) && b < values_end(values, other) &&
           budget_tick(least->problem->budget)) {
        if (a->atom == b->atom && repeats_include(inputs_repeats(least->inputs, input), a->atom))
            return TRUE;
        if (a->atom < b->atom)
            a++;
        else
            b++;
    }
    return FALSE;
}

/* Lists the variables that may agree with one in `input`: the earlier ones that share an atom with
 * it, and all that may be erased. FALSE if there are over `most`, or it may be erased itself. */
static gboolean list_partners(Least *least, guint input, gsize variable, gsize most,
                              Handles *partners)
{
    const Values *values = &least->values[input];
    if (values_may_be_erased(values, variable))
        return FALSE;
    partners->length = 0;
    values_add_partners(values, variable, most, partners);
    budget_spend(least->problem->budget, 1 + partners->length);
    return partners->length <= most;
}

/* The earlier variables with which one might merge. They must agree in every input, so the list
 * of any one input will do. Raising the bound step by step finds a short list without making the
 * long ones. */
static void find_partners(Least *least, gsize variable, Handles *partners)
{
    for (gsize most = 4; most < variable; most *= 4) {
        for (guint input = 0; input < least->problem->width; input++) {
            if (list_partners(least, input, variable, most, partners)) {
                handles_sort(partners->items, partners->length);
                return;
            }
        }
    }
    partners->length = 0;
    for (guint32 other = 0; other < variable; other++)
        vector_push(partners, other);
}

/* Only variables of equal sorts are merged. If two of different sorts could be, lowering the sort
 * of one would be a refinement too, and try_sorts() finds that. */
static LggTerm try_variables(Least *least, gsize variable)
{
    Handles *partners = &least->partners;
    find_partners(least, variable, partners);
    LggTerm result = LGG_NO_TERM;
    for (gsize i = 0; !result && i < partners->length && partners->items[i] < variable; i++) {
        gsize other = partners->items[i];
        guint input = 0;
        if (i > 0 && other == partners->items[i - 1])
            continue;
        while (input < least->problem->width && may_agree(least, input, variable, other))
            input++;
        if (input == least->problem->width && sort_of(least, other) == sort_of(least, variable))
            result = try_value(least, variable, least->variables.items[other]);
    }
    return result;
}

/* The first refinement of any kind that still generalizes the inputs, or LGG_NO_TERM. */
static LggTerm strict_refinement(Least *least, LggTerm pattern)
{
    const Problem *problem = least->problem;
    study(least, pattern);
    gsize n = least->variables.length;
    LggTerm result = LGG_NO_TERM;
    /* The order only decides which member a descent reaches. Constants come first, so that this
     * member tends to keep more of the constants that the inputs share. */
    for (int constants = 1; constants >= 0; constants--)
        for (gsize v = 0; !result && v < n && !problem->budget->stop; v++)
            result = try_value_heads(least, v, constants);
    for (gsize v = 0; !result && !problem->linear && v < n && !problem->budget->stop; v++)
        result = try_variables(least, v);
    for (gsize v = 0; !result && v < n && !problem->budget->stop; v++)
        result = try_signature(least, v);
    for (gsize v = 0; !result && problem->has_subsorts && v < n; v++)
        result = try_sorts(least, v);
    return problem->budget->stop ? LGG_NO_TERM : result;
}

/* Where lists absorb, X in f(X,e) can be bound to f(X,Y) to no effect, and a strict refinement may
 * follow. Dividing X again gains nothing: a strict refinement binds one of the two parts, and could
 * have been made of the first division already. */
LggTerm least_refine(Least *least, LggTerm pattern)
{
    least->equivalents.length = 0;
    LggTerm result = strict_refinement(least, pattern);
    gsize n_equivalents = least->equivalents.length;
    for (gsize i = 0; !result && i < n_equivalents; i++)
        result = strict_refinement(
            least, pattern_number(least->problem, least->equivalents.items[i], NULL));
    return result;
}

LggTerm least_descend(Least *least, LggTerm pattern)
{
    const Problem *problem = least->problem;
    /* A generous guess, which ends the endless chains of rival absorbers. Reaching it loses no
     * member: enumeration later tests every candidate on its own. */
    guint64 steps = 64;
    for (guint input = 0; input < problem->width; input++)
        steps += 4 * (guint64)term_size(problem->store, problem->inputs[input]);
    for (; steps > 0; steps--) {
        LggTerm next = least_refine(least, pattern);
        if (!next)
            return problem->budget->stop ? LGG_NO_TERM : pattern;
        /* Where lists absorb, a refinement may have a smaller equivalent: f(X,a,e) has f(X,e).
         * That has the same instances, so it is a generalization too, and as specific. Elsewhere
         * shrinking does nothing. */
        pattern = pattern_shrink(problem, pattern_number(problem, next, NULL));
    }
    return LGG_NO_TERM;
}

void least_clear(Least *least)
{
    for (guint input = 0; least->values && input < least->problem->width; input++)
        values_clear(&least->values[input]);
    g_free(least->values);
    handles_clear(&least->variables);
    handles_clear(&least->partners);
    handles_clear(&least->equivalents);
}
