#include "format.h"

#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "core/terms/walk.h"
#include "formats/detect.h"
#include "formats/rename.h"
#include "plain.h"
#include "syntax.h"

/* Reading */

Item *document_add_term(Document *document, LggTerm term)
{
    const LggStore *store = document->store;
    const Symbol *head = term_head(store, term);
    Level level = head->kind == SYMBOL_BUILTIN && term_n_args(store, term) == 2
                      ? operator_named(head->name, head->length)
                      : LEVEL_NONE;
    if (level != LEVEL_RULE && level != LEVEL_EQUATION)
        return document_add_item(document, ITEM_TERM, term, LGG_NO_TERM);
    return document_add_item(document, level == LEVEL_RULE ? ITEM_RULE : ITEM_EQUATION,
                             term_arg(store, term, 0), term_arg(store, term, 1));
}

static gboolean read_terms(const Source *source, const FormatContext *context G_GNUC_UNUSED,
                           Document *document, GError **error)
{
    g_auto(Handles) terms = {0};
    if (!plain_read_lines(source, document->store, &terms, error))
        return FALSE;
    document->origin = g_strdup(term_format.name);
    for (guint i = 0; i < terms.length; i++) {
        const Item *item = document_add_term(document, terms.items[i]);
        if (item->kind == ITEM_RULE)
            detect_rule_laws(document, item->left, item->right, i + 1);
        else if (item->kind == ITEM_EQUATION)
            detect_equation_laws(document, item->left, item->right, i + 1);
    }
    return TRUE;
}

/* Writing. Terms from other formats are first copied to a store in which a name's spelling tells
 * its kind, and each name has one arity, so that they read back. */

typedef struct {
    const LggStore *from;
    LggStore *to;
    const FormatContext *context;
    Names *names;
    Handles symbols, terms; /* the copies, by handle */
} Copy;

static gboolean can_spell(const char *name, NameClass class, gconstpointer data G_GNUC_UNUSED)
{
    const char *end = NULL;
    return class != NAME_VARIABLE || (scan_name(name, &end) == NAME_CAPITAL && !*end);
}

static gboolean is_taken(const LggStore *store, const char *name, guint arity)
{
    LggSymbol at = store_lookup(store, name, strlen(name));
    for (; at; at = store_symbol(store, at)->homonym)
        if (store_symbol(store, at)->kind != SYMBOL_VARIABLE &&
            arities_clash(name, store_symbol(store, at)->arity, arity))
            return TRUE;
    return FALSE;
}

static LggSymbol copy_plain_symbol(Copy *copy, LggSymbol symbol, guint arity)
{
    LggSymbol made = handles_get(&copy->symbols, symbol);
    if (made && store_symbol(copy->to, made)->arity == arity)
        return made;
    const char *name = names_symbol(copy->names, symbol);
    if (store_symbol(copy->from, symbol)->kind == SYMBOL_VARIABLE) {
        made = term_symbol(copy->to, lgg_store_variable(copy->to, name));
    } else if (is_taken(copy->to, name, arity)) {
        made = lgg_store_symbol(copy->to, names_fresh(copy->names, name, NAME_FUNCTION), arity);
        format_warn(copy->context, "renamed '%s' of arity %u to '%s': it has another arity too",
                    name, arity, lgg_symbol_name(copy->to, made));
    } else {
        made = lgg_store_symbol(copy->to, name, arity);
    }
    handles_set(&copy->symbols, symbol, made);
    return made;
}

static LggSymbol copy_symbol(Copy *copy, LggSymbol symbol, guint arity)
{
    LggSymbol base = tower_base(copy->from, symbol);
    LggSymbol made = copy_plain_symbol(copy, base, arity);
    return base == symbol ? made : tower_symbol(copy->to, made, tower_height(copy->from, symbol));
}

/* A flat application nests to the left, and a binder takes its variables one at a time. */
static LggTerm copy_application(Copy *copy, LggSymbol symbol, const LggTerm *args, guint n_args)
{
    const Symbol *head = store_symbol(copy->from, symbol);
    gboolean binds = head->kind == SYMBOL_BINDER;
    if (n_args <= 2 || (head->arity != 2 && !binds))
        return store_apply(copy->to, copy_symbol(copy, symbol, n_args), args, n_args);
    LggSymbol binary = copy_symbol(copy, symbol, 2);
    LggTerm term = args[binds ? n_args - 1 : 0];
    for (guint i = 1; i < n_args; i++)
        term = store_apply(
            copy->to, binary,
            binds ? (LggTerm[]){args[n_args - 1 - i], term} : (LggTerm[]){term, args[i]}, 2);
    return term;
}

