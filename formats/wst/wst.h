/* WST, the older format of the termination competition, as in `(VAR x) (RULES f(x) -> x)`, with
 * what the confluence problems (COPS) added to it. What its documents hold is in
 * formats/rewriting.h. */
#ifndef LGG_WST_H
#define LGG_WST_H

#include "formats/format.h"

extern const Format wst_format;

/* The callbacks of `wst_format`. */
gboolean wst_sniff(const Source *source);
gboolean wst_read(const Source *source, const FormatContext *context, Document *document,
                  GError **error);
LggTerm wst_read_term(const Source *source, const FormatContext *context, Document *document,
                      GError **error);
gboolean wst_print_term(const Document *document, const FormatContext *context, LggTerm term,
                        GString *out, GError **error);
gboolean wst_write(const Document *document, const FormatContext *context, GString *out,
                   GError **error);

#endif
