/* Writes checked forms again, in either spelling. The grammar bounds the recursion. */
#include "emit.h"
#include "records.h"

typedef struct {
    Forms *forms;
    Emitter emitter;
    Handles ends; /* of the applications that are open */
} Respelling;

static const char *text_of(Respelling *work, const Form *form)
{
    return forms_string(work->forms, form);
}

static void copy_terms(Respelling *work, const Form *from, const Form *to)
{
    for (guint32 at = 0; from + at < to; at++) {
        const Form *form = from + at;
        if (form->n_children > 0) {
            emit_open_named(&work->emitter, TAG_APP, text_of(work, form));
            vector_push(&work->ends, at + form->span);
        } else {
            emit_leaf(&work->emitter, form->kind == FORM_VARIABLE ? TAG_VAR : TAG_APP,
                      text_of(work, form));
        }
        for (; work->ends.length > 0 && vector_last(&work->ends) == at + 1; work->ends.length--)
            emit_close(&work->emitter, TAG_APP);
    }
}

static void copy_law(Respelling *work, const Form *law)
{
    gboolean has_symbol = !form_is_equation(law);
    emit_open_law(&work->emitter, text_of(work, law), has_symbol ? text_of(work, law + 1) : NULL);
    copy_terms(work, law + 1 + has_symbol, law + law->span);
    emit_close(&work->emitter, TAG_LAW);
}

static void copy_binding(Respelling *work, const Form *binding)
{
    emit_open_named(&work->emitter, TAG_BIND, text_of(work, binding));
    copy_terms(work, binding + 1, binding + binding->span);
    emit_close(&work->emitter, TAG_BIND);
}

static void copy_field(Respelling *work, const Form *field)
{
    const Production *production = &productions[field->tag];
    const char *name = production->named ? text_of(work, field + 1) : NULL;
    if (production->content >= CONTENT_TEXT) {
        const Form *value = form_value(field);
        emit_quoted_value(&work->emitter, field->tag, name, text_of(work, value),
                          field->tag == TAG_MESSAGE ? FORM_STRING : value->kind);
        return;
    }
    emit_open_named(&work->emitter, field->tag, name);
    for (const Form *child = field + 1 + production->named; child < field + field->span;
         child += child->span) {
        if (production->content == CONTENT_TERMS)
            copy_terms(work, child, child + child->span);
        else if (production->content == CONTENT_LAWS)
            copy_law(work, child);
        else if (production->content == CONTENT_BINDINGS)
            copy_binding(work, child);
        else if (production->content == CONTENT_SORTS && child->tag == TAG_SORT)
            emit_bare_sort(&work->emitter, text_of(work, form_value(child)));
        else
            copy_field(work, child);
    }
    emit_close(&work->emitter, field->tag);
}

gboolean records_respell(Forms *forms, ExchangeSpelling spelling, GString *out, GError **error)
{
    const Form *top = forms_top(forms);
    const Form *document = form_field(top, TAG_DOCUMENT);
    if (document)
        return forms_error(forms, document, error, LGG_ERROR_SYNTAX,
                           "a document must be alone in its file");
    Respelling work = {.forms = forms, .emitter = {.out = out, .spelling = spelling}};
    emit_stream_start(&work.emitter);
    FOR_CHILDREN (record, top) {
        if (record->tag == TAG_VERSION)
            continue;
        copy_field(&work, record);
        emit_line(&work.emitter, 0);
    }
    emit_stream_end(&work.emitter);
    emitter_clear(&work.emitter);
    handles_clear(&work.ends);
    return TRUE;
}
