/* Runs of arguments, for the symbols that a theory makes variadic.
 *
 * Terms stay as they are written: f(a) and f(a,b) have two symbols of one name, and the law
 * variadic(f) is about all of them. A variable whose name ends in three dots stands for a run of
 * their arguments. Its value is the builtin `...` over the terms of the run, if any. */
#ifndef LGG_RUN_H
#define LGG_RUN_H

#include "store.h"

#define RUN_DOTS "..."

static inline gboolean symbol_is_run_variable(const Symbol *symbol)
{
    return symbol->kind == SYMBOL_VARIABLE && symbol->length > strlen(RUN_DOTS) &&
           g_str_equal(symbol->name + symbol->length - strlen(RUN_DOTS), RUN_DOTS);
}

static inline gboolean symbol_is_run(const Symbol *symbol)
{
    return symbol->kind == SYMBOL_BUILTIN && g_str_equal(symbol->name, RUN_DOTS);
}

/* Some symbol of its name and kind carries the law. */
static inline gboolean symbol_is_variadic(const LggStore *store, LggSymbol symbol)
{
    const Symbol *own = store_symbol(store, symbol);
    LggSymbol at = own->hidden ? 0 : store_lookup(store, own->name, own->length);
    for (; at; at = store_symbol(store, at)->homonym)
        if (store_symbol(store, at)->variadic && store_symbol(store, at)->kind == own->kind)
            return TRUE;
    return FALSE;
}

/* The namesake of `symbol` that has the right arity, over `args` with each run among them replaced
 * by its terms. `args` must not point into the store. */
LggTerm store_splice(LggStore *store, LggSymbol symbol, const LggTerm *args, guint n_args);
/* The same for the symbol of runs. */
LggTerm store_run(LggStore *store, const LggTerm *terms, guint n_terms);

#endif
