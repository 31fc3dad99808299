/* The check that the fuzz targets of the formats without a signature share. */
#ifndef LGG_FUZZ_ROUND_TRIP_H
#define LGG_FUZZ_ROUND_TRIP_H

#include "formats/exchange/exchange.h"
#include "formats/lisp/lisp.h"
#include "formats/plain/format.h"
#include "formats/prolog/prolog.h"

static const FormatContext context = {.limits = {.max_expanded = 20000}};

/* Equal, but for the names of Prolog's anonymous variables. */
static void assert_same(const LggStore *store, LggTerm one, LggTerm other)
{
    g_auto(Handles) pairs = {0};
    handles_append(&pairs, (LggTerm[]){one, other}, 2);
    while (pairs.length > 0) {
        LggTerm left = vector_pop(&pairs);
        LggTerm right = vector_pop(&pairs);
        if (left == right || (term_is_variable(store, left) && term_head(store, left)->sugared &&
                              term_is_variable(store, right) && term_head(store, right)->sugared))
            continue;
        g_assert_cmpuint(term_symbol(store, left), ==, term_symbol(store, right));
        g_assert_cmpuint(term_n_args(store, left), ==, term_n_args(store, right));
        for (guint i = 0; i < term_n_args(store, left); i++)
            handles_append(&pairs, (LggTerm[]){term_arg(store, left, i), term_arg(store, right, i)},
                           2);
    }
}

/* Writes the document, and reads the text into `store`. NULL if the writer refuses. */
static Document *rewritten(const Document *document, const Format *format, LggStore *store)
{
    g_autoptr(GString) out = g_string_new(NULL);
    g_autoptr(GError) error = NULL;
    if (!format->write(document, &context, out, &error))
        return NULL;
    g_autoptr(Source) source = source_new("output", out->str, out->len, NULL, &error);
    Document *again = document_new(store);
    if (source)
        format->read(source, &context, again, &error);
    g_assert_no_error(error);
    return again;
}

static void check_own(const Document *document, const Format *format)
{
    g_autoptr(Document) again = rewritten(document, format, document->store);
    if (!again)
        return;
    g_assert_cmpuint(again->items.length, ==, document->items.length);
    for (gsize i = 0; i < again->items.length; i++)
        assert_same(again->store, document_item_term(document, &document->items.items[i]),
                    document_item_term(again, &again->items.items[i]));
}

/* Whatever `format` reads, it writes as text that reads back as the same terms. What the other
 * formats without a signature and the exchange format write of it, they read. */
static void fuzz_round_trip(const Format *format, const char *data, gsize size)
{
    const Format *const others[] = {&term_format, &lisp_format, &prolog_format, &sexp_format};
    g_autoptr(Source) source = source_new("input", data, size, NULL, NULL);
    if (!source)
        return;
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    source->warnings = warnings;
    if (format->sniff)
        format->sniff(source);
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    g_autoptr(GError) error = NULL;
    gboolean is_read = format->read(source, &context, document, &error);
    g_assert_true(is_read ? !error : error && g_utf8_validate(error->message, -1, NULL));
    if (is_read)
        check_own(document, format);
    for (gsize i = 0; is_read && i < G_N_ELEMENTS(others); i++) {
        g_autoptr(LggStore) apart = lgg_store_new();
        document_free(rewritten(document, others[i], apart));
    }
    if (format->read_term)
        format->read_term(source, &context, document, NULL);
}

#endif
