#include "lexer.h"

#include "formats/rewriting.h"

static gboolean is_blank(const char *text)
{
    return (guchar)*text < 0x80 ? *text && *text <= ' ' : blank_length(text) > 0;
}

gsize ari_token_length(const char *text)
{
    const char *at = text;
    while (*at && *at != '(' && *at != ')' && *at != ';' && !is_blank(at))
        at = g_utf8_next_char(at);
    return (gsize)(at - text);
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
    const char *start = lexer->text + lexer->at + 1;
    gsize length = strcspn(start, "\n\r");
    lexer->at += 1 + length;
    if (lexer->comments) {
        g_autofree char *line = g_strndup(start, length);
        keep_comment(lexer, line);
    }
}

void ari_skip_trailing_comment(AriLexer *lexer)
{
    lexer->at += strspn(lexer->text + lexer->at, " \t");
    if (lexer->text[lexer->at] == ';')
        skip_comment(lexer);
}

static void skip_blanks(AriLexer *lexer)
{
    for (;;) {
        const char *at = lexer->text + lexer->at;
        if (*at == ';')
            skip_comment(lexer);
        else if (is_blank(at))
            lexer->at = (gsize)(g_utf8_next_char(at) - lexer->text);
        else
            return;
    }
}

void ari_advance(AriLexer *lexer)
{
    skip_blanks(lexer);
    const char *text = lexer->text + lexer->at;
    AriToken *token = &lexer->token;
    *token = (AriToken){.kind = ARI_END, .offset = lexer->at, .text = text};
    if (*text == '(' || *text == ')') {
        token->kind = *text == '(' ? ARI_OPEN : ARI_CLOSE;
        token->length = 1;
    } else if (*text) {
        token->kind = *text == ':' ? ARI_KEYWORD : ARI_NAME;
        token->length = ari_token_length(text);
    }
    lexer->at += token->length;
    if (*text == '|' && token->length > 2 &&
        memchr(text + 1, '|', token->length - 1) == text + token->length - 1) {
        token->quoted = TRUE;
        token->text++;
        token->length -= 2;
    }
}

gboolean ari_token_is(const AriToken *token, const char *word)
{
    return !token->quoted && token->length == strlen(word) &&
           memcmp(token->text, word, token->length) == 0;
}
