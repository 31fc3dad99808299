/* What a record declares: the sorts, subsorts, symbols and variables of its `signature`, and its
 * shared terms. */
#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "records.h"
#include "scope.h"

enum {
    MAX_ARITY = G_MAXINT32,
};

/* Sorts */

/* Reads a `sort`, `kind` or `any`. */
static gboolean read_sort(Scope *scope, const Form *form, Sort *sort, GError **error)
{
    *sort = 0;
    if (form->tag == TAG_ANY)
        return TRUE;
    const Form *name = form_value(form);
    *sort = sort_lookup(scope->store, forms_string(scope->forms, name));
    if (!*sort)
        return forms_error(scope->forms, name, error, LGG_ERROR_SORT,
                           "the signature does not declare the sort %.*s", FORM_ARGS(name));
    if (form->tag == TAG_KIND)
        *sort = sort_kind(scope->store, *sort);
    return TRUE;
}

static gboolean read_sorts(Scope *scope, const Form *list, Handles *sorts, GError **error)
{
    sorts->length = 0;
    FOR_CHILDREN (form, list) {
        vector_push(sorts, 0);
        if (!read_sort(scope, form, &vector_last(sorts), error))
            return FALSE;
    }
    return TRUE;
}

static gboolean read_subsort(Scope *scope, const Form *field, GError **error)
{
    g_auto(Handles) chain = {0};
    g_autoptr(GError) cause = NULL;
    if (!read_sorts(scope, field, &chain, error))
        return FALSE;
    for (gsize i = 1; i < chain.length; i++) {
        /* The search for a cycle may visit every sort. */
        if (!source_spend(scope->forms->source, field->offset, store_n_sorts(scope->store), error))
            return FALSE;
        if (!sort_add_subsort(scope->store, chain.items[i - 1], chain.items[i], &cause))
            return forms_error(scope->forms, field, error, (LggError)cause->code, "%s",
                               cause->message);
    }
    return TRUE;
}

/* Symbols */

const Tag symbol_tags[] = {[SYMBOL_FUNCTION] = TAG_OP,
                           [SYMBOL_VARIABLE] = TAG_VARIABLE,
                           [SYMBOL_LITERAL] = TAG_LITERAL,
                           [SYMBOL_BUILTIN] = TAG_BUILTIN,
                           [SYMBOL_BINDER] = TAG_BINDER};

static SymbolKind kind_of(const Form *entry)
{
    SymbolKind kind = SYMBOL_FUNCTION;
    while (symbol_tags[kind] != entry->tag)
        kind++;
    return kind;
}

static SymbolKind key_kind_of(const Form *entry)
{
    return entry->tag == TAG_VARIABLE ? KEY_VARIABLE : KEY_SYMBOL;
}

/* The symbol that an earlier declaration of the name made in the same kinds, or else a new one. */
static LggSymbol declare(Scope *scope, const Form *entry, guint arity, const Handles *profile)
{
    const Form *name = entry + 1;
    LggSymbol known = scope_find_overload(scope, name, kind_of(entry), arity, profile);
    if (known)
        return known;
    const Form *field = scope->use_aliases ? NULL : form_field(entry, TAG_NAME);
    const Form *real = field ? form_value(field) : name;
    gboolean is_hidden = !scope->use_aliases && form_flag(form_field(entry, TAG_HIDDEN));
    LggSymbol symbol = (is_hidden ? store_private_symbol : store_overload)(
        scope->store, kind_of(entry), real->text, real->length, arity);
    LggSymbol key = scope_add_key(scope, key_kind_of(entry), name->text, name->length, symbol);
    scope_index_overload(scope, name, key, profile);
    if (!form_flag(form_field(entry, TAG_IMPLICIT)))
        vector_push(&scope->declared, (Declared){symbol, entry});
    return symbol;
}

