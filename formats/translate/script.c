#include "script.h"

#include "core/signature.h"
#include "core/terms/sort.h"
#include "formats/inventory.h"
#include "formats/smtlib/smtlib.h"

const char *smtlib_connective_name(Connective connective)
{
    static const char *const names[LOGIC_END] = {
        [LOGIC_TRUE] = "true", [LOGIC_FALSE] = "false",   [LOGIC_NOT] = "not",
        [LOGIC_AND] = "and",   [LOGIC_OR] = "or",         [LOGIC_IMPLIES] = "=>",
        [LOGIC_XOR] = "xor",   [LOGIC_FORALL] = "forall", [LOGIC_EXISTS] = "exists",
        [LOGIC_EQUAL] = "=",
    };
    return names[connective];
}

LggTerm script_apply(LggStore *store, SymbolKind kind, const char *name, const LggTerm *args,
                     gsize n_args, Sort result)
{
    g_auto(Handles) sorts = {0};
    for (gsize i = 0; i < n_args; i++)
        vector_push(&sorts, head_sort(store, args[i]));
    LggSymbol symbol = sorted_symbol(store, kind, name, sorts.items, (guint)n_args, result);
    return store_apply(store, symbol, args, (guint)n_args);
}

/* Commands */

gboolean script_check_commands(Draft *draft)
{
    static const char *const retractions[] = {"pop", "reset", "reset-assertions", NULL};
    gboolean stated = FALSE;
    gboolean asked = FALSE;
    for (gsize i = 0; i < draft->document->items.length; i++) {
        const Item *item = &draft->document->items.items[i];
        const char *command = item->role ? item->role : "assert";
        if (attributes_get(&item->attributes, SMTLIB_CONTINUES))
            continue;
        gboolean asks = g_str_has_prefix(command, "check-sat");
        if (asked && (asks || item->kind != ITEM_COMMAND))
            return draft_fail(
                draft, "%s holds one problem, but this script goes on with %s after check-sat",
                draft->target, command);
        if (stated && !asked && g_strv_contains(retractions, command))
            return draft_fail(draft,
                              "%s holds one problem, but this script takes formulas back with %s",
                              draft->target, command);
        stated |= item->kind != ITEM_COMMAND;
        asked |= asks;
    }
    return TRUE;
}

/* Sorts */

gboolean script_check_sorts(Draft *draft)
{
    g_autoptr(GHashTable) declared = smtlib_declared_sorts(draft->source, "declare-sort");
    for (const char *const *own = (const char *[]){"Bool", "Int", "Real", NULL}; *own; own++)
        g_hash_table_add(declared, g_strdup(*own));
    g_auto(Handles) subterms = {0};
    inventory_subterms(draft->document, &subterms);
    g_auto(Handles) checked = {0};
    for (gsize i = 0; i < subterms.length; i++) {
        Sort sort = symbol_sort(draft->store, term_symbol(draft->store, subterms.items[i]));
        if (!sort || handles_get(&checked, sort))
            continue;
        handles_set(&checked, sort, TRUE);
        g_autofree char *name = smtlib_first_symbol(sort_name(draft->store, sort));
        if (!g_hash_table_contains(declared, name))
            return draft_fail(draft, "%s cannot express the theory of the sort %s", draft->target,
                              sort_name(draft->store, sort));
    }
    return TRUE;
}

/* Annotations */

typedef struct {
    Draft *draft;
    GHashTable *named; /* from names to terms */
    Listing lost;
} Stripping;

static void note_attribute(Stripping *stripping, LggTerm attribute, LggTerm term)
{
    const char *text = term_head(stripping->draft->store, attribute)->name;
    if (g_str_has_prefix(text, SMTLIB_NAMED)) {
        g_hash_table_insert(stripping->named, smtlib_first_symbol(text + strlen(SMTLIB_NAMED)),
                            GUINT_TO_POINTER(term));
    } else {
        g_autofree char *keyword = smtlib_first_symbol(text);
        listing_add(&stripping->lost, keyword);
    }
}

static LggTerm strip(gpointer data, LggTerm term, Position position G_GNUC_UNUSED,
                     const LggTerm *args)
{
    Stripping *stripping = data;
    const LggStore *store = stripping->draft->store;
    if (smtlib_is_annotation(store, term)) {
        for (guint i = 1; i < term_n_args(store, term); i++)
            note_attribute(stripping, args[i], args[0]);
        return args[0];
    }
    const Symbol *head = term_head(store, term);
    gpointer named = head->kind == SYMBOL_FUNCTION && head->arity == 0
                         ? g_hash_table_lookup(stripping->named, head->name)
                         : NULL;
    return named ? GPOINTER_TO_UINT(named) : draft_rebuild(stripping->draft, term, args);
}

/* In a document of version 1.0, a named assertion has not yet given its name to the item. */
static void name_item(const LggStore *store, Item *item)
{
    const char *label = item->kind == ITEM_FORMULA ? smtlib_label(store, item->left) : NULL;
    if (label && !item->name)
        item->name = smtlib_first_symbol(label);
}

gboolean script_strip_annotations(Draft *draft)
{
    for (gsize i = 0; i < draft->document->items.length; i++)
        name_item(draft->store, &draft->document->items.items[i]);
    g_autoptr(GHashTable) named = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Stripping stripping = {.draft = draft, .named = named};
    gboolean ok = draft_map_terms(draft, strip, &stripping);
    draft_warn_listing(draft, &stripping.lost, "left out the annotations that %s has no place for",
                       draft->target);
    return ok;
}
