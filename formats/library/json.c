/* The report as JSON, for scripts. docs/mine.md lists its members. */
#include "formats/json.h"

#include "core/terms/sort.h"
#include "formats/exchange/grammar.h"
#include "formats/plain/plain.h"
#include "report.h"

static void put_name(GString *out, const char *name)
{
    g_autofree char *valid = name ? g_utf8_make_valid(name, -1) : NULL;
    if (valid)
        json_append_string(out, valid);
    else
        g_string_append(out, "null");
}

/* The term as text in the input's syntax, and as nodes. */
static gboolean put_term(const Report *report, LggTerm term, GString *out, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    if (!plain_check_size(report->store, term, report->limits, error) ||
        !report_print(report, term, text, error))
        return FALSE;
    g_string_append(out, "\"term\": ");
    json_append_string(out, text->str);
    g_string_append(out, ", \"nodes\": [");
    json_append_nodes(out, report->store, term);
    g_string_append_c(out, ']');
    return TRUE;
}

static void put_parameters(const Report *report, LggTerm head, GString *out)
{
    const LggStore *store = report->store;
    g_string_append(out, ", \"parameters\": [");
    for (guint i = 0; i < term_n_args(store, head); i++) {
        LggSymbol variable = term_symbol(store, term_arg(store, head, i));
        Sort sort = symbol_sort(store, variable);
        g_string_append(out, i > 0 ? ", {\"name\": " : "{\"name\": ");
        put_name(out, store_symbol(store, variable)->name);
        g_string_append(out, ", \"sort\": ");
        put_name(out, sort ? sort_name(store, sort) : NULL);
        g_string_append_c(out, '}');
    }
    g_string_append_c(out, ']');
}

static void put_holders(GString *out, const char *key, const UseList *uses)
{
    g_string_append_printf(out, ", \"%s\": [", key);
    for (gsize i = 0; i < uses->length; i++)
        if (use_is_first(uses, i))
            g_string_append_printf(out, "%s%u", i > 0 ? ", " : "", uses->items[i].holder + 1);
    g_string_append_c(out, ']');
}

static gboolean put_pattern(const Report *report, guint pattern, GString *out, GError **error)
{
    const LggLibrary *library = report->library;
    g_string_append(out, "\"name\": ");
    put_name(out, report_name(report, pattern));
    put_parameters(report, lgg_library_head(library, pattern), out);
    g_string_append_printf(out, ", \"uses\": %" G_GUINT64_FORMAT ", \"saving\": %" G_GUINT64_FORMAT,
                           lgg_library_uses(library, pattern),
                           lgg_library_saving(library, pattern));
    put_holders(out, "in-items", &report->uses[pattern].in_items);
    put_holders(out, "in-patterns", &report->uses[pattern].in_patterns);
    g_string_append(out, ", ");
    return put_term(report, lgg_library_body(library, pattern), out, error);
}

static gboolean put_item(const Report *report, guint item, GString *out, GError **error)
{
    const ItemSource *source = &report->sources[item];
    g_string_append(out, "\"file\": ");
    put_name(out, source->file);
    g_string_append_printf(out, ", \"number\": %u, \"label\": ", source->number);
    put_name(out, source->label);
    g_string_append(out, ", ");
    return put_term(report, lgg_library_rewritten(report->library, item), out, error);
}

static gboolean put_objects(const Report *report, const char *key, guint n,
                            gboolean (*put)(const Report *, guint, GString *, GError **),
                            GString *out, GError **error)
{
    g_string_append_printf(out, "  \"%s\": [", key);
    for (guint i = 0; i < n; i++) {
        g_string_append(out, i > 0 ? ",\n    {" : "\n    {");
        if (!put(report, i, out, error))
            return FALSE;
        g_string_append_c(out, '}');
    }
    g_string_append(out, n > 0 ? "\n  ],\n" : "],\n");
    return TRUE;
}

gboolean report_as_json(const Report *report, GString *out, GError **error)
{
    const LggLibrary *library = report->library;
    g_string_append(out, "{\n  \"version\": " EXCHANGE_VERSION ",\n");
    if (!put_objects(report, "patterns", lgg_library_n_patterns(library), put_pattern, out,
                     error) ||
        !put_objects(report, "rewritten", report->n_items, put_item, out, error))
        return FALSE;
    g_string_append_printf(out,
                           "  \"size-before\": %" G_GUINT64_FORMAT ",\n"
                           "  \"size-after\": %" G_GUINT64_FORMAT ",\n"
                           "  \"stopped\": \"%s\"\n}\n",
                           lgg_library_size_before(library), lgg_library_size_after(library),
                           stop_words[lgg_library_stopped(library) - LGG_STOP_DONE]);
    return TRUE;
}
