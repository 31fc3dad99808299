/* The parts of smtlib.h that look into the names of symbols. */
#include "lexer.h"
#include "smtlib.h"

gboolean smtlib_has_term_list(const char *keyword)
{
    return smt_is_among(":pattern :pool :inst-add-to-pool :skolem-add-to-pool", keyword,
                        strlen(keyword));
}

char *smtlib_first_symbol(const char *text)
{
    text += strspn(text, "( \t\n");
    if (*text == '|')
        return g_strndup(text + 1, strcspn(text + 1, "|"));
    return g_strndup(text, strcspn(text, "() \t\n"));
}

const char *smtlib_label(const LggStore *store, LggTerm term)
{
    for (guint i = 1; smtlib_is_annotation(store, term) && i < term_n_args(store, term); i++) {
        const char *text = term_head(store, term_arg(store, term, i))->name;
        if (g_str_has_prefix(text, SMTLIB_NAMED))
            return text + strlen(SMTLIB_NAMED);
    }
    return NULL;
}
