/* lgg solve
 *
 * All threads do the same: take the next batch of records, answer it, and hand the answers in. So
 * none is idle while there is input, and one thread is no special case. Answers are written as soon
 * as all before them are, so none is held back while a thread waits for input.
 *
 * The locks are those of POSIX, because ThreadSanitizer cannot see GLib's. */
#include "bridge/cli/command.h"
#include "formats/text.h"
#include "solve-record.h"

#include <pthread.h>

enum {
    MAX_JOBS = 1024,
    WAITING_PER_JOB = 32, /* batches that may be done before an earlier one is */
    WAITING_BYTES_PER_JOB = 1 << 18,
    MAX_BATCH = 1024, /* records */
    BATCH_MICROSECONDS = 1000,
    HELD_BYTES = 1 << 20,
    POLLS_PER_OFFER = 32,
};

typedef struct {
    SolverSettings settings;

    pthread_mutex_t input_lock; /* taken before the other */
    Stream *stream;
    guint64 n_taken;

    Output *output; /* for the thread that has the batch whose turn it is; it needs no lock */

    pthread_mutex_t output_lock;
    pthread_cond_t turn_moved;
    guint64 turn;      /* the batch to be written next */
    GString **waiting; /* a ring of the answers to later batches, or NULL */
    guint n_waiting;
    guint n_finished; /* of the pool's tasks */
    gssize room;      /* for more bytes in the ring */
    GError *error;    /* the first, which ends the work */
} Crew;

typedef struct {
    Crew *crew;
    Batch batch;
    guint64 number; /* of the batch */
    GString *answers;
    guint n_polls;
} Worker;

/* Output; the first three need the lock. */

/* Keeps the first error. */
static void fail(Crew *crew, GError *error)
{
    if (crew->error)
        g_clear_error(&error);
    else
        crew->error = error;
}

/* Releases the lock meanwhile, so that the other threads need not wait for the system. */
static void write_out(Crew *crew, const GString *answers)
{
    if (crew->error)
        return;
    GError *error = NULL;
    pthread_mutex_unlock(&crew->output_lock);
    output_write(crew->output, answers, &error);
    pthread_mutex_lock(&crew->output_lock);
    fail(crew, error);
}

/* Ends the current turn, and takes those of the batches that are waiting for it. */
static void pass_turn(Crew *crew)
{
    for (GString **next; *(next = &crew->waiting[++crew->turn % crew->n_waiting]);) {
        g_autoptr(GString) answers = g_steal_pointer(next);
        write_out(crew, answers);
        crew->room += (gssize)answers->len;
    }
    pthread_cond_broadcast(&crew->turn_moved);
}

/* Writes the answers so far if it is the batch's turn, for which it may wait. */
static void offer(Worker *worker, gboolean wait)
{
    Crew *crew = worker->crew;
    pthread_mutex_lock(&crew->output_lock);
    while (wait && crew->turn != worker->number)
        pthread_cond_wait(&crew->turn_moved, &crew->output_lock);
    if (crew->turn == worker->number) {
        write_out(crew, worker->answers);
        g_string_truncate(worker->answers, 0);
    }
    pthread_mutex_unlock(&crew->output_lock);
}

/* A hard problem does not hold back the answers before it. */
static void on_poll(gpointer data)
{
    Worker *worker = data;
    if (++worker->n_polls % POLLS_PER_OFFER == 0 && worker->answers->len > 0)
        offer(worker, FALSE);
}

static void hand_in(Worker *worker)
{
    Crew *crew = worker->crew;
    pthread_mutex_lock(&crew->output_lock);
    GString *answers = worker->answers;
    if (crew->turn == worker->number) {
        write_out(crew, answers);
        pass_turn(crew);
    } else {
        crew->waiting[worker->number % crew->n_waiting] =
            g_string_new_len(answers->str, (gssize)answers->len);
        crew->room -= (gssize)answers->len;
    }
    pthread_mutex_unlock(&crew->output_lock);
    text_reset(&worker->answers);
}

/* Input */

/* FALSE if the work has failed. */
static gboolean wait_for_room(Crew *crew)
{
    pthread_mutex_lock(&crew->output_lock);
    while (crew->n_taken - crew->turn >= crew->n_waiting || crew->room < 0)
        pthread_cond_wait(&crew->turn_moved, &crew->output_lock);
    gboolean is_sound = !crew->error;
    pthread_mutex_unlock(&crew->output_lock);
    return is_sound;
}

static gboolean take(Worker *worker, guint most)
{
    Crew *crew = worker->crew;
    GError *error = NULL;
    pthread_mutex_lock(&crew->input_lock);
    gboolean taken = wait_for_room(crew) &&
                     stream_take(crew->stream, &worker->batch, most, &error) &&
                     worker->batch.records.length > 0;
    if (taken)
        worker->number = crew->n_taken++;
    if (error) {
        pthread_mutex_lock(&crew->output_lock);
        fail(crew, error);
        pthread_mutex_unlock(&crew->output_lock);
    }
    pthread_mutex_unlock(&crew->input_lock);
    return taken;
}

