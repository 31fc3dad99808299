/* Reads whole sources: one term, or a file of them. */
#include "reader.h"

static gboolean has_line_end(Span span)
{
    return memchr(span.start, '\n', span_length(span)) != NULL;
}

/* A term, and what ends it: a full stop, or the end of the line with an optional semicolon. */
static LggTerm read_statement(Reader *reader)
{
    Scanner *scanner = &reader->parser.scanner;
    LggTerm term = reader_term(reader);
    if (!term)
        return LGG_NO_TERM;
    gboolean is_stopped = scanner_accept(scanner, ".");
    gboolean has_semicolon = !is_stopped && scanner_accept(scanner, ";");
    Span gap = {scanner->at, NULL};
    reader_skip_lines(reader);
    gap.end = scanner->at;
    if (!*gap.end || (is_stopped ? gap.end > gap.start : has_line_end(gap)))
        return term;
    scanner_expected(scanner, is_stopped      ? "a space or a new line"
                              : has_semicolon ? "a new line"
                                              : "an operator or the end of the term");
    return LGG_NO_TERM;
}

LggTerm plain_read_term(const Source *source, LggStore *store, LggSymbol known, GError **error)
{
    g_auto(Reader) reader;
    reader_init(&reader, source, store, known, error);
    const Scanner *scanner = &reader.parser.scanner;
    LggTerm term = read_statement(&reader);
    return term && (!*scanner->at || scanner_expected(scanner, "only one term")) ? term
                                                                                 : LGG_NO_TERM;
}

gboolean plain_read_lines(const Source *source, LggStore *store, Handles *terms, GError **error)
{
    g_auto(Reader) reader;
    reader_init(&reader, source, store, 0, error);
    reader.is_file = TRUE;
    reader_skip_lines(&reader);
    const char *start = reader.parser.scanner.at;
    LggTerm first_new = store_n_terms(store);
    while (*reader.parser.scanner.at) {
        LggTerm term = read_statement(&reader);
        if (!term)
            return FALSE;
        vector_push(terms, term);
    }
    /* What a law has named is no title. */
    if (terms->length > 0 && terms->items[0] >= first_new)
        hint_at_title(&reader, start, terms);
    return TRUE;
}

gboolean plain_refuses(const Source *source)
{
    Source quiet = *source;
    quiet.warnings = NULL;
    g_autoptr(LggStore) store = lgg_store_new();
    g_auto(Handles) terms = {0};
    g_autoptr(GError) error = NULL;
    plain_read_lines(&quiet, store, &terms, &error);
    return g_error_matches(error, LGG_ERROR, LGG_ERROR_SYNTAX);
}

LggTerm lgg_term_parse(LggStore *store, const char *text, GError **error)
{
    g_autoptr(Source) source = source_new("<term>", text, strlen(text), NULL, error);
    return source ? plain_read_term(source, store, 0, error) : LGG_NO_TERM;
}
