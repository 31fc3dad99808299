#include "reader.h"

AriReader ari_reader(const Source *source, const FormatContext *context, Document *document,
                     GError **error)
{
    return (AriReader){
        .builder = {.source = source, .context = context, .document = document, .error = error},
        .store = document->store,
        .lexer = ari_lexer(source, 0),
        .word = g_string_new(NULL),
        .n_systems = 1,
        .scope = 1};
}

void ari_reader_clear(AriReader *reader)
{
    builder_clear(&reader->builder);
    g_string_free(reader->word, TRUE);
    vector_clear(&reader->names);
    vector_clear(&reader->open);
    handles_clear(&reader->args);
}

gboolean ari_expected(const AriReader *reader, const char *what)
{
    const AriToken *token = &reader->lexer.token;
    if (token->kind == ARI_END)
        return builder_fail(&reader->builder, token->offset, "expected %s, but the input ends",
                            what);
    return builder_fail(&reader->builder, token->offset, "expected %s, but found '%.*s'", what,
                        SPAN_SHOWN(ari_spelling(&reader->lexer)));
}

gboolean ari_accept(AriReader *reader, const char *word)
{
    gboolean found = ari_token_is(&reader->lexer.token, word);
    if (found)
        ari_advance(&reader->lexer);
    return found;
}

gboolean ari_expect(AriReader *reader, const char *word, const char *what)
{
    return ari_accept(reader, word) || ari_expected(reader, what);
}

const char *ari_token_text(AriReader *reader)
{
    const AriToken *token = &reader->lexer.token;
    g_string_truncate(reader->word, 0);
    return g_string_append_len(reader->word, token->text, (gssize)token->length)->str;
}

gboolean ari_take_number(AriReader *reader, guint least, guint most, const char *what,
                         guint *number)
{
    if (reader->lexer.token.quoted || !trs_parse_number(ari_token_text(reader), number) ||
        *number < least || *number > most)
        return ari_expected(reader, what);
    ari_advance(&reader->lexer);
    return TRUE;
}

gboolean ari_read_rule_options(AriReader *reader, Item *rule)
{
    guint cost = 1;
    guint system = 1;
    for (gboolean has_cost = FALSE, has_system = FALSE;;) {
        if (!has_cost && ari_accept(reader, ":cost")) {
            has_cost = TRUE;
            if (!ari_take_number(reader, 0, G_MAXUINT, "a cost", &cost))
                return FALSE;
        } else if (!has_system && ari_accept(reader, ":index")) {
            has_system = TRUE;
            if (!ari_take_number(reader, 1, reader->n_systems,
                                 "an index up to the format's :number", &system))
                return FALSE;
        } else {
            break;
        }
    }
    if (cost == 0)
        rule->role = g_strdup(ROLE_RELATIVE);
    if (cost > 1)
        trs_add_number(&rule->attributes, KEY_COST, cost);
    if (reader->n_systems > 1)
        trs_add_number(&rule->attributes, KEY_SYSTEM, system);
    return TRUE;
}
