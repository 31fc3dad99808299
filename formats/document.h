/* The one document type that every reader fills and every writer takes.
 *
 * Sorts, subsorts and profiles are in the store. Terms are as written, not normalized. Whatever a
 * format knows beyond the fields here goes into attributes, so the exchange format carries all of
 * it without knowing the format. A document owns all its parts, and borrows the store. */
#ifndef LGG_DOCUMENT_H
#define LGG_DOCUMENT_H

#include "core/terms/store.h"

typedef struct {
    char *key, *value;
} Attribute;

/* In order; a key may repeat. Zeroed, it is empty. */
typedef VECTOR(Attribute) Attributes;

/* Both strings are copied. */
void attributes_add(Attributes *attributes, const char *key, const char *value);
/* The first value for the key, or NULL. */
const char *attributes_get(const Attributes *attributes, const char *key);
/* Appends copies of all of `from`. */
void attributes_copy(Attributes *attributes, const Attributes *from);
void attributes_clear(Attributes *attributes);

/* A symbol that the input declares, or uses where the format has no declarations. */
typedef struct {
    LggSymbol symbol;
    Attributes attributes;
} Declaration;

typedef enum {
    LAW_DECLARED, /* stated as a theory: an attribute in the file, or -t */
    LAW_DETECTED, /* follows from a rule or axiom; --no-detect leaves it out */
    LAW_BUILTIN,  /* comes with the format's own symbols; --no-detect leaves it out */
} LawOrigin;

/* A theory declaration by name, such as absorb(f,e). Reading one needs no plugin. */
typedef struct {
    char *name;
    LggSymbol symbol;
    Handles operands;
    LawOrigin origin;
    guint item;     /* for a law taken from an item, the number of that item; else 0 */
    guint typed_in; /* the number of the -t that declares it, or 0 */
} Law;

typedef enum {
    ITEM_TERM,     /* `left` */
    ITEM_RULE,     /* `left` rewrites to `right` if the conditions hold */
    ITEM_EQUATION, /* `left` equals `right` if the conditions hold */
    ITEM_FORMULA,  /* `left`, over connectives and binders */
    ITEM_COMMAND,  /* keeps its place among the others, but has no number and cannot be picked */
} ItemKind;

/* The attribute of a command that the declarations depend on, so that an answer keeps it. */
#define KEY_SIGNATURE "signature"

typedef struct {
    ItemKind kind;
    char *name; /* or NULL */
    char *role; /* or NULL: "axiom", "conjecture", "relative", "assert", ... */
    LggTerm left, right;
    Handles conditions; /* pairs of sides */
    Attributes attributes;
} Item;

typedef struct {
    LggStore *store;
    char *origin; /* the format first read, whose conventions the attributes and builtins follow */
    Attributes attributes;
    VECTOR(Declaration) declarations;
    VECTOR(Law) laws; /* change them only through the functions below, which keep `law_index` */
    VECTOR(Item) items;
    Slots law_index;
    gpointer reader; /* what the reader keeps for read_term and print_term, or NULL */
    GDestroyNotify free_reader;
} Document;

Document *document_new(LggStore *store);
void document_free(Document *document);

/* Each appends a part and returns it for filling in; it is valid until the next of its type. */
Declaration *document_declare(Document *document, LggSymbol symbol);
Item *document_add_item(Document *document, ItemKind kind, LggTerm left, LggTerm right);
/* `operand` may be LGG_NO_TERM. A law that the document already has is returned, not repeated;
 * declaring it makes it a declared one. */
Law *document_add_law(Document *document, const char *name, LggSymbol symbol, LggTerm operand,
                      LawOrigin origin);
/* The same for any number of operands. */
Law *document_add_law_over(Document *document, const char *name, LggSymbol symbol,
                           const LggTerm *operands, guint n_operands, LawOrigin origin);

/* NULL if the document does not have the law. `operand` may be LGG_NO_TERM. */
Law *document_find_law(const Document *document, const char *name, LggSymbol symbol,
                       LggTerm operand);
/* The document must not have the law under the new name yet. */
void document_rename_law(Document *document, Law *law, const char *name);
/* Removes the laws for which `keep` is FALSE. It is asked once for each, in order. */
void document_filter_laws(Document *document, gboolean (*keep)(const Law *law, gpointer data),
                          gpointer data);
/* The same for items. */
void document_filter_items(Document *document, gboolean (*keep)(const Item *item, gpointer data),
                           gpointer data);

/* The item as one term to generalize: a rule is `l -> r` and an equation `l = r`, over builtin
 * symbols. */
LggTerm document_item_term(const Document *document, const Item *item);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Document, document_free)

#endif
