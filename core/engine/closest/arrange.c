/* Operands in the order in which they were written.
 *
 * Each operand of a written input gets a rank in its list. An operand of the pattern then takes the
 * rank of its instance. */
#include "closest.h"

#include "core/engine/rows/list.h"
#include "core/engine/rows/pattern.h"
#include "core/terms/walk.h"

/* The first input decides, and the next ones place what it lacks. */
enum {
    MOST_INPUTS = 3
};

/* What one input says of the order. */
typedef struct {
    const Problem *problem;
    Tuples ranks;        /* pairs of a list and an operand, in normal form and in written order */
    HandleMap instances; /* of the pattern's subterms */
} Witness;

/* The ranks of the written operands */

/* Appends the operands of a nest of one flat symbol from left to right, or else the arguments. */
static void list_written_operands(const Problem *problem, LggTerm term, Handles *operands)
{
    const LggStore *store = problem->store;
    LggSymbol symbol = term_symbol(store, term);
    gboolean flat = theory_shape(problem->theory, symbol) & LGG_SHAPE_FLAT;
    g_auto(Handles) pending = {0};
    for (LggTerm next = term; next;
         next = pending.length > 0 ? vector_pop(&pending) : LGG_NO_TERM) {
        if (next != term && !(flat && term_symbol(store, next) == symbol)) {
            vector_push(operands, next);
            continue;
        }
        for (guint k = term_n_args(store, next); k-- > 0;)
            vector_push(&pending, term_arg(store, next, k));
    }
}

/* Marks the subterms that stand somewhere as more than a part of a nest. */
static void mark_outermost(const Problem *problem, const Handles *subterms, HandleMap *outermost)
{
    const LggStore *store = problem->store;
    map_set(outermost, vector_last(subterms), TRUE);
    for (gsize i = 0; i < subterms->length; i++) {
        LggSymbol symbol = term_symbol(store, subterms->items[i]);
        gboolean flat = theory_shape(problem->theory, symbol) & LGG_SHAPE_FLAT;
        for (guint k = 0; k < term_n_args(store, subterms->items[i]); k++) {
            LggTerm arg = term_arg(store, subterms->items[i], k);
            if (!flat || term_symbol(store, arg) != symbol)
                map_set(outermost, arg, TRUE);
        }
    }
}

static void rank_operands(Witness *witness, LggTerm written)
{
    const Problem *problem = witness->problem;
    g_auto(Handles) subterms = {0};
    g_auto(Handles) operands = {0};
    g_auto(HandleMap) outermost = {0};
    g_auto(HandleMap) normal_forms = {0};
    term_subterms(problem->store, &written, 1, &subterms);
    mark_outermost(problem, &subterms, &outermost);
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        LggSymbol symbol = term_symbol(problem->store, term);
        if (!map_get(&outermost, term))
            continue;
        operands.length = 0;
        list_written_operands(problem, term, &operands);
        for (gsize k = 0; k < operands.length; k++)
            operands.items[k] = map_get(&normal_forms, operands.items[k]);
        LggTerm normal =
            lgg_theory_apply(problem->theory, symbol, operands.items, (guint)operands.length);
        map_set(&normal_forms, term, normal);
        for (gsize k = 0;
             (theory_shape(problem->theory, symbol) & LGG_SHAPE_UNORDERED) && k < operands.length;
             k++)
            tuples_add(&witness->ranks, (guint32[]){normal, operands.items[k]});
    }
}

/* The instances of the pattern's subterms */

static LggTerm instantiate(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    Witness *witness = data;
    const Problem *problem = witness->problem;
    LggTerm instance = map_get(&witness->instances, term);
    if (!instance)
        instance =
            lgg_theory_apply(problem->theory, term_symbol(problem->store, term), args, n_args);
    map_set(&witness->instances, term, instance);
    return instance;
}

/* From 1, or 0 if the input does not show it. A variable for several operands has the rank of the
 * last, since people write the rest of a list at its end. */
static guint32 rank_of(Witness *witness, LggTerm list, LggTerm operand)
{
    const LggStore *store = witness->problem->store;
    LggTerm whole = map_get(&witness->instances, list);
    LggTerm part = map_get(&witness->instances, operand);
    gboolean several =
        term_symbol(store, part) == term_symbol(store, list) &&
        (theory_shape(witness->problem->theory, term_symbol(store, list)) & LGG_SHAPE_FLAT);
    guint32 rank = 0;
    for (guint k = 0; k < (several ? term_n_args(store, part) : 1); k++) {
        guint32 number = tuples_find(&witness->ranks,
                                     (guint32[]){whole, several ? term_arg(store, part, k) : part});
        rank = number < witness->ranks.count ? MAX(rank, number + 1) : rank;
    }
    return rank;
}

