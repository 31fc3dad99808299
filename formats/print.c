/* One term in the syntax of a format. */
#include "format.h"

gboolean format_print(const Format *format, const Document *document, const FormatContext *context,
                      LggTerm term, GString *out, GError **error)
{
    gboolean own_syntax = format_has_own_syntax(format, document) && term != LGG_ANY;
    if (!(own_syntax && format->prints_shared) &&
        !plain_check_size(document->store, term, &context->limits, error))
        return FALSE;
    if (own_syntax)
        return format->print_term(document, context, term, out, error);
    plain_print(out, document->store, term);
    return TRUE;
}
