/* A depth-first search over states. A binding is applied at once to all of a state, so a choice
 * point is a copy of the state, with the ways that are still to be tried. */
#include "narrow.h"

#include "backtrack.h"
#include "core/terms/sort.h"
#include "evaluate.h"

typedef struct {
    Handles values;
    Goals goals;
    Supply supply;
} State;

/* Its ways are those listed, and then those of the splitter or of the backtracker, if any. */
typedef struct {
    State state; /* without the goal */
    Goal goal;
    Goals listed;
    Handles ends;
    gsize n_tried;
    gboolean splitting;
    Splitter splitter;
    Backtracker *backtracker;
    Handles unknowns; /* that the backtracker binds */
} Choice;

struct Narrower {
    Ways ways;
    LggStore *store;
    LggTerm pattern, subject; /* of a match */
    Handles variables;        /* likewise */
    State state;
    gboolean alive; /* the state is still to be pursued */
    VECTOR(Choice) choices;
};

static void state_copy(State *to, const State *from)
{
    to->values.length = to->goals.length = 0;
    handles_append(&to->values, from->values.items, from->values.length);
    for (gsize i = 0; i < from->goals.length; i++)
        vector_push(&to->goals, from->goals.items[i]);
    to->supply = from->supply;
}

static void state_clear(State *state)
{
    handles_clear(&state->values);
    vector_clear(&state->goals);
}

static void drop_choice(Narrower *narrower)
{
    Choice choice = vector_pop(&narrower->choices);
    state_clear(&choice.state);
    vector_clear(&choice.listed);
    handles_clear(&choice.ends);
    splitter_clear(&choice.splitter);
    backtracker_free(choice.backtracker);
    handles_clear(&choice.unknowns);
}

Narrower *narrower_new(LggTheory *theory, Budget *budget)
{
    Narrower *narrower = g_new0(Narrower, 1);
    narrower->ways = (Ways){.theory = theory, .budget = budget};
    narrower->store = theory->store;
    return narrower;
}

void narrower_free(Narrower *narrower)
{
    if (!narrower)
        return;
    while (narrower->choices.length > 0)
        drop_choice(narrower);
    vector_clear(&narrower->choices);
    state_clear(&narrower->state);
    handles_clear(&narrower->variables);
    vector_clear(&narrower->ways.goals);
    handles_clear(&narrower->ways.ends);
    g_free(narrower);
}

/* Binding */

static LggTerm instance(const Narrower *narrower, LggTerm term, const Handles *unknowns,
                        const Handles *values)
{
    if (term_has_open(narrower->store, term))
        budget_spend(narrower->ways.budget, 8 + unknowns->length);
    return theory_instantiate(narrower->ways.normal, term, MARK_OPEN, unknowns->items,
                              values->items, (guint)unknowns->length);
}

/* A variable stays in the pattern until its value is ground, lest the value be narrowed too. */
static void bind_all(Narrower *narrower, const Handles *unknowns, const Handles *terms)
{
    State *state = &narrower->state;
    g_auto(Handles) settled = {0};
    g_auto(Handles) ground = {0};
    for (gsize i = 0; i < state->values.length; i++) {
        LggTerm before = state->values.items[i];
        LggTerm after = state->values.items[i] = instance(narrower, before, unknowns, terms);
        if (narrower->pattern && after != before && !term_has_open(narrower->store, after)) {
            vector_push(&settled, narrower->variables.items[i]);
            vector_push(&ground, after);
        }
    }
    for (gsize i = 0; i < state->goals.length; i++) {
        Goal *goal = &state->goals.items[i];
        goal->left = goal->kind == GOAL_UNIFY ? instance(narrower, goal->left, unknowns, terms)
                                              : instance(narrower, goal->left, &settled, &ground);
        goal->right = instance(narrower, goal->right, unknowns, terms);
    }
}

static gboolean can_bind(const Narrower *narrower, LggTerm unknown, LggTerm term)
{
    return term_is_open(narrower->store, unknown) &&
           !open_part_occurs(narrower->store, unknown, &term, 1);
}

static gboolean has_sort_of(LggStore *store, LggTerm term, LggTerm unknown)
{
    return sort_leq(store, term_sort(store, term), term_sort(store, unknown));
}

/* Of two unknowns the one of the wider sort gives way, or else the newer. */
static gboolean gives_way(const Narrower *narrower, LggTerm one, LggTerm other)
{
    LggStore *store = narrower->store;
    const LggTheory *theory = narrower->ways.theory;
    if (term_sort(store, one) == term_sort(store, other))
        return open_index(theory, one) > open_index(theory, other);
    return term_sort(store, other) && has_sort_of(store, other, one);
}

