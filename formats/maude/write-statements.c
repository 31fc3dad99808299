#include "write.h"

#include "conventions.h"
#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "token.h"

/* Follows which variables have values, as Maude does from left to right. */
typedef struct {
    const LggStore *store;
    GHashTable *bound;
    gboolean executable; /* no variable was used before it had a value */
} Bindings;

static void meet_variables(Bindings *bindings, LggTerm term, gboolean binds)
{
    g_auto(Handles) variables = {0};
    term_variables(bindings->store, term, &variables);
    for (gsize i = 0; i < variables.length; i++)
        if (g_hash_table_add(bindings->bound, GUINT_TO_POINTER(variables.items[i])) && !binds)
            bindings->executable = FALSE;
}

static gboolean write_pair(const Writer *writer, LggTerm left, const char *sign, LggTerm right)
{
    if (!writer_term(writer, left))
        return FALSE;
    g_string_append_printf(writer->out, " %s ", sign);
    return writer_term(writer, right);
}

/* Two terms are joinable when both rewrite to the same value of a fresh variable. */
static gboolean write_join(const Writer *writer, const LggTerm *sides, gsize index)
{
    g_autofree char *name = g_strdup_printf("Join%" G_GSIZE_FORMAT, index + 1);
    for (guint i = 0; i < 2; i++) {
        if (!writer_term(writer, sides[i]))
            return FALSE;
        g_string_append(writer->out, " => ");
        writer_kind_variable(writer, name, term_sort(writer->printer.store, sides[0]));
        g_string_append(writer->out, i == 0 ? " /\\ " : "");
    }
    return TRUE;
}

static gboolean write_condition(const Writer *writer, const LggTerm *sides, const char *sign,
                                gsize index, Bindings *bindings)
{
    gboolean rewrites = g_str_equal(sign, "=>") || g_str_equal(sign, "oriented");
    gboolean matches = g_str_equal(sign, ":=");
    meet_variables(bindings, sides[0], FALSE);
    meet_variables(bindings, sides[1], rewrites || matches);
    if (matches)
        return write_pair(writer, sides[1], sign, sides[0]);
    if (rewrites || g_str_equal(sign, "="))
        return write_pair(writer, sides[0], rewrites ? "=>" : "=", sides[1]);
    if (g_str_equal(sign, "join"))
        return write_join(writer, sides, index);
    return writer_refuse(writer, "conditions of the type '%s'", sign);
}

static gboolean write_conditions(const Writer *writer, const Item *item, Bindings *bindings)
{
    const char *own = attributes_get(&item->attributes, KEY_CONNECTIVES);
    const char *type = attributes_get(&writer->document->attributes, KEY_CONDITION_TYPE);
    const char *sign = item->kind == ITEM_EQUATION ? "=" : type ? type : "oriented";
    g_auto(GStrv) signs = g_strsplit(own ? own : "", " ", -1);
    gsize n_signs = g_strv_length(signs);
    for (gsize i = 0; i < item->conditions.length / 2; i++) {
        g_string_append(writer->out, i == 0 ? " if " : " /\\ ");
        if (!write_condition(writer, item->conditions.items + 2 * i, i < n_signs ? signs[i] : sign,
                             i, bindings))
            return FALSE;
    }
    return TRUE;
}

static void write_attributes(const Writer *writer, const Item *item, gboolean executable)
{
    gboolean native = !writer->printer.names;
    const char *others = native ? attributes_get(&item->attributes, KEY_STATEMENT) : NULL;
    gsize bracket = g_string_append(writer->out, " [")->len;
    if (item->name && (native || token_is_word(item->name)))
        g_string_append_printf(writer->out, "label %s ", item->name);
    else if (item->name)
        format_warn(writer->context, "Maude cannot spell the label '%s'; it is left out",
                    item->name);
    if (g_strcmp0(item->role, ROLE_OTHERWISE) == 0)
        g_string_append(writer->out, "owise ");
    if (g_strcmp0(item->role, ROLE_RELATIVE) == 0)
        g_string_append(writer->out, "metadata " RELATIVE_METADATA " ");
    if (others)
        g_string_append_printf(writer->out, "%s ", others);
    if (!executable && !(others && strstr(others, "nonexec")))
        g_string_append(writer->out, "nonexec ");
    writer_close_attributes(writer, bracket);
}

static gboolean write_statement(const Writer *writer, const Item *item, gboolean *executable)
{
    LggStore *store = writer->printer.store;
    gboolean is_rule = item->kind == ITEM_RULE;
    if (!sort_leq(store, term_sort(store, item->left),
                  sort_kind(store, term_sort(store, item->right))))
        return writer_refuse(writer, "a statement whose sides are of different kinds");
    g_autoptr(GHashTable) bound = g_hash_table_new(NULL, NULL);
    Bindings bindings = {.store = store, .bound = bound, .executable = TRUE};
    meet_variables(&bindings, item->left, TRUE);
    g_string_append_printf(writer->out, "  %s%s ", item->conditions.length ? "c" : "",
                           is_rule ? "rl" : "eq");
    if (!write_pair(writer, item->left, is_rule ? "=>" : "=", item->right) ||
        !write_conditions(writer, item, &bindings))
        return FALSE;
    meet_variables(&bindings, item->right, FALSE);
    *executable = bindings.executable;
    write_attributes(writer, item, bindings.executable);
    return TRUE;
}

gboolean write_statements(const Writer *writer)
{
    gboolean any_relative = FALSE;
    gboolean any_cost = FALSE;
    gboolean all_executable = TRUE;
    for (gsize i = 0; i < writer->document->items.length; i++) {
        const Item *item = &writer->document->items.items[i];
        gboolean executable = TRUE;
        if (item->kind == ITEM_COMMAND)
            format_warn(writer->context, "Maude has no place for the %s query; it is left out",
                        item->role ? item->role : "document's");
        else if (item->kind == ITEM_FORMULA)
            return writer_refuse(writer, "a formula");
        else if (item->kind != ITEM_TERM && !write_statement(writer, item, &executable))
            return FALSE;
        any_relative |= g_strcmp0(item->role, ROLE_RELATIVE) == 0;
        any_cost |= attributes_get(&item->attributes, KEY_COST) != NULL;
        all_executable &= executable;
    }
    if (any_relative)
        format_warn(writer->context, "Maude has no relative rules; they are ordinary rules with "
                                     "the metadata " RELATIVE_METADATA);
    if (any_cost)
        format_warn(writer->context, "Maude has no place for the costs of rules");
    if (!all_executable && writer->printer.names)
        format_warn(writer->context, "Maude cannot run a statement with extra variables; those "
                                     "that have them are marked nonexec");
    return TRUE;
}
