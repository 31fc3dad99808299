#include "export.h"

#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "core/terms/walk.h"
#include "formats/plain/plain.h"

typedef struct {
    const LggStore *from;
    LggStore *to;
    const ExportTarget *target;
    const FormatContext *context;
    Names *names;
    Handles symbols, terms; /* the copies, by handle */
} Copy;

static LggSymbol copy_symbol(Copy *copy, LggSymbol symbol, guint arity)
{
    LggSymbol made = handles_get(&copy->symbols, symbol);
    if (made && store_symbol(copy->to, made)->arity == arity)
        return made;
    const Symbol *original = store_symbol(copy->from, symbol);
    const char *name = names_symbol(copy->names, symbol);
    made = original->kind == SYMBOL_VARIABLE
               ? term_symbol(copy->to, lgg_store_variable(copy->to, name))
               : lgg_store_symbol(copy->to, name, arity);
    copy->to->symbols.items[made].sugared |= original->sugared && original->kind != SYMBOL_VARIABLE;
    handles_set(&copy->symbols, symbol, made);
    return made;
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

static LggTerm copy_tower(Copy *copy, LggSymbol tower, LggTerm term, GError **error)
{
    LggSymbol base = copy_symbol(copy, tower_base(copy->from, tower), 1);
    const char *height = tower_height(copy->from, tower);
    if (copy->target->has_towers)
        return store_apply(copy->to, tower_symbol(copy->to, base, height), &term, 1);
    guint64 most = copy->context->limits.max_expanded;
    guint64 n_left = g_ascii_strtoull(height, NULL, 10);
    if (n_left > G_MAXINT32 || (most && n_left + store_n_terms(copy->to) > most)) {
        g_set_error(error, LGG_ERROR, LGG_ERROR_TOO_LARGE,
                    "%s must write out the tower %s, which is past --max-expanded",
                    copy->target->spelling.format, lgg_symbol_name(copy->from, tower));
        return LGG_NO_TERM;
    }
    for (; n_left > 0 && format_spend(copy->context, 1, error); n_left--)
        term = store_apply(copy->to, base, &term, 1);
    return n_left == 0 ? term : LGG_NO_TERM;
}

static gboolean copy_subterms(Copy *copy, const Handles *terms, GError **error)
{
    g_auto(Handles) subterms = {0};
    g_auto(Handles) args = {0};
    term_subterms(copy->from, terms->items, terms->length, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        LggSymbol symbol = term_symbol(copy->from, term);
        guint n_args = term_n_args(copy->from, term);
        args.length = 0;
        for (guint k = 0; k < n_args; k++)
            vector_push(&args, copy->terms.items[term_arg(copy->from, term, k)]);
        LggTerm made = n_args == 1 && tower_base(copy->from, symbol) != symbol
                           ? copy_tower(copy, symbol, args.items[0], error)
                           : copy_application(copy, symbol, args.items, n_args);
        if (!made || !format_spend(copy->context, 1 + n_args, error))
            return FALSE;
        handles_set(&copy->terms, term, made);
    }
    return TRUE;
}

static gboolean copy_terms(Export *export, const Document *document, const ExportTarget *target,
                           const FormatContext *context, GError **error)
{
    g_autoptr(Names) names = names_new(document, &target->spelling, context);
    export->store = export->copies = lgg_store_new();
    Copy copy = {document->store, export->copies, target, context, .names = names};
    gboolean done = copy_subterms(&copy, &export->terms, error);
    for (gsize i = 0; done && i < export->terms.length; i++)
        export->terms.items[i] = copy.terms.items[export->terms.items[i]];
    handles_clear(&copy.symbols);
    handles_clear(&copy.terms);
    return done;
}

static void warn_of_losses(const Document *document, const char *format,
                           const FormatContext *context)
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
            format_warn(context, "left out %s: %s holds only terms", losses[i], format);
}

static gboolean collect_terms(const Document *document, const ExportTarget *target, Handles *terms,
                              GError **error)
{
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        if (item->kind == ITEM_COMMAND)
            continue;
        vector_push(terms, document_item_term(document, item));
        if (item->conditions.length > 0 && !target->has_conditions) {
            g_set_error(error, LGG_ERROR, LGG_ERROR_UNSUPPORTED,
                        "item %" G_GSIZE_FORMAT " has conditions, which %s cannot hold",
                        terms->length, target->spelling.format);
            return FALSE;
        }
        handles_append(terms, item->conditions.items, item->conditions.length);
    }
    return TRUE;
}

gboolean export_items(Export *export, const Document *document, const ExportTarget *target,
                      gboolean as_is, const FormatContext *context, GError **error)
{
    export->store = document->store;
    if (!collect_terms(document, target, &export->terms, error) ||
        (!as_is && !copy_terms(export, document, target, context, error)))
        return FALSE;
    if (!as_is)
        warn_of_losses(document, target->spelling.format, context);
    for (gsize i = 0; i < export->terms.length; i++)
        if (!plain_check_size(export->store, export->terms.items[i], &context->limits, error))
            return FALSE;
    return TRUE;
}

void export_clear(Export *export)
{
    lgg_store_free(export->copies);
    handles_clear(&export->terms);
}
