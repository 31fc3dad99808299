/* The term store: symbols and hash-consed terms, as the rest of lgg sees them.
 *
 * Handles are dense and count up from 1, so an array indexed by handle is a map, and a term's
 * arguments have smaller handles than the term. Terms are stored as written; only a theory
 * normalizes them. Names are UTF-8 without NUL, and the store owns them. */
#ifndef LGG_STORE_H
#define LGG_STORE_H

#include "core/lgg.h"
#include "core/support/arena.h"
#include "core/support/table.h"

#include <stdbool.h>

/* 0 is no sort: the term or symbol is unsorted. */
typedef guint32 Sort;

/* To the engine only VARIABLE differs from the rest. The kinds keep a format's own `=`, `0` or
 * `forall` apart from a user's symbol of the same name. */
typedef enum {
    SYMBOL_FUNCTION,
    SYMBOL_VARIABLE,
    SYMBOL_LITERAL, /* a number or string; the name is its spelling */
    SYMBOL_BUILTIN, /* a connective, or another symbol that a format interprets */
    SYMBOL_BINDER,  /* its arguments are the variables that it binds, then the body */
} SymbolKind;

/* What occurs in a term, as one word: these flags, and above them a Bloom filter of its other
 * leaves. */
enum {
    MARK_VARIABLE = 1 << 0,    /* a variable of any origin */
    MARK_PLACEHOLDER = 1 << 1, /* a variable of a generalization */
    MARK_WILDCARD = 1 << 2,    /* a placeholder of which every occurrence is a different one */
    MARK_SHARED = 1 << 3,      /* a placeholder that is held fixed while a part is minimized */
    MARK_BLURRED = 1 << 4,     /* a part of an input whose identity does not matter */
    MARK_OPEN = 1 << 5,        /* an open part of a split, or an unknown in unification */
    MARK_FIRST_LEAF = 1 << 6,
};

enum {
    NAME_CHUNK = ARENA_SLACK, /* so many bytes may be read past the end of a name */
    FEW_ARGS = 4,             /* are kept in the node itself */
};

typedef struct {
    const char *name;
    guint32 length;    /* of the name, in bytes */
    guint32 arity;     /* 2 for an associative symbol, whose applications may have more */
    LggTerm constant;  /* the term that it is by itself, once made */
    LggSymbol homonym; /* the next symbol of the same name, or 0 */
    guint32 profile;   /* see sort.h; 0 if it is unsorted */
    guint8 kind;       /* a SymbolKind */
    guint8 marks;      /* set only by the engine, before the symbol is used */
    guint8 applied;    /* some term has it at the head, over arguments */
    bool flat : 1;     /* a theory made it associative, so it may be read with more arguments */
    bool word : 1;     /* its name is one or more ASCII letters, digits and underscores */
    bool lower : 1;    /* that word begins with a small letter */
    bool variadic : 1; /* on a constant: a theory lets its name take any number of arguments */
    bool hidden : 1;   /* no lookup finds it */
    bool sugared : 1;  /* plain syntax read it in a notation such as `a < b`, and prints it so */
} Symbol;

typedef struct {
    LggSymbol symbol;
    guint32 n_args;
    guint32 size;
    guint32 marks;
    guint32 hash;   /* see node.h; above it, a hint at the parent's */
    LggTerm parent; /* the first term that has this one as its newest argument, or 0 */
    /* Padded with LGG_NO_TERM. If there are more, args[0] is their offset in `long_args`. */
    LggTerm args[FEW_ARGS];
} Node;

typedef struct Sorts Sorts;
typedef struct Towers Towers;

struct LggStore {
    VECTOR(Node) nodes;
    Handles long_args;
    Slots node_index; /* of the applications that are no term's `parent` */
    VECTOR(Symbol) symbols;
    Slots symbol_index;      /* finds the first symbol of a name */
    HandleMap last_homonyms; /* by the first, where a name has several */
    Arena names;
    Sorts *sorts;   /* NULL until a sort is named */
    Towers *towers; /* NULL until a symbol is iterated */
    guint32
        initials; /* a bit for the first byte of each name, modulo 32: a letter in either case */
    guint kinds;  /* a bit for each SymbolKind that some symbol has, but for the wild card */
};

/* Forgets every term, symbol and sort, quickly. Theories over the store must be freed first. */
void store_reset(LggStore *store);
/* Roughly the memory that the store holds. */
gsize store_bytes(const LggStore *store);

/* Symbols */

/* The first symbol with this name, or 0; `homonym` leads to the others, in order of creation. */
LggSymbol store_lookup(const LggStore *store, const char *name, gsize length);
/* A hint that the name will soon be looked up. */
void store_expect(const LggStore *store, const char *name, gsize length);
/* The first symbol with this kind, name and arity; made if there is none. */
LggSymbol store_intern(LggStore *store, SymbolKind kind, const char *name, gsize length,
                       guint arity);
/* The same, but one of another arity will do. */
LggSymbol store_intern_name(LggStore *store, SymbolKind kind, const char *name, gsize length,
                            guint arity);
