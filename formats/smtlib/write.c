#include "write.h"

#include "core/terms/sort.h"
#include "formats/inventory.h"
#include "formats/occurrences.h"
#include "formats/translate/translate.h"
#include "lexer.h"
#include "print.h"
#include "smtlib.h"

typedef struct {
    const Document *document;
    const FormatContext *context;
    Names *names; /* NULL for a script */
    Printer *printer;
    GString *out;
} Writer;

static void end_command(Writer *writer)
{
    g_string_append(writer->out, ")\n");
}

static gboolean has_role(const Item *item, const char *roles)
{
    return item->role && smt_is_among(roles, item->role, strlen(item->role));
}

static void write_text(Writer *writer, const Item *item)
{
    const char *text = attributes_get(&item->attributes, SMTLIB_TEXT);
    if (text)
        g_string_append_c(g_string_append(writer->out, text), '\n');
    else
        printer_fail(writer->printer, "a command has no text");
}

/* Scripts */

static void write_assertion(Writer *writer, LggTerm formula)
{
    print_text(writer->printer, "(assert");
    print_term(writer->printer, formula);
    end_command(writer);
}

static void write_assumptions(Writer *writer, const Item *items, gsize n_items)
{
    print_text(writer->printer, "(check-sat-assuming (");
    for (gsize i = 0; i < n_items; i++)
        print_term(writer->printer, items[i].left);
    g_string_append_c(writer->out, ')');
    end_command(writer);
}

static void write_definition(Writer *writer, const Item *item)
{
    g_string_append_c(writer->out, '(');
    print_text(writer->printer, item->role);
    print_header(writer->printer, item->left);
    print_body(writer->printer, item->left);
    end_command(writer);
}

static void write_definitions(Writer *writer, const Item *items, gsize n_items)
{
    print_text(writer->printer, "(define-funs-rec (");
    for (gsize i = 0; i < n_items; i++) {
        print_text(writer->printer, "(");
        print_header(writer->printer, items[i].left);
        g_string_append_c(writer->out, ')');
    }
    g_string_append(writer->out, ") (");
    for (gsize i = 0; i < n_items; i++)
        print_body(writer->printer, items[i].left);
    g_string_append_c(writer->out, ')');
    end_command(writer);
}

/* Writes the command that starts with `first`, and returns the number of its items. */
static gsize write_command(Writer *writer, const Item *first, gsize n_left)
{
    gsize n_items = 1;
    while (n_items < n_left && first[n_items].kind == first->kind &&
           attributes_get(&first[n_items].attributes, SMTLIB_CONTINUES))
        n_items++;
    if (first->kind == ITEM_FORMULA && has_role(first, "check-sat-assuming")) {
        write_assumptions(writer, first, n_items);
        return n_items;
    }
    if (first->kind == ITEM_FORMULA && has_role(first, "define-funs-rec")) {
        write_definitions(writer, first, n_items);
        return n_items;
    }
    if (first->kind == ITEM_COMMAND)
        write_text(writer, first);
    else if (first->kind != ITEM_FORMULA)
        printer_fail(writer->printer, "a script holds only formulas and commands");
    else if (has_role(first, "define-fun define-fun-rec"))
        write_definition(writer, first);
    else
        write_assertion(writer, first->left);
    return 1;
}

static void write_script(Writer *writer)
{
    const Document *document = writer->document;
    for (gsize i = 0; i < document->items.length;)
        i += write_command(writer, &document->items.items[i], document->items.length - i);
}

/* Signatures */

static void declare_function(Writer *writer, LggSymbol symbol)
{
    const LggStore *store = writer->document->store;
    guint arity = store_symbol(store, symbol)->arity;
    print_text(writer->printer, "(declare-fun");
    print_symbol(writer->printer, symbol);
    print_text(writer->printer, "(");
    for (guint i = 0; i < arity && symbol_n_profiles(store, symbol) > 0; i++)
        print_sort(writer->printer, symbol_profile(store, symbol, 0)[i]);
    g_string_append_c(writer->out, ')');
    print_sort(writer->printer, symbol_sort(store, symbol));
    end_command(writer);
}

