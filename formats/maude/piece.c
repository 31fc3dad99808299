#include "piece.h"

#include "token.h"

/* Each list has a space on both sides of each word. */
static const char module_openers[] = " fmod mod smod omod obj fth th sth oth make ";
static const char closers[] = " endfm endm endsm endom endo jbo endfth endth endsth endoth endv ";
static const char imports[] = " pr protecting ex extending inc including us using gb generated-by ";
/* A term within these may hold any token, a closer too. */
static const char statements[] = " eq ceq cq rl crl mb cmb sd csd ";
static const char declarations[] = " sort sorts subsort subsorts op ops var vars class subclass"
                                   " subclasses msg msgs strat strats ";
static const char import_flags[] = " include protect extend generate-by oo omod ";
static const char line_commands[] = " pwd ls ll ";
static const char settings[] = " select trace break print do resume abort step where ";
static const char queries[] =
    " red reduce cred creduce sred sreduce rew rewrite frew frewrite erew erewrite srew srewrite"
    " dsrew dsrewrite search narrow xg-narrow vu-narrow fvu-narrow smt-search match xmatch unify"
    " irred irredundant filtered variant get check parse continue cont loop debug show test { ";

/* A scanner, and the token before its place. That is empty at the end of the text. */
typedef struct {
    Scanner *scanner;
    Span token;
    const char *open_comment;
} Cursor;

static gboolean is_one_of(Span token, const char *words)
{
    char word[24];
    if (span_length(token) + 3 > sizeof word)
        return FALSE;
    g_snprintf(word, sizeof word, " %.*s ", SPAN_SHOWN(token));
    return strstr(words, word) != NULL;
}

static gboolean ends_in_period(Span token)
{
    return span_length(token) > 0 && token.end[-1] == '.';
}

static const char *skip_comment(Cursor *cursor, const char *comment)
{
    const char *at = comment + 3 + strspn(comment + 3, " \t");
    if (*at != '(')
        return at + strcspn(at, "\n");
    for (gsize depth = 0; *at; at++) {
        if (*at == '`' && at[1])
            at++;
        else if (*at == '(')
            depth++;
        else if (*at == ')' && --depth == 0)
            return at + 1;
    }
    cursor->open_comment = comment;
    return at;
}

/* FALSE at the end of the text. */
static gboolean advance(Cursor *cursor)
{
    const char *at = cursor->scanner->at;
    while (g_ascii_isspace(*at) || token_is_comment(at))
        at = token_is_comment(at) ? skip_comment(cursor, at) : at + 1;
    cursor->token = (Span){at, token_end(at)};
    cursor->scanner->at = cursor->token.end;
    return *at != '\0';
}

/* The token that lies `distance` ahead. */
static Span peek(const Cursor *cursor, guint distance)
{
    Scanner scanner = *cursor->scanner;
    Cursor ahead = {.scanner = &scanner};
    while (distance-- > 0)
        advance(&ahead);
    return ahead.token;
}

static gsize nested(gsize depth, Span token)
{
    if (*token.start == ')')
        return depth > 0 ? depth - 1 : 0;
    return depth + (*token.start == '(');
}

static gboolean never_ends(const Cursor *cursor, const char *start, const char *what)
{
    if (cursor->open_comment)
        return scanner_fail(cursor->scanner, cursor->open_comment,
                            "this comment has no closing parenthesis");
    return scanner_fail(cursor->scanner, start, "this %s never ends", what);
}

/* Modules and views */

/* As in Maude, a period ends a statement only outside parentheses and before a keyword. */
static gboolean read_body(Cursor *cursor, Piece *piece)
{
    Span leader = piece->keyword; /* the first token of the current statement */
    gboolean in_header = TRUE;
    gsize depth = 0;
    for (Span before = cursor->token; advance(cursor); before = cursor->token) {
        Span token = cursor->token;
        gboolean may_begin =
            depth == 0 && (ends_in_period(before) || (in_header && span_is(before, "is")));
        /* Maude forgives most declarations their last period. */
        gboolean may_close = may_begin || (depth == 0 && before.start != leader.start &&
                                           !is_one_of(leader, statements));
        if (may_close && is_one_of(token, closers))
            return may_begin || piece->kind == PIECE_VIEW ||
                   !is_one_of(leader, " sort sorts subsort subsorts ") ||
                   scanner_fail(cursor->scanner, token.start, "expected '.' before '%.*s'",
                                SPAN_SHOWN(token));
        if ((may_close && is_one_of(token, imports)) ||
            (may_begin && (is_one_of(token, statements) || is_one_of(token, declarations)))) {
            leader = token;
            in_header = FALSE;
        } else if (in_header || is_one_of(leader, imports)) {
            /* Maude also takes `protecting NAT.` */
            vector_push(&piece->uses, (Span){token.start, token.end - ends_in_period(token)});
        }
        depth = nested(depth, token);
    }
    return never_ends(cursor, piece->keyword.start, piece->kind == PIECE_VIEW ? "view" : "module");
}

static gboolean read_unit(Cursor *cursor, Piece *piece)
{
    piece->kind = span_is(cursor->token, "view") ? PIECE_VIEW : PIECE_MODULE;
    piece->keyword = cursor->token;
    advance(cursor);
    piece->name = cursor->token;
    return read_body(cursor, piece);
}

