/* Reads theory declarations, such as `absorb(*,0)`, `ac(+), unit(+,0)` and `not(not(X)) = X`. */
#include "core/equations/equations.h"
#include "core/terms/sort.h"
#include "core/theory/registry.h"
#include "core/theory/theory.h"
#include "reader.h"

static gboolean law_fail(Reader *reader, const char *place, const char *message)
{
    return source_error(reader->source, (gsize)(place - reader->source->text), reader->error,
                        LGG_ERROR_THEORY, "%s", message);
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
    const char *start = reader->at;
    reader->at += strcspn(start, "(), \t\n");
    if (reader->at == start)
        return reader_expected(reader, "a declaration such as absorb(f,e)");
    call->name = g_strndup(start, (gsize)(reader->at - start));
    g_autoptr(GError) unknown = NULL;
    return registry_expand(registry, call->name, &call->expansion, &unknown) ||
           law_fail(reader, start, unknown->message);
}

static gboolean read_mark(Reader *reader, char mark, const Call *call)
{
    reader_skip_lines(reader);
    if (*reader->at == mark) {
        reader->at++;
        return TRUE;
    }
    g_autofree char *what = g_strdup_printf("'%c' as in %s", mark, call->expansion.usage);
    return reader_expected(reader, what);
}

/* Only a name can stand here, so one such as ++ or _*_ needs no quotes. */
static gboolean read_symbol_name(Reader *reader, Name *name)
{
    reader_skip_lines(reader);
    gsize length = strcspn(reader->at, "(), \t\n");
    if (length == 0 || *reader->at == '\'')
        return reader_name(reader, name, "a symbol");
    *name = (Name){reader->at, reader->at + length, NAME_WORD};
    reader->at = name->end;
    return TRUE;
}

/* Appends the symbols that an argument names, of the arity that the declaration needs. */
static gboolean find_symbols(Reader *reader, const Call *call, guint index, Handles *symbols)
{
    const Name *name = &call->args[index];
    guint arity = call->expansion.arities[index];
    LggStore *store = reader->store;
    gsize length = 0;
    const char *text = reader_spelling(reader, name, &length);
    const Symbol *other = NULL;
    for (LggSymbol at = store_lookup(store, text, length); at;) {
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
    if (other) {
        g_autofree char *message =
            g_strdup_printf("%s needs a symbol of %u argument%s, but %s has %u", call->name, arity,
                            arity == 1 ? "" : "s", other->name, other->arity);
        return law_fail(reader, name->start, message);
    }
    const char *end = NULL;
    if (scan_name(name->start, &end) == NAME_CAPITAL && end == name->end)
        return law_fail(reader, name->start, "expected a symbol, not a variable");
    LggSymbol made = plain_intern(store, text, length, arity);
    vector_push(symbols, made);
    return TRUE;
}

static gboolean read_arguments(Reader *reader, Call *call)
{
    for (guint i = 0; i < call->expansion.n_args; i++) {
        g_auto(Handles) symbols = {0};
        if (!read_mark(reader, i == 0 ? '(' : ',', call))
            return FALSE;
        call->args[i].start = reader->at;
        if (call->expansion.arities[i] == 0 ? !reader_term(reader)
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
    reader->expected = symbol_sort(reader->store, symbol);
    for (guint i = 0; i < law.n_operands; i++) {
        reader->at = call->args[basic->args[1 + i]].start;
        if (!(law.operands[i] = reader_term(reader)))
            return FALSE;
        fits &=
            sorts_agree(reader->store, reader->expected, term_sort(reader->store, law.operands[i]));
    }
    reader->expected = 0;
    if (fits)
        vector_push(laws, law);
    /* Terms may be read before the law is declared. */
    if (basic->type->shape & LGG_SHAPE_FLAT)
        reader->store->symbols.items[symbol].flat = TRUE;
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
    return laws->length > n_before || law_fail(reader, call->args[basic->args[0]].start,
                                               "the operands are not of this symbol's sort");
}

static gboolean read_call(Reader *reader, const LggRegistry *registry, ParsedLaws *laws)
{
    g_auto(Call) call = {0};
    if (!read_head(reader, registry, &call) || !read_arguments(reader, &call))
        return FALSE;
    const char *end = reader->at;
    for (guint i = 0; i < call.expansion.n_laws; i++)
        if (!add_overloads(reader, &call, &call.expansion.laws[i], laws))
            return FALSE;
    reader->at = end;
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
    const char *start = reader->at;
    LggTerm term = reader_term(reader);
    if (!term)
        return FALSE;
    const LggStore *store = reader->store;
    const char *sign = term_head(store, term)->name;
    if (term_n_args(store, term) != 2 || !(g_str_equal(sign, "=") || g_str_equal(sign, "->")))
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
    g_auto(Reader) reader = {
        .source = source, .store = store, .known = known, .error = error, .at = source->text};
    for (;; reader.at++) {
        reader_skip_lines(&reader);
        if (is_equation(reader.at) ? !read_equation(&reader, laws)
                                   : !read_call(&reader, registry, laws))
            return FALSE;
        reader_skip_lines(&reader);
        if (*reader.at != ',')
            return !*reader.at || reader_expected(&reader, "',' or the end of the declaration");
    }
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
    for (const ParsedLaw *law = laws.items; law < laws.items + laws.length; law++) {
        if (g_str_equal(law->name, EQUATION_LAW))
            equations[n_equations++] =
                (Equation){.left = law->operands[0], .right = law->operands[1]};
        else if (!lgg_theory_declare(theory, law->name, law->symbol, law->operands, law->n_operands,
                                     error))
            return FALSE;
    }
    return n_equations == 0 || theory_add_equations(theory, equations, n_equations, error);
}

const LggLawType *plain_read_law(const Source *source, const LggRegistry *registry, LggStore *store,
                                 LggSymbol known, Handles *laws, GError **error)
{
    g_auto(ParsedLaws) parsed = {0};
    if (!plain_read_laws(source, registry, store, known, &parsed, error))
        return NULL;
    for (const ParsedLaw *law = parsed.items; law < parsed.items + parsed.length; law++) {
        if (law->name != parsed.items->name) {
            source_error(source, 0, error, LGG_ERROR_THEORY, "expected only one law");
            return NULL;
        }
        vector_push(laws, law->symbol);
        handles_append(laws, law->operands, law->n_operands);
    }
    return registry_law_type(registry, parsed.items->name, error);
}
