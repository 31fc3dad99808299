#include "miner.h"

#include "finder.h"
#include "tidy.h"

enum {
    /* A corpus with more operands is searched by samples of about so many, plus a share of all. */
    SAMPLE_OPERANDS = 12000,
    SAMPLE_SHARE = 24,
    CONVINCING_USES = 8, /* in a sample */
    SPARE_SHARE = 5,     /* of the patterns: so many are added too many, or rebuilt at once */
    FAILED_REBUILDS = 16,
    SAMPLE_CALLS = 100, /* enough to show what the uses of a pattern have in common */
    JOIN_SHARE = 8,     /* of the effort: the most that joining adds to it */
};

typedef struct {
    const MinerOptions *options;
    Budget *budget;
    gint64 end; /* of the effort, in the budget's steps */
    Editor editor;
    Finder *finder;
    guint64 n_draws;
} Miner;

/* Pseudo-random, and the same in every run. */
static guint32 draw(Miner *miner)
{
    return (guint32)(hash_mix(hash_mix(1, ++miner->n_draws), 1) >> 32);
}

static gboolean may_go_on(const Miner *miner)
{
    return miner->budget->spent < miner->end && !miner->budget->stop;
}

/* Adding */

static void survey_sample(Miner *miner, const Edition *edition, double share)
{
    g_auto(Handles) sample = {0};
    for (gsize i = 0; i < edition->terms.length; i++)
        if (draw(miner) < share * G_MAXUINT32)
            vector_push(&sample, edition->terms.items[i]);
    editor_survey(&miner->editor, &sample);
}

/* What saves much in a large corpus shows in a sample of it. Only a pattern with few uses there may
 * owe them to chance, and calls for a larger one. */
static void search(Miner *miner, const Edition *edition, gint32 surcharge, Candidate *best)
{
    static const double margin = 0.8;
    /* In ordered lists the surcharge is for finding the long runs, which need no parameters. */
    gboolean wants_runs = surcharge && miner->editor.corpus->has_runs;
    Aim aim = {.max_arity = wants_runs ? 0 : miner->options->max_arity, .surcharge = surcharge};
    double n_sampled = aim.max_arity > 0 ? SAMPLE_OPERANDS : 3 * SAMPLE_OPERANDS;
    gint64 to_beat = best->saving;
    editor_survey(&miner->editor, &edition->terms);
    double share = n_sampled / (double)(miner->editor.corpus->n_operands + 1) + 1.0 / SAMPLE_SHARE;
    while (share < margin && !miner->budget->stop) {
        survey_sample(miner, edition, share);
        best->saving = (gint64)((double)to_beat * share * margin);
        finder_search(miner->finder, aim, best);
        if (best->steps.length > 0 ? best->n_uses >= CONVINCING_USES : to_beat > 0)
            return;
        best->steps.length = 0;
        share *= 3;
    }
    editor_survey(&miner->editor, &edition->terms);
    best->saving = to_beat;
    if (!miner->budget->stop)
        finder_search(miner->finder, aim, best);
}

/* Adds the best pattern, if that is likely to save more than `to_beat`. */
static gboolean add_best(Miner *miner, Edition *edition, gint32 surcharge, gint64 to_beat)
{
    g_auto(Candidate) best = {.saving = to_beat};
    search(miner, edition, surcharge, &best);
    gboolean added = best.steps.length > 0 && editor_add(&miner->editor, edition, &best.steps);
    return added;
}

/* Taking out */

/* Where a pattern was taken out, others may match. */
static void reuse_all(Miner *miner, Edition *edition)
{
    for (gsize i = edition->heads.length; i-- > 0 && !miner->budget->stop;)
        editor_reuse(&miner->editor, edition, i);
}

/* Moves */

static void fill(Miner *miner, Edition *edition, gint32 surcharge, gsize n_patterns)
{
    guint64 *n_found = miner->options->n_found;
    gint64 before = G_MAXINT64;
    while (edition->heads.length < n_patterns && edition->size < before && !miner->budget->stop) {
        before = edition->size;
        if (add_best(miner, edition, surcharge, 0))
            tidy_drop_idle(&miner->editor, edition);
        if (n_found)
            *n_found = CLAMP(edition->heads.length, *n_found, miner->options->max_patterns);
    }
}

static gsize n_spare(const Miner *miner)
{
    return MAX(1, miner->options->max_patterns / SPARE_SHARE);
}

/* Adds `n_extra` patterns too many, and takes out those that are then weakest. */
static void overfill(Miner *miner, Edition *edition, gsize n_extra)
{
    fill(miner, edition, 0, miner->options->max_patterns + n_extra);
    while (edition->heads.length > miner->options->max_patterns) {
        editor_remove(&miner->editor, edition,
                      editor_weakest_pattern(&miner->editor, edition, NULL));
        reuse_all(miner, edition);
    }
}

