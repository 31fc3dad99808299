#include "split.h"

#include <string.h>

#define STOP G_MININT64

typedef enum {
    AT_START,
    IN_CONTENT,
    IN_QUOTES,
    IN_COMMENT,
    IN_TAG,
    IN_DOCTYPE,
    IN_JUNK, /* which ends with the line, or before the next problem */
    IN_DTD,  /* which ends before the next record */
} State;

typedef enum {
    NO,
    YES,
    TOO_SOON, /* more text will tell */
} Match;

typedef enum {
    GO_ON,
    WAIT,
    FINISH,
} Step;

/* The text of one call. */
typedef struct {
    const char *at, *end;
    gboolean last;
} Text;

static Match starts_with(const Text *text, const char *at, const char *prefix)
{
    for (; *prefix; at++, prefix++)
        if (at == text->end || *at != *prefix)
            return at == text->end && !text->last ? TOO_SOON : NO;
    return YES;
}

static Match starts_with_word(const Text *text, const char *at, const char *word)
{
    Match match = starts_with(text, at, word);
    if (match != YES)
        return match;
    at += strlen(word);
    if (at == text->end)
        return text->last ? YES : TOO_SOON;
    return strchr(" \t\r\n()/>", *at) ? YES : NO;
}

static gboolean is_line_end(char byte)
{
    return byte == '\n' || byte == '\r';
}

static Step enter(Splitter *splitter, State state, Piece piece)
{
    splitter->state = (guint8)state;
    splitter->piece = (guint8)piece;
    return GO_ON;
}

/* Ends the piece here if the text matches, and otherwise moves on by a byte. */
static Step finish_if(Text *text, Match match)
{
    if (match == NO)
        text->at++;
    return match == YES ? FINISH : match == NO ? GO_ON : WAIT;
}

/* White space or a byte order mark; GO_ON if there is none. */
static Step scan_gap(Splitter *splitter, Text *text)
{
    static const char mark[] = "\xef\xbb\xbf";
    const char *start = text->at;
    Match marked = starts_with(text, start, mark);
    text->at += marked == YES ? strlen(mark) : 0;
    while (g_ascii_isspace(*text->at))
        text->at++;
    splitter->piece = PIECE_GAP;
    return marked == TOO_SOON ? WAIT : text->at > start ? FINISH : GO_ON;
}

/* S-expressions */

/* A line that starts a problem, no further right than the open record did, ends that record: it has
 * lost a parenthesis or a quote. */
static Step sexp_line_end(const Splitter *splitter, Text *text)
{
    const char *line = text->at + 1;
    gsize indent = strspn(line, " \t");
    return finish_if(
        text, indent <= splitter->column ? starts_with_word(text, line + indent, "(problem") : NO);
}

static Step sexp_content(Splitter *splitter, Text *text)
{
    /* A table and no branch on parentheses, which no processor could predict. The bytes that need a
     * closer look end the loop as a closing parenthesis does. */
    static const gint64 change[256] = {['('] = 1,     [')'] = -1,   ['\0'] = STOP, ['\n'] = STOP,
                                       ['\r'] = STOP, [';'] = STOP, ['|'] = STOP,  ['"'] = STOP};
    const guchar *at = (const guchar *)text->at;
    gint64 depth = (gint64)splitter->depth;
#pragma GCC unroll 8
    while (depth > 0)
        depth += change[*at++];
    if (depth < 0)
        depth -= change[*--at];
    splitter->depth = (gsize)depth;
    text->at = (const char *)at;
    if (depth == 0)
        return FINISH;
    if (text->at == text->end)
        return WAIT;
    if (is_line_end(*text->at))
        return sexp_line_end(splitter, text);
    splitter->quote = *text->at++;
    if (splitter->quote)
        splitter->state = splitter->quote == ';' ? IN_COMMENT : IN_QUOTES;
    return GO_ON;
}

static Step sexp_quotes(Splitter *splitter, Text *text)
{
    if (is_line_end(*text->at))
        return sexp_line_end(splitter, text);
    if (*text->at == '\\' && splitter->quote == '"') {
        if (text->at + 1 == text->end && !text->last)
            return WAIT;
        text->at += text->at[1] == '"' || text->at[1] == '\\';
    } else if (*text->at == splitter->quote) {
        splitter->state = IN_CONTENT;
    }
    text->at++;
    return GO_ON;
}

static Step sexp_start(Splitter *splitter, Text *text)
{
    Step step = *text->at == '(' ? GO_ON : scan_gap(splitter, text);
    if (step != GO_ON)
        return step;
    char first = *text->at++;
    splitter->depth = first == '(';
    return first == ';' ? enter(splitter, IN_COMMENT, PIECE_GAP)
                        : enter(splitter, first == '(' ? IN_CONTENT : IN_JUNK, PIECE_RECORD);
}

static Step sexp_step(Splitter *splitter, Text *text)
{
    switch (splitter->state) {
    case AT_START:
        return sexp_start(splitter, text);
    case IN_CONTENT:
        return sexp_content(splitter, text);
    case IN_QUOTES:
        return sexp_quotes(splitter, text);
    case IN_COMMENT:
        if (!is_line_end(*text->at))
            return finish_if(text, NO);
        return splitter->depth ? enter(splitter, IN_CONTENT, PIECE_RECORD) : FINISH;
    default:
        return finish_if(
            text, is_line_end(*text->at) ? YES : starts_with_word(text, text->at, "(problem"));
    }
}

