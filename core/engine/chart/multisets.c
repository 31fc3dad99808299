#include "multisets.h"

#include "core/engine/rows/pattern.h"
#include "core/engine/rows/productions.h"
#include "core/terms/sort.h"
#include "pairing.h"

/* A solved row of operands. */
typedef struct {
    LggTerm row[2];
    Sort sort;
    gboolean outside; /* it may occur elsewhere too */
    gsize first, end; /* in `takings`: pairs of an operand and how many of it one copy takes */
} Block;

/* The search for ways to divide the operands among blocks. A state is what some choice of blocks
 * leaves, and the states are searched in breadth. */
typedef struct {
    Operands operands; /* the distinct ones of both lists, with their counts and places */
    Chart *chart;
    const Operator *op;
    VECTOR(Block) blocks;
    Handles takings;

    Tuples states; /* what is left of each operand, then the list of the names so far, or 0 */
    Tuples rests;  /* the states without their names */
    VECTOR(Handles) pairings; /* by rest */
} Division;

/* Lists the distinct operands of both lists, each with its number of copies. Equal ones stand
 * together. */
static void number_operands(Operands *operands)
{
    for (guint input = 0; input < 2; input++) {
        const Handles *list = &operands->list->operands[input];
        /* The second turn sets the value that stays: the number of those on the left. */
        operands->n_left = (guint32)operands->terms.length;
        for (guint32 i = 0; i < list->length; i++) {
            if (i > 0 && list->items[i] == list->items[i - 1]) {
                vector_last(&operands->counts)++;
                continue;
            }
            vector_push(&operands->terms, list->items[i]);
            vector_push(&operands->positions, i);
            vector_push(&operands->counts, 1);
        }
    }
}

/* Blocks */

/* 0 for an operand of the left list, 1 for one of the right. */
static guint input_of(const Division *division, guint32 operand)
{
    return operand >= division->operands.n_left;
}

/* The operand may occur more than once in its input. With `all_repeat`, laws such as
 * idempotency can copy any term. */
static gboolean repeats(const Division *division, guint32 operand)
{
    Chart *chart = division->chart;
    return chart->all_repeat || repeats_include(&chart->repeats[input_of(division, operand)],
                                                division->operands.terms.items[operand]);
}

/* The operand may occur in its input outside this list. Here and in the next function it is
 * safe to err towards TRUE, which only gives more variables a name of their own.
 *
 * Counting subterms misses two cases, in which any repeat counts as one outside. f(a,b) also
 * occurs as a piece of f(a,b,c). And of two copies of an absorber e in this list, one may be
 * paired with g(c,d) and so face c inside it. */
static gboolean occurs_outside(const Division *division, guint32 operand)
{
    const Chart *chart = division->chart;
    LggTerm term = division->operands.terms.items[operand];
    if (chart->all_repeat || problem_may_be_piece(&chart->problem, term) ||
        effects_is_absorber(chart->problem.theory, term))
        return repeats(division, operand);
    return repeats_count(&chart->repeats[input_of(division, operand)], term) >
           division->operands.counts.items[operand];
}

/* An operand of each list may face the other somewhere else too. A cell's `n_paths` counts the
 * ways from the inputs down to its row. If these lists are reached once, they reach the row of
 * the two operands once for each copy of one and each copy of the other. Any further path comes
 * from elsewhere.
 *
 * chart_paths_are_exact() rules the count out where an operand is a list, or there is a unit. The
 * row (g(a,b), d) of an associative g also arises as a block of (g(a,b,c), g(d,c)), but no path
 * leads to it from there: the children of that cell are only the pairs of single operands.
 * Likewise, with a unit u of an unordered f, the row (a,u) arises in (f(a,b,c), f(b,c)) when a gets
 * no partner, and is no pair of operands there. */
static gboolean meet_outside(const Division *division, guint32 one, guint32 other)
{
    const Operands *operands = &division->operands;
    const ListCell *list = operands->list;
    if (!occurs_outside(division, one) || !occurs_outside(division, other))
        return FALSE;
    if (!chart_paths_are_exact(list->chart, operands->terms.items[one],
                               operands->terms.items[other]))
        return TRUE;
    gsize pair = operands->positions.items[MIN(one, other)] * list->operands[1].length +
                 operands->positions.items[MAX(one, other)];
    return list->cell->n_paths > 1 ||
           chart_child(list->chart, list->cell, pair)->n_paths >
               (guint64)operands->counts.items[one] * operands->counts.items[other];
}

