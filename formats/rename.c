#include "rename.h"

#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "inventory.h"

struct Names {
    const LggStore *store;
    const Spelling *spelling;
    GStringChunk *strings;
    GPtrArray *symbols, *sorts; /* new names by handle; NULL where the old one stays */
    GHashTable *symbol_names;   /* all that are in use */
    GHashTable *sort_names;
    GHashTable *suffixes;     /* the last number tried after a stem */
    gboolean variables_share; /* those of different sorts may have one name */
};

/* Making names */

static const char *punctuation_word(gunichar character)
{
    static const char *const words[128] = {
        ['!'] = "bang",   ['"'] = "quote",  ['#'] = "hash",      ['$'] = "dollar",
        ['%'] = "pct",    ['&'] = "and",    ['\''] = "prime",    ['('] = "lpar",
        [')'] = "rpar",   ['*'] = "times",  ['+'] = "plus",      [','] = "comma",
        ['-'] = "minus",  ['.'] = "dot",    ['/'] = "slash",     [':'] = "colon",
        [';'] = "semi",   ['<'] = "lt",     ['='] = "eq",        ['>'] = "gt",
        ['?'] = "query",  ['@'] = "at",     ['['] = "lbrack",    ['\\'] = "backslash",
        [']'] = "rbrack", ['^'] = "hat",    ['`'] = "backquote", ['{'] = "lbrace",
        ['|'] = "bar",    ['}'] = "rbrace", ['~'] = "tilde",
    };
    return character < G_N_ELEMENTS(words) ? words[character] : NULL;
}

static char separator_of(const Names *names)
{
    return (char)(names->spelling->separator ? names->spelling->separator : '_');
}

/* The name in words: `a|b` gives `a_bar_b`. */
static GString *in_words(const char *name, char separator)
{
    GString *words = g_string_new(NULL);
    gboolean in_word = FALSE;
    for (const char *at = name; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        const char *word = punctuation_word(character);
        gboolean plain = g_ascii_isalnum(*at);
        gboolean written = plain || word || character >= 128;
        if (written && words->len > 0 && !(plain && in_word))
            g_string_append_c(words, separator);
        if (plain)
            g_string_append_c(words, *at);
        else if (word)
            g_string_append(words, word);
        else if (written)
            g_string_append_printf(words, "u%04X", character);
        in_word = plain;
    }
    return words;
}

static gboolean can_spell(const Names *names, const char *name, NameClass class)
{
    return names->spelling->can_spell(name, class, names->spelling->data);
}

static gboolean can_number(const Names *names, const char *stem, NameClass class)
{
    g_autofree char *numbered = g_strdup_printf("%s%c1", stem, separator_of(names));
    return *stem && can_spell(names, numbered, class);
}

/* The closest thing to `name` that the target can spell, at least with a number after it. */
static char *stem_for(const Names *names, const char *name, NameClass class)
{
    static const char initials[] = {
        [NAME_FUNCTION] = 'f', [NAME_VARIABLE] = 'X', [NAME_SORT] = 'S'};
    GString *stem = in_words(name, separator_of(names));
    if (!can_number(names, stem->str, class)) {
        if (!g_ascii_isalpha(stem->str[0]))
            g_string_prepend_c(stem, initials[class]);
        else if (class == NAME_FUNCTION)
            stem->str[0] = g_ascii_tolower(stem->str[0]);
        else
            stem->str[0] = g_ascii_toupper(stem->str[0]);
    }
    if (!can_number(names, stem->str, class))
        g_string_printf(stem, "%c", initials[class]);
    return g_string_free(stem, FALSE);
}

const char *names_fresh(Names *names, const char *hint, NameClass class)
{
    GHashTable *taken = class == NAME_SORT ? names->sort_names : names->symbol_names;
    g_autofree char *stem = stem_for(names, hint, class);
    guint suffix = GPOINTER_TO_UINT(g_hash_table_lookup(names->suffixes, stem));
    g_autoptr(GString) name = g_string_new(stem);
    while (g_hash_table_contains(taken, name->str) || !can_spell(names, name->str, class))
        g_string_printf(name, "%s%c%u", stem, separator_of(names), ++suffix);
    g_hash_table_insert(names->suffixes, g_steal_pointer(&stem), GUINT_TO_POINTER(suffix));
    char *fresh = g_string_chunk_insert(names->strings, name->str);
    g_hash_table_add(taken, fresh);
    return fresh;
}

