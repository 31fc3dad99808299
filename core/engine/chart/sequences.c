#include "sequences.h"

#include "core/engine/rows/pattern.h"

/* The tails of no operands have this one pattern. */
#define NOTHING LGG_ANY

/* All that a wildcard may pass over is gathered step by step, so that each pair of tails takes a
 * few comparisons rather than one for each length. */
typedef struct {
    Handles whole;    /* the patterns for two tails */
    Handles skipping; /* those of these and all shorter tails, behind a wildcard */
} Tails;

typedef struct {
    const ListCell *list;
    Chart *chart;
    gsize n, m; /* the lengths of the lists */
    Tails *grid;
    LggTerm wildcard;
    guint8 *skipped; /* by diagonal, of the grid; the tails (i,j) lie on number i + m - j */
    Tuples pairs;    /* of a first operand and a rest, which recur all over the grid */
    Handles joined;  /* by pair: their list */
} Alignment;

static Tails *tails_at(const Alignment *alignment, gsize i, gsize j)
{
    return &alignment->grid[i * (alignment->m + 1) + j];
}

/* The list of `first` and then `rest`. */
static LggTerm prepend(Alignment *alignment, LggTerm first, LggTerm rest)
{
    const Problem *problem = &alignment->chart->problem;
    if (rest == NOTHING)
        return first;
    LggTerm pair[] = {first, rest};
    guint32 number = tuples_intern(&alignment->pairs, pair);
    if (number == alignment->joined.length) {
        vector_push(&alignment->joined,
                    pattern_apply(problem, alignment->list->op->symbol, pair, 2));
        budget_spend(problem->budget, term_n_args(problem->store, rest) / 2);
    }
    return alignment->joined.items[number];
}

/* Offers `first`, unless that is LGG_NO_TERM, before each of `rests`. */
static void offer_each(Alignment *alignment, Handles *antichain, LggTerm first,
                       const Handles *rests)
{
    for (gsize k = 0; k < rests->length && !alignment->chart->problem.budget->stop; k++)
        chart_offer(alignment->chart, antichain,
                    first ? prepend(alignment, first, rests->items[k]) : rests->items[k]);
}

/* One operand against several of the input `input`, where both occur again. The first block that
 * cannot occur again ends the search, since every longer one holds it. */
static void add_named_blocks(Alignment *alignment, gsize i, gsize j, guint input)
{
    const ListCell *list = alignment->list;
    Chart *chart = alignment->chart;
    const Handles *operands = &list->operands[input];
    gsize start = input ? j : i;
    LggTerm row[] = {list->operands[0].items[i], list->operands[1].items[j]};
    if (!chart_may_repeat(chart, row[0], row[1]))
        return;
    for (gsize length = 2; start + length <= operands->length; length++) {
        row[input] = list_of(chart->problem.theory, list->op, operands->items + start, length);
        if (!chart_may_repeat(chart, row[0], row[1]))
            return;
        const Tails *rest = tails_at(alignment, i + (input ? 1 : length), j + (input ? length : 1));
        offer_each(alignment, &tails_at(alignment, i, j)->whole,
                   names_leaf(&chart->names, row[0], row[1], 0, list->sorts.several), &rest->whole);
    }
}

/* The pattern that is all that a pair of operands gives, or LGG_NO_TERM. */
static LggTerm only_pattern(const Alignment *alignment, gsize i, gsize j)
{
    const Handles *patterns = list_cell_pair(alignment->list, i, j);
    return patterns->length == 1 ? patterns->items[0] : LGG_NO_TERM;
}

/* A baseline is a pattern that has an instance among the patterns of every pair of operands, such
 * as h(X) where all have the head h. This finds a candidate: the most general of the patterns that
 * some pair has as its only one. */
static LggTerm lowest_pattern(const Alignment *alignment)
{
    Matcher *matcher = problem_matcher(&alignment->chart->problem);
    LggTerm lowest = LGG_NO_TERM;
    for (gsize i = 0; i < alignment->n; i++) {
        for (gsize j = 0; j < alignment->m; j++) {
            LggTerm pattern = only_pattern(alignment, i, j);
            if (pattern && pattern != lowest &&
                (!lowest || matcher_subsumes(matcher, pattern, lowest)))
                lowest = pattern;
        }
    }
    return lowest;
}

/* Every pair has an instance of `baseline`, and none starts a named block. Such a block may give
 * more than the baseline on any diagonal, so none could be skipped. */
