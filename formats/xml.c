#include "xml.h"

#include "core/support/vector.h"

#include <libxml/parser.h>
#include <string.h>

enum {
    CHUNK = 1 << 16,
    /* libxml2 gives an attribute as name, prefix, URI, and the start and end of its value. */
    ATTRIBUTE_FIELDS = 5,
    ATTRIBUTE_PREFIX = 1,
    ATTRIBUTE_START = 3,
    ATTRIBUTE_END = 4,
};

static const char blanks[] = " \t\r\n";

struct XmlParser {
    const Source *source;
    const XmlHandler *handler;
    gpointer data;
    xmlParserCtxt *context;
    gsize skipped; /* white space before the XML declaration, which libxml2 would refuse */
    gsize depth;
    gboolean has_root;
    GString *text;      /* since the last tag */
    gsize last_tag_end; /* at or just past the end of the last tag */
    gboolean in_text;
    VECTOR(const xmlChar **) attributes; /* the fields of each that is the element's own */
    GError *error;                       /* once set, the rest of the chunk is ignored */
};

/* Where libxml2 is, as an offset in the source. */
static gsize position(const XmlParser *parser)
{
    const xmlParserInput *input = parser->context->input;
    gsize consumed = input->consumed + (gsize)(input->cur - input->base);
    return MIN(parser->skipped + consumed, parser->source->length);
}

/* The last `mark` before libxml2's position. */
static gsize offset_of_last(const XmlParser *parser, char mark)
{
    const char *text = parser->source->text;
    gsize offset = position(parser);
    while (offset > 0 && text[--offset] != mark)
        continue;
    return offset;
}

gsize xml_offset(const XmlParser *parser)
{
    if (!parser->in_text)
        return offset_of_last(parser, '<');
    const char *at = parser->source->text + parser->last_tag_end - 1;
    at += strcspn(at, ">") + 1;
    return (gsize)(at + strspn(at, blanks) - parser->source->text);
}

/* Callbacks of libxml2 */

/* Hands over the text before a tag. FALSE after any error. */
static gboolean reach_tag(XmlParser *parser)
{
    if (parser->text->len > 0 && !parser->error) {
        parser->in_text = TRUE;
        parser->handler->text(parser, parser->text->str, parser->text->len, parser->data,
                              &parser->error);
        parser->in_text = FALSE;
        g_string_truncate(parser->text, 0);
    }
    parser->last_tag_end = position(parser);
    return !parser->error;
}

static void keep_attributes(XmlParser *parser, const xmlChar **fields, int n, const xmlChar *prefix)
{
    for (; n > 0; n--, fields += ATTRIBUTE_FIELDS)
        if (g_strcmp0((const char *)fields[ATTRIBUTE_PREFIX], (const char *)prefix) == 0)
            vector_push(&parser->attributes, fields);
}

/* NOLINTNEXTLINE(readability-function-size): the parameters are libxml2's */
static void on_start(void *data, const xmlChar *name, const xmlChar *prefix,
                     G_GNUC_UNUSED const xmlChar *uri, G_GNUC_UNUSED int n_namespaces,
                     G_GNUC_UNUSED const xmlChar **namespaces, int n_attributes,
                     G_GNUC_UNUSED int n_defaulted, const xmlChar **attributes)
{
    XmlParser *parser = data;
    /* libxml2 announces a tag before it checks that the tag is closed. */
    const xmlChar *next = parser->context->input->cur;
    if ((next[0] != '>' && (next[0] != '/' || next[1] != '>')) || !reach_tag(parser))
        return;
    parser->depth++;
    parser->has_root = TRUE;
    keep_attributes(parser, attributes, n_attributes, NULL);
    if (prefix)
        keep_attributes(parser, attributes, n_attributes, prefix);
    parser->handler->start(parser, (const char *)name, parser->data, &parser->error);
    parser->attributes.length = 0;
}