static gboolean keep_if_smaller(Edition *edition, const Edition *trial)
{
    if (trial->size >= edition->size)
        return FALSE;
    edition_copy(edition, trial);
    return TRUE;
}

static gboolean try_overfill(Miner *miner, Edition *edition)
{
    g_auto(Edition) trial = {0};
    edition_copy(&trial, edition);
    overfill(miner, &trial, n_spare(miner));
    return keep_if_smaller(edition, &trial);
}

/* Takes one pattern out, and adds a better one. */
static void try_exchange(Miner *miner, Edition *edition, LggTerm head)
{
    gsize pattern = handles_find(&edition->heads, head);
    if (pattern == edition->heads.length)
        return;
    g_auto(Edition) trial = {0};
    edition_copy(&trial, edition);
    editor_remove(&miner->editor, &trial, pattern);
    reuse_all(miner, &trial);
    if (add_best(miner, &trial, 0, MAX(0, trial.size - edition->size)))
        tidy_drop_idle(&miner->editor, &trial);
    if (trial.size < edition->size)
        fill(miner, &trial, 0, miner->options->max_patterns);
    keep_if_smaller(edition, &trial);
}

static gboolean try_exchanges(Miner *miner, Edition *edition)
{
    gint64 size = edition->size;
    g_auto(Handles) heads = {0};
    handles_append(&heads, edition->heads.items, edition->heads.length);
    for (gsize i = 0; i < heads.length && may_go_on(miner); i++)
        try_exchange(miner, edition, heads.items[i]);
    return edition->size < size;
}

/* Takes several patterns out at once, and mines again. */
static gboolean try_rebuild(Miner *miner, Edition *edition)
{
    g_auto(Edition) trial = {0};
    edition_copy(&trial, edition);
    for (gsize n = (edition->heads.length + 4) / 4; n > 0 && trial.heads.length > 0; n--)
        editor_remove(&miner->editor, &trial, draw(miner) % trial.heads.length);
    reuse_all(miner, &trial);
    fill(miner, &trial, (gint32)(draw(miner) % 3 * 2), miner->options->max_patterns);
    overfill(miner, &trial, 1);
    return keep_if_smaller(edition, &trial);
}

/* Joining */

static gboolean has_call(const LggStore *store, LggTerm term, LggSymbol symbol)
{
    for (guint i = 0; i < term_n_args(store, term); i++)
        if (term_symbol(store, term_arg(store, term, i)) == symbol)
            return TRUE;
    return FALSE;
}

/* Appends terms that are calls of the symbol, or have one as an argument. */
static void sample_calls(Miner *miner, const Edition *edition, LggSymbol symbol, Handles *sample)
{
    const Corpus *corpus = miner->editor.corpus;
    editor_survey(&miner->editor, &edition->terms);
    for (gsize i = 0; i < edition->terms.length && sample->length < SAMPLE_CALLS; i++)
        if (term_symbol(corpus->store, edition->terms.items[i]) == symbol)
            vector_push(sample, edition->terms.items[i]);
    gint64 room = CORPUS_MAX_SIZE - corpus_measure(miner->editor.corpus, sample);
    for (gsize i = 0; i < corpus->subterms.length && sample->length < SAMPLE_CALLS; i++) {
        LggTerm term = corpus->subterms.items[i];
        guint32 n = has_call(corpus->store, term, symbol) ? corpus->counts.items[term] : 0;
        for (; n > 0 && sample->length < SAMPLE_CALLS && corpus_size(corpus, term) <= room; n--) {
            vector_push(sample, term);
            room -= corpus_size(corpus, term);
        }
    }
}

/* Replaces a pattern by one that also holds what its uses have in common, within or beside them.
 * That saves at least a symbol at each use, so the search can pass over what saves far less. */
static gboolean try_join(Miner *miner, Edition *edition, LggTerm head)
{
    g_auto(Handles) sample = {0};
    sample_calls(miner, edition, term_symbol(miner->editor.corpus->store, head), &sample);
    if (sample.length == 0)
        return FALSE;
    editor_survey(&miner->editor, &sample);
    g_auto(Candidate) best = {.saving = (gint64)sample.length / 3};
    finder_search(miner->finder, (Aim){.max_arity = miner->options->max_arity, .is_trim = TRUE},
                  &best);
    g_auto(Edition) trial = {0};
    edition_copy(&trial, edition);
    if (best.steps.length == 0 || !editor_add(&miner->editor, &trial, &best.steps))
        return FALSE;
    tidy_drop_idle(&miner->editor, &trial);
    return trial.heads.length <= edition->heads.length && keep_if_smaller(edition, &trial);
}

