/* Documents as SMT-LIB scripts. */
#ifndef LGG_SMTLIB_WRITE_H
#define LGG_SMTLIB_WRITE_H

#include "formats/format.h"

gboolean smt_write(const Document *document, const FormatContext *context, GString *out,
                   GError **error);

gboolean smt_print_term(const Document *document, const FormatContext *context, LggTerm term,
                        GString *out, GError **error);

#endif
