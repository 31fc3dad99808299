#include "maude.h"

#include "conventions.h"
#include "core/terms/sort.h"
#include "law.h"
#include "term.h"
#include "write.h"

static LggTerm read_term(const Source *source, const FormatContext *context, Document *document,
                         GError **error)
{
    Module *module = document->reader;
    LggTerm term = module_parse(module, context, source, 0, source->length, 0, error);
    module->last_sort = term ? term_sort(document->store, term) : 0;
    return term;
}

static gboolean read_laws(const Source *source, const FormatContext *context, Document *document,
                          ParsedLaws *laws, GError **error)
{
    return module_read_laws(document->reader, source, context, laws, error);
}

static gboolean print_term(const Document *document, const FormatContext *context, LggTerm term,
                           GString *out, G_GNUC_UNUSED GError **error)
{
    module_print(document->reader, context, term, out);
    return TRUE;
}

/* There is no `sniff`: a file must never be run on a guess. */
const Format maude_format = {
    .name = MAUDE_ORIGIN,
    .summary = "Maude modules; reading one needs Maude",
    .extensions = (const char *const[]){"maude", NULL},
    .family = FAMILY_REWRITING,
    .read = module_read,
    .read_term = read_term,
    .read_laws = read_laws,
    .print_term = print_term,
    .write = maude_write,
};
