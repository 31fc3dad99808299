/* Goals wait in three queues, so that failure comes early: those without a choice, those with one,
 * and last those that share no variable with the rest and are known to succeed. The queues are
 * linked stacks in one array, so a choice point restores them by a few indices. */
#include "matcher.h"

#include "core/terms/sort.h"
#include "core/terms/walk.h"

typedef enum {
    QUEUE_FORCED,
    QUEUE_CHOICES,
    QUEUE_INDEPENDENT,
    N_QUEUES,
} Queue;

typedef struct {
    LggTerm pattern, subject;
    guint32 below; /* the next goal in its queue, from 1, or 0 */
} Goal;

typedef struct {
    guint32 tops[N_QUEUES];
} Queues;

typedef struct {
    Splitter splitter;
    LggTerm pattern;     /* whose arguments take the parts, or... */
    LggTerm first, rest; /* ...for a list, the two patterns that do */
    Queues queues;
    gsize n_goals, n_bound;
} Choice;

struct Matcher {
    Cover cover;
    LggStore *store;
    MatchMode mode;
    gboolean fresh; /* started, and not yet run */

    LggTerm pattern;
    HandleMap numbers;   /* variable -> its place in `values`, from 1 */
    HandleMap entangled; /* the subpatterns that hold a repeated variable */
    Handles values, bound;

    VECTOR(Goal) goals;
    Queues queues;
    VECTOR(Choice) choices;
    gsize n_choices; /* those past it keep their memory for reuse */
    Handles patterns, subjects, known, parts;
};

Matcher *matcher_new(LggTheory *theory, Budget *budget, guint32 bindable)
{
    Matcher *matcher = g_new0(Matcher, 1);
    cover_init(&matcher->cover, theory, budget, bindable);
    matcher->store = theory->store;
    return matcher;
}

void matcher_free(Matcher *matcher)
{
    if (!matcher)
        return;
    cover_clear(&matcher->cover);
    map_clear(&matcher->numbers);
    map_clear(&matcher->entangled);
    for (gsize i = 0; i < matcher->choices.length; i++)
        splitter_clear(&matcher->choices.items[i].splitter);
    vector_clear(&matcher->choices);
    vector_clear(&matcher->goals);
    Handles *lists[] = {&matcher->values,   &matcher->bound, &matcher->patterns,
                        &matcher->subjects, &matcher->known, &matcher->parts};
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        handles_clear(lists[i]);
    g_free(matcher);
}

/* Variables */

static gboolean holds_repeated(const Matcher *matcher, LggTerm pattern)
{
    return term_holds_any(matcher->store, pattern, &matcher->entangled);
}

static gboolean holds_only_wildcards(const Matcher *matcher, LggTerm pattern)
{
    guint32 marks = term_marks(matcher->store, pattern) & matcher->cover.bindable;
    return !(marks & ~(guint32)MARK_WILDCARD);
}

static void study(Matcher *matcher, LggTerm pattern)
{
    matcher->pattern = pattern;
    map_reset(&matcher->numbers);
    map_reset(&matcher->entangled);
    matcher->values.length = matcher->bound.length = 0;
    if (holds_only_wildcards(matcher, pattern))
        return;
    g_auto(Handles) subterms = {0};
    g_auto(HandleMap) counts = {0};
    term_subterms(matcher->store, &pattern, 1, &subterms);
    term_count_occurrences(matcher->store, &subterms, &counts);
    budget_spend(matcher->cover.budget, 16 + 2 * subterms.length);
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        gboolean variable =
            cover_is_variable(&matcher->cover, term) && !holds_only_wildcards(matcher, term);
        if (variable) {
            vector_push(&matcher->values, LGG_ANY);
            map_set(&matcher->numbers, term, (guint32)matcher->values.length);
        }
        if (variable ? map_get(&counts, term) > 1 : holds_repeated(matcher, term))
            map_set(&matcher->entangled, term, TRUE);
    }
}

LggTerm matcher_value(const Matcher *matcher, LggTerm variable)
{
    guint32 number = map_get(&matcher->numbers, variable);
    return number ? matcher->values.items[number - 1] : LGG_ANY;
}

/* The one term that the pattern can match by now, or LGG_ANY. */
static LggTerm known_value(const Matcher *matcher, LggTerm pattern)
{
    return cover_is_fixed(&matcher->cover, pattern) ? pattern : matcher_value(matcher, pattern);
}

static void unbind_to(Matcher *matcher, gsize n_bound)
{
    while (matcher->bound.length > n_bound)
        matcher->values.items[vector_pop(&matcher->bound)] = LGG_ANY;
}

