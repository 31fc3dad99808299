#include "print.h"

#include "core/terms/sort.h"
#include "layout.h"
#include "lexer.h"
#include "operators.h"
#include "smtlib.h"

#define LET_STEM "t"

typedef enum {
    TASK_USE,   /* an occurrence, by name if it is shared */
    TASK_SCOPE, /* the same, inside the lets of the scope `other` */
    TASK_LETS,  /* a shared occurrence and the rest of its scope; `other` is the rank before */
    TASK_APART, /* a term, as a root */
    TASK_OPEN,
    TASK_CLOSE, /* `subject` times */
} TaskKind;

typedef struct {
    TaskKind kind;
    guint32 subject, other;
} Task;

/* What is known of a symbol. */
typedef struct {
    const char *text;
    guint32 name;        /* the same for all symbols that are written alike */
    guint32 renamed;     /* the last term in which the variable gave way to another symbol */
    guint32 suffix;      /* what it got there */
    gboolean takes_many; /* every solver takes it over many arguments, nested to the left */
} Spelled;

/* Who has a name in the present term. */
typedef struct {
    guint32 term;
    LggSymbol symbol;
} Claim;

struct Printer {
    LggStore *store;
    const Names *names;
    const FormatContext *context;
    guint64 limit;
    GString *out;
    gsize start;
    GError *error;

    Layout layout;
    VECTOR(Task) tasks;
    guint32 n_terms, n_lets;
    guint64 n_symbols;

    VECTOR(Spelled) spelled;
    HandleMap places;     /* by symbol: 1 + its index there */
    VECTOR(Claim) claims; /* by name */
    GHashTable *name_numbers;
    GString *scratch;
};

Printer *printer_new(LggStore *store, const Names *names, const FormatContext *context,
                     GString *out)
{
    Printer *printer = g_new(Printer, 1);
    *printer =
        (Printer){.store = store,
                  .names = names,
                  .context = context,
                  .limit = context->limits.max_expanded,
                  .out = out,
                  .start = out->len,
                  .layout = {.store = store},
                  .name_numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                  .scratch = g_string_new(NULL)};
    return printer;
}

gboolean printer_finish(Printer *printer, GError **error)
{
    gboolean printed = !printer->error;
    if (!printed)
        g_propagate_error(error, printer->error);
    layout_clear(&printer->layout);
    vector_clear(&printer->tasks);
    vector_clear(&printer->claims);
    vector_clear(&printer->spelled);
    map_clear(&printer->places);
    g_hash_table_unref(printer->name_numbers);
    g_string_free(printer->scratch, TRUE);
    g_free(printer);
    return printed;
}

void printer_fail(Printer *printer, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    if (!printer->error)
        printer->error = g_error_new_valist(LGG_ERROR, LGG_ERROR_UNSUPPORTED, format, args);
    va_end(args);
}

static void fail_too_large(Printer *printer)
{
    if (!printer->error)
        printer->error = g_error_new(LGG_ERROR, LGG_ERROR_TOO_LARGE,
                                     "even with let, a term has more than %" G_GUINT64_FORMAT
                                     " symbols; raise --max-expanded",
                                     printer->limit);
}

/* Names */

static void separate(Printer *printer)
{
    GString *out = printer->out;
    if (out->len > printer->start && out->str[out->len - 1] != '(' &&
        out->str[out->len - 1] != '\n')
        g_string_append_c(out, ' ');
}

void print_text(Printer *printer, const char *text)
{
    separate(printer);
    g_string_append(printer->out, text);
}

static const char *name_of(const Printer *printer, LggSymbol symbol)
{
    return printer->names ? names_symbol(printer->names, symbol)
                          : store_symbol(printer->store, symbol)->name;
}

static gboolean takes_many(const Symbol *symbol)
{
    if (symbol->kind != SYMBOL_BUILTIN || symbol->arity < 2)
        return FALSE;
    const Operator *known = smt_next_operator(symbol->name, NULL);
    return (known && (known->flags & OPERATOR_ASSOC)) || g_str_equal(symbol->name, "-");
}