/* A new symbol even if such a one exists: an overload at other sorts. */
LggSymbol store_overload(LggStore *store, SymbolKind kind, const char *name, gsize length,
                         guint arity);
/* A new symbol that no lookup finds. */
LggSymbol store_private_symbol(LggStore *store, SymbolKind kind, const char *name, gsize length,
                               guint arity);
/* The variable with this name and sort. */
LggTerm store_variable(LggStore *store, const char *name, gsize length, Sort sort);

/* Writes a prefix for numbered names that clash with none in the store, in either case: one of the
 * `letters` if possible, else the first of them and more. `size` is at least 16. */
void store_unused_prefix(const LggStore *store, const char *letters, char *prefix, gsize size);

/* Valid until the next symbol is made. */
static inline const Symbol *store_symbol(const LggStore *store, LggSymbol symbol)
{
    return &store->symbols.items[symbol];
}

static inline gboolean store_has_kind(const LggStore *store, SymbolKind kind)
{
    return (store->kinds >> kind & 1) != 0;
}

/* One past the last handle. */
static inline guint32 store_n_symbols(const LggStore *store)
{
    return (guint32)store->symbols.length;
}

/* Terms */

/* `args` must not point into the store. Any number of them is accepted. */
LggTerm store_apply(LggStore *store, LggSymbol symbol, const LggTerm *args, guint n_args);

/* For store_constant(). */
LggTerm store_add_constant(LggStore *store, LggSymbol symbol);

static inline LggTerm store_constant(LggStore *store, LggSymbol symbol)
{
    LggTerm constant = store->symbols.items[symbol].constant;
    return constant ? constant : store_add_constant(store, symbol);
}

/* One past the last handle. */
static inline guint32 store_n_terms(const LggStore *store)
{
    return (guint32)store->nodes.length;
}

/* Forgets the terms made since store_n_terms() returned `mark`, except that constants and all
 * before them stay. Nothing may still refer to them, a theory's memory included. */
void store_rewind(LggStore *store, guint32 mark);

static inline LggSymbol term_symbol(const LggStore *store, LggTerm term)
{
    return store->nodes.items[term].symbol;
}

static inline guint term_n_args(const LggStore *store, LggTerm term)
{
    return store->nodes.items[term].n_args;
}

/* Valid until the next term is made. */
static inline const LggTerm *term_args(const LggStore *store, LggTerm term)
{
    const Node *node = &store->nodes.items[term];
    return G_LIKELY(node->n_args <= FEW_ARGS) ? node->args : store->long_args.items + node->args[0];
}

static inline LggTerm term_arg(const LggStore *store, LggTerm term, guint index)
{
    return term_args(store, term)[index];
}

/* The size written out, which sharing can make huge; it saturates at G_MAXUINT32. */
static inline guint32 term_size(const LggStore *store, LggTerm term)
{
    return store->nodes.items[term].size;
}

static inline guint32 term_marks(const LggStore *store, LggTerm term)
{
    return store->nodes.items[term].marks;
}

/* Valid until the next symbol is made. */
static inline const Symbol *term_head(const LggStore *store, LggTerm term)
{
    return store_symbol(store, term_symbol(store, term));
}

static inline gboolean term_is_variable(const LggStore *store, LggTerm term)
{
    return term_head(store, term)->kind == SYMBOL_VARIABLE;
}

/* Hints to the processor. Unless they are inlined, GCC takes them for functions without effect, and
 * drops the calls. */

/* Its terms do not fit in a processor's cache, so the hints below are worth their cost. */
static inline gboolean store_is_large(const LggStore *store)
{
    return store_n_terms(store) > 1 << 14;
}

/* A hint that the term will soon be looked at. Its node may lie in two lines of the cache. */
static ALWAYS_INLINE void term_prefetch(const LggStore *store, LggTerm term)
{
    __builtin_prefetch(&store->nodes.items[term]);
    __builtin_prefetch(&store->nodes.items[term].args[FEW_ARGS - 1]);
}

static ALWAYS_INLINE void term_prefetch_args(const LggStore *store, LggTerm term)
{
    const LggTerm *args = term_args(store, term);
#pragma GCC unroll 4
    for (guint i = 0; i < FEW_ARGS; i++)
        __builtin_prefetch(&store->nodes.items[args[i]]);
}

/* A hint for walks from left to right. They meet terms about in the order in which those were made,
 * but too irregularly for the processor to fetch ahead by itself. */
static ALWAYS_INLINE void term_prefetch_later(const LggStore *store, LggTerm term)
{
    enum {
        BYTES_AHEAD = 1280,
        CACHE_LINE = 64,
    };
    if (!store_is_large(store))
        return;
    /* As a number, the address may lie past the end. Two lines bridge the terms that a walk skips.
     */
    guintptr address = (guintptr)&store->nodes.items[term] + BYTES_AHEAD;
    /* NOLINTBEGIN(performance-no-int-to-ptr) */
    __builtin_prefetch((void *)address);
    __builtin_prefetch((void *)(address + CACHE_LINE));
    /* NOLINTEND(performance-no-int-to-ptr) */
}

#endif
