/* Writes a logically constrained system, or an answer over one. Only ARI can hold these, so nothing
 * is translated. */
#include "writer.h"

#include "ari.h"
#include "background.h"
#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "formats/plain/plain.h"
#include "formats/syntax/agenda.h"

typedef struct {
    const Document *document;
    LggStore *store;
    const FormatContext *context;
    const Names *names; /* or NULL */
    GString *out;
    GError **error;
} Writer;

/* The words that would be taken for a theory's. */
static void append_name(GString *out, const char *name)
{
    if (background_literal(name) || g_str_equal(name, "true") || g_str_equal(name, "false"))
        g_string_append_printf(out, "|%s|", name);
    else
        ari_append_name(out, name);
}

static void append_symbol(const Writer *writer, LggSymbol symbol)
{
    SymbolKind kind = store_symbol(writer->store, symbol)->kind;
    const char *name = writer->names ? names_symbol(writer->names, symbol)
                                     : lgg_symbol_name(writer->store, symbol);
    if (kind == SYMBOL_FUNCTION || kind == SYMBOL_VARIABLE)
        append_name(writer->out, name);
    else
        g_string_append(writer->out, name);
}

static void append_sort(const Writer *writer, Sort sort)
{
    const char *name = sort ? sort_name(writer->store, sort_member(writer->store, sort)) : "?";
    if (background_has_sort(name))
        g_string_append(writer->out, name);
    else
        ari_append_name(writer->out, name);
}

static void append_variables(const Writer *writer, const LggTerm *variables, gsize n_variables)
{
    g_string_append_c(writer->out, '(');
    for (gsize i = 0; i < n_variables; i++) {
        LggSymbol symbol = term_symbol(writer->store, variables[i]);
        g_string_append(writer->out, i > 0 ? " (" : "(");
        append_symbol(writer, symbol);
        g_string_append_c(writer->out, ' ');
        append_sort(writer, symbol_sort(writer->store, symbol));
        g_string_append_c(writer->out, ')');
    }
    g_string_append_c(writer->out, ')');
}

static void print_node(Agenda *agenda, LggTerm term, G_GNUC_UNUSED guint place, gpointer data)
{
    const Writer *writer = data;
    guint n_args = term_n_args(writer->store, term);
    g_string_append(writer->out, n_args > 0 ? "(" : "");
    append_symbol(writer, term_symbol(writer->store, term));
    if (n_args == 0)
        return;
    guint first = 0;
    if (term_head(writer->store, term)->kind == SYMBOL_BINDER) {
        first = n_args - 1;
        g_string_append_c(writer->out, ' ');
        append_variables(writer, term_args(writer->store, term), first);
    }
    g_string_append_c(writer->out, ' ');
    agenda_arguments(agenda, writer->store, term, first, " ", 0);
    agenda_text(agenda, ")");
}

static gboolean append_term(Writer *writer, const char *lead, LggTerm term)
{
    if (!plain_check_size(writer->store, term, &writer->context->limits, writer->error))
        return FALSE;
    agenda_print(g_string_append(writer->out, lead), term, 0, print_node, writer);
    return TRUE;
}

static void write_function(const Writer *writer, const Declaration *declaration)
{
    LggSymbol function = declaration->symbol;
    guint arity = store_symbol(writer->store, function)->arity;
    if (attributes_get(&declaration->attributes, KEY_DEFINED) ||
        store_symbol(writer->store, function)->kind != SYMBOL_FUNCTION ||
        symbol_n_profiles(writer->store, function) == 0)
        return;
    ari_write_comments(writer->out, &declaration->attributes, FALSE);
    g_string_append(writer->out, "(fun ");
    append_symbol(writer, function);
    g_string_append(writer->out, arity > 0 ? " (->" : "");
    for (guint i = 0; i <= arity; i++) {
        g_string_append_c(writer->out, ' ');
        append_sort(writer, symbol_profile(writer->store, function, 0)[i]);
    }
    g_string_append(writer->out, arity > 0 ? "))\n" : ")\n");
}

/* Marks the variables that need no `:var`: those that a binder names, and with `infers` those that
 * are integers or arguments of a declared function. */
static void mark_clear(const LggStore *store, LggTerm term, gboolean infers, GHashTable *clear)
{
    SymbolKind kind = term_head(store, term)->kind;
    guint n_clear = 0;
    if (kind == SYMBOL_BINDER && term_n_args(store, term) > 0)
        n_clear = term_n_args(store, term) - 1;
    else if (kind == SYMBOL_FUNCTION && infers)
        n_clear = term_n_args(store, term);
    for (guint i = 0; i < n_clear; i++)
        g_hash_table_add(clear, GUINT_TO_POINTER(term_arg(store, term, i)));
    if (infers && symbol_sort(store, term_symbol(store, term)) == sort_lookup(store, "Int"))
        g_hash_table_add(clear, GUINT_TO_POINTER(term));
}

static void append_declared_variables(const Writer *writer, const LggTerm *terms, gboolean infers)
{
    g_autoptr(GHashTable) clear = g_hash_table_new(NULL, NULL);
    g_auto(Handles) subterms = {0};
    g_auto(Handles) variables = {0};
    term_subterms(writer->store, terms, terms[2] ? 3 : 2, &subterms);
    for (gsize i = 0; i < subterms.length; i++)
        mark_clear(writer->store, subterms.items[i], infers, clear);
    for (gsize i = 0; i < subterms.length; i++)
        if (term_is_variable(writer->store, subterms.items[i]) &&
            !g_hash_table_contains(clear, GUINT_TO_POINTER(subterms.items[i])))
            vector_push(&variables, subterms.items[i]);
    if (variables.length > 0) {
        g_string_append(writer->out, " :var ");
        append_variables(writer, variables.items, variables.length);
    }
}

