/* What names last meant, by their spelling in the source and the byte that follows: `f(` and `a,`.
 * Most names recur, and one step here finds both where a name ends and its symbol, eight bytes at a
 * time. A miss costs only time. */
#ifndef LGG_PLAIN_RECENT_H
#define LGG_PLAIN_RECENT_H

#include "core/terms/store.h"
#include "formats/syntax/scanner.h"

enum {
    CHUNK_BYTES = sizeof(guint64),
    LONGEST_RECENT = 12 * CHUNK_BYTES,
    MOST_RECENT_BITS = 12,
};

typedef struct {
    guint64 code;     /* see RecentKey */
    const char *text; /* of the name, in the source */
    guint32 length;
    guint32 arity;
    LggSymbol symbol;
} Recent;

typedef struct {
    Recent *items;
    gsize mask;        /* from a hash to an index */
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
    /* The text and the stop, if they fit. Else their hash, with a last byte that UTF-8 lacks. */
    guint64 code;
    char stop;
} RecentKey;

static inline gboolean recent_covers(const RecentNames *names, const char *at)
{
    return (guintptr)at < (guintptr)names->limit;
}

/* The key of the text from `start` to the first stop in `chunk`, which lies `at`. */
static ALWAYS_INLINE RecentKey key_ending_in(const char *start, const char *at, guint64 chunk)
{
    guint64 stops = stops_in(chunk);
    guint n_bits = (guint)__builtin_ctzll(stops);
    return (RecentKey){
        {start, at + n_bits / 8}, chunk & (stops ^ (stops - 1)), (char)(chunk >> (n_bits - 7))};
}

/* First check recent_covers(). */
static ALWAYS_INLINE RecentKey recent_key(const char *start)
{
    guint64 chunk = chunk_at(start);
    if (G_LIKELY(stops_in(chunk)))
        return key_ending_in(start, start, chunk);
    guint64 hash = 0;
    const char *at = start;
    while (!stops_in(chunk)) {
        hash = (hash ^ chunk) * HASH_FACTOR;
        at += CHUNK_BYTES;
        chunk = at < start + LONGEST_RECENT ? chunk_at(at) : 0;
    }
    RecentKey key = key_ending_in(start, at, chunk);
    key.stop = *key.span.end; /* which is any byte if the text was cut off at LONGEST_RECENT */
    key.code = (key.code ^ hash >> 8) | (guint64)0xff << 56;
    return key;
}

static ALWAYS_INLINE Recent *recent_entry(const RecentNames *names, RecentKey key)
{
    return &names->items[key.code * HASH_FACTOR >> (64 - MOST_RECENT_BITS) & names->mask];
}

static ALWAYS_INLINE gboolean is_same_long_name(const Recent *recent, Span name)
{
    gsize length = span_length(name);
    if (recent->length != length)
        return FALSE;
    gsize last = length + 1 - CHUNK_BYTES;
    guint64 differences = chunk_at(name.start + last) ^ chunk_at(recent->text + last);
    for (gsize i = 0; i < last; i += CHUNK_BYTES)
        differences |= chunk_at(name.start + i) ^ chunk_at(recent->text + i);
    return !differences;
}

/* What the name last meant, or NULL. */
static ALWAYS_INLINE const Recent *recent_find(const RecentNames *names, RecentKey key)
{
    const Recent *recent = recent_entry(names, key);
    if (G_UNLIKELY(recent->code != key.code))
        return NULL;
    return G_LIKELY(span_length(key.span) < CHUNK_BYTES) || is_same_long_name(recent, key.span)
               ? recent
               : NULL;
}

/* Keeps the meaning of a name, unless it is too long or has a stop in it. */
static inline void recent_keep(RecentNames *names, Span name, LggSymbol symbol, guint arity)
{
    if (!recent_covers(names, name.start))
        return;
    RecentKey key = recent_key(name.start);
    if (key.span.end == name.end)
        *recent_entry(names, key) =
            (Recent){key.code, name.start, (guint32)span_length(name), arity, symbol};
}

#endif
