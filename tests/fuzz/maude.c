/* The input is taken as a user's file, as Maude's warnings, and as its reply. No Maude runs. */
#include "formats/maude/complaint.h"
#include "formats/maude/reply.h"
#include "formats/maude/statement.h"
#include "tests/support/fuzz.h"

static void scan_script(const Source *source)
{
    g_auto(Script) script = {0};
    g_autoptr(GError) error = NULL;
    if (!script_read(&script, source, NULL, &(FormatContext){0}, &error)) {
        g_assert_nonnull(error);
        return;
    }
    const Piece *last = script_last_module(&script, source);
    Spans names = {0};
    if (last)
        vector_push(&names, last->name);
    g_autoptr(GString) text = g_string_new(NULL);
    script_compose(&script, &names, text);
    vector_clear(&names);
    g_assert_true(!last || script.chosen.length > 0);

    g_auto(Complaints) complaints = {0};
    complaints_read(&complaints, source->text, &script, 0);
    complaints_check_gaps(&complaints, NULL);
    complaints_explain(&complaints, "M", NULL);
}

static void print_items(Signature *signature)
{
    const Document *document = signature->document;
    Printer printer = {.store = document->store, .notations = &signature->notations};
    for (; printer.style <= STYLE_EXPLICIT; printer.style++) {
        for (gsize i = 0; i < document->items.length; i++) {
            g_autoptr(GString) text = g_string_new(NULL);
            maude_print(&printer, document->items.items[i].left, text);
            maude_print(&printer, document->items.items[i].right, text);
            g_assert_true(g_utf8_validate(text->str, (gssize)text->len, NULL));
        }
    }
}

/* The reply is a term over sorts, subsorts, operators and statements. */
static void read_module(const char *text)
{
    g_autoptr(LggStore) replies = lgg_store_new();
    LggTerm module = reply_read(replies, &text);
    if (!module || term_n_args(replies, module) != 4)
        return;
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    g_autoptr(GError) error = NULL;
    Signature signature = {.document = document, .replies = replies};
    Handles parts[4] = {0};
    for (guint i = 0; i < G_N_ELEMENTS(parts); i++)
        reply_members(replies, term_arg(replies, module, i), &parts[i]);
    if (signature_add(&signature, &parts[0], &parts[1], &parts[2], &error) &&
        statements_add(&signature, &parts[3], &error))
        print_items(&signature);
    else
        g_assert_nonnull(error);
    for (guint i = 0; i < G_N_ELEMENTS(parts); i++)
        handles_clear(&parts[i]);
    signature_clear(&signature);
}

FUZZ_TARGET(data, size)
{
    g_autoptr(Source) source = source_new("input", data, size, NULL, NULL);
    if (source) {
        scan_script(source);
        read_module(source->text);
    }
}
