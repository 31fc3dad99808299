#include "configuration.h"

void configuration_init(Configuration *configuration, const Problem *problem)
{
    configuration->problem = problem;
    configuration->equations = g_array_new(FALSE, FALSE, sizeof(Equation));
    choices_init(&configuration->choices);
}

void configuration_clear(Configuration *configuration)
{
    g_array_unref(configuration->equations);
    choices_clear(&configuration->choices);
}

static void add_equation(Configuration *configuration, const LggTerm sides[N_SIDES], Place place)
{
    const LggTask *task = configuration->problem->task;
    Equation equation = {.sides = {sides[LEFT], sides[RIGHT]}, .place = place};
    g_array_append_val(configuration->equations, equation);

    /* Only the linear variant is sure to keep the whole of a wild equation's term. */
    if (place == PLACE_ABSTRACTION && task->linear)
        configuration->least_size +=
            lgg_term_size(task->store, sides[equation_known_side(&equation)]);
    else
        configuration->least_size++;
}

/* Binds the label to the head of its term on `side`, over the labels that are added next. Returns
 * the equation. */
static Equation bind(Configuration *configuration, guint label, guint side)
{
    Equation *equation = configuration_equation(configuration, label);
    equation->place = PLACE_BOUND;
    equation->head = head_of(configuration->problem->store, equation->sides[side]);
    equation->link = configuration_n_labels(configuration);
    return *equation;
}

static const char *decompose(Configuration *configuration, guint label)
{
    const LggStore *store = configuration->problem->store;
    Equation equation = bind(configuration, label, LEFT);
    for (guint i = 0; i < equation.head.arity; i++) {
        LggTerm sides[] = {lgg_term_arg(store, equation.sides[LEFT], i),
                           lgg_term_arg(store, equation.sides[RIGHT], i)};
        add_equation(configuration, sides, PLACE_UNSOLVED);
    }
    return "Dec";
}

/* The absorption constant goes on against one argument of the other side; the other is wild. */
static const char *expand(Configuration *configuration, guint label, guint constant_side)
{
    static const char *const names[N_SIDES][2] = {{"ExpLA1", "ExpLA2"}, {"ExpRA1", "ExpRA2"}};
    guint other_side = constant_side == LEFT ? RIGHT : LEFT;
    guint kept = choices_pick(&configuration->choices, 2);
    Equation equation = bind(configuration, label, other_side);
    for (guint i = 0; i < 2; i++) {
        LggTerm sides[N_SIDES];
        sides[constant_side] = i == kept ? equation.sides[constant_side] : LGG_ANY;
        sides[other_side] =
            lgg_term_arg(configuration->problem->store, equation.sides[other_side], i);
        add_equation(configuration, sides, i == kept ? PLACE_UNSOLVED : PLACE_ABSTRACTION);
    }
    return names[constant_side][kept];
}

static void report(const Configuration *configuration, StepObserver observer, const char *rule)
{
    if (observer)
        observer(configuration, rule);
}

/* Applies Dec and the expansions for as long as they apply. FALSE if it gave up. */
static gboolean take_apart(Configuration *configuration, StepObserver observer)
{
    const LggTask *task = configuration->problem->task;
    for (guint label = 0; label < configuration_n_labels(configuration); label++) {
        if (!lgg_task_tick(task, 0))
            return FALSE;
        if (!observer && configuration->least_size > task->max_size) {
            lgg_task_skip_large(task);
            return FALSE;
        }
        const Equation *equation = configuration_equation(configuration, label);
        if (equation->place != PLACE_UNSOLVED)
            continue;
        Rule rule = problem_rule(configuration->problem, equation->sides);
        if (rule == RULE_DECOMPOSE)
            report(configuration, observer, decompose(configuration, label));
        else if (rule != RULE_SOLVE)
            report(configuration, observer,
                   expand(configuration, label, rule == RULE_EXPAND_LEFT ? LEFT : RIGHT));
    }
    return TRUE;
}

static void solve_all(Configuration *configuration, StepObserver observer)
{
    for (guint label = 0; label < configuration_n_labels(configuration); label++) {
        Equation *equation = configuration_equation(configuration, label);
        if (equation->place == PLACE_UNSOLVED) {
            equation->place = PLACE_STORE;
            report(configuration, observer, "Sol");
        }
    }
}

static guint hash_sides(gconstpointer key)
{
    const Equation *equation = key;
    return equation->sides[LEFT] * 2654435761u + equation->sides[RIGHT];
}

static gboolean same_sides(gconstpointer one, gconstpointer other)
{
    const Equation *a = one, *b = other;
    return a->sides[LEFT] == b->sides[LEFT] && a->sides[RIGHT] == b->sides[RIGHT];
}

static void merge_all(Configuration *configuration, StepObserver observer)
{
    g_autoptr(GHashTable) store = g_hash_table_new(hash_sides, same_sides);
    for (guint label = 0; label < configuration_n_labels(configuration); label++) {
        Equation *equation = configuration_equation(configuration, label);
        if (equation->place != PLACE_STORE)
            continue;
        const Equation *twin = g_hash_table_lookup(store, equation);
        if (!twin) {
            g_hash_table_add(store, equation);
            continue;
        }
        equation->place = PLACE_MERGED;
        equation->link = (guint)(twin - configuration_equation(configuration, 0));
        report(configuration, observer, "Mer");
    }
}

gboolean configuration_next(Configuration *configuration, StepObserver observer)
{
    const LggTask *task = configuration->problem->task;
    do {
        if (!lgg_task_tick(task, 0) || !choices_advance(&configuration->choices))
            return FALSE;
        g_array_set_size(configuration->equations, 0);
        configuration->least_size = 0;
        add_equation(configuration, task->inputs, PLACE_UNSOLVED);
        report(configuration, observer, NULL);
    } while (!take_apart(configuration, observer));

    solve_all(configuration, observer);
    if (!task->linear)
        merge_all(configuration, observer);
    return TRUE;
}

void configuration_substitute(const Configuration *configuration, LggTerm *terms)
{
    for (guint label = configuration_n_labels(configuration); label-- > 0;) {
        const Equation *equation = configuration_equation(configuration, label);
        if (equation->place == PLACE_MERGED)
            terms[label] = terms[equation->link];
        else if (equation->place == PLACE_BOUND)
            terms[label] = lgg_store_apply(configuration->problem->store, equation->head.symbol,
                                           terms + equation->link, equation->head.arity);
    }
}
