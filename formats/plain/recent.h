/* What names last meant, by their spelling in the source. Most names recur, and one step here finds
 * both where a name ends and its symbol, eight bytes at a time. A miss costs only time. */
#ifndef LGG_PLAIN_RECENT_H
#define LGG_PLAIN_RECENT_H

#include "core/terms/store.h"

enum {
    CHUNK_BYTES = sizeof(guint64),
    LONGEST_RECENT = 12 * CHUNK_BYTES,
};

typedef struct {
    guint64 tail; /* what follows the name's whole chunks, filled up with 0xff: never in UTF-8 */
    const char *text; /* of the name, in the source */
    guint32 length;
    guint32 arity;
    LggSymbol symbol;
} Recent;

typedef struct {
    Recent *items;
    guint shift;       /* from a hash to an index */
    const char *limit; /* a name that starts before it can be looked up; NULL if none can */
} RecentNames;

static inline guint64 chunk_at(const char *at)
{
    guint64 chunk = 0;
    memcpy(&chunk, at, sizeof chunk);
    return GUINT64_FROM_LE(chunk);
}

/* A bit in the first byte of the chunk that is below '0', such as a comma, a parenthesis, a space
 * or a plus, and none before it. */
static inline guint64 stops_in(guint64 chunk)
{
    const guint64 ones = 0x0101010101010101U;
    return (chunk - ones * '0') & ~chunk & ones * 0x80;
}

/* The entry for the text from `at` to the next stop. Sets the spelling in `key`. */
static ALWAYS_INLINE Recent *recent_entry(const RecentNames *names, const char *at, Recent *key)
{
    guint64 hash = 0;
    guint length = 0;
    guint64 chunk = chunk_at(at);
    for (; !stops_in(chunk); chunk = chunk_at(at + length)) {
        hash = (hash ^ chunk) * HASH_FACTOR;
        if ((length += CHUNK_BYTES) == LONGEST_RECENT) {
            chunk = 0;
            break;
        }
    }
    guint tail_bits = (guint)__builtin_ctzll(stops_in(chunk)) & ~7U;
    key->tail = chunk | G_MAXUINT64 << tail_bits;
    key->length = length + tail_bits / 8;
    key->text = at;
    return &names->items[(hash ^ key->tail) * HASH_FACTOR >> names->shift];
}

/* The recent name at `at`, if there is one; check what follows it. */
static ALWAYS_INLINE const Recent *recent_at(const RecentNames *names, const char *at,
                                             const char **end)
{
    if (G_UNLIKELY((guintptr)at >= (guintptr)names->limit))
        return NULL;
    Recent key;
    const Recent *recent = recent_entry(names, at, &key);
    if (recent->tail != key.tail || recent->length != key.length)
        return NULL;
    for (guint i = CHUNK_BYTES; i <= key.length; i += CHUNK_BYTES)
        if (chunk_at(at + i - CHUNK_BYTES) != chunk_at(recent->text + i - CHUNK_BYTES))
            return NULL;
    *end = at + key.length;
    return recent;
}

#endif
