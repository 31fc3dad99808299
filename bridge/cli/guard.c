#include "guard.h"

#include "command.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <time.h>
#include <unistd.h>

/* Once the run has been told to stop, a timer ticks until its grace is over. */
enum {
    TICK_NANOSECONDS = 250 * 1000 * 1000,
    TICKS_WHILE_WRITING = 4, /* a reader that takes nothing for a second has stopped reading */
    TICKS_OF_LONG_GRACE = 12,
};

/* A signal handler can reach nothing else. */
static struct {
    const Output *_Atomic output;
    atomic_int grace, signal_number, n_ticks;
    gint64 start;
    timer_t timer;
    gboolean has_timer;
} guard;

static void abandon_output(void)
{
    const Output *output = guard.output;
    if (output)
        output_abandon(output);
}

void guard_die_of(int signal_number)
{
    abandon_output();
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, signal_number);
    signal(signal_number, SIG_DFL);
    pthread_sigmask(SIG_UNBLOCK, &only, NULL);
    raise(signal_number);
    _exit(STATUS_SIGNAL + signal_number);
}

void guard_die(int status, const char *message)
{
    abandon_output();
    /* Standard error may be the very pipe that is full. */
    if (poll(&(struct pollfd){.fd = STDERR_FILENO, .events = POLLOUT}, 1, 0) > 0) {
        G_GNUC_UNUSED gssize written = write(STDERR_FILENO, message, strlen(message));
    }
    _exit(status);
}

/* SIGBUS comes when a page of a mapped input file is gone: see source_map(). */
static void on_missing_page(G_GNUC_UNUSED int signal_number)
{
    guard_die(STATUS_BAD,
              "lgg: a file was cut short or became unreadable while it was being read\n");
}

static void on_tick(G_GNUC_UNUSED int signal_number)
{
    const Output *output = guard.output;
    if (!output)
        return;
    int allowed = guard.grace != GRACE_LONG   ? 1
                  : output_is_writing(output) ? TICKS_WHILE_WRITING
                                              : TICKS_OF_LONG_GRACE;
    if (guard.n_ticks++ < allowed)
        return;
    if (guard.signal_number)
        guard_die_of(guard.signal_number);
    guard_die(STATUS_LIMIT, "lgg: out of time (--timeout)\n");
}

/* A zero time stops the timer. */
static void tick_from(struct timespec first, int flags)
{
    struct itimerspec times = {.it_value = first, .it_interval.tv_nsec = TICK_NANOSECONDS};
    if (guard.has_timer)
        timer_settime(guard.timer, flags, &times, NULL);
}

/* A second request is not kept waiting. */
static void on_request_to_stop(int signal_number)
{
    if (guard.grace == GRACE_NONE || guard.signal_number)
        guard_die_of(signal_number);
    int saved = errno;
    guard.signal_number = signal_number;
    tick_from((struct timespec){.tv_nsec = 1}, 0);
    errno = saved;
}

static void handle(int signal_number, void (*handler)(int))
{
    struct sigaction old;
    sigaction(signal_number, NULL, &old);
    if (old.sa_handler != SIG_IGN || handler == on_tick || handler == on_missing_page)
        sigaction(signal_number, &(struct sigaction){.sa_handler = handler, .sa_flags = SA_RESTART},
                  NULL);
}

void guard_begin(const Output *output)
{
    static const int fatal[] = {SIGHUP, SIGQUIT, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU};
    guard.output = output;
    guard.start = g_get_monotonic_time();
    struct sigevent tick = {.sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGRTMIN};
    guard.has_timer = timer_create(CLOCK_MONOTONIC, &tick, &guard.timer) == 0;
    handle(SIGRTMIN, on_tick);
    handle(SIGBUS, on_missing_page);
    handle(SIGINT, on_request_to_stop);
    handle(SIGTERM, on_request_to_stop);
    for (gsize i = 0; i < G_N_ELEMENTS(fatal); i++)
        handle(fatal[i], guard_die_of);
}

void guard_end(void)
{
    guard.grace = GRACE_NONE;
    guard.output = NULL;
    tick_from((struct timespec){0}, 0);
}

void guard_set_grace(Grace grace)
{
    guard.grace = (int)grace;
}

gint64 guard_time_at(double seconds)
{
    static const double century = 100 * 365.25 * 24 * 3600;
    return seconds > 0 ? guard.start + (gint64)(MIN(seconds, century) * G_USEC_PER_SEC) : 0;
}

void guard_set_deadline(gint64 deadline)
{
    if (!guard.signal_number)
        tick_from((struct timespec){deadline / G_USEC_PER_SEC, deadline % G_USEC_PER_SEC * 1000},
                  TIMER_ABSTIME);
}

int guard_signal(void)
{
    return guard.signal_number;
}
