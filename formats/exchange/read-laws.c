/* The laws of a record, and the symbols that they govern. */
#include "core/terms/sort.h"
#include "scope.h"

/* A law as it stands in a `theory` field, or one of those that an abbreviation stands for. */
typedef struct {
    const TheoryField *theory;
    const Form *form;
    const char *name;
    const LggLawType *type; /* NULL if it is not known here; declaring the law reports that */
    const Form *symbol;
    VECTOR(const Form *) operands;
} LawForms;

typedef gboolean (*LawVisitor)(Scope *scope, const LawForms *law, GError **error);

void scope_note_theory(Scope *scope, const Form *field, const Form *name, LggSymbol owner)
{
    vector_push(&scope->theories, (TheoryField){field, name, owner});
}

/* Going through the laws */

static gboolean visit_abbreviation(Scope *scope, LawForms *law, LawVisitor visit, GError **error)
{
    Expansion expansion;
    g_autoptr(GError) cause = NULL;
    if (!registry_expand(scope->registry, law->name, &expansion, &cause))
        return forms_error(scope->forms, law->form, error, (LggError)cause->code, "%s",
                           cause->message);
    if (law->form->n_children != expansion.n_args)
        return forms_error(scope->forms, law->form, error, LGG_ERROR_THEORY,
                           "%s takes %u argument%s, as in %s", law->name, expansion.n_args,
                           expansion.n_args == 1 ? "" : "s", expansion.usage);
    const Form *args[MOST_ARGUMENTS];
    guint n_args = 0;
    FOR_CHILDREN (arg, law->form) {
        if (expansion.arities[n_args] && (arg->n_children > 0 || arg->kind == FORM_VARIABLE))
            return forms_error(scope->forms, arg, error, LGG_ERROR_THEORY,
                               "expected the name of a symbol, as in %s", expansion.usage);
        args[n_args++] = arg;
    }
    for (const BasicLaw *basic = expansion.laws; basic < expansion.laws + expansion.n_laws;
         basic++) {
        law->type = basic->type;
        law->name = basic->type->name;
        law->symbol = args[basic->args[0]];
        law->operands.length = 0;
        for (guint i = 1; i <= basic->type->n_operands; i++)
            vector_push(&law->operands, args[basic->args[i]]);
        if (!visit(scope, law, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean visit_law(Scope *scope, LawForms *law, LawVisitor visit, GError **error)
{
    const Form *form = law->form;
    law->name = forms_string(scope->forms, form);
    if (scope->registry && registry_abbreviation(scope->registry, law->name))
        return visit_abbreviation(scope, law, visit, error);
    law->type = scope->registry ? registry_law_type(scope->registry, law->name, NULL) : NULL;
    law->symbol = form_is_equation(form) ? NULL : form + 1;
    law->operands.length = 0;
    FOR_CHILDREN (arg, form)
        if (arg != law->symbol)
            vector_push(&law->operands, arg);
    return visit(scope, law, error);
}

static gboolean visit_laws(Scope *scope, LawVisitor visit, GError **error)
{
    LawForms law = {0};
    gboolean done = TRUE;
    for (gsize i = 0; done && i < scope->theories.length; i++) {
        law.theory = &scope->theories.items[i];
        const Form *field = law.theory->field;
        field = field->tag == TAG_LAWS ? form_field(field, TAG_THEORY) : field;
        FOR_CHILDREN (form, field) {
            law.form = form;
            done = done && forms_spend(scope->forms, form, error) &&
                   visit_law(scope, &law, visit, error);
        }
    }
    vector_clear(&law.operands);
    return done;
}

/* Governed symbols */

/* Appends the symbols that a law may mean: the declared ones of its arity, or else any one. */
static void find_governed(Scope *scope, const TheoryField *theory, const Form *name, guint arity,
                          Handles *symbols)
{
    if (theory->name && forms_have_one_name(theory->name, name)) {
        vector_push(symbols, theory->owner);
        return;
    }
    LggSymbol first = scope_first_key(scope, name, KEY_SYMBOL);
    for (LggSymbol key = first; key; key = scope_next_key(scope, key))
        if (store_symbol(scope->store, scope->meanings.items[key])->arity == arity)
            vector_push(symbols, scope->meanings.items[key]);
    if (symbols->length == 0)
        vector_push(symbols, first ? scope->meanings.items[first]
                                   : store_intern_name(scope->store, SYMBOL_FUNCTION, name->text,
                                                       name->length, arity));
}

static gboolean has_shape(const LawForms *law, LggShape shape, const char *known_name)
{
    return law->type ? (law->type->shape & shape) != 0 : g_str_equal(law->name, known_name);
}

/* A variadic law governs the constant of its name, which the record need not declare. */
static void find_symbols(Scope *scope, const LawForms *law, Handles *symbols)
{
    gboolean is_variadic = has_shape(law, LGG_SHAPE_VARIADIC, VARIADIC_LAW);
    guint arity = law->type ? law->type->arity : is_variadic ? 0 : 2;
    find_governed(scope, law->theory, law->symbol, arity, symbols);
    Symbol first = *store_symbol(scope->store, symbols->items[0]);
    if (is_variadic && first.arity > 0)
        symbols->items[0] = store_intern(scope->store, first.kind, first.name, first.length, 0);
}

/* Shapes */

/* The sides are (f (f ?x ?y) ?z) and (f ?x (f ?y ?z)). */
static gboolean spells_associativity(const Form *left, const Form *right)
{
    static const guint8 places_on_right[] = {0, 2, 1, 3, 4};
    if (left->span != G_N_ELEMENTS(places_on_right) || right->span != left->span)
        return FALSE;
    for (guint i = 0; i < left->span; i++) {
        const Form *partner = right + places_on_right[i];
        gboolean is_inner = i < 2;
        if (!forms_have_one_name(left + i, partner) || partner->n_children != (is_inner ? 2 : 0) ||
            left[i].n_children != partner->n_children ||
            (left[i].kind == FORM_VARIABLE) == is_inner ||
            (partner->kind == FORM_VARIABLE) == is_inner)
            return FALSE;
    }
    return forms_have_one_name(left, left + 1) && !forms_have_one_name(left + 2, left + 3) &&
           !forms_have_one_name(left + 2, left + 4) && !forms_have_one_name(left + 3, left + 4);
}

static gboolean apply_shape(Scope *scope, const LawForms *law, G_GNUC_UNUSED GError **error)
{
    g_auto(Handles) symbols = {0};
    const Form *const *sides = law->operands.items;
    if (law->symbol && has_shape(law, LGG_SHAPE_VARIADIC, VARIADIC_LAW)) {
        find_symbols(scope, law, &symbols);
        scope->store->symbols.items[symbols.items[0]].variadic = TRUE;
        return TRUE;
    }
    if (law->symbol && has_shape(law, LGG_SHAPE_FLAT, ASSOCIATIVITY))
        find_governed(scope, law->theory, law->symbol, 2, &symbols);
    else if (!law->symbol &&
             (spells_associativity(sides[0], sides[1]) || spells_associativity(sides[1], sides[0])))
        find_governed(scope, law->theory, sides[0], 2, &symbols);
    for (gsize i = 0; i < symbols.length; i++) {
        LggSymbol symbol = symbols.items[i];
        if (store_symbol(scope->store, symbol)->arity == 2 && !handles_get(&scope->takes, symbol))
            handles_set(&scope->takes, symbol, TAKES_TWO_OR_MORE);
    }
    return TRUE;
}

gboolean scope_apply_shapes(Scope *scope, GError **error)
{
    return scope->theories.length == 0 || visit_laws(scope, apply_shape, error);
}

/* Reading */

static gboolean fits_operands(LggStore *store, LggSymbol symbol, const Handles *operands)
{
    for (gsize i = 0; i < operands->length; i++) {
        /* A variable says at which sort the law holds, and may be of an argument's kind. */
        LggTerm operand = operands->items[i];
        if (!term_is_variable(store, operand) &&
            !sorts_are_connected(store, symbol_sort(store, symbol), term_sort(store, operand)))
            return FALSE;
    }
    return TRUE;
}

static void add_law(Scope *scope, const LawForms *forms, LggSymbol symbol, const Handles *operands)
{
    const Form *field = forms->theory->field;
    Law law = {.name = g_strdup(forms->name), .symbol = symbol};
    handles_append(&law.operands, operands->items, operands->length);
    if (field->tag == TAG_LAWS) {
        law.origin = form_word(form_field(field, TAG_LAW_ORIGIN));
        law.item = (guint)MIN(form_number(form_field(field, TAG_STATED_BY)), G_MAXUINT);
    }
    vector_push(&scope->laws, (StatedLaw){law, forms->form});
}

static gboolean read_law(Scope *scope, const LawForms *law, GError **error)
{
    const Form *name = law->symbol;
    if (name && !scope_first_key(scope, name, KEY_SYMBOL) &&
        !scope_allows_undeclared(scope, name, error))
        return FALSE;
    g_auto(Handles) operands = {0};
    for (gsize i = 0; i < law->operands.length; i++) {
        LggTerm operand = scope_read_term(scope, law->operands.items[i], error);
        if (!operand)
            return FALSE;
        vector_push(&operands, operand);
    }
    if (!name) {
        g_assert(operands.length == 2);
        add_law(scope, law, term_symbol(scope->store, operands.items[0]), &operands);
        return TRUE;
    }
    g_auto(Handles) symbols = {0};
    find_symbols(scope, law, &symbols);
    gsize before = scope->laws.length;
    for (gsize i = 0; i < symbols.length; i++)
        if ((symbols.length == 1 && !scope->check_kinds) ||
            fits_operands(scope->store, symbols.items[i], &operands))
            add_law(scope, law, symbols.items[i], &operands);
    return scope->laws.length > before ||
           forms_error(scope->forms, law->form, error, LGG_ERROR_SORT,
                       "no declaration of %.*s fits the sorts of this law", FORM_ARGS(name));
}

gboolean scope_read_laws(Scope *scope, GError **error)
{
    return scope->theories.length == 0 || visit_laws(scope, read_law, error);
}
