/* Two methods take turns, each for longer than the last time. A chart finds a whole set quickly if
 * it is small, however many alignments lead to it, but gives nothing before its end. The sieve
 * streams, and covers every case. */
#include "core/engine/chart/minimal.h"
#include "core/engine/closest/guess.h"
#include "core/engine/rows/pattern.h"
#include "sieve.h"

enum {
    FIRST_TURN = 1 << 20 /* steps */
};

typedef struct {
    Stream stream;
    Problem problem;
    RigidMethod method;
    gboolean racing, ended;
    gint64 turn;       /* the chart's next */
    gint64 steps_left; /* of the sieve's turn */
    Sieve *sieve;
    Slots listed;    /* by the sieve */
    Handles members; /* still to list, the next one last */
} Rigid;

static void try_chart(Rigid *rigid)
{
    const Problem *problem = &rigid->problem;
    g_auto(Handles) members = {0};
    gint64 outer = budget_ration(problem->budget, rigid->turn);
    ChartOutcome outcome = minimal_set(problem, (Effort){0}, &members);
    rigid->racing = outcome != CHART_UNSUITED;
    rigid->ended = rigid->racing && !problem->budget->stop;
    /* The chart has given its memory back, and the sieve needs little. */
    if (problem->budget->stop == LGG_STOP_MEMORY) {
        problem->budget->stop = LGG_STOP_LIMIT;
        rigid->racing = FALSE;
    }
    budget_end_ration(problem->budget, outer);
    rigid->steps_left = rigid->turn / 2;
    rigid->turn *= 4;
    if (!rigid->ended)
        return;

    Claims *claims = &rigid->stream.claims;
    claims->pruned = FALSE;
    if (outcome != CHART_EXACT)
        claims_withdraw(claims);
    claims->complete = claims->minimal;
    if (claims->complete)
        claims_set_count(claims, members.length);
    while (members.length > 0) {
        LggTerm member = vector_pop(&members);
        if (!rigid->sieve || patterns_add(problem, &rigid->listed, member))
            vector_push(&rigid->members, member);
    }
}

/* Without a minimal complete set, no candidate need pass the test. */
static void take_last_resort(Rigid *rigid)
{
    if (rigid->listed.count > 0 || rigid->method == RIGID_NOT_PLAIN || rigid->stream.claims.pruned)
        return;
    g_auto(Solution) guess = {0};
    claims_withdraw(&rigid->stream.claims);
    if (guess_solution(&rigid->problem, &guess))
        vector_push(&rigid->members, guess.term);
}

static void try_sieve(Rigid *rigid)
{
    Budget *budget = rigid->problem.budget;
    if (!rigid->sieve)
        rigid->sieve =
            sieve_new(&rigid->problem, rigid->method, &rigid->stream.claims, &rigid->listed);
    gint64 start = budget->spent;
    gint64 outer = budget_ration(budget, rigid->racing ? rigid->steps_left : ENDLESS);
    LggTerm member = sieve_next(rigid->sieve);
    rigid->ended = !member && !budget->stop;
    rigid->steps_left = budget->stop ? 0 : rigid->steps_left - (budget->spent - start);
    budget_end_ration(budget, outer);
    if (member)
        vector_push(&rigid->members, member);
    else if (rigid->ended)
        take_last_resort(rigid);
}

static gboolean rigid_next(Stream *stream, Solution *solution)
{
    Rigid *rigid = (Rigid *)stream;
    while (rigid->members.length == 0 && !rigid->ended && !rigid->problem.budget->stop) {
        if (rigid->racing && rigid->steps_left <= 0)
            try_chart(rigid);
        else
            try_sieve(rigid);
    }
    return rigid->members.length > 0 &&
           pattern_solve(&rigid->problem, vector_pop(&rigid->members), solution);
}

static void rigid_clear(Stream *stream)
{
    Rigid *rigid = (Rigid *)stream;
    sieve_free(rigid->sieve);
    slots_clear(&rigid->listed);
    handles_clear(&rigid->members);
}

Stream *rigid_stream(const Problem *problem, RigidMethod method)
{
    Rigid *rigid = g_new0(Rigid, 1);
    *rigid = (Rigid){.stream = {.next = rigid_next, .clear = rigid_clear},
                     .problem = *problem,
                     .method = method,
                     .racing = method == RIGID_ANY,
                     .turn = FIRST_TURN};
    Claims *claims = &rigid->stream.claims;
    claims->complete = claims->minimal = !problem_absorbers_may_clash(problem);
    if (claims->complete && (problem->linear || !problem_absorbs_everywhere(problem)))
        claims->extent = LGG_EXTENT_FINITE;
    /* A blank place yields only terms, so until the set proves finite, a variable may be missing.
     */
    else if (problem->has_subsorts && problem_has_empty_sort(problem))
        claims->complete = FALSE;
    return &rigid->stream;
}
