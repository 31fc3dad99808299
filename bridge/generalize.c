/* lgg generalize */
#include "core/search.h"
#include "input.h"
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
    lgg_search_set_verify(search, options->verify);
    lgg_search_set_limit(search, options->limit);
    lgg_search_set_max_size(search, (guint32)MIN(options->max_size, G_MAXUINT32));
    return search;
}

gboolean command_generalize(Invocation *run, GError **error)
{
    const Options *options = run->options;
    g_auto(Input) input = {0};
    if (!input_read_problem(&input, run, error))
        return FALSE;
    if (input.terms.length < 2)
        return usage_error(error, "generalize needs two or more terms");
    g_autoptr(LggSearch) search = new_search(&input);
    Watch watch;
    watch_begin(&watch, run, search_budget(search));
    search_set_recycling(search, TRUE);
    if (options->trace)
        search_set_trace(search, trace_line, &watch);
    for (LggTerm term;
         (term = lgg_search_next(search, error)) && print_solution(&input, search, term, error);)
        watch_found(&watch, 1);
    if (!watch_end(&watch, lgg_search_stopped(search), error))
        return FALSE;
    g_autofree char *summary = search_summary(search, watch.n_found, options->best);
    invocation_note(run, "%s", summary);
    return TRUE;
}
