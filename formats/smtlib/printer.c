#include "printer.h"

#include "core/terms/sort.h"
#include "lexer.h"
#include "operators.h"
#include "smtlib.h"

Printer *printer_new(LggStore *store, const Names *names, const FormatContext *context,
                     GString *out)
{
    Printer *printer = g_new(Printer, 1);
    *printer =
        (Printer){.store = store,
                  .names = names,
                  .context = context,
                  .limit = context->limits.max_expanded,
                  .out = out,
                  .start = out->len,
                  .layout = {.store = store},
                  .name_numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                  .scratch = g_string_new(NULL)};
    return printer;
}

gboolean printer_finish(Printer *printer, GError **error)
{
    gboolean printed = !printer->error;
    if (!printed)
        g_propagate_error(error, printer->error);
    layout_clear(&printer->layout);
    vector_clear(&printer->tasks);
    vector_clear(&printer->claims);
    vector_clear(&printer->spelled);
    map_clear(&printer->places);
    g_hash_table_unref(printer->name_numbers);
    g_string_free(printer->scratch, TRUE);
    g_free(printer);
    return printed;
}

void printer_fail(Printer *printer, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    if (!printer->error)
        printer->error = g_error_new_valist(LGG_ERROR, LGG_ERROR_UNSUPPORTED, format, args);
    va_end(args);
}

/* Names */

static void separate(Printer *printer)
{
    GString *out = printer->out;
    if (out->len > printer->start && out->str[out->len - 1] != '(' &&
        out->str[out->len - 1] != '\n')
        g_string_append_c(out, ' ');
}

void print_text(Printer *printer, const char *text)
{
    separate(printer);
    g_string_append(printer->out, text);
}

static const char *name_of(const Printer *printer, LggSymbol symbol)
{
    return printer->names ? names_symbol(printer->names, symbol)
                          : store_symbol(printer->store, symbol)->name;
}

static gboolean takes_many(const Symbol *symbol)
{
    if (symbol->kind != SYMBOL_BUILTIN || symbol->arity < 2)
        return FALSE;
    const Operator *known = smt_next_operator(symbol->name, NULL);
    return (known && (known->flags & OPERATOR_ASSOC)) || g_str_equal(symbol->name, "-");
}

Spelled *printer_spell(Printer *printer, LggSymbol symbol)
{
    guint32 place = map_get(&printer->places, symbol);
    if (place)
        return &printer->spelled.items[place - 1];
    const char *name = name_of(printer, symbol);
    guint8 kind = store_symbol(printer->store, symbol)->kind;
    GString *text = g_string_truncate(printer->scratch, 0);
    if (kind != SYMBOL_FUNCTION && kind != SYMBOL_VARIABLE)
        g_string_append(text, name);
    else if (!strchr(name, '|'))
        smt_append_symbol(text, name, strlen(name));
    else
        printer_fail(printer, "SMT-LIB cannot spell the name '%s'", name);
    gpointer key = NULL;
    gpointer number = NULL;
    if (!g_hash_table_lookup_extended(printer->name_numbers, text->str, &key, &number)) {
        key = g_strdup(text->str);
        number = GUINT_TO_POINTER(printer->claims.length);
        g_hash_table_insert(printer->name_numbers, key, number);
        vector_push(&printer->claims, (Claim){0});
    }
    vector_push(&printer->spelled,
                (Spelled){.text = key,
                          .name = GPOINTER_TO_UINT(number),
                          .takes_many = takes_many(store_symbol(printer->store, symbol))});
    map_set(&printer->places, symbol, (guint32)printer->spelled.length);
    return &vector_last(&printer->spelled);
}

guint32 printer_free_suffix(Printer *printer, const char *stem, guint32 after)
{
    GString *name = printer->scratch;
    do
        g_string_printf(name, "%s!%u", stem, ++after);
    while (store_lookup(printer->store, name->str, name->len));
    return after;
}

void print_suffixed(Printer *printer, const char *stem, guint32 suffix)
{
    char digits[16];
    g_snprintf(digits, sizeof digits, "!%u", suffix);
    GString *name = g_string_append(g_string_assign(printer->scratch, stem), digits);
    separate(printer);
    smt_append_symbol(printer->out, name->str, name->len);
}

void print_symbol(Printer *printer, LggSymbol symbol)
{
    const Spelled *spelled = printer_spell(printer, symbol);
    if (spelled->suffix && spelled->renamed == printer->n_terms)
        print_suffixed(printer, name_of(printer, symbol), spelled->suffix);
    else
        print_text(printer, spelled->text);
}

void print_sort(Printer *printer, Sort sort)
{
    const char *name = sort ? sort_name(printer->store, sort) : SMTLIB_UNKNOWN_SORT;
    if (g_str_equal(name, SMTLIB_UNKNOWN_SORT))
        printer_fail(printer, "SMT-LIB needs the sort of a term that lgg cannot tell");
    print_text(printer, name);
}

void printer_claim_names(Printer *printer, gboolean of_bound_variables, guint32 *last_suffix)
{
    const Occurrences *all = &printer->layout.occurrences;
    for (gsize at = 1; at < all->list.length; at++) {
        LggTerm term = all->list.items[at].term;
        gboolean is_bound = term_is_variable(printer->store, term) &&
                            !occurrence_is_free(all, printer->store, (guint32)at);
        if (is_bound != of_bound_variables)
            continue;
        LggSymbol symbol = term_symbol(printer->store, term);
        Spelled *spelled = printer_spell(printer, symbol);
        Claim *claim = &printer->claims.items[spelled->name];
        if (claim->term != printer->n_terms) {
            *claim = (Claim){printer->n_terms, symbol};
        } else if (is_bound && claim->symbol != symbol && spelled->renamed != printer->n_terms) {
            spelled->renamed = printer->n_terms;
            spelled->suffix = *last_suffix =
                printer_free_suffix(printer, name_of(printer, symbol), *last_suffix);
        }
    }
}
