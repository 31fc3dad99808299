/* Matching in the model. Trees are normal, and the subject's variables are held fixed. */
#ifndef MODEL_MATCHER_H
#define MODEL_MATCHER_H

#include "tree.h"

/* Gets the value of each variable by index: NULL if any will do. TRUE ends the search. */
typedef gboolean (*MatchVisitor)(const Tree *const *values, gpointer data);

/* Visits every matching substitution, some more than once. TRUE if `visit` ended it. */
gboolean model_match(Model *model, const Tree *pattern, const Tree *subject, MatchVisitor visit,
                     gpointer data);

gboolean model_subsumes(Model *model, const Tree *general, const Tree *specific);

#endif
