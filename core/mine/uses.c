#include "uses.h"

typedef struct {
    Uses *uses;
    Matches *matches;
    const Corpus *corpus;
    const Sketch *sketch;
    gint32 least_size; /* of a site; a smaller term holds none */
    gsize swept;       /* the subterms before this one have passed their drops on */
    gboolean has_drops;
} Choice;

void uses_clear(Uses *uses)
{
    handles_clear(&uses->chosen);
    handles_clear(&uses->covered);
    handles_clear(&uses->dropped);
    handles_clear(&uses->touched);
    handles_clear(&uses->taken);
}

static void lose(Choice *choice, Handles *losses, LggTerm term, guint32 count)
{
    if (corpus_size(choice->corpus, term) < choice->least_size)
        return;
    if (!losses->items[term])
        vector_push(&choice->uses->touched, term);
    losses->items[term] += count;
    choice->has_drops |= losses == &choice->uses->dropped;
}

/* What is dropped takes its subterms with it. */
static void sweep_down_to(Choice *choice, LggTerm site)
{
    const Corpus *corpus = choice->corpus;
    Handles *dropped = &choice->uses->dropped;
    gsize start = choice->swept;
    for (; corpus->subterms.items[choice->swept] > site; choice->swept++) {
        LggTerm term = corpus->subterms.items[choice->swept];
        for (guint i = 0; dropped->items[term] && i < term_n_args(corpus->store, term); i++)
            lose(choice, dropped, term_arg(corpus->store, term, i), dropped->items[term]);
    }
    choice->matches->work += (gint64)(choice->swept - start) / 8;
}

/* Keeps the matches inside a use from being used as well. */
static void cover(Choice *choice, guint32 match, guint32 count)
{
    Uses *uses = choice->uses;
    const Place *place = sketch_top(choice->sketch);
    for (const Link *link = matches_link(choice->matches, match); link->previous; place--) {
        if (place->step.kind == STEP_SYMBOL) {
            if (!link->split && term_symbol(choice->corpus->store, link->term) == place->step.value)
                lose(choice, &uses->covered, link->term, count);
        } else if (link->binding != match && link->term) {
            lose(choice, &uses->dropped, link->term, count);
        }
        match = link->previous;
        link = matches_link(choice->matches, match);
    }
    choice->matches->work += sketch_length(choice->sketch) / 2;
}

static void use(Choice *choice, guint32 match, guint32 count)
{
    Uses *uses = choice->uses;
    vector_push(&uses->chosen, match);
    uses->count += count;
    uses->gain += (gint64)count * matches_link(choice->matches, match)->gain;
    cover(choice, match, count);
}

static gboolean operands_are_free(const Choice *choice, const Link *match)
{
    for (guint32 at = use_last_operand(match); at;) {
        const Link *link = matches_link(choice->matches, at);
        for (guint32 i = link->from; i < link->to; i++)
            if (choice->uses->taken.items[i])
                return FALSE;
        at = link->sibling;
    }
    return TRUE;
}

static void take_operands(const Choice *choice, const Link *match)
{
    for (guint32 at = use_last_operand(match); at;) {
        const Link *link = matches_link(choice->matches, at);
        for (guint32 i = link->from; i < link->to; i++)
            choice->uses->taken.items[i] = TRUE;
        at = link->sibling;
    }
}

/* Uses the best free match of each start at one site, and returns the first match past the site. */
static guint32 choose_at_site(Choice *choice, guint32 match)
{
    Uses *uses = choice->uses;
    const Link *link = matches_link(choice->matches, match);
    LggTerm site = link->site;
    if (choice->has_drops)
        sweep_down_to(choice, site);
    gint64 count = (gint64)choice->corpus->counts.items[site] - uses->covered.items[site] -
                   uses->dropped.items[site];
    gboolean is_list = step_opens_list(choice->sketch->places.items[1].step);
    uses->taken.length = 0;
    handles_pad(&uses->taken, is_list ? term_n_args(choice->corpus->store, site) : 0);

    while (match && link->site == site) {
        guint32 best = 0;
        gint32 best_gain = 0;
        for (guint32 start = link->start; match && link->site == site && link->start == start;
             match = link->next, link = matches_link(choice->matches, match)) {
            if (count > 0 && link->gain > best_gain &&
                (!is_list || operands_are_free(choice, link))) {
                best = match;
                best_gain = link->gain;
            }
        }
        if (best && is_list)
            take_operands(choice, matches_link(choice->matches, best));
        if (best)
            use(choice, best, (guint32)count);
    }
    return match;
}

void uses_choose(Uses *uses, Matches *matches, const Sketch *sketch, guint32 first)
{
    const Corpus *corpus = matches->corpus;
    Choice choice = {uses, matches, corpus, sketch, .least_size = G_MAXINT32};
    uses->chosen.length = 0;
    uses->count = uses->gain = 0;
    handles_pad(&uses->covered, corpus->facts.length);
    handles_pad(&uses->dropped, corpus->facts.length);
    for (guint32 match = first; match; match = matches_link(matches, match)->next) {
        choice.least_size =
            MIN(choice.least_size, corpus_size(corpus, matches_link(matches, match)->site));
        matches->work++;
    }
    for (guint32 match = first; match;)
        match = choose_at_site(&choice, match);
    while (uses->touched.length > 0) {
        LggTerm term = vector_pop(&uses->touched);
        uses->covered.items[term] = uses->dropped.items[term] = 0;
    }
}
