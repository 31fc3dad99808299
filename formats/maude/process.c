#include "process.h"

#include "token.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#define DEFAULT_SECONDS 30.0
#define POLL_MILLISECONDS 50
#define MAX_DIAGNOSTICS (1 << 22)
/* Maude recurses on the depth of a term. */
#define STACK_BYTES ((rlim_t)1 << 30)

/* The marker needs nothing from the prelude, which a user's file may have redefined. */
#define MARKER "LggMark: end\n"

enum {
    STREAM_COMMANDS,
    STREAM_OUTPUT,
    STREAM_DIAGNOSTICS,
    N_STREAMS,
};

struct MaudeProcess {
    GPid pid; /* 0 once reaped */
    int streams[N_STREAMS];
    guint64 n_lines; /* sent so far */
};

static const int stop_signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

static void prepare_child(G_GNUC_UNUSED gpointer data)
{
    setpgid(0, 0);
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    struct rlimit stack;
    if (getrlimit(RLIMIT_STACK, &stack) == 0) {
        stack.rlim_cur = MAX(stack.rlim_cur, MIN(stack.rlim_max, STACK_BYTES));
        setrlimit(RLIMIT_STACK, &stack);
    }
}

static char *find_maude(GError **error)
{
    const char *chosen = g_getenv("LGG_MAUDE");
    gboolean is_chosen = chosen && *chosen;
    g_autofree char *program = g_find_program_in_path(is_chosen ? chosen : "maude");
    if (program)
        return g_canonicalize_filename(program, NULL);
    if (is_chosen)
        g_set_error(error, LGG_ERROR, LGG_ERROR_IO,
                    "cannot run Maude: LGG_MAUDE is '%s', which is not a program", chosen);
    else
        g_set_error_literal(error, LGG_ERROR, LGG_ERROR_IO,
                            "reading a Maude file needs Maude, and 'maude' is not on PATH; "
                            "install it, or set LGG_MAUDE to the program");
    return NULL;
}

/* Socket pairs rather than pipes, so that writing to a dead child raises no SIGPIPE. */
static gboolean connect_streams(int *ours, int *theirs, GError **error)
{
    for (guint i = 0; i < N_STREAMS; i++) {
        int pair[2];
        if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, pair) != 0) {
            g_set_error(error, LGG_ERROR, LGG_ERROR_IO, "cannot run Maude: %s", g_strerror(errno));
            return FALSE;
        }
        ours[i] = pair[0];
        theirs[i] = pair[1];
    }
    return TRUE;
}

static void close_stream(int *stream)
{
    if (*stream >= 0)
        close(*stream);
    *stream = -1;
}

static gboolean spawn(MaudeProcess *process, const char *program, const char *folder,
                      const int *streams, GError **error)
{
    const char *argv[] = {program,     "-no-advise", "-no-wrap", "-no-ansi-color",
                          "-no-tecla", "-batch",     NULL};
    /* Maude takes its working folder from PWD. */
    g_autofree char *absolute = g_canonicalize_filename(folder, NULL);
    g_auto(GStrv) environment = g_environ_setenv(g_get_environ(), "PWD", absolute, TRUE);
    g_autoptr(GError) failure = NULL;
    if (g_spawn_async_with_fds(folder, (char **)argv, environment, G_SPAWN_DO_NOT_REAP_CHILD,
                               prepare_child, NULL, &process->pid, streams[STREAM_COMMANDS],
                               streams[STREAM_OUTPUT], streams[STREAM_DIAGNOSTICS], &failure))
        return TRUE;
    g_set_error(error, LGG_ERROR, LGG_ERROR_IO, "cannot run Maude: %s", failure->message);
    return FALSE;
}

MaudeProcess *process_start(const char *folder, GError **error)
{
    g_autofree char *program = find_maude(error);
    if (!program)
        return NULL;
    g_autoptr(MaudeProcess) process = g_new(MaudeProcess, 1);
    *process = (MaudeProcess){.streams = {-1, -1, -1}};
    int theirs[N_STREAMS] = {-1, -1, -1};
    gboolean started = connect_streams(process->streams, theirs, error) &&
                       spawn(process, program, folder, theirs, error);
    for (guint i = 0; i < N_STREAMS; i++)
        close_stream(&theirs[i]);
    return started ? g_steal_pointer(&process) : NULL;
}

/* Returns the child's wait status. */
static int stop(MaudeProcess *process)
{
    int status = 0;
    if (process->pid) {
        kill(-process->pid, SIGKILL);
        while (waitpid(process->pid, &status, 0) < 0 && errno == EINTR)
            continue;
        process->pid = 0;
    }
    return status;
}

void process_free(MaudeProcess *process)
{
    if (!process)
        return;
    stop(process);
    for (guint i = 0; i < N_STREAMS; i++)
        close_stream(&process->streams[i]);
    g_free(process);
}

/* Appends what has arrived, while `text` is shorter than `most`. FALSE if nothing had. */
static gboolean receive(int *stream, GString *text, gsize most)
{
    char buffer[1 << 16];
    gssize length = *stream < 0 ? 0 : recv(*stream, buffer, sizeof buffer, MSG_DONTWAIT);
    if (length > 0 && text->len < most)
        g_string_append_len(text, buffer, length);
    else if (length == 0 || (length < 0 && errno != EAGAIN && errno != EINTR))
        close_stream(stream);
    return length > 0;
}

