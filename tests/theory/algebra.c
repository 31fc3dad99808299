#include "algebra.h"

#include "core/terms/walk.h"
#include "tests/support/build-tree.h"
#include "tests/support/test.h"

const Presentation presentations[] = {
    {"pairs", "fst(pair(X,Y)) = X, snd(pair(X,Y)) = Y", "pair(fst(a),snd(b))"},
    {"choice", "ite(true,X,Y) = X, ite(false,X,Y) = Y", "ite(true,false,g(a,h(a)))"},
    {"decryption", "dec(enc(M,K),K) = M", "dec(enc(a,b),h(b))"},
    {"cancelling", "xor(X,X) = 0", "xor(g(a,b),h(0))"},
    {"xor", "acu(plus,0), plus(X,X) = 0", "plus(g(a,b),h(0))"},
    {"inverses", "acu(plus,0), plus(X,neg(X)) = 0", "plus(g(a,b),neg(0))"},
    {"strict", "f(e,Y,Z) = e, f(X,e,Z) = e, f(X,Y,e) = e", "f(a,b,h(e))"},
};

static guint from_environment(const char *name, guint otherwise)
{
    return g_getenv(name) ? (guint)g_ascii_strtoull(g_getenv(name), NULL, 10) : otherwise;
}

void algebra_init(Algebra *algebra, const Presentation *presentation, guint n_rounds)
{
    LggStore *store = lgg_store_new();
    *algebra = (Algebra){
        .presentation = presentation,
        .store = store,
        .theory = lgg_theory_new(test_registry(), store),
        .variables = {lgg_store_variable(store, "X"), lgg_store_variable(store, "Y")},
        .random = g_rand_new_with_seed(from_environment("LGG_MODEL_SEED", 1)),
        .n_rounds = from_environment("LGG_MODEL_ROUNDS", n_rounds),
    };
    g_autoptr(GError) error = NULL;
    lgg_theory_parse(algebra->theory, presentation->laws, &error);
    assert_no_error(error);
    LggTerm signature = lgg_term_parse(store, presentation->signature, NULL);
    g_auto(Handles) subterms = {0};
    term_subterms(store, &signature, 1, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        if (term_n_args(store, term) == 0)
            vector_push(&algebra->constants, term);
        else
            vector_push(&algebra->functions, term_symbol(store, term));
    }
}

void algebra_clear(Algebra *algebra)
{
    handles_clear(&algebra->constants);
    handles_clear(&algebra->functions);
    handles_clear(&algebra->weights);
    g_rand_free(algebra->random);
    lgg_theory_free(algebra->theory);
    lgg_store_free(algebra->store);
}

/* Normal forms */

static gboolean has_head(const Algebra *algebra, LggTerm term, const char *name)
{
    return g_str_equal(term_head(algebra->store, term)->name, name);
}

static LggTerm constant(Algebra *algebra, const char *name)
{
    return store_constant(algebra->store, lgg_store_symbol(algebra->store, name, 0));
}

static gboolean has_inverses(const Algebra *algebra)
{
    return g_str_equal(algebra->presentation->name, "inverses");
}

static LggTerm opposite(Algebra *algebra, LggTerm atom)
{
    if (!has_inverses(algebra))
        return atom;
    if (has_head(algebra, atom, "neg"))
        return term_arg(algebra->store, atom, 0);
    return store_apply(algebra->store, lgg_store_symbol(algebra->store, "neg", 1), &atom, 1);
}

static void add_atoms(Algebra *algebra, LggTerm term, gboolean negated, Handles *sum)
{
    gboolean list = has_head(algebra, term, "plus");
    guint n = list ? term_n_args(algebra->store, term) : !has_head(algebra, term, "0");
    for (guint i = 0; i < n; i++) {
        LggTerm atom = list ? term_arg(algebra->store, term, i) : term;
        LggTerm other = opposite(algebra, atom);
        gsize at = 0;
        while (at < sum->length && sum->items[at] != (negated ? atom : other))
            at++;
        if (at < sum->length)
            sum->items[at] = sum->items[sum->length - 1], sum->length--;
        else
            vector_push(sum, negated ? other : atom);
    }
}

