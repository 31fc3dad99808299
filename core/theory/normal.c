/* Normal forms. */
#include "core/terms/tower.h"
#include "law.h"

/* Copies `args` to `out` as the shape wants them, and returns how many there are. */
static guint arrange(const LggStore *store, const Operator *op, const LggTerm *args, guint n_args,
                     LggTerm *out)
{
    guint n = 0;
    for (guint i = 0; i < n_args; i++) {
        if (operator_is_flat(op) && term_symbol(store, args[i]) == op->symbol) {
            memcpy(out + n, term_args(store, args[i]), term_n_args(store, args[i]) * sizeof *out);
            n += term_n_args(store, args[i]);
        } else {
            out[n++] = args[i];
        }
    }
    if (operator_is_unordered(op))
        handles_sort(out, n);
    return n;
}

void operator_laws_for(const LggStore *store, const Operator *op, const LggTerm *args, guint n_args,
                       Laws *laws)
{
    for (gsize i = 0; i < op->untriggered.length; i++)
        vector_push(laws, op->untriggered.items[i]);
    g_auto(HandleMap) seen = {0};
    for (guint i = 0; i < n_args; i++) {
        guint32 number = map_get(&op->triggered, term_symbol(store, args[i]));
        if (!number || map_get(&seen, number))
            continue;
        if (i + 1 < n_args)
            map_set(&seen, number, TRUE);
        for (; number; number = kept(vector_last(laws))->next_alike)
            vector_push(laws, op->laws.items[number - 1]);
    }
}

/* Asks each law in turn, until one has a result or none drops an argument. */
static LggTerm reduce_by(const Laws *laws, gboolean binary, LggTerm *args, guint *n_args)
{
    for (gsize i = 0; i < laws->length;) {
        const LggLaw *law = laws->items[i];
        guint before = *n_args;
        LggTerm result = law->type->reduce ? law->type->reduce(law, args, n_args) : LGG_NO_TERM;
        if (result)
            return result;
        if (binary && *n_args == 1)
            return args[0];
        i = *n_args < before ? 0 : i + 1; /* what one law drops may enable another */
    }
    return LGG_NO_TERM;
}

/* What a law makes of the application, or LGG_NO_TERM if that is normal with the remaining `args`.
 */
static LggTerm reduce_once(const LggStore *store, const Operator *op, LggTerm *args, guint *n_args)
{
    enum {
        FEW_LAWS = 8
    };
    gboolean binary = store_symbol(store, op->symbol)->arity == 2;
    if (op->laws.length <= FEW_LAWS)
        return reduce_by(&op->laws, binary, args, n_args);
    Laws laws = {0};
    operator_laws_for(store, op, args, *n_args, &laws);
    LggTerm result = reduce_by(&laws, binary, args, n_args);
    vector_clear(&laws);
    return result;
}

/* An equation rewrites one part of a list at a time, and makes the list smaller. */
static LggTerm reduce_list(LggStore *store, const Operator *op, LggTerm list)
{
    g_auto(Handles) args = {0};
    while (term_symbol(store, list) == op->symbol) {
        guint n_args = term_n_args(store, list);
        args.length = 0;
        handles_append(&args, term_args(store, list), n_args);
        LggTerm next = reduce_once(store, op, args.items, &n_args);
        if (!next || next == list)
            return store_apply(store, op->symbol, args.items, n_args);
        list = next;
    }
    return list;
}

static LggTerm reduce(LggStore *store, const Operator *op, LggTerm *args, guint n_args)
{
    LggTerm result = reduce_once(store, op, args, &n_args);
    if (!result)
        return store_apply(store, op->symbol, args, n_args);
    return op->unknown && operator_is_flat(op) ? reduce_list(store, op, result) : result;
}

