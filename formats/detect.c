#include "detect.h"

#include "core/support/table.h"
#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "maude/conventions.h"

/* The symbol at the head of `term` if it is an operator on exactly two arguments, else 0. */
static LggSymbol binary_head(const LggStore *store, LggTerm term)
{
    const Symbol *head = term_head(store, term);
    gboolean binary = term_n_args(store, term) == 2 && head->arity == 2;
    return binary && head->kind != SYMBOL_BINDER ? term_symbol(store, term) : 0;
}

gboolean variable_covers(const LggStore *store, LggTerm term, LggSymbol symbol, guint position)
{
    if (!term_is_variable(store, term))
        return FALSE;
    Sort sort = symbol_sort(store, term_symbol(store, term));
    for (guint i = 0; i < symbol_n_profiles(store, symbol); i++)
        if (!sort_leq(store, symbol_profile(store, symbol, i)[position], sort))
            return FALSE;
    return TRUE;
}

static gboolean covers_both(const LggStore *store, LggTerm term, LggSymbol symbol)
{
    return variable_covers(store, term, symbol, 0) && variable_covers(store, term, symbol, 1);
}

static void add_detected(Document *document, const char *name, LggSymbol symbol, LggTerm operand,
                         guint item)
{
    if (!document_find_law(document, name, symbol, operand))
        document_add_law(document, name, symbol, operand, LAW_DETECTED)->item = item;
}

/* The variable that an absorption law's item erases, or LGG_NO_TERM if that item is not at hand. */
static LggTerm erased_variable(const Document *document, LggSymbol symbol, LggTerm absorber,
                               guint number)
{
    const LggStore *store = document->store;
    if (number == 0 || number > document->items.length)
        return LGG_NO_TERM;
    const Item *item = &document->items.items[number - 1];
    LggTerm product = item->right == absorber ? item->left : item->right;
    if (!product || binary_head(store, product) != symbol)
        return LGG_NO_TERM;
    LggTerm other = term_arg(store, product, term_arg(store, product, 0) == absorber ? 1 : 0);
    return term_is_variable(store, other) ? other : LGG_NO_TERM;
}

static gboolean admits_errors(const Document *document)
{
    return store_has_subsorts(document->store) || g_strcmp0(document->origin, MAUDE_ORIGIN) == 0;
}

/* Two sides make one law only if they hold at the same sort. */
static gboolean erases_alike(const Document *document, const Law *law, guint item)
{
    LggTerm one = erased_variable(document, law->symbol, law->operands.items[0], law->item);
    LggTerm other = erased_variable(document, law->symbol, law->operands.items[0], item);
    return !admits_errors(document) || !one || !other ||
           term_sort(document->store, one) == term_sort(document->store, other);
}

static void add_absorber(Document *document, LggSymbol symbol, LggTerm absorber, guint side,
                         guint item)
{
    static const char *const one_sided[] = {"absorb-left", "absorb-right"};
    if (document_find_law(document, "absorb", symbol, absorber))
        return;
    Law *other_side = document_find_law(document, one_sided[1 - side], symbol, absorber);
    if (other_side && other_side->origin == LAW_DETECTED &&
        erases_alike(document, other_side, item))
        document_rename_law(document, other_side, "absorb");
    else
        add_detected(document, one_sided[side], symbol, absorber, item);
}

static gboolean commutes(const Document *document, LggSymbol symbol)
{
    return document_find_law(document, "comm", symbol, LGG_NO_TERM) != NULL;
}

/* TRUE if `left -> right` says that `right` absorbs; `*side` is then its place in `left`. */
static gboolean states_absorption(const Document *document, LggTerm left, LggTerm right,
                                  guint *side)
{
    const LggStore *store = document->store;
    if (term_n_args(store, right) > 0 || term_is_variable(store, right))
        return FALSE;
    LggSymbol symbol = binary_head(store, left);
    if (!symbol)
        return FALSE;
    *side = term_arg(store, left, 0) == right ? 0 : 1;
    if (term_arg(store, left, *side) != right)
        return FALSE;
    LggTerm absorbed = term_arg(store, left, 1 - *side);
    return commutes(document, symbol) ? covers_both(store, absorbed, symbol)
                                      : variable_covers(store, absorbed, symbol, 1 - *side);
}

void detect_rule_laws(Document *document, LggTerm left, LggTerm right, guint item)
{
    guint side = 0;
    if (states_absorption(document, left, right, &side))
        add_absorber(document, term_symbol(document->store, left), right, side, item);
}

/* f(x,y) = f(y,x), where both sides are headed by `symbol`. */
static gboolean states_commutativity(const LggStore *store, LggSymbol symbol, LggTerm left,
                                     LggTerm right)
{
    LggTerm x = term_arg(store, left, 0);
    LggTerm y = term_arg(store, left, 1);
    return x != y && term_arg(store, right, 0) == y && term_arg(store, right, 1) == x &&
           covers_both(store, x, symbol) && covers_both(store, y, symbol);
}

/* f(f(x,y),z) = f(x,f(y,z)), in this orientation. */
static gboolean states_associativity(const LggStore *store, LggSymbol symbol, LggTerm left,
                                     LggTerm right)
{
    LggTerm xy = term_arg(store, left, 0);
    LggTerm yz = term_arg(store, right, 1);
    if (binary_head(store, xy) != symbol || binary_head(store, yz) != symbol)
        return FALSE;
    LggTerm x = term_arg(store, xy, 0);
    LggTerm y = term_arg(store, xy, 1);
    LggTerm z = term_arg(store, left, 1);
    return x != y && y != z && x != z && term_arg(store, right, 0) == x &&
           term_arg(store, yz, 0) == y && term_arg(store, yz, 1) == z &&
           covers_both(store, x, symbol) && covers_both(store, y, symbol) &&
           covers_both(store, z, symbol);
}

