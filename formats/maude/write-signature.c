#include "write.h"

#include "conventions.h"
#include "core/equations/equations.h"
#include "core/terms/sort.h"
#include "core/terms/tower.h"

/* How Maude states a law: as an attribute if it can, else as equations. In an equation, `x` and `e`
 * stand for a variable and the law's operand: "exe" is f(e, x) = e. */
typedef struct {
    const char *name;
    const char *attribute;
    const char *equations;
} LawSyntax;

static const LawSyntax law_syntaxes[] = {
    {"assoc", "assoc", ""},           {"comm", "comm", ""},
    {"idem", "idem", "xxx"},          {"unit", "id:", "exxxex"},
    {"unit-left", "left id:", "exx"}, {"unit-right", "right id:", "xex"},
    {"absorb", NULL, "exexee"},       {"absorb-left", NULL, "exe"},
    {"absorb-right", NULL, "xee"},
};

/* What the document says of one symbol. */
typedef struct {
    const Attributes *attributes;
    Handles laws; /* the indices of the declared ones */
} Traits;

static const char *name_of(const Writer *writer, LggSymbol symbol)
{
    const Printer *printer = &writer->printer;
    return printer->names ? names_symbol(printer->names, symbol)
                          : lgg_symbol_name(printer->store, symbol);
}

static Sort profile_sort(const Writer *writer, LggSymbol symbol, guint profile, guint position)
{
    return writer->lone_sort ? 0 : symbol_profile(writer->printer.store, symbol, profile)[position];
}

static void write_sorts(const Writer *writer)
{
    const LggStore *store = writer->printer.store;
    for (Sort sort = 1; sort < (writer->lone_sort ? 2 : store_n_sorts(store)); sort++) {
        if (!writer->lone_sort && sort_is_kind(store, sort))
            continue;
        g_string_append(writer->out, "  sort ");
        writer_sort(writer, sort);
        g_string_append(writer->out, " .\n");
    }
    for (Sort sort = 1; !writer->lone_sort && sort < store_n_sorts(store); sort++) {
        const Handles *supersorts = sort_declared_supersorts(store, sort);
        for (gsize i = 0; i < supersorts->length; i++) {
            g_string_append(writer->out, "  subsort ");
            writer_sort(writer, sort);
            g_string_append(writer->out, " < ");
            writer_sort(writer, supersorts->items[i]);
            g_string_append(writer->out, " .\n");
        }
    }
}

/* Laws */

static const LawSyntax *syntax_of(const Law *law)
{
    for (gsize i = 0; i < G_N_ELEMENTS(law_syntaxes); i++) {
        const LawSyntax *syntax = &law_syntaxes[i];
        gsize n_operands = strchr(syntax->equations, 'e') ? 1 : 0;
        if (g_str_equal(syntax->name, law->name) && law->operands.length == n_operands)
            return syntax;
    }
    return NULL;
}

static const Law *law_at(const Writer *writer, const Traits *traits, gsize index)
{
    return &writer->document->laws.items[traits->laws.items[index]];
}

static gboolean has_law(const Writer *writer, const Traits *traits, gsize end, const char *prefix)
{
    for (gsize i = 0; i < end; i++)
        if (g_str_has_prefix(law_at(writer, traits, i)->name, prefix))
            return TRUE;
    return FALSE;
}

/* An operator has at most one identity, and Maude ignores idem beside assoc. */
static gboolean is_attribute(const Writer *writer, const Traits *traits, gsize index)
{
    const Law *law = law_at(writer, traits, index);
    if (g_str_has_prefix(law->name, "unit"))
        return !has_law(writer, traits, index, "unit");
    if (g_str_equal(law->name, "idem"))
        return !has_law(writer, traits, traits->laws.length, "assoc");
    return syntax_of(law)->attribute != NULL;
}

