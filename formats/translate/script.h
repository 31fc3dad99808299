/* What translation must know of an SMT-LIB script: its words, commands, sorts and annotations. */
#ifndef LGG_TRANSLATE_SCRIPT_H
#define LGG_TRANSLATE_SCRIPT_H

#include "draft.h"

/* NULL for a connective that SMT-LIB does not have, or spells as another. */
const char *smtlib_connective_name(Connective connective);

/* Applies the symbol that takes just the sorts that these arguments have. */
LggTerm script_apply(LggStore *store, SymbolKind kind, const char *name, const LggTerm *args,
                     gsize n_args, Sort result);

/* Fails unless all the formulas hold together, as in a script that asks one question. */
gboolean script_check_commands(Draft *draft);

/* Fails unless every sort that occurs is Bool, Int or Real, or was declared by `declare-sort`. */
gboolean script_check_sorts(Draft *draft);

/* Replaces each annotated term, and each use of a name that it gives, by the term itself. */
gboolean script_strip_annotations(Draft *draft);

/* Defines a function for each large term that would be written several times. The items must be
 * formulas. Afterwards their size as trees is in proportion to their size with sharing. */
gboolean script_define_shared(Draft *draft);

/* Towards typed TPTP: to-tff.c */

/* Whether there are integers or reals. An answer that has other theories too does without. */
gboolean script_needs_types(const Draft *draft);
/* Replaces numbers and their operators by TPTP's, which are still over Int and Real. */
gboolean script_respell_arithmetic(Draft *draft);
/* Whether the term's head is one of those. */
gboolean script_is_tptp_arithmetic(const LggStore *store, LggTerm term);
/* Gives formulas over the connectives TPTP's types in place of their sorts. */
gboolean script_give_types(Draft *draft);

/* From typed TPTP: arithmetic-to-smtlib.c */

/* The term for the text of a TPTP number. */
LggTerm script_number(Draft *draft, const char *text);
/* The image of an application of TPTP's arithmetic, given those of its arguments. */
LggTerm script_arithmetic(Draft *draft, LggTerm term, const LggTerm *args);
/* The formula that says so of a Real. */
LggTerm script_is_rational(LggStore *store, LggTerm real);
/* Adds the axiom that all values of the function are rational. */
void script_state_rational(Draft *draft, LggSymbol function);

#endif
