#include "report.h"

#include "core/terms/walk.h"
#include "formats/format.h"

static const struct {
    const char *name;
    ReportWriter write;
} writers[] = {
    {"text", report_as_text}, {"html", report_as_html}, {"json", report_as_json},
    {"sexp", report_as_sexp}, {"xml", report_as_xml},
};

ReportWriter report_writer(const char *format, GError **error)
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
    g_auto(Handles) numbers = {0}; /* by symbol, from 1 */
    for (guint i = 0; i < n_patterns; i++)
        handles_set(&numbers, term_symbol(report->store, lgg_library_head(library, i)), i + 1);
    g_auto(Handles) subterms = {0};
    for (guint i = 0; n_patterns > 0 && i < report->n_items + n_patterns; i++) {
        gboolean is_item = i < report->n_items;
        guint holder = is_item ? i : i - report->n_items;
        LggTerm term =
            is_item ? lgg_library_rewritten(library, holder) : lgg_library_body(library, holder);
        subterms.length = 0;
        term_subterms(report->store, &term, 1, &subterms);
        for (gsize k = 0; k < subterms.length; k++) {
            guint32 number = handles_get(&numbers, term_symbol(report->store, subterms.items[k]));
            if (!number)
                continue;
            UseList *list = is_item ? &uses[number - 1].in_items : &uses[number - 1].in_patterns;
            vector_push(list, (Use){holder, subterms.items[k]});
        }
    }
}

gboolean report_write(Report report, ReportWriter writer, GString *out, GError **error)
{
    guint n_patterns = lgg_library_n_patterns(report.library);
    g_autofree PatternUses *uses = g_new0(PatternUses, n_patterns + 1);
    find_uses(&report, uses);
    report.uses = uses;
    gboolean done = writer(&report, out, error);
    for (guint i = 0; i < n_patterns; i++) {
        vector_clear(&uses[i].in_items);
        vector_clear(&uses[i].in_patterns);
    }
    return done;
}

char *report_summary(const Report *report)
{
    guint n_patterns = lgg_library_n_patterns(report->library);
    guint64 before = lgg_library_size_before(report->library);
    guint64 after = lgg_library_size_after(report->library);
    GString *line = g_string_new(NULL);
    if (n_patterns == 0)
        g_string_printf(line, "no pattern shortens the %u item%s of %" G_GUINT64_FORMAT " symbol%s",
                        report->n_items, plural(report->n_items), before, plural(before));
    else
        g_string_printf(line,
                        "%u pattern%s shorten%s %u item%s from %" G_GUINT64_FORMAT
                        " to %" G_GUINT64_FORMAT " symbols, a ratio of %.2f",
                        n_patterns, plural(n_patterns), n_patterns == 1 ? "s" : "", report->n_items,
                        plural(report->n_items), before, after, (double)before / (double)after);
    const char *reason = stop_reason(lgg_library_stopped(report->library));
    if (reason)
        g_string_append_printf(line, "; stopped early: %s", reason);
    return g_string_free(line, FALSE);
}

LggTerm report_spell_out(const Report *report, LggTerm term, guint32 max_size)
{
    if (term_size(report->store, term) > max_size)
        return term;
    LggTerm expanded = lgg_library_expand(report->library, term);
    return term_size(report->store, expanded) <= max_size ? expanded : term;
}

/* A name from the input must not break the line, or command a terminal. */
static void append_name(GString *out, const char *name)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    for (const char *at = valid; *at; at++)
        g_string_append_c(out, g_ascii_iscntrl(*at) ? ' ' : *at);
}

void report_append_source(const Report *report, guint item, gboolean with_file, GString *out)
{
    const ItemSource *source = &report->sources[item];
    if (with_file) {
        append_name(out, source->file);
        g_string_append(out, ": ");
    }
    g_string_append_printf(out, "%u", source->number);
    if (source->label) {
        g_string_append(out, " (");
        append_name(out, source->label);
        g_string_append_c(out, ')');
    }
}
