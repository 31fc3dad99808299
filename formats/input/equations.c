#include "equations.h"

#include "core/binders/occurrences.h"
#include "core/binders/quantifier.h"
#include "formats/maude/conventions.h"
#include "formats/smtlib/smtlib.h"
#include "laws.h"
#include "pick.h"

/* The sides of a formula that is an equation under universal quantifiers. */
static gboolean formula_sides(LggStore *store, LggTerm formula, LggTerm *sides)
{
    LggTerm body = annotations_drop(store, formula);
    while (term_is_universal(store, body))
        body = binder_body(store, body);
    const Symbol *head = term_head(store, body);
    if (head->kind != SYMBOL_BUILTIN || !g_str_equal(head->name, "=") ||
        term_n_args(store, body) != 2)
        return FALSE;
    memcpy(sides, term_args(store, body), 2 * sizeof *sides);
    return TRUE;
}

/* Sets both sides; or returns why the item states no equation. */
static const char *item_sides(LggStore *store, const Item *item, LggTerm *sides)
{
    if (item->conditions.length > 0)
        return "it has conditions";
    if (g_strcmp0(item->role, ROLE_OTHERWISE) == 0)
        return "it holds only where no other equation applies";
    if (item->kind != ITEM_RULE && item->kind != ITEM_EQUATION)
        return formula_sides(store, item->left, sides) ? NULL : "it is no rule and no equation";
    sides[0] = item->left;
    sides[1] = item->right;
    return NULL;
}

static void add_equation(LggInput *input, guint number, const LggTerm *sides, LawOrigin origin)
{
    LggSymbol head = term_symbol(input->store, sides[0]);
    Law *law = document_add_law_over(input->document, EQUATION_LAW, head, sides, 2, origin);
    if (!law->item)
        law->item = number;
}

static gboolean take_named(LggInput *input, const char *list, GError **error)
{
    g_auto(Handles) numbers = {0};
    if (!pick_numbers(input, "--equations", list, &numbers, error))
        return FALSE;
    for (gsize i = 0; i < numbers.length; i++) {
        LggTerm sides[2];
        const char *fault =
            item_sides(input->store, input_numbered(input, numbers.items[i]), sides);
        if (fault) {
            g_set_error(error, LGG_ERROR, LGG_ERROR_THEORY, "item %u cannot be a law: %s",
                        numbers.items[i], fault);
            return FALSE;
        }
        add_equation(input, numbers.items[i], sides, LAW_DECLARED);
    }
    return TRUE;
}

/* All that can be laws */

static gboolean is_asserted(const Item *item)
{
    static const char *const doubted[] = {"conjecture", "negated_conjecture", "question",
                                          "check-sat-assuming", NULL};
    return !item->role || !g_strv_contains(doubted, item->role);
}

/* In Maude, rules are changes of state; they stand in for equations only where there are none. */
static gboolean takes_rules(const LggInput *input)
{
    if (g_strcmp0(input->document->origin, MAUDE_ORIGIN) != 0)
        return TRUE;
    for (guint number = 1; number <= input->numbered.length; number++) {
        const Item *item = input_numbered(input, number);
        if (item->kind == ITEM_EQUATION && !item_is_imported(item))
            return FALSE;
    }
    return TRUE;
}

static const char *system_of(const Item *item)
{
    const char *number = attributes_get(&item->attributes, KEY_SYSTEM);
    return number ? number : "1";
}

/* The one system of an ARI file in which all picked items lie, or NULL if they lie in several. */
static const char *picked_system(const LggInput *input)
{
    const char *system = "1";
    for (gsize i = 0; i < input->picked.length; i++) {
        const char *own = system_of(&input->document->items.items[input->picked.items[i]]);
        if (i > 0 && !g_str_equal(own, system))
            return NULL;
        system = own;
    }
    return system;
}

static gboolean take_all(LggInput *input, GError **error)
{
    gboolean rules = takes_rules(input);
    const char *system = picked_system(input);
    if (!system)
        return usage_error(error, "the items lie in several systems, so --equations must say "
                                  "which rules are laws");
    gsize n_before = input->document->laws.length;
    g_auto(Handles) standing = {0}; /* all items, unless a script takes some back */
    smtlib_find_standing(input->document, &input->picked, &standing);
    for (guint number = 1; number <= input->numbered.length; number++) {
        const Item *item = input_numbered(input, number);
        LggTerm sides[2];
        if (handles_get(&standing, input->numbered.items[number - 1]) &&
            (rules || item->kind != ITEM_RULE) && is_asserted(item) &&
            g_str_equal(system_of(item), system) && !item_sides(input->store, item, sides))
            add_equation(input, number, sides, LAW_DETECTED);
    }
    if (input->document->laws.length == n_before)
        format_warn(&input->context, "--equations all found no unconditional rule or equation");
    return TRUE;
}

gboolean equations_from_items(LggInput *input, GError **error)
{
    const char *list = input->options[LGG_INPUT_EQUATIONS];
    if (!list)
        return TRUE;
    return g_str_equal(list, "all") ? take_all(input, error) : take_named(input, list, error);
}

gboolean equations_leave_picked(LggInput *input)
{
    if (!input->options[LGG_INPUT_EQUATIONS] || input->options[LGG_INPUT_PICK])
        return FALSE;
    g_auto(Handles) is_law = {0}; /* by item */
    for (gsize i = 0; i < input->document->laws.length; i++) {
        const Law *law = &input->document->laws.items[i];
        if (law_is_equation(law) && law->item)
            handles_set(&is_law, input->numbered.items[law->item - 1], TRUE);
    }
    gsize n_before = input->picked.length;
    input->picked.length = 0;
    for (gsize i = 0; i < n_before; i++)
        if (!handles_get(&is_law, input->picked.items[i]))
            input->picked.items[input->picked.length++] = input->picked.items[i];
    return input->picked.length < n_before;
}
