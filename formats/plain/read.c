/* Parses plain syntax by operator precedence, with explicit stacks. */
#include "core/sort.h"
#include "core/tower.h"
#include "reader.h"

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

/* Most names are short and recur, so their meanings are kept by spelling. That cannot be done
 * under a signature, where the meaning also depends on the sorts of the arguments. */
static inline LggSymbol resolve(Reader *reader, const Name *name, const LggTerm *args, guint n_args)
{
    guint64 key = 0;
    gsize length = (gsize)(name->end - name->start);
    gsize left = (gsize)(reader->source->text + reader->source->length - name->start);
    if (reader->known || length > sizeof key || left < sizeof key)
        return reader_resolve(reader, name, args, n_args);
    memcpy(&key, name->start, sizeof key);
    key = GUINT64_FROM_LE(key) << 8 * (sizeof key - length);
    Recent *recent = &reader->recent[hash_mix(0, key >> 32 ^ key) >> (64 - RECENT_BITS)];
    if (recent->key != key || recent->n_args != n_args)
        *recent = (Recent){key, n_args, reader_resolve(reader, name, args, n_args)};
    return recent->symbol;
}

/* Applications */

static inline gboolean push_pending(Reader *reader, const char *start, Level level, gsize n_before)
{
    guint32 base = (guint32)(reader->operands.length - n_before);
    vector_push(&reader->pending, (Pending){start, base, level});
    reader->n_open += level == LEVEL_NONE;
    return reader_within_limits(reader, start);
}

static LggSymbol resolve_tower(Reader *reader, const Name *name, const LggTerm *args, guint n_args)
{
    const char *digits = name->end + 1;
    g_autofree char *height = g_strndup(digits, strspn(digits, "0123456789"));
    if (n_args != 1 || strspn(height, "0") == strlen(height)) {
        reader_fail(reader, name->end, "a tower has a positive height and one argument");
        return 0;
    }
    LggSymbol base = reader_resolve(reader, name, args, 1);
    return base ? tower_symbol(reader->store, base, height) : 0;
}

/* Replaces the arguments of the last pending application by the application itself. */
static inline gboolean reduce(Reader *reader)
{
    Pending pending = vector_pop(&reader->pending);
    LggTerm *args = reader->operands.items + pending.base;
    guint n_args = (guint)(reader->operands.length - pending.base);
    if (*pending.start == '(')
        return TRUE;
    Name name = {pending.start, pending.start + operator_length(pending.level), NAME_OPERATOR};
    if (!pending.level)
        name_at(reader, pending.start, &name, NULL);
    LggSymbol symbol = G_UNLIKELY(*name.end == '^') ? resolve_tower(reader, &name, args, n_args)
                                                    : resolve(reader, &name, args, n_args);
    if (!symbol)
        return FALSE;
    args[0] = store_apply(reader->store, symbol, args, n_args);
    reader->operands.length = pending.base + 1;
    return TRUE;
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

static LggTerm read_sorted_variable(Reader *reader, const Name *name)
{
    Name sort_name;
    gsize length = 0;
    reader->at++;
    if (!reader_name(reader, &sort_name, "a sort"))
        return LGG_NO_TERM;
    const char *text = reader_spelling(reader, &sort_name, &length);
    g_autofree char *copy = g_strndup(text, length);
    if (reader->known && !sort_lookup(reader->store, copy)) {
        reader_fail(reader, sort_name.start, "the file has no sort %s", copy);
        return LGG_NO_TERM;
    }
    return store_variable(reader->store, name->start, (gsize)(name->end - name->start),
                          sort_intern(reader->store, copy));
}

static inline gboolean push_constant(Reader *reader, const Name *name)
{
    LggTerm term = LGG_NO_TERM;
    if (G_UNLIKELY(*name->end == ':' && name->kind == NAME_CAPITAL)) {
        term = read_sorted_variable(reader, name);
    } else {
        LggSymbol symbol = resolve(reader, name, NULL, 0);
        term = symbol ? store_constant(reader->store, symbol) : LGG_NO_TERM;
    }
    vector_push(&reader->operands, term);
    return term != LGG_NO_TERM;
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
    if (G_LIKELY(*reader->at != ')') || *name->end == '^')
        return FALSE;
    reader->at++;
    return TRUE;
}

/* Reads up to and including the next constant or variable. */
static inline gboolean read_operand(Reader *reader)
{
    for (gboolean going = TRUE; going;) {
        if (G_UNLIKELY(*reader->at <= '%'))
            reader_skip_lines(reader);
        if (*reader->at == '(') {
            going = push_pending(reader, reader->at++, LEVEL_NONE, 0);
            continue;
        }
        Name name;
        if (!name_at(reader, reader->at, &name, "a term"))
            return FALSE;
        reader->at = name.end;
        if (opens_arguments(reader) && !closes_at_once(reader, &name)) {
            going = push_pending(reader, name.start, LEVEL_NONE, 0);
        } else if (name.kind != NAME_OPERATOR) {
            return push_constant(reader, &name);
        } else if (*name.start == '-' && reader->at == name.start + 1) {
            going = push_pending(reader, name.start, LEVEL_NEGATION, 0);
        } else {
            reader->at = name.start;
            return reader_expected(reader, "a term");
        }
    }
    return FALSE;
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
static gboolean fail_unclosed(Reader *reader, const char *last)
{
    gboolean grouping = *vector_last(&reader->pending).start == '(';
    const char *line_end = memchr(last, '\n', (gsize)(reader->at - last));
    if (line_end)
        reader->at = line_end;
    return reader_expected(reader, grouping ? "')'" : "',' or ')'");
}

typedef enum {
    NEXT_OPERAND,
    NEXT_END,
    NEXT_ERROR,
} Next;

/* Reads closing parentheses, up to and including a comma or an operator. */
static inline Next read_after_operand(Reader *reader)
{
    for (;; reader->at++, reader->n_open--) {
        const char *last = reader->at;
        skip_space(reader);
        char next = *reader->at;
        Level level = next == ',' || next == ')' ? LEVEL_NONE : operator_level(reader->at);
        if (level)
            return read_operator(reader, level) ? NEXT_OPERAND : NEXT_ERROR;
        if (!reduce_above(reader, LEVEL_NONE))
            return NEXT_ERROR;
        if (!reader->n_open)
            return NEXT_END;
        if (next == ',' && *vector_last(&reader->pending).start != '(') {
            reader->at++;
            return NEXT_OPERAND;
        }
        if (next == ')' ? !reduce(reader) || !reader_within_limits(reader, last)
                        : !fail_unclosed(reader, last))
            return NEXT_ERROR;
    }
}

LggTerm reader_term(Reader *reader)
{
    Next next = NEXT_OPERAND;
    while (next == NEXT_OPERAND)
        next = read_operand(reader) ? read_after_operand(reader) : NEXT_ERROR;
    return next == NEXT_END ? vector_pop(&reader->operands) : LGG_NO_TERM;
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
