/* lgg mine */
#include "core/mine/library.h"
#include "formats/library/report.h"
#include "input.h"
#include "watch.h"

static gboolean print_term(gconstpointer input, LggTerm term, GString *out, GError **error)
{
    return input_print(input, term, out, error);
}

static ItemSource *item_sources(const Input *input)
{
    const Options *options = input->run->options;
    ItemSource *sources = g_new0(ItemSource, input->terms.length + 1);
    g_auto(Handles) numbers = {0};
    for (guint32 i = 0, number = 0; i < input->document->items.length; i++)
        vector_push(&numbers, number += input->document->items.items[i].kind != ITEM_COMMAND);
    for (gsize i = 0; i < input->terms.length; i++)
        sources[i] = (ItemSource){options->files->len ? options->files->pdata[0] : options->module,
                                  numbers.items[input->picked.items[i]],
                                  input->document->items.items[input->picked.items[i]].name};
    return sources;
}

static LggLibrary *new_library(const Input *input)
{
    const Options *options = input->run->options;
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
    g_ptr_array_extend(options->files, options->arguments, NULL, NULL);
    g_ptr_array_set_size(options->arguments, 0);
    if (!options_have_file(options))
        return usage_error(error, "mine takes one or more files; see 'lgg mine --help'");
    ReportWriter writer =
        report_writer(options->to ? options->to : report_format_of_path(options->output), error);
    g_auto(Input) input = {0};
    if (!writer || !input_read_problem(&input, run, error))
        return FALSE;
    g_autoptr(LggLibrary) library = new_library(&input);
    if (!mine(run, library, error))
        return FALSE;

    g_autofree ItemSource *sources = item_sources(&input);
    Report report = {.library = library,
                     .store = input.store,
                     .sources = sources,
                     .n_items = (guint)input.terms.length,
                     .limits = &run->context.limits,
                     .print = print_term,
                     .data = &input};
    if (!report_write(report, writer, run->output->text, error) ||
        !output_flush(run->output, error))
        return FALSE;
    g_autofree char *summary = report_summary(&report);
    invocation_note(run, "%s%s", summary, options->verify ? "; verified" : "");
    return TRUE;
}
