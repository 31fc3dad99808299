/* lgg match */
#include "core/engine/search.h"
#include "input.h"
#include "watch.h"

static gboolean print_match(const Input *input, const LggMatch *match, GError **error)
{
    GString *out = input->run->output->text;
    g_string_append_c(out, '{');
    for (guint i = 0; i < lgg_match_n_variables(match); i++)
        if (!input_print_binding(input, i, lgg_match_variable(match, i), lgg_match_value(match, i),
                                 out, error))
            return FALSE;
    g_string_append(out, "}\n");
    return TRUE;
}

static LggStop print_matches(const Input *input, LggMatch *match, Watch *watch, GError **error)
{
    guint64 limit = input->run->options->limit;
    while (lgg_match_next(match)) {
        if (limit && watch->n_found == limit)
            return LGG_STOP_LIMIT;
        if (!print_match(input, match, error))
            return LGG_STOP_NONE;
        watch_found(watch, 1);
    }
    LggStop stop = match_budget(match)->stop;
    return stop ? stop : LGG_STOP_DONE;
}

static void summarize(Invocation *run, guint64 n_found, LggStop stop)
{
    const char *plural = n_found == 1 ? "" : "s";
    if (stop_reason(stop))
        format_warn(&run->context, "%s after %" G_GUINT64_FORMAT " substitution%s",
                    stop_reason(stop), n_found, plural);
    else if (n_found == 0)
        invocation_note(run, "no match");
    else
        invocation_note(run, "%" G_GUINT64_FORMAT " substitution%s%s", n_found, plural,
                        stop == LGG_STOP_LIMIT ? " shown; there are more (--limit)" : "");
}

gboolean command_match(Invocation *run, GError **error)
{
    static const char usage[] = "match takes a pattern and a term; see 'lgg match --help'";
    if (!options_have_file(run->options) && run->options->arguments->len != 2)
        return usage_error(error, usage);
    g_auto(Input) input = {0};
    if (!input_read_problem(&input, run, error))
        return FALSE;
    if (input.terms.length != 2)
        return usage_error(error, usage);
    /* Like a search, it refuses a term of billions of symbols, which a law could unfold. */
    if (input.in_force.length > 0 && !input_check_sizes(&input, &(Limits){0}, error))
        return FALSE;
    g_autoptr(LggMatch) match =
        lgg_match_new(input.theory, input.terms.items[0], input.terms.items[1]);
    Watch watch;
    watch_begin(&watch, run, match_budget(match));
    LggStop stop = print_matches(&input, match, &watch, error);
    if (!watch_end(&watch, stop, error))
        return FALSE;
    if (stop == LGG_STOP_DONE && watch.n_found == 0)
        run->status = STATUS_NO;
    summarize(run, watch.n_found, stop);
    return TRUE;
}
