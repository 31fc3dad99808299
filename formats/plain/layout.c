/* What stands between the parts of a term: space, comments, line ends and operators. */
#include "reader.h"

const char *arguments_after(const char *end)
{
    if (*end == '^' && g_ascii_isdigit(end[1]))
        end = skip_digits(end + 1);
    while (*end == ' ')
        end++;
    return *end == '(' ? end + 1 : NULL;
}

/* Whether a comma comes before the end of the bracket that `at` is in. */
static gboolean has_comma(const char *at)
{
    for (gsize depth = 1; *at && depth > 0; at++) {
        const char *end = at;
        if (*at == ',' && depth == 1)
            return TRUE;
        depth = strchr("([", *at) ? depth + 1 : strchr(")]", *at) ? depth - 1 : depth;
        if (*at == '%')
            at += strcspn(at, "\n") - 1;
        else if (*at == '"' && scan_name(at, &end))
            at = end - 1;
        else if (*at == '\'')
            while (at[1] && *++at != '\'')
                at += at[0] == '\\' && at[1];
    }
    return FALSE;
}

/* A basic operator may be applied as a name, so `a **(b,c)` is a * (b * c), and has been since
 * before ** was an operator; yet `a && (b)` is what it seems. One look decides for the whole
 * source, since a look for each would take quadratic time. */
static gboolean is_two_signs(Reader *reader, const char *at)
{
    const char *arguments = plain_basic_signs[(guchar)at[0]] && plain_basic_signs[(guchar)at[1]]
                                ? arguments_after(at + 2)
                                : NULL;
    if (arguments && at[0] == at[1] && reader->doubling == DOUBLING_UNKNOWN)
        reader->doubling = has_comma(arguments) ? DOUBLING_IS_TWO_SIGNS : DOUBLING_IS_ONE_OPERATOR;
    if (!arguments || (at[0] == at[1] && reader->doubling == DOUBLING_IS_ONE_OPERATOR))
        return FALSE;
    reader_hint(
        reader, HINT_TWO_SIGNS, at,
        "this is read as the operator '%c' and then the symbol '%c' with arguments; if that "
        "is meant, put a space between them",
        at[0], at[1]);
    return TRUE;
}

const PlainOperator *reader_infix(Reader *reader, const char *at)
{
    const PlainOperator *op = operator_at(at);
    if (op && !operator_is_basic(op) && op->length == 2 && is_two_signs(reader, at))
        return basic_operator_named(at, 1);
    return op && op->infix ? op : NULL;
}

/* Skips blanks and comments, but no line end outside them. */
static void skip_blanks(Reader *reader, gboolean after_operand)
{
    Scanner *scanner = &reader->parser.scanner;
    for (const char *at = scanner->at;; scanner->at = at) {
        gboolean has_slash = at[0] == '/' && (at[1] == '/' || at[1] == '*') &&
                             !(after_operand && is_two_signs(reader, at));
        if (has_slash && at[1] == '*') {
            if (!(at = strstr(at + 2, "*/")))
                return;
            at += 2;
        } else if (has_slash || *at == '%' || *at == '#') {
            if (after_operand)
                hint_at_comment(reader, (Span){at, at + (has_slash ? 2 : 1)});
            at += strcspn(at, "\n");
        } else if (*at != '\n' && blank_length(at)) {
            at += blank_length(at);
        } else if (*at == '\v') {
            at++;
        } else {
            return;
        }
    }
}

void reader_skip_lines(Reader *reader)
{
    Scanner *scanner = &reader->parser.scanner;
    for (skip_blanks(reader, FALSE); *scanner->at == '\n'; skip_blanks(reader, FALSE))
        scanner->at++;
}

/* Whether the line whose first token is at `at` goes on with the term before it: it begins with an
 * infix operator, and could not be a term itself. */
static gboolean continues_term(Reader *reader, const char *at)
{
    const PlainOperator *op = g_ascii_ispunct(*at) ? operator_at(at) : NULL;
    if (!op || !op->infix)
        return FALSE;
    const char *end = at + op->length;
    if (!op->prefix && (operator_is_basic(op) ? !arguments_after(end) : *end != '('))
        return TRUE;
    if (*end == ' ')
        reader_hint(reader, HINT_NEW_TERM, at,
                    "this line is read as a new term; to go on with the one before, put the '%s' "
                    "at the end of that line",
                    op->name);
    return FALSE;
}

void reader_skip_after_operand(Reader *reader)
{
    Scanner *scanner = &reader->parser.scanner;
    skip_blanks(reader, TRUE);
    const char *line_end = scanner->at;
    if (reader->parser.top->bracket != NO_BRACKET) {
        for (; *scanner->at == '\n'; skip_blanks(reader, TRUE))
            scanner->at++;
    } else if (*line_end == '\n') {
        reader_skip_lines(reader);
        scanner->at = continues_term(reader, scanner->at) ? scanner->at : line_end;
    }
}
