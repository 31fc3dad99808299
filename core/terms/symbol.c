/* The store's symbol table. */
#include "sort.h"
#include "store.h"

static inline guint32 hash_name(const char *name, gsize length)
{
    guint64 hash = length;
    guint64 word = 0;
    for (; length >= sizeof word; name += sizeof word, length -= sizeof word) {
        memcpy(&word, name, sizeof word);
        hash = hash_mix(hash, word);
    }
    for (word = 0; length > 0; length--)
        word = word << 8 | (guchar)name[length - 1];
    return (guint32)hash_mix(hash_mix(hash, word), 0);
}

static gboolean is_named(const Symbol *symbol, const char *name, gsize length)
{
    if (symbol->length != length)
        return FALSE;
    for (gsize i = 0; i < length; i++) /* names are short: a call to memcmp costs more */
        if (symbol->name[i] != name[i])
            return FALSE;
    return TRUE;
}

static inline Slot *find_slot(LggStore *store, guint32 hash, const char *name, gsize length)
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

LggSymbol store_private_symbol(LggStore *store, SymbolKind kind, const char *name, gsize length,
                               guint arity)
{
    char *copy = arena_take(&store->names, length + 1);
    gboolean word = length > 0 && length <= WORD_BYTES;
    for (gsize i = 0; i < length; i++) {
        char byte = copy[i] = name[i];
        word &= g_ascii_isalnum(byte) | (byte == '_');
    }
    copy[length] = '\0';
    vector_push(&store->symbols, (Symbol){.name = copy,
                                          .length = (guint32)length,
                                          .arity = arity,
                                          .kind = (guint8)kind,
                                          .word = word});
    return store_n_symbols(store) - 1;
}

/* Which symbol of the same name and kind will do, rather than a new one. */
typedef enum {
    REUSE_NONE,
    REUSE_SAME_ARITY,
    REUSE_ANY,
} Reuse;

static LggSymbol enter(LggStore *store, SymbolKind kind, const char *name, gsize length,
                       guint arity, Reuse reuse)
{
    guint32 hash = hash_name(name, length);
    Slot *slot = find_slot(store, hash, name, length);
    LggSymbol last = 0;
    for (LggSymbol at = slot->handle; at; at = store_symbol(store, at)->homonym) {
        const Symbol *symbol = store_symbol(store, at);
        if (reuse && symbol->kind == kind && (symbol->arity == arity || reuse == REUSE_ANY))
            return at;
        last = at;
    }
    LggSymbol made = store_private_symbol(store, kind, name, length, arity);
    if (last)
        store->symbols.items[last].homonym = made;
    else
        slots_fill(&store->symbol_index, slot, hash, made);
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

LggTerm store_variable(LggStore *store, const char *name, gsize length, Sort sort)
{
    LggSymbol at = store_lookup(store, name, length);
    for (; at; at = store_symbol(store, at)->homonym)
        if (store_symbol(store, at)->kind == SYMBOL_VARIABLE && symbol_sort(store, at) == sort)
            return store_constant(store, at);
    LggSymbol made = store_overload(store, SYMBOL_VARIABLE, name, length, 0);
    if (sort)
        symbol_add_profile(store, made, NULL, sort);
    return store_constant(store, made);
}

static gboolean is_prefix_used(const LggStore *store, const char *prefix)
{
    gsize length = strlen(prefix);
    for (LggSymbol at = 2; at < store_n_symbols(store); at++) {
        const Symbol *symbol = store_symbol(store, at);
        if ((symbol->name[0] | 0x20) == (prefix[0] | 0x20) && symbol->length > length &&
            !symbol->marks && g_ascii_strncasecmp(symbol->name, prefix, length) == 0 &&
            strspn(symbol->name + length, "0123456789") == symbol->length - length)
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

LggTerm lgg_store_variable(LggStore *store, const char *name)
{
    return store_variable(store, name, strlen(name), 0);
}

const char *lgg_symbol_name(const LggStore *store, LggSymbol symbol)
{
    return store_symbol(store, symbol)->name;
}
