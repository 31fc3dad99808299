#include "print.h"

#include "core/terms/run.h"
#include "formats/plain/plain.h"
#include "formats/syntax/agenda.h"
#include "term.h"

/* A term's place is the greatest priority that may stand there, or one of these. */
enum {
    AS_ARGUMENT = CLAUSE_PRIORITY + 1, /* where an operator may stand alone as an atom */
    AS_TAIL,                           /* of a list whose elements before it are printed */
    ONLY_NAME,
};

typedef struct {
    const LggStore *store;
    Operators *operators;
    GString *out;
} Printer;

static gboolean ends_in_sign(const GString *out)
{
    return out->len > 0 && prolog_is_sign(g_utf8_prev_char(out->str + out->len));
}

static void print_name(GString *out, const Symbol *symbol)
{
    const char *name = symbol->name;
    if (symbol->kind == SYMBOL_VARIABLE) {
        g_string_append(out, symbol->sugared ? "_" : name);
    } else if (!prolog_needs_quotes(name) || g_str_equal(name, CURLY) ||
               ((symbol->arity == 0 || strchr("['", *name)) && prolog_is_spelled_out(name))) {
        if (prolog_is_sign(name) && ends_in_sign(out))
            g_string_append_c(out, ' ');
        g_string_append(out, name);
    } else {
        prolog_quote(out, name, '\'');
    }
}

/* Operators */

/* How the term is printed as an operator; the priority is 0 if it is not. Postfix operators are
 * printed as other functors are, and so is -(1), which ISO would read as a number. */
static PrologOperator notation_of(const Printer *printer, LggTerm term)
{
    const LggStore *store = printer->store;
    const Symbol *head = term_head(store, term);
    const Fixities *fixities = operators_find(printer->operators, head->name);
    guint n_args = term_n_args(store, term);
    if (!fixities || head->arity > 2 || fixities->postfix.priority)
        return (PrologOperator){0};
    if (n_args == 1) {
        gboolean on_number = g_ascii_isdigit(*term_head(store, term_arg(store, term, 0))->name);
        return on_number && g_str_equal(head->name, "-") ? (PrologOperator){0} : fixities->prefix;
    }
    gboolean nests = fixities->infix.nests_left || fixities->infix.nests_right;
    return n_args == 2 || (n_args > 2 && nests) ? fixities->infix : (PrologOperator){0};
}

/* An operand of the same priority that nests the other way would take the operator in. */
static guint last_place(const Printer *printer, PrologOperator op, LggTerm operand)
{
    return op.nests_right && !notation_of(printer, operand).nests_left ? op.priority
                                                                       : op.priority - 1U;
}

/* An application of an associative symbol may have more than two operands. */
static void print_infix(Agenda *agenda, const Printer *printer, LggTerm term, PrologOperator op)
{
    const char *name = term_head(printer->store, term)->name;
    gboolean is_tight = g_strv_contains((const char *const[]){"^", ":", "/", "//", NULL}, name);
    guint last = term_n_args(printer->store, term) - 1;
    for (guint i = 0; i <= last; i++) {
        if (i > 0 && (g_str_equal(name, ",") || g_str_equal(name, "|"))) {
            agenda_text(agenda, *name == ',' ? ", " : " | ");
        } else if (i > 0) {
            agenda_text(agenda, is_tight ? "" : " ");
            agenda_term(agenda, term, ONLY_NAME);
            agenda_text(agenda, is_tight ? "" : " ");
        }
        LggTerm operand = term_arg(printer->store, term, i);
        agenda_term(agenda, operand,
                    i == last                 ? last_place(printer, op, operand)
                    : i == 0 && op.nests_left ? op.priority
                                              : op.priority - 1U);
    }
}

static void print_prefix(Agenda *agenda, const Printer *printer, LggTerm term, PrologOperator op)
{
    const Symbol *head = term_head(printer->store, term);
    LggTerm operand = term_arg(printer->store, term, 0);
    const Symbol *below = term_head(printer->store, operand);
    gboolean is_tight = head->length == 1 && prolog_is_sign(head->name) && below->word &&
                        !g_ascii_isdigit(*below->name) &&
                        !operators_find(printer->operators, below->name);
    print_name(printer->out, head);
    g_string_append(printer->out, is_tight ? "" : " ");
    agenda_term(agenda, operand, last_place(printer, op, operand));
}

