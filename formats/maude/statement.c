#include "statement.h"

#include "conventions.h"
#include "formats/detect.h"
#include "reply.h"

typedef struct {
    LggTerm meta;
    guint line; /* in the listing */
    guint index;
} Statement;

static gboolean is_rule(const LggStore *replies, LggTerm meta)
{
    return strstr(reply_name(replies, meta), "rl_") != NULL;
}

/* Order.
 *
 * A statement is known again by its outline: the operators and leaves of its sides and conditions,
 * a line for each pair, without sorts or backquotes. Maude lists it and meta-represents it from one
 * normal form. */

static void append_name(GString *outline, const char *name, gsize length)
{
    for (gsize i = 0; i < length && name[i] != ':'; i++)
        if (name[i] != '`')
            g_string_append_c(outline, name[i]);
    g_string_append_c(outline, ' ');
}

static void outline_term(const LggStore *replies, LggTerm term, gboolean is_meta, GString *outline)
{
    g_auto(Handles) pending = {0};
    vector_push(&pending, term);
    while (pending.length) {
        LggTerm next = vector_pop(&pending);
        const char *name = is_meta ? reply_identifier(replies, next) : reply_name(replies, next);
        const char *dot = is_meta ? strrchr(name, '.') : NULL;
        if (is_meta && reply_is(replies, next, "_`[_`]", 2)) {
            name = reply_identifier(replies, term_arg(replies, next, 0));
            append_name(outline, name, strlen(name));
            reply_members(replies, term_arg(replies, next, 1), &pending);
        } else {
            append_name(outline, name, dot ? (gsize)(dot - name) : strlen(name));
            handles_append(&pending, term_args(replies, next), term_n_args(replies, next));
        }
    }
}

static char *outline_statement(const LggStore *replies, LggTerm meta)
{
    GString *outline = g_string_new(is_rule(replies, meta) ? "=>" : "=");
    g_auto(Handles) pairs = {0};
    vector_push(&pairs, meta);
    if (term_n_args(replies, meta) > 3)
        reply_members(replies, term_arg(replies, meta, 2), &pairs);
    for (gsize i = 0; i < pairs.length; i++) {
        for (guint side = 0; side < MIN(term_n_args(replies, pairs.items[i]), 2); side++)
            outline_term(replies, term_arg(replies, pairs.items[i], side), TRUE, outline);
        g_string_append_c(outline, '\n');
    }
    return g_string_free(outline, FALSE);
}

/* The line is `eq L = R .` or `crl L => R if A = B /\ C => D [attributes] .`, or the like. */
static char *outline_line(LggStore *scratch, const char *at)
{
    GString *outline = g_string_new(NULL);
    gboolean more = reply_read(scratch, &at) != LGG_NO_TERM;
    while (more) {
        LggTerm parts[4] = {0}; /* a side, the sign, a side, and what follows */
        for (guint i = 0; i < G_N_ELEMENTS(parts) && (i == 0 || parts[i - 1]); i++)
            parts[i] = reply_read(scratch, &at);
        if (!parts[3])
            break;
        if (outline->len == 0)
            g_string_append(outline, reply_name(scratch, parts[1]));
        outline_term(scratch, parts[0], FALSE, outline);
        outline_term(scratch, parts[2], FALSE, outline);
        g_string_append_c(outline, '\n');
        more = reply_is(scratch, parts[3], "if", 0) || reply_is(scratch, parts[3], "/\\", 0);
    }
    return g_string_free(outline, FALSE);
}

/* From outlines to line numbers, which count from 1. */
static GHashTable *index_listing(const char *listed)
{
    GHashTable *numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(LggStore) scratch = lgg_store_new();
    g_auto(GStrv) lines = g_strsplit(listed, "\n", -1);
    for (guint number = g_strv_length(lines); number > 0; number--) {
        char *outline = outline_line(scratch, lines[number - 1]);
        g_hash_table_insert(numbers, g_strndup(outline, strcspn(outline, "\n")),
                            GUINT_TO_POINTER(number));
        g_hash_table_insert(numbers, outline, GUINT_TO_POINTER(number));
    }
    return numbers;
}

/* A sort test is listed in mixfix, so the sides alone may have to do. Failing that, it is last. */
static guint find_line(GHashTable *numbers, const LggStore *replies, LggTerm meta)
{
    g_autofree char *outline = outline_statement(replies, meta);
    if (!g_hash_table_contains(numbers, outline))
        outline[strcspn(outline, "\n")] = '\0';
    guint number = GPOINTER_TO_UINT(g_hash_table_lookup(numbers, outline));
    return number ? number : G_MAXUINT;
}

static int compare_statements(gconstpointer first, gconstpointer second)
{
    const Statement *one = first;
    const Statement *other = second;
    if (one->line != other->line)
        return one->line < other->line ? -1 : 1;
    return one->index < other->index ? -1 : 1;
}

/* Items */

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

gboolean statements_add(Signature *signature, const Handles *statements, const char *listed,
                        GError **error)
{
    if (statements->length == 0)
        return TRUE;
    const LggStore *replies = signature->replies;
    g_autoptr(GHashTable) lines = index_listing(listed);
    g_autoptr(GArray) ordered = g_array_new(FALSE, FALSE, sizeof(Statement));
    for (guint i = 0; i < statements->length; i++) {
        LggTerm meta = statements->items[i];
        if (term_n_args(replies, meta) < 3)
            return reply_unexpected("statement", reply_name(replies, meta), error);
        Statement statement = {.meta = meta, .line = find_line(lines, replies, meta), .index = i};
        g_array_append_val(ordered, statement);
    }
    g_array_sort(ordered, compare_statements);
    for (guint i = 0; i < ordered->len; i++)
        if (!add_item(signature, g_array_index(ordered, Statement, i).meta, error))
            return FALSE;
    return TRUE;
}
