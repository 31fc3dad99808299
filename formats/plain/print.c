/* Prints terms in plain syntax, with no more quotes and parentheses than a reader needs.
 *
 * It works from a stack of tasks. The task f(a,g(b)) writes `f(` and leaves two: `a`, and g(b)
 * after a comma and with one parenthesis to close. */
#include "formats/text.h"
#include "notation.h"

/* Where a term stands. That tells what is written before it, and if it needs parentheses. */
typedef enum {
    PLACE_AFTER_COMMA,
    PLACE_FIRST, /* argument of a call, or element of a list; or the whole term */
    PLACE_LEFT,  /* of an infix operator */
    PLACE_RIGHT,
    PLACE_AFTER_PREFIX,
    PLACE_OWNER, /* a in a.b and a[i] */
    PLACE_MEMBER,
    PLACE_SUBSCRIPT,
    PLACE_CONDITION,
    PLACE_THEN,
    PLACE_ELSE,
    PLACE_REST, /* of a list, after an element */
    PLACE_END,  /* of a list or a subscript; there is no term */
} Place;

/* Nothing but perhaps a comma stands before a term at this place. These come first in the list. */
static inline gboolean is_plain_place(Place place)
{
    return place <= PLACE_LEFT;
}

/* What is still to be printed. */
typedef struct {
    LggTerm term;     /* or LGG_NO_TERM */
    guint8 place;     /* a Place */
    guint8 op;        /* beside an infix operator, its index among the operators */
    bool bar_ends;    /* it stands in a list, where a bare `|` would begin the tail */
    guint8 n_closers; /* the parentheses that end with it; at most MOST_CLOSERS */
} Task;

/* The next task is the last. */
typedef VECTOR(Task) Tasks;

enum {
    MOST_AHEAD = 1 << 24, /* symbols for which room is made at once */
    MOST_CLOSERS = 16,
    MARK_BYTES = 16 + MOST_CLOSERS, /* the most that a task writes around a name */
};

/* Parentheses */

/* For a term of this `level` as an operand of the infix operator `around`. */
static inline gboolean binds_too_loosely(Level level, Level around, gboolean first)
{
    /* In bits, since which operators meet is hard to predict. */
    gboolean nests = (first & level_nests_left(level)) | ((!first) & level_nests_right(level));
    return (level > around) | ((level == around) & !nests) |
           ((around == LEVEL_EQUATION) & level_is_doubtful_beside_equation(level));
}

static ALWAYS_INLINE gboolean needs_parentheses(const LggStore *store, Task task, Layout layout)
{
    if (task.bar_ends && layout.level == LEVEL_OR)
        return TRUE;
    if (task.place == PLACE_LEFT || task.place == PLACE_RIGHT)
        return binds_too_loosely(layout.level, plain_operators[task.op].infix,
                                 task.place == PLACE_LEFT);
    switch (task.place) {
    case PLACE_AFTER_PREFIX:
        return layout.form != FORM_PREFIX && !begins_with_word(store, task.term);
    case PLACE_OWNER:
        return layout.level || g_ascii_isdigit(*term_head(store, task.term)->name);
    case PLACE_CONDITION:
        return layout.level >= LEVEL_CONDITIONAL;
    case PLACE_ELSE:
        return layout.level > LEVEL_CONDITIONAL;
    default:
        return FALSE;
    }
}

/* Any term */

static inline char *put_closers(char *to, guint n_closers)
{
    return (char *)memset(to, ')', MOST_CLOSERS) + n_closers;
}

static void push_arguments(Tasks *tasks, const LggStore *store, Task task, Layout layout)
{
    /* By form, the places of the first argument, the second, and all later ones. */
    static const guint8 places[][3] = {
        [FORM_CALL] = {PLACE_FIRST, PLACE_AFTER_COMMA, PLACE_AFTER_COMMA},
        [FORM_INFIX] = {PLACE_LEFT, PLACE_RIGHT, PLACE_RIGHT},
        [FORM_PREFIX] = {PLACE_AFTER_PREFIX},
        [FORM_MEMBER] = {PLACE_OWNER, PLACE_MEMBER},
        [FORM_SUBSCRIPT] = {PLACE_OWNER, PLACE_SUBSCRIPT},
        [FORM_CONDITIONAL] = {PLACE_CONDITION, PLACE_THEN, PLACE_ELSE},
        [FORM_LIST] = {PLACE_FIRST, PLACE_REST},
    };
    guint8 n_closers = (guint8)(task.n_closers + (layout.form == FORM_CALL));
    if (layout.form == FORM_LIST || layout.form == FORM_SUBSCRIPT) {
        vector_push(tasks, (Task){.place = PLACE_END, .n_closers = n_closers});
        n_closers = 0;
    }
    bool bar_ends = layout.form == FORM_LIST || (layout.form != FORM_CALL && task.bar_ends);
    const LggTerm *args = term_args(store, task.term);
    for (guint i = term_n_args(store, task.term); i-- > 0; n_closers = 0)
        vector_push(
            tasks, (Task){args[i], places[layout.form][MIN(i, 2)], layout.op, bar_ends, n_closers});
}

