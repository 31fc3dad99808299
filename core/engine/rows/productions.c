#include "productions.h"

#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "list.h"

/* The measure by which a production makes progress. Rows are compared by the weight of their
 * entries (effects.h), and then by their number of filled entries. So (e,open) is smaller than
 * (e,e). */
static guint64 row_measure(const Problem *problem, const LggTerm *row)
{
    guint64 total = 0;
    for (guint i = 0; i < problem->width; i++)
        total +=
            effects_weight(problem->theory, row[i]) * (problem->width + 1) + (row[i] != LGG_ANY);
    return total;
}

/* Symbols */

static void add_head(Productions *productions, LggSymbol symbol, guint arity, LggSymbol barred)
{
    Handles *heads = &productions->heads;
    for (gsize i = 0; i < heads->length; i += 2)
        if (heads->items[i] == symbol)
            return;
    if (symbol != barred)
        handles_append(heads, (guint32[]){symbol, arity}, 2);
}

/* The symbol that takes a row of towers apart. The levels that all share can go at once, unless a
 * variable may stand between them: through a unit, at another sort, or in an erased part. Even then
 * they do if they are 100 or more. */
static LggSymbol tower_step(Productions *productions, LggSymbol lowest)
{
    const Problem *problem = productions->problem;
    LggSymbol base = tower_base(problem->store, lowest);
    gboolean levels_matter = problem->collapsing || symbol_n_profiles(problem->store, base) > 1 ||
                             (!problem->linear && row_n_open(problem, productions->row.items) > 0);
    productions->skips_tower = levels_matter && strlen(tower_height(problem->store, lowest)) > 2;
    return levels_matter && !productions->skips_tower ? base : lowest;
}

/* The heads of the entries, and the symbols that split a term without being its head. Where nothing
 * collapses, only a row of one absorber has such a split, and a linear pattern gains nothing by it.
 * Rival absorbers are left alone: they would split for ever. */
static void collect_heads(Productions *productions, LggSymbol barred)
{
    const Problem *problem = productions->problem;
    const LggTheory *theory = problem->theory;
    const LggTerm *row = productions->row.items;
    LggSymbol lowest = row_lowest_tower(problem, row);
    if (lowest)
        add_head(productions, tower_step(productions, lowest), 1, barred);
    /* A free symbol must head all filled entries, so only that of the first is worth trying. */
    for (guint i = 0, n_filled = 0; !lowest && i < problem->width; i++) {
        LggSymbol head = term_symbol(problem->store, row[i]);
        if (row[i] != LGG_ANY && (n_filled++ == 0 || theory_operator(theory, head)))
            add_head(productions, head, split_arity(theory, row[i]), barred);
    }

    LggTerm common = row_common_term(problem, row);
    if (!problem->collapsing && (problem->linear || !effects_is_absorber(problem->theory, common)))
        return;
    for (gsize i = 0; i < theory->operators.length; i++) {
        const Operator *op = &theory->operators.items[i];
        if (problem->collapsing ? op->collapses || operator_erases(op)
                                : operator_erasing_sides(op, common) != 0)
            add_head(productions, op->symbol, store_symbol(problem->store, op->symbol)->arity,
                     barred);
    }
}

/* Productions */

/* The entry is a list of the current symbol. */
static gboolean is_list(const Productions *productions, guint entry)
{
    const Problem *problem = productions->problem;
    return (theory_shape(problem->theory, productions->symbol) & LGG_SHAPE_FLAT) &&
           term_symbol(problem->store, productions->row.items[entry]) == productions->symbol;
}

/* Under an unordered symbol, mirroring the splits of all entries gives the same pattern. So one
 * entry, if possible no list, keeps its order. */
static guint choose_pivot(const Productions *productions, const Operator *op)
{
    const LggTerm *row = productions->row.items;
    guint width = productions->problem->width;
    guint pivot = width;
    for (guint i = 0; operator_is_unordered(op) && i < width; i++)
        if (row[i] != LGG_ANY && row[i] != op->neutral &&
            (pivot == width || (is_list(productions, pivot) && !is_list(productions, i))))
            pivot = i;
    return pivot;
}