/* The last logic of a script, and its commands for sorts and datatypes, each once. */
static void declare_script_sorts(Writer *writer)
{
    const Document *document = writer->document;
    const char *logic = NULL;
    for (gsize i = 0; i < document->items.length; i++)
        if (has_role(&document->items.items[i], "set-logic"))
            logic = attributes_get(&document->items.items[i].attributes, SMTLIB_TEXT);
    g_string_append_printf(writer->out, "%s\n", logic ? logic : "(set-logic ALL)");
    g_autoptr(GHashTable) written = g_hash_table_new(g_str_hash, g_str_equal);
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        const char *text = attributes_get(&item->attributes, SMTLIB_TEXT);
        if (text && attributes_get(&item->attributes, KEY_SIGNATURE) &&
            !has_role(item, "set-logic") && g_hash_table_add(written, (char *)text))
            write_text(writer, item);
    }
}

/* Only those with one of the names that are `used`, unless that is NULL. */
static void declare_script_functions(Writer *writer, GHashTable *used)
{
    const Document *document = writer->document;
    for (gsize i = 0; i < document->declarations.length; i++) {
        const Declaration *declaration = &document->declarations.items[i];
        LggSymbol symbol = declaration->symbol;
        Sort sort = symbol_sort(document->store, symbol);
        gboolean wanted =
            used ? g_hash_table_contains(used, store_symbol(document->store, symbol)->name)
                 : sort && !g_str_equal(sort_name(document->store, sort), SMTLIB_UNKNOWN_SORT);
        if (wanted && !attributes_get(&declaration->attributes, SMTLIB_DATATYPE))
            declare_function(writer, symbol);
    }
}

gboolean smt_write_signature(const Document *document, GString *out, GError **error)
{
    Writer writer = {.document = document, .out = out};
    writer.printer = printer_new(document->store, NULL, &(Limits){0}, out);
    declare_script_sorts(&writer);
    declare_script_functions(&writer, NULL);
    return printer_finish(writer.printer, error);
}

static void declare_sorts(Writer *writer, const Handles *symbols)
{
    const LggStore *store = writer->document->store;
    g_auto(Handles) declared = {0};
    handles_set(&declared, sort_lookup(store, "Bool"), TRUE);
    for (gsize i = 0; i < symbols->length; i++) {
        LggSymbol symbol = symbols->items[i];
        guint n_sorts =
            symbol_n_profiles(store, symbol) ? store_symbol(store, symbol)->arity + 1 : 0;
        for (guint k = 0; k < n_sorts; k++) {
            Sort sort = symbol_profile(store, symbol, 0)[k];
            if (handles_get(&declared, sort))
                continue;
            handles_set(&declared, sort, TRUE);
            print_text(writer->printer, "(declare-sort");
            print_sort(writer->printer, sort);
            g_string_append(writer->out, " 0)\n");
        }
    }
}

static void declare_translation(Writer *writer, const Handles *symbols)
{
    g_string_append(writer->out, "(set-logic UF)\n");
    declare_sorts(writer, symbols);
    for (gsize i = 0; i < symbols->length; i++)
        if (store_symbol(writer->document->store, symbols->items[i])->kind == SYMBOL_FUNCTION)
            declare_function(writer, symbols->items[i]);
}

static void declare_answer(Writer *writer, const Handles *symbols)
{
    g_autoptr(GHashTable) used = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (gsize i = 0; i < symbols->length; i++) {
        const Symbol *symbol = store_symbol(writer->document->store, symbols->items[i]);
        if (symbol->kind == SYMBOL_FUNCTION)
            g_hash_table_add(used, g_strdup(symbol->name));
        else if (g_str_has_prefix(symbol->name, "(as "))
            g_hash_table_add(used, smtlib_first_symbol(symbol->name + strlen("(as ")));
    }
    declare_script_sorts(writer);
    declare_script_functions(writer, used);
}

