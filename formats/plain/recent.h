/* What names last meant, by their spelling in the source. Most names recur, and one step here finds
 * both where a name ends and its symbol, eight bytes at a time. A miss costs only time. */
#ifndef LGG_PLAIN_RECENT_H
#define LGG_PLAIN_RECENT_H

#include "core/terms/store.h"
#include "formats/syntax/scanner.h"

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

/* The text from one place to the next stop. */
typedef struct {
    Span span;
    guint64 tail;
    guint64 hash; /* of its whole chunks */
} RecentKey;

static inline gboolean recent_covers(const RecentNames *names, const char *at)
{
    return (guintptr)at < (guintptr)names->limit;
}

/* First check recent_covers(). */
static ALWAYS_INLINE RecentKey recent_key(const char *start)
{
    guint64 hash = 0;
    const char *at = start;
    guint64 chunk = chunk_at(at);
    while (!stops_in(chunk)) {
        hash = (hash ^ chunk) * HASH_FACTOR;
        at += CHUNK_BYTES;
        chunk = at < start + LONGEST_RECENT ? chunk_at(at) : 0;
    }
    guint n_bits = (guint)__builtin_ctzll(stops_in(chunk));
    return (RecentKey){{start, at + n_bits / 8}, chunk | G_MAXUINT64 << (n_bits & ~7U), hash};
}

static ALWAYS_INLINE Recent *recent_entry(const RecentNames *names, RecentKey key)
{
    return &names->items[(key.hash ^ key.tail) * HASH_FACTOR >> names->shift];
}

/* What the name last meant, or NULL. */
static ALWAYS_INLINE const Recent *recent_find(const RecentNames *names, RecentKey key)
{
    const Recent *recent = recent_entry(names, key);
    gsize length = span_length(key.span);
    if (recent->tail != key.tail || recent->length != length)
        return NULL;
    for (gsize i = 0; i + CHUNK_BYTES <= length; i += CHUNK_BYTES)
        if (chunk_at(key.span.start + i) != chunk_at(recent->text + i))
            return NULL;
    return recent;
}

/* Keeps the meaning of a name, unless it is too long or has a stop in it. */
static inline void recent_keep(RecentNames *names, Span name, LggSymbol symbol, guint arity)
{
    if (!recent_covers(names, name.start))
        return;
    RecentKey key = recent_key(name.start);
    if (key.span.end == name.end)
        *recent_entry(names, key) =
            (Recent){key.tail, name.start, (guint32)span_length(name), arity, symbol};
}

#endif