/* Which blocks an entry may give. A block in which every list gives several operands would split
 * again, so one list gives just one. With a unit all do, since the unit pads the shorter blocks.
 *
 * `narrow` is the first list that gives one operand: those before it give several, and those
 * after it any number. So no block comes twice as `narrow` moves on. For two lists, the blocks
 * are first one operand against any number, and then several against one. With PRODUCE_WIDE,
 * `narrow` at last passes all lists, which gives several against several. */
static SplitFlags block_flags(const Productions *productions, const Operator *op, guint entry)
{
    if (!is_list(productions, entry) || !productions->by_operand)
        return SPLIT_ALL;
    if (op->neutral || entry == productions->narrow)
        return SPLIT_SINGLE;
    return entry < productions->narrow ? SPLIT_SEVERAL : SPLIT_ALL;
}

/* Moves one entry to its next split, and writes that into the children. FALSE if it has no
 * more. */
static gboolean advance_entry(Productions *productions, guint entry)
{
    guint width = productions->problem->width;
    if (!splitter_next(&productions->splitters.items[entry], productions->parts.items))
        return FALSE;
    for (guint k = 0; k < productions->arity; k++)
        productions->children.items[(gsize)k * width + entry] = productions->parts.items[k];
    return TRUE;
}

/* The same for its first split. */
static gboolean restart_entry(Productions *productions, guint entry)
{
    const Problem *problem = productions->problem;
    const Operator *op = theory_operator(problem->theory, productions->symbol);
    SplitFlags flags = block_flags(productions, op, entry);
    splitter_start(&productions->splitters.items[entry], problem->theory, problem->budget,
                   productions->symbol, productions->arity, productions->row.items[entry],
                   entry == productions->pivot ? flags | SPLIT_PIVOT : flags);
    if (op && op->unknown)
        productions->splitters.items[entry].newest = handles_max(problem->inputs, problem->width);
    return advance_entry(productions, entry);
}

static gboolean restart_from(Productions *productions, guint first)
{
    for (guint entry = first; entry < productions->problem->width; entry++)
        if (!restart_entry(productions, entry))
            return FALSE;
    return TRUE;
}

static guint next_list(const Productions *productions, guint from)
{
    while (from < productions->problem->width && !is_list(productions, from))
        from++;
    return from;
}

/* Moves on to the next list that gives one operand, and at last to none if that is asked for. */
static gboolean next_narrow(Productions *productions)
{
    const Problem *problem = productions->problem;
    const Operator *op = theory_operator(problem->theory, productions->symbol);
    if (productions->narrow == problem->width || !productions->by_operand || op->collapses)
        return FALSE;
    productions->narrow = next_list(productions, productions->narrow + 1);
    return productions->narrow < problem->width || (productions->flags & PRODUCE_WIDE);
}

/* Moves to the next symbol to try. FALSE after the last. */
static gboolean next_head(Productions *productions)
{
    const Problem *problem = productions->problem;
    const Operator *op = NULL;
    do {
        if (productions->head == productions->heads.length)
            return FALSE;
        productions->symbol = productions->heads.items[productions->head++];
        productions->arity = productions->heads.items[productions->head++];
        op = theory_operator(problem->theory, productions->symbol);
    } while ((productions->flags & PRODUCE_NO_LISTS) && operator_is_flat(op) && op->general);
    handles_pad(&productions->parts, productions->arity + 1);
    handles_pad(&productions->children, (gsize)productions->arity * problem->width + 1);
    productions->narrow = next_list(productions, 0);
    productions->by_operand = productions->narrow < problem->width &&
                              list_splits_by_operand(problem, op, productions->row.items);
    productions->pivot = choose_pivot(productions, op);
    return TRUE;
}

