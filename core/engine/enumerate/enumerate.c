#include "enumerate.h"

#include "core/engine/rows/antichain.h"
#include "core/engine/rows/pattern.h"
#include "core/engine/rows/shrink.h"
#include "core/terms/sort.h"
#include "derivation.h"
#include "least.h"

enum {
    /* In a row that reach no new member; then candidates are only tested. */
    MOST_FUTILE_DESCENTS = 32,
    MOST_BARREN_LEVELS = 4, /* in a row, where the set is not known to be infinite */
};

/* Where candidates come from. The last phase alone would give the whole set. In the others, a
 * candidate that is no member descends to one. */
typedef enum {
    PHASE_SUGGESTED,
    PHASE_PLAIN,  /* derivations that keep equal and erased parts as they are */
    PHASE_LEVELS, /* all derivations, level by level */
    PHASE_DONE,
} Phase;

typedef struct {
    Stream stream;
    Problem problem;
    Suggest suggest;
    gboolean skip_plain;
    Inputs inputs;
    Deriver *deriver;
    Least least;
    Slots listed;

    Phase phase;
    /* The last two count the levels begun and the candidates judged since the last member. */
    guint level, barren_levels, futile_descents;
    gboolean may_grow;   /* higher levels may have members; see look_for_growth() */
    guint32 most_shrunk; /* the most that shrinking took from a derivation of level 0 */

    /* A ration may end at any time, so each of these is kept until it is dealt with. */
    Handles waiting;   /* candidates that are not derivations, the next one last */
    LggTerm candidate; /* to be judged */
    gboolean derived;  /* it is the deriver's current pattern */
    LggTerm member;    /* to be matched against the inputs */
} Enumeration;

/* Phases */

/* Where a list has an absorber of one side, a derivation may shrink to a smaller member, so the
 * size bound must not prune it. Blank positions add nothing that shrinks, so higher levels lose no
 * more than level 0 did. */
static guint64 size_bound(const Enumeration *enumeration, guint level)
{
    const Problem *problem = &enumeration->problem;
    guint64 slack = level > 0                      ? enumeration->most_shrunk
                    : problem->has_absorbing_lists ? G_MAXUINT32
                                                   : 0;
    return problem->max_size + slack;
}

static void start_plain(Enumeration *enumeration)
{
    enumeration->phase = PHASE_PLAIN;
    deriver_start(enumeration->deriver, TRUE, 0, size_bound(enumeration, 0));
}

static void start_level(Enumeration *enumeration, guint level)
{
    enumeration->phase = PHASE_LEVELS;
    enumeration->level = level;
    enumeration->barren_levels++;
    deriver_start(enumeration->deriver, FALSE, level, size_bound(enumeration, level));
}

/* Level 0 is all there is, unless the set may grow. A pattern of level n has over n symbols, so a
 * size bound ends the levels. So do several in a row without a member, but then nothing is claimed.
 */
static void end_phase(Enumeration *enumeration)
{
    const Problem *problem = &enumeration->problem;
    Claims *claims = &enumeration->stream.claims;
    if (enumeration->phase == PHASE_PLAIN && !problem->linear) {
        start_level(enumeration, 0);
        return;
    }
    enumeration->phase = PHASE_DONE;
    if (!enumeration->may_grow) {
        /* Gives back the claim that enumerate_stream() withheld for sorts without terms. */
        claims->complete = claims->minimal;
        if (claims->complete && !claims->pruned)
            claims->extent = LGG_EXTENT_FINITE;
    } else if (enumeration->level + 1 >= problem->max_size) {
        claims->pruned = TRUE;
    } else if (claims->extent != LGG_EXTENT_INFINITE && !claims->pruned &&
               enumeration->barren_levels > MOST_BARREN_LEVELS) {
        claims_withdraw(claims);
    } else {
        start_level(enumeration, enumeration->level + 1);
    }
}

/* Candidates */

static void fetch_suggestions(Enumeration *enumeration)
{
    g_auto(Handles) patterns = {0};
    if (enumeration->suggest)
        enumeration->suggest(&enumeration->problem, &patterns);
    if (enumeration->problem.budget->stop)
        return;
    while (patterns.length > 0)
        vector_push(&enumeration->waiting, vector_pop(&patterns));
    start_plain(enumeration);
}

/* Makes the next derivation the candidate, unless `skip_plain` leaves it out. After the last, it
 * adds what the deriver has found to the claims, and ends the phase. */
