/* Terms in the syntax of the user's module, which only Maude can parse. */
#ifndef LGG_MAUDE_TERM_H
#define LGG_MAUDE_TERM_H

#include "module.h"

/* Reads the term between two offsets of `source`, in the kind of `sort` unless that is 0.
 * LGG_NO_TERM on error. */
LggTerm module_parse(Module *module, const FormatContext *context, const Source *source,
                     gsize start, gsize end, Sort sort, GError **error);

/* Appends the plainest spelling that Maude parses back to the term, and to nothing else. An
 * equation or a rule is printed as in a module. If Maude does not answer, it is in prefix form. */
void module_print(Module *module, const FormatContext *context, LggTerm term, GString *out);

#endif
