#include "read.h"

#include "formats/detect.h"
#include "formats/exchange/exchange.h"
#include "formats/lisp/lisp.h"
#include "formats/maude/maude.h"
#include "formats/plain/format.h"
#include "merge.h"

/* Sources */

static Source *attach(const LggInput *input, Source *source)
{
    if (source) {
        source->warnings = input->context.warnings;
        source->budget = input->context.budget;
    }
    return source;
}

static Source *text_source(const LggInput *input, const char *name, const char *text, gsize length,
                           GError **error)
{
    return attach(input, source_new(name, text, length, &input->context.limits, error));
}

static Source *word_source(const LggInput *input, const char *what, const GPtrArray *words,
                           guint index, GError **error)
{
    g_autofree char *name = g_strdup_printf("<%s %u>", what, index + 1);
    return text_source(input, name, words->pdata[index], strlen(words->pdata[index]), error);
}

static Source *load_file(const LggInput *input, const InputFile *file, GError **error)
{
    if (!file->text)
        return attach(input, (input->maps_files ? source_map : source_open)(
                                 file->name, &input->context.limits, error));
    return text_source(input, file->name, g_bytes_get_data(file->text, NULL),
                       g_bytes_get_size(file->text), error);
}

/* Formats */

/* Leaves the guess as it is if no format was named. */
static gboolean take_named_format(const LggInput *input, Guess *guess, GError **error)
{
    const char *name = input->options[LGG_INPUT_FROM];
    if (name)
        *guess = (Guess){.format = format_to_read(name, error)};
    return !name || guess->format;
}

static Guess file_format(const LggInput *input, const Source *source)
{
    Guess guess = {0};
    take_named_format(input, &guess, NULL);
    return guess.format ? guess : format_of_source(source);
}

Source *open_file(const LggInput *input, guint index, Guess *guess, GError **error)
{
    if (!take_named_format(input, guess, error))
        return NULL;
    Source *source = load_file(input, &input->files.items[index], error);
    if (source)
        *guess = file_format(input, source);
    return source;
}

/* The first of the added terms that is clearly not in plain syntax tells the format of all. */
static Guess arguments_format(const LggInput *input)
{
    for (guint i = 0; i < input->arguments->len; i++) {
        g_autoptr(Source) source = word_source(input, "argument", input->arguments, i, NULL);
        Guess guess = source ? format_of_term(source) : (Guess){0};
        if (guess.format)
            return guess;
    }
    return (Guess){.format = &term_format};
}

/* Passes on the error of a reader. One in the syntax may only mean that the guess was wrong. */
static gboolean fail_as_guessed(const Guess *guess, GError *cause, GError **error)
{
    if (guess->reason && g_error_matches(cause, LGG_ERROR, LGG_ERROR_SYNTAX))
        g_set_error(error, LGG_ERROR, LGG_ERROR_SYNTAX,
                    "%s\nthe format was taken to be %s, since %s; --from overrides that",
                    cause->message, guess->format->name, guess->reason);
    else
        g_propagate_error(error, g_error_copy(cause));
    return FALSE;
}

/* Laws */

static gboolean parse_laws(const LggInput *input, const Source *source, Document *document,
                           LggSymbol known, ParsedLaws *laws, GError **error)
{
    const FormatContext *context = &input->context;
    if (known && input->format->read_laws)
        return input->format->read_laws(source, context, document, laws, error);
    return plain_read_laws(source, context->registry, document->store, known, laws, error);
}

/* The symbols below `known` are a signature. */
static gboolean read_laws(const LggInput *input, Document *document, LggSymbol known,
                          GError **error)
{
    for (guint i = 0; i < input->declarations->len; i++) {
        g_autoptr(Source) source = word_source(input, "theory", input->declarations, i, error);
        g_auto(ParsedLaws) laws = {0};
        if (!source || !parse_laws(input, source, document, known, &laws, error))
            return FALSE;
        for (const ParsedLaw *law = laws.items; law < laws.items + laws.length; law++)
            document_add_law_over(document, law->name, law->symbol, law->operands, law->n_operands,
                                  LAW_DECLARED)
                ->typed_in = i + 1;
    }
    return TRUE;
}

static LggSymbol signature_end(const LggInput *input)
{
    return input->has_signature ? store_n_symbols(input->store) : 0;
}

gboolean read_remaining_laws(LggInput *input, GError **error)
{
    return !input->has_signature || read_laws(input, input->document, signature_end(input), error);
}

/* Terms */

/* Lets a symbol that a file makes associative be written with more than two arguments. */
static void mark_flat_symbols(LggInput *input)
{
    for (gsize i = 0; i < input->document->laws.length; i++) {
        const Law *law = &input->document->laws.items[i];
        const LggLawType *type = registry_law_type(input->context.registry, law->name, NULL);
        if (type && type->shape & LGG_SHAPE_FLAT &&
            (law->origin == LAW_DECLARED || !input->context.no_detect))
            input->store->symbols.items[law->symbol].flat = true;
    }
}

