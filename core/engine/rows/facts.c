#include "facts.h"

#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "core/terms/walk.h"

/* Whether rivals, two absorbers of one symbol, can meet in a row. They do if they face each other
 * in some alignment of two inputs. They also do if each lies in a part that is erased in the other
 * inputs, since one variable can then stand for both. The test errs towards TRUE. */
typedef struct {
    const Problem *problem;
    HandleMap holders; /* of an absorber that has a rival */
    Tuples pairs;      /* of subterms of two inputs that may face each other */
    gboolean *erased;  /* by input: such an absorber in it may be erased */
} Meeting;

static void add_pair(Meeting *meeting, LggTerm left, LggTerm right)
{
    if (budget_tick(meeting->problem->budget) &&
        (map_get(&meeting->holders, left) || map_get(&meeting->holders, right)))
        tuples_add(&meeting->pairs, (LggTerm[]){left, right});
}

/* If the entry at `own` absorbs the head of the other, it faces one argument and erases the rest.
 */
static void absorb(Meeting *meeting, const guint *inputs, const LggTerm *pair, guint own)
{
    const Problem *problem = meeting->problem;
    LggTerm product = pair[1 - own];
    const Operator *op = theory_operator(problem->theory, term_symbol(problem->store, product));
    guint sides = op ? split_erasing_sides(problem->theory, op, pair[own]) : 0;
    for (guint k = 0; sides && k < term_n_args(problem->store, product); k++) {
        LggTerm arg = term_arg(problem->store, product, k);
        if (op->shape || sides != 1U << k)
            meeting->erased[inputs[1 - own]] |= map_get(&meeting->holders, arg) != 0;
        if (op->shape || (sides >> k & 1))
            add_pair(meeting, own ? arg : pair[0], own ? pair[1] : arg);
    }
}

/* Under equal heads, arguments face each other by position, or in any way if the head has a
 * shape. */
static void decompose(Meeting *meeting, const LggTerm *pair)
{
    const LggStore *store = meeting->problem->store;
    LggSymbol symbol = term_symbol(store, pair[0]);
    if (tower_base(store, symbol) != tower_base(store, term_symbol(store, pair[1])))
        return;
    gboolean shaped = theory_shape(meeting->problem->theory, symbol) != LGG_SHAPE_FREE;
    guint n = term_n_args(store, pair[1]);
    for (guint i = 0; i < term_n_args(store, pair[0]); i++)
        for (guint j = shaped ? 0 : i; j < (shaped ? n : MIN(i + 1, n)); j++)
            add_pair(meeting, term_arg(store, pair[0], i), term_arg(store, pair[1], j));
}

/* TRUE if rivals in these two inputs face each other, or the budget ran out. */
static gboolean face_each_other(Meeting *meeting, guint one, guint other)
{
    const Problem *problem = meeting->problem;
    tuples_reset(&meeting->pairs);
    add_pair(meeting, problem->inputs[one], problem->inputs[other]);
    for (guint32 i = 0; i < meeting->pairs.count; i++) {
        LggTerm pair[] = {tuples_at(&meeting->pairs, i)[0], tuples_at(&meeting->pairs, i)[1]};
        if (effects_are_rivals(problem->theory, pair, 2))
            return TRUE;
        /* It can be a product of which each input erases one factor. */
        if (pair[0] == pair[1] && effects_erases_from_several_sides(problem->theory, pair[0]))
            meeting->erased[one] = meeting->erased[other] = TRUE;
        absorb(meeting, (guint[]){one, other}, pair, 0);
        absorb(meeting, (guint[]){one, other}, pair, 1);
        decompose(meeting, pair);
    }
    return problem->budget->stop != LGG_STOP_NONE;
}

/* Rivals face each other, or may be erased in two inputs, where a repeated variable could take
 * both. */
static gboolean may_meet(Meeting *meeting)
{
    const Problem *problem = meeting->problem;
    for (guint one = 0; one < problem->width; one++)
        for (guint other = 0; other < one; other++)
            if (face_each_other(meeting, one, other))
                return TRUE;
    guint n_erased = 0;
    for (guint input = 0; input < problem->width; input++)
        n_erased += (guint)meeting->erased[input];
    return n_erased > 1 && !problem->linear;
}

static gboolean absorbers_may_clash(const Problem *problem)
{
    g_autofree gboolean *erased = g_new0(gboolean, problem->width);
    Meeting meeting = {.problem = problem, .pairs.width = 2, .erased = erased};
    problem_find_holders(problem, effects_has_rival, &meeting.holders);
    guint n_holding = 0;
    for (guint input = 0; input < problem->width; input++)
        n_holding += map_get(&meeting.holders, problem->inputs[input]) != 0;

    /* Where laws collapse, any two subterms can face each other. */
    gboolean clash = n_holding > 1 && (problem->collapsing || may_meet(&meeting));
    map_clear(&meeting.holders);
    tuples_clear(&meeting.pairs);
    return clash;
}

/* All facts */

/* The key 0 stands for unsorted subterms. */
static void find_kinds(Problem *problem, HandleMap *kinds)
{
    LggStore *store = problem->store;
    g_auto(Handles) subterms = {0};
    term_subterms(store, problem->inputs, problem->width, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        Sort kind = sort_kind(store, term_sort(store, subterms.items[i]));
        if (kind && !map_get(kinds, kind))
            problem->has_subsorts |= !sort_is_alone(store, kind);
        map_set(kinds, kind, TRUE);
    }
}

void facts_find(Problem *problem)
{
    const LggTheory *theory = problem->theory;
    g_auto(HandleMap) kinds = {0};
    if (problem->store->sorts)
        find_kinds(problem, &kinds);
    for (gsize i = 0; i < theory->operators.length; i++) {
        const Operator *op = &theory->operators.items[i];
        problem->absorbers_may_clash |= operator_has_rivals(op);
        Sort kind = sort_kind(problem->store, symbol_sort(problem->store, op->symbol));
        /* A unit of another kind can only stand for itself, or in an erased part. */
        if (!op->collapses || (!op->general && kind && !map_get(&kinds, kind)))
            continue;
        problem->collapsing = TRUE;
        problem->has_unknown_laws |= op->general;
        if (!problem->has_unbounded_repeats)
            problem->has_unbounded_repeats = effects_repeat_without_bound(theory, op);
    }
    problem->has_absorber = effects_may_erase(theory);
    facts_narrow(problem);
    problem->has_absorbing_lists = problem->absorbs_everywhere && effects_lists_absorb(theory);
}

void facts_narrow(Problem *part)
{
    guint n_absorbing = 0;
    for (guint input = 0; part->has_absorber && input < part->width; input++)
        n_absorbing += (guint)effects_hold_absorber(part->theory, part->inputs[input]);
    part->has_absorber = n_absorbing > 0;
    part->absorbs_everywhere = n_absorbing == part->width;
    if (part->absorbers_may_clash)
        part->absorbers_may_clash = absorbers_may_clash(part);
}
