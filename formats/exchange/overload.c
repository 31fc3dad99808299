/* Choosing among the declarations of one name.
 *
 * A name may have thousands, so they are indexed by the kinds of their arguments. That finds all
 * that can fit, unless the name is irregular: one of its declarations takes any sort somewhere, or
 * any number of arguments, or has profiles in different kinds. Then all are tried. */
#include "core/terms/sort.h"
#include "scope.h"

typedef enum {
    NAME_UNINDEXED,
    NAME_REGULAR,
    NAME_IRREGULAR,
} Regularity;

gboolean sorts_are_connected(LggStore *store, Sort one, Sort other)
{
    return sort_leq(store, one, other) || sort_kind(store, one) == sort_kind(store, other);
}

/* The index */

static guint64 hash_kind(Scope *scope, guint64 hash, Sort sort)
{
    return hash_mix(hash, sort_kind(scope->store, sort));
}

/* Constants differ by their results, and other symbols by their arguments. */
static guint32 hash_profile(Scope *scope, LggSymbol first, guint arity, const Handles *profile)
{
    guint64 hash = hash_mix(hash_mix(0, first), arity);
    for (gsize i = 0; i < MIN(profile->length, MAX(arity, 1)); i++)
        hash = hash_kind(scope, hash, profile->items[i]);
    return (guint32)hash;
}

static guint32 hash_arguments(Scope *scope, LggSymbol first, const LggTerm *args, guint n_args)
{
    guint64 hash = hash_mix(hash_mix(0, first), n_args);
    for (guint i = 0; i < n_args; i++)
        hash = hash_kind(scope, hash, term_sort(scope->store, args[i]));
    return (guint32)hash;
}

static SymbolKind key_kind_for(SymbolKind kind)
{
    return kind == SYMBOL_VARIABLE ? KEY_VARIABLE : KEY_SYMBOL;
}

void scope_mark_irregular(Scope *scope, const Form *name)
{
    map_set(&scope->regularity, scope_first_key(scope, name, KEY_SYMBOL), NAME_IRREGULAR);
}

void scope_index_overload(Scope *scope, const Form *name, LggSymbol key, const Handles *profile)
{
    const Symbol *symbol = store_symbol(scope->store, scope->meanings.items[key]);
    LggSymbol first = scope_first_key(scope, name, key_kind_for(symbol->kind));
    slots_add(&scope->overloads, hash_profile(scope, first, symbol->arity, profile), key);

    gboolean is_regular = profile->length > 0;
    for (gsize i = 0; i < profile->length; i++)
        is_regular &= profile->items[i] != 0;
    if (!is_regular || key == first)
        map_set(&scope->regularity, first, is_regular ? NAME_REGULAR : NAME_IRREGULAR);
}

/* Adds the symbols of this name that have the hash to the candidates. */
static void add_indexed(Scope *scope, const Form *name, SymbolKind key_kind, guint32 hash)
{
    Slot *slot = slots_probe(&scope->overloads, hash, NULL);
    for (; slot->handle; slot = slots_probe(&scope->overloads, hash, slot)) {
        const Symbol *key = store_symbol(scope->keys, slot->handle);
        if (key->kind == key_kind && form_is(name, key->name))
            vector_push(&scope->candidates, scope->meanings.items[slot->handle]);
    }
}

/* Declarations */

gboolean symbol_has_kinds(LggStore *store, LggSymbol symbol, const Handles *profile)
{
    if (symbol_n_profiles(store, symbol) == 0 || profile->length == 0)
        return symbol_n_profiles(store, symbol) == 0 && profile->length == 0;
    for (gsize i = 0; i < profile->length; i++)
        if (sort_kind(store, symbol_profile(store, symbol, 0)[i]) !=
            sort_kind(store, profile->items[i]))
            return FALSE;
    return TRUE;
}

