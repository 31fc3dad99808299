/* Goals wait in three queues, so that failure comes early: those without a choice, those with one,
 * and last those that share no variable with the rest and are known to succeed. The queues are
 * linked stacks in one array, so a choice point restores them by a few indices. */
#include "backtrack.h"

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

struct Backtracker {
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

Backtracker *backtracker_new(LggTheory *theory, Budget *budget, guint32 bindable)
{
    Backtracker *search = g_new0(Backtracker, 1);
    cover_init(&search->cover, theory, budget, bindable);
    search->store = theory->store;
    return search;
}

Cover *backtracker_cover(Backtracker *search)
{
    return &search->cover;
}

void backtracker_free(Backtracker *search)
{
    if (!search)
        return;
    cover_clear(&search->cover);
    map_clear(&search->numbers);
    map_clear(&search->entangled);
    for (gsize i = 0; i < search->choices.length; i++)
        splitter_clear(&search->choices.items[i].splitter);
    vector_clear(&search->choices);
    vector_clear(&search->goals);
    Handles *lists[] = {&search->values,   &search->bound, &search->patterns,
                        &search->subjects, &search->known, &search->parts};
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        handles_clear(lists[i]);
    g_free(search);
}

/* Variables */

static gboolean holds_repeated(const Backtracker *search, LggTerm pattern)
{
    return term_holds_any(search->store, pattern, &search->entangled);
}

static gboolean holds_only_wildcards(const Backtracker *search, LggTerm pattern)
{
    guint32 marks = term_marks(search->store, pattern) & search->cover.bindable;
    return !(marks & ~(guint32)MARK_WILDCARD);
}

static void study(Backtracker *search, LggTerm pattern)
{
    search->pattern = pattern;
    map_reset(&search->numbers);
    map_reset(&search->entangled);
    search->values.length = search->bound.length = 0;
    if (holds_only_wildcards(search, pattern))
        return;
    g_auto(Handles) subterms = {0};
    g_auto(HandleMap) counts = {0};
    term_subterms(search->store, &pattern, 1, &subterms);
    term_count_occurrences(search->store, &subterms, &counts);
    budget_spend(search->cover.budget, 16 + 2 * subterms.length);
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        gboolean variable =
            cover_is_variable(&search->cover, term) && !holds_only_wildcards(search, term);
        if (variable) {
            vector_push(&search->values, LGG_ANY);
            map_set(&search->numbers, term, (guint32)search->values.length);
        }
        if (variable ? map_get(&counts, term) > 1 : holds_repeated(search, term))
            map_set(&search->entangled, term, TRUE);
    }
}

LggTerm backtracker_value(const Backtracker *search, LggTerm variable)
{
    guint32 number = map_get(&search->numbers, variable);
    return number ? search->values.items[number - 1] : LGG_ANY;
}

/* The one term that the pattern can match by now, or LGG_ANY. */
static LggTerm known_value(const Backtracker *search, LggTerm pattern)
{
    return cover_is_fixed(&search->cover, pattern) ? pattern : backtracker_value(search, pattern);
}

static void unbind_to(Backtracker *search, gsize n_bound)
{
    while (search->bound.length > n_bound)
        search->values.items[vector_pop(&search->bound)] = LGG_ANY;
}

/* Goals */

static void enqueue(Backtracker *search, Queue queue, LggTerm pattern, LggTerm subject)
{
    vector_push(&search->goals, (Goal){pattern, subject, search->queues.tops[queue]});
    search->queues.tops[queue] = (guint32)search->goals.length;
}

/* Adds a goal, or settles it on the spot. FALSE if it cannot be met. */
static gboolean demand(Backtracker *search, LggTerm pattern, LggTerm subject)
{
    if (subject == LGG_ANY)
        return TRUE;
    LggTerm known = known_value(search, pattern);
    if (known != LGG_ANY || !subject)
        return known == subject;
    Verdict verdict = cover_decide(&search->cover, pattern, subject);
    if (verdict == COVER_NO)
        return FALSE;
    if (term_n_args(search->store, pattern) == 0) {
        guint32 number = map_get(&search->numbers, pattern);
        if (number) {
            search->values.items[number - 1] = subject;
            vector_push(&search->bound, number - 1);
        }
        return TRUE;
    }
    Queue queue = theory_operator(search->cover.theory, term_symbol(search->store, pattern))
                      ? QUEUE_CHOICES
                      : QUEUE_FORCED;
    if (search->mode != MATCH_ALL && verdict == COVER_YES && !holds_repeated(search, pattern)) {
        if (search->mode == MATCH_EXISTS)
            return TRUE;
        queue = QUEUE_INDEPENDENT;
    }
    enqueue(search, queue, pattern, subject);
    return TRUE;
}

static gboolean demand_all(Backtracker *search, const LggTerm *patterns, const LggTerm *subjects,
                           gsize n)
{
    for (gsize i = n; i-- > 0;)
        if (!demand(search, patterns[i], subjects[i]))
            return FALSE;
    return TRUE;
}

/* Choices */

