/* Terms as SMT-LIB text, on one line and with their sharing. */
#ifndef LGG_SMTLIB_PRINT_H
#define LGG_SMTLIB_PRINT_H

#include "formats/rename.h"

typedef struct Printer Printer;

/* Borrows all its arguments. Without `names`, symbols keep their own. */
Printer *printer_new(LggStore *store, const Names *names, const FormatContext *context,
                     GString *out);
/* Hands over the first error, and says if there was none. */
gboolean printer_finish(Printer *printer, GError **error);
/* For input that breaks the conventions of smtlib.h. */
void printer_fail(Printer *printer, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Each appends a space first, unless it stands at the start or after a `(`. */

void print_text(Printer *printer, const char *text);
void print_symbol(Printer *printer, LggSymbol symbol);
void print_sort(Printer *printer, Sort sort);
void print_term(Printer *printer, LggTerm term);

/* The two parts of a definition, given as its formula: `f ((x S)...) S`, and the body. */
void print_header(Printer *printer, LggTerm definition);
void print_body(Printer *printer, LggTerm definition);

#endif
