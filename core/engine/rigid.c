/* Two methods take turns, each for longer than the last time. A chart finds a whole set quickly if
 * it is small, however many alignments lead to it, but gives nothing before its end. Derivations
 * stream, and cover every case: each is a member if it passes the local test. */
#include "antichain.h"
#include "derivation.h"
#include "guess.h"
#include "least.h"
#include "minimal.h"
#include "pattern.h"
#include "streams.h"

enum {
    FIRST_TURN = 1 << 20, /* steps */
    SEED_ROOM = 32,
    IDLE_CLIMBS = 32,      /* that reach nothing new, before candidates are only tested */
    MOST_BARREN_LEVELS = 4 /* in a row, where the set is not known to be infinite */
};

typedef enum {
    PHASE_SEEDS,  /* good linear patterns, which climb to members */
    PHASE_PLAIN,  /* erased parts are kept as they are */
    PHASE_LEVELS, /* all derivations, by their number of blank places */
    PHASE_CHARTED,
    PHASE_DONE,
} Phase;

typedef struct {
    Stream stream;
    Problem problem;
    Phase phase;
    gboolean skip_plain, seeded, chartable;
    gboolean may_grow; /* there are members with blank places */
    gint64 turn, steps_left;
    Slots listed;

    Handles members; /* from a chart */
    gsize next_member;

    Handles seeds;
    gsize next_seed; /* 0 for the best alignment, and then from 1 */
    Deriver *deriver;
    Least least;
    LggTerm candidate;  /* not yet judged, because a turn ended */
    Handles swallowers; /* of the last derivation, still to be candidates */
    gboolean is_swallower;
    guint32 most_swallowed;
    guint level, barren_levels, idle_climbs;
} Rigid;

/* Derivations */

/* What a variable swallows is dropped only from a finished pattern, so derivations may be larger.
 * Those with blank places lose no more than the others did. */
static guint64 size_bound(const Rigid *rigid, guint level)
{
    const Problem *problem = &rigid->problem;
    guint64 slack = level > 0 ? rigid->most_swallowed : problem->swallowing ? G_MAXUINT32 : 0;
    return problem->max_size + slack;
}

static void start_plain(Rigid *rigid)
{
    rigid->phase = PHASE_PLAIN;
    deriver_start(rigid->deriver, TRUE, 0, size_bound(rigid, 0));
}

static void start_level(Rigid *rigid, guint level)
{
    rigid->phase = PHASE_LEVELS;
    rigid->level = level;
    rigid->barren_levels++;
    deriver_start(rigid->deriver, FALSE, level, size_bound(rigid, level));
}

static void end_phase(Rigid *rigid)
{
    const Problem *problem = &rigid->problem;
    Facts *facts = &rigid->stream.facts;
    if (rigid->phase == PHASE_PLAIN && !problem->linear) {
        start_level(rigid, 0);
        return;
    }
    rigid->phase = PHASE_DONE;
    if (!rigid->may_grow) {
        if (facts->complete && !facts->pruned)
            facts->extent = LGG_EXTENT_FINITE;
    } else if (rigid->level + 1 >= problem->max_size) {
        facts->pruned = TRUE;
    } else if (facts->extent != LGG_EXTENT_INFINITE && !facts->pruned &&
               rigid->barren_levels > MOST_BARREN_LEVELS) {
        facts_withdraw(facts);
    } else {
        start_level(rigid, rigid->level + 1);
    }
}

/* Derivations in their order differ little, and mostly in ways that lead to the same member. So the
 * first candidates are the best alignment, and then those from a chart with little room. */
static gboolean fetch_seed(Rigid *rigid)
{
    const Problem *problem = &rigid->problem;
    g_auto(Solution) seed = {0};
    if (rigid->next_seed == 1 && rigid->seeds.length == 0) {
        Problem linear = *problem;
        linear.linear = TRUE;
        minimal_set(&linear, (Effort){.room = SEED_ROOM}, &rigid->seeds);
        rigid->seeds.length *= !problem->budget->stop;
    }
    gboolean found =
        rigid->next_seed == 0
            ? guess_solution(problem, &seed)
            : rigid->next_seed <= rigid->seeds.length &&
                  pattern_solve(problem, rigid->seeds.items[rigid->next_seed - 1], &seed);
    if (problem->budget->stop)
        return FALSE;
    if (found && !problem->linear)
        solution_merge(problem, &seed);
    rigid->candidate = found ? seed.term : LGG_NO_TERM;
    if (rigid->next_seed++ > rigid->seeds.length)
        start_plain(rigid);
    return TRUE;
}

