#include "tree.h"

#include "core/engine/rows/row.h"
#include "core/terms/sort.h"
#include "core/terms/tower.h"

/* The widest sort that `symbol` takes at `index`: its kind, if the symbol is overloaded. */
static Sort argument_bound(LggStore *store, LggSymbol symbol, guint index)
{
    guint n_profiles = symbol_n_profiles(store, symbol);
    if (n_profiles == 0 || index >= store_symbol(store, symbol)->arity)
        return 0;
    Sort sort = symbol_profile(store, symbol, 0)[index];
    return n_profiles == 1 ? sort : sort_kind(store, sort);
}

void tree_add(Tree *tree, const LggTerm *row, LggSymbol above, guint index)
{
    const Problem *problem = tree->problem;
    Position position = {.above = above, .index = index};
    if (above && problem->store->sorts) {
        position.bound = argument_bound(problem->store, tower_base(problem->store, above), index);
        if (theory_shape(problem->theory, above) && problem->has_subsorts &&
            argument_bound(problem->store, above, 1 - index) != position.bound)
            position.bound = sort_kind(problem->store, position.bound);
    }
    handles_append(&tree->rows, row, problem->width);
    vector_push(&tree->positions, position);
}

void tree_truncate(Tree *tree, gsize length)
{
    tree->positions.length = length;
    tree->rows.length = length * tree->problem->width;
}

void tree_clear(Tree *tree)
{
    vector_clear(&tree->positions);
    handles_clear(&tree->rows);
    handles_clear(&tree->terms);
}

/* The symbol above, if it is flat and the position is its child at `index`; else 0. */
static LggSymbol list_at(const Problem *problem, const Position *position, guint index)
{
    gboolean flat = theory_shape(problem->theory, position->above) & LGG_SHAPE_FLAT;
    return flat && position->index == index ? position->above : 0;
}

LggSymbol position_operand_of(const Problem *problem, const Position *position)
{
    return list_at(problem, position, 0);
}

LggSymbol position_rest_of(const Problem *problem, const Position *position)
{
    return list_at(problem, position, 1);
}

gboolean position_takes(const Problem *problem, const Position *position, LggSymbol symbol)
{
    const LggStore *store = problem->store;
    guint arity = store_symbol(store, symbol)->arity;
    for (guint p = 0; position->bound && p < symbol_n_profiles(store, symbol); p++)
        if (sort_leq(store, symbol_profile(store, symbol, p)[arity], position->bound))
            return TRUE;
    return !position->bound;
}

/* Multiplies `term` by a blurred leaf, if every filled entry of its row would erase that. */
static LggTerm grow(Tree *tree, gsize index, LggTerm term)
{
    const Problem *problem = tree->problem;
    const LggTerm *row = tree_row(tree, index);
    gboolean unary = FALSE;
    if (effects_are_rivals(problem->theory, row, problem->width))
        return term;
    for (gsize k = 0; k < problem->theory->operators.length; k++) {
        const Operator *op = &problem->theory->operators.items[k];
        guint sides = operator_erases(op) ? G_MAXUINT : 0;
        for (guint i = 0; sides && i < problem->width; i++)
            if (row[i] != LGG_ANY)
                sides &= split_erasing_sides(problem->theory, op, row[i]);
        if (!sides || !position_takes(problem, &tree->positions.items[index], op->symbol))
            continue;
        LggTerm factor = problem_leaf(problem, MARK_BLURRED, 0, 0);
        LggTerm product = effects_multiply(problem->theory, op, sides, term, factor);
        if ((term_marks(problem->store, product) & MARK_BLURRED) &&
            !sort_is_kind(problem->store, term_sort(problem->store, product)))
            return product;
        unary |= store_symbol(problem->store, op->symbol)->arity == 1;
    }
    tree->grows_untested |= unary;
    return term;
}

LggTerm tree_pattern(Tree *tree, gboolean grown)
{
    const Problem *problem = tree->problem;
    handles_pad(&tree->terms, tree->positions.length);
    LggTerm *terms = tree->terms.items;
    budget_spend(problem->budget, 2 * tree->positions.length);
    for (gsize i = tree->positions.length; i-- > 0;) {
        const Position *position = &tree->positions.items[i];
        const LggTerm *args = terms + position->first_child;
        terms[i] = position->leaf;
        if (!position->leaf) {
            g_assert(position->first_child > i);
            const Operator *op = theory_operator(problem->theory, position->symbol);
            terms[i] =
                lgg_theory_apply(problem->theory, position->symbol, args, position->n_children);
            if (!grown && operator_erases(op) &&
                terms[i] !=
                    theory_arrange(problem->theory, position->symbol, args, position->n_children))
                return LGG_NO_TERM;
        }
        if (grown && (term_marks(problem->store, terms[i]) & MARK_PLACEHOLDER))
            terms[i] = grow(tree, i, terms[i]);
    }
    return !grown || (term_marks(problem->store, terms[0]) & MARK_BLURRED) ? terms[0] : LGG_NO_TERM;
}
