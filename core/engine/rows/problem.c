#include "problem.h"

#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "core/terms/walk.h"

void placeholders_clear(Placeholders *placeholders)
{
    handles_clear(&placeholders->variables);
    handles_clear(&placeholders->leaves);
    tuples_clear(&placeholders->keys);
    g_clear_pointer(&placeholders->matcher, matcher_free);
}

/* Traits */

/* The kinds of the inputs' subterms; the key 0 stands for unsorted ones. */
static void collect_kinds(const Problem *problem, HandleMap *kinds)
{
    g_auto(Handles) subterms = {0};
    term_subterms(problem->store, problem->inputs, problem->width, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        Sort sort = term_sort(problem->store, subterms.items[i]);
        map_set(kinds, sort_kind(problem->store, sort), TRUE);
    }
}

static gboolean reaches(const Problem *problem, const Operator *op, const HandleMap *kinds)
{
    Sort kind = sort_kind(problem->store, symbol_sort(problem->store, op->symbol));
    return op->collapses && (!kind || map_get(kinds, kind));
}

/* A row of the unit of `law` yields more than that unit. */
static gboolean is_restless(const Problem *problem, const LggLaw *law)
{
    LggStore *store = problem->store;
    LggTerm unit = law->operands[0];
    for (gsize i = 0; i < problem->theory->laws.length; i++) {
        const LggLaw *other = problem->theory->laws.items[i];
        if (other->type->effect == LGG_EFFECT_VANISH && other->operands[0] != unit &&
            sort_leq(store, symbol_sort(store, other->symbol),
                     sort_kind(store, term_sort(store, unit))))
            return TRUE;
    }
    return term_n_args(store, unit) > 0 || problem_is_absorber(problem, unit);
}

static gboolean swallows(const Problem *problem, const Operator *op)
{
    gboolean one_sided = FALSE;
    for (gsize i = 0; op->shape == LGG_SHAPE_FLAT && i < op->absorbers.length; i += 2)
        one_sided |= op->absorbers.items[i + 1] != 3;
    return one_sided && problem_absorbs_everywhere(problem);
}

void problem_classify(Problem *problem)
{
    const LggTheory *theory = problem->theory;
    g_auto(HandleMap) kinds = {0};
    if (problem->store->sorts)
        collect_kinds(problem, &kinds);
    for (gsize i = 0; i < theory->laws.length; i++) {
        const LggLaw *law = theory->laws.items[i];
        const Operator *op = theory_operator(theory, law->symbol);
        if (!reaches(problem, op, &kinds))
            continue;
        problem->collapsing = TRUE;
        problem->has_unknown_laws |= op->general;
        problem->has_unbounded_repeats |=
            law->type->effect == LGG_EFFECT_VANISH && is_restless(problem, law);
    }
    for (Sort sort = 1; sort < store_n_sorts(problem->store); sort++)
        problem->has_subsorts |= map_get(&kinds, sort) && !sort_is_alone(problem->store, sort);
    for (gsize i = 0; i < theory->operators.length; i++)
        problem->has_absorbing_lists |= swallows(problem, &theory->operators.items[i]);
    problem->has_unbounded_repeats |= problem->has_unknown_laws;
}

void problem_law_subterms(const Problem *problem, gboolean vanishing, Handles *subterms)
{
    const LggTheory *theory = problem->theory;
    for (gsize i = 0; i < theory->laws.length; i++) {
        const LggLaw *law = theory->laws.items[i];
        if (!vanishing || law->type->effect == LGG_EFFECT_VANISH)
            term_subterms(theory->store, law->operands, law->type->n_operands, subterms);
    }
}