static gboolean is_builtin(const LggStore *store, LggTerm term, const char *name, guint n_args)
{
    const Symbol *head = term_head(store, term);
    return head->kind == SYMBOL_BUILTIN && term_n_args(store, term) == n_args &&
           g_str_equal(head->name, name);
}

/* `terms` are the sides and the guard, or LGG_NO_TERM. In an answer the guard is part of the right
 * side, where document_item_term() puts it; it is then moved. The form is left open. */
static gboolean append_rule(Writer *writer, LggTerm *terms)
{
    if (is_builtin(writer->store, terms[1], GUARD_SIGN, 2)) {
        LggTerm guard = term_arg(writer->store, terms[1], 1);
        terms[2] = is_builtin(writer->store, guard, "true", 0) ? LGG_NO_TERM : guard;
        terms[1] = term_arg(writer->store, terms[1], 0);
    }
    return append_term(writer, "(rule ", terms[0]) && append_term(writer, " ", terms[1]) &&
           (!terms[2] || append_term(writer, " :guard ", terms[2]));
}

gboolean ari_print_term(const Document *document, const FormatContext *context, LggTerm term,
                        GString *out, GError **error)
{
    Writer writer = {document, document->store, context, NULL, out, error};
    if (!is_builtin(writer.store, term, "->", 2))
        return append_term(&writer, "", term);
    LggTerm terms[] = {term_arg(writer.store, term, 0), term_arg(writer.store, term, 1), 0};
    if (!append_rule(&writer, terms))
        return FALSE;
    g_string_append_c(out, ')');
    return TRUE;
}

static gboolean write_rule(Writer *writer, const Item *rule)
{
    LggTerm terms[] = {rule->left, rule->right, handles_get(&rule->conditions, 0)};
    ari_write_comments(writer->out, &rule->attributes, FALSE);
    if (!append_rule(writer, terms))
        return FALSE;
    append_declared_variables(writer, terms,
                              !attributes_get(&rule->attributes, KEY_DECLARES_VARIABLES));
    ari_close_item(writer->out, rule);
    return TRUE;
}

static void write_signature(const Writer *writer)
{
    const Document *document = writer->document;
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *command = &document->items.items[i];
        const char *text = attributes_get(&command->attributes, KEY_SIGNATURE);
        if (command->kind != ITEM_COMMAND || !text || !command->role)
            continue;
        ari_write_comments(writer->out, &command->attributes, FALSE);
        g_string_append_printf(writer->out, "(%s %s)\n", command->role, text);
    }
    for (gsize i = 0; i < document->declarations.length; i++)
        write_function(writer, &document->declarations.items[i]);
    for (gsize i = 0; i < document->attributes.length; i++) {
        const Attribute *attribute = &document->attributes.items[i];
        if (g_str_equal(attribute->key, KEY_ENTRY_POINT)) {
            LggSymbol entry =
                store_lookup(writer->store, attribute->value, strlen(attribute->value));
            while (entry && store_symbol(writer->store, entry)->kind != SYMBOL_FUNCTION)
                entry = store_symbol(writer->store, entry)->homonym;
            append_name(g_string_append(writer->out, "(entrypoint "),
                        entry ? names_symbol(writer->names, entry) : attribute->value);
            g_string_append(writer->out, ")\n");
        }
    }
}

static gboolean write_rules(Writer *writer)
{
    guint number = 0;
    for (gsize i = 0; i < writer->document->items.length; i++) {
        const Item *item = &writer->document->items.items[i];
        number += item->kind != ITEM_COMMAND;
        if (item->kind == ITEM_RULE && item->conditions.length <= 2) {
            if (!write_rule(writer, item))
                return FALSE;
        } else if (item->kind != ITEM_COMMAND) {
            g_set_error(writer->error, LGG_ERROR, LGG_ERROR_UNSUPPORTED,
                        "ARI holds only rules with at most one guard, but item %u is none", number);
            return FALSE;
        }
    }
    return TRUE;
}

gboolean ari_write_constrained(const Document *document, const FormatContext *context, GString *out,
                               GError **error)
{
    static const Spelling spelling = {
        .format = "ARI", .can_spell = ari_can_spell, .local_variables = TRUE};
    g_autoptr(Names) names = names_new(document, &spelling, context);
    Writer writer = {document, document->store, context, names, out, error};
    const char *standard = attributes_get(&document->attributes, KEY_SMTLIB_VERSION);
    const char *n_systems = attributes_get(&document->attributes, KEY_SYSTEMS);
    for (gsize i = 0; i < document->laws.length; i++) {
        const Law *law = &document->laws.items[i];
        if (law->origin == LAW_DECLARED)
            format_warn(context, "left out the law %s of '%s', for which LCTRS has no place",
                        law->name, lgg_symbol_name(document->store, law->symbol));
    }
    ari_write_comments(out, &document->attributes, TRUE);
    g_string_append_printf(out, "(format LCTRS%s%s%s%s)\n", standard ? " :smtlib " : "",
                           standard ? standard : "", n_systems ? " :number " : "",
                           n_systems ? n_systems : "");
    write_signature(&writer);
    return write_rules(&writer);
}
