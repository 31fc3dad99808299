#include "alpha.h"

#include "core/terms/sort.h"
#include "occurrences.h"
#include "quantifier.h"

typedef struct {
    Alpha *alpha;
    LggStore *store;
    Occurrences all;
    Handles roots;        /* the occurrence of each input */
    Handles last_numbers; /* by scope: the number of its last variable */
    Handles in_prefix;    /* by scope */
    Handles images;       /* by occurrence */
    Tuples keys;          /* a number, a sort, and whether it is of a prefix */
    Handles variables;    /* by key */
    GHashTable *taken;    /* names */
    guint32 n_renamed;
} Renaming;

/* Naming */

/* A bound variable may not take the name of anything else in the inputs. */
static void reserve_names(Renaming *renaming)
{
    for (guint32 at = 1; at < renaming->all.list.length; at++) {
        LggTerm term = renaming->all.list.items[at].term;
        if (!term_is_variable(renaming->store, term) ||
            occurrence_is_free(&renaming->all, renaming->store, at))
            g_hash_table_add(renaming->taken, (char *)term_head(renaming->store, term)->name);
    }
}

static LggTerm new_variable(Renaming *renaming, LggTerm model, Sort sort)
{
    LggStore *store = renaming->store;
    const char *stem = term_head(store, model)->name;
    g_autoptr(GString) name = g_string_new(stem);
    if (g_hash_table_contains(renaming->taken, stem)) {
        do
            g_string_printf(name, "%s_%u", stem, ++renaming->n_renamed);
        while (store_lookup(store, name->str, name->len));
    }
    LggTerm variable = store_variable(store, name->str, name->len, sort);
    g_hash_table_add(renaming->taken, (char *)term_head(store, variable)->name);
    return variable;
}

static LggTerm variable_for(Renaming *renaming, LggTerm model, guint32 number, gboolean in_prefix)
{
    Sort sort = symbol_sort(renaming->store, term_symbol(renaming->store, model));
    guint32 key = tuples_intern(&renaming->keys, (guint32[]){number, sort, in_prefix ? 1 : 0});
    if (key < renaming->variables.length)
        return renaming->variables.items[key];
    LggTerm variable = new_variable(renaming, model, sort);
    vector_push(&renaming->variables, variable);
    if (in_prefix)
        vector_push(&renaming->alpha->prefix_variables, variable);
    else
        handles_set(&renaming->alpha->numbers, term_symbol(renaming->store, variable), number);
    return variable;
}

/* Numbering */

/* Gives the binder's variables the numbers past `last`, and returns the last of them. */
static guint32 number_variables(Renaming *renaming, guint32 binder, guint32 last,
                                gboolean in_prefix)
{
    LggTerm term = renaming->all.list.items[binder].term;
    for (guint i = 0; i + 1 < term_n_args(renaming->store, term); i++)
        renaming->images.items[occurrence_arg(&renaming->all, binder, i)] =
            variable_for(renaming, term_arg(renaming->store, term, i), ++last, in_prefix);
    return last;
}

/* Returns the occurrence of the body. */
static guint32 number_prefix(Renaming *renaming, guint32 at, guint32 *length)
{
    for (*length = 0; term_is_universal(renaming->store, renaming->all.list.items[at].term);) {
        const Occurrence *binder = &renaming->all.list.items[at];
        *length = number_variables(renaming, at, *length, TRUE);
        handles_set(&renaming->in_prefix, binder->inner, TRUE);
        at = occurrence_arg(&renaming->all, at, term_n_args(renaming->store, binder->term) - 1);
    }
    return at;
}

/* A scope comes after those around it. */
static void number_binders(Renaming *renaming)
{
    for (guint32 scope = 1; scope < renaming->all.scopes.length; scope++) {
        guint32 binder = renaming->all.scopes.items[scope].binder;
        if (!binder || handles_get(&renaming->in_prefix, scope))
            continue;
        guint32 last = handles_get(&renaming->last_numbers, renaming->all.list.items[binder].scope);
        handles_set(&renaming->last_numbers, scope,
                    number_variables(renaming, binder, last, FALSE));
        renaming->alpha->has_binders = TRUE;
    }
}

