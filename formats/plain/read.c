/* Parses plain syntax by operator precedence, with explicit stacks. */
#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "reader.h"

enum {
    STEPS_PER_CHECK = 256, /* of the limit on memory */
};

void reader_clear(Reader *reader)
{
    vector_clear(&reader->pending);
    vector_clear(&reader->operands);
    if (reader->unquoted)
        g_string_free(reader->unquoted, TRUE);
}

/* Between the parts of a term */

static void skip_blanks(Reader *reader)
{
    reader->at += strspn(reader->at, " \t\f\v");
    if (*reader->at == '%')
        reader->at += strcspn(reader->at, "\n");
}

void reader_skip_lines(Reader *reader)
{
    for (skip_blanks(reader); *reader->at == '\n'; skip_blanks(reader))
        reader->at++;
}

/* A line end ends the term, except within parentheses. */
static inline void skip_space(Reader *reader)
{
    if (G_LIKELY(*reader->at > '%'))
        return;
    if (reader->n_open)
        reader_skip_lines(reader);
    else
        skip_blanks(reader);
}

gboolean reader_expected(Reader *reader, const char *what)
{
    const char *at = reader->at;
    if (*at == '\0' || *at == '\n') {
        while (at > reader->source->text && g_ascii_isspace(at[-1]))
            at--;
        return reader_fail(reader, at, "expected %s, but the %s ends", what,
                           *reader->at ? "line" : "input");
    }
    gunichar character = g_utf8_get_char(at);
    if (!g_unichar_isgraph(character) || g_unichar_isspace(character))
        return reader_fail(reader, at, "expected %s, not the character U+%04X", what, character);
    return reader_fail(reader, at, "expected %s, not '%.*s'", what,
                       (int)(g_utf8_next_char(at) - at), at);
}

/* Names */

static gboolean read_quoted(Reader *reader, Name *name, const char *what)
{
    if (*name->start != '\'')
        return reader_expected(reader, what);
    if (!reader->unquoted)
        reader->unquoted = g_string_new(NULL);
    name->kind = NAME_QUOTED;
    const char *fault = unquote_name(name->start, &name->end, reader->unquoted);
    return !fault || reader_fail(reader, name->end, "%s", fault);
}

static inline gboolean name_at(Reader *reader, const char *start, Name *name, const char *what)
{
    name->start = start;
    name->kind = scan_name(start, &name->end);
    return G_LIKELY(name->kind) || read_quoted(reader, name, what);
}

gboolean reader_name(Reader *reader, Name *name, const char *what)
{
    if (!name_at(reader, reader->at, name, what))
        return FALSE;
    reader->at = name->end;
    return TRUE;
}

/* Applications */

static gboolean within_limits(const Reader *reader, const char *place)
{
    return source_check_limits(reader->source, (gsize)(place - reader->source->text),
                               reader->pending.length, reader->store, reader->error);
}

static gboolean push_pending(Reader *reader, const char *start, Level level, guint n_before)
{
    vector_push(&reader->pending,
                (Pending){.start = start, .base = reader->n_operands - n_before, .level = level});
    reader->n_open += level == LEVEL_NONE;
    return within_limits(reader, start);
}

/* Replaces the last `n_args` operands by an application, unless `symbol` is 0 after an error. */
static gboolean push_node(Reader *reader, LggSymbol symbol, guint n_args)
{
    if (!symbol)
        return FALSE;
    if (reader->n_postponed == POSTFIX_BATCH || ++reader->n_steps % STEPS_PER_CHECK == 0) {
        reader_operands(reader, 0);
        if (!within_limits(reader, reader->at))
            return FALSE;
    }
    reader->postponed[reader->n_postponed++] = (Postfix){symbol, n_args};
    reader->n_operands = reader->n_operands - n_args + 1;
    return TRUE;
}

