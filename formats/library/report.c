#include "report.h"

#include "formats/plain/format.h"

char *report_summary(const LggLibrary *library, guint n_items)
{
    guint n_patterns = lgg_library_n_patterns(library);
    guint64 before = lgg_library_size_before(library);
    guint64 after = lgg_library_size_after(library);
    GString *line = g_string_new(NULL);
    if (n_patterns == 0)
        g_string_printf(line, "no pattern shortens the %u item%s of %" G_GUINT64_FORMAT " symbol%s",
                        n_items, plural(n_items), before, plural(before));
    else
        g_string_printf(line,
                        "%u pattern%s shorten%s %u item%s from %" G_GUINT64_FORMAT
                        " to %" G_GUINT64_FORMAT " symbols, a ratio of %.2f",
                        n_patterns, plural(n_patterns), n_patterns == 1 ? "s" : "", n_items,
                        plural(n_items), before, after, (double)before / (double)after);
    const char *reason = stop_reason(lgg_library_stopped(library));
    if (reason)
        g_string_append_printf(line, "; stopped early: %s", reason);
    return g_string_free(line, FALSE);
}

gboolean report_print(const Report *report, LggTerm term, GString *out, GError **error)
{
    const LggInput *input = report->input;
    /* A report is still written when the run's time is up. */
    FormatContext context = input->context;
    context.budget = NULL;
    return format_print(report->is_plain ? &term_format : input->format, input->document, &context,
                        term, out, error);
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