/* Symbols */

static NameClass class_of(const Symbol *symbol)
{
    return symbol->kind == SYMBOL_VARIABLE ? NAME_VARIABLE : NAME_FUNCTION;
}

/* Whether some item has two variables of one name, which only sorts can bring about. */
static gboolean has_ambiguous_variable(const Document *document)
{
    const LggStore *store = document->store;
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    for (gsize i = 0; store->sorts && i < document->items.length; i++) {
        g_auto(Handles) terms = {0};
        g_auto(Handles) subterms = {0};
        inventory_item_terms(&document->items.items[i], &terms);
        term_subterms(store, terms.items, terms.length, &subterms);
        g_hash_table_remove_all(names);
        for (gsize k = 0; k < subterms.length; k++)
            if (term_is_variable(store, subterms.items[k]) &&
                !g_hash_table_add(names, (char *)term_head(store, subterms.items[k])->name))
                return TRUE;
    }
    return FALSE;
}

/* The symbols that have kept their names. A name is known by its first symbol in the store. */
typedef struct {
    Tuples arities;                 /* of the functions: a name and an arity */
    Handles n_arities, n_variables; /* by name */
} Claims;

static gboolean can_keep_name(const Names *names, const Symbol *symbol, LggSymbol name,
                              Claims *claims)
{
    const Spelling *spelling = names->spelling;
    if (!can_spell(names, symbol->name, class_of(symbol)))
        return FALSE;
    if (symbol->kind == SYMBOL_VARIABLE)
        return (spelling->marks_variables || !handles_get(&claims->n_arities, name)) &&
               (names->variables_share || !handles_get(&claims->n_variables, name));
    gboolean has_like =
        tuples_find(&claims->arities, (guint32[]){name, symbol->arity}) < claims->arities.count;
    gboolean has_other = handles_get(&claims->n_arities, name) > (guint32)has_like;
    return (spelling->overloads_sorts || !has_like) && (spelling->overloads_arity || !has_other);
}

static void count_one(Handles *counts, LggSymbol name)
{
    handles_set(counts, name, handles_get(counts, name) + 1);
}

static gboolean claim_name(const Names *names, const Symbol *symbol, Claims *claims)
{
    LggSymbol name = store_lookup(names->store, symbol->name, symbol->length);
    if (!can_keep_name(names, symbol, name, claims))
        return FALSE;
    if (name && symbol->kind == SYMBOL_VARIABLE)
        count_one(&claims->n_variables, name);
    else if (name && tuples_add(&claims->arities, (guint32[]){name, symbol->arity}))
        count_one(&claims->n_arities, name);
    return TRUE;
}

/* Appends the symbols that must give up their names. Functions have the first claim. */
static void claim_names(const Names *names, const Handles *symbols, Handles *losers)
{
    static const SymbolKind kinds[] = {SYMBOL_FUNCTION, SYMBOL_VARIABLE};
    Claims claims = {.arities.width = 2};
    for (gsize k = 0; k < G_N_ELEMENTS(kinds); k++) {
        for (gsize i = 0; i < symbols->length; i++) {
            const Symbol *symbol = store_symbol(names->store, symbols->items[i]);
            if (symbol->kind == kinds[k] && !claim_name(names, symbol, &claims))
                vector_push(losers, symbols->items[i]);
        }
    }
    handles_clear(&claims.n_variables);
    handles_clear(&claims.n_arities);
    tuples_clear(&claims.arities);
}

