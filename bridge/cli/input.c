#include "input.h"

#include "formats/formats.h"
#include "formats/maude/maude.h"
#include "formats/plain/format.h"
#include "formats/plain/plain.h"
#include "laws.h"

enum {
    LAWS_REPORTED = 8
};

void input_clear(Input *input)
{
    lgg_theory_free(input->theory);
    source_free(input->source);
    document_free(input->document);
    lgg_store_free(input->store);
    handles_clear(&input->in_force);
    handles_clear(&input->terms);
    handles_clear(&input->picked);
}

gboolean input_print(const Input *input, LggTerm term, GString *out, GError **error)
{
    const FormatContext *context = &input->run->context;
    gboolean own_syntax = input->format->print_term && term != LGG_ANY &&
                          g_strcmp0(input->run->options->to, term_format.name) != 0;
    if (!(own_syntax && input->format->prints_shared) &&
        !plain_check_size(input->store, term, &context->limits, error))
        return FALSE;
    if (own_syntax)
        return input->format->print_term(input->document, context, term, out, error);
    plain_print(out, input->store, term);
    return TRUE;
}

gboolean input_check_sizes(const Input *input, const Limits *limits, GError **error)
{
    for (gsize i = 0; i < input->terms.length; i++)
        if (!plain_check_size(input->store, input->terms.items[i], limits, error))
            return FALSE;
    return TRUE;
}

gboolean input_print_binding(const Input *input, guint index, LggTerm variable, LggTerm value,
                             GString *out, GError **error)
{
    g_string_append(out, index > 0 ? ", " : "");
    if (!input_print(input, variable, out, error))
        return FALSE;
    g_string_append(out, " := ");
    return input_print(input, value, out, error);
}

/* The command line */

static Source *word_source(const Input *input, const char *what, const GPtrArray *words,
                           guint index, GError **error)
{
    g_autofree char *name = g_strdup_printf("<%s %u>", what, index + 1);
    const char *word = words->pdata[index];
    return source_new(name, word, strlen(word), &input->run->context.limits, error);
}

/* The bound of the symbols that plain syntax takes as the file's signature. */
static LggSymbol signature_end(const Input *input)
{
    return input->format == &term_format ? 0 : store_n_symbols(input->store);
}

static void add_laws(Document *document, const LggLawType *type, const Handles *laws)
{
    for (const guint32 *at = laws->items; at < laws->items + laws->length;
         at += 1 + type->n_operands)
        document_add_law_over(document, type->name, at[0], at + 1, type->n_operands, LAW_DECLARED);
}

static gboolean read_laws(Input *input, GError **error)
{
    const GPtrArray *words = input->run->options->theories;
    LggSymbol known = signature_end(input);
    for (guint i = 0; i < words->len; i++) {
        const LggRegistry *registry = invocation_registry(input->run, error);
        g_autoptr(Source) source = registry ? word_source(input, "theory", words, i, error) : NULL;
        if (!source)
            return FALSE;
        g_auto(Handles) laws = {0};
        const LggLawType *type =
            input->format->read_law
                ? input->format->read_law(source, registry, input->document, &laws, error)
                : plain_read_law(source, registry, input->store, known, &laws, error);
        if (!type)
            return FALSE;
        add_laws(input->document, type, &laws);
    }
    return TRUE;
}

static gboolean read_arguments(Input *input, GError **error)
{
    const GPtrArray *words = input->run->options->arguments;
    LggSymbol known = signature_end(input);
    for (guint i = 0; i < words->len; i++) {
        g_autoptr(Source) source = word_source(input, "argument", words, i, error);
        if (!source)
            return FALSE;
        LggTerm term =
            input->format->read_term
                ? input->format->read_term(source, &input->run->context, input->document, error)
                : plain_read_term(source, input->store, known, error);
        if (!term)
            return FALSE;
        vector_push(&input->terms, term);
    }
    return TRUE;
}

/* The file */

static Source *open_file(Input *input, const char *path, GError **error)
{
    const char *from = input->run->options->from;
    const Format *named = from ? format_to_read(from, error) : NULL;
    Source *source = from && !named ? NULL : source_open(path, &input->run->context.limits, error);
    if (source)
        input->format = named ? named : format_of_source(source);
    return source;
}

gboolean input_open(Input *input, Invocation *run, const char *path, GError **error)
{
    input->run = run;
    input->format = &term_format;
    input->store = lgg_store_new();
    input->document = document_new(input->store);
    if (path) {
        input->source = open_file(input, path, error);
    } else if (run->options->module) {
        input->format = &maude_format;
        input->source = source_new("<prelude>", "", 0, NULL, error);
    } else {
        return TRUE;
    }
    return input->source != NULL;
}

/* Terms in plain syntax are read after the laws, which say what is associative. Terms in a syntax
 * of the format's own are read before, so that a law can name their literals. */
static gboolean reads_terms_first(const Input *input)
{
    return input->format->print_term != NULL;
}

/* With `arguments`, also reads those that come before the laws. */
static gboolean read_document(Input *input, gboolean arguments, GError **error)
{
    const Invocation *run = input->run;
    g_autoptr(Source) source = g_steal_pointer(&input->source);
    if (source && source->length == 0 && !run->options->module)
        format_warn(&run->context, "%s is empty", source->name);
    if (input->format == &term_format)
        return read_laws(input, error) &&
               (!source || term_format.read(source, &run->context, input->document, error));
    return input->format->read(source, &run->context, input->document, error) &&
           (!arguments || !reads_terms_first(input) || read_arguments(input, error)) &&
           read_laws(input, error);
}

