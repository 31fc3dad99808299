/* Generalization of formulas with bound variables, around an engine that knows of none.
 *
 * Before the search the inputs are renamed (alpha.h). After it, a solution that captures is
 * repaired (capture.h) and held back, to be shown at the end unless another is at least as
 * specific. The search then claims nothing of its set, nor does it if unlisted solutions might
 * capture.
 *
 * An outermost universal prefix may be opened: its variables are then held fixed, like those of a
 * rule or a clause. A solution gets the prefix back if all inputs have it and no value uses it. */
#ifndef LGG_BINDERS_H
#define LGG_BINDERS_H

#include "core/terms/store.h"
#include "formats/source.h"

/* NULL, which the functions below accept, stands for inputs without binders or annotations. */
typedef struct Binders Binders;

typedef struct {
    gboolean open_prefixes;
    gboolean linear; /* as the search will be */
    const Limits *limits;
} BinderOptions;

/* Replaces the `terms` by those that the search is to get. Sets `*binders`. Borrows the theory. */
gboolean binders_prepare(LggTheory *theory, Handles *terms, const BinderOptions *options,
                         Binders **binders, GError **error);
void binders_free(Binders *binders);

/* In place of lgg_search_next(). The search then reports this solution's variables and values. */
LggTerm binders_next(Binders *binders, LggSearch *search, GError **error);

/* TRUE if what the search makes may capture, so that only binders_next() may show it. */
gboolean binders_may_capture(const Binders *binders);
/* TRUE if a solution so far has been left without the prefix of an input. */
gboolean binders_left_prefix(const Binders *binders);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Binders, binders_free)

#endif
