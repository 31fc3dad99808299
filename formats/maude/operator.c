#include "operator.h"

#include "conventions.h"
#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "reply.h"
#include "token.h"

/* Maude's defaults. */
#define UNARY_PRECEDENCE 15
#define INFIX_PRECEDENCE 41

gboolean operator_read(Operator *op, const LggStore *replies, LggTerm declaration,
                       TermReader read_term)
{
    if (!reply_is(replies, declaration, "op_:_->_`[_`].", 4))
        return FALSE;
    op->replies = replies;
    op->read_term = read_term;
    op->name = reply_identifier(replies, term_arg(replies, declaration, 0));
    reply_members(replies, term_arg(replies, declaration, 1), &op->types);
    vector_push(&op->types, term_arg(replies, declaration, 2));
    reply_members(replies, term_arg(replies, declaration, 3), &op->attributes);
    return *op->name != '\0';
}

void operator_clear(Operator *op)
{
    handles_clear(&op->types);
    handles_clear(&op->attributes);
}

LggTerm operator_attribute(const Operator *op, const char *name)
{
    for (gsize i = 0; i < op->attributes.length; i++)
        if (g_str_equal(reply_name(op->replies, op->attributes.items[i]), name))
            return op->attributes.items[i];
    return LGG_NO_TERM;
}

/* The argument of an attribute such as `prec`, or LGG_NO_TERM. */
static LggTerm attribute_value(const Operator *op, const char *name)
{
    LggTerm attribute = operator_attribute(op, name);
    return term_n_args(op->replies, attribute) ? term_arg(op->replies, attribute, 0) : LGG_NO_TERM;
}

static void attribute_members(const Operator *op, const char *name, Handles *members)
{
    LggTerm value = attribute_value(op, name);
    if (value)
        reply_members(op->replies, value, members);
}

/* The data of an id-hook or a term-hook, or LGG_NO_TERM. */
static LggTerm hook_data(const Operator *op, const char *purpose)
{
    g_auto(Handles) hooks = {0};
    attribute_members(op, "special", &hooks);
    for (gsize i = 0; i < hooks.length; i++) {
        const LggTerm *parts = term_args(op->replies, hooks.items[i]);
        if (term_n_args(op->replies, hooks.items[i]) == 2 &&
            g_str_equal(reply_identifier(op->replies, parts[0]), purpose))
            return parts[1];
    }
    return LGG_NO_TERM;
}

gboolean operator_is_special(const Operator *op, const char *class_name)
{
    return hook_data(op, class_name) != LGG_NO_TERM;
}

/* Notation */

static guint precedence_of(const Operator *op)
{
    LggTerm declared = attribute_value(op, "prec");
    if (declared)
        return reply_number(op->replies, declared);
    if (op->name[0] != '_' && !g_str_has_suffix(op->name, "_"))
        return 0;
    return operator_arity(op) == 1 ? UNARY_PRECEDENCE : INFIX_PRECEDENCE;
}

static guint32 arguments_gathering(const Operator *op, const char *letter)
{
    g_auto(Handles) letters = {0};
    attribute_members(op, "gather", &letters);
    guint32 bits = 0;
    for (gsize i = 0; i < MIN(letters.length, 32); i++)
        if (g_str_equal(reply_identifier(op->replies, letters.items[i]), letter))
            bits |= 1U << i;
    return bits;
}

static void add_notation(const Operator *op, Signature *signature, LggSymbol symbol)
{
    guint arity = operator_arity(op);
    Notation notation = {.declared = TRUE,
                         .precedence = precedence_of(op),
                         .strict = arguments_gathering(op, "e"),
                         .loose = arguments_gathering(op, "&"),
                         .associative = arity == 2 && operator_attribute(op, "assoc")};
    notation.is_multiset =
        notation.associative && operator_attribute(op, "comm") && operator_attribute(op, "id");
    while (signature->notations.length <= symbol)
        vector_push(&signature->notations, (Notation){0});
    signature->notations.items[symbol] = notation;
}

