#include "rewrite.h"

#include "core/match/backtrack.h"
#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "core/terms/walk.h"
#include "core/theory/open.h"
#include "statement.h"

enum {
    STEPS_UNWATCHED = 1 << 20, /* so that an answer can still be tidied after a timeout */
    MOST_MATCHES = 64,         /* of a rule's right side against a list... */
    MOST_DIVISIONS = 256,      /* ...and the splits for each */
};

struct Rewriter {
    LggTheory *theory;
    Budget budget; /* of one match; see watch_theory() */
    Backtracker *backtracker;
    Handles pending;
};

/* Matching a list can take exponential time. It gives up, and leaves the term as it is, only when
 * the work that wants the normal form is over: never for a ration, after which work goes on. */
static void watch_theory(gpointer data)
{
    Rewriter *rewriter = data;
    Budget *outer = rewriter->theory->budget;
    if (!outer)
        return;
    Budget bounds = *outer;
    bounds.ration_end = 0;
    bounds.stop = outer->stop == LGG_STOP_LIMIT ? LGG_STOP_NONE : outer->stop;
    if (!budget_poll(&bounds))
        rewriter->budget.stop = outer->stop = bounds.stop;
    outer->next_poll = outer->stop ? 0 : outer->next_poll;
}

Rewriter *rewriter_new(LggTheory *theory)
{
    Rewriter *rewriter = g_new0(Rewriter, 1);
    rewriter->theory = theory;
    rewriter->backtracker =
        backtracker_new(theory->rewriting->shapes, &rewriter->budget, MARK_OPEN);
    return rewriter;
}

void rewriter_free(Rewriter *rewriter)
{
    if (!rewriter)
        return;
    backtracker_free(rewriter->backtracker);
    handles_clear(&rewriter->pending);
    g_free(rewriter);
}

static LggTheory *shapes_of(const LggLaw *law)
{
    return law->theory->rewriting->shapes;
}

/* Making rules */

static void add_rule(KeptLaw *law, LggTerm left, LggTerm right, gboolean extended)
{
    const LggStore *store = law->law.store;
    Rule rule = {.left = left, .right = right, .free = TRUE, .extended = extended};
    g_auto(Handles) subterms = {0};
    term_subterms(store, &left, 1, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        LggSymbol symbol = term_symbol(store, subterms.items[i]);
        rule.free &= !theory_shape(law->law.theory, symbol) && !symbol_is_iterated(store, symbol);
        if (term_is_open(store, subterms.items[i]))
            handles_set(&rule.variables, open_index(law->law.theory, subterms.items[i]),
                        subterms.items[i]);
    }
    vector_push(&law->rules, rule);
}

/* Adds the rule with a variable for what stands before it in a list, or after, or both. */
static void add_extension(KeptLaw *law, gsize base, gboolean before, gboolean after)
{
    Rule rule = law->rules.items[base];
    LggTerm sides[] = {rule.left, rule.right};
    guint32 index = (guint32)rule.variables.length;
    LggTerm first = open_part(law->law.theory, index, 0);
    LggTerm last = open_part(law->law.theory, index + (guint32)before, 0);
    for (guint i = 0; i < 2; i++) {
        LggTerm list[] = {first, sides[i], last};
        sides[i] = theory_arrange(shapes_of(&law->law), law->law.symbol, list + !before,
                                  (guint)(1 + before + after));
    }
    add_rule(law, sides[0], sides[1], TRUE);
}

void law_make_rules(KeptLaw *law)
{
    LggTheory *shapes = shapes_of(&law->law);
    LggShape shape = theory_shape(shapes, law->law.symbol);
    law_forget_rules(law);
    for (gsize i = 0; law->declared->effect != LGG_EFFECT_SHAPE && i < law->sides.length; i += 2) {
        gsize base = law->rules.length;
        add_rule(law, theory_substitute(shapes, law->sides.items[i], NULL, NULL, 0),
                 theory_substitute(shapes, law->sides.items[i + 1], NULL, NULL, 0), FALSE);
        if (shape & LGG_SHAPE_FLAT)
            add_extension(law, base, FALSE, TRUE);
        if (shape == LGG_SHAPE_FLAT) {
            add_extension(law, base, TRUE, FALSE);
            add_extension(law, base, TRUE, TRUE);
        }
    }
}