/* Where an application can collapse, Maude would apply such an equation for ever. */
static gboolean write_law_equations(const Writer *writer, const Traits *traits, const Law *law)
{
    static const char *const after[] = {", ", ") = ", ""};
    gsize n_laws = traits->laws.length;
    gboolean loops =
        has_law(writer, traits, n_laws, "unit") ||
        (has_law(writer, traits, n_laws, "idem") && !has_law(writer, traits, n_laws, "assoc"));
    for (const char *letters = syntax_of(law)->equations; *letters; letters += 3) {
        g_string_append_printf(writer->out, "  eq %s(", name_of(writer, law->symbol));
        for (guint i = 0; i < 3; i++) {
            if (letters[i] == 'x')
                writer_kind_variable(writer, "X", profile_sort(writer, law->symbol, 0, i));
            else if (!writer_term(writer, law->operands.items[0]))
                return FALSE;
            g_string_append(writer->out, after[i]);
        }
        g_string_append(writer->out, loops ? " [nonexec] .\n" : " .\n");
    }
    return TRUE;
}

/* Operators. Each attribute is written with a space after it. */

static gboolean write_law_attributes(const Writer *writer, const Traits *traits)
{
    for (gsize i = 0; i < traits->laws.length; i++) {
        const Law *law = law_at(writer, traits, i);
        if (!syntax_of(law) || store_symbol(writer->printer.store, law->symbol)->arity != 2)
            return writer_refuse(writer, "the law %s of %s", law->name,
                                 name_of(writer, law->symbol));
        if (!is_attribute(writer, traits, i))
            continue;
        g_string_append_printf(writer->out, "%s ", syntax_of(law)->attribute);
        if (law->operands.length == 0)
            continue;
        /* In parentheses, no name is taken for a keyword. */
        g_string_append_c(writer->out, '(');
        if (!writer_term(writer, law->operands.items[0]))
            return FALSE;
        g_string_append(writer->out, ") ");
    }
    return TRUE;
}

static void write_frozen(const Writer *writer, const char *map, guint arity)
{
    g_auto(GStrv) active = g_strsplit(map, " ", -1);
    g_autoptr(GString) frozen = g_string_new(NULL);
    for (guint position = 1; position <= arity; position++) {
        g_autofree char *number = g_strdup_printf("%u", position);
        if (!g_strv_contains((const char *const *)active, number))
            g_string_append_printf(frozen, " %s", number);
    }
    if (frozen->len)
        g_string_append_printf(writer->out, "frozen (%s) ", frozen->str + 1);
}

static void write_other_attributes(const Writer *writer, const Attributes *attributes,
                                   LggSymbol symbol, guint profile)
{
    g_autofree char *number = g_strdup_printf("%u", profile + 1);
    if (symbol_is_iterated(writer->printer.store, symbol))
        g_string_append(writer->out, "iter ");
    for (gsize i = 0; i < attributes->length; i++) {
        const Attribute *attribute = &attributes->items[i];
        if (g_str_equal(attribute->key, KEY_REPLACEMENT_MAP))
            write_frozen(writer, attribute->value,
                         store_symbol(writer->printer.store, symbol)->arity);
        else if (g_str_equal(attribute->key, KEY_CONSTRUCTOR))
            g_string_append(writer->out, g_str_equal(attribute->value, number) ? "ctor " : "");
        else if (g_str_equal(attribute->key, KEY_OPERATOR) && !writer->printer.names)
            g_string_append_printf(writer->out, "%s ", attribute->value);
    }
}

static void write_profile(const Writer *writer, LggSymbol symbol, guint profile)
{
    guint arity = store_symbol(writer->printer.store, symbol)->arity;
    for (guint i = 0; i <= arity; i++) {
        g_string_append(writer->out, i < arity ? " " : " -> ");
        writer_sort(writer, profile_sort(writer, symbol, profile, i));
    }
}

