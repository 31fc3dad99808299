/* Literals, of which each value has one term. */
#include "reader.h"

#include <gmp.h>

enum {
    /* Past this width the ones of a bit vector are made only if the script writes them out. */
    MAX_WRITTEN_WIDTH = 1024,
    MAX_CHARACTER = 0x2ffff, /* of the theory of strings */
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

/* With a point and no zeros at its end; release it with g_free(). */
static char *real_value(const char *spelling)
{
    char *value = g_strconcat(spelling, strchr(spelling, '.') ? "" : ".", NULL);
    for (char *last = value + strlen(value) - 1; *last == '0'; last--)
        *last = '\0';
    return value;
}

LggTerm smt_real_literal(Reader *reader, const char *spelling)
{
    gboolean has_point = strchr(spelling, '.') != NULL;
    g_autofree char *value = real_value(spelling);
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
    LggTerm above = smt_real_literal(reader, without_leading_zeros(parts[0]));
    LggTerm below = smt_real_literal(reader, without_leading_zeros(parts[1]));
    return smt_build(reader, SYMBOL_BUILTIN, smt_intern(reader, "/"), (LggTerm[]){above, below}, 2,
                     reader->real);
}

static LggTerm number_literal(Reader *reader, const char *spelling)
{
    if (strchr(spelling, '/'))
        return fraction(reader, spelling);
    spelling = without_leading_zeros(spelling);
    if (reader->reals_only || strchr(spelling, '.'))
        return smt_real_literal(reader, spelling);
    return literal(reader, spelling, spelling, reader->integer);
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

LggTerm smt_zero(Reader *reader, Type type)
{
    if (type == reader->real)
        return smt_real_literal(reader, "0");
    if (type == reader->integer)
        return literal(reader, "0", "0", type);
    guint64 width = smt_width(reader, type);
    g_autofree char *spelling = g_strdup_printf("(_ bv0 %" G_GUINT64_FORMAT ")", width);
    return bits_literal(reader, spelling, "0", 10, width);
}

LggTerm smt_all_ones(Reader *reader, Type type)
{
    guint64 width = smt_width(reader, type);
    if (width > MAX(MAX_WRITTEN_WIDTH, 4 * reader->longest_literal))
        return 0;
    gboolean binary = width % 4 != 0;
    g_autofree char *digits = g_strnfill(binary ? width : width / 4, binary ? '1' : 'f');
    g_autofree char *spelling = g_strconcat(binary ? "#b" : "#x", digits, NULL);
    return hash_literal(reader, spelling);
}

/* The digits of `#b01`, `#x1` or `(_ bv1 2)`, whose base it sets; release them with g_free(). */
static char *bits_digits(const char *spelling, int *base)
{
    gboolean indexed = spelling[0] == '(';
    const char *start = spelling + strlen(indexed ? "(_ bv" : "#b");
    *base = spelling[1] == 'b' ? 2 : 16;
    *base = indexed ? 10 : *base;
    return g_strndup(start, strcspn(start, " "));
}

BitPattern smt_bit_pattern(const Reader *reader, LggTerm term)
{
    const Symbol *head = term_head(reader->store, term);
    guint64 width = smt_width(reader, smt_type_of(reader, term));
    if (head->kind != SYMBOL_LITERAL || width == 0)
        return BITS_UNKNOWN;
    int base = 0;
    g_autofree char *digits = bits_digits(head->name, &base);
    mpz_t number;
    mpz_init_set_str(number, digits, base);
    mpz_fdiv_r_2exp(number, number, width);
    guint64 n_ones = mpz_popcount(number);
    mpz_clear(number);
    if (n_ones == 0)
        return BITS_ZEROS;
    return n_ones == width ? BITS_ONES : BITS_MIXED;
}

/* Strings */

/* The end of the escape `\u{d...}` or `\udddd` at `at`, whose character it sets; or NULL. */
static const char *scan_escape(const char *at, gunichar *character)
{
    if (at[0] != '\\' || at[1] != 'u')
        return NULL;
    gboolean braced = at[2] == '{';
    const char *digits = at + (braced ? 3 : 2);
    guint length = 0;
    gunichar code = 0;
    for (; length < (braced ? 5U : 4U) && g_ascii_isxdigit(digits[length]); length++)
        code = code * 16 + (gunichar)g_ascii_xdigit_value(digits[length]);
    if (braced ? length == 0 || digits[length] != '}' || code > MAX_CHARACTER : length < 4)
        return NULL;
    *character = code;
    return digits + length + braced;
}

static void append_character(GString *out, gunichar character)
{
    if (character >= ' ' && character <= '~' && character != '\\' && character != '"')
        g_string_append_c(out, (char)character);
    else
        g_string_append_printf(out, "\\u{%x}", character);
}

/* Release it with g_free(). */
static char *string_value(const char *spelling)
{
    GString *value = g_string_new("\"");
    const char *end = spelling + strlen(spelling) - 1;
    for (const char *at = spelling + 1; at < end;) {
        gunichar character = g_utf8_get_char(at);
        const char *next = *at == '"' ? at + 2 : scan_escape(at, &character);
        append_character(value, character);
        at = next ? next : g_utf8_next_char(at);
    }
    return g_string_free(value, FALSE);
}

static LggTerm string_literal(Reader *reader, const char *spelling)
{
    g_autofree char *value = string_value(spelling);
    return literal(reader, spelling, value, reader->string);
}

/* `(_ char #x41)` is "A". 0 if the index is no character. */
static LggTerm character_literal(Reader *reader, Type indices)
{
    const char *index = term_head(reader->table, term_arg(reader->table, indices, 0))->name;
    guint64 code = 0;
    if (term_n_args(reader->table, indices) != 1 || !g_str_has_prefix(index, "#x") ||
        !g_ascii_string_to_unsigned(index + 2, 16, 0, MAX_CHARACTER, &code, NULL))
        return 0;
    g_autoptr(GString) spelling = g_string_new("\"");
    append_character(spelling, (gunichar)code);
    return string_literal(reader, g_string_append_c(spelling, '"')->str);
}

/* Values */

char *smtlib_literal_value(const char *spelling, const char *sort)
{
    static const char bit_vector[] = "(_ BitVec ";
    g_autofree char *value = NULL;
    if (g_str_equal(sort, "Real")) {
        value = real_value(spelling);
    } else if (spelling[0] == '"') {
        value = string_value(spelling);
    } else if (g_str_has_prefix(sort, bit_vector) &&
               (g_str_has_prefix(spelling, "#b") || g_str_has_prefix(spelling, "#x") ||
                g_str_has_prefix(spelling, "(_ bv"))) {
        int base = 0;
        g_autofree char *digits = bits_digits(spelling, &base);
        value = bits_value(digits, base, g_ascii_strtoull(sort + strlen(bit_vector), NULL, 10));
    }
    return g_strconcat(sort, " ", value ? value : spelling, NULL);
}

/* Reading */

static LggTerm token_literal(Reader *reader, TokenKind kind, const char *spelling)
{
    if (kind == TOKEN_BITS)
        return hash_literal(reader, spelling);
    if (kind == TOKEN_STRING)
        return string_literal(reader, spelling);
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
    if (identifier->indices && g_str_equal(name, "char"))
        return character_literal(reader, identifier->indices);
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
    return smt_build(reader, SYMBOL_BUILTIN, smt_intern(reader, "-"), &number, 1,
                     smt_type_of(reader, number));
}
