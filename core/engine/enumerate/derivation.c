/* A search in depth over the places that yield nothing yet. They wait in three queues: full rows,
 * which settle most variables; then rows with open entries, which may use those; then blank ones.
 */
#include "derivation.h"

#include "core/engine/rows/productions.h"
#include "core/engine/rows/repeats.h"
#include "core/terms/sort.h"
#include "place.h"
#include "variables.h"

typedef enum {
    QUEUE_FULL,
    QUEUE_OPEN,
    QUEUE_BLANK,
    N_QUEUES,
} Queue;

/* What backtracking restores by copying. */
typedef struct {
    guint32 tops[N_QUEUES]; /* from 1, or 0 */
    guint32 n_blank, n_hidden;
    gsize n_anchored; /* the variables of full rows, which come first */
    guint64 size;     /* with one symbol for each waiting place */
} Progress;

typedef enum {
    STAGE_SYMBOLS,
    STAGE_OLD_VARIABLES,
    STAGE_NEW_VARIABLES,
} Stage;

typedef struct {
    guint32 place;
    Queue queue;
    Stage stage;
    guint32 option;
    gboolean splits; /* a production showed that the row is not solved */
    Productions productions;
    Progress progress;
    gsize n_places;
    VariablesMark variables;
} Choice;

struct Deriver {
    const Problem *problem;
    Repeats *repeats;  /* by input */
    HandleMap lawful;  /* the subterms that hold an absorber or a symbol with laws */
    Handles signature; /* made on demand */
    Handles sorts, blank;
    guint64 max_size;
    gboolean pruned, coarse;

    gboolean plain, alive;
    guint n_blank;
    Places places;
    Handles supplies; /* by open place: the sizes of the entries in its queue, itself included */
    Variables variables;
    Progress progress;
    VECTOR(Choice) choices;
    gsize n_choices; /* those past it keep their memory for reuse */
};

Deriver *deriver_new(const Problem *problem)
{
    Deriver *deriver = g_new0(Deriver, 1);
    deriver->problem = deriver->places.problem = deriver->variables.problem = problem;
    deriver->repeats = g_new0(Repeats, problem->width);
    for (guint i = 0; i < problem->width; i++) {
        repeats_find(&deriver->repeats[i], problem, problem->inputs[i]);
        vector_push(&deriver->blank, LGG_ANY);
    }
    problem_find(problem, problem_is_governed, &deriver->lawful);
    return deriver;
}

void deriver_free(Deriver *deriver)
{
    if (!deriver)
        return;
    for (guint i = 0; i < deriver->problem->width; i++)
        repeats_clear(&deriver->repeats[i]);
    g_free(deriver->repeats);
    for (gsize i = 0; i < deriver->choices.length; i++)
        productions_clear(&deriver->choices.items[i].productions);
    vector_clear(&deriver->choices);
    map_clear(&deriver->lawful);
    places_clear(&deriver->places);
    variables_clear(&deriver->variables);
    Handles *lists[] = {&deriver->signature, &deriver->sorts, &deriver->blank, &deriver->supplies};
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        handles_clear(lists[i]);
    g_free(deriver);
}

/* Queues */

/* What the waiting open places can still give to variables, or NULL. */
static const guint32 *supply(const Deriver *deriver)
{
    gsize top = deriver->progress.tops[QUEUE_OPEN];
    return top ? deriver->supplies.items + (top - 1) * deriver->problem->width : NULL;
}

static void enqueue(Deriver *deriver, gsize index)
{
    const Problem *problem = deriver->problem;
    const LggTerm *row = places_row(&deriver->places, index);
    guint n_open = row_n_open(problem, row);
    Queue queue = n_open == 0 ? QUEUE_FULL : n_open < problem->width ? QUEUE_OPEN : QUEUE_BLANK;
    if (queue == QUEUE_OPEN) {
        handles_pad(&deriver->supplies, (index + 1) * problem->width);
        const guint32 *below = supply(deriver);
        for (guint i = 0; i < problem->width; i++) {
            guint64 own = row[i] == LGG_ANY ? 0 : term_size(problem->store, row[i]);
            deriver->supplies.items[index * problem->width + i] =
                (guint32)MIN(own + (below ? below[i] : 0), G_MAXUINT32);
        }
    }
    deriver->places.places.items[index].below = deriver->progress.tops[queue];
    deriver->progress.tops[queue] = (guint32)index + 1;
    deriver->progress.n_blank += queue == QUEUE_BLANK;
}