/* How many of an operand one copy of a block can take, against `single`. If they meet nowhere else,
 * a second copy must fit into these lists. */
static guint32 most_taken(const Division *division, guint32 single, guint32 operand)
{
    const Operands *operands = &division->operands;
    /* One blurred leaf replaces all terms that occur once and match nothing: its copies are no
     * repeats. */
    if (term_marks(division->chart->problem.store, operands->terms.items[operand]) & MARK_BLURRED)
        return 0;
    if (meet_outside(division, single, operand))
        return operands->counts.items[operand];
    return operands->counts.items[single] > 1 ? operands->counts.items[operand] / 2 : 0;
}

/* Adds the block that takes so many of each operand, if it is solved and can occur twice. */
static void add_block(Division *division, guint32 single, const guint32 *taken)
{
    const Problem *problem = &division->chart->problem;
    const Operands *operands = &division->operands;
    Block block = {.outside = TRUE, .first = division->takings.length};
    gboolean fits_twice = TRUE;
    g_auto(Handles) parts = {0};
    for (guint input = 0; input < 2; input++) {
        parts.length = 0;
        for (guint32 i = 0; i < operands->terms.length; i++) {
            if (input_of(division, i) != input || taken[i] == 0)
                continue;
            for (guint32 k = 0; k < taken[i]; k++)
                vector_push(&parts, operands->terms.items[i]);
            handles_append(&division->takings, (guint32[]){i, taken[i]}, 2);
            block.outside &=
                i == single ? occurs_outside(division, i) : meet_outside(division, single, i);
            fits_twice &= 2 * taken[i] <= operands->counts.items[i];
        }
        block.row[input] = list_of(problem->theory, division->op, parts.items, parts.length);
    }
    block.end = division->takings.length;
    budget_charge(problem->budget, 2 * sizeof block + 64 * operands->terms.length);
    parts.length = 0;
    row_joins(problem, block.row, &parts);
    for (gsize i = 0; (block.outside || fits_twice) && i < parts.length; i++) {
        block.sort = parts.items[i];
        if (row_is_solved(problem, block.row, block.sort))
            vector_push(&division->blocks, block);
    }
}

/* Counts through the selections of at most `most` operands against `single`. */
static gboolean next_selection(const Division *division, guint32 single, guint32 most,
                               guint32 *taken, guint32 *total)
{
    for (guint32 i = 0; i < division->operands.terms.length; i++) {
        if (input_of(division, i) == input_of(division, single))
            continue;
        if (*total < most && taken[i] < most_taken(division, single, i)) {
            taken[i]++;
            ++*total;
            return TRUE;
        }
        *total -= taken[i];
        taken[i] = 0;
    }
    return FALSE;
}

/* Only a solved row needs a variable. One with several operands from both lists is not solved,
 * since f splits both. So a block is a single operand against a selection from the other list. With
 * a unit u, even (a,b) splits, into (a,u) and (u,b), so the selection is empty; with subsorts it
 * may be one operand, whose variable has a lower sort than those of (a,u) and (u,b). */
static void list_blocks(Division *division)
{
    const Problem *problem = &division->chart->problem;
    guint32 most = !division->op->neutral ? G_MAXUINT32 : problem->has_subsorts ? 1 : 0;
    g_auto(Handles) taken = {0};
    handles_pad(&taken, division->operands.terms.length);
    for (guint32 single = 0; single < taken.length && !problem->linear; single++) {
        if (!repeats(division, single))
            continue;
        /* One operand against one other is added only from the left list. */
        guint32 fewest = input_of(division, single) == 0 ? 1 : 2;
        guint32 total = 0;
        taken.items[single] = 1;
        if (division->op->neutral)
            add_block(division, single, taken.items);
        while (!problem->budget->stop &&
               next_selection(division, single, most, taken.items, &total))
            if (total >= fewest)
                add_block(division, single, taken.items);
        taken.items[single] = 0;
    }
}

/* States */

