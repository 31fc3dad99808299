/* How one symbol is written in plain syntax: its name with any quotes, and the notation for its
 * applications. print.c makes whole terms of that. */
#ifndef LGG_PLAIN_NOTATION_H
#define LGG_PLAIN_NOTATION_H

#include "letters.h"
#include "operators.h"
#include "plain.h"

typedef enum {
    FORM_CALL, /* f(a,b), or a leaf */
    FORM_INFIX,
    FORM_PREFIX,
    FORM_MEMBER,
    FORM_SUBSCRIPT,
    FORM_CONDITIONAL,
    FORM_LIST,
} Form;

/* How an application is laid out. */
typedef struct {
    Form form;
    Level level; /* how loosely it then binds */
    guint8 op;   /* for FORM_INFIX */
} Layout;

static inline Layout infix_layout(const PlainOperator *op)
{
    return (Layout){FORM_INFIX, op->infix, (guint8)(op - plain_operators)};
}

Layout choose_layout(const LggStore *store, LggTerm term);

/* The name is a word that says what the symbol is, and nothing more is to be said of it. */
static inline gboolean is_ordinary(const Symbol *symbol)
{
    if (G_LIKELY(symbol->lower && !symbol->sugared && !symbol->variadic))
        return TRUE;
    return symbol->word && !symbol->sugared && !symbol->variadic &&
           symbol->kind == SYMBOL_VARIABLE && !symbol->profile &&
           plain_letters[(guchar)*symbol->name] == NAME_CAPITAL;
}

static inline gboolean is_sugared(const LggStore *store, LggTerm term, const char *name,
                                  guint n_args)
{
    return term_head(store, term)->sugared && term_is(store, term, name, n_args);
}

/* The term begins with a word that no operator has. */
gboolean begins_with_word(const LggStore *store, LggTerm term);

/* Prints a leaf, or what stands before the parenthesis of a call. */
void print_callee(GString *out, const LggStore *store, LggTerm term);
/* Prints the symbol as a declaration names it. */
void print_declared_symbol(GString *out, const LggStore *store, LggSymbol symbol);

#endif
