/* Literals, of which each value has one term, and the laws, whose absorbers are such values. */
#include "reader.h"

#include <gmp.h>

/* Past this width the ones of a bit vector are an absorber only if the script writes them out. */
enum {
    MAX_WRITTEN_WIDTH = 1024
};

/* Where the term for a value is kept. `value` is any text that stands for it alone. */
static LggTerm *value_slot(Reader *reader, const char *value, Type type)
{
    LggTerm key = store_apply(reader->table, smt_intern(reader, value), &type, 1);
    handles_pad(&reader->literals, (gsize)key + 1);
    return &reader->literals.items[key];
}

static LggTerm make_literal(Reader *reader, const char *spelling, Type type)
{
    return smt_build(reader, SYMBOL_LITERAL, smt_intern(reader, spelling), NULL, 0, type);
}

/* The first spelling of a value is kept. */
static LggTerm literal(Reader *reader, const char *spelling, const char *value, Type type)
{
    LggTerm *slot = value_slot(reader, value, type);
    if (!*slot)
        *slot = make_literal(reader, spelling, type);
    return *slot;
}

/* Numbers */

static LggTerm real_literal(Reader *reader, const char *spelling)
{
    gboolean has_point = strchr(spelling, '.') != NULL;
    g_autofree char *value = g_strconcat(spelling, has_point ? "" : ".", NULL);
    for (char *last = value + strlen(value) - 1; *last == '0'; last--)
        *last = '\0';
    /* Where integers exist, a real needs its point. */
    g_autofree char *decimal = g_strconcat(value, g_str_has_suffix(value, ".") ? "0" : "", NULL);
    gboolean usable = has_point ? !g_str_has_suffix(spelling, ".") : reader->reals_only;
    LggTerm *slot = value_slot(reader, value, reader->real);
    if (!*slot || (!reader->reals_only && !strchr(term_head(reader->store, *slot)->name, '.')))
        *slot = make_literal(reader, usable ? spelling : decimal, reader->real);
    return *slot;
}

static const char *without_leading_zeros(const char *spelling)
{
    while (spelling[0] == '0' && g_ascii_isdigit(spelling[1]))
        spelling++;
    return spelling;
}

static LggTerm fraction(Reader *reader, const char *spelling)
{
    g_auto(GStrv) parts = g_strsplit(spelling, "/", 2);
    LggTerm above = real_literal(reader, without_leading_zeros(parts[0]));
    LggTerm below = real_literal(reader, without_leading_zeros(parts[1]));
    return smt_apply_operator(reader, "/", (LggTerm[]){above, below}, 2);
}

static LggTerm number_literal(Reader *reader, const char *spelling)
{
    if (strchr(spelling, '/'))
        return fraction(reader, spelling);
    spelling = without_leading_zeros(spelling);
    if (reader->reals_only || strchr(spelling, '.'))
        return real_literal(reader, spelling);
    return literal(reader, spelling, spelling, reader->integer);
}

gboolean smt_is_numeral(const Reader *reader, LggTerm term)
{
    if (smt_type_of(reader, term) != reader->integer)
        return FALSE;
    const Symbol *head = term_head(reader->store, term);
    if (head->kind == SYMBOL_BUILTIN && head->arity == 1 && g_str_equal(head->name, "-"))
        head = term_head(reader->store, term_arg(reader->store, term, 0));
    return head->kind == SYMBOL_LITERAL;
}

LggTerm smt_numeral_to_real(Reader *reader, LggTerm numeral)
{
    gboolean negative = term_n_args(reader->store, numeral) == 1;
    LggTerm digits = negative ? term_arg(reader->store, numeral, 0) : numeral;
    LggTerm real = real_literal(reader, term_head(reader->store, digits)->name);
    if (!negative)
        return real;
    return smt_build(reader, SYMBOL_BUILTIN, smt_intern(reader, "-"), &real, 1, reader->real);
}

/* Bit vectors */

/* The value in hexadecimal, modulo the width; release it with g_free(). */
static char *bits_value(const char *digits, int base, guint64 width)
{
    mpz_t number;
    mpz_init_set_str(number, digits, base);
    mpz_fdiv_r_2exp(number, number, width);
    char *value = mpz_get_str(g_malloc(mpz_sizeinbase(number, 16) + 2), 16, number);
    mpz_clear(number);
    return value;
}

static LggTerm bits_literal(Reader *reader, const char *spelling, const char *digits, int base,
                            guint64 width)
{
    g_autofree char *value = bits_value(digits, base, width);
    Type type = smt_indexed(reader, "BitVec", (Type[]){smt_number(reader, width)}, 1);
    return literal(reader, spelling, value, type);
}

static LggTerm hash_literal(Reader *reader, const char *spelling)
{
    gboolean binary = spelling[1] == 'b';
    guint64 width = strlen(spelling + 2) * (binary ? 1 : 4);
    return bits_literal(reader, spelling, spelling + 2, binary ? 2 : 16, width);
}

static LggTerm zero_bits(Reader *reader, guint64 width)
{
    g_autofree char *spelling = g_strdup_printf("(_ bv0 %" G_GUINT64_FORMAT ")", width);
    return bits_literal(reader, spelling, "0", 10, width);
}

