/* SMT-LIB's terms become first-order formulas.
 *
 * There a formula is a term of sort Bool, and `ite` chooses between terms. Here a new function of
 * the free variables is defined for each `ite`, and for each formula that is an argument. The
 * predicate `holds` leads back from such a term to its formula. */
#include "core/signature.h"
#include "core/terms/sort.h"
#include "script.h"

typedef struct {
    Draft *draft;
    TermStyle style;
    Sort boolean;
    LggSymbol holds;   /* made when first needed */
    LggTerm truths[2]; /* the terms false and true */
    Handles as_term;   /* by formula */
} Restating;

static gboolean is_boolean(const Restating *restating, LggTerm term)
{
    LggStore *store = restating->draft->store;
    return connective_of(store, term) || term_head(store, term)->kind == SYMBOL_BINDER ||
           symbol_sort(store, term_symbol(store, term)) == restating->boolean;
}

/* Definitions */

static LggTerm new_constant(const Draft *draft, const char *name, Sort sort)
{
    LggSymbol symbol = draft_function(draft, name, 0);
    symbol_add_profile(draft->store, symbol, NULL, sort);
    return store_constant(draft->store, symbol);
}

static void define_truths(Restating *restating)
{
    Draft *draft = restating->draft;
    LggStore *store = draft->store;
    LggSymbol holds = restating->holds = draft_function(draft, "holds", 1);
    symbol_add_profile(store, holds, &restating->boolean, restating->boolean);
    LggTerm no = restating->truths[FALSE] = new_constant(draft, "false", restating->boolean);
    LggTerm yes = restating->truths[TRUE] = new_constant(draft, "true", restating->boolean);
    LggTerm any = draft_variable(draft, 1, restating->boolean);
    draft_add_axiom(draft, "bool", logic_not(store, store_apply(store, holds, &no, 1)));
    draft_add_axiom(draft, "bool", store_apply(store, holds, &yes, 1));
    draft_add_axiom(draft, "bool",
                    logic_join(store, LOGIC_OR, logic_join(store, LOGIC_EQUAL, any, no),
                               logic_join(store, LOGIC_EQUAL, any, yes)));
}

static LggTerm holds(Restating *restating, LggTerm term)
{
    if (!restating->holds)
        define_truths(restating);
    return store_apply(restating->draft->store, restating->holds, &term, 1);
}

/* The term for `original`, whose image is `formula`. */
static LggTerm formula_as_term(Restating *restating, LggTerm original, LggTerm formula)
{
    LggStore *store = restating->draft->store;
    if (term_is_variable(store, original))
        return original;
    if (!restating->holds)
        define_truths(restating);
    Connective head = connective_of(store, formula);
    if (head == LOGIC_TRUE || head == LOGIC_FALSE)
        return restating->truths[head == LOGIC_TRUE];
    if (!handles_get(&restating->as_term, formula)) {
        LggTerm term = draft_application(restating->draft, "truth", formula, restating->boolean);
        draft_add_axiom(restating->draft, "truth",
                        logic_join(store, LOGIC_IFF, holds(restating, term), formula));
        handles_set(&restating->as_term, formula, term);
    }
    return restating->as_term.items[formula];
}

static LggTerm choice(LggStore *store, LggTerm condition, LggTerm then, LggTerm otherwise)
{
    return logic_join(store, LOGIC_AND, logic_join(store, LOGIC_IMPLIES, condition, then),
                      logic_join(store, LOGIC_OR, condition, otherwise));
}

static LggTerm restate_ite(Restating *restating, LggTerm ite, const LggTerm *args)
{
    LggStore *store = restating->draft->store;
    if (restating->style == TERMS_EXTENDED) {
        Sort sort = head_sort(store, ite);
        LggSymbol symbol = sorted_symbol(store, SYMBOL_BUILTIN, TPTP_ITE,
                                         (Sort[]){restating->boolean, sort, sort}, 3, sort);
        return store_apply(store, symbol, args, 3);
    }
    if (is_boolean(restating, ite))
        return choice(store, args[0], args[1], args[2]);
    LggTerm term = draft_application(
        restating->draft, "ite", draft_rebuild(restating->draft, ite, args), term_sort(store, ite));
    draft_add_axiom(restating->draft, "ite",
                    choice(store, args[0], logic_join(store, LOGIC_EQUAL, term, args[1]),
                           logic_join(store, LOGIC_EQUAL, term, args[2])));
    return term;
}

/* Symbols */

/* `=` compares neighbours, and `distinct` all pairs. */
static LggTerm restate_comparison(Restating *restating, LggTerm term, const LggTerm *args,
                                  gboolean distinct)
{
    LggStore *store = restating->draft->store;
    guint n_args = term_n_args(store, term);
    if (distinct && !draft_has_room(restating->draft, 2 * (guint64)n_args * n_args, "distinct"))
        return term;
    gboolean keeps_terms = restating->style == TERMS_KEPT;
    gboolean of_formulas = !keeps_terms && is_boolean(restating, term_arg(store, term, 0));
    g_auto(Handles) sides = {0};
    handles_append(&sides, keeps_terms ? term_args(store, term) : args, n_args);
    g_auto(Handles) parts = {0};
    for (guint i = 0; i + 1 < n_args; i++) {
        for (guint k = i + 1; k < (distinct ? n_args : i + 2); k++) {
            LggTerm same = logic_join(store, of_formulas ? LOGIC_IFF : LOGIC_EQUAL, sides.items[i],
                                      sides.items[k]);
            vector_push(&parts, distinct ? logic_not(store, same) : same);
        }
    }
    return logic_apply(store, LOGIC_AND, parts.items, parts.length);
}

