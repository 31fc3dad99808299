/* Lays out terms and definitions, with their lets. */
#include "core/terms/sort.h"
#include "lexer.h"
#include "operators.h"
#include "printer.h"
#include "smtlib.h"

#define LET_STEM "t"

static void fail_too_large(Printer *printer)
{
    if (!printer->error)
        printer->error = g_error_new(LGG_ERROR, LGG_ERROR_TOO_LARGE,
                                     "even with let, a term has more than %" G_GUINT64_FORMAT
                                     " symbols; raise --max-expanded",
                                     printer->limit);
}

/* Terms. Tasks are pushed in the reverse of the order in which they run. */

static void push(Printer *printer, TaskKind kind, guint32 subject, guint32 other)
{
    vector_push(&printer->tasks, (Task){kind, subject, other});
}

static void push_arg(Printer *printer, guint32 at, guint index, guint32 scope)
{
    const Layout *layout = &printer->layout;
    guint32 arg = occurrence_arg(&layout->occurrences, at, index);
    if (layout_is_apart(layout, at, index))
        push(printer, TASK_APART, layout->occurrences.list.items[arg].term, 0);
    else
        push(printer, scope ? TASK_SCOPE : TASK_USE, arg, scope);
}

static void print_variables(Printer *printer, LggTerm binder)
{
    print_text(printer, "(");
    for (guint i = 0; i + 1 < term_n_args(printer->store, binder); i++) {
        LggSymbol variable = term_symbol(printer->store, term_arg(printer->store, binder, i));
        print_text(printer, "(");
        print_symbol(printer, variable);
        print_sort(printer, symbol_sort(printer->store, variable));
        g_string_append_c(printer->out, ')');
    }
    g_string_append_c(printer->out, ')');
}

static void print_pattern(Printer *printer, LggTerm binder)
{
    const char *constructor = term_head(printer->store, binder)->name + strlen(SMTLIB_CASE);
    guint n_variables = term_n_args(printer->store, binder) - 1;
    gboolean compound = *constructor && n_variables > 0;
    g_string_append(printer->out, compound ? "(" : "");
    g_string_append(printer->out, *constructor ? constructor + 1 : "");
    for (guint i = 0; i < n_variables; i++)
        print_symbol(printer, term_symbol(printer->store, term_arg(printer->store, binder, i)));
    g_string_append(printer->out, compound ? ")" : "");
}

static void expand_binder(Printer *printer, guint32 at)
{
    const Occurrence *occurrence = &printer->layout.occurrences.list.items[at];
    LggTerm binder = occurrence->term;
    print_text(printer, "(");
    if (smtlib_is_case(printer->store, binder)) {
        print_pattern(printer, binder);
    } else {
        print_symbol(printer, term_symbol(printer->store, binder));
        print_variables(printer, binder);
    }
    push(printer, TASK_CLOSE, 1, 0);
    push_arg(printer, at, term_n_args(printer->store, binder) - 1, occurrence->inner);
}

/* An attribute has no parentheses of its own, but most have a list of terms. */
static void open_application(Printer *printer, LggTerm term)
{
    const LggStore *store = printer->store;
    gboolean is_attribute = smtlib_is_attribute(store, term);
    gboolean has_list = is_attribute ? smtlib_has_term_list(term_head(store, term)->name)
                                     : term_n_args(store, term) > 0;
    if (has_list && !is_attribute)
        print_text(printer, "(");
    print_symbol(printer, term_symbol(store, term));
    if (has_list && is_attribute)
        print_text(printer, "(");
    if (has_list)
        push(printer, TASK_CLOSE, 1, 0);
}

static gboolean expand_distinct(Printer *printer, guint32 at)
{
    g_auto(Handles) operands = {0};
    if (!layout_find_distinct(&printer->layout, at, &operands))
        return FALSE;
    print_text(printer, "(distinct");
    push(printer, TASK_CLOSE, 1, 0);
    for (gsize i = 0; i < operands.length; i++)
        push(printer, TASK_USE, operands.items[i], 0);
    return TRUE;
}

/* Writes a nest of one operator as one application. */
static void expand_nest(Printer *printer, guint32 at)
{
    const Occurrences *all = &printer->layout.occurrences;
    open_application(printer, all->list.items[at].term);
    for (gboolean nests = TRUE; nests; at = occurrence_arg(all, at, 0)) {
        nests = layout_nests_left(&printer->layout, at);
        for (guint i = term_n_args(printer->store, all->list.items[at].term); i-- > (guint)nests;)
            push_arg(printer, at, i, 0);
    }
}

/* The first argument goes inside the lets of `scope`, unless that is 0. */
static void expand(Printer *printer, guint32 at, guint32 scope)
{
    const LggStore *store = printer->store;
    const Occurrence *occurrence = &printer->layout.occurrences.list.items[at];
    guint n_args = term_n_args(store, occurrence->term);
    if (++printer->n_symbols > printer->limit && printer->limit)
        fail_too_large(printer);
    if (occurrence->inner) {
        expand_binder(printer, at);
        return;
    }
    LggSymbol symbol = term_symbol(store, occurrence->term);
    if (n_args >= 2 && printer_spell(printer, symbol)->takes_many) {
        if (!g_str_equal(store_symbol(store, symbol)->name, "and") || !expand_distinct(printer, at))
            expand_nest(printer, at);
        return;
    }
    open_application(printer, occurrence->term);
    gboolean is_match = n_args > 1 && smtlib_is_case(store, term_arg(store, occurrence->term, 1));
    if (is_match)
        push(printer, TASK_CLOSE, 1, 0);
    for (guint i = n_args; i-- > 0;) {
        push_arg(printer, at, i, i == 0 ? scope : 0);
        if (is_match && i == 1)
            push(printer, TASK_OPEN, 0, 0);
    }
}

