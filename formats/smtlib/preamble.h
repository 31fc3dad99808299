/* The commands that declare what a document uses, for one that is not written as a whole script. */
#ifndef LGG_SMTLIB_PREAMBLE_H
#define LGG_SMTLIB_PREAMBLE_H

#include "print.h"

/* Appends a logic, and declarations of the sorts, functions and free variables in the items. A
 * `translated` document has no commands, so its sorts are new ones. `printer` writes to `out`. */
void smt_write_preamble(const Document *document, gboolean translated, Printer *printer,
                        guint64 max_expanded, GString *out);

/* Appends the commands that declare all the sorts and functions of a document that the reader
 * filled, whatever their scopes. */
gboolean smt_write_signature(const Document *document, GString *out, GError **error);

#endif
