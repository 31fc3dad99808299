/* Writes WST. What only COPS can say, such as semi-equational conditions, is in its sections. */
#include "wst.h"

#include "formats/inventory.h"
#include "formats/syntax/agenda.h"
#include "formats/trs/system.h"
#include "reader.h"

/* One term */

typedef struct {
    const LggStore *store;
    GString *out;
} Printer;

/* `place` is the first argument that is still to be printed of a flattened application. */
static void print_node(Agenda *agenda, LggTerm term, guint place, gpointer data)
{
    const Printer *printer = data;
    const Symbol *head = term_head(printer->store, term);
    guint n_args = term_n_args(printer->store, term);
    if (head->kind == SYMBOL_BUILTIN && n_args == 2) {
        agenda_arguments(agenda, printer->store, term, 0, *head->name == '=' ? " == " : " -> ", 0);
        return;
    }
    g_string_append(printer->out, head->name);
    if (n_args == 0)
        return;
    g_string_append_c(printer->out, '(');
    if (head->arity == 2 && n_args - place > 2) {
        agenda_term(agenda, term_arg(printer->store, term, place), 0);
        agenda_text(agenda, ",");
        agenda_term(agenda, term, place + 1);
    } else {
        agenda_arguments(agenda, printer->store, term, place, ",", 0);
    }
    agenda_text(agenda, ")");
}

gboolean wst_print_term(const Document *document, G_GNUC_UNUSED const FormatContext *context,
                        LggTerm term, GString *out, G_GNUC_UNUSED GError **error)
{
    Printer printer = {document->store, out};
    agenda_print(out, term, 0, print_node, &printer);
    return TRUE;
}

/* A file */

static gboolean can_spell(const char *name, G_GNUC_UNUSED NameClass class,
                          G_GNUC_UNUSED gconstpointer data)
{
    return wst_is_name(name);
}

static void open_term(GString *out, const Symbol *head, const char *name)
{
    g_string_append(out, name);
    if (head->arity > 0)
        g_string_append_c(out, '(');
}

static gboolean holds(const Document *document, const char *key, gboolean of_document)
{
    static const char *const of_whole[] = {KEY_COMMENT, KEY_CONDITION_TYPE, KEY_SYSTEMS,
                                           KEY_PROBLEM, KEY_STRATEGY,       NULL};
    static const char *const of_parts[] = {KEY_REPLACEMENT_MAP, KEY_SYSTEM,  ROLE_RELATIVE,
                                           ROLE_INFEASIBLE,     ROLE_MODULO, NULL};
    if (of_document && g_str_equal(key, KEY_START_TERMS))
        return g_strcmp0(attributes_get(&document->attributes, key), "automaton") != 0;
    return g_strv_contains(of_document ? of_whole : of_parts, key);
}

static void write_word(GString *out, const char *section, const char *value)
{
    g_autofree char *word = value ? g_ascii_strup(value, -1) : NULL;
    if (word)
        g_string_append_printf(out, "(%s %s)\n", section, word);
}

static void write_variables(const System *system, GString *out)
{
    g_auto(Handles) symbols = {0};
    g_autoptr(GHashTable) written = g_hash_table_new(g_str_hash, g_str_equal);
    inventory_symbols(system->document, &symbols);
    g_string_append(out, "(VAR");
    for (gsize i = 0; i < symbols.length; i++) {
        const char *name = names_symbol(system->names, symbols.items[i]);
        if (store_symbol(system->document->store, symbols.items[i])->kind == SYMBOL_VARIABLE &&
            g_hash_table_add(written, (char *)name))
            g_string_append_printf(out, " %s", name);
    }
    g_string_append(out, ")\n");
}

/* A signature is needed only for a function that no rule, equation or theory has. */
static void write_signature(const System *system, GString *out)
{
    const Document *document = system->document;
    g_auto(Handles) subterms = {0};
    g_auto(Handles) occurs = {0};
    inventory_subterms(document, &subterms);
    for (gsize i = 0; i < subterms.length; i++)
        handles_set(&occurs, term_symbol(document->store, subterms.items[i]), TRUE);
    gboolean is_needed = FALSE;
    g_autoptr(GString) entries = g_string_new(NULL);
    for (gsize i = 0; i < document->declarations.length; i++) {
        LggSymbol function = document->declarations.items[i].symbol;
        is_needed |= !handles_get(&occurs, function) && !axioms_declared(document, function);
        g_string_append_printf(entries, " (%s %u)", names_symbol(system->names, function),
                               store_symbol(document->store, function)->arity);
    }
    if (is_needed)
        g_string_append_printf(out, "(SIG%s)\n", entries->str);
}

static void append_pair(System *system, GString *out, LggTerm left, const char *sign, LggTerm right)
{
    system_append_term(system, out, left);
    g_string_append_printf(out, " %s ", sign);
    system_append_term(system, out, right);
}

static void append_conditions(System *system, GString *out, const Item *item, const char *lead)
{
    for (gsize i = 0; i < item->conditions.length; i += 2)
        append_pair(system, g_string_append(out, i == 0 ? lead : ", "), item->conditions.items[i],
                    "==", item->conditions.items[i + 1]);
}

