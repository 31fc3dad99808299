/* What a theory knows of variadic symbols. The law lies on the constant of a name, and is about all
 * symbols of that name and kind; core/terms/run.h says how runs of their arguments are written. */
#ifndef LGG_THEORY_VARIADIC_H
#define LGG_THEORY_VARIADIC_H

#include "theory.h"

gboolean theory_has_variadic(const LggTheory *theory);
/* The constant whose law makes `symbol` variadic, or 0. */
LggSymbol theory_variadic_constant(const LggTheory *theory, LggSymbol symbol);

/* Refuses a variadic law among sorts, and any other law beside one on the same name. */
gboolean theory_check_variadic(const LggTheory *theory, const LggLawType *type, LggSymbol symbol,
                               GError **error);

/* The normal form of an instance, once the runs in it are spliced into their lists of arguments. */
LggTerm theory_splice_runs(LggTheory *theory, LggTerm instance);

#endif
