/* Writes ARI in termCOMP's dialect, a form to a line, as in the Termination Problem Database. */
#include "writer.h"

#include "core/terms/sort.h"
#include "formats/trs/system.h"
#include "lexer.h"

/* Names */

gboolean ari_can_spell(const char *name, G_GNUC_UNUSED NameClass class,
                       G_GNUC_UNUSED gconstpointer data)
{
    return *name && ari_is_one_token(name) && !g_ascii_iscntrl(*name) && !strpbrk(name, "|\\\x7f");
}

/* All but the simple symbols of SMT-LIB are quoted. */
void ari_append_name(GString *out, const char *name)
{
    static const char simple[] = G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "~!@$%^&*_-+=<>.?/";
    static const char *const reserved[] = {"fun",        "rule",  "format", "sort", "theory",
                                           "define-fun", "prule", "->",     NULL};
    if (name[strspn(name, simple)] || g_ascii_isdigit(name[0]) || g_strv_contains(reserved, name))
        g_string_append_printf(out, "|%s|", name);
    else
        g_string_append(out, name);
}

static void open_term(GString *out, const Symbol *head, const char *name)
{
    if (head->arity > 0)
        g_string_append_c(out, '(');
    ari_append_name(out, name);
}

/* Attributes */

static gboolean is_metadata(const char *key)
{
    return key[0] == KEY_METADATA && key[1] && !strpbrk(key, " \t\n\r\f\v");
}

static gboolean is_infeasibility(const Document *document)
{
    return g_strcmp0(attributes_get(&document->attributes, KEY_PROBLEM), "infeasibility") == 0;
}

static gboolean holds(const Document *document, const char *key, gboolean of_document)
{
    static const char *const of_whole[] = {KEY_COMMENT, KEY_CONDITION_TYPE, KEY_SYSTEMS, NULL};
    static const char *const of_parts[] = {KEY_COMMENT,   KEY_REPLACEMENT_MAP, KEY_SYSTEM, KEY_COST,
                                           ROLE_RELATIVE, ROLE_INFEASIBLE,     NULL};
    if (!of_document)
        return g_strv_contains(of_parts, key);
    if (g_str_equal(key, KEY_PROBLEM))
        return is_infeasibility(document);
    return is_metadata(key) || g_strv_contains(of_whole, key);
}

/* Writes each line of the text as a comment, or as metadata if there is a key. */
static void write_comment(GString *out, const char *key, const char *text)
{
    do {
        gsize length = strcspn(text, "\n\r");
        g_string_append_printf(out, ";%s%s", key ? " " : "", key ? key : "");
        /* With a space, `;; text` would change, and `;@text` would turn into metadata. */
        if (length > 0 && (key || (*text != ';' && *text != KEY_METADATA)))
            g_string_append_c(out, ' ');
        g_string_append_len(out, text, (gssize)length);
        g_string_append_c(out, '\n');
        text += length;
    } while (*text++);
}

void ari_write_comments(GString *out, const Attributes *attributes, gboolean with_metadata)
{
    for (gsize i = 0; i < attributes->length; i++) {
        const Attribute *attribute = &attributes->items[i];
        if (g_str_equal(attribute->key, KEY_COMMENT))
            write_comment(out, NULL, attribute->value);
        else if (with_metadata && is_metadata(attribute->key))
            write_comment(out, attribute->key, attribute->value);
    }
}

static void write_option(GString *out, const char *keyword, const char *value)
{
    if (value)
        g_string_append_printf(out, " %s %s", keyword, value);
}

/* The format and the signature */

/* NULL for a system that is not conditional, or whose type is not needed and has no name. */
static const char *condition_type(const System *system)
{
    const char *type = attributes_get(&system->document->attributes, KEY_CONDITION_TYPE);
    if (!system->has_conditions)
        return system->has_sorts || g_strcmp0(type, "other") == 0 ? NULL : type;
    if (!type)
        format_warn(system->context, "wrote the conditions as oriented: ARI needs their type");
    return type ? type : "oriented";
}

static const char *format_name(const System *system, gboolean conditional)
{
    if (system->has_sorts)
        return "MSTRS";
    if (system->has_replacement_maps)
        return conditional ? "CSCTRS" : "CSTRS";
    if (conditional)
        return "CTRS";
    return system->has_theories ? "ETRS" : "TRS";
}

