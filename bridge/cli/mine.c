/* lgg mine */
#include "core/mine/library.h"
#include "formats/library/report.h"
#include "formats/plain/format.h"
#include "reading.h"
#include "watch.h"

static gboolean print_term(gconstpointer input, LggTerm term, GString *out, GError **error)
{
    return lgg_input_print(input, term, out, error);
}

static gboolean print_plain_term(gconstpointer data, LggTerm term, GString *out, GError **error)
{
    const LggInput *input = data;
    return format_print(&term_format, input->document, &input->context, term, out, error);
}

static ItemSource *item_sources(const LggInput *input)
{
    ItemSource *sources = g_new0(ItemSource, input->terms.length + 1);
    for (guint i = 0; i < input->terms.length; i++) {
        sources[i].file = input_locate(input, input->picked.items[i], &sources[i].number);
        sources[i].label = lgg_input_term_name(input, i);
    }
    return sources;
}

static LggLibrary *new_library(const LggInput *input, const Options *options)
{
    LggLibrary *library =
        lgg_library_new(input->theory, input->terms.items, (guint)input->terms.length);
    lgg_library_set_limit(library, (guint)MIN(options->limit, G_MAXUINT));
    lgg_library_set_max_arity(library, (guint)MIN(options->max_arity, G_MAXUINT));
    lgg_library_set_numbers(library, options->numbers);
    lgg_library_set_threads(library, (guint)MIN(options->jobs, G_MAXUINT));
    return library;
}

static gboolean mine(Invocation *run, LggLibrary *library, GError **error)
{
    Watch watch;
    watch_begin(&watch, run, &library->budget);
    library->options.n_found = &watch.n_found;
    lgg_library_mine(library, error);
    library->options.n_found = NULL;
    return watch_end(&watch, lgg_library_stopped(library), error) &&
           (!run->options->verify || lgg_library_verify(library, error));
}

gboolean command_mine(Invocation *run, GError **error)
{
    Options *options = run->options;
    /* Files may stand without -f, so that a shell's wild cards can name them. */
    options_take_files(options);
    if (!options_have_file(options))
        return usage_error(error, "mine takes one or more files; see 'lgg mine --help'");
    ReportWriter writer =
        report_writer(options->to ? options->to : report_format_of_path(options->output), error);
    const LggInput *input = writer ? invocation_read(run, error) : NULL;
    if (!input)
        return FALSE;
    g_autoptr(LggLibrary) library = new_library(input, options);
    if (!mine(run, library, error))
        return FALSE;

    g_autofree ItemSource *sources = item_sources(input);
    Report report = {.library = library,
                     .store = input->store,
                     .sources = sources,
                     .n_items = (guint)input->terms.length,
                     .limits = &options->limits,
                     .print = g_strcmp0(options->to, term_format.name) == 0 ? print_plain_term
                                                                            : print_term,
                     .data = input};
    if (!report_write(report, writer, run->output->text, error) ||
        !output_flush(run->output, error))
        return FALSE;
    g_autofree char *summary = report_summary(&report);
    invocation_note(run, "%s%s", summary, options->verify ? "; verified" : "");
    return TRUE;
}
