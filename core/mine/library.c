#include "library.h"

#include "core/binders/alpha.h"
#include "core/terms/walk.h"

enum {
    DEFAULT_PATTERNS = 20,
    DEFAULT_ARITY = 3,
};

LggLibrary *lgg_library_new(LggTheory *theory, const LggTerm *items, guint n_items)
{
    LggLibrary *library = g_new0(LggLibrary, 1);
    library->theory = theory;
    library->budget.store = theory_store(theory);
    library->options = (MinerOptions){
        .max_patterns = DEFAULT_PATTERNS, .max_arity = DEFAULT_ARITY, .n_threads = 1};
    handles_append(&library->items, items, n_items);
    return library;
}

void lgg_library_free(LggLibrary *library)
{
    if (!library)
        return;
    handles_clear(&library->items);
    vector_clear(&library->patterns);
    handles_clear(&library->rewritten);
    map_clear(&library->numbers_by_symbol);
    handles_clear(&library->expanded);
    g_free(library);
}

/* Options */

void lgg_library_set_limit(LggLibrary *library, guint patterns)
{
    library->options.max_patterns = patterns ? patterns : G_MAXUINT;
}

void lgg_library_set_max_arity(LggLibrary *library, guint parameters)
{
    library->options.max_arity = parameters;
}

void lgg_library_set_numbers(LggLibrary *library, LggNumbers numbers)
{
    library->numbers = numbers;
}

void lgg_library_set_threads(LggLibrary *library, guint threads)
{
    library->options.n_threads = threads ? threads : g_get_num_processors();
}

void lgg_library_set_timeout(LggLibrary *library, double seconds)
{
    library->timeout = seconds;
}

void lgg_library_set_max_memory(LggLibrary *library, guint64 bytes)
{
    library->budget.max_bytes = bytes;
}

void lgg_library_cancel(LggLibrary *library)
{
    g_atomic_int_set(&library->budget.cancelled, TRUE);
}

/* Mining */

static gboolean check_size(const LggStore *store, const Handles *items, GError **error)
{
    guint64 size = 0;
    for (gsize i = 0; i < items->length; i++)
        size += term_size(store, items->items[i]);
    if (size > CORPUS_MAX_SIZE)
        g_set_error(error, LGG_ERROR, LGG_ERROR_TOO_LARGE,
                    "written out, the items have more than %d symbols, which is too many to mine",
                    CORPUS_MAX_SIZE);
    return size <= CORPUS_MAX_SIZE;
}

static gboolean has_binders(const LggStore *store)
{
    for (LggSymbol symbol = 1; symbol < store_n_symbols(store); symbol++)
        if (store_symbol(store, symbol)->kind == SYMBOL_BINDER)
            return TRUE;
    return FALSE;
}

static void prepare_items(LggLibrary *library)
{
    LggStore *store = theory_store(library->theory);
    Handles *items = &library->items;
    if (items->length > 0 && has_binders(store)) {
        Alpha alpha;
        alpha_init(&alpha, store, items, FALSE, 0);
        memcpy(items->items, alpha.inputs.items, items->length * sizeof *items->items);
        alpha_clear(&alpha);
    }
    theory_meet_terms(library->theory, items->items, items->length);
    for (gsize i = 0; i < items->length; i++)
        items->items[i] = lgg_theory_normalize(library->theory, items->items[i]);
}

gboolean lgg_library_mine(LggLibrary *library, GError **error)
{
    g_return_val_if_fail(library->size_before == 0, FALSE);
    if (library->timeout > 0)
        budget_set_timeout(&library->budget, library->timeout);
    if (!check_size(theory_store(library->theory), &library->items, error))
        return FALSE;
    prepare_items(library);
    /* An equation's right side may be larger than its left. */
    if (!check_size(theory_store(library->theory), &library->items, error))
        return FALSE;

    Corpus corpus;
    corpus_init(&corpus, library->theory, &library->items,
                library->numbers != LGG_NUMBERS_SUCCESSORS);
    g_auto(Edition) edition = {.size = corpus_measure(&corpus, &library->items)};
    handles_append(&edition.terms, library->items.items, library->items.length);
    library->size_before = (guint64)edition.size;
    mine_patterns(&corpus, &library->budget, &library->options, &edition);
    library_publish(library, &corpus, &edition);
    corpus_clear(&corpus);
    return TRUE;
}

/* The result */

LggStop lgg_library_stopped(const LggLibrary *library)
{
    return library->budget.stop ? library->budget.stop : LGG_STOP_DONE;
}

guint lgg_library_n_patterns(const LggLibrary *library)
{
    return (guint)library->patterns.length;
}

LggTerm lgg_library_head(const LggLibrary *library, guint pattern)
{
    g_return_val_if_fail(pattern < library->patterns.length, LGG_NO_TERM);
    return library->patterns.items[pattern].head;
}

LggTerm lgg_library_body(const LggLibrary *library, guint pattern)
{
    g_return_val_if_fail(pattern < library->patterns.length, LGG_NO_TERM);
    return library->patterns.items[pattern].body;
}

guint64 lgg_library_uses(const LggLibrary *library, guint pattern)
{
    g_return_val_if_fail(pattern < library->patterns.length, 0);
    return library->patterns.items[pattern].uses;
}

guint64 lgg_library_saving(const LggLibrary *library, guint pattern)
{
    g_return_val_if_fail(pattern < library->patterns.length, 0);
    return library->patterns.items[pattern].saving;
}

LggTerm lgg_library_rewritten(const LggLibrary *library, guint item)
{
    g_return_val_if_fail(item < library->rewritten.length, LGG_NO_TERM);
    return library->rewritten.items[item];
}

guint64 lgg_library_size_before(const LggLibrary *library)
{
    return library->size_before;
}

guint64 lgg_library_size_after(const LggLibrary *library)
{
    return library->size_after;
}

/* Expanding */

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
