#include "write.h"

#include "core/terms/sort.h"
#include "formats/translate/translate.h"
#include "lexer.h"
#include "preamble.h"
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

/* `source` is what the writer's document was translated from, or NULL. */
static gboolean write_loose(Writer *writer, const Document *source, GError **error)
{
    gboolean translated = source != NULL;
    Spelling foreign = {.format = "SMT-LIB",
                        .can_spell = can_spell_translated,
                        .scoped_variables = translated && g_strcmp0(source->origin, "tptp") == 0};
    static const Spelling own = {"SMT-LIB", can_spell_own, .overloads_arity = TRUE,
                                 .overloads_sorts = TRUE};
    Document used = *writer->document; /* an answer declares only what it uses */
    used.laws.length = 0;
    if (!translated)
        used.declarations.length = 0;
    g_autoptr(Names) names = names_new(&used, translated ? &foreign : &own, writer->context);
    writer->names = names;
    writer->printer = printer_new(used.store, names, writer->context, writer->out);
    smt_write_preamble(writer->document, translated, writer->printer,
                       writer->context->limits.max_expanded, writer->out);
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
        return translation && write_loose(&writer, document, error);
    }
    if (!attributes_get(&document->attributes, SMTLIB_SCRIPT))
        return write_loose(&writer, NULL, error);
    writer.printer = printer_new(document->store, NULL, context, out);
    write_script(&writer);
    return printer_finish(writer.printer, error);
}

gboolean smt_print_term(const Document *document, const FormatContext *context, LggTerm term,
                        GString *out, GError **error)
{
    Printer *printer = printer_new(document->store, NULL, context, out);
    print_term(printer, term);
    return printer_finish(printer, error);
}
