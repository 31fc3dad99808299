/* Writes XTC that is valid under its schema, laid out as in the database: a tag to a line, and no
 * indentation, which would grow with the square of a term's depth. */
#include "xtc.h"

#include "formats/trs/system.h"
#include "formats/xml.h"

typedef struct {
    System *system;
    const Attributes *attributes; /* of the document */
    GString *out;
    gboolean faithful; /* no character has been replaced */
} Writer;

/* The attributes that make up one of the two <comment>s. */
typedef struct {
    const char *text, *author, *date;
} CommentKeys;

static const CommentKeys system_comment = {KEY_COMMENT, KEY_COMMENT_AUTHOR, KEY_COMMENT_DATE};
static const CommentKeys problem_comment = {KEY_NOTE, KEY_NOTE_AUTHOR, KEY_NOTE_DATE};

/* What XTC holds */

static gboolean has_value(const Attributes *attributes, const char *key, const char *value)
{
    return g_strcmp0(attributes_get(attributes, key), value) == 0;
}

/* TRUE if the attribute is there, and is a date of XML Schema. */
static gboolean has_date(const Attributes *attributes, const char *key)
{
    static const char pattern[] =
        "\\A[0-9]{4}-[0-9]{2}-[0-9]{2}(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))?\\z";
    const char *date = attributes_get(attributes, key);
    return date && g_regex_match_simple(pattern, date, 0, 0) &&
           g_date_valid_dmy((GDateDay)g_ascii_strtoull(date + strlen("yyyy-mm-"), NULL, 10),
                            (GDateMonth)g_ascii_strtoull(date + strlen("yyyy-"), NULL, 10),
                            (GDateYear)g_ascii_strtoull(date, NULL, 10));
}

/* The schema demands the author and date of a comment, and they are not ours to invent. */
static gboolean has_comment(const Attributes *attributes, const CommentKeys *keys)
{
    return attributes_get(attributes, keys->author) && has_date(attributes, keys->date);
}

static gboolean holds_in_comment(const Attributes *attributes, const char *key,
                                 const CommentKeys *keys)
{
    const char *const parts[] = {keys->text, keys->author, keys->date, NULL};
    return g_strv_contains(parts, key) && has_comment(attributes, keys);
}

static gboolean holds(const Document *document, const char *key, gboolean of_document)
{
    static const char *const always[] = {KEY_CONDITION_TYPE, KEY_STRATEGY, KEY_START_TERMS,
                                         KEY_STATUS,         KEY_SYSTEMS,  KEY_ORIGINAL_FILE,
                                         KEY_AUTHOR,         NULL};
    const Attributes *attributes = &document->attributes;
    if (!of_document)
        return g_str_equal(key, KEY_REPLACEMENT_MAP) || g_str_equal(key, ROLE_RELATIVE);
    if (g_str_equal(key, KEY_PROBLEM))
        return !has_value(attributes, key, "infeasibility");
    if (g_str_equal(key, KEY_AUTOMATON))
        return has_value(attributes, KEY_START_TERMS, "automaton");
    if (g_str_equal(key, KEY_LOWER_BOUND) || g_str_equal(key, KEY_UPPER_BOUND))
        return has_value(attributes, KEY_STATUS, "yes");
    if (g_str_equal(key, KEY_DATE))
        return has_date(attributes, key);
    return g_strv_contains(always, key) || holds_in_comment(attributes, key, &system_comment) ||
           holds_in_comment(attributes, key, &problem_comment);
}

/* Readers drop the white space around a name. */
static gboolean can_spell(const char *name, G_GNUC_UNUSED NameClass class,
                          G_GNUC_UNUSED gconstpointer data)
{
    g_autoptr(GString) escaped = g_string_new(NULL);
    return *name && !g_ascii_isspace(name[0]) && !g_ascii_isspace(name[strlen(name) - 1]) &&
           xml_append_escaped(escaped, name);
}

/* Rules and the signature */

static gboolean append_element(GString *out, const char *tag, const char *text)
{
    g_string_append_printf(out, "<%s>", tag);
    gboolean faithful = xml_append_escaped(out, text);
    g_string_append_printf(out, "</%s>\n", tag);
    return faithful;
}

static void open_term(GString *out, const Symbol *head, const char *name)
{
    if (head->kind == SYMBOL_VARIABLE) {
        append_element(out, "var", name);
        return;
    }
    g_string_append(out, "<funapp>\n");
    append_element(out, "name", name);
    if (head->arity == 0)
        g_string_append(out, "</funapp>\n");
}

