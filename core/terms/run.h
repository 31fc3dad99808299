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

/* `terms` must not point into the store. */
static inline LggTerm store_run(LggStore *store, const LggTerm *terms, guint n_terms)
{
    LggSymbol dots = store_intern(store, SYMBOL_BUILTIN, RUN_DOTS, strlen(RUN_DOTS), n_terms);
    return store_apply(store, dots, terms, n_terms);
}

#endif
