#include "rewriting.h"

#include "formats/ari/ari.h"
#include "formats/xtc/xtc.h"

/* NULL on an error of either format. */
static GString *convert(const Format *from, const Format *to, const char *data, gsize size,
                        GError **error)
{
    FormatContext context = {0};
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    g_autoptr(Source) source = source_new("input", data, size, NULL, error);
    g_autoptr(GString) out = g_string_new(NULL);
    if (source)
        from->sniff(source);
    gboolean done = source && from->read(source, &context, document, error) &&
                    to->write(document, &context, out, error);
    g_assert_true(done == !*error);
    return done ? g_steal_pointer(&out) : NULL;
}

static GString *rewrite(const Format *format, const GString *text)
{
    g_autoptr(GError) error = NULL;
    GString *again = convert(format, format, text->str, text->len, &error);
    g_assert_no_error(error);
    return again;
}

void fuzz_rewriting(const Format *format, const char *data, gsize size)
{
    const Format *const targets[] = {&ari_format, &xtc_format};
    for (gsize i = 0; i < G_N_ELEMENTS(targets); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(GString) written = convert(format, targets[i], data, size, &error);
        if (!written && error->code == LGG_ERROR_SYNTAX)
            return;
        if (!written)
            continue;
        /* The first trip may still drop white space around a comment. */
        g_autoptr(GString) second = rewrite(targets[i], written);
        g_autoptr(GString) third = rewrite(targets[i], second);
        g_assert_cmpstr(second->str, ==, third->str);
    }
}
