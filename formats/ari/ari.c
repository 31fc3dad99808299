#include "ari.h"

#include "lexer.h"
#include "writer.h"

static gboolean sniff(const Source *source)
{
    AriLexer lexer = ari_lexer(source, 0);
    ari_advance(&lexer);
    if (lexer.token.kind != ARI_OPEN)
        return FALSE;
    ari_advance(&lexer);
    return ari_token_is(&lexer.token, "format");
}

static gboolean write_system(const Document *document, const FormatContext *context, GString *out,
                             GError **error)
{
    return document_is_constrained(document) ? ari_write_constrained(document, context, out, error)
                                             : ari_write(document, context, out, error);
}

const Format ari_format = {
    .name = "ari",
    .summary = "rewrite systems of the termination and confluence competitions",
    .extensions = (const char *const[]){"ari", NULL},
    .family = FAMILY_REWRITING,
    .sniff = sniff,
    .read = ari_read,
    .read_term = ari_read_term,
    .print_term = ari_print_term,
    .prints_own = document_is_constrained,
    .write = write_system,
};
