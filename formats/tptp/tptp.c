#include "parser.h"
#include "print.h"
#include "write.h"

static gboolean print_term(const Document *document, const FormatContext *context G_GNUC_UNUSED,
                           LggTerm term, GString *out, GError **error G_GNUC_UNUSED)
{
    tptp_print(out, document->store, NULL, term, TPTP_TFF);
    return TRUE;
}

const Format tptp_format = {
    .name = TPTP_ORIGIN,
    .summary = "first-order TPTP problems and proofs, typed or not",
    .extensions = (const char *const[]){"p", "ax", "tptp", "tstp", NULL},
    .family = FAMILY_LOGIC,
    .sniff = tptp_sniff,
    .read = tptp_read,
    .read_term = tptp_read_term,
    .print_term = print_term,
    .write = tptp_write,
};
