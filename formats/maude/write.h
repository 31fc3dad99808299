/* Documents as Maude modules, in prefix form.
 *
 * write.c frames the module, write-signature.c declares its sorts and operators, and
 * write-statements.c states its items. */
#ifndef LGG_MAUDE_WRITE_H
#define LGG_MAUDE_WRITE_H

#include "print.h"

gboolean maude_write(const Document *document, const FormatContext *context, GString *out,
                     GError **error);

/* It borrows all but `symbols`. */
typedef struct {
    const Document *document;
    const FormatContext *context;
    Printer printer;       /* without names if the document came from Maude, and so has its names */
    Handles symbols;       /* all that the document uses */
    const char *lone_sort; /* the one sort of an unsorted document, or NULL */
    GString *out;
    GError **error;
} Writer;

/* Sets an error that says what Maude cannot express, and returns FALSE. */
gboolean writer_refuse(const Writer *writer, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Fails on a term past the limits. */
gboolean writer_term(const Writer *writer, LggTerm term);
void writer_sort(const Writer *writer, Sort sort);
/* Appends an on-the-fly variable for anything in the kind of `sort`. */
void writer_kind_variable(const Writer *writer, const char *name, Sort sort);
/* Ends a statement whose attributes, each with a space after it, follow " [" from `start` on. */
void writer_close_attributes(const Writer *writer, gsize start);

gboolean write_signature(const Writer *writer);
gboolean write_statements(const Writer *writer);

#endif
