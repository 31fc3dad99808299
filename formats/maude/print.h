/* Terms in Maude's syntax. */
#ifndef LGG_MAUDE_PRINT_H
#define LGG_MAUDE_PRINT_H

#include "formats/rename.h"

/* How an operator is written. */
typedef struct {
    gboolean declared; /* by the module, and so known to Maude */
    guint precedence;
    guint32 strict; /* a bit for each of the first arguments whose `gather` is `e` */
    guint32 loose;  /* the same for `&` */
    gboolean associative;
    gboolean is_multiset; /* it is commutative too, and has an identity */
} Notation;

/* By symbol; a symbol past the end has a zeroed one. */
typedef VECTOR(Notation) Notations;

/* Each is harder to misparse than the one before. */
typedef enum {
    STYLE_MIXFIX,
    STYLE_QUALIFIED,     /* an overloaded constant shows its sort: `(nil).List` */
    STYLE_PARENTHESIZED, /* and nothing is left to precedence */
    STYLE_PREFIX,        /* `_+_(a, b)` */
    STYLE_EXPLICIT,      /* and every constant shows its sort */
} Style;

/* It borrows all its parts. */
typedef struct {
    LggStore *store;
    Style style;
    const Handles *styles; /* or NULL; by symbol, one more than the style that it has instead */
    const Notations *notations; /* or NULL, with a prefix style */
    const Names *names;         /* or NULL; with names, variables are declared, so show no sort */
} Printer;

/* Appends the term written out, on one line. The text does not depend on how associative
 * operators nest. It may make terms. */
void maude_print(const Printer *printer, LggTerm term, GString *out);

/* TRUE for the name of `_:: S` or `_::: S`, which Maude supplies for every sort. */
gboolean maude_is_sort_test(const char *name);

/* Appends a sort or kind. */
void maude_print_sort(const Printer *printer, Sort sort, GString *out);

#endif
