/* The store's symbol table. */
#include "run.h"
#include "store.h"

enum {
    CHUNK = sizeof(guint64),
};

/* Names are short, and a loop over their bytes would end at a branch that is often mispredicted. So
 * they are hashed and compared in chunks, of which the last may overlap the one before. */
static inline guint64 chunk_at(const char *at)
{
    guint64 chunk = 0;
    memcpy(&chunk, at, sizeof chunk);
    return chunk;
}

/* Of two names of one length, it tells whether the bytes after their other chunks are the same. */
static inline guint64 last_chunk(const char *name, gsize length)
{
    if (length >= CHUNK)
        return chunk_at(name + length - CHUNK);
    if (length >= sizeof(guint32)) {
        guint32 ends[2];
        memcpy(&ends[0], name, sizeof *ends);
        memcpy(&ends[1], name + length - sizeof *ends, sizeof *ends);
        return (guint64)ends[0] << 32 | ends[1];
    }
    const guchar *bytes = (const guchar *)name;
    return length ? (guint32)bytes[0] << 16 | (guint32)bytes[length / 2] << 8 | bytes[length - 1]
                  : 0;
}

static ALWAYS_INLINE guint32 hash_name(const char *name, gsize length)
{
    guint64 hash = length * HASH_FACTOR;
    for (gsize i = 0; i + CHUNK < length; i += CHUNK)
        hash = hash_mix(hash, chunk_at(name + i));
    return (guint32)hash_mix(hash_mix(hash, last_chunk(name, length)), 0);
}

static inline gboolean is_named(const Symbol *symbol, const char *name, gsize length)
{
    if (symbol->length != length)
        return FALSE;
    for (gsize i = 0; i + CHUNK < length; i += CHUNK)
        if (chunk_at(symbol->name + i) != chunk_at(name + i))
            return FALSE;
    return last_chunk(symbol->name, length) == last_chunk(name, length);
}

static ALWAYS_INLINE Slot *find_slot(LggStore *store, guint32 hash, const char *name, gsize length)
{
    Slot *slot = slots_probe(&store->symbol_index, hash, NULL);
    while (slot->handle && !is_named(store_symbol(store, slot->handle), name, length))
        slot = slots_probe(&store->symbol_index, hash, slot);
    return slot;
}

LggSymbol store_lookup(const LggStore *store, const char *name, gsize length)
{
    if (!store->symbol_index.items)
        return 0;
    return find_slot((LggStore *)store, hash_name(name, length), name, length)->handle;
}

void store_expect(const LggStore *store, const char *name, gsize length)
{
    slots_prefetch(&store->symbol_index, hash_name(name, length));
}

static inline guint32 initial_bit(const char *name)
{
    return 1U << (guchar)*name % 32;
}

static ALWAYS_INLINE LggSymbol add_symbol(LggStore *store, SymbolKind kind, const char *name,
                                          gsize length, guint arity, gboolean hidden)
{
    char *copy = arena_take(&store->names, length + 1);
    gboolean word = length > 0;
    for (gsize i = 0; i < length; i++) {
        char byte = copy[i] = name[i];
        word &= g_ascii_isalnum(byte) | (byte == '_');
    }
    copy[length] = '\0';
    vector_push(&store->symbols, (Symbol){.name = copy,
                                          .length = (guint32)length,
                                          .arity = arity,
                                          .kind = (guint8)kind,
                                          .word = word,
                                          .lower = word && g_ascii_islower(*copy),
                                          .hidden = hidden});
    store->kinds |= 1U << kind;
    store->initials |= initial_bit(copy);
    return store_n_symbols(store) - 1;
}

LggSymbol store_private_symbol(LggStore *store, SymbolKind kind, const char *name, gsize length,
                               guint arity)
{
    return add_symbol(store, kind, name, length, arity, TRUE);
}

/* Which symbol of the same name and kind will do, rather than a new one. */
typedef enum {
    REUSE_NONE,
    REUSE_SAME_ARITY,
    REUSE_ANY,
} Reuse;

static ALWAYS_INLINE LggSymbol enter(LggStore *store, SymbolKind kind, const char *name,
                                     gsize length, guint arity, Reuse reuse)
{
    guint32 hash = hash_name(name, length);
    Slot *slot = find_slot(store, hash, name, length);
    LggSymbol first = slot->handle;
    for (LggSymbol at = reuse ? first : 0; at; at = store_symbol(store, at)->homonym) {
        const Symbol *symbol = store_symbol(store, at);
        if (symbol->kind == kind && (symbol->arity == arity || reuse == REUSE_ANY))
            return at;
    }
    LggSymbol made = add_symbol(store, kind, name, length, arity, FALSE);
    if (!first) {
        slots_fill(&store->symbol_index, slot, hash, made);
        return made;
    }
    LggSymbol last = map_get(&store->last_homonyms, first);
    store->symbols.items[last ? last : first].homonym = made;
    map_set(&store->last_homonyms, first, made);
    return made;
}

LggSymbol store_intern(LggStore *store, SymbolKind kind, const char *name, gsize length,
                       guint arity)
{
    return enter(store, kind, name, length, arity, REUSE_SAME_ARITY);
}

LggSymbol store_intern_name(LggStore *store, SymbolKind kind, const char *name, gsize length,
                            guint arity)
{
    return enter(store, kind, name, length, arity, REUSE_ANY);
}

LggSymbol store_overload(LggStore *store, SymbolKind kind, const char *name, gsize length,
                         guint arity)
{
    return enter(store, kind, name, length, arity, REUSE_NONE);
}

static gboolean is_prefix_used(const LggStore *store, const char *prefix)
{
    if (!(store->initials & initial_bit(prefix)))
        return FALSE;
    gsize length = strlen(prefix);
    for (LggSymbol at = 2; at < store_n_symbols(store); at++) {
        const Symbol *symbol = store_symbol(store, at);
        if ((symbol->name[0] | 0x20) == (prefix[0] | 0x20) && symbol->length > length &&
            !symbol->marks && g_ascii_strncasecmp(symbol->name, prefix, length) == 0 &&
            strspn(symbol->name + length, "0123456789" RUN_DOTS) == symbol->length - length)
            return TRUE;
    }
    return FALSE;
}

void store_unused_prefix(const LggStore *store, const char *letters, char *prefix, gsize size)
{
    prefix[1] = '\0';
    for (const char *letter = letters; *letter; letter++) {
        prefix[0] = *letter;
        if (!is_prefix_used(store, prefix))
            return;
    }
    for (guint round = 0; is_prefix_used(store, prefix); round++)
        g_snprintf(prefix, size, "%c%u_", letters[0], round);
}

LggSymbol lgg_store_symbol(LggStore *store, const char *name, guint arity)
{
    return store_intern(store, SYMBOL_FUNCTION, name, strlen(name), arity);
}

const char *lgg_symbol_name(const LggStore *store, LggSymbol symbol)
{
    return store_symbol(store, symbol)->name;
}
