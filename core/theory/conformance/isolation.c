/* The child counts its steps in shared memory. If it dies, a second child runs as far as that step
 * and describes it, so the steps that pass cost no printing. */
#include "isolation.h"

#include <errno.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    SECONDS_PER_STEP = 1, /* of processor time */
    STATUS_HUNG = 99,
};

struct Isolation {
    volatile guint64 n_steps;
    guint64 last_step; /* to describe and not to take, or 0 */
    volatile gboolean finished;
    char text[4096];
};

/* These two are set only in a child, for its signal handler. */
static Isolation *watched;
static volatile guint64 n_steps_at_last_alarm;

static void on_alarm(G_GNUC_UNUSED int signal_number)
{
    if (watched->n_steps == n_steps_at_last_alarm)
        _exit(STATUS_HUNG);
    n_steps_at_last_alarm = watched->n_steps;
}

static G_GNUC_NORETURN void finish(Isolation *isolation, const char *text)
{
    g_strlcpy(isolation->text, text, sizeof isolation->text);
    isolation->finished = TRUE;
    _exit(0);
}

void isolation_step(Isolation *isolation, const char *doing, const LggStore *store, LggTerm term)
{
    if (++isolation->n_steps != isolation->last_step)
        return;
    g_autofree char *printed = lgg_term_to_string(store, term);
    g_autofree char *text = g_strdup_printf("%s %s", doing, printed);
    finish(isolation, text);
}

static G_GNUC_NORETURN void be_child(Isolation *isolation, IsolatedTest test, gpointer data)
{
    watched = isolation;
    sigaction(SIGPROF, &(struct sigaction){.sa_handler = on_alarm, .sa_flags = SA_RESTART}, NULL);
    sigaction(SIGSEGV, &(struct sigaction){.sa_handler = SIG_DFL}, NULL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0});
    struct timeval period = {.tv_sec = SECONDS_PER_STEP};
    setitimer(ITIMER_PROF, &(struct itimerval){period, period}, NULL);
    g_autofree char *text = test(data, isolation);
    finish(isolation, text);
}

/* The child's status, as waitpid() gives it, or -1. */
static int run_child(Isolation *isolation, guint64 last_step, IsolatedTest test, gpointer data)
{
    *isolation = (Isolation){.last_step = last_step};
    pid_t child = fork();
    if (child == 0)
        be_child(isolation, test, data);
    int status = -1;
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    return status;
}

char *isolation_run(IsolatedTest test, gpointer data, char **fault)
{
    Isolation *isolation =
        mmap(NULL, sizeof *isolation, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (isolation == MAP_FAILED) {
        *fault = g_strdup_printf("cannot start the test: %s", g_strerror(errno));
        return NULL;
    }
    int status = run_child(isolation, 0, test, data);
    char *text = isolation->finished ? g_strdup(isolation->text) : NULL;
    if (!text && status == -1) {
        *fault = g_strdup_printf("cannot start the test: %s", g_strerror(errno));
    } else if (!text) {
        if (isolation->n_steps > 0)
            run_child(isolation, isolation->n_steps, test, data);
        gboolean hung = WIFEXITED(status) && WEXITSTATUS(status) == STATUS_HUNG;
        *fault = g_strdup_printf("%s %s", isolation->finished ? isolation->text : "declaring it",
                                 hung ? "does not end" : "crashes, or recurses without end");
    }
    munmap(isolation, sizeof *isolation);
    return text;
}
