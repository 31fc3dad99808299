/* A `document` record that reads back as the same document. */
#include "core/equations/equations.h"
#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "emit.h"
#include "exchange.h"
#include "formats/inventory.h"
#include "records.h"

enum {
    /* A repeated subterm above this size is written once. Smaller ones read better in place, and
     * cost no more than this factor. */
    SHARED_SIZE = 32,
};

typedef enum {
    USED = 1 << 0,
    VARIADIC = 1 << 1,
    WRITTEN = 1 << 2,
} SymbolMark;

typedef struct {
    const Document *document;
    const LggStore *store;
    Emitter emitter;
    Handles subterms;
    Handles symbols; /* those in use, each tower after its base */
    guint8 *marks;   /* by symbol */
    Handles shared;  /* the terms that have names, each after its subterms */
    char **symbol_names, **term_names;
    GHashTable *taken; /* the names of the symbols */
    GStringChunk *names;
    guint n_made; /* numbers the names that are made up */
} Writer;

/* Names */

static char *make_name(Writer *writer, const char *stem)
{
    for (;;) {
        g_autofree char *name = g_strdup_printf("%s@%u", stem, ++writer->n_made);
        if (!g_hash_table_contains(writer->taken, name))
            return g_string_chunk_insert(writer->names, name);
    }
}

static void survey_symbols(Writer *writer)
{
    const LggStore *store = writer->store;
    inventory_symbols(writer->document, &writer->symbols);
    for (gsize i = 0; i < writer->symbols.length; i++)
        writer->marks[writer->symbols.items[i]] = USED;
    for (gsize i = 0; i < writer->subterms.length; i++) {
        LggTerm term = writer->subterms.items[i];
        LggSymbol symbol = term_symbol(store, term);
        if (!writer->marks[symbol])
            vector_push(&writer->symbols, symbol);
        writer->marks[symbol] |= USED;
        if (term_n_args(store, term) != store_symbol(store, symbol)->arity)
            writer->marks[symbol] |= VARIADIC;
    }
}

/* The first symbol of a name keeps it, and the others get aliases. */
static void name_symbols(Writer *writer)
{
    Handles renamed = {0};
    for (gsize i = 0; i < writer->symbols.length; i++) {
        LggSymbol symbol = writer->symbols.items[i];
        if (!g_hash_table_add(writer->taken, (char *)lgg_symbol_name(writer->store, symbol)))
            vector_push(&renamed, symbol);
    }
    for (gsize i = 0; i < renamed.length; i++)
        writer->symbol_names[renamed.items[i]] =
            make_name(writer, lgg_symbol_name(writer->store, renamed.items[i]));
    handles_clear(&renamed);
}

static void name_shared_terms(Writer *writer)
{
    g_autofree guint8 *uses = g_new0(guint8, store_n_terms(writer->store));
    g_auto(Handles) terms = {0};
    for (gsize i = 0; i < writer->document->items.length; i++)
        inventory_item_terms(&writer->document->items.items[i], &terms);
    for (gsize i = 0; i < writer->subterms.length; i++)
        handles_append(&terms, term_args(writer->store, writer->subterms.items[i]),
                       term_n_args(writer->store, writer->subterms.items[i]));
    for (gsize i = 0; i < terms.length; i++)
        uses[terms.items[i]] = uses[terms.items[i]] ? 2 : 1;
    for (gsize i = 0; i < writer->subterms.length; i++) {
        LggTerm term = writer->subterms.items[i];
        if (uses[term] < 2 || term_size(writer->store, term) <= SHARED_SIZE)
            continue;
        vector_push(&writer->shared, term);
        writer->term_names[term] = make_name(writer, "");
    }
}

/* The signature */

static void write_attributes(Writer *writer, const Attributes *attributes, gboolean on_lines)
{
    for (gsize i = 0; i < attributes->length; i++) {
        if (on_lines)
            emit_line(&writer->emitter, 1);
        emit_quoted_value(&writer->emitter, TAG_ATTRIBUTE, attributes->items[i].key,
                          attributes->items[i].value, FORM_NAME);
    }
}

static void write_sorts(Writer *writer)
{
    const LggStore *store = writer->store;
    Emitter *emitter = &writer->emitter;
    if (store_n_sorts(store) == 1)
        return;
    emit_line(emitter, 2);
    emit_open(emitter, TAG_SORTS);
    for (Sort sort = 1; sort < store_n_sorts(store); sort++)
        if (!sort_is_kind(store, sort))
            emit_sort(emitter, store, sort, TRUE);
    emit_close(emitter, TAG_SORTS);
    for (Sort sort = 1; sort < store_n_sorts(store); sort++) {
        const Handles *above = sort_declared_supersorts(store, sort);
        for (gsize i = 0; i < above->length; i++) {
            emit_line(emitter, 2);
            emit_open(emitter, TAG_SUBSORT);
            emit_sort(emitter, store, sort, TRUE);
            emit_sort(emitter, store, above->items[i], TRUE);
            emit_close(emitter, TAG_SUBSORT);
        }
    }
}

