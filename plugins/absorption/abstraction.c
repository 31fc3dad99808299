#include "abstraction.h"

/* A position in the wild terms, which are laid end to end in prefix order. */
typedef struct {
    LggTerm term;
    const GArray *labels; /* those of the store that stand for it, or NULL */
    guint32 least_size;   /* of an abstraction of all from here on */
} Position;

/* A term yet to be written within one that replaces an absorption constant. */
typedef struct {
    gboolean absorbing; /* it must become that constant; otherwise any normal term will do */
    LggSymbol parent;
} Goal;

struct Abstraction {
    const Configuration *configuration;
    const Problem *problem;
    GArray *store;               /* of labels */
    GArray *wild;                /* of labels */
    GHashTable *values[N_SIDES]; /* a term to the labels of the store that stand for it */
    GArray *positions;           /* with one more at the end */
    gboolean infinite;

    guint growth;
    guint64 room; /* for the wild terms, less their growth */
    Choices choices;

    /* The run in progress. */
    const LggTerm *variables; /* by label */
    guint unspent;            /* of the growth */
    GArray *goals;
    GArray *heads; /* what was written, in prefix order */
};

static void add_to_store(Abstraction *self, guint label)
{
    g_array_append_val(self->store, label);
    for (guint side = 0; side < N_SIDES; side++) {
        gpointer value =
            GUINT_TO_POINTER(configuration_equation(self->configuration, label)->sides[side]);
        GArray *labels = g_hash_table_lookup(self->values[side], value);
        if (!labels) {
            labels = g_array_new(FALSE, FALSE, sizeof(guint));
            g_hash_table_insert(self->values[side], value, labels);
        }
        g_array_append_val(labels, label);
    }
}

static void add_wild(Abstraction *self, guint label)
{
    const Equation *equation = configuration_equation(self->configuration, label);
    guint side = equation_known_side(equation);
    g_autoptr(GArray) subterms = g_array_new(FALSE, FALSE, sizeof(LggTerm));
    append_subterms(self->problem->store, equation->sides[side], subterms);
    for (guint i = 0; i < subterms->len; i++) {
        Position position = {.term = g_array_index(subterms, LggTerm, i)};
        position.labels = g_hash_table_lookup(self->values[side], GUINT_TO_POINTER(position.term));
        self->infinite |= position.labels && problem_absorbed(self->problem, position.term);
        g_array_append_val(self->positions, position);
    }
    g_array_append_val(self->wild, label);
}

static void find_least_sizes(Abstraction *self)
{
    guint end = self->positions->len;
    g_array_set_size(self->positions, end + 1);
    for (guint i = end; i-- > 0;) {
        Position *at = &g_array_index(self->positions, Position, i);
        guint next = at->labels ? lgg_term_size(self->problem->store, at->term) : 1;
        at->least_size = 1 + at[next].least_size;
    }
}

Abstraction *abstraction_new(const Configuration *configuration, guint first, guint end)
{
    Abstraction *self = g_new(Abstraction, 1);
    *self = (Abstraction){
        .configuration = configuration,
        .problem = configuration->problem,
        .store = g_array_new(FALSE, FALSE, sizeof(guint)),
        .wild = g_array_new(FALSE, FALSE, sizeof(guint)),
        .positions = g_array_new(FALSE, TRUE, sizeof(Position)),
        .goals = g_array_new(FALSE, FALSE, sizeof(Goal)),
        .heads = g_array_new(FALSE, FALSE, sizeof(Head)),
    };
    choices_init(&self->choices);
    for (guint side = 0; side < N_SIDES; side++)
        self->values[side] = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref);

    for (guint label = 0; label < configuration_n_labels(configuration); label++)
        if (configuration_equation(configuration, label)->place == PLACE_STORE)
            add_to_store(self, label);
    for (guint label = first; label < end; label++)
        if (configuration_equation(configuration, label)->place == PLACE_ABSTRACTION)
            add_wild(self, label);
    find_least_sizes(self);
    return self;
}

void abstraction_free(Abstraction *abstraction)
{
    for (guint side = 0; side < N_SIDES; side++)
        g_hash_table_unref(abstraction->values[side]);
    g_array_unref(abstraction->store);
    g_array_unref(abstraction->wild);
    g_array_unref(abstraction->positions);
    g_array_unref(abstraction->goals);
    g_array_unref(abstraction->heads);
    choices_clear(&abstraction->choices);
    g_free(abstraction);
}

gboolean abstraction_is_infinite(const Abstraction *abstraction)
{
    return abstraction->infinite;
}

