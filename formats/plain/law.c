/* Reads theory declarations, such as absorb(*,0). */
#include "core/terms/sort.h"
#include "core/theory/registry.h"
#include "core/theory/theory.h"
#include "reader.h"

static gboolean law_fail(Reader *reader, const char *place, const char *message)
{
    return source_error(reader->source, (gsize)(place - reader->source->text), reader->error,
                        LGG_ERROR_THEORY, "%s", message);
}

static const LggLawType *read_type(Reader *reader, const LggRegistry *registry)
{
    reader_skip_lines(reader);
    const char *start = reader->at;
    reader->at += strcspn(start, "(), \t\n");
    if (reader->at == start) {
        reader_expected(reader, "a declaration such as absorb(f,e)");
        return NULL;
    }
    g_autofree char *name = g_strndup(start, (gsize)(reader->at - start));
    g_autoptr(GError) unknown = NULL;
    const LggLawType *type = registry_law_type(registry, name, &unknown);
    if (!type)
        law_fail(reader, start, unknown->message);
    return type;
}

static gboolean read_mark(Reader *reader, char mark, const LggLawType *type)
{
    reader_skip_lines(reader);
    if (*reader->at == mark) {
        reader->at += mark ? 1 : 0;
        return TRUE;
    }
    g_autofree char *what = mark ? g_strdup_printf("'%c' as in %s", mark, type->usage)
                                 : g_strdup("the end of the declaration");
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

/* Appends the symbols that have this name and the arity that `type` governs. */
static gboolean find_symbols(Reader *reader, const Name *name, const LggLawType *type,
                             Handles *symbols)
{
    LggStore *store = reader->store;
    gsize length = 0;
    const char *text = reader_spelling(reader, name, &length);
    const Symbol *other = NULL;
    for (LggSymbol at = store_lookup(store, text, length); at;) {
        const Symbol *symbol = store_symbol(store, at);
        if (symbol->kind != SYMBOL_VARIABLE && symbol->arity == type->arity)
            vector_push(symbols, at);
        else if (symbol->kind != SYMBOL_VARIABLE &&
                 arities_clash(symbol->name, symbol->arity, type->arity))
            other = symbol;
        at = symbol->homonym;
    }
    if (symbols->length)
        return TRUE;
    if (other) {
        g_autofree char *message =
            g_strdup_printf("%s needs a symbol of %u argument%s, but %s has %u", type->name,
                            type->arity, type->arity == 1 ? "" : "s", other->name, other->arity);
        return law_fail(reader, name->start, message);
    }
    const char *end = NULL;
    if (scan_name(name->start, &end) == NAME_CAPITAL && end == name->end)
        return law_fail(reader, name->start, "expected a symbol, not a variable");
    LggSymbol made = plain_intern(store, text, length, type->arity);
    vector_push(symbols, made);
    return TRUE;
}

/* Appends the law for `symbol`, unless the operands are of another overload's sort. */
static gboolean read_operands(Reader *reader, const LggLawType *type, LggSymbol symbol,
                              Handles *laws)
{
    gsize start = laws->length;
    gboolean fits = TRUE;
    reader->expected = symbol_sort(reader->store, symbol);
    vector_push(laws, symbol);
    for (guint i = 0; i < type->n_operands; i++) {
        LggTerm operand = read_mark(reader, ',', type) ? reader_term(reader) : LGG_NO_TERM;
        if (!operand)
            return FALSE;
        vector_push(laws, operand);
        fits &= sorts_agree(reader->store, reader->expected, term_sort(reader->store, operand));
    }
    if (!fits)
        laws->length = start;
    return read_mark(reader, ')', type) && read_mark(reader, '\0', type);
}

const LggLawType *plain_read_law(const Source *source, const LggRegistry *registry, LggStore *store,
                                 LggSymbol known, Handles *laws, GError **error)
{
    g_auto(Reader) reader = {
        .source = source, .store = store, .known = known, .error = error, .at = source->text};
    g_auto(Handles) symbols = {0};
    Name name;
    const LggLawType *type = read_type(&reader, registry);
    if (!type || !read_mark(&reader, '(', type) || !read_symbol_name(&reader, &name) ||
        !find_symbols(&reader, &name, type, &symbols))
        return NULL;
    gsize start = laws->length;
    for (gsize i = 0; i < symbols.length; i++) {
        reader.at = name.end;
        if (!read_operands(&reader, type, symbols.items[i], laws))
            return NULL;
        /* Terms may be read before the law is declared. */
        if (type->shape & LGG_SHAPE_FLAT)
            store->symbols.items[symbols.items[i]].flat = TRUE;
    }
    if (laws->length > start)
        return type;
    law_fail(&reader, name.start, "the operands are not of this symbol's sort");
    return NULL;
}

gboolean lgg_theory_parse(LggTheory *theory, const char *declaration, GError **error)
{
    g_autoptr(Source) source =
        source_new("<declaration>", declaration, strlen(declaration), NULL, error);
    g_auto(Handles) laws = {0};
    const LggLawType *type = source ? plain_read_law(source, theory_registry(theory),
                                                     theory_store(theory), 0, &laws, error)
                                    : NULL;
    for (gsize i = 0; type && i < laws.length; i += 1 + type->n_operands)
        if (!lgg_theory_declare(theory, type->name, laws.items[i], laws.items + i + 1,
                                type->n_operands, error))
            return FALSE;
    return type != NULL;
}