static void fetch_derivation(Enumeration *enumeration)
{
    if (deriver_next(enumeration->deriver)) {
        if (!enumeration->skip_plain || deriver_erases_variable(enumeration->deriver))
            enumeration->candidate = deriver_pattern(enumeration->deriver);
    } else if (!enumeration->problem.budget->stop) {
        deriver_report(enumeration->deriver, &enumeration->stream.claims);
        end_phase(enumeration);
    }
}

/* FALSE at the end, or when the budget has run out. */
static gboolean fetch_candidate(Enumeration *enumeration)
{
    const Problem *problem = &enumeration->problem;
    while (!enumeration->candidate && enumeration->phase != PHASE_DONE && !problem->budget->stop) {
        enumeration->derived = enumeration->waiting.length == 0;
        if (!enumeration->derived)
            enumeration->candidate = vector_pop(&enumeration->waiting);
        else if (enumeration->phase == PHASE_SUGGESTED)
            fetch_suggestions(enumeration);
        else
            fetch_derivation(enumeration);
        if (enumeration->candidate && !problem_admits(problem, enumeration->candidate))
            enumeration->candidate = LGG_NO_TERM;
    }
    return enumeration->candidate && !problem->budget->stop;
}

/* Judging */

static gboolean is_least(Enumeration *enumeration, LggTerm pattern)
{
    return !least_refine(&enumeration->least, pattern) && !enumeration->problem.budget->stop;
}

/* Where lists absorb, a variable X that some input erases may have to be f(X,e), and no derivation
 * of level 0 has that. Appends the generalizations that come from binding any variables so. */
static void close_lists(const Problem *problem, LggTerm pattern, Handles *instances)
{
    LggStore *store = problem->store;
    g_auto(Tuples) found = {.width = 1};
    g_auto(Handles) variables = {0};
    g_auto(Handles) values = {0};
    if (!problem->has_absorbing_lists)
        return;
    tuples_add(&found, &pattern);
    pattern_variables(problem, pattern, &variables);
    for (gsize v = 0; v < variables.length; v++) {
        values.length = 0;
        effects_close_list(problem->theory, variables.items[v], &values);
        for (gsize at = found.count * values.length; at-- > 0 && budget_tick(problem->budget);) {
            LggTerm value = values.items[at % values.length];
            LggTerm instance =
                theory_substitute(problem->theory, found.entries.items[at / values.length],
                                  &variables.items[v], &value, 1);
            if (sort_leq(store, term_sort(store, value), term_sort(store, variables.items[v])) &&
                problem_generalizes(problem, instance))
                tuples_add(&found, &instance);
        }
    }
    handles_append(instances, found.entries.items + 1, found.count - 1);
}

/* Decides whether the levels above 0 are worth listing. Every member of theirs is a derivation
 * of level 0, multiplied by more. If that is least general with a factor that matches nothing,
 * then it is so with any large factor, and the set is infinite; deriver_grown_pattern() has an
 * example. With subsorts, large factors of the right sort may not exist.
 *
 * Sets `may_grow`, and may claim that the set is infinite. The factor is a blurred leaf; if
 * shrinking removes it, nothing has grown. */
static void look_for_growth(Enumeration *enumeration)
{
    const Problem *problem = &enumeration->problem;
    LggTerm grown = deriver_grown_pattern(enumeration->deriver);
    if (!grown || !problem_admits(problem, grown))
        return;
    g_auto(Handles) patterns = {0};
    vector_push(&patterns, pattern_number(problem, grown, NULL));
    close_lists(problem, patterns.items[0], &patterns);
    for (gsize i = 0; !enumeration->may_grow && i < patterns.length; i++) {
        grown = pattern_shrink(problem, pattern_number(problem, patterns.items[i], NULL));
        enumeration->may_grow =
            (term_marks(problem->store, grown) & MARK_BLURRED) && is_least(enumeration, grown);
    }
    Claims *claims = &enumeration->stream.claims;
    if (enumeration->may_grow && claims->complete && !problem->has_subsorts)
        claims->extent = LGG_EXTENT_INFINITE;
}

/* A member that is an instance of `pattern`, or LGG_NO_TERM. A suggested pattern may be linear,
 * and merging its equal variables all at once saves many refinements. */
static LggTerm descend(Enumeration *enumeration, LggTerm pattern)
{
    const Problem *problem = &enumeration->problem;
    g_auto(Solution) solution = {0};
    if (!problem->linear && !enumeration->derived && enumeration->phase == PHASE_PLAIN &&
        pattern_solve(problem, pattern, &solution)) {
        solution_merge(problem, &solution);
        pattern = pattern_shrink(problem, solution.term);
    }
    return least_descend(&enumeration->least, pattern);
}

