/* Reads a `problem` record. */
#ifndef LGG_EXCHANGE_PROBLEM_H
#define LGG_EXCHANGE_PROBLEM_H

#include "scope.h"

/* Zeroed, it can be read into, any number of times. It owns `terms`. */
typedef struct {
    Handles terms;
    const char *algorithm; /* or NULL; valid as long as the forms */
    gboolean linear, best, closest;
    LggNumbers numbers;
    guint64 effort, limit, max_size;
    double timeout; /* negative if the problem states none */
} Problem;

/* Both take a checked record. The second reads into a fresh scope, which then has its laws. */
void problem_read_options(Problem *problem, Forms *forms, const Form *record);
gboolean problem_read_terms(Problem *problem, Scope *scope, const Form *record, GError **error);

/* The value of the record's `id`, even if the record is broken; NULL if there is none. */
const Form *record_id(const Form *record);

#endif
