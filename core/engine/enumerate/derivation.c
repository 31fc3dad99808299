#include "derivation.h"

#include "core/engine/rows/productions.h"
#include "core/terms/sort.h"
#include "tree.h"
#include "variables.h"

/* The positions that yield nothing yet wait in three stacks, by their number of open entries. */
typedef enum {
    QUEUE_FULL,
    QUEUE_OPEN,
    QUEUE_BLANK,
    N_QUEUES,
} Queue;

/* What backtracking restores by copying. */
typedef struct {
    guint32 tops[N_QUEUES]; /* from 1, or 0 */
    guint32 level;          /* so far; see derivation.h */
    guint32 n_erased;       /* occurrences of variables in erased parts */
    gsize n_full;           /* the variables of full rows, which come first */
    guint64 size;           /* with flat lists, and one symbol for each waiting position */
} State;

/* What a position may yield, in the order tried. */
typedef enum {
    STAGE_SYMBOLS,
    STAGE_OLD_VARIABLES,
    STAGE_NEW_VARIABLES,
} Stage;

/* A position with options left, and the state to go back to for the next. */
typedef struct {
    guint32 position;
    Queue queue;
    Stage stage;
    guint32 option;
    gboolean splits; /* a production showed that the row is not solved */
    Productions productions;
    State state;
    gsize n_positions;
    VariablesMark variables;
} Choice;

struct Deriver {
    const Problem *problem;
    Inputs *inputs;
    HandleMap governed; /* the subterms that hold an absorber or a symbol with laws */
    Handles sorts;      /* for a new variable */
    Handles blank;      /* a row */
    /* Derivations were passed over: for their size; or with a variable between the levels of a very
     * high tower, which productions take apart in one step. */
    gboolean pruned, skipped_tower;

    gboolean plain;
    guint level;
    guint64 max_size;
    gboolean alive; /* the derivation so far can be finished */
    Tree tree;
    Handles supplies; /* by open position: the sizes of the entries in its queue, itself included */
    Variables variables;
    State state;
    VECTOR(Choice) choices;
    gsize n_choices; /* those past it keep their memory for reuse */
};

Deriver *deriver_new(Inputs *inputs)
{
    const Problem *problem = inputs->problem;
    Deriver *deriver = g_new0(Deriver, 1);
    deriver->problem = deriver->tree.problem = deriver->variables.problem = problem;
    deriver->inputs = inputs;
    for (guint i = 0; i < problem->width; i++)
        vector_push(&deriver->blank, LGG_ANY);
    problem_find_holders(problem, effects_govern, &deriver->governed);
    return deriver;
}

void deriver_free(Deriver *deriver)
{
    if (!deriver)
        return;
    for (gsize i = 0; i < deriver->choices.length; i++)
        productions_clear(&deriver->choices.items[i].productions);
    vector_clear(&deriver->choices);
    map_clear(&deriver->governed);
    tree_clear(&deriver->tree);
    variables_clear(&deriver->variables);
    Handles *lists[] = {&deriver->sorts, &deriver->blank, &deriver->supplies};
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        handles_clear(lists[i]);
    g_free(deriver);
}

/* Queues */

/* For each input, the total size of its entries in the waiting open positions, or NULL if there are
 * none. No more variables than that can get their entry for this input filled. */
static const guint32 *supply(const Deriver *deriver)
{
    gsize top = deriver->state.tops[QUEUE_OPEN];
    return top ? deriver->supplies.items + (top - 1) * deriver->problem->width : NULL;
}

/* Puts a new position on the stack for its kind of row. */
static void enqueue(Deriver *deriver, gsize index)
{
    const Problem *problem = deriver->problem;
    const LggTerm *row = tree_row(&deriver->tree, index);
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
    deriver->tree.positions.items[index].below = deriver->state.tops[queue];
    deriver->state.tops[queue] = (guint32)index + 1;
    deriver->state.level += queue == QUEUE_BLANK;
}

/* Yields. Each returns FALSE if the derivation cannot be finished from here. */

/* It has not too many blank positions or symbols, and its unsolved variables can still be filled.
 */
static gboolean is_viable(Deriver *deriver)
{
    if (deriver->state.level > deriver->level)
        return FALSE;
    if (deriver->state.size > deriver->max_size) {
        deriver->pruned = TRUE;
        return FALSE;
    }
    return variables_may_be_filled(&deriver->variables, deriver->state.n_full, supply(deriver));
}

/* Finishes a position with a whole term, which must leave the pattern normal. A list is a chain
 * of binary positions (tree.h): the first child is one operand, and so no list of the same
 * symbol, and the second is the rest, which may be one. Nor may an absorber stand where it
 * erases. */
