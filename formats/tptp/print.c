#include "print.h"

#include "core/terms/sort.h"
#include "lexer.h"
#include "tptp.h"

typedef struct {
    LggTerm term;
    guint next;    /* argument */
    guint nesting; /* how many applications a flattened one stands for, beyond itself */
    Connective connective;
    gboolean negated; /* an equation, written with `!=` */
    gboolean parenthesized;
} Frame;

typedef struct {
    GString *out;
    const LggStore *store;
    const Names *names;
    gboolean is_clause, is_typed;
    VECTOR(Frame) frames;
} Printer;

void tptp_print_word(GString *out, const char *name)
{
    if (tptp_classify(name) == TPTP_WORD) {
        g_string_append(out, name);
        return;
    }
    g_string_append_c(out, '\'');
    for (const char *at = name; *at; at++) {
        if (*at == '\'' || *at == '\\')
            g_string_append_c(out, '\\');
        g_string_append_c(out, *at);
    }
    g_string_append_c(out, '\'');
}

static gboolean chains(Connective connective)
{
    return connective == LOGIC_AND || connective == LOGIC_OR;
}

static gboolean is_infix(Connective connective)
{
    return connective_is_binary(connective) || connective == LOGIC_EQUAL;
}

static gboolean needs_parentheses(const Frame *parent, const Frame *child)
{
    Connective outer = parent->connective;
    Connective inner = child->connective;
    if (outer == LOGIC_EQUAL || outer == LOGIC_NONE)
        return outer == LOGIC_EQUAL && inner >= LOGIC_NOT;
    if (connective_is_binary(inner))
        return inner != outer || !chains(inner) || parent->next > 1;
    /* The rest are for people: TPTP would do without. */
    if (connective_is_quantifier(inner))
        return connective_is_binary(outer);
    return outer == LOGIC_NOT && child->negated;
}

static void print_name(const Printer *printer, LggSymbol symbol)
{
    const Symbol *head = store_symbol(printer->store, symbol);
    const char *name = printer->names ? names_symbol(printer->names, symbol) : head->name;
    if (head->kind == SYMBOL_FUNCTION)
        tptp_print_word(printer->out, name);
    else
        g_string_append(printer->out, name);
}

static Frame frame_of(const LggStore *store, LggTerm term)
{
    Frame frame = {.term = term, .connective = connective_of(store, term)};
    if (frame.connective == LOGIC_NOT &&
        connective_of(store, term_arg(store, term, 0)) == LOGIC_EQUAL)
        return (Frame){term_arg(store, term, 0), .connective = LOGIC_EQUAL, .negated = TRUE};
    if (term_is_flattened(store, term) && !chains(frame.connective))
        frame.nesting = term_n_args(store, term) - 2;
    return frame;
}

static void open_term(Printer *printer, LggTerm term)
{
    Frame frame = frame_of(printer->store, term);
    frame.parenthesized = !printer->is_clause && printer->frames.length > 0 &&
                          needs_parentheses(&vector_last(&printer->frames), &frame);
    if (frame.parenthesized)
        g_string_append_c(printer->out, '(');
    for (guint i = 0; i <= frame.nesting; i++) {
        if (i > 0)
            g_string_append_c(printer->out, '(');
        if (!is_infix(frame.connective))
            print_name(printer, term_symbol(printer->store, frame.term));
    }
    vector_push(&printer->frames, frame);
}

static void print_type(const Printer *printer, LggTerm variable)
{
    Sort sort = symbol_sort(printer->store, term_symbol(printer->store, variable));
    if (sort && !g_str_equal(sort_name(printer->store, sort), TPTP_INDIVIDUAL))
        g_string_append(g_string_append(printer->out, ": "), sort_name(printer->store, sort));
}

/* Prints what stands before the frame's next argument. */
static void print_separator(const Printer *printer, const Frame *frame)
{
    GString *out = printer->out;
    if (frame->nesting > 0 && frame->next >= 2)
        g_string_append_c(out, ')');
    if (frame->connective == LOGIC_NONE) {
        g_string_append_c(out, frame->next == 0 ? '(' : ',');
    } else if (connective_is_quantifier(frame->connective)) {
        if (frame->next > 0 && printer->is_typed)
            print_type(printer, term_arg(printer->store, frame->term, frame->next - 1));
        if (frame->next + 1 == term_n_args(printer->store, frame->term))
            g_string_append(out, "]: ");
        else
            g_string_append_c(out, frame->next == 0 ? '[' : ',');
    } else if (frame->next > 0) {
        g_string_append_c(out, ' ');
        g_string_append(out, frame->negated ? "!=" : connective_name(frame->connective));
        g_string_append_c(out, ' ');
    }
}

void tptp_print(GString *out, const LggStore *store, const Names *names, LggTerm term,
                TptpLanguage language)
{
    Printer printer = {out, store, names, .is_clause = language == TPTP_CNF,
                       .is_typed = language == TPTP_TFF};
    open_term(&printer, term);
    while (printer.frames.length > 0) {
        Frame *frame = &vector_last(&printer.frames);
        if (frame->next < term_n_args(store, frame->term)) {
            print_separator(&printer, frame);
            open_term(&printer, term_arg(store, frame->term, frame->next++));
            continue;
        }
        if (frame->parenthesized || (frame->connective == LOGIC_NONE && frame->next > 0))
            g_string_append_c(out, ')');
        printer.frames.length--;
    }
    vector_clear(&printer.frames);
}
