#include "draft.h"

#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "formats/inventory.h"
#include "formats/plain/plain.h"
#include "formats/rewriting.h"
#include "formats/smtlib/smtlib.h"

enum {
    MOST_LISTED = 12,
    BYTES_PER_TERM = 64, /* with its share of the index, and room to grow */
};

/* Messages */

gboolean draft_fail(Draft *draft, const char *format, ...)
{
    if (!draft->failed) {
        va_list args;
        va_start(args, format);
        g_propagate_error(draft->error,
                          g_error_new_valist(LGG_ERROR, LGG_ERROR_UNSUPPORTED, format, args));
        va_end(args);
    }
    draft->failed = TRUE;
    return FALSE;
}

char *draft_item_label(const Draft *draft, gsize index)
{
    const char *name = draft->document->items.items[index].name;
    return name ? g_strdup_printf("item %" G_GSIZE_FORMAT " (%s)", index + 1, name)
                : g_strdup_printf("item %" G_GSIZE_FORMAT, index + 1);
}

gboolean draft_refuse_role(Draft *draft, gsize index)
{
    g_autofree char *label = draft_item_label(draft, index);
    return draft_fail(draft, "%s cannot hold %s: with the role %s it is no axiom and no goal",
                      draft->target, label, draft->document->items.items[index].role);
}

void draft_warn_of_labels(const Draft *draft)
{
    for (gsize i = 0; i < draft->document->items.length; i++) {
        if (draft->document->items.items[i].name) {
            format_warn(draft->context,
                        "left out the names and roles of items: %s has no place for them",
                        draft->target);
            return;
        }
    }
}

