/* The generalizations of more than two inputs are those of the last input with a generalization of
 * the others, so charts for two are enough. */
#include "chart.h"

#include "core/engine/rows/antichain.h"
#include "core/engine/rows/pattern.h"
#include "core/engine/rows/shrink.h"
#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "fill.h"

enum {
    FIRST_TRY = 1 << 16 /* steps for each input */
};

typedef struct {
    const Problem *problem;
    HandleMap counts;
} Demotion;

static LggTerm demote_subterm(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    const Demotion *demotion = data;
    const Problem *problem = demotion->problem;
    if (!(term_marks(problem->store, term) & MARK_SHARED))
        return term;
    if (n_args > 0)
        return pattern_apply(problem, term_symbol(problem->store, term), args, n_args);
    if (map_get(&demotion->counts, term) > 1)
        return term;
    return problem_leaf(problem, MARK_WILDCARD, 0, term_sort(problem->store, term));
}

/* Turns the names that occur once after all into wildcards. That is a renaming, and gives many
 * equivalent patterns the same handle, which saves matching them. */
static LggTerm demote(const Problem *problem, LggTerm pattern)
{
    if (!(term_marks(problem->store, pattern) & MARK_SHARED))
        return pattern;
    Demotion demotion = {.problem = problem};
    g_auto(Handles) subterms = {0};
    term_subterms(problem->store, &pattern, 1, &subterms);
    term_count_occurrences(problem->store, &subterms, &demotion.counts);
    budget_spend(problem->budget, 32 + 8 * subterms.length);
    LggTerm demoted = term_map(problem->store, pattern, demote_subterm, &demotion);
    map_clear(&demotion.counts);
    return demoted;
}

typedef struct {
    LggTerm pattern;
    guint32 n_symbols, size;
} Candidate;

typedef VECTOR(Candidate) Candidates;

/* The more specific patterns tend to come first, so that an antichain seldom has to drop one. */
static gint by_rank(gconstpointer one, gconstpointer other, G_GNUC_UNUSED gpointer data)
{
    const Candidate *a = one;
    const Candidate *b = other;
    if (a->n_symbols != b->n_symbols)
        return a->n_symbols > b->n_symbols ? -1 : 1;
    return (a->size < b->size) - (a->size > b->size);
}

/* Numbers the patterns of one chart, and keeps those that are new and have a sort. */
static void add_candidates(const Problem *problem, const Handles *patterns, Tuples *seen,
                           Candidates *candidates)
{
    for (gsize i = 0; i < patterns->length && !problem->budget->stop; i++) {
        LggTerm demoted = demote(problem, patterns->items[i]);
        if (!tuples_add(seen, &demoted) || !problem_admits(problem, demoted))
            continue;
        LggTerm pattern = pattern_number(problem, demoted, NULL);
        /* `seen` holds both forms. If numbering changed nothing, the pattern was added just
         * above. */
        if (pattern == demoted || tuples_add(seen, &pattern))
            vector_push(candidates, (Candidate){pattern, pattern_n_symbols(problem, pattern),
                                                term_size(problem->store, pattern)});
    }
}

/* Replaces `members` by their least generalizations with one more input. Each member is frozen,
 * so that its variables are constants, and gets a chart of its own with that input. The patterns
 * of all these charts are then compared, now with their names as true variables. */
static ChartOutcome take_in(const Problem *problem, guint input, ChartLimits limits,
                            Handles *members)
{
    ChartOutcome outcome = CHART_EXACT;
    Candidates candidates = {0};
    g_auto(Tuples) seen = {.width = 1};
    g_auto(Handles) patterns = {0};
    guint32 marks = 0;
    for (gsize i = 0; i < members->length && outcome != CHART_INAPPLICABLE; i++) {
        LggTerm inputs[] = {pattern_freeze(problem, members->items[i]), problem->inputs[input]};
        Problem pair = *problem;
        pair.inputs = inputs;
        pair.written = NULL;
        pair.width = 2;
        patterns.length = 0;
        ChartOutcome each = chart_solve_pair(&pair, limits, &patterns);
        outcome = MAX(outcome, each);
        add_candidates(problem, &patterns, &seen, &candidates);
        for (gsize k = 0; k < patterns.length; k++)
            marks |= term_marks(problem->store, patterns.items[k]);
    }
    g_qsort_with_data(candidates.items, (gint)candidates.length, sizeof(Candidate), by_rank, NULL);

    /* One chart compares patterns without names just as matching does, so they are an antichain. */
    gboolean compared =
        members->length == 1 && !(marks & MARK_SHARED) && !problem->has_unknown_laws;
    members->length = 0;
    for (gsize i = 0; i < candidates.length; i++) {
        if (compared)
            vector_push(members, candidates.items[i].pattern);
        else
            antichain_add(problem, members, candidates.items[i].pattern, NULL);
    }
    for (gsize i = 0; i < members->length; i++)
        members->items[i] = pattern_shrink(problem, members->items[i]);
    if (limits.max_patterns && members->length > limits.max_patterns) {
        members->length = limits.max_patterns;
        outcome = MAX(outcome, CHART_TRUNCATED);
    }
    vector_clear(&candidates);
    return outcome;
}

/* Starts from the input `first`, and takes in the others in their order. */
static ChartOutcome take_all_in(const Problem *problem, guint first, ChartLimits limits,
                                Handles *found)
{
    ChartOutcome outcome = CHART_EXACT;
    found->length = 0;
    vector_push(found, problem->inputs[first]);
    for (guint i = 1; i < problem->width && !problem->budget->stop && outcome != CHART_INAPPLICABLE;
         i++) {
        ChartOutcome each = take_in(problem, (first + i) % problem->width, limits, found);
        outcome = MAX(outcome, each);
    }
    return outcome;
}

/* Two inputs may have a huge set that a third cuts down to a few, so the order matters. Each
 * input in turn is tried as the first, with twice the steps of the last try. With two inputs, or
 * a bound on the patterns of a cell, there is one try, without a ration. */
ChartOutcome chart_solve(const Problem *problem, ChartLimits limits, Handles *members)
{
    g_auto(Handles) found = {0};
    ChartOutcome outcome = CHART_EXACT;
    gboolean retrying = problem->width > 2 && !limits.max_patterns;
    gboolean finished = FALSE;
    for (guint turn = 0; !finished && !problem->budget->stop; turn++) {
        gint64 steps = (gint64)FIRST_TRY * problem->width << MIN(turn, 24);
        gint64 outer = budget_ration(problem->budget, retrying ? steps : ENDLESS);
        outcome = take_all_in(problem, turn % problem->width, limits, &found);
        finished = !problem->budget->stop;
        budget_end_ration(problem->budget, outer);
    }
    if (outcome != CHART_INAPPLICABLE)
        handles_append(members, found.items, found.length);
    return outcome;
}
