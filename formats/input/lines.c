#include "lines.h"

/* The rows of a grammar repeat each other's subterms, so in full they would be quadratic. */
enum {
    LARGEST_ENTRY = 40
};

/* A terminal's own colours, which suit its background; red, which reads as an error, comes last. */
static const char *const colours[] = {"\033[36m",   "\033[33m",   "\033[35m",   "\033[32m",
                                      "\033[34m",   "\033[31m",   "\033[1;36m", "\033[1;33m",
                                      "\033[1;35m", "\033[1;32m", "\033[1;34m", "\033[1;31m"};
static const char no_colour[] = "\033[0m";

static gboolean print(const Lines *lines, LggTerm term, GString *out, GError **error)
{
    return format_print(lines->syntax, lines->input->document, &lines->input->context, term, out,
                        error);
}

/* Colours */

static const char *colour_of(guint variable)
{
    return colours[variable % G_N_ELEMENTS(colours)];
}

static gsize word_length(const char *text)
{
    gsize length = 0;
    while (g_ascii_isalnum(text[length]) || text[length] == '_')
        length++;
    return length;
}

/* Appends `text` with the search's variables coloured. No symbol is named like one of them, so
 * whatever the syntax, they can be found as words. */
static void paint_variables(const Lines *lines, const LggSearch *search, const char *text)
{
    g_autoptr(GHashTable) numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint v = 0; v < lgg_search_n_variables(search); v++) {
        const char *name = term_head(lines->input->store, lgg_search_variable(search, v))->name;
        g_hash_table_insert(numbers, g_ascii_strdown(name, (gssize)word_length(name)),
                            GUINT_TO_POINTER(v + 1));
    }
    while (*text) {
        gsize length = MAX(word_length(text), 1);
        g_autofree char *word = g_ascii_strdown(text, (gssize)length);
        guint number = GPOINTER_TO_UINT(g_hash_table_lookup(numbers, word));
        g_string_append(lines->out, number ? colour_of(number - 1) : "");
        g_string_append_len(lines->out, text, (gssize)length);
        g_string_append(lines->out, number ? no_colour : "");
        text += length;
    }
}

/* Solutions */

static gboolean add_binding(const Lines *lines, guint index, LggTerm variable, LggTerm value,
                            GError **error)
{
    GString *out = lines->out;
    gboolean coloured = (lines->flags & LGG_WRITE_COLOURS) != 0;
    g_string_append(out, index > 0 ? ", " : "");
    g_string_append(out, coloured ? colour_of(index) : "");
    if (!print(lines, variable, out, error))
        return FALSE;
    g_string_append(out, " := ");
    if (!print(lines, value, out, error))
        return FALSE;
    g_string_append(out, coloured ? no_colour : "");
    return TRUE;
}

static gboolean add_pattern(const Lines *lines, const LggSearch *search, LggTerm term,
                            GError **error)
{
    if (!(lines->flags & LGG_WRITE_COLOURS) || !(lines->flags & LGG_WRITE_SUBSTITUTIONS))
        return print(lines, term, lines->out, error);
    g_autoptr(GString) text = g_string_new(NULL);
    if (!print(lines, term, text, error))
        return FALSE;
    paint_variables(lines, search, text->str);
    return TRUE;
}

gboolean lines_add_solution(const Lines *lines, const LggSearch *search, LggTerm term,
                            GError **error)
{
    if (!add_pattern(lines, search, term, error))
        return FALSE;
    g_string_append_c(lines->out, '\n');
    guint n_shown = lines->flags & LGG_WRITE_SUBSTITUTIONS ? lgg_input_n_terms(lines->input) : 0;
    for (guint i = 0; i < n_shown; i++) {
        g_string_append_printf(lines->out, "  %u: {", i + 1);
        for (guint v = 0; v < lgg_search_n_variables(search); v++)
            if (!add_binding(lines, v, lgg_search_variable(search, v),
                             lgg_search_value(search, v, i), error))
                return FALSE;
        g_string_append(lines->out, "}\n");
    }
    return TRUE;
}

gboolean lines_add_match(const Lines *lines, const LggMatch *match, GError **error)
{
    g_string_append_c(lines->out, '{');
    for (guint v = 0; v < lgg_match_n_variables(match); v++)
        if (!add_binding(lines, v, lgg_match_variable(match, v), lgg_match_value(match, v), error))
            return FALSE;
    g_string_append(lines->out, "}\n");
    return TRUE;
}

/* Grammars */

static gboolean add_row(const Lines *lines, const char *name, const Handles *row, GError **error)
{
    GString *out = lines->out;
    g_string_append_printf(out, "%% %s generalizes ", name);
    for (gsize i = 0; i < row->length; i++) {
        g_string_append(out, i > 0 ? ", " : "");
        if (term_size(lines->input->store, row->items[i]) > LARGEST_ENTRY)
            g_string_append(out, "...");
        else if (!print(lines, row->items[i], out, error))
            return FALSE;
    }
    g_string_append_c(out, '\n');
    return TRUE;
}

gboolean lines_add_nonterminal(const Lines *lines, const Nonterminal *nonterminal, GError **error)
{
    const char *name = term_head(lines->input->store, nonterminal->name)->name;
    if (!add_row(lines, name, &nonterminal->row, error))
        return FALSE;
    for (gsize i = 0; i < nonterminal->alternatives.length; i++) {
        g_string_append_printf(lines->out, "%s ::= ", name);
        if (!print(lines, nonterminal->alternatives.items[i], lines->out, error))
            return FALSE;
        g_string_append_c(lines->out, '\n');
    }
    return TRUE;
}
