#include "watch.h"

#include "guard.h"

#include <stdio.h>
#include <unistd.h>

enum {
    FLUSH_INTERVAL = G_USEC_PER_SEC / 20,
    LONGEST_SILENCE = 10 * G_USEC_PER_SEC,
    PROGRESS_DELAY = G_USEC_PER_SEC,
    PROGRESS_INTERVAL = G_USEC_PER_SEC / 5,
};

static void hide_progress(Watch *watch)
{
    if (watch->progress_shown)
        fputs("\r\033[K", stderr);
    watch->progress_shown = FALSE;
}

static void show_progress(Watch *watch, gint64 now)
{
    fprintf(stderr,
            "\rlgg: %" G_GUINT64_FORMAT " found in %" G_GINT64_FORMAT " s; Ctrl-C stops\033[K",
            watch->n_found, (now - watch->start) / G_USEC_PER_SEC);
    watch->progress_shown = TRUE;
    watch->next_progress = now + PROGRESS_INTERVAL;
}

static void write_out(Watch *watch, gboolean (*flush)(Output *output, GError **error))
{
    Output *output = watch->run->output;
    if (output->is_terminal && output->text->len > 0)
        hide_progress(watch);
    if (!watch->error)
        flush(output, &watch->error);
    if (watch->error || guard_signal())
        g_atomic_int_set(&watch->budget->cancelled, TRUE);
}

static void on_poll(gpointer data)
{
    Watch *watch = data;
    gint64 now = g_get_monotonic_time();
    if (now >= watch->next_flush) {
        write_out(watch, output_flush);
        watch->next_flush = now + FLUSH_INTERVAL;
    }
    if (watch->shows_progress && now >= watch->next_progress)
        show_progress(watch, now);
}

void watch_begin(Watch *watch, Invocation *run, Budget *budget)
{
    gint64 now = g_get_monotonic_time();
    *watch = (Watch){.run = run,
                     .budget = budget,
                     .start = now,
                     .next_flush = now + FLUSH_INTERVAL,
                     .next_progress = now + PROGRESS_DELAY,
                     .shows_progress = !run->options->quiet && isatty(STDERR_FILENO)};
    budget->deadline = guard_time_at(run->options->timeout);
    budget->max_bytes = run->options->limits.max_memory;
    budget->on_poll = on_poll;
    budget->on_poll_data = watch;
    guard_set_grace(GRACE_LONG);
}

void watch_limit_silence(Watch *watch)
{
    watch->limits_silence = watch->run->output->is_terminal && !watch->run->options->has_timeout;
    if (watch->limits_silence)
        watch->budget->deadline = watch->start + LONGEST_SILENCE;
}

void watch_found(Watch *watch, guint n_found)
{
    watch->n_found += n_found;
    /* Printing is work too: an answer may be far larger than the steps that found it. */
    gsize length = watch->run->output->text->len;
    write_out(watch, output_flush_if_due);
    if (watch->limits_silence)
        watch->budget->deadline = g_get_monotonic_time() + LONGEST_SILENCE;
    budget_spend(watch->budget, length - watch->run->output->text->len);
}

gboolean watch_end(Watch *watch, LggStop stop, GError **error)
{
    watch->budget->on_poll = NULL;
    hide_progress(watch);
    if (*error) {
        g_clear_error(&watch->error);
        return FALSE;
    }
    write_out(watch, output_flush);
    if (watch->error) {
        g_propagate_error(error, watch->error);
        return FALSE;
    }
    watch->cut_short = stop == LGG_STOP_TIMEOUT && watch->limits_silence
                           ? "nothing new for 10 s (--timeout 0 goes on)"
                           : stop_reason(stop);
    if (stop == LGG_STOP_CANCELLED)
        watch->run->status = STATUS_SIGNAL + (Status)guard_signal();
    else if (stop_reason(stop))
        watch->run->status = STATUS_LIMIT;
    return TRUE;
}