static void write_sides(Writer *writer, LggTerm left, LggTerm right)
{
    g_string_append(writer->out, "<lhs>\n");
    system_append_term(writer->system, writer->out, left);
    g_string_append(writer->out, "</lhs>\n<rhs>\n");
    system_append_term(writer->system, writer->out, right);
    g_string_append(writer->out, "</rhs>\n");
}

static void write_rule(Writer *writer, const Item *rule)
{
    const Handles *conditions = &rule->conditions;
    g_string_append(writer->out, "<rule>\n");
    write_sides(writer, rule->left, rule->right);
    for (gsize i = 0; i < conditions->length; i += 2) {
        g_string_append(writer->out, i == 0 ? "<conditions>\n<condition>\n" : "<condition>\n");
        write_sides(writer, conditions->items[i], conditions->items[i + 1]);
        g_string_append(writer->out, "</condition>\n");
    }
    g_string_append(writer->out, conditions->length ? "</conditions>\n</rule>\n" : "</rule>\n");
}

static void write_rules(Writer *writer, gboolean relative)
{
    const Document *document = writer->system->document;
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        if (item->kind == ITEM_RULE && item_has_role(item, ROLE_RELATIVE) == relative)
            write_rule(writer, item);
    }
}

static void write_relative_rules(Writer *writer)
{
    write_rules(writer, TRUE);
}

/* Writes an element with what `fill` writes, unless that is nothing. */
static void write_unless_empty(Writer *writer, const char *tag, void (*fill)(Writer *writer))
{
    gsize before = writer->out->len;
    g_string_append_printf(writer->out, "<%s>\n", tag);
    gsize opened = writer->out->len;
    fill(writer);
    if (writer->out->len == opened)
        g_string_truncate(writer->out, before);
    else
        g_string_append_printf(writer->out, "</%s>\n", tag);
}

static void write_replacement_map(GString *out, const char *map)
{
    g_auto(GStrv) entries = g_strsplit(map, " ", -1);
    g_string_append(out, *map ? "<replacementmap>\n" : "<replacementmap/>\n");
    for (char **entry = entries; *entry; entry++)
        append_element(out, "entry", *entry);
    g_string_append(out, *map ? "</replacementmap>\n" : "");
}

static void write_function(const Writer *writer, const Declaration *declaration)
{
    const Document *document = writer->system->document;
    const char *theory = axioms_name(axioms_declared(document, declaration->symbol));
    const char *map = attributes_get(&declaration->attributes, KEY_REPLACEMENT_MAP);
    g_string_append(writer->out, "<funcsym>\n");
    append_element(writer->out, "name", names_symbol(writer->system->names, declaration->symbol));
    g_string_append_printf(writer->out, "<arity>%u</arity>\n",
                           store_symbol(document->store, declaration->symbol)->arity);
    if (theory)
        append_element(writer->out, "theory", theory);
    if (map)
        write_replacement_map(writer->out, map);
    g_string_append(writer->out, "</funcsym>\n");
}

/* Attributes */

static const char *value_or(const Writer *writer, const char *key, const char *fallback)
{
    const char *value = attributes_get(writer->attributes, key);
    return value ? value : fallback;
}

/* Appends all the values of a key. */
static void write_joined(Writer *writer, const char *key, const char *separator)
{
    const char *before = "";
    for (gsize i = 0; i < writer->attributes->length; i++) {
        const Attribute *attribute = &writer->attributes->items[i];
        if (g_str_equal(attribute->key, key)) {
            g_string_append(writer->out, before);
            writer->faithful &= xml_append_escaped(writer->out, attribute->value);
            before = separator;
        }
    }
}

static void write_keyword(const Writer *writer, const char *tag, const char *value)
{
    g_autofree char *keyword = g_ascii_strup(value, -1);
    append_element(writer->out, tag, keyword);
}

static void write_comment(Writer *writer, const CommentKeys *keys)
{
    if (!has_comment(writer->attributes, keys))
        return;
    g_string_append(writer->out, "<comment author=\"");
    write_joined(writer, keys->author, ", ");
    g_string_append_printf(writer->out, "\" date=\"%s\">", value_or(writer, keys->date, ""));
    write_joined(writer, keys->text, "\n");
    g_string_append(writer->out, "</comment>\n");
}

static void write_condition_type(const Writer *writer)
{
    const char *type = attributes_get(writer->attributes, KEY_CONDITION_TYPE);
    if (g_strcmp0(type, "semi-equational") == 0) {
        format_warn(writer->system->context,
                    "wrote the condition type semi-equational as OTHER: XTC has no name for it");
        type = "other";
    }
    if (type)
        write_keyword(writer, "conditiontype", type);
}