/* Matching. The values of a rule's variables start as LGG_NO_TERM. */

static gboolean match_pending(const LggLaw *law, Handles *pending, LggTerm *values)
{
    LggStore *store = law->store;
    while (pending->length > 0) {
        LggTerm term = vector_pop(pending);
        LggTerm pattern = vector_pop(pending);
        guint n_args = term_n_args(store, pattern);
        if (term_is_open(store, pattern)) {
            LggTerm *value = &values[open_index(law->theory, pattern)];
            if (!*value && sort_leq(store, term_sort(store, term), term_sort(store, pattern)))
                *value = term;
            if (*value != term)
                return FALSE;
        } else if (!term_has_open(store, pattern)) {
            if (pattern != term)
                return FALSE;
        } else if (term_symbol(store, term) != term_symbol(store, pattern) ||
                   term_n_args(store, term) != n_args) {
            return FALSE;
        } else {
            for (guint i = 0; i < n_args; i++)
                handles_append(
                    pending, (LggTerm[]){term_arg(store, pattern, i), term_arg(store, term, i)}, 2);
        }
    }
    return TRUE;
}

static Backtracker *start_match(const LggLaw *law, LggTerm pattern, LggTerm term, MatchMode mode)
{
    Rewriter *rewriter = law->theory->rewriting->rewriter;
    rewriter->budget =
        (Budget){.next_poll = STEPS_UNWATCHED, .on_poll = watch_theory, .on_poll_data = rewriter};
    /* The store may have been rewound since the last match. */
    cover_forget(backtracker_cover(rewriter->backtracker));
    backtracker_start(rewriter->backtracker, pattern, term, mode);
    return rewriter->backtracker;
}

/* Appends the values of the next match; a variable that it does not bind stands for itself. */
static gboolean next_match(Backtracker *backtracker, const Rule *rule, Handles *values)
{
    if (!backtracker_next(backtracker))
        return FALSE;
    for (gsize i = 0; i < rule->variables.length; i++) {
        LggTerm value = backtracker_value(backtracker, rule->variables.items[i]);
        vector_push(values, value == LGG_ANY ? rule->variables.items[i] : value);
    }
    return TRUE;
}

static gboolean match_left(const LggLaw *law, const Rule *rule, const LggTerm *args, guint n_args,
                           Handles *values)
{
    LggStore *store = law->store;
    values->length = 0;
    if (n_args < term_n_args(store, rule->left))
        return FALSE;
    if (!rule->free) {
        LggTerm term = store_apply(store, law->symbol, args, n_args);
        return next_match(start_match(law, rule->left, term, MATCH_ONE), rule, values);
    }
    Handles *pending = &((Rewriter *)law->theory->rewriting->rewriter)->pending;
    pending->length = 0;
    for (guint i = 0; i < n_args; i++)
        handles_append(pending, (LggTerm[]){term_arg(store, rule->left, i), args[i]}, 2);
    handles_pad(values, rule->variables.length);
    return match_pending(law, pending, values->items);
}

static LggTerm instance(LggTheory *theory, const Rule *rule, LggTerm term, const LggTerm *values)
{
    return theory_instantiate(theory, term, MARK_OPEN, rule->variables.items, values,
                              (guint)rule->variables.length);
}

/* Reducing */

static gboolean has_trigger(const LggLaw *law, const LggTerm *args, guint n_args)
{
    for (guint i = 0; i < n_args; i++)
        if (term_symbol(law->store, args[i]) == kept(law)->trigger)
            return TRUE;
    return !kept(law)->trigger;
}

/* A part of normal arguments is normal, so only a list that is left over may need more steps. */
static LggTerm reduce_by_rules(const LggLaw *law, LggTerm *args, guint *n_args)
{
    if (!has_trigger(law, args, *n_args))
        return LGG_NO_TERM;
    g_auto(Handles) values = {0};
    for (gsize i = 0; i < kept(law)->rules.length; i++) {
        const Rule *rule = &kept(law)->rules.items[i];
        if (match_left(law, rule, args, *n_args, &values))
            return instance(shapes_of(law), rule, rule->right, values.items);
    }
    return LGG_NO_TERM;
}

