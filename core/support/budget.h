/* The time and memory that one search or match may use, and the flag that cancels it.
 *
 * Loops call budget_tick() and give up as soon as it fails. It then stays failed, and whatever was
 * being computed is void. A zeroed budget has no bounds. */
#ifndef LGG_BUDGET_H
#define LGG_BUDGET_H

#include "core/terms/store.h"

typedef struct {
    const LggStore *store; /* its memory counts too, if set */
    gint64 deadline;       /* on GLib's monotonic clock, or 0 */
    guint64 max_bytes;     /* or 0 */
    guint64 bytes;         /* charged so far, beyond the store */
    gint cancelled;        /* atomic */
    gint64 spent;          /* steps, which unlike time are the same in every run */
    gint64 next_poll;
    gint64 ration_end; /* or 0 */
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
    budget->spent += (gint64)steps;
    return G_LIKELY(budget->spent < budget->next_poll) || budget_poll(budget);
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

#define ENDLESS (G_MAXINT64 / 2)

/* Allows an attempt only `steps` more steps; after them the budget fails until the ration ends.
 * Rations nest: pass the result to budget_end_ration(), which returns FALSE if the work around the
 * attempt must stop too. */
gint64 budget_ration(Budget *budget, gint64 steps);
gboolean budget_end_ration(Budget *budget, gint64 outer);

#endif
