/* lgg generalize */
#include "core/engine/search.h"
#include "formats/exchange/exchange.h"
#include "formats/formats.h"
#include "reading.h"
#include "summary.h"
#include "watch.h"

static LggSearch *new_search(const LggInput *input, const Options *options)
{
    LggSearch *search = lgg_input_new_search(input);
    lgg_search_set_algorithm(search, options->algorithm);
    lgg_search_set_linear(search, options->linear);
    lgg_search_set_best(search, options->best);
    lgg_search_set_closest(search, options->closest);
    lgg_search_set_effort(search, (guint)MIN(options->effort, G_MAXUINT));
    lgg_search_set_numbers(search, options->numbers);
    lgg_search_set_verify(search, options->verify);
    lgg_search_set_limit(search, options->limit);
    lgg_search_set_max_size(search, (guint32)MIN(options->max_size, G_MAXUINT32));
    return search;
}

static LggWriteFlags write_flags(const Invocation *run)
{
    const Options *options = run->options;
    return (options->substitutions ? LGG_WRITE_SUBSTITUTIONS : 0) |
           (output_has_colours(run->output) ? LGG_WRITE_COLOURS : 0) |
           (options->trace ? LGG_WRITE_TRACE : 0) | (options->grammar ? LGG_WRITE_GRAMMAR : 0);
}

static void summarize(Invocation *run, const LggSearch *search, const Watch *watch)
{
    if (run->options->grammar) {
        invocation_note(run, "%" G_GUINT64_FORMAT " nonterminal%s; the first is the start",
                        watch->n_found, watch->n_found == 1 ? "" : "s");
        return;
    }
    if (search_left_prefix(search))
        invocation_note(
            run,
            "a solution without the outer universal quantifier generalizes what stands under it");
    g_autofree char *summary = search_summary(search, watch);
    invocation_note(run, "%s", summary);
}

static gboolean answer(Invocation *run, LggSearch *search, GError **error)
{
    const Options *options = run->options;
    g_autoptr(LggWriter) writer =
        lgg_writer_new(run->input, search, options->to, write_flags(run), error);
    if (!writer)
        return FALSE;
    Watch watch;
    watch_begin(&watch, run, search_budget(search));
    if (!options->closest && !options->best && !options->grammar)
        watch_limit_silence(&watch);
    while (lgg_writer_next(writer, run->output->text, error))
        watch_found(&watch, 1);
    if (!watch_end(&watch, lgg_search_stopped(search), error))
        return FALSE;
    summarize(run, search, &watch);
    return TRUE;
}

static gboolean check_options(const Options *options, GError **error)
{
    gboolean is_exact = g_str_equal(options->algorithm, "exact");
    if (options->to && !format_to_write(options->to, error))
        return FALSE;
    if (!options_have_file(options) && options->arguments->len < 2)
        return usage_error(error, "generalize takes two or more terms, or -f FILE; see 'lgg "
                                  "generalize --help'");
    if (options->trace && is_exact)
        return usage_error(error, "--trace needs --algorithm aunif");
    if (options->grammar &&
        (!is_exact || options->best || options->closest || options->substitutions))
        return usage_error(error,
                           "--grammar goes with none of --algorithm, --closest, --best and -s");
    return TRUE;
}

/* A problem file states options too, which those of the command line override. */
static gboolean take_problem_options(Invocation *run, GError **error)
{
    const Document *document = run->input->document;
    if (g_strcmp0(document->origin, EXCHANGE_ORIGIN) != 0)
        return TRUE;
    for (gsize i = 0; i < document->attributes.length; i++)
        if (!options_suggest(run->options, document->attributes.items[i].key,
                             document->attributes.items[i].value, error))
            return FALSE;
    invocation_set_deadline(run);
    return TRUE;
}

static gboolean check_terms(const LggInput *input, const Options *options, GError **error)
{
    guint n_terms = lgg_input_n_terms(input);
    if (n_terms < 2)
        return usage_error(error, "generalize takes two or more terms, but has %s%s",
                           n_terms ? "only one" : "none",
                           options->equations && !options->pick && options->arguments->len == 0
                               ? " besides the items that are laws"
                               : "");
    /* A linear solution shares nothing, so it may be as large as an input written out. */
    return !options->linear || input_check_sizes(input, &options->limits, error);
}

gboolean command_generalize(Invocation *run, GError **error)
{
    const Options *options = run->options;
    if (!check_options(options, error) || !invocation_read(run, error) ||
        !take_problem_options(run, error) || !check_terms(run->input, options, error))
        return FALSE;
    g_autoptr(LggSearch) search = new_search(run->input, options);
    return answer(run, search, error);
}