static void add_numeral_part(const Operator *op, Signature *signature, LggSymbol symbol)
{
    LggStore *store = signature->document->store;
    guint arity = operator_arity(op);
    LggTerm hook = hook_data(op, "zeroTerm");
    if (arity == 1 && hook && operator_is_special(op, "SuccSymbol")) {
        LggTerm zero = op->read_term(signature, op->replies, hook, NULL);
        if (!zero || term_n_args(store, zero) > 0)
            return;
        symbol_set_numeral_part(store, symbol, NUMERAL_SUCCESSOR);
        symbol_set_numeral_part(store, term_symbol(store, zero), NUMERAL_ZERO);
        vector_push(&signature->zeros, zero);
    } else if (arity == 1 && operator_is_special(op, "MinusSymbol")) {
        symbol_set_numeral_part(store, symbol, NUMERAL_MINUS);
    } else if (arity == 2 && operator_is_special(op, "DivisionSymbol")) {
        symbol_set_numeral_part(store, symbol, NUMERAL_DIVISION);
    }
}

/* Laws */

static gboolean add_declared_laws(const Operator *op, Signature *signature, LggSymbol symbol,
                                  GError **error)
{
    static const char *const units[][2] = {
        {"id", "unit"}, {"left-id", "unit-left"}, {"right-id", "unit-right"}};
    Document *document = signature->document;
    gboolean commutes = operator_attribute(op, "comm") != LGG_NO_TERM;
    gboolean associates = operator_attribute(op, "assoc") != LGG_NO_TERM;
    if (associates)
        document_add_law(document, "assoc", symbol, LGG_NO_TERM, LAW_DECLARED);
    if (commutes)
        document_add_law(document, "comm", symbol, LGG_NO_TERM, LAW_DECLARED);
    /* Maude accepts idem beside assoc, but ignores it. */
    if (operator_attribute(op, "idem") && !associates)
        document_add_law(document, "idem", symbol, LGG_NO_TERM, LAW_DECLARED);
    for (gsize i = 0; i < G_N_ELEMENTS(units); i++) {
        LggTerm meta = attribute_value(op, units[i][0]);
        LggTerm unit = meta ? op->read_term(signature, op->replies, meta, error) : LGG_NO_TERM;
        if (unit)
            document_add_law(document, units[commutes ? 0 : i][1], symbol, unit, LAW_DECLARED);
        else if (meta)
            return FALSE;
    }
    return TRUE;
}

static gboolean is_numeric(const LggStore *store, Sort sort)
{
    static const char *const numbers[] = {"Nat", "Int", "Rat"};
    for (gsize i = 0; i < G_N_ELEMENTS(numbers); i++)
        if (sort_lookup(store, numbers[i]) && sort_leq(store, sort, sort_lookup(store, numbers[i])))
            return TRUE;
    return FALSE;
}

/* No equation says that 0 absorbs the built-in product. It may be false of a product that the user
 * has extended, to infinity say. */
static void add_builtin_laws(const Operator *op, Signature *signature, LggSymbol symbol)
{
    LggStore *store = signature->document->store;
    LggTerm operation = hook_data(op, "ACU_NumberOpSymbol");
    if (!operation || !g_str_equal(reply_identifier(op->replies, operation), "*"))
        return;
    for (guint i = 0; i < symbol_n_profiles(store, symbol); i++) {
        const Sort *profile = symbol_profile(store, symbol, i);
        if (!is_numeric(store, profile[0]) || !is_numeric(store, profile[1]))
            return;
    }
    Sort kind = sort_kind(store, symbol_sort(store, symbol));
    for (gsize i = 0; i < signature->zeros.length; i++) {
        LggTerm zero = signature->zeros.items[i];
        if (sort_leq(store, term_sort(store, zero), kind))
            document_add_law(signature->document, "absorb", symbol, zero, LAW_BUILTIN);
    }
}

/* The other attributes, kept as text for the writer */

static void append_words(const LggStore *replies, LggTerm list, GString *out)
{
    g_auto(Handles) words = {0};
    reply_members(replies, list, &words);
    for (gsize i = 0; i < words.length; i++) {
        const char *name = reply_name(replies, words.items[i]);
        g_autofree char *word = g_str_has_prefix(name, "s_")
                                    ? g_strdup_printf("%u", reply_number(replies, words.items[i]))
                                    : token_unescape(reply_identifier(replies, words.items[i]));
        g_string_append_printf(out, "%s%s", i ? " " : "", word);
    }
}