void problem_signature(const Problem *problem, Handles *heads)
{
    const LggTheory *theory = problem->theory;
    LggStore *store = problem->store;
    g_auto(Handles) subterms = {0};
    term_subterms(store, problem->inputs, problem->width, &subterms);
    problem_law_subterms(problem, FALSE, &subterms);

    g_auto(Tuples) found = {.width = 2};
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        tuples_add(&found, (guint32[]){tower_base(store, term_symbol(store, term)),
                                       split_arity(theory, term)});
    }
    for (gsize i = 0; i < theory->laws.length; i++) {
        const LggLaw *law = theory->laws.items[i];
        tuples_add(&found, (guint32[]){law->symbol, law->type->arity});
    }
    handles_append(heads, found.entries.items, found.entries.length);
}

/* Marks the sorts that `symbol` gives a term of, from the sorts marked so far. TRUE if any is new.
 */
static gboolean inhabit(const LggStore *store, LggSymbol symbol, HandleMap *inhabited)
{
    guint arity = store_symbol(store, symbol)->arity;
    gboolean grown = FALSE;
    for (guint p = 0; p < symbol_n_profiles(store, symbol); p++) {
        const Sort *profile = symbol_profile(store, symbol, p);
        guint k = 0;
        while (k < arity && map_get(inhabited, profile[k]))
            k++;
        if (k < arity || map_get(inhabited, profile[arity]))
            continue;
        for (Sort sort = 1; sort < store_n_sorts(store); sort++)
            if (sort_leq(store, profile[arity], sort))
                map_set(inhabited, sort, TRUE);
        grown = TRUE;
    }
    return grown;
}

gboolean problem_has_empty_sort(const Problem *problem)
{
    LggStore *store = problem->store;
    g_auto(HandleMap) kinds = {0};
    g_auto(HandleMap) inhabited = {0};
    g_auto(Handles) heads = {0};
    collect_kinds(problem, &kinds);
    problem_signature(problem, &heads);
    for (gboolean grown = TRUE; grown && budget_spend(problem->budget, heads.length);) {
        grown = FALSE;
        for (gsize i = 0; i < heads.length; i += 2)
            grown |= inhabit(store, heads.items[i], &inhabited);
    }
    for (Sort sort = 1; sort < store_n_sorts(store); sort++)
        if (!map_get(&inhabited, sort) && map_get(&kinds, sort_kind(store, sort)))
            return TRUE;
    return FALSE;
}

gboolean problem_is_absorber(const Problem *problem, LggTerm term)
{
    return theory_is_operand(problem->theory, term, LGG_EFFECT_ERASE);
}

gboolean problem_is_governed(const Problem *problem, LggTerm term)
{
    return problem_is_absorber(problem, term) ||
           theory_operator(problem->theory, term_symbol(problem->store, term));
}

gboolean problem_may_be_piece(const Problem *problem, LggTerm term)
{
    LggSymbol head = term_symbol(problem->store, term);
    return (theory_shape(problem->theory, head) & LGG_SHAPE_FLAT) ||
           symbol_is_iterated(problem->store, head);
}

gboolean problem_has_holder(const Problem *problem, TermTest test, const HandleMap *holders,
                            LggTerm term)
{
    return test(problem, term) || term_holds_any(problem->store, term, holders);
}

void problem_find(const Problem *problem, TermTest test, HandleMap *holders)
{
    g_auto(Handles) subterms = {0};
    term_subterms(problem->store, problem->inputs, problem->width, &subterms);
    budget_spend(problem->budget, subterms.length);
    map_expect(holders, subterms.length, handles_max(problem->inputs, problem->width));
    for (gsize i = 0; i < subterms.length; i++)
        if (problem_has_holder(problem, test, holders, subterms.items[i]))
            map_set(holders, subterms.items[i], TRUE);
}

gboolean problem_holds_absorber(const Problem *problem, guint input)
{
    if (!(term_marks(problem->store, problem->inputs[input]) & problem->theory->erasing_marks))
        return FALSE;
    g_auto(Handles) subterms = {0};
    term_subterms(problem->store, &problem->inputs[input], 1, &subterms);
    for (gsize i = 0; i < subterms.length; i++)
        if (problem_is_absorber(problem, subterms.items[i]))
            return TRUE;
    return FALSE;
}

