/* The laws of a record, and the symbols that they govern. */
#include "core/terms/sort.h"
#include "scope.h"

void scope_note_theory(Scope *scope, const Form *field, LggSymbol owner)
{
    vector_push(&scope->theories, (TheoryField){field, owner});
}

static const Form *laws_of(const TheoryField *theory)
{
    return theory->field->tag == TAG_LAWS ? form_field(theory->field, TAG_THEORY) : theory->field;
}

/* NULL if it is not known here; declaring the law reports that. */
static const LggLawType *type_of(const Scope *scope, const Form *law)
{
    g_autofree char *name = g_strndup(law->text, law->length);
    return scope->registry ? registry_law_type(scope->registry, name, NULL) : NULL;
}

/* Appends the declared symbols that a law may mean: those of its arity, or else the first. */
static void find_declared(const Scope *scope, const Form *name, LggSymbol owner, guint arity,
                          Handles *symbols)
{
    LggSymbol first = scope_first_key(scope, name, KEY_SYMBOL);
    for (LggSymbol key = first; key; key = scope_next_key(scope, key)) {
        LggSymbol symbol = scope->meanings.items[key];
        if (symbol == owner) {
            symbols->length = 0;
            vector_push(symbols, owner);
            return;
        }
        if (store_symbol(scope->store, symbol)->arity == arity)
            vector_push(symbols, symbol);
    }
    if (first && symbols->length == 0)
        vector_push(symbols, scope->meanings.items[first]);
}

static void find_governed(Scope *scope, const Form *name, LggSymbol owner, guint arity,
                          Handles *symbols)
{
    find_declared(scope, name, owner, arity, symbols);
    if (symbols->length == 0)
        vector_push(symbols, store_intern_name(scope->store, SYMBOL_FUNCTION, name->text,
                                               name->length, arity));
}

static void mark_if_associative(Scope *scope, const Form *law, LggSymbol owner)
{
    const LggLawType *type = type_of(scope, law);
    if (type ? !(type->shape & LGG_SHAPE_FLAT) : !form_is(law, ASSOCIATIVITY))
        return;
    g_auto(Handles) symbols = {0};
    find_governed(scope, law + 1, owner, 2, &symbols);
    for (gsize i = 0; i < symbols.length; i++) {
        LggSymbol symbol = symbols.items[i];
        if (store_symbol(scope->store, symbol)->arity == 2 && !handles_get(&scope->takes, symbol))
            handles_set(&scope->takes, symbol, TAKES_TWO_OR_MORE);
    }
}

void scope_mark_associative(Scope *scope)
{
    for (gsize i = 0; i < scope->theories.length; i++) {
        const Form *laws = laws_of(&scope->theories.items[i]);
        FOR_CHILDREN (law, laws)
            mark_if_associative(scope, law, scope->theories.items[i].owner);
    }
}

static gboolean fits_operands(LggStore *store, LggSymbol symbol, const Handles *operands)
{
    for (gsize i = 0; i < operands->length; i++)
        if (!sorts_are_connected(store, symbol_sort(store, symbol),
                                 term_sort(store, operands->items[i])))
            return FALSE;
    return TRUE;
}

static void add_law(Scope *scope, const TheoryField *theory, const Form *form, LggSymbol symbol,
                    const Handles *operands)
{
    Law law = {.name = g_strndup(form->text, form->length), .symbol = symbol};
    handles_append(&law.operands, operands->items, operands->length);
    if (theory->field->tag == TAG_LAWS) {
        law.origin = form_word(form_field(theory->field, TAG_LAW_ORIGIN));
        law.item = (guint)MIN(form_number(form_field(theory->field, TAG_STATED_BY)), G_MAXUINT);
    }
    vector_push(&scope->laws, (StatedLaw){law, form});
}

static gboolean read_law(Scope *scope, const TheoryField *theory, const Form *law, GError **error)
{
    const Form *name = law + 1;
    if (!scope_first_key(scope, name, KEY_SYMBOL) && !scope_allows_undeclared(scope, name, error))
        return FALSE;
    g_auto(Handles) operands = {0};
    for (const Form *form = name + 1; form < law + law->span; form += form->span) {
        LggTerm operand = scope_read_term(scope, form, error);
        if (!operand)
            return FALSE;
        vector_push(&operands, operand);
    }
    const LggLawType *type = type_of(scope, law);
    g_auto(Handles) symbols = {0};
    find_governed(scope, name, theory->owner, type ? type->arity : 2, &symbols);
    gsize before = scope->laws.length;
    for (gsize i = 0; i < symbols.length; i++)
        if ((symbols.length == 1 && !scope->check_kinds) ||
            fits_operands(scope->store, symbols.items[i], &operands))
            add_law(scope, theory, law, symbols.items[i], &operands);
    return scope->laws.length > before ||
           forms_error(scope->forms, law, error, LGG_ERROR_SORT,
                       "no declaration of %.*s fits the sorts of this law", FORM_ARGS(name));
}

gboolean scope_read_laws(Scope *scope, GError **error)
{
    for (gsize i = 0; i < scope->theories.length; i++) {
        const Form *laws = laws_of(&scope->theories.items[i]);
        FOR_CHILDREN (law, laws)
            if (!read_law(scope, &scope->theories.items[i], law, error))
                return FALSE;
    }
    return TRUE;
}
