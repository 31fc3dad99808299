/* Most names are short and recur, so their meanings are kept by spelling, and runs of them in
 * prefix form are read without the parser. That cannot be done under a signature, where the meaning
 * also depends on the sorts of the arguments. */
#include "reader.h"

enum {
    WORD = sizeof(guint64),
    MANY_SYMBOLS = 1 << 14,
    SCOUTED_BYTES = 64,
};

static inline guint64 word_at(const char *at)
{
    guint64 word = 0;
    memcpy(&word, at, sizeof word);
    return GUINT64_FROM_LE(word);
}

/* A key can be loaded from any place before this one. */
static const char *keys_end(const Source *source)
{
    return source->text + source->length - MIN(source->length, sizeof(NameKey));
}

static inline NameKey key_of(const char *name, gsize length)
{
    if (G_LIKELY(length < WORD))
        return (NameKey){word_at(name) | G_MAXUINT64 << 8 * length, 0};
    return (NameKey){word_at(name), word_at(name + WORD) | G_MAXUINT64 << 8 * (length - WORD)};
}

static inline Recent *recent_for(Reader *reader, NameKey key)
{
    return &reader->recent[(key.head + key.tail) * HASH_FACTOR >> (64 - RECENT_BITS)];
}

static inline gboolean has_key(const Recent *recent, NameKey key)
{
    return recent->key.head == key.head && (!key.tail || recent->key.tail == key.tail);
}

/* Among many symbols each lookup would wait for memory, so the next names are announced. */
static void scout(Reader *reader)
{
    const char *at = MAX(reader->scout, reader->at);
    while (*at && at - reader->at < SCOUTED_BYTES) {
        const char *start = at;
        while (plain_letters[(guchar)*at])
            at++;
        if (at - start > 1)
            store_expect(reader->store, start, (gsize)(at - start));
        at += *at != '\0';
    }
    reader->scout = at;
}

LggSymbol reader_recall(Reader *reader, const Name *name, guint n_args)
{
    gsize length = (gsize)(name->end - name->start);
    gboolean is_kept =
        !reader->known && length < sizeof(NameKey) && name->start < keys_end(reader->source);
    NameKey key = is_kept ? key_of(name->start, length) : (NameKey){0};
    Recent *recent = recent_for(reader, key);
    if (is_kept && has_key(recent, key) && recent->arity == n_args)
        return recent->symbol;
    if (store_n_symbols(reader->store) > MANY_SYMBOLS)
        scout(reader);
    LggSymbol symbol = reader_resolve(reader, name, n_args);
    if (is_kept && symbol && store_symbol(reader->store, symbol)->arity == n_args)
        *recent = (Recent){key, symbol, n_args};
    return symbol;
}

/* Runs */

/* The reader's state, in a form that stays in registers. */
typedef struct {
    const char *at, *keys_end;
    Pending *bottom, *top, *ceiling; /* `top` is past the last */
    Postfix *node, *nodes_end;
    guint32 n_operands;
} Run;

/* A bit in the first byte of the word that is below '0', such as a comma, a parenthesis or a space,
 * and none before it. */
static inline guint64 stops_in(guint64 word)
{
    const guint64 ones = 0x0101010101010101U;
    return (word - ones * '0') & ~word & ones * 0x80;
}

static inline const Recent *recent_of(Reader *reader, const char *at, gsize length,
                                      const char **end)
{
    NameKey key = key_of(at, length);
    const Recent *recent = recent_for(reader, key);
    *end = at + length;
    return has_key(recent, key) ? recent : NULL;
}

/* The recent name that reaches from `at` to the next stop, if it is one. */
static inline const Recent *recent_at(Reader *reader, const char *at, const char **end)
{
    guint64 stops = stops_in(word_at(at));
    if (G_LIKELY(stops))
        return recent_of(reader, at, (guint)__builtin_ctzll(stops) / 8, end);
    stops = stops_in(word_at(at + WORD));
    return stops ? recent_of(reader, at, WORD + (guint)__builtin_ctzll(stops) / 8, end) : NULL;
}

/* Reads the applications that open here, and then a leaf. FALSE if it stops short of that. */
static inline gboolean run_down(Reader *reader, Run *run)
{
    const char *end = NULL;
    const Recent *recent = NULL;
    while (run->at < run->keys_end && (recent = recent_at(reader, run->at, &end))) {
        if (*end == ',' || *end == ')') {
            if (recent->arity > 0 || run->node == run->nodes_end)
                return FALSE;
            *run->node++ = (Postfix){recent->symbol, 0};
            run->n_operands++;
            run->at = end;
            return TRUE;
        }
        if (*end != '(' || recent->arity == 0 || end[1] == ')' || end[1] == ' ' ||
            run->top >= run->ceiling)
            return FALSE;
        *run->top++ =
            (Pending){run->at, run->n_operands, LEVEL_NONE, recent->symbol, recent->arity};
        run->at = end + 1;
    }
    return FALSE;
}

/* Reads closing parentheses, and then a comma. FALSE if it stops short of that. */
static ALWAYS_INLINE gboolean run_up(Run *run)
{
    for (; run->top > run->bottom; run->top--, run->at++) {
        const Pending *last = run->top - 1;
        if (*run->at == ',' && last->likely) {
            run->at++;
            if (G_UNLIKELY(*run->at == ' '))
                run->at++;
            return TRUE;
        }
        if (*run->at != ')' || run->n_operands - last->base != last->arity ||
            run->node == run->nodes_end)
            return FALSE;
        *run->node++ = (Postfix){last->likely, last->arity};
        run->n_operands = last->base + 1;
    }
    return FALSE;
}

static inline Next run_on(Reader *reader, Run *run)
{
    while (run_down(reader, run))
        if (!run_up(run))
            return NEXT_OPERATOR;
    return NEXT_OPERAND;
}

Next reader_run(Reader *reader, Next next)
{
    if (reader->known || reader->pending.capacity == 0)
        return next;
    guint64 max_depth = reader->source->limits.max_depth;
    Pending *bottom = reader->pending.items;
    Run run = {
        .at = reader->at,
        .keys_end = keys_end(reader->source),
        .bottom = bottom,
        .top = bottom + reader->pending.length,
        .ceiling = bottom + MIN(reader->pending.capacity, max_depth ? max_depth : G_MAXUINT64),
        .node = reader->postponed + reader->n_postponed,
        .nodes_end = reader->postponed + POSTFIX_BATCH,
        .n_operands = reader->n_operands,
    };
    next = next == NEXT_OPERAND || run_up(&run) ? run_on(reader, &run) : NEXT_OPERATOR;
    reader->at = run.at;
    reader->n_open += (gsize)(run.top - bottom) - reader->pending.length;
    reader->pending.length = (gsize)(run.top - bottom);
    reader->n_postponed = (guint)(run.node - reader->postponed);
    reader->n_operands = run.n_operands;
    return next;
}