static void on_end(void *data, const xmlChar *name, G_GNUC_UNUSED const xmlChar *prefix,
                   G_GNUC_UNUSED const xmlChar *uri)
{
    XmlParser *parser = data;
    if (!reach_tag(parser))
        return;
    parser->depth--;
    parser->handler->end(parser, (const char *)name, parser->data, &parser->error);
}

static void on_characters(void *data, const xmlChar *text, int length)
{
    XmlParser *parser = data;
    g_string_append_len(parser->text, (const char *)text, length);
}

static void refuse_entity(XmlParser *parser, const xmlChar *name, gsize offset)
{
    if (!parser->error)
        source_error(parser->source, offset, &parser->error, LGG_ERROR_UNSUPPORTED,
                     "XML entities such as '%s' are never expanded; write out their text",
                     (const char *)name);
}

static void on_entity_declaration(void *data, const xmlChar *name, G_GNUC_UNUSED int type,
                                  G_GNUC_UNUSED const xmlChar *public_id,
                                  G_GNUC_UNUSED const xmlChar *system_id,
                                  G_GNUC_UNUSED xmlChar *content)
{
    refuse_entity(data, name, offset_of_last(data, '<'));
}

static xmlEntity *on_entity_use(void *data, const xmlChar *name)
{
    refuse_entity(data, name, offset_of_last(data, '&'));
    return NULL;
}

#if LIBXML_VERSION >= 21200
static void on_error(void *data, const xmlError *fault)
#else
static void on_error(void *data, xmlError *fault)
#endif
{
    XmlParser *parser = data;
    if (parser->error || fault->level != XML_ERR_FATAL)
        return;
    const Source *source = parser->source;
    if (fault->code == XML_ERR_DOCUMENT_END && (parser->depth > 0 || !parser->has_root)) {
        source_error(source, source->length, &parser->error, LGG_ERROR_SYNTAX,
                     "malformed XML: the input ends before %s",
                     parser->has_root ? "its elements are closed" : "the root element");
    } else if (fault->code == XML_ERR_TAG_NAME_MISMATCH && fault->str1) {
        source_error(source, offset_of_last(parser, '<'), &parser->error, LGG_ERROR_SYNTAX,
                     "malformed XML: expected </%s>", fault->str1);
    } else {
        const char *message = fault->message ? fault->message : "";
        source_error(source, position(parser), &parser->error, LGG_ERROR_SYNTAX,
                     "malformed XML: %.*s", (int)strcspn(message, "\n"), message);
    }
}

/* Parsing */

/* Only libxml2's push parser does without recursion on the depth of elements. */
static void push_chunks(XmlParser *parser)
{
    const Source *source = parser->source;
    gsize pushed = parser->skipped;
    int status = 0;
    do {
        /* Chunks grow while libxml2 waits for the end of a long token, which it scans anew. */
        gsize waiting = MIN(pushed - position(parser), G_MAXINT / 2);
        gsize size = MIN(CHUNK + waiting, source->length - pushed);
        status = xmlParseChunk(parser->context, source->text + pushed, (int)size,
                               pushed + size == source->length);
        pushed += size;
    } while (pushed < source->length && !parser->error && !parser->context->disableSAX);
    if (!parser->error && (parser->context->disableSAX || parser->depth > 0 || !parser->has_root))
        source_error(source, position(parser), &parser->error, LGG_ERROR_SYNTAX,
                     "malformed XML (libxml2 error %d)", status);
}