static void declare_free_variables(Writer *writer)
{
    const Document *document = writer->document;
    g_auto(Occurrences) all = {0};
    g_auto(Handles) declared = {0};
    for (gsize i = 0; i < document->items.length; i++) {
        if (document->items.items[i].kind == ITEM_COMMAND)
            continue;
        occurrences_reset(&all);
        occurrences_add(&all, document->store,
                        document_item_term(document, &document->items.items[i]),
                        writer->context->limits.max_expanded);
        for (gsize at = 1; at < all.list.length; at++) {
            LggSymbol symbol = term_symbol(document->store, all.list.items[at].term);
            if (occurrence_is_free(&all, document->store, (guint32)at) &&
                !handles_get(&declared, symbol)) {
                handles_set(&declared, symbol, TRUE);
                declare_function(writer, symbol);
            }
        }
    }
}

/* Documents that are no scripts */

/* Asserts each formula, and defines any other term as a constant. Says if there is a formula. */
static gboolean write_items(Writer *writer)
{
    const Document *document = writer->document;
    gboolean asserted = FALSE;
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        if (item->kind == ITEM_COMMAND)
            continue;
        LggTerm term = document_item_term(document, item);
        if (item->kind != ITEM_TERM) {
            write_assertion(writer, term);
            asserted = TRUE;
            continue;
        }
        g_string_append_printf(writer->out, "(define-fun %s ()",
                               names_fresh(writer->names, "term", NAME_FUNCTION));
        print_sort(writer->printer,
                   symbol_sort(document->store, term_symbol(document->store, term)));
        print_term(writer->printer, term);
        end_command(writer);
    }
    return asserted;
}

static gboolean can_spell_translated(const char *name, NameClass class G_GNUC_UNUSED,
                                     gconstpointer data G_GNUC_UNUSED)
{
    return smtlib_can_declare(name);
}

static gboolean can_spell_own(const char *name, NameClass class G_GNUC_UNUSED,
                              gconstpointer data G_GNUC_UNUSED)
{
    return !strchr(name, '|');
}

static gboolean write_loose(Writer *writer, gboolean translated, GError **error)
{
    static const Spelling foreign = {.format = "SMT-LIB", .can_spell = can_spell_translated};
    static const Spelling own = {"SMT-LIB", can_spell_own, .overloads_arity = TRUE,
                                 .overloads_sorts = TRUE};
    Document used = *writer->document; /* an answer declares only what it uses */
    used.laws.length = 0;
    if (!translated)
        used.declarations.length = 0;
    g_auto(Handles) symbols = {0};
    inventory_symbols(&used, &symbols);
    g_autoptr(Names) names = names_new(&used, translated ? &foreign : &own, writer->context);
    writer->names = names;
    writer->printer = printer_new(used.store, names, &writer->context->limits, writer->out);
    if (translated)
        declare_translation(writer, &symbols);
    else
        declare_answer(writer, &symbols);
    declare_free_variables(writer);
    if (write_items(writer) && translated)
        g_string_append(writer->out, "(check-sat)\n");
    return printer_finish(writer->printer, error);
}

gboolean smt_write(const Document *document, const FormatContext *context, GString *out,
                   GError **error)
{
    Writer writer = {.document = document, .context = context, .out = out};
    if (g_strcmp0(document->origin, smtlib_format.name) != 0) {
        g_autoptr(Document) translation = translate_to_smtlib(document, context, error);
        writer.document = translation;
        return translation && write_loose(&writer, TRUE, error);
    }
    if (!attributes_get(&document->attributes, SMTLIB_SCRIPT))
        return write_loose(&writer, FALSE, error);
    writer.printer = printer_new(document->store, NULL, &context->limits, out);
    write_script(&writer);
    return printer_finish(writer.printer, error);
}

gboolean smt_print_term(const Document *document, const FormatContext *context, LggTerm term,
                        GString *out, GError **error)
{
    Printer *printer = printer_new(document->store, NULL, &context->limits, out);
    print_term(printer, term);
    return printer_finish(printer, error);
}