static LggTerm apply_operator(LggStore *store, const Operator *op, const LggTerm *args,
                              guint n_args, gboolean with_laws)
{
    gsize room = n_args;
    for (guint i = 0; operator_is_flat(op) && i < n_args; i++)
        if (term_symbol(store, args[i]) == op->symbol)
            room += term_n_args(store, args[i]);
    LggTerm few[32];
    g_autofree LggTerm *many = room > G_N_ELEMENTS(few) ? g_new(LggTerm, room) : NULL;
    LggTerm *own = many ? many : few;
    guint n = arrange(store, op, args, n_args, own);
    return with_laws ? reduce(store, op, own, n) : store_apply(store, op->symbol, own, n);
}

static LggTerm apply(LggTheory *theory, LggSymbol symbol, const LggTerm *args, guint n_args,
                     gboolean with_laws)
{
    LggStore *store = theory->store;
    const Operator *op = theory_operator(theory, symbol);
    if (!op && n_args == 1 && symbol_is_iterated(store, symbol))
        return tower_push(store, symbol, args[0]);
    if (!op || (n_args == 0 && op->laws.length == 0))
        return store_apply(store, symbol, args, n_args);
    if (operator_is_flat(op) && n_args == 1)
        return args[0];
    if (operator_is_flat(op) || n_args == store_symbol(store, symbol)->arity)
        return apply_operator(store, op, args, n_args, with_laws);

    /* A binary symbol written with more arguments nests to the left. */
    LggTerm nested = args[0];
    for (guint i = 1; i < n_args; i++)
        nested = apply_operator(store, op, (LggTerm[]){nested, args[i]}, 2, with_laws);
    return nested;
}

LggTerm lgg_theory_apply(LggTheory *theory, LggSymbol symbol, const LggTerm *args, guint n_args)
{
    return apply(theory, symbol, args, n_args, TRUE);
}

LggTerm theory_arrange(LggTheory *theory, LggSymbol symbol, const LggTerm *args, guint n_args)
{
    return apply(theory, symbol, args, n_args, FALSE);
}

/* Whole terms */

typedef struct {
    LggTerm term;
    guint32 next;    /* argument */
    gsize first;     /* of its finished arguments */
    gboolean nested; /* its operands go straight into the list above it */
} Frame;

typedef struct {
    LggTheory *theory;
    guint32 marks;    /* if any, the subterms without them are normal already */
    HandleMap images; /* the normal forms found so far */
    VECTOR(Frame) path;
    Handles done; /* the finished arguments of the terms on the path */

    gboolean shared;   /* the term is much larger written out than stored */
    HandleMap entered; /* the nested lists met so far */
    gsize revisit;     /* the depth, from 1, of the one that is being gathered again, or 0 */
} Rebuilder;

/* A nest of one flat symbol is gathered as a whole, as normalizing each level would be quadratic.
 * But a level that comes a second time gets a normal form of its own, which is remembered. */
static gboolean is_nested(Rebuilder *rebuilder, LggTerm term)
{
    const LggTheory *theory = rebuilder->theory;
    LggSymbol symbol = term_symbol(theory->store, term);
    if (rebuilder->path.length == 0 ||
        term_symbol(theory->store, vector_last(&rebuilder->path).term) != symbol ||
        !operator_is_flat(theory_operator(theory, symbol)))
        return FALSE;
    if (!rebuilder->shared || rebuilder->revisit)
        return TRUE;
    if (map_get(&rebuilder->entered, term))
        rebuilder->revisit = rebuilder->path.length + 1;
    map_set(&rebuilder->entered, term, TRUE);
    return !rebuilder->revisit;
}

static gboolean rewrites_constants(const LggTheory *theory)
{
    return theory->rewriting && theory->rewriting->of_constants;
}

