/* XTC, the XML format of the Termination Problem Database: first-order systems only. What its
 * documents hold is in formats/rewriting.h. */
#ifndef LGG_XTC_H
#define LGG_XTC_H

#include "formats/format.h"

extern const Format xtc_format;

/* The callbacks of `xtc_format`. */
gboolean xtc_read(const Source *source, const FormatContext *context, Document *document,
                  GError **error);
gboolean xtc_write(const Document *document, const FormatContext *context, GString *out,
                   GError **error);

#endif