static Choice *open_choice(Backtracker *search, LggTerm pattern, LggTerm subject, SplitFlags flags)
{
    if (search->n_choices == search->choices.length)
        vector_push(&search->choices, (Choice){0});
    Choice *choice = &search->choices.items[search->n_choices++];
    *choice = (Choice){.splitter = choice->splitter,
                       .pattern = pattern,
                       .queues = search->queues,
                       .n_goals = search->goals.length,
                       .n_bound = search->bound.length};
    LggTheory *theory = search->cover.theory;
    splitter_start(&choice->splitter, theory, search->cover.budget,
                   term_symbol(search->store, pattern), split_arity(theory, pattern), subject,
                   flags);
    return choice;
}

/* Takes the next split of the latest choice. FALSE if that fails or there is none. */
static gboolean try_choice(Backtracker *search)
{
    Choice *choice = &search->choices.items[search->n_choices - 1];
    search->queues = choice->queues;
    search->goals.length = choice->n_goals;
    unbind_to(search, choice->n_bound);
    guint arity = choice->splitter.arity;
    handles_pad(&search->parts, arity);
    gboolean found = splitter_next(&choice->splitter, search->parts.items);
    if (!found || !choice->splitter.op)
        search->n_choices--;
    if (!found)
        return FALSE;
    if (choice->first)
        return demand(search, choice->first, search->parts.items[0]) &&
               demand(search, choice->rest, search->parts.items[1]);
    search->patterns.length = 0;
    handles_append(&search->patterns, term_args(search->store, choice->pattern), arity);
    return demand_all(search, search->patterns.items, search->parts.items, arity);
}

/* Lists. Their operands are in `patterns` and `subjects`. */

/* The goal for what is left of both lists. */
static gboolean demand_rest(Backtracker *search, const Operator *op, const LggTerm *patterns,
                            gsize n, const LggTerm *subjects, gsize m)
{
    if (n == 0)
        return m == 0;
    LggTheory *theory = search->cover.theory;
    return demand(search, list_of(theory, op, patterns, n), list_of(theory, op, subjects, m));
}

/* Appends to `known` the operands that `pattern` stands for, if that is settled. */
static gboolean append_known(Backtracker *search, const Operator *op, LggTerm pattern)
{
    LggTerm value = known_value(search, pattern);
    if (value == LGG_ANY)
        return FALSE;
    list_operands(search->store, op, value, &search->parts);
    handles_append(&search->known, search->parts.items, search->parts.length);
    return TRUE;
}

/* Cancels the settled operands of an unordered list. */
static gboolean cancel_known(Backtracker *search, const Operator *op)
{
    gsize n = 0;
    search->known.length = 0;
    for (gsize i = 0; i < search->patterns.length; i++)
        if (!append_known(search, op, search->patterns.items[i]))
            search->patterns.items[n++] = search->patterns.items[i];
    search->patterns.length = n;
    handles_sort(search->known.items, search->known.length);

    gsize m = 0;
    gsize next = 0;
    for (gsize j = 0; j < search->subjects.length; j++) {
        if (next < search->known.length && search->known.items[next] == search->subjects.items[j])
            next++;
        else
            search->subjects.items[m++] = search->subjects.items[j];
    }
    search->subjects.length = m;
    return next == search->known.length;
}

/* Matches the operand at one end of an ordered list if it leaves no choice. Returns how many
 * subjects it takes, or -1 if there is a choice, or more than there are if it fails. */
static gssize match_end(Backtracker *search, const Operator *op, LggTerm pattern,
                        const LggTerm *subjects, gsize m, gboolean front)
{
    search->known.length = 0;
    if (append_known(search, op, pattern)) {
        gsize k = search->known.length;
        gboolean same = k == 0 || (k <= m && !memcmp(front ? subjects : subjects + m - k,
                                                     search->known.items, k * sizeof *subjects));
        return (gssize)(same ? k : m + 1);
    }
    if (!cover_takes_one(&search->cover, op, pattern))
        return -1;
    return m > 0 && demand(search, pattern, subjects[front ? 0 : m - 1]) ? 1 : (gssize)m + 1;
}

static void keep_range(Handles *list, gsize start, gsize length)
{
    if (length > 0)
        memmove(list->items, list->items + start, length * sizeof *list->items);
    list->length = length;
}

static gboolean strip_ends(Backtracker *search, const Operator *op)
{
    gsize i = 0;
    gsize j = 0;
    gsize n = search->patterns.length;
    gsize m = search->subjects.length;
    for (int front = 0; front <= 1; front++) {
        for (gssize taken = 0; n > 0; n--, m -= (gsize)taken) {
            LggTerm pattern = search->patterns.items[front ? i : n - 1];
            taken = match_end(search, op, pattern, m ? search->subjects.items + j : NULL, m, front);
            if (taken < 0)
                break;
            if ((gsize)taken > m)
                return FALSE;
            i += (gsize)front;
            j += front ? (gsize)taken : 0;
        }
    }
    keep_range(&search->patterns, i, n);
    keep_range(&search->subjects, j, m);
    return TRUE;
}

