/* The last steps towards SMT-LIB, where all is sorted, asserted, and to be found unsatisfiable. */
#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "formats/inventory.h"
#include "formats/smtlib/smtlib.h"
#include "formats/tptp/arithmetic.h"
#include "formats/tptp/lexer.h"
#include "script.h"

typedef struct {
    Draft *draft;
    gboolean keeps_sorts; /* else every term has the one sort U */
    gboolean is_typed;    /* the source is typed TPTP, where a formula may stand in a term */
    Handles sorts;        /* by the draft's sort, or by 0 for none */
    Handles symbols[2];   /* by position and symbol */
    Handles objects;      /* the constants that TPTP takes to be distinct */
} Sorting;

/* Sorts */

/* Whether every symbol has one profile, and there are neither subsorts nor kinds. */
static gboolean is_many_sorted(const Draft *draft)
{
    g_auto(Handles) symbols = {0};
    inventory_symbols(draft->document, &symbols);
    for (gsize i = 0; i < symbols.length; i++) {
        const Symbol *symbol = store_symbol(draft->store, symbols.items[i]);
        if (symbol->kind != SYMBOL_FUNCTION && symbol->kind != SYMBOL_VARIABLE)
            continue;
        if (symbol_n_profiles(draft->store, symbols.items[i]) != 1)
            return FALSE;
        for (guint k = 0; k <= symbol->arity; k++) {
            Sort sort = symbol_profile(draft->store, symbols.items[i], 0)[k];
            if (sort_is_kind(draft->store, sort) ||
                sort_declared_supersorts(draft->store, sort)->length > 0)
                return FALSE;
        }
    }
    return TRUE;
}

static gboolean is_plain_sort(const char *name)
{
    TptpTokenKind kind = g_str_is_ascii(name) ? tptp_classify(name) : TPTP_BAD;
    return (kind == TPTP_WORD || kind == TPTP_VARIABLE) && smtlib_can_declare_sort(name);
}

/* SMT-LIB's name for one of TPTP's own types, or NULL. */
static const char *sort_for_type(const char *type)
{
    static const char *const names[][2] = {{TPTP_BOOL, "Bool"},      {TPTP_INDIVIDUAL, "U"},
                                           {TPTP_INT_TYPE, "Int"},   {TPTP_RAT_TYPE, "Real"},
                                           {TPTP_REAL_TYPE, "Real"}, {TPTP_TYPE, "Type"}};
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
        if (g_str_equal(type, names[i][0]))
            return names[i][1];
    return NULL;
}

static gboolean is_rational(const Sorting *sorting, Sort sort)
{
    return sorting->is_typed && sort && sort == sort_lookup(sorting->draft->store, TPTP_RAT_TYPE);
}

/* A sort's name is its text, so one that SMT-LIB has for itself must be changed here. */
static Sort declarable_sort(Sorting *sorting, Sort sort)
{
    const Draft *draft = sorting->draft;
    if (!sort)
        return sort_intern(draft->store, "U");
    const char *old = sort_name(draft->store, sort);
    if (sorting->is_typed && sort_for_type(old))
        return sort_intern(draft->store, sort_for_type(old));
    if (!handles_get(&sorting->sorts, sort)) {
        g_autofree char *stem = g_strcanon(g_strdup(old + (*old == '\'')),
                                           G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS, '_');
        g_autoptr(GString) name = g_string_new(old);
        for (guint n = 1;
             !is_plain_sort(name->str) || (n > 1 && sort_lookup(draft->store, name->str)); n++)
            g_string_printf(name, "%s%s_%u", g_ascii_isalpha(*stem) ? "" : "S", stem, n);
        if (!g_str_equal(name->str, old))
            format_warn(draft->context, "renamed the sort '%s' to '%s': SMT-LIB cannot declare it",
                        old, name->str);
        handles_set(&sorting->sorts, sort, sort_intern(draft->store, name->str));
    }
    return sorting->sorts.items[sort];
}

