/* Prints terms in plain syntax, with no more quotes and parentheses than a reader needs. */
#include "core/terms/run.h"
#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "formats/text.h"
#include "operators.h"
#include "plain.h"
#include "syntax.h"

typedef enum {
    FORM_CALL, /* f(a,b), or a leaf */
    FORM_INFIX,
    FORM_PREFIX,
    FORM_MEMBER,
    FORM_SUBSCRIPT,
    FORM_CONDITIONAL,
    FORM_LIST,
} Form;

/* How an application is laid out. */
typedef struct {
    guint8 form;   /* a Form */
    guint8 op;     /* for FORM_INFIX, its index among the operators */
    char closing;  /* the bracket after its last argument, if any */
    bool bar_ends; /* it stands in a list, where a bare `|` would begin the tail */
} Style;

/* An application whose arguments are being printed. */
typedef struct {
    const LggTerm *next; /* argument */
    guint32 n_left;      /* from there on */
    Style style;
} Frame;

typedef VECTOR(Frame) Frames;

enum {
    MARK_BYTES = 16, /* the most that is written between two checks for room */
    N_SEEN = 128,
};

/* Names */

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
static gboolean needs_quotes(const Symbol *symbol, NameKind kind)
{
    switch (kind) {
    case NAME_WORD:
    case NAME_NUMBER:
        return FALSE;
    case NAME_CAPITAL:
        return symbol->kind != SYMBOL_VARIABLE && !symbol->sugared;
    case NAME_LITERAL:
        return !symbol->sugared;
    case NAME_OPERATOR:
        return symbol->arity == 0 ||
               !(symbol->sugared || basic_operator_named(symbol->name, symbol->length));
    default:
        return symbol->constant != LGG_ANY;
    }
}

static void print_name(GString *out, const LggStore *store, LggSymbol symbol)
{
    const Symbol *head = store_symbol(store, symbol);
    NameKind kind = spelling(head->name, head->length);
    if (needs_quotes(head, kind))
        quote_name(out, head->name);
    else
        g_string_append_len(out, head->name, head->length);
    if (kind == NAME_CAPITAL && head->kind == SYMBOL_VARIABLE && head->profile)
        print_sort(out, sort_name(store, symbol_sort(store, symbol)));
}

static void print_symbol(GString *out, const LggStore *store, LggSymbol symbol)
{
    LggSymbol base = tower_base(store, symbol);
    print_name(out, store, base);
    if (base != symbol)
        g_string_append_printf(out, "^%s", tower_height(store, symbol));
}

/* The name begins as a word that says what the symbol is, and nothing more is to be said of it. */
static inline gboolean is_ordinary(const Symbol *symbol)
{
    guint8 first = plain_letters[(guchar)*symbol->name];
    return !symbol->sugared && !symbol->variadic &&
           (first == NAME_WORD ||
            (first == NAME_CAPITAL && symbol->kind == SYMBOL_VARIABLE && !symbol->profile));
}

/* Notations */

static gboolean is_sugared(const LggStore *store, LggTerm term, const char *name, guint n_args)
{
    return term_head(store, term)->sugared && term_is(store, term, name, n_args);
}

/* The term begins with a word that no operator has. */
static gboolean begins_with_word(const LggStore *store, LggTerm term)
{
    const Symbol *head = term_head(store, term);
    NameKind kind = spelling(head->name, head->length);
    return (kind == NAME_WORD || kind == NAME_CAPITAL) && continues_word(head->name) &&
           !needs_quotes(head, kind) && !operator_named(head->name, head->length);
}

/* Sets the form and the operator in `style`, and returns how loosely the term then binds. */
static Level choose_form(const LggStore *store, LggTerm term, Style *style)
{
    const Symbol *head = term_head(store, term);
    guint n_args = term_n_args(store, term);
    const PlainOperator *op = basic_operator_named(head->name, head->length);
    if (!op && n_args > 0 && (head->sugared || (guchar)*head->name >= 0x80))
        op = operator_named(head->name, head->length);
    if (op && op->infix && head->arity == 2 && (head->sugared || operator_is_basic(op)) &&
        (n_args == 2 || level_nests_left(op->infix))) {
        *style = (Style){.form = FORM_INFIX, .op = (guint8)(op - plain_operators)};
        return op->infix;
    }
    if (op && op->prefix == LEVEL_PREFIX && n_args == 1) {
        style->form = head->sugared && !operator_is_basic(op) ? FORM_PREFIX : FORM_CALL;
        return LEVEL_PREFIX;
    }
    if (!head->sugared || n_args < 2)
        return *head->name == '-' && g_ascii_isdigit(head->name[1]) ? LEVEL_PREFIX : LEVEL_NONE;
    style->form =
        term_is(store, term, LIST_CONS, 2)     ? FORM_LIST
        : term_is(store, term, CONDITIONAL, 3) ? FORM_CONDITIONAL
        : term_is(store, term, SUBSCRIPT, 2)   ? FORM_SUBSCRIPT
        : term_is(store, term, MEMBER, 2) && begins_with_word(store, term_arg(store, term, 1))
            ? FORM_MEMBER
            : FORM_CALL;
    return style->form == FORM_CONDITIONAL ? LEVEL_CONDITIONAL : LEVEL_NONE;
}

