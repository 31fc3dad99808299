/* What translation must know of an SMT-LIB script: its words, commands, sorts and annotations. */
#ifndef LGG_TRANSLATE_SCRIPT_H
#define LGG_TRANSLATE_SCRIPT_H

#include "draft.h"

/* NULL for a connective that SMT-LIB does not have, or spells as another. */
const char *smtlib_connective_name(Connective connective);

/* Fails unless all the formulas hold together, as in a script that asks one question. */
gboolean script_check_commands(Draft *draft);

/* Fails unless every sort that occurs is Bool or was declared by `declare-sort`. */
gboolean script_check_sorts(Draft *draft);

/* Replaces each annotated term, and each use of a name that it gives, by the term itself. */
gboolean script_strip_annotations(Draft *draft);

/* Defines a function for each large term that would be written several times. The items must be
 * formulas. Afterwards their size as trees is in proportion to their size with sharing. */
gboolean script_define_shared(Draft *draft);

#endif
