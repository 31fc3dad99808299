/* What the grammar of step.h says of a whole set, without listing it. */
#ifndef LGG_SURVEY_H
#define LGG_SURVEY_H

#include "core/engine/rows/problem.h"

typedef struct {
    char *count;         /* of the linear set, in decimal; the caller frees it */
    guint32 min_size;    /* of its members */
    LggExtent nonlinear; /* known for two inputs with one absorber */
} Survey;

/* FALSE if the budget ran out. */
gboolean survey_take(const Problem *problem, Survey *survey);

#endif