static LggTerm sum_of(Algebra *algebra, const LggTerm *terms, guint n, gboolean negated)
{
    g_auto(Handles) sum = {0};
    for (guint i = 0; i < n; i++)
        add_atoms(algebra, terms[i], negated, &sum);
    if (sum.length < 2)
        return sum.length ? sum.items[0] : constant(algebra, "0");
    handles_sort(sum.items, sum.length);
    return store_apply(algebra->store, lgg_store_symbol(algebra->store, "plus", 2), sum.items,
                       (guint)sum.length);
}

static LggTerm reduced(Algebra *algebra, const char *name, const LggTerm *args, guint n)
{
    const LggStore *store = algebra->store;
    if (g_str_equal(name, "plus") || g_str_equal(name, "neg"))
        return sum_of(algebra, args, n, n == 1);
    if ((g_str_equal(name, "fst") || g_str_equal(name, "snd")) &&
        has_head(algebra, args[0], "pair"))
        return term_arg(store, args[0], name[0] == 's');
    if (g_str_equal(name, "ite"))
        return has_head(algebra, args[0], "true")    ? args[1]
               : has_head(algebra, args[0], "false") ? args[2]
                                                     : LGG_NO_TERM;
    if (g_str_equal(name, "dec") && has_head(algebra, args[0], "enc") &&
        term_arg(store, args[0], 1) == args[1])
        return term_arg(store, args[0], 0);
    if (g_str_equal(name, "xor") && args[0] == args[1])
        return constant(algebra, "0");
    for (guint i = 0; g_str_equal(name, "f") && i < n; i++)
        if (has_head(algebra, args[i], "e"))
            return args[i];
    return LGG_NO_TERM;
}

static LggTerm apply(Algebra *algebra, LggSymbol symbol, const LggTerm *args, guint n)
{
    LggTerm result = n ? reduced(algebra, lgg_symbol_name(algebra->store, symbol), args, n) : 0;
    return result ? result : store_apply(algebra->store, symbol, args, n);
}

LggTerm algebra_apply(Algebra *algebra, LggSymbol symbol, const LggTerm *args)
{
    return apply(algebra, symbol, args, store_symbol(algebra->store, symbol)->arity);
}

typedef struct {
    Algebra *algebra;
    const LggTerm *variables, *values;
    gsize n;
} Substitution;

static LggTerm substitute(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    const Substitution *substitution = data;
    for (gsize i = 0; i < substitution->n; i++)
        if (substitution->variables[i] == term)
            return substitution->values[i];
    return apply(substitution->algebra, term_symbol(substitution->algebra->store, term), args,
                 n_args);
}

LggTerm algebra_instance(Algebra *algebra, LggTerm term, const LggTerm *variables,
                         const LggTerm *values, gsize n)
{
    return term_map(algebra->store, term, substitute,
                    &(Substitution){algebra, variables, values, n});
}

guint algebra_weight(Algebra *algebra, LggTerm term)
{
    const LggStore *store = algebra->store;
    gboolean has_unit = g_str_has_prefix(algebra->presentation->laws, "acu");
    Handles *weights = &algebra->weights;
    handles_pad(weights, 1);
    while (weights->length <= term) {
        LggTerm next = (LggTerm)weights->length;
        guint weight = has_head(algebra, next, "plus")
                           ? term_n_args(store, next) - 1
                           : !(has_unit && has_head(algebra, next, "0"));
        for (guint i = 0; i < term_n_args(store, next); i++)
            weight += weights->items[term_arg(store, next, i)];
        vector_push(weights, weight);
    }
    return weights->items[term];
}

/* Making terms */

typedef struct {
    Algebra *algebra;
    Entries *entries;
    HandleMap seen;
    gsize most;
    gsize n_lighter; /* entries before the weight in hand */
} Lister;

static guint weight_at(const Lister *lister, guint place)
{
    return algebra_weight(lister->algebra, lister->entries->items[place].term);
}