static void enter(Rebuilder *rebuilder, LggTerm term)
{
    LggTheory *theory = rebuilder->theory;
    const LggStore *store = theory->store;
    LggTerm image = map_get(&rebuilder->images, term);
    term_prefetch_later(store, term);
    if (!image && rebuilder->marks && !(term_marks(store, term) & rebuilder->marks))
        image = term;
    if (!image && term_n_args(store, term) == 0)
        image = rewrites_constants(theory) ? apply(theory, term_symbol(store, term), NULL, 0, TRUE)
                                           : term;
    if (image) {
        vector_push(&rebuilder->done, image);
        return;
    }
    gboolean nested = is_nested(rebuilder, term);
    vector_push(&rebuilder->path, (Frame){term, 0, rebuilder->done.length, nested});
}

static void leave(Rebuilder *rebuilder)
{
    LggTheory *theory = rebuilder->theory;
    const LggStore *store = theory->store;
    if (rebuilder->revisit == rebuilder->path.length)
        rebuilder->revisit = 0;
    Frame frame = vector_pop(&rebuilder->path);
    if (frame.nested)
        return;
    LggSymbol symbol = term_symbol(store, frame.term);
    const LggTerm *args = rebuilder->done.items + frame.first;
    guint n_args = (guint)(rebuilder->done.length - frame.first);
    gboolean unchanged = !theory_operator(theory, symbol) && !symbol_is_iterated(store, symbol) &&
                         !memcmp(args, term_args(store, frame.term), n_args * sizeof *args);
    LggTerm image = unchanged ? frame.term : apply(theory, symbol, args, n_args, TRUE);
    map_set(&rebuilder->images, frame.term, image);
    rebuilder->done.length = frame.first;
    vector_push(&rebuilder->done, image);
}

/* The normal form of `root`. It clears the rebuilder. */
static LggTerm rebuild(Rebuilder *rebuilder, LggTerm root)
{
    const LggStore *store = rebuilder->theory->store;
    rebuilder->shared = term_size(store, root) / 16 > root;
    enter(rebuilder, root);
    while (rebuilder->path.length > 0) {
        Frame *top = &vector_last(&rebuilder->path);
        if (top->next == term_n_args(store, top->term))
            leave(rebuilder);
        else
            enter(rebuilder, term_arg(store, top->term, top->next++));
    }
    LggTerm normal = rebuilder->done.items[0];
    vector_clear(&rebuilder->path);
    handles_clear(&rebuilder->done);
    map_clear(&rebuilder->images);
    map_clear(&rebuilder->entered);
    return normal;
}

static gboolean may_change_terms(const LggTheory *theory)
{
    enum {
        WORTH_ASKING = 32
    };
    for (gsize i = 0; i < theory->operators.length; i++)
        if (i == WORTH_ASKING ||
            store_symbol(theory->store, theory->operators.items[i].symbol)->applied)
            return TRUE;
    return theory->store->towers != NULL;
}

LggTerm lgg_theory_normalize(LggTheory *theory, LggTerm term)
{
    if (!rewrites_constants(theory) &&
        (term_n_args(theory->store, term) == 0 || !may_change_terms(theory)))
        return term;
    return theory_substitute(theory, term, NULL, NULL, 0);
}

LggTerm theory_substitute(LggTheory *theory, LggTerm term, const LggTerm *variables,
                          const LggTerm *values, guint n_variables)
{
    Rebuilder rebuilder = {.theory = theory};
    map_expect(&rebuilder.images, term_size(theory->store, term), term);
    for (guint i = 0; i < n_variables; i++)
        map_set(&rebuilder.images, variables[i], lgg_theory_normalize(theory, values[i]));
    return rebuild(&rebuilder, term);
}

LggTerm theory_instantiate(LggTheory *theory, LggTerm term, guint32 marks, const LggTerm *variables,
                           const LggTerm *values, guint n_variables)
{
    if (n_variables == 0 || !(term_marks(theory->store, term) & marks))
        return term;
    Rebuilder rebuilder = {.theory = theory, .marks = marks};
    for (guint i = 0; i < n_variables; i++) {
        if (variables[i] == term && rebuilder.images.sparse.count == 0)
            return values[i];
        map_set(&rebuilder.images, variables[i], values[i]);
    }
    return rebuild(&rebuilder, term);
}
