/* Prints terms in plain syntax, with no more quotes and parentheses than a reader needs. */
#include "core/sort.h"
#include "core/tower.h"
#include "plain.h"
#include "syntax.h"

/* An application whose arguments are being printed. */
typedef struct {
    LggTerm term;
    guint32 next;  /* argument */
    guint8 level;  /* LEVEL_NONE in prefix form */
    guint8 closes; /* a parenthesis follows the last argument */
} Frame;

typedef VECTOR(Frame) Frames;

/* Names are short, and GString's own appending costs a call or two for each. These functions leave
 * the final NUL to their caller. */
static inline char *room(GString *out, gsize length)
{
    gsize used = out->len;
    if (G_UNLIKELY(used + length >= out->allocated_len)) {
        g_string_set_size(out, used + length);
        out->len = used;
    }
    return out->str + used;
}

static inline void append_mark(GString *out, char mark)
{
    *room(out, 1) = mark;
    out->len++;
}

/* Appends the name if it is a plain ASCII word that says what the symbol is, as most do. */
static inline gboolean append_word(GString *out, const Symbol *symbol)
{
    const char *name = symbol->name;
    gsize length = symbol->length;
    guint8 first = plain_letters[(guchar)*name];
    if (first != NAME_WORD &&
        (first != NAME_CAPITAL || symbol->kind != SYMBOL_VARIABLE || symbol->profile))
        return FALSE;
    char *to = room(out, length);
    gsize i = 0;
    for (; plain_letters[(guchar)name[i]]; i++)
        to[i] = name[i];
    out->len += i == length ? length : 0;
    return i == length;
}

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

static inline void print_symbol(GString *out, const LggStore *store, LggSymbol symbol)
{
    LggSymbol base = G_UNLIKELY(store->towers) ? tower_base(store, symbol) : symbol;
    if (!append_word(out, store_symbol(store, base)))
        print_name(out, store, base);
    if (base != symbol)
        g_string_append_printf(out, "^%s", tower_height(store, symbol));
}

static inline Level infix_level(const LggStore *store, LggTerm term)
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

static gboolean needs_parentheses(Level level, const Frame *parent)
{
    /* Logic and algebra rank `=` against `&` and `|` in opposite ways: leave no doubt. */
    if (parent->level == LEVEL_EQUATION && is_connective(level))
        return TRUE;
    if (level != parent->level)
        return level < parent->level;
    gboolean first = parent->next == 1;
    return level == LEVEL_EQUATION || first == (level == LEVEL_RULE);
}

static inline void open_application(GString *out, const LggStore *store, LggTerm term,
                                    Frames *frames)
{
    Level level = infix_level(store, term);
    gboolean closes = !level || (frames->length && needs_parentheses(level, &vector_last(frames)));
    if (!level)
        print_symbol(out, store, term_symbol(store, term));
    if (closes)
        append_mark(out, '(');
    vector_push(frames, (Frame){term, 1, (guint8)level, (guint8)closes});
}

/* Closes the applications that are done, and returns the next argument of the innermost other. */
static inline LggTerm next_argument(GString *out, const LggStore *store, Frames *frames)
{
    for (; frames->length; frames->length--) {
        Frame *frame = &vector_last(frames);
        if (frame->next == term_n_args(store, frame->term)) {
            if (frame->closes)
                append_mark(out, ')');
            continue;
        }
        if (frame->level) {
            append_mark(out, ' ');
            g_string_append(out, term_head(store, frame->term)->name);
            append_mark(out, ' ');
        } else {
            append_mark(out, ',');
        }
        return term_arg(store, frame->term, frame->next++);
    }
    return LGG_NO_TERM;
}

void plain_print(GString *out, const LggStore *store, LggTerm term)
{
    Frames frames = {0};
    while (term) {
        if (term_n_args(store, term) > 0) {
            open_application(out, store, term, &frames);
            term = term_arg(store, term, 0);
        } else {
            print_symbol(out, store, term_symbol(store, term));
            term = next_argument(out, store, &frames);
        }
    }
    *room(out, 0) = '\0';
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
