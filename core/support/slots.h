/* The hash index behind every interning table: linear probing over (hash, handle) pairs.
 *
 * The keys live with the caller, who compares them while probing:
 *
 *     Slot *slot = slots_probe(slots, hash, NULL);
 *     for (; slot->handle; slot = slots_probe(slots, hash, slot))
 *         if (same key) return slot->handle;
 *     slots_fill(slots, slot, hash, new_handle);
 *
 * GHashTable would cost a pointer, a callback and a cache miss more for each term. A zeroed Slots
 * is empty. Handles are not 0. */
#ifndef LGG_SLOTS_H
#define LGG_SLOTS_H

#include <glib.h>

typedef struct {
    guint32 hash, handle;
} Slot;

typedef struct {
    Slot *items;
    guint32 mask, count;
} Slots;

void slots_grow(Slots *slots);
void slots_remove(Slots *slots, guint32 hash, guint32 handle);
/* Empties the index, and keeps its memory if that is little. */
void slots_reset(Slots *slots);

static inline void slots_clear(Slots *slots)
{
    if (slots->items)
        g_free(slots->items);
    *slots = (Slots){0};
}

/* The next slot past `after`, or the first if that is NULL, that has this hash or is empty. */
static inline Slot *slots_probe(Slots *slots, guint32 hash, const Slot *after)
{
    if (G_UNLIKELY(!slots->items))
        slots_grow(slots);
    guint32 at = (after ? (guint32)(after - slots->items) + 1 : hash) & slots->mask;
    while (slots->items[at].handle && slots->items[at].hash != hash)
        at = (at + 1) & slots->mask;
    return &slots->items[at];
}

/* Starts to bring the slot for this hash into the cache. */
static inline void slots_prefetch(const Slots *slots, guint32 hash)
{
    if (slots->items)
        __builtin_prefetch(&slots->items[hash & slots->mask]);
}

/* Fills the empty slot that a probe ended on. All slot pointers are stale afterwards. */
static inline void slots_fill(Slots *slots, Slot *slot, guint32 hash, guint32 handle)
{
    *slot = (Slot){hash, handle};
    if (G_UNLIKELY(++slots->count > slots->mask / 8 * 5))
        slots_grow(slots);
}

/* Adds an entry, whatever others have its hash. */
static inline void slots_add(Slots *slots, guint32 hash, guint32 handle)
{
    Slot *slot = slots_probe(slots, hash, NULL);
    while (slot->handle)
        slot = slots_probe(slots, hash, slot);
    slots_fill(slots, slot, hash, handle);
}

static inline gsize slots_bytes(const Slots *slots)
{
    return ((gsize)slots->mask + 1) * sizeof(Slot);
}

#define HASH_FACTOR 0x9e3779b97f4a7c15U

static inline guint64 hash_mix(guint64 hash, guint64 word)
{
    hash = (hash ^ word) * HASH_FACTOR;
    return hash ^ (hash >> 32);
}

static inline guint32 hash_handles(guint32 seed, const guint32 *handles, gsize n)
{
    guint64 hash = hash_mix(n, (guint64)seed << 32);
    for (gsize i = 0; i < n; i++)
        hash = hash_mix(hash, handles[i]);
    return (guint32)hash;
}

#endif