/* Goals */

static void enqueue(Matcher *matcher, Queue queue, LggTerm pattern, LggTerm subject)
{
    vector_push(&matcher->goals, (Goal){pattern, subject, matcher->queues.tops[queue]});
    matcher->queues.tops[queue] = (guint32)matcher->goals.length;
}

/* Adds a goal, or settles it on the spot. FALSE if it cannot be met. */
static gboolean demand(Matcher *matcher, LggTerm pattern, LggTerm subject)
{
    if (subject == LGG_ANY)
        return TRUE;
    LggTerm known = known_value(matcher, pattern);
    if (known != LGG_ANY || !subject)
        return known == subject;
    Verdict verdict = cover_decide(&matcher->cover, pattern, subject);
    if (verdict == COVER_NO)
        return FALSE;
    if (term_n_args(matcher->store, pattern) == 0) {
        guint32 number = map_get(&matcher->numbers, pattern);
        if (number) {
            matcher->values.items[number - 1] = subject;
            vector_push(&matcher->bound, number - 1);
        }
        return TRUE;
    }
    Queue queue = theory_operator(matcher->cover.theory, term_symbol(matcher->store, pattern))
                      ? QUEUE_CHOICES
                      : QUEUE_FORCED;
    if (matcher->mode != MATCH_ALL && verdict == COVER_YES && !holds_repeated(matcher, pattern)) {
        if (matcher->mode == MATCH_EXISTS)
            return TRUE;
        queue = QUEUE_INDEPENDENT;
    }
    enqueue(matcher, queue, pattern, subject);
    return TRUE;
}

static gboolean demand_all(Matcher *matcher, const LggTerm *patterns, const LggTerm *subjects,
                           gsize n)
{
    for (gsize i = n; i-- > 0;)
        if (!demand(matcher, patterns[i], subjects[i]))
            return FALSE;
    return TRUE;
}

/* Choices */

static Choice *open_choice(Matcher *matcher, LggTerm pattern, LggTerm subject, SplitFlags flags)
{
    if (matcher->n_choices == matcher->choices.length)
        vector_push(&matcher->choices, (Choice){0});
    Choice *choice = &matcher->choices.items[matcher->n_choices++];
    *choice = (Choice){.splitter = choice->splitter,
                       .pattern = pattern,
                       .queues = matcher->queues,
                       .n_goals = matcher->goals.length,
                       .n_bound = matcher->bound.length};
    LggTheory *theory = matcher->cover.theory;
    splitter_start(&choice->splitter, theory, matcher->cover.budget,
                   term_symbol(matcher->store, pattern), split_arity(theory, pattern), subject,
                   flags);
    return choice;
}

/* Takes the next split of the latest choice. FALSE if that fails or there is none. */
static gboolean try_choice(Matcher *matcher)
{
    Choice *choice = &matcher->choices.items[matcher->n_choices - 1];
    matcher->queues = choice->queues;
    matcher->goals.length = choice->n_goals;
    unbind_to(matcher, choice->n_bound);
    guint arity = choice->splitter.arity;
    handles_pad(&matcher->parts, arity);
    gboolean found = splitter_next(&choice->splitter, matcher->parts.items);
    if (!found || !choice->splitter.op)
        matcher->n_choices--;
    if (!found)
        return FALSE;
    if (choice->first)
        return demand(matcher, choice->first, matcher->parts.items[0]) &&
               demand(matcher, choice->rest, matcher->parts.items[1]);
    matcher->patterns.length = 0;
    handles_append(&matcher->patterns, term_args(matcher->store, choice->pattern), arity);
    return demand_all(matcher, matcher->patterns.items, matcher->parts.items, arity);
}

/* Lists. Their operands are in `patterns` and `subjects`. */

/* The goal for what is left of both lists. */
static gboolean demand_rest(Matcher *matcher, const Operator *op, const LggTerm *patterns, gsize n,
                            const LggTerm *subjects, gsize m)
{
    if (n == 0)
        return m == 0;
    LggTheory *theory = matcher->cover.theory;
    return demand(matcher, list_of(theory, op, patterns, n), list_of(theory, op, subjects, m));
}

/* Appends to `known` the operands that `pattern` stands for, if that is settled. */
static gboolean append_known(Matcher *matcher, const Operator *op, LggTerm pattern)
{
    LggTerm value = known_value(matcher, pattern);
    if (value == LGG_ANY)
        return FALSE;
    list_operands(matcher->store, op, value, &matcher->parts);
    handles_append(&matcher->known, matcher->parts.items, matcher->parts.length);
    return TRUE;
}

