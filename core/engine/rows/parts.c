/* A variable can stand in two holes only if they have a subterm in common in every input, except
 * where it could be erased. */
#include "parts.h"

#include "core/engine/linear/lockstep.h"

typedef struct {
    const Problem *problem;
    const Solution *skeleton;
    Handles holes;    /* a Hole for each variable */
    Handles parents;  /* of a forest over the variables, for one input */
    HandleMap owners; /* subterm -> a variable that holds it, from 1 */
} Linker;

static LggTerm entry_of(const Linker *linker, gsize variable, guint input)
{
    return linker->skeleton->rows.items[variable * linker->problem->width + input];
}

static guint32 root_of(Linker *linker, guint32 variable)
{
    guint32 *parents = linker->parents.items;
    while (parents[variable] != variable)
        variable = parents[variable] = parents[parents[variable]];
    return variable;
}

/* Links the variable to the owner of `term`. FALSE if it has none. */
static gboolean link_to_owner(Linker *linker, guint32 variable, LggTerm term)
{
    guint32 owner = map_get(&linker->owners, term);
    if (owner)
        linker->parents.items[root_of(linker, variable)] = root_of(linker, owner - 1);
    return owner != 0;
}

static void claim_subterms(Linker *linker, guint32 variable, LggTerm root, Handles *pending)
{
    const LggStore *store = linker->problem->store;
    vector_push(pending, root);
    while (pending->length > 0) {
        LggTerm term = vector_pop(pending);
        budget_tick(linker->problem->budget);
        if (link_to_owner(linker, variable, term))
            continue;
        map_set(&linker->owners, term, variable + 1);
        handles_append(pending, term_args(store, term), term_n_args(store, term));
    }
}

/* A true variable stands for its entry whole, which may be a piece of another list or tower. */
static void link_in(Linker *linker, guint input)
{
    const Problem *problem = linker->problem;
    g_auto(Handles) pending = {0};
    map_reset(&linker->owners);
    linker->parents.length = 0;
    for (guint32 v = 0; v < linker->holes.length; v++)
        vector_push(&linker->parents, v);
    for (guint32 v = 0; v < linker->holes.length; v++)
        if (linker->holes.items[v] != HOLE_NONE)
            claim_subterms(linker, v, entry_of(linker, v, input), &pending);
    for (guint32 v = 0; v < linker->holes.length; v++) {
        LggTerm entry = entry_of(linker, v, input);
        gboolean piece = problem_may_be_piece(problem, entry);
        if (linker->holes.items[v] == HOLE_NONE)
            link_to_owner(linker, v, piece ? term_arg(problem->store, entry, 0) : entry);
    }
}

/* Numbers each variable's class: those that are linked in every input without absorbers. */
static void classify(Linker *linker, Handles *classes)
{
    const Problem *problem = linker->problem;
    for (guint32 v = 0; v < linker->holes.length; v++)
        vector_push(classes, problem->linear ? v : 0);
    for (guint input = 0; !problem->linear && input < problem->width; input++) {
        if (problem_holds_absorber(problem, input))
            continue;
        g_auto(Tuples) refined = {.width = 2};
        link_in(linker, input);
        for (guint32 v = 0; v < classes->length; v++)
            classes->items[v] =
                tuples_intern(&refined, (guint32[]){classes->items[v], root_of(linker, v)});
    }
}

/* A class is a part if it has a site, or a true variable that might reach into equal entries. */
static void collect(const Linker *linker, const Handles *classes, Parts *parts)
{
    g_auto(Handles) kinds = {0};   /* by class: a bit for each Hole in it */
    g_auto(Handles) numbers = {0}; /* by class: its part, from 1 */
    handles_pad(&kinds, classes->length);
    handles_pad(&numbers, classes->length);
    for (gsize v = 0; v < classes->length; v++)
        kinds.items[classes->items[v]] |= 1U << linker->holes.items[v];
    for (guint32 v = 0; v < classes->length; v++) {
        guint32 class = classes->items[v];
        if (parts->values.items[v])
            continue;
        if (kinds.items[class] == 1U << HOLE_NONE) {
            parts->values.items[v] = parts->skeleton.variables.items[v];
        } else if (kinds.items[class] == 1U << HOLE_EQUAL) {
            parts->values.items[v] = entry_of(linker, v, 0);
        } else {
            if (!numbers.items[class]) {
                vector_push(&parts->parts, (Handles){0});
                numbers.items[class] = (guint32)parts->parts.length;
            }
            vector_push(&parts->parts.items[numbers.items[class] - 1], v);
        }
    }
}

/* Fills in the equal entries that no law lets a variable into. FALSE if no hole is left. */
static gboolean settle_equal_entries(Linker *linker, Parts *parts)
{
    g_auto(HandleMap) lawful = {0};
    gboolean searched = FALSE;
    gboolean left = FALSE;
    for (gsize v = 0; v < linker->holes.length; v++) {
        LggTerm entry = entry_of(linker, v, 0);
        if (linker->holes.items[v] == HOLE_EQUAL && !searched) {
            problem_find(linker->problem, problem_is_governed, &lawful);
            searched = TRUE;
        }
        if (linker->holes.items[v] == HOLE_EQUAL &&
            !problem_has_holder(linker->problem, problem_is_governed, &lawful, entry)) {
            linker->holes.items[v] = HOLE_NONE;
            parts->values.items[v] = entry;
        }
        left |= linker->holes.items[v] != HOLE_NONE;
    }
    return left;
}

gboolean parts_find(const Problem *problem, Parts *parts)
{
    g_auto(Lockstep) lockstep = {.problem = problem, .cut = TRUE};
    if (!lockstep_run(&lockstep, &parts->skeleton) ||
        (lockstep.n_sites > 0 && term_n_args(problem->store, parts->skeleton.term) == 0))
        return FALSE;
    handles_pad(&parts->values, lockstep.holes.length);
    Linker linker = {.problem = problem, .skeleton = &parts->skeleton, .holes = lockstep.holes};
    /* The sort of one hole bears on the others, and so does a variable that all inputs can erase.
     */
    if (settle_equal_entries(&linker, parts) &&
        (problem->has_subsorts || (!problem->linear && problem_absorbs_everywhere(problem))))
        return FALSE;

    g_auto(Handles) classes = {0};
    classify(&linker, &classes);
    collect(&linker, &classes, parts);
    handles_clear(&linker.parents);
    map_clear(&linker.owners);
    return !problem->budget->stop;
}

void parts_clear(Parts *parts)
{
    solution_clear(&parts->skeleton);
    handles_clear(&parts->values);
    for (gsize i = 0; i < parts->parts.length; i++)
        handles_clear(&parts->parts.items[i]);
    vector_clear(&parts->parts);
}
