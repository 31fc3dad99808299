#include "form.h"
#include "formats/plain/plain.h"

/* Whether the first list looks like a term of plain syntax, maybe with a slip: it has a comma, a
 * name before a parenthesis, or signs in second place, as in (a + b c). */
static gboolean looks_plain(Scanner *scanner)
{
    gssize depth = 0;
    guint place = 0; /* in the list that was last opened; past 1 it is not kept up */
    do {
        Span word = scanner_word(scanner, "(),");
        char next = *scanner->at;
        if (span_length(word) == 0 && next != ',') {
            depth += next == '(' ? 1 : -1;
            place = next == '(' ? 0 : 2;
            scanner->at++;
        } else if (next == ',' || next == '(' ||
                   (place++ == 1 && strspn(word.start, "+-*/&|=<>!^") == span_length(word))) {
            return TRUE;
        }
    } while (depth > 0 && scanner_skip(scanner) && *scanner->at);
    return FALSE;
}

static gboolean sniff(const Source *source)
{
    Scanner scanner = scanner_start(source, NULL, NULL);
    scanner_skip(&scanner);
    if (strchr(";?", *scanner.at) || scanner_sees(&scanner, "rw!(") ||
        scanner_sees(&scanner, "rewrite!("))
        return *scanner.at != '\0';
    return *scanner.at == '(' && !looks_plain(&scanner) && plain_refuses(source);
}

const Format lisp_format = {
    .name = "lisp",
    .summary = "bare S-expressions, and rules as egg and Ruler write them",
    .extensions = (const char *const[]){"lisp", "egg", NULL},
    .family = FAMILY_NEUTRAL,
    .laws_first = TRUE,
    .lowercase_variables = TRUE,
    .sniff = sniff,
    .sniff_guesses = TRUE,
    .read = lisp_read,
    .read_term = lisp_read_term,
    .print_term = lisp_print_term,
    .write = lisp_write,
};