LggTerm law_rewrite(const KeptLaw *law, LggTerm term)
{
    guint n_args = term_n_args(law->law.store, term);
    g_auto(Handles) args = {0};
    handles_append(&args, term_args(law->law.store, term), n_args);
    return reduce_by_rules(&law->law, args.items, &n_args);
}

gboolean term_is_reducible(LggTheory *theory, LggTerm term)
{
    const LggStore *store = theory->store;
    g_auto(Handles) subterms = {0};
    g_auto(Handles) args = {0};
    Laws laws = {0};
    gboolean reducible = FALSE;
    term_subterms(store, &term, 1, &subterms);
    for (gsize i = 0; !reducible && i < subterms.length; i++) {
        const Operator *op = theory_operator(theory, term_symbol(store, subterms.items[i]));
        guint n_args = term_n_args(store, subterms.items[i]);
        args.length = laws.length = 0;
        handles_append(&args, term_args(store, subterms.items[i]), n_args);
        if (op)
            operator_laws_for(store, op, args.items, n_args, &laws);
        for (gsize k = 0; !reducible && k < laws.length; k++) {
            const LggLaw *law = laws.items[k];
            reducible = law->type->reduce &&
                        (law->type->reduce(law, args.items, &n_args) || n_args < args.length);
        }
    }
    vector_clear(&laws);
    return reducible;
}

/* Splitting */

/* The left side's argument `at` is a variable that occurs nowhere else, and takes any term. */
static gboolean is_erased(const KeptLaw *law, const Rule *rule, guint at)
{
    LggStore *store = law->law.store;
    const LggTerm *args = term_args(store, rule->left);
    guint n_args = term_n_args(store, rule->left);
    return !(theory_shape(law->law.theory, law->law.symbol) & LGG_SHAPE_FLAT) && !law->met_errors &&
           variable_fills(store, args[at], law->law.symbol, at) &&
           (!(theory_shape(law->law.theory, law->law.symbol) & LGG_SHAPE_UNORDERED) ||
            variable_fills(store, args[at], law->law.symbol, 1 - at)) &&
           !open_part_occurs(store, args[at], &rule->right, 1) &&
           !open_part_occurs(store, args[at], args, at) &&
           !open_part_occurs(store, args[at], args + at + 1, n_args - at - 1);
}

static gboolean add_divisions(const LggLaw *law, const Handles *operands, LggSplits *splits)
{
    LggTerm list =
        theory_arrange(shapes_of(law), law->symbol, operands->items, (guint)operands->length);
    Budget budget = {0};
    g_auto(Splitter) splitter = {0};
    splitter_start(&splitter, shapes_of(law), &budget, law->symbol, 2, list, SPLIT_ALL);
    LggTerm parts[2];
    for (guint n = 0; n < MOST_DIVISIONS && splitter_next(&splitter, parts); n++) {
        for (guint i = 0; i < 2; i++)
            parts[i] = lgg_theory_normalize(law->theory, parts[i]);
        if (!lgg_splits_add(splits, parts))
            return FALSE;
    }
    return TRUE;
}

/* Adds the splits that the left side has under these values. FALSE means stop. */
static gboolean add_splits(const LggLaw *law, const Rule *rule, const LggTerm *values,
                           LggSplits *splits)
{
    g_auto(Handles) args = {0};
    for (guint i = 0; i < term_n_args(law->store, rule->left); i++) {
        LggTerm arg = term_arg(law->store, rule->left, i);
        vector_push(&args, i < MOST_ERASED_ARITY && (rule->erased >> i & 1)
                               ? LGG_ANY
                               : instance(law->theory, rule, arg, values));
    }
    if (law->shape & LGG_SHAPE_FLAT)
        return add_divisions(law, &args, splits);
    return lgg_splits_add(splits, args.items) &&
           (!(law->shape & LGG_SHAPE_UNORDERED) ||
            lgg_splits_add(splits, (LggTerm[]){args.items[1], args.items[0]}));
}

