/* Gives names their meaning: by their spelling, or by the signature of a file. */
#include "core/terms/sort.h"
#include "reader.h"

const char *reader_spelling(Reader *reader, const Name *name, gsize *length)
{
    if (name->kind != NAME_QUOTED) {
        *length = (gsize)(name->end - name->start);
        return name->start;
    }
    const char *end = NULL;
    unquote_name(name->start, &end, reader->unquoted);
    *length = reader->unquoted->len;
    return reader->unquoted->str;
}

LggSymbol plain_intern(LggStore *store, const char *name, gsize length, guint arity)
{
    Level level = arity == 2 ? operator_named(name, length) : LEVEL_NONE;
    gboolean builtin = level == LEVEL_RULE || level == LEVEL_EQUATION;
    return store_intern(store, builtin ? SYMBOL_BUILTIN : SYMBOL_FUNCTION, name, length, arity);
}

gboolean sorts_agree(LggStore *store, Sort one, Sort other)
{
    return !one || !other || sort_kind(store, one) == sort_kind(store, other);
}

static gboolean takes(const Symbol *symbol, guint n_args)
{
    return symbol->arity == n_args || (symbol->flat && n_args > 2) ||
           (symbol->kind == SYMBOL_BINDER && n_args >= 2);
}

static gboolean sorts_fit(Reader *reader, LggSymbol symbol, guint n_args)
{
    LggStore *store = reader->store;
    const Symbol *head = store_symbol(store, symbol);
    if (!head->profile || head->kind == SYMBOL_BINDER)
        return TRUE;
    const LggTerm *args = reader_operands(reader, n_args);
    for (guint i = 0; i < n_args; i++) {
        Sort wanted = symbol_profile(store, symbol, 0)[MIN(i, head->arity - 1)];
        if (!sorts_agree(store, wanted, term_sort(store, args[i])))
            return FALSE;
    }
    return TRUE;
}

/* How well a symbol of the right name and arity suits; 0 if it cannot be meant. */
static guint suitability(const Reader *reader, LggSymbol symbol, NameKind kind)
{
    const Symbol *head = store_symbol(reader->store, symbol);
    gboolean as_spelled = (head->kind == SYMBOL_VARIABLE) == (kind == NAME_CAPITAL);
    if (symbol >= reader->known)
        return as_spelled && !head->profile ? 1 : 0;
    Sort sort = symbol_sort(reader->store, symbol);
    gboolean as_expected = head->arity > 0 || sorts_agree(reader->store, sort, reader->expected);
    /* In a rewrite system with a symbol `=` of its own, an inner `=` is that one. */
    gboolean own = head->kind != SYMBOL_BUILTIN;
    return 2U + (as_expected ? 4U : 0U) + (as_spelled ? 2U : 0U) + (own ? 1U : 0U);
}

typedef struct {
    LggSymbol best;
    LggSymbol other_arity, other_sorts; /* the near misses */
} Candidates;

static Candidates find_candidates(Reader *reader, LggSymbol first, NameKind kind, guint n_args)
{
    Candidates found = {0};
    guint best = 0;
    for (LggSymbol at = first; at; at = store_symbol(reader->store, at)->homonym) {
        const Symbol *symbol = store_symbol(reader->store, at);
        guint score = suitability(reader, at, kind);
        if (score && !takes(symbol, n_args)) {
            if (symbol->kind != SYMBOL_VARIABLE && (kind != NAME_CAPITAL || n_args > 0) &&
                arities_clash(symbol->name, symbol->arity, n_args))
                found.other_arity = at;
        } else if (score && !sorts_fit(reader, at, n_args)) {
            found.other_sorts = at;
        } else if (score > best) {
            best = score;
            found.best = at;
        }
    }
    return found;
}

static gboolean check_new(Reader *reader, const Name *name, const Candidates *found, guint n_args)
{
    int shown = (int)MIN(name->end - name->start, G_MAXINT);
    if (found->other_sorts)
        return source_error(reader->source, (gsize)(name->start - reader->source->text),
                            reader->error, LGG_ERROR_SORT,
                            "%.*s does not take arguments of these sorts", shown, name->start);
    const Symbol *other = store_symbol(reader->store, found->other_arity);
    if (found->other_arity) {
        reader_operands(reader, 0);
        gboolean used = other->applied || other->constant || found->other_arity < reader->known;
        return reader_fail(reader, name->start, "%.*s has %u argument%s here, but %u %s", shown,
                           name->start, n_args, n_args == 1 ? "" : "s", other->arity,
                           used ? "elsewhere" : "in the theory");
    }
    if (name->kind == NAME_CAPITAL && n_args > 0)
        return reader_fail(reader, name->start,
                           "a variable takes no arguments; quote the name to make it a symbol");
    return TRUE;
}

LggSymbol reader_resolve(Reader *reader, const Name *name, guint n_args)
{
    LggStore *store = reader->store;
    gsize length = 0;
    const char *text = reader_spelling(reader, name, &length);
    LggSymbol first = store_lookup(store, text, length);
    Candidates found = find_candidates(reader, first, name->kind, n_args);
    if (found.best)
        return found.best;
    if (!check_new(reader, name, &found, n_args))
        return 0;
    if (name->kind == NAME_CAPITAL)
        return store_overload(store, SYMBOL_VARIABLE, text, length, 0);
    return plain_intern(store, text, length, n_args);
}

void plain_declare_variables(LggStore *store, const char *const *names)
{
    for (; names && *names; names++) {
        LggSymbol variable = term_symbol(store, lgg_store_variable(store, *names));
        store->symbols.items[variable].sugared = TRUE;
    }
}

LggSymbol plain_symbol(LggStore *store, const char *name, gsize length, guint n_args)
{
    for (LggSymbol at = store_lookup(store, name, length); at;) {
        const Symbol *symbol = store_symbol(store, at);
        if (takes(symbol, n_args) && (symbol->kind != SYMBOL_VARIABLE || symbol->sugared))
            return at;
        at = symbol->homonym;
    }
    return plain_intern(store, name, length, n_args);
}
