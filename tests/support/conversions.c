#include "conversions.h"

#include "formats/ari/ari.h"
#include "formats/exchange/exchange.h"
#include "formats/smtlib/smtlib.h"
#include "formats/tptp/tptp.h"
#include "formats/wst/wst.h"
#include "formats/xtc/xtc.h"

/* NULL on an error of either format. */
static GString *convert(const Format *from, const Format *to, const Source *source, GError **error)
{
    FormatContext context = {.limits = {.max_expanded = 20000}};
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    g_autoptr(GString) out = g_string_new(NULL);
    gboolean done =
        from->read(source, &context, document, error) && to->write(document, &context, out, error);
    g_assert_true(done == !*error);
    return done ? g_steal_pointer(&out) : NULL;
}

static GString *convert_own(const Format *from, const Format *to, const GString *text)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Source) source = source_new("output", text->str, text->len, NULL, &error);
    GString *out = source ? convert(from, to, source, &error) : NULL;
    g_assert_no_error(error);
    return out;
}

static void check_rewriting(const Format *format, const GString *written)
{
    /* The first trip may still drop white space around a comment, or place a `let` anew. */
    g_autoptr(GString) second = convert_own(format, format, written);
    g_autoptr(GString) third = convert_own(format, format, second);
    g_assert_cmpstr(second->str, ==, third->str);
}

void fuzz_conversions(const Format *format, const Source *source)
{
    const Format *const targets[] = {&ari_format, &wst_format, &xtc_format, &smtlib_format,
                                     &tptp_format};
    if (!source)
        return;
    format->sniff(source);
    g_autoptr(GError) refusal = NULL;
    g_autoptr(GString) exchanged = convert(format, &sexp_format, source, &refusal);
    for (gsize i = 0; exchanged && i < G_N_ELEMENTS(targets); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(GString) written = convert(format, targets[i], source, &error);
        if (!written)
            continue;
        check_rewriting(targets[i], written);
        if (targets[i] == format) {
            g_autoptr(GString) returned = convert_own(&sexp_format, format, exchanged);
            g_assert_cmpstr(returned->str, ==, written->str);
        }
    }
}
