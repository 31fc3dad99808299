/* A document from a `document` record, a problem, or answers. */
#include "exchange.h"
#include "formats/detect.h"
#include "problem.h"
#include "records.h"

const Tag item_tags[] = {[ITEM_TERM] = TAG_ITEM,
                         [ITEM_RULE] = TAG_RULE,
                         [ITEM_EQUATION] = TAG_EQUATION,
                         [ITEM_FORMULA] = TAG_FORMULA,
                         [ITEM_COMMAND] = TAG_COMMAND};

static char *copy_value(const Form *field)
{
    return field ? g_strndup(form_value(field)->text, form_value(field)->length) : NULL;
}

static void read_attributes(const Form *owner, Attributes *attributes)
{
    FOR_CHILDREN (field, owner) {
        if (field->tag != TAG_ATTRIBUTE)
            continue;
        g_autofree char *key = g_strndup(field[1].text, field[1].length);
        g_autofree char *value = copy_value(field);
        attributes_add(attributes, key, value);
    }
}

static void add_signature(const Scope *scope, Document *document)
{
    for (gsize i = 0; i < scope->declared.length; i++) {
        const Declared *declared = &scope->declared.items[i];
        read_attributes(declared->entry, &document_declare(document, declared->symbol)->attributes);
    }
    for (gsize i = 0; i < scope->laws.length; i++) {
        const Law *law = &scope->laws.items[i].law;
        document_add_law_over(document, law->name, law->symbol, law->operands.items,
                              (guint)law->operands.length, law->origin)
            ->item = law->item;
    }
}

/* Documents */

static gboolean read_item(Scope *scope, const Form *form, Item *item, GError **error)
{
    item->name = copy_value(form_field(form, TAG_NAME));
    item->role = copy_value(form_field(form, TAG_ROLE));
    read_attributes(form, &item->attributes);
    FOR_CHILDREN (field, form) {
        if (field->tag == TAG_CONDITION &&
            !scope_read_terms(scope, field, &item->conditions, error))
            return FALSE;
        if (field->tag != TAG_TERM && field->tag != TAG_LEFT && field->tag != TAG_RIGHT)
            continue;
        LggTerm *side = field->tag == TAG_RIGHT ? &item->right : &item->left;
        *side = scope_read_term(scope, field + 1, error);
        if (!*side)
            return FALSE;
    }
    return TRUE;
}

static void detect_laws(Document *document)
{
    guint number = 0;
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        number += item->kind != ITEM_COMMAND;
        if (item->conditions.length == 0 && item->kind == ITEM_RULE)
            detect_rule_laws(document, item->left, item->right, number);
        if (item->conditions.length == 0 && item->kind == ITEM_EQUATION)
            detect_equation_laws(document, item->left, item->right, number);
    }
}

static gboolean read_document(Scope *scope, const Form *record, Document *document, GError **error)
{
    document->origin = copy_value(form_field(record, TAG_ORIGIN));
    read_attributes(record, &document->attributes);
    if (!scope_enter(scope, record, error))
        return FALSE;
    FOR_CHILDREN (field, record)
        for (ItemKind kind = ITEM_TERM; kind <= ITEM_COMMAND; kind++)
            if (field->tag == item_tags[kind] &&
                !read_item(scope, field, document_add_item(document, kind, 0, 0), error))
                return FALSE;
    if (!scope_read_laws(scope, error))
        return FALSE;
    add_signature(scope, document);
    /* What lgg wrote names its origin, and has the laws that were detected then. */
    if (!document->origin)
        detect_laws(document);
    return TRUE;
}

/* Problems and answers */

static gboolean read_problem(Scope *scope, const Form *record, Document *document, GError **error)
{
    Problem problem = {0};
    scope->check_kinds = TRUE;
    gboolean done = problem_read_terms(&problem, scope, record, error);
    for (gsize i = 0; i < problem.terms.length; i++)
        document_add_item(document, ITEM_TERM, problem.terms.items[i], LGG_NO_TERM);
    handles_clear(&problem.terms);
    add_signature(scope, document);
    FOR_CHILDREN (field, record) {
        g_autofree char *value =
            field->tag >= TAG_ALGORITHM && field->tag <= TAG_TIMEOUT ? copy_value(field) : NULL;
        if (value)
            attributes_add(&document->attributes, productions[field->tag].name, value);
    }
    return done;
}

static gboolean read_answer(Scope *scope, const Form *record, Document *document, GError **error)
{
    scope->any_arity = TRUE;
    FOR_CHILDREN (field, record) {
        if (field->tag != TAG_SOLUTION)
            continue;
        LggTerm term = scope_read_term(scope, form_field(field, TAG_TERM) + 1, error);
        if (!term)
            return FALSE;
        document_add_item(document, ITEM_TERM, term, LGG_NO_TERM);
    }
    return TRUE;
}

/* The one record, apart from versions; NULL with an error. */
static const Form *only_record(const Forms *forms, GError **error)
{
    const Form *top = forms_top(forms);
    const Form *only = NULL;
    FOR_CHILDREN (record, top) {
        if (record->tag == TAG_VERSION)
            continue;
        if (only) {
            forms_error(
                forms, record, error, LGG_ERROR_USAGE,
                "expected one record, but here is another; 'lgg solve' takes many problems");
            return NULL;
        }
        only = record;
    }
    if (only && only->tag != TAG_ERROR)
        return only;
    forms_error(forms, only ? only : top, error, LGG_ERROR_SYNTAX,
                "expected a document, a problem or an answer");
    return NULL;
}

gboolean records_read_document(Forms *forms, const FormatContext *context, Document *document,
                               GError **error)
{
    const Form *record = only_record(forms, error);
    if (!record)
        return FALSE;
    if (record->tag == TAG_ANSWER)
        format_warn(context, "took only the terms of the solutions from the answer");
    g_auto(Scope) scope = {.forms = forms, .store = document->store, .registry = context->registry};
    gboolean done = (record->tag == TAG_DOCUMENT  ? read_document
                     : record->tag == TAG_PROBLEM ? read_problem
                                                  : read_answer)(&scope, record, document, error);
    if (!document->origin)
        document->origin = g_strdup(EXCHANGE_ORIGIN);
    return done;
}
