#include "conformance.h"

#include "checks.h"
#include "core/theory/registry.h"

/* The first byte of what a trial reports; a message follows. */
enum {
    PASSED = 'P',
    REFUSED = 'R',
    FAILED = 'F',
};

static gboolean check_cases(Specimen *specimen, gboolean (*check)(Specimen *, const LggTerm *))
{
    for (guint32 i = 0; i < specimen->cases.count; i++)
        if (!check(specimen, tuples_at(&specimen->cases, i)))
            return FALSE;
    return TRUE;
}

static gboolean check_samples(Specimen *specimen, gboolean (*check)(Specimen *, LggTerm))
{
    for (gsize i = 0; i < specimen->samples.length; i++)
        if (!check(specimen, specimen->samples.items[i]))
            return FALSE;
    return TRUE;
}

/* Later checks trust what earlier ones show, so the first fault is the one to fix. */
static gboolean check_specimen(Specimen *specimen)
{
    specimen_draw(specimen);
    return !specimen->fault && check_samples(specimen, check_normal) &&
           check_cases(specimen, check_result_is_normal) && check_equations_hold(specimen) &&
           check_cases(specimen, check_equations_suffice) &&
           check_cases(specimen, check_substitution) && check_cases(specimen, check_grouping) &&
           check_cases(specimen, check_effect) && check_effect_shows(specimen) &&
           check_samples(specimen, check_splits) && check_cases(specimen, check_is_split);
}

static char *run_trial(gpointer trial, Isolation *isolation)
{
    g_autoptr(GError) error = NULL;
    g_auto(Specimen) specimen = {0};
    if (!specimen_init(&specimen, trial, isolation, &error))
        return g_strdup_printf("%c%s", error->code == LGG_ERROR_PLUGIN ? FAILED : REFUSED,
                               error->message);
    if (!check_specimen(&specimen))
        return g_strdup_printf("%c%s", FAILED, specimen.fault);
    return g_strdup_printf("%c", PASSED);
}

typedef struct {
    GString *passes, *others;
    gboolean failed;
} Findings;

static void add_finding(Findings *findings, Trial trial, const char *where)
{
    g_autofree char *fault = NULL;
    g_autofree char *outcome = isolation_run(run_trial, &trial, &fault);
    if (outcome && outcome[0] == PASSED) {
        g_string_append_printf(findings->passes, "%s %s",
                               findings->passes->len ? "," : "    passes", where);
        return;
    }
    gboolean refused = outcome && outcome[0] == REFUSED;
    g_string_append_printf(findings->others, "    %s %s: %s\n", refused ? "refused" : "FAILS",
                           where, outcome ? outcome + 1 : fault);
    findings->failed |= !refused;
}

/* "alone" or "with comm and assoc"; NULL if the law cannot be given this shape. */
static char *describe_shape(const LggRegistry *registry, const LggLawType *type, LggShape shape)
{
    if (shape == LGG_SHAPE_FREE)
        return g_strdup("alone");
    const LggLawType *first = shape_law(registry, shape & -shape);
    const LggLawType *second = shape & (shape - 1) ? shape_law(registry, LGG_SHAPE_FLAT) : first;
    if (type->arity != 2 || (shape & type->shape) || !first || !second)
        return NULL;
    return first == second ? g_strdup_printf("with %s", first->name)
                           : g_strdup_printf("with %s and %s", first->name, second->name);
}

static void try_shapes(Findings *findings, const LggRegistry *registry, const LggLawType *type)
{
    for (LggShape shape = LGG_SHAPE_FREE; shape <= (LGG_SHAPE_UNORDERED | LGG_SHAPE_FLAT);
         shape++) {
        g_autofree char *where = describe_shape(registry, type, shape);
        if (where)
            add_finding(findings, (Trial){registry, type, shape, NULL, type->arity}, where);
    }
}

/* The law of equations is tried on one example of each way in which its splits can be open. */
static void try_examples(Findings *findings, const LggRegistry *registry, const LggLawType *type)
{
    static const struct {
        const char *where, *equations;
        guint arity;
        LggShape shape;
    } examples[] = {
        {"with a projection", "f(g(X,Y)) = X", 1, LGG_SHAPE_FREE},
        {"with a key", "f(g(X,Y),Y) = X", 2, LGG_SHAPE_FREE},
        {"with a choice", "f(t,X,Y) = X, f(e,X,Y) = Y", 3, LGG_SHAPE_FREE},
        {"with cancelling", "f(X,X) = e", 2, LGG_SHAPE_UNORDERED},
        {"with inverses", "f(X,e) = X, f(X,h(X)) = e", 2, LGG_SHAPE_UNORDERED | LGG_SHAPE_FLAT},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(examples); i++)
        add_finding(
            findings,
            (Trial){registry, type, examples[i].shape, examples[i].equations, examples[i].arity},
            examples[i].where);
}

gboolean conformance_verify(const LggRegistry *registry, const LggLawType *type, GString *report)
{
    if (type->shape & LGG_SHAPE_VARIADIC) {
        g_string_append(report, "    nothing to try: it has no callbacks\n");
        return TRUE;
    }
    g_autoptr(GString) passes = g_string_new(NULL);
    g_autoptr(GString) others = g_string_new(NULL);
    Findings findings = {passes, others, FALSE};
    if (law_type_is_equation(type))
        try_examples(&findings, registry, type);
    else
        try_shapes(&findings, registry, type);
    if (passes->len == 0 && !findings.failed)
        g_string_append(others, "    FAILS: no declaration of it is accepted\n");
    g_string_append_printf(report, "%s%s%s", passes->str, passes->len ? "\n" : "", others->str);
    return passes->len > 0 && !findings.failed;
}
