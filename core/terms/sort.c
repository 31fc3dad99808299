#include "sort.h"

#include "order.h"
#include "tower.h"

enum {
    FEW_PROFILES = 32, /* are all tried for each term */
};

typedef struct {
    char *name;
    Sort kind;   /* on the sort that stands for a component of the order, once asked for */
    Sort member; /* of a kind, the sort that names it in the exchange format; 0 for a sort */
} SortEntry;

typedef struct {
    Handles sorts; /* for each profile, the arguments and then the result */
    Handles alike; /* for each, the one before with the same first sort: its number from 1, or 0 */
    HandleMap last_alike; /* by that sort: the last such number */
    gboolean commutes;
} Profiles;

struct Sorts {
    VECTOR(SortEntry) entries;
    Order order; /* on the entries; a kind is related to none */
    GHashTable *by_name;
    VECTOR(Profiles) profiles;
    Slots profile_index;  /* finds a profile's number, from 1, by its symbol and sorts */
    Slots overload_index; /* finds a symbol by its name and the kinds of its first profile */
    LggSymbol n_indexed;  /* the symbols from this one on are yet to be entered there */
    Handles least;        /* by term, for a prefix of the store */
    gboolean ordered;
};

static Sorts *sorts_of(LggStore *store)
{
    if (!store->sorts) {
        store->sorts = g_new0(Sorts, 1);
        store->sorts->by_name = g_hash_table_new(g_str_hash, g_str_equal);
        vector_push(&store->sorts->entries, (SortEntry){0});
        order_grow(&store->sorts->order);
        vector_push(&store->sorts->profiles, (Profiles){0});
    }
    return store->sorts;
}

void sorts_free(Sorts *sorts)
{
    if (!sorts)
        return;
    for (gsize i = 0; i < sorts->entries.length; i++)
        g_free(sorts->entries.items[i].name);
    for (gsize i = 0; i < sorts->profiles.length; i++) {
        handles_clear(&sorts->profiles.items[i].sorts);
        handles_clear(&sorts->profiles.items[i].alike);
        map_clear(&sorts->profiles.items[i].last_alike);
    }
    vector_clear(&sorts->entries);
    vector_clear(&sorts->profiles);
    order_clear(&sorts->order);
    slots_clear(&sorts->profile_index);
    slots_clear(&sorts->overload_index);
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
    vector_push(&sorts->entries, (SortEntry){.name = g_strdup(name)});
    order_grow(&sorts->order);
    g_hash_table_insert(sorts->by_name, entry(store, sort)->name, GUINT_TO_POINTER(sort));
    return sort;
}

const char *sort_name(const LggStore *store, Sort sort)
{
    return entry(store, sort)->name;
}

const Handles *sort_declared_supersorts(const LggStore *store, Sort sort)
{
    return &store->sorts->order.elements.items[sort].above;
}

void sort_lower_neighbours(const LggStore *store, Sort sort, Handles *sorts)
{
    const Order *order = &store->sorts->order;
    const Handles *below = &order->elements.items[sort].below;
    if (sort_is_kind(store, sort))
        order_maxima(order, sort_member(store, sort), sorts);
    else
        handles_append(sorts, below->items, below->length);
}

gboolean store_has_subsorts(const LggStore *store)
{
    return store->sorts && store->sorts->ordered;
}

gboolean sort_is_alone(const LggStore *store, Sort sort)
{
    return !sort || order_component_size(&store->sorts->order, sort_member(store, sort)) == 1;
}

gboolean sort_is_kind(const LggStore *store, Sort sort)
{
    return sort && entry(store, sort)->member;
}

Sort sort_member(const LggStore *store, Sort sort)
{
    return sort_is_kind(store, sort) ? entry(store, sort)->member : sort;
}

static Sort component_of(const LggStore *store, Sort sort)
{
    return order_component(&store->sorts->order, sort_member(store, sort));
}

gboolean sort_leq(const LggStore *store, Sort sub, Sort super)
{
    if (sub == super || !sub || !super)
        return TRUE;
    if (sort_is_kind(store, super))
        return component_of(store, sub) == component_of(store, super);
    return order_leq(&store->sorts->order, sub, super);
}

static gboolean refuse_subsort(const LggStore *store, Sort sub, Sort super, LggError code,
                               const char *reason, GError **error)
{
    g_set_error(error, LGG_ERROR, code, "%s cannot be a subsort of %s: %s", sort_name(store, sub),
                sort_name(store, super), reason);
    return FALSE;
}