static void warn_of_function(const Names *names, LggSymbol function, const FormatContext *context)
{
    const Symbol *symbol = store_symbol(names->store, function);
    format_warn(context, "renamed the function '%s' of arity %u to '%s': %s %s", symbol->name,
                symbol->arity, names_symbol(names, function), names->spelling->format,
                can_spell(names, symbol->name, NAME_FUNCTION) ? "cannot overload its name"
                                                              : "cannot spell its name");
}

static void name_symbols(Names *names, const Document *document, const FormatContext *context)
{
    g_auto(Handles) symbols = {0};
    inventory_symbols(document, &symbols);
    for (gsize i = 0; i < symbols.length; i++)
        g_hash_table_add(names->symbol_names, (char *)names_symbol(names, symbols.items[i]));
    g_auto(Handles) losers = {0};
    claim_names(names, &symbols, &losers);

    /* A target may rename every variable, so they share one warning. */
    g_autoptr(GString) variables = g_string_new(NULL);
    g_ptr_array_set_size(names->symbols, (gint)store_n_symbols(names->store));
    for (gsize i = 0; i < losers.length; i++) {
        const Symbol *symbol = store_symbol(names->store, losers.items[i]);
        const char *fresh = names_fresh(names, symbol->name, class_of(symbol));
        names->symbols->pdata[losers.items[i]] = (char *)fresh;
        if (symbol->kind == SYMBOL_FUNCTION)
            warn_of_function(names, losers.items[i], context);
        else
            g_string_append_printf(variables, "%s'%s' to '%s'", variables->len ? ", " : "",
                                   symbol->name, fresh);
    }
    if (variables->len > 0)
        format_warn(context, "renamed variables for %s: %s", names->spelling->format,
                    variables->str);
}

/* Sorts */

static void name_sorts(Names *names, const FormatContext *context)
{
    guint32 n_sorts = store_n_sorts(names->store);
    g_ptr_array_set_size(names->sorts, (gint)n_sorts);
    for (Sort sort = 1; sort < n_sorts; sort++)
        g_hash_table_add(names->sort_names, (char *)sort_name(names->store, sort));
    for (Sort sort = 1; sort < n_sorts; sort++) {
        const char *name = sort_name(names->store, sort);
        if (sort_is_kind(names->store, sort) || can_spell(names, name, NAME_SORT))
            continue;
        names->sorts->pdata[sort] = (char *)names_fresh(names, name, NAME_SORT);
        format_warn(context, "renamed the sort '%s' to '%s': %s cannot spell its name", name,
                    names_sort(names, sort), names->spelling->format);
    }
}

Names *names_new(const Document *document, const Spelling *spelling, const FormatContext *context)
{
    Names *names = g_new(Names, 1);
    *names = (Names){.store = document->store,
                     .spelling = spelling,
                     .strings = g_string_chunk_new(1024),
                     .symbols = g_ptr_array_new(),
                     .sorts = g_ptr_array_new(),
                     .symbol_names = g_hash_table_new(g_str_hash, g_str_equal),
                     .sort_names = g_hash_table_new(g_str_hash, g_str_equal),
                     .suffixes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    names->variables_share = spelling->scoped_variables ||
                             (spelling->local_variables && !has_ambiguous_variable(document));
    name_symbols(names, document, context);
    if (spelling->has_sorts)
        name_sorts(names, context);
    return names;
}

void names_free(Names *names)
{
    if (!names)
        return;
    g_string_chunk_free(names->strings);
    g_ptr_array_unref(names->symbols);
    g_ptr_array_unref(names->sorts);
    g_hash_table_unref(names->symbol_names);
    g_hash_table_unref(names->sort_names);
    g_hash_table_unref(names->suffixes);
    g_free(names);
}

const char *names_symbol(const Names *names, LggSymbol symbol)
{
    const char *name = symbol < names->symbols->len ? names->symbols->pdata[symbol] : NULL;
    return name ? name : store_symbol(names->store, symbol)->name;
}

const char *names_sort(const Names *names, Sort sort)
{
    const char *name = sort < names->sorts->len ? names->sorts->pdata[sort] : NULL;
    return name ? name : sort_name(names->store, sort);
}