/* One side is an unknown that the other lacks. A term with unknowns may yet get a lower sort, so
 * only the finished match is checked for that. */
static gboolean bind(Narrower *narrower, LggTerm unknown, LggTerm term)
{
    LggStore *store = narrower->store;
    if (!can_bind(narrower, unknown, term) ||
        (term_is_open(store, term) && gives_way(narrower, term, unknown))) {
        LggTerm other = unknown;
        unknown = term;
        term = other;
    }
    if (!has_sort_of(store, term, unknown) &&
        !term_may_get_sort(narrower->ways.normal, term, term_sort(store, unknown)))
        return FALSE;
    narrower->ways.incomplete |= narrower->pattern && !has_sort_of(store, term, unknown);
    bind_all(narrower, &(Handles){&unknown, 1, 1}, &(Handles){&term, 1, 1});
    return TRUE;
}

/* The order of goals */

typedef enum {
    RANK_FORCED,
    RANK_GROUND, /* one side is ground, so that the choices settle unknowns */
    RANK_CHOICE,
    RANK_UNKNOWN_TARGET, /* the pattern is to evaluate to an unknown, which another goal may settle
                          */
    RANK_SUM,            /* solving it is right only for terms that will not reduce */
    N_RANKS,
} Rank;

static Rank rank_of(const Narrower *narrower, Goal goal)
{
    const LggStore *store = narrower->store;
    const LggTheory *normal = narrower->ways.normal;
    gboolean ground = !term_has_open(store, goal.left) || !term_has_open(store, goal.right);
    if (goal.kind == GOAL_EVALUATE) {
        if (goal.right == LGG_ANY || !term_has_open(store, goal.left) ||
            term_is_open(store, goal.left))
            return RANK_FORCED;
        if (term_is_open(store, goal.right))
            return RANK_UNKNOWN_TARGET;
        return ground ? RANK_GROUND : RANK_CHOICE;
    }
    if (goal.left == goal.right ||
        !(term_has_open(store, goal.left) || term_has_open(store, goal.right)) ||
        can_bind(narrower, goal.left, goal.right) || can_bind(narrower, goal.right, goal.left))
        return RANK_FORCED;
    if (term_group(normal, goal.left) || term_group(normal, goal.right))
        return RANK_SUM;
    if (!theory_shape(normal, term_symbol(store, goal.left)) ||
        term_symbol(store, goal.left) != term_symbol(store, goal.right))
        return RANK_FORCED;
    return ground ? RANK_GROUND : RANK_CHOICE;
}

/* Takes out the latest goal of the lowest rank. */
static Goal take_goal(Narrower *narrower)
{
    Goals *goals = &narrower->state.goals;
    gsize best = 0;
    Rank best_rank = N_RANKS;
    for (gsize i = goals->length; i-- > 0 && best_rank != RANK_FORCED;) {
        Rank rank = rank_of(narrower, goals->items[i]);
        if (rank < best_rank) {
            best = i;
            best_rank = rank;
        }
        budget_tick(narrower->ways.budget);
    }
    Goal goal = goals->items[best];
    memmove(goals->items + best, goals->items + best + 1, (--goals->length - best) * sizeof goal);
    return goal;
}

static LggTerm with_values(const Narrower *narrower, LggTerm pattern)
{
    return instance(narrower, pattern, &narrower->variables, &narrower->state.values);
}

/* Some other goal has `unknown`, and so needs to know its normal form. */
static gboolean is_awaited(const Narrower *narrower, LggTerm unknown)
{
    const Goals *goals = &narrower->state.goals;
    g_auto(Handles) terms = {0};
    for (gsize i = 0; i < goals->length; i++) {
        Goal goal = goals->items[i];
        vector_push(&terms, goal.kind == GOAL_UNIFY ? goal.left : with_values(narrower, goal.left));
        vector_push(&terms, goal.right);
    }
    return open_part_occurs(narrower->store, unknown, terms.items, terms.length);
}

/* Choices */

static void begin_ways(Narrower *narrower)
{
    narrower->ways.goals.length = narrower->ways.ends.length = 0;
    narrower->ways.supply = narrower->state.supply;
}

static void add_goals(Narrower *narrower, const Goals *goals, gsize start, gsize end)
{
    for (gsize i = start; i < end; i++)
        vector_push(&narrower->state.goals, goals->items[i]);
}

/* Makes all the goals listed since begin_ways() part of the state. */
static gboolean follow_only_way(Narrower *narrower)
{
    add_goals(narrower, &narrower->ways.goals, 0, narrower->ways.goals.length);
    narrower->state.supply = narrower->ways.supply;
    return TRUE;
}