static void write_profiles(Writer *writer, LggSymbol symbol)
{
    const LggStore *store = writer->store;
    const Symbol *head = store_symbol(store, symbol);
    Emitter *emitter = &writer->emitter;
    if (head->kind == SYMBOL_VARIABLE) {
        if (symbol_sort(store, symbol))
            emit_sort(emitter, store, symbol_sort(store, symbol), FALSE);
        return;
    }
    if (head->arity > 0 && symbol_n_profiles(store, symbol) == 0)
        emit_number(emitter, TAG_ARITY, head->arity);
    for (guint i = 0; i < symbol_n_profiles(store, symbol); i++) {
        emit_open(emitter, TAG_PROFILE);
        for (guint k = 0; k <= head->arity; k++)
            emit_sort(emitter, store, symbol_profile(store, symbol, i)[k], TRUE);
        emit_close(emitter, TAG_PROFILE);
    }
}

static void write_flag(Writer *writer, Tag tag, gboolean holds)
{
    if (holds)
        emit_value(&writer->emitter, tag, "yes");
}

static void write_traits(Writer *writer, LggSymbol symbol)
{
    const LggStore *store = writer->store;
    const Symbol *head = store_symbol(store, symbol);
    if (writer->symbol_names[symbol])
        emit_value(&writer->emitter, TAG_NAME, head->name);
    write_profiles(writer, symbol);
    write_flag(writer, TAG_VARIADIC,
               writer->marks[symbol] & VARIADIC && head->kind != SYMBOL_BINDER);
    write_flag(writer, TAG_ITER, symbol_is_iterated(store, symbol));
    NumeralPart part = symbol_numeral_part(store, symbol);
    if (part != NUMERAL_NONE)
        emit_value(&writer->emitter, TAG_NUMERAL, numeral_words[part - NUMERAL_ZERO]);
    write_flag(writer, TAG_HIDDEN, head->hidden);
}

/* `declaration` is NULL for a symbol that the document only uses. */
static void write_symbol(Writer *writer, LggSymbol symbol, const Declaration *declaration)
{
    const LggStore *store = writer->store;
    Emitter *emitter = &writer->emitter;
    LggSymbol base = tower_base(store, symbol);
    Tag tag = writer->marks[symbol] & WRITTEN ? TAG_REDECLARE
              : base != symbol                ? TAG_TOWER
                                              : symbol_tags[store_symbol(store, symbol)->kind];
    writer->marks[symbol] |= WRITTEN;
    emit_line(emitter, 2);
    emit_open_named(emitter, tag, emitter_symbol_name(emitter, store, symbol));
    if (tag == TAG_TOWER) {
        emit_value(emitter, TAG_BASE, emitter_symbol_name(emitter, store, base));
        emit_value(emitter, TAG_HEIGHT, tower_height(store, symbol));
    } else if (tag != TAG_REDECLARE) {
        write_traits(writer, symbol);
        write_flag(writer, TAG_IMPLICIT, !declaration);
    }
    if (declaration)
        write_attributes(writer, &declaration->attributes, FALSE);
    emit_close(emitter, tag);
}

static void write_signature(Writer *writer)
{
    const Document *document = writer->document;
    emit_line(&writer->emitter, 1);
    emit_open(&writer->emitter, TAG_SIGNATURE);
    write_sorts(writer);
    for (gsize i = 0; i < document->declarations.length; i++)
        write_symbol(writer, document->declarations.items[i].symbol,
                     &document->declarations.items[i]);
    for (gsize i = 0; i < writer->symbols.length; i++)
        if (!(writer->marks[writer->symbols.items[i]] & WRITTEN))
            write_symbol(writer, writer->symbols.items[i], NULL);
    emit_close(&writer->emitter, TAG_SIGNATURE);
}

/* Terms, laws and items */

static void write_shared(Writer *writer)
{
    Emitter *emitter = &writer->emitter;
    if (writer->shared.length == 0)
        return;
    emit_line(emitter, 1);
    emit_open(emitter, TAG_SHARED);
    for (gsize i = 0; i < writer->shared.length; i++) {
        emit_line(emitter, 2);
        emit_open_named(emitter, TAG_LET, writer->term_names[writer->shared.items[i]]);
        emit_definition(emitter, writer->store, writer->shared.items[i]);
        emit_close(emitter, TAG_LET);
    }
    emit_close(emitter, TAG_SHARED);
}

