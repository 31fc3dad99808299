/* From the laws of a document to a theory. */
#ifndef LGG_INPUT_LAWS_H
#define LGG_INPUT_LAWS_H

#include "core/equations/equations.h"
#include "formats/format.h"

/* The theory of the document's laws, in whatever order they stand; NULL with an error if declared
 * laws are refused, or if the context's budget runs out. Other laws that take part in a
 * contradiction, or that are equations of the wrong form, leave the document with a warning. */
LggTheory *laws_to_theory(Document *document, const FormatContext *context, GError **error);

/* Removes the laws whose flag, by index, is set. */
void laws_drop(Document *document, const Handles *dropped);

/* Appends the law in plain syntax. */
void law_print(GString *out, const LggStore *store, const Law *law);

static inline gboolean law_is_equation(const Law *law)
{
    return g_str_equal(law->name, EQUATION_LAW) && law->operands.length == 2;
}

#endif
