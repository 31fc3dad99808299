/* Chooses between backtracking and narrowing. */
#include "matcher.h"

#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "core/theory/open.h"
#include "narrow.h"

struct Matcher {
    Backtracker *backtracker;
    Cover *cover; /* the backtracker's */
    LggTheory *theory;

    Narrower *narrower; /* made when first needed */
    gboolean narrowing, hopeless;
    MatchMode mode;
    LggTerm subject;
    HandleMap numbers; /* variable -> its place in `unknowns`, from 1 */
    Handles unknowns;
};

Matcher *matcher_new(LggTheory *theory, Budget *budget, guint32 bindable)
{
    Matcher *matcher = g_new0(Matcher, 1);
    matcher->backtracker = backtracker_new(theory, budget, bindable);
    matcher->cover = backtracker_cover(matcher->backtracker);
    matcher->theory = theory;
    return matcher;
}

void matcher_free(Matcher *matcher)
{
    if (!matcher)
        return;
    backtracker_free(matcher->backtracker);
    narrower_free(matcher->narrower);
    map_clear(&matcher->numbers);
    handles_clear(&matcher->unknowns);
    g_free(matcher);
}

static gboolean needs_narrowing(const Matcher *matcher, LggTerm pattern)
{
    const LggTheory *theory = matcher->theory;
    if (!theory->rewriting)
        return FALSE;
    g_auto(Handles) subterms = {0};
    term_subterms(theory->store, &pattern, 1, &subterms);
    budget_spend(matcher->cover->budget, subterms.length);
    for (gsize i = 0; i < subterms.length; i++) {
        const Operator *op = theory_operator(theory, term_symbol(theory->store, subterms.items[i]));
        if (op && op->open && !cover_is_fixed(matcher->cover, subterms.items[i]))
            return TRUE;
    }
    return FALSE;
}

static LggTerm unknown_for(Matcher *matcher, LggTerm variable)
{
    LggStore *store = matcher->theory->store;
    if (!map_get(&matcher->numbers, variable) || (term_marks(store, variable) & MARK_WILDCARD)) {
        guint32 index = FIRST_UNKNOWN + (guint32)matcher->unknowns.length;
        vector_push(&matcher->unknowns,
                    open_part(matcher->theory, index, term_sort(store, variable)));
        map_set(&matcher->numbers, variable, (guint32)matcher->unknowns.length);
    }
    return matcher->unknowns.items[map_get(&matcher->numbers, variable) - 1];
}

/* The pattern with an unknown for each variable, and for each occurrence of a wildcard. */
static LggTerm over_unknowns(Matcher *matcher, LggTerm pattern)
{
    LggStore *store = matcher->theory->store;
    g_auto(HandleMap) images = {0};
    g_auto(Handles) path = {0}; /* pairs of a term and its next argument */
    g_auto(Handles) done = {0};
    handles_append(&path, (guint32[]){pattern, 0}, 2);
    while (path.length > 0 && budget_tick(matcher->cover->budget)) {
        LggTerm term = path.items[path.length - 2];
        guint n_args = term_n_args(store, term);
        guint next = vector_last(&path)++;
        LggTerm image = cover_is_fixed(matcher->cover, term) ? term : map_get(&images, term);
        if (!image && next < n_args) {
            handles_append(&path, (guint32[]){term_arg(store, term, next), 0}, 2);
            continue;
        }
        if (!image && n_args == 0) {
            image = unknown_for(matcher, term);
        } else if (!image) {
            done.length -= n_args;
            image = lgg_theory_apply(matcher->theory, term_symbol(store, term),
                                     done.items + done.length, n_args);
        }
        if (!(term_marks(store, term) & MARK_WILDCARD))
            map_set(&images, term, image);
        vector_push(&done, image);
        path.length -= 2;
    }
    return path.length ? LGG_NO_TERM : done.items[0];
}

static void start_narrowing(Matcher *matcher, LggTerm pattern, LggTerm subject)
{
    if (!matcher->narrower)
        matcher->narrower = narrower_new(matcher->theory, matcher->cover->budget);
    map_reset(&matcher->numbers);
    matcher->unknowns.length = 0;
    cover_trim(matcher->cover);
    LggTerm renamed = cover_decide(matcher->cover, pattern, subject) == COVER_NO
                          ? LGG_NO_TERM
                          : over_unknowns(matcher, pattern);
    matcher->hopeless = !renamed;
    matcher->subject = subject;
    if (renamed)
        narrower_start_match(matcher->narrower, renamed, subject, &matcher->unknowns);
}

void matcher_start(Matcher *matcher, LggTerm pattern, LggTerm subject, MatchMode mode)
{
    matcher->mode = mode;
    matcher->narrowing = subject != LGG_ANY && needs_narrowing(matcher, pattern);
    if (matcher->narrowing)
        start_narrowing(matcher, pattern, subject);
    else
        backtracker_start(matcher->backtracker, pattern, subject, mode);
}

gboolean matcher_next(Matcher *matcher)
{
    if (!matcher->narrowing)
        return backtracker_next(matcher->backtracker);
    return !matcher->hopeless && narrower_next(matcher->narrower);
}

LggTerm matcher_value(const Matcher *matcher, LggTerm variable)
{
    if (!matcher->narrowing)
        return backtracker_value(matcher->backtracker, variable);
    guint32 number = map_get(&matcher->numbers, variable);
    if (!number)
        return LGG_ANY;
    const LggTerm *values = narrower_values(matcher->narrower);
    LggTerm value = values[number - 1];
    LggStore *store = matcher->theory->store;
    if (value == matcher->unknowns.items[number - 1] &&
        !open_part_occurs(store, value, values, number - 1) &&
        !open_part_occurs(store, value, values + number, matcher->unknowns.length - number))
        return LGG_ANY;
    return matcher->mode == MATCH_ALL ? value
                                      : open_close(matcher->theory, value, matcher->subject);
}

gboolean matcher_is_complete(const Matcher *matcher)
{
    return !matcher->narrowing || matcher->hopeless || narrower_is_complete(matcher->narrower);
}

gboolean matcher_subsumes(Matcher *matcher, LggTerm general, LggTerm specific)
{
    Cover *cover = matcher->cover;
    cover_trim(cover);
    Verdict verdict = cover_decide(cover, general, specific);
    guint32 variables = term_marks(matcher->theory->store, general) & cover->bindable;
    if (verdict == COVER_NO || (verdict == COVER_YES && !(variables & ~(guint32)MARK_WILDCARD)))
        return verdict == COVER_YES;
    matcher_start(matcher, general, specific, MATCH_EXISTS);
    return matcher_next(matcher);
}

gboolean matcher_may_subsume(Matcher *matcher, LggTerm general, LggTerm specific)
{
    return cover_decide(matcher->cover, general, specific) != COVER_NO;
}