/* Takes the operands of one copy of the block out of `state`. FALSE if they are not left. */
static gboolean take_copy(const Division *division, const Block *block, guint32 *state)
{
    const guint32 *takings = division->takings.items;
    for (gsize at = block->first; at < block->end; at += 2)
        if (state[takings[at]] < takings[at + 1])
            return FALSE;
    for (gsize at = block->first; at < block->end; at += 2)
        state[takings[at]] -= takings[at + 1];
    return TRUE;
}

static gboolean has_operand(const LggStore *store, LggTerm list, LggTerm operand)
{
    for (guint k = 0; k < term_n_args(store, list); k++)
        if (term_arg(store, list, k) == operand)
            return TRUE;
    return FALSE;
}

/* The list `names` with `copies` of a name for the block. A name is a row and a serial number. A
 * block that may occur elsewhere has its own row, and serial 0. Any other has the row of the lists,
 * and its copies as the serial. If that name is taken, `stride` is added, which is more than any
 * number of copies. */
static LggTerm with_name(Division *division, const Block *block, guint32 copies, LggTerm names)
{
    Chart *chart = division->chart;
    const LggTerm *row = block->outside ? block->row : division->operands.list->row;
    guint32 serial = block->outside ? 0 : copies;
    guint32 stride = (guint32)division->operands.list->operands[0].length +
                     (guint32)division->operands.list->operands[1].length;
    LggTerm name = names_leaf(&chart->names, row[0], row[1], serial, block->sort);
    while (serial && has_operand(chart->problem.store, names, name))
        name = names_leaf(&chart->names, row[0], row[1], serial += stride, block->sort);

    g_auto(Handles) parts = {0};
    for (guint32 k = 0; k < copies; k++)
        vector_push(&parts, name);
    if (names)
        vector_push(&parts, names);
    return theory_arrange(chart->problem.theory, division->op->symbol, parts.items,
                          (guint)parts.length);
}

/* With a unit u and no subsorts, every block is one operand t against u, and has a name N. Returns
 * the one number of copies of t that is worth giving to N, or -1 if all numbers must be tried.
 *
 * Suppose that t gives only a wildcard W with every operand of the other list. A copy that does not
 * go to N then ends up in some W: it is in such a pair, or is left over. Give it to N instead, and
 * let W keep the rest, which may be u. That turns f(W,...) into f(N,W,...), which is an instance:
 * bind W to f(N,W). So all copies go to N. With subsorts this fails, since the W of a pair may have
 * a lower sort than f(N,W).
 *
 * Now let the other list have t too, and t be a constant. One copy from each list can be paired,
 * which gives t. Or they go to the names N of (t,u) and M of (u,t), which gives f(N,M). Mostly the
 * chart drops f(N,M) in favour of t, and names_lose_to_pair() tells when it is sure to. Then as
 * many copies as possible are paired, and the rest go to N as above: in f(a,a,b) against f(a,c),
 * one a is paired and one goes to N. Only patterns that would be dropped are skipped, so the cell
 * ends up the same. */
static gint64 forced_copies(Division *division, const Block *block)
{
    const Operands *operands = &division->operands;
    const ListCell *list = operands->list;
    const Problem *problem = &division->chart->problem;
    if (!division->op->neutral || problem->has_subsorts)
        return -1;
    guint32 own = division->takings.items[block->first];
    gint64 copies = operands->counts.items[own];
    for (guint32 other = 0; other < operands->terms.length; other++) {
        if (input_of(division, other) == input_of(division, own))
            continue;
        const Handles *patterns = list_cell_pair(list, operands->positions.items[MIN(own, other)],
                                                 operands->positions.items[MAX(own, other)]);
        if (patterns->length == 1 &&
            (term_head(problem->store, patterns->items[0])->marks & MARK_WILDCARD))
            continue;
        /* The partner must be t. It must be a constant, since otherwise their pair has further
         * patterns. And both must occur outside, since otherwise their names are not those of (t,u)
         * and (u,t). */
        LggTerm term = operands->terms.items[own];
        if (term != operands->terms.items[other] || term_n_args(problem->store, term) > 0 ||
            !block->outside || !occurs_outside(division, other) ||
            !names_lose_to_pair(&division->chart->names, block->row[0], block->row[1]))
            return -1;
        copies = MAX(0, copies - operands->counts.items[other]);
    }
    return copies;
}

