/* Text to forms, by the reader of its spelling. */
#include "form.h"

enum {
    KEPT_FORMS = 1 << 15, /* one huge record must not hold its memory for the rest of a stream */
};

gboolean forms_read(Forms *forms, const Source *source, ExchangeSpelling spelling, GError **error)
{
    if (forms->all.capacity > KEPT_FORMS)
        vector_clear(&forms->all);
    g_clear_pointer(&forms->texts, g_string_chunk_free);
    forms->source = source;
    forms->spelling = spelling;
    forms->open = 0;
    forms->all.length = 0;
    vector_push(&forms->all, (Form){.text = "", .is_list = TRUE});
    gboolean done = FALSE;
    if (source->length > G_MAXINT32)
        source_error(source, 0, error, LGG_ERROR_TOO_LARGE, "the exchange format ends at 2 GB");
    else
        done = (spelling == SPELLING_XML ? forms_read_xml : forms_read_sexp)(forms, error);
    while (forms->open)
        forms_close(forms);
    forms_close(forms);
    return done;
}
