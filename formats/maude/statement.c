#include "statement.h"

#include "conventions.h"
#include "formats/detect.h"
#include "reply.h"

static gboolean is_rule(const LggStore *replies, LggTerm meta)
{
    return strstr(reply_name(replies, meta), "rl_") != NULL;
}

/* `t : S` holds exactly when t matches a fresh variable of sort S. */
static LggTerm member_of(Signature *signature, LggTerm sort, gsize index)
{
    g_autofree char *name = g_strdup_printf("Member%" G_GSIZE_FORMAT, index + 1);
    return store_variable(signature->document->store, name, strlen(name),
                          signature_type(signature, reply_identifier(signature->replies, sort)));
}

static gboolean add_conditions(Signature *signature, LggTerm condition, Item *item, GError **error)
{
    const LggStore *replies = signature->replies;
    g_auto(Handles) parts = {0};
    g_autoptr(GString) signs = g_string_new(NULL);
    reply_members(replies, condition, &parts);
    for (gsize i = 0; i < parts.length && term_n_args(replies, parts.items[i]) == 2; i++) {
        LggTerm part = parts.items[i];
        gboolean matches = reply_is(replies, part, "_:=_", 2);
        gboolean tests_sort = reply_is(replies, part, "_:_", 2);
        LggTerm second = term_arg(replies, part, matches ? 0 : 1);
        LggTerm sides[] = {
            signature_term(signature, replies, term_arg(replies, part, matches ? 1 : 0), error),
            LGG_NO_TERM};
        if (sides[0])
            sides[1] = tests_sort ? member_of(signature, second, i)
                                  : signature_term(signature, replies, second, error);
        if (!sides[1])
            return FALSE;
        handles_append(&item->conditions, sides, 2);
        const char *sign = reply_is(replies, part, "_=_", 2) ? "=" : "=>";
        g_string_append_printf(signs, "%s%s", i ? " " : "", matches || tests_sort ? ":=" : sign);
    }
    attributes_add(&item->attributes, KEY_CONNECTIVES, signs->str);
    return TRUE;
}

static void add_attributes(const LggStore *replies, LggTerm set, Item *item)
{
    g_auto(Handles) attributes = {0};
    g_autoptr(GString) others = g_string_new(NULL);
    reply_members(replies, set, &attributes);
    for (gsize i = 0; i < attributes.length; i++) {
        LggTerm attribute = attributes.items[i];
        const char *name = reply_name(replies, attribute);
        const char *value = term_n_args(replies, attribute)
                                ? reply_identifier(replies, term_arg(replies, attribute, 0))
                                : NULL;
        if (!item->name && g_str_equal(name, "label"))
            item->name = g_strdup(value);
        else if (item->kind == ITEM_EQUATION && !item->role && g_str_equal(name, "owise"))
            item->role = g_strdup(ROLE_OTHERWISE);
        else if (item->kind == ITEM_RULE && !item->role && !g_strcmp0(value, RELATIVE_METADATA))
            item->role = g_strdup(ROLE_RELATIVE);
        else if (!g_str_equal(name, "print"))
            g_string_append_printf(others, " %s%s%s", name, value ? " " : "", value ? value : "");
    }
    if (others->len)
        attributes_add(&item->attributes, KEY_STATEMENT, others->str + 1);
}

static gboolean add_item(Signature *signature, LggTerm meta, GError **error)
{
    const LggStore *replies = signature->replies;
    Document *document = signature->document;
    LggTerm left = signature_term(signature, replies, term_arg(replies, meta, 0), error);
    LggTerm right =
        left ? signature_term(signature, replies, term_arg(replies, meta, 1), error) : 0;
    if (!right)
        return FALSE;
    guint n_parts = term_n_args(replies, meta);
    ItemKind kind = is_rule(replies, meta) ? ITEM_RULE : ITEM_EQUATION;
    Item *item = document_add_item(document, kind, left, right);
    add_attributes(replies, term_arg(replies, meta, n_parts - 1), item);
    if (n_parts > 3)
        return add_conditions(signature, term_arg(replies, meta, 2), item, error);
    /* An `owise` equation holds only where no other applies. */
    if (kind == ITEM_EQUATION && !item->role)
        detect_equation_laws(document, left, right, (guint)document->items.length);
    return TRUE;
}

gboolean statements_add(Signature *signature, const Handles *statements, GError **error)
{
    const LggStore *replies = signature->replies;
    gboolean added = TRUE;
    signature->puts_variables_last = TRUE;
    for (gsize i = 0; added && i < statements->length; i++) {
        LggTerm meta = statements->items[i];
        added = term_n_args(replies, meta) < 3
                    ? reply_unexpected("statement", reply_name(replies, meta), error)
                    : add_item(signature, meta, error);
    }
    signature->puts_variables_last = FALSE;
    return added;
}
