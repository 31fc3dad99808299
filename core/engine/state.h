/* The inside of an LggSearch. search.c holds its life, options and results, prepare.c makes a
 * problem of its inputs, and listing.c runs that problem's stream within the bounds. */
#ifndef LGG_STATE_H
#define LGG_STATE_H

#include "plugin.h"
#include "rows/nests.h"
#include "rows/numerals.h"
#include "search.h"

struct LggSearch {
    LggTheory *theory;
    LggTheory *view;   /* of the theory without idle laws, or NULL */
    Nests nests;       /* huge shared lists, which the methods see under a symbol without laws */
    Numerals numerals; /* numerals that the methods see as constants */
    Problem problem;   /* with that view, and perhaps with constants for numerals */
    Placeholders placeholders;
    Budget budget;
    char *algorithm_name;
    const LggAlgorithm *algorithm; /* NULL for the exact one */
    Tracer tracer;
    LggNumbers numbers;
    gboolean closest, best, verify;
    gboolean lowercase, recycling; /* see search.h */
    guint64 limit;
    double timeout;
    BinderOptions binder_options;

    gboolean is_variadic;          /* the problem is solved in its ranked form */
    Binders *binders;              /* NULL unless the store has binders */
    const Generalization *revised; /* what the binders made of the solution, or NULL */
    Stream *stream;
    Solution solution;
    guint32 mark;             /* the store's size before the solution was built */
    guint64 produced, listed; /* solutions from the stream, and those within the size bound */
    LggStop stop;
    Handles inputs; /* normalized, and then as they were given */
};

/* Checks the problem, brings its inputs into the form that methods want, and finds its facts. */
gboolean search_prepare(LggSearch *search, GError **error);

#endif
