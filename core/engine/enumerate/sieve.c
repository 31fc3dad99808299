#include "sieve.h"

#include "core/engine/chart/minimal.h"
#include "core/engine/closest/guess.h"
#include "core/engine/rows/pattern.h"
#include "derivation.h"
#include "least.h"

enum {
    SEED_ROOM = 32,
    IDLE_CLIMBS = 32,       /* that reach nothing new, before candidates are only tested */
    MOST_BARREN_LEVELS = 4, /* in a row, where the set is not known to be infinite */
};

/* Up to the plain phase, a candidate that is no member climbs to one. */
typedef enum {
    PHASE_GUESS,
    PHASE_SEEDS,
    PHASE_PLAIN,  /* erased parts are kept as they are */
    PHASE_LEVELS, /* all derivations, by their number of blank places */
    PHASE_DONE,
} Phase;

struct Sieve {
    const Problem *problem;
    Claims *claims;
    Slots *listed;
    gboolean skip_plain;
    Deriver *deriver;
    Least least;

    Phase phase;
    guint level, barren_levels, idle_climbs;
    gboolean may_grow; /* there are members with blank places */
    guint32 most_swallowed;

    LggTerm candidate; /* kept until it is judged, which a ration may interrupt */
    gboolean derived;  /* it is the deriver's */
    Handles waiting;   /* other candidates, the next one last */
};

/* Phases */

/* What a variable swallows is dropped only from a finished pattern, so derivations may be larger.
 * Those with blank places lose no more than the others did. */
static guint64 size_bound(const Sieve *sieve, guint level)
{
    const Problem *problem = sieve->problem;
    guint64 slack = level > 0                      ? sieve->most_swallowed
                    : problem->has_absorbing_lists ? G_MAXUINT32
                                                   : 0;
    return problem->max_size + slack;
}

static void start_plain(Sieve *sieve)
{
    sieve->phase = PHASE_PLAIN;
    deriver_start(sieve->deriver, TRUE, 0, size_bound(sieve, 0));
}

static void start_level(Sieve *sieve, guint level)
{
    sieve->phase = PHASE_LEVELS;
    sieve->level = level;
    sieve->barren_levels++;
    deriver_start(sieve->deriver, FALSE, level, size_bound(sieve, level));
}

static void end_phase(Sieve *sieve)
{
    const Problem *problem = sieve->problem;
    Claims *claims = sieve->claims;
    if (sieve->phase == PHASE_PLAIN && !problem->linear) {
        start_level(sieve, 0);
        return;
    }
    sieve->phase = PHASE_DONE;
    if (!sieve->may_grow) {
        claims->complete = claims->minimal;
        if (claims->complete && !claims->pruned)
            claims->extent = LGG_EXTENT_FINITE;
    } else if (sieve->level + 1 >= problem->max_size) {
        claims->pruned = TRUE;
    } else if (claims->extent != LGG_EXTENT_INFINITE && !claims->pruned &&
               sieve->barren_levels > MOST_BARREN_LEVELS) {
        claims_withdraw(claims);
    } else {
        start_level(sieve, sieve->level + 1);
    }
}

/* Candidates */

/* Derivations in their order differ little, and mostly in ways that lead to the same member. So the
 * first candidates are the best alignment, and then those from a chart with little room. */
static void fetch_guess(Sieve *sieve)
{
    g_auto(Solution) guess = {0};
    if (guess_solution(sieve->problem, &guess))
        vector_push(&sieve->waiting, guess.term);
    if (!sieve->problem->budget->stop)
        sieve->phase = PHASE_SEEDS;
}

static void fetch_seeds(Sieve *sieve)
{
    Problem linear = *sieve->problem;
    linear.linear = TRUE;
    g_auto(Handles) seeds = {0};
    minimal_set(&linear, (Effort){.room = SEED_ROOM}, &seeds);
    if (linear.budget->stop)
        return;
    while (seeds.length > 0)
        vector_push(&sieve->waiting, vector_pop(&seeds));
    start_plain(sieve);
}

static void fetch_derivation(Sieve *sieve)
{
    if (deriver_next(sieve->deriver)) {
        if (!sieve->skip_plain || deriver_hides_variable(sieve->deriver))
            sieve->candidate = deriver_pattern(sieve->deriver);
    } else if (!sieve->problem->budget->stop) {
        deriver_report(sieve->deriver, sieve->claims);
        end_phase(sieve);
    }
}

