#include "names.h"

#include "core/engine/rows/pattern.h"
#include "core/terms/walk.h"

enum {
    CONFIRMED = 2,
    MOST_REVISIONS = 12, /* after which no name is tentative, so that this ends */
};

static void forget_images(Names *names)
{
    map_clear(&names->numbers);
    map_clear(&names->comparison.images);
    map_clear(&names->comparison.penalties);
}

void names_clear(Names *names)
{
    forget_images(names);
    tuples_clear(&names->rows);
    tuples_clear(&names->pairs);
    handles_clear(&names->statuses);
    map_clear(&names->revised[0]);
    map_clear(&names->revised[1]);
}

/* The status of a name: 0 or 1 while it is tentative, for the input whose entry is its image, or
 * CONFIRMED. It begins as 0.
 *
 * A unit u splits the row (t,t) into (t,u) and (u,t). The product of their images is t only if
 * both are taken from the same input, so where laws collapse, a row shares its status with its
 * mirror image. */
static guint32 *status_of(Names *names, LggTerm left, LggTerm right)
{
    gboolean swap = names->problem->collapsing && left > right;
    names->pairs.width = 2;
    guint32 number =
        tuples_intern(&names->pairs, (LggTerm[]){swap ? right : left, swap ? left : right});
    handles_pad(&names->statuses, number + 1);
    return &names->statuses.items[number];
}

static gboolean is_tentative(Names *names, LggTerm left, LggTerm right)
{
    return names->tentative && *status_of(names, left, right) != CONFIRMED;
}

gboolean names_lose_to_pair(Names *names, LggTerm left, LggTerm right)
{
    return is_tentative(names, left, right);
}

LggTerm names_leaf(Names *names, LggTerm left, LggTerm right, guint32 serial, Sort sort)
{
    names->rows.width = 3;
    guint32 number = tuples_intern(&names->rows, (guint32[]){left, right, serial});
    /* Names have even numbers. The odd ones are for the variables of pattern_freeze(). */
    LggTerm leaf = problem_leaf(names->problem, MARK_SHARED, 2 * number, sort);
    /* Only a leaf in `numbers` is replaced by an entry. One with a serial never is. */
    if (!serial && is_tentative(names, left, right))
        map_set(&names->numbers, leaf, number + 1);
    return leaf;
}

/* Images */

/* The image of `term`, or LGG_NO_TERM if it is not yet known. Adds the number of tentative names
 * in `term` to `penalty`. Of two patterns with equivalent images, that with fewer stays
 * (antichain.h): f(a,b) rather than f(N1,N2). */
static LggTerm known_image(Names *names, LggTerm term, guint64 *penalty)
{
    const LggStore *store = names->problem->store;
    if (!(term_marks(store, term) & MARK_SHARED))
        return term;
    if (term_n_args(store, term) > 0) {
        *penalty += map_get(&names->comparison.penalties, term);
        return map_get(&names->comparison.images, term);
    }
    guint32 number = map_get(&names->numbers, term);
    if (!number)
        return term;
    const LggTerm *row = tuples_at(&names->rows, number - 1);
    ++*penalty;
    return row[*status_of(names, row[0], row[1])];
}

/* Finds the images of the pattern's subterms. A name by itself has none, so that it does not
 * displace the other patterns of its own cell. */
const Comparison *names_comparison(Names *names, LggTerm pattern)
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
        guint64 penalty = 0;
        args.length = 0;
        for (guint k = 0; k < term_n_args(problem->store, term); k++) {
            LggTerm image = known_image(names, term_arg(problem->store, term, k), &penalty);
            if (image)
                vector_push(&args, image);
            else
                vector_push(&pending, term_arg(problem->store, term, k));
        }
        if (pending.length > height)
            continue;
        pending.length--;
        map_set(&names->comparison.images, term,
                penalty ? pattern_apply(problem, term_symbol(problem->store, term), args.items,
                                        (guint)args.length)
                        : term);
        if (penalty)
            map_set(&names->comparison.penalties, term, (guint32)MIN(penalty, G_MAXUINT32));
        budget_charge(problem->budget, 48);
        budget_spend(problem->budget, 8 + args.length);
    }
    return &names->comparison;
}

/* Revising */

/* `term` holds an entry of a name whose status has changed. */
static gboolean is_revised(const Names *names, guint input, LggTerm term)
{
    return term_holds_any(names->problem->store, term, &names->revised[input]);
}

/* Without a unit, a name can stand in `term` only if both its entries do. */
gboolean names_keep_whole(const Names *names, LggTerm term)
{
    gboolean left = is_revised(names, 0, term);
    gboolean right = is_revised(names, 1, term);
    return names->tentative && (names->problem->collapsing ? !left && !right : !left || !right);
}

/* Notes the entries of a name whose status has changed, for names_keep_whole(). A piece is no
 * subterm, so its first argument is noted for it. A unit is in every term, so noting it would
 * tell nothing. */
static void mark_revised(Names *names, const LggTerm *row)
{
    const Problem *problem = names->problem;
    for (guint input = 0; input < 2; input++) {
        LggTerm term = row[input];
        if (problem_may_be_piece(problem, term))
            term = term_arg(problem->store, term, 0);
        if (!problem->collapsing || !effects_is_unit(problem->theory, term) || term != row[input])
            map_set(&names->revised[input], term, TRUE);
    }
}

/* Extends `revised` from those entries to all subterms above them. */
static void spread_revised(Names *names)
{
    g_auto(Handles) subterms = {0};
    term_subterms(names->problem->store, names->problem->inputs, 2, &subterms);
    budget_spend(names->problem->budget, 4 * subterms.length);
    for (gsize i = 0; i < subterms.length; i++)
        for (guint input = 0; input < 2; input++)
            if (is_revised(names, input, subterms.items[i]))
                map_set(&names->revised[input], subterms.items[i], TRUE);
}

/* Any status is safe, so this is only about needing few fillings. Without a unit, names with the
 * same left entry have the same image, and only one of them reaches the root: all are confirmed
 * together. With a unit, the right entry gets a try as the image first. */
static void change_statuses(Names *names, Tuples *due)
{
    for (guint32 number = 0; number < names->pairs.count; number++) {
        const LggTerm *row = tuples_at(&names->pairs, number);
        guint32 key[] = {row[0], names->problem->collapsing ? row[1] : 0};
        guint32 *status = &names->statuses.items[number];
        if (*status == CONFIRMED || tuples_find(due, key) == due->count)
            continue;
        *status = names->problem->collapsing ? *status + 1 : CONFIRMED;
        mark_revised(names, row);
    }
}

/* `due` has a key for each tentative name in `patterns`, by which change_statuses() finds the
 * names to change: the left entry, or where laws collapse both entries, ordered as in
 * status_of(). */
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
    change_statuses(names, &due);
    spread_revised(names);
    forget_images(names);
    /* Once this is FALSE, all names count as confirmed, and the next filling is the last. */
    names->tentative = ++names->n_revisions < MOST_REVISIONS;
    return TRUE;
}
