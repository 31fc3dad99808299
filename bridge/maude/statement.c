#include "statement.h"

#include "conventions.h"
#include "core/walk.h"
#include "formats/detect.h"
#include "reply.h"

typedef struct {
    LggTerm meta, left, right;
    guint line; /* in the listing */
    guint index;
} Statement;

/* Order */

static guint64 hash_name(const char *name, guint64 hash)
{
    for (; *name && *name != ':'; name++)
        if (*name != '`')
            hash = hash_mix(hash, (guchar)*name);
    return hash;
}

/* The same for the sides in the listing, whose variables carry their sorts, and in the document. */
static gpointer fingerprint(const LggStore *store, gboolean is_rule, LggTerm left, LggTerm right)
{
    g_auto(Handles) subterms = {0};
    g_autoptr(GHashTable) hashes = g_hash_table_new(NULL, NULL);
    term_subterms(store, (LggTerm[]){left, right}, 2, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        guint64 hash = hash_name(term_head(store, term)->name, 1);
        /* Arguments past the second are nested to the right, as they are in the document. */
        guint n_args = term_n_args(store, term);
        guint64 rest = 0;
        for (guint arg = n_args; arg > 0; arg--) {
            gpointer key = GUINT_TO_POINTER(term_arg(store, term, arg - 1));
            guint64 own = GPOINTER_TO_SIZE(g_hash_table_lookup(hashes, key));
            rest = arg == n_args ? own : hash_mix(hash_mix(hash, own), rest);
        }
        g_hash_table_insert(hashes, GUINT_TO_POINTER(term),
                            GSIZE_TO_POINTER(n_args < 2 ? hash_mix(hash, rest) : rest));
    }
    guint64 hash = hash_mix(is_rule ? 2 : 1,
                            GPOINTER_TO_SIZE(g_hash_table_lookup(hashes, GUINT_TO_POINTER(left))));
    return GSIZE_TO_POINTER(
        hash_mix(hash, GPOINTER_TO_SIZE(g_hash_table_lookup(hashes, GUINT_TO_POINTER(right)))));
}

/* From fingerprints to line numbers. A line is `eq L = R ...`, or the like with ceq, rl or crl. */
static GHashTable *index_listing(const char *listed)
{
    GHashTable *numbers = g_hash_table_new(NULL, NULL);
    g_autoptr(LggStore) store = lgg_store_new();
    g_auto(GStrv) lines = g_strsplit(listed, "\n", -1);
    for (guint i = 0; lines[i]; i++) {
        const char *at = strchr(lines[i], ' ');
        LggTerm left = at ? reply_read(store, &at) : LGG_NO_TERM;
        LggTerm sign = left ? reply_read(store, &at) : LGG_NO_TERM;
        LggTerm right = sign ? reply_read(store, &at) : LGG_NO_TERM;
        if (!right)
            continue;
        gpointer key = fingerprint(store, reply_is(store, sign, "=>", 0), left, right);
        if (!g_hash_table_contains(numbers, key))
            g_hash_table_insert(numbers, key, GUINT_TO_POINTER(i + 1));
    }
    return numbers;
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

static gboolean add_item(Signature *signature, const Statement *statement, GError **error)
{
    const LggStore *replies = signature->replies;
    Document *document = signature->document;
    guint n_parts = term_n_args(replies, statement->meta);
    ItemKind kind = is_rule(replies, statement->meta) ? ITEM_RULE : ITEM_EQUATION;
    Item *item = document_add_item(document, kind, statement->left, statement->right);
    add_attributes(replies, term_arg(replies, statement->meta, n_parts - 1), item);
    if (n_parts > 3)
        return add_conditions(signature, term_arg(replies, statement->meta, 2), item, error);
    /* An `owise` equation holds only where no other applies. */
    if (kind == ITEM_EQUATION && !item->role)
        detect_equation_laws(document, item->left, item->right, (guint)document->items.length);
    return TRUE;
}

gboolean statements_add(Signature *signature, const Handles *statements, const char *listed,
                        GError **error)
{
    const LggStore *replies = signature->replies;
    g_autoptr(GHashTable) lines = index_listing(listed);
    g_autoptr(GArray) ordered = g_array_new(FALSE, FALSE, sizeof(Statement));
    for (guint i = 0; i < statements->length; i++) {
        Statement statement = {.meta = statements->items[i], .index = i};
        if (term_n_args(replies, statement.meta) < 3)
            continue;
        const LggTerm *sides = term_args(replies, statement.meta);
        statement.left = signature_term(signature, replies, sides[0], error);
        if (statement.left)
            statement.right = signature_term(signature, replies, sides[1], error);
        if (!statement.right)
            return FALSE;
        gpointer key = fingerprint(signature->document->store, is_rule(replies, statement.meta),
                                   statement.left, statement.right);
        /* One that is not listed goes last. */
        statement.line = GPOINTER_TO_UINT(g_hash_table_lookup(lines, key)) - 1;
        g_array_append_val(ordered, statement);
    }
    g_array_sort(ordered, compare_statements);
    for (guint i = 0; i < ordered->len; i++)
        if (!add_item(signature, &g_array_index(ordered, Statement, i), error))
            return FALSE;
    return TRUE;
}