static LggSymbol resolve_tower(Reader *reader, const Name *name, guint n_args)
{
    const char *digits = name->end + 1;
    g_autofree char *height = g_strndup(digits, strspn(digits, "0123456789"));
    if (n_args != 1 || strspn(height, "0") == strlen(height)) {
        reader_fail(reader, name->end, "a tower has a positive height and one argument");
        return 0;
    }
    LggSymbol base = reader_resolve(reader, name, 1);
    return base ? tower_symbol(reader->store, base, height) : 0;
}

/* Replaces the arguments of the last pending application by the application itself. */
static gboolean reduce(Reader *reader)
{
    Pending pending = vector_pop(&reader->pending);
    guint n_args = reader->n_operands - pending.base;
    if (*pending.start == '(')
        return TRUE;
    Name name = {pending.start, pending.start + operator_length(pending.level), NAME_OPERATOR};
    if (!pending.level)
        name_at(reader, pending.start, &name, NULL);
    LggSymbol symbol = *name.end == '^' ? resolve_tower(reader, &name, n_args)
                                        : reader_recall(reader, &name, n_args);
    return push_node(reader, symbol, n_args);
}

/* Applies the pending operators that bind tighter than `level`. */
static inline gboolean reduce_above(Reader *reader, Level level)
{
    while (reader->pending.length && vector_last(&reader->pending).level > level)
        if (!reduce(reader))
            return FALSE;
    return TRUE;
}

/* Operands */

static LggSymbol read_sorted_variable(Reader *reader, const Name *name)
{
    Name sort_name;
    gsize length = 0;
    reader->at++;
    if (!reader_name(reader, &sort_name, "a sort"))
        return 0;
    const char *text = reader_spelling(reader, &sort_name, &length);
    g_autofree char *copy = g_strndup(text, length);
    if (reader->known && !sort_lookup(reader->store, copy)) {
        reader_fail(reader, sort_name.start, "the file has no sort %s", copy);
        return 0;
    }
    reader_operands(reader, 0); /* terms are made in the order of the text */
    return term_symbol(reader->store,
                       store_variable(reader->store, name->start, (gsize)(name->end - name->start),
                                      sort_intern(reader->store, copy)));
}

static gboolean push_constant(Reader *reader, const Name *name)
{
    gboolean has_sort = *name->end == ':' && name->kind == NAME_CAPITAL;
    LggSymbol symbol =
        has_sort ? read_sorted_variable(reader, name) : reader_recall(reader, name, 0);
    return push_node(reader, symbol, 0);
}

/* Moves past a parenthesis that opens the arguments of the name before it, as in f( or s^9(. */
static inline gboolean opens_arguments(Reader *reader)
{
    const char *at = reader->at;
    if (G_UNLIKELY(*at == '^'))
        at += 1 + strspn(at + 1, "0123456789");
    while (*at == ' ')
        at++;
    if (*at != '(')
        return FALSE;
    reader->at = at + 1;
    return TRUE;
}

/* Takes f() as the constant f. */
static inline gboolean closes_at_once(Reader *reader, const Name *name)
{
    const char *at = reader->at;
    while (*at == ' ')
        at++;
    if (*at != ')' || *name->end == '^')
        return FALSE;
    reader->at = at + 1;
    return TRUE;
}

static inline Next next_if(gboolean done, Next next)
{
    return G_LIKELY(done) ? next : NEXT_ERROR;
}

/* Reads a constant or a variable, or what opens an operand. */
static Next read_operand(Reader *reader)
{
    if (*reader->at <= '%')
        reader_skip_lines(reader);
    if (*reader->at == '(')
        return next_if(push_pending(reader, reader->at++, LEVEL_NONE, 0), NEXT_OPERAND);
    Name name;
    if (!reader_name(reader, &name, "a term"))
        return NEXT_ERROR;
    if (opens_arguments(reader) && !closes_at_once(reader, &name))
        return next_if(push_pending(reader, name.start, LEVEL_NONE, 0), NEXT_OPERAND);
    if (name.kind != NAME_OPERATOR)
        return next_if(push_constant(reader, &name), NEXT_OPERATOR);
    if (*name.start == '-' && reader->at == name.start + 1)
        return next_if(push_pending(reader, name.start, LEVEL_NEGATION, 0), NEXT_OPERAND);
    reader->at = name.start;
    reader_expected(reader, "a term");
    return NEXT_ERROR;
}

