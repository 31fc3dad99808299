#include "merge.h"

#include "core/signature.h"
#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "formats/rewriting.h"
#include "formats/smtlib/smtlib.h"

struct Merger {
    Document *joined;
    guint n_numbered;       /* items of the joined document */
    Handles declared;       /* flags, by symbol */
    GHashTable *attributes; /* of the documents: the value of each key, or NULL if they disagree */
    GHashTable *commands;   /* the attributes of those that are kept, as text */
    GHashTable *literals;   /* of scripts: the first symbol for each value */
};

/* One store on its way into another. */
typedef struct {
    const LggStore *from;
    LggStore *to;
    Handles sorts, symbols, terms; /* the copies, by handle */
} Copy;

/* Stores */

static gboolean copy_sorts(Copy *copy, GError **error)
{
    const LggStore *from = copy->from;
    for (Sort sort = 1; sort < store_n_sorts(from); sort++)
        if (!sort_is_kind(from, sort))
            handles_set(&copy->sorts, sort, sort_intern(copy->to, sort_name(from, sort)));
    for (Sort sort = 1; sort < store_n_sorts(from); sort++) {
        const Handles *above = sort_declared_supersorts(from, sort);
        for (gsize i = 0; !sort_is_kind(from, sort) && i < above->length; i++)
            if (!sort_add_subsort(copy->to, copy->sorts.items[sort],
                                  copy->sorts.items[above->items[i]], error))
                return FALSE;
    }
    return TRUE;
}

static Sort copy_sort(const Copy *copy, Sort sort)
{
    if (!sort || !sort_is_kind(copy->from, sort))
        return handles_get(&copy->sorts, sort);
    return sort_kind(copy->to, copy->sorts.items[sort_member(copy->from, sort)]);
}

static LggSymbol copy_unsorted(const Copy *copy, const Symbol *model)
{
    LggSymbol at = store_lookup(copy->to, model->name, model->length);
    for (; at; at = store_symbol(copy->to, at)->homonym) {
        const Symbol *known = store_symbol(copy->to, at);
        if (known->kind == model->kind && known->arity == model->arity &&
            symbol_n_profiles(copy->to, at) == 0)
            return at;
    }
    return store_overload(copy->to, model->kind, model->name, model->length, model->arity);
}

static LggSymbol copy_sorted(const Copy *copy, LggSymbol symbol)
{
    const Symbol *model = store_symbol(copy->from, symbol);
    LggSymbol made = 0;
    g_auto(Handles) sorts = {0};
    for (guint i = 0; i < symbol_n_profiles(copy->from, symbol); i++) {
        sorts.length = 0;
        for (guint k = 0; k <= model->arity; k++)
            vector_push(&sorts, copy_sort(copy, symbol_profile(copy->from, symbol, i)[k]));
        made = sorted_symbol(copy->to, model->kind, model->name, sorts.items, model->arity,
                             vector_last(&sorts));
    }
    return made;
}

static LggSymbol copy_base(Copy *copy, LggSymbol symbol)
{
    LggSymbol made = handles_get(&copy->symbols, symbol);
    if (made)
        return made;
    const Symbol *model = store_symbol(copy->from, symbol);
    Sort sort = symbol_sort(copy->from, symbol);
    if (model->kind == SYMBOL_VARIABLE)
        made = term_symbol(
            copy->to, store_variable(copy->to, model->name, model->length, copy_sort(copy, sort)));
    else
        made = sort ? copy_sorted(copy, symbol) : copy_unsorted(copy, model);
    copy->to->symbols.items[made].flat |= model->flat;
    copy->to->symbols.items[made].sugared |= model->sugared;
    if (symbol_numeral_part(copy->from, symbol) != NUMERAL_NONE)
        symbol_set_numeral_part(copy->to, made, symbol_numeral_part(copy->from, symbol));
    handles_set(&copy->symbols, symbol, made);
    return made;
}

static LggSymbol copy_symbol(Copy *copy, LggSymbol symbol)
{
    if (!symbol_is_iterated(copy->from, symbol))
        return copy_base(copy, symbol);
    LggSymbol base = copy_base(copy, tower_base(copy->from, symbol));
    return tower_symbol(copy->to, base, tower_height(copy->from, symbol));
}

/* A term comes after its arguments, so one pass copies all. */
static void copy_terms(Copy *copy)
{
    g_auto(Handles) args = {0};
    handles_set(&copy->terms, LGG_ANY, LGG_ANY);
    for (LggTerm term = LGG_ANY + 1; term < store_n_terms(copy->from); term++) {
        args.length = 0;
        for (guint i = 0; i < term_n_args(copy->from, term); i++)
            vector_push(&args, copy->terms.items[term_arg(copy->from, term, i)]);
        LggSymbol symbol = copy_symbol(copy, term_symbol(copy->from, term));
        handles_set(&copy->terms, term,
                    store_apply(copy->to, symbol, args.items, (guint)args.length));
    }
}

static void append_copies(const Copy *copy, const Handles *terms, Handles *copies)
{
    for (gsize i = 0; i < terms->length; i++)
        vector_push(copies, copy->terms.items[terms->items[i]]);
}

/* Documents */

/* A command is kept if declarations depend on it, and then once. */
static gboolean admit_item(const Item *item, gpointer data)
{
    Merger *merger = data;
    if (item->kind != ITEM_COMMAND) {
        merger->n_numbered++;
        return TRUE;
    }
    if (!attributes_get(&item->attributes, KEY_SIGNATURE))
        return FALSE;
    GString *text = g_string_new(NULL);
    for (gsize i = 0; i < item->attributes.length; i++)
        g_string_append_printf(text, "%s\n", item->attributes.items[i].value);
    return g_hash_table_add(merger->commands, g_string_free(text, FALSE));
}