static LggTerm restate_connective(LggStore *store, Connective connective, LggTerm term,
                                  const LggTerm *args)
{
    guint n_args = term_n_args(store, term);
    if (connective == LOGIC_IMPLIES) {
        LggTerm formula = args[n_args - 1];
        for (guint i = n_args - 1; i-- > 0;)
            formula = logic_join(store, LOGIC_IMPLIES, args[i], formula);
        return formula;
    }
    if (!connective_is_quantifier(connective))
        return logic_apply(store, connective, args, n_args);
    g_auto(Handles) parts = {0};
    handles_append(&parts, term_args(store, term), n_args);
    vector_last(&parts) = args[n_args - 1];
    return logic_apply(store, connective, parts.items, n_args);
}

static LggTerm restate_function(Restating *restating, LggTerm term, const LggTerm *args)
{
    LggStore *store = restating->draft->store;
    g_auto(Handles) terms = {0};
    for (guint i = 0; i < term_n_args(store, term); i++) {
        LggTerm original = term_arg(store, term, i);
        LggTerm arg = is_boolean(restating, original)
                          ? formula_as_term(restating, original, args[i])
                          : args[i];
        vector_push(&terms, arg);
    }
    return draft_rebuild(restating->draft, term, terms.items);
}

static Connective connective_named(const Symbol *head, guint n_args)
{
    for (Connective each = LOGIC_TRUE; each < LOGIC_END; each++)
        if (smtlib_connective_name(each) && g_str_equal(head->name, smtlib_connective_name(each)) &&
            (n_args == 0) == (each < LOGIC_NOT))
            return each;
    return LOGIC_NONE;
}

/* SMT-LIB's `<=` must not be taken for the connective that TPTP spells so. */
static LggTerm keep_term(Draft *draft, LggTerm term)
{
    LggStore *store = draft->store;
    if (connective_of(store, term) != LOGIC_IMPLIED)
        return term;
    return draft_reapply(draft, draft_stand_in(draft, term_symbol(store, term)), term,
                         (LggTerm[]){term_arg(store, term, 0), term_arg(store, term, 1)});
}

static LggTerm restate(gpointer data, LggTerm term, Position position G_GNUC_UNUSED,
                       const LggTerm *args)
{
    Restating *restating = data;
    LggStore *store = restating->draft->store;
    Symbol head = *term_head(store, term);
    guint n_args = term_n_args(store, term);
    if (head.kind == SYMBOL_BUILTIN || head.kind == SYMBOL_BINDER) {
        Connective connective = connective_named(&head, n_args);
        if (connective == LOGIC_EQUAL || (n_args > 0 && g_str_equal(head.name, "distinct")))
            return restate_comparison(restating, term, args, connective != LOGIC_EQUAL);
        if (connective)
            return restate_connective(store, connective, term, args);
        if (restating->style != TERMS_KEPT && n_args == 3 && g_str_equal(head.name, "ite"))
            return restate_ite(restating, term, args);
    }
    if (restating->style == TERMS_KEPT)
        return keep_term(restating->draft, term);
    if (restating->style == TERMS_EXTENDED || script_is_tptp_arithmetic(store, term))
        return draft_rebuild(restating->draft, term, args);
    if (head.kind == SYMBOL_VARIABLE)
        return is_boolean(restating, term) ? holds(restating, term) : term;
    if (head.kind != SYMBOL_FUNCTION)
        draft_fail(restating->draft, "%s cannot express SMT-LIB's '%s'", restating->draft->target,
                   head.name);
    return restate_function(restating, term, args);
}

gboolean smtlib_to_logic(Draft *draft, TermStyle style)
{
    gboolean exactly = style == TERMS_FIRST_ORDER;
    if ((!draft_holds_answers(draft) && !script_check_commands(draft)) ||
        !script_strip_annotations(draft) || (exactly && !script_check_sorts(draft)) ||
        (style != TERMS_KEPT && !script_respell_arithmetic(draft)))
        return FALSE;
    for (gsize i = 0; i < draft->document->items.length; i++) {
        Item *item = &draft->document->items.items[i];
        if (item->kind == ITEM_COMMAND)
            continue;
        gboolean defines = item->role && g_str_has_prefix(item->role, "define");
        g_free(item->role);
        item->role = defines ? g_strdup("definition") : NULL;
    }
    draft_drop_extras(draft);
    equations_to_formulas(draft);
    if ((exactly && !script_define_shared(draft)) || !draft_check_sizes(draft))
        return FALSE;

    Restating restating = {
        .draft = draft, .style = style, .boolean = sort_intern(draft->store, "Bool")};
    gboolean ok = draft_map_terms(draft, restate, &restating);
    handles_clear(&restating.as_term);
    return ok && draft_check_sizes(draft);
}