/* Rearranging */

typedef struct {
    guint32 rank;
    LggTerm original, arranged;
} Operand;

typedef struct {
    LggStore *store;
    const LggTheory *theory;
    Witness witnesses[MOST_INPUTS];
    guint n_witnesses;
} Arranger;

static gint compare_ranks(gconstpointer one, gconstpointer other, G_GNUC_UNUSED gpointer data)
{
    guint32 ranks[] = {((const Operand *)one)->rank, ((const Operand *)other)->rank};
    return (ranks[0] > ranks[1]) - (ranks[0] < ranks[1]);
}

/* Operands that the input does not show go last, unless it shows too few to have an order. */
static void sort_by_witness(Witness *witness, LggTerm list, Operand *operands, guint n)
{
    guint n_shown = 0;
    for (guint k = 0; k < n; k++) {
        guint32 rank = rank_of(witness, list, operands[k].original);
        operands[k].rank = rank ? rank : G_MAXUINT32;
        n_shown += rank > 0;
    }
    if (n_shown >= 2)
        g_qsort_with_data(operands, (gint)n, sizeof *operands, compare_ranks, NULL);
}

static LggTerm arrange_term(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    Arranger *arranger = data;
    LggSymbol symbol = term_symbol(arranger->store, term);
    if (!(theory_shape(arranger->theory, symbol) & LGG_SHAPE_UNORDERED))
        return store_apply(arranger->store, symbol, args, n_args);
    g_autofree Operand *operands = g_new(Operand, n_args);
    g_autofree LggTerm *arranged = g_new(LggTerm, n_args);
    for (guint k = 0; k < n_args; k++)
        operands[k] =
            (Operand){.original = term_arg(arranger->store, term, k), .arranged = args[k]};
    for (guint i = arranger->n_witnesses; i-- > 0;)
        sort_by_witness(&arranger->witnesses[i], term, operands, n_args);
    for (guint k = 0; k < n_args; k++)
        arranged[k] = operands[k].arranged;
    return store_apply(arranger->store, symbol, arranged, n_args);
}

/* Numbering */

typedef struct {
    LggStore *store;
    HandleMap names;
} Renaming;

static LggTerm rename_term(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    Renaming *renaming = data;
    LggTerm name = map_get(&renaming->names, term);
    return name ? name
                : store_apply(renaming->store, term_symbol(renaming->store, term), args, n_args);
}

/* As solution_renumber(), which would undo the order. */
static void renumber_in_place(const Problem *problem, Solution *solution)
{
    g_auto(Handles) originals = {0};
    pattern_variables(problem, solution->term, &originals);
    solution_keep_variables(problem, solution, &originals);
    Renaming renaming = {.store = problem->store};
    for (gsize v = 0; v < originals.length; v++)
        map_set(&renaming.names, originals.items[v], solution->variables.items[v]);
    solution->term = term_map(problem->store, solution->term, rename_term, &renaming);
    map_clear(&renaming.names);
}

void closest_arrange(const Problem *problem, Solution *solution)
{
    if (!problem->written || !some_symbol_has_shape(problem, LGG_SHAPE_UNORDERED))
        return;
    Arranger arranger = {.store = problem->store, .theory = problem->theory};
    for (guint i = 0; i < MIN(problem->width, MOST_INPUTS); i++) {
        Witness *witness = &arranger.witnesses[arranger.n_witnesses++];
        *witness = (Witness){.problem = problem, .ranks.width = 2};
        rank_operands(witness, problem->written[i]);
        for (gsize v = 0; v < solution->variables.length; v++)
            map_set(&witness->instances, solution->variables.items[v],
                    solution->rows.items[v * problem->width + i]);
        term_map(problem->store, solution->term, instantiate, witness);
    }
    solution->term = term_map(problem->store, solution->term, arrange_term, &arranger);
    renumber_in_place(problem, solution);
    for (guint i = 0; i < arranger.n_witnesses; i++) {
        tuples_clear(&arranger.witnesses[i].ranks);
        map_clear(&arranger.witnesses[i].instances);
    }
}
