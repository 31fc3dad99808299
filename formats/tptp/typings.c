#include "typings.h"

#include "core/terms/sort.h"
#include "formats/inventory.h"
#include "lexer.h"
#include "print.h"
#include "tptp.h"

/* Names, each once, in the order in which they were added. */
typedef struct {
    GHashTable *set;
    GPtrArray *list;
} Words;

typedef struct {
    const Document *document;
    Document *typings;
    Words types;           /* that are used */
    GHashTable *functions; /* the names of those that are used */
    GHashTable *declared_types, *declared_functions;
    GString *name;     /* scratch */
    gboolean is_whole; /* a problem, and no answer */
} Typings;

static GHashTable *new_set(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
}

/* Notes the types that a text names from the lexer's token on. */
static void use_types(Typings *typings, TptpLexer lexer)
{
    for (; lexer.token.kind > TPTP_BAD; tptp_advance(&lexer)) {
        if (lexer.token.kind != TPTP_WORD && lexer.token.kind != TPTP_QUOTED)
            continue;
        tptp_token_name(lexer.token.text, typings->name);
        if (g_hash_table_contains(typings->types.set, typings->name->str))
            continue;
        char *name = g_strdup(typings->name->str);
        g_hash_table_add(typings->types.set, name);
        g_ptr_array_add(typings->types.list, name);
    }
}

static void use_symbols(Typings *typings, const Handles *symbols)
{
    const LggStore *store = typings->document->store;
    g_auto(Handles) seen = {0};
    for (gsize i = 0; i < symbols->length; i++) {
        const Symbol *symbol = store_symbol(store, symbols->items[i]);
        g_hash_table_add(typings->functions, g_strdup(symbol->name));
        for (guint k = 0; symbol->profile && k <= symbol->arity; k++) {
            Sort sort = symbol_profile(store, symbols->items[i], 0)[k];
            if (!sort || handles_get(&seen, sort))
                continue;
            handles_set(&seen, sort, TRUE);
            Source text = tptp_text(sort_name(store, sort));
            use_types(typings, tptp_lexer(&text, FALSE));
        }
    }
}

/* The document's own */

/* Whether a declaration is to be kept. If so, it notes what that declares and what it needs. */
static gboolean take_typing(Typings *typings, const Item *item)
{
    const char *typing = attributes_get(&item->attributes, TPTP_TYPING);
    if (!typing)
        return FALSE;
    Source text = tptp_text(typing);
    TptpLexer lexer = tptp_lexer(&text, FALSE);
    while (tptp_at_sign(&lexer, '('))
        tptp_advance(&lexer);
    if (lexer.token.kind <= TPTP_BAD)
        return FALSE;
    tptp_token_name(lexer.token.text, typings->name);
    const char *name = typings->name->str;
    if (!typings->is_whole && !g_hash_table_contains(typings->functions, name) &&
        !g_hash_table_contains(typings->types.set, name))
        return FALSE;
    const char *last = g_strrstr(typing, TPTP_TYPE);
    gboolean is_type = last && !strchr(last, ']');
    g_hash_table_add(is_type ? typings->declared_types : typings->declared_functions,
                     g_strdup(name));
    tptp_advance(&lexer);
    use_types(typings, lexer);
    return TRUE;
}

/* New ones */

static Item *add_typing(Typings *typings, const char *name)
{
    Item *item = document_add_item(typings->typings, ITEM_COMMAND, LGG_NO_TERM, LGG_NO_TERM);
    item->name = name ? g_strdup(name)
                      : g_strdup_printf("type_%" G_GSIZE_FORMAT, typings->typings->items.length);
    return item;
}

static void declare_type(Typings *typings, const char *name)
{
    GString *text = g_string_truncate(typings->name, 0);
    tptp_print_word(text, name);
    g_string_append(text, ": " TPTP_TYPE);
    attributes_add(&add_typing(typings, NULL)->attributes, TPTP_TYPING, text->str);
}

static void declare_function(Typings *typings, LggSymbol symbol, const char *name)
{
    const LggStore *store = typings->document->store;
    guint arity = store_symbol(store, symbol)->arity;
    GString *text = g_string_truncate(typings->name, 0);
    tptp_print_word(text, name);
    g_string_append(text, arity > 1 ? ": (" : ": ");
    for (guint i = 0; i <= arity; i++) {
        Sort sort = symbol_profile(store, symbol, 0)[i];
        if (i > 0 && i == arity)
            g_string_append(text, arity > 1 ? ") > " : " > ");
        else if (i > 0)
            g_string_append(text, " * ");
        g_string_append(text, sort ? sort_name(store, sort) : TPTP_INDIVIDUAL);
    }
    attributes_add(&add_typing(typings, NULL)->attributes, TPTP_TYPING, text->str);
}

static void declare_all(Typings *typings, const Handles *symbols, const Names *names)
{
    const Document *document = typings->document;
    const LggStore *store = document->store;
    g_auto(Handles) kept = {0}; /* from the last, since a declaration needs only earlier ones */
    for (gsize i = document->items.length; i-- > 0;)
        if (take_typing(typings, &document->items.items[i]))
            vector_push(&kept, (guint32)i);
    for (guint i = 0; i < typings->types.list->len; i++)
        if (!g_hash_table_contains(typings->declared_types, typings->types.list->pdata[i]))
            declare_type(typings, typings->types.list->pdata[i]);
    while (kept.length > 0) {
        const Item *own = &document->items.items[vector_pop(&kept)];
        attributes_copy(&add_typing(typings, own->name)->attributes, &own->attributes);
    }
    for (gsize i = 0; i < symbols->length; i++) {
        LggSymbol symbol = symbols->items[i];
        const Symbol *head = store_symbol(store, symbol);
        const char *name = names ? names_symbol(names, symbol) : head->name;
        if (head->kind == SYMBOL_FUNCTION && head->profile &&
            symbol_sort(store, symbol) != sort_lookup(store, TPTP_TYPE) &&
            !g_hash_table_contains(typings->declared_functions, name))
            declare_function(typings, symbol, name);
    }
}

Document *tptp_typings(const Document *document, const Names *names)
{
    g_autoptr(GHashTable) types = new_set();
    g_autoptr(GPtrArray) list = g_ptr_array_new();
    g_autoptr(GHashTable) functions = new_set();
    g_autoptr(GHashTable) declared_types = new_set();
    g_autoptr(GHashTable) declared_functions = new_set();
    g_autoptr(GString) name = g_string_new(NULL);
    Typings typings = {document,       document_new(document->store),
                       {types, list},  functions,
                       declared_types, declared_functions,
                       name,           attributes_get(&document->attributes, TPTP_TYPED) != NULL};
    g_auto(Handles) symbols = {0};
    inventory_symbols(document, &symbols);
    use_symbols(&typings, &symbols);
    declare_all(&typings, &symbols, names);
    return typings.typings;
}
