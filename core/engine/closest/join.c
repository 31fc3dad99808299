#include "join.h"

#include "core/terms/sort.h"
#include "core/terms/walk.h"

/* How many groups before it in a list a variable tries to join. */
enum {
    MOST_TRIED = 64
};

/* A variable, and if it leads a group, that group. */
typedef struct {
    const Operator *op; /* of all lists that hold it; NULL if it stands anywhere else */
    gboolean seen, grouped;
    /* Hashes of the gaps before and after its occurrences. An unordered list is one gap. */
    guint64 before, after;
    guint32 next, last; /* in its group, counted from 1 */
} Member;

/* Two variables always stand together exactly when the gaps after the one are the gaps before the
 * other. Hashes compare those sets; a collision is caught when the caller checks the result. */
typedef struct {
    const Problem *problem;
    const Solution *solution;
    HandleMap numbers; /* of the variables, from 1 */
    HandleMap uses;
    Member *members;
    gboolean *filled; /* by group and input: some member's value is not the unit */
} Joiner;

static guint64 hash_gap(LggTerm list, guint gap)
{
    guint64 hash = ((guint64)list << 32 | gap) * 0x9e3779b97f4a7c15U;
    return (hash ^ hash >> 29) * 0xbf58476d1ce4e5b9U;
}

static void note_arguments(Joiner *joiner, LggTerm term)
{
    const LggStore *store = joiner->problem->store;
    const Operator *op = theory_operator(joiner->problem->theory, term_symbol(store, term));
    op = operator_is_flat(op) && op->neutral ? op : NULL;
    for (guint k = 0; k < term_n_args(store, term); k++) {
        guint32 number = map_get(&joiner->numbers, term_arg(store, term, k));
        if (!number)
            continue;
        Member *member = &joiner->members[number - 1];
        member->op = !member->seen || member->op == op ? op : NULL;
        member->seen = TRUE;
        member->before += hash_gap(term, operator_is_unordered(op) ? 0 : k);
        member->after += hash_gap(term, operator_is_unordered(op) ? 0 : k + 1);
    }
}

/* In an input where both have a value, the joint value has one more application. In any other, each
 * use has one less to remove. On a tie, a variable of a tighter sort says more and stays. */
static gboolean is_worth_joining(const Joiner *joiner, guint32 group, guint32 v)
{
    const Problem *problem = joiner->problem;
    const LggTerm *variables = joiner->solution->variables.items;
    gint64 change = 0;
    for (guint i = 0; i < problem->width; i++) {
        gboolean both = joiner->filled[(gsize)group * problem->width + i] &&
                        joiner->filled[(gsize)v * problem->width + i];
        change += both ? 1 : -(gint64)map_get(&joiner->uses, variables[v]);
    }
    return change < 0 || (change == 0 && term_sort(problem->store, variables[group]) ==
                                             term_sort(problem->store, variables[v]));
}

static gboolean try_to_join(Joiner *joiner, guint32 group, guint32 v)
{
    guint width = joiner->problem->width;
    Member *leader = &joiner->members[group];
    if (leader->after != joiner->members[v].before || !is_worth_joining(joiner, group, v))
        return FALSE;
    leader->after = joiner->members[v].after;
    joiner->members[leader->last - 1].next = v + 1;
    leader->last = v + 1;
    for (guint i = 0; i < width; i++)
        joiner->filled[(gsize)group * width + i] |= joiner->filled[(gsize)v * width + i];
    return TRUE;
}

/* Groups the variables among the arguments of `term`, and appends the groups' leaders. */
static void group_arguments(Joiner *joiner, LggTerm term, Handles *leaders)
{
    const Problem *problem = joiner->problem;
    gsize first = leaders->length;
    for (guint k = 0; k < term_n_args(problem->store, term); k++) {
        guint32 number = map_get(&joiner->numbers, term_arg(problem->store, term, k));
        Member *member = number ? &joiner->members[number - 1] : NULL;
        if (!member || !member->op || member->grouped)
            continue;
        member->grouped = TRUE;
        member->last = number;
        for (gsize at = (gsize)(number - 1) * problem->width; at < (gsize)number * problem->width;
             at++)
            joiner->filled[at] = joiner->solution->rows.items[at] != member->op->neutral;
        gboolean joined = FALSE;
        for (gsize at = leaders->length; !joined && at > first && leaders->length - at < MOST_TRIED;
             at--)
            joined = try_to_join(joiner, leaders->items[at - 1], number - 1);
        if (!joined)
            vector_push(leaders, number - 1);
    }
}

/* Gives the leader the values of its whole group, and lists the others with their unit. */
static void join_group(const Joiner *joiner, guint32 leader, Solution *joined, Handles *dropped,
                       Handles *units)
{
    const Problem *problem = joiner->problem;
    const Operator *op = joiner->members[leader].op;
    g_auto(Handles) values = {0};
    for (guint i = 0; i < problem->width; i++) {
        values.length = 0;
        for (guint32 link = leader + 1; link; link = joiner->members[link - 1].next)
            vector_push(&values, joined->rows.items[(gsize)(link - 1) * problem->width + i]);
        joined->rows.items[(gsize)leader * problem->width + i] =
            lgg_theory_apply(problem->theory, op->symbol, values.items, (guint)values.length);
    }
    for (guint32 link = joiner->members[leader].next; link; link = joiner->members[link - 1].next) {
        vector_push(dropped, joined->variables.items[link - 1]);
        vector_push(units, op->neutral);
    }
}

gboolean solution_join_variables(const Problem *problem, const Solution *solution, Solution *joined)
{
    if (solution->variables.length < 2 || !problem->collapsing)
        return FALSE;
    Joiner joiner = {.problem = problem,
                     .solution = solution,
                     .members = g_new0(Member, solution->variables.length),
                     .filled = g_new(gboolean, solution->rows.length)};
    g_auto(Handles) subterms = {0};
    g_auto(Handles) leaders = {0};
    g_auto(Handles) dropped = {0};
    g_auto(Handles) units = {0};
    for (guint32 v = 0; v < solution->variables.length; v++)
        map_set(&joiner.numbers, solution->variables.items[v], v + 1);
    term_subterms(problem->store, &solution->term, 1, &subterms);
    term_count_occurrences(problem->store, &subterms, &joiner.uses);
    for (gsize i = 0; i < subterms.length; i++)
        note_arguments(&joiner, subterms.items[i]);
    for (gsize i = 0; i < subterms.length; i++)
        group_arguments(&joiner, subterms.items[i], &leaders);

    solution_copy(joined, solution);
    for (gsize i = 0; i < leaders.length; i++)
        if (joiner.members[leaders.items[i]].next)
            join_group(&joiner, leaders.items[i], joined, &dropped, &units);
    if (dropped.length > 0)
        joined->term = theory_substitute(problem->theory, solution->term, dropped.items,
                                         units.items, (guint)dropped.length);
    map_clear(&joiner.numbers);
    map_clear(&joiner.uses);
    g_free(joiner.members);
    g_free(joiner.filled);
    return dropped.length > 0;
}
