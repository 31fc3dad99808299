/* What the names of one record mean: its signature and shared terms, and with them its terms and
 * laws. All forms given here have been checked. */
#ifndef LGG_EXCHANGE_SCOPE_H
#define LGG_EXCHANGE_SCOPE_H

#include "core/theory/registry.h"
#include "form.h"
#include "formats/document.h"

/* What a name in `keys` stands for is told by its kind. */
#define KEY_SYMBOL SYMBOL_FUNCTION
#define KEY_VARIABLE SYMBOL_VARIABLE
#define KEY_TERM SYMBOL_LITERAL

/* Without the plugins, only these laws are known to allow other numbers of arguments. */
#define ASSOCIATIVITY "assoc"
#define VARIADIC_LAW "variadic"

typedef enum {
    TAKES_ARITY,
    TAKES_TWO_OR_MORE,
    TAKES_ANY,
} Takes;

/* A `theory` field. If it lies in the declaration of `owner`, that name means that symbol. */
typedef struct {
    const Form *field;
    const Form *name; /* of the owner, or NULL */
    LggSymbol owner;
} TheoryField;

/* An entry of the signature that a document lists among its declarations. */
typedef struct {
    LggSymbol symbol;
    const Form *entry;
} Declared;

typedef struct {
    Law law;
    const Form *form;
} StatedLaw;

enum {
    RECENT_BITS = 8,
};

/* A short name that a record without a signature has used, which saves a lookup in the store. */
typedef struct {
    guint64 key;     /* the name and the number of arguments; 0 if there is none */
    guint32 record;  /* the number of the one in which it holds */
    guint32 meaning; /* the symbol, or for a constant the term */
} Recent;

/* Set the first fields and zero the rest. It borrows the first fields and owns the rest. */
typedef struct {
    Forms *forms;
    LggStore *store;
    const LggRegistry *registry; /* or NULL */
    gboolean use_aliases;        /* symbols are named as terms call them, as answers need */
    gboolean check_kinds;        /* arguments must lie in the kinds of their symbol */
    gboolean any_arity;          /* an undeclared name is a symbol for each arity that it has */

    LggStore *keys;   /* a table of the declared names; NULL if there are none */
    Handles meanings; /* by key: a symbol or a term */
    Handles takes;    /* by symbol */
    Slots overloads;  /* the keys, by their name and the kinds of their profile: see overload.c */
    HandleMap regularity; /* by a name's first key; likewise */
    Handles candidates;   /* room for choosing among them */
    VECTOR(Declared) declared;
    VECTOR(TheoryField) theories;
    VECTOR(StatedLaw) laws;
    Recent recent[1 << RECENT_BITS];
    guint32 n_records; /* before this one */
    VECTOR(const Form *) path;
    Handles args; /* room for reading a term */
} Scope;

/* Forgets the record, and keeps memory for the next. */
void scope_reset(Scope *scope);
void scope_clear(Scope *scope);

/* Reads the record's `signature` and `shared` fields, and notes its theories. */
gboolean scope_enter(Scope *scope, const Form *record, GError **error);
/* Declares every symbol of the document's store, by its own name. */
void scope_adopt_document(Scope *scope, const Document *document);
/* LGG_NO_TERM on error. */
LggTerm scope_read_term(Scope *scope, const Form *form, GError **error);
/* Appends the terms of a field. */
gboolean scope_read_terms(Scope *scope, const Form *field, Handles *terms, GError **error);
/* Fills `laws`, in order. Call it after reading the terms, which give symbols their arities. */
gboolean scope_read_laws(Scope *scope, GError **error);

/* The one symbol or variable that was declared with this name; 0 on error. */
LggSymbol scope_declared(const Scope *scope, const Form *name, SymbolKind key_kind, GError **error);

/* For the files that implement a scope. */

void scope_note_theory(Scope *scope, const Form *field, const Form *name, LggSymbol owner);
/* Lets the symbols take as many arguments as their laws allow. */
gboolean scope_apply_shapes(Scope *scope, GError **error);
LggSymbol scope_add_key(Scope *scope, SymbolKind key_kind, const char *name, gsize length,
                        guint32 meaning);
/* The first key of this name and kind, and the next after `key`; 0 if there is none. */
LggSymbol scope_first_key(const Scope *scope, const Form *name, SymbolKind key_kind);
LggSymbol scope_next_key(const Scope *scope, LggSymbol key);
/* FALSE, with an error, if the record has sorts and so must declare the name. */
gboolean scope_allows_undeclared(const Scope *scope, const Form *name, GError **error);
/* For an application `form` with a number of arguments that `symbol` does not take: its namesake of
 * that arity if it is variadic, or else 0 with an error. */
LggSymbol scope_other_arity(const Scope *scope, const Form *form, LggSymbol symbol, GError **error);
gboolean scope_stretches_to(const Scope *scope, LggSymbol symbol, guint n_args);

/* The symbol that an earlier declaration of this name made, of the same kind and arity, and with a
 * profile in the same kinds or likewise none; or 0. */
LggSymbol scope_find_overload(Scope *scope, const Form *name, SymbolKind kind, guint arity,
                              const Handles *profile);
/* Makes the new `key` known to that function and the next. */
void scope_index_overload(Scope *scope, const Form *name, LggSymbol key, const Handles *profile);
/* Says that the kinds of the arguments cannot find all declarations of the name that fit them. */
void scope_mark_irregular(Scope *scope, const Form *name);
/* The declaration, among those from the name's `first` key on, that fits the application `form`; 0
 * on error. */
LggSymbol scope_choose_overload(Scope *scope, const Form *form, LggSymbol first,
                                const LggTerm *args, GError **error);
/* The symbol's first profile has the kinds of this one, or both are missing. */
gboolean symbol_has_kinds(LggStore *store, LggSymbol symbol, const Handles *profile);
/* TRUE if they lie in one kind, or either is no sort. */
gboolean sorts_are_connected(LggStore *store, Sort one, Sort other);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Scope, scope_clear)

#endif