static void use(Printer *printer, guint32 at)
{
    const Placement *placement = &printer->layout.placements.items[at];
    if (placement->shared)
        print_suffixed(printer, LET_STEM, placement->name);
    else
        expand(printer, at, 0);
}

/* The lets go inside any annotation, which must stay at the top of its formula or quantifier. */
static void enter_scope(Printer *printer, guint32 at, guint32 scope)
{
    const Layout *layout = &printer->layout;
    if (smtlib_is_annotation(printer->store, layout->occurrences.list.items[at].term)) {
        expand(printer, at, scope);
        return;
    }
    guint32 n_lets = 0;
    guint32 rank = 0;
    for (guint32 each = layout->lets.items[scope]; each;
         each = layout->placements.items[each].next) {
        n_lets += layout->placements.items[each].rank != rank;
        rank = layout->placements.items[each].rank;
    }
    push(printer, TASK_CLOSE, n_lets, 0);
    push(printer, TASK_USE, at, 0);
    if (n_lets > 0)
        push(printer, TASK_LETS, layout->lets.items[scope], 0);
}

/* Values of one rank do not use each other, so one `let` binds them all. */
static void bind_next(Printer *printer, guint32 at, guint32 rank)
{
    Placement *placement = &printer->layout.placements.items[at];
    if (rank)
        g_string_append(printer->out, placement->rank == rank ? ")" : "))");
    if (!at)
        return;
    print_text(printer, placement->rank == rank ? "(" : "(let ((");
    placement->name = printer->n_lets = printer_free_suffix(printer, LET_STEM, printer->n_lets);
    print_suffixed(printer, LET_STEM, placement->name);
    push(printer, TASK_LETS, placement->next, placement->rank);
    expand(printer, at, 0);
}

/* Returns the root's occurrence, and sets its scope. */
static guint32 add_root(Printer *printer, LggTerm term, guint32 *scope)
{
    *scope = (guint32)MAX(printer->layout.occurrences.scopes.length, 1);
    guint32 root = layout_add(&printer->layout, term, printer->limit);
    if (!root)
        fail_too_large(printer);
    return root;
}

static void run(Printer *printer, Task task)
{
    switch (task.kind) {
    case TASK_USE:
        use(printer, task.subject);
        break;
    case TASK_SCOPE:
        enter_scope(printer, task.subject, task.other);
        break;
    case TASK_LETS:
        bind_next(printer, task.subject, task.other);
        break;
    case TASK_APART:
        task.subject = add_root(printer, task.subject, &task.other);
        push(printer, TASK_SCOPE, task.subject, task.other);
        break;
    case TASK_OPEN:
        print_text(printer, "(");
        break;
    case TASK_CLOSE:
        for (guint32 i = 0; i < task.subject; i++)
            g_string_append_c(printer->out, ')');
        break;
    }
}

static void run_all(Printer *printer, Task first)
{
    vector_push(&printer->tasks, first);
    while (printer->tasks.length > 0 && !printer->error &&
           format_spend(printer->context, 1, &printer->error))
        run(printer, vector_pop(&printer->tasks));
}

/* Settles the names in a term, and returns the task that prints it. */
static Task begin(Printer *printer, LggTerm term)
{
    Task task = {.kind = TASK_SCOPE};
    layout_reset(&printer->layout);
    printer->n_terms++;
    printer->n_symbols = 0;
    task.subject = add_root(printer, term, &task.other);
    printer->n_lets = 0; /* the suffixes of variables come first, so that no let repeats one */
    if (printer->layout.occurrences.scopes.length > 2) {
        printer_claim_names(printer, FALSE, &printer->n_lets);
        printer_claim_names(printer, TRUE, &printer->n_lets);
    }
    return task;
}

void print_term(Printer *printer, LggTerm term)
{
    if (!printer->error)
        run_all(printer, begin(printer, term));
}

/* Definitions */

/* 0, and an error, unless the formula has the form of a definition. */
static LggTerm equation_of(Printer *printer, LggTerm definition)
{
    const LggStore *store = printer->store;
    guint n_parameters = term_is_binder(store, definition) ? term_n_args(store, definition) - 1 : 0;
    LggTerm equation = n_parameters ? term_arg(store, definition, n_parameters) : definition;
    gboolean fits = term_n_args(store, equation) == 2 &&
                    term_n_args(store, term_arg(store, equation, 0)) == n_parameters;
    for (guint i = 0; fits && i < n_parameters; i++)
        fits = term_arg(store, term_arg(store, equation, 0), i) == term_arg(store, definition, i);
    if (!fits)
        printer_fail(printer, "a formula with the role of a definition does not have its form");
    if (!printer->error)
        begin(printer, definition);
    return printer->error ? 0 : equation;
}

void print_header(Printer *printer, LggTerm definition)
{
    LggTerm equation = equation_of(printer, definition);
    if (!equation)
        return;
    LggSymbol function = term_symbol(printer->store, term_arg(printer->store, equation, 0));
    print_symbol(printer, function);
    if (equation == definition)
        print_text(printer, "()");
    else
        print_variables(printer, definition);
    print_sort(printer, symbol_sort(printer->store, function));
}

void print_body(Printer *printer, LggTerm definition)
{
    LggTerm equation = equation_of(printer, definition);
    if (equation)
        run_all(printer, (Task){TASK_APART, term_arg(printer->store, equation, 1), 0});
}
