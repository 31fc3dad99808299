#include "walk.h"

/* Appends the subterms of `root` that `seen` lacks, and maps each to its place, from 1. */
static void visit(const LggStore *store, LggTerm root, HandleMap *seen, Handles *order)
{
    g_auto(Handles) path = {0}; /* pairs of a term and its next argument */
    if (!map_get(seen, root))
        handles_append(&path, (guint32[]){root, 0}, 2);
    while (path.length > 0) {
        LggTerm term = path.items[path.length - 2];
        guint next = vector_last(&path)++;
        if (next < term_n_args(store, term)) {
            LggTerm arg = term_arg(store, term, next);
            term_prefetch_later(store, arg);
            if (!map_get(seen, arg))
                handles_append(&path, (guint32[]){arg, 0}, 2);
            continue;
        }
        path.length -= 2;
        vector_push(order, term);
        map_set(seen, term, (guint32)order->length);
    }
}

void term_subterms(const LggStore *store, const LggTerm *roots, gsize n_roots, Handles *subterms)
{
    g_auto(HandleMap) seen = {0};
    gsize size = 0;
    LggTerm last = 0;
    for (gsize i = 0; i < n_roots; i++) {
        size += term_size(store, roots[i]);
        last = MAX(last, roots[i]);
    }
    map_expect(&seen, size, last);
    for (gsize i = 0; i < n_roots; i++)
        visit(store, roots[i], &seen, subterms);
}

guint8 *term_flag_subterms(const LggStore *store, const LggTerm *roots, gsize n_roots,
                           gsize *n_flags)
{
    *n_flags = n_roots > 0 ? (gsize)handles_max(roots, n_roots) + 1 : 0;
    guint8 *flags = g_new0(guint8, *n_flags);
    for (gsize i = 0; i < n_roots; i++)
        flags[roots[i]] = TRUE;
    for (LggTerm term = (LggTerm)*n_flags; term-- > 0;) {
        const LggTerm *args = term_args(store, term);
        for (guint k = flags[term] ? term_n_args(store, term) : 0; k-- > 0;)
            flags[args[k]] = TRUE;
    }
    return flags;
}

void term_variables(const LggStore *store, LggTerm term, Handles *variables)
{
    if (!(term_marks(store, term) & MARK_VARIABLE))
        return;
    g_auto(Handles) subterms = {0};
    term_subterms(store, &term, 1, &subterms);
    for (gsize i = 0; i < subterms.length; i++)
        if (term_is_variable(store, subterms.items[i]))
            vector_push(variables, subterms.items[i]);
}

LggTerm term_map(LggStore *store, LggTerm term, TermMapper mapper, gpointer data)
{
    g_auto(HandleMap) places = {0};
    g_auto(Handles) order = {0};
    map_expect(&places, term_size(store, term), term);
    visit(store, term, &places, &order);

    /* Each subterm in `order` gives way to its image. */
    g_auto(Handles) args = {0};
    for (gsize i = 0; i < order.length; i++) {
        LggTerm subterm = order.items[i];
        args.length = 0;
        for (guint k = 0; k < term_n_args(store, subterm); k++)
            vector_push(&args, order.items[map_get(&places, term_arg(store, subterm, k)) - 1]);
        order.items[i] = mapper(data, subterm, args.items, (guint)args.length);
    }
    return vector_last(&order);
}

void term_count_occurrences(const LggStore *store, const Handles *subterms, HandleMap *counts)
{
    if (subterms->length == 0)
        return;
    map_expect(counts, subterms->length, vector_last(subterms));
    map_set(counts, vector_last(subterms), 1);
    for (gsize i = subterms->length; i-- > 0;) {
        LggTerm term = subterms->items[i];
        guint64 own = map_get(counts, term);
        for (guint k = 0; k < term_n_args(store, term); k++) {
            LggTerm arg = term_arg(store, term, k);
            map_set(counts, arg, (guint32)MIN(own + map_get(counts, arg), G_MAXUINT32));
        }
    }
}