static void note_attributes(Merger *merger, const Attributes *attributes)
{
    for (gsize i = 0; i < attributes->length; i++) {
        const Attribute *own = &attributes->items[i];
        gpointer known = NULL;
        gboolean agrees =
            !g_hash_table_lookup_extended(merger->attributes, own->key, NULL, &known) ||
            g_strcmp0(known, own->value) == 0;
        g_hash_table_insert(merger->attributes, g_strdup(own->key),
                            agrees ? g_strdup(own->value) : NULL);
    }
}

/* Keeps each key once, if no document has another value for it. Several files are no one script,
 * and do not number their systems alike. */
static void join_attributes(Merger *merger, const Attributes *added)
{
    note_attributes(merger, added);
    Attributes all = merger->joined->attributes;
    Attributes kept = {0};
    attributes_copy(&all, added);
    for (gsize i = 0; i < all.length; i++) {
        const char *key = all.items[i].key;
        if (g_hash_table_lookup(merger->attributes, key) && !attributes_get(&kept, key) &&
            !g_str_equal(key, SMTLIB_SCRIPT) && !g_str_equal(key, KEY_SYSTEMS))
            attributes_add(&kept, key, all.items[i].value);
    }
    attributes_clear(&all);
    merger->joined->attributes = kept;
}

/* The value of a script's literal, to be released with g_free(); NULL for any other symbol. */
static char *literal_value(const Document *document, LggSymbol symbol)
{
    const Symbol *head = store_symbol(document->store, symbol);
    Sort sort = symbol_sort(document->store, symbol);
    if (head->kind != SYMBOL_LITERAL || !sort ||
        g_strcmp0(document->origin, smtlib_format.name) != 0)
        return NULL;
    return smtlib_literal_value(head->name, sort_name(document->store, sort));
}

/* Each script has one spelling of a value, such as #x0 or #b0000. The first script's is kept; it
 * needs no `copy`. */
static void join_literals(Merger *merger, Copy *copy, const Document *document)
{
    for (LggSymbol symbol = 1; symbol < store_n_symbols(document->store); symbol++) {
        g_autofree char *value = literal_value(document, symbol);
        LggSymbol known =
            value ? GPOINTER_TO_UINT(g_hash_table_lookup(merger->literals, value)) : 0;
        if (known && copy)
            handles_set(&copy->symbols, symbol, known);
        else if (value && !known)
            g_hash_table_insert(merger->literals, g_steal_pointer(&value),
                                GUINT_TO_POINTER(copy ? copy_base(copy, symbol) : symbol));
    }
}

Merger *merger_new(Document *first, Handles *stated)
{
    Merger *merger = g_new(Merger, 1);
    *merger = (Merger){.joined = first,
                       .attributes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
                       .commands = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                       .literals = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    note_attributes(merger, &first->attributes);
    join_literals(merger, NULL, first);
    document_filter_items(first, admit_item, merger);
    for (gsize i = 0; i < first->declarations.length; i++)
        handles_set(&merger->declared, first->declarations.items[i].symbol, TRUE);
    for (guint32 i = 0; i < first->laws.length; i++)
        vector_push(stated, i);
    return merger;
}

void merger_free(Merger *merger)
{
    handles_clear(&merger->declared);
    g_hash_table_unref(merger->attributes);
    g_hash_table_unref(merger->commands);
    g_hash_table_unref(merger->literals);
    g_free(merger);
}

static void add_declarations(Merger *merger, Copy *copy, const Document *document)
{
    for (gsize i = 0; i < document->declarations.length; i++) {
        const Declaration *declaration = &document->declarations.items[i];
        LggSymbol symbol = copy_symbol(copy, declaration->symbol);
        if (!handles_get(&merger->declared, symbol))
            attributes_copy(&document_declare(merger->joined, symbol)->attributes,
                            &declaration->attributes);
        handles_set(&merger->declared, symbol, TRUE);
    }
}

static void add_laws(const Merger *merger, Copy *copy, const Document *document, Handles *stated)
{
    Document *joined = merger->joined;
    for (gsize i = 0; i < document->laws.length; i++) {
        const Law *law = &document->laws.items[i];
        g_auto(Handles) operands = {0};
        append_copies(copy, &law->operands, &operands);
        gsize n_before = joined->laws.length;
        Law *made = document_add_law_over(joined, law->name, copy_symbol(copy, law->symbol),
                                          operands.items, (guint)operands.length, law->origin);
        if (joined->laws.length > n_before && law->item)
            made->item = merger->n_numbered + law->item;
        made->typed_in = MAX(made->typed_in, law->typed_in);
        vector_push(stated, (guint32)(made - joined->laws.items));
    }
}

static void add_items(Merger *merger, const Copy *copy, const Document *document)
{
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        if (!admit_item(item, merger))
            continue;
        Item *made = document_add_item(merger->joined, item->kind, copy->terms.items[item->left],
                                       copy->terms.items[item->right]);
        made->name = g_strdup(item->name);
        made->role = g_strdup(item->role);
        append_copies(copy, &item->conditions, &made->conditions);
        attributes_copy(&made->attributes, &item->attributes);
    }
}

gboolean merger_add(Merger *merger, const Document *document, Handles *stated, GError **error)
{
    Copy copy = {.from = document->store, .to = merger->joined->store};
    gboolean fits = copy_sorts(&copy, error);
    if (fits) {
        join_attributes(merger, &document->attributes);
        join_literals(merger, &copy, document);
        add_declarations(merger, &copy, document);
        copy_terms(&copy);
        add_laws(merger, &copy, document, stated);
        add_items(merger, &copy, document);
    }
    handles_clear(&copy.sorts);
    handles_clear(&copy.symbols);
    handles_clear(&copy.terms);
    return fits;
}
