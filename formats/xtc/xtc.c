#include "xtc.h"

#include "formats/xml.h"

/* The exchange format has a <problem> too, but no <trs>. */
static gboolean sniff(const Source *source)
{
    const char *rest = NULL;
    if (!xml_starts_with_element(source->text, "problem", &rest))
        return FALSE;
    rest = strchr(rest, '<');
    return rest && xml_starts_with_element(rest, "trs", NULL);
}

const Format xtc_format = {
    .name = "xtc",
    .summary = "rewrite systems in the XML of the Termination Problem Database",
    .extensions = (const char *const[]){"xtc", NULL},
    .family = FAMILY_REWRITING,
    .sniff = sniff,
    .read = xtc_read,
    .write = xtc_write,
};