gboolean read_arguments(LggInput *input, GError **error)
{
    if (input->arguments->len > 0)
        mark_flat_symbols(input);
    const Format *format = input->format;
    LggSymbol known = signature_end(input);
    for (guint i = 0; i < input->arguments->len; i++) {
        g_autoptr(Source) source = word_source(input, "argument", input->arguments, i, error);
        if (!source)
            return FALSE;
        g_autoptr(GError) cause = NULL;
        LggTerm term = format->read_term
                           ? format->read_term(source, &input->context, input->document, &cause)
                           : plain_read_term(source, input->store, known, &cause);
        if (!term)
            return fail_as_guessed(&(Guess){format, input->why_format}, cause, error);
        vector_push(&input->terms, term);
    }
    return TRUE;
}

/* Files */

static gboolean read_document(LggInput *input, const Source *source, const Guess *guess,
                              Document *document, GError **error)
{
    const Format *format = guess->format;
    input->has_signature |= !format->laws_first;
    if (format->laws_first) {
        plain_declare_variables(document->store, input->context.variables);
        if (!read_laws(input, document, 0, error))
            return FALSE;
    }
    g_autoptr(GError) cause = NULL;
    if (!format->read(source, &input->context, document, &cause))
        return fail_as_guessed(guess, cause, error);
    if (!format->laws_first)
        plain_declare_variables(document->store, input->context.variables);
    input->opens_prefixes |= g_strcmp0(document->origin, EXCHANGE_ORIGIN) != 0;
    return TRUE;
}

/* A format's reader sets up what its terms need, so it is given an empty file. */
static gboolean read_nothing(LggInput *input, GError **error)
{
    Guess guess = {.format = input->context.module ? &maude_format : NULL};
    if (!take_named_format(input, &guess, error))
        return FALSE;
    if (!guess.format)
        guess = arguments_format(input);
    if (guess.format == &sexp_format) /* bare terms are the same in both */
        guess.format = &lisp_format;
    input->format = guess.format;
    input->why_format = guess.reason;
    if (guess.format != &term_format &&
        (!guess.format->read_term || !format_has_own_syntax(guess.format, input->document)))
        return usage_error(error, "terms in the format %s need a signature: -f FILE",
                           guess.format->name);
    g_autoptr(Source) source = text_source(input, "<prelude>", "", 0, error);
    return source &&
           read_document(input, source, &(Guess){guess.format, NULL}, input->document, error);
}

/* Takes `source`, which may be NULL if the file is still to be loaded. Returns its format. */
static const Format *read_file(LggInput *input, guint index, Source *source, Document *document,
                               GError **error)
{
    Guess guess = source ? file_format(input, source) : (Guess){0};
    g_autoptr(Source) loaded = source ? source : open_file(input, index, &guess, error);
    if (!loaded)
        return NULL;
    if (loaded->length == 0 && !input->context.module)
        format_warn(&input->context, "%s is empty", loaded->name);
    if (!read_document(input, loaded, &guess, document, error))
        return NULL;
    if (input->files.length > 1)
        detect_within_systems(document, &(Handles){0});
    return guess.format;
}

/* A reader expects a store to itself, so a further file is read apart and then copied. */
static gboolean read_further_file(LggInput *input, guint index, Merger *merger, GError **error)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    const Format *format = read_file(input, index, NULL, document, error);
    if (!format)
        return FALSE;
    InputFile *file = &input->files.items[index];
    vector_push(&input->file_starts, (guint32)input->document->items.length);
    if (!merger_add(merger, document, &file->stated, error)) {
        g_prefix_error(error, "%s does not fit the files before it: ", file->name);
        return FALSE;
    }
    if (format != input->format) {
        input->format = &term_format;
        g_free(input->document->origin);
        input->document->origin = g_strdup(EXCHANGE_ORIGIN); /* no format's conventions hold */
    }
    return format_poll(&input->context, error);
}

gboolean read_files(LggInput *input, Source *first, GError **error)
{
    vector_push(&input->file_starts, 0);
    if (input->files.length == 0)
        return read_nothing(input, error);
    const Format *format = read_file(input, 0, first, input->document, error);
    if (!format)
        return FALSE;
    input->format = format;
    if (input->files.length == 1)
        return TRUE;
    g_autoptr(Merger) merger = merger_new(input->document, &input->files.items[0].stated);
    for (guint i = 1; i < input->files.length; i++)
        if (!read_further_file(input, i, merger, error))
            return FALSE;
    return TRUE;
}
