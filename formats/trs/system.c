#include "system.h"

#include "formats/inventory.h"
#include "formats/plain/plain.h"
#include "formats/translate/translate.h"

static gboolean has_only_rules(const Document *document, const SystemFormat *format)
{
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        gboolean is_query = item->kind == ITEM_COMMAND && item_has_role(item, ROLE_INFEASIBLE);
        gboolean is_kept_equation =
            item->kind == ITEM_EQUATION && format->has_equations && item->conditions.length == 0;
        if (item->kind != ITEM_RULE && !is_query && !is_kept_equation)
            return FALSE;
    }
    return TRUE;
}

/* A law that is not declared is there already, in the rules that state it. */
static gboolean has_only_axioms(const Document *document)
{
    for (gsize i = 0; i < document->laws.length; i++) {
        const Law *law = &document->laws.items[i];
        if (law->origin == LAW_DECLARED && !axioms_include(document, law))
            return FALSE;
    }
    return TRUE;
}

static gboolean has_only_declared_functions(const Document *document)
{
    const LggStore *store = document->store;
    g_auto(Handles) declared = {0};
    for (gsize i = 0; i < document->declarations.length; i++) {
        LggSymbol symbol = document->declarations.items[i].symbol;
        if (store_symbol(store, symbol)->kind != SYMBOL_FUNCTION || handles_get(&declared, symbol))
            return FALSE;
        handles_set(&declared, symbol, TRUE);
    }
    g_auto(Handles) subterms = {0};
    inventory_subterms(document, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        if (term_n_args(store, term) != term_head(store, term)->arity ||
            !(term_is_variable(store, term) || handles_get(&declared, term_symbol(store, term))))
            return FALSE;
    }
    return TRUE;
}

/* The origin alone does not tell: an answer has that of its inputs. */
static gboolean is_rewrite_system(const Document *document, const SystemFormat *format)
{
    return document_comes_from_rules(document) && has_only_rules(document, format) &&
           has_only_axioms(document) && has_only_declared_functions(document);
}

/* Other formats may declare variables too, or a function more than once. */
static void keep_function_declarations(Document *document)
{
    g_auto(Handles) seen = {0};
    gsize kept = 0;
    for (gsize i = 0; i < document->declarations.length; i++) {
        Declaration *declaration = &document->declarations.items[i];
        LggSymbol symbol = declaration->symbol;
        if (store_symbol(document->store, symbol)->kind == SYMBOL_FUNCTION &&
            !handles_get(&seen, symbol))
            document->declarations.items[kept++] = *declaration;
        else
            attributes_clear(&declaration->attributes);
        handles_set(&seen, symbol, TRUE);
    }
    document->declarations.length = kept;
}

static gboolean check_sizes(const System *system, GError **error)
{
    const Document *document = system->document;
    g_auto(Handles) terms = {0};
    for (gsize i = 0; i < document->items.length; i++)
        inventory_item_terms(&document->items.items[i], &terms);
    for (gsize i = 0; i < terms.length; i++)
        if (!plain_check_size(document->store, terms.items[i], &system->context->limits, error))
            return FALSE;
    return TRUE;
}

static void find_features(System *system)
{
    const Document *document = system->document;
    for (gsize i = 0; i < document->declarations.length; i++) {
        const Declaration *declaration = &document->declarations.items[i];
        system->has_theories |= axioms_declared(document, declaration->symbol) != AXIOMS_NONE;
        system->has_replacement_maps |=
            attributes_get(&declaration->attributes, KEY_REPLACEMENT_MAP) != NULL;
    }
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        system->has_conditions |= item->kind == ITEM_RULE && item->conditions.length > 0;
    }
}

System *system_new(const Document *document, const SystemFormat *format,
                   const FormatContext *context, GError **error)
{
    g_autoptr(System) system = g_new(System, 1);
    *system = (System){.document = document,
                       .format = format,
                       .context = context,
                       .openings = g_ptr_array_new_with_free_func(g_free)};
    if (document_is_constrained(document)) {
        g_set_error(error, LGG_ERROR, LGG_ERROR_UNSUPPORTED,
                    "%s cannot express a logically constrained system", format->spelling.format);
        return NULL;
    }
    if (!is_rewrite_system(document, format)) {
        RuleTarget target = {.format = format->spelling.format};
        system->document = system->translated =
            translate_to_rules(document, &target, context, error);
        if (!system->document)
            return NULL;
        keep_function_declarations(system->translated);
    }
    find_features(system);
    if (!check_sizes(system, error) || !system_settle_sorts(system, error) ||
        !system_report_losses(system, error))
        return NULL;
    system->spelling = format->spelling;
    system->spelling.has_sorts = system->has_sorts;
    system->spelling.local_variables = TRUE;
    system->names = names_new(system->document, &system->spelling, context);
    g_ptr_array_set_size(system->openings, (gint)store_n_symbols(document->store));
    return g_steal_pointer(&system);
}

void system_free(System *system)
{
    if (!system)
        return;
    names_free(system->names);
    handles_clear(&system->written_sort);
    document_free(system->translated);
    g_ptr_array_unref(system->openings);
    handles_clear(&system->path);
    g_free(system);
}

static const char *opening(const System *system, LggSymbol symbol)
{
    if (!system->openings->pdata[symbol]) {
        GString *text = g_string_new(NULL);
        system->format->open_term(text, store_symbol(system->document->store, symbol),
                                  names_symbol(system->names, symbol));
        system->openings->pdata[symbol] = g_string_free(text, FALSE);
    }
    return system->openings->pdata[symbol];
}

void system_append_term(System *system, GString *out, LggTerm term)
{
    const LggStore *store = system->document->store;
    const SystemFormat *format = system->format;
    Handles *path = &system->path; /* pairs of a term and its next argument */
    handles_append(path, (guint32[]){term, 0}, 2);
    while (path->length > 0) {
        term = path->items[path->length - 2];
        guint next = vector_last(path)++;
        g_string_append(out, next == 0 ? opening(system, term_symbol(store, term))
                                       : format->after_argument);
        if (next < term_n_args(store, term)) {
            if (next > 0 && format->between_arguments)
                g_string_append(out, format->between_arguments);
            g_string_append(out, format->before_argument);
            handles_append(path, (guint32[]){term_arg(store, term, next), 0}, 2);
            continue;
        }
        if (next > 0)
            g_string_append(out, format->close_term);
        path->length -= 2;
    }
}
