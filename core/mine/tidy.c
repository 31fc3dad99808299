#include "tidy.h"

#include "core/terms/walk.h"
#include "descent.h"

enum {
    SPARE_SHARE = 100, /* of the size: what the weakest pattern saves in a full library with room */
    LOSS_SHARE = 8,    /* of a pattern's saving: what trimming it may cost */
    GROUPING_SHARE = 6, /* of the size: what a grouping must save to stay */
};

static gboolean is_worthwhile(gint64 saving, const Edition *edition)
{
    return saving > SLIGHT_SAVING || is_fair_share(saving, edition->size);
}

void tidy_drop_idle(Editor *editor, Edition *edition)
{
    g_auto(Edition) without = {0};
    while (edition->heads.length > 0) {
        gint64 estimate = 0;
        gsize weakest = editor_weakest_pattern(editor, edition, &estimate);
        if (is_worthwhile(estimate, edition))
            break;
        edition_copy(&without, edition);
        editor_remove(editor, &without, weakest);
        if (is_worthwhile(without.size - edition->size, edition))
            break;
        edition_copy(edition, &without);
    }
}

/* The steps of a list without the parameters that occur only once in it, and only take in its
 * neighbours: any that is an operand of an unordered list, or is at an end of an ordered one. FALSE
 * if there are none, or if no application is left. */
static gboolean steps_of_trimmed(Corpus *corpus, LggTerm term, Steps *steps)
{
    LggStore *store = corpus->store;
    LggShape shape = theory_shape(corpus->theory, term_symbol(store, term));
    if (!(shape & LGG_SHAPE_FLAT))
        return FALSE;
    g_auto(Handles) subterms = {0};
    g_auto(HandleMap) counts = {0};
    term_subterms(store, &term, 1, &subterms);
    term_count_occurrences(store, &subterms, &counts);
    g_auto(Handles) kept = {0};
    guint n_args = term_n_args(store, term);
    for (guint i = 0; i < n_args; i++) {
        LggTerm operand = term_arg(store, term, i);
        gboolean is_at_end = (shape & LGG_SHAPE_UNORDERED) || i == 0 || i + 1 == n_args;
        if (!is_at_end || !corpus_is_parameter(corpus, operand) || map_get(&counts, operand) > 1)
            vector_push(&kept, operand);
    }
    if (kept.length == 0 || kept.length == n_args)
        return FALSE;
    kept.items[0] =
        lgg_theory_apply(corpus->theory, term_symbol(store, term), kept.items, (guint)kept.length);
    kept.length = 1;
    corpus_measure(corpus, &kept);
    g_auto(Handles) order = {0};
    steps_from_term(corpus, kept.items[0], steps, &order);
    return steps->items[0].kind == STEP_SYMBOL;
}

/* If the last pattern is a call of another, it may do better in that one's place: in an unordered
 * list, the other's parameters may have taken the wrong operands. */
static void supplant_base(Editor *editor, Edition *edition)
{
    const LggStore *store = editor->corpus->store;
    LggSymbol symbol = term_symbol(store, vector_last(&edition->terms));
    gsize base = 0;
    while (base < edition->heads.length && term_symbol(store, edition->heads.items[base]) != symbol)
        base++;
    if (base == edition->heads.length)
        return;
    g_auto(Edition) trial = {0};
    edition_copy(&trial, edition);
    editor_remove(editor, &trial, base);
    editor_reuse(editor, &trial, trial.heads.length - 1);
    if (trial.size < edition->size)
        edition_copy(edition, &trial);
}

static gint64 estimate_of_last(Editor *editor, const Edition *edition)
{
    g_autofree gint64 *savings = g_new(gint64, edition->heads.length);
    editor_estimate_savings(editor, edition, savings);
    return savings[edition->heads.length - 1];
}

/* The trimmed pattern matches more, and may leave those that it is built on idle. It then has their
 * savings too, and the loss is weighed against all of that. */
static gboolean trim(Editor *editor, Edition *edition, LggTerm head)
{
    gsize pattern = handles_find(&edition->heads, head);
    g_auto(Candidate) trimmed = {0};
    if (pattern == edition->heads.length ||
        !steps_of_trimmed(editor->corpus, edition_body(edition, pattern), &trimmed.steps))
        return FALSE;
    g_auto(Edition) trial = {0};
    edition_copy(&trial, edition);
    editor_remove(editor, &trial, pattern);
    gint64 saving = trial.size - edition->size;
    if (!editor_add(editor, &trial, &trimmed.steps))
        return FALSE;
    LggTerm new_head = vector_last(&trial.heads);
    supplant_base(editor, &trial);
    tidy_drop_idle(editor, &trial);
    if (handles_find(&trial.heads, new_head) == trial.heads.length)
        return FALSE;
    gint64 new_saving = estimate_of_last(editor, &trial);
    if ((trial.size - edition->size) * LOSS_SHARE > MAX(saving, new_saving))
        return FALSE;
    edition_copy(edition, &trial);
    return TRUE;
}

/* A use of a pattern that has only atoms as its arguments. */
static gboolean is_bare_call(const Corpus *corpus, LggTerm term)
{
    return term_symbol(corpus->store, term) >= corpus->first_new_symbol &&
           corpus_size(corpus, term) == 1 + (gint32)term_n_args(corpus->store, term);
}

/* An unordered list of nothing but uses of patterns. Larger arguments are content of its own: any
 * operand may happen to begin like some small pattern. */
static gboolean is_grouping(const Corpus *corpus, LggTerm body)
{
    const LggStore *store = corpus->store;
    if (theory_shape(corpus->theory, term_symbol(store, body)) !=
        (LGG_SHAPE_FLAT | LGG_SHAPE_UNORDERED))
        return FALSE;
    for (guint i = 0; i < term_n_args(store, body); i++)
        if (!is_bare_call(corpus, term_arg(store, body, i)))
            return FALSE;
    return TRUE;
}

static void ungroup(Editor *editor, Edition *edition, gsize pattern)
{
    if (!is_grouping(editor->corpus, edition_body(edition, pattern)))
        return;
    g_auto(Edition) trial = {0};
    edition_copy(&trial, edition);
    editor_remove(editor, &trial, pattern);
    if ((trial.size - edition->size) * GROUPING_SHARE < edition->size)
        edition_copy(edition, &trial);
}

gboolean tidy_has_weak_pattern(Editor *editor, const Edition *edition)
{
    g_autofree gint64 *savings = g_new(gint64, edition->heads.length);
    editor_estimate_savings(editor, edition, savings);
    for (gsize i = 0; i < edition->heads.length; i++)
        if (savings[i] * SPARE_SHARE <= edition->size)
            return TRUE;
    return FALSE;
}

static void trim_each(Editor *editor, Edition *edition, Handles *trimmed)
{
    g_auto(Handles) heads = {0};
    handles_append(&heads, edition->heads.items, edition->heads.length);
    while (heads.length > 0 && !editor->budget->stop)
        if (trim(editor, edition, vector_pop(&heads)))
            vector_push(trimmed, vector_last(&edition->heads));
}

/* Trimming a pattern moves its neighbours into the bodies that use it, which are then due again. */
void tidy_trim(Editor *editor, Edition *edition, Handles *trimmed)
{
    gsize before = 0;
    do {
        before = trimmed->length;
        trim_each(editor, edition, trimmed);
    } while (trimmed->length > before);
}

void tidy_ungroup(Editor *editor, Edition *edition)
{
    /* From the last, since a change moves only the patterns after it. */
    for (gsize i = edition->heads.length; i-- > 0 && !editor->budget->stop;)
        ungroup(editor, edition, i);
}