static gboolean build_theory(Input *input, GError **error)
{
    Invocation *run = input->run;
    const LggRegistry *registry = invocation_registry(run, error);
    if (registry)
        input->theory = laws_to_theory(input->document, registry, !run->options->no_detect,
                                       &run->context, &input->in_force, error);
    return input->theory != NULL;
}

gboolean input_read_document(Input *input, GError **error)
{
    return read_document(input, FALSE, error);
}

gboolean input_read_theory(Input *input, Invocation *run, const char *path, GError **error)
{
    return input_open(input, run, path, error) && read_document(input, FALSE, error) &&
           build_theory(input, error);
}

/* Picking items */

static gboolean parse_range(const char *text, guint64 *first, guint64 *last)
{
    g_auto(GStrv) ends = g_strsplit(text, "-", 2);
    return ends[0] &&
           g_ascii_string_to_unsigned(g_strstrip(ends[0]), 10, 0, G_MAXUINT64, first, NULL) &&
           g_ascii_string_to_unsigned(g_strstrip(ends[ends[1] ? 1 : 0]), 10, *first, G_MAXUINT64,
                                      last, NULL);
}

static gboolean pick_items(Input *input, GError **error)
{
    const Options *options = input->run->options;
    g_auto(Handles) numbered = {0};
    for (guint32 i = 0; i < input->document->items.length; i++)
        if (input->document->items.items[i].kind != ITEM_COMMAND)
            vector_push(&numbered, i);
    if (!options->pick) {
        handles_append(&input->picked, numbered.items, numbered.length);
        return TRUE;
    }
    g_auto(GStrv) ranges = g_strsplit(options->pick, ",", -1);
    for (char **range = ranges; *range; range++) {
        guint64 first = 0;
        guint64 last = 0;
        if (!parse_range(*range, &first, &last))
            return usage_error(error, "--pick takes numbers as in 7,10 or 2-5, not '%s'",
                               options->pick);
        if (first == 0 || last > numbered.length)
            return usage_error(error,
                               "there is no item %" G_GUINT64_FORMAT ": %s has %" G_GSIZE_FORMAT
                               ", counted from 1; see 'lgg list'",
                               first ? last : 0,
                               options->files->len ? (char *)options->files->pdata[0]
                                                   : options->module,
                               numbered.length);
        handles_append(&input->picked, numbered.items + first - 1, last - first + 1);
    }
    return TRUE;
}

static gboolean read_items(Input *input, GError **error)
{
    if (!pick_items(input, error))
        return FALSE;
    gboolean conditional = FALSE;
    for (gsize i = 0; i < input->picked.length; i++) {
        const Item *item = &input->document->items.items[input->picked.items[i]];
        LggTerm term = document_item_term(input->document, item);
        vector_push(&input->terms, term);
        conditional |= item->conditions.length > 0;
    }
    if (conditional)
        format_warn(&input->run->context, "conditions are left out: only the sides are compared");
    return TRUE;
}

/* Problems */

/* Overloads have the same laws, which are named once. */
static void report_laws(const Input *input, LawOrigin origin, const char *heading)
{
    g_autoptr(GPtrArray) named = g_ptr_array_new_with_free_func(g_free);
    gboolean more = FALSE;
    for (gsize i = 0; i < input->in_force.length && !more; i++) {
        const Law *law = &input->document->laws.items[input->in_force.items[i]];
        if (law->origin != origin)
            continue;
        g_autoptr(GString) text = g_string_new(NULL);
        law_print(text, input->store, law);
        if (g_ptr_array_find_with_equal_func(named, text->str, g_str_equal, NULL))
            continue;
        more = named->len == LAWS_REPORTED;
        g_ptr_array_add(named, g_strdup(more ? "and more; see 'lgg list'" : text->str));
    }
    if (named->len == 0)
        return;
    g_ptr_array_add(named, NULL);
    g_autofree char *list = g_strjoinv(", ", (char **)named->pdata);
    invocation_note(input->run, "%s %s", heading, list);
}

gboolean input_read_problem(Input *input, Invocation *run, GError **error)
{
    const Options *options = run->options;
    if (!options_have_file(options) && (options->pick || options->from))
        return usage_error(error, "--pick and --from need a file: -f FILE");
    if (options->pick && options->arguments->len > 0)
        return usage_error(error, "give either --pick or terms, not both");
    if (options->files->len > 1)
        return usage_error(error, "--file is given twice");
    const char *path = options->files->len ? options->files->pdata[0] : NULL;
    if (!input_open(input, run, path, error) || !read_document(input, TRUE, error) ||
        !build_theory(input, error))
        return FALSE;
    if (options->arguments->len == 0 ? !read_items(input, error)
                                     : !reads_terms_first(input) && !read_arguments(input, error))
        return FALSE;
    report_laws(input, LAW_DETECTED, "detected");
    report_laws(input, LAW_BUILTIN, "built in:");
    invocation_warn(run);
    return TRUE;
}
