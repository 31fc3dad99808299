/* lgg convert */
#include "formats/exchange/exchange.h"
#include "formats/formats.h"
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
    if (target && !target->write)
        return usage_error(error, "%s holds only answers: use 'lgg generalize --to %s'",
                           target->name, target->name);
    if (!target || !input_open(&input, run, files->len ? files->pdata[0] : "-", error))
        return FALSE;
    if (run->options->theories->len == 0 &&
        exchange_can_respell(input.source, input.format, target))
        return exchange_respell(input.source, input.format, target, run->output->text, error);
    return input_read_document(&input, error) &&
           target->write(input.document, &run->context, run->output->text, error);
}
