#include "script.h"

#include "token.h"

#include <string.h>

static const char module_openers[] = " fmod mod smod omod obj fth th sth oth ";
static const char closers[] = " endfm endm endsm endom endo jbo endfth endth endsth endoth endv ";
static const char stops[] = " quit q eof ";
static const char line_commands[] = " load sload in cd pushd popd pwd ls ll ";
static const char settings[] = " set select trace break print do ";
/* These define nothing, and may take hours. */
static const char queries[] =
    " red reduce cred creduce sred sreduce rew rewrite frew frewrite erew erewrite srew srewrite"
    " dsrew dsrewrite search narrow xg-narrow vu-narrow fvu-narrow smt-search match xmatch unify"
    " irred irredundant filtered variant get check parse continue cont loop debug show ";

typedef struct {
    const Source *source;
    const char *token; /* empty at the end of the text */
    const char *end;   /* of the token */
    const char *open_comment;
} Scanner;

static const char *skip_comment(Scanner *scanner, const char *comment)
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
    scanner->open_comment = comment;
    return at;
}

/* FALSE at the end of the text. */
static gboolean advance(Scanner *scanner)
{
    const char *at = scanner->end;
    while (g_ascii_isspace(*at) || token_is_comment(at))
        at = token_is_comment(at) ? skip_comment(scanner, at) : at + 1;
    scanner->token = at;
    scanner->end = token_end(at);
    return *at != '\0';
}

/* `words` has a space on both sides of each. */
static gboolean is_one_of(const Scanner *scanner, const char *words)
{
    char word[16];
    gsize length = (gsize)(scanner->end - scanner->token);
    if (length + 3 > sizeof word)
        return FALSE;
    g_snprintf(word, sizeof word, " %.*s ", (int)length, scanner->token);
    return strstr(words, word) != NULL;
}

static gboolean ends_line(const Scanner *scanner)
{
    const char *rest = scanner->end + strspn(scanner->end, " \t\r\f");
    return !*rest || *rest == '\n' || token_is_comment(rest);
}

/* A query may hold periods of its own, so only one at the end of a line ends it. */
static gboolean skip_command(Scanner *scanner, gboolean is_query)
{
    gssize depth = 0;
    while (advance(scanner)) {
        depth += (*scanner->token == '(') - (*scanner->token == ')');
        if (scanner->end[-1] == '.' && depth <= 0 && (!is_query || ends_line(scanner)))
            return TRUE;
    }
    return FALSE;
}

/* A term of META-LEVEL may hold `endfm` too, but not where a statement could begin. */
static gboolean skip_module(Scanner *scanner)
{
    gssize depth = 0;
    gboolean may_close = FALSE;
    while (advance(scanner)) {
        if (may_close && depth <= 0 && is_one_of(scanner, closers))
            return TRUE;
        depth += (*scanner->token == '(') - (*scanner->token == ')');
        may_close = scanner->end[-1] == '.' || is_one_of(scanner, " is ") || ends_line(scanner);
    }
    return FALSE;
}

static void blank(char *text, gsize start, gsize end)
{
    for (gsize i = start; i < end; i++)
        if (text[i] != '\n')
            text[i] = ' ';
}

static gboolean never_ends(const Scanner *scanner, const char *start, const char *what,
                           GError **error)
{
    const Source *source = scanner->source;
    if (scanner->open_comment)
        return source_error(source, (gsize)(scanner->open_comment - source->text), error,
                            LGG_ERROR_SYNTAX, "this comment has no closing parenthesis");
    return source_error(source, (gsize)(start - source->text), error, LGG_ERROR_SYNTAX,
                        "this %s never ends", what);
}

/* Passes over whatever the current token begins. */
static gboolean scan_item(Scanner *scanner, Script *script, GError **error)
{
    const char *text = scanner->source->text;
    const char *start = scanner->token;
    if (is_one_of(scanner, module_openers)) {
        advance(scanner);
        g_free(script->last_module);
        script->last_module = g_strndup(scanner->token, (gsize)(scanner->end - scanner->token));
        return skip_module(scanner) || never_ends(scanner, start, "module", error);
    }
    if (is_one_of(scanner, " view "))
        return skip_module(scanner) || never_ends(scanner, start, "view", error);
    if (is_one_of(scanner, settings))
        return skip_command(scanner, FALSE) || never_ends(scanner, start, "command", error);
    if (*start == '(')
        return source_error(scanner->source, (gsize)(start - text), error, LGG_ERROR_UNSUPPORTED,
                            "input in parentheses is Full Maude; lgg reads Core Maude");
    if (is_one_of(scanner, line_commands)) {
        scanner->end += strcspn(scanner->end, "\n");
    } else if (is_one_of(scanner, queries)) {
        skip_command(scanner, TRUE);
        blank(script->text, (gsize)(start - text), (gsize)(scanner->end - text));
    }
    return TRUE;
}

gboolean script_prepare(const Source *source, Script *script, GError **error)
{
    *script = (Script){.text = g_strndup(source->text, source->length)};
    Scanner scanner = {.source = source, .end = source->text};
    while (advance(&scanner) && !is_one_of(&scanner, stops))
        if (!scan_item(&scanner, script, error))
            return FALSE;
    script->text[scanner.token - source->text] = '\0';
    return !scanner.open_comment || never_ends(&scanner, NULL, NULL, error);
}

void script_clear(Script *script)
{
    g_clear_pointer(&script->text, g_free);
    g_clear_pointer(&script->last_module, g_free);
}
