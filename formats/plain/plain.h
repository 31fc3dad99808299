/* Plain syntax, as in `f(a, X) * 0`: its reader and its printer. */
#ifndef LGG_PLAIN_H
#define LGG_PLAIN_H

#include "core/lgg-plugin.h"
#include "core/terms/store.h"
#include "formats/source.h"

/* Reading.
 *
 * The symbols with handles below `known` are the signature of a file in another format. A name
 * means the one of them that fits, whatever its spelling: there `x` may be a variable and `F` a
 * constant. With `known` 0, the spelling alone decides. */

/* The one term that `source` holds, or LGG_NO_TERM with an error. */
LggTerm plain_read_term(const Source *source, LggStore *store, LggSymbol known, GError **error);

/* Appends the terms of a file, one to a line. */
gboolean plain_read_lines(const Source *source, LggStore *store, Handles *terms, GError **error);

/* Reads a declaration such as `absorb(*,0)` and returns its type, or NULL with an error. For each
 * overload that it fits, appends to `laws` the symbol and then the type's operands. */
const LggLawType *plain_read_law(const Source *source, const LggRegistry *registry, LggStore *store,
                                 LggSymbol known, Handles *laws, GError **error);

/* Printing */

/* Appends the term written out; first check term_size() with plain_check_size(). */
void plain_print(GString *out, const LggStore *store, LggTerm term);

/* Appends a declaration, such as `absorb(*,0)`. */
void plain_print_law(GString *out, const LggStore *store, const char *name, LggSymbol symbol,
                     const LggTerm *operands, gsize n_operands);

/* FALSE, with an error, if the term written out is past the limits. */
gboolean plain_check_size(const LggStore *store, LggTerm term, const Limits *limits,
                          GError **error);

#endif