static void offer(Lister *lister, Entry entry, guint weight)
{
    LggTerm args[3];
    for (guint i = 0; i < 3; i++)
        args[i] = lister->entries->items[entry.args[i]].term;
    entry.term = algebra_apply(lister->algebra, entry.symbol, args);
    if (algebra_weight(lister->algebra, entry.term) != weight || map_get(&lister->seen, entry.term))
        return;
    map_set(&lister->seen, entry.term, TRUE);
    vector_push(lister->entries, entry);
}

/* Counts through the arguments. They are sorted by weight, so a digit ends when it is too heavy. */
static void list_applications(Lister *lister, LggSymbol symbol, guint weight)
{
    guint arity = store_symbol(lister->algebra->store, symbol)->arity;
    Entry entry = {.symbol = symbol};
    for (guint digit = 0; digit < arity && lister->entries->length < lister->most;) {
        guint total = 1;
        for (guint i = 0; i < arity && total <= weight; i++)
            total += entry.args[i] < lister->n_lighter ? weight_at(lister, entry.args[i]) : weight;
        if (total > weight) {
            entry.args[digit++] = 0;
        } else {
            if (total == weight)
                offer(lister, entry, weight);
            digit = 0;
        }
        if (digit < arity)
            entry.args[digit]++;
    }
}

void algebra_list(Algebra *algebra, guint n_variables, gsize most, Entries *entries)
{
    Lister lister = {.algebra = algebra, .entries = entries, .most = most};
    for (guint weight = 0; entries->length < most; weight++) {
        lister.n_lighter = entries->length;
        for (gsize i = 0; i < algebra->constants.length; i++)
            if (algebra_weight(algebra, algebra->constants.items[i]) == weight)
                vector_push(entries, (Entry){.term = algebra->constants.items[i]});
        for (guint i = 0; weight == 1 && i < n_variables; i++)
            vector_push(entries, (Entry){.term = algebra->variables[i]});
        for (gsize i = 0; i < entries->length; i++)
            map_set(&lister.seen, entries->items[i].term, TRUE);
        for (gsize i = 0; lister.n_lighter > 0 && i < algebra->functions.length; i++)
            list_applications(&lister, algebra->functions.items[i], weight);
    }
    map_clear(&lister.seen);
}

static guint32 pick(Algebra *algebra, const Handles *items)
{
    return items->items[g_rand_int_range(algebra->random, 0, (gint32)items->length)];
}

LggTerm algebra_random(Algebra *algebra, guint n_variables, guint n_symbols)
{
    g_auto(Handles) leaves = {0};
    g_auto(Handles) unused = {0};
    handles_append(&leaves, algebra->constants.items, algebra->constants.length);
    for (gsize copy = 0; copy < algebra->constants.length; copy++)
        handles_append(&leaves, algebra->variables, n_variables);
    for (guint left = n_symbols; left > 0; left--) {
        LggSymbol symbol = pick(algebra, &algebra->functions);
        LggTerm args[3];
        for (guint i = 0; i < store_symbol(algebra->store, symbol)->arity; i++) {
            gboolean nest =
                unused.length > 0 && (left <= unused.length || g_rand_boolean(algebra->random));
            args[i] = nest ? vector_pop(&unused) : pick(algebra, &leaves);
        }
        if (store_symbol(algebra->store, symbol)->arity > 1 && g_rand_boolean(algebra->random)) {
            LggTerm first = args[0];
            args[0] = args[1];
            args[1] = first;
        }
        LggTerm term = algebra_apply(algebra, symbol, args);
        vector_push(&unused, term);
    }
    return unused.length ? vector_last(&unused) : pick(algebra, &leaves);
}

char *algebra_command(const Algebra *algebra, const char *command, LggTerm one, LggTerm other)
{
    g_autofree char *first = lgg_term_to_string(algebra->store, one);
    g_autofree char *second = lgg_term_to_string(algebra->store, other);
    return g_strdup_printf("lgg %s -t '%s' '%s' '%s'", command, algebra->presentation->laws, first,
                           second);
}
