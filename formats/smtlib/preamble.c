#include "preamble.h"

#include "core/binders/occurrences.h"
#include "core/terms/sort.h"
#include "formats/inventory.h"
#include "lexer.h"
#include "logics.h"
#include "operators.h"
#include "smtlib.h"

typedef struct {
    const Document *document;
    const LggStore *store;
    Printer *printer;
    GString *out;
} Preamble;

static GHashTable *new_set_of_names(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
}

static gboolean sets_logic(const Item *item)
{
    return item->kind == ITEM_COMMAND && g_strcmp0(item->role, "set-logic") == 0;
}

/* The script's last; release it with g_free(). */
static char *logic_of(const Document *document)
{
    for (gsize i = document->items.length; i-- > 0;) {
        const char *text = attributes_get(&document->items.items[i].attributes, SMTLIB_TEXT);
        if (text && sets_logic(&document->items.items[i]))
            return smtlib_first_symbol(text + strcspn(text, " "));
    }
    return g_strdup("ALL");
}

/* Sorts */

/* Adds the symbols that stand in a text to `names`. */
static void add_names(GHashTable *names, const char *text)
{
    Source source = {.name = "", .text = (char *)text, .length = strlen(text)};
    Lexer lexer = lexer_start(&source, FALSE);
    for (; lexer.token.kind != TOKEN_END; lexer_advance(&lexer))
        if (lexer.token.kind == TOKEN_SYMBOL)
            g_hash_table_add(names, g_strndup(lexer.token.text, lexer.token.length));
    g_clear_error(&lexer.error);
}

/* A document of version 1.0 does not say what its commands declare. */
static gboolean may_declare_any(const Item *command, GHashTable *names)
{
    for (gsize i = 0; i < command->attributes.length; i++) {
        const Attribute *attribute = &command->attributes.items[i];
        if (g_str_equal(attribute->key, SMTLIB_SORT) &&
            g_hash_table_contains(names, attribute->value))
            return TRUE;
    }
    return !attributes_get(&command->attributes, SMTLIB_SORT);
}

/* Repeats the script's commands for sorts and datatypes, each once: all of them, or those that
 * declare the `wanted` names and what these depend on. */
static void repeat_sort_commands(const Preamble *preamble, GHashTable *wanted)
{
    const Document *document = preamble->document;
    g_autoptr(GPtrArray) texts = g_ptr_array_new();
    for (gsize i = document->items.length; i-- > 0;) {
        const Item *item = &document->items.items[i];
        const char *text = attributes_get(&item->attributes, SMTLIB_TEXT);
        if (!text || !attributes_get(&item->attributes, KEY_SIGNATURE) || sets_logic(item) ||
            (wanted && !may_declare_any(item, wanted)))
            continue;
        g_ptr_array_add(texts, (char *)text);
        if (wanted)
            add_names(wanted, text);
    }
    g_autoptr(GHashTable) written = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = texts->len; i-- > 0;)
        if (g_hash_table_add(written, texts->pdata[i]))
            g_string_append_printf(preamble->out, "%s\n", (char *)texts->pdata[i]);
}

/* Appends the distinct sorts in the profiles of the symbols. */
static void find_sorts(const LggStore *store, const Handles *symbols, Handles *sorts)
{
    g_auto(Handles) seen = {0};
    for (gsize i = 0; i < symbols->length; i++) {
        LggSymbol symbol = symbols->items[i];
        guint arity = store_symbol(store, symbol)->arity;
        for (guint k = 0; k <= arity && symbol_n_profiles(store, symbol) > 0; k++) {
            Sort sort = symbol_profile(store, symbol, 0)[k];
            if (sort && !handles_get(&seen, sort))
                vector_push(sorts, sort);
            handles_set(&seen, sort, TRUE);
        }
    }
}

static void declare_sorts(const Preamble *preamble, const Handles *symbols, gboolean are_new)
{
    g_auto(Handles) sorts = {0};
    find_sorts(preamble->store, symbols, &sorts);
    g_autoptr(GHashTable) wanted = new_set_of_names();
    for (gsize i = 0; i < sorts.length; i++) {
        const char *name = sort_name(preamble->store, sorts.items[i]);
        if (!are_new)
            add_names(wanted, name);
        else if (!smt_is_theory_sort(name))
            g_string_append_printf(preamble->out, "(declare-sort %s 0)\n", name);
    }
    repeat_sort_commands(preamble, wanted);
}

/* Functions */

