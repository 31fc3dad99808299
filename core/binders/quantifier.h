/* The few symbols that the handling of binders knows by name, in the spellings of SMT-LIB and TPTP.
 * Any other binder only binds. */
#ifndef LGG_QUANTIFIER_H
#define LGG_QUANTIFIER_H

#include "core/terms/store.h"

/* A binder `forall` or `!`. */
gboolean term_is_universal(const LggStore *store, LggTerm term);

/* A binder `case ...`: one case of a `match`, which is no term by itself. */
gboolean term_is_case(const LggStore *store, LggTerm term);

/* The builtin `!`, whose further arguments annotate its first. */
gboolean symbol_is_annotation(const LggStore *store, LggSymbol symbol);

LggTerm annotations_drop(LggStore *store, LggTerm formula);

/* The formula with each run of quantifiers of one kind made one: (forall (x) (forall (y) p))
 * becomes (forall (x y) p), which abbreviates it. */
LggTerm quantifiers_merge(LggStore *store, LggTerm formula);

#endif
