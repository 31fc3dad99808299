/* Random problems: a signature, a theory and inputs. */
#ifndef MODEL_TRIAL_H
#define MODEL_TRIAL_H

#include "tree.h"

enum {
    MAX_INPUTS = 3
};

/* A kind of problem. */
typedef struct {
    const char *name;
    guint laws;          /* the kinds to draw from */
    guint required;      /* some law is of one of these kinds, unless there are none */
    gboolean one_symbol; /* only f has laws */
    gboolean crossed;    /* units and absorbers are the same two constants, as in a ring */
    gboolean wide;       /* the inputs are long lists */
    gboolean sorted;
    gboolean strict;       /* a ternary s, and perhaps a unary t, have an absorber too */
    gboolean any_laws;     /* the laws may contradict each other */
    const char *algorithm; /* NULL for the default; any other gets the scope of the paper */
} Family;

typedef struct {
    const Family *family;
    GRand *random;
    Model *model;
    const Tree *written[MAX_INPUTS];
    const Tree *inputs[MAX_INPUTS]; /* normal */
    guint n_inputs;
    guint signature; /* the operators of the inputs and the laws, as from tree_operators() */

    /* The options of the search in hand. */
    gboolean linear;
    gboolean best;
    guint limit;
    guint max_size;

    GString *fault; /* empty until one is found */
} Trial;

/* Draws a problem. */
void trial_init(Trial *trial, const Family *family, guint32 seed);
void trial_clear(Trial *trial);

guint trial_below(Trial *trial, guint bound);

#endif
