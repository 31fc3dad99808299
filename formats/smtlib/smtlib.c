#include "reader.h"
#include "write.h"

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

const Format smtlib_format = {
    .name = "smtlib",
    .summary = "SMT-LIB 2.6 scripts",
    .extensions = (const char *const[]){"smt2", "smt", "smtlib", NULL},
    .family = FAMILY_LOGIC,
    .sniff = smt_sniff,
    .read = smt_read,
    .read_term = smt_read_argument,
    .print_term = smt_print_term,
    .prints_shared = TRUE,
    .write = smt_write,
};
