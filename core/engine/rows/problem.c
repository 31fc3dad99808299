#include "problem.h"

#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "core/terms/walk.h"

void problem_signature(const Problem *problem, Handles *heads)
{
    const LggTheory *theory = problem->theory;
    LggStore *store = problem->store;
    g_auto(Handles) subterms = {0};
    term_subterms(store, problem->inputs, problem->width, &subterms);
    effects_operand_subterms(theory, &subterms);

    g_auto(Tuples) found = {.width = 2};
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        tuples_add(&found, (guint32[]){tower_base(store, term_symbol(store, term)),
                                       split_arity(theory, term)});
    }
    for (gsize i = 0; i < theory->operators.length; i++) {
        LggSymbol symbol = theory->operators.items[i].symbol;
        tuples_add(&found, (guint32[]){symbol, store_symbol(store, symbol)->arity});
    }
    handles_append(heads, found.entries.items, found.entries.length);
}

gboolean problem_may_be_piece(const Problem *problem, LggTerm term)
{
    LggSymbol head = term_symbol(problem->store, term);
    return (theory_shape(problem->theory, head) & LGG_SHAPE_FLAT) ||
           symbol_is_iterated(problem->store, head);
}

gboolean problem_is_holder(const Problem *problem, TermTest test, const HandleMap *holders,
                           LggTerm term)
{
    return test(problem->theory, term) || term_holds_any(problem->store, term, holders);
}

void problem_find_holders(const Problem *problem, TermTest test, HandleMap *holders)
{
    g_auto(Handles) subterms = {0};
    term_subterms(problem->store, problem->inputs, problem->width, &subterms);
    budget_spend(problem->budget, subterms.length);
    map_expect(holders, subterms.length, handles_max(problem->inputs, problem->width));
    for (gsize i = 0; i < subterms.length; i++)
        if (problem_is_holder(problem, test, holders, subterms.items[i]))
            map_set(holders, subterms.items[i], TRUE);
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

void placeholders_clear_leaves(Placeholders *placeholders)
{
    handles_clear(&placeholders->leaves);
    tuples_clear(&placeholders->keys);
    g_clear_pointer(&placeholders->matcher, matcher_free);
}

void placeholders_clear(Placeholders *placeholders)
{
    placeholders_clear_leaves(placeholders);
    handles_clear(&placeholders->variables);
}

/* Its name is the prefix, or else `_`, and then `number` plus one. */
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
    g_assert(mark && !(mark & (mark - 1)));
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