/* A pattern that spent parameters on its neighbours may have had too few left for all of itself,
 * and so be in pieces. Once trimmed, it can take them in. */
static void join_pieces(Miner *miner, Edition *edition, Handles *trimmed)
{
    while (trimmed->length > 0 && may_go_on(miner))
        if (try_join(miner, edition, vector_pop(trimmed)) && edition->heads.length > 0)
            vector_push(trimmed, vector_last(&edition->heads));
}

/* The plan */

/* Past the end of the effort, it goes on only while each round saves a hundredth. */
static gboolean overfill_repeatedly(Miner *miner, Edition *edition)
{
    gint64 size = edition->size;
    for (gint64 before = size; !miner->budget->stop && try_overfill(miner, edition);
         before = edition->size)
        if (!may_go_on(miner) && (before - edition->size) * 100 < before)
            break;
    return edition->size < size;
}

static void improve(Miner *miner, Edition *edition)
{
    for (gboolean is_new = edition->heads.length > 0; is_new && may_go_on(miner);) {
        is_new = try_exchanges(miner, edition);
        is_new |= may_go_on(miner) && overfill_repeatedly(miner, edition);
        for (guint n = 0; !is_new && n < FAILED_REBUILDS && may_go_on(miner); n++)
            is_new = try_rebuild(miner, edition);
    }
}

/* A short pattern with many uses saves much at first, but cuts the long ones to pieces, most of all
 * in ordered lists. A surcharge on each use lets the long ones go first. No one surcharge is best,
 * so several are tried while three fifths of the effort lasts. */
static void start(Miner *miner, Edition *edition)
{
    static const gint32 for_trees[] = {0, 2, 4};
    static const gint32 for_runs[] = {4, 8, 2};
    gboolean has_runs = miner->editor.corpus->has_runs;
    const gint32 *surcharges = has_runs ? for_runs : for_trees;
    Budget *budget = miner->budget;
    gint64 begin = budget->spent;
    g_auto(Edition) items = {0};
    g_auto(Edition) trial = {0};
    edition_copy(&items, edition);
    for (gint64 n = 0; n < (gint64)G_N_ELEMENTS(for_trees) && !budget->stop; n++) {
        if (n > 0 && (budget->spent - begin) / n * (n + 1) > (miner->end - begin) * 3 / 5)
            break;
        edition_copy(&trial, &items);
        if (surcharges[n] > 0)
            fill(miner, &trial, surcharges[n], miner->options->max_patterns);
        overfill(miner, &trial, n_spare(miner));
        if (surcharges[n] > 0 && !has_runs)
            overfill_repeatedly(miner, &trial);
        keep_if_smaller(edition, &trial);
    }
    if (has_runs)
        overfill_repeatedly(miner, edition);
}

static void tidy(Miner *miner, Edition *edition, gint64 effort)
{
    gboolean is_full = edition->heads.length == miner->options->max_patterns;
    if (is_full && !tidy_has_weak_pattern(&miner->editor, edition))
        return;
    g_auto(Handles) trimmed = {0};
    tidy_trim(&miner->editor, edition, &trimmed);
    miner->end = miner->budget->spent + effort;
    join_pieces(miner, edition, &trimmed);
    if (!is_full)
        tidy_ungroup(&miner->editor, edition);
}

/* The first library is always finished. This much work is allowed for it and all that follows. */
static gint64 effort_for(const Corpus *corpus)
{
    enum {
        LEAST = 2200000,
        PER_OPERAND = 700,
        PER_OPERAND_IN_RUNS = 2500, /* here the first library is furthest from the best */
        PLENTY = 30000000,          /* past this, the effort grows slowly */
        PER_FURTHER_OPERAND = 100,
    };
    gint64 n_operands = (gint64)corpus->n_operands;
    gint64 rate = corpus->has_runs ? PER_OPERAND_IN_RUNS : PER_OPERAND;
    return MIN(LEAST + rate * n_operands, PLENTY + PER_FURTHER_OPERAND * n_operands);
}

void mine_patterns(Corpus *corpus, Budget *budget, const MinerOptions *options, Edition *edition)
{
    Miner miner = {.options = options,
                   .budget = budget,
                   .finder = finder_new(corpus, budget, options->n_threads)};
    editor_init(&miner.editor, corpus, budget);
    editor_survey(&miner.editor, &edition->terms);
    gint64 effort = effort_for(corpus);
    miner.end = budget->spent + effort;
    start(&miner, edition);
    improve(&miner, edition);
    tidy(&miner, edition, effort / JOIN_SHARE);
    tidy_drop_idle(&miner.editor, edition);
    finder_free(miner.finder);
    editor_clear(&miner.editor);
}
