#include "overlaps.h"

#include "core/match/narrow.h"
#include "core/terms/sort.h"
#include "core/theory/open.h"
#include "group.h"
#include "index.h"
#include "rewrite.h"
#include "subterm.h"

enum {
    STEPS_PER_OVERLAP = 20 << 20,
};

typedef struct {
    LggTheory *theory;
    LggStore *store;
    gsize first;
    ConflictHandler handler;
    gpointer data;
    Budget *budget;
    Narrower *narrower;
    HandleMap dropped; /* by the number of a law */
    gboolean stopped;

    LawRule outer;
    Handles path; /* to a position in its left side: pairs of a term and its next argument */
    RuleIndex index;
    LawRules candidates;
} Check;

static gboolean is_dropped(const Check *check, const KeptLaw *law)
{
    return check->stopped || map_get(&check->dropped, law->number);
}

/* Reporting */

/* The equation that the rule comes from. */
static void append_rule(GString *text, const Check *check, LawRule party)
{
    const Rule *rule = party.rule;
    while (rule->extended)
        rule--;
    append_equation(text, check->theory, rule->left, rule->right);
}

static void report(Check *check, LawRule inner, GString *text)
{
    GError *reason = g_error_new_literal(LGG_ERROR, LGG_ERROR_THEORY, text->str);
    const KeptLaw *dropped = check->handler(check->data, check->outer.law, inner.law, reason);
    if (dropped)
        map_set(&check->dropped, dropped->number, TRUE);
    check->stopped = !dropped;
}

static GString *name_parties(const Check *check, LawRule inner)
{
    g_autoptr(GString) one = g_string_new(NULL);
    g_autoptr(GString) other = g_string_new(NULL);
    gboolean inner_first = inner.law->number < check->outer.law->number;
    append_rule(one, check, inner_first ? inner : check->outer);
    append_rule(other, check, inner_first ? check->outer : inner);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "%s and %s", one->str,
                    g_string_equal(one, other) ? "itself" : other->str);
    return text;
}

/* `terms` are the one that both rules rewrite, and its two normal forms. */
static void report_disagreement(Check *check, LawRule inner, LggTerm *terms)
{
    static const char *const before[] = {" disagree: ", " has the normal forms ", " and "};
    g_auto(Handles) parts = {0};
    g_auto(Handles) names = {0};
    open_parts_of(check->store, terms, 3, &parts);
    for (guint32 i = 0; i < parts.length; i++)
        vector_push(&names, open_part(check->theory, i, 0));
    g_autoptr(GString) text = name_parties(check, inner);
    for (guint i = 0; i < 3; i++)
        append_term(g_string_append(text, before[i]), check->theory,
                    theory_instantiate(check->theory->rewriting->shapes, terms[i], MARK_OPEN,
                                       parts.items, names.items, (guint)parts.length));
    const Rule *base = check->outer.law->rules.items;
    if (group_lacks_unit(check->theory, base->left, base->right)) {
        g_string_append(text, "; inverses in a sum also need the unit ");
        append_term(text, check->theory, base->right);
    }
    report(check, inner, text);
}

/* One overlap */

/* The outer left side with `term` at the position. */
static LggTerm replaced(const Check *check, LggTerm term)
{
    g_auto(Handles) args = {0};
    for (gsize at = check->path.length - 2; at > 0; at -= 2) {
        LggTerm parent = check->path.items[at - 2];
        args.length = 0;
        handles_append(&args, term_args(check->store, parent), term_n_args(check->store, parent));
        args.items[check->path.items[at - 1] - 1] = term;
        term = theory_arrange(check->theory->rewriting->shapes, term_symbol(check->store, parent),
                              args.items, (guint)args.length);
    }
    return term;
}

static void start_unifying(Check *check, LggTerm subterm, const Rule *inner)
{
    LggTheory *shapes = check->theory->rewriting->shapes;
    guint n = (guint)inner->variables.length;
    g_auto(Handles) apart = {0};
    for (guint32 i = 0; i < n; i++) {
        Sort sort = symbol_sort(check->store, term_symbol(check->store, inner->variables.items[i]));
        vector_push(&apart, open_part(check->theory, FIRST_UNKNOWN + i, sort));
    }
    const LggTerm *variables = inner->variables.items;
    LggTerm left = theory_instantiate(shapes, inner->left, MARK_OPEN, variables, apart.items, n);
    LggTerm right = theory_instantiate(shapes, inner->right, MARK_OPEN, variables, apart.items, n);
    LggTerm terms[] = {check->outer.rule->left, check->outer.rule->right, replaced(check, right)};
    narrower_start_unify(check->narrower, subterm, left, &(Handles){terms, 3, 3},
                         FIRST_UNKNOWN + n);
}