gboolean xml_parse(const Source *source, const XmlHandler *handler, gpointer data, GError **error)
{
    xmlSAXHandler callbacks = {.initialized = XML_SAX2_MAGIC,
                               .startElementNs = on_start,
                               .endElementNs = on_end,
                               .characters = on_characters,
                               .ignorableWhitespace = on_characters,
                               .cdataBlock = on_characters,
                               .entityDecl = on_entity_declaration,
                               .getEntity = on_entity_use,
                               .serror = on_error};
    g_autoptr(GString) text = g_string_new(NULL);
    XmlParser parser = {.source = source,
                        .handler = handler,
                        .data = data,
                        .skipped = strspn(source->text, blanks),
                        .text = text};
    xmlInitParser();
    parser.context = xmlCreatePushParserCtxt(&callbacks, &parser, NULL, 0, NULL);
    if (!parser.context)
        return source_error(source, 0, error, LGG_ERROR_LIMIT, "out of memory");
    xmlCtxtUseOptions(parser.context, XML_PARSE_NONET | XML_PARSE_HUGE | XML_PARSE_IGNORE_ENC);
    push_chunks(&parser);
    xmlFreeDoc(parser.context->myDoc); /* made for an entity declaration, even without a tree */
    xmlFreeParserCtxt(parser.context);
    if (parser.error)
        g_propagate_error(error, parser.error);
    vector_clear(&parser.attributes);
    return !parser.error;
}

/* Attributes */

guint xml_n_attributes(const XmlParser *parser)
{
    return (guint)parser->attributes.length;
}

const char *xml_attribute_name(const XmlParser *parser, guint index)
{
    return (const char *)parser->attributes.items[index][0];
}

char *xml_attribute_value(const XmlParser *parser, guint index)
{
    static const char ampersand[] = "&#38;"; /* so spelled by libxml2 when it expands nothing */
    const xmlChar **fields = parser->attributes.items[index];
    char *value = g_strndup((const char *)fields[ATTRIBUTE_START],
                            (gsize)(fields[ATTRIBUTE_END] - fields[ATTRIBUTE_START]));
    char *to = value;
    for (const char *from = value; *from; to++) {
        *to = *from;
        from += strncmp(from, ampersand, strlen(ampersand)) == 0 ? strlen(ampersand) : 1;
    }
    *to = '\0';
    return value;
}

char *xml_attribute(const XmlParser *parser, const char *name)
{
    for (guint i = 0; i < parser->attributes.length; i++)
        if (g_str_equal(xml_attribute_name(parser, i), name))
            return xml_attribute_value(parser, i);
    return NULL;
}

/* Text */

/* Past the declaration, comment or instruction at `text`; NULL if it does not end. The declarations
 * inside a DOCTYPE count as further ones. */
static const char *skip_markup(const char *text)
{
    if (text[1] == '!' && text[2] != '-')
        return strchr(text + 1, '<');
    const char *closer = text[1] == '?' ? "?>" : "-->";
    const char *end = strstr(text, closer);
    return end ? strchr(end, '<') : NULL;
}

gboolean xml_starts_with_element(const char *text, const char *name, const char **rest)
{
    text += strspn(text, blanks);
    while (text && text[0] == '<' && (text[1] == '?' || text[1] == '!'))
        text = skip_markup(text);
    gsize length = strlen(name);
    if (!text || text[0] != '<' || strncmp(text + 1, name, length) != 0)
        return FALSE;
    text += 1 + length;
    if (rest)
        *rest = text;
    return *text == '>' || *text == '/' || g_ascii_isspace(*text);
}

static const char *escape(char c)
{
    switch (c) {
    case '&':
        return "&amp;";
    case '<':
        return "&lt;";
    case '>':
        return "&gt;";
    case '"':
        return "&quot;";
    case '\t':
        return "&#9;";
    case '\n':
        return "&#10;";
    case '\r':
        return "&#13;";
    default:
        return NULL;
    }
}

/* The length of the character at `text` if XML has no such character, else 0. */
static gsize forbidden_length(const char *text)
{
    if ((guchar)text[0] < ' ')
        return 1;
    return text[0] == '\xef' && g_utf8_get_char(text) >= 0xfffe ? 3 : 0;
}

gboolean xml_append_escaped(GString *out, const char *text)
{
    gboolean faithful = TRUE;
    while (*text) {
        const char *entity = escape(*text);
        gsize forbidden = entity ? 0 : forbidden_length(text);
        if (entity || forbidden)
            g_string_append(out, entity ? entity : "\ufffd");
        else
            g_string_append_c(out, *text);
        faithful = faithful && !forbidden;
        text += MAX(forbidden, 1);
    }
    return faithful;
}
