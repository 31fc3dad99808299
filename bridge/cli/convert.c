/* lgg convert */
#include "formats/formats.h"
#include "reading.h"

gboolean command_convert(Invocation *run, GError **error)
{
    Options *options = run->options;
    if (options->arguments->len > 1)
        return usage_error(error, "convert takes one file, not %u", options->arguments->len);
    const Format *implied = format_of_path(options->output);
    if (!options->to && !implied)
        return usage_error(error, "convert needs --to FORMAT; see 'lgg --help' for the formats");
    if (options->arguments->len == 0)
        g_ptr_array_add(options->arguments, "-");
    options_take_files(options);
    LggInput *input = invocation_input(run, error);
    return input && lgg_input_convert(input, options->to ? options->to : implied->name,
                                      run->output->text, error);
}