/* The member that the candidate is or descends to, or LGG_NO_TERM. For a derivation of level 0,
 * it also updates `most_shrunk`, puts what close_lists() finds in `waiting`, and looks for
 * growth. */
static LggTerm judge(Enumeration *enumeration)
{
    const Problem *problem = &enumeration->problem;
    LggTerm numbered = pattern_number(problem, enumeration->candidate, NULL);
    LggTerm pattern = pattern_shrink(problem, numbered);
    if (enumeration->phase == PHASE_LEVELS && enumeration->level == 0 && enumeration->derived) {
        guint32 shrunk = term_size(problem->store, numbered) - term_size(problem->store, pattern);
        enumeration->most_shrunk = MAX(enumeration->most_shrunk, shrunk);
        enumeration->waiting.length = 0;
        close_lists(problem, numbered, &enumeration->waiting);
        if (!enumeration->may_grow)
            look_for_growth(enumeration);
    }
    /* It has blank positions, and only served to look for growth. */
    if (term_marks(problem->store, pattern) & MARK_BLURRED)
        return LGG_NO_TERM;
    if (enumeration->phase <= PHASE_PLAIN && enumeration->futile_descents < MOST_FUTILE_DESCENTS)
        return descend(enumeration, pattern);
    return is_least(enumeration, pattern) ? pattern : LGG_NO_TERM;
}

static gboolean enumeration_next(Stream *stream, Solution *solution)
{
    Enumeration *enumeration = (Enumeration *)stream;
    const Problem *problem = &enumeration->problem;
    while (!enumeration->member && fetch_candidate(enumeration)) {
        LggTerm member = judge(enumeration);
        if (member && patterns_add(problem, &enumeration->listed, member))
            enumeration->member = member;
        else if (problem->budget->stop)
            break;
        enumeration->candidate = LGG_NO_TERM;
        /* This is reset below once a member is listed. */
        enumeration->futile_descents++;
    }
    deriver_report(enumeration->deriver, &stream->claims);
    if (!enumeration->member || !pattern_solve(problem, enumeration->member, solution))
        return FALSE;
    enumeration->member = LGG_NO_TERM;
    enumeration->barren_levels = enumeration->futile_descents = 0;
    return TRUE;
}

static void enumeration_clear(Stream *stream)
{
    Enumeration *enumeration = (Enumeration *)stream;
    deriver_free(enumeration->deriver);
    least_clear(&enumeration->least);
    inputs_clear(&enumeration->inputs);
    slots_clear(&enumeration->listed);
    handles_clear(&enumeration->waiting);
}

Stream *enumerate_stream(const Problem *problem, LggTerm first, Suggest suggest)
{
    g_assert(!problem->collapsing);
    Enumeration *enumeration = g_new(Enumeration, 1);
    *enumeration =
        (Enumeration){.stream = {.next = enumeration_next, .clear = enumeration_clear},
                      .problem = *problem,
                      .suggest = suggest,
                      .inputs.problem = &enumeration->problem,
                      .least = {.problem = &enumeration->problem, .inputs = &enumeration->inputs}};
    enumeration->deriver = deriver_new(&enumeration->inputs);
    if (first)
        vector_push(&enumeration->waiting, first);

    Claims *claims = &enumeration->stream.claims;
    claims->complete = claims->minimal = !problem->absorbers_may_clash;
    /* Only a part that is an absorber in every input can be multiplied without end, and in a
     * linear pattern that gains nothing. */
    if (claims->complete && (problem->linear || !problem->absorbs_everywhere))
        claims->extent = LGG_EXTENT_FINITE;
    /* A blank position yields no variable of its own, and so nothing for a sort without terms.
     * Until the set proves finite, such a member may be missing. */
    else if (claims->complete && problem->has_subsorts)
        claims->complete = inputs_inhabit_all_sorts(&enumeration->inputs);
    return &enumeration->stream;
}

Stream *enumerate_rest(const Problem *problem, gboolean skip_plain)
{
    g_assert(!skip_plain || problem->width == 2);
    Enumeration *enumeration = (Enumeration *)enumerate_stream(problem, LGG_NO_TERM, NULL);
    enumeration->skip_plain = skip_plain;
    if (skip_plain)
        start_level(enumeration, 0);
    return &enumeration->stream;
}

LggTerm enumerate_member_below(const Problem *problem, LggTerm pattern)
{
    g_assert(!problem->collapsing);
    g_auto(Inputs) inputs = {.problem = problem};
    g_auto(Least) least = {.problem = problem, .inputs = &inputs};
    return least_descend(&least, pattern_shrink(problem, pattern));
}
