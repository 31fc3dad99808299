/* Prints terms in plain syntax, with no more quotes and parentheses than a reader needs. */
#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "formats/text.h"
#include "plain.h"
#include "syntax.h"

/* Zeroed, it is the prefix form. */
typedef struct {
    guint16 level;
    guint8 is_open; /* no parentheses stand around the arguments */
    char sign;      /* the first character of the operator */
} Style;

/* An application whose arguments are being printed. */
typedef struct {
    const LggTerm *next; /* argument */
    guint32 n_left;      /* from there on */
    Style style;
} Frame;

typedef VECTOR(Frame) Frames;

enum {
    MARK_BYTES = sizeof ") -> ", /* the most that is written between two checks for room */
};

static NameKind spelling(const char *name, gsize length)
{
    const char *end = NULL;
    NameKind kind = scan_name(name, &end);
    return kind && end == name + length ? kind : NAME_QUOTED;
}

static void print_sort(GString *out, const char *name)
{
    NameKind kind = spelling(name, strlen(name));
    g_string_append_c(out, ':');
    if (kind == NAME_WORD || kind == NAME_CAPITAL)
        g_string_append(out, name);
    else
        quote_name(out, name);
}

/* An operator is bare only where a parenthesis or a declaration marks it as a name. A variable
 * that is not spelled as one comes from a file, whose signature tells its kind and sort. */
static void print_name(GString *out, const LggStore *store, LggSymbol symbol)
{
    const Symbol *head = store_symbol(store, symbol);
    NameKind kind = spelling(head->name, head->length);
    gboolean variable = head->kind == SYMBOL_VARIABLE;
    if (kind == NAME_WORD || kind == NAME_NUMBER || (kind == NAME_CAPITAL && variable) ||
        (kind == NAME_OPERATOR && head->arity > 0) || head->constant == LGG_ANY)
        g_string_append_len(out, head->name, head->length);
    else
        quote_name(out, head->name);
    if (kind == NAME_CAPITAL && variable && head->profile)
        print_sort(out, sort_name(store, symbol_sort(store, symbol)));
}

static void print_symbol(GString *out, const LggStore *store, LggSymbol symbol)
{
    LggSymbol base = tower_base(store, symbol);
    print_name(out, store, base);
    if (base != symbol)
        g_string_append_printf(out, "^%s", tower_height(store, symbol));
}

/* The name is a word that says what the symbol is, as most are. */
static inline gboolean is_bare(const Symbol *symbol)
{
    if (G_UNLIKELY(!symbol->word))
        return FALSE;
    guint8 first = plain_letters[(guchar)*symbol->name];
    return first == NAME_WORD ||
           (first == NAME_CAPITAL && symbol->kind == SYMBOL_VARIABLE && !symbol->profile);
}

static Level infix_level(const LggStore *store, LggTerm term)
{
    const Symbol *head = term_head(store, term);
    Level level = head->arity == 2 ? operator_named(head->name, head->length) : LEVEL_NONE;
    guint n_args = term_n_args(store, term);
    return n_args == 2 || (n_args > 2 && level > LEVEL_EQUATION) ? level : LEVEL_NONE;
}

static gboolean is_connective(Level level)
{
    return level == LEVEL_OR || level == LEVEL_AND;
}

static gboolean needs_parentheses(Level level, Level outer, gboolean first)
{
    /* Logic and algebra rank `=` against `&` and `|` in opposite ways: leave no doubt. */
    if (outer == LEVEL_EQUATION && is_connective(level))
        return TRUE;
    if (level != outer)
        return level < outer;
    return level == LEVEL_EQUATION || first == (level == LEVEL_RULE);
}

/* Prints what stands before the arguments of any term, and says how they follow. */
static Style print_head(GString *out, const LggStore *store, LggTerm term, Level outer,
                        gboolean first)
{
    Level level = infix_level(store, term);
    gboolean is_open = level ? !needs_parentheses(level, outer, first) : !term_n_args(store, term);
    if (!level)
        print_symbol(out, store, term_symbol(store, term));
    if (!is_open)
        g_string_append_c(out, '(');
    return (Style){(guint16)level, (guint8)is_open, *term_head(store, term)->name};
}

