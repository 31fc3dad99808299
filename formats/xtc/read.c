/* Reads XTC in one pass, without a tree. The signature follows the rules, so a function first gets
 * the arity of its use, and the uses are checked at the end. */
#include "xtc.h"

#include "formats/trs/builder.h"
#include "formats/xml.h"
#include "schema.h"

/* An open element. */
typedef struct {
    XtcTags children; /* so far */
    gsize offset;
    gsize name;    /* where its <name> begins in `names` */
    guint32 terms; /* where its terms begin in `terms` */
    XtcTag tag;
} Frame;

typedef struct {
    LggSymbol symbol;
    gsize offset;
} FirstUse;

typedef struct {
    Builder builder;
    LggStore *store;
    VECTOR(Frame) open;
    gsize depth;    /* of the open <funapp>s */
    GString *text;  /* of the innermost element, without white space around it */
    GString *names; /* of the open <funapp>s or <funcsym>, end to end */
    Handles terms;  /* finished, and waiting for their parents */
    LggTerm rule[2], condition[2];
    Handles conditions;
    Function function;
    GString *replacement_map;
    Handles used; /* symbol -> TRUE once it is in `first_uses` */
    VECTOR(FirstUse) first_uses;
} Reader;

static void add_attribute(Reader *reader, const char *key, const char *value)
{
    attributes_add(&reader->builder.document->attributes, key, value);
}

/* The parent of an element that is not open yet, or not any more. */
static XtcTag parent_tag(const Reader *reader)
{
    return vector_last(&reader->open).tag;
}

/* Start tags */

static gboolean refuse_child(const Reader *reader, gsize offset, const char *name, XtcTags allowed)
{
    const Builder *builder = &reader->builder;
    if (xtc_is_higher_order(name)) {
        g_autofree char *sign = g_strdup_printf("<%s>", name);
        return builder_refuse(builder, offset, "higher-order", sign);
    }
    if (!allowed)
        return builder_fail(builder, offset, "expected </%s>, but found <%s>",
                            xtc_elements[parent_tag(reader)].name, name);
    g_autofree char *expected = xtc_list_tags(allowed);
    return builder_fail(builder, offset, "expected %s, but found <%s>", expected, name);
}

static gboolean read_problem_type(Reader *reader, const XmlParser *parser)
{
    g_autofree char *type = xml_attribute(parser, "type");
    if (!type || g_str_equal(type, "termination"))
        return TRUE;
    add_attribute(reader, KEY_PROBLEM, type);
    return g_str_equal(type, "complexity") ||
           builder_fail(&reader->builder, xml_offset(parser),
                        "the type of a problem is termination or complexity, not '%s'", type);
}

static void read_comment_source(Reader *reader, const XmlParser *parser)
{
    gboolean on_system = parent_tag(reader) == XTC_TRS;
    g_autofree char *author = xml_attribute(parser, "author");
    g_autofree char *date = xml_attribute(parser, "date");
    if (author)
        add_attribute(reader, on_system ? KEY_COMMENT_AUTHOR : KEY_NOTE_AUTHOR, author);
    if (date)
        add_attribute(reader, on_system ? KEY_COMMENT_DATE : KEY_NOTE_DATE, g_strstrip(date));
}

static gboolean enter(Reader *reader, const XmlParser *parser, const Frame *frame)
{
    switch (frame->tag) {
    case XTC_FUNAPP:
        return source_check_limits(reader->builder.source, frame->offset, ++reader->depth,
                                   reader->store, reader->builder.error);
    case XTC_FUNCSYM:
        reader->function = (Function){.offset = frame->offset};
        g_string_truncate(reader->replacement_map, 0);
        return TRUE;
    case XTC_PROBLEM:
        return read_problem_type(reader, parser);
    case XTC_COMMENT:
        read_comment_source(reader, parser);
        return TRUE;
    default:
        return TRUE;
    }
}

static gboolean on_start(XmlParser *parser, const char *name, gpointer data, GError **error)
{
    Reader *reader = data;
    reader->builder.error = error;
    Frame *parent = &vector_last(&reader->open);
    const XtcElement *around = &xtc_elements[parent->tag];
    XtcTags allowed = ((around->once | around->optional) & ~parent->children) | around->repeated |
                      (parent->children ? 0 : around->choice);
    Frame frame = {.tag = xtc_tag(name),
                   .offset = xml_offset(parser),
                   .name = reader->names->len,
                   .terms = (guint32)reader->terms.length};
    if (!(allowed & XTC_SET(frame.tag)))
        return refuse_child(reader, frame.offset, name, allowed);
    parent->children |= XTC_SET(frame.tag);
    if (around->key)
        add_attribute(reader, around->key, name);
    if (!enter(reader, parser, &frame))
        return FALSE;
    vector_push(&reader->open, frame);
    if (xtc_elements[frame.tag].has_text)
        g_string_truncate(reader->text, 0);
    return TRUE;
}

