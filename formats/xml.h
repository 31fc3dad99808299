/* Safe, streaming XML input over libxml2, and escaping for output.
 *
 * Nothing is fetched and no entity but the five predefined ones is expanded: declaring or using
 * another is an error. Elements may nest to any depth. The declared encoding is ignored, because a
 * source is UTF-8 already. Names come without their namespace prefix, and an attribute of
 * another namespace than its element's, such as xml:lang, is left out. */
#ifndef LGG_XML_H
#define LGG_XML_H

#include "source.h"

typedef struct XmlParser XmlParser;

/* A callback that sets `error` and returns FALSE ends the parse. Its strings last for the call. */
typedef struct {
    gboolean (*start)(XmlParser *parser, const char *name, gpointer data, GError **error);
    gboolean (*end)(XmlParser *parser, const char *name, gpointer data, GError **error);
    /* All the text between two tags, at once, if there is any; white space too. A NUL follows. */
    gboolean (*text)(XmlParser *parser, const char *text, gsize length, gpointer data,
                     GError **error);
} XmlHandler;

/* Parses the whole source, which holds one root element. */
gboolean xml_parse(const Source *source, const XmlHandler *handler, gpointer data, GError **error);

/* In a callback: the offset in the source of the tag, or of the text past any white space. */
gsize xml_offset(const XmlParser *parser);

/* In `start`: the element's attributes. Release a value with g_free(). */
guint xml_n_attributes(const XmlParser *parser);
const char *xml_attribute_name(const XmlParser *parser, guint index);
char *xml_attribute_value(const XmlParser *parser, guint index);
/* By name; NULL if the element does not have it. */
char *xml_attribute(const XmlParser *parser, const char *name);

/* TRUE if the first element, after the prolog, has this name; sets `*rest`, unless that is NULL,
 * to the text after the name. For telling formats apart. */
gboolean xml_starts_with_element(const char *text, const char *name, const char **rest);

/* Appends UTF-8 text so that it reads back the same, in an element or in a double-quoted attribute,
 * and stays on one line. FALSE if it has a control character that XML cannot hold, which becomes
 * U+FFFD. */
gboolean xml_append_escaped(GString *out, const char *text);

#endif