/* Writes the laws from `law` on that came about as it did, and returns the next. */
static const Law *write_laws(Writer *writer, const Law *law, const Law *end)
{
    Emitter *emitter = &writer->emitter;
    emit_line(emitter, 1);
    emit_open(emitter, TAG_LAWS);
    emit_value(emitter, TAG_LAW_ORIGIN, origin_words[law->origin]);
    if (law->item)
        emit_number(emitter, TAG_STATED_BY, law->item);
    emit_open(emitter, TAG_THEORY);
    for (const Law *first = law;
         law < end && law->origin == first->origin && law->item == first->item; law++) {
        const char *symbol = emitter_symbol_name(emitter, writer->store, law->symbol);
        emit_open_law(emitter, law->name, g_str_equal(law->name, EQUATION_LAW) ? NULL : symbol);
        for (gsize i = 0; i < law->operands.length; i++)
            emit_term(emitter, writer->store, law->operands.items[i]);
        emit_close(emitter, TAG_LAW);
    }
    emit_close(emitter, TAG_THEORY);
    emit_close(emitter, TAG_LAWS);
    return law;
}

static void write_terms(Writer *writer, Tag tag, const LggTerm *terms, gsize n_terms)
{
    if (!*terms)
        return;
    emit_open(&writer->emitter, tag);
    for (gsize i = 0; i < n_terms; i++)
        emit_term(&writer->emitter, writer->store, terms[i]);
    emit_close(&writer->emitter, tag);
}

static void write_item(Writer *writer, const Item *item)
{
    Emitter *emitter = &writer->emitter;
    gboolean has_sides = item->kind == ITEM_RULE || item->kind == ITEM_EQUATION;
    emit_line(emitter, 1);
    emit_open(emitter, item_tags[item->kind]);
    if (item->name)
        emit_value(emitter, TAG_NAME, item->name);
    if (item->role)
        emit_value(emitter, TAG_ROLE, item->role);
    write_terms(writer, has_sides ? TAG_LEFT : TAG_TERM, &item->left, 1);
    write_terms(writer, TAG_RIGHT, &item->right, 1);
    for (gsize i = 0; i < item->conditions.length; i += 2)
        write_terms(writer, TAG_CONDITION, item->conditions.items + i, 2);
    write_attributes(writer, &item->attributes, FALSE);
    emit_close(emitter, item_tags[item->kind]);
}

static void write_record(Writer *writer)
{
    const Document *document = writer->document;
    Emitter *emitter = &writer->emitter;
    emit_open(emitter, TAG_DOCUMENT);
    emit_value(emitter, TAG_VERSION, EXCHANGE_VERSION);
    emit_value(emitter, TAG_ORIGIN, document->origin ? document->origin : EXCHANGE_ORIGIN);
    write_attributes(writer, &document->attributes, TRUE);
    write_signature(writer);
    write_shared(writer);
    for (gsize i = 0; i < document->laws.length;) {
        const Law *laws = document->laws.items;
        i = (gsize)(write_laws(writer, laws + i, laws + document->laws.length) - laws);
    }
    for (gsize i = 0; i < document->items.length; i++)
        write_item(writer, &document->items.items[i]);
    if (emitter->spelling == SPELLING_XML)
        emit_line(emitter, 0);
    emit_close(emitter, TAG_DOCUMENT);
    emit_line(emitter, 0);
}

void records_write_document(const Document *document, ExchangeSpelling spelling, GString *out)
{
    const LggStore *store = document->store;
    g_autofree guint8 *marks = g_new0(guint8, store_n_symbols(store));
    g_autofree char **symbol_names = g_new0(char *, store_n_symbols(store));
    g_autofree char **term_names = g_new0(char *, store_n_terms(store));
    g_autoptr(GStringChunk) names = g_string_chunk_new(4096);
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    Writer writer = {.document = document,
                     .store = store,
                     .emitter = {.out = out,
                                 .spelling = spelling,
                                 .symbol_names = symbol_names,
                                 .term_names = term_names},
                     .marks = marks,
                     .symbol_names = symbol_names,
                     .term_names = term_names,
                     .taken = taken,
                     .names = names};
    inventory_subterms(document, &writer.subterms);
    survey_symbols(&writer);
    name_symbols(&writer);
    name_shared_terms(&writer);
    write_record(&writer);
    emitter_clear(&writer.emitter);
    handles_clear(&writer.subterms);
    handles_clear(&writer.symbols);
    handles_clear(&writer.shared);
}