static char *put_operator(char *to, Style style)
{
    *to++ = ' ';
    *to++ = style.sign;
    if (style.level == LEVEL_RULE)
        *to++ = '>';
    *to++ = ' ';
    return to;
}

/* Closes the applications that are done, and returns the next argument of the innermost other. */
static inline LggTerm next_argument(GString *out, char **to, Frames *frames)
{
    for (; frames->length > 0; frames->length--) {
        Frame *frame = &vector_last(frames);
        if (frame->n_left > 0) {
            if (G_UNLIKELY(frame->style.level))
                *to = put_operator(*to, frame->style);
            else
                *(*to)++ = ',';
            frame->n_left--;
            return *frame->next++;
        }
        *to = text_room(out, *to, MARK_BYTES);
        if (G_LIKELY(!frame->style.is_open))
            *(*to)++ = ')';
    }
    return LGG_NO_TERM;
}

void plain_print(GString *out, const LggStore *store, LggTerm term)
{
    Frames frames = {0};
    char *to = text_cursor(out);
    for (gboolean first = TRUE; term;) {
        const Symbol *head = term_head(store, term);
        guint n_args = term_n_args(store, term);
        Style style = {0};
        term_prefetch_later(store, term);
        if (G_LIKELY(is_bare(head))) {
            to = text_put_word(text_room(out, to, WORD_BYTES + MARK_BYTES), head);
            *to = '(';
            to += n_args > 0;
        } else {
            text_end(out, to);
            Level outer = frames.length ? vector_last(&frames).style.level : LEVEL_NONE;
            style = print_head(out, store, term, outer, first);
            to = text_room(out, text_cursor(out), MARK_BYTES);
        }
        first = n_args > 0;
        if (first) {
            const LggTerm *args = term_args(store, term);
            vector_push(&frames, (Frame){args + 1, n_args - 1, style});
            term = args[0];
        } else {
            term = next_argument(out, &to, &frames);
        }
    }
    text_end(out, to);
    vector_clear(&frames);
}

void plain_print_law(GString *out, const LggStore *store, const char *name, LggSymbol symbol,
                     const LggTerm *operands, gsize n_operands)
{
    g_string_append_printf(out, "%s(", name);
    print_symbol(out, store, symbol);
    for (gsize i = 0; i < n_operands; i++) {
        g_string_append_c(out, ',');
        plain_print(out, store, operands[i]);
    }
    g_string_append_c(out, ')');
}

gboolean plain_check_size(const LggStore *store, LggTerm term, const Limits *limits, GError **error)
{
    /* A name, a separator, and a buffer that doubles. */
    static const guint64 bytes_per_symbol = 4;
    guint64 size = term_size(store, term);
    guint64 most = limits->max_expanded ? limits->max_expanded : G_MAXUINT64;
    const char *option = "; raise --max-expanded";
    int code = LGG_ERROR_TOO_LARGE;
    if (limits->max_memory && limits->max_memory / bytes_per_symbol < most && size <= most) {
        most = limits->max_memory / bytes_per_symbol;
        option = "; raise --max-memory";
        code = LGG_ERROR_LIMIT;
    }
    if (size == G_MAXUINT32 && size <= most) {
        most = G_MAXUINT32 - 1;
        option = ", which is too many to print";
    }
    if (size <= most)
        return TRUE;
    g_set_error(error, LGG_ERROR, code,
                "written out, a term has more than %" G_GUINT64_FORMAT " symbols%s", most, option);
    return FALSE;
}

char *lgg_term_to_string(const LggStore *store, LggTerm term)
{
    g_return_val_if_fail(term > 0 && term < store_n_terms(store), NULL);
    GString *out = g_string_new(NULL);
    plain_print(out, store, term);
    return g_string_free(out, FALSE);
}
