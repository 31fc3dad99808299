#include "lexer.h"

#include "formats/rewriting.h"

#define STOPS "();"

AriLexer ari_lexer(const Source *source, gsize offset)
{
    return (AriLexer){.scanner = {.source = source, .at = source->text + offset}};
}

gboolean ari_is_one_token(const char *text)
{
    Scanner scanner = {.at = text};
    return !*scanner_word(&scanner, STOPS).end;
}

/* `line` is what follows the semicolon: " @key value" is metadata. */
static void keep_comment(const AriLexer *lexer, char *line)
{
    g_strchomp(line);
    if (line[0] != ' ' || line[1] != KEY_METADATA || !line[2] || g_ascii_isspace(line[2])) {
        attributes_add(lexer->comments, KEY_COMMENT, line + (line[0] == ' '));
        return;
    }
    char *key = line + 1;
    char *value = key + strcspn(key, " \t");
    if (*value)
        *value++ = '\0';
    attributes_add(lexer->metadata, key, value);
}

static void skip_comment(AriLexer *lexer)
{
    const char *start = lexer->scanner.at;
    gsize length = strcspn(start, "\n\r");
    lexer->scanner.at += length;
    if (lexer->comments) {
        g_autofree char *line = g_strndup(start, length);
        keep_comment(lexer, line);
    }
}

void ari_skip_trailing_comment(AriLexer *lexer)
{
    lexer->scanner.at += strspn(lexer->scanner.at, " \t");
    if (scanner_accept(&lexer->scanner, ";"))
        skip_comment(lexer);
}

/* Comments are kept, so the scanner knows of none. */
static void skip_blanks(AriLexer *lexer)
{
    Scanner *scanner = &lexer->scanner;
    while (scanner_skip(scanner) &&
           (*scanner->at == ';' || (*scanner->at && g_ascii_iscntrl(*scanner->at))))
        if (*scanner->at++ == ';')
            skip_comment(lexer);
}

void ari_advance(AriLexer *lexer)
{
    skip_blanks(lexer);
    Scanner *scanner = &lexer->scanner;
    const char *text = scanner->at;
    AriToken *token = &lexer->token;
    *token = (AriToken){.kind = ARI_END, .offset = scanner_offset(scanner, text), .text = text};
    if (*text == '(' || *text == ')') {
        token->kind = *scanner->at++ == '(' ? ARI_OPEN : ARI_CLOSE;
        token->length = 1;
    } else if (*text) {
        token->kind = *text == ':' ? ARI_KEYWORD : ARI_NAME;
        token->length = span_length(scanner_word(scanner, STOPS));
    }
    if (*text == '|' && token->length > 2 &&
        memchr(text + 1, '|', token->length - 1) == text + token->length - 1) {
        token->quoted = TRUE;
        token->text++;
        token->length -= 2;
    }
}

Span ari_spelling(const AriLexer *lexer)
{
    return (Span){lexer->scanner.source->text + lexer->token.offset, lexer->scanner.at};
}

gboolean ari_token_is(const AriToken *token, const char *word)
{
    return !token->quoted && span_is((Span){token->text, token->text + token->length}, word);
}
