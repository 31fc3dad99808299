#include "descent.h"

#include <stdlib.h>

enum {
    /* The links of a descent, beyond a few for each subterm. Long periodic lists reach this. */
    MAX_LINKS = 1 << 20,
};

void descent_init(Descent *descent, const Corpus *corpus)
{
    *descent = (Descent){0};
    matches_init(&descent->matches, corpus);
    sketch_init(&descent->sketch, corpus);
}

void descent_clear(Descent *descent)
{
    matches_clear(&descent->matches);
    sketch_clear(&descent->sketch);
    uses_clear(&descent->uses);
    vector_clear(&descent->levels);
}

static inline gint64 promise(const Link *match, Lookahead lookahead)
{
    return (gint64)match->gain + MIN(match->unseen - match->beyond, lookahead.within) +
           MIN(match->beyond, lookahead.beyond);
}

/* Of the matches with one start only one can be used, and the uses at a site cannot save more than
 * it holds. */
gint64 branch_bound(const Matches *matches, Branch *branch, gint64 size, Lookahead lookahead)
{
    const Corpus *corpus = matches->corpus;
    gint64 total = 0;
    gint64 n_uses = 0;
    gint64 if_ended = 0;
    guint32 match = branch->first;
    const Link *link = matches_link(matches, match);
    while (match) {
        LggTerm site = link->site;
        gint64 count = corpus->counts.items[site];
        gint64 at_site = 0;
        while (match && link->site == site) {
            gint64 most = 0;
            for (guint32 start = link->start; match && link->site == site && link->start == start;
                 match = link->next, link = matches_link(matches, match)) {
                most = MAX(most, promise(link, lookahead));
                if_ended += count * MAX(link->gain + 1, 0);
            }
            at_site += most;
            n_uses += most > 0 ? count : 0;
        }
        total += count * MIN(at_site, corpus_size(corpus, site) - 1);
    }
    branch->bound_if_ended = if_ended - size;
    return n_uses < 2 ? 0 : total - size;
}

/* A parameter that always has one closed value is better replaced by it, and two that always agree
 * are better one. Either pattern is found on another branch. */
static gboolean has_idle_parameter(Matches *matches, guint32 first, guint32 n_parameters)
{
    for (guint32 one = 0; one < n_parameters; one++) {
        LggTerm constant =
            matches_binding(matches, matches_link(matches, first), n_parameters, one)->term;
        for (guint32 other = 0; other <= one; other++) {
            gboolean is_idle =
                other < one || (constant && !corpus_facts(matches->corpus, constant)->free);
            for (guint32 match = first; match && is_idle; matches->work++) {
                const Link *link = matches_link(matches, match);
                LggTerm value = matches_binding(matches, link, n_parameters, one)->term;
                LggTerm model = other < one
                                    ? matches_binding(matches, link, n_parameters, other)->term
                                    : constant;
                is_idle = value && value == model;
                match = link->next;
            }
            if (is_idle)
                return TRUE;
        }
    }
    return FALSE;
}

/* The operand before a run at the root, or LGG_NO_TERM. */
static LggTerm operand_before(const Matches *matches, guint32 match)
{
    const Link *link = matches_link(matches, match);
    return link->start > 0 ? term_arg(matches->corpus->store, link->site, link->start - 1)
                           : LGG_NO_TERM;
}

/* A run that always follows the same closed operand does better to begin with it. */
static gboolean begins_late(Matches *matches, const Sketch *sketch, const Branch *branch)
{
    const Corpus *corpus = matches->corpus;
    if (theory_shape(corpus->theory, sketch->places.items[1].step.value) != LGG_SHAPE_FLAT)
        return FALSE;
    LggTerm model = operand_before(matches, branch->first);
    for (guint32 match = branch->first; match; match = matches_link(matches, match)->next)
        if (operand_before(matches, match) != model)
            return FALSE;
    return model && !corpus_facts(corpus, model)->free;
}

static int by_bound(const void *one, const void *other)
{
    const Branch *left = one;
    const Branch *right = other;
    if (left->bound != right->bound)
        return left->bound > right->bound ? -1 : 1;
    return (left->first > right->first) - (left->first < right->first);
}

/* The least that a use must save for the pattern to be of note. A format's own constants, such as
 * the empty guard of a rule, stand beside its other symbols without anyone's writing them. */