static void declare_function(const Preamble *preamble, LggSymbol symbol)
{
    const LggStore *store = preamble->store;
    guint arity = store_symbol(store, symbol)->arity;
    print_text(preamble->printer, "(declare-fun");
    print_symbol(preamble->printer, symbol);
    print_text(preamble->printer, "(");
    for (guint i = 0; i < arity && symbol_n_profiles(store, symbol) > 0; i++)
        print_sort(preamble->printer, symbol_profile(store, symbol, 0)[i]);
    g_string_append_c(preamble->out, ')');
    print_sort(preamble->printer, symbol_sort(store, symbol));
    g_string_append(preamble->out, ")\n");
}

/* Appends the declared functions among `symbols`, in the order of their declarations, and those
 * that `as` tells apart. Constructors and selectors come with their datatypes. */
static void find_functions(const Preamble *preamble, const Handles *symbols, Handles *functions)
{
    const Document *document = preamble->document;
    g_auto(Handles) used = {0};
    g_autoptr(GHashTable) qualified = new_set_of_names();
    for (gsize i = 0; i < symbols->length; i++) {
        const Symbol *symbol = store_symbol(preamble->store, symbols->items[i]);
        handles_set(&used, symbols->items[i], TRUE);
        if (symbol->kind == SYMBOL_BUILTIN && g_str_has_prefix(symbol->name, "(as "))
            g_hash_table_add(qualified, smtlib_first_symbol(symbol->name + strlen("(as ")));
    }
    for (gsize i = 0; i < document->declarations.length; i++) {
        const Declaration *declaration = &document->declarations.items[i];
        const char *name = store_symbol(preamble->store, declaration->symbol)->name;
        if ((handles_get(&used, declaration->symbol) || g_hash_table_contains(qualified, name)) &&
            !attributes_get(&declaration->attributes, SMTLIB_DATATYPE))
            vector_push(functions, declaration->symbol);
    }
}

static void find_free_variables(const Document *document, guint64 limit, Handles *variables)
{
    g_auto(Occurrences) all = {0};
    g_auto(Handles) seen = {0};
    for (gsize i = 0; i < document->items.length; i++) {
        if (document->items.items[i].kind == ITEM_COMMAND)
            continue;
        occurrences_reset(&all);
        occurrences_add(&all, document->store,
                        document_item_term(document, &document->items.items[i]), limit);
        for (gsize at = 1; at < all.list.length; at++) {
            LggSymbol symbol = term_symbol(document->store, all.list.items[at].term);
            if (occurrence_is_free(&all, document->store, (guint32)at) &&
                !handles_get(&seen, symbol)) {
                handles_set(&seen, symbol, TRUE);
                vector_push(variables, symbol);
            }
        }
    }
}

/* The entry points */

void smt_write_preamble(const Document *document, gboolean translated, Printer *printer,
                        guint64 max_expanded, GString *out)
{
    Preamble preamble = {document, document->store, printer, out};
    Document items = *document;
    items.laws.length = items.declarations.length = 0;
    g_auto(Handles) subterms = {0};
    g_auto(Handles) used = {0};
    g_auto(Handles) declared = {0};
    inventory_subterms(&items, &subterms);
    inventory_symbols(&items, &used);
    find_functions(&preamble, &used, &declared);
    find_free_variables(document, max_expanded, &declared);

    g_autofree char *base = translated ? g_strdup("UF") : logic_of(document);
    smt_append_logic(g_string_append(out, "(set-logic "), base, document, &subterms, &declared);
    g_string_append(out, ")\n");
    g_auto(Handles) symbols = {0};
    handles_append(&symbols, declared.items, declared.length);
    handles_append(&symbols, used.items, used.length);
    declare_sorts(&preamble, &symbols, translated);
    for (gsize i = 0; i < declared.length; i++)
        declare_function(&preamble, declared.items[i]);
}

gboolean smt_write_signature(const Document *document, GString *out, GError **error)
{
    static const FormatContext unlimited;
    Preamble preamble = {document, document->store,
                         printer_new(document->store, NULL, &unlimited, out), out};
    g_autofree char *logic = logic_of(document);
    g_string_append(out, "(set-logic ");
    smt_append_symbol(out, logic, strlen(logic));
    g_string_append(out, ")\n");
    repeat_sort_commands(&preamble, NULL);
    for (gsize i = 0; i < document->declarations.length; i++) {
        const Declaration *declaration = &document->declarations.items[i];
        Sort sort = symbol_sort(document->store, declaration->symbol);
        if (sort && !g_str_equal(sort_name(document->store, sort), SMTLIB_UNKNOWN_SORT) &&
            !attributes_get(&declaration->attributes, SMTLIB_DATATYPE))
            declare_function(&preamble, declaration->symbol);
    }
    return printer_finish(preamble.printer, error);
}
