/* From the laws of a document to a theory. */
#ifndef LGG_LAWS_H
#define LGG_LAWS_H

#include "formats/format.h"

/* The theory of the document's laws, in whatever order they stand; NULL with an error if declared
 * laws are refused. Detected and builtin laws count only with `detect`. Those of them that take
 * part in a contradiction are all dropped, with a warning.
 *
 * Appends to `in_force`, unless that is NULL, the indices of the laws that the theory has. */
LggTheory *laws_to_theory(const Document *document, const LggRegistry *registry, gboolean detect,
                          const FormatContext *context, Handles *in_force, GError **error);

/* Appends the law in plain syntax. */
void law_print(GString *out, const LggStore *store, const Law *law);

#endif
