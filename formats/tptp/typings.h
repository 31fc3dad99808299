/* The type declarations that a typed document needs. */
#ifndef LGG_TPTP_TYPINGS_H
#define LGG_TPTP_TYPINGS_H

#include "formats/rename.h"

/* A new document of type declarations, each after those that it depends on: the document's own, and
 * new ones for the sorts and functions that have none. Of its own, an answer keeps only those that
 * it uses. Without `names`, symbols keep their own. */
Document *tptp_typings(const Document *document, const Names *names);

#endif