gboolean sort_add_subsort(LggStore *store, Sort sub, Sort super, GError **error)
{
    Order *order = &store->sorts->order;
    if (sort_is_kind(store, sub) || sort_is_kind(store, super))
        return refuse_subsort(store, sub, super, LGG_ERROR_SORT, "a kind is not a sort", error);
    if (component_of(store, sub) != component_of(store, super) &&
        order_component_size(order, sub) + order_component_size(order, super) > MOST_SORTS_IN_KIND)
        return refuse_subsort(store, sub, super, LGG_ERROR_TOO_LARGE,
                              "a kind has at most " G_STRINGIFY(MOST_SORTS_IN_KIND) " sorts",
                              error);
    if (!order_relate(order, sub, super))
        return refuse_subsort(store, sub, super, LGG_ERROR_SORT, "that makes a cycle", error);
    store->sorts->ordered = TRUE;
    store->sorts->n_indexed = 0;
    store->sorts->least.length = 0;
    return TRUE;
}

static Sort add_kind(LggStore *store, Sort member)
{
    g_auto(Handles) maxima = {0};
    order_maxima(&store->sorts->order, member, &maxima);
    GString *name = g_string_new(NULL);
    for (gsize i = 0; i < maxima.length; i++)
        g_string_append(g_string_append_c(name, i ? ',' : '['), sort_name(store, maxima.items[i]));
    vector_push(&store->sorts->entries,
                (SortEntry){.name = g_string_free(g_string_append_c(name, ']'), FALSE),
                            .member = order_leader(&store->sorts->order, member)});
    order_grow(&store->sorts->order);
    return store_n_sorts(store) - 1;
}

Sort sort_kind(LggStore *store, Sort sort)
{
    if (!sort)
        return 0;
    Sort component = component_of(store, sort);
    if (!entry(store, component)->kind) {
        Sort kind = add_kind(store, component);
        entry(store, component)->kind = kind;
    }
    return entry(store, component)->kind;
}

