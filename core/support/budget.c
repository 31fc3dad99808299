#include "budget.h"

#include <time.h>

enum {
    STEPS_PER_POLL = 4096,
    TICK_MICROSECONDS = 20000, /* at least the time by which the coarse clock lags */
};

/* The monotonic time, or a moment later. It is far quicker to get than the exact time. */
static gint64 rough_time(void)
{
#ifdef CLOCK_MONOTONIC_COARSE
    struct timespec now;
    if (clock_gettime(CLOCK_MONOTONIC_COARSE, &now) == 0)
        return (gint64)now.tv_sec * G_USEC_PER_SEC + now.tv_nsec / 1000 + TICK_MICROSECONDS;
#endif
    return g_get_monotonic_time();
}

void budget_set_timeout(Budget *budget, double seconds)
{
    static const double century = 100 * 365.25 * 24 * 3600;
    static const double long_time = 10; /* seconds, to which a tick more makes no difference */
    gint64 now = seconds >= long_time ? rough_time() : g_get_monotonic_time();
    budget->deadline = seconds > 0 ? now + (gint64)(MIN(seconds, century) * G_USEC_PER_SEC) : 0;
}

static LggStop reason_to_stop(Budget *budget)
{
    if (g_atomic_int_get(&budget->cancelled))
        return LGG_STOP_CANCELLED;
    if (budget->deadline && rough_time() >= budget->deadline &&
        g_get_monotonic_time() >= budget->deadline)
        return LGG_STOP_TIMEOUT;
    guint64 bytes = budget->bytes + (budget->store ? store_bytes(budget->store) : 0);
    if (budget->max_bytes && bytes > budget->max_bytes)
        return LGG_STOP_MEMORY;
    gboolean hungry = budget->ration_end && budget->spent >= budget->ration_end;
    return hungry ? LGG_STOP_LIMIT : LGG_STOP_NONE;
}

gboolean budget_poll(Budget *budget)
{
    if (!budget->stop && budget->on_poll)
        budget->on_poll(budget->on_poll_data);
    if (!budget->stop)
        budget->stop = reason_to_stop(budget);
    budget->next_poll = budget->stop ? 0 : budget->spent + STEPS_PER_POLL;
    return !budget->stop;
}

gint64 budget_ration(Budget *budget, gint64 steps)
{
    gint64 outer = budget->ration_end;
    budget->ration_end = outer ? MIN(outer, budget->spent + steps) : budget->spent + steps;
    return outer;
}

gboolean budget_end_ration(Budget *budget, gint64 outer)
{
    budget->ration_end = outer;
    if (budget->stop != LGG_STOP_LIMIT)
        return !budget->stop;
    budget->stop = LGG_STOP_NONE;
    return budget_poll(budget);
}
