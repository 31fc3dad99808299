/* ARI, the S-expression format of the termination and confluence competitions: first-order systems,
 * with logical constraints too. It is read in the dialects of both, and written in that of
 * termCOMP. What its documents hold is in formats/rewriting.h. */
#ifndef LGG_ARI_H
#define LGG_ARI_H

#include "formats/format.h"

extern const Format ari_format;

/* The callbacks of `ari_format`. */
gboolean ari_read(const Source *source, const FormatContext *context, Document *document,
                  GError **error);
LggTerm ari_read_term(const Source *source, const FormatContext *context, Document *document,
                      GError **error);
/* Only for a logically constrained system: the terms of any other are printed in plain syntax. */
gboolean ari_print_term(const Document *document, const FormatContext *context, LggTerm term,
                        GString *out, GError **error);

#endif
