#include "sort.h"

#include "tower.h"

typedef struct {
    char *name;
    Handles declared; /* supersorts, as declared */
    Handles above;    /* all proper supersorts */
    Sort component;   /* the same sort for all members of a kind, and for the kind */
    Sort kind;        /* on the component's sort, once asked for */
    gboolean is_kind;
    gboolean related; /* it has a subsort or a supersort */
} SortEntry;

typedef struct {
    Handles sorts; /* for each profile, the arguments and then the result */
    gboolean commutes;
} Profiles;

struct Sorts {
    VECTOR(SortEntry) entries;
    GHashTable *by_name;
    VECTOR(Profiles) profiles;
    Handles least; /* by term, for a prefix of the store */
    gboolean ordered;
};

static Sorts *sorts_of(LggStore *store)
{
    if (!store->sorts) {
        store->sorts = g_new0(Sorts, 1);
        store->sorts->by_name = g_hash_table_new(g_str_hash, g_str_equal);
        vector_push(&store->sorts->entries, (SortEntry){0});
        vector_push(&store->sorts->profiles, (Profiles){0});
    }
    return store->sorts;
}

void sorts_free(Sorts *sorts)
{
    if (!sorts)
        return;
    for (gsize i = 0; i < sorts->entries.length; i++) {
        g_free(sorts->entries.items[i].name);
        handles_clear(&sorts->entries.items[i].declared);
        handles_clear(&sorts->entries.items[i].above);
    }
    for (gsize i = 0; i < sorts->profiles.length; i++)
        handles_clear(&sorts->profiles.items[i].sorts);
    vector_clear(&sorts->entries);
    vector_clear(&sorts->profiles);
    handles_clear(&sorts->least);
    g_hash_table_unref(sorts->by_name);
    g_free(sorts);
}

void sorts_forget_terms(Sorts *sorts, guint32 n_terms)
{
    if (sorts)
        sorts->least.length = MIN(sorts->least.length, n_terms);
}

/* The order */

static SortEntry *entry(const LggStore *store, Sort sort)
{
    return &store->sorts->entries.items[sort];
}

guint32 store_n_sorts(const LggStore *store)
{
    return store->sorts ? (guint32)store->sorts->entries.length : 1;
}

Sort sort_lookup(const LggStore *store, const char *name)
{
    return store->sorts ? GPOINTER_TO_UINT(g_hash_table_lookup(store->sorts->by_name, name)) : 0;
}

Sort sort_intern(LggStore *store, const char *name)
{
    Sort sort = sort_lookup(store, name);
    if (sort)
        return sort;
    Sorts *sorts = sorts_of(store);
    sort = store_n_sorts(store);
    vector_push(&sorts->entries, (SortEntry){.name = g_strdup(name), .component = sort});
    g_hash_table_insert(sorts->by_name, entry(store, sort)->name, GUINT_TO_POINTER(sort));
    return sort;
}

const char *sort_name(const LggStore *store, Sort sort)
{
    return entry(store, sort)->name;
}

const Handles *sort_declared_supersorts(const LggStore *store, Sort sort)
{
    return &entry(store, sort)->declared;
}

gboolean store_has_subsorts(const LggStore *store)
{
    return store->sorts && store->sorts->ordered;
}

gboolean sort_is_alone(const LggStore *store, Sort sort)
{
    return !sort || !entry(store, sort_member(store, sort))->related;
}

gboolean sort_is_kind(const LggStore *store, Sort sort)
{
    return sort && entry(store, sort)->is_kind;
}

Sort sort_member(const LggStore *store, Sort sort)
{
    return sort_is_kind(store, sort) ? entry(store, sort)->component : sort;
}

static gboolean contains(const Handles *set, Sort sort)
{
    for (gsize i = 0; i < set->length; i++)
        if (set->items[i] == sort)
            return TRUE;
    return FALSE;
}

static void include(Handles *set, Sort sort)
{
    if (!contains(set, sort))
        vector_push(set, sort);
}

gboolean sort_leq(const LggStore *store, Sort sub, Sort super)
{
    if (sub == super || !sub || !super)
        return TRUE;
    if (entry(store, super)->is_kind)
        return entry(store, sub)->component == entry(store, super)->component;
    return contains(&entry(store, sub)->above, super);
}

