#include "parts.h"

#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "pattern.h"
#include "productions.h"

/* What a variable of the skeleton stands for. The last two are holes. */
typedef enum {
    ROLE_SOLVED, /* a solved row, whose variable every solution has */
    ROLE_FIXED,  /* equal entries that every solution keeps as they are */
    ROLE_EQUAL,  /* other equal entries; see parts.h */
    ROLE_CHOICE, /* entries with more than one way to go on */
} Role;

typedef struct {
    const Problem *problem;
    Solution *skeleton;
    Handles roles;            /* a Role for each variable */
    HandleMap governed;       /* the subterms that hold an absorber or a symbol with laws... */
    gboolean knows_governed;  /* ...once they are needed */
    Tuples solved;            /* the solved rows... */
    Handles solved_variables; /* ...and their variables */
    Handles parents;          /* of a union-find forest over the variables, for one input */
    HandleMap owners;         /* subterm -> a variable that holds it, from 1 */
} Cutter;

/* The skeleton */

/* The symbol that takes the row apart, if it does so in just one way; else 0. A shape has
 * several ways. So has a symbol with several declarations of sorts, since each asks for other
 * sorts below it. */
static LggSymbol only_head(const Problem *problem, const LggTerm *row)
{
    const LggStore *store = problem->store;
    LggSymbol head = term_symbol(store, row[0]);
    for (guint i = 1; i < problem->width; i++) {
        if (term_symbol(store, row[i]) != term_symbol(store, row[0]) ||
            term_n_args(store, row[i]) != term_n_args(store, row[0])) {
            /* Different heads still come apart if all are towers of one base, by the lowest:
             * s^5(a) and s^3(b) are s^3 over s^2(a) and b. Otherwise this gives 0. */
            head = row_lowest_tower(problem, row);
            break;
        }
    }
    gboolean overloaded =
        problem->has_subsorts && symbol_n_profiles(store, tower_base(store, head)) > 1;
    return overloaded || theory_shape(problem->theory, head) ? 0 : head;
}

/* For a row of differing entries that only_head() does not take apart: it splits after all, or
 * its variable has several tightest sorts. Without subsorts only a shape or a law can still
 * split it. With them, so can an overloaded head. */
static gboolean has_choice(const Problem *problem, const LggTerm *row)
{
    gboolean governed = FALSE;
    for (guint i = 0; i < problem->width; i++)
        governed |= effects_govern(problem->theory, row[i]);
    if (!problem->has_subsorts)
        return governed && !row_is_solved(problem, row, 0);
    g_auto(Handles) joins = {0};
    row_joins(problem, row, &joins);
    return joins.length > 1 ||
           !row_is_solved(problem, row, sort_kind(problem->store, joins.items[0]));
}

static LggTerm add_variable(Cutter *cutter, const LggTerm *row, Role role)
{
    vector_push(&cutter->roles, role);
    return solution_add_variable(cutter->problem, cutter->skeleton, row);
}

/* Equal entries are fixed if they have just one split all the way down. A variable within them
 * would have the same value in every input, and that value is more specific. */
static Role role_for_equal(Cutter *cutter, LggTerm common)
{
    if (!cutter->knows_governed)
        problem_find_holders(cutter->problem, effects_govern, &cutter->governed);
    cutter->knows_governed = TRUE;
    return problem_is_holder(cutter->problem, effects_govern, &cutter->governed, common)
               ? ROLE_EQUAL
               : ROLE_FIXED;
}

/* The skeleton's leaf for a row, or LGG_NO_TERM if it goes on. */
static LggTerm leaf_for(Cutter *cutter, const LggTerm *row)
{
    const Problem *problem = cutter->problem;
    LggTerm common = row_common_term(problem, row);
    if (common) {
        /* Equal entries stay whole unless a variable from elsewhere could reach into them. None can
         * in a linear pattern, or into a constant, except that an absorber also splits. */
        gboolean atomic = term_n_args(problem->store, common) == 0 &&
                          !effects_is_absorber(problem->theory, common);
        return problem->linear || atomic
                   ? common
                   : add_variable(cutter, row, role_for_equal(cutter, common));
    }
    if (only_head(problem, row))
        return LGG_NO_TERM;
    Role role = has_choice(problem, row) ? ROLE_CHOICE : ROLE_SOLVED;
    if (role == ROLE_CHOICE || problem->linear)
        return add_variable(cutter, row, role);
    guint32 number = tuples_intern(&cutter->solved, row);
    if (number == cutter->solved_variables.length)
        vector_push(&cutter->solved_variables, add_variable(cutter, row, ROLE_SOLVED));
    return cutter->solved_variables.items[number];
}