void sort_joins(LggStore *store, const Sort *sorts, guint n_sorts, Handles *joins)
{
    g_auto(Handles) proper = {0};
    Sort first = 0;
    gboolean differ = FALSE;
    for (guint i = 0; i < n_sorts; i++) {
        first = first ? first : sorts[i];
        differ |= sorts[i] && sorts[i] != first;
    }
    if (!differ) {
        vector_push(joins, first);
        return;
    }
    for (guint i = 0; i < n_sorts; i++) {
        if (sorts[i] && component_of(store, sorts[i]) != component_of(store, first))
            return;
        if (sorts[i])
            vector_push(&proper, sorts[i]);
    }
    gsize before = joins->length;
    order_joins(&store->sorts->order, proper.items, proper.length, joins);
    if (joins->length == before) {
        Sort kind = sort_kind(store, first);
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

/* Variables of one name differ by their sorts, and other symbols by their kinds. */
static Sort overload_class(const LggStore *store, SymbolKind kind, Sort sort)
{
    return kind == SYMBOL_VARIABLE ? sort : component_of(store, sort);
}

static guint32 hash_overload(const LggStore *store, LggSymbol first, SymbolKind kind,
                             const Sort *args, guint arity, Sort result)
{
    guint64 hash = hash_mix(hash_mix(0, first), overload_class(store, kind, result));
    for (guint i = 0; i < arity; i++)
        hash = hash_mix(hash, overload_class(store, kind, args[i]));
    return (guint32)hash;
}

static void index_overload(LggStore *store, LggSymbol symbol)
{
    const Symbol *head = store_symbol(store, symbol);
    if (head->hidden || symbol_n_profiles(store, symbol) == 0)
        return;
    const Sort *profile = symbol_profile(store, symbol, 0);
    slots_add(&store->sorts->overload_index,
              hash_overload(store, store_lookup(store, head->name, head->length), head->kind,
                            profile, head->arity, profile[head->arity]),
              symbol);
}

static gboolean is_overload(const LggStore *store, LggSymbol symbol, SymbolKind kind,
                            const Sort *args, guint arity, Sort result)
{
    const Symbol *head = store_symbol(store, symbol);
    gboolean is_same = head->kind == kind && head->arity == arity;
    for (guint i = 0; is_same && i <= arity; i++)
        is_same = overload_class(store, kind, symbol_profile(store, symbol, 0)[i]) ==
                  overload_class(store, kind, i < arity ? args[i] : result);
    return is_same;
}

LggSymbol store_find_overload(LggStore *store, SymbolKind kind, const char *name, gsize length,
                              const Sort *args, guint arity, Sort result)
{
    LggSymbol first = store_lookup(store, name, length);
    Sorts *sorts = store->sorts;
    if (!first || !sorts)
        return 0;
    if (sorts->n_indexed == 0)
        slots_reset(&sorts->overload_index);
    while (sorts->n_indexed < store_n_symbols(store))
        index_overload(store, sorts->n_indexed++);
    guint32 hash = hash_overload(store, first, kind, args, arity, result);
    LggSymbol found = 0;
    for (const Slot *slot = slots_probe(&sorts->overload_index, hash, NULL); slot->handle;
         slot = slots_probe(&sorts->overload_index, hash, slot))
        if ((!found || slot->handle < found) &&
            g_str_equal(lgg_symbol_name(store, slot->handle), lgg_symbol_name(store, first)) &&
            is_overload(store, slot->handle, kind, args, arity, result))
            found = slot->handle;
    return found;
}

void symbol_add_profile(LggStore *store, LggSymbol symbol, const Sort *args, Sort result)
{
    guint arity = store_symbol(store, symbol)->arity;
    guint n_profiles = symbol_n_profiles(store, symbol);
    Slots *index = &sorts_of(store)->profile_index;
    guint32 hash = (guint32)hash_mix(hash_handles(symbol, args, arity), result);
    Slot *slot = slots_probe(index, hash, NULL);
    for (; slot->handle; slot = slots_probe(index, hash, slot)) {
        if (slot->handle > n_profiles)
            continue;
        const Sort *known = symbol_profile(store, symbol, slot->handle - 1);
        if (known[arity] == result && (!arity || !memcmp(known, args, arity * sizeof *args)))
            return;
    }
    slots_fill(index, slot, hash, n_profiles + 1);
    Handles *sorts = &own_profiles(store, symbol)->sorts;
    handles_append(sorts, args, arity);
    vector_push(sorts, result);
    if (n_profiles == 0 && symbol < store->sorts->n_indexed)
        index_overload(store, symbol);
}

Sort symbol_sort(const LggStore *store, LggSymbol symbol)
{
    if (symbol_n_profiles(store, symbol) == 0)
        return 0;
    return symbol_profile(store, symbol, 0)[store_symbol(store, symbol)->arity];
}

void symbol_set_commutes(LggStore *store, LggSymbol symbol)
{
    /* A change makes every least sort be found again. */
    if (symbol_n_profiles(store, symbol) > 0 &&
        !store->sorts->profiles.items[store_symbol(store, symbol)->profile].commutes)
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

/* Appends the indices of the profiles whose first sort is at least `sort`. FALSE if it is quicker
 * to try all. */
static gboolean find_profiles(LggStore *store, LggSymbol symbol, Sort sort, Handles *indices)
{
    guint n_profiles = symbol_n_profiles(store, symbol);
    g_auto(Handles) firsts = {0};
    if (!sort || !order_upper_set(&store->sorts->order, sort, n_profiles / 16, &firsts))
        return FALSE;
    vector_push(&firsts, 0);
    vector_push(&firsts, entry(store, component_of(store, sort))->kind);
    Profiles *own = &store->sorts->profiles.items[store_symbol(store, symbol)->profile];
    while (own->alike.length < n_profiles) {
        Sort first = symbol_profile(store, symbol, (guint)own->alike.length)[0];
        vector_push(&own->alike, map_get(&own->last_alike, first));
        map_set(&own->last_alike, first, (guint32)own->alike.length);
    }
    for (gsize i = 0; i < firsts.length; i++)
        for (guint32 at = map_get(&own->last_alike, firsts.items[i]); at;
             at = own->alike.items[at - 1])
            vector_push(indices, at - 1);
    return TRUE;
}

static Sort least_result(LggStore *store, LggSymbol symbol, const Sort *args)
{
    const Symbol *head = store_symbol(store, symbol);
    gboolean commutes = store->sorts->profiles.items[head->profile].commutes;
    guint n_profiles = symbol_n_profiles(store, symbol);
    g_auto(Handles) indices = {0};
    gboolean is_narrowed = n_profiles > FEW_PROFILES && head->arity > 0 &&
                           find_profiles(store, symbol, args[0], &indices) &&
                           (!commutes || find_profiles(store, symbol, args[1], &indices));
    if (is_narrowed)
        handles_sort(indices.items, indices.length);
    Sort least = 0;
    for (guint i = 0; i < (is_narrowed ? indices.length : n_profiles); i++) {
        const Sort *profile = symbol_profile(store, symbol, is_narrowed ? indices.items[i] : i);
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
