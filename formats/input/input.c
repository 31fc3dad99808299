#include "input.h"

#include "core/engine/search.h"
#include "equations.h"
#include "formats/exchange/exchange.h"
#include "formats/formats.h"
#include "formats/plain/format.h"
#include "formats/rewriting.h"
#include "laws.h"
#include "pick.h"
#include "read.h"
#include "scope.h"
#include "spelling.h"

LggInput *lgg_input_new(const LggRegistry *registry)
{
    LggInput *input = g_new0(LggInput, 1);
    input->arguments = g_ptr_array_new_with_free_func(g_free);
    input->declarations = g_ptr_array_new_with_free_func(g_free);
    input->format = &term_format;
    input->store = lgg_store_new();
    input->document = document_new(input->store);
    input->budget.store = input->store;
    input->context = (FormatContext){.registry = registry,
                                     .budget = &input->budget,
                                     .warnings = g_ptr_array_new_with_free_func(g_free)};
    return input;
}

void lgg_input_free(LggInput *input)
{
    if (!input)
        return;
    lgg_theory_free(input->theory);
    document_free(input->document);
    lgg_store_free(input->store);
    for (gsize i = 0; i < input->files.length; i++) {
        g_free(input->files.items[i].name);
        g_bytes_unref(input->files.items[i].text);
        handles_clear(&input->files.items[i].stated);
    }
    vector_clear(&input->files);
    for (gsize i = 0; i < G_N_ELEMENTS(input->options); i++)
        g_free(input->options[i]);
    g_strfreev(input->variables);
    g_ptr_array_unref(input->arguments);
    g_ptr_array_unref(input->declarations);
    g_ptr_array_unref(input->context.warnings);
    handles_clear(&input->file_starts);
    handles_clear(&input->numbered);
    handles_clear(&input->terms);
    handles_clear(&input->picked);
    g_free(input);
}

/* Saying what to read */

void lgg_input_add_file(LggInput *input, const char *path)
{
    vector_push(&input->files, (InputFile){.name = g_strdup(path)});
}

void lgg_input_add_text(LggInput *input, const char *name, const char *text, gsize length)
{
    vector_push(&input->files,
                (InputFile){.name = g_strdup(name), .text = g_bytes_new(text, length)});
}

void lgg_input_add_term(LggInput *input, const char *term)
{
    g_ptr_array_add(input->arguments, g_strdup(term));
}

void lgg_input_add_laws(LggInput *input, const char *declarations)
{
    g_ptr_array_add(input->declarations, g_strdup(declarations));
}

void lgg_input_set_option(LggInput *input, LggInputOption option, const char *value)
{
    g_return_if_fail(option < G_N_ELEMENTS(input->options));
    g_free(input->options[option]);
    input->options[option] = g_strdup(value);
    input->context.module = input->options[LGG_INPUT_MODULE];
    if (option != LGG_INPUT_VARIABLES)
        return;
    g_strfreev(input->variables);
    input->variables = value ? g_strsplit(value, ",", -1) : NULL;
    for (char **name = input->variables; name && *name; name++)
        g_strstrip(*name);
    input->context.variables = (const char *const *)input->variables;
}

void lgg_input_set_detect(LggInput *input, gboolean detect)
{
    input->context.no_detect = !detect;
}

void lgg_input_set_bound(LggInput *input, LggInputBound bound, guint64 value)
{
    Limits *limits = &input->context.limits;
    guint64 *const fields[] = {[LGG_INPUT_MAX_INPUT] = &limits->max_input,
                               [LGG_INPUT_MAX_DEPTH] = &limits->max_depth,
                               [LGG_INPUT_MAX_EXPANDED] = &limits->max_expanded,
                               [LGG_INPUT_MAX_MEMORY] = &limits->max_memory};
    g_return_if_fail(bound < G_N_ELEMENTS(fields));
    *fields[bound] = value;
    input->budget.max_bytes = limits->max_memory;
}

void lgg_input_set_timeout(LggInput *input, double seconds)
{
    input->context.timeout = seconds;
    budget_set_timeout(&input->budget, seconds);
}

void lgg_input_cancel(LggInput *input)
{
    g_atomic_int_set(&input->budget.cancelled, TRUE);
}

/* Reading */

static void take_picked_terms(LggInput *input)
{
    input->terms.length = 0;
    for (gsize i = 0; i < input->picked.length; i++) {
        const Item *item = &input->document->items.items[input->picked.items[i]];
        LggTerm term = document_item_term(input->document, item);
        vector_push(&input->terms, term);
    }
}

static void warn_of_conditions(const LggInput *input)
{
    if (document_has_guards(input->document))
        return;
    for (gsize i = 0; i < input->picked.length; i++) {
        if (input->document->items.items[input->picked.items[i]].conditions.length > 0) {
            format_warn(&input->context, "conditions are left out: only the sides are compared");
            return;
        }
    }
}

