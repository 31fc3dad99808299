/* Chooses the writer of a report, and gathers what it needs. */
#include "core/terms/walk.h"
#include "formats/plain/format.h"
#include "report.h"

typedef gboolean (*ReportWriter)(const Report *report, GString *out, GError **error);

static const struct {
    const char *name;
    ReportWriter write;
} writers[] = {
    {"text", report_as_text}, {"html", report_as_html}, {"json", report_as_json},
    {"sexp", report_as_sexp}, {"xml", report_as_xml},
};

static ReportWriter find_writer(const char *format, GError **error)
{
    /* As in the other commands, `term` asks for the usual lines in plain syntax. */
    if (!format || g_str_equal(format, "term"))
        return report_as_text;
    for (gsize i = 0; i < G_N_ELEMENTS(writers); i++)
        if (g_str_equal(format, writers[i].name))
            return writers[i].write;
    usage_error(error,
                "a library cannot be written as '%s'; choose text, term, html, json, sexp or xml",
                format);
    return NULL;
}

gboolean report_check_format(const char *format, GError **error)
{
    return find_writer(format, error) != NULL;
}

const char *report_format_of_path(const char *path)
{
    const char *dot = path ? strrchr(path, '.') : NULL;
    for (gsize i = 0; dot && i < G_N_ELEMENTS(writers); i++)
        if (g_ascii_strcasecmp(dot + 1, writers[i].name) == 0)
            return writers[i].name;
    return NULL;
}

static void find_uses(const Report *report, PatternUses *uses)
{
    const LggLibrary *library = report->library;
    guint n_patterns = lgg_library_n_patterns(library);
    g_auto(Handles) subterms = {0};
    for (guint i = 0; n_patterns > 0 && i < report->n_items + n_patterns; i++) {
        gboolean is_item = i < report->n_items;
        guint holder = is_item ? i : i - report->n_items;
        LggTerm term =
            is_item ? lgg_library_rewritten(library, holder) : lgg_library_body(library, holder);
        subterms.length = 0;
        term_subterms(report->store, &term, 1, &subterms);
        for (gsize k = 0; k < subterms.length; k++) {
            guint32 number =
                handles_get(report->numbers, term_symbol(report->store, subterms.items[k]));
            if (!number)
                continue;
            UseList *list = is_item ? &uses[number - 1].in_items : &uses[number - 1].in_patterns;
            vector_push(list, (Use){holder, subterms.items[k]});
        }
    }
}

static ItemSource *item_sources(const LggInput *input)
{
    ItemSource *sources = g_new0(ItemSource, input->terms.length + 1);
    for (guint i = 0; i < input->terms.length; i++) {
        sources[i] = (ItemSource){"<terms>", i + 1, lgg_input_term_name(input, i)};
        if (input->picked.length > 0)
            sources[i].file = input_locate(input, input->picked.items[i], &sources[i].number);
    }
    return sources;
}

LggLibrary *lgg_input_new_library(const LggInput *input)
{
    return lgg_library_new(input->theory, input->terms.items, (guint)input->terms.length);
}

gboolean lgg_input_write_library(const LggInput *input, LggLibrary *library, const char *format,
                                 GString *out, GError **error)
{
    ReportWriter writer = find_writer(format, error);
    if (!writer)
        return FALSE;
    guint n_patterns = lgg_library_n_patterns(library);
    g_autofree PatternUses *uses = g_new0(PatternUses, n_patterns + 1);
    g_autofree ItemSource *sources = item_sources(input);
    g_auto(Handles) numbers = {0};
    for (guint i = 0; i < n_patterns; i++)
        handles_set(&numbers, term_symbol(input->store, lgg_library_head(library, i)), i + 1);
    Report report = {.input = input,
                     .library = library,
                     .store = input->store,
                     .limits = &input->context.limits,
                     .is_plain = g_strcmp0(format, term_format.name) == 0,
                     .n_items = (guint)input->terms.length,
                     .sources = sources,
                     .numbers = &numbers,
                     .uses = uses};
    find_uses(&report, uses);
    gboolean done = writer(&report, out, error);
    for (guint i = 0; i < n_patterns; i++) {
        vector_clear(&uses[i].in_items);
        vector_clear(&uses[i].in_patterns);
    }
    return done;
}
