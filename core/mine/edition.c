#include "edition.h"

#include "core/terms/walk.h"

enum {
    /* A pattern that is known is matched with more care than the search can afford. */
    MATCHES_PER_START = 256,
    NEW_RUN = 8, /* the longest that the search tries */
    REUSED_RUN = 2,
};

void edition_clear(Edition *edition)
{
    handles_clear(&edition->terms);
    handles_clear(&edition->heads);
}

void edition_copy(Edition *edition, const Edition *from)
{
    edition->terms.length = edition->heads.length = 0;
    handles_append(&edition->terms, from->terms.items, from->terms.length);
    handles_append(&edition->heads, from->heads.items, from->heads.length);
    edition->size = from->size;
}

/* Maps the symbol of each pattern to its number, from 1. */
static void number_patterns(const Edition *edition, const LggStore *store, HandleMap *numbers)
{
    for (guint32 i = 0; i < edition->heads.length; i++)
        map_set(numbers, term_symbol(store, edition->heads.items[i]), i + 1);
}

gboolean edition_order(const Edition *edition, const LggStore *store, Handles *order)
{
    enum {
        UNSEEN,
        OPEN,
        DONE
    };
    g_auto(HandleMap) numbers = {0};
    g_auto(Handles) states = {0};
    g_auto(Handles) pending = {0};
    g_auto(Handles) subterms = {0};
    number_patterns(edition, store, &numbers);
    handles_pad(&states, edition->heads.length);
    for (gsize i = edition->heads.length; i-- > 0;)
        vector_push(&pending, (guint32)i);
    while (pending.length > 0) {
        guint32 pattern = vector_last(&pending);
        if (states.items[pattern] != UNSEEN) {
            if (states.items[pattern] == OPEN)
                vector_push(order, pattern);
            states.items[vector_pop(&pending)] = DONE;
            continue;
        }
        states.items[pattern] = OPEN;
        subterms.length = 0;
        term_subterms(store, (LggTerm[]){edition_body(edition, pattern)}, 1, &subterms);
        for (gsize i = subterms.length; i-- > 0;) {
            guint32 used = map_get(&numbers, term_symbol(store, subterms.items[i]));
            if (used && states.items[used - 1] == OPEN)
                return FALSE;
            if (used && states.items[used - 1] == UNSEEN)
                vector_push(&pending, used - 1);
        }
    }
    return TRUE;
}

void editor_init(Editor *editor, Corpus *corpus, Budget *budget)
{
    *editor = (Editor){.corpus = corpus, .budget = budget};
    matches_init(&editor->matches, corpus);
    sketch_init(&editor->sketch, corpus);
}

void editor_clear(Editor *editor)
{
    matches_clear(&editor->matches);
    sketch_clear(&editor->sketch);
    uses_clear(&editor->uses);
    handles_clear(&editor->surveyed);
    handles_clear(&editor->images);
}

void editor_survey(Editor *editor, const Handles *terms)
{
    Handles *surveyed = &editor->surveyed;
    if (surveyed->length == terms->length && terms->length > 0 &&
        memcmp(surveyed->items, terms->items, terms->length * sizeof *terms->items) == 0)
        return;
    surveyed->length = 0;
    handles_append(surveyed, terms->items, terms->length);
    corpus_survey(editor->corpus, terms);
    budget_spend(editor->budget, editor->corpus->subterms.length);
}

/* Rebuilding the corpus from the leaves up */

static LggTerm image_of(const Editor *editor, LggTerm term)
{
    LggTerm image = handles_get(&editor->images, term);
    return image ? image : term;
}

/* Replaces `args` by the images of the term's. TRUE if one differs. */
static gboolean map_args(const Editor *editor, LggTerm term, Handles *args)
{
    const LggStore *store = editor->corpus->store;
    args->length = 0;
    handles_append(args, term_args(store, term), term_n_args(store, term));
    gboolean differs = FALSE;
    for (gsize i = 0; i < args->length; i++) {
        LggTerm image = image_of(editor, args->items[i]);
        differs |= image != args->items[i];
        args->items[i] = image;
    }
    return differs;
}

static LggTerm apply(const Editor *editor, LggSymbol symbol, const Handles *args)
{
    return lgg_theory_apply(editor->corpus->theory, symbol, args->items, (guint)args->length);
}