static gboolean on_text(XmlParser *parser, const char *text, gsize length, gpointer data,
                        GError **error)
{
    Reader *reader = data;
    reader->builder.error = error;
    while (length > 0 && g_ascii_isspace(text[length - 1]))
        length--;
    if (length == 0)
        return TRUE;
    const XtcElement *element = &xtc_elements[parent_tag(reader)];
    if (!element->has_text)
        return builder_fail(&reader->builder, xml_offset(parser), "unexpected text in <%s>",
                            element->name);
    for (; g_ascii_isspace(*text); length--)
        text++;
    g_string_append_len(reader->text, text, (gssize)length);
    return TRUE;
}

/* Rules */

static void finish_application(Reader *reader, const Frame *frame)
{
    guint n_args = (guint)reader->terms.length - frame->terms;
    LggSymbol symbol =
        store_intern(reader->store, SYMBOL_FUNCTION, reader->names->str + frame->name,
                     reader->names->len - frame->name, n_args);
    if (!handles_get(&reader->used, symbol)) {
        handles_set(&reader->used, symbol, TRUE);
        vector_push(&reader->first_uses, (FirstUse){symbol, frame->offset});
    }
    const LggTerm *args = n_args ? reader->terms.items + frame->terms : NULL;
    LggTerm term = store_apply(reader->store, symbol, args, n_args);
    reader->terms.length = frame->terms;
    vector_push(&reader->terms, term);
    g_string_truncate(reader->names, frame->name);
    reader->depth--;
}

static gboolean finish_name(Reader *reader, const Frame *frame)
{
    const GString *name = reader->text;
    if (name->len == 0)
        return builder_fail(&reader->builder, frame->offset, "a name cannot be empty");
    if (frame->tag == XTC_VAR)
        vector_push(&reader->terms, store_variable(reader->store, name->str, name->len, 0));
    else
        g_string_append_len(reader->names, name->str, (gssize)name->len);
    return TRUE;
}

static void finish_rule(Reader *reader)
{
    Item *rule =
        document_add_item(reader->builder.document, ITEM_RULE, reader->rule[0], reader->rule[1]);
    rule->role = parent_tag(reader) == XTC_RELRULES ? g_strdup(ROLE_RELATIVE) : NULL;
    rule->conditions = reader->conditions;
    reader->conditions = (Handles){0};
}

/* The signature */

static gboolean invalid_text(const Reader *reader, const Frame *frame)
{
    return builder_fail(&reader->builder, frame->offset, "<%s> cannot be '%s'",
                        xtc_elements[frame->tag].name, reader->text->str);
}

static gboolean finish_number(Reader *reader, const Frame *frame)
{
    guint number = 0;
    if (!trs_parse_number(reader->text->str + (reader->text->str[0] == '+'), &number))
        return invalid_text(reader, frame);
    if (frame->tag == XTC_ARITY)
        reader->function.arity = number;
    else
        g_string_append_printf(reader->replacement_map, "%s%u",
                               reader->replacement_map->len ? " " : "", number);
    return TRUE;
}

static gboolean finish_function(Reader *reader, const Frame *frame)
{
    reader->function.name = reader->names->str + frame->name;
    if (frame->children & XTC_SET(XTC_REPLACEMENTMAP))
        reader->function.replacement_map = reader->replacement_map->str;
    /* The schema lets a signature repeat itself. */
    gboolean declared = builder_has_declared(&reader->builder, &reader->function) ||
                        builder_declare(&reader->builder, &reader->function) != NULL;
    g_string_truncate(reader->names, frame->name);
    return declared;
}