/* Terms in a format's own syntax are read before the laws, so that a law can name their literals.
 * Those in plain syntax are read after them, since laws say what is associative. */
static gboolean read_terms_and_laws(LggInput *input, GError **error)
{
    gboolean terms_first =
        input->has_signature && format_has_own_syntax(input->format, input->document);
    if (input->arguments->len == 0 && !pick_inputs(input, error))
        return FALSE;
    take_picked_terms(input);
    scope_to_systems(input);
    if ((terms_first && !read_arguments(input, error)) || !read_remaining_laws(input, error) ||
        (!terms_first && !read_arguments(input, error)))
        return FALSE;
    number_items(input); /* Maude may have added the statements of BOOL */
    return TRUE;
}

static gboolean check_request(const LggInput *input, GError **error)
{
    char *const *options = input->options;
    if (input->files.length == 0 && !options[LGG_INPUT_MODULE] &&
        (options[LGG_INPUT_PICK] || options[LGG_INPUT_EQUATIONS]))
        return usage_error(error, "%s needs a file: -f FILE",
                           options[LGG_INPUT_PICK] ? "--pick" : "--equations");
    return !options[LGG_INPUT_PICK] || input->arguments->len == 0 ||
           usage_error(error, "give either --pick or terms, not both");
}

gboolean lgg_input_read(LggInput *input, GError **error)
{
    g_return_val_if_fail(input->context.registry && !input->theory, FALSE);
    if (!check_request(input, error) || !read_files(input, NULL, error) ||
        !read_terms_and_laws(input, error))
        return FALSE;
    scope_to_declared(input);
    warn_of_misspelt_laws(input);
    if (!equations_from_items(input, error))
        return FALSE;
    scope_to_terms(input);
    input->theory = laws_to_theory(input->document, &input->context, error);
    if (!input->theory)
        return FALSE;
    if (equations_leave_picked(input))
        take_picked_terms(input);
    if (!input->is_for_listing)
        warn_of_conditions(input);
    /* A search that has run out of time still has an answer to print. */
    input->budget = (Budget){0};
    return TRUE;
}

gboolean lgg_input_convert(LggInput *input, const char *format, GString *out, GError **error)
{
    const Format *target = format_to_write(format, error);
    if (!target)
        return FALSE;
    if (!target->write)
        return usage_error(error, "%s holds only answers: use 'lgg generalize --to %s'",
                           target->name, target->name);
    g_autoptr(Source) first = NULL;
    if (input->files.length == 1 && input->declarations->len == 0) {
        Guess guess = {0};
        first = open_file(input, 0, &guess, error);
        if (!first)
            return FALSE;
        if (exchange_can_respell(first, guess.format, target))
            return exchange_respell(first, guess.format, target, out, error);
    }
    return read_files(input, g_steal_pointer(&first), error) && read_remaining_laws(input, error) &&
           target->write(input->document, &input->context, out, error);
}

GStrv lgg_input_take_warnings(LggInput *input)
{
    g_ptr_array_add(input->context.warnings, NULL);
    return (GStrv)g_ptr_array_steal(input->context.warnings, NULL);
}

/* What was read */

LggStore *lgg_input_store(const LggInput *input)
{
    return input->store;
}

LggTheory *lgg_input_theory(const LggInput *input)
{
    return input->theory;
}

guint lgg_input_n_terms(const LggInput *input)
{
    return (guint)input->terms.length;
}

LggTerm lgg_input_term(const LggInput *input, guint index)
{
    g_return_val_if_fail(index < input->terms.length, LGG_NO_TERM);
    return input->terms.items[index];
}

const char *lgg_input_term_name(const LggInput *input, guint index)
{
    if (index >= input->picked.length)
        return NULL;
    return input->document->items.items[input->picked.items[index]].name;
}

LggSearch *lgg_input_new_search(const LggInput *input)
{
    g_return_val_if_fail(input->theory, NULL);
    LggSearch *search = lgg_search_new(input->theory, input->terms.items, lgg_input_n_terms(input));
    lgg_search_set_open_prefixes(search, input->opens_prefixes);
    lgg_search_set_max_expanded(search, input->context.limits.max_expanded);
    lgg_search_set_max_memory(search, input->context.limits.max_memory);
    search_set_lowercase(search, input->format->lowercase_variables);
    return search;
}

/* Printing */

gboolean input_check_sizes(const LggInput *input, const Limits *limits, GError **error)
{
    for (gsize i = 0; i < input->terms.length; i++)
        if (!plain_check_size(input->store, input->terms.items[i], limits, error))
            return FALSE;
    return TRUE;
}

gboolean lgg_input_print(const LggInput *input, LggTerm term, GString *out, GError **error)
{
    return format_print(input->format, input->document, &input->context, term, out, error);
}
