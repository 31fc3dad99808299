/* Reads theory declarations, such as `absorb(*,0)`, `ac(+), unit(+,0)` and `not(not(X)) = X`. */
#include "core/equations/equations.h"
#include "core/terms/sort.h"
#include "core/theory/registry.h"
#include "core/theory/theory.h"
#include "reader.h"

static gboolean law_fail(Reader *reader, const char *place, const char *message)
{
    return scanner_error(&reader->parser.scanner, place, LGG_ERROR_THEORY, "%s", message);
}

/* A declaration whose arguments have been found. */
typedef struct {
    char *name;
    Expansion expansion;
    Name args[MOST_ARGUMENTS]; /* of a term, only the start is set */
} Call;

static void call_clear(Call *call)
{
    g_free(call->name);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Call, call_clear)

static gboolean read_head(Reader *reader, const LggRegistry *registry, Call *call)
{
    const char *start = reader->parser.scanner.at;
    reader->parser.scanner.at += strcspn(start, "(), \t\n");
    if (reader->parser.scanner.at == start)
        return scanner_expected(&reader->parser.scanner, "a declaration such as absorb(f,e)");
    call->name = g_strndup(start, (gsize)(reader->parser.scanner.at - start));
    g_autoptr(GError) unknown = NULL;
    return registry_expand(registry, call->name, &call->expansion, &unknown) ||
           law_fail(reader, start, unknown->message);
}

static gboolean read_mark(Reader *reader, char mark, const Call *call)
{
    reader_skip_lines(reader);
    if (*reader->parser.scanner.at == mark) {
        reader->parser.scanner.at++;
        return TRUE;
    }
    g_autofree char *what = g_strdup_printf("'%c' as in %s", mark, call->expansion.usage);
    return scanner_expected(&reader->parser.scanner, what);
}

/* Only a name can stand here, so one such as _*_ needs no quotes. */
static gboolean read_symbol_name(Reader *reader, Name *name)
{
    Scanner *scanner = &reader->parser.scanner;
    gsize length = strcspn(scanner->at, "(), \t\n");
    if (length == 0 || *scanner->at == '\'')
        return reader_name(reader, name, "a symbol");
    *name = (Name){{scanner->at, scanner->at + length}, NAME_WORD};
    scanner->at = name->span.end;
    return TRUE;
}

/* Appends the symbols that an argument names, of the arity that the declaration needs. */
static gboolean find_symbols(Reader *reader, const Call *call, guint index, Handles *symbols)
{
    const Name *name = &call->args[index];
    guint arity = call->expansion.arities[index];
    LggStore *store = reader->parser.store;
    Span text = reader_spelling(reader, name);
    const Symbol *other = NULL;
    for (LggSymbol at = store_lookup(store, text.start, span_length(text)); at;) {
        const Symbol *symbol = store_symbol(store, at);
        if (symbol->kind != SYMBOL_VARIABLE && symbol->arity == arity)
            vector_push(symbols, at);
        else if (symbol->kind != SYMBOL_VARIABLE &&
                 arities_clash(symbol->name, symbol->arity, arity))
            other = symbol;
        at = symbol->homonym;
    }
    if (symbols->length)
        return TRUE;
    /* A law of arity 0, such as variadic(f), is about the name at every arity. */
    if (other && arity > 0) {
        g_autofree char *message =
            g_strdup_printf("%s needs a symbol of %u argument%s, but %s has %u", call->name, arity,
                            arity == 1 ? "" : "s", other->name, other->arity);
        return law_fail(reader, name->span.start, message);
    }
    LggSymbol made = plain_intern(store, text.start, span_length(text), arity);
    vector_push(symbols, made);
    return TRUE;
}

static gboolean names_symbol(const Expansion *expansion, guint argument)
{
    for (guint i = 0; i < expansion->n_laws; i++)
        if (expansion->laws[i].args[0] == argument)
            return TRUE;
    return FALSE;
}

static gboolean read_arguments(Reader *reader, Call *call)
{
    for (guint i = 0; i < call->expansion.n_args; i++) {
        g_auto(Handles) symbols = {0};
        if (!read_mark(reader, i == 0 ? '(' : ',', call))
            return FALSE;
        /* As a name, # or // begins no comment. */
        reader->parser.scanner.at += strspn(reader->parser.scanner.at, " \t\n");
        if (*reader->parser.scanner.at == '%')
            reader_skip_lines(reader);
        call->args[i].span.start = reader->parser.scanner.at;
        if (!names_symbol(&call->expansion, i) ? !reader_term(reader)
                                               : !read_symbol_name(reader, &call->args[i]) ||
                                                     !find_symbols(reader, call, i, &symbols))
            return FALSE;
    }
    return read_mark(reader, ')', call);
}

/* Appends the law for `symbol`, unless the operands are of another overload's sort. They are read
 * again for each overload, since its sort says which `0` is meant. */
