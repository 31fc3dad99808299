#include "report.h"

#include "core/terms/walk.h"
#include "formats/json.h"
#include "formats/plain/format.h"
#include "formats/plain/plain.h"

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

static gboolean print_as_it_is(const Report *report, LggTerm term, GString *out, GError **error)
{
    const LggInput *input = report->input;
    /* A report is still written when the run's time is up. */
    FormatContext context = input->context;
    context.budget = NULL;
    return format_print(report->is_plain ? &term_format : input->format, input->document, &context,
                        term, out, error);
}

typedef struct {
    const Report *report;
    GError *error;
} Quoting;

static LggTerm quote_call(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    Quoting *quoting = data;
    LggStore *store = quoting->report->store;
    if (!handles_get(quoting->report->numbers, term_symbol(store, term)))
        return store_apply(store, term_symbol(store, term), args, n_args);
    g_autoptr(GString) text = g_string_new(term_head(store, term)->name);
    for (guint i = 0; i < n_args && !quoting->error; i++)
        print_as_it_is(quoting->report, args[i], g_string_append(text, i == 0 ? "(" : ", "),
                       &quoting->error);
    g_string_append(text, n_args > 0 ? ")" : "");
    return store_constant(store, store_intern(store, SYMBOL_LITERAL, text->str, text->len, 0));
}

gboolean report_print(const Report *report, LggTerm term, GString *out, GError **error)
{
    if (report->is_plain || report->input->format != &json_format)
        return print_as_it_is(report, term, out, error);
    /* JSON has no applications, so the use of a pattern becomes a literal such as p1("a"). */
    Quoting quoting = {report, NULL};
    if (!plain_check_size(report->store, term, report->limits, error))
        return FALSE;
    LggTerm quoted = term_map(report->store, term, quote_call, &quoting);
    if (quoting.error)
        g_propagate_error(error, quoting.error);
    return !quoting.error && print_as_it_is(report, quoted, out, error);
}

LggTerm report_spell_out(const Report *report, LggTerm term, guint32 max_size)
{
    if (term_size(report->store, term) > max_size)
        return term;
    LggTerm expanded = lgg_library_expand(report->library, term);
    gboolean differs = expanded != lgg_theory_normalize(report->input->theory, term);
    return differs && term_size(report->store, expanded) <= max_size ? expanded : term;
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