/* Opens a choice among the ways listed since begin_ways(). */
static Choice *open_choice(Narrower *narrower, Goal goal)
{
    Ways *ways = &narrower->ways;
    narrower->state.supply = ways->supply;
    vector_push(&narrower->choices,
                (Choice){.goal = goal, .listed = ways->goals, .ends = ways->ends});
    ways->goals = (Goals){0};
    ways->ends = (Handles){0};
    Choice *choice = &vector_last(&narrower->choices);
    state_copy(&choice->state, &narrower->state);
    return choice;
}

static void choose_by_backtracking(Narrower *narrower, LggTheory *theory, LggTerm pattern,
                                   LggTerm subject)
{
    begin_ways(narrower);
    Choice *choice = open_choice(narrower, (Goal){GOAL_UNIFY, pattern, subject});
    open_parts_of(narrower->store, &pattern, 1, &choice->unknowns);
    choice->backtracker = backtracker_new(theory, narrower->ways.budget, MARK_OPEN);
    backtracker_start(choice->backtracker, pattern, subject, MATCH_ALL);
}

static void choose_by_splits(Narrower *narrower, Goal goal)
{
    LggTheory *theory = narrower->ways.theory;
    Choice *choice = open_choice(narrower, goal);
    choice->splitting = TRUE;
    splitter_start(&choice->splitter, theory, narrower->ways.budget,
                   term_symbol(narrower->store, goal.left), split_arity(theory, goal.left),
                   goal.right, SPLIT_ALL | SPLIT_OPEN);
}

static gboolean next_match(Narrower *narrower, Choice *choice)
{
    if (!backtracker_next(choice->backtracker))
        return FALSE;
    g_auto(Handles) values = {0};
    for (gsize i = 0; i < choice->unknowns.length; i++) {
        LggTerm value = backtracker_value(choice->backtracker, choice->unknowns.items[i]);
        vector_push(&values, value == LGG_ANY ? choice->unknowns.items[i] : value);
    }
    bind_all(narrower, &choice->unknowns, &values);
    return TRUE;
}

static gboolean next_split(Narrower *narrower, Choice *choice)
{
    g_autofree LggTerm *parts = g_new0(LggTerm, choice->splitter.arity);
    if (!splitter_next(&choice->splitter, parts))
        return FALSE;
    begin_ways(narrower);
    evaluate_by_split(&narrower->ways, choice->goal.left, parts);
    return follow_only_way(narrower);
}

/* Makes the state the next way of the latest choice. FALSE, and drops the choice, if it has none.
 */
static gboolean try_choice(Narrower *narrower)
{
    Choice *choice = &vector_last(&narrower->choices);
    state_copy(&narrower->state, &choice->state);
    if (choice->n_tried < choice->ends.length) {
        gsize way = choice->n_tried++;
        add_goals(narrower, &choice->listed, way ? choice->ends.items[way - 1] : 0,
                  choice->ends.items[way]);
        return TRUE;
    }
    if (choice->backtracker ? next_match(narrower, choice)
                            : choice->splitting && next_split(narrower, choice))
        return TRUE;
    drop_choice(narrower);
    return FALSE;
}

/* Pursuing a goal. FALSE means that the state is done with: it failed, or it is now a choice. */

static gboolean follow_ways(Narrower *narrower, Goal goal)
{
    if (narrower->ways.ends.length == 1)
        return follow_only_way(narrower);
    if (narrower->ways.ends.length > 1)
        open_choice(narrower, goal);
    return FALSE;
}

static gboolean unify(Narrower *narrower, LggTerm left, LggTerm right)
{
    const LggStore *store = narrower->store;
    const LggTheory *normal = narrower->ways.normal;
    if (left == right)
        return TRUE;
    if (can_bind(narrower, left, right) || can_bind(narrower, right, left))
        return bind(narrower, left, right);
    LggTerm open = term_has_open(store, left) ? left : right;
    LggTerm other = open == left ? right : left;
    if (term_has_open(store, open) && !term_has_open(store, other) &&
        (theory_shape(normal, term_symbol(store, open)) & LGG_SHAPE_FLAT) &&
        !term_has_open_sum(normal, open)) {
        choose_by_backtracking(narrower, narrower->ways.theory->rewriting->shapes, open, other);
        return FALSE;
    }
    begin_ways(narrower);
    unify_step(&narrower->ways, left, right);
    return follow_ways(narrower, (Goal){GOAL_UNIFY, left, right});
}

