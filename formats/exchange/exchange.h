/* The formats `sexp` and `xml`: the two spellings of the exchange format. docs/exchange.md is the
 * reference.
 *
 * As a document, a problem is its terms and theory, and has its options as attributes. An answer is
 * its solutions. */
#ifndef LGG_EXCHANGE_H
#define LGG_EXCHANGE_H

#include "formats/format.h"

extern const Format sexp_format;
extern const Format xml_format;

/* The origin of what was written in the exchange format in the first place. */
#define EXCHANGE_ORIGIN "sexp"

/* TRUE if both formats are spellings and the source holds records other than a document: then
 * exchange_respell() keeps all that a document would lose. */
gboolean exchange_can_respell(const Source *source, const Format *from, const Format *to);
/* Appends the source's problems, answers and errors in the spelling `to`, one to a line. */
gboolean exchange_respell(const Source *source, const Format *from, const Format *to, GString *out,
                          GError **error);

#endif