static gboolean is_baseline(const Alignment *alignment, LggTerm baseline)
{
    const Problem *problem = &alignment->chart->problem;
    const Handles *operands = alignment->list->operands;
    for (gsize i = 0; i < alignment->n && budget_spend(problem->budget, alignment->m); i++)
        for (gsize j = 0; j < alignment->m; j++)
            if (chart_may_repeat(alignment->chart, operands[0].items[i], operands[1].items[j]) ||
                (only_pattern(alignment, i, j) != baseline &&
                 !antichain_has_instance(problem, list_cell_pair(alignment->list, i, j), baseline)))
                return FALSE;
    return TRUE;
}

/* A wildcard shifts the lists against each other, to another diagonal of the grid. Suppose that all
 * pairs on that one give only the baseline. Pairing as many operands without the shift gives an
 * instance of that, so the diagonal is not needed, unless the lists start or end on it. */
static void find_skipped_diagonals(Alignment *alignment)
{
    gsize n = alignment->n;
    gsize m = alignment->m;
    LggTerm baseline = lowest_pattern(alignment);
    if (!baseline || !is_baseline(alignment, baseline))
        return;
    memset(alignment->skipped, TRUE, n + m + 1);
    alignment->skipped[m] = alignment->skipped[n] = FALSE;
    for (gsize i = 0; i < n; i++)
        for (gsize j = 0; j < m; j++)
            if (only_pattern(alignment, i, j) != baseline)
                alignment->skipped[i + m - j] = FALSE;
}

/* The tails that start at operand i of the left list and j of the right. */
static void fill_tails(Alignment *alignment, gsize i, gsize j)
{
    Tails *tails = tails_at(alignment, i, j);
    if (i < alignment->n && j < alignment->m && !alignment->skipped[i + alignment->m - j]) {
        const Tails *next = tails_at(alignment, i + 1, j + 1);
        const Handles *firsts = list_cell_pair(alignment->list, i, j);
        for (gsize k = 0; k < firsts->length; k++)
            offer_each(alignment, &tails->whole, firsts->items[k], &next->whole);
        add_named_blocks(alignment, i, j, 0);
        add_named_blocks(alignment, i, j, 1);
        offer_each(alignment, &tails->whole, LGG_NO_TERM, &next->skipping);
    } else if (i == alignment->n && j == alignment->m) {
        vector_push(&tails->whole, NOTHING);
    }
    /* `skipping` is for a wildcard that has taken an operand of each list before these tails. */
    if (i == 0 || j == 0)
        return;
    offer_each(alignment, &tails->skipping, alignment->wildcard, &tails->whole);
    if (i < alignment->n)
        offer_each(alignment, &tails->skipping, LGG_NO_TERM,
                   &tails_at(alignment, i + 1, j)->skipping);
    if (j < alignment->m)
        offer_each(alignment, &tails->skipping, LGG_NO_TERM,
                   &tails_at(alignment, i, j + 1)->skipping);
}

void sequences_fill(const ListCell *list, Handles *patterns)
{
    Budget *budget = list->chart->problem.budget;
    Alignment alignment = {
        .list = list,
        .chart = list->chart,
        .n = list->operands[0].length,
        .m = list->operands[1].length,
        .wildcard = problem_leaf(&list->chart->problem, MARK_WILDCARD, 0, list->sorts.several),
        .pairs.width = 2,
    };
    gsize n_tails = (alignment.n + 1) * (alignment.m + 1);
    gsize bytes = n_tails * (sizeof(Tails) + 64); /* with a guess at the patterns of each */
    if (!budget_charge(budget, bytes))
        return;
    alignment.grid = g_new0(Tails, n_tails);
    alignment.skipped = g_new0(guint8, alignment.n + alignment.m + 1);
    find_skipped_diagonals(&alignment);
    for (gsize i = alignment.n + 1; i-- > 0;)
        for (gsize j = alignment.m + 1; j-- > 0 && budget_tick(budget);)
            fill_tails(&alignment, i, j);
    handles_append(patterns, alignment.grid->whole.items, alignment.grid->whole.length);

    for (gsize at = 0; at < n_tails; at++) {
        handles_clear(&alignment.grid[at].whole);
        handles_clear(&alignment.grid[at].skipping);
    }
    g_free(alignment.grid);
    g_free(alignment.skipped);
    tuples_clear(&alignment.pairs);
    handles_clear(&alignment.joined);
    budget->bytes -= bytes;
}
