#include "signature.h"

#include "core/terms/sort.h"

LggSymbol sorted_symbol(LggStore *store, SymbolKind kind, const char *name, const Sort *args,
                        guint arity, Sort result)
{
    LggSymbol symbol = store_find_overload(store, kind, name, strlen(name), args, arity, result);
    if (!symbol)
        symbol = store_overload(store, kind, name, strlen(name), arity);
    symbol_add_profile(store, symbol, args, result);
    return symbol;
}

LggTerm hidden_variable(LggStore *store, const char *name, Sort sort, guint8 marks)
{
    LggSymbol symbol = store_private_symbol(store, SYMBOL_VARIABLE, name, strlen(name), 0);
    store->symbols.items[symbol].marks = marks;
    if (sort)
        symbol_add_profile(store, symbol, NULL, sort);
    return store_constant(store, symbol);
}

/* The public interface */

static gboolean is_sort(const LggStore *store, LggSort sort)
{
    return sort != LGG_NO_SORT && sort < store_n_sorts(store);
}

LggSort lgg_store_sort(LggStore *store, const char *name)
{
    return sort_intern(store, name);
}

gboolean lgg_store_add_subsort(LggStore *store, LggSort sub, LggSort super, GError **error)
{
    g_return_val_if_fail(is_sort(store, sub) && is_sort(store, super), FALSE);
    return sort_add_subsort(store, sub, super, error);
}

LggSymbol lgg_store_sorted_symbol(LggStore *store, const char *name, const LggSort *args,
                                  guint arity, LggSort result)
{
    for (guint i = 0; i <= arity; i++)
        g_return_val_if_fail(is_sort(store, i < arity ? args[i] : result), 0);
    return sorted_symbol(store, SYMBOL_FUNCTION, name, args, arity, result);
}

LggTerm lgg_store_sorted_variable(LggStore *store, const char *name, LggSort sort)
{
    g_return_val_if_fail(is_sort(store, sort), LGG_NO_TERM);
    return store_variable(store, name, strlen(name), sort);
}

const char *lgg_sort_name(const LggStore *store, LggSort sort)
{
    g_return_val_if_fail(is_sort(store, sort), NULL);
    return sort_name(store, sort);
}

LggSort lgg_term_sort(LggStore *store, LggTerm term)
{
    return term_sort(store, term);
}

LggTerm lgg_store_bind(LggStore *store, const char *binder, const LggTerm *variables,
                       guint n_variables, LggTerm body)
{
    for (guint i = 0; i < n_variables; i++)
        g_return_val_if_fail(term_is_variable(store, variables[i]), LGG_NO_TERM);
    g_auto(Handles) args = {0};
    handles_append(&args, variables, n_variables);
    vector_push(&args, body);
    LggSymbol symbol = store_intern(store, SYMBOL_BINDER, binder, strlen(binder), n_variables + 1);
    return store_apply(store, symbol, args.items, n_variables + 1);
}