static gboolean opens_unit(Span token)
{
    return is_one_of(token, module_openers) || span_is(token, "view");
}

/* Input to Full Maude, or to a tool that is built on it. */
static gboolean read_parenthesized(Cursor *cursor, Piece *piece)
{
    const char *start = cursor->token.start;
    Span first = peek(cursor, 1);
    if (opens_unit(first))
        return TRUE;
    if (span_is(peek(cursor, 3), "is") && !is_one_of(first, queries)) {
        piece->kind = PIECE_EXTENSION;
        piece->keyword = first;
        piece->name = peek(cursor, 2);
    }
    for (gsize depth = 1; depth > 0; depth = nested(depth, cursor->token))
        if (!advance(cursor))
            return never_ends(cursor, start, "parenthesis");
    return TRUE;
}

/* Commands */

static gboolean ends_line(const Cursor *cursor)
{
    const char *rest = cursor->token.end + strspn(cursor->token.end, " \t\r\f");
    return !*rest || *rest == '\n' || token_is_comment(rest);
}

/* A query may hold periods of its own, so only one at the end of a line ends it. */
static void skip_command(Cursor *cursor, gboolean is_query)
{
    Span keyword = cursor->token;
    for (gsize depth = 0; advance(cursor); depth = nested(depth, cursor->token))
        if (ends_in_period(cursor->token) && depth == 0 && (!is_query || ends_line(cursor)))
            return;
    source_warn(cursor->scanner->source, scanner_offset(cursor->scanner, keyword.start),
                "this command never ends, so the rest of the file is skipped");
}

static void read_setting(Cursor *cursor, Piece *piece)
{
    gboolean is_import = is_one_of(peek(cursor, 1), import_flags);
    /* The module's name follows `set include` or `set oo include`. */
    for (guint distance = 2; is_import && distance <= 3; distance++)
        vector_push(&piece->uses, peek(cursor, distance));
    skip_command(cursor, FALSE);
    if (is_import && ends_in_period(cursor->token))
        piece->kind = PIECE_IMPORT;
    else
        piece->uses.length = 0;
}

/* A name with blanks is quoted, or has a backslash before each. */
static Span read_file_name(Scanner *scanner)
{
    const char *start = scanner->at + strspn(scanner->at, " \t");
    const char *at = start;
    if (*at == '"')
        at = token_step(at);
    while (*at && !g_ascii_isspace(*at))
        at += at[0] == '\\' && at[1] == ' ' ? 2 : 1;
    scanner->at = at;
    return (Span){start, at};
}

static gboolean is_stray_punctuation(Span token)
{
    return span_is(token, ")") || span_is(token, ".");
}

/* Passes over whatever the current token begins, and gives the piece a kind if it matters. FALSE
 * if the token begins nothing. */
static gboolean read_command(Cursor *cursor, Piece *piece)
{
    Span token = cursor->token;
    if (is_one_of(token, " load sload in ") || is_one_of(token, " cd pushd popd ")) {
        piece->kind = is_one_of(token, " load sload in ") ? PIECE_LOAD : PIECE_FOLDER;
        if (!span_is(token, "popd"))
            piece->name = read_file_name(cursor->scanner);
    } else if (span_is(token, "set")) {
        read_setting(cursor, piece);
    } else if (is_one_of(token, line_commands)) {
        cursor->scanner->at += strcspn(cursor->scanner->at, "\n");
    } else if (is_one_of(token, settings) || is_one_of(token, queries)) {
        skip_command(cursor, is_one_of(token, queries));
    } else {
        return is_stray_punctuation(token);
    }
    return TRUE;
}

gboolean piece_read(Scanner *scanner, Piece *piece)
{
    Cursor cursor = {.scanner = scanner};
    gboolean warned = FALSE;
    *piece = (Piece){.kind = PIECE_END, .source = scanner->source};
    while (piece->kind == PIECE_END && advance(&cursor) &&
           !is_one_of(cursor.token, " quit q eof ")) {
        Span first = piece->keyword = cursor.token;
        if (opens_unit(first) || *first.start == '(') {
            if (!(opens_unit(first) ? read_unit : read_parenthesized)(&cursor, piece))
                return FALSE;
        } else if (!read_command(&cursor, piece) && !warned) {
            source_warn(scanner->source, scanner_offset(scanner, first.start),
                        "skipped '%.*s', which begins no module or command", SPAN_SHOWN(first));
            warned = TRUE;
        }
        piece->text = (Span){first.start, scanner->at};
    }
    return !cursor.open_comment || never_ends(&cursor, NULL, NULL);
}

void piece_clear(Piece *piece)
{
    vector_clear(&piece->uses);
}

gboolean piece_split_expression(const char *text, Spans *tokens)
{
    gssize depth = 0;
    for (const char *at = text; *at; at++)
        if (g_ascii_iscntrl(*at) || *at == '"' || *at == '`')
            return FALSE;
    for (const char *at = text; *(at += strspn(at, " ")); at = vector_last(tokens).end) {
        Span token = {at, token_end(at)};
        depth += (*at == '(') - (*at == ')');
        if (depth < 0 || ends_in_period(token) || is_one_of(token, closers) || token_is_comment(at))
            return FALSE;
        vector_push(tokens, token);
    }
    return depth == 0 && tokens->length > 0;
}
