/* The parts of tptp.h that tell what a document says. */
#include "tptp.h"

Stance tptp_stance(const char *role)
{
    static const struct {
        const char *role;
        Stance stance;
    } stances[] = {
        {"axiom", STANCE_AXIOM},      {"hypothesis", STANCE_AXIOM},
        {"definition", STANCE_AXIOM}, {"assumption", STANCE_AXIOM},
        {"lemma", STANCE_AXIOM},      {"theorem", STANCE_AXIOM},
        {"corollary", STANCE_AXIOM},  {"plain", STANCE_DERIVED},
        {"unknown", STANCE_DERIVED},  {"negated_conjecture", STANCE_DENIAL},
        {"conjecture", STANCE_GOAL},  {"question", STANCE_GOAL},
    };
    for (gsize i = 0; role && i < G_N_ELEMENTS(stances); i++)
        if (g_str_equal(role, stances[i].role))
            return stances[i].stance;
    return role ? STANCE_OTHER : STANCE_AXIOM;
}

gboolean tptp_is_typed(const Document *document)
{
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        if (item->left ? term_head(document->store, item->left)->profile != 0
                       : attributes_get(&item->attributes, TPTP_TYPING) != NULL)
            return TRUE;
    }
    return attributes_get(&document->attributes, TPTP_TYPED) != NULL;
}