static void copy_terms(const Document *document, const FormatContext *context, LggStore *to,
                       Handles *terms)
{
    static const Spelling spelling = {
        .format = "plain syntax", .can_spell = can_spell, .marks_variables = TRUE};
    g_autoptr(Names) names = names_new(document, &spelling, context);
    Copy copy = {.from = document->store, .to = to, .context = context, .names = names};
    g_auto(Handles) subterms = {0};
    g_auto(Handles) args = {0};
    term_subterms(copy.from, terms->items, terms->length, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        guint n_args = term_n_args(copy.from, term);
        args.length = 0;
        for (guint k = 0; k < n_args; k++)
            vector_push(&args, copy.terms.items[term_arg(copy.from, term, k)]);
        handles_set(&copy.terms, term,
                    copy_application(&copy, term_symbol(copy.from, term), args.items, n_args));
    }
    for (gsize i = 0; i < terms->length; i++)
        terms->items[i] = copy.terms.items[terms->items[i]];
    handles_clear(&copy.symbols);
    handles_clear(&copy.terms);
}

static void warn_of_losses(const Document *document, const FormatContext *context)
{
    gboolean has_theory = FALSE;
    gboolean has_roles = FALSE;
    gboolean has_attributes = document->attributes.length > 0;
    gboolean has_commands = FALSE;
    for (gsize i = 0; i < document->laws.length; i++)
        has_theory |= document->laws.items[i].origin == LAW_DECLARED;
    for (gsize i = 0; i < document->declarations.length; i++)
        has_attributes |= document->declarations.items[i].attributes.length > 0;
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        has_roles |= item->name || item->role;
        has_attributes |= item->attributes.length > 0;
        has_commands |= item->kind == ITEM_COMMAND;
    }
    const char *const losses[] = {
        has_theory ? "the declared theory" : NULL,
        store_n_sorts(document->store) > 1 ? "sorts" : NULL,
        has_roles ? "the names and roles of items" : NULL,
        has_attributes ? "attributes and metadata" : NULL,
        has_commands ? "commands" : NULL,
    };
    for (gsize i = 0; i < G_N_ELEMENTS(losses); i++)
        if (losses[i])
            format_warn(context, "left out %s: plain syntax holds only terms", losses[i]);
}

static gboolean collect_terms(const Document *document, Handles *terms, GError **error)
{
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        if (item->kind == ITEM_COMMAND)
            continue;
        vector_push(terms, document_item_term(document, item));
        if (item->conditions.length > 0) {
            g_set_error(error, LGG_ERROR, LGG_ERROR_UNSUPPORTED,
                        "item %" G_GSIZE_FORMAT " has conditions, which plain syntax cannot hold",
                        terms->length);
            return FALSE;
        }
    }
    return TRUE;
}

static gboolean write_terms(const Document *document, const FormatContext *context, GString *out,
                            GError **error)
{
    g_auto(Handles) terms = {0};
    if (!collect_terms(document, &terms, error))
        return FALSE;
    g_autoptr(LggStore) copies = NULL;
    if (g_strcmp0(document->origin, term_format.name) != 0) {
        copies = lgg_store_new();
        copy_terms(document, context, copies, &terms);
        warn_of_losses(document, context);
    }
    const LggStore *store = copies ? copies : document->store;
    for (gsize i = 0; i < terms.length; i++)
        if (!plain_check_size(store, terms.items[i], &context->limits, error))
            return FALSE;
    for (gsize i = 0; i < terms.length; i++) {
        plain_print(out, store, terms.items[i]);
        g_string_append_c(out, '\n');
    }
    return TRUE;
}

const Format term_format = {
    .name = "term",
    .summary = "plain syntax, one term to a line",
    .extensions = (const char *const[]){"term", "terms", NULL},
    .family = FAMILY_NEUTRAL,
    .read = read_terms,
    .write = write_terms,
};