/* Yields. Each returns FALSE if the derivation cannot be finished from here. */

static gboolean is_viable(Deriver *deriver)
{
    if (deriver->progress.n_blank > deriver->n_blank)
        return FALSE;
    if (deriver->progress.size > deriver->max_size) {
        deriver->pruned = TRUE;
        return FALSE;
    }
    return variables_may_be_filled(&deriver->variables, deriver->progress.n_anchored,
                                   supply(deriver));
}

static gboolean yield_term(Deriver *deriver, guint32 index, LggTerm term)
{
    const Problem *problem = deriver->problem;
    Place *place = &deriver->places.places.items[index];
    LggSymbol head = term_symbol(problem->store, term);
    guint erasing = operator_erasing_sides(theory_operator(problem->theory, place->above), term);
    if (head == place_operand_of(problem, place) || (erasing && (erasing >> place->index & 1)))
        return FALSE;
    place->leaf = term;
    deriver->progress.size += term_size(problem->store, term) - 1;
    deriver->progress.size -= head == place_rest_of(problem, place);
    return is_viable(deriver);
}

/* The children have the rows of the current production, or without one are blank. */
static gboolean yield_symbol(Deriver *deriver, guint32 index, LggSymbol symbol, guint arity,
                             const Productions *productions)
{
    if (arity == 0)
        return yield_term(deriver, index, store_constant(deriver->problem->store, symbol));
    Place *place = &deriver->places.places.items[index];
    guint32 first = (guint32)deriver->places.places.length;
    deriver->progress.size += arity - (symbol == place_rest_of(deriver->problem, place));
    place->leaf = LGG_NO_TERM;
    place->symbol = symbol;
    place->first_child = first;
    place->n_children = arity;
    for (guint k = 0; k < arity; k++)
        places_add(&deriver->places,
                   productions ? productions_child(productions, k) : deriver->blank.items, symbol,
                   k);
    for (guint k = arity; k-- > 0;)
        enqueue(deriver, first + k);
    return is_viable(deriver);
}

static gboolean yield_variable(Deriver *deriver, const Choice *choice, guint32 variable)
{
    if (choice->queue == QUEUE_FULL)
        deriver->progress.n_anchored = deriver->variables.sorts.length;
    else
        deriver->progress.n_hidden++;
    Sort sort = deriver->variables.sorts.items[variable];
    return yield_term(deriver, choice->place, problem_variable(deriver->problem, variable, sort));
}

/* Options. Each function takes the next one of its stage, and says whether that is viable. */

static gboolean try_production(Deriver *deriver, Choice *choice)
{
    Productions *productions = &choice->productions;
    if (!productions_next(productions)) {
        choice->stage++;
        return FALSE;
    }
    deriver->coarse |= productions->coarse;
    choice->splits |= !deriver->problem->has_subsorts && productions_progress(productions);
    return yield_symbol(deriver, choice->place, productions->symbol, productions->arity,
                        productions);
}

static gboolean try_signature(Deriver *deriver, Choice *choice)
{
    const Problem *problem = deriver->problem;
    if (deriver->signature.length == 0)
        problem_signature(problem, &deriver->signature);
    if (choice->option == deriver->signature.length) {
        choice->option = 0;
        choice->stage++;
        return FALSE;
    }
    LggSymbol symbol = deriver->signature.items[choice->option++];
    guint arity = deriver->signature.items[choice->option++];
    const Place *place = &deriver->places.places.items[choice->place];
    return symbol != place_operand_of(problem, place) && place_takes(problem, place, symbol) &&
           store_symbol(problem->store, symbol)->kind != SYMBOL_BINDER &&
           yield_symbol(deriver, choice->place, symbol, arity, NULL);
}

