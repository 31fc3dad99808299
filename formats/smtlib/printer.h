/* The inside of a Printer. printer.c holds its life and spells names, and print.c lays out terms.
 */
#ifndef LGG_SMTLIB_PRINTER_H
#define LGG_SMTLIB_PRINTER_H

#include "layout.h"
#include "print.h"

typedef enum {
    TASK_USE,   /* an occurrence, by name if it is shared */
    TASK_SCOPE, /* the same, inside the lets of the scope `other` */
    TASK_LETS,  /* a shared occurrence and the rest of its scope; `other` is the rank before */
    TASK_APART, /* a term, as a root */
    TASK_OPEN,
    TASK_CLOSE, /* `subject` times */
} TaskKind;

typedef struct {
    TaskKind kind;
    guint32 subject, other;
} Task;

/* What is known of a symbol. */
typedef struct {
    const char *text;
    guint32 name;        /* the same for all symbols that are written alike */
    guint32 renamed;     /* the last term in which the variable gave way to another symbol */
    guint32 suffix;      /* what it got there */
    gboolean takes_many; /* every solver takes it over many arguments, nested to the left */
} Spelled;

/* Who has a name in the present term. */
typedef struct {
    guint32 term;
    LggSymbol symbol;
} Claim;

struct Printer {
    LggStore *store;
    const Names *names;
    const FormatContext *context;
    guint64 limit;
    GString *out;
    gsize start;
    GError *error;

    Layout layout;
    VECTOR(Task) tasks;
    guint32 n_terms, n_lets;
    guint64 n_symbols;

    VECTOR(Spelled) spelled;
    HandleMap places;     /* by symbol: 1 + its index there */
    VECTOR(Claim) claims; /* by name */
    GHashTable *name_numbers;
    GString *scratch;
};

/* Valid until the next symbol is spelled. */
Spelled *printer_spell(Printer *printer, LggSymbol symbol);
/* The first number past `after` that makes a new name of `stem`. */
guint32 printer_free_suffix(Printer *printer, const char *stem, guint32 after);
void print_suffixed(Printer *printer, const char *stem, guint32 suffix);
/* The store tells symbols of one name apart, but in text a bound variable would hide the others. So
 * it keeps its name only if nothing else in the term has it. */
void printer_claim_names(Printer *printer, gboolean of_bound_variables, guint32 *last_suffix);

#endif
