#include "logic.h"

#include "core/binders/occurrences.h"

static const char *const connective_names[LOGIC_END] = {
    [LOGIC_TRUE] = "$true", [LOGIC_FALSE] = "$false", [LOGIC_NOT] = "~",      [LOGIC_AND] = "&",
    [LOGIC_OR] = "|",       [LOGIC_IMPLIES] = "=>",   [LOGIC_IMPLIED] = "<=", [LOGIC_IFF] = "<=>",
    [LOGIC_XOR] = "<~>",    [LOGIC_NOR] = "~|",       [LOGIC_NAND] = "~&",    [LOGIC_EQUAL] = "=",
    [LOGIC_FORALL] = "!",   [LOGIC_EXISTS] = "?",
};

const char *connective_name(Connective connective)
{
    return connective_names[connective];
}

static guint arity_of(Connective connective)
{
    if (connective < LOGIC_NOT)
        return 0;
    return connective == LOGIC_NOT ? 1 : 2;
}

static gboolean binds_variables(const LggStore *store, LggTerm term)
{
    guint n_args = term_n_args(store, term);
    for (guint i = 0; i + 1 < n_args; i++)
        if (!term_is_variable(store, term_arg(store, term, i)))
            return FALSE;
    return n_args >= 2;
}

static gboolean is_well_formed(const LggStore *store, LggTerm term, Connective connective)
{
    if (connective_is_quantifier(connective))
        return term_head(store, term)->kind == SYMBOL_BINDER && binds_variables(store, term);
    return term_head(store, term)->kind == SYMBOL_BUILTIN &&
           (term_n_args(store, term) == arity_of(connective) ||
            (connective_is_binary(connective) && term_is_flattened(store, term)));
}

Connective connective_of(const LggStore *store, LggTerm term)
{
    const Symbol *head = term_head(store, term);
    if (head->kind != SYMBOL_BUILTIN && head->kind != SYMBOL_BINDER)
        return LOGIC_NONE;
    for (Connective each = LOGIC_TRUE; each < LOGIC_END; each++)
        if (head->name[0] == connective_names[each][0] &&
            g_str_equal(head->name, connective_names[each]))
            return is_well_formed(store, term, each) ? each : LOGIC_NONE;
    return LOGIC_NONE;
}

/* Building */

static LggTerm build(LggStore *store, Connective connective, const LggTerm *args, gsize n_args)
{
    const char *name = connective_names[connective];
    SymbolKind kind = connective_is_quantifier(connective) ? SYMBOL_BINDER : SYMBOL_BUILTIN;
    LggSymbol symbol = store_intern(store, kind, name, strlen(name), (guint)n_args);
    return store_apply(store, symbol, args, (guint)n_args);
}

LggTerm logic_not(LggStore *store, LggTerm formula)
{
    return build(store, LOGIC_NOT, &formula, 1);
}

LggTerm logic_join(LggStore *store, Connective connective, LggTerm left, LggTerm right)
{
    return build(store, connective, (LggTerm[]){left, right}, 2);
}

LggTerm logic_apply(LggStore *store, Connective connective, const LggTerm *args, gsize n_args)
{
    if (connective_is_quantifier(connective) && n_args == 1)
        return args[0];
    if (!connective_is_binary(connective))
        return build(store, connective, args, n_args);
    if (n_args == 0)
        return build(store, LOGIC_TRUE, NULL, 0);
    LggTerm formula = args[0];
    for (gsize i = 1; i < n_args; i++)
        formula = logic_join(store, connective, formula, args[i]);
    return formula;
}

LggTerm logic_imply(LggStore *store, const Handles *premises, LggTerm conclusion)
{
    if (premises->length == 0)
        return conclusion;
    LggTerm premise = logic_apply(store, LOGIC_AND, premises->items, premises->length);
    return logic_join(store, LOGIC_IMPLIES, premise, conclusion);
}

/* Free variables */

void logic_free_variables(const LggStore *store, LggTerm term, Handles *variables)
{
    if (!(term_marks(store, term) & MARK_VARIABLE))
        return;
    g_auto(Occurrences) all = {0};
    g_auto(HandleMap) listed = {0};
    occurrences_add(&all, store, term, 0);
    for (guint32 at = 1; at < all.list.length; at++) {
        LggTerm variable = all.list.items[at].term;
        if (occurrence_is_free(&all, store, at) && !map_get(&listed, variable)) {
            map_set(&listed, variable, TRUE);
            vector_push(variables, variable);
        }
    }
}

LggTerm logic_close(LggStore *store, LggTerm formula)
{
    g_auto(Handles) args = {0};
    logic_free_variables(store, formula, &args);
    vector_push(&args, formula);
    return logic_apply(store, LOGIC_FORALL, args.items, args.length);
}

/* Shapes */

void logic_operands(const LggStore *store, Connective connective, LggTerm formula,
                    Handles *operands)
{
    g_auto(Handles) pending = {0};
    g_auto(HandleMap) opened = {0};
    vector_push(&pending, formula);
    while (pending.length > 0) {
        LggTerm term = vector_pop(&pending);
        Connective head = connective_of(store, term);
        if (head == connective && map_get(&opened, term))
            continue;
        if (head == connective) {
            map_set(&opened, term, TRUE);
            for (guint i = term_n_args(store, term); i-- > 0;)
                vector_push(&pending, term_arg(store, term, i));
        } else if (head == LOGIC_FORALL && connective == LOGIC_AND) {
            vector_push(&pending, logic_body(store, term));
        } else {
            vector_push(operands, term);
        }
    }
}

static gboolean is_literal(const LggStore *store, LggTerm formula)
{
    if (connective_of(store, formula) == LOGIC_NOT)
        formula = term_arg(store, formula, 0);
    Connective head = connective_of(store, formula);
    return head < LOGIC_NOT || head == LOGIC_EQUAL;
}

gboolean logic_is_clause(const LggStore *store, LggTerm formula)
{
    g_auto(Handles) literals = {0};
    logic_operands(store, LOGIC_OR, formula, &literals);
    for (gsize i = 0; i < literals.length; i++)
        if (!is_literal(store, literals.items[i]))
            return FALSE;
    return TRUE;
}