/* XML */

/* These tags occur in no record, so one that is open ends before them. */
static Match xml_is_boundary(const Text *text)
{
    static const char *const tags[] = {"<problem", "<exchange", "</exchange"};
    Match match = NO;
    for (gsize i = 0; i < G_N_ELEMENTS(tags) && match == NO; i++)
        match = starts_with_word(text, text->at, tags[i]);
    return match;
}

/* Enters what starts with the `<` here. */
static Step xml_markup(Splitter *splitter, Text *text)
{
    static const char *const skipped[][2] = {{"<!--", "-->"}, {"<?", "?>"}, {"<![CDATA[", "]]>"}};
    for (gsize i = 0; i < G_N_ELEMENTS(skipped); i++) {
        Match match = starts_with(text, text->at, skipped[i][0]);
        if (match == TOO_SOON)
            return WAIT;
        if (match == NO)
            continue;
        text->at += strlen(skipped[i][0]);
        splitter->terminator = skipped[i][1];
        gboolean is_gap = splitter->depth == 0 && *splitter->terminator != ']';
        return enter(splitter, IN_COMMENT, is_gap ? PIECE_GAP : PIECE_RECORD);
    }
    Match ends_problem = starts_with_word(text, text->at, "</problem");
    if (ends_problem == TOO_SOON)
        return WAIT;
    splitter->closes = text->at[1] == '/';
    splitter->depth = ends_problem ? 1 : splitter->depth + !splitter->closes;
    text->at++;
    return enter(splitter, IN_TAG, splitter->piece);
}

static Step xml_start(Splitter *splitter, Text *text)
{
    Step step = scan_gap(splitter, text);
    if (step != GO_ON)
        return step;
    splitter->depth = 0;
    if (*text->at != '<')
        return enter(splitter, IN_JUNK, PIECE_RECORD);
    Match doctype = starts_with(text, text->at, "<!DOCTYPE");
    Match start = starts_with_word(text, text->at, "<exchange");
    Match end = starts_with_word(text, text->at, "</exchange");
    if (doctype == TOO_SOON || start == TOO_SOON || end == TOO_SOON)
        return WAIT;
    if (doctype)
        return enter(splitter, IN_DOCTYPE, PIECE_GAP);
    splitter->piece = start ? PIECE_START : end ? PIECE_END : PIECE_RECORD;
    return xml_markup(splitter, text);
}

static Step xml_tag(Splitter *splitter, Text *text)
{
    char byte = *text->at;
    if (byte == '<')
        return finish_if(text, xml_is_boundary(text));
    if (splitter->state == IN_QUOTES) {
        splitter->state = *text->at++ == splitter->quote ? IN_TAG : IN_QUOTES;
        return GO_ON;
    }
    text->at++;
    if (byte == '"' || byte == '\'') {
        splitter->quote = byte;
        splitter->state = IN_QUOTES;
    }
    splitter->closes |= byte == '/';
    if (byte != '>')
        return GO_ON;
    if (splitter->closes && splitter->piece == PIECE_START)
        splitter->piece = PIECE_RECORD;
    if (splitter->closes && splitter->depth > 0)
        splitter->depth--;
    splitter->state = IN_CONTENT;
    return splitter->depth == 0 || splitter->piece != PIECE_RECORD ? FINISH : GO_ON;
}

static Step xml_comment(Splitter *splitter, Text *text)
{
    Match match = starts_with(text, text->at, splitter->terminator);
    if (match != YES)
        return finish_if(text, match);
    text->at += strlen(splitter->terminator);
    return splitter->depth ? enter(splitter, IN_CONTENT, PIECE_RECORD) : FINISH;
}

static Step xml_step(Splitter *splitter, Text *text)
{
    char byte = *text->at;
    switch (splitter->state) {
    case AT_START:
        return xml_start(splitter, text);
    case IN_CONTENT: {
        Match match = byte == '<' ? xml_is_boundary(text) : NO;
        return byte == '<' && match == NO ? xml_markup(splitter, text) : finish_if(text, match);
    }
    case IN_TAG:
    case IN_QUOTES:
        return xml_tag(splitter, text);
    case IN_COMMENT:
        return xml_comment(splitter, text);
    case IN_DOCTYPE:
        text->at++;
        return byte == '[' ? enter(splitter, IN_DTD, PIECE_RECORD) : byte == '>' ? FINISH : GO_ON;
    default:
        return finish_if(
            text, splitter->state == IN_JUNK && is_line_end(byte) ? YES : xml_is_boundary(text));
    }
}

Piece splitter_scan(Splitter *splitter, const char **at, const char *end, gboolean last)
{
    Text text = {*at, end, last};
    Step step = GO_ON;
    while (step == GO_ON && text.at < end)
        step = splitter->spelling == SPELLING_XML ? xml_step(splitter, &text)
                                                  : sexp_step(splitter, &text);
    *at = text.at;
    if (step != FINISH && (!last || splitter->state == AT_START))
        return PIECE_UNFINISHED;
    /* Only the comment of an S-expression may run into the end of the stream. */
    gboolean is_broken = step != FINISH && splitter->spelling == SPELLING_XML;
    splitter->state = AT_START;
    return is_broken ? PIECE_RECORD : splitter->piece;
}
