#include "law.h"

#include "core/terms/sort.h"
#include "core/theory/registry.h"
#include "term.h"
#include "token.h"

typedef struct {
    Module *module;
    const Source *source;
    const FormatContext *context;
    ParsedLaws *laws;
} Reader;

/* `name(argument, ...)`, with offsets into the source. */
typedef struct {
    Expansion expansion;
    gsize start, end; /* of what stands between the parentheses */
    gsize ends[MOST_ARGUMENTS];
    Handles operators[MOST_ARGUMENTS]; /* the overloads that an argument names */
} Call;

static void call_clear(Call *call)
{
    for (guint i = 0; i < MOST_ARGUMENTS; i++)
        handles_clear(&call->operators[i]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Call, call_clear)

static LggStore *store_of(const Reader *reader)
{
    return reader->module->signature.document->store;
}

/* The first of `stops` from `start` on that is outside brackets and strings, or the text's end. */
static gsize find_outside(const Reader *reader, gsize start, const char *stops)
{
    const char *at = reader->source->text + start;
    for (gssize depth = 0; *at && (depth > 0 || !strchr(stops, *at)); at = token_step(at))
        depth += (strchr("([{", *at) != NULL) - (strchr(")]}", *at) != NULL);
    return (gsize)(at - reader->source->text);
}

static gsize skip_blanks(const Reader *reader, gsize offset)
{
    return offset + strspn(reader->source->text + offset, " \t\n\r");
}

/* Operators */

/* Leaves out white space and backquotes, and with `bare` the underscores too. */
static char *squeeze(const char *name, gsize length, gboolean bare)
{
    GString *squeezed = g_string_new(NULL);
    for (gsize i = 0; i < length; i++)
        if (!g_ascii_isspace(name[i]) && name[i] != '`' && (!bare || name[i] != '_'))
            g_string_append_c(squeezed, name[i]);
    return g_string_free(squeezed, FALSE);
}

static void find_operators(const Reader *reader, const char *name, guint arity, gboolean bare,
                           Handles *symbols)
{
    const Document *document = reader->module->signature.document;
    for (gsize i = 0; *name && i < document->declarations.length; i++) {
        LggSymbol symbol = document->declarations.items[i].symbol;
        const Symbol *head = store_symbol(document->store, symbol);
        g_autofree char *known = squeeze(head->name, head->length, bare);
        if (head->arity == arity && g_str_equal(known, name))
            vector_push(symbols, symbol);
    }
}

/* A name may hold commas, so each place where it could end is tried. */
static gboolean read_operator(const Reader *reader, Call *call, guint index, gsize start)
{
    const char *text = reader->source->text;
    gboolean is_last = index + 1 == call->expansion.n_args;
    for (guint bare = FALSE; bare <= TRUE; bare++) {
        for (gsize end = call->end; end > start; end--) {
            if (is_last ? end != call->end : text[end] != ',')
                continue;
            g_autofree char *name = squeeze(text + start, end - start, FALSE);
            find_operators(reader, name, call->expansion.arities[index], bare != FALSE,
                           &call->operators[index]);
            call->ends[index] = end;
            if (call->operators[index].length)
                return TRUE;
        }
    }
    return FALSE;
}

/* Declarations */

static gsize argument_start(const Call *call, guint index)
{
    return index == 0 ? call->start : MIN(call->ends[index - 1] + 1, call->end);
}

static gboolean split_arguments(const Reader *reader, Call *call, GError **error)
{
    const Expansion *expansion = &call->expansion;
    for (guint i = 0; i < expansion->n_args; i++) {
        gsize start = argument_start(call, i);
        guint arity = expansion->arities[i];
        if (arity == 0) {
            call->ends[i] =
                i + 1 < expansion->n_args ? find_outside(reader, start, ",)") : call->end;
            continue;
        }
        if (read_operator(reader, call, i, start))
            continue;
        if (!module_add_booleans(reader->module, error))
            return FALSE;
        if (!read_operator(reader, call, i, start))
            return source_error(reader->source, start, error, LGG_ERROR_THEORY,
                                "expected an operator of module %s with %u argument%s, as in %s",
                                reader->module->session->name, arity, arity == 1 ? "" : "s",
                                expansion->usage);
    }
    return TRUE;
}

/* The overload that an argument names in the kind, or the term that it is there; or 0. */
static guint32 read_argument(const Reader *reader, const Call *call, guint index, Sort kind,
                             GError **error)
{
    gsize start = argument_start(call, index);
    if (call->expansion.arities[index] == 0)
        return module_parse(reader->module, reader->context, reader->source, start,
                            call->ends[index], kind, error);
    const Handles *overloads = &call->operators[index];
    for (gsize i = 0; i < overloads->length; i++)
        if (sort_leq(store_of(reader), symbol_sort(store_of(reader), overloads->items[i]), kind))
            return overloads->items[i];
    source_error(reader->source, start, error, LGG_ERROR_THEORY,
                 "this operator is in another kind than the first");
    return 0;
}

static gboolean add_laws(const Reader *reader, const Call *call, guint first, LggSymbol overload,
                         GError **error)
{
    const Expansion *expansion = &call->expansion;
    Sort kind = sort_kind(store_of(reader), symbol_sort(store_of(reader), overload));
    guint32 args[MOST_ARGUMENTS] = {0};
    for (guint i = 0; i < expansion->n_args; i++) {
        args[i] = i == first ? overload : read_argument(reader, call, i, kind, error);
        if (!args[i])
            return FALSE;
    }
    for (const BasicLaw *basic = expansion->laws; basic < expansion->laws + expansion->n_laws;
         basic++) {
        ParsedLaw law = {.name = basic->type->name,
                         .symbol = args[basic->args[0]],
                         .n_operands = basic->type->n_operands};
        for (guint i = 0; i < law.n_operands; i++)
            law.operands[i] = args[basic->args[i + 1]];
        vector_push(reader->laws, law);
    }
    return TRUE;
}

/* The laws go to each overload of the first operator in whose kind the other arguments lie. */
static gboolean read_call(const Reader *reader, Call *call, GError **error)
{
    if (!split_arguments(reader, call, error))
        return FALSE;
    guint first = call->expansion.laws[0].args[0];
    gsize before = reader->laws->length;
    g_autoptr(GError) failure = NULL;
    for (gsize i = 0; i < call->operators[first].length; i++)
        add_laws(reader, call, first, call->operators[first].items[i], failure ? NULL : &failure);
    if (reader->laws->length > before)
        return TRUE;
    if (!failure)
        return source_error(reader->source, call->start, error, LGG_ERROR_THEORY,
                            "%s applies to no operator of Maude", call->expansion.usage);
    g_propagate_error(error, g_steal_pointer(&failure));
    return FALSE;
}

/* Equations */

/* The offset of the first token `=` that is outside brackets, or 0. */
static gsize find_sign(const Reader *reader, gsize start)
{
    const char *text = reader->source->text;
    for (gsize at = start; text[at = find_outside(reader, at, "=")]; at++)
        if (at > start && (g_ascii_isspace(text[at - 1]) || token_is_special(text[at - 1])) &&
            token_end(text + at) == text + at + 1)
            return at;
    return 0;
}

static gboolean read_equation(const Reader *reader, gsize start, gsize sign, GError **error)
{
    const Source *source = reader->source;
    LggTerm left = module_parse(reader->module, reader->context, source, start, sign, 0, error);
    LggTerm right = left ? module_parse(reader->module, reader->context, source, sign + 1,
                                        source->length, term_sort(store_of(reader), left), error)
                         : LGG_NO_TERM;
    if (right)
        vector_push(reader->laws, (ParsedLaw){.name = "equation",
                                              .symbol = term_symbol(store_of(reader), left),
                                              .n_operands = 2,
                                              .operands = {left, right}});
    return right != LGG_NO_TERM;
}

/* Reads one declaration, and moves `*at` to the comma after it or to the end. */
static gboolean read_declaration(const Reader *reader, gsize *at, GError **error)
{
    const Source *source = reader->source;
    gsize start = skip_blanks(reader, *at);
    gsize open = start + strcspn(source->text + start, "(");
    gsize close = source->text[open] ? find_outside(reader, open + 1, ")") : open;
    *at = source->text[close] ? skip_blanks(reader, close + 1) : close;
    gboolean is_call = source->text[close] && (!source->text[*at] || source->text[*at] == ',');

    g_auto(Call) call = {.start = open + 1, .end = close};
    g_autofree char *name = squeeze(source->text + start, open - start, FALSE);
    g_autoptr(GError) unknown = NULL;
    if (is_call && registry_expand(reader->context->registry, name, &call.expansion, &unknown))
        return read_call(reader, &call, error);
    gsize sign = find_sign(reader, start);
    *at = source->length;
    if (sign)
        return read_equation(reader, start, sign, error);
    if (unknown)
        return source_error(source, start, error, LGG_ERROR_THEORY, "%s", unknown->message);
    return source_error(source, start, error, LGG_ERROR_SYNTAX,
                        "expected a declaration such as absorb(_*_, 0), or an equation");
}

gboolean module_read_laws(Module *module, const Source *source, const FormatContext *context,
                          ParsedLaws *laws, GError **error)
{
    Reader reader = {.module = module, .source = source, .context = context, .laws = laws};
    for (gsize at = 0; at <= source->length; at++)
        if (!read_declaration(&reader, &at, error))
            return FALSE;
    return TRUE;
}
