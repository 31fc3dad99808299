#include "reader.h"
#include "write.h"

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
