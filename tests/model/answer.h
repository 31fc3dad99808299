/* What lgg answers to a trial, in the model's terms. */
#ifndef MODEL_ANSWER_H
#define MODEL_ANSWER_H

#include "core/lgg.h"
#include "trial.h"

typedef struct {
    GPtrArray *solutions; /* normal Trees */
    LggStop stop;
    LggExtent extent;
    char *count; /* or NULL */
    gboolean complete;
    gboolean minimal;
    gboolean optimal;
} Answer;

/* Searches with the trial's options, and checks each solution by itself: that it is normal, keeps
 * to the options and the signature, and rebuilds every input. FALSE after a fault. The answer must
 * be cleared either way. */
gboolean answer_find(Answer *answer, Trial *trial);
void answer_clear(Answer *answer);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Answer, answer_clear)

static inline const Tree *answer_solution(const Answer *answer, guint index)
{
    return g_ptr_array_index(answer->solutions, index);
}

#endif