/* Prints what stands before the arguments, and leaves them and all that follows as tasks. */
G_GNUC_NO_INLINE static void print_head(GString *out, const LggStore *store, Tasks *tasks,
                                        Task task)
{
    if (task.n_closers + 2 > MOST_CLOSERS) {
        vector_push(tasks, (Task){.place = PLACE_FIRST, .n_closers = task.n_closers});
        task.n_closers = 0;
    }
    Layout layout = choose_layout(store, task.term);
    if (needs_parentheses(store, task, layout)) {
        text_append(out, "(", 1);
        task.n_closers++;
        task.bar_ends = FALSE;
    }
    if (layout.form == FORM_CALL || layout.form == FORM_PREFIX)
        print_callee(out, store, task.term);
    if (term_n_args(store, task.term) == 0) {
        text_end(out, put_closers(text_room(out, text_cursor(out), MARK_BYTES), task.n_closers));
        return;
    }
    if (layout.form == FORM_CALL || layout.form == FORM_LIST)
        text_append(out, layout.form == FORM_LIST ? "[" : "(", 1);
    push_arguments(tasks, store, task, layout);
}

/* Turns the rest of a list into its next element, its tail, or no term. */
static inline char *continue_list(char *to, const LggStore *store, Tasks *tasks, Task *task)
{
    LggTerm rest = task->term;
    if (is_sugared(store, rest, LIST_NIL, 0)) {
        task->term = LGG_NO_TERM;
        return to;
    }
    if (!is_sugared(store, rest, LIST_CONS, 2))
        return g_stpcpy(to, "|");
    vector_push(tasks, (Task){term_arg(store, rest, 1), PLACE_REST, .bar_ends = TRUE});
    task->term = term_arg(store, rest, 0);
    return g_stpcpy(to, ",");
}

static inline char *put_operator(char *to, const char *name)
{
    gboolean is_spaced = *name != '^';
    *to = ' ';
    for (to += is_spaced; *name;)
        *to++ = *name++;
    *to = ' ';
    return to + is_spaced;
}

/* Writes what stands between the task's term and the one before. */
static ALWAYS_INLINE char *put_separator(char *to, const LggStore *store, Tasks *tasks, Task *task)
{
    static const char *const marks[] = {[PLACE_MEMBER] = ".",
                                        [PLACE_SUBSCRIPT] = "[",
                                        [PLACE_THEN] = " ? ",
                                        [PLACE_ELSE] = " : ",
                                        [PLACE_END] = "]"};
    if (G_LIKELY(is_plain_place(task->place))) {
        *to = ',';
        return to + (task->place == PLACE_AFTER_COMMA);
    }
    if (task->place == PLACE_RIGHT)
        return put_operator(to, plain_operators[task->op].name);
    if (task->place == PLACE_REST)
        return continue_list(to, store, tasks, task);
    return marks[task->place] ? g_stpcpy(to, marks[task->place]) : to;
}

/* The usual terms */

/* The task is a word with few arguments or none. */
static inline gboolean is_usual_call(const Task *task, const Node *node, const Symbol *head)
{
    return is_plain_place(task->place) && task->n_closers < MOST_CLOSERS &&
           node->n_args <= FEW_ARGS && is_ordinary(head);
}

/* Does the next tasks for as long as they are usual calls, and there is room. No processor could
 * predict their numbers of arguments, so nothing branches on that: all that may be needed is
 * written, and what is needed is kept. */
