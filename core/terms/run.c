#include "run.h"

LggTerm store_run(LggStore *store, const LggTerm *terms, guint n_terms)
{
    LggSymbol dots = store_intern(store, SYMBOL_BUILTIN, RUN_DOTS, strlen(RUN_DOTS), 0);
    return store_splice(store, dots, terms, n_terms);
}

LggTerm store_splice(LggStore *store, LggSymbol symbol, const LggTerm *args, guint n_args)
{
    g_auto(Handles) spliced = {0};
    for (guint i = 0; i < n_args; i++) {
        if (symbol_is_run(term_head(store, args[i])))
            handles_append(&spliced, term_args(store, args[i]), term_n_args(store, args[i]));
        else
            vector_push(&spliced, args[i]);
    }
    Symbol head = *store_symbol(store, symbol);
    guint arity = (guint)spliced.length;
    return store_apply(store, store_intern(store, head.kind, head.name, head.length, arity),
                       spliced.items, arity);
}