/* `polymorphs` has the names of those that are declared already. */
static gboolean write_operator(const Writer *writer, LggSymbol symbol, const Traits *traits,
                               GHashTable *polymorphs)
{
    const char *name = name_of(writer, symbol);
    const char *polymorph = attributes_get(traits->attributes, KEY_POLYMORPH);
    if (polymorph && (!*polymorph || !g_hash_table_add(polymorphs, (gpointer)name)))
        return TRUE;
    guint n_profiles = polymorph ? 1 : MAX(symbol_n_profiles(writer->printer.store, symbol), 1);
    for (guint profile = 0; profile < n_profiles; profile++) {
        g_string_append_printf(writer->out, "  op %s :", name);
        if (polymorph)
            g_string_append_printf(writer->out, " %s", polymorph);
        else
            write_profile(writer, symbol, profile);
        gsize bracket = g_string_append(writer->out, " [")->len;
        if (!write_law_attributes(writer, traits))
            return FALSE;
        write_other_attributes(writer, traits->attributes, symbol, profile);
        writer_close_attributes(writer, bracket);
    }
    return TRUE;
}

static gboolean write_symbols(const Writer *writer, const Traits *traits)
{
    const LggStore *store = writer->printer.store;
    g_autoptr(GHashTable) polymorphs = g_hash_table_new(g_str_hash, g_str_equal);
    for (gsize i = 0; i < writer->symbols.length; i++) {
        LggSymbol symbol = writer->symbols.items[i];
        SymbolKind kind = store_symbol(store, symbol)->kind;
        if (kind == SYMBOL_FUNCTION && !write_operator(writer, symbol, &traits[symbol], polymorphs))
            return FALSE;
        if (kind == SYMBOL_VARIABLE && writer->printer.names) {
            g_string_append_printf(writer->out, "  var %s : ", name_of(writer, symbol));
            writer_sort(writer, symbol_sort(store, symbol));
            g_string_append(writer->out, " .\n");
        }
    }
    for (gsize i = 0; i < writer->symbols.length; i++) {
        const Traits *own = &traits[writer->symbols.items[i]];
        for (gsize k = 0; k < own->laws.length; k++)
            if (!is_attribute(writer, own, k) &&
                !write_law_equations(writer, own, law_at(writer, own, k)))
                return FALSE;
    }
    return TRUE;
}

static gboolean is_equation(const Law *law)
{
    return g_str_equal(law->name, EQUATION_LAW) && law->operands.length == 2;
}

static gboolean is_stated_by_item(const Document *document, const Law *law)
{
    const Item *item = law->item && law->item <= document->items.length
                           ? &document->items.items[law->item - 1]
                           : NULL;
    return item && item->left == law->operands.items[0] && item->right == law->operands.items[1];
}

static gboolean write_declared_equations(const Writer *writer)
{
    const Document *document = writer->document;
    for (gsize i = 0; i < document->laws.length; i++) {
        const Law *law = &document->laws.items[i];
        if (law->origin != LAW_DECLARED || !is_equation(law) || is_stated_by_item(document, law))
            continue;
        for (guint side = 0; side < 2; side++) {
            g_string_append(writer->out, side == 0 ? "  eq " : " = ");
            if (!writer_term(writer, law->operands.items[side]))
                return FALSE;
        }
        g_string_append(writer->out, " .\n");
    }
    return TRUE;
}

gboolean write_signature(const Writer *writer)
{
    static const Attributes none = {0};
    const Document *document = writer->document;
    guint32 n_symbols = store_n_symbols(document->store);
    g_autofree Traits *traits = g_new(Traits, n_symbols);
    for (LggSymbol symbol = 0; symbol < n_symbols; symbol++)
        traits[symbol] = (Traits){.attributes = &none};
    for (gsize i = 0; i < document->declarations.length; i++)
        traits[document->declarations.items[i].symbol].attributes =
            &document->declarations.items[i].attributes;
    for (guint32 i = 0; i < document->laws.length; i++)
        if (document->laws.items[i].origin == LAW_DECLARED &&
            !is_equation(&document->laws.items[i]))
            handles_append(&traits[document->laws.items[i].symbol].laws, &i, 1);
    write_sorts(writer);
    gboolean written = write_symbols(writer, traits) && write_declared_equations(writer);
    for (LggSymbol symbol = 0; symbol < n_symbols; symbol++)
        handles_clear(&traits[symbol].laws);
    return written;
}
