#include "slots.h"

#include "vector.h"

enum {
    FIRST_CAPACITY = 64,
    KEPT_CAPACITY = 1024,
    CHEAP_CAPACITY = 1 << 18, /* up to here, memory costs less than moving the entries again */
};

void slots_grow(Slots *slots)
{
    gsize old = slots->items ? (gsize)slots->mask + 1 : 0;
    gsize capacity =
        !old ? FIRST_CAPACITY : old * (old >= KEPT_CAPACITY && old < CHEAP_CAPACITY ? 4 : 2);
    Slot *items = block_new(capacity * sizeof *items);
    guint32 mask = (guint32)(capacity - 1);
    /* Packing the entries first saves a branch on each slot that no processor could predict. */
    Slot *end = slots->items;
    for (gsize i = 0; slots->items && i <= slots->mask; i++) {
        *end = slots->items[i];
        end += end->handle != 0;
    }
    for (const Slot *slot = slots->items; slot != end; slot++) {
        guint32 at = slot->hash & mask;
        while (items[at].handle)
            at = (at + 1) & mask;
        items[at] = *slot;
    }
    g_free(slots->items);
    slots->items = items;
    slots->mask = mask;
}

void slots_remove(Slots *slots, guint32 hash, guint32 handle)
{
    Slot *items = slots->items;
    guint32 mask = slots->mask;
    guint32 hole = hash & mask;
    while (items[hole].handle != handle)
        hole = (hole + 1) & mask;
    /* Pull back each later entry whose probe would otherwise end at the hole. */
    for (guint32 at = (hole + 1) & mask; items[at].handle; at = (at + 1) & mask) {
        if (((at - items[at].hash) & mask) >= ((at - hole) & mask)) {
            items[hole] = items[at];
            hole = at;
        }
    }
    items[hole] = (Slot){0};
    slots->count--;
}

void slots_reset(Slots *slots)
{
    if (slots->mask >= KEPT_CAPACITY)
        slots_clear(slots);
    else if (slots->count)
        memset(slots->items, 0, slots_bytes(slots));
    slots->count = 0;
}