/* Terms */

static gboolean read_operator(Reader *reader, Level level)
{
    const char *start = reader->at;
    if (!reduce_above(reader, level > LEVEL_EQUATION ? level - 1 : level))
        return FALSE;
    if (level == LEVEL_EQUATION && reader->pending.length &&
        vector_last(&reader->pending).level == LEVEL_EQUATION)
        return reader_fail(reader, start, "a second '=' needs parentheses");
    reader->at += operator_length(level);
    skip_space(reader);
    if (*reader->at == '\n')
        return reader_expected(reader, "a term");
    return push_pending(reader, start, level, 1);
}

/* `last` is the end of the last operand. */
static Next fail_unclosed(Reader *reader, const char *last)
{
    gboolean grouping = *vector_last(&reader->pending).start == '(';
    const char *line_end = memchr(last, '\n', (gsize)(reader->at - last));
    if (line_end)
        reader->at = line_end;
    reader_expected(reader, grouping ? "')'" : "',' or ')'");
    return NEXT_ERROR;
}

/* Reads an operator, a comma or a closing parenthesis, unless the term ends. */
static Next read_after_operand(Reader *reader)
{
    const char *last = reader->at;
    skip_space(reader);
    Level level = operator_level(reader->at);
    if (level)
        return next_if(read_operator(reader, level), NEXT_OPERAND);
    if (!reduce_above(reader, LEVEL_NONE))
        return NEXT_ERROR;
    if (!reader->n_open)
        return NEXT_END;
    if (*reader->at == ',' && *vector_last(&reader->pending).start != '(') {
        reader->at++;
        return NEXT_OPERAND;
    }
    if (*reader->at != ')')
        return fail_unclosed(reader, last);
    reader->at++;
    reader->n_open--;
    return next_if(reduce(reader), NEXT_OPERATOR);
}

LggTerm reader_term(Reader *reader)
{
    Next next = NEXT_OPERAND;
    while (next == NEXT_OPERAND || next == NEXT_OPERATOR) {
        next = reader_run(reader, next);
        next = next == NEXT_OPERAND ? read_operand(reader) : read_after_operand(reader);
    }
    if (next == NEXT_ERROR)
        return LGG_NO_TERM;
    LggTerm term = *reader_operands(reader, 1);
    reader->operands.length = reader->n_operands = 0;
    return term;
}

static LggTerm read_line(Reader *reader)
{
    LggTerm term = reader_term(reader);
    if (!term)
        return LGG_NO_TERM;
    gboolean stopped = *reader->at == '.';
    reader->at += stopped ? 1 : 0;
    skip_blanks(reader);
    if (*reader->at && *reader->at != '\n') {
        reader_expected(reader, stopped ? "a new line" : "an operator or the end of the term");
        return LGG_NO_TERM;
    }
    reader_skip_lines(reader);
    return term;
}

LggTerm plain_read_term(const Source *source, LggStore *store, LggSymbol known, GError **error)
{
    g_auto(Reader) reader = {
        .source = source, .store = store, .known = known, .error = error, .at = source->text};
    LggTerm term = read_line(&reader);
    if (term && *reader.at) {
        reader_expected(&reader, "only one term");
        return LGG_NO_TERM;
    }
    return term;
}

gboolean plain_read_lines(const Source *source, LggStore *store, Handles *terms, GError **error)
{
    g_auto(Reader) reader = {.source = source, .store = store, .error = error, .at = source->text};
    reader_skip_lines(&reader);
    while (*reader.at) {
        LggTerm term = read_line(&reader);
        if (!term)
            return FALSE;
        vector_push(terms, term);
    }
    return TRUE;
}

LggTerm lgg_term_parse(LggStore *store, const char *text, GError **error)
{
    g_autoptr(Source) source = source_new("<term>", text, strlen(text), NULL, error);
    return source ? plain_read_term(source, store, 0, error) : LGG_NO_TERM;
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
