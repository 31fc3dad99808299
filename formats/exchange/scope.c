/* The names in a scope. */
#include "scope.h"

#include "core/terms/run.h"

void scope_reset(Scope *scope)
{
    if (scope->keys) {
        g_clear_pointer(&scope->keys, lgg_store_free);
        slots_clear(&scope->overloads);
        map_clear(&scope->regularity);
    }
    for (gsize i = 0; i < scope->laws.length; i++) {
        g_free(scope->laws.items[i].law.name);
        handles_clear(&scope->laws.items[i].law.operands);
    }
    if (++scope->n_records == 0)
        memset(scope->recent, 0, sizeof scope->recent);
    scope->meanings.length = scope->takes.length = 0;
    scope->declared.length = scope->theories.length = scope->laws.length = 0;
}

void scope_clear(Scope *scope)
{
    scope_reset(scope);
    handles_clear(&scope->meanings);
    handles_clear(&scope->takes);
    handles_clear(&scope->candidates);
    vector_clear(&scope->declared);
    vector_clear(&scope->theories);
    vector_clear(&scope->laws);
    vector_clear(&scope->path);
    handles_clear(&scope->args);
}

/* Keys */

LggSymbol scope_add_key(Scope *scope, SymbolKind key_kind, const char *name, gsize length,
                        guint32 meaning)
{
    if (!scope->keys)
        scope->keys = lgg_store_new();
    LggSymbol key = store_overload(scope->keys, key_kind, name, length, 0);
    handles_set(&scope->meanings, key, meaning);
    return key;
}

static LggSymbol first_of_kind(const LggStore *store, LggSymbol from, SymbolKind kind)
{
    while (from && store_symbol(store, from)->kind != kind)
        from = store_symbol(store, from)->homonym;
    return from;
}

LggSymbol scope_first_key(const Scope *scope, const Form *name, SymbolKind key_kind)
{
    if (!scope->keys)
        return 0;
    return first_of_kind(scope->keys, store_lookup(scope->keys, name->text, name->length),
                         key_kind);
}

LggSymbol scope_next_key(const Scope *scope, LggSymbol key)
{
    const Symbol *entry = store_symbol(scope->keys, key);
    return first_of_kind(scope->keys, entry->homonym, entry->kind);
}

gboolean scope_allows_undeclared(const Scope *scope, const Form *name, GError **error)
{
    return !scope->store->sorts ||
           forms_error(scope->forms, name, error, LGG_ERROR_SORT,
                       "the signature has sorts, but does not declare the %s %.*s",
                       name->kind == FORM_VARIABLE ? "variable" : "symbol", FORM_ARGS(name));
}

LggSymbol scope_declared(const Scope *scope, const Form *name, SymbolKind key_kind, GError **error)
{
    LggSymbol key = scope_first_key(scope, name, key_kind);
    if (key && !scope_next_key(scope, key))
        return scope->meanings.items[key];
    forms_error(scope->forms, name, error, LGG_ERROR_SYNTAX, "the signature declares %.*s %s",
                FORM_ARGS(name), key ? "more than once" : "nowhere before this");
    return 0;
}

void scope_adopt_document(Scope *scope, const Document *document)
{
    const LggStore *store = scope->store;
    for (LggSymbol symbol = 2; symbol < store_n_symbols(store); symbol++) {
        const Symbol *entry = store_symbol(store, symbol);
        scope_add_key(scope, entry->kind == SYMBOL_VARIABLE ? KEY_VARIABLE : KEY_SYMBOL,
                      entry->name, entry->length, symbol);
    }
    for (gsize i = 0; i < document->laws.length; i++)
        if (g_str_equal(document->laws.items[i].name, ASSOCIATIVITY))
            handles_set(&scope->takes, document->laws.items[i].symbol, TAKES_TWO_OR_MORE);
    for (LggTerm term = LGG_ANY + 1; term < store_n_terms(store); term++)
        if (term_n_args(store, term) != term_head(store, term)->arity)
            handles_set(&scope->takes, term_symbol(store, term), TAKES_ANY);
}

/* Numbers of arguments */

gboolean scope_stretches_to(const Scope *scope, LggSymbol symbol, guint n_args)
{
    Takes takes = handles_get(&scope->takes, symbol);
    return takes == TAKES_ANY || (takes == TAKES_TWO_OR_MORE && n_args >= 2);
}

LggSymbol scope_other_arity(const Scope *scope, const Form *form, LggSymbol symbol, GError **error)
{
    Symbol head = *store_symbol(scope->store, symbol);
    if (symbol_is_variadic(scope->store, symbol))
        return store_intern(scope->store, head.kind, head.name, head.length, form->n_children);
    gboolean is_associative = handles_get(&scope->takes, symbol) == TAKES_TWO_OR_MORE;
    forms_error(scope->forms, form, error, is_associative ? LGG_ERROR_THEORY : LGG_ERROR_SYNTAX,
                "%.*s has %u argument%s here, but %s %u", FORM_ARGS(form), form->n_children,
                form->n_children == 1 ? "" : "s",
                is_associative ? "an associative symbol takes at least" : "its arity is",
                head.arity);
    return 0;
}
