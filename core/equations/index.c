#include "index.h"

#include "core/terms/tower.h"
#include "core/theory/open.h"

/* In a key, the position under which all rules of a symbol are listed. */
#define ANYWHERE G_MAXUINT32

/* The arguments that keep their places. */
static guint n_positions(const RuleIndex *index, LggTerm term)
{
    const LggStore *store = index->theory->store;
    return theory_shape(index->theory, term_symbol(store, term)) ? 0 : term_n_args(store, term);
}

static LggSymbol head_at(const LggStore *store, LggTerm term, guint position)
{
    LggTerm arg = term_arg(store, term, position);
    return term_is_open(store, arg) ? 0 : tower_base(store, term_symbol(store, arg));
}

static void add(RuleIndex *index, LawRule each, guint32 position, LggSymbol head)
{
    guint32 number = tuples_intern(&index->keys, (guint32[]){each.law->law.symbol, position, head});
    if (number == index->rules.length)
        vector_push(&index->rules, (LawRules){0});
    vector_push(&index->rules.items[number], each);
}

void rule_index_init(RuleIndex *index, const LggTheory *theory)
{
    *index = (RuleIndex){.theory = theory, .keys.width = 3};
    for (gsize i = 0; i < theory->laws.length; i++) {
        const KeptLaw *law = kept(theory->laws.items[i]);
        for (gsize k = 0; k < law->rules.length; k++) {
            LawRule each = {law, &law->rules.items[k]};
            add(index, each, ANYWHERE, 0);
            for (guint at = 0; at < n_positions(index, each.rule->left); at++)
                add(index, each, at, head_at(theory->store, each.rule->left, at));
        }
    }
}

void rule_index_clear(RuleIndex *index)
{
    for (gsize i = 0; i < index->rules.length; i++)
        vector_clear(&index->rules.items[i]);
    vector_clear(&index->rules);
    tuples_clear(&index->keys);
}

static LawRules listed(RuleIndex *index, LggSymbol symbol, guint32 position, LggSymbol head)
{
    guint32 number = tuples_find(&index->keys, (guint32[]){symbol, position, head});
    return number < index->keys.count ? index->rules.items[number] : (LawRules){0};
}

static gboolean plainly_differ(const RuleIndex *index, LggTerm one, LggTerm other)
{
    const LggStore *store = index->theory->store;
    for (guint i = 0; i < MIN(n_positions(index, one), n_positions(index, other)); i++) {
        LggTerm args[] = {term_arg(store, one, i), term_arg(store, other, i)};
        LggSymbol heads[] = {head_at(store, one, i), head_at(store, other, i)};
        gboolean ground = !term_has_open(store, args[0]) && !term_has_open(store, args[1]);
        if (ground ? args[0] != args[1] : heads[0] && heads[1] && heads[0] != heads[1])
            return TRUE;
    }
    return FALSE;
}

void rule_index_find(RuleIndex *index, LggTerm term, LawRules *found)
{
    const LggStore *store = index->theory->store;
    LggSymbol symbol = term_symbol(store, term);
    LawRules fewest[2] = {listed(index, symbol, ANYWHERE, 0)};
    for (guint at = 0; at < n_positions(index, term); at++) {
        LggSymbol head = head_at(store, term, at);
        LawRules same = listed(index, symbol, at, head);
        LawRules any = listed(index, symbol, at, 0);
        if (head && same.length + any.length < fewest[0].length + fewest[1].length) {
            fewest[0] = same;
            fewest[1] = any;
        }
    }
    found->length = 0;
    for (guint list = 0; list < 2; list++)
        for (gsize i = 0; i < fewest[list].length; i++)
            if (!plainly_differ(index, term, fewest[list].items[i].rule->left))
                vector_push(found, fewest[list].items[i]);
}
