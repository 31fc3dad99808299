/* The terms of a record, from their forms. */
#include "core/terms/tower.h"
#include "scope.h"

enum {
    SMALL_TERM = 1024, /* forms, which need no check of the limit on memory */
};

/* Symbols */

/* The tower that a name such as s^1000 means, or 0. */
static LggSymbol implied_tower(Scope *scope, const Form *form, const LggTerm *args)
{
    Form base = *form;
    while (base.length > 0 && g_ascii_isdigit(base.text[base.length - 1]))
        base.length--;
    Form height = {.text = base.text + base.length, .length = form->length - base.length};
    if (form->n_children != 1 || base.length == 0 || base.text[--base.length] != '^' ||
        height.length == 0 || *height.text == '0')
        return 0;
    LggSymbol key = scope_first_key(scope, &base, KEY_SYMBOL);
    LggSymbol symbol = key ? scope_choose_overload(scope, &base, key, args, NULL) : 0;
    if (!symbol_is_iterated(scope->store, symbol) || tower_base(scope->store, symbol) != symbol)
        return 0;
    return tower_symbol(scope->store, symbol, forms_string(scope->forms, &height));
}

static LggSymbol free_symbol(Scope *scope, const Form *form, GError **error)
{
    LggSymbol symbol = (scope->any_arity ? store_intern : store_intern_name)(
        scope->store, SYMBOL_FUNCTION, form->text, form->length, form->n_children);
    if (G_LIKELY(store_symbol(scope->store, symbol)->arity == form->n_children) ||
        scope_stretches_to(scope, symbol, form->n_children))
        return symbol;
    return scope_other_arity(scope, form, symbol, error);
}

static LggSymbol declared_symbol(Scope *scope, const Form *form, const LggTerm *args,
                                 GError **error)
{
    LggSymbol key = scope_first_key(scope, form, KEY_SYMBOL);
    if (key)
        return scope_choose_overload(scope, form, key, args, error);
    LggSymbol tower = implied_tower(scope, form, args);
    if (tower)
        return tower;
    return scope_allows_undeclared(scope, form, error) ? free_symbol(scope, form, error) : 0;
}

/* Terms */

static LggTerm read_variable(Scope *scope, const Form *form, GError **error)
{
    if (scope_first_key(scope, form, KEY_VARIABLE)) {
        LggSymbol symbol = scope_declared(scope, form, KEY_VARIABLE, error);
        return symbol ? store_constant(scope->store, symbol) : LGG_NO_TERM;
    }
    if (!scope_allows_undeclared(scope, form, error))
        return LGG_NO_TERM;
    return store_variable(scope->store, form->text, form->length, 0);
}

static G_GNUC_NO_INLINE LggTerm build(Scope *scope, const Form *form, const LggTerm *args,
                                      GError **error)
{
    if (form->kind == FORM_VARIABLE)
        return read_variable(scope, form, error);
    LggSymbol key = form->n_children ? 0 : scope_first_key(scope, form, KEY_TERM);
    if (key)
        return scope->meanings.items[key];
    LggSymbol symbol = declared_symbol(scope, form, args, error);
    return symbol ? store_apply(scope->store, symbol, args, form->n_children) : LGG_NO_TERM;
}

/* The same where a name means what it did before: see has_recent_names(). */
static ALWAYS_INLINE LggTerm build_recent(Scope *scope, const Form *form, const LggTerm *args,
                                          guint32 n_args, GError **error)
{
    guint64 key = 0;
    if (G_UNLIKELY(form->kind != FORM_NAME || form->length >= sizeof key || n_args > G_MAXUINT8))
        return build(scope, form, args, error);
    memcpy(&key, form->text + form->length - sizeof key, sizeof key);
    key = GUINT64_FROM_LE(key) >> 8 * (sizeof key - form->length) << 8 | n_args;
    Recent *recent = &scope->recent[key * HASH_FACTOR >> (64 - RECENT_BITS)];
    if (G_UNLIKELY(recent->key != key || recent->record != scope->n_records)) {
        LggSymbol symbol = free_symbol(scope, form, error);
        if (!symbol)
            return LGG_NO_TERM;
        *recent =
            (Recent){key, scope->n_records, n_args ? symbol : store_constant(scope->store, symbol)};
    }
    return n_args ? store_apply(scope->store, recent->meaning, args, n_args) : recent->meaning;
}

/* There is no signature and no shared term. And the names lie in the source, far enough from its
 * start for a key to be loaded from the end of each. */
static gboolean has_recent_names(const Scope *scope, const Form *term)
{
    return !scope->keys && !scope->store->sorts && scope->forms->spelling == SPELLING_SEXP &&
           term->offset >= sizeof(guint64);
}

static ALWAYS_INLINE LggTerm read_term(Scope *scope, const Form *form, gboolean is_recent,
                                       gboolean is_large, GError **error)
{
    const Form **path = scope->path.items;
    const Form **open = path;          /* past the applications whose arguments are being read */
    LggTerm *args = scope->args.items; /* past the last term that is complete */
    for (;; form++) {
        gsize depth = (gsize)(open - path) + (form->n_children > 0);
        if (is_large &&
            !source_check_limits(scope->forms->source, form->offset, depth, scope->store, error))
            return LGG_NO_TERM;
        if (form->n_children > 0) {
            *open++ = form;
            continue;
        }
        /* A leaf is complete, and so is each application that it ends. */
        LggTerm term =
            is_recent ? build_recent(scope, form, args, 0, error) : build(scope, form, args, error);
        for (; term && open > path && open[-1] + open[-1]->span == form + 1; open--) {
            const Form *parent = open[-1];
            *args = term;
            args -= parent->n_children - 1;
            term = is_recent ? build_recent(scope, parent, args, parent->n_children, error)
                             : build(scope, parent, args, error);
        }
        if (!term || open == path)
            return term;
        *args++ = term;
    }
}

LggTerm scope_read_term(Scope *scope, const Form *form, GError **error)
{
    if (!forms_spend(scope->forms, form, error))
        return LGG_NO_TERM;
    guint64 max_depth = scope->forms->source->limits.max_depth;
    gboolean is_large = form->span > SMALL_TERM || (max_depth && form->span > max_depth);
    gboolean is_recent = has_recent_names(scope, form);
    vector_reserve(&scope->path, form->span);
    vector_reserve(&scope->args, form->span);
    return is_recent && !is_large ? read_term(scope, form, TRUE, FALSE, error)
                                  : read_term(scope, form, is_recent, is_large, error);
}

gboolean scope_read_terms(Scope *scope, const Form *field, Handles *terms, GError **error)
{
    FOR_CHILDREN (form, field) {
        LggTerm term = scope_read_term(scope, form, error);
        if (!term)
            return FALSE;
        vector_push(terms, term);
    }
    return TRUE;
}
