/* JSON values as sorted terms, and the parts of the format. With Value below Elements,
 *
 *     {"id": 7, "tags": ["a", "b"], "more": {}}
 *
 * is object(fields(id(7), tags(array(elements("a","b"))), more(object(no_fields)))).
 *
 * A key is a unary function, so only fields of one key match. `fields` is associative and
 * commutative, `elements` is associative, and each has a unit. Scalars are literals, named by their
 * standard spelling. The sorts keep a variable for several elements or fields out of the place of a
 * value.
 */
#ifndef LGG_JSON_VALUES_H
#define LGG_JSON_VALUES_H

#include "formats/json.h"

#define SORT_OF_VALUES "Value"
/* The key under which variables stand for the other fields of an object. */
#define KEY_OF_REST "..."

/* The names of the builtin symbols for objects, or for arrays. */
typedef struct {
    const char *whole, *join, *none;
    const char *sort; /* of what it holds */
} Container;

static const Container object_names = {"object", "fields", "no_fields", "Fields"};
static const Container array_names = {"array", "elements", "no_elements", "Elements"};

/* Appends the text as a JSON string. */
void json_put_string(GString *out, const char *text, gsize length);

/* Appends the valid JSON number at `text` in the one spelling of its exact value. */
void json_put_number(GString *out, const char *text);

/* The callbacks of the format. */
gboolean json_sniff(const Source *source);
gboolean json_read(const Source *source, const FormatContext *context, Document *document,
                   GError **error);
LggTerm json_read_term(const Source *source, const FormatContext *context, Document *document,
                       GError **error);
gboolean json_print_term(const Document *document, const FormatContext *context, LggTerm term,
                         GString *out, GError **error);
gboolean json_write(const Document *document, const FormatContext *context, GString *out,
                    GError **error);

#endif
