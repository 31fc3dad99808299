/* The parts of smtlib.h that look into the names of symbols. */
#include "lexer.h"
#include "smtlib.h"

gboolean smtlib_has_term_list(const char *keyword)
{
    return smt_is_among(":pattern :pool :inst-add-to-pool :skolem-add-to-pool", keyword,
                        strlen(keyword));
}

char *smtlib_first_symbol(const char *text)
{
    text += strspn(text, "( \t\n");
    if (*text == '|')
        return g_strndup(text + 1, strcspn(text + 1, "|"));
    return g_strndup(text, strcspn(text, "() \t\n"));
}

const char *smtlib_label(const LggStore *store, LggTerm term)
{
    for (guint i = 1; smtlib_is_annotation(store, term) && i < term_n_args(store, term); i++) {
        const char *text = term_head(store, term_arg(store, term, i))->name;
        if (g_str_has_prefix(text, SMTLIB_NAMED))
            return text + strlen(SMTLIB_NAMED);
    }
    return NULL;
}

GHashTable *smtlib_declared_sorts(const Document *document, const char *role)
{
    GHashTable *names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        const char *text = attributes_get(&item->attributes, SMTLIB_TEXT);
        if (!text || !attributes_get(&item->attributes, KEY_SIGNATURE) ||
            (role && g_strcmp0(item->role, role) != 0))
            continue;
        /* A document of version 1.0 has only the text, where the first name follows the command. */
        g_hash_table_add(names, smtlib_first_symbol(text + strcspn(text, " ")));
        for (gsize k = 0; k < item->attributes.length; k++)
            if (g_str_equal(item->attributes.items[k].key, SMTLIB_SORT))
                g_hash_table_add(names, g_strdup(item->attributes.items[k].value));
    }
    return names;
}
