#include "wst.h"

const Format wst_format = {
    .name = "wst",
    .summary = "rewrite systems in the older format of the competitions",
    .extensions = (const char *const[]){"trs", "srs", NULL},
    .family = FAMILY_REWRITING,
    .sniff = wst_sniff,
    .read = wst_read,
    .read_term = wst_read_term,
    .print_term = wst_print_term,
    .write = wst_write,
};