/* FALSE at the end, or when the budget has run out. */
static gboolean fetch_candidate(Rigid *rigid)
{
    const Problem *problem = &rigid->problem;
    while (!rigid->candidate && rigid->phase != PHASE_DONE) {
        rigid->is_swallower = rigid->swallowers.length > 0;
        if (rigid->is_swallower) {
            rigid->candidate = vector_pop(&rigid->swallowers);
        } else if (rigid->phase == PHASE_SEEDS) {
            if (!fetch_seed(rigid))
                return FALSE;
        } else if (deriver_next(rigid->deriver)) {
            if (!rigid->skip_plain || deriver_hides_variable(rigid->deriver))
                rigid->candidate = deriver_pattern(rigid->deriver);
        } else if (problem->budget->stop) {
            return FALSE;
        } else {
            deriver_report(rigid->deriver, &rigid->stream.facts);
            end_phase(rigid);
        }
        if (rigid->candidate && !problem_admits(problem, rigid->candidate))
            rigid->candidate = LGG_NO_TERM;
    }
    return rigid->candidate != LGG_NO_TERM;
}

static gboolean is_least(Rigid *rigid, LggTerm pattern)
{
    return !least_step(&rigid->least, pattern) && !rigid->problem.budget->stop;
}

/* Every other member with blank places is one without them, multiplied by more. If some factor
 * spoils no step, then no large one does. */
static void look_for_growth(Rigid *rigid)
{
    const Problem *problem = &rigid->problem;
    LggTerm pumped = deriver_pumped_pattern(rigid->deriver);
    if (!pumped || !problem_admits(problem, pumped))
        return;
    g_auto(Handles) patterns = {0};
    vector_push(&patterns, pattern_number(problem, pumped, NULL));
    pattern_swallow(problem, patterns.items[0], &patterns);
    for (gsize i = 0; !rigid->may_grow && i < patterns.length; i++) {
        pumped = pattern_shrink(problem, pattern_number(problem, patterns.items[i], NULL));
        rigid->may_grow =
            (term_marks(problem->store, pumped) & MARK_BLURRED) && is_least(rigid, pumped);
    }
    if (rigid->may_grow && rigid->stream.facts.complete && !problem->ordered)
        rigid->stream.facts.extent = LGG_EXTENT_INFINITE;
}

/* The new member that the candidate is or climbs to, or LGG_NO_TERM. */
static LggTerm judge(Rigid *rigid)
{
    const Problem *problem = &rigid->problem;
    gboolean fresh = rigid->phase == PHASE_LEVELS && rigid->level == 0 && !rigid->is_swallower;
    if (fresh && !rigid->may_grow)
        look_for_growth(rigid);
    if (fresh) {
        rigid->swallowers.length = 0;
        pattern_swallow(problem, pattern_number(problem, rigid->candidate, NULL),
                        &rigid->swallowers);
    }
    LggTerm member = pattern_shrink(problem, pattern_number(problem, rigid->candidate, NULL));
    guint32 swallowed =
        term_size(problem->store, rigid->candidate) - term_size(problem->store, member);
    if (rigid->level == 0)
        rigid->most_swallowed = MAX(rigid->most_swallowed, swallowed);
    gboolean climbs = rigid->phase <= PHASE_PLAIN && rigid->idle_climbs < IDLE_CLIMBS;
    if (climbs)
        member = least_climb(&rigid->least, member);
    else if (!is_least(rigid, member))
        member = LGG_NO_TERM;
    if (member && patterns_add(problem, &rigid->listed, member)) {
        rigid->candidate = LGG_NO_TERM;
        rigid->barren_levels = rigid->idle_climbs = 0;
        return member;
    }
    if (!problem->budget->stop) {
        rigid->candidate = LGG_NO_TERM;
        rigid->idle_climbs++;
    }
    return LGG_NO_TERM;
}

