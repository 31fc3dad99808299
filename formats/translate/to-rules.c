/* Formulas that state equations become rules. */
#include "core/terms/walk.h"
#include "draft.h"
#include "formats/detect.h"
#include "formats/rewriting.h"

/* A formula as a clause over equations. */
typedef struct {
    Handles conditions; /* pairs of sides */
    LggTerm conclusion; /* an equation, or LGG_NO_TERM */
} Clause;

static gboolean add_condition(const LggStore *store, Clause *clause, LggTerm premise)
{
    if (connective_of(store, premise) != LOGIC_EQUAL)
        return FALSE;
    handles_append(&clause->conditions, term_args(store, premise), 2);
    return TRUE;
}

/* A quantifier within a premise is no universal one, so logic_operands() will not do. */
static gboolean add_premise(const LggStore *store, Clause *clause, LggTerm premise)
{
    g_auto(Handles) pending = {0};
    vector_push(&pending, premise);
    while (pending.length > 0) {
        LggTerm part = vector_pop(&pending);
        if (connective_of(store, part) == LOGIC_AND)
            handles_append(&pending,
                           (LggTerm[]){term_arg(store, part, 1), term_arg(store, part, 0)}, 2);
        else if (!add_condition(store, clause, part))
            return FALSE;
    }
    return TRUE;
}

/* FALSE unless the formula is a disjunction or implication with at most one positive equation. */
static gboolean read_clause(const LggStore *store, LggTerm formula, Clause *clause)
{
    g_auto(Handles) pending = {0};
    vector_push(&pending, formula);
    gboolean ok = TRUE;
    while (ok && pending.length > 0) {
        LggTerm part = vector_pop(&pending);
        const LggTerm *args = term_args(store, part);
        Connective head = connective_of(store, part);
        if (head == LOGIC_OR) {
            handles_append(&pending, (LggTerm[]){args[1], args[0]}, 2);
        } else if (head == LOGIC_IMPLIES || head == LOGIC_IMPLIED) {
            ok = add_premise(store, clause, args[head == LOGIC_IMPLIED]);
            vector_push(&pending, args[head == LOGIC_IMPLIES]);
        } else if (head == LOGIC_NOT) {
            ok = add_premise(store, clause, args[0]);
        } else if (head == LOGIC_EQUAL && !clause->conclusion) {
            clause->conclusion = part;
        } else {
            ok = head == LOGIC_FALSE;
        }
    }
    return ok;
}

/* Appends the equations of one formula. A denial that equations hold is a goal in disguise. */
static gboolean add_equations(Draft *draft, gsize index, gboolean *is_goal)
{
    Document *document = draft->document;
    g_auto(Handles) parts = {0};
    logic_operands(draft->store, LOGIC_AND, document->items.items[index].left, &parts);
    gboolean ok = TRUE;
    for (gsize i = 0; ok && i < parts.length; i++) {
        Clause clause = {0};
        ok = read_clause(draft->store, parts.items[i], &clause);
        *is_goal |= !clause.conclusion;
        if (ok && clause.conclusion) {
            Item *item = document_add_item(document, ITEM_EQUATION,
                                           term_arg(draft->store, clause.conclusion, 0),
                                           term_arg(draft->store, clause.conclusion, 1));
            item->conditions = clause.conditions;
        } else {
            handles_clear(&clause.conditions);
        }
    }
    return ok;
}

static gboolean is_no_formula(const Item *item, gpointer data G_GNUC_UNUSED)
{
    return item->kind != ITEM_FORMULA;
}

static gboolean formulas_to_equations(Draft *draft)
{
    Document *document = draft->document;
    Listing goals = {0};
    gsize n_items = document->items.length;
    for (gsize i = 0; i < n_items && !draft->failed; i++) {
        if (document->items.items[i].kind != ITEM_FORMULA)
            continue;
        Stance stance = tptp_stance(document->items.items[i].role);
        gboolean is_goal = stance == STANCE_GOAL || stance == STANCE_DENIAL;
        if (stance == STANCE_OTHER) {
            draft_refuse_role(draft, i);
        } else if (!is_goal && !add_equations(draft, i, &is_goal)) {
            g_autofree char *label = draft_item_label(draft, i);
            draft_fail(draft, "%s cannot hold %s: it is no equation, with or without conditions",
                       draft->target, label);
        } else if (is_goal) {
            g_autofree char *label = draft_item_label(draft, i);
            listing_add(&goals, label);
        }
    }
    draft_warn_listing(draft, &goals, "left out the goals and inequations, which %s cannot hold",
                       draft->target);
    document_filter_items(document, is_no_formula, NULL);
    if (n_items > 0 && document->items.length == 0)
        draft_fail(draft, "there is no equation among the axioms for %s to hold", draft->target);
    return !draft->failed;
}