void listing_add(Listing *listing, const char *word)
{
    if (!listing->text)
        *listing = (Listing){g_string_new(NULL),
                             g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    if (g_hash_table_add(listing->seen, g_strdup(word)) &&
        g_hash_table_size(listing->seen) <= MOST_LISTED)
        g_string_append_printf(listing->text, "%s%s", listing->text->len ? ", " : "", word);
}

void draft_warn_listing(const Draft *draft, Listing *listing, const char *heading, ...)
{
    if (!listing->text)
        return;
    guint count = g_hash_table_size(listing->seen);
    if (count > MOST_LISTED)
        g_string_append_printf(listing->text, " and %u more", count - MOST_LISTED);
    va_list args;
    va_start(args, heading);
    g_autofree char *start = g_strdup_vprintf(heading, args);
    va_end(args);
    format_warn(draft->context, "%s: %s", start, listing->text->str);
    g_string_free(listing->text, TRUE);
    g_hash_table_unref(listing->seen);
    *listing = (Listing){0};
}

/* Starting */

static void copy_item(Document *document, const Item *item)
{
    Item *copy = document_add_item(document, item->kind, item->left, item->right);
    copy->name = g_strdup(item->name);
    copy->role = g_strdup(item->role);
    handles_append(&copy->conditions, item->conditions.items, item->conditions.length);
    attributes_copy(&copy->attributes, &item->attributes);
}

static Document *copy_document(const Document *source)
{
    Document *copy = document_new(source->store);
    copy->origin = g_strdup(source->origin);
    attributes_copy(&copy->attributes, &source->attributes);
    for (gsize i = 0; i < source->declarations.length; i++) {
        const Declaration *declaration = &source->declarations.items[i];
        attributes_copy(&document_declare(copy, declaration->symbol)->attributes,
                        &declaration->attributes);
    }
    for (gsize i = 0; i < source->laws.length; i++) {
        const Law *law = &source->laws.items[i];
        if (law->origin == LAW_DECLARED)
            document_add_law_over(copy, law->name, law->symbol, law->operands.items,
                                  (guint)law->operands.length, LAW_DECLARED)
                ->item = law->item;
    }
    for (gsize i = 0; i < source->items.length; i++)
        copy_item(copy, &source->items.items[i]);
    return copy;
}

gboolean draft_has_room(Draft *draft, guint64 n_terms, const char *what)
{
    const Limits *limits = &draft->context->limits;
    const char *remedy = NULL;
    LggError code = LGG_ERROR_TOO_LARGE;
    if (limits->max_expanded && n_terms > limits->max_expanded) {
        remedy = "; raise --max-expanded";
    } else if (n_terms > G_MAXINT32 - (guint64)MIN(store_n_terms(draft->store), G_MAXINT32)) {
        remedy = "";
    } else if (limits->max_memory &&
               store_bytes(draft->store) + n_terms * BYTES_PER_TERM > limits->max_memory) {
        remedy = "; raise --max-memory";
        code = LGG_ERROR_LIMIT;
    }
    if (remedy && !draft->failed)
        g_set_error(draft->error, LGG_ERROR, (int)code, "%s is too large to write out for %s%s",
                    what, draft->target, remedy);
    draft->failed |= remedy != NULL;
    return !draft->failed;
}

static LggTerm spell_out(gpointer data, LggTerm term, Position position G_GNUC_UNUSED,
                         const LggTerm *args)
{
    Draft *draft = data;
    LggStore *store = draft->store;
    LggSymbol symbol = term_symbol(store, term);
    LggSymbol base = tower_base(store, symbol);
    if (base == symbol && !term_is_flattened(store, term))
        return draft_rebuild(draft, term, args);

    LggTerm nested = args[0];
    for (guint i = 1; i < term_n_args(store, term); i++)
        nested = store_apply(store, symbol, (LggTerm[]){nested, args[i]}, 2);
    if (base == symbol)
        return nested;
    guint64 height = g_ascii_strtoull(tower_height(store, symbol), NULL, 10);
    if (draft_has_room(draft, height, store_symbol(store, symbol)->name))
        for (; height > 0; height--)
            nested = store_apply(store, base, &nested, 1);
    return nested;
}

gboolean draft_check_sizes(const Draft *draft)
{
    g_auto(Handles) terms = {0};
    for (gsize i = 0; i < draft->document->items.length; i++)
        inventory_item_terms(&draft->document->items.items[i], &terms);
    for (gsize i = 0; i < terms.length; i++)
        if (!plain_check_size(draft->store, terms.items[i], &draft->context->limits, draft->error))
            return FALSE;
    return TRUE;
}

/* The meaning of Maude's special operators is in no equation. */
static void find_special_operators(Draft *draft)
{
    g_auto(Handles) subterms = {0};
    g_auto(Handles) used = {0};
    inventory_subterms(draft->document, &subterms);
    for (gsize i = 0; i < subterms.length; i++)
        handles_set(&used, term_symbol(draft->store, subterms.items[i]), TRUE);
    for (gsize i = 0; i < draft->source->declarations.length; i++) {
        const Declaration *declaration = &draft->source->declarations.items[i];
        const char *text = attributes_get(&declaration->attributes, KEY_OPERATOR);
        if (text && strstr(text, "special (") && handles_get(&used, declaration->symbol))
            vector_push(&draft->interpreted, declaration->symbol);
    }
}

gboolean draft_start(Draft *draft)
{
    draft->store = draft->source->store;
    draft->document = copy_document(draft->source);
    if (draft_comes_from(draft, "maude"))
        find_special_operators(draft);
    return draft_map_terms(draft, spell_out, draft) &&
           (draft_comes_from(draft, "smtlib") || draft_check_sizes(draft));
}

/* Editing */

static void drop_attributes(Attributes *attributes, Listing *lost)
{
    /* These tell how something was written, not what it says. */
    static const char *const unimportant[] = {TPTP_LANGUAGE,      TPTP_QUOTED_NAME, TPTP_PREDICATE,
                                              TPTP_TYPED,         SMTLIB_CONTINUES, SMTLIB_SCRIPT,
                                              KEY_CONDITION_TYPE, KEY_SIGNATURE,    NULL};
    for (gsize i = 0; i < attributes->length; i++) {
        const char *key = attributes->items[i].key;
        if (!g_strv_contains(unimportant, key))
            listing_add(lost, key[0] == KEY_METADATA ? "metadata" : key);
    }
    attributes_clear(attributes);
}

static gboolean is_no_command(const Item *item, gpointer data)
{
    /* The target states these in its own way. */
    static const char *const implied[] = {"check-sat",   "check-sat-assuming", "declare-const",
                                          "declare-fun", "declare-sort",       "define-sort",
                                          "exit",        "set-logic",          "type",
                                          NULL};
    const char *name = item->role ? item->role : "(unnamed)";
    if (item->kind == ITEM_COMMAND && !g_strv_contains(implied, name))
        listing_add(data, name);
    return item->kind != ITEM_COMMAND;
}

void draft_drop_commands(Draft *draft)
{
    Listing lost = {0};
    document_filter_items(draft->document, is_no_command, &lost);
    draft_warn_listing(draft, &lost, "left out the commands that %s has no place for",
                       draft->target);
}

void draft_drop_extras(Draft *draft)
{
    Document *document = draft->document;
    draft_drop_commands(draft);
    Listing lost = {0};
    drop_attributes(&document->attributes, &lost);
    for (gsize i = 0; i < document->declarations.length; i++)
        drop_attributes(&document->declarations.items[i].attributes, &lost);
    for (gsize i = 0; i < document->items.length; i++)
        drop_attributes(&document->items.items[i].attributes, &lost);
    draft_warn_listing(draft, &lost, "left out what %s has no place for", draft->target);
}

void draft_add_axiom(Draft *draft, const char *name, LggTerm formula)
{
    Item *item = document_add_item(draft->document, ITEM_FORMULA, formula, LGG_NO_TERM);
    item->name = g_strdup_printf("%s_%" G_GSIZE_FORMAT, name, draft->document->items.length);
}

LggSymbol draft_function(const Draft *draft, const char *name, guint arity)
{
    return store_overload(draft->store, SYMBOL_FUNCTION, name, strlen(name), arity);
}

LggTerm draft_application(const Draft *draft, const char *stem, LggTerm term, Sort sort)
{
    g_auto(Handles) variables = {0};
    g_auto(Handles) sorts = {0};
    logic_free_variables(draft->store, term, &variables);
    for (gsize i = 0; i < variables.length; i++)
        vector_push(&sorts, term_sort(draft->store, variables.items[i]));
    g_autofree char *name =
        g_strdup_printf("%s_%" G_GSIZE_FORMAT, stem, draft->document->items.length + 1);
    LggSymbol symbol = draft_function(draft, name, (guint)variables.length);
    symbol_add_profile(draft->store, symbol, sorts.items, sort);
    return store_apply(draft->store, symbol, variables.items, (guint)variables.length);
}

LggTerm draft_variable(const Draft *draft, guint number, Sort sort)
{
    g_autofree char *name = g_strdup_printf("X%u", number);
    return store_variable(draft->store, name, strlen(name), sort);
}

LggSymbol draft_stand_in(Draft *draft, LggSymbol symbol)
{
    LggStore *store = draft->store;
    Symbol old = *store_symbol(store, symbol);
    if (old.kind == SYMBOL_BINDER)
        draft_fail(draft, "%s cannot hold the binder '%s' within a term", draft->target, old.name);
    if (old.kind != SYMBOL_BUILTIN && old.kind != SYMBOL_LITERAL)
        return symbol;
    if (!handles_get(&draft->stand_ins, symbol)) {
        LggSymbol function = draft_function(draft, old.name, old.arity);
        g_auto(Handles) profile = {0};
        for (guint i = 0; i < symbol_n_profiles(store, symbol); i++) {
            profile.length = 0;
            handles_append(&profile, symbol_profile(store, symbol, i), old.arity + 1);
            symbol_add_profile(store, function, profile.items, profile.items[old.arity]);
        }
        handles_set(&draft->stand_ins, symbol, function);
        vector_push(&draft->interpreted, symbol);
    }
    return draft->stand_ins.items[symbol];
}

LggTerm draft_uninterpreted(gpointer data, LggTerm term, Position position G_GNUC_UNUSED,
                            const LggTerm *args)
{
    Draft *draft = data;
    return draft_reapply(draft, draft_stand_in(draft, term_symbol(draft->store, term)), term, args);
}

gboolean draft_holds_answers(const Draft *draft)
{
    if (draft_comes_from(draft, "smtlib"))
        return !attributes_get(&draft->source->attributes, SMTLIB_SCRIPT);
    for (gsize i = 0; i < draft->source->items.length; i++)
        if (draft->source->items.items[i].kind == ITEM_TERM)
            return TRUE;
    return FALSE;
}

/* Finishing */

void draft_forget_declarations(Draft *draft)
{
    Document *document = draft->document;
    for (gsize i = 0; i < document->declarations.length; i++)
        attributes_clear(&document->declarations.items[i].attributes);
    document->declarations.length = 0;
}

Document *draft_finish(Draft *draft)
{
    Listing replaced = {0};
    for (gsize i = 0; i < draft->interpreted.length; i++)
        listing_add(&replaced, store_symbol(draft->store, draft->interpreted.items[i])->name);
    draft_warn_listing(draft, &replaced,
                       "in %s these are ordinary functions, without their meaning", draft->target);

    Document *document = draft->document;
    g_auto(Handles) declared = {0};
    for (gsize i = 0; i < document->declarations.length; i++)
        handles_set(&declared, document->declarations.items[i].symbol, TRUE);
    g_auto(Handles) symbols = {0};
    inventory_symbols(document, &symbols);
    for (gsize i = 0; i < symbols.length; i++)
        if (store_symbol(draft->store, symbols.items[i])->kind == SYMBOL_FUNCTION &&
            !handles_get(&declared, symbols.items[i]))
            document_declare(document, symbols.items[i]);
    return g_steal_pointer(&draft->document);
}

void draft_clear(Draft *draft)
{
    document_free(draft->document);
    handles_clear(&draft->stand_ins);
    handles_clear(&draft->interpreted);
}
