/* Prints S-expressions and rules. */
#include "core/terms/run.h"
#include "form.h"
#include "formats/plain/plain.h"
#include "formats/syntax/agenda.h"
#include "formats/syntax/export.h"

typedef struct {
    const LggStore *store;
    const RuleStyles *styles; /* or NULL */
    GString *out;
} Printer;

static gboolean is_one_word(const char *name)
{
    Scanner scanner = {.at = name};
    return *name && !*scanner_word(&scanner, ATOM_STOPS).end;
}

static gboolean is_string(const char *name)
{
    const char *end = *name == '"' ? lisp_string_end(name) : NULL;
    return end && !*end;
}

static gboolean needs_bars(const char *name)
{
    if (g_str_equal(name, "|") || g_str_equal(name, "||") || g_str_equal(name, "?"))
        return FALSE;
    return !is_one_word(name) || strchr("?|'`", *name) || g_str_has_prefix(name, "#|") ||
           g_str_equal(name, "#\\");
}

static void print_barred(GString *out, const char *name)
{
    gboolean escapes_first =
        (blank_length(name) || strchr(ATOM_STOPS, *name)) && !g_str_equal(name, BARE_LIST);
    g_string_append_c(out, '|');
    for (const char *at = name; *at; at++) {
        if (strchr("|\\\n", *at) || (at == name && escapes_first))
            g_string_append_c(out, '\\');
        g_string_append_c(out, *at == '\n' ? 'n' : *at);
    }
    g_string_append_c(out, '|');
}

static void print_atom(GString *out, const Symbol *symbol)
{
    const char *name = symbol->name;
    if (symbol->kind == SYMBOL_VARIABLE) {
        g_string_append_c(out, '?');
        g_string_append(out, name);
    } else if (symbol->word || !needs_bars(name) || (symbol->arity == 0 && is_string(name))) {
        g_string_append_len(out, name, symbol->length);
    } else {
        print_barred(out, name);
    }
}

/* A bare list that begins with an atom would be read as an application, so it shows its symbol. */
static gboolean needs_no_head(const LggStore *store, LggTerm term)
{
    guint n_args = term_n_args(store, term);
    if (!term_is(store, term, BARE_LIST, n_args))
        return FALSE;
    const Symbol *first = n_args < 2 ? NULL : term_head(store, term_arg(store, term, 0));
    return !first || first->kind == SYMBOL_VARIABLE || first->arity > 0 || is_string(first->name) ||
           g_str_equal(first->name, BARE_LIST);
}

static void print_node(Agenda *agenda, LggTerm term, guint place G_GNUC_UNUSED, gpointer data)
{
    const Printer *printer = data;
    const Symbol *head = term_head(printer->store, term);
    gboolean is_bare_list = symbol_is_run(head) || needs_no_head(printer->store, term);
    if (!is_bare_list && term_n_args(printer->store, term) == 0) {
        print_atom(printer->out, head);
        return;
    }
    g_string_append_c(printer->out, '(');
    if (!is_bare_list) {
        print_atom(printer->out, head);
        g_string_append_c(printer->out, ' ');
    }
    agenda_arguments(agenda, printer->store, term, 0, " ", 0);
    agenda_text(agenda, ")");
}

static void print_form(Printer *printer, const char *before, LggTerm term)
{
    g_string_append(printer->out, before);
    agenda_print(printer->out, term, 0, print_node, printer);
}

/* Outside all lists, these atoms would be read as an arrow, a label or a comment. */
static void print_outer_form(Printer *printer, LggTerm term)
{
    const Symbol *head = term_head(printer->store, term);
    const char *name = head->name;
    gboolean is_constant = head->kind != SYMBOL_VARIABLE && term_n_args(printer->store, term) == 0;
    if (is_constant && (g_str_has_suffix(name, ">") || g_str_has_suffix(name, ":") ||
                        g_str_has_prefix(name, "//") || g_str_equal(name, "if")))
        print_barred(printer->out, name);
    else
        print_form(printer, "", term);
}

