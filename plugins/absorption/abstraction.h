/* The abstraction substitutions of a final configuration, one at a time.
 *
 * The abstraction set of a wild equation's term holds the normal terms that the store's
 * substitution turns into it. In them, a label of the store may replace a subterm that it stands
 * for; and if that is an absorption constant, so may every term that the label absorbs. The symbols
 * that such terms add are the substitution's growth. There are finitely many of each growth. */
#ifndef AUNIF_ABSTRACTION_H
#define AUNIF_ABSTRACTION_H

#include "configuration.h"

typedef struct Abstraction Abstraction;

/* For the wild equations among the labels from `first` to before `end`. The configuration must not
 * change while this is in use. */
Abstraction *abstraction_new(const Configuration *configuration, guint first, guint end);
void abstraction_free(Abstraction *abstraction);

gboolean abstraction_is_infinite(const Abstraction *abstraction);

/* Turns to the substitutions of this growth that give generalizations of at most `max_size`. FALSE
 * if there are none, nor any of a larger growth. */
gboolean abstraction_start(Abstraction *abstraction, guint growth, guint32 max_size);

/* `terms` has a variable for each label of the store, and gets the next substitution's term for
 * each wild label. One may come twice. FALSE when there are no more, or the task must stop. */
gboolean abstraction_next(Abstraction *abstraction, LggTerm *terms);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Abstraction, abstraction_free)

#endif
