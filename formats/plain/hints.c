/* Warnings of text that is valid, but was probably meant otherwise. */
#include "reader.h"

enum {
    SHORTEST_TITLE = 3,
};

gboolean reader_takes_hint(Reader *reader, Hint hint)
{
    gboolean is_first = !(reader->hints_given & 1U << hint);
    reader->hints_given |= 1U << hint;
    return is_first;
}

/* As `2 = 0` and `n` do, and `the first rule` does not. */
static gboolean looks_like_operand(const char *text)
{
    const char *end = NULL;
    text += strspn(text, " ");
    NameKind kind = scan_name(text, &end);
    if (!kind || kind == NAME_OPERATOR)
        return FALSE;
    const char *next = end + strspn(end, " ");
    if (!*next || *next == '\n')
        return kind == NAME_NUMBER || end == text + 1;
    return strchr(")=!<>", *next) || (next > end && strchr("+*&|", *next));
}

void hint_at_comment(Reader *reader, Span marker)
{
    const char *line = marker.start;
    const char *text = reader->parser.scanner.source->text;
    while (line > text && (line[-1] == ' ' || line[-1] == '\t'))
        line--;
    if (*marker.start == '#' || line == text || line[-1] == '\n')
        return;
    if (looks_like_operand(marker.end) || (!reader->is_file && !strchr(marker.end, '\n')))
        reader_hint(reader, HINT_COMMENT, marker.start,
                    "'%.*s' begins a comment, so the rest of the line is not read; for the "
                    "operator, write '%s'",
                    SPAN_SHOWN(marker), *marker.start == '%' ? "mod" : "div");
}

/* Two words, rather than x-y, n-1 or x1-x2. */
static void hint_at_hyphen(Reader *reader, const char *hyphen)
{
    const char *text = reader->parser.scanner.source->text;
    Span joined = {hyphen, hyphen + 1};
    while (joined.start > text && plain_letters[(guchar)joined.start[-1]])
        joined.start--;
    while (plain_letters[(guchar)*joined.end] ||
           (*joined.end == '-' && g_ascii_isalpha(joined.end[1])))
        joined.end++;
    if (g_ascii_isalpha(*joined.start) && g_ascii_isalpha(hyphen[1]) &&
        (g_ascii_isalpha(joined.start[1]) || g_ascii_isalpha(hyphen[2])))
        reader_hint(reader, HINT_HYPHEN, hyphen,
                    "%.*s is read as a subtraction; for one name write '%.*s' in quotes, and else "
                    "put spaces around the '-'",
                    SPAN_SHOWN(joined), SPAN_SHOWN(joined));
}

/* The connective that would be an operand of `=`, to its left or its right; or an empty span. */
static Span connective_beside_equation(const Reader *reader, Span sign, Level level)
{
    const Pending *pending = reader->parser.top;
    for (; pending->priority && pending->priority <= level; pending--)
        if (level == LEVEL_EQUATION && level_is_doubtful_beside_equation(pending->priority))
            return pending->name;
    /* To a programmer, x = a || b is no surprise. */
    return level <= LEVEL_OR && pending->priority == LEVEL_EQUATION ? sign : (Span){0};
}

void hint_at_infix(Reader *reader, Span sign, Level level)
{
    if (!(reader->hints_given & 1U << HINT_HYPHEN) && span_is(sign, "-") &&
        g_ascii_isalpha(*sign.end))
        hint_at_hyphen(reader, sign.start);
    if (level != LEVEL_EQUATION && !level_is_doubtful_beside_equation(level))
        return;
    Span connective = connective_beside_equation(reader, sign, level);
    if (connective.start)
        reader_hint(reader, HINT_EQUATION, sign.start,
                    "'%.*s' binds more tightly than '=', so p %.*s x = y is (p %.*s x) = y; add "
                    "parentheses, or write '=='",
                    SPAN_SHOWN(connective), SPAN_SHOWN(connective), SPAN_SHOWN(connective));
}

static gboolean is_argument_somewhere(const LggStore *store, LggTerm leaf)
{
    for (LggTerm term = leaf + 1; term < store_n_terms(store); term++)
        for (guint i = 0; i < term_n_args(store, term); i++)
            if (term_arg(store, term, i) == leaf)
                return TRUE;
    return FALSE;
}

void hint_at_title(const Reader *reader, const char *place, const Handles *terms)
{
    const LggStore *store = reader->parser.store;
    const Scanner *scanner = &reader->parser.scanner;
    const Symbol *first = term_head(store, terms->items[0]);
    if (terms->length < 3 || first->arity > 0 || first->length < SHORTEST_TITLE ||
        !g_ascii_isalpha(*place) || place[first->length] == '.')
        return;
    for (gsize i = 1; i < terms->length; i++)
        if (term_n_args(store, terms->items[i]) == 0)
            return;
    if (!is_argument_somewhere(store, terms->items[0]))
        source_warn(
            scanner->source, scanner_offset(scanner, place),
            "'%s' is read as a term, and is like no other; if it is a title, begin its line "
            "with '%%'",
            first->name);
}
