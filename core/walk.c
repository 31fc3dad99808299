#include "walk.h"

/* Terms are numbered by hash rather than by handle, so that a walk over a small term costs little
 * however large the store is. */
typedef struct {
    const LggStore *store;
    Slots index; /* term -> 1 + its place in `order` */
    Handles order;
} Walk;

/* A bijection, so equal hashes are equal terms. */
static guint32 hash_term(LggTerm term)
{
    guint32 hash = term * 0x9e3779b1U;
    return hash ^ (hash >> 16);
}

static guint32 place_of(Walk *walk, LggTerm term)
{
    return slots_probe(&walk->index, hash_term(term), NULL)->handle;
}

static void visit(Walk *walk, LggTerm root)
{
    g_auto(Handles) path = {0}; /* pairs of a term and its next argument */
    if (!place_of(walk, root))
        handles_append(&path, (guint32[]){root, 0}, 2);
    while (path.length > 0) {
        LggTerm term = path.items[path.length - 2];
        guint next = vector_last(&path)++;
        if (next < term_n_args(walk->store, term)) {
            LggTerm arg = term_arg(walk->store, term, next);
            if (!place_of(walk, arg))
                handles_append(&path, (guint32[]){arg, 0}, 2);
            continue;
        }
        path.length -= 2;
        vector_push(&walk->order, term);
        guint32 hash = hash_term(term);
        slots_fill(&walk->index, slots_probe(&walk->index, hash, NULL), hash,
                   (guint32)walk->order.length);
    }
}

static void walk_clear(Walk *walk)
{
    slots_clear(&walk->index);
    handles_clear(&walk->order);
}

void term_subterms(const LggStore *store, const LggTerm *roots, gsize n_roots, Handles *subterms)
{
    Walk walk = {.store = store};
    for (gsize i = 0; i < n_roots; i++)
        visit(&walk, roots[i]);
    handles_append(subterms, walk.order.items, walk.order.length);
    walk_clear(&walk);
}

void term_variables(const LggStore *store, LggTerm term, Handles *variables)
{
    Walk walk = {.store = store};
    visit(&walk, term);
    for (gsize i = 0; i < walk.order.length; i++)
        if (term_is_variable(store, walk.order.items[i]))
            vector_push(variables, walk.order.items[i]);
    walk_clear(&walk);
}

LggTerm term_map(LggStore *store, LggTerm term, TermMapper mapper, gpointer data)
{
    Walk walk = {.store = store};
    visit(&walk, term);
    g_auto(Handles) args = {0};
    LggTerm image = LGG_NO_TERM;
    /* Each subterm in `order` gives way to its image. */
    for (gsize i = 0; i < walk.order.length; i++) {
        LggTerm subterm = walk.order.items[i];
        args.length = 0;
        for (guint k = 0; k < term_n_args(store, subterm); k++)
            vector_push(&args, walk.order.items[place_of(&walk, term_arg(store, subterm, k)) - 1]);
        image = walk.order.items[i] = mapper(data, subterm, args.items, (guint)args.length);
    }
    walk_clear(&walk);
    return image;
}