static void rebuild(Renaming *renaming)
{
    g_auto(Handles) args = {0};
    for (guint32 at = 1; at < renaming->all.list.length; at++) {
        LggTerm term = renaming->all.list.items[at].term;
        args.length = 0;
        for (guint i = 0; i < term_n_args(renaming->store, term); i++)
            vector_push(&args, renaming->images.items[occurrence_arg(&renaming->all, at, i)]);
        if (!renaming->images.items[at])
            renaming->images.items[at] =
                store_apply(renaming->store, term_symbol(renaming->store, term), args.items,
                            (guint)args.length);
    }
}

static void rename_all(Renaming *renaming, gboolean open_prefixes)
{
    Alpha *alpha = renaming->alpha;
    handles_pad(&renaming->images, renaming->all.list.length);
    reserve_names(renaming);
    handles_append(&alpha->bodies, renaming->roots.items, renaming->roots.length);
    guint32 shortest = open_prefixes ? G_MAXUINT32 : 0;
    for (gsize i = 0; open_prefixes && i < renaming->roots.length; i++) {
        guint32 length = 0;
        alpha->bodies.items[i] = number_prefix(renaming, renaming->roots.items[i], &length);
        shortest = MIN(shortest, length);
    }
    /* Another sort or a longer prefix would have made a further variable. */
    alpha->same_prefix = shortest > 0 && shortest == alpha->prefix_variables.length;
    number_binders(renaming);
    rebuild(renaming);
    for (gsize i = 0; i < renaming->roots.length; i++) {
        vector_push(&alpha->inputs, renaming->images.items[renaming->roots.items[i]]);
        alpha->bodies.items[i] = renaming->images.items[alpha->bodies.items[i]];
    }
}

gboolean alpha_init(Alpha *alpha, LggStore *store, const Handles *inputs, gboolean open_prefixes,
                    guint64 limit)
{
    *alpha = (Alpha){.store = store, .repair_keys.width = 2};

    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    Renaming renaming = {.alpha = alpha, .store = store, .keys.width = 3, .taken = taken};
    gboolean fits = TRUE;
    for (gsize i = 0; i < inputs->length && fits; i++) {
        LggTerm bare = annotations_drop(store, inputs->items[i]);
        if (open_prefixes)
            bare = quantifiers_merge(store, bare);
        guint32 root = occurrences_add(&renaming.all, store, bare, limit);
        vector_push(&renaming.roots, root);
        fits = root != 0;
    }
    if (fits)
        rename_all(&renaming, open_prefixes);
    occurrences_clear(&renaming.all);
    tuples_clear(&renaming.keys);
    handles_clear(&renaming.variables);
    handles_clear(&renaming.roots);
    handles_clear(&renaming.last_numbers);
    handles_clear(&renaming.in_prefix);
    handles_clear(&renaming.images);
    return fits;
}

void alpha_clear(Alpha *alpha)
{
    handles_clear(&alpha->inputs);
    handles_clear(&alpha->bodies);
    handles_clear(&alpha->numbers);
    handles_clear(&alpha->lowest);
    handles_clear(&alpha->prefix_variables);
    tuples_clear(&alpha->repair_keys);
    handles_clear(&alpha->repair_variables);
}

guint32 alpha_lowest_free(Alpha *alpha, LggTerm term)
{
    const LggStore *store = alpha->store;
    Handles *lowest = &alpha->lowest;
    while (lowest->length <= term) {
        LggTerm next = (LggTerm)lowest->length;
        guint32 own = handles_get(&alpha->numbers, term_symbol(store, next));
        guint32 low = own ? own : ALPHA_CLOSED;
        guint n_args = term_n_args(store, next);
        for (guint i = 0; i < n_args; i++)
            low = MIN(low, lowest->items[term_arg(store, next, i)]);
        if (n_args > 1 && term_is_binder(store, next) &&
            low == lowest->items[term_arg(store, next, 0)])
            low = ALPHA_CLOSED;
        vector_push(lowest, low);
    }
    return lowest->items[term];
}

LggTerm alpha_under_prefix(const Alpha *alpha, LggTerm body)
{
    LggStore *store = alpha->store;
    g_auto(Handles) binders = {0};
    for (LggTerm at = alpha->inputs.items[0]; at != alpha->bodies.items[0];
         at = binder_body(store, at))
        vector_push(&binders, at);
    g_auto(Handles) args = {0};
    while (binders.length > 0) {
        LggTerm binder = vector_pop(&binders);
        args.length = 0;
        handles_append(&args, term_args(store, binder), term_n_args(store, binder) - 1);
        vector_push(&args, body);
        body = store_apply(store, term_symbol(store, binder), args.items, (guint)args.length);
    }
    return body;
}
