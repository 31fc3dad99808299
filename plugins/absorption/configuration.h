/* The paper's configurations <A; S; T; theta>, and the rules that derive the final ones. */
#ifndef AUNIF_CONFIGURATION_H
#define AUNIF_CONFIGURATION_H

#include "choices.h"
#include "problem.h"

/* The component of a configuration that a label belongs to. */
typedef enum {
    PLACE_UNSOLVED,    /* A */
    PLACE_STORE,       /* S */
    PLACE_ABSTRACTION, /* T: one side is LGG_ANY, the wild card */
    PLACE_BOUND,       /* theta maps it to `head` over the labels from `link` on, which are later */
    PLACE_MERGED,      /* theta maps it to the label `link`, which is in the store */
} Place;

/* An anti-unification equation. Its label is its index; the starting label is 0. */
typedef struct {
    LggTerm sides[N_SIDES];
    Place place;
    Head head;
    guint link;
} Equation;

typedef struct Configuration Configuration;

/* Sees the initial configuration, with a NULL rule, and the one after every rule. */
typedef void (*StepObserver)(const Configuration *configuration, const char *rule);

struct Configuration {
    const Problem *problem;
    GArray *equations;
    guint64 least_size; /* of the generalizations that it leads to */
    Choices choices;    /* which expansions led to it; restart them to derive all again */
};

void configuration_init(Configuration *configuration, const Problem *problem);
void configuration_clear(Configuration *configuration);

/* Derives the next final configuration. Those too large for the task are passed over, unless there
 * is an observer. FALSE when there are no more, or the task must stop. */
gboolean configuration_next(Configuration *configuration, StepObserver observer);

/* Applies theta. `terms` has a term for each label in A, S and T, and gets one for all others. */
void configuration_substitute(const Configuration *configuration, LggTerm *terms);

static inline guint configuration_n_labels(const Configuration *configuration)
{
    return configuration->equations->len;
}

/* Valid until the next rule is applied. */
static inline Equation *configuration_equation(const Configuration *configuration, guint label)
{
    return &g_array_index(configuration->equations, Equation, label);
}

/* The side of a wild equation that is not the wild card. */
static inline guint equation_known_side(const Equation *wild)
{
    return wild->sides[LEFT] == LGG_ANY ? RIGHT : LEFT;
}

#endif
