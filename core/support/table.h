/* Two small tables keyed by handles. */
#ifndef LGG_TABLE_H
#define LGG_TABLE_H

#include "slots.h"
#include "vector.h"

/* A map from handles to values that are not 0. Zeroed, it is empty. */
typedef struct {
    Handles dense; /* for the keys below its length */
    Slots sparse;
} HandleMap;

/* Says that about `n_keys` keys up to `last` are coming; if they are dense, an array takes them. */
static inline void map_expect(HandleMap *map, gsize n_keys, guint32 last)
{
    if (n_keys >= last / 16)
        handles_pad(&map->dense, (gsize)last + 1);
}

/* A bijection, so equal hashes are equal keys. */
static inline guint32 map_hash(guint32 key)
{
    guint32 hash = key * 0x9e3779b1U;
    return hash ^ (hash >> 16);
}

/* 0 if the key has no value. */
static inline guint32 map_get(const HandleMap *map, guint32 key)
{
    if (key < map->dense.length)
        return map->dense.items[key];
    return map->sparse.count ? slots_probe((Slots *)&map->sparse, map_hash(key), NULL)->handle : 0;
}

static inline void map_set(HandleMap *map, guint32 key, guint32 value)
{
    if (key < map->dense.length) {
        map->dense.items[key] = value;
        return;
    }
    Slot *slot = slots_probe(&map->sparse, map_hash(key), NULL);
    if (slot->handle)
        slot->handle = value;
    else
        slots_fill(&map->sparse, slot, map_hash(key), value);
}

static inline void map_reset(HandleMap *map)
{
    map->dense.length = 0;
    slots_reset(&map->sparse);
}

static inline void map_clear(HandleMap *map)
{
    handles_clear(&map->dense);
    slots_clear(&map->sparse);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HandleMap, map_clear)

/* Tuples of `width` handles, numbered from 0 in the order first seen. Set `width`, zero the rest.
 */
typedef struct {
    guint width;
    guint32 count;
    Handles entries;
    Slots index;
} Tuples;

/* Valid until the next tuple is added. */
static inline const guint32 *tuples_at(const Tuples *tuples, guint32 number)
{
    return tuples->entries.items + (gsize)number * tuples->width;
}

/* The tuple's slot, or the empty one where it would go. */
static inline Slot *tuples_probe(Tuples *tuples, const guint32 *tuple, guint32 hash)
{
    Slot *slot = slots_probe(&tuples->index, hash, NULL);
    for (; slot->handle; slot = slots_probe(&tuples->index, hash, slot)) {
        const guint32 *known = tuples_at(tuples, slot->handle - 1);
        guint same = 0;
        while (same < tuples->width && known[same] == tuple[same])
            same++;
        if (same == tuples->width)
            break;
    }
    return slot;
}

/* The tuple's number, or `count` if it has none. */
static inline guint32 tuples_find(Tuples *tuples, const guint32 *tuple)
{
    const Slot *slot = tuples_probe(tuples, tuple, hash_handles(0, tuple, tuples->width));
    return slot->handle ? slot->handle - 1 : tuples->count;
}

/* The tuple's number, which is the old `count` if it is new. It must not point into `tuples`. */
static inline guint32 tuples_intern(Tuples *tuples, const guint32 *tuple)
{
    guint32 hash = hash_handles(0, tuple, tuples->width);
    Slot *slot = tuples_probe(tuples, tuple, hash);
    if (slot->handle)
        return slot->handle - 1;
    handles_append(&tuples->entries, tuple, tuples->width);
    slots_fill(&tuples->index, slot, hash, ++tuples->count);
    return tuples->count - 1;
}

/* TRUE if the tuple is new. */
static inline gboolean tuples_add(Tuples *tuples, const guint32 *tuple)
{
    guint32 count = tuples->count;
    return tuples_intern(tuples, tuple) == count;
}

/* About what one more tuple costs, for a budget. */
static inline gsize tuples_cost(const Tuples *tuples)
{
    return 2 * (tuples->width * sizeof(guint32) + 2 * sizeof(Slot));
}

static inline void tuples_reset(Tuples *tuples)
{
    tuples->count = 0;
    tuples->entries.length = 0;
    slots_reset(&tuples->index);
}

static inline void tuples_clear(Tuples *tuples)
{
    tuples->count = 0;
    handles_clear(&tuples->entries);
    slots_clear(&tuples->index);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Tuples, tuples_clear)

#endif
