#include "token.h"

#include <string.h>

gboolean token_is_special(char character)
{
    return character && strchr("()[]{},", character);
}

gboolean token_is_comment(const char *text)
{
    return strncmp(text, "***", 3) == 0 || strncmp(text, "---", 3) == 0;
}

gboolean token_is_word(const char *text)
{
    for (const char *at = text; *at; at++)
        if (g_ascii_iscntrl(*at) || strchr(" \"`", *at) || token_is_special(*at))
            return FALSE;
    return *text && !token_is_comment(text);
}

const char *token_step(const char *text)
{
    if (*text == '`' && text[1])
        return text + 2;
    for (const char *at = text + 1; *text == '"' && *at && *at != '\n'; at++) {
        if (*at == '"')
            return at + 1;
        if (*at == '\\' && at[1])
            at++;
    }
    return text + 1;
}

const char *token_end(const char *text)
{
    if (token_is_special(*text))
        return text + 1;
    while (*text && !g_ascii_isspace(*text) && !token_is_special(*text))
        text = token_step(text);
    return text;
}

guint32 token_count_lines(const char *text, gsize length)
{
    guint32 n_lines = 0;
    for (gsize i = 0; i < length; i++)
        n_lines += text[i] == '\n' || text[i] == '\f';
    return n_lines;
}

char *token_escape(const char *text)
{
    GString *token = g_string_new(NULL);
    for (const char *at = text; *at; at++) {
        if (token_is_special(*at) && (at == text || at[-1] != '`'))
            g_string_append_c(token, '`');
        g_string_append_c(token, *at);
    }
    return g_string_free(token, FALSE);
}

char *token_unescape(const char *token)
{
    GString *text = g_string_new(NULL);
    for (; *token; token++)
        if (*token != '`' || !token_is_special(token[1]))
            g_string_append_c(text, *token);
    return g_string_free(text, FALSE);
}
