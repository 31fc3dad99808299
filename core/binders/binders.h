/* Generalization of formulas with bound variables, by methods that know of none.
 *
 * Before the search the inputs are renamed (alpha.h). After it, a solution that captures is
 * repaired (capture.h) and held back, to be shown at the end unless another is at least as
 * specific. So the search can claim nothing of a set in which a solution may have been repaired.
 *
 * An outermost universal prefix may be opened: its variables are then held fixed, like those of a
 * rule or a clause. A solution gets the prefix back if all inputs have it and no value uses it. */
#ifndef LGG_BINDERS_H
#define LGG_BINDERS_H

#include "capture.h"
#include "core/support/budget.h"

typedef struct Binders Binders;

typedef struct {
    gboolean open_prefixes;
    gboolean linear;      /* as the search will be */
    guint64 max_expanded; /* subterms of an input, told apart by their binders; 0 for no bound */
} BinderOptions;

/* FALSE if no term of the store can have a binder or an annotation. */
gboolean store_has_binders(const LggStore *store);

/* Replaces the `terms` by those that the search is to get; NULL with an error if they are too
 * large. It borrows the theory and the budget. */
Binders *binders_new(LggTheory *theory, LggTerm *terms, guint n_terms, const BinderOptions *options,
                     Budget *budget, GError **error);
void binders_free(Binders *binders);

/* Overwrites `solution` with the search's next. FALSE at the end, or with an error. */
typedef gboolean (*SolutionSource)(gpointer data, Generalization *solution, GError **error);

/* The next solution to show, valid until the next call; NULL at the end, or with an error. The
 * source must not take terms back out of the store if binders_may_capture(). */
const Generalization *binders_next(Binders *binders, SolutionSource source, gpointer data,
                                   GError **error);

/* TRUE if the inputs have binders besides an opened prefix, so that a solution may capture. */
gboolean binders_may_capture(const Binders *binders);
/* FALSE if a variable that stood for `value`, a term made of parts of the inputs, would capture. */
gboolean binders_allow_value(Binders *binders, LggTerm value);
/* TRUE once the search has given a solution that had to be repaired. */
gboolean binders_repaired_any(const Binders *binders);
/* TRUE if a solution so far has been left without the prefix of an input. */
gboolean binders_left_prefix(const Binders *binders);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Binders, binders_free)

#endif
