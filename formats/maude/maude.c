#include "maude.h"

#include "conventions.h"
#include "law.h"
#include "term.h"
#include "write.h"

static LggTerm read_term(const Source *source, G_GNUC_UNUSED const FormatContext *context,
                         Document *document, GError **error)
{
    return module_parse(document->reader, source, 0, source->length, 0, error);
}

static const LggLawType *read_law(const Source *source, const LggRegistry *registry,
                                  Document *document, Handles *laws, GError **error)
{
    return module_read_law(document->reader, source, registry, laws, error);
}

static gboolean print_term(const Document *document, G_GNUC_UNUSED const FormatContext *context,
                           LggTerm term, GString *out, G_GNUC_UNUSED GError **error)
{
    module_print(document->reader, term, out);
    return TRUE;
}

/* There is no `sniff`: a file must never be run on a guess. */
const Format maude_format = {
    .name = MAUDE_ORIGIN,
    .summary = "Maude modules; reading one runs it in Maude",
    .extensions = (const char *const[]){"maude", NULL},
    .family = FAMILY_REWRITING,
    .read = module_read,
    .read_term = read_term,
    .read_law = read_law,
    .print_term = print_term,
    .write = maude_write,
};