gboolean sort_add_subsort(LggStore *store, Sort sub, Sort super, GError **error)
{
    if (sort_leq(store, super, sub) || sort_is_kind(store, sub) || sort_is_kind(store, super)) {
        g_set_error(error, LGG_ERROR, LGG_ERROR_SORT, "%s cannot be a subsort of %s: %s",
                    sort_name(store, sub), sort_name(store, super),
                    sort_leq(store, super, sub) ? "that makes a cycle" : "a kind is not a sort");
        return FALSE;
    }
    include(&entry(store, sub)->declared, super);
    Sort merged = entry(store, sub)->component;
    const SortEntry *upper = entry(store, super);
    for (Sort sort = 1; sort < store_n_sorts(store); sort++) {
        SortEntry *each = entry(store, sort);
        if (each->component == merged)
            each->component = upper->component;
        if (!sort_leq(store, sort, sub))
            continue;
        include(&each->above, super);
        for (gsize i = 0; i < upper->above.length; i++)
            include(&each->above, upper->above.items[i]);
    }
    entry(store, sub)->related = entry(store, super)->related = TRUE;
    store->sorts->ordered = TRUE;
    store->sorts->least.length = 0;
    return TRUE;
}

static char *kind_name(const LggStore *store, Sort component)
{
    GString *name = g_string_new("[");
    for (Sort sort = 1; sort < store_n_sorts(store); sort++) {
        const SortEntry *each = entry(store, sort);
        if (each->component == component && !each->is_kind && each->above.length == 0)
            g_string_append_printf(name, "%s%s", name->len > 1 ? "," : "", each->name);
    }
    return g_string_free(g_string_append_c(name, ']'), FALSE);
}

Sort sort_kind(LggStore *store, Sort sort)
{
    if (!sort)
        return 0;
    Sort component = entry(store, sort)->component;
    if (!entry(store, component)->kind) {
        SortEntry kind = {
            .name = kind_name(store, component), .component = component, .is_kind = TRUE};
        entry(store, component)->kind = store_n_sorts(store);
        vector_push(&store->sorts->entries, kind);
    }
    return entry(store, component)->kind;
}

static gboolean is_above_all(const LggStore *store, Sort bound, const Sort *sorts, guint n_sorts)
{
    for (guint i = 0; i < n_sorts; i++)
        if (!sort_leq(store, sorts[i], bound))
            return FALSE;
    return TRUE;
}

void sort_joins(LggStore *store, const Sort *sorts, guint n_sorts, Handles *joins)
{
    Sort first = 0;
    for (guint i = 0; i < n_sorts && !first; i++)
        first = sorts[i];
    if (is_above_all(store, first, sorts, n_sorts)) {
        vector_push(joins, first);
        return;
    }
    gsize before = joins->length;
    const Handles *above = &entry(store, first)->above;
    for (gsize i = 0; i < above->length; i++) {
        gboolean minimal = is_above_all(store, above->items[i], sorts, n_sorts);
        for (gsize j = 0; minimal && j < above->length; j++)
            minimal = j == i || !sort_leq(store, above->items[j], above->items[i]) ||
                      !is_above_all(store, above->items[j], sorts, n_sorts);
        if (minimal)
            vector_push(joins, above->items[i]);
    }
    if (joins->length == before) {
        Sort kind = sort_kind(store, first);
        if (is_above_all(store, kind, sorts, n_sorts))
            vector_push(joins, kind);
    }
}

/* Profiles */

static Profiles *own_profiles(LggStore *store, LggSymbol symbol)
{
    Sorts *sorts = sorts_of(store);
    Symbol *head = &store->symbols.items[symbol];
    if (!head->profile) {
        head->profile = (guint32)sorts->profiles.length;
        vector_push(&sorts->profiles, (Profiles){0});
    }
    if (head->applied || head->constant)
        sorts->least.length = 0;
    return &sorts->profiles.items[head->profile];
}

guint symbol_n_profiles(const LggStore *store, LggSymbol symbol)
{
    const Symbol *head = store_symbol(store, symbol);
    if (!head->profile)
        return 0;
    return (guint)(store->sorts->profiles.items[head->profile].sorts.length / (head->arity + 1));
}

