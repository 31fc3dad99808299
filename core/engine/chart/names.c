#include "names.h"

#include "core/engine/rows/pattern.h"
#include "core/terms/walk.h"

enum {
    WOKEN = 2,
    MOST_REVISIONS = 12, /* after which every name is woken */
};

static void forget_images(Names *names)
{
    map_clear(&names->numbers);
    map_clear(&names->lens.images);
    map_clear(&names->lens.debts);
}

void names_clear(Names *names)
{
    forget_images(names);
    tuples_clear(&names->rows);
    tuples_clear(&names->stances);
    handles_clear(&names->sides);
    map_clear(&names->stirred[0]);
    map_clear(&names->stirred[1]);
}

/* A unit splits a term into that term against nothing and nothing against it. The two rows must be
 * taken for the same side. */
static guint32 *side_of(Names *names, LggTerm left, LggTerm right)
{
    gboolean swap = names->problem->collapsing && left > right;
    names->stances.width = 2;
    guint32 number =
        tuples_intern(&names->stances, (LggTerm[]){swap ? right : left, swap ? left : right});
    handles_pad(&names->sides, number + 1);
    return &names->sides.items[number];
}

gboolean names_are_presumed(Names *names, LggTerm left, LggTerm right)
{
    return names->presuming && *side_of(names, left, right) != WOKEN;
}

LggTerm names_leaf(Names *names, LggTerm left, LggTerm right, guint32 serial, Sort sort)
{
    names->rows.width = 3;
    guint32 number = tuples_intern(&names->rows, (guint32[]){left, right, serial});
    LggTerm leaf = problem_leaf(names->problem, MARK_SHARED, 2 * number, sort);
    if (!serial && names_are_presumed(names, left, right))
        map_set(&names->numbers, leaf, number + 1);
    return leaf;
}

/* Images */

/* LGG_NO_TERM if it is not yet known. Adds the presumed names in `term` to `debt`. */
static LggTerm known_image(Names *names, LggTerm term, guint64 *debt)
{
    const LggStore *store = names->problem->store;
    if (!(term_marks(store, term) & MARK_SHARED))
        return term;
    if (term_n_args(store, term) > 0) {
        *debt += map_get(&names->lens.debts, term);
        return map_get(&names->lens.images, term);
    }
    guint32 number = map_get(&names->numbers, term);
    if (!number)
        return term;
    const LggTerm *row = tuples_at(&names->rows, number - 1);
    ++*debt;
    return row[*side_of(names, row[0], row[1])];
}

/* A name by itself has no image, so that its own cell keeps what else it has. */
const Lens *names_lens(Names *names, LggTerm pattern)
{
    const Problem *problem = names->problem;
    if (names->numbers.sparse.count == 0)
        return NULL;
    g_auto(Handles) pending = {0};
    g_auto(Handles) args = {0};
    if (!known_image(names, pattern, &(guint64){0}))
        vector_push(&pending, pattern);
    while (pending.length > 0) {
        gsize height = pending.length;
        LggTerm term = vector_last(&pending);
        guint64 debt = 0;
        args.length = 0;
        for (guint k = 0; k < term_n_args(problem->store, term); k++) {
            LggTerm image = known_image(names, term_arg(problem->store, term, k), &debt);
            if (image)
                vector_push(&args, image);
            else
                vector_push(&pending, term_arg(problem->store, term, k));
        }
        if (pending.length > height)
            continue;
        pending.length--;
        map_set(&names->lens.images, term,
                debt ? pattern_apply(problem, term_symbol(problem->store, term), args.items,
                                     (guint)args.length)
                     : term);
        if (debt)
            map_set(&names->lens.debts, term, (guint32)MIN(debt, G_MAXUINT32));
        budget_charge(problem->budget, 48);
        budget_spend(problem->budget, 8 + args.length);
    }
    return &names->lens;
}

/* Revising */

static gboolean is_stirred(const Names *names, guint input, LggTerm term)
{
    return term_holds_any(names->problem->store, term, &names->stirred[input]);
}

gboolean names_leave_alone(const Names *names, LggTerm term)
{
    gboolean left = is_stirred(names, 0, term);
    gboolean right = is_stirred(names, 1, term);
    return names->presuming && (names->problem->collapsing ? !left && !right : !left || !right);
}

static void stir(Names *names, const LggTerm *row)
{
    const Problem *problem = names->problem;
    for (guint input = 0; input < 2; input++) {
        LggTerm term = row[input];
        if (problem_may_be_piece(problem, term))
            term = term_arg(problem->store, term, 0);
        if (!problem->collapsing || !theory_is_operand(problem->theory, term, LGG_EFFECT_VANISH) ||
            term != row[input])
            map_set(&names->stirred[input], term, TRUE);
    }
}

static void spread_stirring(Names *names)
{
    g_auto(Handles) subterms = {0};
    term_subterms(names->problem->store, names->problem->inputs, 2, &subterms);
    budget_spend(names->problem->budget, 4 * subterms.length);
    for (gsize i = 0; i < subterms.length; i++)
        for (guint input = 0; input < 2; input++)
            if (is_stirred(names, input, subterms.items[i]))
                map_set(&names->stirred[input], subterms.items[i], TRUE);
}

/* Without a unit, names with the same left entry hide each other, so they are woken together. With
 * one, the other side gets a try first. */
static void move_on(Names *names, Tuples *due)
{
    for (guint32 number = 0; number < names->stances.count; number++) {
        const LggTerm *row = tuples_at(&names->stances, number);
        guint32 key[] = {row[0], names->problem->collapsing ? row[1] : 0};
        guint32 *side = &names->sides.items[number];
        if (*side == WOKEN || tuples_find(due, key) == due->count)
            continue;
        *side = names->problem->collapsing ? *side + 1 : WOKEN;
        stir(names, row);
    }
}

gboolean names_revise(Names *names, const Handles *patterns)
{
    g_auto(Handles) subterms = {0};
    g_auto(Tuples) due = {.width = 2};
    if (names->numbers.sparse.count > 0)
        term_subterms(names->problem->store, patterns->items, patterns->length, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        guint32 number = map_get(&names->numbers, subterms.items[i]);
        if (!number)
            continue;
        const LggTerm *row = tuples_at(&names->rows, number - 1);
        tuples_add(&due, names->problem->collapsing
                             ? (LggTerm[]){MIN(row[0], row[1]), MAX(row[0], row[1])}
                             : (LggTerm[]){row[0], 0});
    }
    if (due.count == 0)
        return FALSE;
    move_on(names, &due);
    spread_stirring(names);
    forget_images(names);
    names->presuming = ++names->n_revisions < MOST_REVISIONS;
    return TRUE;
}