static void print_condition(Printer *printer, const LggTerm *sides)
{
    if (term_is(printer->store, sides[1], "true", 0) &&
        !term_is(printer->store, sides[0], "=", 2)) {
        print_form(printer, "", sides[0]);
        return;
    }
    print_form(printer, "(= ", sides[0]);
    print_form(printer, " ", sides[1]);
    g_string_append_c(printer->out, ')');
}

/* NULL unless the term is a rule or an equation. */
static const RuleStyle *style_of(const Printer *printer, LggTerm term, gboolean has_conditions)
{
    static const RuleStyle arrow = {"=>", ITEM_RULE, TRUE};
    static const RuleStyle both_ways = {"<=>", ITEM_EQUATION, TRUE};
    static const RuleStyle equals = {"=", ITEM_EQUATION, FALSE};
    gboolean is_rule = term_is(printer->store, term, "->", 2);
    if (!is_rule && !term_is(printer->store, term, "=", 2))
        return NULL;
    if (has_conditions)
        return is_rule ? &arrow : &both_ways;
    const RuleStyles *styles = printer->styles;
    const RuleStyle *style = !styles ? NULL : is_rule ? styles->rule : styles->equation;
    return style ? style : is_rule ? &arrow : &equals;
}

static void print_item(Printer *printer, LggTerm term, const LggTerm *conditions, gsize n_sides)
{
    const RuleStyle *style = style_of(printer, term, n_sides > 0);
    if (!style) {
        print_outer_form(printer, term);
    } else if (style->is_infix) {
        print_outer_form(printer, term_arg(printer->store, term, 0));
        g_string_append_printf(printer->out, " %s ", style->word);
        print_outer_form(printer, term_arg(printer->store, term, 1));
    } else {
        g_string_append_printf(printer->out, "(%s", style->word);
        print_form(printer, " ", term_arg(printer->store, term, 0));
        print_form(printer, " ", term_arg(printer->store, term, 1));
        g_string_append_c(printer->out, ')');
    }
    for (gsize i = 0; i < n_sides; i += 2) {
        g_string_append(printer->out, " if ");
        print_condition(printer, conditions + i);
    }
}

gboolean lisp_print_term(const Document *document, const FormatContext *context G_GNUC_UNUSED,
                         LggTerm term, GString *out, GError **error G_GNUC_UNUSED)
{
    print_item(&(Printer){document->store, document->reader, out}, term, NULL, 0);
    return TRUE;
}

static void print_label(GString *out, const char *name)
{
    for (const char *at = name; *at; at++)
        g_string_append_c(out,
                          g_ascii_isgraph(*at) && !strchr(ATOM_STOPS "|'`?#/", *at) ? *at : '-');
    g_string_append(out, ": ");
}

static gboolean can_spell(const char *name, NameClass class, gconstpointer data G_GNUC_UNUSED)
{
    return class == NAME_VARIABLE ? is_one_word(name) : *name != '\0';
}

gboolean lisp_write(const Document *document, const FormatContext *context, GString *out,
                    GError **error)
{
    static const ExportTarget target = {
        {"lisp", can_spell, .overloads_arity = TRUE, .marks_variables = TRUE},
        .has_conditions = TRUE};
    gboolean is_own = g_strcmp0(document->origin, lisp_format.name) == 0;
    g_auto(Export) export = {0};
    if (!export_items(&export, document, &target, is_own, context, error))
        return FALSE;
    Printer printer = {export.store, is_own ? document->reader : NULL, out};
    const LggTerm *terms = export.terms.items;
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        if (item->kind == ITEM_COMMAND)
            continue;
        if (is_own && item->name && *item->name)
            print_label(out, item->name);
        print_item(&printer, terms[0], terms + 1, item->conditions.length);
        g_string_append_c(out, '\n');
        terms += 1 + item->conditions.length;
    }
    return TRUE;
}