static void take_images(Editor *editor, Edition *edition)
{
    const Handles *subterms = &editor->corpus->subterms;
    for (gsize i = 0; i < edition->terms.length; i++)
        edition->terms.items[i] = image_of(editor, edition->terms.items[i]);
    for (gsize i = 0; i < subterms->length; i++)
        editor->images.items[subterms->items[i]] = 0;
    edition->size = corpus_measure(editor->corpus, &edition->terms);
    budget_spend(editor->budget, 2 * subterms->length);
}

/* Using a pattern */

typedef struct {
    Editor *editor;
    LggTerm head;
    const Handles *order; /* its parameters, as the steps number them */
    Handles args, operands, list;
} Rewrite;

/* Any term of its kind will do for a parameter whose value the laws erase. */
static LggTerm some_constant(const Corpus *corpus, Sort kind)
{
    for (gsize i = corpus->subterms.length; i-- > 0;) {
        LggTerm term = corpus->subterms.items[i];
        if (corpus_size(corpus, term) == 1 && !corpus_facts(corpus, term)->free &&
            corpus_kind(corpus, term) == kind)
            return term;
    }
    return LGG_NO_TERM;
}

static LggTerm value_of(Rewrite *rewrite, const Link *match, LggTerm parameter)
{
    const Editor *editor = rewrite->editor;
    guint32 number = (guint32)handles_find(rewrite->order, parameter);
    const Link *binding =
        number < rewrite->order->length
            ? matches_binding(&editor->matches, match, (guint32)rewrite->order->length, number)
            : NULL;
    if (!binding || binding->term == LGG_ANY)
        return some_constant(editor->corpus, corpus_kind(editor->corpus, parameter));
    if (binding->term)
        return image_of(editor, binding->term);
    LggSymbol symbol = link_operands(&editor->matches, binding, &rewrite->operands);
    for (gsize i = 0; i < rewrite->operands.length; i++)
        rewrite->operands.items[i] = image_of(editor, rewrite->operands.items[i]);
    return apply(editor, symbol, &rewrite->operands);
}

/* The pattern's symbol applied to the match's values; LGG_NO_TERM if one of them has none. */
static LggTerm call_for(Rewrite *rewrite, const Link *match)
{
    LggStore *store = rewrite->editor->corpus->store;
    rewrite->args.length = 0;
    for (guint i = 0; i < term_n_args(store, rewrite->head); i++) {
        LggTerm value = value_of(rewrite, match, term_arg(store, rewrite->head, i));
        if (!value)
            return LGG_NO_TERM;
        vector_push(&rewrite->args, value);
    }
    return store_apply(store, term_symbol(store, rewrite->head), rewrite->args.items,
                       (guint)rewrite->args.length);
}

/* In `list`, the call takes the place of its first operand, and zeros that of the others. */
static void replace_operands(Rewrite *rewrite, const Link *match, LggTerm call)
{
    const Matches *matches = &rewrite->editor->matches;
    for (guint32 at = use_last_operand(match); at; at = matches_link(matches, at)->sibling)
        for (guint32 i = matches_link(matches, at)->from; i < matches_link(matches, at)->to; i++)
            rewrite->list.items[i] = LGG_NO_TERM;
    rewrite->list.items[match->start] = call;
}

/* Takes the term's uses from the end of the chosen ones. */
static LggTerm rewrite_term(Rewrite *rewrite, LggTerm term)
{
    Editor *editor = rewrite->editor;
    Handles *chosen = &editor->uses.chosen;
    Handles *list = &rewrite->list;
    gboolean differs = map_args(editor, term, list);
    while (chosen->length > 0 &&
           matches_link(&editor->matches, vector_last(chosen))->site == term) {
        const Link *match = matches_link(&editor->matches, vector_pop(chosen));
        LggTerm call = call_for(rewrite, match);
        if (call && !step_opens_list(editor->sketch.places.items[1].step))
            return call;
        if (call)
            replace_operands(rewrite, match, call);
        differs = TRUE;
    }
    if (!differs)
        return term;
    gsize length = list->length;
    list->length = 0;
    for (gsize i = 0; i < length; i++)
        if (list->items[i])
            list->items[list->length++] = list->items[i];
    return apply(editor, term_symbol(editor->corpus->store, term), list);
}

