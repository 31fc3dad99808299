#include "sketch.h"

void sketch_init(Sketch *sketch, const Corpus *corpus)
{
    *sketch = (Sketch){.corpus = corpus};
    vector_push(&sketch->places, (Place){0});
}

void sketch_clear(Sketch *sketch)
{
    vector_clear(&sketch->places);
}

static gboolean is_last_operand(const Sketch *sketch, const Place *place)
{
    Step parent = sketch->places.items[place->parent].step;
    if (step_opens_list(parent))
        return place->step.kind == STEP_END || place->step.kind == STEP_REST;
    return place->ordinal == parent.detail;
}

static gboolean names_bound_variable(const Sketch *sketch, const Place *place)
{
    Step parent = sketch->places.items[place->parent].step;
    return place->parent && place->step.kind == STEP_TERM && place->ordinal < parent.detail &&
           store_symbol(sketch->corpus->store, parent.value)->kind == SYMBOL_BINDER;
}

void sketch_push(Sketch *sketch, Step step)
{
    vector_reserve(&sketch->places, 1);
    Place *places = sketch->places.items;
    guint32 at = (guint32)sketch->places.length++;
    const Place *top = &places[at - 1];
    Place *place = &places[at];
    *place = (Place){.step = step,
                     .parent = top->open,
                     .sibling = top->last,
                     .ordinal = places[top->last].ordinal + 1,
                     .scope = places[top->last ? top->last : top->open].scope,
                     .n_parameters = top->n_parameters,
                     .size = top->size};
    place->size +=
        step.kind == STEP_TERM ? corpus_size(sketch->corpus, step.value) : step.kind != STEP_END;
    place->n_parameters += step_is_parameter(step) && step.value == top->n_parameters;
    if (names_bound_variable(sketch, place))
        place->scope |= corpus_facts(sketch->corpus, step.value)->free;
    if (step.kind == STEP_SYMBOL) {
        place->open = at;
        return;
    }
    for (; places[at].parent && is_last_operand(sketch, &places[at]); at = places[at].parent)
        place->n_closed++;
    place->open = places[at].parent;
    place->last = at;
}

/* A whole subterm hides its steps, and ends the comparison. */
static gboolean is_comparable(const Sketch *sketch, Step step)
{
    return step.kind != STEP_TERM || corpus_facts(sketch->corpus, step.value)->is_atom;
}

/* The bound from the operand at `earlier` on the unfinished one at `later`, while they are tied. */
static guint32 rank_after(const Sketch *sketch, guint32 earlier, guint32 later)
{
    const Place *places = sketch->places.items;
    for (guint32 end = later; earlier < end; earlier++, later++) {
        Step model = places[earlier].step;
        if (later == sketch->places.length)
            return step_rank(sketch->corpus, model);
        Step step = places[later].step;
        gboolean is_tied =
            step_equal(model, step) || (step_is_parameter(model) && step_is_parameter(step));
        if (!is_tied || !is_comparable(sketch, model))
            break;
    }
    return 0;
}

guint32 sketch_least_rank(const Sketch *sketch)
{
    enum {
        LEVELS = 8 /* further up, ties are rare and cost only a repeat */
    };
    const Place *places = sketch->places.items;
    guint32 least = 0;
    guint32 operand = (guint32)sketch->places.length;
    guint32 parent = sketch_top(sketch)->open;
    guint32 sibling = sketch_top(sketch)->last;
    for (guint level = 0; parent && level < LEVELS; level++) {
        if (sibling &&
            (theory_shape(sketch->corpus->theory, places[parent].step.value) & LGG_SHAPE_UNORDERED))
            least = MAX(least, rank_after(sketch, sibling, operand));
        operand = parent;
        sibling = places[operand].sibling;
        parent = places[operand].parent;
    }
    return least;
}

void sketch_steps(const Sketch *sketch, Steps *steps)
{
    steps->length = 0;
    for (gsize i = 1; i < sketch->places.length; i++)
        vector_push(steps, sketch->places.items[i].step);
}

/* From steps to a term */

