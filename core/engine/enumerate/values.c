#include "values.h"

#include <stdlib.h>

/* It holds no variable. */
static gboolean is_fixed(const Problem *problem, LggTerm pattern)
{
    return !(term_marks(problem->store, pattern) & MARK_PLACEHOLDER);
}

static gboolean may_match(const Problem *problem, LggTerm pattern, LggTerm subject)
{
    return matcher_may_subsume(problem_matcher(problem), pattern, subject);
}

/* Notes that a part of the pattern may have to match `subject`. */
static void add_pair(Values *values, const Problem *problem, LggTerm pattern, LggTerm subject)
{
    if (!is_fixed(problem, pattern))
        tuples_add(&values->pairs, (LggTerm[]){pattern, subject});
}

static LggTerm atom_of(const Problem *problem, LggTerm term)
{
    while (theory_shape(problem->theory, term_symbol(problem->store, term)) & LGG_SHAPE_FLAT)
        term = term_arg(problem->store, term, 0);
    return term;
}

/* Keeps the value, and its atom if that is another term. */
static void add_value(Values *values, const Problem *problem, LggTerm variable, LggTerm value)
{
    guint32 number = map_get(values->numbers, variable) - 1;
    vector_push(&values->found, (Value){number, value});
    if (atom_of(problem, value) != value)
        vector_push(&values->found, (Value){number, atom_of(problem, value)});
}

/* Lays the pattern's arguments over each split of the subject in which all of them may match. */
static void descend_splits(Values *values, const Problem *problem, LggTerm pattern, LggTerm subject)
{
    const LggStore *store = problem->store;
    guint arity = term_n_args(store, pattern);
    handles_pad(&values->parts, arity);
    splitter_start(&values->splitter, problem->theory, problem->budget, term_symbol(store, pattern),
                   arity, subject, SPLIT_ALL);
    while (splitter_next(&values->splitter, values->parts.items)) {
        guint k = values->splitter.op ? 0 : arity; /* the one split of a free symbol is sure */
        while (k < arity && may_match(problem, term_arg(store, pattern, k), values->parts.items[k]))
            k++;
        for (guint i = 0; k == arity && i < arity; i++)
            add_pair(values, problem, term_arg(store, pattern, i), values->parts.items[i]);
    }
}

/* The fixed operands of the pattern take their equals, unless they can be erased. Those are
 * removed from `subjects`, since no other operand can have them. The caller skips this where the
 * list erases. */
static void cancel_fixed(Values *values, const Problem *problem)
{
    Handles *subjects = &values->subjects;
    for (gsize i = 0; i < values->patterns.length; i++) {
        gsize j = is_fixed(problem, values->patterns.items[i]) ? 0 : subjects->length;
        while (j < subjects->length && subjects->items[j] != values->patterns.items[i])
            j++;
        if (j < subjects->length) {
            LggTerm last = vector_pop(subjects);
            subjects->items[j] = last;
        }
    }
}

/* One operand is the absorber, and erases all others. */
static void descend_absorbed(Values *values, const Problem *problem, LggTerm absorber)
{
    const Handles *patterns = &values->patterns;
    gsize n_absorbing = 0;
    for (gsize i = 0; i < patterns->length; i++)
        n_absorbing += (gsize)may_match(problem, patterns->items[i], absorber);
    for (gsize i = 0; i < patterns->length; i++) {
        gboolean absorbs = may_match(problem, patterns->items[i], absorber);
        if (absorbs)
            add_pair(values, problem, patterns->items[i], absorber);
        /* It can be erased only if some other operand can be the absorber. */
        if (n_absorbing > (gsize)absorbs)
            add_pair(values, problem, patterns->items[i], LGG_ANY);
    }
}

