/* From an edition to the library that users see: the weightiest patterns first, each after those
 * that it uses, under names that clash with none in the store, and with the least sorts that fit.
 */
#include "core/terms/walk.h"
#include "library.h"

#include <stdlib.h>

/* What becomes of one pattern. Its parameters are indexed as in the edition. */
typedef struct {
    LggSymbol symbol;
    Handles places; /* by parameter: its new position */
    Handles *sorts; /* by parameter: those of its values */
} Naming;

typedef struct {
    LggLibrary *library;
    Corpus *corpus;
    LggStore *store;
    Naming *namings;           /* by pattern */
    const Pattern *old;        /* the pattern that is being renamed, or NULL */
    const LggTerm *parameters; /* its new ones */
    Handles args;
    char pattern_prefix[16], parameter_prefix[16];
} Publisher;

/* Figures and order */

static int by_saving(const void *one, const void *other)
{
    const Pattern *left = one;
    const Pattern *right = other;
    if (left->saving != right->saving)
        return left->saving > right->saving ? -1 : 1;
    return (left->head > right->head) - (left->head < right->head);
}

static void measure_patterns(LggLibrary *library, Corpus *corpus, const Edition *edition)
{
    Editor editor;
    editor_init(&editor, corpus, &(Budget){0});
    g_autofree gint64 *savings = g_new0(gint64, edition->heads.length);
    if (library->budget.stop)
        editor_estimate_savings(&editor, edition, savings);
    else
        editor_count_savings(&editor, edition, savings);
    g_auto(Handles) uses = {0}; /* by symbol */
    handles_pad(&uses, store_n_symbols(corpus->store));
    for (gsize i = 0; i < corpus->subterms.length; i++) {
        LggTerm term = corpus->subterms.items[i];
        uses.items[term_symbol(corpus->store, term)] += corpus->counts.items[term];
    }
    for (gsize i = 0; i < edition->heads.length; i++) {
        LggTerm head = edition->heads.items[i];
        vector_push(&library->patterns, (Pattern){head, edition_body(edition, i),
                                                  uses.items[term_symbol(corpus->store, head)],
                                                  (guint64)MAX(savings[i], 0)});
    }
    editor_clear(&editor);
}

static void order_patterns(LggLibrary *library, const LggStore *store)
{
    gsize n = library->patterns.length;
    Pattern *patterns = library->patterns.items;
    if (n > 1)
        qsort(patterns, n, sizeof *patterns, by_saving);
    g_auto(Edition) sorted = {0};
    for (gsize i = 0; i < n; i++) {
        vector_push(&sorted.heads, patterns[i].head);
        vector_push(&sorted.terms, patterns[i].body);
    }
    g_auto(Handles) order = {0};
    edition_order(&sorted, store, &order);
    g_autofree Pattern *unordered = g_memdup2(patterns, n * sizeof *patterns);
    for (gsize i = 0; i < n; i++)
        patterns[i] = unordered[order.items[i]];
}

static void index_patterns(LggLibrary *library, const LggStore *store)
{
    map_reset(&library->numbers_by_symbol);
    library->expanded.length = 0;
    for (guint32 i = 0; i < library->patterns.length; i++)
        map_set(&library->numbers_by_symbol, term_symbol(store, library->patterns.items[i].head),
                i + 1);
}

/* Sorts */

/* The sort of a term of the edition, once the patterns are expanded and the parameters are new. */
static Sort sort_of(Publisher *publisher, LggTerm term)
{
    LggTerm expanded = lgg_library_expand(publisher->library, term);
    if (publisher->old)
        expanded = pattern_instance(publisher->library->theory, publisher->old->head, expanded,
                                    publisher->parameters);
    return term_sort(publisher->store, expanded);
}

static void add_sort(Handles *sorts, Sort sort)
{
    if (handles_find(sorts, sort) == sorts->length)
        vector_push(sorts, sort);
}

/* Notes the sorts of the arguments with which the terms use patterns. Without subsorts, a kind has
 * only one sort. */
static void note_arguments(Publisher *publisher, const LggTerm *terms, gsize n_terms)
{
    LggStore *store = publisher->store;
    g_auto(Handles) subterms = {0};
    if (store_has_subsorts(store))
        term_subterms(store, terms, n_terms, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm call = subterms.items[i];
        guint32 number = map_get(&publisher->library->numbers_by_symbol, term_symbol(store, call));
        for (guint k = 0; number && k < term_n_args(store, call); k++) {
            Sort sort = sort_of(publisher, term_arg(store, call, k));
            if (sort)
                add_sort(&publisher->namings[number - 1].sorts[k], sort);
        }
    }
}

static Sort parameter_sort(Publisher *publisher, gsize pattern, guint index)
{
    LggStore *store = publisher->store;
    LggTerm old = term_arg(store, publisher->library->patterns.items[pattern].head, index);
    Sort kind = corpus_kind(publisher->corpus, old);
    const Handles *sorts = &publisher->namings[pattern].sorts[index];
    g_auto(Handles) joins = {0};
    if (sorts->length > 0)
        sort_joins(store, sorts->items, (guint)sorts->length, &joins);
    if (joins.length > 0)
        return joins.items[0];
    return kind && !store_has_subsorts(store) ? sort_member(store, kind) : kind;
}

/* Names */