static void write_start_terms(Writer *writer)
{
    const char *kind = attributes_get(writer->attributes, KEY_START_TERMS);
    if (g_strcmp0(kind, "automaton") == 0) {
        g_string_append(writer->out, "<automaton>\n<automatonstuff>");
        write_joined(writer, KEY_AUTOMATON, "\n");
        g_string_append(writer->out, "</automatonstuff>\n</automaton>\n");
    } else if (kind) {
        g_string_append_printf(writer->out, "<%s/>\n", kind);
    }
}

static void write_status(Writer *writer)
{
    const char *status = attributes_get(writer->attributes, KEY_STATUS);
    gboolean has_bound = attributes_get(writer->attributes, KEY_LOWER_BOUND) ||
                         attributes_get(writer->attributes, KEY_UPPER_BOUND);
    if (has_bound && g_strcmp0(status, "yes") == 0) {
        g_string_append(writer->out, "<yes>\n");
        append_element(writer->out, "lowerbound", value_or(writer, KEY_LOWER_BOUND, "?"));
        append_element(writer->out, "upperbound", value_or(writer, KEY_UPPER_BOUND, "?"));
        g_string_append(writer->out, "</yes>\n");
    } else if (status) {
        g_string_append_printf(writer->out, "<%s/>\n", status);
    }
}

static void write_metadata(Writer *writer)
{
    const Attributes *attributes = writer->attributes;
    for (gsize i = 0; i < attributes->length; i++)
        if (g_str_equal(attributes->items[i].key, KEY_ORIGINAL_FILE))
            writer->faithful &=
                append_element(writer->out, "originalfilename", attributes->items[i].value);
    if (attributes_get(attributes, KEY_AUTHOR)) {
        g_string_append(writer->out, "<author>");
        write_joined(writer, KEY_AUTHOR, ", ");
        g_string_append(writer->out, "</author>\n");
    }
    if (has_date(attributes, KEY_DATE))
        append_element(writer->out, "date", attributes_get(attributes, KEY_DATE));
    write_comment(writer, &problem_comment);
}

/* The problem */

static void write_system(Writer *writer)
{
    const Document *document = writer->system->document;
    g_string_append(writer->out, "<trs>\n<rules>\n");
    write_rules(writer, FALSE);
    write_unless_empty(writer, "relrules", write_relative_rules);
    g_string_append(writer->out, "</rules>\n<signature>\n");
    for (gsize i = 0; i < document->declarations.length; i++)
        write_function(writer, &document->declarations.items[i]);
    g_string_append(writer->out, "</signature>\n");
    write_comment(writer, &system_comment);
    write_condition_type(writer);
    g_string_append(writer->out, "</trs>\n");
}

static void write_problem(Writer *writer)
{
    gboolean complexity = has_value(writer->attributes, KEY_PROBLEM, "complexity");
    g_string_append_printf(writer->out,
                           "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                           "<problem xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" "
                           "xsi:noNamespaceSchemaLocation=\"xtc.xsd\" type=\"%s\">\n",
                           complexity ? "complexity" : "termination");
    write_system(writer);
    write_keyword(writer, "strategy", value_or(writer, KEY_STRATEGY, "full"));
    write_unless_empty(writer, "startterm", write_start_terms);
    write_unless_empty(writer, "status", write_status);
    write_unless_empty(writer, "metainformation", write_metadata);
    g_string_append(writer->out, "</problem>\n");
}

static const char *obstacle(const Document *document)
{
    const char *n_systems = attributes_get(&document->attributes, KEY_SYSTEMS);
    if (n_systems && !g_str_equal(n_systems, "1"))
        return "several systems in one file";
    return document->declarations.length == 0 ? "a system without a function symbol" : NULL;
}

gboolean xtc_write(const Document *document, const FormatContext *context, GString *out,
                   GError **error)
{
    static const SystemFormat format = {
        .spelling = {.format = "XTC", .can_spell = can_spell, .marks_variables = TRUE},
        .holds = holds,
        .open_term = open_term,
        .before_argument = "<arg>\n",
        .after_argument = "</arg>\n",
        .close_term = "</funapp>\n",
    };
    g_autoptr(System) system = system_new(document, &format, context, error);
    if (!system)
        return FALSE;
    if (obstacle(system->document)) {
        g_set_error(error, LGG_ERROR, LGG_ERROR_UNSUPPORTED, "XTC cannot express %s",
                    obstacle(system->document));
        return FALSE;
    }
    Writer writer = {system, &system->document->attributes, out, .faithful = TRUE};
    write_problem(&writer);
    if (!writer.faithful)
        format_warn(context, "replaced control characters in comments: XML cannot hold them");
    return TRUE;
}