const Sort *symbol_profile(const LggStore *store, LggSymbol symbol, guint index)
{
    const Symbol *head = store_symbol(store, symbol);
    const Profiles *profiles = &store->sorts->profiles.items[head->profile];
    return profiles->sorts.items + (gsize)index * (head->arity + 1);
}

void symbol_add_profile(LggStore *store, LggSymbol symbol, const Sort *args, Sort result)
{
    guint arity = store_symbol(store, symbol)->arity;
    for (guint i = 0; i < symbol_n_profiles(store, symbol); i++) {
        const Sort *known = symbol_profile(store, symbol, i);
        if (known[arity] == result && (!arity || !memcmp(known, args, arity * sizeof *args)))
            return;
    }
    Handles *sorts = &own_profiles(store, symbol)->sorts;
    handles_append(sorts, args, arity);
    vector_push(sorts, result);
}

Sort symbol_sort(const LggStore *store, LggSymbol symbol)
{
    if (symbol_n_profiles(store, symbol) == 0)
        return 0;
    return symbol_profile(store, symbol, 0)[store_symbol(store, symbol)->arity];
}

void symbol_set_commutes(LggStore *store, LggSymbol symbol)
{
    if (symbol_n_profiles(store, symbol) > 0)
        own_profiles(store, symbol)->commutes = TRUE;
}

/* Least sorts */

static gboolean fits(const LggStore *store, const Sort *args, const Sort *profile, guint arity)
{
    for (guint i = 0; i < arity; i++)
        if (!sort_leq(store, args[i], profile[i]))
            return FALSE;
    return TRUE;
}

static Sort least_result(LggStore *store, LggSymbol symbol, const Sort *args)
{
    const Symbol *head = store_symbol(store, symbol);
    gboolean commutes = store->sorts->profiles.items[head->profile].commutes;
    Sort least = 0;
    for (guint i = 0; i < symbol_n_profiles(store, symbol); i++) {
        const Sort *profile = symbol_profile(store, symbol, i);
        if (sort_leq(store, profile[head->arity], least) &&
            (fits(store, args, profile, head->arity) ||
             (commutes && fits(store, (Sort[]){args[1], args[0]}, profile, 2))))
            least = profile[head->arity];
    }
    return least ? least : sort_kind(store, symbol_sort(store, symbol));
}

/* The sorts up a tower run into a cycle, so a height of any size takes a few steps. */
static Sort tower_sort(LggStore *store, LggSymbol tower, Sort sort)
{
    g_auto(Handles) seen = {0};
    for (;; sort = least_result(store, tower_base(store, tower), &sort)) {
        for (guint start = 0; start < seen.length; start++)
            if (seen.items[start] == sort)
                return seen.items[tower_height_in_cycle(store, tower, start, (guint)seen.length)];
        vector_push(&seen, sort);
    }
}

Sort sort_of_application(LggStore *store, LggSymbol symbol, const Sort *args, guint n_args)
{
    LggSymbol base = tower_base(store, symbol);
    if (symbol_n_profiles(store, base) == 0)
        return 0;
    if (base != symbol)
        return tower_sort(store, symbol, args[0]);
    const Symbol *head = store_symbol(store, symbol);
    if (head->kind == SYMBOL_BINDER || (n_args != head->arity && (head->arity != 2 || n_args < 2)))
        return symbol_sort(store, symbol);
    guint arity = head->arity;
    Sort sort = least_result(store, symbol, args);
    for (guint i = arity; i < n_args; i++)
        sort = least_result(store, symbol, (Sort[]){sort, args[i]});
    return sort;
}

Sort term_sort(LggStore *store, LggTerm term)
{
    if (!store->sorts)
        return 0;
    /* Arguments come before their terms, so one sweep up the handles finds every sort. */
    Handles *least = &store->sorts->least;
    g_auto(Handles) args = {0};
    while (least->length <= term) {
        LggTerm next = (LggTerm)least->length;
        args.length = 0;
        for (guint i = 0; i < term_n_args(store, next); i++)
            vector_push(&args, least->items[term_arg(store, next, i)]);
        Sort sort =
            sort_of_application(store, term_symbol(store, next), args.items, (guint)args.length);
        vector_push(least, sort);
    }
    return least->items[term];
}
