/* The last steps towards TPTP, where every item is a formula, and sorts are types or predicates. */
#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "formats/tptp/lexer.h"
#include "script.h"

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

/* The predicate within which a term of this sort stands; the sort is 0 without types. */
static LggSymbol new_wrapper(const Draft *draft, Sort sort, Sort truth)
{
    g_autoptr(GString) name = g_string_new("term");
    for (guint n = 1; sort && store_lookup(draft->store, name->str, name->len); n++)
        g_string_printf(name, "term_%u", n);
    LggSymbol wrapper = draft_function(draft, name->str, 1);
    if (sort)
        symbol_add_profile(draft->store, wrapper, &sort, truth);
    return wrapper;
}

/* `truth` is the sort of formulas, or 0 without types. */
static void terms_to_atoms(Draft *draft, Sort truth)
{
    g_auto(Handles) predicates = {0};
    g_auto(Handles) wrappers = {0}; /* by sort */
    draft_predicates(draft, &predicates);
    for (gsize i = 0; i < draft->document->items.length; i++) {
        Item *item = &draft->document->items.items[i];
        if (item->kind != ITEM_TERM)
            continue;
        Sort sort = truth ? head_sort(draft->store, item->left) : 0;
        if (draft_position(draft, &predicates, item) == AS_TERM && (!truth || sort != truth)) {
            if (!handles_get(&wrappers, sort))
                handles_set(&wrappers, sort, new_wrapper(draft, sort, truth));
            item->left = store_apply(draft->store, wrappers.items[sort], &item->left, 1);
        }
        item->kind = ITEM_FORMULA;
        g_free(item->role);
        item->role = g_strdup("plain");
    }
    if (wrappers.length > 0)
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

static gboolean to_logic(Draft *draft, TermStyle style)
{
    if (!draft_has_logic(draft))
        return rules_to_logic(draft);
    if (!laws_to_equations(draft, NULL))
        return FALSE;
    if (draft_comes_from(draft, "smtlib"))
        return smtlib_to_logic(draft, style);
    equations_to_formulas(draft);
    return TRUE;
}

static gboolean restate_untyped(Draft *draft)
{
    gboolean answers = draft_holds_answers(draft);
    if (!to_logic(draft, answers ? TERMS_KEPT : TERMS_FIRST_ORDER))
        return FALSE;
    draft_drop_commands(draft);
    if (!answers)
        guard_sorts(draft);
    else if (store_n_sorts(draft->store) > 1)
        format_warn(draft->context, "left out the sorts: TPTP's FOF has none");
    terms_to_atoms(draft, 0);
    if (!settle_symbols(draft))
        return FALSE;

    Listing goals = {0};
    for (gsize i = 0; i < draft->document->items.length; i++)
        choose_language(draft, &draft->document->items.items[i], &goals);
    draft_warn_listing(draft, &goals, "conjectures in cnf are written as closed formulas in fof");
    return TRUE;
}

/* Type variables are bound first, and even if only the types of the others name them. */
static LggTerm close_typed(LggStore *store, LggTerm formula)
{
    g_auto(Handles) free = {0};
    logic_free_variables(store, formula, &free);
    Sort type = sort_lookup(store, TPTP_TYPE);
    g_auto(Handles) wanted = {0};
    for (gsize i = 0; type && i < free.length; i++) {
        Sort sort = head_sort(store, free.items[i]);
        Source text = tptp_text(sort ? sort_name(store, sort) : "");
        TptpLexer lexer = tptp_lexer(&text, FALSE);
        for (; lexer.token.kind > TPTP_BAD; tptp_advance(&lexer))
            if (lexer.token.kind == TPTP_VARIABLE)
                vector_push(&wanted, store_variable(store, lexer.token.text.start,
                                                    span_length(lexer.token.text), type));
    }
    handles_append(&wanted, free.items, free.length);
    g_auto(Handles) parts = {0};
    term_subterms(store, wanted.items, wanted.length, &parts);
    vector_push(&parts, formula);
    return logic_apply(store, LOGIC_FORALL, parts.items, parts.length);
}

static gboolean restate_typed(Draft *draft)
{
    gboolean is_native = draft_comes_from(draft, TPTP_ORIGIN);
    if (!to_logic(draft, draft_holds_answers(draft) ? TERMS_EXTENDED : TERMS_FIRST_ORDER))
        return FALSE;
    terms_to_atoms(draft, sort_intern(draft->store, is_native ? TPTP_BOOL : "Bool"));
    if (!is_native && !script_give_types(draft))
        return FALSE;
    for (gsize i = 0; i < draft->document->items.length; i++) {
        Item *item = &draft->document->items.items[i];
        if (item->kind != ITEM_FORMULA)
            continue;
        item->left = close_typed(draft->store, item->left);
        if (!item->role)
            item->role = g_strdup("axiom");
    }
    return TRUE;
}

Document *translate_to_tptp(const Document *document, const FormatContext *context, GError **error)
{
    g_auto(Draft) draft = {
        .source = document, .target = "TPTP", .context = context, .error = error};
    if (!draft_start(&draft))
        return NULL;
    gboolean typed = draft_comes_from(&draft, "smtlib")
                         ? script_needs_types(&draft)
                         : draft_comes_from(&draft, TPTP_ORIGIN) && tptp_is_typed(document);
    if (!(typed ? restate_typed : restate_untyped)(&draft))
        return NULL;
    draft_forget_declarations(&draft);
    return draft_finish(&draft);
}
