#include "reach.h"

#include <stdlib.h>

static gboolean is_fixed(const Problem *problem, LggTerm pattern)
{
    return !(term_marks(problem->store, pattern) & MARK_PLACEHOLDER);
}

static gboolean may_match(const Problem *problem, LggTerm pattern, LggTerm subject)
{
    return matcher_may_subsume(problem_matcher(problem), pattern, subject);
}

static void add_pair(Reach *reach, const Problem *problem, LggTerm pattern, LggTerm subject)
{
    if (!is_fixed(problem, pattern))
        tuples_add(&reach->pairs, (LggTerm[]){pattern, subject});
}

static LggTerm atom_of(const Problem *problem, LggTerm term)
{
    while (theory_shape(problem->theory, term_symbol(problem->store, term)) & LGG_SHAPE_FLAT)
        term = term_arg(problem->store, term, 0);
    return term;
}

static void add_value(Reach *reach, const Problem *problem, LggTerm variable, LggTerm value)
{
    guint32 number = map_get(reach->numbers, variable) - 1;
    vector_push(&reach->found, (Reached){number, value});
    if (atom_of(problem, value) != value)
        vector_push(&reach->found, (Reached){number, atom_of(problem, value)});
}

static void descend_splits(Reach *reach, const Problem *problem, LggTerm pattern, LggTerm subject)
{
    const LggStore *store = problem->store;
    guint arity = term_n_args(store, pattern);
    handles_pad(&reach->parts, arity);
    splitter_start(&reach->splitter, problem->theory, problem->budget, term_symbol(store, pattern),
                   arity, subject, SPLIT_ALL);
    while (splitter_next(&reach->splitter, reach->parts.items)) {
        guint k = reach->splitter.op ? 0 : arity; /* the one split of a free symbol is sure */
        while (k < arity && may_match(problem, term_arg(store, pattern, k), reach->parts.items[k]))
            k++;
        for (guint i = 0; k == arity && i < arity; i++)
            add_pair(reach, problem, term_arg(store, pattern, i), reach->parts.items[i]);
    }
}

/* The fixed operands of the pattern take their equals, unless they can be erased. */
static void cancel_fixed(Reach *reach, const Problem *problem)
{
    Handles *subjects = &reach->subjects;
    for (gsize i = 0; i < reach->patterns.length; i++) {
        gsize j = is_fixed(problem, reach->patterns.items[i]) ? 0 : subjects->length;
        while (j < subjects->length && subjects->items[j] != reach->patterns.items[i])
            j++;
        if (j < subjects->length) {
            LggTerm last = vector_pop(subjects);
            subjects->items[j] = last;
        }
    }
}

/* One operand is the absorber, and erases all others. */
static void descend_absorbed(Reach *reach, const Problem *problem, LggTerm absorber)
{
    const Handles *patterns = &reach->patterns;
    gsize n_absorbing = 0;
    for (gsize i = 0; i < patterns->length; i++)
        n_absorbing += (gsize)may_match(problem, patterns->items[i], absorber);
    for (gsize i = 0; i < patterns->length; i++) {
        gboolean absorbs = may_match(problem, patterns->items[i], absorber);
        if (absorbs)
            add_pair(reach, problem, patterns->items[i], absorber);
        if (n_absorbing > (gsize)absorbs)
            add_pair(reach, problem, patterns->items[i], LGG_ANY);
    }
}

static void descend_list(Reach *reach, const Problem *problem, const Operator *op, LggTerm pattern,
                         LggTerm subject)
{
    list_operands(problem->store, op, pattern, &reach->patterns);
    if (operator_erasing_sides(op, subject)) {
        descend_absorbed(reach, problem, subject);
        return;
    }
    list_operands(problem->store, op, subject, &reach->subjects);
    gboolean erasing = split_erasing_sides(problem->theory, op, subject) != 0;
    if (erasing)
        vector_push(&reach->subjects, LGG_ANY);
    else
        cancel_fixed(reach, problem);
    gsize n_open = 0;
    for (gsize i = 0; i < reach->patterns.length; i++)
        n_open += !is_fixed(problem, reach->patterns.items[i]);
    budget_spend(problem->budget, reach->patterns.length * reach->subjects.length / 4);

    for (gsize i = 0; i < reach->patterns.length; i++) {
        LggTerm operand = reach->patterns.items[i];
        if (is_fixed(problem, operand))
            continue;
        if (term_n_args(problem->store, operand) == 0 &&
            (erasing || reach->subjects.length > n_open))
            vector_push(&reach->found, (Reached){map_get(reach->numbers, operand) - 1, subject});
        for (gsize j = 0; j < reach->subjects.length; j++)
            if (may_match(problem, operand, reach->subjects.items[j]))
                add_pair(reach, problem, operand, reach->subjects.items[j]);
    }
}

static int by_variable_and_atom(const void *one, const void *other)
{
    const Reached *a = one;
    const Reached *b = other;
    if (a->variable != b->variable)
        return a->variable < b->variable ? -1 : 1;
    return (a->atom > b->atom) - (a->atom < b->atom);
}

static void index_found(Reach *reach, gsize n_variables)
{
    if (reach->found.length > 0)
        qsort(reach->found.items, reach->found.length, sizeof(Reached), by_variable_and_atom);
    gsize kept = 0;
    reach->starts.length = 0;
    for (gsize i = 0; i < reach->found.length; i++) {
        Reached each = reach->found.items[i];
        while (reach->starts.length <= each.variable)
            vector_push(&reach->starts, (guint32)kept);
        if (kept == 0 || by_variable_and_atom(&reach->found.items[kept - 1], &each) != 0)
            reach->found.items[kept++] = each;
    }
    while (reach->starts.length <= n_variables)
        vector_push(&reach->starts, (guint32)kept);

    map_reset(&reach->latest);
    reach->earlier.length = 0;
    for (guint32 i = 0; i < kept; i++) {
        vector_push(&reach->earlier, map_get(&reach->latest, reach->found.items[i].atom));
        map_set(&reach->latest, reach->found.items[i].atom, i + 1);
    }
}

void reach_find(Reach *reach, const Problem *problem, LggTerm pattern, LggTerm input,
                const HandleMap *numbers, gsize n_variables)
{
    reach->numbers = numbers;
    reach->pairs.width = 2;
    tuples_reset(&reach->pairs);
    reach->found.length = 0;
    vector_reserve(&reach->found, 1);
    add_pair(reach, problem, pattern, input);
    for (guint32 i = 0; i < reach->pairs.count && budget_spend(problem->budget, 8); i++) {
        LggTerm part = tuples_at(&reach->pairs, i)[0];
        LggTerm subject = tuples_at(&reach->pairs, i)[1];
        const Operator *op = theory_operator(problem->theory, term_symbol(problem->store, part));
        if (term_n_args(problem->store, part) == 0)
            add_value(reach, problem, part, subject);
        else if (operator_is_flat(op))
            descend_list(reach, problem, op, part, subject);
        else
            descend_splits(reach, problem, part, subject);
    }
    index_found(reach, n_variables);
}

void reach_clear(Reach *reach)
{
    vector_clear(&reach->found);
    map_clear(&reach->latest);
    tuples_clear(&reach->pairs);
    splitter_clear(&reach->splitter);
    Handles *lists[] = {&reach->starts, &reach->earlier, &reach->parts, &reach->patterns,
                        &reach->subjects};
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        handles_clear(lists[i]);
}