LggTerm steps_to_term(Corpus *corpus, const Steps *steps, Handles *parameters)
{
    Sketch sketch;
    sketch_init(&sketch, corpus);
    g_auto(Handles) done = {0};
    g_auto(Handles) starts = {0}; /* of the operands of each open application, in `done` */
    for (gsize i = 0; i < steps->length; i++) {
        Step step = steps->items[i];
        sketch_push(&sketch, step);
        if (step_is_parameter(step) && step.value == parameters->length)
            vector_push(parameters, corpus_parameter(corpus, step.value, step.detail));
        if (step.kind == STEP_SYMBOL)
            vector_push(&starts, (guint32)done.length);
        else if (step.kind != STEP_END)
            vector_push(&done, step.kind == STEP_TERM ? step.value : parameters->items[step.value]);

        const Place *place = sketch_top(&sketch);
        for (guint n = place->n_closed; n > 0; n--) {
            place = &sketch.places.items[place->parent];
            guint32 start = vector_pop(&starts);
            done.items[start] = lgg_theory_apply(corpus->theory, place->step.value,
                                                 done.items + start, (guint)done.length - start);
            done.length = start + 1;
        }
    }
    sketch_clear(&sketch);
    return done.items[0];
}

/* From a term to steps */

typedef struct {
    LggTerm term;  /* or LGG_NO_TERM for the end of a list */
    StepKind kind; /* if the term is a parameter */
} Unwritten;

typedef VECTOR(Unwritten) Agenda;

static Step parameter_step(const Corpus *corpus, Unwritten parameter, Handles *order)
{
    guint32 number = (guint32)handles_find(order, parameter.term);
    if (number < order->length)
        return (Step){parameter.kind == STEP_REST ? STEP_REST : STEP_PARAMETER, number, 0};
    vector_push(order, parameter.term);
    return (Step){parameter.kind, number, corpus_kind(corpus, parameter.term)};
}

/* Under an unordered symbol parameters come last, so that one of them can take what is left. */
static void schedule_operands(const Corpus *corpus, LggTerm term, gboolean is_root, Agenda *agenda)
{
    LggShape shape = theory_shape(corpus->theory, term_symbol(corpus->store, term));
    StepKind kind = shape == LGG_SHAPE_FLAT ? STEP_RUN : STEP_PARAMETER;
    gsize start = agenda->length;
    if (shape & LGG_SHAPE_FLAT)
        vector_push(agenda, (Unwritten){LGG_NO_TERM, STEP_END});
    for (guint turn = 0; turn < 2; turn++) {
        for (guint i = term_n_args(corpus->store, term); i-- > 0;) {
            LggTerm operand = term_arg(corpus->store, term, i);
            gboolean is_early =
                (shape & LGG_SHAPE_UNORDERED) && !corpus_is_parameter(corpus, operand);
            if (is_early == (turn == 1))
                vector_push(agenda, (Unwritten){operand, kind});
        }
    }
    if (is_root) /* a run could begin anywhere */
        vector_last(agenda).kind = STEP_PARAMETER;
    if ((shape & LGG_SHAPE_FLAT) && !is_root &&
        corpus_is_parameter(corpus, agenda->items[start + 1].term)) {
        agenda->items[start + 1].kind = STEP_REST;
        memmove(agenda->items + start, agenda->items + start + 1,
                (--agenda->length - start) * sizeof *agenda->items);
    }
}

void steps_from_term(const Corpus *corpus, LggTerm term, Steps *steps, Handles *order)
{
    Agenda agenda = {0};
    vector_push(&agenda, (Unwritten){term, STEP_PARAMETER});
    steps->length = order->length = 0;
    while (agenda.length > 0) {
        Unwritten next = vector_pop(&agenda);
        gboolean is_root = steps->length == 0;
        Step step = {STEP_END, 0, 0};
        if (next.term && corpus_is_parameter(corpus, next.term))
            step = parameter_step(corpus, next, order);
        else if (next.term && !is_root && !corpus_facts(corpus, next.term)->free)
            step = (Step){STEP_TERM, next.term, 0};
        else if (next.term)
            step = step_for_term(corpus, next.term);
        vector_push(steps, step);
        if (step.kind == STEP_SYMBOL)
            schedule_operands(corpus, next.term, is_root, &agenda);
    }
    vector_clear(&agenda);
}