/* Working */

static void answer_batch(Worker *worker, Solver *solver)
{
    const Batch *batch = &worker->batch;
    for (gsize i = 0; i < batch->records.length; i++) {
        worker->n_polls = 0;
        const GString *lines = solver_answer(solver, batch, &batch->records.items[i]);
        text_append(worker->answers, lines->str, lines->len);
        if (worker->answers->len > HELD_BYTES)
            offer(worker, TRUE);
    }
    hand_in(worker);
}

static void work(Crew *crew)
{
    Worker worker = {.crew = crew, .batch.text = g_string_new(NULL), .answers = g_string_new(NULL)};
    Solver *solver = solver_new(&crew->settings, on_poll, &worker);
    /* Easy problems go in large batches, for few locks and writes; hard ones go one at a time, so
     * that the threads share them. */
    for (guint most = 1; take(&worker, most);) {
        gint64 start = g_get_monotonic_time();
        answer_batch(&worker, solver);
        gint64 spent = MAX(g_get_monotonic_time() - start, 1);
        gint64 fitting = (gint64)worker.batch.records.length * BATCH_MICROSECONDS / spent;
        most = (guint)CLAMP(fitting, 1, MIN(2 * most, MAX_BATCH));
    }
    solver_free(solver);
    g_string_free(worker.answers, TRUE);
    g_string_free(worker.batch.text, TRUE);
    vector_clear(&worker.batch.records);
}

static void work_in_pool(gpointer data, G_GNUC_UNUSED gpointer pool_data)
{
    Crew *crew = data;
    work(crew);
    pthread_mutex_lock(&crew->output_lock);
    crew->n_finished++;
    pthread_cond_broadcast(&crew->turn_moved);
    pthread_mutex_unlock(&crew->output_lock);
}

/* Returns how many tasks will run, which is none if the system allows no thread.
 *
 * ThreadSanitizer sees the start of a thread, but not the locks inside GLib. So the tasks are
 * queued, and the lock behind GError is made, before any thread starts; and the pool, which would
 * pass its threads more to stop them, is left to the end of the process. */
static guint start_pool(Crew *crew, guint n_tasks)
{
    g_error_free(g_error_new_literal(LGG_ERROR, LGG_ERROR_USAGE, ""));
    GThreadPool *pool = g_thread_pool_new(work_in_pool, NULL, 0, TRUE, NULL);
    for (guint i = 0; i < n_tasks; i++)
        g_thread_pool_push(pool, crew, NULL);
    g_thread_pool_set_max_threads(pool, (gint)n_tasks, NULL);
    return g_thread_pool_get_num_threads(pool) > 0 ? n_tasks : 0;
}

/* This thread is one of the `jobs`. */
static gboolean run_crew(Crew *crew, guint jobs, GError **error)
{
    guint n_tasks = jobs > 1 ? start_pool(crew, jobs - 1) : 0;
    work(crew);
    pthread_mutex_lock(&crew->output_lock);
    while (crew->n_finished < n_tasks)
        pthread_cond_wait(&crew->turn_moved, &crew->output_lock);
    pthread_mutex_unlock(&crew->output_lock);
    if (crew->error)
        g_propagate_error(error, crew->error);
    return !*error;
}

gboolean command_solve(Invocation *run, GError **error)
{
    const Options *options = run->options;
    const GPtrArray *files = options->arguments;
    if (files->len > 1)
        return usage_error(error, "solve takes one file, not %u", files->len);
    if (options->jobs > MAX_JOBS)
        return usage_error(error, "--jobs takes at most %d", MAX_JOBS);
    guint jobs = options->jobs ? (guint)options->jobs : g_get_num_processors();
    Limits limits = options->limits;
    limits.max_memory = limits.max_memory / jobs + (limits.max_memory % jobs > 0);
    const LggRegistry *registry = invocation_registry(run, error);
    g_autoptr(Stream) stream =
        registry ? stream_open(files->len ? files->pdata[0] : "-", &limits, error) : NULL;
    if (!stream)
        return FALSE;
    invocation_warn(run);
    g_autofree GString **waiting = g_new0(GString *, WAITING_PER_JOB * jobs);
    Crew crew = {
        .settings = {registry, stream_name(stream), limits, options->timeout, options->verify},
        .input_lock = PTHREAD_MUTEX_INITIALIZER,
        .stream = stream,
        .output_lock = PTHREAD_MUTEX_INITIALIZER,
        .turn_moved = PTHREAD_COND_INITIALIZER,
        .output = run->output,
        .waiting = waiting,
        .n_waiting = WAITING_PER_JOB * jobs,
        .room = (gssize)WAITING_BYTES_PER_JOB * jobs,
    };
    return run_crew(&crew, jobs, error);
}
