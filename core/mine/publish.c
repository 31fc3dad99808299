/* From an edition to the library that users see: the weightiest patterns first, each after those
 * that it uses, under names that clash with none in the store, and with the least sorts that fit.
 */
#include "core/terms/walk.h"
#include "library.h"

#include <stdlib.h>

typedef struct {
    LggLibrary *library;
    Corpus *corpus;
    LggStore *store;
    HandleMap symbols;         /* by an edition's symbol: the one for users */
    const Pattern *old;        /* the pattern whose body is being renamed, or NULL */
    const LggTerm *parameters; /* its new ones */
    VECTOR(Handles) sorts;     /* for each parameter of each pattern: those of its values */
    Handles first_parameter;   /* by pattern, in `sorts` */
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
    for (gsize i = 0; i < sorts->length; i++)
        if (sorts->items[i] == sort)
            return;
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
                add_sort(&publisher->sorts.items[publisher->first_parameter.items[number - 1] + k],
                         sort);
        }
    }
}

static Sort parameter_sort(Publisher *publisher, gsize pattern, guint index)
{
    LggStore *store = publisher->store;
    LggTerm old = term_arg(store, publisher->library->patterns.items[pattern].head, index);
    Sort kind = corpus_kind(publisher->corpus, old);
    const Handles *sorts =
        &publisher->sorts.items[publisher->first_parameter.items[pattern] + index];
    g_auto(Handles) joins = {0};
    if (sorts->length > 0)
        sort_joins(store, sorts->items, (guint)sorts->length, &joins);
    if (joins.length > 0)
        return joins.items[0];
    return kind && !store_has_subsorts(store) ? sort_member(store, kind) : kind;
}

/* Names */

static LggTerm rename_one(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    const Publisher *publisher = data;
    LggSymbol symbol = term_symbol(publisher->store, term);
    LggSymbol renamed = map_get(&publisher->symbols, symbol);
    return theory_arrange(publisher->library->theory, renamed ? renamed : symbol, args, n_args);
}

/* Makes the pattern's new head, and puts the new parameters in its body. */
static Pattern name_pattern(Publisher *publisher, gsize number)
{
    LggStore *store = publisher->store;
    const Pattern *old = &publisher->library->patterns.items[number];
    guint arity = term_n_args(store, old->head);
    g_auto(Handles) parameters = {0};
    g_auto(Handles) sorts = {0};
    for (guint i = 0; i < arity; i++) {
        g_autofree char *name = g_strdup_printf("%s%u", publisher->parameter_prefix, i + 1);
        vector_push(&sorts, parameter_sort(publisher, number, i));
        vector_push(&parameters, store_variable(store, name, strlen(name), sorts.items[i]));
    }
    publisher->old = old;
    publisher->parameters = parameters.items;
    note_arguments(publisher, &old->body, 1);
    Sort sort = store->sorts ? sort_of(publisher, old->body) : 0;

    g_autofree char *name = g_strdup_printf("%s%zu", publisher->pattern_prefix, number + 1);
    LggSymbol symbol = store_intern(store, SYMBOL_FUNCTION, name, strlen(name), arity);
    if (sort)
        symbol_add_profile(store, symbol, sorts.items, sort);
    map_set(&publisher->symbols, term_symbol(store, old->head), symbol);
    return (Pattern){
        store_apply(store, symbol, parameters.items, arity),
        pattern_instance(publisher->library->theory, old->head, old->body, parameters.items),
        old->uses, old->saving};
}

static void name_patterns(Publisher *publisher)
{
    LggLibrary *library = publisher->library;
    LggStore *store = publisher->store;
    gsize n = library->patterns.length;
    for (gsize i = 0; i < n; i++) {
        vector_push(&publisher->first_parameter, (guint32)publisher->sorts.length);
        for (guint k = 0; k < term_n_args(store, library->patterns.items[i].head); k++)
            vector_push(&publisher->sorts, (Handles){0});
    }
    note_arguments(publisher, library->rewritten.items, library->rewritten.length);
    /* From the last, so that all uses of a pattern have been seen before it. */
    g_autofree Pattern *named = g_new(Pattern, n);
    for (gsize i = n; i-- > 0;)
        named[i] = name_pattern(publisher, i);
    for (gsize i = 0; i < n; i++) {
        named[i].body = term_map(store, named[i].body, rename_one, publisher);
        library->patterns.items[i] = named[i];
    }
    for (gsize i = 0; i < library->rewritten.length; i++)
        library->rewritten.items[i] =
            term_map(store, library->rewritten.items[i], rename_one, publisher);
}

void library_publish(LggLibrary *library, Corpus *corpus, const Edition *edition)
{
    LggStore *store = corpus->store;
    library->size_after = (guint64)edition->size;
    handles_append(&library->rewritten, edition->terms.items, edition_n_items(edition));
    if (edition->heads.length == 0)
        return;
    measure_patterns(library, corpus, edition);
    order_patterns(library, store);
    index_patterns(library, store);

    Publisher publisher = {.library = library, .corpus = corpus, .store = store};
    store_unused_prefix(store, "pqdmk", publisher.pattern_prefix, sizeof publisher.pattern_prefix);
    store_unused_prefix(store, "XYZVW", publisher.parameter_prefix,
                        sizeof publisher.parameter_prefix);
    name_patterns(&publisher);
    index_patterns(library, store);
    for (gsize i = 0; i < publisher.sorts.length; i++)
        handles_clear(&publisher.sorts.items[i]);
    vector_clear(&publisher.sorts);
    handles_clear(&publisher.first_parameter);
    map_clear(&publisher.symbols);
}