/* Symbols */

/* TPTP's numbers are distinct if their values are, which only the spelling of an integer tells. */
static gboolean is_distinct_object(const char *text)
{
    const char *digits = *text == '-' ? text + 1 : text;
    return *text == '"' || g_str_equal(text, "0") ||
           (tptp_classify(text) == TPTP_INTEGER && *digits >= '1');
}

static LggSymbol new_symbol(Sorting *sorting, LggSymbol symbol, Position position)
{
    Draft *draft = sorting->draft;
    LggStore *store = draft->store;
    Symbol old = *store_symbol(store, symbol);
    g_auto(Handles) profile = {0};
    for (guint i = 0; i <= old.arity; i++) {
        Sort sort = sorting->keeps_sorts && old.profile ? symbol_profile(store, symbol, 0)[i] : 0;
        vector_push(&profile, i == old.arity && position == AS_FORMULA
                                  ? sort_intern(store, "Bool")
                                  : declarable_sort(sorting, sort));
    }
    gboolean is_type = sorting->is_typed && symbol_sort(store, symbol) &&
                       symbol_sort(store, symbol) == sort_lookup(store, TPTP_TYPE);
    if (old.kind == SYMBOL_VARIABLE && is_type)
        draft_fail(draft, "SMT-LIB cannot express a formula about all types");
    if (old.kind == SYMBOL_VARIABLE)
        return term_symbol(store, store_variable(store, old.name, old.length, profile.items[0]));

    LggSymbol function = draft_function(draft, old.name, old.arity);
    symbol_add_profile(store, function, profile.items, vector_last(&profile));
    if (old.kind == SYMBOL_LITERAL && position == AS_TERM && is_distinct_object(old.name))
        vector_push(&sorting->objects, store_constant(store, function));
    else if (old.kind != SYMBOL_FUNCTION && !is_type)
        draft_fail(draft, "SMT-LIB cannot express TPTP's '%s' here", old.name);
    if (is_rational(sorting, symbol_sort(store, symbol)))
        script_state_rational(draft, function);
    return function;
}

static LggTerm apply_builtin(LggStore *store, SymbolKind kind, const char *name,
                             const LggTerm *args, gsize n_args)
{
    return script_apply(store, kind, name, args, n_args, sort_intern(store, "Bool"));
}

static LggTerm apply_connective(LggStore *store, Connective connective, const LggTerm *args,
                                gsize n_args)
{
    static const Connective bases[LOGIC_END] = {[LOGIC_IMPLIED] = LOGIC_IMPLIES,
                                                [LOGIC_IFF] = LOGIC_EQUAL,
                                                [LOGIC_NOR] = LOGIC_OR,
                                                [LOGIC_NAND] = LOGIC_AND};
    const char *name = smtlib_connective_name(bases[connective] ? bases[connective] : connective);
    if (connective == LOGIC_IMPLIED)
        return apply_builtin(store, SYMBOL_BUILTIN, name, (LggTerm[]){args[1], args[0]}, 2);
    LggTerm term =
        apply_builtin(store, connective_is_quantifier(connective) ? SYMBOL_BINDER : SYMBOL_BUILTIN,
                      name, args, n_args);
    if (connective == LOGIC_NOR || connective == LOGIC_NAND)
        return apply_builtin(store, SYMBOL_BUILTIN, "not", &term, 1);
    return term;
}

/* TPTP lets a quantifier repeat a variable; solvers do not. */
static LggTerm quantify(LggStore *store, Connective quantifier, const LggTerm *args, gsize n_args)
{
    g_auto(Handles) parts = {0};
    term_subterms(store, args, n_args - 1, &parts);
    vector_push(&parts, args[n_args - 1]);
    return n_args == 1 ? args[0] : apply_connective(store, quantifier, parts.items, parts.length);
}