static LggTerm derive(Rigid *rigid)
{
    const Problem *problem = &rigid->problem;
    if (!rigid->deriver) {
        rigid->deriver = deriver_new(problem);
        if (rigid->skip_plain)
            start_level(rigid, 0);
        else if (!rigid->seeded)
            start_plain(rigid);
    }
    gint64 start = problem->budget->spent;
    gint64 outer = budget_ration(problem->budget, rigid->chartable ? rigid->steps_left : ENDLESS);
    LggTerm member = LGG_NO_TERM;
    while (!member && !problem->budget->stop && fetch_candidate(rigid))
        member = judge(rigid);
    rigid->steps_left =
        problem->budget->stop ? 0 : rigid->steps_left - (problem->budget->spent - start);
    budget_end_ration(problem->budget, outer);
    deriver_report(rigid->deriver, &rigid->stream.facts);
    return member;
}

/* Charts */

static void try_chart(Rigid *rigid)
{
    const Problem *problem = &rigid->problem;
    Facts *facts = &rigid->stream.facts;
    gint64 outer = budget_ration(problem->budget, rigid->turn);
    ChartOutcome outcome = minimal_set(problem, (Effort){0}, &rigid->members);
    gboolean finished = !problem->budget->stop;
    budget_end_ration(problem->budget, outer);
    rigid->steps_left = rigid->turn / 2;
    rigid->turn *= 4;
    rigid->chartable = outcome != CHART_UNSUITED;
    if (!finished || !rigid->chartable) {
        rigid->members.length = 0;
        return;
    }
    rigid->phase = PHASE_CHARTED;
    facts->pruned = FALSE;
    if (outcome != CHART_EXACT)
        facts_withdraw(facts);
    if (facts->complete)
        facts_set_count(facts, rigid->members.length);
}

static LggTerm next_charted(Rigid *rigid)
{
    if (rigid->next_member == rigid->members.length) {
        rigid->phase = PHASE_DONE;
        return LGG_NO_TERM;
    }
    LggTerm member = rigid->members.items[rigid->next_member++];
    return !rigid->deriver || patterns_add(&rigid->problem, &rigid->listed, member) ? member
                                                                                    : LGG_NO_TERM;
}

/* The stream */

/* Without a minimal complete set, no candidate need pass the test. */
static LggTerm last_resort(Rigid *rigid)
{
    const Problem *problem = &rigid->problem;
    if (rigid->listed.count > 0 || rigid->members.length > 0 || rigid->skip_plain ||
        rigid->stream.facts.pruned)
        return LGG_NO_TERM;
    facts_withdraw(&rigid->stream.facts);
    g_auto(Solution) guess = {0};
    LggTerm pattern = guess_solution(problem, &guess) ? guess.term : LGG_NO_TERM;
    vector_push(&rigid->members, pattern);
    return pattern;
}

static gboolean rigid_next(Stream *stream, Solution *solution)
{
    Rigid *rigid = (Rigid *)stream;
    LggTerm member = LGG_NO_TERM;
    while (!member && rigid->phase != PHASE_DONE && !rigid->problem.budget->stop) {
        if (rigid->phase == PHASE_CHARTED)
            member = next_charted(rigid);
        else if (rigid->chartable && rigid->steps_left <= 0)
            try_chart(rigid);
        else
            member = derive(rigid);
    }
    if (!member && !rigid->problem.budget->stop)
        member = last_resort(rigid);
    return member && pattern_solve(&rigid->problem, member, solution);
}

static void rigid_clear(Stream *stream)
{
    Rigid *rigid = (Rigid *)stream;
    deriver_free(rigid->deriver);
    least_clear(&rigid->least);
    slots_clear(&rigid->listed);
    handles_clear(&rigid->members);
    handles_clear(&rigid->seeds);
    handles_clear(&rigid->swallowers);
}

Stream *rigid_stream(const Problem *problem, RigidMethod method)
{
    Rigid *rigid = g_new0(Rigid, 1);
    rigid->stream = (Stream){.next = rigid_next, .clear = rigid_clear};
    rigid->problem = *problem;
    rigid->skip_plain = method == RIGID_NOT_PLAIN;
    rigid->seeded = rigid->chartable = method == RIGID_ANY;
    rigid->turn = FIRST_TURN;
    rigid->least = (Least){.problem = &rigid->problem, .ambiguous = problem_is_ambiguous(problem)};
    Facts *facts = &rigid->stream.facts;
    facts->complete = facts->minimal = !rigid->least.ambiguous;
    if (facts->complete && (problem->linear || !problem_absorbs_everywhere(problem)))
        facts->extent = LGG_EXTENT_FINITE;
    return &rigid->stream;
}