gboolean problem_absorbs_everywhere(const Problem *problem)
{
    for (guint input = 0; input < problem->width; input++)
        if (!problem_holds_absorber(problem, input))
            return FALSE;
    return TRUE;
}

/* `pattern` has a sort, or the inputs' arguments at `index` (at -1, the inputs) share none. */
static gboolean admits_at(const Problem *problem, LggTerm pattern, gssize index)
{
    LggStore *store = problem->store;
    if (!sort_is_kind(store, term_sort(store, pattern)))
        return TRUE;
    g_auto(Handles) sorts = {0};
    g_auto(Handles) joins = {0};
    for (guint i = 0; i < problem->width; i++) {
        LggTerm term = problem->inputs[i];
        if (index >= 0 && (guint)index < term_n_args(store, term))
            term = term_arg(store, term, (guint)index);
        vector_push(&sorts, term_sort(store, term));
    }
    sort_joins(store, sorts.items, problem->width, &joins);
    return joins.length == 0 || !joins.items[0] || sort_is_kind(store, joins.items[0]);
}

gboolean problem_admits(const Problem *problem, LggTerm pattern)
{
    LggStore *store = problem->store;
    if (!store->sorts)
        return TRUE;
    if (term_sort(store, pattern))
        return admits_at(problem, pattern, -1);
    /* A rule or an equation has no sort of its own, but its sides have. */
    for (guint k = 0; k < term_n_args(store, pattern); k++)
        if (!admits_at(problem, term_arg(store, pattern, k), k))
            return FALSE;
    return TRUE;
}

gboolean problem_generalizes(const Problem *problem, LggTerm pattern)
{
    for (guint input = 0; input < problem->width; input++)
        if (!matcher_subsumes(problem_matcher(problem), pattern, problem->inputs[input]))
            return FALSE;
    return TRUE;
}

/* Placeholders */

static LggTerm make_leaf(const Problem *problem, guint32 mark, guint32 number, Sort sort)
{
    char name[sizeof problem->placeholders->prefix + 10];
    char *start = name + sizeof name;
    for (guint32 rest = number + 1; rest > 0; rest /= 10)
        *--start = (char)('0' + rest % 10);
    const char *prefix = mark == MARK_PLACEHOLDER ? problem->placeholders->prefix : "_";
    for (gsize i = strlen(prefix); i-- > 0;)
        *--start = prefix[i];

    LggStore *store = problem->store;
    SymbolKind kind = mark & (MARK_PLACEHOLDER | MARK_WILDCARD) ? SYMBOL_VARIABLE : SYMBOL_FUNCTION;
    LggSymbol symbol =
        store_private_symbol(store, kind, start, (gsize)(name + sizeof name - start), 0);
    store->symbols.items[symbol].marks = (guint8)mark;
    if (sort)
        symbol_add_profile(store, symbol, NULL, sort);
    return store_constant(store, symbol);
}

LggTerm problem_leaf(const Problem *problem, guint32 mark, guint32 number, Sort sort)
{
    Placeholders *placeholders = problem->placeholders;
    placeholders->keys.width = 3;
    guint32 key = tuples_intern(&placeholders->keys, (guint32[]){mark, number, sort});
    if (key == placeholders->leaves.length)
        vector_push(&placeholders->leaves, make_leaf(problem, mark, number, sort));
    return placeholders->leaves.items[key];
}

LggTerm problem_variable(const Problem *problem, guint32 index, Sort sort)
{
    if (sort)
        return problem_leaf(problem, MARK_PLACEHOLDER, index, sort);
    Handles *variables = &problem->placeholders->variables;
    while (variables->length <= index) {
        LggTerm variable = make_leaf(problem, MARK_PLACEHOLDER, (guint32)variables->length, 0);
        vector_push(variables, variable);
    }
    return variables->items[index];
}

Matcher *problem_matcher(const Problem *problem)
{
    if (!problem->placeholders->matcher)
        problem->placeholders->matcher =
            matcher_new(problem->theory, problem->budget, MARK_PLACEHOLDER | MARK_WILDCARD);
    return problem->placeholders->matcher;
}