/* FALSE at the end, or when the budget has run out. */
static gboolean fetch_candidate(Sieve *sieve)
{
    const Problem *problem = sieve->problem;
    while (!sieve->candidate && sieve->phase != PHASE_DONE && !problem->budget->stop) {
        sieve->derived = sieve->waiting.length == 0;
        if (!sieve->derived)
            sieve->candidate = vector_pop(&sieve->waiting);
        else if (sieve->phase == PHASE_GUESS)
            fetch_guess(sieve);
        else if (sieve->phase == PHASE_SEEDS)
            fetch_seeds(sieve);
        else
            fetch_derivation(sieve);
        if (sieve->candidate && !problem_admits(problem, sieve->candidate))
            sieve->candidate = LGG_NO_TERM;
    }
    return sieve->candidate && !problem->budget->stop;
}

/* Judging */

static gboolean is_least(Sieve *sieve, LggTerm pattern)
{
    return !least_step(&sieve->least, pattern) && !sieve->problem->budget->stop;
}

/* Every other member with blank places is one without them, multiplied by more. If some factor
 * spoils no step, then no large one does. */
static void look_for_growth(Sieve *sieve)
{
    const Problem *problem = sieve->problem;
    LggTerm pumped = deriver_pumped_pattern(sieve->deriver);
    if (!pumped || !problem_admits(problem, pumped))
        return;
    g_auto(Handles) patterns = {0};
    vector_push(&patterns, pattern_number(problem, pumped, NULL));
    pattern_swallow(problem, patterns.items[0], &patterns);
    for (gsize i = 0; !sieve->may_grow && i < patterns.length; i++) {
        pumped = pattern_shrink(problem, pattern_number(problem, patterns.items[i], NULL));
        sieve->may_grow =
            (term_marks(problem->store, pumped) & MARK_BLURRED) && is_least(sieve, pumped);
    }
    if (sieve->may_grow && sieve->claims->complete && !problem->has_subsorts)
        sieve->claims->extent = LGG_EXTENT_INFINITE;
}

/* Merging equal variables all at once saves many steps. */
static LggTerm climb(Sieve *sieve, LggTerm pattern)
{
    const Problem *problem = sieve->problem;
    g_auto(Solution) solution = {0};
    if (!problem->linear && !sieve->derived && pattern_solve(problem, pattern, &solution)) {
        solution_merge(problem, &solution);
        pattern = pattern_shrink(problem, solution.term);
    }
    return least_climb(&sieve->least, pattern);
}

/* The member that the candidate is or climbs to, or LGG_NO_TERM. */
static LggTerm judge(Sieve *sieve)
{
    const Problem *problem = sieve->problem;
    LggTerm numbered = pattern_number(problem, sieve->candidate, NULL);
    LggTerm pattern = pattern_shrink(problem, numbered);
    if (sieve->phase == PHASE_LEVELS && sieve->level == 0 && sieve->derived) {
        guint32 swallowed =
            term_size(problem->store, numbered) - term_size(problem->store, pattern);
        sieve->most_swallowed = MAX(sieve->most_swallowed, swallowed);
        sieve->waiting.length = 0;
        pattern_swallow(problem, numbered, &sieve->waiting);
        if (!sieve->may_grow)
            look_for_growth(sieve);
    }
    if (sieve->phase <= PHASE_PLAIN && sieve->idle_climbs < IDLE_CLIMBS)
        return climb(sieve, pattern);
    return is_least(sieve, pattern) ? pattern : LGG_NO_TERM;
}

LggTerm sieve_next(Sieve *sieve)
{
    gboolean found = FALSE;
    LggTerm member = LGG_NO_TERM;
    while (!found && fetch_candidate(sieve)) {
        member = judge(sieve);
        found = member && patterns_add(sieve->problem, sieve->listed, member);
        if (!found && sieve->problem->budget->stop)
            break;
        sieve->candidate = LGG_NO_TERM;
        sieve->idle_climbs++;
    }
    deriver_report(sieve->deriver, sieve->claims);
    if (!found)
        return LGG_NO_TERM;
    sieve->barren_levels = sieve->idle_climbs = 0;
    return member;
}

Sieve *sieve_new(const Problem *problem, RigidMethod method, Claims *claims, Slots *listed)
{
    Sieve *sieve = g_new0(Sieve, 1);
    *sieve = (Sieve){.problem = problem,
                     .claims = claims,
                     .listed = listed,
                     .skip_plain = method == RIGID_NOT_PLAIN,
                     .deriver = deriver_new(problem),
                     .least = {.problem = problem, .ambiguous = !claims->minimal}};
    if (method == RIGID_NOT_PLAIN)
        start_level(sieve, 0);
    else if (method == RIGID_DERIVED)
        start_plain(sieve);
    return sieve;
}

void sieve_free(Sieve *sieve)
{
    if (!sieve)
        return;
    deriver_free(sieve->deriver);
    least_clear(&sieve->least);
    handles_clear(&sieve->waiting);
    g_free(sieve);
}