/* Appends the row at argument `index` below the last one of `rows`. */
static void push_child(const Problem *problem, Handles *rows, LggSymbol head, guint index)
{
    for (guint i = 0; i < problem->width; i++) {
        LggTerm entry = rows->items[rows->length - problem->width];
        LggTerm child = term_symbol(problem->store, entry) == head
                            ? term_arg(problem->store, entry, index)
                            : tower_pop(problem->store, head, entry);
        vector_push(rows, child);
    }
}

/* Walks the inputs in step, down to the leaves of leaf_for(). FALSE if the budget ran out. */
static gboolean find_skeleton(Cutter *cutter)
{
    const Problem *problem = cutter->problem;
    g_auto(Handles) rows = {0};  /* from the root down to the row at hand */
    g_auto(Handles) nexts = {0}; /* for each of them, its next argument */
    g_auto(Handles) done = {0};  /* the finished arguments */
    handles_append(&rows, problem->inputs, problem->width);
    vector_push(&nexts, 0);
    while (nexts.length > 0 && budget_tick(problem->budget)) {
        const LggTerm *row = rows.items + rows.length - problem->width;
        guint next = vector_last(&nexts)++;
        LggTerm term = next == 0 ? leaf_for(cutter, row) : LGG_NO_TERM;
        if (!term && next < term_n_args(problem->store, row[0])) {
            push_child(problem, &rows, only_head(problem, row), next);
            vector_push(&nexts, 0);
            continue;
        }
        if (!term) {
            done.length -= next;
            term = store_apply(problem->store, only_head(problem, row), done.items + done.length,
                               next);
        }
        vector_push(&done, term);
        rows.length -= problem->width;
        nexts.length--;
    }
    cutter->skeleton->term = nexts.length == 0 ? done.items[0] : LGG_NO_TERM;
    return nexts.length == 0;
}

/* The parts. A variable has one value in each input. So it can stand in two holes only if they have
 * a subterm in common in every input that erases nothing. Holes that share no variable can be
 * generalized each on its own. */

/* Solutions may differ at this variable. */
static gboolean is_hole(const Cutter *cutter, gsize variable)
{
    return cutter->roles.items[variable] == ROLE_EQUAL ||
           cutter->roles.items[variable] == ROLE_CHOICE;
}

static LggTerm entry_of(const Cutter *cutter, gsize variable, guint input)
{
    return cutter->skeleton->rows.items[variable * cutter->problem->width + input];
}

/* The representative of the variables that are linked to this one. */
static guint32 root_of(Cutter *cutter, guint32 variable)
{
    guint32 *parents = cutter->parents.items;
    while (parents[variable] != variable)
        variable = parents[variable] = parents[parents[variable]];
    return variable;
}

/* Links the variable to the owner of `term`. FALSE if it has none. */
static gboolean link_to_owner(Cutter *cutter, guint32 variable, LggTerm term)
{
    guint32 owner = map_get(&cutter->owners, term);
    if (owner)
        cutter->parents.items[root_of(cutter, variable)] = root_of(cutter, owner - 1);
    return owner != 0;
}

/* Makes the hole `variable` the owner of the subterms of `root`, and links it to earlier
 * owners. */
static void claim_subterms(Cutter *cutter, guint32 variable, LggTerm root, Handles *pending)
{
    const LggStore *store = cutter->problem->store;
    vector_push(pending, root);
    while (pending->length > 0) {
        LggTerm term = vector_pop(pending);
        budget_tick(cutter->problem->budget);
        if (link_to_owner(cutter, variable, term))
            continue;
        map_set(&cutter->owners, term, variable + 1);
        handles_append(pending, term_args(store, term), term_n_args(store, term));
    }
}

/* Links the holes that have a subterm of `input` in common. The variable of a solved row stands
 * for its entry whole, so it is linked only to a hole that holds this. A piece of a list or
 * tower is no subterm, but a hole that holds it holds its first argument. */
static void link_in(Cutter *cutter, guint input)
{
    const Problem *problem = cutter->problem;
    g_auto(Handles) pending = {0};
    map_reset(&cutter->owners);
    cutter->parents.length = 0;
    for (guint32 v = 0; v < cutter->roles.length; v++)
        vector_push(&cutter->parents, v);
    for (guint32 v = 0; v < cutter->roles.length; v++)
        if (is_hole(cutter, v))
            claim_subterms(cutter, v, entry_of(cutter, v, input), &pending);
    for (guint32 v = 0; v < cutter->roles.length; v++) {
        LggTerm entry = entry_of(cutter, v, input);
        gboolean piece = problem_may_be_piece(problem, entry);
        if (cutter->roles.items[v] == ROLE_SOLVED)
            link_to_owner(cutter, v, piece ? term_arg(problem->store, entry, 0) : entry);
    }
}

