/* lgg generalize */
#include "core/engine/search.h"
#include "formats/exchange/exchange.h"
#include "formats/formats.h"
#include "formats/plain/format.h"
#include "grammar.h"
#include "solutions.h"
#include "summary.h"
#include "watch.h"

static void trace_line(const char *line, gpointer data)
{
    Watch *watch = data;
    g_string_append_printf(watch->run->output->text, "%s\n", line);
    watch_found(watch, 0);
}

static gboolean print_solution(const Input *input, const LggSearch *search, LggTerm term,
                               GError **error)
{
    GString *out = input->run->output->text;
    if (!input_print(input, term, out, error))
        return FALSE;
    g_string_append_c(out, '\n');
    for (guint i = 0; input->run->options->substitutions && i < input->terms.length; i++) {
        g_string_append_printf(out, "  %u: {", i + 1);
        for (guint v = 0; v < lgg_search_n_variables(search); v++)
            if (!input_print_binding(input, v, lgg_search_variable(search, v),
                                     lgg_search_value(search, v, i), out, error))
                return FALSE;
        g_string_append(out, "}\n");
    }
    return TRUE;
}

static LggSearch *new_search(const Input *input)
{
    const Options *options = input->run->options;
    LggSearch *search =
        lgg_search_new(input->theory, input->terms.items, (guint)input->terms.length);
    lgg_search_set_algorithm(search, options->algorithm);
    lgg_search_set_linear(search, options->linear);
    lgg_search_set_best(search, options->best);
    lgg_search_set_closest(search, options->closest);
    lgg_search_set_effort(search, (guint)MIN(options->effort, G_MAXUINT));
    lgg_search_set_numbers(search, options->numbers);
    lgg_search_set_open_prefixes(search, g_strcmp0(input->document->origin, EXCHANGE_ORIGIN) != 0);
    lgg_search_set_max_expanded(search, options->limits.max_expanded);
    search_set_lowercase(search, input->format->lowercase_variables);
    lgg_search_set_verify(search, options->verify);
    lgg_search_set_limit(search, options->limit);
    lgg_search_set_max_size(search, (guint32)MIN(options->max_size, G_MAXUINT32));
    return search;
}

/* Each way to answer runs the search, and prints all but the summary. */

static gboolean answer_in_lines(const Input *input, LggSearch *search, Watch *watch, GError **error)
{
    search_set_recycling(search, TRUE);
    if (input->run->options->trace)
        search_set_trace(search, trace_line, watch);
    for (LggTerm term; (term = lgg_search_next(search, error)); watch_found(watch, 1))
        if (!print_solution(input, search, term, error))
            return FALSE;
    return !*error;
}

static gboolean answer_in_document(const Input *input, const Format *format, LggSearch *search,
                                   Watch *watch, GError **error)
{
    g_auto(Handles) solutions = {0};
    for (LggTerm term; (term = lgg_search_next(search, error)); watch_found(watch, 1))
        vector_push(&solutions, term);
    if (*error)
        return FALSE;
    g_autoptr(Document) document = solutions_document(input, &solutions);
    return format->write(document, &input->run->context, input->run->output->text, error);
}

static gboolean answer_in_full(const Input *input, const AnswerWriter *writer, LggSearch *search,
                               Watch *watch, GError **error)
{
    Answer answer = {.out = input->run->output->text,
                     .store = input->store,
                     .search = search,
                     .limits = &input->run->context.limits,
                     .theory = input->theory,
                     .n_inputs = (guint)input->terms.length,
                     .best = input->run->options->best,
                     .closest = input->run->options->closest};
    search_set_recycling(search, TRUE);
    LggTerm term = lgg_search_next(search, error);
    if (*error)
        return FALSE;
    writer->begin(&answer);
    for (; term && answer_add(&answer, writer, term, error); term = lgg_search_next(search, error))
        watch_found(watch, 1);
    if (!*error)
        writer->end(&answer);
    return !*error;
}

static gboolean answer(const Input *input, const Format *format, LggSearch *search, GError **error)
{
    Watch watch;
    watch_begin(&watch, input->run, search_budget(search));
    if (format == &term_format)
        answer_in_lines(input, search, &watch, error);
    else if (format->answer)
        answer_in_full(input, format->answer, search, &watch, error);
    else
        answer_in_document(input, format, search, &watch, error);
    if (!watch_end(&watch, lgg_search_stopped(search), error))
        return FALSE;
    g_autofree char *summary = search_summary(search, watch.n_found, input->run->options);
    invocation_note(input->run, "%s", summary);
    return TRUE;
}

static gboolean answer_with_grammar(const Input *input, LggSearch *search, GError **error)
{
    Watch watch;
    watch_begin(&watch, input->run, search_budget(search));
    g_autoptr(GPtrArray) grammar = search_grammar(search, error);
    if (!watch_end(&watch, LGG_STOP_DONE, error) || !print_grammar(input, grammar, error) ||
        !output_flush(input->run->output, error))
        return FALSE;
    invocation_note(input->run, "%u nonterminal%s; the first is the start", grammar->len,
                    grammar->len == 1 ? "" : "s");
    return TRUE;
}

static gboolean check_options(const Options *options, const Format *format, GError **error)
{
    gboolean is_exact = g_str_equal(options->algorithm, "exact");
    if (!options_have_file(options) && options->arguments->len < 2)
        return usage_error(error, "generalize takes two or more terms, or -f FILE; see 'lgg "
                                  "generalize --help'");
    if (options->trace && is_exact)
        return usage_error(error, "--trace needs --algorithm aunif");
    if (options->grammar &&
        (!is_exact || options->best || options->closest || options->substitutions))
        return usage_error(error,
                           "--grammar goes with none of --algorithm, --closest, --best and -s");
    if (format != &term_format &&
        (options->trace || options->grammar || (options->substitutions && !format->answer)))
        return usage_error(error, "%s cannot hold what %s shows", format->name,
                           options->trace     ? "--trace"
                           : options->grammar ? "--grammar"
                                              : "-s");
    return TRUE;
}

/* A problem file states options too, which those of the command line override. */
static gboolean take_problem_options(Options *options, const Document *document, GError **error)
{
    if (g_strcmp0(document->origin, EXCHANGE_ORIGIN) != 0)
        return TRUE;
    for (gsize i = 0; i < document->attributes.length; i++)
        if (!options_suggest(options, document->attributes.items[i].key,
                             document->attributes.items[i].value, error))
            return FALSE;
    return TRUE;
}

gboolean command_generalize(Invocation *run, GError **error)
{
    Options *options = run->options;
    const Format *format = options->to ? format_to_write(options->to, error) : &term_format;
    g_auto(Input) input = {0};
    if (!format || !check_options(options, format, error) ||
        !input_read_problem(&input, run, error) ||
        !take_problem_options(options, input.document, error))
        return FALSE;
    if (input.terms.length < 2)
        return usage_error(error, "generalize takes two or more terms, but has %s",
                           input.terms.length ? "only one" : "none");
    /* A linear solution shares nothing, so it may be as large as an input written out. */
    if (options->linear && !input_check_sizes(&input, &run->context.limits, error))
        return FALSE;
    g_autoptr(LggSearch) search = new_search(&input);
    return options->grammar ? answer_with_grammar(&input, search, error)
                            : answer(&input, format, search, error);
}
