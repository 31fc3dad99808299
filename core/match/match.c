/* The public face of the matcher. */
#include "core/engine/search.h"
#include "core/terms/walk.h"
#include "matcher.h"

struct LggMatch {
    LggTheory *theory;
    LggTerm pattern, subject;
    Budget budget;
    Matcher *matcher; /* NULL until the first substitution is asked for */
    Handles variables, values;
    Tuples seen;
};

LggMatch *lgg_match_new(LggTheory *theory, LggTerm pattern, LggTerm subject)
{
    LggMatch *match = g_new0(LggMatch, 1);
    *match = (LggMatch){
        .theory = theory, .pattern = pattern, .subject = subject, .budget.store = theory->store};
    term_variables(theory->store, pattern, &match->variables);
    handles_pad(&match->values, match->variables.length);
    match->seen.width = (guint)match->variables.length;
    return match;
}

void lgg_match_free(LggMatch *match)
{
    if (!match)
        return;
    matcher_free(match->matcher);
    handles_clear(&match->variables);
    handles_clear(&match->values);
    tuples_clear(&match->seen);
    g_free(match);
}

Budget *match_budget(LggMatch *match)
{
    return &match->budget;
}

gboolean lgg_match_next(LggMatch *match)
{
    if (!match->matcher) {
        match->matcher = matcher_new(match->theory, &match->budget, MARK_VARIABLE);
        matcher_start(match->matcher, lgg_theory_normalize(match->theory, match->pattern),
                      lgg_theory_normalize(match->theory, match->subject), MATCH_ALL);
    }
    while (matcher_next(match->matcher)) {
        for (gsize i = 0; i < match->variables.length; i++)
            match->values.items[i] = matcher_value(match->matcher, match->variables.items[i]);
        if (match->seen.width == 0 ? match->seen.count++ == 0
                                   : tuples_add(&match->seen, match->values.items)) {
            budget_charge(&match->budget, tuples_cost(&match->seen));
            return TRUE;
        }
    }
    return FALSE;
}

guint lgg_match_n_variables(const LggMatch *match)
{
    return (guint)match->variables.length;
}

LggTerm lgg_match_variable(const LggMatch *match, guint variable)
{
    g_return_val_if_fail(variable < match->variables.length, LGG_NO_TERM);
    return match->variables.items[variable];
}

LggTerm lgg_match_value(const LggMatch *match, guint variable)
{
    g_return_val_if_fail(variable < match->values.length, LGG_NO_TERM);
    return match->values.items[variable];
}
