#include "law.h"

#include "core/terms/sort.h"
#include "core/theory/registry.h"
#include "term.h"
#include "token.h"

/* `name(operator, operand, ...)`, by offsets into the source. */
typedef struct {
    Module *module;
    const Source *source;
    const LggLawType *type;
    gsize start, end; /* of what stands between the parentheses */
} Text;

/* Leaves out white space and backquotes, and with `bare` the underscores too. */
static char *squeeze(const char *name, gsize length, gboolean bare)
{
    GString *squeezed = g_string_new(NULL);
    for (gsize i = 0; i < length; i++)
        if (!g_ascii_isspace(name[i]) && name[i] != '`' && (!bare || name[i] != '_'))
            g_string_append_c(squeezed, name[i]);
    return g_string_free(squeezed, FALSE);
}

static void find_operators(const Text *text, const char *name, gboolean bare, Handles *symbols)
{
    const Document *document = text->module->signature.document;
    for (gsize i = 0; *name && i < document->declarations.length; i++) {
        LggSymbol symbol = document->declarations.items[i].symbol;
        const Symbol *head = store_symbol(document->store, symbol);
        g_autofree char *known = squeeze(head->name, head->length, bare);
        if (head->arity == text->type->arity && g_str_equal(known, name))
            vector_push(symbols, symbol);
    }
}

/* A name may hold commas, so each place where it could end is tried. Returns that place. */
static gsize read_operator(const Text *text, Handles *symbols)
{
    const char *all = text->source->text;
    for (guint bare = FALSE; bare <= TRUE; bare++) {
        for (gsize end = text->end; end > text->start; end--) {
            if (text->type->n_operands ? all[end] != ',' : end != text->end)
                continue;
            g_autofree char *name = squeeze(all + text->start, end - text->start, FALSE);
            find_operators(text, name, bare != FALSE, symbols);
            if (symbols->length)
                return end;
        }
    }
    return 0;
}

static gsize operand_end(const Text *text, gsize start)
{
    const char *all = text->source->text;
    const char *at = all + start;
    for (gssize depth = 0; at < all + text->end && (depth > 0 || *at != ','); at = token_step(at))
        depth += (strchr("([{", *at) != NULL) - (strchr(")]}", *at) != NULL);
    return MIN((gsize)(at - all), text->end);
}

/* `at` is the comma before the first operand. */
static gboolean read_operands(const Text *text, gsize at, LggSymbol symbol, Handles *laws,
                              GError **error)
{
    Sort sort = symbol_sort(text->module->signature.document->store, symbol);
    g_auto(Handles) law = {0};
    vector_push(&law, symbol);
    for (guint left = text->type->n_operands; left > 0; left--) {
        gsize start = MIN(at + 1, text->end);
        at = left > 1 ? operand_end(text, start) : text->end;
        LggTerm operand = module_parse(text->module, text->source, start, at, sort, error);
        if (!operand)
            return FALSE;
        vector_push(&law, operand);
    }
    handles_append(laws, law.items, law.length);
    return TRUE;
}

static gboolean read_frame(Text *text, const LggRegistry *registry, GError **error)
{
    const Source *source = text->source;
    g_autofree char *trimmed = g_strchomp(g_strdup(source->text));
    text->start = strcspn(trimmed, "(") + 1;
    text->end = strlen(trimmed) - 1;
    if (!g_str_has_suffix(trimmed, ")") || text->start > text->end)
        return source_error(source, 0, error, LGG_ERROR_SYNTAX,
                            "expected a declaration such as absorb(_*_, 0)");
    g_autofree char *name = squeeze(trimmed, text->start - 1, FALSE);
    g_autoptr(GError) unknown = NULL;
    text->type = registry_law_type(registry, name, &unknown);
    return text->type || source_error(source, 0, error, LGG_ERROR_THEORY, "%s", unknown->message);
}

const LggLawType *module_read_law(Module *module, const Source *source, const LggRegistry *registry,
                                  Handles *laws, GError **error)
{
    Text text = {.module = module, .source = source};
    if (!read_frame(&text, registry, error))
        return NULL;
    g_auto(Handles) symbols = {0};
    gsize end = read_operator(&text, &symbols);
    if (!end && !module_add_booleans(module, error))
        return NULL;
    end = end ? end : read_operator(&text, &symbols);
    if (!end) {
        source_error(source, text.start, error, LGG_ERROR_THEORY,
                     "expected an operator of module %s with %u argument%s, as in %s",
                     module->session->name, text.type->arity, text.type->arity == 1 ? "" : "s",
                     text.type->usage);
        return NULL;
    }
    /* The law goes to each overload in whose kind the operands parse. */
    gsize before = laws->length;
    g_autoptr(GError) first = NULL;
    for (gsize i = 0; i < symbols.length; i++)
        read_operands(&text, end, symbols.items[i], laws, first ? NULL : &first);
    if (laws->length > before)
        return text.type;
    g_propagate_error(error, g_steal_pointer(&first));
    return NULL;
}
