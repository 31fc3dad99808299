/* Putting the bodies of a library's patterns back in place of their uses. */
#include "core/terms/walk.h"
#include "library.h"

static LggTerm expand_one(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    const LggLibrary *library = data;
    LggSymbol symbol = term_symbol(theory_store(library->theory), term);
    guint32 number = map_get(&library->numbers_by_symbol, symbol);
    /* A body that used its own pattern, or a later one, keeps it and so fails the check. */
    if (!number || number > library->expanded.length)
        return lgg_theory_apply(library->theory, symbol, args, n_args);
    return pattern_instance(library->theory, library->patterns.items[number - 1].head,
                            library->expanded.items[number - 1], args);
}

LggTerm lgg_library_expand(LggLibrary *library, LggTerm term)
{
    LggStore *store = theory_store(library->theory);
    while (library->expanded.length < library->patterns.length) {
        LggTerm body = library->patterns.items[library->expanded.length].body;
        LggTerm expanded = term_map(store, body, expand_one, library);
        vector_push(&library->expanded, expanded);
    }
    return term_map(store, term, expand_one, library);
}

gboolean lgg_library_verify(LggLibrary *library, GError **error)
{
    for (guint i = 0; i < library->rewritten.length; i++) {
        if (lgg_library_expand(library, library->rewritten.items[i]) != library->items.items[i]) {
            g_set_error(error, LGG_ERROR, LGG_ERROR_UNSOUND,
                        "item %u differs from what the library expands it to", i + 1);
            return FALSE;
        }
    }
    return TRUE;
}
