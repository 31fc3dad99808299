/* Formats that hold a whole answer: solutions, substitutions, and what is known of the set. */
#ifndef LGG_ANSWER_H
#define LGG_ANSWER_H

#include "core/terms/store.h"
#include "source.h"

/* An answer that is being written. It borrows everything. */
typedef struct {
    GString *out; /* its owner may empty it between any two calls */
    const LggStore *store;
    const LggSearch *search;
    const Limits *limits;
    LggTheory *theory;
    guint n_inputs;
    gboolean best, closest;
    guint64 n_solutions; /* written so far */
} Answer;

/* Call `begin` after the first lgg_search_next() that sets no error, answer_add() for each
 * solution, and `end` once the search has stopped. */
typedef struct {
    void (*begin)(const Answer *answer);
    gboolean (*solution)(const Answer *answer, LggTerm term, GError **error);
    void (*end)(const Answer *answer);
} AnswerWriter;

/* Writes the search's last solution; fails if it is past the limits. */
gboolean answer_add(Answer *answer, const AnswerWriter *writer, LggTerm term, GError **error);

/* FALSE, with an error, if the last solution or one of its values is past the limits. */
gboolean answer_check_size(const Answer *answer, LggTerm term, GError **error);

/* The words of the exchange format: a number or an extent, and why the search stopped. */
const char *answer_count(const Answer *answer);
const char *answer_stopped(const Answer *answer);

static inline const char *answer_claim(gboolean is_guaranteed)
{
    return is_guaranteed ? "yes" : "unknown";
}

#endif