static gboolean try_old_variable(Deriver *deriver, Choice *choice)
{
    const Problem *problem = deriver->problem;
    Variables *variables = &deriver->variables;
    const LggTerm *row = places_row(&deriver->places, choice->place);
    gsize n = deriver->plain || choice->queue == QUEUE_FULL ? 0 : variables->sorts.length;
    budget_spend(problem->budget, choice->option ? 0 : n / 4);
    while (choice->option < n &&
           !rows_agree(problem, variables_row(variables, choice->option), row))
        choice->option++;
    if (choice->option == n) {
        choice->option = 0;
        choice->stage++;
        return FALSE;
    }
    guint32 variable = choice->option++;
    Sort bound =
        choice->queue == QUEUE_BLANK ? deriver->places.places.items[choice->place].bound : 0;
    return sort_leq(problem->store, variables->sorts.items[variable], bound) &&
           variables_extend(variables, variable, row) && yield_variable(deriver, choice, variable);
}

/* The sorts of a new variable: the tightest, unless entries that come later may widen it. */
static void list_sorts(Deriver *deriver, const LggTerm *row, gboolean may_grow)
{
    const Problem *problem = deriver->problem;
    Handles *sorts = &deriver->sorts;
    sorts->length = 0;
    row_joins(problem, row, sorts);
    if (!may_grow || !problem->has_subsorts || !sorts->items[0])
        return;
    gsize n_joins = sorts->length;
    sort_kind(problem->store, sorts->items[0]);
    for (Sort sort = 1; sort < store_n_sorts(problem->store); sort++) {
        gsize i = 0;
        while (i < n_joins &&
               (sort == sorts->items[i] || !sort_leq(problem->store, sorts->items[i], sort)))
            i++;
        if (i < n_joins)
            vector_push(sorts, sort);
    }
}

static gboolean try_new_variable(Deriver *deriver, Choice *choice)
{
    const Problem *problem = deriver->problem;
    Variables *variables = &deriver->variables;
    const LggTerm *row = places_row(&deriver->places, choice->place);
    gboolean may_grow = !deriver->plain && choice->queue == QUEUE_OPEN && supply(deriver);
    list_sorts(deriver, row, may_grow);
    if (choice->queue == QUEUE_BLANK || choice->option == deriver->sorts.length) {
        deriver->n_choices--;
        return FALSE;
    }
    Sort sort = deriver->sorts.items[choice->option++];
    gboolean wanting = choice->splits || !row_is_solved(problem, row, sort);
    if (wanting && !may_grow)
        return FALSE;
    guint32 variable = (guint32)variables->sorts.length;
    if (!problem->linear && (deriver->plain || choice->queue == QUEUE_FULL))
        variable = variables_find(variables, row, sort);
    if (variable == variables->sorts.length)
        variables_add(variables, row, sort, wanting);
    return yield_variable(deriver, choice, variable);
}

static gboolean try_choice(Deriver *deriver)
{
    Choice *choice = &deriver->choices.items[deriver->n_choices - 1];
    deriver->progress = choice->progress;
    places_truncate(&deriver->places, choice->n_places);
    variables_undo(&deriver->variables, choice->variables);
    if (choice->stage == STAGE_OLD_VARIABLES)
        return try_old_variable(deriver, choice);
    if (choice->stage == STAGE_NEW_VARIABLES)
        return try_new_variable(deriver, choice);
    return choice->queue == QUEUE_BLANK ? try_signature(deriver, choice)
                                        : try_production(deriver, choice);
}

/* Visiting a place */

/* No variable can stand in `term` here and also somewhere else. */
static gboolean is_private(const Deriver *deriver, guint input, LggTerm term)
{
    const Repeats *repeats = &deriver->repeats[input];
    return !repeats->absorbing && !repeats_occur_in(repeats, term);
}

/* The row of equal entries yields nothing but `common`. */
static gboolean is_settled(const Deriver *deriver, const LggTerm *row, LggTerm common)
{
    const Problem *problem = deriver->problem;
    if (deriver->plain)
        return TRUE;
    for (guint i = 0; i < problem->width; i++)
        if (row[i] != LGG_ANY && is_private(deriver, i, common))
            return TRUE;
    return row_n_open(problem, row) == 0 &&
           !problem_has_holder(problem, problem_is_governed, &deriver->lawful, common);
}

static gboolean has_list_variable(const Deriver *deriver, guint input, LggSymbol symbol)
{
    for (gsize v = 0; v < deriver->variables.sorts.length; v++) {
        LggTerm entry = variables_row(&deriver->variables, v)[input];
        if (entry == LGG_ANY || term_symbol(deriver->problem->store, entry) == symbol)
            return TRUE;
    }
    return FALSE;
}

