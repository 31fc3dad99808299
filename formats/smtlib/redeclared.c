/* Sorts that are declared again once `pop` or `reset` has ended their scope.
 *
 * A declaration that says the same as an earlier one gives the same sort, so that the questions of
 * an incremental script can be compared. Any other gives a new sort, which is renamed: `U!1`. The
 * token itself is changed, so the text of each command agrees with the terms. */
#include "reader.h"

/* The rest of the command, with each sort that is in scope as the name that it has been given. */
static Name command_key(Reader *reader)
{
    g_autoptr(GString) text = g_string_new(NULL);
    Lexer outer = reader->lexer;
    Lexer *lexer = &reader->lexer;
    lexer->echo = NULL;
    for (gsize depth = 1; depth > 0 && lexer->token.kind != TOKEN_END; lexer_advance(lexer)) {
        depth += lexer->token.kind == TOKEN_OPEN;
        depth -= lexer->token.kind == TOKEN_CLOSE;
        smt_rename_sort(reader);
        lexer_append_token(lexer, g_string_append_c(text, ' '));
    }
    g_clear_error(&lexer->error); /* it will be met again */
    reader->lexer = outer;
    return smt_intern(reader, text->str);
}

void smt_begin_sort_command(Reader *reader)
{
    reader->sort_command = command_key(reader);
    reader->new_sorts.length = 0;
}

static void respell(Reader *reader, Name name)
{
    Token *token = &reader->lexer.token;
    token->text = smt_name(reader, name);
    token->length = strlen(token->text);
}

void smt_rename_sort(Reader *reader)
{
    if (scope_mark(&reader->renamed_sorts) == 0 || reader->lexer.token.kind != TOKEN_SYMBOL ||
        reader->in_operator)
        return;
    Name renamed = scope_get(&reader->renamed_sorts, smt_token_name(reader));
    if (renamed)
        respell(reader, renamed);
}

Name smt_read_new_sort(Reader *reader)
{
    if (reader->lexer.token.kind != TOKEN_SYMBOL)
        return smt_read_name(reader);
    Name written = smt_token_name(reader);
    LggTerm command = store_constant(reader->table, reader->sort_command);
    LggTerm declaration = store_apply(reader->table, written, &command, 1);
    Name name = map_get(&reader->sorts_declared, declaration);
    if (!name) {
        gboolean is_taken = handles_get(&reader->taken_sorts, written) && !reader->replaying;
        name = is_taken ? smt_fresh_name(reader, written) : written;
        map_set(&reader->sorts_declared, declaration, name);
        handles_set(&reader->taken_sorts, name, TRUE);
    }
    if (name != written || scope_find(&reader->renamed_sorts, written))
        scope_bind(&reader->renamed_sorts, written, name);
    vector_push(&reader->new_sorts, name);
    respell(reader, name);
    reader->lexer.token.quoted = TRUE; /* a reserved word gets its bars */
    return smt_read_name(reader);
}
