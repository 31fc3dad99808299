#include "occurrences.h"

#define UNBOUND G_MAXUINT32 /* past every occurrence */
#define FAR_LEVELS (G_GUINT64_CONSTANT(1) << 63)

/* A binder that binds again a variable from the scope at `level`. */
typedef struct {
    guint32 scope, level;
    guint32 first; /* the first occurrence made under it */
} Shadow;

typedef struct {
    LggTerm term;
    guint32 next; /* argument */
} Step;

typedef struct {
    Occurrences *all;
    const LggStore *store;
    guint32 first; /* the first occurrence of this root */
    VECTOR(Step) path;
    Handles values; /* the finished arguments of the terms on the path */
    Handles open;   /* scopes, by level */
    Handles hidden; /* for each variable of an open binder, its earlier occurrence */
    VECTOR(Shadow) shadows;
} Walk;

gboolean term_is_binder(const LggStore *store, LggTerm term)
{
    if (term_head(store, term)->kind != SYMBOL_BINDER)
        return FALSE;
    for (guint i = 0; i + 1 < term_n_args(store, term); i++)
        if (!term_is_variable(store, term_arg(store, term, i)))
            return FALSE;
    return term_n_args(store, term) > 0;
}

/* Sets of levels */

static guint32 level_of(const Walk *walk, const Occurrence *occurrence)
{
    return walk->all->scopes.items[occurrence->scope].level;
}

static guint64 further_out(guint64 levels, guint32 distance)
{
    if (distance > 63)
        return levels ? FAR_LEVELS : 0;
    return levels << distance | (levels >> (63 - distance) ? FAR_LEVELS : 0);
}

static void include_levels(const Walk *walk, Occurrence *whole, const Occurrence *part)
{
    guint32 own = level_of(walk, whole);
    guint32 other = level_of(walk, part);
    if (other > own) {
        whole->levels = further_out(whole->levels, other - own) | part->levels;
        whole->scope = part->scope;
    } else {
        whole->levels |= further_out(part->levels, own - other);
    }
}

static void drop_innermost_level(const Walk *walk, Occurrence *binder)
{
    guint32 level = level_of(walk, binder);
    do {
        binder->levels = binder->levels >> 1 | (binder->levels & FAR_LEVELS);
        level--;
    } while (binder->levels && !(binder->levels & 1));
    binder->scope = walk->open.items[binder->levels ? level : 0];
}

/* Occurrences */

static guint32 add(Walk *walk, Occurrence occurrence)
{
    guint32 index = (guint32)walk->all->list.length;
    vector_push(&walk->all->list, occurrence);
    map_set(&walk->all->latest, occurrence.term, index);
    return index;
}

/* The term's latest occurrence if its scope is still open, else 0. */
static guint32 in_scope(const Walk *walk, LggTerm term)
{
    guint32 index = map_get(&walk->all->latest, term);
    if (index < walk->first || index >= walk->all->list.length)
        return 0;
    const Occurrence *occurrence = &walk->all->list.items[index];
    gboolean is_open = handles_get(&walk->open, level_of(walk, occurrence)) == occurrence->scope;
    return is_open ? index : 0;
}

/* The same, unless a binder since then may have changed the meaning of its variables. */
static guint32 reusable(const Walk *walk, LggTerm term)
{
    guint32 index = in_scope(walk, term);
    const Occurrence *occurrence = &walk->all->list.items[index];
    if (!occurrence->levels || term_n_args(walk->store, term) == 0)
        return index;
    for (gsize i = walk->shadows.length; i > 0 && walk->shadows.items[i - 1].first > index; i--)
        if (walk->shadows.items[i - 1].level <= level_of(walk, occurrence))
            return 0;
    return index;
}

static guint32 open_scope(Walk *walk)
{
    guint32 scope = (guint32)walk->all->scopes.length;
    vector_push(&walk->all->scopes, (BinderScope){.level = (guint32)walk->open.length});
    vector_push(&walk->open, scope);
    return scope;
}