/* A function that the signature forgot is harmless, since its tag says what it is. */
static gboolean check_uses(Reader *reader)
{
    Builder *builder = &reader->builder;
    gboolean warned = FALSE;
    for (gsize i = 0; i < reader->first_uses.length; i++) {
        const FirstUse *use = &reader->first_uses.items[i];
        const Symbol *used = store_symbol(reader->store, use->symbol);
        LggSymbol declared = builder_function(builder, used->name, used->length);
        if (declared == use->symbol)
            continue;
        if (declared)
            return builder_wrong_arity(builder, use->offset, declared, used->arity);
        if (!warned)
            builder_warn(builder, use->offset, used->name,
                         "is not in the signature; such functions get the arity of their use");
        warned = TRUE;
        Function function = {.offset = use->offset, .name = used->name, .arity = used->arity};
        if (!builder_declare(builder, &function))
            return FALSE;
    }
    return TRUE;
}

/* End tags */

static gboolean finish_attribute(Reader *reader, const Frame *frame)
{
    const XtcElement *element = &xtc_elements[frame->tag];
    if (!element->has_text)
        return TRUE;
    const char *text = reader->text->str;
    gboolean is_keyword = frame->tag == XTC_STRATEGY || frame->tag == XTC_CONDITIONTYPE;
    g_autofree char *value = is_keyword ? g_ascii_strdown(text, -1) : g_strdup(text);
    if (!trs_value_is_valid(element->key, value))
        return invalid_text(reader, frame);
    if (frame->tag != XTC_STRATEGY || !g_str_equal(value, "full"))
        add_attribute(reader, element->key, value);
    return TRUE;
}

static gboolean leave(Reader *reader, const Frame *frame)
{
    switch (frame->tag) {
    case XTC_FUNAPP:
        finish_application(reader, frame);
        return TRUE;
    case XTC_NAME:
    case XTC_VAR:
        return finish_name(reader, frame);
    case XTC_LHS:
    case XTC_RHS: {
        LggTerm *sides = parent_tag(reader) == XTC_RULE ? reader->rule : reader->condition;
        sides[frame->tag == XTC_RHS] = vector_pop(&reader->terms);
        return TRUE;
    }
    case XTC_CONDITION:
        handles_append(&reader->conditions, reader->condition, 2);
        return TRUE;
    case XTC_RULE:
        finish_rule(reader);
        return TRUE;
    case XTC_ARITY:
    case XTC_ENTRY:
        return finish_number(reader, frame);
    case XTC_THEORY:
        reader->function.axioms = axioms_parse(reader->text->str);
        return reader->function.axioms || invalid_text(reader, frame);
    case XTC_FUNCSYM:
        return finish_function(reader, frame);
    case XTC_TRS:
        return check_uses(reader);
    case XTC_COMMENT:
        add_attribute(reader, parent_tag(reader) == XTC_TRS ? KEY_COMMENT : KEY_NOTE,
                      reader->text->str);
        return TRUE;
    default:
        return finish_attribute(reader, frame);
    }
}

static gboolean on_end(G_GNUC_UNUSED XmlParser *parser, const char *name, gpointer data,
                       GError **error)
{
    Reader *reader = data;
    reader->builder.error = error;
    Frame frame = vector_pop(&reader->open);
    const XtcElement *element = &xtc_elements[frame.tag];
    XtcTags missing = element->once & ~frame.children;
    missing = (missing & -missing) | (frame.children ? 0 : element->choice);
    if (!missing)
        return leave(reader, &frame);
    g_autofree char *expected = xtc_list_tags(missing);
    return builder_fail(&reader->builder, frame.offset, "<%s> lacks %s", name, expected);
}

static void reader_clear(Reader *reader)
{
    builder_clear(&reader->builder);
    vector_clear(&reader->open);
    g_string_free(reader->text, TRUE);
    g_string_free(reader->names, TRUE);
    handles_clear(&reader->terms);
    handles_clear(&reader->conditions);
    g_string_free(reader->replacement_map, TRUE);
    handles_clear(&reader->used);
    vector_clear(&reader->first_uses);
}

gboolean xtc_read(const Source *source, const FormatContext *context, Document *document,
                  GError **error)
{
    static const XmlHandler handler = {.start = on_start, .end = on_end, .text = on_text};
    Reader reader = {.builder = {.source = source, .context = context, .document = document},
                     .store = document->store,
                     .text = g_string_new(NULL),
                     .names = g_string_new(NULL),
                     .replacement_map = g_string_new(NULL)};
    g_free(document->origin);
    document->origin = g_strdup(xtc_format.name);
    vector_push(&reader.open, (Frame){.tag = XTC_FILE});
    gboolean done = xml_parse(source, &handler, &reader, error);
    if (done)
        builder_detect_laws(&reader.builder);
    reader_clear(&reader);
    return done;
}