static gboolean write_format(const System *system, GString *out, GError **error)
{
    const Document *document = system->document;
    const char *type = condition_type(system);
    if (g_strcmp0(type, "other") == 0) {
        g_set_error_literal(error, LGG_ERROR, LGG_ERROR_UNSUPPORTED,
                            "ARI cannot express conditions of the type OTHER");
        return FALSE;
    }
    const char *name = format_name(system, type != NULL);
    if (system->has_theories && !g_str_equal(name, "ETRS"))
        format_warn(system->context,
                    "wrote :theory in the format %s, which other tools may refuse: ARI defines it "
                    "for ETRS only",
                    name);
    g_string_append_printf(out, "(format %s%s%s", name, type ? " " : "", type ? type : "");
    write_option(out, ":number", attributes_get(&document->attributes, KEY_SYSTEMS));
    write_option(out, ":problem", is_infeasibility(document) ? "infeasibility" : NULL);
    g_string_append(out, ")\n");
    return TRUE;
}

static void append_sort(const System *system, GString *out, Sort sort)
{
    g_string_append_c(out, ' ');
    ari_append_name(out, names_sort(system->names, system->written_sort.items[sort]));
}

static void write_sorts(const System *system, GString *out)
{
    for (Sort sort = 1; sort < system->written_sort.length; sort++) {
        if (system->written_sort.items[sort] != sort)
            continue;
        g_string_append(out, "(sort");
        append_sort(system, out, sort);
        g_string_append(out, ")\n");
    }
}

static void append_profile(const System *system, GString *out, const Sort *profile, guint arity)
{
    g_string_append(out, arity > 0 ? " (->" : "");
    for (guint i = 0; i <= arity; i++)
        append_sort(system, out, profile[i]);
    g_string_append(out, arity > 0 ? ")" : "");
}

static void write_function(const System *system, GString *out, const Declaration *declaration)
{
    const LggStore *store = system->document->store;
    LggSymbol function = declaration->symbol;
    guint arity = store_symbol(store, function)->arity;
    const char *map = attributes_get(&declaration->attributes, KEY_REPLACEMENT_MAP);
    ari_write_comments(out, &declaration->attributes, FALSE);
    g_string_append(out, "(fun ");
    ari_append_name(out, names_symbol(system->names, function));
    if (system->has_sorts)
        append_profile(system, out, symbol_profile(store, function, 0), arity);
    else
        g_string_append_printf(out, " %u", arity);
    write_option(out, ":theory", axioms_name(axioms_declared(system->document, function)));
    if (map)
        g_string_append_printf(out, " :replacement-map (%s)", map);
    g_string_append(out, ")\n");
}

/* Rules and queries */

static void append_sides(System *system, GString *out, const char *head, LggTerm left,
                         LggTerm right)
{
    g_string_append(out, head);
    system_append_term(system, out, left);
    g_string_append_c(out, ' ');
    system_append_term(system, out, right);
}

void ari_close_item(GString *out, const Item *item)
{
    write_option(out, ":cost",
                 item_has_role(item, ROLE_RELATIVE) ? "0"
                                                    : attributes_get(&item->attributes, KEY_COST));
    write_option(out, ":index", attributes_get(&item->attributes, KEY_SYSTEM));
    g_string_append(out, ")\n");
}

static void write_item(System *system, GString *out, const Item *item)
{
    const Handles *conditions = &item->conditions;
    ari_write_comments(out, &item->attributes, FALSE);
    if (item->kind == ITEM_RULE)
        append_sides(system, out, "(rule ", item->left, item->right);
    else
        g_string_append(out, "(infeasible?");
    for (gsize i = 0; i < conditions->length; i += 2) {
        append_sides(system, out, " (= ", conditions->items[i], conditions->items[i + 1]);
        g_string_append_c(out, ')');
    }
    ari_close_item(out, item);
}

gboolean ari_write(const Document *document, const FormatContext *context, GString *out,
                   GError **error)
{
    static const SystemFormat format = {
        .spelling = {.format = "ARI", .can_spell = ari_can_spell, .has_sorts = TRUE},
        .holds = holds,
        .open_term = open_term,
        .before_argument = " ",
        .after_argument = "",
        .close_term = ")",
    };
    g_autoptr(System) system = system_new(document, &format, context, error);
    if (!system)
        return FALSE;
    document = system->document;
    ari_write_comments(out, &document->attributes, TRUE);
    if (!write_format(system, out, error))
        return FALSE;
    if (system->has_sorts)
        write_sorts(system, out);
    for (gsize i = 0; i < document->declarations.length; i++)
        write_function(system, out, &document->declarations.items[i]);
    for (gsize i = 0; i < document->items.length; i++)
        write_item(system, out, &document->items.items[i]);
    return TRUE;
}