/* Cancels the settled operands of an unordered list. */
static gboolean cancel_known(Matcher *matcher, const Operator *op)
{
    gsize n = 0;
    matcher->known.length = 0;
    for (gsize i = 0; i < matcher->patterns.length; i++)
        if (!append_known(matcher, op, matcher->patterns.items[i]))
            matcher->patterns.items[n++] = matcher->patterns.items[i];
    matcher->patterns.length = n;
    handles_sort(matcher->known.items, matcher->known.length);

    gsize m = 0;
    gsize next = 0;
    for (gsize j = 0; j < matcher->subjects.length; j++) {
        if (next < matcher->known.length &&
            matcher->known.items[next] == matcher->subjects.items[j])
            next++;
        else
            matcher->subjects.items[m++] = matcher->subjects.items[j];
    }
    matcher->subjects.length = m;
    return next == matcher->known.length;
}

/* Matches the operand at one end of an ordered list if it leaves no choice. Returns how many
 * subjects it takes, or -1 if there is a choice, or more than there are if it fails. */
static gssize match_end(Matcher *matcher, const Operator *op, LggTerm pattern,
                        const LggTerm *subjects, gsize m, gboolean front)
{
    matcher->known.length = 0;
    if (append_known(matcher, op, pattern)) {
        gsize k = matcher->known.length;
        gboolean same = k == 0 || (k <= m && !memcmp(front ? subjects : subjects + m - k,
                                                     matcher->known.items, k * sizeof *subjects));
        return (gssize)(same ? k : m + 1);
    }
    if (!cover_takes_one(&matcher->cover, op, pattern))
        return -1;
    return m > 0 && demand(matcher, pattern, subjects[front ? 0 : m - 1]) ? 1 : (gssize)m + 1;
}

static void keep_range(Handles *list, gsize start, gsize length)
{
    if (length > 0)
        memmove(list->items, list->items + start, length * sizeof *list->items);
    list->length = length;
}

static gboolean strip_ends(Matcher *matcher, const Operator *op)
{
    gsize i = 0;
    gsize j = 0;
    gsize n = matcher->patterns.length;
    gsize m = matcher->subjects.length;
    for (int front = 0; front <= 1; front++) {
        for (gssize taken = 0; n > 0; n--, m -= (gsize)taken) {
            LggTerm pattern = matcher->patterns.items[front ? i : n - 1];
            taken =
                match_end(matcher, op, pattern, m ? matcher->subjects.items + j : NULL, m, front);
            if (taken < 0)
                break;
            if ((gsize)taken > m)
                return FALSE;
            i += (gsize)front;
            j += front ? (gsize)taken : 0;
        }
    }
    keep_range(&matcher->patterns, i, n);
    keep_range(&matcher->subjects, j, m);
    return TRUE;
}

/* The operand of an unordered list to match next: the most constrained. */
static gsize most_constrained(const Matcher *matcher)
{
    gsize best = 0;
    int best_rank = -1;
    for (gsize i = 0; i < matcher->patterns.length; i++) {
        LggTerm pattern = matcher->patterns.items[i];
        int rank = cover_is_fixed(&matcher->cover, pattern) ? 4 : 0;
        rank += term_n_args(matcher->store, pattern) > 0;
        rank += map_get(&matcher->entangled, pattern) ? 2 : 0;
        if (rank > best_rank) {
            best = i;
            best_rank = rank;
        }
    }
    return best;
}

static gboolean choose_in_list(Matcher *matcher, const Operator *op, LggTerm pattern,
                               LggTerm subject, gboolean division)
{
    Handles *patterns = &matcher->patterns;
    gsize at = operator_is_unordered(op) ? most_constrained(matcher) : 0;
    LggTerm first = patterns->items[at];
    guint copies = 1;
    while (at + copies < patterns->length && patterns->items[at + copies] == first)
        copies++;
    memmove(patterns->items + at, patterns->items + at + 1,
            (--patterns->length - at) * sizeof first);

    gboolean single = division && cover_takes_one(&matcher->cover, op, first);
    Choice *choice = open_choice(matcher, pattern, subject, single ? SPLIT_SINGLE : SPLIT_ALL);
    choice->first = first;
    choice->rest = patterns->length == 1 ? patterns->items[0]
                                         : store_apply(matcher->store, op->symbol, patterns->items,
                                                       (guint)patterns->length);
    if (division && !op->neutral)
        choice->splitter.most = (guint)(matcher->subjects.length - patterns->length);
    if (division && map_get(&matcher->numbers, first))
        choice->splitter.copies = copies;
    return try_choice(matcher);
}

