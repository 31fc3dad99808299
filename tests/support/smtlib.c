#include "smtlib.h"

static const FormatContext context = {.limits = {.max_expanded = 1000000}};

Document *test_read_smtlib(LggStore *store, const char *text, gsize length, GError **error)
{
    g_autoptr(Source) source = source_new("input", text, length, NULL, error);
    g_autoptr(Document) document = document_new(store);
    if (!source || !smtlib_format.read(source, &context, document, error))
        return NULL;
    return g_steal_pointer(&document);
}

LggTerm test_read_smtlib_term(Document *document, const char *text, GError **error)
{
    g_autoptr(Source) source = source_new("term", text, strlen(text), NULL, error);
    return source ? smtlib_format.read_term(source, &context, document, error) : LGG_NO_TERM;
}

char *test_write_smtlib(const Document *document, GError **error)
{
    GString *out = g_string_new(NULL);
    gboolean written = smtlib_format.write(document, &context, out, error);
    return g_string_free(out, !written);
}