static LggTerm all_distinct(LggStore *store, const LggTerm *terms, gsize n_terms)
{
    return n_terms < 2 ? apply_connective(store, LOGIC_TRUE, NULL, 0)
                       : apply_builtin(store, SYMBOL_BUILTIN, "distinct", terms, n_terms);
}

/* The quantifier `term` over the images `args`. Those of rationals range over no other reals. */
static LggTerm restate_quantifier(const Sorting *sorting, LggTerm term, const LggTerm *args)
{
    LggStore *store = sorting->draft->store;
    Connective quantifier = connective_of(store, term);
    g_auto(Handles) parts = {0};
    handles_append(&parts, args, term_n_args(store, term));
    for (guint i = term_n_args(store, term) - 1; i-- > 0;) {
        if (!is_rational(sorting, head_sort(store, term_arg(store, term, i))))
            continue;
        LggTerm guarded[] = {script_is_rational(store, args[i]), vector_last(&parts)};
        vector_last(&parts) = apply_connective(
            store, quantifier == LOGIC_FORALL ? LOGIC_IMPLIES : LOGIC_AND, guarded, 2);
    }
    return quantify(store, quantifier, parts.items, parts.length);
}

/* The image of a number, an operation on numbers or `$ite`; else 0. */
static LggTerm restate_typed(const Sorting *sorting, LggTerm term, const LggTerm *args)
{
    LggStore *store = sorting->draft->store;
    const Symbol *head = term_head(store, term);
    if (head->kind == SYMBOL_LITERAL && tptp_is_number(tptp_classify(head->name)))
        return script_number(sorting->draft, head->name);
    if (head->kind != SYMBOL_BUILTIN || head->arity != term_n_args(store, term))
        return LGG_NO_TERM;
    if (head->arity == 3 && g_str_equal(head->name, TPTP_ITE))
        return script_apply(store, SYMBOL_BUILTIN, "ite", args, 3, head_sort(store, args[1]));
    return arithmetic_of(store, term_symbol(store, term))
               ? script_arithmetic(sorting->draft, term, args)
               : LGG_NO_TERM;
}

static LggTerm restate(gpointer data, LggTerm term, Position position, const LggTerm *args)
{
    Sorting *sorting = data;
    LggStore *store = sorting->draft->store;
    guint n_args = term_n_args(store, term);
    gboolean may_be_formula = position == AS_FORMULA || sorting->is_typed;
    Connective connective = may_be_formula ? connective_of(store, term) : LOGIC_NONE;
    if (connective_is_quantifier(connective))
        return restate_quantifier(sorting, term, args);
    if (connective)
        return apply_connective(store, connective, args, n_args);
    const Symbol *head = term_head(store, term);
    if (may_be_formula && head->kind == SYMBOL_BUILTIN && g_str_equal(head->name, TPTP_DISTINCT))
        return all_distinct(store, args, n_args);
    LggTerm image = sorting->is_typed ? restate_typed(sorting, term, args) : LGG_NO_TERM;
    if (image)
        return image;

    LggSymbol symbol = term_symbol(store, term);
    if (!handles_get(&sorting->symbols[position], symbol))
        handles_set(&sorting->symbols[position], symbol, new_symbol(sorting, symbol, position));
    return store_apply(store, sorting->symbols[position].items[symbol], args, n_args);
}

static gboolean restate_all(Draft *draft, gboolean keeps_sorts)
{
    Sorting sorting = {.draft = draft, .keeps_sorts = keeps_sorts};
    sorting.is_typed = draft_comes_from(draft, TPTP_ORIGIN) && tptp_is_typed(draft->source);
    if ((sorting.is_typed ? draft_map_terms : draft_map)(draft, restate, &sorting) &&
        sorting.objects.length > 1) {
        LggTerm formula = all_distinct(draft->store, sorting.objects.items, sorting.objects.length);
        document_add_item(draft->document, ITEM_FORMULA, formula, LGG_NO_TERM);
    }
    handles_clear(&sorting.sorts);
    handles_clear(&sorting.symbols[AS_TERM]);
    handles_clear(&sorting.symbols[AS_FORMULA]);
    handles_clear(&sorting.objects);
    return !draft->failed;
}