static gboolean read_variable(Scope *scope, const Form *entry, GError **error)
{
    const Form *sort = form_field(entry, TAG_SORT);
    const Form *kind = form_field(entry, TAG_KIND);
    if ((sort && kind) || scope_first_key(scope, entry + 1, KEY_VARIABLE))
        return forms_error(scope->forms, entry, error, LGG_ERROR_SORT,
                           "the variable %.*s is declared twice", FORM_ARGS(entry + 1));
    Sort result = 0;
    if ((sort || kind) && !read_sort(scope, sort ? sort : kind, &result, error))
        return FALSE;
    LggSymbol symbol = declare(scope, entry, 0, &(Handles){0});
    if (result)
        symbol_add_profile(scope->store, symbol, NULL, result);
    return TRUE;
}

static gboolean add_profiles(Scope *scope, const Form *entry, LggSymbol symbol, GError **error)
{
    guint arity = store_symbol(scope->store, symbol)->arity;
    g_auto(Handles) sorts = {0};
    FOR_CHILDREN (field, entry) {
        if (field->tag != TAG_PROFILE)
            continue;
        if (field->n_children != arity + 1)
            return forms_error(scope->forms, field, error, LGG_ERROR_SORT,
                               "%.*s has arity %u, so a profile needs %u sorts",
                               FORM_ARGS(entry + 1), arity, arity + 1);
        if (!read_sorts(scope, field, &sorts, error))
            return FALSE;
        symbol_add_profile(scope->store, symbol, sorts.items, sorts.items[arity]);
        if (!symbol_has_kinds(scope->store, symbol, &sorts))
            scope_mark_irregular(scope, entry + 1);
    }
    return TRUE;
}

static gboolean make_iterated(Scope *scope, const Form *form, LggSymbol symbol, GError **error)
{
    if (store_symbol(scope->store, symbol)->arity != 1 ||
        tower_base(scope->store, symbol) != symbol)
        return forms_error(scope->forms, form, error, LGG_ERROR_SORT,
                           "only a unary symbol that is no tower can be iterated");
    tower_symbol(scope->store, symbol, "1");
    return TRUE;
}

static gboolean read_numeral_part(Scope *scope, const Form *field, LggSymbol symbol, GError **error)
{
    static const guint arities[] = {
        [NUMERAL_ZERO] = 0, [NUMERAL_SUCCESSOR] = 1, [NUMERAL_MINUS] = 1, [NUMERAL_DIVISION] = 2};
    NumeralPart part = NUMERAL_ZERO + form_word(field);
    if (store_symbol(scope->store, symbol)->arity != arities[part] ||
        tower_base(scope->store, symbol) != symbol)
        return forms_error(scope->forms, field, error, LGG_ERROR_SORT,
                           "this part of a numeral must be a symbol of arity %u", arities[part]);
    symbol_set_numeral_part(scope->store, symbol, part);
    return TRUE;
}

static gboolean read_symbol(Scope *scope, const Form *entry, GError **error)
{
    const Form *first = form_field(entry, TAG_PROFILE);
    const Form *stated = form_field(entry, TAG_ARITY);
    guint64 arity = first && !stated ? first->n_children - 1 : form_number(stated);
    if (arity > MAX_ARITY)
        return forms_error(scope->forms, stated, error, LGG_ERROR_SYNTAX, "the arity is too large");
    g_auto(Handles) profile = {0};
    if (first && first->n_children == arity + 1 && !read_sorts(scope, first, &profile, error))
        return FALSE;
    LggSymbol symbol = declare(scope, entry, (guint)arity, &profile);
    if (entry->tag == TAG_BINDER || form_flag(form_field(entry, TAG_VARIADIC))) {
        handles_set(&scope->takes, symbol, TAKES_ANY);
        scope_mark_irregular(scope, entry + 1);
    }
    const Form *theory = form_field(entry, TAG_THEORY);
    if (theory)
        scope_note_theory(scope, theory, entry + 1, symbol);
    const Form *iter = form_field(entry, TAG_ITER);
    if (form_flag(iter) && !make_iterated(scope, iter, symbol, error))
        return FALSE;
    const Form *numeral = form_field(entry, TAG_NUMERAL);
    if (numeral && !read_numeral_part(scope, numeral, symbol, error))
        return FALSE;
    if (symbol_is_iterated(scope->store, symbol))
        handles_set(&scope->takes, symbol, TAKES_ARITY);
    return add_profiles(scope, entry, symbol, error);
}

