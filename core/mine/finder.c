#include "finder.h"

#include <stdlib.h>

enum {
    WAVE = 8,
    MATCHES_PER_START = 16,
    MATCHES_FOR_THREADS = 1024, /* a wave with fewer is quicker without them */
    /* The work of one pass */
    LEAST_ALLOWANCE = 100000,
    ALLOWANCE_PER_LINK = 40,
    PASS_GROWTH = 4,
    ALL = CORPUS_MAX_SIZE,
};

/* What a corpus must have for a pass to be of use. */
typedef enum {
    FOR_RUNS,
    FOR_NO_RUNS,
    FOR_LISTS,
    FOR_LAWS,
} Need;

typedef struct {
    Need need;
    guint max_arity;
    Lookahead lookahead;
    guint max_run, max_laws;
} Pass;

/* From the cheapest to the widest. Each gives the next a saving to beat. */
/* clang-format off */
static const Pass passes[] = {
    /* need       arity  lookahead   run  laws */
    {FOR_RUNS,    0,     {ALL, ALL}, 1,   0},
    {FOR_NO_RUNS, 0,     {ALL, 8},   1,   0},
    {FOR_RUNS,    ALL,   {2, 2},     3,   0},
    {FOR_NO_RUNS, ALL,   {6, 2},     1,   0},
    {FOR_RUNS,    ALL,   {ALL, 6},   1,   0},
    {FOR_NO_RUNS, ALL,   {ALL, 12},  1,   0},
    {FOR_RUNS,    ALL,   {ALL, 8},   8,   0},
    {FOR_LAWS,    ALL,   {ALL, 12},  1,   2},
    {FOR_LISTS,   ALL,   {ALL, ALL}, 8,   0},
};
/* clang-format on */

static const Lookahead full_lookahead = {ALL, ALL};

/* The first is the calling thread. */
typedef struct {
    Finder *finder;
    Descent descent;
    Budget budget; /* only to be cancelled */
    GThread *thread;
} Worker;

typedef struct {
    Step root;
    Branch second;
} Beginning;

struct Finder {
    const Corpus *corpus;
    Budget *budget;
    guint n_threads;
    Aim aim;     /* of this search */
    gsize bytes; /* charged to the budget */
    Matches base;
    Sketch sketch;
    VECTOR(Beginning) beginnings;
    Worker workers[WAVE];
    Task tasks[WAVE];
    gint n_tasks, next_task; /* of the wave; the second is atomic */
};

Finder *finder_new(const Corpus *corpus, Budget *budget, guint n_threads)
{
    Finder *finder = g_new0(Finder, 1);
    finder->corpus = corpus;
    finder->budget = budget;
    finder->n_threads = MIN(n_threads, WAVE);
    matches_init(&finder->base, corpus);
    sketch_init(&finder->sketch, corpus);
    for (guint i = 0; i < WAVE; i++) {
        finder->workers[i].finder = finder;
        descent_init(&finder->workers[i].descent, corpus);
    }
    return finder;
}

void finder_free(Finder *finder)
{
    if (!finder)
        return;
    for (guint i = 0; i < WAVE; i++) {
        descent_clear(&finder->workers[i].descent);
        candidate_clear(&finder->tasks[i].best);
    }
    matches_clear(&finder->base);
    sketch_clear(&finder->sketch);
    vector_clear(&finder->beginnings);
    g_free(finder);
}

/* Waves */

static void take_tasks(Worker *worker, Budget *budget)
{
    Finder *finder = worker->finder;
    for (gint next; (next = g_atomic_int_add(&finder->next_task, 1)) < finder->n_tasks;)
        descent_run(&worker->descent, &finder->tasks[next], budget);
}

static gpointer help(gpointer data)
{
    Worker *worker = data;
    take_tasks(worker, &worker->budget);
    return NULL;
}

static void run_wave(Finder *finder, guint n_tasks)
{
    gint64 spent = finder->budget->spent;
    gint64 n_matches = 0; /* the first task's would keep one thread busy anyway */
    for (guint i = 1; i < n_tasks; i++)
        n_matches += finder->tasks[i].second.n_matches;
    guint n_threads = n_matches > MATCHES_FOR_THREADS ? MIN(finder->n_threads, n_tasks) : 1;
    Worker *workers = finder->workers;
    finder->n_tasks = (gint)n_tasks;
    finder->next_task = 0;
    /* If a thread cannot be had, the others take its tasks. */
    for (guint i = 1; i < n_threads; i++)
        workers[i].thread = g_thread_try_new("mine", help, &workers[i], NULL);
    take_tasks(&workers[0], finder->budget);
    for (guint i = 1; i < n_threads; i++)
        g_atomic_int_set(&workers[i].budget.cancelled, finder->budget->stop != LGG_STOP_NONE);
    for (guint i = 1; i < n_threads; i++)
        if (workers[i].thread)
            g_thread_join(workers[i].thread);
    /* The count must not depend on who did the work. */
    for (guint i = 0; i < n_tasks; i++)
        spent += finder->tasks[i].work;
    finder->budget->spent = spent;
}

/* Passes */

static int by_promise(const void *one, const void *other)
{
    const Branch *left = &((const Beginning *)one)->second;
    const Branch *right = &((const Beginning *)other)->second;
    if (left->bound != right->bound)
        return left->bound > right->bound ? -1 : 1;
    return (left->first > right->first) - (left->first < right->first);
}

static MatchLimits limits_of(const Finder *finder, const Pass *pass)
{
    return (MatchLimits){.max_arity = MIN(pass->max_arity, finder->aim.max_arity),
                         .max_run = pass->max_run,
                         .surcharge = finder->aim.surcharge,
                         .is_trim = finder->aim.is_trim,
                         .max_per_start = MATCHES_PER_START,
                         .max_laws = pass->max_laws};
}

