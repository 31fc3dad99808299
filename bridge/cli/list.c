/* lgg list */
#include "formats/input/laws.h"
#include "formats/rewriting.h"
#include "reading.h"

static gboolean print_conditions(const LggInput *input, const Item *item, GString *out,
                                 GError **error)
{
    if (document_has_guards(input->document))
        return TRUE;
    for (gsize i = 0; i < item->conditions.length; i++) {
        g_string_append(out, i == 0 ? "  if  " : i % 2 ? " == " : ", ");
        if (!lgg_input_print(input, item->conditions.items[i], out, error))
            return FALSE;
    }
    return TRUE;
}

static void append_label(GString *out, const char *lead, const char *label)
{
    g_string_append(out, lead);
    for (; *label; label++)
        g_string_append_c(out, g_ascii_iscntrl(*label) ? ' ' : *label);
}

static gboolean print_item(const LggInput *input, const Item *item, guint number, GString *out,
                           GError **error)
{
    LggTerm term = document_item_term(input->document, item);
    g_autoptr(GError) failure = NULL;
    g_string_append_printf(out, "%u: ", number);
    if (!lgg_input_print(input, term, out, &failure) ||
        !print_conditions(input, item, out, &failure)) {
        g_propagate_prefixed_error(error, g_steal_pointer(&failure), "item %u: ", number);
        return FALSE;
    }
    if (item->role)
        append_label(out, "  % ", item->role);
    if (item->name)
        append_label(out, item->role ? " " : "  % ", item->name);
    g_string_append_c(out, '\n');
    return TRUE;
}

static char *describe_law(const LggStore *store, const Law *law)
{
    GString *line = g_string_new("theory: ");
    law_print(line, store, law);
    if (law_is_equation(law) && law->item)
        g_string_append_printf(line, "  %% item %u\n", law->item);
    else if (law->origin == LAW_DETECTED && law->item)
        g_string_append_printf(line, "  %% detected in item %u\n", law->item);
    else if (law->origin == LAW_DETECTED)
        g_string_append(line, "  % detected\n");
    else
        g_string_append(line, law->origin == LAW_BUILTIN ? "  % built in\n" : "  % declared\n");
    return g_string_free(line, FALSE);
}

/* Overloads have the same laws, which are named once. */
static void print_theory(const Document *document, GString *out)
{
    g_autoptr(GHashTable) lines = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (gsize i = 0; i < document->laws.length; i++) {
        char *line = describe_law(document->store, &document->laws.items[i]);
        if (g_hash_table_add(lines, line))
            g_string_append(out, line);
    }
    if (document->laws.length == 0)
        g_string_append(out, "theory: none\n");
}

gboolean command_list(Invocation *run, GError **error)
{
    options_take_files(run->options);
    if (!options_have_file(run->options))
        return usage_error(error, "list takes one or more files, or - for standard input");
    LggInput *input = invocation_input(run, error);
    if (!input)
        return FALSE;
    input->is_for_listing = TRUE;
    if (!lgg_input_read(input, error))
        return FALSE;
    GString *out = run->output->text;
    for (guint number = 1; number <= input->numbered.length; number++)
        if (!print_item(input, input_numbered(input, number), number, out, error) ||
            !output_flush_if_due(run->output, error))
            return FALSE;
    print_theory(input->document, out);
    return TRUE;
}