/* All operands are variables that occur once and take anything, so any way to share out will do. */
static gboolean are_interchangeable(Matcher *matcher, LggTerm pattern, LggTerm subject)
{
    for (gsize i = 0; i < matcher->patterns.length; i++)
        if (!cover_is_variable(&matcher->cover, matcher->patterns.items[i]))
            return FALSE;
    return matcher->mode != MATCH_ALL && !holds_repeated(matcher, pattern) &&
           cover_decide(&matcher->cover, pattern, subject) == COVER_YES;
}

static gboolean share_out(Matcher *matcher, const Operator *op)
{
    gsize n = matcher->patterns.length;
    gsize m = matcher->subjects.length;
    for (gsize i = 0; i < n; i++) {
        gsize share = i >= m ? 0 : i + 1 < n ? 1 : m - i;
        if (!demand_rest(matcher, op, matcher->patterns.items + i, 1,
                         share ? matcher->subjects.items + i : NULL, share))
            return FALSE;
    }
    return TRUE;
}

static gboolean match_list(Matcher *matcher, const Operator *op, LggTerm pattern, LggTerm subject)
{
    Handles *patterns = &matcher->patterns;
    Handles *subjects = &matcher->subjects;
    list_operands(matcher->store, op, pattern, patterns);
    list_operands(matcher->store, op, subject, subjects);
    gsize n = patterns->length;
    budget_spend(matcher->cover.budget, n + subjects->length);
    if (!split_is_division(matcher->cover.theory, op, subject))
        return choose_in_list(matcher, op, pattern, subject, FALSE);
    if (!op->neutral && n > subjects->length)
        return FALSE;
    if (!op->neutral && n == subjects->length && !operator_is_unordered(op))
        return demand_all(matcher, patterns->items, subjects->items, n);
    if (!(operator_is_unordered(op) ? cancel_known(matcher, op) : strip_ends(matcher, op)))
        return FALSE;
    if (patterns->length < n)
        return demand_rest(matcher, op, patterns->items, patterns->length, subjects->items,
                           subjects->length);
    if (are_interchangeable(matcher, pattern, subject))
        return share_out(matcher, op);
    return choose_in_list(matcher, op, pattern, subject, TRUE);
}

/* Running */

static gboolean pursue(Matcher *matcher, Goal goal)
{
    const Operator *op =
        theory_operator(matcher->cover.theory, term_symbol(matcher->store, goal.pattern));
    if (operator_is_flat(op))
        return match_list(matcher, op, goal.pattern, goal.subject);
    open_choice(matcher, goal.pattern, goal.subject, SPLIT_ALL);
    return try_choice(matcher);
}

void matcher_start(Matcher *matcher, LggTerm pattern, LggTerm subject, MatchMode mode)
{
    unbind_to(matcher, 0);
    cover_trim(&matcher->cover);
    if (pattern != matcher->pattern)
        study(matcher, pattern);
    matcher->mode = mode;
    matcher->goals.length = matcher->n_choices = 0;
    matcher->queues = (Queues){0};
    matcher->fresh = demand(matcher, pattern, subject);
}

gboolean matcher_next(Matcher *matcher)
{
    gboolean alive = matcher->fresh;
    matcher->fresh = FALSE;
    while (budget_spend(matcher->cover.budget, 4)) {
        if (!alive) {
            if (matcher->n_choices == 0)
                return FALSE;
            alive = try_choice(matcher);
            continue;
        }
        Queue queue = QUEUE_FORCED;
        while (queue < N_QUEUES && !matcher->queues.tops[queue])
            queue++;
        if (queue == N_QUEUES)
            return TRUE;
        Goal goal = matcher->goals.items[matcher->queues.tops[queue] - 1];
        matcher->queues.tops[queue] = goal.below;
        alive = pursue(matcher, goal);
    }
    return FALSE;
}

gboolean matcher_subsumes(Matcher *matcher, LggTerm general, LggTerm specific)
{
    cover_trim(&matcher->cover);
    Verdict verdict = cover_decide(&matcher->cover, general, specific);
    if (verdict == COVER_NO || (verdict == COVER_YES && holds_only_wildcards(matcher, general)))
        return verdict == COVER_YES;
    matcher_start(matcher, general, specific, MATCH_EXISTS);
    return matcher_next(matcher);
}

gboolean matcher_may_subsume(Matcher *matcher, LggTerm general, LggTerm specific)
{
    return cover_decide(&matcher->cover, general, specific) != COVER_NO;
}
