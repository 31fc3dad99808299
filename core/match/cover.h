/* Matching as if no variable occurred twice, in polynomial time.
 *
 * It decides linear patterns, and prunes the search for the others. */
#ifndef LGG_COVER_H
#define LGG_COVER_H

#include "core/support/assignment.h"
#include "core/theory/split.h"

typedef enum {
    COVER_PENDING, /* only inside cover.c */
    COVER_NO,
    COVER_MAYBE, /* open parts, or laws or sorts on a flat symbol, leave it undecided */
    COVER_YES,
} Verdict;

typedef struct {
    LggTheory *theory;
    Budget *budget;
    guint32 bindable; /* the marks of the pattern's variables */

    Tuples pairs; /* of a pattern and a subject */
    VECTOR(guint8) verdicts;
    Handles pending, operands, subjects, parts;
    Splitter splitter;
    Assignment assignment;
} Cover;

/* Remembers verdicts by handle, so it must not outlive a store_rewind() of their terms. */
void cover_init(Cover *cover, LggTheory *theory, Budget *budget, guint32 bindable);
void cover_clear(Cover *cover);
void cover_forget(Cover *cover);
/* For the start of a match: forgets the verdicts if they are many. */
void cover_trim(Cover *cover);

/* Both terms are normal. COVER_NO if the budget runs out. */
Verdict cover_decide(Cover *cover, LggTerm pattern, LggTerm subject);

/* Every instance of `pattern` is exactly one operand of a list of the flat `op`. */
gboolean cover_takes_one(const Cover *cover, const Operator *op, LggTerm pattern);

static inline gboolean cover_is_fixed(const Cover *cover, LggTerm pattern)
{
    return !(term_marks(cover->theory->store, pattern) & cover->bindable);
}

static inline gboolean cover_is_variable(const Cover *cover, LggTerm pattern)
{
    return !cover_is_fixed(cover, pattern) && term_n_args(cover->theory->store, pattern) == 0;
}

#endif