void productions_start(Productions *productions, const Problem *problem, const LggTerm *row,
                       LggSymbol barred, ProduceFlags flags)
{
    productions->problem = problem;
    productions->flags = flags;
    productions->row.length = productions->heads.length = productions->head = 0;
    productions->running = productions->skips_tower = FALSE;
    productions->narrow = problem->width;
    handles_append(&productions->row, row, problem->width);
    while (productions->splitters.length < problem->width)
        vector_push(&productions->splitters, (Splitter){0});
    collect_heads(productions, barred);
}

/* Three loops in one, from the inside out: the splits of the entries, of which the last turns
 * fastest; the narrow list; and the symbol. */
gboolean productions_next(Productions *productions)
{
    budget_spend(productions->problem->budget, 4 + productions->arity / 2);
    for (guint entry = productions->problem->width; productions->running && entry-- > 0;)
        if (advance_entry(productions, entry))
            return restart_from(productions, entry + 1);
    do {
        if (!next_narrow(productions) && !next_head(productions)) {
            productions->narrow = productions->problem->width;
            return productions->running = FALSE;
        }
    } while (!restart_from(productions, 0));
    return productions->running = TRUE;
}

void productions_clear(Productions *productions)
{
    for (gsize i = 0; i < productions->splitters.length; i++)
        splitter_clear(&productions->splitters.items[i]);
    vector_clear(&productions->splitters);
    handles_clear(&productions->children);
    handles_clear(&productions->row);
    handles_clear(&productions->heads);
    handles_clear(&productions->parts);
}

gboolean productions_progress(const Productions *productions)
{
    const Problem *problem = productions->problem;
    if (!theory_operator(problem->theory, productions->symbol))
        return TRUE;
    guint64 measure = row_measure(problem, productions->row.items);
    for (guint k = 0; k < productions->arity; k++)
        if (row_measure(problem, productions_child(productions, k)) >= measure)
            return measure >= G_MAXUINT32; /* sizes have saturated */
    return TRUE;
}

/* Solved rows */

/* All entries of each child have the sort that `profile` asks for there. */
static gboolean children_fit(const Productions *productions, const Sort *profile, gboolean swapped)
{
    const Problem *problem = productions->problem;
    for (guint k = 0; k < productions->arity; k++) {
        const LggTerm *child = productions_child(productions, k);
        for (guint i = 0; i < problem->width; i++)
            if (!sort_leq(problem->store, term_sort(problem->store, child[i]),
                          profile[swapped ? 1 - k : k]))
                return FALSE;
    }
    return TRUE;
}

/* With subsorts, the production has a declaration whose result is at most `sort`. */
static gboolean production_fits(const Productions *productions, Sort sort)
{
    const Problem *problem = productions->problem;
    LggStore *store = problem->store;
    LggSymbol symbol = tower_base(store, productions->symbol);
    if (!problem->has_subsorts || sort_is_kind(store, sort) ||
        symbol_n_profiles(store, symbol) == 0 ||
        store_symbol(store, symbol)->arity != productions->arity)
        return TRUE;
    gboolean unordered = theory_shape(problem->theory, symbol) & LGG_SHAPE_UNORDERED;
    for (guint p = 0; p < symbol_n_profiles(store, symbol); p++) {
        const Sort *profile = symbol_profile(store, symbol, p);
        if (sort_leq(store, profile[productions->arity], sort) &&
            (children_fit(productions, profile, FALSE) ||
             (unordered && children_fit(productions, profile, TRUE))))
            return TRUE;
    }
    return FALSE;
}

gboolean row_is_solved(const Problem *problem, const LggTerm *row, Sort sort)
{
    if (row_common_term(problem, row))
        return FALSE;
    g_auto(Productions) productions = {0};
    productions_start(&productions, problem, row, 0, 0);
    while (productions_next(&productions))
        if (productions_progress(&productions) && production_fits(&productions, sort))
            return FALSE;
    return TRUE;
}
