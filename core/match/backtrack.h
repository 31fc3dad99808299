/* Matching by backtracking over splits. It finds every substitution unless a split has open parts.
 * The functions are those of matcher.h. */
#ifndef LGG_BACKTRACK_H
#define LGG_BACKTRACK_H

#include "cover.h"

typedef enum {
    MATCH_ALL,    /* every substitution, some perhaps twice */
    MATCH_ONE,    /* some substitution: choices that cannot matter are not explored */
    MATCH_EXISTS, /* as MATCH_ONE, and the values are not wanted */
} MatchMode;

typedef struct Backtracker Backtracker;

Backtracker *backtracker_new(LggTheory *theory, Budget *budget, guint32 bindable);
void backtracker_free(Backtracker *search);
Cover *backtracker_cover(Backtracker *search);

void backtracker_start(Backtracker *search, LggTerm pattern, LggTerm subject, MatchMode mode);
gboolean backtracker_next(Backtracker *search);
LggTerm backtracker_value(const Backtracker *search, LggTerm variable);

#endif
