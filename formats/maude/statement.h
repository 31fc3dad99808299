/* From META-LEVEL's equations and rules to the items of a document. */
#ifndef LGG_MAUDE_STATEMENT_H
#define LGG_MAUDE_STATEMENT_H

#include "signature.h"

/* Appends the statements, which are terms of the signature's replies, as items, and detects the
 * laws of the unconditional equations. META-LEVEL keeps statements in sets, so their order is taken
 * from `listed`, the text of `show eqs` and `show rls`. */
gboolean statements_add(Signature *signature, const Handles *statements, const char *listed,
                        GError **error);

#endif
