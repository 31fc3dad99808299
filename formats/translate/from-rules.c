/* Laws become equations, and rules and equations become formulas. */
#include "core/equations/equations.h"
#include "core/terms/sort.h"
#include "draft.h"
#include "formats/rewriting.h"

/* The sides of a law's equations in prefix notation: `f` is its symbol, `e` its operand, and a
 * digit is a variable. */
static const struct {
    const char *law, *left, *right;
} law_equations[] = {
    {"assoc", "ff123", "f1f23"},  {"comm", "f12", "f21"},     {"idem", "f11", "1"},
    {"absorb", "fe1", "e"},       {"absorb", "f1e", "e"},     {"absorb-left", "fe1", "e"},
    {"absorb-right", "f1e", "e"}, {"unit", "fe1", "1"},       {"unit", "f1e", "1"},
    {"unit-left", "fe1", "1"},    {"unit-right", "f1e", "1"},
};

/* A law holds for all that the symbol takes, which with overloads is a whole kind. */
static Sort argument_sort(LggStore *store, LggSymbol symbol, guint index)
{
    guint n_profiles = symbol_n_profiles(store, symbol);
    if (n_profiles == 0)
        return 0;
    Sort widest = symbol_profile(store, symbol, 0)[index];
    for (guint i = 1; i < n_profiles; i++) {
        Sort sort = symbol_profile(store, symbol, i)[index];
        if (!sort_leq(store, sort, widest))
            widest = sort_leq(store, widest, sort) ? sort : sort_kind(store, sort);
    }
    return widest;
}

static LggTerm law_side(const Draft *draft, const Law *law, const char *side, Sort sort)
{
    LggTerm stack[4] = {0};
    guint height = 0;
    for (gsize i = strlen(side); i-- > 0;) {
        if (side[i] == 'f') {
            height--;
            stack[height - 1] = store_apply(draft->store, law->symbol,
                                            (LggTerm[]){stack[height], stack[height - 1]}, 2);
        } else {
            stack[height++] = side[i] == 'e' ? law->operands.items[0]
                                             : draft_variable(draft, (guint)(side[i] - '0'), sort);
        }
    }
    return stack[0];
}

static gboolean add_equations(Draft *draft, const Law *law)
{
    Document *document = draft->document;
    gsize before = document->items.length;
    if (g_str_equal(law->name, EQUATION_LAW) && law->operands.length == 2) {
        if (!law->item) /* else it is among the items already */
            document_add_item(document, ITEM_EQUATION, law->operands.items[0],
                              law->operands.items[1]);
        return TRUE;
    }
    for (gsize i = 0; i < G_N_ELEMENTS(law_equations); i++) {
        const char *left = law_equations[i].left;
        if (!g_str_equal(law->name, law_equations[i].law) ||
            store_symbol(draft->store, law->symbol)->arity != 2 ||
            law->operands.length != (strchr(left, 'e') ? 1 : 0))
            continue;
        Sort sort = argument_sort(draft->store, law->symbol, left[1] == 'e' ? 1 : 0);
        Item *item = document_add_item(document, ITEM_EQUATION, law_side(draft, law, left, sort),
                                       law_side(draft, law, law_equations[i].right, sort));
        item->name = g_strdelimit(
            g_strdup_printf("%s_%" G_GSIZE_FORMAT, law->name, document->items.length), "-", '_');
    }
    return document->items.length > before ||
           draft_fail(draft, "%s cannot state the law %s of '%s'", draft->target, law->name,
                      store_symbol(draft->store, law->symbol)->name);
}

static gboolean is_kept(const Law *law, gpointer keep)
{
    return keep && g_strv_contains(keep, law->name);
}

gboolean laws_to_equations(Draft *draft, const char *const *keep)
{
    Document *document = draft->document;
    for (gsize i = 0; i < document->laws.length; i++)
        if (!is_kept(&document->laws.items[i], (gpointer)keep) &&
            !add_equations(draft, &document->laws.items[i]))
            return FALSE;
    document_filter_laws(document, is_kept, (gpointer)keep);
    return TRUE;
}

void equations_to_formulas(Draft *draft)
{
    g_auto(Handles) premises = {0};
    for (gsize i = 0; i < draft->document->items.length; i++) {
        Item *item = &draft->document->items.items[i];
        if (item->kind != ITEM_RULE && item->kind != ITEM_EQUATION)
            continue;
        if (!item->name)
            item->name = g_strdup_printf("%s_%" G_GSIZE_FORMAT,
                                         item->kind == ITEM_RULE ? "rule" : "equation", i + 1);
        premises.length = 0;
        for (gsize k = 0; k + 1 < item->conditions.length; k += 2)
            vector_push(&premises,
                        logic_apply(draft->store, LOGIC_EQUAL, item->conditions.items + k, 2));
        item->left = logic_imply(draft->store, &premises,
                                 logic_join(draft->store, LOGIC_EQUAL, item->left, item->right));
        item->kind = ITEM_FORMULA;
        item->right = LGG_NO_TERM;
        handles_clear(&item->conditions);
    }
}

/* Warns of what rules say beyond their equations, and clears their roles. Maude's `owise` is a
 * condition in disguise, so without it the equation would be false. */
static gboolean settle_rules(Draft *draft)
{
    const char *type = attributes_get(&draft->source->attributes, KEY_CONDITION_TYPE);
    Listing roles = {0};
    gboolean has_conditions = FALSE;
    for (gsize i = 0; i < draft->document->items.length; i++) {
        Item *item = &draft->document->items.items[i];
        has_conditions |= item->conditions.length > 0;
        if (g_strcmp0(item->role, ROLE_OTHERWISE) == 0) {
            draft_refuse_role(draft, i);
        } else if (tptp_stance(item->role) == STANCE_OTHER) {
            listing_add(&roles, item->role);
            g_clear_pointer(&item->role, g_free);
        }
    }
    draft_warn_listing(draft, &roles, "items with these roles become plain axioms in %s",
                       draft->target);
    if (has_conditions && type && !g_str_equal(type, "semi-equational"))
        format_warn(draft->context, "%s conditions become equations in %s", type, draft->target);
    return !draft->failed;
}

/* An exchange document may hold formulas too. */
static LggTerm keep_connectives(gpointer data, LggTerm term, Position position, const LggTerm *args)
{
    const Draft *draft = data;
    if (position == AS_FORMULA && connective_of(draft->store, term))
        return draft_rebuild(draft, term, args);
    return draft_uninterpreted(data, term, position, args);
}

gboolean rules_to_logic(Draft *draft)
{
    const char *systems = attributes_get(&draft->source->attributes, KEY_SYSTEMS);
    if (systems)
        return draft_fail(draft, "%s cannot keep %s rewrite systems apart", draft->target, systems);
    draft_drop_extras(draft);
    if (!settle_rules(draft) || !laws_to_equations(draft, NULL) ||
        !draft_map(draft, keep_connectives, draft))
        return FALSE;
    equations_to_formulas(draft);
    return TRUE;
}
