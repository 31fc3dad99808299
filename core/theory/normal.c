/* Normal forms. */
#include "core/terms/tower.h"
#include "theory.h"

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

static LggTerm reduce(LggStore *store, const Operator *op, LggTerm *args, guint n_args)
{
    gboolean binary = store_symbol(store, op->symbol)->arity == 2;
    for (gsize i = 0; i < op->laws.length;) {
        const LggLaw *law = op->laws.items[i];
        guint before = n_args;
        LggTerm result = law->type->reduce ? law->type->reduce(law, args, &n_args) : LGG_NO_TERM;
        if (result)
            return result;
        if (binary && n_args == 1)
            return args[0];
        i = n_args < before ? 0 : i + 1; /* what one law drops may enable another */
    }
    return store_apply(store, op->symbol, args, n_args);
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
    if (!op || n_args == 0)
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
    guint32 next; /* argument */
    gsize first;  /* of its finished arguments */
} Frame;

/* The normal form of `root`, where `images` has those of some subterms. A nest of one flat symbol
 * is gathered as a whole: normalizing each level would be quadratic. */
static LggTerm rebuild(LggTheory *theory, LggTerm root, HandleMap *images)
{
    LggStore *store = theory->store;
    VECTOR(Frame) path = {0};
    g_auto(Handles) done = {0};
    for (LggTerm term = root;;) {
        LggTerm image = map_get(images, term);
        term_prefetch_later(store, term);
        if (image || term_n_args(store, term) == 0)
            vector_push(&done, image ? image : term);
        else
            vector_push(&path, (Frame){term, 0, done.length});

        while (path.length > 0 &&
               vector_last(&path).next == term_n_args(store, vector_last(&path).term)) {
            Frame frame = vector_pop(&path);
            LggSymbol symbol = term_symbol(store, frame.term);
            const Operator *op = theory_operator(theory, symbol);
            if (operator_is_flat(op) && path.length > 0 &&
                term_symbol(store, vector_last(&path).term) == symbol)
                continue;
            const LggTerm *args = done.items + frame.first;
            guint n_args = (guint)(done.length - frame.first);
            gboolean unchanged = !op && !symbol_is_iterated(store, symbol) &&
                                 !memcmp(args, term_args(store, frame.term), n_args * sizeof *args);
            image = unchanged ? frame.term : lgg_theory_apply(theory, symbol, args, n_args);
            map_set(images, frame.term, image);
            done.length = frame.first;
            vector_push(&done, image);
        }
        if (path.length == 0)
            break;
        Frame *top = &vector_last(&path);
        term = term_arg(store, top->term, top->next++);
    }
    vector_clear(&path);
    return done.items[0];
}

static gboolean may_change_terms(const LggTheory *theory)
{
    for (gsize i = 0; i < theory->operators.length; i++)
        if (store_symbol(theory->store, theory->operators.items[i].symbol)->applied)
            return TRUE;
    return theory->store->towers != NULL;
}

LggTerm lgg_theory_normalize(LggTheory *theory, LggTerm term)
{
    if (term_n_args(theory->store, term) == 0 || !may_change_terms(theory))
        return term;
    return theory_substitute(theory, term, NULL, NULL, 0);
}

LggTerm theory_substitute(LggTheory *theory, LggTerm term, const LggTerm *variables,
                          const LggTerm *values, guint n_variables)
{
    g_auto(HandleMap) images = {0};
    map_expect(&images, term_size(theory->store, term), term);
    for (guint i = 0; i < n_variables; i++)
        map_set(&images, variables[i], lgg_theory_normalize(theory, values[i]));
    return rebuild(theory, term, &images);
}
