#include "document.h"

#include "rewriting.h"

/* Attributes */

void attributes_add(Attributes *attributes, const char *key, const char *value)
{
    /* Most lists hold one attribute, and there may be a list for each of a million items. */
    if (!attributes->items) {
        attributes->items = g_new(Attribute, 1);
        attributes->capacity = 1;
    }
    vector_push(attributes, (Attribute){g_strdup(key), g_strdup(value)});
}

const char *attributes_get(const Attributes *attributes, const char *key)
{
    for (gsize i = 0; i < attributes->length; i++)
        if (g_str_equal(attributes->items[i].key, key))
            return attributes->items[i].value;
    return NULL;
}

void attributes_copy(Attributes *attributes, const Attributes *from)
{
    for (gsize i = 0; i < from->length; i++)
        attributes_add(attributes, from->items[i].key, from->items[i].value);
}

void attributes_clear(Attributes *attributes)
{
    for (gsize i = 0; i < attributes->length; i++) {
        g_free(attributes->items[i].key);
        g_free(attributes->items[i].value);
    }
    vector_clear(attributes);
}

/* Laws */

static guint32 hash_law(const char *name, LggSymbol symbol, const LggTerm *operands, gsize n)
{
    return (guint32)hash_mix(hash_handles(symbol, operands, n), g_str_hash(name));
}

static gboolean is_law(const Law *law, const char *name, LggSymbol symbol, const LggTerm *operands,
                       gsize n)
{
    return law->symbol == symbol && g_str_equal(law->name, name) && law->operands.length == n &&
           (n == 0 || memcmp(law->operands.items, operands, n * sizeof *operands) == 0);
}

static Law *find_law(const Document *document, const char *name, LggSymbol symbol,
                     const LggTerm *operands, gsize n)
{
    if (document->law_index.count == 0)
        return NULL;
    Slots index = document->law_index; /* probing changes only an index that is empty */
    guint32 hash = hash_law(name, symbol, operands, n);
    Slot *slot = slots_probe(&index, hash, NULL);
    for (; slot->handle; slot = slots_probe(&index, hash, slot))
        if (is_law(&document->laws.items[slot->handle - 1], name, symbol, operands, n))
            return &document->laws.items[slot->handle - 1];
    return NULL;
}

static guint32 law_handle(const Document *document, const Law *law)
{
    return (guint32)(law - document->laws.items) + 1;
}

static guint32 own_hash(const Law *law)
{
    return hash_law(law->name, law->symbol, law->operands.items, law->operands.length);
}

static void index_law(Document *document, const Law *law)
{
    guint32 hash = own_hash(law);
    Slot *slot = slots_probe(&document->law_index, hash, NULL);
    while (slot->handle)
        slot = slots_probe(&document->law_index, hash, slot);
    slots_fill(&document->law_index, slot, hash, law_handle(document, law));
}

static void law_clear(Law *law)
{
    g_free(law->name);
    handles_clear(&law->operands);
}

Law *document_add_law_over(Document *document, const char *name, LggSymbol symbol,
                           const LggTerm *operands, guint n_operands, LawOrigin origin)
{
    Law *law = find_law(document, name, symbol, operands, n_operands);
    if (!law) {
        vector_push(&document->laws,
                    (Law){.name = g_strdup(name), .symbol = symbol, .origin = origin});
        law = &vector_last(&document->laws);
        handles_append(&law->operands, operands, n_operands);
        index_law(document, law);
    } else if (origin == LAW_DECLARED) {
        law->origin = LAW_DECLARED;
        law->item = 0;
    }
    return law;
}

Law *document_add_law(Document *document, const char *name, LggSymbol symbol, LggTerm operand,
                      LawOrigin origin)
{
    return document_add_law_over(document, name, symbol, &operand, operand ? 1 : 0, origin);
}

