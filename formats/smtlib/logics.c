#include "logics.h"

#include "core/support/table.h"
#include "core/terms/sort.h"
#include "lexer.h"
#include "smtlib.h"

typedef enum {
    QUANTIFIERS = 1 << 0,
    SEPARATION = 1 << 1,
    ARRAYS = 1 << 2,
    FUNCTIONS = 1 << 3,
    CARDINALITY = 1 << 4,
    BIT_VECTORS = 1 << 5,
    FINITE_FIELDS = 1 << 6,
    FLOATS = 1 << 7,
    DATATYPES = 1 << 8,
    STRINGS = 1 << 9,
    INTEGERS = 1 << 10,
    REALS = 1 << 11,
    SUMS = 1 << 12, /* beyond differences */
    PRODUCTS = 1 << 13,
    TRANSCENDENTALS = 1 << 14,
    SETS = 1 << 15,

    NUMBERS = INTEGERS | REALS,
    ARITHMETIC = NUMBERS | SUMS | PRODUCTS,
} Feature;

typedef struct {
    const char *text;
    guint features;
} Part;

/* In the order in which they stand in a name. One that starts as another does comes before it. */
static const Part parts[] = {
    {"SEP_", SEPARATION},
    {"AX", ARRAYS},
    {"A", ARRAYS},
    {"UF", FUNCTIONS},
    {"C", CARDINALITY},
    {"BV", BIT_VECTORS},
    {"FF", FINITE_FIELDS},
    {"FP", FLOATS},
    {"DT", DATATYPES},
    {"S", STRINGS},
    {"IDL", INTEGERS},
    {"RDL", REALS},
    {"LIA", INTEGERS | SUMS},
    {"LRA", REALS | SUMS},
    {"LIRA", NUMBERS | SUMS},
    {"NIA", INTEGERS | SUMS | PRODUCTS},
    {"NRA", REALS | SUMS | PRODUCTS},
    {"NIRA", NUMBERS | SUMS | PRODUCTS},
    {"T", TRANSCENDENTALS},
    {"FS", SETS},
};

/* Names */

/* FALSE for a name that is not made of parts, such as ALL. */
static gboolean parse_logic(const char *name, guint *features)
{
    name += g_str_has_prefix(name, "HO_") ? strlen("HO_") : 0;
    *features = g_str_has_prefix(name, "QF_") ? 0 : QUANTIFIERS;
    name += *features ? 0 : strlen("QF_");
    for (gsize i = 0; i < G_N_ELEMENTS(parts) && *name;) {
        if (g_str_has_prefix(name, parts[i].text)) {
            *features |= parts[i].features;
            name += strlen(parts[i].text);
            i = 0;
        } else {
            i++;
        }
    }
    return *name == '\0';
}

static gboolean has_part(guint features, const Part *part)
{
    if (part->features & ARITHMETIC)
        return part->features == (features & ARITHMETIC);
    gboolean arrays_alone = (features | QUANTIFIERS) == (ARRAYS | QUANTIFIERS);
    if (part->features == ARRAYS && arrays_alone != g_str_equal(part->text, "AX"))
        return FALSE;
    return (part->features & features) != 0;
}

static void append_name(GString *out, guint features)
{
    g_string_append(out, features & QUANTIFIERS ? "" : "QF_");
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++)
        if (has_part(features, &parts[i]))
            g_string_append(out, parts[i].text);
}

/* What terms need */

static guint sort_features(const char *text, GHashTable *own_sorts)
{
    static const Part sorts[] = {
        {"Int", INTEGERS},
        {"Real", REALS},
        {"Array", ARRAYS},
        {"BitVec", BIT_VECTORS},
        {"FloatingPoint RoundingMode", FLOATS},
        {"String RegLan Seq", STRINGS},
        {"FiniteField", FINITE_FIELDS},
        {"Set Bag", SETS},
    };
    guint features = 0;
    g_auto(GStrv) words = g_strsplit_set(text, "( )", -1);
    for (char **word = words; *word; word++)
        for (gsize i = 0; i < G_N_ELEMENTS(sorts); i++)
            if (smt_is_among(sorts[i].text, *word, strlen(*word)) &&
                !g_hash_table_contains(own_sorts, *word))
                features |= sorts[i].features;
    return features;
}

