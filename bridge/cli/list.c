/* lgg list */
#include "input.h"
#include "laws.h"

static gboolean print_conditions(const Input *input, const Item *item, GString *out, GError **error)
{
    for (gsize i = 0; i < item->conditions.length; i++) {
        g_string_append(out, i == 0 ? "  if  " : i % 2 ? " == " : ", ");
        if (!input_print(input, item->conditions.items[i], out, error))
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

static gboolean print_item(const Input *input, const Item *item, guint number, GError **error)
{
    GString *out = input->run->output->text;
    LggTerm term = document_item_term(input->document, item);
    g_autoptr(GError) failure = NULL;
    g_string_append_printf(out, "%u: ", number);
    if (!input_print(input, term, out, &failure) || !print_conditions(input, item, out, &failure)) {
        g_propagate_prefixed_error(error, g_steal_pointer(&failure), "item %u: ", number);
        return FALSE;
    }
    if (item->role)
        append_label(out, "  % ", item->role);
    if (item->name)
        append_label(out, item->role ? " " : "  % ", item->name);
    g_string_append_c(out, '\n');
    return output_flush_if_due(input->run->output, error);
}

static void print_theory(const Input *input, GString *out)
{
    for (gsize i = 0; i < input->in_force.length; i++) {
        const Law *law = &input->document->laws.items[input->in_force.items[i]];
        g_string_append(out, "theory: ");
        law_print(out, input->store, law);
        if (law->origin == LAW_DETECTED && law->item)
            g_string_append_printf(out, "  %% detected in item %u\n", law->item);
        else if (law->origin == LAW_DETECTED)
            g_string_append(out, "  % detected\n");
        else
            g_string_append(out, law->origin == LAW_BUILTIN ? "  % built in\n" : "  % declared\n");
    }
    if (input->in_force.length == 0)
        g_string_append(out, "theory: none\n");
}

gboolean command_list(Invocation *run, GError **error)
{
    const GPtrArray *files = run->options->arguments;
    if (files->len > 1 || (files->len == 0 && !run->options->module))
        return usage_error(error, "list takes one file, or - for standard input");
    g_auto(Input) input = {0};
    if (!input_read_theory(&input, run, files->len ? files->pdata[0] : NULL, error))
        return FALSE;
    guint number = 0;
    for (gsize i = 0; i < input.document->items.length; i++) {
        const Item *item = &input.document->items.items[i];
        if (item->kind != ITEM_COMMAND && !print_item(&input, item, ++number, error))
            return FALSE;
    }
    print_theory(&input, run->output->text);
    return TRUE;
}