/* Numbers each variable's class: those that are linked in every input without absorbers. */
static void classify(Cutter *cutter, Handles *classes)
{
    const Problem *problem = cutter->problem;
    for (guint32 v = 0; v < cutter->roles.length; v++)
        vector_push(classes, problem->linear ? v : 0);
    for (guint input = 0; !problem->linear && input < problem->width; input++) {
        if (effects_hold_absorber(problem->theory, problem->inputs[input]))
            continue;
        g_auto(Tuples) refined = {.width = 2};
        link_in(cutter, input);
        for (guint32 v = 0; v < classes->length; v++)
            classes->items[v] =
                tuples_intern(&refined, (guint32[]){classes->items[v], root_of(cutter, v)});
    }
}

/* A class is a part if it has a choice, or both equal entries and the variable of a solved row,
 * which might reach into them. The part then has that variable as a hole too. Any other class
 * is filled in.
 *
 * Holes of equal entries alone gain nothing by sharing a variable. It would occur in no other
 * class, so it can be bound to its value in the first input. Doing so for all their variables
 * turns each hole into its entry, which is more specific and still fits every input. */
static void collect(const Cutter *cutter, const Handles *classes, Parts *parts)
{
    g_auto(Handles) contents = {0}; /* by class: a bit for each Role in it */
    g_auto(Handles) numbers = {0};  /* by class: its part, from 1 */
    handles_pad(&contents, classes->length);
    handles_pad(&numbers, classes->length);
    handles_pad(&parts->values, classes->length);
    for (gsize v = 0; v < classes->length; v++)
        contents.items[classes->items[v]] |= 1U << cutter->roles.items[v];
    for (guint32 v = 0; v < classes->length; v++) {
        guint32 class = classes->items[v];
        guint32 roles = contents.items[class] & ~(1U << ROLE_FIXED);
        if (cutter->roles.items[v] == ROLE_FIXED || roles == 1U << ROLE_EQUAL) {
            parts->values.items[v] = entry_of(cutter, v, 0);
        } else if (roles == 1U << ROLE_SOLVED) {
            parts->values.items[v] = parts->skeleton.variables.items[v];
        } else {
            if (!numbers.items[class]) {
                vector_push(&parts->parts, (Handles){0});
                numbers.items[class] = (guint32)parts->parts.length;
            }
            vector_push(&parts->parts.items[numbers.items[class] - 1], v);
        }
    }
}

static gboolean cut(Cutter *cutter, Parts *parts)
{
    const Problem *problem = cutter->problem;
    /* A choice at the very root leaves nothing to cut. A skeleton without variables reads as role
     * 0. */
    if (!find_skeleton(cutter) || (term_n_args(problem->store, parts->skeleton.term) == 0 &&
                                   handles_get(&cutter->roles, 0) == ROLE_CHOICE))
        return FALSE;
    /* If there is any hole, two kinds of problem are solved whole.
     *
     * With subsorts, a part would not know what sort the skeleton asks of it: of two tightest
     * sorts for a hole, the symbol above may take only one.
     *
     * If every input holds an absorber, holes can share a variable without a subterm in common.
     * With an absorber e of f, g(e,f(a,b)) and g(f(c,d),e) have the member g(f(X,Z),f(Y,Z)),
     * since each input erases one Z. */
    gboolean whole = problem->has_subsorts || (!problem->linear && problem->absorbs_everywhere);
    for (gsize v = 0; whole && v < cutter->roles.length; v++)
        if (is_hole(cutter, v))
            return FALSE;
    g_auto(Handles) classes = {0};
    classify(cutter, &classes);
    collect(cutter, &classes, parts);
    return !problem->budget->stop;
}

gboolean parts_find(const Problem *problem, Parts *parts)
{
    g_assert(!problem->collapsing);
    Cutter cutter = {
        .problem = problem, .skeleton = &parts->skeleton, .solved.width = problem->width};
    gboolean found = cut(&cutter, parts);
    handles_clear(&cutter.roles);
    map_clear(&cutter.governed);
    tuples_clear(&cutter.solved);
    handles_clear(&cutter.solved_variables);
    handles_clear(&cutter.parents);
    map_clear(&cutter.owners);
    return found;
}

void parts_clear(Parts *parts)
{
    solution_clear(&parts->skeleton);
    handles_clear(&parts->values);
    for (gsize i = 0; i < parts->parts.length; i++)
        handles_clear(&parts->parts.items[i]);
    vector_clear(&parts->parts);
}