static void append_hook(const Operator *op, Signature *signature, LggTerm hook, GString *out)
{
    const LggStore *replies = signature->replies;
    const LggTerm *parts = term_args(replies, hook);
    if (term_n_args(replies, hook) < 2 || reply_is(replies, parts[1], "nil", 0)) {
        if (reply_is(replies, hook, "id-hook", 2))
            g_string_append_printf(out, "id-hook %s ", reply_identifier(replies, parts[0]));
        return;
    }
    g_string_append_printf(out, "%s %s (", reply_name(replies, hook),
                           reply_identifier(replies, parts[0]));
    if (reply_is(replies, hook, "op-hook", 4)) {
        g_string_append_printf(out, "%s : ", reply_identifier(replies, parts[1]));
        append_words(replies, parts[2], out);
        append_words(replies, parts[3], g_string_append(out, " ~> "));
    } else if (reply_is(replies, hook, "term-hook", 2)) {
        Printer printer = {.store = signature->document->store, .style = STYLE_PREFIX};
        LggTerm term = op->read_term(signature, replies, parts[1], NULL);
        if (term)
            maude_print(&printer, term, out);
    } else {
        append_words(replies, parts[1], out);
    }
    g_string_append(out, ") ");
}

static char *describe_attributes(const Operator *op, Signature *signature)
{
    static const char *const flags[] = {"memo", "config", "object", "msg", NULL};
    static const char *const lists[] = {"gather", "format", "strat", "poly", NULL};
    GString *out = g_string_new(NULL);
    for (gsize i = 0; i < op->attributes.length; i++) {
        const char *name = reply_name(op->replies, op->attributes.items[i]);
        LggTerm value = attribute_value(op, name);
        if (g_strv_contains(flags, name)) {
            g_string_append_printf(out, "%s ", name);
        } else if (value && g_strv_contains(lists, name)) {
            g_string_append_printf(out, "%s (", name);
            append_words(op->replies, value, out);
            g_string_append(out, ") ");
        } else if (value && g_str_equal(name, "prec")) {
            g_string_append_printf(out, "prec %u ", reply_number(op->replies, value));
        } else if (value && g_str_equal(name, "metadata")) {
            g_string_append_printf(out, "metadata %s ", reply_name(op->replies, value));
        }
    }
    g_auto(Handles) hooks = {0};
    attribute_members(op, "special", &hooks);
    for (gsize i = 0; i < hooks.length; i++)
        append_hook(op, signature, hooks.items[i], g_string_append(out, i ? "" : "special ("));
    return g_strchomp(g_string_free(g_string_append(out, hooks.length ? ")" : ""), FALSE));
}

static char *replacement_map(const Operator *op)
{
    g_auto(Handles) frozen = {0};
    attribute_members(op, "frozen", &frozen);
    GString *map = g_string_new(NULL);
    for (guint position = 1; position <= operator_arity(op); position++) {
        gsize i = 0;
        while (i < frozen.length && reply_number(op->replies, frozen.items[i]) != position)
            i++;
        if (i == frozen.length)
            g_string_append_printf(map, "%s%u", map->len ? " " : "", position);
    }
    return g_string_free(map, FALSE);
}

static char *polymorph_profile(const Operator *op)
{
    GString *profile = g_string_new(NULL);
    for (gsize i = 0; i < op->types.length; i++)
        append_words(op->replies, op->types.items[i],
                     g_string_append(profile, i == operator_arity(op) ? " -> " : " "));
    return g_strchug(g_string_free(profile, FALSE));
}

gboolean operator_declare(const Operator *op, Signature *signature, LggSymbol symbol,
                          GError **error)
{
    g_autofree char *text = describe_attributes(op, signature);
    g_autofree char *map = replacement_map(op);
    g_autofree char *profile = polymorph_profile(op);
    Attributes *attributes = &document_declare(signature->document, symbol)->attributes;
    if (*text)
        attributes_add(attributes, KEY_OPERATOR, text);
    if (operator_attribute(op, "frozen"))
        attributes_add(attributes, KEY_REPLACEMENT_MAP, map);
    if (operator_attribute(op, "poly"))
        attributes_add(attributes, KEY_POLYMORPH, profile);
    add_notation(op, signature, symbol);
    add_numeral_part(op, signature, symbol);
    if (operator_arity(op) != 2)
        return TRUE;
    if (!add_declared_laws(op, signature, symbol, error))
        return FALSE;
    add_builtin_laws(op, signature, symbol);
    return TRUE;
}