/* The splits that lgg derives for an equation on a list undo only one step. */
static gboolean has_all_splits(const Operator *op)
{
    for (gsize i = 0; operator_is_flat(op) && i < op->laws.length; i++)
        if (!kept(op->laws.items[i])->trusted || kept(op->laws.items[i])->met_errors)
            return FALSE;
    return TRUE;
}

static gboolean evaluate_application(Narrower *narrower, Goal goal)
{
    Ways *ways = &narrower->ways;
    const Operator *op = theory_operator(ways->theory, term_symbol(narrower->store, goal.left));
    gboolean ground = !term_has_open(narrower->store, goal.right);
    begin_ways(narrower);
    if (ground && !(op && op->open)) {
        LggTerm pattern = evaluate_abstraction(ways, goal.left, narrower->state.values.items);
        follow_only_way(narrower);
        choose_by_backtracking(narrower, ways->theory, pattern, goal.right);
        return FALSE;
    }
    if (ground && !op->group.sum)
        ways->incomplete |= !has_all_splits(op);
    else if (evaluate_by_rules(ways, goal.left, goal.right))
        return follow_ways(narrower, goal);
    else
        ways->incomplete = TRUE;
    choose_by_splits(narrower, goal);
    return FALSE;
}

static gboolean evaluate(Narrower *narrower, Goal goal)
{
    const LggStore *store = narrower->store;
    if (goal.right == LGG_ANY)
        return TRUE;
    gboolean simple = !term_has_open(store, goal.left) || term_is_open(store, goal.left);
    if (simple || (term_is_open(store, goal.right) && !is_awaited(narrower, goal.right))) {
        LggTerm value = with_values(narrower, goal.left);
        if (simple || can_bind(narrower, goal.right, value)) {
            vector_push(&narrower->state.goals, (Goal){GOAL_UNIFY, value, goal.right});
            return TRUE;
        }
    }
    return evaluate_application(narrower, goal);
}

/* Running */

/* Sorts are not tracked in full, and a plugin's splits may be wrong. */
static gboolean is_match(Narrower *narrower)
{
    gboolean fits = TRUE;
    for (gsize i = 0; i < narrower->variables.length; i++)
        fits &= has_sort_of(narrower->store, narrower->state.values.items[i],
                            narrower->variables.items[i]);
    fits = fits && with_values(narrower, narrower->pattern) == narrower->subject;
    narrower->ways.incomplete |= !fits;
    return fits;
}

static void start(Narrower *narrower, Goal goal, const Handles *values, guint32 next_unknown)
{
    while (narrower->choices.length > 0)
        drop_choice(narrower);
    State first = {*values, {&goal, 1, 1}, {.next_unknown = next_unknown}};
    state_copy(&narrower->state, &first);
    narrower->alive = TRUE;
    narrower->ways.incomplete = FALSE;
}

void narrower_start_match(Narrower *narrower, LggTerm pattern, LggTerm subject,
                          const Handles *unknowns)
{
    narrower->pattern = pattern;
    narrower->subject = subject;
    narrower->ways.normal = narrower->ways.theory;
    narrower->variables.length = 0;
    handles_append(&narrower->variables, unknowns->items, unknowns->length);
    start(narrower, (Goal){GOAL_EVALUATE, pattern, subject}, unknowns,
          FIRST_UNKNOWN + (guint32)unknowns->length);
}

void narrower_start_unify(Narrower *narrower, LggTerm left, LggTerm right, const Handles *terms,
                          guint32 next_unknown)
{
    narrower->pattern = LGG_NO_TERM;
    narrower->ways.normal = narrower->ways.theory->rewriting->shapes;
    start(narrower, (Goal){GOAL_UNIFY, left, right}, terms, next_unknown);
}

gboolean narrower_next(Narrower *narrower)
{
    while (budget_spend(narrower->ways.budget, 8)) {
        if (!narrower->alive) {
            if (narrower->choices.length == 0)
                return FALSE;
            narrower->alive = try_choice(narrower);
        } else if (narrower->state.goals.length == 0) {
            narrower->alive = FALSE;
            if (!narrower->pattern || is_match(narrower))
                return TRUE;
        } else {
            Goal goal = take_goal(narrower);
            narrower->alive = goal.kind == GOAL_UNIFY ? unify(narrower, goal.left, goal.right)
                                                      : evaluate(narrower, goal);
        }
    }
    return FALSE;
}

const LggTerm *narrower_values(const Narrower *narrower)
{
    return narrower->state.values.items;
}

gboolean narrower_is_complete(const Narrower *narrower)
{
    return !narrower->ways.incomplete;
}
