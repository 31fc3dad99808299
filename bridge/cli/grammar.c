#include "grammar.h"

#include "core/engine/search.h"

/* Rows repeat each other's subterms, so written out in full they would be quadratic. */
enum {
    LARGEST_ENTRY = 40
};

static gboolean print_row(const Input *input, const char *name, const Handles *row, GString *out,
                          GError **error)
{
    g_string_append_printf(out, "%% %s generalizes ", name);
    for (gsize i = 0; i < row->length; i++) {
        g_string_append(out, i > 0 ? ", " : "");
        if (term_size(input->store, row->items[i]) > LARGEST_ENTRY)
            g_string_append(out, "...");
        else if (!input_print(input, row->items[i], out, error))
            return FALSE;
    }
    g_string_append_c(out, '\n');
    return TRUE;
}

static gboolean print_nonterminal(const Input *input, const Nonterminal *nonterminal,
                                  GError **error)
{
    GString *out = input->run->output->text;
    const char *name = term_head(input->store, nonterminal->name)->name;
    if (!print_row(input, name, &nonterminal->row, out, error))
        return FALSE;
    for (gsize i = 0; i < nonterminal->alternatives.length; i++) {
        g_string_append_printf(out, "%s ::= ", name);
        if (!input_print(input, nonterminal->alternatives.items[i], out, error))
            return FALSE;
        g_string_append_c(out, '\n');
    }
    return output_flush_if_due(input->run->output, error);
}

gboolean print_grammar(const Input *input, const GPtrArray *nonterminals, GError **error)
{
    for (guint i = 0; i < nonterminals->len; i++)
        if (!print_nonterminal(input, nonterminals->pdata[i], error))
            return FALSE;
    return TRUE;
}