/* Assertions */

static LggTerm closed(LggStore *store, LggTerm formula)
{
    g_auto(Handles) args = {0};
    logic_free_variables(store, formula, &args);
    vector_push(&args, formula);
    return quantify(store, LOGIC_FORALL, args.items, args.length);
}

static gboolean take_goal(const Item *item, gpointer goals)
{
    if (item->kind != ITEM_FORMULA || tptp_stance(item->role) != STANCE_GOAL)
        return TRUE;
    vector_push((Handles *)goals, item->left);
    return FALSE;
}

/* Several conjectures must all be proved, so it is their conjunction that is denied. */
static void deny_goals(Draft *draft)
{
    g_auto(Handles) goals = {0};
    document_filter_items(draft->document, take_goal, &goals);
    if (goals.length == 0)
        return;
    LggTerm goal = goals.items[0];
    for (gsize i = 1; i < goals.length; i++)
        goal = apply_connective(draft->store, LOGIC_AND, (LggTerm[]){goal, goals.items[i]}, 2);
    document_add_item(draft->document, ITEM_FORMULA,
                      apply_connective(draft->store, LOGIC_NOT, &goal, 1), LGG_NO_TERM);
    format_warn(draft->context, "the negation of %s is asserted, so unsat means proved",
                goals.length == 1 ? "the conjecture" : "the conjunction of the conjectures");
}

static gboolean assert_formulas(Draft *draft)
{
    Document *document = draft->document;
    for (gsize i = 0; i < document->items.length; i++) {
        Item *item = &document->items.items[i];
        if (item->kind != ITEM_FORMULA)
            continue;
        if (tptp_stance(item->role) == STANCE_OTHER)
            return draft_refuse_role(draft, i);
        item->left = closed(draft->store, item->left);
    }
    deny_goals(draft);
    for (gsize i = 0; i < document->items.length; i++) {
        Item *item = &document->items.items[i];
        g_clear_pointer(&item->name, g_free);
        g_free(item->role);
        item->role = item->kind == ITEM_FORMULA ? g_strdup("assert") : NULL;
    }
    return TRUE;
}

static gboolean tptp_to_logic(Draft *draft)
{
    draft_drop_extras(draft);
    if (!laws_to_equations(draft, NULL))
        return FALSE;
    equations_to_formulas(draft);
    if (!tptp_is_typed(draft->source))
        return TRUE;
    for (gsize i = 0; i < draft->document->items.length; i++) {
        Item *item = &draft->document->items.items[i];
        if (item->kind == ITEM_FORMULA) /* now, so that free rationals are guarded too */
            item->left = logic_close(draft->store, item->left);
    }
    return TRUE;
}

Document *translate_to_smtlib(const Document *document, const FormatContext *context,
                              GError **error)
{
    g_auto(Draft) draft = {
        .source = document, .target = "SMT-LIB", .context = context, .error = error};
    if (!draft_start(&draft))
        return NULL;
    draft_warn_of_labels(&draft);
    gboolean answers = draft_holds_answers(&draft);
    if (!(draft_comes_from(&draft, TPTP_ORIGIN) ? tptp_to_logic : rules_to_logic)(&draft))
        return NULL;
    draft_forget_declarations(&draft);

    gboolean keeps_sorts = is_many_sorted(&draft);
    if (!keeps_sorts && !answers)
        guard_sorts(&draft);
    else if (!keeps_sorts && store_n_sorts(draft.store) > 1)
        format_warn(context, "left out the sorts: SMT-LIB has no subsorts or kinds");
    return restate_all(&draft, keeps_sorts) && assert_formulas(&draft) ? draft_finish(&draft)
                                                                       : NULL;
}
