#include "open.h"

#include "core/terms/sort.h"

enum {
    MOST_FILLERS = 24,
    MOST_COMBINATIONS = 64, /* past them, all open parts of a split get the same filler */
};

LggTerm open_part(const LggTheory *theory, guint32 index, Sort sort)
{
    Rewriting *rewriting = theory->rewriting;
    guint32 number = tuples_intern(&rewriting->open_names, (guint32[]){index, sort});
    if (number < rewriting->open_parts.length)
        return rewriting->open_parts.items[number];

    LggStore *store = theory->store;
    char name[16];
    int length = g_snprintf(name, sizeof name, "Any%u", index % FIRST_UNKNOWN + 1);
    LggSymbol symbol = store_private_symbol(store, SYMBOL_VARIABLE, name, (gsize)length, 0);
    store->symbols.items[symbol].marks = MARK_OPEN;
    if (sort)
        symbol_add_profile(store, symbol, NULL, sort);
    LggTerm part = store_constant(store, symbol);
    vector_push(&rewriting->open_parts, part);
    map_set(&rewriting->open_indices, part, index + 1);
    return part;
}

void open_parts_of(const LggStore *store, const LggTerm *terms, gsize n_terms, Handles *parts)
{
    g_auto(HandleMap) seen = {0};
    g_auto(Handles) pending = {0};
    for (gsize i = n_terms; i-- > 0;)
        vector_push(&pending, terms[i]);
    while (pending.length > 0) {
        LggTerm term = vector_pop(&pending);
        if (!term_has_open(store, term) || map_get(&seen, term))
            continue;
        map_set(&seen, term, TRUE);
        if (term_n_args(store, term) == 0)
            vector_push(parts, term);
        for (guint i = term_n_args(store, term); i-- > 0;)
            vector_push(&pending, term_arg(store, term, i));
    }
}

static gboolean contains(const Handles *terms, LggTerm term)
{
    for (gsize i = 0; i < terms->length; i++)
        if (terms->items[i] == term)
            return TRUE;
    return FALSE;
}

gboolean open_part_occurs(const LggStore *store, LggTerm part, const LggTerm *terms, gsize n_terms)
{
    g_auto(Handles) parts = {0};
    open_parts_of(store, terms, n_terms, &parts);
    return contains(&parts, part);
}

/* Filling */

static LggTerm first_leaf(const LggStore *store, LggTerm term)
{
    while (term_n_args(store, term) > 0)
        term = term_arg(store, term, 0);
    return term;
}

/* A unit weighs nothing. Otherwise a leaf of the term at hand brings in no new symbol. */
static LggTerm lightest(const LggTheory *theory, LggTerm near)
{
    for (gsize i = 0; i < MIN(theory->operators.length, MOST_FILLERS); i++)
        if (theory->operators.items[i].neutral)
            return theory->operators.items[i].neutral;
    return first_leaf(theory->store, near);
}

static void add_filler(Handles *fillers, LggTerm term)
{
    if (term != LGG_ANY && fillers->length < MOST_FILLERS && !contains(fillers, term))
        vector_push(fillers, term);
}

void open_fillers(const LggTheory *theory, LggTerm term, const LggTerm *hints, guint n_hints,
                  Handles *fillers)
{
    vector_push(fillers, lightest(theory, term));
    for (guint i = 0; i < n_hints; i++)
        add_filler(fillers, hints[i]);
    for (guint i = 0; i < n_hints; i++)
        for (guint k = 0; k < MIN(term_n_args(theory->store, hints[i]), MOST_FILLERS); k++)
            add_filler(fillers, term_arg(theory->store, hints[i], k));
}

static gboolean can_stand_for(LggStore *store, LggTerm term, LggTerm part)
{
    return sort_leq(store, term_sort(store, term), term_sort(store, part));
}

/* `light` if it has the sort of `part`, or else a normal constant that has; or LGG_NO_TERM. */
static LggTerm light_of_sort(LggTheory *theory, LggTerm part, LggTerm light)
{
    LggStore *store = theory->store;
    if (can_stand_for(store, light, part))
        return light;
    for (LggSymbol at = 1; at < store_n_symbols(store); at++) {
        const Symbol *symbol = store_symbol(store, at);
        if (symbol->arity == 0 && symbol->kind != SYMBOL_VARIABLE && symbol_sort(store, at) &&
            sort_leq(store, symbol_sort(store, at), term_sort(store, part)) &&
            !theory_operator(theory, at))
            return store_constant(store, at);
    }
    return LGG_NO_TERM;
}

LggTerm open_close(LggTheory *theory, LggTerm term, LggTerm near)
{
    g_auto(Handles) parts = {0};
    g_auto(Handles) values = {0};
    open_parts_of(theory->store, &term, 1, &parts);
    for (gsize i = 0; i < parts.length; i++) {
        LggTerm value = light_of_sort(theory, parts.items[i], lightest(theory, near));
        vector_push(&values, value ? value : parts.items[i]);
    }
    return theory_instantiate(theory, term, MARK_OPEN, parts.items, values.items,
                              (guint)parts.length);
}

/* Argument `at` is an open part that nothing ties, and no sort restricts. */
static gboolean is_unconstrained(LggStore *store, const LggTerm *args, guint arity, guint at)
{
    Sort sort = term_sort(store, args[at]);
    return term_is_open(store, args[at]) && (!sort || sort_is_kind(store, sort)) &&
           !open_part_occurs(store, args[at], args, at) &&
           !open_part_occurs(store, args[at], args + at + 1, arity - at - 1);
}

/* The values of the `parts` in combination `number`. FALSE if one is of the wrong sort. */
static gboolean choose(LggTheory *theory, const Handles *parts, const Handles *fillers,
                       gsize number, gboolean all_alike, LggTerm *values)
{
    for (gsize i = 0; i < parts->length; i++) {
        gsize choice = number % fillers->length;
        values[i] = choice == 0 ? light_of_sort(theory, parts->items[i], fillers->items[0])
                                : fillers->items[choice];
        if (!values[i] || !can_stand_for(theory->store, values[i], parts->items[i]))
            return FALSE;
        if (!all_alike)
            number /= fillers->length;
    }
    return TRUE;
}

void open_fill(LggTheory *theory, const LggTerm *args, guint arity, const Handles *fillers,
               Handles *filled)
{
    LggStore *store = theory->store;
    g_auto(Handles) split = {0};
    for (guint i = 0; i < arity; i++)
        vector_push(&split, is_unconstrained(store, args, arity, i) ? LGG_ANY : args[i]);
    g_auto(Handles) parts = {0};
    open_parts_of(store, split.items, arity, &parts);

    gsize n_combinations = 1;
    for (gsize i = 0; i < parts.length && n_combinations <= MOST_COMBINATIONS; i++)
        n_combinations *= fillers->length;
    gboolean all_alike = n_combinations > MOST_COMBINATIONS;
    g_autofree LggTerm *values = g_new(LggTerm, parts.length + 1);
    for (gsize number = 0; number < (all_alike ? fillers->length : n_combinations); number++) {
        if (!choose(theory, &parts, fillers, number, all_alike, values))
            continue;
        for (guint i = 0; i < arity; i++)
            vector_push(filled, theory_instantiate(theory, split.items[i], MARK_OPEN, parts.items,
                                                   values, (guint)parts.length));
    }
}
