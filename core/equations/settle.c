#include "settle.h"

#include "core/theory/registry.h"
#include "rewrite.h"
#include "subterm.h"

static void clear_rewriting(Rewriting *rewriting)
{
    rewriter_free(rewriting->rewriter);
    statements_free(rewriting->statements);
}

Statements *theory_statements(LggTheory *theory)
{
    Rewriting *rewriting = theory_rewriting(theory);
    if (!rewriting->statements) {
        rewriting->statements = statements_new(theory->registry);
        rewriting->rewriter = rewriter_new(theory);
        rewriting->clear = clear_rewriting;
    }
    return rewriting->statements;
}

/* It has no callbacks but those that its equations give. */
static gboolean is_derived(const KeptLaw *law)
{
    const LggLawType *type = law->declared;
    return !type->reduce && !type->split && !type->shape && !law->group.sum &&
           law->sides.length > 0;
}

static gboolean check_class(const KeptLaw *law, GError **error)
{
    for (gsize i = 0; i < law->rules.length; i++) {
        const Rule *rule = &law->rules.items[i];
        if (rule->extended || equation_is_rule(law->law.theory, rule->left, rule->right, error))
            continue;
        g_autoptr(GString) text = g_string_new(NULL);
        append_equation(text, law->law.theory, rule->left, rule->right);
        g_prefix_error(error, "%s cannot be a law: ", text->str);
        return FALSE;
    }
    return TRUE;
}

/* `changed` gets the law's symbol if the theory must learn the law again. */
static gboolean get_rules(LggTheory *theory, KeptLaw *law, Tuples *changed, GError **error)
{
    /* Rules are no inputs: a law for a symbol that no input has must still cost nothing. */
    LggSymbol symbol = law->law.symbol;
    guint8 applied = store_symbol(theory->store, symbol)->applied;
    if (!law_type_is_equation(law->declared) &&
        !statements_instantiate(theory_statements(theory), law, error))
        return FALSE;
    law_make_rules(law);
    if (!is_derived(law)) {
        if (law->trusted)
            theory->store->symbols.items[symbol].applied = applied;
        if (law->sort)
            law_guard_by_rules(law);
        return TRUE;
    }
    if (!check_class(law, error))
        return FALSE;
    theory->rewriting->n_untrusted += (guint)law->trusted;
    law->trusted = FALSE;
    law_use_rules(law);
    if (!law_type_is_equation(law->declared))
        law->own_type.effect = LGG_EFFECT_GENERAL;
    tuples_add(changed, &symbol);
    return TRUE;
}

gboolean laws_get_rules(LggTheory *theory, GError **error)
{
    theory_statements(theory);
    g_auto(Tuples) changed = {.width = 1};
    gboolean made = TRUE;
    for (gsize i = theory->rewriting->n_checked; made && i < theory->laws.length; i++)
        made = get_rules(theory, kept(theory->laws.items[i]), &changed, error);
    for (guint32 i = 0; i < changed.count; i++)
        theory_relearn(theory, changed.entries.items[i]);
    return made;
}

gboolean laws_settle(LggTheory *theory, ConflictHandler handler, gpointer data, GError **error)
{
    if (!laws_get_rules(theory, error))
        return FALSE;
    Rewriting *rewriting = theory->rewriting;
    gsize first = rewriting->n_checked;
    rewriting->n_checked = theory->laws.length;
    return rewriting->n_untrusted == 0 || overlaps_check(theory, first, handler, data, error);
}

void laws_take_back(LggTheory *theory, gsize n_laws)
{
    theory_retract(theory, n_laws);
    if (!theory->rewriting)
        return;
    theory->rewriting->n_checked = 0;
    laws_get_rules(theory, NULL);
    theory->rewriting->n_checked = n_laws;
}