/* Sorts the beginnings by what they promise, and returns the matches of all that promise enough. */
static gint64 rank_beginnings(Finder *finder, const Pass *pass, gint64 to_beat)
{
    gint64 n_matches = 0;
    for (gsize i = 0; i < finder->beginnings.length; i++) {
        Branch *second = &finder->beginnings.items[i].second;
        gboolean is_allowed = pass->max_arity > 0 || !step_is_parameter(second->step);
        second->bound = is_allowed ? branch_bound(&finder->base, second, 1, pass->lookahead) : 0;
        n_matches += second->bound > to_beat ? second->n_matches : 0;
    }
    if (finder->beginnings.length > 1)
        qsort(finder->beginnings.items, finder->beginnings.length, sizeof(Beginning), by_promise);
    return n_matches;
}

static void take_result(Task *task, Candidate *best)
{
    if (task->best.saving <= best->saving)
        return;
    Candidate old = *best;
    *best = task->best;
    task->best = old;
}

/* Shares the allowance among the tasks by their matches, but the most promising get enough to reach
 * a long pattern. FALSE if some task needed more. */
static gboolean run_pass(Finder *finder, const Pass *pass, gint64 allowance, Candidate *best)
{
    const Beginning *next = finder->beginnings.items;
    gsize n_left = finder->beginnings.length;
    gint64 n_matches = rank_beginnings(finder, pass, best->saving);
    gboolean finished = TRUE;
    /* The first waves are small: what they find prunes the rest. */
    for (guint size = 1; n_left > 0 && next->second.bound > best->saving && !finder->budget->stop;
         size = MIN(2 * size, WAVE)) {
        guint n_tasks = 0;
        for (; n_tasks < size && n_left > 0 && next->second.bound > best->saving;
             next++, n_left--) {
            Task *task = &finder->tasks[n_tasks++];
            double share =
                CLAMP(2.0 * next->second.n_matches / (double)n_matches, 0.25 / size, 1.0);
            *task = (Task){.base = &finder->base,
                           .root = next->root,
                           .second = next->second,
                           .limits = limits_of(finder, pass),
                           .lookahead = pass->lookahead,
                           .allowance = (gint64)(share * (double)allowance),
                           .best = {.steps = task->best.steps, .saving = best->saving}};
        }
        run_wave(finder, n_tasks);
        for (guint i = 0; i < n_tasks; i++) {
            Task *task = &finder->tasks[i];
            take_result(task, best);
            allowance -= task->work;
            n_matches -= task->second.n_matches;
            finished = finished && !task->ran_out;
        }
    }
    return finished;
}

static void find_beginnings(Finder *finder, gint64 to_beat)
{
    Matches *base = &finder->base;
    matches_reset(base, NULL, limits_of(finder, &(Pass){.max_arity = ALL, .max_run = 1}));
    finder->beginnings.length = 0;
    matches_extend(base, &finder->sketch, 0, NULL);
    gsize n_roots = base->branches.length;
    for (gsize i = 0; i < n_roots && budget_tick(finder->budget); i++) {
        Branch root = base->branches.items[i];
        /* One list may have room for many uses. */
        if (!step_opens_list(root.step) && branch_bound(base, &root, 1, full_lookahead) <= to_beat)
            continue;
        sketch_push(&finder->sketch, root.step);
        matches_extend(base, &finder->sketch, root.first, NULL);
        for (gsize k = n_roots; k < base->branches.length; k++)
            if (branch_bound(base, &base->branches.items[k], 1, full_lookahead) > to_beat)
                vector_push(&finder->beginnings, (Beginning){root.step, base->branches.items[k]});
        base->branches.length = n_roots;
        sketch_pop(&finder->sketch);
    }
    budget_spend(finder->budget, (gsize)base->work);
}

static gboolean is_needed(const Corpus *corpus, Need need)
{
    switch (need) {
    case FOR_RUNS:
        return corpus->has_runs;
    case FOR_NO_RUNS:
        return !corpus->has_runs;
    case FOR_LISTS:
        return corpus->has_lists;
    default:
        return corpus->has_hidden_heads;
    }
}

/* Charges what the search has come to hold, beyond the store. It leaves the count of steps alone,
 * since that must not depend on the threads. */
static void charge_memory(Finder *finder)
{
    gsize bytes = vector_bytes(&finder->corpus->facts) + vector_bytes(&finder->base.links);
    for (guint i = 0; i < WAVE; i++)
        bytes += vector_bytes(&finder->workers[i].descent.matches.links);
    finder->budget->bytes += bytes - finder->bytes;
    finder->bytes = bytes;
}

void finder_search(Finder *finder, Aim aim, Candidate *best)
{
    finder->aim = aim;
    find_beginnings(finder, best->saving);
    gint64 allowance = LEAST_ALLOWANCE + ALLOWANCE_PER_LINK * (gint64)finder->base.links.length;
    for (const Pass *pass = passes; pass < passes + G_N_ELEMENTS(passes); pass++) {
        if (!is_needed(finder->corpus, pass->need))
            continue;
        gint64 start = finder->budget->spent;
        gboolean finished = run_pass(finder, pass, allowance, best);
        /* A pass that is cut short finds little, and each costs several times the one before. */
        gboolean was_heavy = !finished || (finder->budget->spent - start) * PASS_GROWTH > allowance;
        if (pass->max_arity > 0 ? was_heavy : aim.max_arity == 0 && pass->lookahead.beyond == ALL)
            break;
    }
    charge_memory(finder);
}