gboolean abstraction_start(Abstraction *abstraction, guint growth, guint32 max_size)
{
    if (growth > 0 && !abstraction->infinite)
        return FALSE;
    guint64 taken = abstraction->configuration->least_size - abstraction->wild->len + growth;
    if (taken + g_array_index(abstraction->positions, Position, 0).least_size > max_size) {
        lgg_task_skip_large(abstraction->problem->task);
        return FALSE;
    }
    abstraction->growth = growth;
    abstraction->room = max_size - taken;
    choices_restart(&abstraction->choices);
    return TRUE;
}

static void write_head(Abstraction *self, Head head)
{
    g_array_append_val(self->heads, head);
}

static void write_label(Abstraction *self, const GArray *labels, guint index)
{
    LggTerm variable = self->variables[g_array_index(labels, guint, index)];
    write_head(self, head_of(self->problem->store, variable));
}

/* Writes a head whose arguments become goals; the one at `absorbing`, if any, must absorb. */
static void grow(Abstraction *self, Head head, guint absorbing)
{
    write_head(self, head);
    self->unspent -= head.arity;
    for (guint i = head.arity; i-- > 0;) {
        Goal goal = {i == absorbing, head.symbol};
        g_array_append_val(self->goals, goal);
    }
}

/* Begins a term other than its own that becomes the position's. */
static void write_replacement(Abstraction *self, const Position *at)
{
    LggSymbol absorbed = problem_absorbed(self->problem, at->term);
    guint n_labels = at->labels->len;
    guint pick = choices_pick(&self->choices, n_labels + (absorbed && self->unspent >= 2 ? 2 : 0));
    if (pick < n_labels)
        write_label(self, at->labels, pick);
    else
        grow(self, (Head){absorbed, 2}, pick - n_labels);
}

/* Begins any term. FALSE if the one picked is too large or not normal below `parent`. */
static gboolean write_anything(Abstraction *self, LggSymbol parent)
{
    const Problem *problem = self->problem;
    guint pick = choices_pick(&self->choices, self->store->len + problem->signature->len);
    if (pick < self->store->len) {
        write_label(self, self->store, pick);
        return TRUE;
    }
    Head head = g_array_index(problem->signature, Head, pick - self->store->len);
    if (head.arity > self->unspent)
        return FALSE;
    grow(self, head, G_MAXUINT);
    return head.arity > 0 || problem_absorbed(problem, lgg_store_apply(problem->store, head.symbol,
                                                                       NULL, 0)) != parent;
}

static gboolean replace(Abstraction *self, const Position *at)
{
    g_array_set_size(self->goals, 0);
    write_replacement(self, at);
    while (self->goals->len > 0) {
        Goal goal = g_array_index(self->goals, Goal, self->goals->len - 1);
        g_array_set_size(self->goals, self->goals->len - 1);
        if (goal.absorbing)
            write_replacement(self, at);
        else if (!write_anything(self, goal.parent))
            return FALSE;
    }
    return TRUE;
}

/* Follows the current choices. FALSE if they lead to no substitution of the growth and size. */
static gboolean write_all(Abstraction *self)
{
    const Problem *problem = self->problem;
    g_array_set_size(self->heads, 0);
    self->unspent = self->growth;
    const Position *at = &g_array_index(self->positions, Position, 0);
    for (guint64 passed = 0; lgg_task_tick(problem->task, 0); passed++) {
        if (passed + at->least_size > self->room) {
            lgg_task_skip_large(problem->task);
            return FALSE;
        }
        if (at->term == LGG_NO_TERM)
            return self->unspent == 0;
        if (!at->labels || choices_pick(&self->choices, 2) == 0) {
            write_head(self, head_of(problem->store, at->term));
            at++;
        } else if (replace(self, at)) {
            at += lgg_term_size(problem->store, at->term);
        } else {
            return FALSE;
        }
    }
    return FALSE;
}

/* Reads the heads backwards onto a stack that grows down, so that arguments lie in order. */
static void build_terms(const Abstraction *self, LggTerm *terms)
{
    g_autofree LggTerm *stack = g_new(LggTerm, self->heads->len + 1);
    LggTerm *top = stack + self->heads->len;
    for (guint i = self->heads->len; i-- > 0;) {
        Head head = g_array_index(self->heads, Head, i);
        LggTerm term = lgg_store_apply(self->problem->store, head.symbol, top, head.arity);
        top += head.arity;
        *--top = term;
    }
    for (guint i = 0; i < self->wild->len; i++)
        terms[g_array_index(self->wild, guint, i)] = top[i];
}

gboolean abstraction_next(Abstraction *abstraction, LggTerm *terms)
{
    abstraction->variables = terms;
    while (lgg_task_tick(abstraction->problem->task, 0) && choices_advance(&abstraction->choices)) {
        if (write_all(abstraction)) {
            build_terms(abstraction, terms);
            return TRUE;
        }
    }
    return FALSE;
}