/* Appends the values for each way in which the right side is `term`, and returns how many. */
static guint match_right(const LggLaw *law, const Rule *rule, LggTerm term, Handles *values)
{
    LggStore *store = law->store;
    LggTerm right = rule->right;
    const Operator *op = theory_operator(law->theory, law->symbol);
    if (rule->extended && term_n_args(store, right) == 2)
        for (guint i = 0; i < 2 && right == rule->right; i++)
            if (term_arg(store, right, i) == op->neutral)
                right = term_arg(store, right, 1 - i);
    if (!term_has_open(store, right) || term_is_open(store, right)) {
        if (term_has_open(store, right)
                ? !sort_leq(store, term_sort(store, term), term_sort(store, right))
                : right != term)
            return 0;
        for (gsize i = 0; i < rule->variables.length; i++)
            vector_push(values,
                        rule->variables.items[i] == right ? term : rule->variables.items[i]);
        return 1;
    }
    Backtracker *backtracker = start_match(law, right, term, MATCH_ALL);
    guint n = 0;
    while ((n < MOST_MATCHES || !(law->shape & LGG_SHAPE_FLAT)) &&
           next_match(backtracker, rule, values))
        n++;
    return n;
}

static void split_by_rules(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    g_auto(Handles) values = {0};
    for (gsize i = 0; i < kept(law)->rules.length; i++) {
        Rule rule = kept(law)->rules.items[i];
        if (kept(law)->met_errors)
            rule.erased = 0;
        values.length = 0;
        vector_reserve(&values, 1); /* so that no values have an address too */
        guint n = match_right(law, &rule, term, &values);
        for (guint k = 0; k < n; k++)
            if (!add_splits(law, &rule, values.items + k * rule.variables.length, splits))
                return;
    }
}

/* Notes the rule's erased arguments. TRUE if some other variable stays open in its splits. */
static gboolean find_erased(const KeptLaw *law, Rule *rule)
{
    const LggStore *store = law->law.store;
    g_auto(Handles) bound = {0};
    open_parts_of(store, &rule->right, 1, &bound);
    gsize n_closed = bound.length;
    for (guint i = 0; i < MIN(term_n_args(store, rule->left), MOST_ERASED_ARITY); i++) {
        if (is_erased(law, rule, i)) {
            rule->erased |= 1U << i;
            n_closed++;
        }
    }
    return n_closed < rule->variables.length;
}

/* The head of some argument that is no variable. */
static LggSymbol find_trigger(const KeptLaw *law)
{
    const LggStore *store = law->law.store;
    LggTerm left = law->rules.items[0].left;
    for (guint i = 0; law->sides.length == 2 && i < term_n_args(store, left); i++) {
        LggTerm arg = term_arg(store, left, i);
        if (!term_is_open(store, arg) && !symbol_is_iterated(store, term_symbol(store, arg)))
            return term_symbol(store, arg);
    }
    return 0;
}

void law_use_rules(KeptLaw *law)
{
    LggLawType *type = law_own_type(law);
    type->reduce = reduce_by_rules;
    type->split = type->arity > 0 ? split_by_rules : NULL;
    law->trigger = find_trigger(law);
    law->open =
        law->met_errors || (theory_shape(law->law.theory, law->law.symbol) & LGG_SHAPE_FLAT);
    for (gsize i = 0; i < law->rules.length; i++)
        law->open |= find_erased(law, &law->rules.items[i]);
}

/* Laws at a sort */

static LggLaw as_declared(const LggLaw *law)
{
    LggLaw plain = *law;
    plain.type = kept(law)->declared;
    return plain;
}

static LggTerm reduce_if_sorted(const LggLaw *law, LggTerm *args, guint *n_args)
{
    g_auto(Handles) sorts = {0};
    for (guint i = 0; i < *n_args; i++)
        vector_push(&sorts, term_sort(law->store, args[i]));
    Sort sort = sort_of_application(law->store, law->symbol, sorts.items, *n_args);
    if (sort && sort_is_kind(law->store, sort))
        return reduce_by_rules(law, args, n_args);
    LggLaw plain = as_declared(law);
    return plain.type->reduce(&plain, args, n_args);
}

static void split_if_sorted(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    LggLaw plain = as_declared(law);
    if (kept(law)->met_errors)
        split_by_rules(law, term, splits);
    else
        plain.type->split(&plain, term, splits);
}

void law_guard_by_rules(KeptLaw *law)
{
    if (law->rules.length == 0 || !law->declared->reduce || !law->declared->split)
        return;
    LggLawType *type = law_own_type(law);
    type->reduce = reduce_if_sorted;
    type->split = split_if_sorted;
    law->sorted = TRUE;
}
