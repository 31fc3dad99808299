/* To find how f(x,y) can equal a term, this tries every pair of the term's pieces and keeps those
 * that normalize to it. It knows of the laws only that they never invent an argument. */
#include "matcher.h"

typedef struct {
    const Tree *tree;
    guint covers; /* the term's items that it holds, as bits */
} Piece;

typedef struct Goal Goal;
struct Goal {
    const Tree *pattern;
    const Tree *subject;
    const Goal *rest;
};

typedef struct {
    Model *model;
    const Tree *anything;
    const Tree *values[MAX_VARIABLES];
    MatchVisitor visit;
    gpointer data;
} Matcher;

static void add_piece(GArray *pieces, const Tree *tree, guint covers)
{
    Piece piece = {tree, covers};
    g_array_append_val(pieces, piece);
}

/* Adds the piece, and in a list also the piece with each of the laws' operands at either end. */
static void add_padded(Model *model, const Operator *op, GArray *pieces, Piece piece)
{
    add_piece(pieces, piece.tree, piece.covers);
    if ((model_law_kinds(model, op) & SHAPES) != ASSOC)
        return;
    for (guint i = 0; i < model->n_laws; i++) {
        const Tree *ends[] = {model->laws[i].operand, piece.tree, model->laws[i].operand};
        for (guint first = 0; first < 2 && model->laws[i].op == op && ends[0]; first++)
            add_piece(pieces, tree_apply(model, op, ends + first, 2), piece.covers);
    }
}

static gboolean is_run(guint bits)
{
    return ((bits + (bits & -bits)) & bits) == 0;
}

/* Returns the bits of all the term's items. */
static guint find_pieces(Matcher *matcher, const Operator *op, const Tree *term, GArray *pieces)
{
    Model *model = matcher->model;
    const Tree *const *items = term->op == op ? term->args : &term;
    guint n_items = term->op == op ? term->n_args : 1;
    g_assert_cmpuint(n_items, <, 24);
    guint all = (1u << n_items) - 1;
    gboolean comm = (model_law_kinds(model, op) & COMM) != 0;
    for (guint covers = 1; covers <= all; covers++) {
        if (!comm && !is_run(covers))
            continue;
        const Tree *chosen[MAX_ARGS];
        guint n = 0;
        for (guint i = 0; i < n_items; i++)
            if (covers >> i & 1)
                chosen[n++] = items[i];
        add_padded(model, op, pieces, (Piece){tree_apply(model, op, chosen, n), covers});
    }
    add_piece(pieces, matcher->anything, 0);
    for (guint i = 0; i < model->n_laws; i++)
        if (model->laws[i].op == op && model->laws[i].operand)
            add_piece(pieces, model->laws[i].operand, 0);
    return all;
}

/* Whether the pair makes `term`, and has `anything` wherever anything would do. */
static gboolean is_split(Matcher *matcher, const Operator *op, const Tree **pair, const Tree *term)
{
    if (tree_apply(matcher->model, op, pair, 2) != term)
        return FALSE;
    for (guint i = 0; i < 2; i++) {
        const Tree *wider[] = {pair[0], pair[1]};
        wider[i] = matcher->anything;
        if (pair[i] != wider[i] && tree_apply(matcher->model, op, wider, 2) == term)
            return FALSE;
    }
    return TRUE;
}

/* Each split is a tree, as written. */
static GPtrArray *find_splits(Matcher *matcher, const Operator *op, const Tree *term)
{
    g_autoptr(GArray) pieces = g_array_new(FALSE, FALSE, sizeof(Piece));
    guint all = find_pieces(matcher, op, term, pieces);
    GPtrArray *splits = g_ptr_array_new();
    for (guint i = 0; i < pieces->len; i++) {
        for (guint j = 0; j < pieces->len; j++) {
            Piece left = g_array_index(pieces, Piece, i), right = g_array_index(pieces, Piece, j);
            const Tree *pair[] = {left.tree, right.tree};
            if ((left.covers | right.covers) != all || !is_split(matcher, op, pair, term))
                continue;
            gpointer split = (gpointer)tree_make(matcher->model, op, pair, 2);
            if (!g_ptr_array_find(splits, split, NULL))
                g_ptr_array_add(splits, split);
        }
    }
    return splits;
}

