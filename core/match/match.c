/* The public face of the matcher. */
#include "match.h"

#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "core/theory/open.h"
#include "core/variadic/ranking.h"
#include "matcher.h"

struct LggMatch {
    LggTheory *theory;
    LggTerm pattern, subject;
    Budget budget;
    Matcher *matcher; /* NULL until the first substitution is asked for */
    Ranking *ranking; /* NULL unless the terms have variadic symbols, and the matcher works on it */
    GError *unranked; /* why they could not be ranked, so that runs are not matched; or NULL */
    Handles variables, values;
    Tuples seen;
    LggSymbol tuple; /* makes one term of the values, once they have open parts */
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
    ranking_free(match->ranking);
    g_clear_error(&match->unranked);
    handles_clear(&match->variables);
    handles_clear(&match->values);
    tuples_clear(&match->seen);
    g_free(match);
}

Budget *match_budget(LggMatch *match)
{
    return &match->budget;
}

void lgg_match_set_timeout(LggMatch *match, double seconds)
{
    budget_set_timeout(&match->budget, seconds);
}

void lgg_match_set_max_memory(LggMatch *match, guint64 bytes)
{
    match->budget.max_bytes = bytes;
}

void lgg_match_cancel(LggMatch *match)
{
    g_atomic_int_set(&match->budget.cancelled, TRUE);
}

LggStop lgg_match_stopped(const LggMatch *match)
{
    return match->budget.stop ? match->budget.stop : LGG_STOP_DONE;
}

gboolean lgg_match_is_complete(const LggMatch *match)
{
    return !match->matcher || (!match->unranked && matcher_is_complete(match->matcher));
}

typedef struct {
    LggTheory *theory;
    HandleMap counts;
    guint n_tied;
} Naming;

static LggTerm name_open_part(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    Naming *naming = data;
    LggStore *store = naming->theory->store;
    if (!term_is_open(store, term))
        return store_apply(store, term_symbol(store, term), args, n_args);
    Sort sort = term_sort(store, term);
    if (map_get(&naming->counts, term) == 1 && (!sort || sort_is_kind(store, sort)))
        return LGG_ANY;
    for (;;) {
        LggTerm part = open_part(naming->theory, naming->n_tied++, sort);
        /* It must not look like a variable of the user's. */
        if (!store_lookup(store, term_head(store, part)->name, term_head(store, part)->length))
            return part;
    }
}

/* An open part that is tied to nothing becomes LGG_ANY, and the others are numbered in order. */
static void name_open_parts(LggMatch *match)
{
    LggStore *store = match->theory->store;
    guint n = (guint)match->values.length;
    gboolean any = FALSE;
    for (guint i = 0; i < n; i++)
        any |= term_has_open(store, match->values.items[i]);
    if (!any)
        return;
    if (!match->tuple)
        match->tuple = store_private_symbol(store, SYMBOL_BUILTIN, "values", strlen("values"), n);
    LggTerm all = store_apply(store, match->tuple, match->values.items, n);
    g_auto(Handles) subterms = {0};
    Naming naming = {.theory = match->theory};
    term_subterms(store, &all, 1, &subterms);
    term_count_occurrences(store, &subterms, &naming.counts);
    all = term_map(store, all, name_open_part, &naming);
    memcpy(match->values.items, term_args(store, all), n * sizeof all);
    map_clear(&naming.counts);
}

static void start(LggMatch *match)
{
    LggTheory *theory = match->theory;
    const LggTerm given[] = {match->pattern, match->subject};
    LggTerm terms[] = {match->pattern, match->subject};
    theory_meet_terms(theory, given, 2);
    if (ranking_is_needed(theory, given, 2))
        match->ranking = ranking_new(theory, given, 2, terms, &match->budget, &match->unranked);
    if (match->ranking)
        theory = ranking_theory(match->ranking);
    match->matcher = matcher_new(theory, &match->budget, MARK_VARIABLE);
    LggTerm pattern = lgg_theory_normalize(theory, terms[0]);
    matcher_start(match->matcher, pattern, lgg_theory_normalize(theory, terms[1]), MATCH_ALL);
}

static LggTerm value_of(LggMatch *match, LggTerm variable)
{
    Ranking *ranking = match->ranking;
    if (!ranking)
        return matcher_value(match->matcher, variable);
    return ranking_restore(ranking,
                           matcher_value(match->matcher, ranking_variable(ranking, variable)));
}

static gboolean advance(LggMatch *match)
{
    if (!match->matcher)
        start(match);
    while (matcher_next(match->matcher)) {
        for (gsize i = 0; i < match->variables.length; i++)
            match->values.items[i] = value_of(match, match->variables.items[i]);
        name_open_parts(match);
        if (match->seen.width == 0 ? match->seen.count++ == 0
                                   : tuples_add(&match->seen, match->values.items)) {
            budget_charge(&match->budget, tuples_cost(&match->seen));
            return TRUE;
        }
    }
    return FALSE;
}

gboolean lgg_match_next(LggMatch *match)
{
    match->theory->budget = &match->budget;
    gboolean found = advance(match);
    match->theory->budget = NULL;
    return found;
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
