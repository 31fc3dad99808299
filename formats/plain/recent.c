/* Most names are short and recur, so their meanings are kept by spelling, and runs of them in
 * prefix form are read without the parser. That cannot be done under a signature, where the meaning
 * also depends on the sorts of the arguments. */
#include "reader.h"

enum {
    MANY_SYMBOLS = 1 << 14,
    SCOUTED_BYTES = 64,
};

static inline guint64 word_at(const char *at)
{
    guint64 word = 0;
    memcpy(&word, at, sizeof word);
    return GUINT64_FROM_LE(word);
}

/* A word can be loaded from any place before this one. */
static const char *words_end(const Source *source)
{
    return source->text + source->length - MIN(source->length, sizeof(guint64));
}

/* The name is shorter than a word, so that no key is 0. */
static inline guint64 key_of(const char *name, gsize length)
{
    return word_at(name) | G_MAXUINT64 << 8 * length;
}

static inline Recent *recent_for(Reader *reader, guint64 key)
{
    return &reader->recent[key * HASH_FACTOR >> (64 - RECENT_BITS)];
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
    gboolean is_short = length < sizeof(guint64) && name->start < words_end(reader->source);
    guint64 key = is_short && !reader->known ? key_of(name->start, length) : 0;
    Recent *recent = recent_for(reader, key);
    if (key && recent->key == key && recent->arity == n_args)
        return recent->symbol;
    if (store_n_symbols(reader->store) > MANY_SYMBOLS)
        scout(reader);
    LggSymbol symbol = reader_resolve(reader, name, n_args);
    if (key && symbol && store_symbol(reader->store, symbol)->arity == n_args)
        *recent = (Recent){key, symbol, n_args};
    return symbol;
}

/* Runs */

/* The reader's state, in a form that stays in registers. */
typedef struct {
    const char *at, *words_end;
    Pending *bottom, *top, *ceiling; /* `top` is past the last */
    Postfix *node, *nodes_end;
    guint32 n_operands;
} Run;

/* The recent name at `at`, if one stands there before a character below '0', such as a comma, a
 * parenthesis or a space. */
static inline const Recent *recent_at(Reader *reader, const char *at, const char **end)
{
    const guint64 ones = 0x0101010101010101U;
    guint64 stops = (word_at(at) - ones * '0') & ~word_at(at) & ones * 0x80;
    if (!stops)
        return NULL;
    guint length = (guint)__builtin_ctzll(stops) / 8;
    guint64 key = key_of(at, length);
    const Recent *recent = recent_for(reader, key);
    *end = at + length;
    return recent->key == key ? recent : NULL;
}

/* Reads the applications that open here, and then a leaf. FALSE if it stops short of that. */
static inline gboolean run_down(Reader *reader, Run *run)
{
    const char *end = NULL;
    const Recent *recent = NULL;
    while (run->at < run->words_end && (recent = recent_at(reader, run->at, &end))) {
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
        .words_end = words_end(reader->source),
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
