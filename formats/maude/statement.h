/* From META-LEVEL's equations and rules to the items of a document. */
#ifndef LGG_MAUDE_STATEMENT_H
#define LGG_MAUDE_STATEMENT_H

#include "signature.h"

/* Appends the statements, which are terms of the signature's replies, as items, and detects the
 * laws of the unconditional equations. */
gboolean statements_add(Signature *signature, const Handles *statements, GError **error);

#endif
