/* Punctuation and names, and the errors at a token. */
#include "parser.h"

gboolean tptp_expected(const TptpParser *parser, const char *what)
{
    if (parser->lexer.token.kind == TPTP_BAD)
        return tptp_report_bad(&parser->lexer, parser->error);
    Scanner scanner = parser->lexer.scanner;
    scanner.at = tptp_place(parser);
    scanner.error = parser->error;
    return scanner_expected(&scanner, what);
}

gboolean tptp_refuse_foreign_sign(const TptpParser *parser)
{
    static const struct {
        const char *start, *language;
    } signs[] = {
        {"@", "higher-order THF"}, {"^", "higher-order THF"}, {"{", "non-classical logic"},
        {"<.>", "modal logic"},    {"<<", "subtypes"},
    };
    const TptpToken *token = &parser->lexer.token;
    const char *at = token->text.start;
    if (token->kind != TPTP_SIGN || strchr("(),.:[]", *at) ||
        !g_unichar_isgraph(g_utf8_get_char(at)))
        return TRUE;
    if (*at == '_')
        return tptp_fail(parser, at, LGG_ERROR_SYNTAX,
                         "a name starts with a letter, unless it is quoted");
    for (gsize i = 0; i < G_N_ELEMENTS(signs); i++)
        if (strncmp(at, signs[i].start, strlen(signs[i].start)) == 0)
            return tptp_fail(
                parser, at, LGG_ERROR_UNSUPPORTED,
                "'%s' belongs to %s or a prover's own dialect, which lgg does not read",
                signs[i].start, signs[i].language);
    return tptp_fail(parser, at, LGG_ERROR_UNSUPPORTED,
                     "the operator '%.*s' belongs to a prover's own dialect; TPTP has no infix, "
                     "prefix or postfix functions, and writes them as in '+'(X,Y)",
                     SPAN_SHOWN(token->text));
}

gboolean tptp_expected_in_formula(const TptpParser *parser, const char *what)
{
    if (tptp_at_sign(&parser->lexer, '['))
        return tptp_fail(parser, tptp_place(parser), LGG_ERROR_UNSUPPORTED,
                         "sequents, tuples and modal operators are not supported");
    return tptp_refuse_foreign_sign(parser) && tptp_expected(parser, what);
}

gboolean tptp_spend(const TptpParser *parser, gsize steps)
{
    const Scanner *scanner = &parser->lexer.scanner;
    return source_spend(scanner->source, scanner_offset(scanner, tptp_place(parser)), steps,
                        parser->error);
}

gboolean tptp_accept(TptpParser *parser, char sign)
{
    if (!tptp_at_sign(&parser->lexer, sign))
        return FALSE;
    tptp_advance(&parser->lexer);
    return TRUE;
}

gboolean tptp_expect(TptpParser *parser, char sign)
{
    return tptp_accept(parser, sign) || tptp_expected(parser, (char[]){'\'', sign, '\'', '\0'});
}

gboolean tptp_parse_start(TptpParser *parser)
{
    parser->lexer.between_formulas = FALSE;
    tptp_advance(&parser->lexer);
    return tptp_expect(parser, '(');
}

gboolean tptp_parse_end(TptpParser *parser)
{
    if (!tptp_expect(parser, ')'))
        return FALSE;
    parser->lexer.between_formulas = TRUE;
    return tptp_expect(parser, '.');
}

char *tptp_parse_name(TptpParser *parser, const char *what)
{
    TptpTokenKind kind = parser->lexer.token.kind;
    if (kind != TPTP_WORD && kind != TPTP_QUOTED && kind != TPTP_INTEGER) {
        tptp_expected(parser, what);
        return NULL;
    }
    tptp_token_name(parser->lexer.token.text, parser->name);
    tptp_advance(&parser->lexer);
    return g_strdup(parser->name->str);
}