static void choose_uses(Editor *editor, const Steps *steps, guint max_run)
{
    MatchLimits limits = {.max_arity = G_MAXUINT,
                          .max_run = max_run,
                          .max_per_start = MATCHES_PER_START,
                          .max_laws = G_MAXUINT};
    matches_reset(&editor->matches, NULL, limits);
    editor->sketch.places.length = 1;
    guint32 first = matches_find(&editor->matches, &editor->sketch, steps);
    uses_choose(&editor->uses, &editor->matches, &editor->sketch, first);
    budget_spend(editor->budget, (gsize)editor->matches.work);
}

static void rewrite_uses(Editor *editor, Edition *edition, LggTerm head, const Handles *order)
{
    const Handles *subterms = &editor->corpus->subterms;
    Rewrite rewrite = {.editor = editor, .head = head, .order = order};
    handles_pad(&editor->images, store_n_terms(editor->corpus->store));
    for (gsize i = subterms->length; i-- > 0;)
        editor->images.items[subterms->items[i]] = rewrite_term(&rewrite, subterms->items[i]);
    take_images(editor, edition);
    handles_clear(&rewrite.args);
    handles_clear(&rewrite.operands);
    handles_clear(&rewrite.list);
}

/* Replaces the edition by `changed` if that is smaller. Only a match through a law that erases can
 * make a cycle, by putting a pattern into one that it uses. */
static gboolean adopt(Editor *editor, Edition *edition, Edition *changed)
{
    g_auto(Handles) order = {0};
    changed->size = corpus_measure(editor->corpus, &changed->terms);
    if (changed->size >= edition->size || !edition_order(changed, editor->corpus->store, &order))
        return FALSE;
    edition_copy(edition, changed);
    return TRUE;
}

gboolean editor_add(Editor *editor, Edition *edition, const Steps *steps)
{
    g_auto(Handles) parameters = {0};
    LggTerm body = steps_to_term(editor->corpus, steps, &parameters);
    LggTerm head = corpus_new_head(editor->corpus, &parameters, body);
    editor_survey(editor, &edition->terms);
    corpus_measure(editor->corpus, &parameters);
    choose_uses(editor, steps, NEW_RUN);
    g_auto(Edition) changed = {0};
    edition_copy(&changed, edition);
    rewrite_uses(editor, &changed, head, &parameters);
    vector_push(&changed.terms, body);
    vector_push(&changed.heads, head);
    return adopt(editor, edition, &changed);
}

void editor_reuse(Editor *editor, Edition *edition, gsize pattern)
{
    Steps steps = {0};
    g_auto(Handles) order = {0};
    LggTerm body = edition_body(edition, pattern);
    editor_survey(editor, &edition->terms);
    steps_from_term(editor->corpus, body, &steps, &order);
    editor->uses.count = 0;
    if (steps.items[0].kind == STEP_SYMBOL)
        choose_uses(editor, &steps, REUSED_RUN);
    vector_clear(&steps);
    if (editor->uses.count < 2) /* it matches its own body */
        return;
    g_auto(Edition) changed = {0};
    edition_copy(&changed, edition);
    rewrite_uses(editor, &changed, edition->heads.items[pattern], &order);
    changed.terms.items[edition_n_items(edition) + pattern] = body;
    adopt(editor, edition, &changed);
}

/* Removing a pattern */

typedef struct {
    LggTheory *theory;
    LggTerm head;
    const LggTerm *values;
} Instance;

static void remove_at(Handles *handles, gsize index)
{
    memmove(handles->items + index, handles->items + index + 1,
            (--handles->length - index) * sizeof *handles->items);
}

static LggTerm substitute_one(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    const Instance *instance = data;
    const LggStore *store = theory_store(instance->theory);
    for (guint i = 0; n_args == 0 && i < term_n_args(store, instance->head); i++)
        if (term == term_arg(store, instance->head, i))
            return instance->values[i];
    return lgg_theory_apply(instance->theory, term_symbol(store, term), args, n_args);
}

LggTerm pattern_instance(LggTheory *theory, LggTerm head, LggTerm body, const LggTerm *values)
{
    return term_map(theory_store(theory), body, substitute_one, &(Instance){theory, head, values});
}

