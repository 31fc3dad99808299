#include "solve-text.h"

#include "formats/text.h"

#define put(to, literal) ((char *)mempcpy(to, literal, sizeof(literal) - 1))

enum {
    AMPLE_MEMORY = 1 << 20,
    MAX_BYTES = 1 << 14, /* of a problem */
    FIXED_BYTES = 256,   /* of an answer, beside what it copies from the problem */
    BYTES_PER_FORM = 32, /* for a variable in the solution, a binding and a substitution */
};

typedef struct {
    const char *text;
    guint width; /* the number of inputs */
    const Form **rows;
    guint n_variables;
} Work;

/* Which problems */

static gboolean is_within(guint64 amount, guint64 limit)
{
    return !limit || amount <= limit;
}

static gboolean is_simple(const Forms *forms, const Form *record, const Problem *options)
{
    FOR_CHILDREN (field, record)
        if (field->n_children > 0 &&
            (field->tag == TAG_THEORY || field->tag == TAG_SIGNATURE || field->tag == TAG_SHARED))
            return FALSE;
    const Limits *limits = &forms->source->limits;
    return forms->is_compact && record->span <= TEXT_MAX_FORMS && record->extent <= MAX_BYTES &&
           !options->best && !options->max_size &&
           (!options->algorithm || g_str_equal(options->algorithm, "exact")) &&
           is_within(record->span, limits->max_depth) &&
           is_within(record->span, limits->max_expanded) &&
           is_within(AMPLE_MEMORY, limits->max_memory);
}

/* Sure that no name has two arities or looks like a variable of the solution, and that no constant
 * is written (a). Names that share a hash may cause a needless doubt. */
static gboolean has_usual_names(TextSolver *solver, const Form *terms)
{
    guint32 round = solver->round += TEXT_MAX_FORMS;
    gboolean doubt = FALSE;
    for (const Form *form = terms + 1; form < terms + terms->span; form++) {
        const guchar *name = (const guchar *)form->text;
        guchar last = name[form->length - 1];
        guint64 key = (guint64)form->length << 32 | form->kind << 24 | name[0] << 16 |
                      name[form->length / 2] << 8 | last;
        guint32 *seen = &solver->arities[key * HASH_FACTOR >> (64 - TEXT_ARITY_BITS)];
        guint32 arity = *seen - round;
        doubt |= (arity < TEXT_MAX_FORMS) & (arity != form->n_children);
        doubt |= form->is_list & (form->n_children == 0);
        doubt |= ((name[0] | 0x20) == 'x') & (last >= '0') & (last <= '9');
        *seen = round + form->n_children;
    }
    return !doubt;
}

/* Generalizing */

static inline gboolean have_one_head(const Form *const *row, guint width)
{
    for (guint i = 1; i < width; i++)
        if (row[i]->n_children != row[0]->n_children || *row[i]->text != *row[0]->text ||
            row[i]->length != row[0]->length || row[i]->kind != row[0]->kind ||
            memcmp(row[i]->text, row[0]->text, row[0]->length) != 0)
            return FALSE;
    return TRUE;
}

static inline gboolean are_equal(const Work *work, const Form *const *one, const Form *const *other)
{
    for (guint i = 0; i < work->width; i++)
        if (one[i]->extent != other[i]->extent ||
            memcmp(work->text + one[i]->offset, work->text + other[i]->offset, one[i]->extent) != 0)
            return FALSE;
    return TRUE;
}

/* The index of the variable that stands for `row`. */
static inline guint variable_for(Work *work, const Form *const *row, gboolean linear)
{
    for (guint v = 0; v < work->n_variables && !linear; v++)
        if (are_equal(work, work->rows + (gsize)v * work->width, row))
            return v;
    for (guint i = 0; i < work->width; i++)
        work->rows[work->n_variables * work->width + i] = row[i];
    return work->n_variables++;
}

static inline char *put_variable(char *to, guint index)
{
    G_STATIC_ASSERT(TEXT_MAX_FORMS < 1000);
    guint number = index + 1;
    to = put(to, "?x");
    if (number >= 100)
        *to++ = (char)('0' + number / 100);
    if (number >= 10)
        *to++ = (char)('0' + number / 10 % 10);
    *to++ = (char)('0' + number % 10);
    return to;
}

static inline char *put_form(char *to, const Work *work, const Form *form)
{
    return mempcpy(to, work->text + form->offset, form->extent);
}

/* The solution is the first input, with a variable wherever the heads differ. Forms lie in prefix
 * order, so the walk needs no stack. */
static char *put_solution(char *to, Work *work, const Form *terms, gboolean linear)
{
    const Form *row[TEXT_MAX_FORMS];
    const Form *first = row[0] = terms + 1;
    for (guint i = 1; i < work->width; i++)
        row[i] = row[i - 1] + row[i - 1]->span;
    guint32 copied = first->offset;
    while (row[0] < first + first->span) {
        gboolean agree = have_one_head(row, work->width);
        if (!agree) {
            to = mempcpy(to, work->text + copied, row[0]->offset - copied);
            to = put_variable(to, variable_for(work, row, linear));
            copied = row[0]->offset + row[0]->extent;
        }
        for (guint i = 0; i < work->width; i++)
            row[i] += agree ? 1 : row[i]->span;
    }
    return mempcpy(to, work->text + copied, first->offset + first->extent - copied);
}

static char *put_substitution(char *to, const Work *work, guint input)
{
    to = put(to, " (substitution");
    for (guint v = 0; v < work->n_variables; v++) {
        to = put(put_variable(put(to, " ("), v), " ");
        to = put(put_form(to, work, work->rows[v * work->width + input]), ")");
    }
    return put(to, ")");
}

gboolean solve_from_text(TextSolver *solver, const Forms *forms, const Form *record,
                         const Problem *options, GString *out)
{
    const Form *terms = form_field(record, TAG_TERMS);
    if (terms->n_children < 2 || !is_simple(forms, record, options) ||
        !has_usual_names(solver, terms))
        return FALSE;
    Work work = {forms->source->text, terms->n_children, solver->rows, 0};
    const Form *id = form_field(record, TAG_ID);
    char *to = text_room(out, text_cursor(out),
                         FIXED_BYTES + 2 * record->extent + BYTES_PER_FORM * record->span);
    to = put(to, "(answer");
    if (id)
        to = put_form(put(to, " "), &work, id);
    to = put(put_solution(put(to, " (solution (term "), &work, terms, options->linear), ")");
    for (guint input = 0; input < work.width; input++)
        to = put_substitution(to, &work, input);
    text_end(out, put(to, ") (count 1) (stopped done) (complete yes) (minimal yes))\n"));
    return TRUE;
}