static void open_binder(Walk *walk, LggTerm binder)
{
    Shadow shadow = {open_scope(walk), G_MAXUINT32, (guint32)walk->all->list.length};
    for (guint i = 0; i + 1 < term_n_args(walk->store, binder); i++) {
        LggTerm variable = term_arg(walk->store, binder, i);
        guint32 earlier = in_scope(walk, variable);
        vector_push(&walk->hidden, earlier ? earlier : UNBOUND);
        if (earlier)
            shadow.level = MIN(shadow.level, level_of(walk, &walk->all->list.items[earlier]));
        guint32 own = add(walk, (Occurrence){.term = variable, .scope = shadow.scope, .levels = 1});
        vector_push(&walk->values, own);
        vector_last(&walk->path).next++;
    }
    if (shadow.level != G_MAXUINT32)
        vector_push(&walk->shadows, shadow);
}

static void close_binder(Walk *walk, Occurrence *binder)
{
    binder->inner = vector_pop(&walk->open);
    walk->all->scopes.items[binder->inner].binder = (guint32)walk->all->list.length;
    if (binder->scope == binder->inner)
        drop_innermost_level(walk, binder);
    for (guint i = term_n_args(walk->store, binder->term) - 1; i > 0; i--)
        map_set(&walk->all->latest, term_arg(walk->store, binder->term, i - 1),
                vector_pop(&walk->hidden));
    if (walk->shadows.length > 0 && vector_last(&walk->shadows).scope == binder->inner)
        walk->shadows.length--;
}

static void enter(Walk *walk, LggTerm term)
{
    guint32 known = reusable(walk, term);
    if (known) {
        vector_push(&walk->values, known);
        return;
    }
    vector_push(&walk->path, (Step){term, 0});
    if (term_is_binder(walk->store, term))
        open_binder(walk, term);
}

static void leave(Walk *walk, LggTerm term)
{
    Occurrences *all = walk->all;
    guint n_args = term_n_args(walk->store, term);
    Occurrence occurrence = {.term = term,
                             .args = (guint32)all->args.length,
                             .scope = walk->open.items[0],
                             .levels = term_is_variable(walk->store, term) ? 1 : 0};
    walk->values.length -= n_args;
    for (guint i = 0; i < n_args; i++) {
        guint32 arg = walk->values.items[walk->values.length + i];
        vector_push(&all->args, arg);
        include_levels(walk, &occurrence, &all->list.items[arg]);
    }
    if (term_is_binder(walk->store, term))
        close_binder(walk, &occurrence);
    guint32 index = add(walk, occurrence);
    vector_push(&walk->values, index);
}

guint32 occurrences_add(Occurrences *occurrences, const LggStore *store, LggTerm root,
                        guint64 limit)
{
    if (occurrences->list.length == 0) {
        vector_push(&occurrences->list, (Occurrence){0});
        vector_push(&occurrences->scopes, (BinderScope){0});
    }
    Walk walk = {.all = occurrences, .store = store, .first = (guint32)occurrences->list.length};
    open_scope(&walk);
    enter(&walk, root);
    while (walk.path.length > 0 && (!limit || occurrences->list.length - walk.first < limit)) {
        Step *step = &vector_last(&walk.path);
        if (step->next < term_n_args(store, step->term))
            enter(&walk, term_arg(store, step->term, step->next++));
        else
            leave(&walk, vector_pop(&walk.path).term);
    }
    guint32 own = walk.path.length == 0 ? handles_get(&walk.values, 0) : 0;
    vector_clear(&walk.path);
    vector_clear(&walk.shadows);
    handles_clear(&walk.values);
    handles_clear(&walk.open);
    handles_clear(&walk.hidden);
    return own;
}

void occurrences_reset(Occurrences *occurrences)
{
    occurrences->list.length = occurrences->scopes.length = occurrences->args.length = 0;
    map_reset(&occurrences->latest);
}

void occurrences_clear(Occurrences *occurrences)
{
    vector_clear(&occurrences->list);
    vector_clear(&occurrences->scopes);
    handles_clear(&occurrences->args);
    map_clear(&occurrences->latest);
}