void editor_remove(Editor *editor, Edition *edition, gsize pattern)
{
    Corpus *corpus = editor->corpus;
    LggStore *store = corpus->store;
    LggTerm head = edition->heads.items[pattern];
    LggTerm body = edition_body(edition, pattern);
    g_auto(Handles) args = {0};
    editor_survey(editor, &edition->terms);
    handles_pad(&editor->images, store_n_terms(store));
    for (gsize i = corpus->subterms.length; i-- > 0;) {
        LggTerm term = corpus->subterms.items[i];
        gboolean differs = map_args(editor, term, &args);
        if (term_symbol(store, term) == term_symbol(store, head))
            editor->images.items[term] = pattern_instance(corpus->theory, head, body, args.items);
        else if (differs)
            editor->images.items[term] = apply(editor, term_symbol(store, term), &args);
    }
    remove_at(&edition->terms, edition_n_items(edition) + pattern);
    remove_at(&edition->heads, pattern);
    take_images(editor, edition);
}

/* Savings */

/* How much more the instance of a call holds than the call. `occurrences` counts in the body. */
static gint64 growth_of_call(const Corpus *corpus, LggTerm call, LggTerm body,
                             const guint32 *occurrences)
{
    gint64 growth = corpus_size(corpus, body) - corpus_size(corpus, call);
    for (guint i = 0; i < term_n_args(corpus->store, call); i++)
        growth +=
            (gint64)occurrences[i] * (corpus_size(corpus, term_arg(corpus->store, call, i)) - 1);
    return growth;
}

void editor_estimate_savings(Editor *editor, const Edition *edition, gint64 *savings)
{
    const Corpus *corpus = editor->corpus;
    const LggStore *store = corpus->store;
    g_auto(HandleMap) numbers = {0};
    g_auto(Handles) occurrences = {0};
    g_auto(Handles) starts = {0};
    editor_survey(editor, &edition->terms);
    map_expect(&numbers, store_n_symbols(store), store_n_symbols(store));
    number_patterns(edition, store, &numbers);
    for (gsize i = 0; i < edition->heads.length; i++) {
        g_auto(Handles) subterms = {0};
        g_auto(HandleMap) counts = {0};
        term_subterms(store, (LggTerm[]){edition_body(edition, i)}, 1, &subterms);
        term_count_occurrences(store, &subterms, &counts);
        vector_push(&starts, (guint32)occurrences.length);
        for (guint k = 0; k < term_n_args(store, edition->heads.items[i]); k++)
            vector_push(&occurrences,
                        map_get(&counts, term_arg(store, edition->heads.items[i], k)));
        savings[i] = -corpus_size(corpus, edition_body(edition, i));
    }
    vector_reserve(&occurrences, 1);
    for (gsize i = 0; i < corpus->subterms.length; i++) {
        LggTerm term = corpus->subterms.items[i];
        LggSymbol symbol = term_symbol(store, term);
        gint64 count = corpus->counts.items[term];
        guint32 number = map_get(&numbers, symbol);
        if (number)
            savings[number - 1] +=
                count * growth_of_call(corpus, term, edition_body(edition, number - 1),
                                       occurrences.items + starts.items[number - 1]);
        /* A list within a list needs no symbol of its own. */
        for (guint k = 0; store_symbol(store, symbol)->flat && k < term_n_args(store, term); k++) {
            number = map_get(&numbers, term_symbol(store, term_arg(store, term, k)));
            if (number && term_symbol(store, edition_body(edition, number - 1)) == symbol)
                savings[number - 1] -= count;
        }
    }
    budget_spend(editor->budget, corpus->subterms.length);
}

void editor_count_savings(Editor *editor, const Edition *edition, gint64 *savings)
{
    g_auto(Edition) without = {0};
    for (gsize i = 0; i < edition->heads.length; i++) {
        edition_copy(&without, edition);
        editor_remove(editor, &without, i);
        savings[i] = without.size - edition->size;
    }
}

gsize editor_weakest_pattern(Editor *editor, const Edition *edition, gint64 *saving)
{
    g_autofree gint64 *savings = g_new0(gint64, edition->heads.length);
    editor_estimate_savings(editor, edition, savings);
    gsize weakest = 0;
    for (gsize i = 1; i < edition->heads.length; i++)
        if (savings[i] < savings[weakest])
            weakest = i;
    if (saving)
        *saving = savings[weakest];
    return weakest;
}
