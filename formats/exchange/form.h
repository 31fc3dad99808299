/* Forms: the text of either spelling, parsed but not yet understood.
 *
 * The list `(f a b)` is the form `f` with two children. Forms lie in one array in prefix order, so
 * reading allocates nothing once the array has grown, and no walk needs recursion. */
#ifndef LGG_EXCHANGE_FORM_H
#define LGG_EXCHANGE_FORM_H

#include "core/support/vector.h"
#include "formats/source.h"
#include "grammar.h"

typedef enum {
    FORM_NAME,
    FORM_BARRED, /* a name that was written in bars */
    FORM_STRING, /* a name that was written in double quotes */
    FORM_VARIABLE,
    FORM_ELEMENT, /* from XML: a field, never a term */
    FORM_TEXT,    /* from XML: a value, never a term */
} FormKind;

typedef struct {
    const char *text; /* not followed by a NUL */
    guint32 length;
    guint32 offset; /* in the source */
    guint32 n_children;
    guint32 span; /* this form and all inside it */
    guint8 kind;
    guint8 is_list;
    guint8 tag; /* of a field, once it has been checked */
} Form;

/* Zeroed, it is empty. It borrows the source last read, and owns the rest. */
typedef struct {
    VECTOR(Form) all; /* the first is a root that holds the forms of the top level */
    const Source *source;
    ExchangeSpelling spelling;
    guint32 open;        /* the innermost list that is being read */
    GStringChunk *texts; /* what is not in the source as it stands */
} Forms;

/* Replaces the forms with those of `source`. After an error they hold what came before it. */
gboolean forms_read(Forms *forms, const Source *source, ExchangeSpelling spelling, GError **error);
void forms_clear(Forms *forms);

/* Checks one record against the grammar, and sets the tags of its fields. */
gboolean forms_check(const Forms *forms, const Form *record, GError **error);
/* Checks that the forms from `from` up to `to` are terms. */
gboolean forms_check_terms(const Forms *forms, const Form *from, const Form *to, GError **error);

/* The form whose children are the records: XML's `exchange` element, or else the root. */
const Form *forms_top(const Forms *forms);

/* The form's text with a NUL after it; valid until the next read. */
const char *forms_string(Forms *forms, const Form *form);

#define forms_error(forms, form, error, ...)                                                       \
    source_error((forms)->source, (form)->offset, error, __VA_ARGS__)
/* The arguments for "%.*s". */
#define FORM_ARGS(form) (int)(form)->length, (form)->text

#define FOR_CHILDREN(child, form)                                                                  \
    for (const Form *(child) = (form) + 1; (child) < (form) + (form)->span;                        \
         (child) += (child)->span)

static inline gboolean form_is(const Form *form, const char *text)
{
    return form->length == strlen(text) && !memcmp(form->text, text, form->length);
}

static inline gboolean forms_have_one_name(const Form *one, const Form *other)
{
    return one->length == other->length && !memcmp(one->text, other->text, one->length);
}

/* Counts the reading of a form. FALSE, with an error there, once the source's budget has run out.
 */
static inline gboolean forms_spend(const Forms *forms, const Form *form, GError **error)
{
    return !forms->source->budget || source_spend(forms->source, form->offset, form->span, error);
}

/* Of the laws in a `theory` field, only an equation names no symbol first. */
static inline gboolean form_is_equation(const Form *law)
{
    return form_is(law, productions[TAG_EQUATION].name);
}

/* The first field with this tag in a checked form, or NULL. */
const Form *form_field(const Form *form, Tag tag);
/* The value of a checked field. For a bare sort, that is the form itself. */
const Form *form_value(const Form *field);
/* These read a checked field, and give 0 or FALSE for NULL. */
guint64 form_number(const Form *field);
gboolean form_flag(const Form *field);
/* The place of the field's value among the words that it may hold. */
guint form_word(const Form *field);

/* For the reader of each spelling. */

gboolean forms_read_sexp(Forms *forms, GError **error);
gboolean forms_read_xml(Forms *forms, GError **error);
/* Not 0 for the ASCII characters that a name may hold without quotes. */
extern const char sexp_bare_bytes[256];
/* Skips white space and comments. */
const char *sexp_skip_blanks(const char *at);
/* The length of the name without quotes that `text` starts with. */
gsize sexp_bare_length(const char *text);
/* Makes the form's text a copy of `text`, with its backslash escapes read if `escaped`. */
gboolean forms_copy_text(Forms *forms, Form *form, const char *text, gsize length, gboolean escaped,
                         GError **error);
gboolean forms_grow(Forms *forms, gsize offset, GError **error);

/* Adds a child, without text, to the open list. NULL past the limit on memory. */
static inline Form *forms_add(Forms *forms, FormKind kind, gsize offset, GError **error)
{
    if (G_UNLIKELY(forms->all.length == forms->all.capacity) && !forms_grow(forms, offset, error))
        return NULL;
    forms->all.items[forms->open].n_children++;
    Form *form = &forms->all.items[forms->all.length++];
    *form = (Form){.text = "", .offset = (guint32)offset, .span = 1, .kind = (guint8)kind};
    return form;
}

/* These return the list that is open afterwards. Until a list is closed, its span is the index of
 * its parent. */
static inline Form *form_open(const Form *root, const Form *parent, Form *list)
{
    list->is_list = TRUE;
    list->span = (guint32)(parent - root);
    return list;
}

static inline Form *form_close(Form *root, Form *list, const Form *end)
{
    Form *parent = root + list->span;
    list->span = (guint32)(end - list);
    return parent;
}

/* Makes the last form the open list. */
static inline void forms_open(Forms *forms)
{
    Form *root = forms->all.items;
    forms->open = (guint32)(form_open(root, root + forms->open, &vector_last(&forms->all)) - root);
}

static inline void forms_close(Forms *forms)
{
    Form *root = forms->all.items;
    forms->open = (guint32)(form_close(root, root + forms->open, root + forms->all.length) - root);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Forms, forms_clear)

#endif