/* FALSE for an equation that now stands among the declared laws. */
static gboolean declare_shape(const Item *item, gpointer data)
{
    Document *document = data;
    if (item->kind != ITEM_EQUATION || item->conditions.length > 0)
        return TRUE;
    g_autoptr(Document) found = document_new(document->store);
    detect_equation_laws(found, item->left, item->right, 1);
    const Law *law = found->laws.items;
    if (!law || law->operands.length > 0)
        return TRUE;
    document_add_law(document, law->name, law->symbol, LGG_NO_TERM, LAW_DECLARED);
    return FALSE;
}

static gboolean is_proper_rule(const LggStore *store, const Item *rule)
{
    g_auto(Handles) given = {0};
    vector_push(&given, rule->left);
    handles_append(&given, rule->conditions.items, rule->conditions.length);
    g_auto(Handles) before = {0};
    term_subterms(store, given.items, given.length, &before);
    vector_push(&given, rule->right);
    g_auto(Handles) after = {0};
    term_subterms(store, given.items, given.length, &after);
    for (gsize i = before.length; i < after.length; i++)
        if (term_is_variable(store, after.items[i]))
            return FALSE;
    return !term_is_variable(store, rule->left);
}

static void equations_to_rules(Draft *draft)
{
    Listing improper = {0};
    for (gsize i = 0; i < draft->document->items.length; i++) {
        Item *item = &draft->document->items.items[i];
        if (item->kind == ITEM_EQUATION && !is_proper_rule(draft->store, item)) {
            g_autofree char *number = g_strdup_printf("%" G_GSIZE_FORMAT, i + 1);
            listing_add(&improper, number);
        }
        item->kind = item->kind == ITEM_EQUATION ? ITEM_RULE : item->kind;
    }
    draft_warn_listing(draft, &improper,
                       "equations are read from left to right, so these rules have a variable as "
                       "their left side or a new one on their right");
}

static gboolean refuse_terms(Draft *draft)
{
    for (gsize i = 0; i < draft->document->items.length; i++) {
        if (draft->document->items.items[i].kind == ITEM_TERM) {
            g_autofree char *label = draft_item_label(draft, i);
            return draft_fail(draft, "%s holds only rules, but %s is a term", draft->target, label);
        }
    }
    return TRUE;
}

static void set_condition_type(Draft *draft, const char *type)
{
    for (gsize i = 0; i < draft->document->items.length; i++) {
        if (draft->document->items.items[i].conditions.length > 0) {
            attributes_add(&draft->document->attributes, KEY_CONDITION_TYPE, type);
            return;
        }
    }
}

static gboolean prepare_logic(Draft *draft)
{
    Document *document = draft->document;
    if (!draft_comes_from(draft, "smtlib"))
        draft_drop_extras(draft);
    else if (!smtlib_to_logic(draft, TERMS_KEPT))
        return FALSE;
    draft_warn_of_labels(draft);
    draft_forget_declarations(draft);
    for (gsize i = 0; i < document->items.length; i++) {
        Item *item = &document->items.items[i];
        if (item->kind == ITEM_TERM && connective_of(draft->store, item->left) == LOGIC_FORALL)
            item->kind = ITEM_FORMULA;
    }
    return TRUE;
}

/* Declarations and laws must speak of the same symbols as the items. */
static gboolean replace_builtins(Draft *draft)
{
    Document *document = draft->document;
    for (gsize i = 0; i < document->declarations.length; i++)
        document->declarations.items[i].symbol =
            draft_stand_in(draft, document->declarations.items[i].symbol);
    for (gsize i = 0; i < document->laws.length; i++)
        document->laws.items[i].symbol = draft_stand_in(draft, document->laws.items[i].symbol);
    return draft_map_terms(draft, draft_uninterpreted, draft);
}

Document *translate_to_rules(const Document *document, const RuleTarget *target,
                             const FormatContext *context, GError **error)
{
    static const char *const shapes[] = {"assoc", "comm", NULL};
    static const char *const attributes[] = {"assoc",     "comm",       "idem", "unit",
                                             "unit-left", "unit-right", NULL};
    g_auto(Draft) draft = {
        .source = document, .target = target->format, .context = context, .error = error};
    if (!draft_start(&draft) || (draft_has_logic(&draft) && !prepare_logic(&draft)) ||
        !formulas_to_equations(&draft) || (!target->has_terms && !refuse_terms(&draft)) ||
        !laws_to_equations(&draft, target->has_equations ? attributes : shapes) ||
        !replace_builtins(&draft))
        return NULL;
    if (draft_has_logic(&draft))
        set_condition_type(&draft, "semi-equational");
    /* Maude runs its equations, and would never finish one that commutes. */
    if (target->has_equations)
        document_filter_items(draft.document, declare_shape, draft.document);
    else
        equations_to_rules(&draft);
    return draft_finish(&draft);
}
