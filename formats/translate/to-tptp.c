/* The last steps towards TPTP, where every item is a formula and nothing has a sort. */
#include "core/terms/sort.h"
#include "draft.h"
#include "formats/tptp/lexer.h"

typedef struct {
    Draft *draft;
    gboolean is_native;
    LggSymbol holds;    /* makes an atom of a variable */
    Handles symbols[2]; /* by position and symbol */
} Settling;

/* Numbers, distinct objects and `$` words need no stand-in, if they are TPTP's. */
static gboolean is_own(const Settling *settling, const Symbol *symbol, Position position)
{
    TptpTokenKind kind = settling->is_native ? tptp_classify(symbol->name) : TPTP_BAD;
    if (symbol->kind == SYMBOL_LITERAL)
        return kind >= TPTP_INTEGER && kind <= TPTP_OBJECT && position == AS_TERM;
    return symbol->kind == SYMBOL_BUILTIN && kind == TPTP_DEFINED;
}

/* Provers want no symbol to be both a predicate and a function, so none is made so. */
static LggSymbol settled_symbol(Settling *settling, LggSymbol symbol, Position position)
{
    Draft *draft = settling->draft;
    if (!handles_get(&settling->symbols[position], symbol)) {
        Symbol old = *store_symbol(draft->store, symbol);
        LggSymbol settled =
            is_own(settling, &old, position) ? symbol : draft_stand_in(draft, symbol);
        if (!settling->is_native && handles_get(&settling->symbols[!position], symbol))
            settled = draft_function(draft, old.name, old.arity);
        handles_set(&settling->symbols[position], symbol, settled);
    }
    return settling->symbols[position].items[symbol];
}

static LggTerm settle(gpointer data, LggTerm term, Position position, const LggTerm *args)
{
    Settling *settling = data;
    Draft *draft = settling->draft;
    LggStore *store = draft->store;
    if (position == AS_FORMULA && connective_of(store, term))
        return draft_rebuild(draft, term, args);
    if (!term_is_variable(store, term))
        return draft_reapply(draft, settled_symbol(settling, term_symbol(store, term), position),
                             term, args);
    if (position == AS_TERM)
        return term;
    if (!settling->holds) {
        settling->holds = draft_function(draft, "holds", 1);
        format_warn(draft->context,
                    "TPTP has no variables for formulas: each stands within the predicate 'holds'");
    }
    return store_apply(store, settling->holds, &term, 1);
}

static gboolean settle_symbols(Draft *draft)
{
    Settling settling = {.draft = draft, .is_native = draft_comes_from(draft, TPTP_ORIGIN)};
    gboolean ok = draft_map(draft, settle, &settling);
    handles_clear(&settling.symbols[AS_TERM]);
    handles_clear(&settling.symbols[AS_FORMULA]);
    return ok;
}

static void terms_to_atoms(Draft *draft)
{
    g_auto(Handles) predicates = {0};
    draft_predicates(draft, &predicates);
    LggSymbol wrapper = 0;
    for (gsize i = 0; i < draft->document->items.length; i++) {
        Item *item = &draft->document->items.items[i];
        if (item->kind != ITEM_TERM)
            continue;
        if (draft_position(draft, &predicates, item) == AS_TERM) {
            wrapper = wrapper ? wrapper : draft_function(draft, "term", 1);
            item->left = store_apply(draft->store, wrapper, &item->left, 1);
        }
        item->kind = ITEM_FORMULA;
        g_free(item->role);
        item->role = g_strdup("plain");
    }
    if (wrapper)
        format_warn(draft->context,
                    "TPTP holds only formulas: each term stands within the predicate 'term'");
}

/* A clause stays one, unless it is a goal: E reads no such clauses, and older files use them for
 * negated goals. */
static void choose_language(const Draft *draft, Item *item, Listing *goals)
{
    if (!item->role)
        item->role = g_strdup("axiom");
    Attribute *language = NULL;
    for (gsize i = 0; i < item->attributes.length && !language; i++)
        if (g_str_equal(item->attributes.items[i].key, TPTP_LANGUAGE))
            language = &item->attributes.items[i];
    if (language && g_str_equal(language->value, "cnf")) {
        if (tptp_stance(item->role) == STANCE_GOAL)
            listing_add(goals, item->name ? item->name : item->role);
        else if (logic_is_clause(draft->store, item->left))
            return;
        g_free(language->value);
        language->value = g_strdup("fof");
    }
    item->left = logic_close(draft->store, item->left);
}

static gboolean to_logic(Draft *draft, gboolean answers)
{
    if (!draft_has_logic(draft))
        return rules_to_logic(draft);
    if (!laws_to_equations(draft, NULL))
        return FALSE;
    if (draft_comes_from(draft, "smtlib"))
        return smtlib_to_logic(draft, !answers);
    equations_to_formulas(draft);
    draft_drop_commands(draft);
    return TRUE;
}

Document *translate_to_tptp(const Document *document, const FormatContext *context, GError **error)
{
    g_auto(Draft) draft = {
        .source = document, .target = "TPTP", .context = context, .error = error};
    if (!draft_start(&draft))
        return NULL;
    gboolean answers = draft_holds_answers(&draft);
    if (!to_logic(&draft, answers))
        return NULL;
    if (!answers)
        guard_sorts(&draft);
    else if (store_n_sorts(draft.store) > 1)
        format_warn(context, "left out the sorts: TPTP's FOF has none");
    terms_to_atoms(&draft);
    if (!settle_symbols(&draft))
        return NULL;

    Listing goals = {0};
    for (gsize i = 0; i < draft.document->items.length; i++)
        choose_language(&draft, &draft.document->items.items[i], &goals);
    draft_warn_listing(&draft, &goals, "conjectures in cnf are written as closed formulas in fof");
    draft_forget_declarations(&draft);
    return draft_finish(&draft);
}
