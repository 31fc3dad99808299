#include "problem.h"

enum {
    DEFAULT_LIMIT = 20,
};

static void read_option(Problem *problem, Forms *forms, const Form *field)
{
    switch (field->tag) {
    case TAG_ALGORITHM:
        problem->algorithm = forms_string(forms, form_value(field));
        break;
    case TAG_LINEAR:
        problem->linear = form_flag(field);
        break;
    case TAG_BEST:
        problem->best = form_flag(field);
        break;
    case TAG_CLOSEST:
        problem->closest = form_flag(field);
        break;
    case TAG_EFFORT:
        problem->effort = form_number(field);
        break;
    case TAG_NUMBERS:
        problem->numbers = LGG_NUMBERS_ATOMS + form_word(field);
        break;
    case TAG_LIMIT:
        problem->limit = form_number(field);
        break;
    case TAG_MAX_SIZE:
        problem->max_size = form_number(field);
        break;
    case TAG_TIMEOUT:
        problem->timeout = g_ascii_strtod(forms_string(forms, form_value(field)), NULL);
        break;
    default:
        break;
    }
}

void problem_read_options(Problem *problem, Forms *forms, const Form *record)
{
    *problem =
        (Problem){.terms = problem->terms, .effort = 1, .limit = DEFAULT_LIMIT, .timeout = -1};
    FOR_CHILDREN (field, record)
        read_option(problem, forms, field);
}

gboolean problem_read_terms(Problem *problem, Scope *scope, const Form *record, GError **error)
{
    problem->terms.length = 0;
    return scope_enter(scope, record, error) &&
           scope_read_terms(scope, form_field(record, TAG_TERMS), &problem->terms, error) &&
           scope_read_laws(scope, error);
}

const Form *record_id(const Form *record)
{
    FOR_CHILDREN (field, record)
        if (field->span == 2 && form_is(field, "id") && !field[1].is_list &&
            field[1].kind != FORM_VARIABLE)
            return field + 1;
    return NULL;
}