/* For a term of this `level` as an operand of the infix operator `around`. */
static inline gboolean binds_too_loosely(Level level, Level around, gboolean first)
{
    if (level == around)
        return first ? !level_nests_left(level) : !level_nests_right(level);
    return level > around || (around == LEVEL_EQUATION && level_is_doubtful_beside_equation(level));
}

/* For a term of this `level` and `form` as the argument of `outer` that is being printed. */
static gboolean needs_parentheses(const LggStore *store, LggTerm term, Level level, Form form,
                                  const Frame *outer, gboolean first)
{
    if (level == LEVEL_OR && outer->style.bar_ends)
        return TRUE;
    switch (outer->style.form) {
    case FORM_INFIX:
        return binds_too_loosely(level, plain_operators[outer->style.op].infix, first);
    case FORM_PREFIX:
        return form != FORM_PREFIX && !begins_with_word(store, term);
    case FORM_MEMBER:
    case FORM_SUBSCRIPT:
        return first && (level || g_ascii_isdigit(*term_head(store, term)->name));
    case FORM_CONDITIONAL:
        return first ? level >= LEVEL_CONDITIONAL : outer->n_left == 0 && level > LEVEL_CONDITIONAL;
    default:
        return FALSE;
    }
}

/* Prints a leaf, or what stands before the parenthesis of a call. */
static void print_callee(GString *out, const LggStore *store, LggTerm term)
{
    const Symbol *head = term_head(store, term);
    guint n_args = term_n_args(store, term);
    char last = out->len > 0 ? out->str[out->len - 1] : '\0';
    /* x^2(a) would be a tower, and [a||(b)] an operator. */
    if (n_args > 0 &&
        (last == '^' ? g_ascii_isdigit(*head->name) : last == '|' && *head->name == '|'))
        g_string_append_c(out, ' ');
    if (is_sugared(store, term, LIST_NIL, 0))
        g_string_append(out, LIST_NIL);
    else if (!symbol_is_run(head))
        print_symbol(out, store, term_symbol(store, term));
    if (n_args == 0 && head->kind != SYMBOL_VARIABLE &&
        (head->variadic || symbol_is_run(head) ||
         (head->sugared && spelling(head->name, head->length) == NAME_CAPITAL)))
        g_string_append(out, "()");
}

/* Prints what stands before the arguments of any term, and says how they follow. A call or a list
 * that needs parentheses gets a frame for them. */
G_GNUC_NO_INLINE static Style print_head(GString *out, const LggStore *store, LggTerm term,
                                         Frames *frames, gboolean first)
{
    Style style = {0};
    Level level = choose_form(store, term, &style);
    const Frame *outer = frames->length ? &vector_last(frames) : &(Frame){0};
    gboolean is_enclosed = needs_parentheses(store, term, level, style.form, outer, first);
    style.bar_ends = style.form == FORM_LIST ||
                     (style.form != FORM_CALL && outer->style.bar_ends && !is_enclosed);
    if (is_enclosed) {
        text_append(out, "(", 1);
        if (style.form == FORM_INFIX)
            style.closing = ')';
        else
            vector_push(frames, (Frame){.style.closing = ')'});
    }
    if (style.form == FORM_CALL || style.form == FORM_PREFIX)
        print_callee(out, store, term);
    if (style.form == FORM_LIST || (style.form == FORM_CALL && term_n_args(store, term) > 0))
        text_append(out, style.form == FORM_LIST ? "[" : "(", 1);
    if (style.form == FORM_CALL || style.form == FORM_LIST || style.form == FORM_SUBSCRIPT)
        style.closing = style.form == FORM_CALL ? ')' : ']';
    return style;
}

/* The index of the symbol among the basic operators, plus 1, if `outer` leaves its parentheses to
 * the priorities alone; else 0. That spares most infix terms the questions of print_head(). */
static inline guint simple_infix(const Symbol *head, guint n_args, Style outer)
{
    return head->length == 1 && n_args == 2 && head->arity == 2 && outer.form <= FORM_INFIX &&
                   !outer.bar_ends
               ? plain_basic_signs[(guchar)*head->name]
               : 0;
}

/* Arguments */

static inline char *put_separator(char *to, const Frame *frame)
{
    if (frame->style.form == FORM_CONDITIONAL)
        return g_stpcpy(to, frame->n_left == 2 ? " ? " : " : ");
    if (frame->style.form != FORM_INFIX) {
        *to = frame->style.form == FORM_MEMBER ? '.' : '[';
        return to + 1;
    }
    const char *name = plain_operators[frame->style.op].name;
    gboolean is_spaced = *name != '^';
    *to = ' ';
    for (to += is_spaced; *name;)
        *to++ = *name++;
    *to = ' ';
    return to + is_spaced;
}

