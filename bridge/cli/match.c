/* lgg match */
#include "core/match/match.h"
#include "formats/input/lines.h"
#include "reading.h"
#include "watch.h"

static LggStop print_matches(const Invocation *run, LggMatch *match, Watch *watch, GError **error)
{
    Lines lines = {.input = run->input, .syntax = run->input->format, .out = run->output->text};
    guint64 limit = run->options->limit;
    while (lgg_match_next(match)) {
        if (limit && watch->n_found == limit)
            return LGG_STOP_LIMIT;
        if (!lines_add_match(&lines, match, error))
            return LGG_STOP_NONE;
        watch_found(watch, 1);
    }
    return lgg_match_stopped(match);
}

static void summarize(Invocation *run, const Watch *watch, LggStop stop, gboolean complete)
{
    guint64 n_found = watch->n_found;
    const char *plural = n_found == 1 ? "" : "s";
    if (watch->cut_short)
        format_warn(&run->input->context, "%s; %" G_GUINT64_FORMAT " substitution%s so far",
                    watch->cut_short, n_found, plural);
    else if (n_found == 0)
        invocation_note(run, complete ? "no match" : "no match found");
    else
        invocation_note(run, "%" G_GUINT64_FORMAT " substitution%s%s", n_found, plural,
                        stop == LGG_STOP_LIMIT ? " shown; there are more (--limit)" : "");
    if (stop == LGG_STOP_DONE && !complete)
        format_warn(&run->input->context,
                    "under these laws the search is not complete, so a match may be missing");
}

gboolean command_match(Invocation *run, GError **error)
{
    static const char usage[] = "match takes a pattern and a term; see 'lgg match --help'";
    if (!options_have_file(run->options) && run->options->arguments->len != 2)
        return usage_error(error, usage);
    const LggInput *input = invocation_read(run, error);
    if (!input)
        return FALSE;
    if (lgg_input_n_terms(input) != 2)
        return usage_error(error, usage);
    /* Like a search, it refuses a term of billions of symbols, which a law could unfold. */
    if (input->document->laws.length > 0 && !input_check_sizes(input, &(Limits){0}, error))
        return FALSE;
    g_autoptr(LggMatch) match =
        lgg_match_new(lgg_input_theory(input), lgg_input_term(input, 0), lgg_input_term(input, 1));
    Watch watch;
    watch_begin(&watch, run, match_budget(match));
    watch_limit_silence(&watch);
    LggStop stop = print_matches(run, match, &watch, error);
    if (!watch_end(&watch, stop, error))
        return FALSE;
    if (stop == LGG_STOP_DONE && watch.n_found == 0)
        run->status = STATUS_NO;
    summarize(run, &watch, stop, lgg_match_is_complete(match));
    return TRUE;
}
