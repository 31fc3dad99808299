#include "spelling.h"

#include "laws.h"
#include "nearest.h"
#include "scope.h"

enum {
    MOST_SLIPS = 2,        /* in a name that was still meant to be another */
    SYMBOLS_EXAMINED = 20, /* each is compared with all symbols of the input */
    MOST_WARNINGS = 5,
};

/* Flags the symbols of the terms, of the items, of the declarations and of the equations. An
 * equation may bring its symbols in, so it is never taken to govern nothing. */
static void mark_input_symbols(const LggInput *input, Handles *present)
{
    const Document *document = input->document;
    g_auto(Handles) terms = {0};
    handles_append(&terms, input->terms.items, input->terms.length);
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        handles_append(&terms, (LggTerm[]){item->left, item->right},
                       (item->left ? 1U : 0U) + (item->right ? 1U : 0U));
        handles_append(&terms, item->conditions.items, item->conditions.length);
    }
    for (gsize i = 0; i < document->laws.length; i++)
        if (law_is_equation(&document->laws.items[i]))
            handles_append(&terms, document->laws.items[i].operands.items, 2);
    mark_symbols(input->store, terms.items, terms.length, present);
    for (gsize i = 0; i < document->declarations.length; i++)
        handles_set(present, document->declarations.items[i].symbol, TRUE);
}

/* A law of a constant, such as variadic(f), is about the name at every arity. */
static gboolean is_present(const LggStore *store, LggSymbol symbol, const Handles *present)
{
    const Symbol *head = store_symbol(store, symbol);
    LggSymbol at = store_lookup(store, head->name, head->length);
    for (; at; at = store_symbol(store, at)->homonym)
        if (handles_get(present, at) &&
            (head->arity == 0 || store_symbol(store, at)->arity == head->arity))
            return TRUE;
    return FALSE;
}

static gboolean names_any_present(const LggStore *store, const Law *law, const Handles *present)
{
    gboolean any = is_present(store, law->symbol, present);
    for (gsize i = 0; !any && i < law->operands.length; i++)
        any = !term_is_variable(store, law->operands.items[i]) &&
              handles_get(present, term_symbol(store, law->operands.items[i]));
    return any;
}

/* The operator of the input that `symbol` was most likely meant to be, or 0. `*slip` tells whether
 * a slip of the hand would explain the difference. */
static LggSymbol nearest_symbol(const LggStore *store, LggSymbol symbol, const Handles *present,
                                gboolean *slip)
{
    const Symbol *head = store_symbol(store, symbol);
    Nearest nearest = {.wanted = head->name};
    LggSymbol found = 0;
    for (LggSymbol at = 1; at < present->length; at++) {
        const Symbol *other = store_symbol(store, at);
        gboolean fits =
            head->arity == 0 || other->arity == head->arity || g_str_equal(other->name, head->name);
        if (present->items[at] && other->arity > 0 && fits && nearest_offer(&nearest, other->name))
            found = at;
    }
    *slip = found && nearest.distance <= MIN(MOST_SLIPS, (head->length - 1) / 2);
    return found;
}

static void warn(const LggInput *input, const Law *law, LggSymbol nearest)
{
    const Symbol *head = store_symbol(input->store, law->symbol);
    const Symbol *other = store_symbol(input->store, nearest);
    g_autoptr(GString) text = g_string_new(NULL);
    law_print(text, input->store, law);
    g_string_append(text, " governs no symbol of the input");
    if (nearest && g_str_equal(other->name, head->name))
        g_string_append_printf(text, ": there '%s' has %u argument%s, not %u", other->name,
                               other->arity, other->arity == 1 ? "" : "s", head->arity);
    else if (nearest)
        g_string_append_printf(text, "; the nearest to '%s' is '%s'", head->name, other->name);
    format_warn(&input->context, "%s", text->str);
}

void warn_of_misspelt_laws(const LggInput *input)
{
    if (input->declarations->len == 0)
        return;
    const LggStore *store = input->store;
    const Law *laws = input->document->laws.items;
    const Law *end = laws + input->document->laws.length;
    g_auto(Handles) present = {0};
    g_auto(Handles) is_apt = {0}; /* by declaration: it names something that is there */
    mark_input_symbols(input, &present);
    for (const Law *law = laws; law < end; law++)
        if (law->typed_in && names_any_present(store, law, &present))
            handles_set(&is_apt, law->typed_in, TRUE);

    g_auto(HandleMap) examined = {0};
    guint n_examined = 0;
    guint n_warnings = 0;
    for (const Law *law = laws; law < end && n_warnings < MOST_WARNINGS; law++) {
        if (!law->typed_in || map_get(&examined, law->symbol) ||
            is_present(store, law->symbol, &present) || n_examined++ >= SYMBOLS_EXAMINED)
            continue;
        map_set(&examined, law->symbol, TRUE);
        gboolean slip = FALSE;
        LggSymbol nearest = nearest_symbol(store, law->symbol, &present, &slip);
        if (slip || !handles_get(&is_apt, law->typed_in)) {
            warn(input, law, nearest);
            n_warnings++;
        }
    }
}