static gboolean yield_term(Deriver *deriver, guint32 index, LggTerm term)
{
    const Problem *problem = deriver->problem;
    Position *position = &deriver->tree.positions.items[index];
    LggSymbol head = term_symbol(problem->store, term);
    guint erasing = operator_erasing_sides(theory_operator(problem->theory, position->above), term);
    if (head == position_operand_of(problem, position) ||
        (erasing && (erasing >> position->index & 1)))
        return FALSE;
    position->leaf = term;
    deriver->state.size += term_size(problem->store, term) - 1;
    /* A rest that is a list merges with its parent, and loses its head: f(a,f(b,c)) is f(a,b,c). */
    deriver->state.size -= head == position_rest_of(problem, position);
    return is_viable(deriver);
}

/* The children have the rows of the current production, or without one are blank. */
static gboolean yield_symbol(Deriver *deriver, guint32 index, LggSymbol symbol, guint arity,
                             const Productions *productions)
{
    if (arity == 0)
        return yield_term(deriver, index, store_constant(deriver->problem->store, symbol));
    Position *position = &deriver->tree.positions.items[index];
    guint32 first = (guint32)deriver->tree.positions.length;
    deriver->state.size += arity - (symbol == position_rest_of(deriver->problem, position));
    position->leaf = LGG_NO_TERM;
    position->symbol = symbol;
    position->first_child = first;
    position->n_children = arity;
    for (guint k = 0; k < arity; k++)
        tree_add(&deriver->tree,
                 productions ? productions_child(productions, k) : deriver->blank.items, symbol, k);
    /* Progress matters in two cases. A unary step that makes none adds to the level here. And at
     * level 0, a step with three or more arguments that makes progress gives its blank children a
     * blurred leaf. All other blank children add to the level in enqueue(). A binary step is
     * neither case, so `arity == 2` only saves the call. */
    gboolean progress = !productions || arity == 2 || productions_progress(productions);
    deriver->state.level += arity == 1 && !progress;
    for (guint k = arity; k-- > 0;) {
        if (deriver->level == 0 && arity > 2 && progress &&
            row_common_term(deriver->problem, tree_row(&deriver->tree, first + k)) == LGG_ANY)
            deriver->tree.positions.items[first + k].leaf =
                problem_leaf(deriver->problem, MARK_BLURRED, 0, 0);
        else
            enqueue(deriver, first + k);
    }
    return is_viable(deriver);
}

static gboolean yield_variable(Deriver *deriver, const Choice *choice, guint32 variable)
{
    if (choice->queue == QUEUE_FULL)
        deriver->state.n_full = deriver->variables.sorts.length;
    else
        deriver->state.n_erased++;
    Sort sort = deriver->variables.sorts.items[variable];
    return yield_term(deriver, choice->position,
                      problem_variable(deriver->problem, variable, sort));
}

/* Options. Each function takes the next one of its stage, and says whether that is viable. */

static gboolean try_production(Deriver *deriver, Choice *choice)
{
    Productions *productions = &choice->productions;
    if (!productions_next(productions)) {
        choice->stage++;
        return FALSE;
    }
    deriver->skipped_tower |= productions->skips_tower;
    /* This saves try_new_variable() a call of row_is_solved(). With subsorts it cannot: the
     * production may not fit the variable's sort, and the row is then still solved at that sort. */
    choice->splits |= !deriver->problem->has_subsorts && productions_progress(productions);
    return yield_symbol(deriver, choice->position, productions->symbol, productions->arity,
                        productions);
}

/* A blank position yields any symbol of the signature that fits its sort, over blank children. */
static gboolean try_signature(Deriver *deriver, Choice *choice)
{
    const Problem *problem = deriver->problem;
    const Handles *signature = inputs_signature(deriver->inputs);
    if (choice->option == signature->length) {
        choice->option = 0;
        choice->stage++;
        return FALSE;
    }
    LggSymbol symbol = signature->items[choice->option++];
    guint arity = signature->items[choice->option++];
    const Position *position = &deriver->tree.positions.items[choice->position];
    return symbol != position_operand_of(problem, position) &&
           position_takes(problem, position, symbol) &&
           store_symbol(problem->store, symbol)->kind != SYMBOL_BINDER &&
           yield_symbol(deriver, choice->position, symbol, arity, NULL);
}

/* A row with open entries can take any variable that agrees with it, and fills that variable's open
 * entries. A full row finds its variable in try_new_variable(), and so does any row if `plain`. */
