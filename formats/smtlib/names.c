/* The names and counts that a script spells. */
#include "reader.h"

guint32 smt_refuse_higher_order(Reader *reader, gsize offset, const char *what, const char *name)
{
    return lexer_fail(&reader->lexer, offset, LGG_ERROR_UNSUPPORTED,
                      "higher-order input is not supported: %s '%s'", what, name);
}

Name smt_token_name(Reader *reader)
{
    const Token *token = &reader->lexer.token;
    return store_intern(reader->table, SYMBOL_FUNCTION, token->text, token->length, 0);
}

Name smt_intern(Reader *reader, const char *text)
{
    return store_intern(reader->table, SYMBOL_FUNCTION, text, strlen(text), 0);
}

const char *smt_name(const Reader *reader, Name name)
{
    return store_symbol(reader->table, name)->name;
}

Name smt_read_name(Reader *reader)
{
    if (reader->lexer.token.kind != TOKEN_SYMBOL)
        return lexer_expected(&reader->lexer, "a name");
    Name name = smt_token_name(reader);
    lexer_advance(&reader->lexer);
    return name;
}

Name smt_fresh_name(Reader *reader, Name name)
{
    for (;;) {
        g_autofree char *text =
            g_strdup_printf("%s!%u", smt_name(reader, name), ++reader->n_renamed);
        if (!store_lookup(reader->table, text, strlen(text)))
            return smt_intern(reader, text);
    }
}

guint64 smt_read_count(Reader *reader)
{
    guint64 count = g_ascii_strtoull(reader->lexer.token.text, NULL, 10);
    lexer_expect(&reader->lexer, TOKEN_NUMERAL);
    return reader->lexer.error ? 0 : count;
}

guint64 smt_read_optional_count(Reader *reader, guint implied)
{
    if (reader->lexer.token.kind != TOKEN_CLOSE)
        return smt_read_count(reader);
    g_string_append_printf(reader->lexer.echo, " %u", implied);
    return implied;
}
