/* What the conformance kit checks. Each function records a fault and returns FALSE, or passes. */
#ifndef LGG_CHECKS_H
#define LGG_CHECKS_H

#include "specimen.h"

/* Of `f` applied to the normal `args`. */
gboolean check_result_is_normal(Specimen *specimen, const LggTerm *args);
gboolean check_substitution(Specimen *specimen, const LggTerm *args);
gboolean check_grouping(Specimen *specimen, const LggTerm *args);
gboolean check_equations_suffice(Specimen *specimen, const LggTerm *args);
gboolean check_effect(Specimen *specimen, const LggTerm *args);
gboolean check_is_split(Specimen *specimen, const LggTerm *args);

/* Of a normal term. */
gboolean check_normal(Specimen *specimen, LggTerm term);
gboolean check_splits(Specimen *specimen, LggTerm term);

/* Of the law as a whole. */
gboolean check_equations_hold(Specimen *specimen);
gboolean check_effect_shows(Specimen *specimen);

/* Calls `check` with values for the `n` open parts of something: the smallest terms in every
 * combination, as far as that is quick, and then larger ones. It stops when a call fails. */
gboolean for_many_values(Specimen *specimen, gsize n,
                         gboolean (*check)(Specimen *, const LggTerm *values, gconstpointer data),
                         gconstpointer data);

#endif
