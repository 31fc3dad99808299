/* Variables, which differ by their names and by their sorts. */
#include "sort.h"

LggTerm store_variable(LggStore *store, const char *name, gsize length, Sort sort)
{
    LggSymbol at = sort ? store_find_overload(store, SYMBOL_VARIABLE, name, length, NULL, 0, sort)
                        : store_lookup(store, name, length);
    for (; at; at = store_symbol(store, at)->homonym)
        if (store_symbol(store, at)->kind == SYMBOL_VARIABLE && symbol_sort(store, at) == sort)
            return store_constant(store, at);
    LggSymbol made = store_overload(store, SYMBOL_VARIABLE, name, length, 0);
    if (sort)
        symbol_add_profile(store, made, NULL, sort);
    return store_constant(store, made);
}

LggTerm lgg_store_variable(LggStore *store, const char *name)
{
    return store_variable(store, name, strlen(name), 0);
}
