#include "reading.h"

#include "core/theory/effects.h"
#include "formats/input/laws.h"
#include "guard.h"

enum {
    LAWS_REPORTED = 8
};

/* However short the timeout, a small input gets read, so that there is an answer to cut short. */
static const double least_seconds_to_read = 0.5;

static gint64 reading_deadline(const Options *options)
{
    return options->timeout > 0 ? guard_time_at(MAX(options->timeout, least_seconds_to_read)) : 0;
}

void invocation_set_deadline(const Invocation *run)
{
    guard_set_deadline(reading_deadline(run->options));
}

static void cancel_on_signal(gpointer input)
{
    if (guard_signal())
        lgg_input_cancel(input);
}

static void set_bounds(LggInput *input, const Options *options)
{
    lgg_input_set_bound(input, LGG_INPUT_MAX_INPUT, options->limits.max_input);
    lgg_input_set_bound(input, LGG_INPUT_MAX_DEPTH, options->limits.max_depth);
    lgg_input_set_bound(input, LGG_INPUT_MAX_EXPANDED, options->limits.max_expanded);
    lgg_input_set_bound(input, LGG_INPUT_MAX_MEMORY, options->limits.max_memory);
    if (options->timeout > 0)
        lgg_input_set_timeout(input, MAX(options->timeout, least_seconds_to_read));
    input->budget.on_poll = cancel_on_signal;
    input->budget.on_poll_data = input;
}

LggInput *invocation_input(Invocation *run, GError **error)
{
    const Options *options = run->options;
    invocation_set_deadline(run);
    const LggRegistry *registry = invocation_registry(run, error);
    if (!registry)
        return NULL;
    LggInput *input = run->input = lgg_input_new(registry);
    for (guint i = 0; i < options->files->len; i++)
        lgg_input_add_file(input, options->files->pdata[i]);
    for (guint i = 0; i < options->arguments->len; i++)
        lgg_input_add_term(input, options->arguments->pdata[i]);
    for (guint i = 0; i < options->theories->len; i++)
        lgg_input_add_laws(input, options->theories->pdata[i]);
    lgg_input_set_option(input, LGG_INPUT_FROM, options->from);
    lgg_input_set_option(input, LGG_INPUT_MODULE, options->module);
    lgg_input_set_option(input, LGG_INPUT_PICK, options->pick);
    lgg_input_set_option(input, LGG_INPUT_EQUATIONS, options->equations);
    lgg_input_set_option(input, LGG_INPUT_VARIABLES, options->variables);
    lgg_input_set_detect(input, !options->no_detect);
    input->maps_files = TRUE;
    set_bounds(input, options);
    guard_set_grace(GRACE_SHORT);
    return input;
}

/* Reporting laws */

/* Flags the symbols whose laws can bear on the terms. */
static void mark_bearing(const LggInput *input, Handles *bearing)
{
    g_auto(Handles) indices = {0};
    effects_bearing_laws(input->theory, input->terms.items, lgg_input_n_terms(input), &indices);
    for (gsize i = 0; i < indices.length; i++)
        handles_set(bearing, input->theory->laws.items[indices.items[i]]->symbol, TRUE);
}

/* Overloads have the same laws, which are named once. */
static void report_laws(Invocation *run, const Handles *bearing, LawOrigin origin,
                        const char *heading)
{
    const LggInput *input = run->input;
    g_autoptr(GPtrArray) named = g_ptr_array_new_with_free_func(g_free);
    gboolean more = FALSE;
    for (gsize i = 0; i < input->document->laws.length && !more; i++) {
        const Law *law = &input->document->laws.items[i];
        if (law->origin != origin || !handles_get(bearing, law->symbol))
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
    invocation_note(run, "%s %s", heading, list);
}

static gboolean has_undeclared_laws(const Document *document)
{
    for (gsize i = 0; i < document->laws.length; i++)
        if (document->laws.items[i].origin != LAW_DECLARED)
            return TRUE;
    return FALSE;
}

LggInput *invocation_read(Invocation *run, GError **error)
{
    LggInput *input = invocation_input(run, error);
    if (!input || !lgg_input_read(input, error))
        return NULL;
    invocation_warn(run);
    if (!run->options->quiet && has_undeclared_laws(input->document)) {
        g_auto(Handles) bearing = {0};
        mark_bearing(input, &bearing);
        report_laws(run, &bearing, LAW_DETECTED, "detected");
        report_laws(run, &bearing, LAW_BUILTIN, "built in:");
    }
    return input;
}