static gint64 notable_gain(const Sketch *sketch)
{
    const Corpus *corpus = sketch->corpus;
    gboolean is_builtin = TRUE;
    gboolean has_constant = FALSE;
    for (gsize i = 1; i < sketch->places.length; i++) {
        Step step = sketch->places.items[i].step;
        if (step.kind != STEP_TERM && step.kind != STEP_SYMBOL)
            continue;
        LggSymbol symbol = step_rank(corpus, step);
        if (symbol >= corpus->first_new_symbol)
            return 1;
        is_builtin &= store_symbol(corpus->store, symbol)->kind == SYMBOL_BUILTIN;
        has_constant |= step.kind == STEP_TERM;
    }
    return is_builtin && has_constant ? 3 : 2;
}

static void consider(Descent *descent, Task *task, guint32 first)
{
    Uses *uses = &descent->uses;
    uses_choose(uses, &descent->matches, &descent->sketch, first);
    gint64 saving = uses->gain - sketch_top(&descent->sketch)->size;
    if (saving <= task->best.saving || uses->count < 2)
        return;
    gboolean is_slight =
        saving <= SLIGHT_SAVING || uses->gain < notable_gain(&descent->sketch) * uses->count;
    if (is_slight && task->limits.surcharge == 0 &&
        !is_fair_share(saving, descent->matches.corpus->size))
        return;
    task->best.saving = saving;
    task->best.n_uses = uses->count;
    sketch_steps(&descent->sketch, &task->best.steps);
}

/* Considers the pattern, if the branch's step completes one. */
static gboolean completes(Descent *descent, Task *task, const Branch *branch)
{
    sketch_push(&descent->sketch, branch->step);
    gboolean is_complete = sketch_is_complete(&descent->sketch);
    if (is_complete)
        consider(descent, task, branch->first);
    sketch_pop(&descent->sketch);
    return is_complete;
}

/* Complete patterns are considered at once, so that a descent that is cut short has found some. */
static void add_level(Descent *descent, Task *task, guint32 first)
{
    Matches *matches = &descent->matches;
    Level level = {.n_links = (guint32)matches->links.length};
    level.first = level.next = level.end = (guint32)matches->branches.length;
    matches_extend(matches, &descent->sketch, first, NULL);
    Branch *branches = matches->branches.items;
    for (gsize i = level.first; i < matches->branches.length; i++) {
        branches[i].bound = branch_bound(matches, &branches[i], sketch_top(&descent->sketch)->size,
                                         task->lookahead);
        if (branches[i].bound > task->best.saving && !completes(descent, task, &branches[i]))
            branches[level.end++] = branches[i];
    }
    matches->branches.length = level.end;
    if (level.end > level.first)
        qsort(branches + level.first, level.end - level.first, sizeof *branches, by_bound);
    vector_push(&descent->levels, level);
}

/* Takes the branch's step, and leaves it taken only if that adds a level. */
static void enter(Descent *descent, Task *task, Branch branch)
{
    Matches *matches = &descent->matches;
    Sketch *sketch = &descent->sketch;
    sketch_push(sketch, branch.step);
    if (matches->links.length > MAX_LINKS + 4 * (gsize)matches->n_base) {
        task->ran_out = TRUE;
    } else if (!begins_late(matches, sketch, &branch) &&
               !has_idle_parameter(matches, branch.first, sketch_top(sketch)->n_parameters)) {
        matches->skips_root_end = branch.bound_if_ended <= task->best.saving;
        add_level(descent, task, branch.first);
        return;
    }
    sketch_pop(sketch);
}

void descent_run(Descent *descent, Task *task, Budget *budget)
{
    enum {
        WORK_PER_VISIT = 8
    };
    Matches *matches = &descent->matches;
    matches_reset(matches, task->base, task->limits);
    descent->levels.length = 0;
    descent->sketch.places.length = 1;
    sketch_push(&descent->sketch, task->root);
    if (!completes(descent, task, &task->second))
        enter(descent, task, task->second);
    while (descent->levels.length > 0 &&
           budget_spend(budget, (gsize)(matches->work - task->work))) {
        task->work = matches->work;
        Level *level = &vector_last(&descent->levels);
        if (level->next == level->end ||
            matches->branches.items[level->next].bound <= task->best.saving) {
            matches->links.length = level->n_links;
            matches->branches.length = level->first;
            descent->levels.length--;
            sketch_pop(&descent->sketch);
        } else if (matches->work > task->allowance) {
            task->ran_out = TRUE;
            break;
        } else {
            matches->work += WORK_PER_VISIT;
            enter(descent, task, matches->branches.items[level->next++]);
        }
    }
    task->work = matches->work;
}
