/* A pair is judged from the verdicts on smaller pairs. If some are missing, they are put on a stack
 * and the pair is tried again after them, which takes the place of recursion. */
#include "cover.h"

#include "core/terms/sort.h"
#include "core/terms/tower.h"

/* Between matches, as many verdicts as a cache holds. Within one, forgetting would be quadratic in
 * the depth of the terms, so that waits until memory is at stake. */
enum {
    MOST_KEPT = 1 << 17,
    MOST_REMEMBERED = 1 << 24,
};

void cover_init(Cover *cover, LggTheory *theory, Budget *budget, guint32 bindable)
{
    *cover = (Cover){.theory = theory, .budget = budget, .bindable = bindable, .pairs.width = 2};
}

void cover_clear(Cover *cover)
{
    tuples_clear(&cover->pairs);
    vector_clear(&cover->verdicts);
    handles_clear(&cover->pending);
    handles_clear(&cover->operands);
    handles_clear(&cover->subjects);
    handles_clear(&cover->parts);
    assignment_clear(&cover->assignment);
    splitter_clear(&cover->splitter);
}

gboolean cover_takes_one(const Cover *cover, const Operator *op, LggTerm pattern)
{
    const LggStore *store = cover->theory->store;
    if (cover_is_fixed(cover, pattern) || term_n_args(store, pattern) == 0)
        return cover_is_fixed(cover, pattern);
    LggSymbol symbol = term_symbol(store, pattern);
    const Operator *own = theory_operator(cover->theory, symbol);
    if (own && (own->collapses || operator_erasing_sides(own, op->neutral)))
        return FALSE;
    return tower_base(store, symbol) != tower_base(store, term_symbol(store, op->neutral));
}

/* Each constant of the pattern must show in the subject, unless a law can take it away: an
 * absorber may be there, or may have vanished as a unit. */
static gboolean lacks_constants(const LggTheory *theory, LggTerm pattern, LggTerm subject)
{
    guint32 leaves = ~(guint32)(MARK_FIRST_LEAF - 1);
    guint32 present = term_marks(theory->store, subject);
    guint32 needed = term_marks(theory->store, pattern) & leaves & ~theory->vanishing_marks;
    return (needed & ~present) && !((present | theory->vanishing_marks) & theory->erasing_marks);
}

/* The verdict if it is plain to see, else COVER_PENDING. */
static Verdict glance(const Cover *cover, LggTerm pattern, LggTerm subject)
{
    LggStore *store = cover->theory->store;
    if (subject == LGG_ANY || pattern == subject)
        return COVER_YES;
    if (cover_is_fixed(cover, pattern))
        return COVER_NO;
    LggSymbol symbol = term_symbol(store, pattern);
    if (term_n_args(store, pattern) == 0) {
        gboolean fits =
            !store->sorts || sort_leq(store, term_sort(store, subject), symbol_sort(store, symbol));
        return fits ? COVER_YES : COVER_NO;
    }
    if (symbol != term_symbol(store, subject) && !symbol_is_iterated(store, symbol)) {
        const Operator *op = theory_operator(cover->theory, symbol);
        if (!op || (!op->collapses && !operator_erasing_sides(op, subject)))
            return COVER_NO;
    }
    return lacks_constants(cover->theory, pattern, subject) ? COVER_NO : COVER_PENDING;
}

/* The verdict if it is known; else the pair goes on the stack. */
static Verdict ask(Cover *cover, LggTerm pattern, LggTerm subject)
{
    Verdict verdict = glance(cover, pattern, subject);
    if (verdict != COVER_PENDING)
        return verdict;
    guint32 pair = tuples_intern(&cover->pairs, (LggTerm[]){pattern, subject});
    if (pair == cover->verdicts.length)
        vector_push(&cover->verdicts, COVER_PENDING);
    if (cover->verdicts.items[pair] == COVER_PENDING)
        vector_push(&cover->pending, pair);
    return cover->verdicts.items[pair];
}

