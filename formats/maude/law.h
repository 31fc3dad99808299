/* Declarations of -t in a Maude user's terms: `absorb(_*_, 0), acu(+, "")`, `comm(_,_)`, or an
 * equation such as `first(< X:S ; Y:S >) = X:S`. */
#ifndef LGG_MAUDE_LAW_H
#define LGG_MAUDE_LAW_H

#include "formats/plain/plain.h"
#include "module.h"

/* As plain_read_laws(). An operator may be named without its underscores, and must exist. An
 * equation reaches to the end of the text. */
gboolean module_read_laws(Module *module, const Source *source, const FormatContext *context,
                          ParsedLaws *laws, GError **error);

#endif