void detect_equation_laws(Document *document, LggTerm left, LggTerm right, guint item)
{
    const LggStore *store = document->store;
    const LggTerm sides[] = {left, right};
    LggSymbol symbol = binary_head(store, left);
    gboolean same_head = symbol && binary_head(store, right) == symbol;
    if (same_head && states_commutativity(store, symbol, left, right))
        add_detected(document, "comm", symbol, LGG_NO_TERM, item);
    for (guint first = 0; first < 2; first++) {
        detect_rule_laws(document, sides[first], sides[1 - first], item);
        if (same_head && states_associativity(store, symbol, sides[first], sides[1 - first]))
            add_detected(document, "assoc", symbol, LGG_NO_TERM, item);
    }
}

/* Ill-sorted terms */

/* The built-in product has no equation, and erases what its widest declaration takes. */
static Sort widest_argument(LggStore *store, LggSymbol symbol, guint position)
{
    Sort widest = 0;
    for (guint i = 0; i < symbol_n_profiles(store, symbol); i++) {
        Sort sort = symbol_profile(store, symbol, i)[position];
        widest = sort_leq(store, widest, sort) ? sort : widest;
    }
    return widest;
}

LggTerm detect_law_variable(const Document *document, const Law *law)
{
    LggStore *store = document->store;
    if (law->origin == LAW_DECLARED || !g_str_has_prefix(law->name, "absorb") ||
        law->operands.length != 1 || store_symbol(store, law->symbol)->arity != 2 ||
        !admits_errors(document))
        return LGG_NO_TERM;
    LggTerm variable = erased_variable(document, law->symbol, law->operands.items[0], law->item);
    Sort sort = variable ? term_sort(store, variable)
                         : widest_argument(store, law->symbol,
                                           g_str_equal(law->name, "absorb-right") ? 0 : 1);
    if (!sort || sort_is_kind(store, sort))
        return LGG_NO_TERM;
    return variable ? variable : store_variable(store, "_", 1, sort);
}

typedef struct {
    LggStore *store;
    Handles has_errors; /* by kind */
} Errors;

static gboolean is_detected_shape(const Law *law)
{
    return law->origin == LAW_DETECTED && law->operands.length == 0;
}

static gboolean escapes_errors(const Law *law, gpointer data)
{
    const Errors *errors = data;
    if (!is_detected_shape(law) || symbol_n_profiles(errors->store, law->symbol) == 0)
        return TRUE;
    Sort argument = symbol_profile(errors->store, law->symbol, 0)[0];
    return !handles_get(&errors->has_errors, sort_kind(errors->store, argument));
}

void detect_within_sorts(Document *document, const Handles *terms)
{
    gboolean any = FALSE;
    for (gsize i = 0; i < document->laws.length; i++)
        any |= is_detected_shape(&document->laws.items[i]);
    if (!any || !admits_errors(document))
        return;
    Errors errors = {.store = document->store};
    g_auto(Handles) subterms = {0};
    term_subterms(errors.store, terms->items, terms->length, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        Sort sort = term_sort(errors.store, subterms.items[i]);
        if (sort && sort_is_kind(errors.store, sort))
            handles_set(&errors.has_errors, sort, TRUE);
    }
    document_filter_laws(document, escapes_errors, &errors);
    handles_clear(&errors.has_errors);
}

/* Several systems in one document */

static guint32 system_of(const Item *item)
{
    const char *number = attributes_get(&item->attributes, KEY_SYSTEM);
    return number ? (guint32)g_ascii_strtoull(number, NULL, 10) : 1;
}

static gboolean is_not_detected(const Law *law, G_GNUC_UNUSED gpointer data)
{
    return law->origin != LAW_DETECTED;
}

void detect_within_systems(Document *document, const Handles *picked)
{
    const char *declared = attributes_get(&document->attributes, KEY_SYSTEMS);
    if (!declared)
        return;
    g_autoptr(GHashTable) systems = g_hash_table_new(NULL, NULL);
    for (gsize i = 0; i < picked->length; i++)
        g_hash_table_add(systems,
                         GUINT_TO_POINTER(system_of(&document->items.items[picked->items[i]])));
    guint64 n_systems =
        picked->length ? g_hash_table_size(systems) : g_ascii_strtoull(declared, NULL, 10);

    document_filter_laws(document, is_not_detected, NULL);
    g_auto(Tuples) laws = {.width = 3};       /* symbol, absorber and side */
    g_auto(Tuples) statements = {.width = 2}; /* such a law, and a system that states it */
    g_auto(Handles) n_stating = {0};          /* by law */
    guint number = 0;
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *rule = &document->items.items[i];
        number += rule->kind != ITEM_COMMAND;
        guint side = 0;
        if (rule->kind != ITEM_RULE || rule->conditions.length > 0 ||
            (picked->length &&
             !g_hash_table_contains(systems, GUINT_TO_POINTER(system_of(rule)))) ||
            !states_absorption(document, rule->left, rule->right, &side))
            continue;
        LggSymbol symbol = term_symbol(document->store, rule->left);
        guint32 key[] = {symbol, rule->right, commutes(document, symbol) ? 0 : side};
        guint32 law = tuples_intern(&laws, key);
        if (tuples_add(&statements, (guint32[]){law, system_of(rule)}))
            handles_set(&n_stating, law, handles_get(&n_stating, law) + 1);
        if (n_stating.items[law] == n_systems)
            add_absorber(document, symbol, rule->right, side, number);
    }
}