/* The verdict on `n` patterns against as many subjects. */
static Verdict ask_all(Cover *cover, const LggTerm *patterns, const LggTerm *subjects, gsize n)
{
    gsize height = cover->pending.length;
    Verdict verdict = COVER_YES;
    for (gsize i = 0; i < n; i++) {
        Verdict each = ask(cover, patterns[i], subjects[i]);
        if (each == COVER_NO) {
            cover->pending.length = height;
            return COVER_NO;
        }
        verdict = MIN(verdict, each);
    }
    return verdict;
}

static Verdict judge_by_splits(Cover *cover, LggTerm pattern, LggTerm subject)
{
    const LggStore *store = cover->theory->store;
    guint arity = term_n_args(store, pattern);
    handles_pad(&cover->parts, arity);
    splitter_start(&cover->splitter, cover->theory, cover->budget, term_symbol(store, pattern),
                   arity, subject, SPLIT_ALL);
    Verdict verdict = COVER_NO;
    while (verdict != COVER_YES && splitter_next(&cover->splitter, cover->parts.items)) {
        Verdict each = ask_all(cover, term_args(store, pattern), cover->parts.items, arity);
        if (each == COVER_PENDING)
            return each;
        verdict = MAX(verdict, each);
    }
    return verdict;
}

/* Ordered lists: each run of operands between variables goes to the leftmost place where it fits.
 */
static Verdict judge_sequence(Cover *cover, const Operator *op)
{
    const LggTerm *patterns = cover->operands.items;
    gsize n = cover->operands.length;
    gsize m = cover->subjects.length;
    Verdict verdict = COVER_YES;
    for (gsize start = 0, at = 0; start < n;) {
        gboolean anchored = !cover_is_variable(cover, patterns[start]);
        for (; start < n && cover_is_variable(cover, patterns[start]); start++)
            at += !op->neutral;
        gsize run = 0;
        while (start + run < n && !cover_is_variable(cover, patterns[start + run]))
            run++;
        if (at + run > m || (anchored && run == n && n != m))
            return COVER_NO;
        if (start + run == n)
            at = m - run;
        Verdict each = ask_all(cover, patterns + start, cover->subjects.items + at, run);
        while (each == COVER_NO && !anchored && ++at + run <= m)
            each = ask_all(cover, patterns + start, cover->subjects.items + at, run);
        if (each <= COVER_NO)
            return each;
        verdict = MIN(verdict, each);
        start += run;
        at += run;
    }
    return verdict;
}

/* Takes the pattern's fixed operands out of both sorted lists, and counts its variables out. */
static gboolean cancel_fixed(Cover *cover, gsize *n_variables)
{
    Handles *patterns = &cover->operands;
    Handles *subjects = &cover->subjects;
    gsize n = 0;
    gsize m = 0;
    gsize next = 0;
    for (gsize i = 0; i < patterns->length; i++) {
        LggTerm pattern = patterns->items[i];
        if (cover_is_variable(cover, pattern)) {
            ++*n_variables;
        } else if (!cover_is_fixed(cover, pattern)) {
            patterns->items[n++] = pattern;
        } else {
            while (next < subjects->length && subjects->items[next] < pattern)
                subjects->items[m++] = subjects->items[next++];
            if (next == subjects->length || subjects->items[next++] != pattern)
                return FALSE;
        }
    }
    while (next < subjects->length)
        subjects->items[m++] = subjects->items[next++];
    patterns->length = n;
    subjects->length = m;
    return TRUE;
}

