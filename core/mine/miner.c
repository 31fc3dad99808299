#include "miner.h"

#include "finder.h"

typedef struct {
    const MinerOptions *options;
    Budget *budget;
    Editor editor;
    Finder *finder;
    VECTOR(gint64) savings;
} Miner;

/* Adds the best pattern if that saves more than `to_beat`. */
static gboolean add_best(Miner *miner, Edition *edition, gint64 to_beat)
{
    g_auto(Candidate) best = {.saving = to_beat};
    editor_survey(&miner->editor, &edition->terms);
    finder_search(miner->finder, &best);
    gboolean added = best.steps.length > 0 && editor_add(&miner->editor, edition, &best.steps);
    return added;
}

static void estimate_savings(Miner *miner, const Edition *edition)
{
    miner->savings.length = 0;
    vector_reserve(&miner->savings, edition->heads.length);
    editor_estimate_savings(&miner->editor, edition, miner->savings.items);
}

static gsize weakest_pattern(Miner *miner, const Edition *edition)
{
    estimate_savings(miner, edition);
    gsize weakest = 0;
    for (gsize i = 1; i < edition->heads.length; i++)
        if (miner->savings.items[i] < miner->savings.items[weakest])
            weakest = i;
    return weakest;
}

/* Without the pattern, others may match in what it held. */
static void take_out(Miner *miner, Edition *edition, gsize pattern)
{
    editor_remove(&miner->editor, edition, pattern);
    for (gsize i = edition->heads.length; i-- > 0 && !miner->budget->stop;)
        editor_reuse(&miner->editor, edition, i);
}

/* Removes the patterns that no longer pay for their bodies. */
static void drop_idle(Miner *miner, Edition *edition)
{
    while (edition->heads.length > 0) {
        gsize weakest = weakest_pattern(miner, edition);
        if (miner->savings.items[weakest] > 0)
            break;
        g_auto(Edition) without = {0};
        edition_copy(&without, edition);
        editor_remove(&miner->editor, &without, weakest);
        if (without.size > edition->size)
            break;
        edition_copy(edition, &without);
    }
}

static void fill(Miner *miner, Edition *edition, gboolean shows_progress)
{
    while (edition->heads.length < miner->options->max_patterns && !miner->budget->stop &&
           add_best(miner, edition, 0)) {
        drop_idle(miner, edition);
        if (shows_progress && miner->options->n_found)
            *miner->options->n_found = edition->heads.length;
    }
}

static gboolean keep_if_smaller(Edition *edition, const Edition *trial)
{
    if (trial->size >= edition->size)
        return FALSE;
    edition_copy(edition, trial);
    return TRUE;
}

/* Adds one pattern too many, and takes out the one that is then weakest. */
static gboolean exchange_weakest(Miner *miner, Edition *edition)
{
    g_auto(Edition) trial = {0};
    edition_copy(&trial, edition);
    if (!add_best(miner, &trial, 0))
        return FALSE;
    drop_idle(miner, &trial);
    if (trial.heads.length > miner->options->max_patterns)
        take_out(miner, &trial, weakest_pattern(miner, &trial));
    return keep_if_smaller(edition, &trial);
}

/* Takes one pattern out, and adds a better one. */
static gboolean exchange(Miner *miner, Edition *edition, gsize pattern)
{
    g_auto(Edition) trial = {0};
    edition_copy(&trial, edition);
    take_out(miner, &trial, pattern);
    if (add_best(miner, &trial, MAX(0, trial.size - edition->size)))
        drop_idle(miner, &trial);
    if (trial.size < edition->size)
        fill(miner, &trial, FALSE);
    return keep_if_smaller(edition, &trial);
}

static void improve(Miner *miner, Edition *edition, gint64 end)
{
    Budget *budget = miner->budget;
    while (budget->spent < end && !budget->stop && exchange_weakest(miner, edition))
        continue;
    gsize next = 0;
    for (gsize n_failed = 0;
         n_failed < edition->heads.length && budget->spent < end && !budget->stop;) {
        next %= edition->heads.length;
        if (exchange(miner, edition, next)) {
            n_failed = 0;
            while (budget->spent < end && !budget->stop && exchange_weakest(miner, edition))
                continue;
        } else {
            n_failed++;
            next++;
        }
    }
}

void mine_patterns(Corpus *corpus, Budget *budget, const MinerOptions *options, Edition *edition)
{
    Miner miner = {.options = options,
                   .budget = budget,
                   .finder = finder_new(corpus, budget, options->max_arity, options->n_threads)};
    editor_init(&miner.editor, corpus, budget);
    gint64 start = budget->spent;
    fill(&miner, edition, TRUE);
    improve(&miner, edition, budget->spent + (budget->spent - start) * 100 / 100);
    finder_free(miner.finder);
    editor_clear(&miner.editor);
    vector_clear(&miner.savings);
}