static LggTerm one_bits(Reader *reader, Type type)
{
    guint64 width = smt_width(reader, type);
    if (width > MAX(MAX_WRITTEN_WIDTH, 4 * reader->longest_literal))
        return 0;
    gboolean binary = width % 4 != 0;
    g_autofree char *digits = g_strnfill(binary ? width : width / 4, binary ? '1' : 'f');
    g_autofree char *spelling = g_strconcat(binary ? "#b" : "#x", digits, NULL);
    return hash_literal(reader, spelling);
}

/* Reading */

static LggTerm token_literal(Reader *reader, TokenKind kind, const char *spelling)
{
    if (kind == TOKEN_BITS)
        return hash_literal(reader, spelling);
    if (kind == TOKEN_STRING)
        return make_literal(reader, spelling, reader->string);
    if (kind != TOKEN_FIELD)
        return number_literal(reader, spelling);
    Type size = smt_atom(reader, strchr(spelling, 'm') + 1);
    return make_literal(reader, spelling, smt_indexed(reader, "FiniteField", &size, 1));
}

/* Most literals come many times, so their values are worked out once. */
static LggTerm *spelling_slot(Reader *reader, Name spelling)
{
    handles_pad(&reader->spellings, (gsize)spelling + 1);
    gsize length = store_symbol(reader->table, spelling)->length;
    reader->longest_literal = MAX(reader->longest_literal, length);
    return &reader->spellings.items[spelling];
}

LggTerm smt_read_literal(Reader *reader)
{
    Lexer *lexer = &reader->lexer;
    g_string_truncate(reader->spelling, 0);
    lexer_append_token(lexer, reader->spelling);
    Name spelling = smt_intern(reader, reader->spelling->str);
    LggTerm *slot = spelling_slot(reader, spelling);
    if (!*slot)
        *slot = token_literal(reader, lexer->token.kind, smt_name(reader, spelling));
    lexer_advance(lexer);
    return *slot;
}

static gboolean is_digits(const char *text)
{
    return *text && !text[strspn(text, "0123456789")];
}

static LggTerm indexed_literal(Reader *reader, const Identifier *identifier, const char *digits)
{
    LggTerm *slot = spelling_slot(reader, identifier->text);
    if (*slot)
        return *slot;
    Type indices = identifier->indices;
    guint64 width = smt_number_value(reader, term_arg(reader->table, indices, 0));
    if (width == 0 || width > G_MAXUINT32 || term_n_args(reader->table, indices) > 1)
        return lexer_fail(&reader->lexer, identifier->offset, LGG_ERROR_SORT,
                          "a bit vector takes one width, from 1 to %u", G_MAXUINT32);
    return *slot = bits_literal(reader, smt_name(reader, identifier->text), digits, 10, width);
}

LggTerm smt_identifier_literal(Reader *reader, const Identifier *identifier)
{
    const char *name = smt_name(reader, identifier->name);
    if (identifier->result)
        return 0;
    if (identifier->indices)
        return g_str_has_prefix(name, "bv") && is_digits(name + 2)
                   ? indexed_literal(reader, identifier, name + 2)
                   : 0;
    if (name[0] != '-' || !g_ascii_isdigit(name[1]) ||
        scope_find(&reader->functions, identifier->name))
        return 0;
    const char *rest = name + 1 + strspn(name + 1, "0123456789");
    if (*rest && !(strchr("./", *rest) && is_digits(rest + 1)))
        return 0;
    LggTerm number = number_literal(reader, name + 1);
    return smt_apply_operator(reader, "-", &number, 1);
}

void smt_adopt_literals(Reader *reader)
{
    Lexer outer = reader->lexer;
    guint32 n_symbols = store_n_symbols(reader->store);
    for (LggSymbol at = 1; at < n_symbols; at++) {
        const Symbol *symbol = store_symbol(reader->store, at);
        if (symbol->kind != SYMBOL_LITERAL)
            continue;
        Source source = {.name = "", .text = (char *)symbol->name, .length = symbol->length};
        reader->lexer = lexer_start(&source, FALSE);
        smt_read_term(reader);
        g_clear_error(&reader->lexer.error);
    }
    reader->lexer = outer;
}

/* Laws */

static LggTerm absorber_of(Reader *reader, Absorber absorber, Type type)
{
    switch (absorber) {
    case ABSORBER_FALSE:
        return smt_apply_operator(reader, "false", NULL, 0);
    case ABSORBER_TRUE:
        return smt_apply_operator(reader, "true", NULL, 0);
    case ABSORBER_ONES:
        return one_bits(reader, type);
    case ABSORBER_ZERO:
        if (type == reader->real)
            return real_literal(reader, "0");
        return type == reader->integer ? literal(reader, "0", "0", type)
                                       : zero_bits(reader, smt_width(reader, type));
    default:
        return 0;
    }
}

void smt_add_laws(Reader *reader)
{
    Document *document = reader->document;
    for (gsize i = 0; i < reader->governed.length; i++) {
        LggSymbol symbol = reader->governed.items[i].symbol;
        const Operator *known = reader->governed.items[i].known;
        if (known->flags & OPERATOR_ASSOC)
            document_add_law(document, "assoc", symbol, LGG_NO_TERM, LAW_BUILTIN);
        if (known->flags & OPERATOR_COMM)
            document_add_law(document, "comm", symbol, LGG_NO_TERM, LAW_BUILTIN);
        LggTerm absorber = absorber_of(reader, known->absorber, reader->types.items[symbol]);
        if (absorber)
            document_add_law(document, "absorb", symbol, absorber, LAW_BUILTIN);
    }
}
