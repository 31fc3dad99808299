#include "layout.h"

#include "smtlib.h"

enum {
    SMALL_TERM = 100, /* symbols: such a root reads best as it is */
    SHORT_TEXT = 24,  /* bytes: a name for less would gain nothing */
    NAME_BYTES = 6,
};

static LggTerm term_at(const Layout *layout, guint32 occurrence)
{
    return layout->occurrences.list.items[occurrence].term;
}

static Placement *arg_placement(const Layout *layout, guint32 occurrence, guint index)
{
    return &layout->placements.items[occurrence_arg(&layout->occurrences, occurrence, index)];
}

gboolean layout_is_apart(const Layout *layout, guint32 occurrence, guint index)
{
    const LggStore *store = layout->store;
    LggTerm term = term_at(layout, occurrence);
    if (layout->placements.items[occurrence].labelled || smtlib_is_attribute(store, term))
        return !arg_placement(layout, occurrence, index)->labelled &&
               !smtlib_is_attribute(store, term_arg(store, term, index)) &&
               !smtlib_is_case(store, term_arg(store, term, index));
    return FALSE;
}

static gboolean can_share(const Layout *layout, guint32 occurrence)
{
    const LggStore *store = layout->store;
    LggTerm term = term_at(layout, occurrence);
    if (term_n_args(store, term) == 0)
        return term_head(store, term)->kind == SYMBOL_LITERAL;
    return !layout->placements.items[occurrence].labelled && !smtlib_is_annotation(store, term) &&
           !smtlib_is_attribute(store, term) && !smtlib_is_case(store, term);
}

static void find_labels(Layout *layout, guint32 first, guint32 root)
{
    for (guint32 at = first; at <= root; at++) {
        LggTerm term = term_at(layout, at);
        Placement *placement = &layout->placements.items[at];
        placement->labelled = smtlib_is_attribute(layout->store, term) &&
                              g_str_has_prefix(term_head(layout->store, term)->name, SMTLIB_NAMED);
        for (guint i = 0; i < term_n_args(layout->store, term); i++)
            placement->labelled |= arg_placement(layout, at, i)->labelled;
    }
}

/* What cannot be shared is written at each use, and so are its arguments. */
static void count_uses(Layout *layout, guint32 first, guint32 root)
{
    layout->placements.items[root].uses = 1;
    for (guint32 at = root; at >= first; at--) {
        guint32 uses = layout->placements.items[at].uses;
        uses = MIN(uses, uses > 1 && can_share(layout, at) ? 1U : 2U);
        for (guint i = 0; uses > 0 && i < term_n_args(layout->store, term_at(layout, at)); i++)
            if (!layout_is_apart(layout, at, i))
                arg_placement(layout, at, i)->uses += uses;
    }
}

static void choose_shared(Layout *layout, guint32 first, guint32 root, Handles *shared)
{
    for (guint32 at = first; at <= root; at++) {
        LggTerm term = term_at(layout, at);
        Placement *placement = &layout->placements.items[at];
        guint64 bytes = term_head(layout->store, term)->length + 1;
        for (guint i = 0; i < term_n_args(layout->store, term); i++) {
            const Placement *arg = arg_placement(layout, at, i);
            bytes += arg->shared ? NAME_BYTES : arg->bytes + 1;
            placement->rank = MAX(placement->rank, arg->rank);
        }
        placement->bytes = (guint32)MIN(bytes, SHORT_TEXT);
        placement->shared = placement->uses > 1 && bytes >= SHORT_TEXT && can_share(layout, at);
        placement->rank += placement->shared;
        if (placement->shared)
            vector_push(shared, at);
    }
}

static int by_rank(gconstpointer one, gconstpointer other, gpointer data)
{
    const Placement *placements = data;
    guint32 first = placements[*(const guint32 *)one].rank;
    guint32 second = placements[*(const guint32 *)other].rank;
    return (first > second) - (first < second);
}

static void place_shared(Layout *layout, Handles *shared)
{
    g_qsort_with_data(shared->items, (gint)shared->length, sizeof *shared->items, by_rank,
                      layout->placements.items);
    while (shared->length > 0) {
        guint32 at = vector_pop(shared);
        guint32 *lets = &layout->lets.items[layout->occurrences.list.items[at].scope];
        layout->placements.items[at].next = *lets;
        *lets = at;
    }
}

guint32 layout_add(Layout *layout, LggTerm root, guint64 limit)
{
    guint32 first = (guint32)MAX(layout->occurrences.list.length, 1);
    guint32 own = occurrences_add(&layout->occurrences, layout->store, root, limit);
    while (layout->placements.length < layout->occurrences.list.length)
        vector_push(&layout->placements, (Placement){0});
    handles_pad(&layout->lets, layout->occurrences.scopes.length);
    if (!own || term_size(layout->store, root) <= SMALL_TERM)
        return own;
    g_auto(Handles) shared = {0};
    find_labels(layout, first, own);
    count_uses(layout, first, own);
    choose_shared(layout, first, own, &shared);
    place_shared(layout, &shared);
    return own;
}

/* Nests */

gboolean layout_nests_left(const Layout *layout, guint32 at)
{
    const LggStore *store = layout->store;
    LggTerm term = layout->occurrences.list.items[at].term;
    if (term_n_args(store, term) < 2 ||
        term_symbol(store, term_arg(store, term, 0)) != term_symbol(store, term) ||
        term_n_args(store, term_arg(store, term, 0)) < 2)
        return FALSE;
    return !layout->placements.items[occurrence_arg(&layout->occurrences, at, 0)].shared &&
           !layout_is_apart(layout, at, 0);
}

/* The pairs come from the last to the first: (y z), (x z), (x y) for three. */
gboolean layout_find_distinct(const Layout *layout, guint32 at, Handles *operands)
{
    const Occurrences *all = &layout->occurrences;
    guint32 sides[SMTLIB_MAX_PAIRWISE * (SMTLIB_MAX_PAIRWISE - 1)];
    gsize n_sides = 0;
    for (gboolean nests = TRUE; nests; at = occurrence_arg(all, at, 0)) {
        nests = layout_nests_left(layout, at);
        for (guint i = term_n_args(layout->store, all->list.items[at].term); i-- > (guint)nests;) {
            guint32 pair = occurrence_arg(all, at, i);
            const Symbol *head = term_head(layout->store, all->list.items[pair].term);
            if (n_sides == G_N_ELEMENTS(sides) || head->kind != SYMBOL_BUILTIN ||
                term_n_args(layout->store, all->list.items[pair].term) != 2 ||
                !g_str_equal(head->name, "distinct") || layout->placements.items[at].labelled)
                return FALSE;
            sides[n_sides++] = occurrence_arg(all, pair, 0);
            sides[n_sides++] = occurrence_arg(all, pair, 1);
        }
    }
    vector_push(operands, sides[1]);
    for (gsize next = 0; next < n_sides;) {
        guint32 operand = sides[next];
        for (gsize k = 0; k < operands->length; k++, next += 2)
            if (next == n_sides || sides[next] != operand || sides[next + 1] != operands->items[k])
                return FALSE;
        vector_push(operands, operand);
    }
    return TRUE;
}

void layout_reset(Layout *layout)
{
    occurrences_reset(&layout->occurrences);
    layout->placements.length = layout->lets.length = 0;
}

void layout_clear(Layout *layout)
{
    occurrences_clear(&layout->occurrences);
    vector_clear(&layout->placements);
    handles_clear(&layout->lets);
}
