/* Documents as TPTP problems. */
#ifndef LGG_TPTP_WRITE_H
#define LGG_TPTP_WRITE_H

#include "formats/rename.h"

gboolean tptp_write(const Document *document, const FormatContext *context, GString *out,
                    GError **error);

/* Appends the type declarations of a typed document, whose symbols keep their own names. */
gboolean tptp_write_signature(const Document *document, GString *out, GError **error);

#endif
