/* Gives names their meaning: by their spelling, or by the signature of a file. */
#include "core/terms/run.h"
#include "core/terms/sort.h"
#include "reader.h"

enum {
    MANY_SYMBOLS = 1 << 14,
    SCOUTED_BYTES = 64,
};

Span reader_spelling(Reader *reader, const Name *name)
{
    if (name->kind != NAME_QUOTED)
        return name->span;
    Scanner again = reader->parser.scanner;
    again.at = name->span.start;
    scanner_quoted(&again, &plain_quoting, reader->unquoted);
    return (Span){reader->unquoted->str, reader->unquoted->str + reader->unquoted->len};
}

LggSymbol plain_intern(LggStore *store, const char *name, gsize length, guint arity)
{
    gboolean builtin = arity == 2 && names_statement(name, length);
    return store_intern(store, builtin ? SYMBOL_BUILTIN : SYMBOL_FUNCTION, name, length, arity);
}

LggSymbol plain_sugar(LggStore *store, LggSymbol symbol)
{
    if (symbol && store_symbol(store, symbol)->kind != SYMBOL_VARIABLE)
        store->symbols.items[symbol].sugared = TRUE;
    return symbol;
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
    LggStore *store = reader->parser.store;
    const Symbol *head = store_symbol(store, symbol);
    if (!head->profile || head->kind == SYMBOL_BINDER)
        return TRUE;
    const LggTerm *args = parser_operands(&reader->parser, n_args);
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
    const Symbol *head = store_symbol(reader->parser.store, symbol);
    gboolean as_spelled = (head->kind == SYMBOL_VARIABLE) == (kind == NAME_CAPITAL);
    if (head->kind == SYMBOL_VARIABLE && head->sugared)
        return G_MAXUINT; /* it was declared one */
    if (symbol >= reader->known)
        return as_spelled && !head->profile ? 1 : 0;
    Sort sort = symbol_sort(reader->parser.store, symbol);
    gboolean as_expected =
        head->arity > 0 || sorts_agree(reader->parser.store, sort, reader->expected);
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
    for (LggSymbol at = first; at; at = store_symbol(reader->parser.store, at)->homonym) {
        const Symbol *symbol = store_symbol(reader->parser.store, at);
        guint score = suitability(reader, at, kind);
        if (score && !takes(symbol, n_args)) {
            if (symbol->kind != SYMBOL_VARIABLE && kind != NAME_CAPITAL &&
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

/* A file's signature allows no further overloads. Elsewhere a name may have several arities. */
static gboolean check_new(Reader *reader, Span name, const Candidates *found, guint n_args)
{
    Parser *parser = &reader->parser;
    if (found->other_sorts)
        return scanner_error(&parser->scanner, name.start, LGG_ERROR_SORT,
                             "%.*s does not take arguments of these sorts", SPAN_SHOWN(name));
    if (!found->other_arity || symbol_is_variadic(parser->store, found->other_arity))
        return TRUE;
    parser_operands(parser, 0);
    const Symbol *other = store_symbol(parser->store, found->other_arity);
    const char *plural = n_args == 1 ? "" : "s";
    if (found->other_arity < reader->known)
        return scanner_fail(&parser->scanner, name.start,
                            "%.*s has %u argument%s here, but %u elsewhere", SPAN_SHOWN(name),
                            n_args, plural, other->arity);
    reader_hint(reader, HINT_ARITY, name.start,
                "%.*s has %u argument%s here, but %u elsewhere, so these are two symbols; -t "
                "'variadic(%.*s)' makes them one",
                SPAN_SHOWN(name), n_args, plural, other->arity, SPAN_SHOWN(name));
    return TRUE;
}

static LggSymbol find_or_make(Reader *reader, const Name *name, Span text, guint n_args)
{
    LggStore *store = reader->parser.store;
    LggSymbol first = store_lookup(store, text.start, span_length(text));
    if (first) {
        Candidates found = find_candidates(reader, first, name->kind, n_args);
        if (found.best || !check_new(reader, name->span, &found, n_args))
            return found.best;
    }
    if (name->kind == NAME_CAPITAL)
        return store_overload(store, SYMBOL_VARIABLE, text.start, span_length(text), 0);
    return plain_intern(store, text.start, span_length(text), n_args);
}

LggSymbol reader_resolve(Reader *reader, const Name *name, guint n_args)
{
    Span text = reader_spelling(reader, name);
    LggSymbol symbol = find_or_make(reader, name, text, n_args);
    gboolean is_notation =
        name->kind == NAME_LITERAL || name->kind == NAME_CONSTRUCTOR ||
        (name->kind == NAME_OPERATOR && !basic_operator_named(text.start, span_length(text)));
    return is_notation ? plain_sugar(reader->parser.store, symbol) : symbol;
}

/* Among many symbols each lookup would wait for memory, so the next names are announced. */
static void scout(Reader *reader)
{
    const char *cursor = reader->parser.scanner.at;
    const char *at = MAX(reader->scout, cursor);
    while (*at && at - cursor < SCOUTED_BYTES) {
        const char *start = at;
        while (plain_letters[(guchar)*at])
            at++;
        if (at - start > 1)
            store_expect(reader->parser.store, start, (gsize)(at - start));
        at += *at != '\0';
    }
    reader->scout = at;
}

LggSymbol reader_learn(Reader *reader, const Name *name, guint n_args)
{
    const LggStore *store = reader->parser.store;
    if (store_n_symbols(store) > MANY_SYMBOLS)
        scout(reader);
    LggSymbol symbol = reader_resolve(reader, name, n_args);
    /* Signs may be operators, and each `_` is counted. */
    if (symbol && store_symbol(store, symbol)->arity == n_args &&
        (n_args ? *name->span.end == '(' : ends_leaf(name->span.end)) &&
        plain_letters[(guchar)*name->span.start] && !span_is(name->span, "_"))
        recent_keep(&reader->recent, name->span, symbol, n_args);
    return symbol;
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
            return plain_sugar(store, at);
        at = symbol->homonym;
    }
    return plain_sugar(store, plain_intern(store, name, length, n_args));
}