static const GPtrArray *splits_of(Matcher *matcher, const Operator *op, const Tree *term)
{
    GHashTable **known = &matcher->model->splits[op - matcher->model->operators];
    if (!*known)
        *known = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_ptr_array_unref);
    GPtrArray *splits = g_hash_table_lookup(*known, term);
    if (!splits) {
        splits = find_splits(matcher, op, term);
        g_hash_table_insert(*known, (gpointer)term, splits);
    }
    return splits;
}

static gboolean solve(Matcher *matcher, const Goal *goal);

static gboolean solve_variable(Matcher *matcher, const Goal *goal)
{
    const Tree **value = &matcher->values[goal->pattern->index];
    if (*value)
        return *value == goal->subject && solve(matcher, goal->rest);
    if (!model_sort_leq(goal->subject->sort, goal->pattern->sort))
        return FALSE;
    *value = goal->subject;
    gboolean ended = solve(matcher, goal->rest);
    *value = NULL;
    return ended;
}

/* Matches the first `n_args` arguments, then the rest. */
static gboolean solve_arguments(Matcher *matcher, const Goal *goal, guint n_args, const Goal *rest)
{
    if (n_args == 0)
        return solve(matcher, rest);
    Goal last = {goal->pattern->args[n_args - 1], goal->subject->args[n_args - 1], rest};
    return solve_arguments(matcher, goal, n_args - 1, &last);
}

static gboolean solve_governed(Matcher *matcher, const Goal *goal)
{
    const Tree *pattern = goal->pattern;
    const Tree *tail = pattern->args[1];
    if (pattern->n_args > 2)
        tail = tree_make(matcher->model, pattern->op, pattern->args + 1, pattern->n_args - 1);
    const GPtrArray *splits = splits_of(matcher, pattern->op, goal->subject);
    for (guint i = 0; i < splits->len; i++) {
        const Tree *split = g_ptr_array_index(splits, i);
        Goal second = {tail, split->args[1], goal->rest};
        if (solve(matcher, &(Goal){pattern->args[0], split->args[0], &second}))
            return TRUE;
    }
    return FALSE;
}

static gboolean solve(Matcher *matcher, const Goal *goal)
{
    if (!goal)
        return !matcher->visit || matcher->visit(matcher->values, matcher->data);
    if (goal->subject == matcher->anything)
        return solve(matcher, goal->rest);
    if (!goal->pattern->op)
        return solve_variable(matcher, goal);
    for (guint i = 0; goal->subject == goal->pattern->op->absorber && i < goal->pattern->n_args;
         i++)
        if ((goal->pattern->op->strict >> i & 1) &&
            solve(matcher, &(Goal){goal->pattern->args[i], goal->subject, goal->rest}))
            return TRUE;
    if (model_law_kinds(matcher->model, goal->pattern->op))
        return solve_governed(matcher, goal);
    return goal->pattern->op == goal->subject->op &&
           solve_arguments(matcher, goal, goal->pattern->n_args, goal->rest);
}

gboolean model_match(Model *model, const Tree *pattern, const Tree *subject, MatchVisitor visit,
                     gpointer data)
{
    static const Operator anything = {.name = "*"};
    Matcher matcher = {
        .model = model,
        .anything = tree_make(model, &anything, NULL, 0),
        .visit = visit,
        .data = data,
    };
    return solve(&matcher, &(Goal){pattern, subject, NULL});
}

gboolean model_subsumes(Model *model, const Tree *general, const Tree *specific)
{
    return model_match(model, general, specific, NULL, NULL);
}