/* Operands keep their order, which is the one that the parameters were numbered in. */
static LggTerm rename_one(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    Publisher *publisher = data;
    LggStore *store = publisher->store;
    for (guint i = 0; publisher->old && i < term_n_args(store, publisher->old->head); i++)
        if (term == term_arg(store, publisher->old->head, i))
            return publisher->parameters[i];
    guint32 number = map_get(&publisher->library->numbers_by_symbol, term_symbol(store, term));
    if (!number)
        return store_apply(store, term_symbol(store, term), args, n_args);
    const Naming *naming = &publisher->namings[number - 1];
    handles_pad(&publisher->args, n_args + 1);
    for (guint i = 0; i < n_args; i++)
        publisher->args.items[naming->places.items[i]] = args[i];
    return store_apply(store, naming->symbol, publisher->args.items, n_args);
}

static LggTerm renamed(Publisher *publisher, LggTerm term)
{
    return term_map(publisher->store, term, rename_one, publisher);
}

/* Numbers the parameters as they occur in the body, once the patterns there have their new order.
 */
static void place_parameters(Publisher *publisher, gsize number)
{
    LggStore *store = publisher->store;
    const Pattern *pattern = &publisher->library->patterns.items[number];
    Naming *naming = &publisher->namings[number];
    guint arity = term_n_args(store, pattern->head);
    LggTerm both[] = {renamed(publisher, pattern->body), pattern->head};
    g_auto(Handles) subterms = {0};
    term_subterms(store, both, G_N_ELEMENTS(both), &subterms);
    handles_pad(&naming->places, arity);
    guint32 n_placed = 0;
    for (gsize i = 0; i < subterms.length; i++)
        for (guint k = 0; k < arity; k++)
            if (subterms.items[i] == term_arg(store, pattern->head, k))
                naming->places.items[k] = n_placed++;
    g_autofree char *name = g_strdup_printf("%s%zu", publisher->pattern_prefix, number + 1);
    naming->symbol = store_intern(store, SYMBOL_FUNCTION, name, strlen(name), arity);
    naming->sorts = g_new0(Handles, arity + 1);
}

/* Gives the pattern's new symbol its sorts, and returns the pattern in its new names. */
static Pattern rename_pattern(Publisher *publisher, gsize number)
{
    LggStore *store = publisher->store;
    const Pattern *old = &publisher->library->patterns.items[number];
    const Naming *naming = &publisher->namings[number];
    g_auto(Handles) parameters = {0};
    g_auto(Handles) sorts = {0};
    for (guint i = 0; i < naming->places.length; i++) {
        guint32 place = naming->places.items[i];
        g_autofree char *name = g_strdup_printf("%s%u", publisher->parameter_prefix, place + 1);
        handles_set(&sorts, place, parameter_sort(publisher, number, i));
        vector_push(&parameters, store_variable(store, name, strlen(name), sorts.items[place]));
    }
    publisher->old = old;
    publisher->parameters = parameters.items;
    note_arguments(publisher, &old->body, 1);
    Sort sort = store->sorts ? sort_of(publisher, old->body) : 0;
    if (sort)
        symbol_add_profile(store, naming->symbol, sorts.items, sort);
    Pattern pattern = {renamed(publisher, old->head), renamed(publisher, old->body), old->uses,
                       old->saving};
    publisher->old = NULL;
    return pattern;
}

static void rename_all(Publisher *publisher)
{
    LggLibrary *library = publisher->library;
    gsize n = library->patterns.length;
    for (gsize i = 0; i < n; i++)
        place_parameters(publisher, i);
    note_arguments(publisher, library->rewritten.items, library->rewritten.length);
    /* From the last, so that all uses of a pattern have been seen before it. */
    g_autofree Pattern *patterns = g_new(Pattern, n);
    for (gsize i = n; i-- > 0;)
        patterns[i] = rename_pattern(publisher, i);
    for (gsize i = 0; i < library->rewritten.length; i++)
        library->rewritten.items[i] = renamed(publisher, library->rewritten.items[i]);
    for (gsize i = 0; i < n; i++)
        library->patterns.items[i] = patterns[i];
}

static void naming_clear(Naming *naming)
{
    for (gsize i = 0; i < naming->places.length; i++)
        handles_clear(&naming->sorts[i]);
    g_free(naming->sorts);
    handles_clear(&naming->places);
}

void library_publish(LggLibrary *library, Corpus *corpus, const Edition *edition)
{
    LggStore *store = corpus->store;
    library->size_after += (guint64)edition->size;
    for (gsize i = 0, n_taken = 0; i < library->rewritten.length; i++)
        if (!library->rewritten.items[i])
            library->rewritten.items[i] = edition->terms.items[n_taken++];
    if (edition->heads.length == 0)
        return;
    measure_patterns(library, corpus, edition);
    order_patterns(library, store);
    index_patterns(library, store);

    g_autofree Naming *namings = g_new0(Naming, library->patterns.length);
    Publisher publisher = {
        .library = library, .corpus = corpus, .store = store, .namings = namings};
    store_unused_prefix(store, "pqdmk", publisher.pattern_prefix, sizeof publisher.pattern_prefix);
    store_unused_prefix(store, "XYZVW", publisher.parameter_prefix,
                        sizeof publisher.parameter_prefix);
    rename_all(&publisher);
    index_patterns(library, store);
    for (gsize i = 0; i < library->patterns.length; i++)
        naming_clear(&namings[i]);
    handles_clear(&publisher.args);
}
