#include "library.h"

#include "core/binders/alpha.h"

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

static LggTerm under_binders(const LggStore *store, LggTerm term)
{
    while (term_head(store, term)->kind == SYMBOL_BINDER && term_n_args(store, term) > 0)
        term = term_arg(store, term, term_n_args(store, term) - 1);
    return term;
}

/* A rule or an equation, perhaps quantified, with the same term on both sides. */
static gboolean has_equal_sides(const LggStore *store, LggTerm item)
{
    LggTerm term = under_binders(store, item);
    return term_head(store, term)->kind == SYMBOL_BUILTIN && term_n_args(store, term) == 2 &&
           term_arg(store, term, 0) == term_arg(store, term, 1);
}

/* Normalizes the items, and appends those that are to be mined. An item that states a law of the
 * theory would read `X = X`, and is left as it is written. */
static void prepare_items(LggLibrary *library, Handles *mined)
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
    for (gsize i = 0; i < items->length; i++) {
        LggTerm written = items->items[i];
        items->items[i] = lgg_theory_normalize(library->theory, written);
        gboolean states_law =
            has_equal_sides(store, items->items[i]) && !has_equal_sides(store, written);
        vector_push(&library->rewritten, states_law ? written : LGG_NO_TERM);
        if (states_law)
            library->size_before = library->size_after += term_size(store, written);
        else
            vector_push(mined, items->items[i]);
    }
}

gboolean lgg_library_mine(LggLibrary *library, GError **error)
{
    g_return_val_if_fail(library->size_before == 0, FALSE);
    if (library->timeout > 0)
        budget_set_timeout(&library->budget, library->timeout);
    if (!check_size(theory_store(library->theory), &library->items, error))
        return FALSE;
    g_auto(Edition) edition = {0};
    prepare_items(library, &edition.terms);
    /* An equation's right side may be larger than its left. */
    if (!check_size(theory_store(library->theory), &edition.terms, error))
        return FALSE;

    Corpus corpus;
    corpus_init(&corpus, library->theory, &edition.terms,
                library->numbers != LGG_NUMBERS_SUCCESSORS);
    edition.size = corpus_measure(&corpus, &edition.terms);
    library->size_before += (guint64)edition.size;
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
