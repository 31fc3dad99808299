#include "exchange.h"

#include "formats/plain/plain.h"
#include "formats/xml.h"
#include "records.h"
#include "scope.h"
#include "write-answer.h"

static ExchangeSpelling spelling_of(const Format *format)
{
    return format == &xml_format ? SPELLING_XML : SPELLING_SEXP;
}

/* Telling the records apart by their first words */

static gboolean starts_with_field(const char *text, ExchangeSpelling spelling, Tag tag,
                                  const char **rest)
{
    const Production *field = &productions[tag];
    if (spelling == SPELLING_XML) {
        if (!xml_starts_with_element(text, field->name, rest))
            return FALSE;
        *rest += strcspn(*rest, ">");
        *rest += **rest == '>';
        return TRUE;
    }
    text = sexp_skip_blanks(text);
    if (*text != '(')
        return FALSE;
    text = sexp_skip_blanks(text + 1);
    if (sexp_bare_length(text) != field->length || strncmp(text, field->name, field->length) != 0)
        return FALSE;
    *rest = text + field->length;
    return TRUE;
}

/* The field of `parent` that the text starts with, which is skipped up to its content. */
static Tag first_field(const char **text, ExchangeSpelling spelling, Tag parent)
{
    const guint8 *tag = productions[parent].fields;
    for (const char *start = *text; *tag && !starts_with_field(start, spelling, *tag, text);)
        tag++;
    return *tag;
}

/* TAG_EXCHANGE for a stream without records, and TAG_NONE for another format. */
static Tag first_record(const Source *source, ExchangeSpelling spelling)
{
    const char *at = source->text;
    gboolean is_stream = starts_with_field(source->text, spelling, TAG_EXCHANGE, &at);
    at = is_stream ? at : source->text;
    Tag tag = first_field(&at, spelling, TAG_EXCHANGE);
    if (tag == TAG_VERSION) {
        is_stream = TRUE;
        at += strcspn(at, spelling == SPELLING_XML ? ">" : ")");
        at += *at != '\0';
        tag = first_field(&at, spelling, TAG_EXCHANGE);
    }
    /* The root of XTC is called `problem` too. */
    if (tag == TAG_PROBLEM && spelling == SPELLING_XML && !is_stream)
        return first_field(&at, spelling, TAG_PROBLEM) ? tag : TAG_NONE;
    return !tag && is_stream ? TAG_EXCHANGE : tag;
}

static gboolean sniff_sexp(const Source *source)
{
    return first_record(source, SPELLING_SEXP) != TAG_NONE;
}

static gboolean sniff_xml(const Source *source)
{
    return first_record(source, SPELLING_XML) != TAG_NONE;
}

/* Reading */

static gboolean read_records(Forms *forms, const Source *source, ExchangeSpelling spelling,
                             GError **error)
{
    if (!forms_read(forms, source, spelling, error))
        return FALSE;
    const Form *top = forms_top(forms);
    FOR_CHILDREN (record, top)
        if (!forms_check(forms, record, error))
            return FALSE;
    return TRUE;
}

static gboolean read_sexp(const Source *source, const FormatContext *context, Document *document,
                          GError **error)
{
    g_auto(Forms) forms = {0};
    return read_records(&forms, source, SPELLING_SEXP, error) &&
           records_read_document(&forms, context, document, error);
}

static gboolean read_xml(const Source *source, const FormatContext *context, Document *document,
                         GError **error)
{
    g_auto(Forms) forms = {0};
    return read_records(&forms, source, SPELLING_XML, error) &&
           records_read_document(&forms, context, document, error);
}

/* What is not one S-expression, such as f(a,b), is in plain syntax. */
static LggTerm read_term(const Source *source, const FormatContext *context G_GNUC_UNUSED,
                         Document *document, GError **error)
{
    g_auto(Forms) forms = {0};
    gboolean is_whole = forms_read(&forms, source, SPELLING_SEXP, NULL);
    const Form *root = forms.all.items;
    if (!is_whole || root->n_children != 1)
        return plain_read_term(source, document->store, store_n_symbols(document->store), error);
    g_auto(Scope) scope = {.forms = &forms, .store = document->store, .check_kinds = TRUE};
    scope_adopt_document(&scope, document);
    if (!forms_check_terms(&forms, root + 1, root + root->span, error))
        return LGG_NO_TERM;
    return scope_read_term(&scope, root + 1, error);
}

/* Writing */

static gboolean write_sexp(const Document *document, const FormatContext *context G_GNUC_UNUSED,
                           GString *out, GError **error G_GNUC_UNUSED)
{
    records_write_document(document, SPELLING_SEXP, out);
    return TRUE;
}

static gboolean write_xml(const Document *document, const FormatContext *context G_GNUC_UNUSED,
                          GString *out, GError **error G_GNUC_UNUSED)
{
    records_write_document(document, SPELLING_XML, out);
    return TRUE;
}

gboolean exchange_can_respell(const Source *source, const Format *from, const Format *to)
{
    return (from == &sexp_format || from == &xml_format) &&
           (to == &sexp_format || to == &xml_format) &&
           first_record(source, spelling_of(from)) != TAG_DOCUMENT;
}

gboolean exchange_respell(const Source *source, const Format *from, const Format *to, GString *out,
                          GError **error)
{
    g_auto(Forms) forms = {0};
    return read_records(&forms, source, spelling_of(from), error) &&
           records_respell(&forms, spelling_of(to), out, error);
}

const Format sexp_format = {
    .name = "sexp",
    .summary = "lgg's exchange format, as S-expressions",
    .extensions = (const char *const[]){"sexp", NULL},
    .family = FAMILY_NEUTRAL,
    .sniff = sniff_sexp,
    .read = read_sexp,
    .read_term = read_term,
    .write = write_sexp,
    .answer = &sexp_answer_writer,
};

const Format xml_format = {
    .name = "xml",
    .summary = "lgg's exchange format, as XML",
    .extensions = (const char *const[]){"xml", NULL},
    .family = FAMILY_NEUTRAL,
    .sniff = sniff_xml,
    .read = read_xml,
    .write = write_xml,
    .answer = &xml_answer_writer,
};
