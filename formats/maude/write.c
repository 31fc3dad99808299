#include "write.h"

#include "conventions.h"
#include "core/terms/sort.h"
#include "formats/inventory.h"
#include "formats/translate/translate.h"
#include "token.h"

/* Names */

/* An underscore marks an argument. Such a name can stay if it has one for each, and none of its
 * words could be taken for something else. */
static gboolean is_safe_mixfix(const LggStore *store, const char *name)
{
    static const char *const signs[] = {"=", "=>", ":=", ":", "if", "/\\", ".", NULL};
    g_auto(GStrv) words = g_strsplit(name, "_", -1);
    for (char **word = words; *word; word++)
        if (g_strv_contains(signs, *word) || (**word && store_lookup(store, *word, strlen(*word))))
            return FALSE;
    LggSymbol symbol = store_lookup(store, name, strlen(name));
    return symbol && name[1] && !store_symbol(store, symbol)->homonym &&
           store_symbol(store, symbol)->arity == g_strv_length(words) - 1;
}

static gboolean can_spell(const char *name, NameClass class, gconstpointer store)
{
    if (!token_is_word(name))
        return FALSE;
    /* Declarations of sorts and variables have keywords of their own. */
    if (class == NAME_SORT)
        return g_ascii_isupper(*name) && !strpbrk(name, ".:");
    if (class == NAME_VARIABLE)
        return (!g_ascii_ispunct(*name) || *name == '_') && !strchr(name, ':');
    const char *colon = strrchr(name, ':');
    gboolean looks_like_variable = colon && g_ascii_isupper(colon[1]);
    return !looks_like_variable && (!strchr(name, '_') || is_safe_mixfix(store, name));
}

/* The module */

static gboolean write_attribute(const Writer *writer, const Attribute *attribute)
{
    const char *key = attribute->key;
    if (g_str_equal(key, KEY_SYSTEMS))
        return writer_refuse(writer, "%s systems in one module", attribute->value);
    if (g_str_equal(key, KEY_MODULE) || g_str_equal(key, KEY_CONDITION_TYPE))
        return TRUE;
    if (*key != KEY_METADATA && !g_str_equal(key, KEY_COMMENT))
        format_warn(writer->context, "Maude has no place for the %s; it is kept as a comment", key);
    /* The key comes first, since a parenthesis there would open a comment of many lines. */
    g_autofree char *line = g_strdup_printf("%s: %s", key, attribute->value);
    g_string_append_printf(writer->out, "***%s%s\n", *key == '(' ? " - " : " ",
                           g_strdelimit(line, "\n\r\f", ' '));
    return TRUE;
}

static const char *module_name(const Document *document)
{
    const char *name = attributes_get(&document->attributes, KEY_MODULE);
    return name && can_spell(name, NAME_SORT, NULL) ? name : "SYSTEM";
}

static gboolean has_rules(const Document *document)
{
    for (gsize i = 0; i < document->items.length; i++)
        if (document->items.items[i].kind == ITEM_RULE)
            return TRUE;
    return FALSE;
}

/* A module has no place for a lone term, so each is parsed after it. */
static gboolean write_terms(const Writer *writer)
{
    for (gsize i = 0; i < writer->document->items.length; i++) {
        const Item *item = &writer->document->items.items[i];
        if (item->kind != ITEM_TERM)
            continue;
        g_string_append_printf(writer->out, "parse in %s : ", module_name(writer->document));
        if (!writer_term(writer, item->left))
            return FALSE;
        g_string_append(writer->out, " .\n");
    }
    return TRUE;
}

/* BOOL stays out, since the document may have its own `true` or `_and_`. */
static gboolean write_module(const Writer *writer)
{
    const Document *document = writer->document;
    for (gsize i = 0; i < document->attributes.length; i++)
        if (!write_attribute(writer, &document->attributes.items[i]))
            return FALSE;
    gboolean functional = !has_rules(document);
    g_string_append_printf(writer->out, "set include BOOL off .\n%s %s is\n",
                           functional ? "fmod" : "mod", module_name(document));
    if (!write_signature(writer) || !write_statements(writer))
        return FALSE;
    g_string_append_printf(writer->out, "%s\nset include BOOL on .\n",
                           functional ? "endfm" : "endm");
    return write_terms(writer);
}

/* Either every symbol has a sort, or none has and one sort is made for all. */
static gboolean choose_sorts(Writer *writer)
{
    const LggStore *store = writer->document->store;
    LggSymbol unsorted = 0;
    gboolean any_sorted = store_n_sorts(store) > 1 && writer->symbols.length == 0;
    for (gsize i = 0; i < writer->symbols.length; i++) {
        if (symbol_n_profiles(store, writer->symbols.items[i]) > 0)
            any_sorted = TRUE;
        else
            unsorted = writer->symbols.items[i];
    }
    if (any_sorted && unsorted)
        return writer_refuse(writer, "%s, which has no sort", lgg_symbol_name(store, unsorted));
    writer->lone_sort = any_sorted ? NULL : "Term";
    return TRUE;
}

static gboolean has_origin(const Document *document, const char *origin)
{
    return g_strcmp0(document->origin, origin) == 0;
}

gboolean maude_write(const Document *document, const FormatContext *context, GString *out,
                     GError **error)
{
    static const RuleTarget target = {.format = "Maude", .has_equations = TRUE, .has_terms = TRUE};
    gboolean native = has_origin(document, MAUDE_ORIGIN);
    g_autoptr(Document) translated = NULL;
    if (document_is_constrained(document))
        return writer_refuse(&(Writer){.error = error}, "a logically constrained system");
    if (!native && !document_comes_from_rules(document)) {
        document = translated = translate_to_rules(document, &target, context, error);
        if (!translated)
            return FALSE;
    }
    Spelling spelling = {.format = "Maude",
                         .can_spell = can_spell,
                         .data = document->store,
                         .separator = '-',
                         .has_sorts = TRUE};
    g_autoptr(Names) names = native ? NULL : names_new(document, &spelling, context);
    Writer writer = {.document = document,
                     .context = context,
                     .printer = {.store = document->store, .style = STYLE_PREFIX, .names = names},
                     .out = out,
                     .error = error};
    inventory_symbols(document, &writer.symbols);
    gboolean written = choose_sorts(&writer) && write_module(&writer);
    handles_clear(&writer.symbols);
    return written;
}