/* Other terms */

static void print_tail(Agenda *agenda, const Printer *printer, LggTerm tail)
{
    if (term_is(printer->store, tail, LIST_CONS, 2)) {
        g_string_append_c(printer->out, ',');
        agenda_term(agenda, term_arg(printer->store, tail, 0), AS_ARGUMENT);
        agenda_term(agenda, term_arg(printer->store, tail, 1), AS_TAIL);
    } else if (!term_is(printer->store, tail, LIST_NIL, 0)) {
        g_string_append_c(printer->out, '|');
        agenda_term(agenda, tail, AS_ARGUMENT);
    }
}

/* The operands of an associative symbol nest to the left, since f/3 is not f/2. */
static void print_compound(Agenda *agenda, const Printer *printer, LggTerm term)
{
    const Symbol *head = term_head(printer->store, term);
    guint n_args = term_n_args(printer->store, term);
    guint n_nested = head->arity == 2 && n_args > 2 ? n_args - 2 : 0;
    for (guint i = 0; i <= n_nested; i++) {
        if (!symbol_is_run(head))
            print_name(printer->out, head);
        g_string_append_c(printer->out, '(');
    }
    for (guint i = 0; i < n_args; i++) {
        agenda_text(agenda, i == 0 ? "" : n_nested > 0 && i > 1 ? ")," : ",");
        agenda_term(agenda, term_arg(printer->store, term, i), AS_ARGUMENT);
    }
    agenda_text(agenda, ")");
}

static void print_unbracketed(Agenda *agenda, const Printer *printer, LggTerm term)
{
    const LggStore *store = printer->store;
    if (term_is(store, term, LIST_CONS, 2)) {
        g_string_append_c(printer->out, '[');
        agenda_term(agenda, term_arg(store, term, 0), AS_ARGUMENT);
        agenda_term(agenda, term_arg(store, term, 1), AS_TAIL);
        agenda_text(agenda, "]");
    } else if (term_is(store, term, CURLY, 1)) {
        g_string_append_c(printer->out, '{');
        agenda_term(agenda, term_arg(store, term, 0), CLAUSE_PRIORITY);
        agenda_text(agenda, "}");
    } else if (term_n_args(store, term) > 0 || symbol_is_run(term_head(store, term))) {
        print_compound(agenda, printer, term);
    } else {
        print_name(printer->out, term_head(store, term));
    }
}

/* An atom that is an operator, or made of signs, would mingle with its neighbours. */
static gboolean is_unruly_atom(const Printer *printer, LggTerm term)
{
    const Symbol *head = term_head(printer->store, term);
    return head->arity == 0 && head->kind == SYMBOL_FUNCTION &&
           (operators_find(printer->operators, head->name) ||
            (prolog_is_sign(head->name) && !prolog_needs_quotes(head->name)));
}

static void print_term(Agenda *agenda, const Printer *printer, LggTerm term, guint place)
{
    PrologOperator op = notation_of(printer, term);
    gboolean is_enclosed = place == AS_ARGUMENT
                               ? op.priority > ARGUMENT_PRIORITY
                               : op.priority > place || is_unruly_atom(printer, term);
    if (is_enclosed)
        g_string_append_c(printer->out, '(');
    if (!op.priority)
        print_unbracketed(agenda, printer, term);
    else if (term_n_args(printer->store, term) == 1)
        print_prefix(agenda, printer, term, op);
    else
        print_infix(agenda, printer, term, op);
    if (is_enclosed)
        agenda_text(agenda, ")");
}

static void print_node(Agenda *agenda, LggTerm term, guint place, gpointer data)
{
    const Printer *printer = data;
    if (place == ONLY_NAME)
        print_name(printer->out, term_head(printer->store, term));
    else if (place == AS_TAIL)
        print_tail(agenda, printer, term);
    else
        print_term(agenda, printer, term, place);
}

void prolog_print(GString *out, const LggStore *store, Operators *operators, LggTerm term)
{
    agenda_print(out, term, CLAUSE_PRIORITY, print_node, &(Printer){store, operators, out});
}