LggSymbol scope_find_overload(Scope *scope, const Form *name, SymbolKind kind, guint arity,
                              const Handles *profile)
{
    LggSymbol first = scope_first_key(scope, name, key_kind_for(kind));
    scope->candidates.length = 0;
    if (first)
        add_indexed(scope, name, key_kind_for(kind), hash_profile(scope, first, arity, profile));
    for (gsize i = 0; i < scope->candidates.length; i++) {
        LggSymbol symbol = scope->candidates.items[i];
        const Symbol *known = store_symbol(scope->store, symbol);
        if (known->kind == kind && known->arity == arity &&
            symbol_has_kinds(scope->store, symbol, profile))
            return symbol;
    }
    return 0;
}

/* Applications */

static gboolean fits_kinds(const Scope *scope, LggSymbol symbol, const LggTerm *args, guint n_args)
{
    LggStore *store = scope->store;
    guint arity = store_symbol(store, symbol)->arity;
    guint n_profiles = symbol_n_profiles(store, symbol);
    if (n_profiles == 0 || arity == 0 || store_symbol(store, symbol)->kind == SYMBOL_BINDER)
        return TRUE;
    for (guint i = 0; i < n_profiles; i++) {
        const Sort *profile = symbol_profile(store, symbol, i);
        guint k = 0;
        while (k < n_args &&
               sorts_are_connected(store, term_sort(store, args[k]), profile[MIN(k, arity - 1)]))
            k++;
        if (k == n_args)
            return TRUE;
    }
    return FALSE;
}

/* With more than two arguments, an associative symbol may fit too. */
static void find_candidates(Scope *scope, const Form *form, LggSymbol first, const LggTerm *args)
{
    guint n_args = form->n_children;
    gboolean by_index = n_args > 0 && scope_next_key(scope, first) &&
                        map_get(&scope->regularity, first) == NAME_REGULAR;
    for (guint i = 0; by_index && i < n_args; i++)
        by_index = term_sort(scope->store, args[i]) != 0;
    scope->candidates.length = 0;
    if (by_index)
        add_indexed(scope, form, KEY_SYMBOL, hash_arguments(scope, first, args, n_args));
    if (by_index && n_args > 2)
        add_indexed(scope, form, KEY_SYMBOL, hash_arguments(scope, first, args, 2));
    if (scope->candidates.length > 0)
        return;
    for (LggSymbol key = first; key; key = scope_next_key(scope, key))
        vector_push(&scope->candidates, scope->meanings.items[key]);
}

/* An exact arity wins over a symbol that takes many. */
LggSymbol scope_choose_overload(Scope *scope, const Form *form, LggSymbol first,
                                const LggTerm *args, GError **error)
{
    gboolean ask_kinds = scope->check_kinds || scope_next_key(scope, first);
    gboolean arity_fits = FALSE;
    LggSymbol found[2] = {0};
    guint n_found[2] = {0};
    find_candidates(scope, form, first, args);
    for (gsize i = 0; i < scope->candidates.length; i++) {
        LggSymbol symbol = scope->candidates.items[i];
        gboolean stretched = store_symbol(scope->store, symbol)->arity != form->n_children;
        if (stretched && !scope_stretches_to(scope, symbol, form->n_children))
            continue;
        arity_fits = TRUE;
        if (!ask_kinds || fits_kinds(scope, symbol, args, form->n_children)) {
            found[stretched] = symbol;
            n_found[stretched]++;
        }
    }
    if (!arity_fits)
        return scope_other_arity(scope, form, scope->meanings.items[first], error);
    guint rank = n_found[0] ? 0 : 1;
    if (n_found[rank] == 1)
        return found[rank];
    forms_error(scope->forms, form, error, LGG_ERROR_SORT,
                n_found[rank]
                    ? "several declarations of %.*s fit here; call them by different names"
                    : "no declaration of %.*s fits the sorts of these arguments",
                FORM_ARGS(form));
    return 0;
}