/* Valid until the next symbol is spelled. */
static Spelled *spell(Printer *printer, LggSymbol symbol)
{
    guint32 place = map_get(&printer->places, symbol);
    if (place)
        return &printer->spelled.items[place - 1];
    const char *name = name_of(printer, symbol);
    guint8 kind = store_symbol(printer->store, symbol)->kind;
    GString *text = g_string_truncate(printer->scratch, 0);
    if (kind != SYMBOL_FUNCTION && kind != SYMBOL_VARIABLE)
        g_string_append(text, name);
    else if (!strchr(name, '|'))
        smt_append_symbol(text, name, strlen(name));
    else
        printer_fail(printer, "SMT-LIB cannot spell the name '%s'", name);
    gpointer key = NULL;
    gpointer number = NULL;
    if (!g_hash_table_lookup_extended(printer->name_numbers, text->str, &key, &number)) {
        key = g_strdup(text->str);
        number = GUINT_TO_POINTER(printer->claims.length);
        g_hash_table_insert(printer->name_numbers, key, number);
        vector_push(&printer->claims, (Claim){0});
    }
    vector_push(&printer->spelled,
                (Spelled){.text = key,
                          .name = GPOINTER_TO_UINT(number),
                          .takes_many = takes_many(store_symbol(printer->store, symbol))});
    map_set(&printer->places, symbol, (guint32)printer->spelled.length);
    return &vector_last(&printer->spelled);
}

/* The first number past `after` that makes a new name of `stem`. */
static guint32 free_suffix(Printer *printer, const char *stem, guint32 after)
{
    GString *name = printer->scratch;
    do
        g_string_printf(name, "%s!%u", stem, ++after);
    while (store_lookup(printer->store, name->str, name->len));
    return after;
}

static void print_suffixed(Printer *printer, const char *stem, guint32 suffix)
{
    char digits[16];
    g_snprintf(digits, sizeof digits, "!%u", suffix);
    GString *name = g_string_append(g_string_assign(printer->scratch, stem), digits);
    separate(printer);
    smt_append_symbol(printer->out, name->str, name->len);
}

void print_symbol(Printer *printer, LggSymbol symbol)
{
    const Spelled *spelled = spell(printer, symbol);
    if (spelled->suffix && spelled->renamed == printer->n_terms)
        print_suffixed(printer, name_of(printer, symbol), spelled->suffix);
    else
        print_text(printer, spelled->text);
}

void print_sort(Printer *printer, Sort sort)
{
    const char *name = sort ? sort_name(printer->store, sort) : SMTLIB_UNKNOWN_SORT;
    if (g_str_equal(name, SMTLIB_UNKNOWN_SORT))
        printer_fail(printer, "SMT-LIB needs the sort of a term that lgg cannot tell");
    print_text(printer, name);
}

/* The store tells symbols of one name apart, but in text a bound variable would hide the others. So
 * it keeps its name only if nothing else in the term has it. */
static void claim_names(Printer *printer, gboolean of_bound_variables, guint32 *last_suffix)
{
    const Occurrences *all = &printer->layout.occurrences;
    for (gsize at = 1; at < all->list.length; at++) {
        LggTerm term = all->list.items[at].term;
        gboolean is_bound = term_is_variable(printer->store, term) &&
                            !occurrence_is_free(all, printer->store, (guint32)at);
        if (is_bound != of_bound_variables)
            continue;
        LggSymbol symbol = term_symbol(printer->store, term);
        Spelled *spelled = spell(printer, symbol);
        Claim *claim = &printer->claims.items[spelled->name];
        if (claim->term != printer->n_terms) {
            *claim = (Claim){printer->n_terms, symbol};
        } else if (is_bound && claim->symbol != symbol && spelled->renamed != printer->n_terms) {
            spelled->renamed = printer->n_terms;
            spelled->suffix = *last_suffix =
                free_suffix(printer, name_of(printer, symbol), *last_suffix);
        }
    }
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
    if (n_args >= 2 && spell(printer, symbol)->takes_many) {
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
    placement->name = printer->n_lets = free_suffix(printer, LET_STEM, printer->n_lets);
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
        claim_names(printer, FALSE, &printer->n_lets);
        claim_names(printer, TRUE, &printer->n_lets);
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