static void write_equations(System *system, GString *out, gboolean in_theory)
{
    gboolean any = FALSE;
    for (gsize i = 0; i < system->document->items.length; i++) {
        const Item *item = &system->document->items.items[i];
        if (item->kind != ITEM_EQUATION || item_has_role(item, ROLE_MODULO) != in_theory)
            continue;
        g_string_append(out, any ? "  " : in_theory ? "(THEORY (EQUATIONS\n  " : "(EQUATIONS\n  ");
        append_pair(system, out, item->left, "==", item->right);
        g_string_append_c(out, '\n');
        any = TRUE;
    }
    g_string_append(out, !any ? "" : in_theory ? "))\n" : ")\n");
}

/* Appends a section of the functions that have theories, or else replacement maps. */
static void write_functions(const System *system, GString *out, gboolean maps)
{
    const Document *document = system->document;
    g_string_append(out, maps ? "(STRATEGY CONTEXTSENSITIVE" : "(THEORY");
    for (gsize i = 0; i < document->declarations.length; i++) {
        const Declaration *declaration = &document->declarations.items[i];
        const char *name = names_symbol(system->names, declaration->symbol);
        const char *map = attributes_get(&declaration->attributes, KEY_REPLACEMENT_MAP);
        const char *theory = axioms_name(axioms_declared(document, declaration->symbol));
        if (maps && map)
            g_string_append_printf(out, " (%s%s%s)", name, *map ? " " : "", map);
        else if (!maps && theory)
            g_string_append_printf(out, " (%s %s)", theory, name);
    }
    g_string_append(out, ")\n");
}

static void write_rules(System *system, GString *out, const char *number)
{
    g_string_append(out, "(RULES\n");
    for (gsize i = 0; i < system->document->items.length; i++) {
        const Item *rule = &system->document->items.items[i];
        const char *own = attributes_get(&rule->attributes, KEY_SYSTEM);
        if (rule->kind != ITEM_RULE || (number && !g_str_equal(own ? own : "1", number)))
            continue;
        append_pair(system, g_string_append(out, "  "), rule->left,
                    item_has_role(rule, ROLE_RELATIVE) ? "->=" : "->", rule->right);
        append_conditions(system, out, rule, " | ");
        g_string_append_c(out, '\n');
    }
    g_string_append(out, ")\n");
}

static void write_queries(System *system, GString *out)
{
    for (gsize i = 0; i < system->document->items.length; i++) {
        const Item *query = &system->document->items.items[i];
        if (query->kind == ITEM_COMMAND) {
            append_conditions(system, g_string_append(out, "(CONDITION"), query, " ");
            g_string_append(out, ")\n");
        }
    }
}

/* Parentheses that would end the section, or never let it end, become brackets. */
static void write_comment(GString *out, const char *comment)
{
    g_autofree char *text = g_strconcat(comment, ")", NULL);
    if (wst_find_close(text) != text + strlen(comment))
        g_strdelimit(g_strdelimit(text, "(", '['), ")", ']');
    g_string_append_printf(out, "(COMMENT %.*s)\n", (int)strlen(comment), text);
}

static void write_system(System *system, GString *out, gboolean has_two)
{
    const Attributes *attributes = &system->document->attributes;
    const char *problem = attributes_get(attributes, KEY_PROBLEM);
    write_word(out, "PROBLEM", has_two ? "commutation" : NULL);
    write_word(out, g_strcmp0(problem, "infeasibility") == 0 ? "PROBLEM" : "GOAL", problem);
    write_word(out, "STARTTERM",
               holds(system->document, KEY_START_TERMS, TRUE)
                   ? attributes_get(attributes, KEY_START_TERMS)
                   : NULL);
    write_word(out, "CONDITIONTYPE", attributes_get(attributes, KEY_CONDITION_TYPE));
    write_variables(system, out);
    write_signature(system, out);
    if (system->has_theories)
        write_functions(system, out, FALSE);
    write_equations(system, out, TRUE);
    write_word(out, "STRATEGY", attributes_get(attributes, KEY_STRATEGY));
    if (system->has_replacement_maps)
        write_functions(system, out, TRUE);
    write_rules(system, out, has_two ? "1" : NULL);
    if (has_two)
        write_rules(system, out, "2");
    write_equations(system, out, FALSE);
    write_queries(system, out);
    for (gsize i = 0; i < attributes->length; i++)
        if (g_str_equal(attributes->items[i].key, KEY_COMMENT))
            write_comment(out, attributes->items[i].value);
}

gboolean wst_write(const Document *document, const FormatContext *context, GString *out,
                   GError **error)
{
    static const SystemFormat format = {
        .spelling = {.format = "WST", .can_spell = can_spell},
        .has_equations = TRUE,
        .holds = holds,
        .open_term = open_term,
        .before_argument = "",
        .between_arguments = ",",
        .after_argument = "",
        .close_term = ")",
    };
    g_autoptr(System) system = system_new(document, &format, context, error);
    if (!system)
        return FALSE;
    const char *n_systems = attributes_get(&system->document->attributes, KEY_SYSTEMS);
    gboolean has_two = g_strcmp0(n_systems, "2") == 0;
    if (n_systems && !has_two && !g_str_equal(n_systems, "1")) {
        g_set_error_literal(error, LGG_ERROR, LGG_ERROR_UNSUPPORTED,
                            "WST cannot express more than two systems in one file");
        return FALSE;
    }
    write_system(system, out, has_two);
    return TRUE;
}