static gboolean read_tower(Scope *scope, const Form *entry, GError **error)
{
    const Form *name = form_value(form_field(entry, TAG_BASE));
    const Form *height = form_value(form_field(entry, TAG_HEIGHT));
    const char *digits = forms_string(scope->forms, height);
    if (!digits[strspn(digits, "0")])
        return forms_error(scope->forms, height, error, LGG_ERROR_SYNTAX, "a height is at least 1");
    LggSymbol base = scope_declared(scope, name, KEY_SYMBOL, error);
    if (!base || !make_iterated(scope, name, base, error))
        return FALSE;
    handles_set(&scope->takes, base, TAKES_ARITY);
    scope_add_key(scope, KEY_SYMBOL, entry[1].text, entry[1].length,
                  tower_symbol(scope->store, base, digits));
    scope_mark_irregular(scope, entry + 1);
    return TRUE;
}

static gboolean read_redeclaration(Scope *scope, const Form *entry, GError **error)
{
    SymbolKind kind = scope_first_key(scope, entry + 1, KEY_SYMBOL) ? KEY_SYMBOL : KEY_VARIABLE;
    LggSymbol symbol = scope_declared(scope, entry + 1, kind, error);
    if (symbol)
        vector_push(&scope->declared, (Declared){symbol, entry});
    return symbol != 0;
}

static gboolean read_entry(Scope *scope, const Form *entry, GError **error)
{
    switch (entry->tag) {
    case TAG_SORTS:
    case TAG_SUBSORT:
        return TRUE;
    case TAG_VARIABLE:
        return read_variable(scope, entry, error);
    case TAG_REDECLARE:
        return read_redeclaration(scope, entry, error);
    case TAG_TOWER:
        return read_tower(scope, entry, error);
    default:
        return read_symbol(scope, entry, error);
    }
}

static gboolean read_signature(Scope *scope, const Form *signature, GError **error)
{
    /* Kinds are known only once all subsorts are. */
    FOR_CHILDREN (entry, signature)
        if (entry->tag == TAG_SORTS)
            FOR_CHILDREN (sort, entry)
                sort_intern(scope->store, forms_string(scope->forms, form_value(sort)));
    FOR_CHILDREN (entry, signature)
        if (entry->tag == TAG_SUBSORT && !read_subsort(scope, entry, error))
            return FALSE;
    FOR_CHILDREN (entry, signature)
        if (!forms_spend(scope->forms, entry, error) || !read_entry(scope, entry, error))
            return FALSE;
    return TRUE;
}

/* Records */

static gboolean read_shared(Scope *scope, const Form *shared, GError **error)
{
    FOR_CHILDREN (let, shared) {
        const Form *name = let + 1;
        LggTerm term = scope_read_term(scope, let + 2, error);
        if (!term)
            return FALSE;
        if (scope_first_key(scope, name, KEY_TERM) || scope_first_key(scope, name, KEY_SYMBOL))
            return forms_error(scope->forms, name, error, LGG_ERROR_SYNTAX,
                               "the name %.*s is taken", FORM_ARGS(name));
        scope_add_key(scope, KEY_TERM, name->text, name->length, term);
    }
    return TRUE;
}

gboolean scope_enter(Scope *scope, const Form *record, GError **error)
{
    const Form *signature = form_field(record, TAG_SIGNATURE);
    if (signature && !read_signature(scope, signature, error))
        return FALSE;
    const Form *shared = NULL;
    FOR_CHILDREN (field, record) {
        if (field->tag == TAG_THEORY || field->tag == TAG_LAWS)
            scope_note_theory(scope, field, NULL, 0);
        if (field->tag == TAG_SHARED)
            shared = field;
    }
    return scope_apply_shapes(scope, error) && (!shared || read_shared(scope, shared, error));
}
