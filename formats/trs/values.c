#include "values.h"

static const char *const theory_names[] = {[AXIOMS_A] = "A", [AXIOMS_C] = "C", [AXIOMS_AC] = "AC"};
static const char *const law_names[] = {[AXIOMS_A] = "assoc", [AXIOMS_C] = "comm"};

Axioms axioms_parse(const char *text)
{
    for (Axioms axioms = AXIOMS_A; axioms <= AXIOMS_AC; axioms++)
        if (g_str_equal(text, theory_names[axioms]))
            return axioms;
    return AXIOMS_NONE;
}

const char *axioms_name(Axioms axioms)
{
    return theory_names[axioms];
}

gboolean axioms_include(const Document *document, const Law *law)
{
    return law->operands.length == 0 && store_symbol(document->store, law->symbol)->arity == 2 &&
           (g_str_equal(law->name, law_names[AXIOMS_A]) ||
            g_str_equal(law->name, law_names[AXIOMS_C]));
}

Axioms axioms_declared(const Document *document, LggSymbol symbol)
{
    Axioms axioms = AXIOMS_NONE;
    for (Axioms one = AXIOMS_A; one <= AXIOMS_C; one++) {
        const Law *law = document_find_law(document, law_names[one], symbol, LGG_NO_TERM);
        if (law && law->origin == LAW_DECLARED && axioms_include(document, law))
            axioms |= one;
    }
    return axioms;
}

void axioms_declare(Document *document, LggSymbol symbol, Axioms axioms)
{
    for (Axioms one = AXIOMS_A; one <= AXIOMS_C; one++)
        if (axioms & one)
            document_add_law(document, law_names[one], symbol, LGG_NO_TERM, LAW_DECLARED);
}

gboolean trs_parse_number(const char *text, guint *number)
{
    guint64 value = 0;
    gboolean valid = g_ascii_string_to_unsigned(text, 10, 0, G_MAXINT32, &value, NULL);
    *number = (guint)value;
    return valid;
}

void trs_add_number(Attributes *attributes, const char *key, guint number)
{
    g_autofree char *value = g_strdup_printf("%u", number);
    attributes_add(attributes, key, value);
}

static gboolean is_positive(const char *text, guint most)
{
    guint number = 0;
    return trs_parse_number(text, &number) && number >= 1 && number <= most;
}

gboolean trs_value_is_valid(const char *key, const char *value)
{
    static const char bound[] = "\\?|POLY|O\\(1\\)|O\\(n\\^[0-9]+\\)";
    static const struct {
        const char *key, *pattern;
    } patterns[] = {
        {KEY_CONDITION_TYPE, "oriented|join|semi-equational|other"},
        {KEY_PROBLEM, "termination|complexity|infeasibility"},
        {KEY_STRATEGY, "full|innermost|outermost"},
        {KEY_START_TERMS, "constructor-based|full|automaton"},
        {KEY_STATUS, "yes|no|maybe"},
        {KEY_LOWER_BOUND, bound},
        {KEY_UPPER_BOUND, bound},
    };
    if (g_str_equal(key, KEY_SYSTEMS) || g_str_equal(key, KEY_SYSTEM) || g_str_equal(key, KEY_COST))
        return is_positive(value, G_MAXUINT);
    for (gsize i = 0; i < G_N_ELEMENTS(patterns); i++) {
        if (g_str_equal(key, patterns[i].key)) {
            g_autofree char *whole = g_strdup_printf("\\A(%s)\\z", patterns[i].pattern);
            return g_regex_match_simple(whole, value, 0, 0);
        }
    }
    return TRUE;
}

gboolean trs_replacement_map_is_valid(const char *map, guint arity)
{
    g_auto(GStrv) entries = g_strsplit(map, " ", -1);
    for (char **entry = entries; *entry; entry++)
        if (!is_positive(*entry, arity))
            return FALSE;
    return TRUE;
}