static gboolean is_asked_to_stop(void)
{
    sigset_t pending;
    sigpending(&pending);
    for (gsize i = 0; i < G_N_ELEMENTS(stop_signals); i++) {
        struct sigaction action;
        if (sigismember(&pending, stop_signals[i]) &&
            sigaction(stop_signals[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN)
            return TRUE;
    }
    return FALSE;
}

static void report_end(MaudeProcess *process, GError **error)
{
    /* Its streams close just before it exits, and killing it then would hide the status. */
    siginfo_t ended = {0};
    for (guint i = 0; i < POLL_MILLISECONDS && !ended.si_pid; i++)
        if (waitid(P_PID, (id_t)process->pid, &ended, WEXITED | WNOHANG | WNOWAIT) == 0)
            g_usleep(1000);
    int status = stop(process);
    if (WIFSIGNALED(status))
        g_set_error(error, LGG_ERROR, LGG_ERROR_IO, "Maude died before it answered: %s",
                    g_strsignal(WTERMSIG(status)));
    else if (WEXITSTATUS(status) != 0)
        g_set_error(error, LGG_ERROR, LGG_ERROR_IO, "Maude failed with status %d",
                    WEXITSTATUS(status));
    else
        g_set_error_literal(error, LGG_ERROR, LGG_ERROR_IO, "Maude quit before it answered");
}

static gboolean may_go_on(MaudeProcess *process, const FormatContext *context, gint64 start,
                          const GString *output, GError **error)
{
    double seconds = (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
    double timeout = context->timeout > 0 ? context->timeout : DEFAULT_SECONDS;
    if (!format_poll(context, error))
        g_prefix_error(error, "Maude did not answer: ");
    else if (is_asked_to_stop())
        g_set_error_literal(error, LGG_ERROR, LGG_ERROR_LIMIT, "interrupted while Maude ran");
    else if (process->streams[STREAM_OUTPUT] < 0)
        report_end(process, error);
    else if (seconds > timeout)
        g_set_error(error, LGG_ERROR, LGG_ERROR_LIMIT,
                    "Maude did not answer within %g s; raise --timeout", timeout);
    else if (context->limits.max_memory && output->len > context->limits.max_memory)
        g_set_error_literal(error, LGG_ERROR, LGG_ERROR_LIMIT,
                            "Maude printed more than --max-memory allows");
    else
        return TRUE;
    return FALSE;
}

static gboolean has_marker(const GString *output)
{
    gsize length = strlen(MARKER);
    return output->len >= length && g_str_equal(output->str + output->len - length, MARKER);
}

/* Writes and reads at once, so that neither side waits for the other with a full buffer. */
static gboolean converse(MaudeProcess *process, const FormatContext *context, const char *commands,
                         GString *output, GString *diagnostics, GError **error)
{
    int *streams = process->streams;
    gint64 start = g_get_monotonic_time();
    gsize left = strlen(commands);
    while (!has_marker(output)) {
        if (!may_go_on(process, context, start, output, error))
            return FALSE;
        struct pollfd waits[] = {{.fd = left ? streams[STREAM_COMMANDS] : -1, .events = POLLOUT},
                                 {.fd = streams[STREAM_OUTPUT], .events = POLLIN},
                                 {.fd = streams[STREAM_DIAGNOSTICS], .events = POLLIN}};
        poll(waits, N_STREAMS, POLL_MILLISECONDS);
        if (waits[STREAM_COMMANDS].revents) {
            gssize sent =
                send(streams[STREAM_COMMANDS], commands, left, MSG_DONTWAIT | MSG_NOSIGNAL);
            if (sent < 0 && errno != EAGAIN && errno != EINTR)
                left = 0;
            commands += MAX(sent, 0);
            left -= (gsize)MAX(sent, 0);
        }
        if (waits[STREAM_OUTPUT].revents)
            receive(&streams[STREAM_OUTPUT], output, G_MAXSIZE);
        if (waits[STREAM_DIAGNOSTICS].revents)
            receive(&streams[STREAM_DIAGNOSTICS], diagnostics, MAX_DIAGNOSTICS);
    }
    g_string_truncate(output, output->len - strlen(MARKER));
    return TRUE;
}

gboolean process_is_running(const MaudeProcess *process)
{
    return process->pid != 0;
}

guint64 process_lines_sent(const MaudeProcess *process)
{
    return process->n_lines;
}

char *process_exchange(MaudeProcess *process, const FormatContext *context, const char *commands,
                       GString *diagnostics, GError **error)
{
    if (!process->pid) {
        g_set_error_literal(error, LGG_ERROR, LGG_ERROR_IO, "Maude is no longer running");
        return NULL;
    }
    /* A signal stays pending until the child is gone, and then has its usual effect. */
    sigset_t held;
    sigset_t before;
    sigemptyset(&held);
    for (gsize i = 0; i < G_N_ELEMENTS(stop_signals); i++)
        sigaddset(&held, stop_signals[i]);
    pthread_sigmask(SIG_BLOCK, &held, &before);

    g_autofree char *marked = g_strconcat(commands, "parse in " MARK_MODULE " : end .\n", NULL);
    process->n_lines += token_count_lines(marked, strlen(marked));
    g_autoptr(GString) dropped = g_string_new(NULL);
    diagnostics = diagnostics ? diagnostics : dropped;
    GString *output = g_string_new(NULL);
    gboolean answered = converse(process, context, marked, output, diagnostics, error);
    if (!answered || is_asked_to_stop())
        stop(process);
    while (diagnostics->len < MAX_DIAGNOSTICS &&
           receive(&process->streams[STREAM_DIAGNOSTICS], diagnostics, MAX_DIAGNOSTICS))
        continue;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return g_string_free(output, !answered);
}