/* Several operands of every list might be one variable, whose row is solved elsewhere. */
static gboolean needs_wide_blocks(const Deriver *deriver, const LggTerm *row, Queue queue)
{
    const Problem *problem = deriver->problem;
    gboolean erases = queue == QUEUE_OPEN;
    for (guint i = 0; i < problem->width; i++) {
        LggSymbol head = term_symbol(problem->store, row[i]);
        const Operator *op = theory_operator(problem->theory, head);
        if (!operator_is_flat(op))
            continue;
        if (is_private(deriver, i, row[i]) ||
            (queue == QUEUE_OPEN && !supply(deriver) && !has_list_variable(deriver, i, head)))
            return FALSE;
        /* An absorber goes to the first block of an unordered list, and leaves the rest open. */
        for (guint k = 0; k < problem->width && (problem->width > 2 || !operator_is_unordered(op));
             k++)
            erases |= split_erasing_sides(problem->theory, op, row[k]) != 0;
    }
    return erases;
}

static gboolean visit(Deriver *deriver, guint32 index, Queue queue)
{
    const Problem *problem = deriver->problem;
    const LggTerm *row = places_row(&deriver->places, index);
    LggTerm common = row_common_term(problem, row);
    if (common && queue != QUEUE_BLANK && is_settled(deriver, row, common))
        return yield_term(deriver, index, common);

    if (deriver->n_choices == deriver->choices.length) {
        vector_push(&deriver->choices, (Choice){0});
        budget_charge(problem->budget, 1024);
    }
    Choice *choice = &deriver->choices.items[deriver->n_choices++];
    *choice = (Choice){.place = index,
                       .queue = queue,
                       .productions = choice->productions,
                       .progress = deriver->progress,
                       .n_places = deriver->places.places.length,
                       .variables = variables_mark(&deriver->variables)};
    if (queue != QUEUE_BLANK)
        productions_start(&choice->productions, problem, row,
                          place_operand_of(problem, &deriver->places.places.items[index]),
                          !deriver->plain && needs_wide_blocks(deriver, row, queue) ? PRODUCE_WIDE
                                                                                    : 0);
    return try_choice(deriver);
}

void deriver_start(Deriver *deriver, gboolean plain, guint n_blank, guint64 max_size)
{
    deriver->max_size = max_size;
    deriver->plain = plain;
    deriver->n_blank = n_blank;
    deriver->alive = TRUE;
    deriver->n_choices = 0;
    deriver->progress = (Progress){.size = 1};
    variables_undo(&deriver->variables, (VariablesMark){0});
    places_truncate(&deriver->places, 0);
    places_add(&deriver->places, deriver->problem->inputs, 0, 0);
    enqueue(deriver, 0);
}

gboolean deriver_next(Deriver *deriver)
{
    while (budget_spend(deriver->problem->budget, 4)) {
        if (!deriver->alive) {
            if (deriver->n_choices == 0)
                return FALSE;
            deriver->alive = try_choice(deriver);
            continue;
        }
        guint32 *tops = deriver->progress.tops;
        Queue queue = QUEUE_FULL;
        while (queue < N_QUEUES && !tops[queue])
            queue++;
        if (queue < N_QUEUES) {
            guint32 index = tops[queue] - 1;
            tops[queue] = deriver->places.places.items[index].below;
            deriver->alive = visit(deriver, index, queue);
            continue;
        }
        deriver->alive = FALSE;
        if (deriver->progress.n_blank == deriver->n_blank)
            return TRUE;
    }
    return FALSE;
}

LggTerm deriver_pattern(Deriver *deriver)
{
    return places_pattern(&deriver->places, FALSE);
}

LggTerm deriver_pumped_pattern(Deriver *deriver)
{
    return places_pattern(&deriver->places, TRUE);
}

gboolean deriver_hides_variable(const Deriver *deriver)
{
    return deriver->progress.n_hidden > 0;
}

void deriver_report(const Deriver *deriver, Claims *claims)
{
    claims->pruned |= deriver->pruned;
    if (deriver->coarse)
        claims_withdraw(claims);
}