/* Unordered lists: the compound operands need a matching in a bipartite graph. */
static Verdict judge_multiset(Cover *cover, const Operator *op)
{
    gsize n_variables = 0;
    if (!cancel_fixed(cover, &n_variables))
        return COVER_NO;
    guint n = (guint)cover->operands.length;
    guint m = (guint)cover->subjects.length;
    if (n_variables ? n + (op->neutral ? 0 : n_variables) > m : n != m)
        return COVER_NO;

    gsize height = cover->pending.length;
    if (n == 0)
        return COVER_YES;
    double *costs = assignment_begin(&cover->assignment, n, m);
    for (guint i = 0; i < n && budget_spend(cover->budget, m); i++) {
        for (guint j = 0; j < m; j++) {
            Verdict each = ask(cover, cover->operands.items[i], cover->subjects.items[j]);
            *costs++ = each == COVER_YES ? 0 : each == COVER_MAYBE ? 1 : n + 1;
        }
    }
    if (cover->budget->stop || cover->pending.length > height ||
        !assignment_run(&cover->assignment, cover->budget))
        return COVER_PENDING;
    Verdict verdict = COVER_YES;
    for (guint i = 0; i < n; i++) {
        LggTerm subject = cover->subjects.items[cover->assignment.column_of_row.items[i]];
        Verdict each = ask(cover, cover->operands.items[i], subject);
        verdict = MIN(verdict, each);
    }
    return verdict;
}

static Verdict judge(Cover *cover, LggTerm pattern, LggTerm subject)
{
    LggStore *store = cover->theory->store;
    const Operator *op = theory_operator(cover->theory, term_symbol(store, pattern));
    if (op && op->open)
        return COVER_MAYBE;
    if (!operator_is_flat(op))
        return judge_by_splits(cover, pattern, subject);
    if (!split_is_division(cover->theory, op, subject))
        return COVER_MAYBE;

    vector_reserve(&cover->subjects, 1); /* so that an empty list has an address too */
    list_operands(store, op, pattern, &cover->operands);
    list_operands(store, op, subject, &cover->subjects);
    budget_spend(cover->budget, (cover->operands.length + cover->subjects.length) / 4);
    gboolean sorts_matter = FALSE;
    for (gsize i = 0; i < cover->operands.length; i++) {
        if (cover_is_variable(cover, cover->operands.items[i]))
            sorts_matter = store->sorts != NULL;
        else if (!cover_takes_one(cover, op, cover->operands.items[i]))
            return COVER_MAYBE;
    }
    if (sorts_matter) {
        Sort sort = symbol_sort(store, op->symbol);
        sorts_matter = !sort || !sort_is_alone(store, sort) || term_sort(store, subject) != sort;
    }
    Verdict verdict =
        operator_is_unordered(op) ? judge_multiset(cover, op) : judge_sequence(cover, op);
    return sorts_matter ? MIN(verdict, COVER_MAYBE) : verdict;
}

static void forget_past(Cover *cover, guint32 most)
{
    if (cover->pairs.count > most) {
        tuples_reset(&cover->pairs);
        cover->verdicts.length = 0;
    }
}

void cover_forget(Cover *cover)
{
    forget_past(cover, 0);
}

void cover_trim(Cover *cover)
{
    forget_past(cover, MOST_KEPT);
}

Verdict cover_decide(Cover *cover, LggTerm pattern, LggTerm subject)
{
    forget_past(cover, MOST_REMEMBERED);
    cover->pending.length = 0;
    Verdict verdict = ask(cover, pattern, subject);
    if (verdict != COVER_PENDING)
        return verdict;
    guint32 root = cover->pending.items[0];
    while (cover->pending.length > 0) {
        gsize height = cover->pending.length;
        guint32 pair = vector_last(&cover->pending);
        const LggTerm *terms = tuples_at(&cover->pairs, pair);
        verdict = cover->verdicts.items[pair];
        if (verdict == COVER_PENDING)
            verdict = judge(cover, terms[0], terms[1]);
        if (!budget_spend(cover->budget, 4))
            return COVER_NO;
        if (verdict != COVER_PENDING) {
            cover->verdicts.items[pair] = (guint8)verdict;
            cover->pending.length = height - 1;
        }
    }
    return cover->verdicts.items[root];
}
