/* A Maude module as a document, with the Maude that goes on parsing terms for it.
 *
 * Maude adds BOOL to every module. It enters the document only once something refers to it, so that
 * a module without Booleans lists and converts as its author wrote it. */
#ifndef LGG_MAUDE_MODULE_H
#define LGG_MAUDE_MODULE_H

#include "session.h"
#include "signature.h"

typedef enum {
    PART_SORTS,
    PART_SUBSORTS,
    PART_OPERATORS,
    PART_STATEMENTS,
    N_PARTS,
} Part;

/* The document owns it, as its `reader`. */
typedef struct {
    Session *session;
    Signature signature;
    Handles waiting[N_PARTS]; /* BOOL's declarations, until they enter the document */
    Sort last_sort;           /* of the last term that was read by itself, or 0 */
} Module;

/* Fills an empty document, and gives it its Module. */
gboolean module_read(const Source *source, const FormatContext *context, Document *document,
                     GError **error);

/* Adds what still waits of BOOL. */
gboolean module_add_booleans(Module *module, GError **error);
/* Does so if these terms of META-LEVEL refer to it. */
gboolean module_add_booleans_for(Module *module, const LggStore *replies, const LggTerm *terms,
                                 gsize n_terms, GError **error);

#endif