/* Takes the blocks that leave no choice out of the list, and into `state`. */
static void take_forced(Division *division, guint32 *state)
{
    LggTerm *names = &state[division->operands.terms.length];
    gsize kept = 0;
    for (gsize i = 0; i < division->blocks.length; i++) {
        const Block *block = &division->blocks.items[i];
        gint64 copies = forced_copies(division, block);
        if (copies > 0) {
            state[division->takings.items[block->first]] -= (guint32)copies;
            *names = with_name(division, block, (guint32)copies, *names);
        } else if (copies < 0) {
            division->blocks.items[kept++] = *block;
        }
    }
    division->blocks.length = kept;
}

/* A block that may recur elsewhere is taken one copy at a time. Any other needs at least two copies
 * here to be worth a name, and gets all its copies in one step, for each number of them. */
static void add_successors(Division *division, guint32 number, Handles *state)
{
    Budget *budget = division->chart->problem.budget;
    gsize n = division->operands.terms.length;
    for (gsize i = 0; i < division->blocks.length && budget_spend(budget, 1 + n / 8); i++) {
        const Block *block = &division->blocks.items[i];
        memcpy(state->items, tuples_at(&division->states, number), (n + 1) * sizeof(guint32));
        LggTerm names = state->items[n];
        guint32 least = block->outside ? 1 : 2;
        for (guint32 copies = 1; copies <= (block->outside ? 1 : G_MAXUINT32) &&
                                 take_copy(division, block, state->items);
             copies++) {
            if (copies < least)
                continue;
            state->items[n] = with_name(division, block, copies, names);
            budget_charge(budget, tuples_add(&division->states, state->items)
                                      ? tuples_cost(&division->states)
                                      : 0);
            budget_spend(budget, 16);
        }
    }
}

/* Offers the state's names with each way to pair off what it leaves. */
static void finish_state(Division *division, const guint32 *state, Handles *patterns)
{
    const Problem *problem = &division->chart->problem;
    gsize n = division->operands.terms.length;
    guint32 number = tuples_intern(&division->rests, state);
    if (number == division->pairings.length) {
        vector_push(&division->pairings, (Handles){0});
        pairing_fill(&division->operands, state, &vector_last(&division->pairings));
    }
    /* If the names took every operand, they alone are the pattern. The last loop would miss it,
     * since two empty lists have no pairing. */
    gboolean used_up = TRUE;
    for (gsize i = 0; i < n; i++)
        used_up &= state[i] == 0;
    if (used_up)
        chart_offer(division->chart, patterns, state[n]);
    const Handles *pairings = &division->pairings.items[number];
    for (gsize i = 0; i < pairings->length && !problem->budget->stop; i++) {
        LggTerm parts[] = {pairings->items[i], state[n]};
        chart_offer(division->chart, patterns,
                    pattern_apply(problem, division->op->symbol, parts, state[n] ? 2 : 1));
    }
}

void multisets_fill(const ListCell *list, Handles *patterns)
{
    Budget *budget = list->chart->problem.budget;
    guint64 bytes = budget->bytes;
    Division division = {.operands.list = list, .chart = list->chart, .op = list->op};
    Operands *operands = &division.operands;
    number_operands(operands);
    list_blocks(&division);
    division.rests.width = (guint)operands->terms.length;
    division.states.width = division.rests.width + 1;

    g_auto(Handles) state = {0};
    handles_append(&state, operands->counts.items, operands->counts.length);
    vector_push(&state, LGG_NO_TERM);
    take_forced(&division, state.items);
    tuples_add(&division.states, state.items);
    for (guint32 number = 0; number < division.states.count && !budget->stop; number++) {
        finish_state(&division, tuples_at(&division.states, number), patterns);
        add_successors(&division, number, &state);
    }

    for (gsize i = 0; i < division.pairings.length; i++)
        handles_clear(&division.pairings.items[i]);
    vector_clear(&division.pairings);
    vector_clear(&division.blocks);
    tuples_clear(&division.states);
    tuples_clear(&division.rests);
    Handles *lists[] = {&division.takings, &operands->terms, &operands->positions,
                        &operands->counts};
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        handles_clear(lists[i]);
    budget->bytes = bytes; /* what was charged here is freed */
}
