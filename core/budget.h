/* The time and memory that one search or match may use, and the flag that cancels it.
 *
 * Loops call budget_tick() and give up as soon as it fails. Once it has failed it always does, and
 * whatever was being computed is void. A zeroed budget has no bounds. */
#ifndef LGG_BUDGET_H
#define LGG_BUDGET_H

#include "store.h"

typedef struct {
    const LggStore *store; /* its memory counts too, if set */
    gint64 deadline;       /* on GLib's monotonic clock, or 0 */
    guint64 max_bytes;     /* or 0 */
    guint64 bytes;         /* charged so far, beyond the store */
    gint cancelled;        /* atomic */
    gint64 until_poll;
    LggStop stop;
    void (*on_poll)(gpointer data); /* if set, called about every millisecond of work */
    gpointer on_poll_data;
} Budget;

void budget_set_timeout(Budget *budget, double seconds);
/* Looks at the clock, the memory and the flag. */
gboolean budget_poll(Budget *budget);

/* Counts `steps` small steps of work. FALSE means stop. */
static inline gboolean budget_spend(Budget *budget, gsize steps)
{
    budget->until_poll -= (gint64)steps;
    return G_LIKELY(budget->until_poll > 0) || budget_poll(budget);
}

static inline gboolean budget_tick(Budget *budget)
{
    return budget_spend(budget, 1);
}

/* Counts memory that stays allocated until the work ends. FALSE means stop. */
static inline gboolean budget_charge(Budget *budget, gsize bytes)
{
    budget->bytes += bytes;
    return budget_spend(budget, 1 + bytes / 64);
}

#endif
