/* Warnings of the attributes, roles and names that XTC or ARI has no place for. */
#include "system.h"

typedef struct {
    const System *system;
    GHashTable *reported; /* keys and roles */
    GHashTable *judged;   /* keys of the document, whose verdict may take a look at all others */
    GError **error;
} Audit;

static void warn_of(const System *system, const char *what, const char *which)
{
    format_warn(system->context, "left out %s%s%s, for which %s has no place", what,
                *which ? " " : "", which, system->format->spelling.format);
}

static void warn_of_attribute(const System *system, const Attribute *attribute)
{
    static const struct {
        const char *key, *what;
        gboolean shows_value;
    } descriptions[] = {
        {KEY_PROBLEM, "the problem type", TRUE},
        {KEY_STRATEGY, "the strategy", TRUE},
        {KEY_START_TERMS, "the start terms", TRUE},
        {KEY_AUTOMATON, "the automaton of start terms", FALSE},
        {KEY_STATUS, "the status", TRUE},
        {KEY_LOWER_BOUND, "the lower bound", TRUE},
        {KEY_UPPER_BOUND, "the upper bound", TRUE},
        {KEY_COMMENT, "comments", FALSE},
        {KEY_COST, "the costs of rules", FALSE},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(descriptions); i++) {
        if (g_str_equal(attribute->key, descriptions[i].key)) {
            warn_of(system, descriptions[i].what,
                    descriptions[i].shows_value ? attribute->value : "");
            return;
        }
    }
    warn_of(system, attribute->key[0] == KEY_METADATA ? "the metadata" : "the attribute",
            attribute->key);
}

/* TRUE the first time that a key is found to be lost. */
static gboolean is_new_loss(const Audit *audit, const char *key, gboolean of_document)
{
    const System *system = audit->system;
    if (g_str_equal(key, KEY_IMPORTED))
        return FALSE;
    if (of_document && !g_hash_table_add(audit->judged, (char *)key))
        return FALSE;
    return !g_hash_table_contains(audit->reported, key) &&
           !system->format->holds(system->document, key, of_document) &&
           g_hash_table_add(audit->reported, (char *)key);
}

static gboolean invalid_value(const Audit *audit, const char *key, const char *value)
{
    g_set_error(audit->error, LGG_ERROR, LGG_ERROR_SYNTAX,
                "the attribute '%s' cannot have the value '%s'", key, value);
    return FALSE;
}

static gboolean audit_attributes(const Audit *audit, const Attributes *attributes)
{
    gboolean of_document = attributes == &audit->system->document->attributes;
    for (gsize i = 0; i < attributes->length; i++) {
        const Attribute *attribute = &attributes->items[i];
        if (!trs_value_is_valid(attribute->key, attribute->value))
            return invalid_value(audit, attribute->key, attribute->value);
        if (is_new_loss(audit, attribute->key, of_document))
            warn_of_attribute(audit->system, attribute);
    }
    return TRUE;
}

static gboolean audit_declarations(const Audit *audit)
{
    const Document *document = audit->system->document;
    for (gsize i = 0; i < document->declarations.length; i++) {
        const Declaration *declaration = &document->declarations.items[i];
        const char *map = attributes_get(&declaration->attributes, KEY_REPLACEMENT_MAP);
        guint arity = store_symbol(document->store, declaration->symbol)->arity;
        if (map && !trs_replacement_map_is_valid(map, arity))
            return invalid_value(audit, KEY_REPLACEMENT_MAP, map);
        if (!audit_attributes(audit, &declaration->attributes))
            return FALSE;
    }
    return TRUE;
}

static gboolean audit_items(const Audit *audit)
{
    const Document *document = audit->system->document;
    gboolean has_names = FALSE;
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        has_names |= item->name != NULL;
        if (item_has_role(item, ROLE_OTHERWISE)) {
            g_set_error(audit->error, LGG_ERROR, LGG_ERROR_UNSUPPORTED,
                        "rule %" G_GSIZE_FORMAT
                        " applies only where no other does (owise), which %s cannot express",
                        i + 1, audit->system->format->spelling.format);
            return FALSE;
        }
        if (item->role && is_new_loss(audit, item->role, FALSE))
            warn_of(audit->system, item->kind == ITEM_RULE ? "the role" : "the query", item->role);
        if (!audit_attributes(audit, &item->attributes))
            return FALSE;
    }
    if (has_names)
        warn_of(audit->system, "the names of rules", "");
    return TRUE;
}

gboolean system_report_losses(const System *system, GError **error)
{
    g_autoptr(GHashTable) reported = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) judged = g_hash_table_new(g_str_hash, g_str_equal);
    Audit audit = {system, reported, judged, error};
    return audit_attributes(&audit, &system->document->attributes) && audit_declarations(&audit) &&
           audit_items(&audit);
}