static void check_overlap(Check *check, LggTerm subterm, LawRule inner)
{
    gint64 outer_ration = budget_ration(check->budget, STEPS_PER_OVERLAP);
    start_unifying(check, subterm, inner.rule);
    LggTerm terms[3] = {0};
    while (terms[1] == terms[2] && narrower_next(check->narrower)) {
        const LggTerm *values = narrower_values(check->narrower);
        terms[0] = values[0];
        terms[1] = lgg_theory_normalize(check->theory, values[1]);
        terms[2] = lgg_theory_normalize(check->theory, values[2]);
    }
    gboolean finished = !check->budget->stop && narrower_is_complete(check->narrower);
    if (!budget_end_ration(check->budget, outer_ration)) {
        check->stopped = TRUE;
    } else if (terms[1] != terms[2]) {
        report_disagreement(check, inner, terms);
    } else if (!finished) {
        g_autoptr(GString) text = name_parties(check, inner);
        report(check, inner, g_string_append(text, " overlap in too many ways to check"));
    }
}

/* Finding the overlaps */

static gboolean is_in_group(const KeptLaw *law, AbelianGroup group)
{
    return law->group.sum == group.sum ||
           (law->law.symbol == group.sum && law->declared->effect == LGG_EFFECT_VANISH &&
            law->operands[0] == theory_operator(law->law.theory, group.sum)->neutral);
}

/* Plugins' laws are checked against each other as they are declared, and a group's agree. */
static gboolean needs_check(const Check *check, const KeptLaw *one, const KeptLaw *other)
{
    if ((one->trusted && other->trusted) || MAX(one->number, other->number) < check->first)
        return FALSE;
    return !(one->group.sum && is_in_group(other, one->group)) &&
           !(other->group.sum && is_in_group(one, other->group));
}

static void check_position(Check *check, LggTerm subterm)
{
    const Operator *op = theory_operator(check->theory, term_symbol(check->store, subterm));
    if (!op)
        return;
    LawRule outer = check->outer;
    gboolean at_root = check->path.length == 2;
    rule_index_find(&check->index, subterm, &check->candidates);
    check->stopped |= !budget_spend(check->budget, 16 + op->laws.length / 16);
    for (gsize i = 0; i < check->candidates.length && !is_dropped(check, outer.law); i++) {
        LawRule inner = check->candidates.items[i];
        /* At the root each pair comes twice, and a rule without shapes agrees with itself. */
        gboolean idle = at_root && (inner.law->number > outer.law->number ||
                                    (inner.rule == outer.rule && inner.rule->free));
        if (!idle && !is_dropped(check, inner.law) && needs_check(check, outer.law, inner.law))
            check_overlap(check, subterm, inner);
    }
}

/* Below its root an extended rule has only the overlaps of the rule that it extends. */
static void check_positions(Check *check)
{
    Handles *path = &check->path;
    handles_append(path, (guint32[]){check->outer.rule->left, 0}, 2);
    while (path->length > 0) {
        LggTerm term = path->items[path->length - 2];
        if (vector_last(path) == 0)
            check_position(check, term);
        guint next = vector_last(path)++;
        if (next < term_n_args(check->store, term) && !check->outer.rule->extended)
            handles_append(path, (guint32[]){term_arg(check->store, term, next), 0}, 2);
        else
            path->length -= 2;
    }
}

/* Rewriting goes no further than a right side without variables, so that must be normal. */
static void check_right_side(Check *check)
{
    LawRule party = check->outer;
    LggTerm right = party.rule->right;
    if (party.law->trusted || party.rule->extended || term_has_open(check->store, right) ||
        !term_is_reducible(check->theory, right))
        return;
    g_autoptr(GString) text = g_string_new(NULL);
    append_rule(text, check, party);
    report(check, party, g_string_append(text, " cannot be a law: its right side is not normal"));
}

static void check_each_rule(Check *check, void (*check_rule)(Check *))
{
    for (gsize i = 0; i < check->theory->laws.length; i++) {
        const KeptLaw *law = kept(check->theory->laws.items[i]);
        for (gsize k = 0; k < law->rules.length && !is_dropped(check, law); k++) {
            check->outer = (LawRule){law, &law->rules.items[k]};
            check_rule(check);
        }
    }
}

gboolean overlaps_check(LggTheory *theory, gsize first, ConflictHandler handler, gpointer data,
                        GError **error)
{
    Budget unbounded = {0};
    Check check = {.theory = theory,
                   .store = theory->store,
                   .first = first,
                   .handler = handler,
                   .data = data,
                   .budget = theory->budget ? theory->budget : &unbounded};
    check.narrower = narrower_new(theory, check.budget);
    rule_index_init(&check.index, theory);
    check_each_rule(&check, check_right_side);
    if (check.dropped.sparse.count == 0)
        check_each_rule(&check, check_positions);
    rule_index_clear(&check.index);
    narrower_free(check.narrower);
    map_clear(&check.dropped);
    handles_clear(&check.path);
    vector_clear(&check.candidates);
    return theory_spend(theory, 1, error);
}
