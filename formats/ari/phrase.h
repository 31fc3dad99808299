/* The terms of one form of a logically constrained system, which share their variables.
 *
 * A variable's sort follows from all its places, and from a `:var` that comes last. So phrase.c
 * first takes the terms down in postfix order, and infer.c then finds the sorts and builds them. In
 * `(rule (f x) y :guard (= x z))`, f gives x and y their sorts, and `=` gives that of x to z. */
#ifndef LGG_ARI_PHRASE_H
#define LGG_ARI_PHRASE_H

#include "background.h"
#include "reader.h"

typedef struct {
    SymbolKind kind;
    const char *name; /* with its indices, if it has any */
    gsize offset;
    guint32 n_args;
    guint32 group;                 /* nodes of one group have one sort */
    LggSymbol function;            /* of a SYMBOL_FUNCTION */
    const BackgroundSymbol *known; /* of a SYMBOL_BUILTIN */
    const char *stem;              /* its name without the indices */
    guint indices[2];
} PhraseNode;

/* A variable's group as it was outside a binder; 0 if it had none. */
typedef struct {
    const char *name;
    guint32 group;
} Shadowed;

/* It borrows the reader. */
typedef struct {
    AriReader *reader;
    VECTOR(PhraseNode) nodes;
    VECTOR(PhraseNode) open; /* the applications that wait for arguments */
    VECTOR(Shadowed) shadowed;
    Handles parents;       /* by group, from 1: the one that it was merged into, or itself */
    Handles sorts;         /* by group, if it is its own parent; 0 while it is unknown */
    Handles roots;         /* the index of each whole term's node */
    GHashTable *variables; /* from the names in scope to their groups */
    GStringChunk *names;
} Phrase;

Phrase phrase_start(AriReader *reader);
void phrase_clear(Phrase *phrase);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Phrase, phrase_clear)

/* Each reads from the token on, and advances past what it read. */

/* A declared sort or one of a theory; 0 on error. */
Sort ari_read_sort(AriReader *reader);
/* Adds a term, which must be of `sort` unless that is 0. */
gboolean phrase_read_term(Phrase *phrase, Sort sort);
/* Gives free variables their sorts by `((x S)...)`, and appends those to `sorts`. */
gboolean phrase_read_variables(Phrase *phrase, Handles *sorts);

/* infer.c */

guint32 phrase_new_group(Phrase *phrase, Sort sort);
/* Fails at the node if it cannot have the sort. */
gboolean phrase_demand(Phrase *phrase, const PhraseNode *node, Sort sort);
/* Appends the terms in the order read. With `is_rule`, the first two have one sort. */
gboolean phrase_finish(Phrase *phrase, gboolean is_rule, Handles *terms);

#endif
