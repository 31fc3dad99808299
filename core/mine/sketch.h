/* A sketch: a pattern that is being written from left to right, one step at a time.
 *
 *     f(a + X + Y, g(X))      SYMBOL f, SYMBOL +, TERM a, PARAMETER 0, REST 1, SYMBOL g, PARAMETER
 * 0
 *
 * A *list* is an application of a flat symbol. Its length is not known in advance, so END or REST
 * closes it. A list at the root may cover only some of a term's operands; any other covers all. */
#ifndef LGG_MINE_SKETCH_H
#define LGG_MINE_SKETCH_H

#include "corpus.h"

typedef enum {
    STEP_TERM,      /* a whole subterm */
    STEP_SYMBOL,    /* opens an application */
    STEP_PARAMETER, /* a new parameter for one operand, or one that occurred before */
    STEP_RUN,       /* a new parameter for a run of an ordered list's operands */
    STEP_REST,      /* a parameter for all that is left of a list */
    STEP_END,       /* closes a list */
} StepKind;

typedef struct {
    guint32 kind;
    guint32 value;  /* the term, the symbol, or the parameter's number from 0 */
    guint32 detail; /* the symbol's number of arguments, 0 for a list; a new parameter's kind */
} Step;

typedef VECTOR(Step) Steps;

/* A step in its place. Other places are named by their index, and 0 is none. */
typedef struct {
    Step step;
    guint32 parent;    /* the application of which this is an operand */
    guint32 sibling;   /* the operand before it */
    guint32 ordinal;   /* among the operands, from 1 */
    VariableSet scope; /* the variables that the pattern binds for what follows in `parent` */

    /* The sketch up to here: */
    guint32 open;     /* the application that takes the next operand */
    guint32 last;     /* its last operand */
    guint32 n_closed; /* the applications that this step completes */
    guint32 n_parameters;
    gint64 size;
} Place;

/* It borrows the corpus. */
typedef struct {
    const Corpus *corpus;
    VECTOR(Place) places;
} Sketch;

void sketch_init(Sketch *sketch, const Corpus *corpus);
void sketch_clear(Sketch *sketch);

void sketch_push(Sketch *sketch, Step step);

static inline void sketch_pop(Sketch *sketch)
{
    sketch->places.length--;
}

static inline guint32 sketch_length(const Sketch *sketch)
{
    return (guint32)sketch->places.length - 1;
}

static inline const Place *sketch_top(const Sketch *sketch)
{
    return &vector_last(&sketch->places);
}

static inline gboolean sketch_is_complete(const Sketch *sketch)
{
    return sketch_length(sketch) > 0 && !sketch_top(sketch)->open;
}

static inline gboolean step_is_parameter(Step step)
{
    return step.kind == STEP_PARAMETER || step.kind == STEP_RUN || step.kind == STEP_REST;
}

static inline gboolean step_opens_list(Step step)
{
    return step.kind == STEP_SYMBOL && step.detail == 0;
}

static inline gboolean step_equal(Step one, Step other)
{
    return one.kind == other.kind && one.value == other.value && one.detail == other.detail;
}

/* The step that begins `term`, which is no parameter. */
static inline Step step_for_term(const Corpus *corpus, LggTerm term)
{
    if (corpus_facts(corpus, term)->is_atom)
        return (Step){STEP_TERM, term, 0};
    LggSymbol symbol = term_symbol(corpus->store, term);
    gboolean is_list = store_symbol(corpus->store, symbol)->flat &&
                       (theory_shape(corpus->theory, symbol) & LGG_SHAPE_FLAT);
    return (Step){STEP_SYMBOL, symbol, is_list ? 0 : term_n_args(corpus->store, term)};
}

/* Steps are ranked by their head symbols, and those without one come last. */
static inline guint32 step_rank(const Corpus *corpus, Step step)
{
    if (step.kind == STEP_TERM)
        return term_symbol(corpus->store, step.value);
    return step.kind == STEP_SYMBOL ? step.value : G_MAXUINT32;
}

/* The least rank of the next step that keeps the operands of unordered symbols in lexicographic
 * order, so that a pattern is not written once for each permutation. */
guint32 sketch_least_rank(const Sketch *sketch);

/* Replaces `steps` by those of the sketch. */
void sketch_steps(const Sketch *sketch, Steps *steps);

/* The normal term that the steps of a complete pattern write. Appends its parameters. */
LggTerm steps_to_term(Corpus *corpus, const Steps *steps, Handles *parameters);

/* The inverse, for a term that the corpus has measured. The steps number the parameters as they
 * first occur, and `order` gets them in that order. */
void steps_from_term(const Corpus *corpus, LggTerm term, Steps *steps, Handles *order);

#endif
