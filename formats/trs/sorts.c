/* What becomes of sorts in XTC, which has none, and in ARI, which has no subsorts.
 *
 * Each kind is merged into one sort, and where sorts cannot be written all are merged. Well-sorted
 * terms then rewrite as before, unless a variable's sort kept it from matching some of them. */
#include "system.h"

#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "formats/detect.h"
#include "formats/inventory.h"

static void mark_used_kinds(const Document *document, Handles *used)
{
    LggStore *store = document->store;
    g_auto(Handles) symbols = {0};
    inventory_symbols(document, &symbols);
    for (gsize i = 0; i < symbols.length; i++) {
        LggSymbol symbol = symbols.items[i];
        for (guint n = 0; n < symbol_n_profiles(store, symbol); n++)
            for (guint k = 0; k <= store_symbol(store, symbol)->arity; k++)
                handles_set(used, sort_kind(store, symbol_profile(store, symbol, n)[k]), TRUE);
    }
}

/* Maps each sort and kind to the first maximal sort of its kind, and counts the kinds. Marks in
 * `is_top` those that have all of their kind below them. A translation has only the kinds that it
 * uses, and so not the `Bool` of its equations. */
static guint merge_kinds(System *system, Handles *is_top)
{
    LggStore *store = system->document->store;
    Handles *written = &system->written_sort;
    g_auto(Handles) used = {0};
    if (system->translated)
        mark_used_kinds(system->document, &used);
    guint n_kinds = 0;
    for (Sort sort = 1; sort < store_n_sorts(store); sort++) {
        if (sort_is_kind(store, sort)) {
            handles_set(is_top, sort, TRUE);
        } else if (sort_declared_supersorts(store, sort)->length == 0 &&
                   (!system->translated || handles_get(&used, sort_kind(store, sort)))) {
            Sort kind = sort_kind(store, sort);
            Sort first = handles_get(written, kind);
            handles_set(written, kind, first ? first : sort);
            handles_set(is_top, first ? first : sort, !first);
            n_kinds += !first;
        }
    }
    for (Sort sort = 1; sort < store_n_sorts(store); sort++)
        handles_set(written, sort, handles_get(written, sort_kind(store, sort)));
    return n_kinds;
}

static gboolean is_sorted(const LggStore *store, LggSymbol symbol)
{
    if (symbol_n_profiles(store, symbol) == 0)
        return FALSE;
    for (guint i = 0; i <= store_symbol(store, symbol)->arity; i++)
        if (!symbol_profile(store, symbol, 0)[i])
            return FALSE;
    return TRUE;
}

/* SMT-LIB lets an integer equal a real. */
static gboolean sides_agree(const System *system)
{
    const Document *document = system->document;
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *rule = &document->items.items[i];
        if (rule->kind == ITEM_RULE &&
            handles_get(&system->written_sort, term_sort(document->store, rule->left)) !=
                handles_get(&system->written_sort, term_sort(document->store, rule->right)))
            return FALSE;
    }
    return TRUE;
}

/* ARI's many-sorted format has no other feature, and one sort says nothing. */
static gboolean can_write_sorts(const System *system, guint n_kinds)
{
    const Document *document = system->document;
    if (!system->format->spelling.has_sorts || system->has_theories || system->has_conditions ||
        system->has_replacement_maps || (n_kinds == 1 && system->translated))
        return FALSE;
    for (gsize i = 0; i < document->declarations.length; i++)
        if (!is_sorted(document->store, document->declarations.items[i].symbol))
            return FALSE;
    return sides_agree(system);
}

/* A variable of `terms` whose sort excludes something that could stand in all its places there. */
static LggTerm narrow_variable(const LggStore *store, const Handles *is_top, const LggTerm *terms,
                               gsize n_terms)
{
    g_autoptr(GHashTable) wide = g_hash_table_new(NULL, NULL);
    g_auto(Handles) subterms = {0};
    term_subterms(store, terms, n_terms, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        for (guint k = 0; k < term_n_args(store, term); k++)
            if (variable_covers(store, term_arg(store, term, k), term_symbol(store, term), k))
                g_hash_table_add(wide, GUINT_TO_POINTER(term_arg(store, term, k)));
    }
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        Sort sort = symbol_sort(store, term_symbol(store, term));
        if (term_is_variable(store, term) && sort && !handles_get(is_top, sort) &&
            !g_hash_table_contains(wide, GUINT_TO_POINTER(term)))
            return term;
    }
    return LGG_NO_TERM;
}

/* Matching binds the variables of the left side, so only their places there count. */
static LggTerm restricting_variable(const LggStore *store, const Handles *is_top, const Item *rule)
{
    g_auto(Handles) terms = {0};
    inventory_item_terms(rule, &terms);
    LggTerm variable = narrow_variable(store, is_top, &rule->left, 1);
    return variable ? variable : narrow_variable(store, is_top, terms.items, terms.length);
}

static gboolean check_rules(const System *system, const Handles *is_top, guint n_kinds,
                            GError **error)
{
    const Document *document = system->document;
    const LggStore *store = document->store;
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *rule = &document->items.items[i];
        if (rule->kind != ITEM_RULE)
            continue;
        LggTerm variable = LGG_NO_TERM;
        /* In ARI a variable on the left takes its sort from a function on the right. */
        if (n_kinds > 1 && term_is_variable(store, rule->left) &&
            (!system->has_sorts || term_is_variable(store, rule->right)))
            variable = rule->left;
        else if (store_has_subsorts(store))
            variable = restricting_variable(store, is_top, rule);
        Sort sort = variable ? symbol_sort(store, term_symbol(store, variable)) : 0;
        if (sort) {
            g_set_error(error, LGG_ERROR, LGG_ERROR_UNSUPPORTED,
                        "rule %" G_GSIZE_FORMAT " applies only where '%s' has the sort %s, which "
                        "%s cannot express",
                        i + 1, term_head(store, variable)->name, sort_name(store, sort),
                        system->format->spelling.format);
            return FALSE;
        }
    }
    return TRUE;
}

gboolean system_settle_sorts(System *system, GError **error)
{
    LggStore *store = system->document->store;
    g_auto(Handles) is_top = {0};
    guint n_kinds = merge_kinds(system, &is_top);
    if (n_kinds == 0)
        return TRUE;
    system->has_sorts = can_write_sorts(system, n_kinds);
    if (!check_rules(system, &is_top, n_kinds, error))
        return FALSE;
    const Spelling *spelling = &system->format->spelling;
    if (!system->has_sorts && n_kinds > 1)
        format_warn(system->context, "left out the sorts, for which %s has no place%s",
                    spelling->format, spelling->has_sorts ? " in a system of this kind" : "");
    else if (store_has_subsorts(store))
        format_warn(system->context, "merged connected sorts into one: %s has no subsorts",
                    spelling->format);
    return TRUE;
}
