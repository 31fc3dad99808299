/* Joins the documents of several files, each with a store of its own, into the first.
 *
 * Sorts of one name are one sort. Symbols are one if they agree in kind, name, arity and the kinds
 * of their sorts; otherwise they overload the name. Attributes on which the files disagree are
 * dropped, and so are the commands that no declaration needs. */
#ifndef LGG_INPUT_MERGE_H
#define LGG_INPUT_MERGE_H

#include "formats/document.h"

typedef struct Merger Merger;

/* Both append to `stated` the indices, in the joined document, of the given document's laws. */

/* It borrows `first`. */
Merger *merger_new(Document *first, Handles *stated);
/* Fails if the subsorts of both make a cycle. */
gboolean merger_add(Merger *merger, const Document *document, Handles *stated, GError **error);

void merger_free(Merger *merger);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Merger, merger_free)

#endif