/* Any operand of the pattern may take any of the subject, and a variable may take several. */
static void descend_list(Values *values, const Problem *problem, const Operator *op,
                         LggTerm pattern, LggTerm subject)
{
    list_operands(problem->store, op, pattern, &values->patterns);
    if (operator_erasing_sides(op, subject)) {
        descend_absorbed(values, problem, subject);
        return;
    }
    list_operands(problem->store, op, subject, &values->subjects);
    gboolean erasing = split_erasing_sides(problem->theory, op, subject) != 0;
    if (erasing)
        vector_push(&values->subjects, LGG_ANY);
    else
        cancel_fixed(values, problem);
    gsize n_open = 0;
    for (gsize i = 0; i < values->patterns.length; i++)
        n_open += !is_fixed(problem, values->patterns.items[i]);
    budget_spend(problem->budget, values->patterns.length * values->subjects.length / 4);

    for (gsize i = 0; i < values->patterns.length; i++) {
        LggTerm operand = values->patterns.items[i];
        if (is_fixed(problem, operand))
            continue;
        /* The variable may take several operands if some can be erased, or if there are more
         * than the `n_open` operands with variables need, at one each. `subject` is then the
         * list that is kept among its atoms. */
        if (term_n_args(problem->store, operand) == 0 &&
            (erasing || values->subjects.length > n_open))
            vector_push(&values->found, (Value){map_get(values->numbers, operand) - 1, subject});
        for (gsize j = 0; j < values->subjects.length; j++)
            if (may_match(problem, operand, values->subjects.items[j]))
                add_pair(values, problem, operand, values->subjects.items[j]);
    }
}

static int by_variable_and_atom(const void *one, const void *other)
{
    const Value *a = one;
    const Value *b = other;
    if (a->variable != b->variable)
        return a->variable < b->variable ? -1 : 1;
    return (a->atom > b->atom) - (a->atom < b->atom);
}

/* Sorts the values, drops repeats, and fills the indexes by variable and by atom. */
static void index_found(Values *values, gsize n_variables)
{
    if (values->found.length > 0)
        qsort(values->found.items, values->found.length, sizeof(Value), by_variable_and_atom);
    gsize kept = 0;
    values->starts.length = 0;
    for (gsize i = 0; i < values->found.length; i++) {
        Value each = values->found.items[i];
        while (values->starts.length <= each.variable)
            vector_push(&values->starts, (guint32)kept);
        if (kept == 0 || by_variable_and_atom(&values->found.items[kept - 1], &each) != 0)
            values->found.items[kept++] = each;
    }
    while (values->starts.length <= n_variables)
        vector_push(&values->starts, (guint32)kept);

    map_reset(&values->latest);
    values->earlier.length = 0;
    for (guint32 i = 0; i < kept; i++) {
        vector_push(&values->earlier, map_get(&values->latest, values->found.items[i].atom));
        map_set(&values->latest, values->found.items[i].atom, i + 1);
    }
}

void values_find(Values *values, const Problem *problem, LggTerm pattern, LggTerm input,
                 const HandleMap *numbers, gsize n_variables)
{
    values->numbers = numbers;
    values->pairs.width = 2;
    tuples_reset(&values->pairs);
    values->found.length = 0;
    vector_reserve(&values->found, 1);
    add_pair(values, problem, pattern, input);
    for (guint32 i = 0; i < values->pairs.count && budget_spend(problem->budget, 8); i++) {
        LggTerm part = tuples_at(&values->pairs, i)[0];
        LggTerm subject = tuples_at(&values->pairs, i)[1];
        const Operator *op = theory_operator(problem->theory, term_symbol(problem->store, part));
        if (term_n_args(problem->store, part) == 0)
            add_value(values, problem, part, subject);
        else if (operator_is_flat(op))
            descend_list(values, problem, op, part, subject);
        else
            descend_splits(values, problem, part, subject);
    }
    index_found(values, n_variables);
}

/* Appends the variable of the value at `place` in `found`, counted from 1, and those of all earlier
 * values with the same atom. */
static void add_chain(const Values *values, guint32 place, gsize most, Handles *partners)
{
    for (; place && partners->length <= most; place = values->earlier.items[place - 1])
        vector_push(partners, values->found.items[place - 1].variable);
}

void values_add_partners(const Values *values, gsize variable, gsize most, Handles *partners)
{
    for (gsize at = values->starts.items[variable]; at < values->starts.items[variable + 1]; at++)
        add_chain(values, values->earlier.items[at], most, partners);
    add_chain(values, map_get(&values->latest, LGG_ANY), most, partners);
}

void values_clear(Values *values)
{
    vector_clear(&values->found);
    map_clear(&values->latest);
    tuples_clear(&values->pairs);
    splitter_clear(&values->splitter);
    Handles *lists[] = {&values->starts, &values->earlier, &values->parts, &values->patterns,
                        &values->subjects};
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        handles_clear(lists[i]);
}