/* The operand of an unordered list to match next: the most constrained. */
static gsize most_constrained(const Backtracker *search)
{
    gsize best = 0;
    int best_rank = -1;
    for (gsize i = 0; i < search->patterns.length; i++) {
        LggTerm pattern = search->patterns.items[i];
        int rank = cover_is_fixed(&search->cover, pattern) ? 4 : 0;
        rank += term_n_args(search->store, pattern) > 0;
        rank += map_get(&search->entangled, pattern) ? 2 : 0;
        if (rank > best_rank) {
            best = i;
            best_rank = rank;
        }
    }
    return best;
}

static gboolean choose_in_list(Backtracker *search, const Operator *op, LggTerm pattern,
                               LggTerm subject, gboolean division)
{
    Handles *patterns = &search->patterns;
    gsize at = operator_is_unordered(op) ? most_constrained(search) : 0;
    LggTerm first = patterns->items[at];
    guint copies = 1;
    while (at + copies < patterns->length && patterns->items[at + copies] == first)
        copies++;
    memmove(patterns->items + at, patterns->items + at + 1,
            (--patterns->length - at) * sizeof first);

    gboolean single = division && cover_takes_one(&search->cover, op, first);
    Choice *choice = open_choice(search, pattern, subject, single ? SPLIT_SINGLE : SPLIT_ALL);
    choice->first = first;
    choice->rest = patterns->length == 1 ? patterns->items[0]
                                         : store_apply(search->store, op->symbol, patterns->items,
                                                       (guint)patterns->length);
    if (division && !op->neutral)
        choice->splitter.most = (guint)(search->subjects.length - patterns->length);
    if (division && map_get(&search->numbers, first))
        choice->splitter.copies = copies;
    return try_choice(search);
}

/* All operands are variables that occur once and take anything, so any way to share out will do. */
static gboolean are_interchangeable(Backtracker *search, LggTerm pattern, LggTerm subject)
{
    for (gsize i = 0; i < search->patterns.length; i++)
        if (!cover_is_variable(&search->cover, search->patterns.items[i]))
            return FALSE;
    return search->mode != MATCH_ALL && !holds_repeated(search, pattern) &&
           cover_decide(&search->cover, pattern, subject) == COVER_YES;
}

static gboolean share_out(Backtracker *search, const Operator *op)
{
    gsize n = search->patterns.length;
    gsize m = search->subjects.length;
    for (gsize i = 0; i < n; i++) {
        gsize share = i >= m ? 0 : i + 1 < n ? 1 : m - i;
        if (!demand_rest(search, op, search->patterns.items + i, 1,
                         share ? search->subjects.items + i : NULL, share))
            return FALSE;
    }
    return TRUE;
}

static gboolean match_list(Backtracker *search, const Operator *op, LggTerm pattern,
                           LggTerm subject)
{
    Handles *patterns = &search->patterns;
    Handles *subjects = &search->subjects;
    list_operands(search->store, op, pattern, patterns);
    list_operands(search->store, op, subject, subjects);
    gsize n = patterns->length;
    budget_spend(search->cover.budget, n + subjects->length);
    if (!split_is_division(search->cover.theory, op, subject))
        return choose_in_list(search, op, pattern, subject, FALSE);
    if (!op->neutral && n > subjects->length)
        return FALSE;
    if (!op->neutral && n == subjects->length && !operator_is_unordered(op))
        return demand_all(search, patterns->items, subjects->items, n);
    if (!(operator_is_unordered(op) ? cancel_known(search, op) : strip_ends(search, op)))
        return FALSE;
    if (patterns->length < n)
        return demand_rest(search, op, patterns->items, patterns->length, subjects->items,
                           subjects->length);
    if (are_interchangeable(search, pattern, subject))
        return share_out(search, op);
    return choose_in_list(search, op, pattern, subject, TRUE);
}

/* Running */

static gboolean pursue(Backtracker *search, Goal goal)
{
    const Operator *op =
        theory_operator(search->cover.theory, term_symbol(search->store, goal.pattern));
    if (operator_is_flat(op))
        return match_list(search, op, goal.pattern, goal.subject);
    open_choice(search, goal.pattern, goal.subject, SPLIT_ALL);
    return try_choice(search);
}

void backtracker_start(Backtracker *search, LggTerm pattern, LggTerm subject, MatchMode mode)
{
    unbind_to(search, 0);
    cover_trim(&search->cover);
    if (pattern != search->pattern)
        study(search, pattern);
    search->mode = mode;
    search->goals.length = search->n_choices = 0;
    search->queues = (Queues){0};
    search->fresh = demand(search, pattern, subject);
}

gboolean backtracker_next(Backtracker *search)
{
    gboolean alive = search->fresh;
    search->fresh = FALSE;
    while (budget_spend(search->cover.budget, 4)) {
        if (!alive) {
            if (search->n_choices == 0)
                return FALSE;
            alive = try_choice(search);
            continue;
        }
        Queue queue = QUEUE_FORCED;
        while (queue < N_QUEUES && !search->queues.tops[queue])
            queue++;
        if (queue == N_QUEUES)
            return TRUE;
        Goal goal = search->goals.items[search->queues.tops[queue] - 1];
        search->queues.tops[queue] = goal.below;
        alive = pursue(search, goal);
    }
    return FALSE;
}