/* The next element of a list, or its tail; LGG_NO_TERM at its end. */
static LggTerm next_element(const LggStore *store, char **to, Frame *frame)
{
    LggTerm tail = *frame->next;
    if (is_sugared(store, tail, LIST_CONS, 2)) {
        *(*to)++ = ',';
        frame->next = term_args(store, tail) + 1;
        return frame->next[-1];
    }
    frame->n_left = 0;
    if (is_sugared(store, tail, LIST_NIL, 0))
        return LGG_NO_TERM;
    *(*to)++ = '|';
    return tail;
}

/* Closes the applications that are done, and returns the next argument of the innermost other. */
static inline LggTerm next_argument(GString *out, const LggStore *store, char **to, Frames *frames)
{
    for (; frames->length > 0; frames->length--) {
        Frame *frame = &vector_last(frames);
        if (frame->n_left > 0 && G_LIKELY(frame->style.form != FORM_LIST)) {
            if (G_UNLIKELY(frame->style.form != FORM_CALL))
                *to = put_separator(*to, frame);
            else
                *(*to)++ = ',';
            frame->n_left--;
            return *frame->next++;
        }
        LggTerm element = frame->n_left > 0 ? next_element(store, to, frame) : LGG_NO_TERM;
        if (element)
            return element;
        *to = text_room(out, *to, MARK_BYTES);
        **to = frame->style.closing;
        *to += frame->style.closing != '\0';
    }
    return LGG_NO_TERM;
}

/* Whether a name that is too long for a `word` needs no quotes. Each look is kept in `seen`. */
static inline gboolean is_long_word(const LggStore *store, LggSymbol symbol, LggSymbol *seen)
{
    const Symbol *head = store_symbol(store, symbol);
    LggSymbol *slot = &seen[symbol % N_SEEN];
    if (*slot != symbol && spelling(head->name, head->length) != NAME_QUOTED)
        *slot = symbol;
    return *slot == symbol;
}

typedef struct {
    GString *out;
    const LggStore *store;
    Frames *frames;
    LggSymbol *seen;
} Printer;

/* Writes what stands before the arguments of a term whose head is no short word. */
static inline char *put_head(const Printer *printer, char *to, LggTerm term, gboolean first,
                             Style *style)
{
    const Symbol *head = term_head(printer->store, term);
    guint n_args = term_n_args(printer->store, term);
    Style outer = printer->frames->length ? vector_last(printer->frames).style : (Style){0};
    guint number = simple_infix(head, n_args, outer);
    gboolean opens = n_args > 0;
    if (number) {
        opens =
            outer.form == FORM_INFIX && binds_too_loosely(plain_operators[number - 1].infix,
                                                          plain_operators[outer.op].infix, first);
        *style = (Style){FORM_INFIX, (guint8)(number - 1), opens ? ')' : '\0', FALSE};
        to = text_room(printer->out, to, MARK_BYTES);
    } else if (is_ordinary(head) &&
               is_long_word(printer->store, term_symbol(printer->store, term), printer->seen)) {
        to = mempcpy(text_room(printer->out, to, head->length + MARK_BYTES), head->name,
                     head->length);
    } else {
        Frames frames = *printer->frames; /* a copy, so that the original can stay in registers */
        text_end(printer->out, to);
        *style = print_head(printer->out, printer->store, term, &frames, first);
        *printer->frames = frames;
        return text_room(printer->out, text_cursor(printer->out), MARK_BYTES);
    }
    *to = '(';
    return to + opens;
}

void plain_print(GString *out, const LggStore *store, LggTerm term)
{
    LggSymbol seen[N_SEEN] = {0};
    Frames frames = {0};
    char *to = text_cursor(out);
    for (gboolean first = TRUE; term;) {
        const Symbol *head = term_head(store, term);
        guint n_args = term_n_args(store, term);
        Style style = {.closing = ')'};
        term_prefetch_later(store, term);
        if (G_LIKELY(head->word && is_ordinary(head))) {
            to = text_put_word(text_room(out, to, WORD_BYTES + MARK_BYTES), head);
            *to = '(';
            to += n_args > 0;
        } else {
            to = put_head(&(Printer){out, store, &frames, seen}, to, term, first, &style);
        }
        first = n_args > 0;
        if (first) {
            const LggTerm *args = term_args(store, term);
            vector_push(&frames, (Frame){args + 1, n_args - 1, style});
            term = args[0];
            /* The later arguments lie anywhere in the store, and can be fetched meanwhile. */
            __builtin_prefetch(&store->nodes.items[args[n_args / 2]]);
            __builtin_prefetch(&store->nodes.items[args[n_args - 1]]);
        } else {
            term = next_argument(out, store, &to, &frames);
        }
    }
    text_end(out, to);
    vector_clear(&frames);
}

void plain_print_law(GString *out, const LggStore *store, const char *name, LggSymbol symbol,
                     const LggTerm *operands, gsize n_operands)
{
    g_string_append_printf(out, "%s(", name);
    const Symbol *head = store_symbol(store, symbol);
    if (spelling(head->name, head->length) == NAME_OPERATOR)
        g_string_append(out, head->name);
    else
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
