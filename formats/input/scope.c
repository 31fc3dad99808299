#include "scope.h"

#include "core/terms/tower.h"
#include "core/terms/walk.h"
#include "formats/detect.h"
#include "formats/plain/format.h"
#include "laws.h"

void mark_symbols(const LggStore *store, const LggTerm *terms, gsize n_terms, Handles *flags)
{
    gsize n_handles = 0;
    g_autofree guint8 *is_subterm = term_flag_subterms(store, terms, n_terms, &n_handles);
    handles_pad(flags, store_n_symbols(store));
    for (LggTerm term = 0; term < n_handles; term++) {
        LggSymbol symbol = term_symbol(store, term);
        flags->items[store->towers ? tower_base(store, symbol) : symbol] |= is_subterm[term];
    }
}

/* Several files */

/* Only files with picked items count. */
typedef struct {
    Handles n_using;   /* by symbol: the files that use it */
    Handles n_stating; /* by law: those of them that state the law */
} Votes;

static void count_file(const LggInput *input, const InputFile *file, const Handles *terms,
                       Votes *votes)
{
    g_auto(Handles) subterms = {0};
    g_auto(HandleMap) used = {0};
    term_subterms(input->store, terms->items, terms->length, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        LggSymbol symbol = term_symbol(input->store, subterms.items[i]);
        if (!map_get(&used, symbol))
            votes->n_using.items[symbol]++;
        map_set(&used, symbol, TRUE);
    }
    for (gsize i = 0; i < file->stated.length; i++)
        if (map_get(&used, input->document->laws.items[file->stated.items[i]].symbol))
            votes->n_stating.items[file->stated.items[i]]++;
}

static void count_votes(const LggInput *input, Votes *votes)
{
    handles_pad(&votes->n_using, store_n_symbols(input->store));
    handles_pad(&votes->n_stating, input->document->laws.length);
    g_autofree Handles *terms = g_new0(Handles, input->files.length);
    for (gsize i = 0; i < input->picked.length; i++)
        handles_append(&terms[input_file_of(input, input->picked.items[i])], &input->terms.items[i],
                       1);
    for (gsize i = 0; i < input->files.length; i++) {
        count_file(input, &input->files.items[i], &terms[i], votes);
        handles_clear(&terms[i]);
    }
}

static void warn_of_disputed(const LggInput *input, const Law *first, guint n_disputed)
{
    g_autoptr(GString) text = g_string_new(NULL);
    law_print(text, input->store, first);
    if (n_disputed > 1)
        g_string_append_printf(text, " and %u more", n_disputed - 1);
    format_warn(&input->context,
                "left out %s: not every file that uses the symbol states the law; -t declares it "
                "for all",
                text->str);
}

/* The laws of a format's own symbols are listed only by the files that need them. */
static gboolean holds_in_every_file(const LggInput *input, const Law *law)
{
    return law->typed_in || (law->origin == LAW_BUILTIN && input->format != &term_format &&
                             store_symbol(input->store, law->symbol)->kind == SYMBOL_BUILTIN);
}

static void scope_to_files(LggInput *input)
{
    Votes votes = {0};
    count_votes(input, &votes);
    g_auto(Handles) dropped = {0};
    const Law *first = NULL;
    guint n_disputed = 0;
    for (gsize i = 0; i < input->document->laws.length; i++) {
        const Law *law = &input->document->laws.items[i];
        guint32 n_using = votes.n_using.items[law->symbol];
        if (holds_in_every_file(input, law) || input->picked.length == 0 ||
            (n_using > 0 && votes.n_stating.items[i] == n_using))
            continue;
        handles_set(&dropped, i, TRUE);
        if (n_using > 0 && (law->origin == LAW_DECLARED || !input->context.no_detect) &&
            n_disputed++ == 0)
            first = law;
    }
    if (first)
        warn_of_disputed(input, first, n_disputed);
    laws_drop(input->document, &dropped);
    handles_clear(&votes.n_using);
    handles_clear(&votes.n_stating);
}

void scope_to_systems(LggInput *input)
{
    if (input->files.length > 1)
        scope_to_files(input);
    else
        detect_within_systems(input->document, &input->picked);
}

/* Laws that nobody asked for */

static gboolean is_declared(const Law *law, G_GNUC_UNUSED gpointer data)
{
    return law->origin == LAW_DECLARED;
}

void scope_to_declared(LggInput *input)
{
    if (input->context.no_detect)
        document_filter_laws(input->document, is_declared, NULL);
}

static gboolean is_background(const LggInput *input, const Law *law)
{
    return law->origin == LAW_BUILTIN || (law->origin == LAW_DETECTED && law->item &&
                                          item_is_imported(input_numbered(input, law->item)));
}

void scope_to_terms(LggInput *input)
{
    Document *document = input->document;
    detect_within_sorts(document, &input->terms);
    g_auto(Handles) terms = {0};
    gboolean any = FALSE;
    for (gsize i = 0; i < document->laws.length; i++) {
        const Law *law = &document->laws.items[i];
        if (is_background(input, law))
            any = TRUE;
        else
            handles_append(&terms, law->operands.items, law->operands.length);
    }
    if (!any || input->is_for_listing)
        return;
    handles_append(&terms, input->terms.items, input->terms.length);
    g_auto(Handles) used = {0};
    g_auto(Handles) dropped = {0};
    mark_symbols(input->store, terms.items, terms.length, &used);
    for (gsize i = 0; i < document->laws.length; i++)
        if (document->laws.items[i].typed_in)
            handles_set(&used, document->laws.items[i].symbol, TRUE);
    for (gsize i = 0; i < document->laws.length; i++) {
        const Law *law = &document->laws.items[i];
        handles_set(&dropped, i, is_background(input, law) && !handles_get(&used, law->symbol));
    }
    laws_drop(document, &dropped);
}