typedef struct {
    const LggStore *store;
    GHashTable *own_sorts; /* a script may have its own Set where its logic has none */
    guint features;
    Handles seen_sorts;
    HandleMap constants; /* the terms that are made of numbers alone */
} Needs;

static void add_sort(Needs *needs, Sort sort)
{
    if (sort && !handles_get(&needs->seen_sorts, sort)) {
        handles_set(&needs->seen_sorts, sort, TRUE);
        needs->features |= sort_features(sort_name(needs->store, sort), needs->own_sorts);
    }
}

static gboolean is_operator(const Symbol *head, const char *names)
{
    return head->kind == SYMBOL_BUILTIN && smt_is_among(names, head->name, head->length);
}

/* Solvers take division as linear only by a number that is plainly not zero. */
static gboolean is_linear_divisor(const LggStore *store, LggTerm term)
{
    if (is_operator(term_head(store, term), "-") && term_n_args(store, term) == 1)
        term = term_arg(store, term, 0);
    const Symbol *head = term_head(store, term);
    return head->kind == SYMBOL_LITERAL && head->name[strspn(head->name, "0.")] != '\0';
}

static void add_arithmetic(Needs *needs, LggTerm term)
{
    const LggStore *store = needs->store;
    const Symbol *head = term_head(store, term);
    gboolean divides = is_operator(head, "/ div mod");
    guint n_unknown = 0;
    for (guint i = 0; i < term_n_args(store, term); i++) {
        n_unknown += !map_get(&needs->constants, term_arg(store, term, i));
        if (divides && i > 0 && !is_linear_divisor(store, term_arg(store, term, i)))
            needs->features |= SUMS | PRODUCTS;
    }
    if (n_unknown == 0)
        map_set(&needs->constants, term, TRUE);
    if (n_unknown > 1 && is_operator(head, "*"))
        needs->features |= SUMS | PRODUCTS;
}

static void add_term(Needs *needs, LggTerm term)
{
    const Symbol *head = term_head(needs->store, term);
    add_sort(needs, symbol_sort(needs->store, term_symbol(needs->store, term)));
    if (head->kind == SYMBOL_BINDER && smt_is_among("forall exists", head->name, head->length))
        needs->features |= QUANTIFIERS;
    else if (head->kind == SYMBOL_LITERAL || is_operator(head, "+ - * / div mod to_real"))
        add_arithmetic(needs, term);
}

static void add_declaration(Needs *needs, LggSymbol function)
{
    guint arity = store_symbol(needs->store, function)->arity;
    needs->features |= arity > 0 ? FUNCTIONS : 0;
    for (guint i = 0; i <= arity && symbol_n_profiles(needs->store, function) > 0; i++)
        add_sort(needs, symbol_profile(needs->store, function, 0)[i]);
}

void smt_append_logic(GString *out, const char *base, const Document *document,
                      const Handles *subterms, const Handles *declared)
{
    guint given = 0;
    if (!parse_logic(base, &given)) {
        g_string_append(out, "ALL");
        return;
    }
    g_autoptr(GHashTable) own_sorts = smtlib_declared_sorts(document, NULL);
    Needs needs = {.store = document->store, .own_sorts = own_sorts};
    for (gsize i = 0; i < subterms->length; i++)
        add_term(&needs, subterms->items[i]);
    for (gsize i = 0; i < declared->length; i++)
        add_declaration(&needs, declared->items[i]);
    /* Difference logic has no place for a variable that stands for a number or a difference. */
    guint features = given | needs.features | (needs.features & NUMBERS ? SUMS : 0);
    if (features == given)
        g_string_append(out, base);
    else
        append_name(out, features);
    handles_clear(&needs.seen_sorts);
    map_clear(&needs.constants);
}