static G_GNUC_NO_INLINE char *put_calls(char *to, const char *end, const LggStore *store,
                                        Tasks *tasks)
{
    const Node *nodes = store->nodes.items;
    const Symbol *symbols = store->symbols.items;
    const Task *ceiling = tasks->items + tasks->capacity - FEW_ARGS;
    Task *top = &vector_last(tasks);
    for (LggTerm term = top->term; top < ceiling;) {
        const Node *node = &nodes[term];
        const Symbol *head = &symbols[node->symbol];
        if (!is_usual_call(top, node, head) || to + head->length > end)
            break;
        term_prefetch_later(store, term);
        gsize n_args = node->n_args;
        gsize n_closers = top->n_closers;
        gboolean has_comma = top->place == PLACE_AFTER_COMMA;
        /* Next is the first argument, or after a leaf the task below. */
        term = node->args[0] | (top[-1].term & -(guint32)(n_args == 0));

        /* The arguments replace the task, the last one lowest. The padding lands above them. */
#pragma GCC unroll 4
        for (gsize i = 0; i < FEW_ARGS; i++) {
            LggTerm arg = node->args[(n_args - 1 - i) % FEW_ARGS];
            top[i] = (Task){arg, .place = PLACE_AFTER_COMMA};
        }
        __builtin_prefetch(&nodes[top[0].term]);
        __builtin_prefetch(&nodes[top[1].term]);
        top[(n_args - 1) % FEW_ARGS].place = PLACE_FIRST;
        top->n_closers = (guint8)(n_closers + 1);
        top = top + n_args - 1;

        /* After the name, a call keeps one opening parenthesis, and a leaf its closers. */
        *to = ',';
        to = text_put_name(to + has_comma, head);
        put_closers(to, 0);
        gsize is_call = n_args > 0;
        *to = (char)(')' - is_call); /* '(' comes before it in ASCII */
        to += is_call | (n_closers & (is_call - 1));
    }
    tasks->length = (gsize)(top + 1 - tasks->items);
    return to;
}

/* The basic operator that the term applies to two operands, or NULL. */
static inline const PlainOperator *usual_infix(const LggStore *store, LggTerm term)
{
    const Symbol *head = term_head(store, term);
    term_prefetch_later(store, term);
    guint number = term_n_args(store, term) == 2 && head->length == 1 && head->arity == 2
                       ? plain_basic_signs[(guchar)*head->name]
                       : 0;
    return number ? &plain_operators[number - 1] : NULL;
}

/* Does what print_head() would for such a term, and makes the task that of its left operand. */
static inline char *put_infix(char *to, const LggStore *store, Tasks *tasks, Task *task,
                              Layout layout)
{
    const LggTerm *args = term_args(store, task->term);
    gboolean opens = needs_parentheses(store, *task, layout);
    bool bar_ends = task->bar_ends & !opens;
    vector_push(tasks, (Task){args[1], PLACE_RIGHT, layout.op, bar_ends,
                              (guint8)(task->n_closers + opens)});
    term_prefetch(store, args[1]);
    *task = (Task){args[0], PLACE_LEFT, layout.op, bar_ends, 0};
    *to = '(';
    return to + opens;
}

/* Does a task whose separator is written, and perhaps later ones. */
static ALWAYS_INLINE char *put_term(GString *out, char *to, const LggStore *store, Tasks *tasks,
                                    Task task)
{
    const PlainOperator *op = NULL;
    while (task.n_closers < MOST_CLOSERS && (op = usual_infix(store, task.term)))
        to = put_infix(text_room(out, to, MARK_BYTES), store, tasks, &task, infix_layout(op));
    const Node *node = &store->nodes.items[task.term];
    const Symbol *head = store_symbol(store, node->symbol);
    to = text_room(out, to, head->length + MARK_BYTES);
    if (node->n_args == 0 && is_ordinary(head))
        return put_closers(text_put_name(to, head), task.n_closers);
    if (!task.term)
        return put_closers(to, task.n_closers);
    Task call = {task.term, PLACE_FIRST, .n_closers = task.n_closers};
    if (is_usual_call(&call, node, head)) {
        vector_reserve(tasks, FEW_ARGS + 1);
        vector_push(tasks, call);
        return put_calls(to, out->str + out->allocated_len - MARK_BYTES, store, tasks);
    }
    text_end(out, to);
    print_head(out, store, tasks, task);
    return text_cursor(out);
}

void plain_print(GString *out, const LggStore *store, LggTerm term)
{
    Tasks tasks = {0};
    vector_push(&tasks, (Task){0}); /* which is no usual call, and so ends put_calls() */
    vector_push(&tasks, (Task){term, .place = PLACE_FIRST});
    char *to = text_room(out, text_cursor(out), 2 * (gsize)MIN(term_size(store, term), MOST_AHEAD));
    while (tasks.length > 1) {
        Task task = vector_pop(&tasks);
        to = put_separator(text_room(out, to, MARK_BYTES), store, &tasks, &task);
        to = put_term(out, to, store, &tasks, task);
    }
    text_end(out, to);
    vector_clear(&tasks);
}

void plain_print_law(GString *out, const LggStore *store, const char *name, LggSymbol symbol,
                     const LggTerm *operands, gsize n_operands)
{
    g_string_append_printf(out, "%s(", name);
    print_declared_symbol(out, store, symbol);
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