Law *document_find_law(const Document *document, const char *name, LggSymbol symbol,
                       LggTerm operand)
{
    return find_law(document, name, symbol, &operand, operand ? 1 : 0);
}

void document_rename_law(Document *document, Law *law, const char *name)
{
    slots_remove(&document->law_index, own_hash(law), law_handle(document, law));
    g_free(law->name);
    law->name = g_strdup(name);
    index_law(document, law);
}

void document_filter_laws(Document *document, gboolean (*keep)(const Law *law, gpointer data),
                          gpointer data)
{
    gsize kept = 0;
    for (gsize i = 0; i < document->laws.length; i++) {
        if (keep(&document->laws.items[i], data))
            document->laws.items[kept++] = document->laws.items[i];
        else
            law_clear(&document->laws.items[i]);
    }
    document->laws.length = kept;
    slots_reset(&document->law_index);
    for (gsize i = 0; i < kept; i++)
        index_law(document, &document->laws.items[i]);
}

/* Documents */

Document *document_new(LggStore *store)
{
    Document *document = g_new0(Document, 1);
    document->store = store;
    return document;
}

static void item_clear(Item *item)
{
    g_free(item->name);
    g_free(item->role);
    handles_clear(&item->conditions);
    attributes_clear(&item->attributes);
}

void document_free(Document *document)
{
    if (!document)
        return;
    if (document->reader)
        document->free_reader(document->reader);
    for (gsize i = 0; i < document->declarations.length; i++)
        attributes_clear(&document->declarations.items[i].attributes);
    for (gsize i = 0; i < document->laws.length; i++)
        law_clear(&document->laws.items[i]);
    for (gsize i = 0; i < document->items.length; i++)
        item_clear(&document->items.items[i]);
    vector_clear(&document->declarations);
    vector_clear(&document->laws);
    vector_clear(&document->items);
    slots_clear(&document->law_index);
    attributes_clear(&document->attributes);
    g_free(document->origin);
    g_free(document);
}

Declaration *document_declare(Document *document, LggSymbol symbol)
{
    vector_push(&document->declarations, (Declaration){.symbol = symbol});
    return &vector_last(&document->declarations);
}

Item *document_add_item(Document *document, ItemKind kind, LggTerm left, LggTerm right)
{
    vector_push(&document->items, (Item){.kind = kind, .left = left, .right = right});
    return &vector_last(&document->items);
}

void document_filter_items(Document *document, gboolean (*keep)(const Item *item, gpointer data),
                           gpointer data)
{
    gsize kept = 0;
    for (gsize i = 0; i < document->items.length; i++) {
        if (keep(&document->items.items[i], data))
            document->items.items[kept++] = document->items.items[i];
        else
            item_clear(&document->items.items[i]);
    }
    document->items.length = kept;
}

/* `right | guard`. A rule without a guard has the guard `true`, so that all rules align. */
static LggTerm guarded_right_side(LggStore *store, const Item *rule)
{
    LggSymbol truth = store_intern(store, SYMBOL_BUILTIN, "true", strlen("true"), 0);
    LggTerm guard =
        rule->conditions.length > 0 ? rule->conditions.items[0] : store_constant(store, truth);
    LggSymbol sign = store_intern(store, SYMBOL_BUILTIN, GUARD_SIGN, strlen(GUARD_SIGN), 2);
    return store_apply(store, sign, (LggTerm[]){rule->right, guard}, 2);
}

LggTerm document_item_term(const Document *document, const Item *item)
{
    if (item->kind != ITEM_RULE && item->kind != ITEM_EQUATION)
        return item->left;
    const char *name = item->kind == ITEM_RULE ? "->" : "=";
    LggSymbol head = store_intern(document->store, SYMBOL_BUILTIN, name, strlen(name), 2);
    LggTerm right =
        document_has_guards(document) ? guarded_right_side(document->store, item) : item->right;
    return store_apply(document->store, head, (LggTerm[]){item->left, right}, 2);
}