static gboolean add_law(Reader *reader, const Call *call, const BasicLaw *basic, LggSymbol symbol,
                        ParsedLaws *laws)
{
    ParsedLaw law = {basic->type->name, symbol, basic->type->n_operands, {0}};
    gboolean fits = TRUE;
    reader->expected = symbol_sort(reader->parser.store, symbol);
    for (guint i = 0; i < law.n_operands; i++) {
        reader->parser.scanner.at = call->args[basic->args[1 + i]].span.start;
        if (!(law.operands[i] = reader_term(reader)))
            return FALSE;
        fits &= sorts_agree(reader->parser.store, reader->expected,
                            term_sort(reader->parser.store, law.operands[i]));
    }
    reader->expected = 0;
    if (fits)
        vector_push(laws, law);
    /* Terms may be read before the law is declared. */
    if (basic->type->shape & LGG_SHAPE_FLAT)
        reader->parser.store->symbols.items[symbol].flat = TRUE;
    if (basic->type->shape & LGG_SHAPE_VARIADIC)
        reader->parser.store->symbols.items[symbol].variadic = TRUE;
    return TRUE;
}

static gboolean add_overloads(Reader *reader, const Call *call, const BasicLaw *basic,
                              ParsedLaws *laws)
{
    g_auto(Handles) symbols = {0};
    gsize n_before = laws->length;
    if (!find_symbols(reader, call, basic->args[0], &symbols))
        return FALSE;
    for (gsize i = 0; i < symbols.length; i++)
        if (!add_law(reader, call, basic, symbols.items[i], laws))
            return FALSE;
    return laws->length > n_before || law_fail(reader, call->args[basic->args[0]].span.start,
                                               "the operands are not of this symbol's sort");
}

static gboolean read_call(Reader *reader, const LggRegistry *registry, ParsedLaws *laws)
{
    g_auto(Call) call = {0};
    if (!read_head(reader, registry, &call) || !read_arguments(reader, &call))
        return FALSE;
    const char *end = reader->parser.scanner.at;
    for (guint i = 0; i < call.expansion.n_laws; i++)
        if (!add_overloads(reader, &call, &call.expansion.laws[i], laws))
            return FALSE;
    reader->parser.scanner.at = end;
    return TRUE;
}

/* Whether `=` or `->` comes before the next comma, outside all brackets and quotes. */
static gboolean is_equation(const char *at)
{
    char quote = '\0';
    for (gssize depth = 0; *at && (quote || depth > 0 || *at != ','); at++) {
        if (quote && *at == '\\' && at[1])
            at++;
        else if (quote)
            quote = *at == quote ? '\0' : quote;
        else if (*at == '\'' || *at == '"')
            quote = *at;
        else if (depth == 0 && (*at == '=' || g_str_has_prefix(at, "->")))
            return TRUE;
        else
            depth += (*at == '(' || *at == '[') - (*at == ')' || *at == ']');
    }
    return FALSE;
}

static gboolean read_equation(Reader *reader, ParsedLaws *laws)
{
    const char *start = reader->parser.scanner.at;
    LggTerm term = reader_term(reader);
    if (!term)
        return FALSE;
    const LggStore *store = reader->parser.store;
    if (!term_is(store, term, "=", 2) && !term_is(store, term, "->", 2))
        return law_fail(reader, start,
                        "expected LEFT = RIGHT, with parentheses around a side that binds more "
                        "loosely than '='");
    LggTerm left = term_arg(store, term, 0);
    vector_push(
        laws,
        (ParsedLaw){EQUATION_LAW, term_symbol(store, left), 2, {left, term_arg(store, term, 1)}});
    return TRUE;
}

gboolean plain_read_laws(const Source *source, const LggRegistry *registry, LggStore *store,
                         LggSymbol known, ParsedLaws *laws, GError **error)
{
    g_auto(Reader) reader;
    reader_init(&reader, source, store, known, error);
    reader.hints_given = 1U << HINT_EQUATION; /* here `=` must be outermost */
    Scanner *scanner = &reader.parser.scanner;
    do {
        reader_skip_lines(&reader);
        if (is_equation(scanner->at) ? !read_equation(&reader, laws)
                                     : !read_call(&reader, registry, laws))
            return FALSE;
        reader_skip_lines(&reader);
    } while (scanner_accept(scanner, ","));
    return !*scanner->at || scanner_expected(scanner, "',' or the end of the declaration");
}

gboolean lgg_theory_parse(LggTheory *theory, const char *declaration, GError **error)
{
    g_autoptr(Source) source =
        source_new("<declaration>", declaration, strlen(declaration), NULL, error);
    g_auto(ParsedLaws) laws = {0};
    if (!source ||
        !plain_read_laws(source, theory_registry(theory), theory_store(theory), 0, &laws, error))
        return FALSE;
    g_autofree Equation *equations = g_new0(Equation, laws.length);
    gsize n_equations = 0;
    for (gsize at = 0; at < laws.length; at++) {
        const ParsedLaw *law = &laws.items[at];
        if (g_str_equal(law->name, EQUATION_LAW))
            equations[n_equations++] =
                (Equation){.left = law->operands[0], .right = law->operands[1]};
        else if (!lgg_theory_declare(theory, law->name, law->symbol, law->operands, law->n_operands,
                                     error))
            return FALSE;
    }
    return n_equations == 0 || theory_add_equations(theory, equations, n_equations, error);
}
