/* lgg convert */
#include "formats.h"
#include "input.h"

static const Format *target_format(const Options *options, GError **error)
{
    const Format *implied = format_of_path(options->output);
    if (options->to || implied)
        return format_to_write(options->to ? options->to : implied->name, error);
    usage_error(error, "convert needs --to FORMAT; see 'lgg --help' for the formats");
    return NULL;
}

gboolean command_convert(Invocation *run, GError **error)
{
    const GPtrArray *files = run->options->arguments;
    if (files->len > 1)
        return usage_error(error, "convert takes one file, not %u", files->len);
    const Format *target = target_format(run->options, error);
    g_auto(Input) input = {0};
    return target && input_read_document(&input, run, files->len ? files->pdata[0] : "-", error) &&
           target->write(input.document, &run->context, run->output->text, error);
}