static gboolean try_old_variable(Deriver *deriver, Choice *choice)
{
    const Problem *problem = deriver->problem;
    Variables *variables = &deriver->variables;
    const LggTerm *row = tree_row(&deriver->tree, choice->position);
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
        choice->queue == QUEUE_BLANK ? deriver->tree.positions.items[choice->position].bound : 0;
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
    /* A kind becomes a sort of the store when it is first asked for, and the loop must meet it. */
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

/* The last stage, which ends by dropping the choice. A row that is not solved gets a variable only
 * if later positions may fill its open entries (`may_grow`). A full row that has a variable already
 * takes that one.
 *
 * A blank position gets none. Only blank positions come after it, so every input would erase the
 * variable wherever it stood. Binding it to any term would then give a more specific
 * generalization. For a sort that has no terms, see enumerate_stream(). */
static gboolean try_new_variable(Deriver *deriver, Choice *choice)
{
    const Problem *problem = deriver->problem;
    Variables *variables = &deriver->variables;
    const LggTerm *row = tree_row(&deriver->tree, choice->position);
    gboolean may_grow = !deriver->plain && choice->queue == QUEUE_OPEN && supply(deriver);
    list_sorts(deriver, row, may_grow);
    if (choice->queue == QUEUE_BLANK || choice->option == deriver->sorts.length) {
        deriver->n_choices--;
        return FALSE;
    }
    Sort sort = deriver->sorts.items[choice->option++];
    gboolean unsolved = choice->splits || !row_is_solved(problem, row, sort);
    if (unsolved && !may_grow)
        return FALSE;
    guint32 variable = (guint32)variables->sorts.length;
    if (!problem->linear && (deriver->plain || choice->queue == QUEUE_FULL))
        variable = variables_find(variables, 0, row, sort);
    if (variable == variables->sorts.length)
        variables_add(variables, row, sort, unsolved);
    return yield_variable(deriver, choice, variable);
}

/* Backtracks to the last choice, and takes its next option. */
static gboolean try_choice(Deriver *deriver)
{
    Choice *choice = &deriver->choices.items[deriver->n_choices - 1];
    deriver->state = choice->state;
    tree_truncate(&deriver->tree, choice->n_positions);
    variables_undo(&deriver->variables, choice->variables);
    if (choice->stage == STAGE_OLD_VARIABLES)
        return try_old_variable(deriver, choice);
    if (choice->stage == STAGE_NEW_VARIABLES)
        return try_new_variable(deriver, choice);
    return choice->queue == QUEUE_BLANK ? try_signature(deriver, choice)
                                        : try_production(deriver, choice);
}

/* Visiting a position */

/* No variable can stand in `term` here and also somewhere else. */
static gboolean is_private(const Deriver *deriver, guint input, LggTerm term)
{
    const Repeats *repeats = inputs_repeats(deriver->inputs, input);
    return !repeats->has_absorber && !repeats_occur_in(repeats, term);
}

/* A least general pattern has nothing but `common` for this row of equal entries. A variable in
 * it would have to occur elsewhere too, and to be reached by an open entry or by some other
 * split than the obvious.
 *
 * With a commutative f, g(f(a,b),a) and g(f(a,b),b) have the member g(f(X,Y),X), so the row of
 * f(a,b) yields more. It does not in g(f(a,b),c) and g(f(a,b),d), where no part of it repeats.
 * Nor does it if f is free, since its only split then pairs each subterm with itself. */
static gboolean yields_only(const Deriver *deriver, const LggTerm *row, LggTerm common)
{
    const Problem *problem = deriver->problem;
    if (deriver->plain)
        return TRUE;
    for (guint i = 0; i < problem->width; i++)
        if (row[i] != LGG_ANY && is_private(deriver, i, common))
            return TRUE;
    return row_n_open(problem, row) == 0 &&
           !problem_is_holder(problem, effects_govern, &deriver->governed, common);
}

/* Some variable stands for a list of `symbol` in this input, or yet may. */
static gboolean has_list_variable(const Deriver *deriver, guint input, LggSymbol symbol)
{
    for (gsize v = 0; v < deriver->variables.sorts.length; v++) {
        LggTerm entry = variables_row(&deriver->variables, v)[input];
        if (entry == LGG_ANY || term_symbol(deriver->problem->store, entry) == symbol)
            return TRUE;
    }
    return FALSE;
}

/* Whether the productions of this row must include wide blocks.
 *
 * A production of a list has two children: a block, which becomes one operand of the pattern,
 * and the rest. A block is wide if it has several operands of every list in the row. Only a
 * variable can stand for that, and as the block is not solved, the variable must get a further
 * entry elsewhere: (open, f(a,b)) can be X, if X is (c, f(a,b)) at another position. So the
 * block needs an open entry, and its variable a second occurrence. */
static gboolean needs_wide_blocks(const Deriver *deriver, const LggTerm *row, Queue queue)
{
    const Problem *problem = deriver->problem;
    gboolean erases = queue == QUEUE_OPEN;
    for (guint i = 0; i < problem->width; i++) {
        LggSymbol head = term_symbol(problem->store, row[i]);
        const Operator *op = theory_operator(problem->theory, head);
        if (!operator_is_flat(op))
            continue;
        /* There is no second occurrence if nothing in this list repeats and its input erases
         * nothing. Nor is there one if no other open position waits, to fill a new variable, and
         * no old variable can agree with a list here. */
        if (is_private(deriver, i, row[i]) ||
            (queue == QUEUE_OPEN && !supply(deriver) && !has_list_variable(deriver, i, head)))
            return FALSE;
        /* A full row gives a block with an open entry only if an absorber goes to the rest. With
         * two inputs and an unordered list it never does. Mirror images give the same pattern, so
         * one entry, the pivot, is split in one order only. That is the entry which is no list,
         * here the absorber, and it goes to the block. So (f(a,b,c), e) gives the block (a,e) and
         * the rest (f(b,c), open), but never the block (f(b,c), open). The rest is asked in its
         * turn. With three inputs, a second absorber is no pivot, and may go to the rest. */
        for (guint k = 0; k < problem->width && (problem->width > 2 || !operator_is_unordered(op));
             k++)
            erases |= split_erasing_sides(problem->theory, op, row[k]) != 0;
    }
    return erases;
}

/* Lets a waiting position yield its first option. */
static gboolean visit(Deriver *deriver, guint32 index, Queue queue)
{
    const Problem *problem = deriver->problem;
    const LggTerm *row = tree_row(&deriver->tree, index);
    LggTerm common = row_common_term(problem, row);
    if (common && queue != QUEUE_BLANK && yields_only(deriver, row, common))
        return yield_term(deriver, index, common);

    if (deriver->n_choices == deriver->choices.length) {
        vector_push(&deriver->choices, (Choice){0});
        budget_charge(problem->budget, 1024);
    }
    Choice *choice = &deriver->choices.items[deriver->n_choices++];
    *choice = (Choice){.position = index,
                       .queue = queue,
                       .productions = choice->productions,
                       .state = deriver->state,
                       .n_positions = deriver->tree.positions.length,
                       .variables = variables_mark(&deriver->variables)};
    if (queue != QUEUE_BLANK)
        productions_start(&choice->productions, problem, row,
                          position_operand_of(problem, &deriver->tree.positions.items[index]),
                          !deriver->plain && needs_wide_blocks(deriver, row, queue) ? PRODUCE_WIDE
                                                                                    : 0);
    return try_choice(deriver);
}

void deriver_start(Deriver *deriver, gboolean plain, guint level, guint64 max_size)
{
    deriver->max_size = max_size;
    deriver->plain = plain;
    deriver->level = level;
    deriver->alive = TRUE;
    deriver->n_choices = 0;
    deriver->state = (State){.size = 1};
    variables_undo(&deriver->variables, (VariablesMark){0});
    tree_truncate(&deriver->tree, 0);
    tree_add(&deriver->tree, deriver->problem->inputs, 0, 0);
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
        guint32 *tops = deriver->state.tops;
        Queue queue = QUEUE_FULL;
        while (queue < N_QUEUES && !tops[queue])
            queue++;
        if (queue < N_QUEUES) {
            guint32 index = tops[queue] - 1;
            tops[queue] = deriver->tree.positions.items[index].below;
            deriver->alive = visit(deriver, index, queue);
            continue;
        }
        deriver->alive = FALSE;
        if (deriver->state.level == deriver->level)
            return TRUE;
    }
    return FALSE;
}

LggTerm deriver_pattern(Deriver *deriver)
{
    return tree_pattern(&deriver->tree, FALSE);
}

LggTerm deriver_grown_pattern(Deriver *deriver)
{
    return tree_pattern(&deriver->tree, TRUE);
}

gboolean deriver_erases_variable(const Deriver *deriver)
{
    return deriver->state.n_erased > 0;
}

void deriver_report(const Deriver *deriver, Claims *claims)
{
    claims->pruned |= deriver->pruned;
    /* After a skipped tower, members may be missing. With `grows_untested`, some part could be
     * multiplied only by a unary symbol, so no grown pattern shows whether the set is infinite. */
    if (deriver->skipped_tower || deriver->tree.grows_untested)
        claims_withdraw(claims);
}
