/* Logics by their parts: QF_AUFLIA has arrays, functions and linear integer arithmetic. */
#ifndef LGG_SMTLIB_LOGICS_H
#define LGG_SMTLIB_LOGICS_H

#include "formats/document.h"

/* Appends the name of a logic that admits all that the logic `base` does, and also `subterms`,
 * each of which comes after its arguments. It is `base` itself if that will do. `declared` has the
 * functions that are to be declared, and `document` the commands that declare sorts. */
void smt_append_logic(GString *out, const char *base, const Document *document,
                      const Handles *subterms, const Handles *declared);

#endif
