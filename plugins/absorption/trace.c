#include "trace.h"

#include "abstraction.h"

/* Of an abstraction set. */
#define MAX_MEMBERS_SHOWN 8

typedef struct {
    const Configuration *configuration;
    const LggTask *task;
    LggTerm *terms; /* each label under theta */
    GString *line;
    gsize set_start; /* where the first member of the open set goes */
} Tracer;

static Tracer tracer_for(const Configuration *configuration)
{
    guint n_labels = configuration_n_labels(configuration);
    Tracer tracer = {
        .configuration = configuration,
        .task = configuration->problem->task,
        .terms = g_new(LggTerm, n_labels),
        .line = g_string_new(NULL),
    };
    for (guint label = 0; label < n_labels; label++)
        tracer.terms[label] = lgg_task_variable(tracer.task, label);
    configuration_substitute(configuration, tracer.terms);
    return tracer;
}

static void tracer_clear(Tracer *tracer)
{
    g_free(tracer->terms);
    g_string_free(tracer->line, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Tracer, tracer_clear)

static void put(Tracer *tracer, const char *text)
{
    g_string_append(tracer->line, text);
}

static void put_term(Tracer *tracer, LggTerm term)
{
    if (term == LGG_ANY) {
        put(tracer, "⋆");
    } else if (lgg_task_tick(tracer->task, 0)) {
        g_autofree char *text = lgg_term_to_string(tracer->task->store, term);
        put(tracer, text);
    }
}

static void end_line(Tracer *tracer)
{
    if (lgg_task_tick(tracer->task, 0))
        lgg_task_trace(tracer->task, tracer->line->str);
    g_string_truncate(tracer->line, 0);
}

static void open_set(Tracer *tracer)
{
    put(tracer, "{");
    tracer->set_start = tracer->line->len;
}

static void begin_member(Tracer *tracer)
{
    if (tracer->line->len > tracer->set_start)
        put(tracer, ", ");
}

static void close_set(Tracer *tracer)
{
    gboolean empty = tracer->line->len == tracer->set_start;
    if (empty)
        g_string_truncate(tracer->line, tracer->set_start - 1);
    put(tracer, empty ? "∅" : "}");
}

/* A member such as `X1 ↦ a`. */
static void put_labelled(Tracer *tracer, guint label, const char *sign, LggTerm term)
{
    begin_member(tracer);
    put_term(tracer, lgg_task_variable(tracer->task, label));
    put(tracer, sign);
    put_term(tracer, term);
}

static void put_equations(Tracer *tracer, Place place)
{
    open_set(tracer);
    for (guint label = 0; label < configuration_n_labels(tracer->configuration); label++) {
        const Equation *equation = configuration_equation(tracer->configuration, label);
        if (equation->place == place) {
            put_labelled(tracer, label, ": ", equation->sides[LEFT]);
            put(tracer, " ≜ ");
            put_term(tracer, equation->sides[RIGHT]);
        }
    }
    close_set(tracer);
}

static void put_theta(Tracer *tracer)
{
    open_set(tracer);
    for (guint label = 0; label < configuration_n_labels(tracer->configuration); label++) {
        Place place = configuration_equation(tracer->configuration, label)->place;
        if (place == PLACE_BOUND || place == PLACE_MERGED)
            put_labelled(tracer, label, " ↦ ", tracer->terms[label]);
    }
    close_set(tracer);
}

/* The left or right substitution of the store. */
static void put_substitution(Tracer *tracer, guint side)
{
    open_set(tracer);
    for (guint label = 0; label < configuration_n_labels(tracer->configuration); label++) {
        const Equation *equation = configuration_equation(tracer->configuration, label);
        if (equation->place == PLACE_STORE)
            put_labelled(tracer, label, " ↦ ", equation->sides[side]);
    }
    close_set(tracer);
}

void trace_step(const Configuration *configuration, const char *rule)
{
    if (!lgg_task_tick(configuration->problem->task, 0))
        return;
    g_auto(Tracer) tracer = tracer_for(configuration);
    g_string_printf(tracer.line, "%-6s ⟨", rule ? rule : "Start");
    for (Place place = PLACE_UNSOLVED; place <= PLACE_ABSTRACTION; place++) {
        put_equations(&tracer, place);
        put(&tracer, "; ");
    }
    put_theta(&tracer);
    put(&tracer, "⟩");
    end_line(&tracer);
}

/* The first members, least growth first. TRUE if there are more. */
static gboolean put_members(Tracer *tracer, Abstraction *abstraction, guint label)
{
    g_autoptr(GHashTable) shown = g_hash_table_new(NULL, NULL);
    for (guint growth = 0;
         lgg_task_tick(tracer->task, 0) && abstraction_start(abstraction, growth, G_MAXUINT32);
         growth++) {
        while (abstraction_next(abstraction, tracer->terms)) {
            if (!g_hash_table_add(shown, GUINT_TO_POINTER(tracer->terms[label])))
                continue;
            if (g_hash_table_size(shown) > MAX_MEMBERS_SHOWN)
                return TRUE;
            begin_member(tracer);
            put_term(tracer, tracer->terms[label]);
        }
    }
    return FALSE;
}

static void put_abstraction_set(Tracer *tracer, guint label, LggTerm term, guint side)
{
    g_autoptr(Abstraction) abstraction = abstraction_new(tracer->configuration, label, label + 1);
    put(tracer, " ∈ ↑(");
    put_term(tracer, term);
    put(tracer, side == LEFT ? ", σ) = " : ", ρ) = ");
    open_set(tracer);
    if (put_members(tracer, abstraction, label))
        put(tracer, ", …");
    close_set(tracer);
    if (abstraction_is_infinite(abstraction))
        put(tracer, ", infinite");
}

static void trace_wild(Tracer *tracer, guint label)
{
    const Equation *equation = configuration_equation(tracer->configuration, label);
    guint side = equation_known_side(equation);
    put(tracer, "  ");
    put_term(tracer, lgg_task_variable(tracer->task, label));
    if (tracer->task->linear) {
        put(tracer, " ↦ ");
        put_term(tracer, equation->sides[side]);
    } else {
        put_abstraction_set(tracer, label, equation->sides[side], side);
    }
    end_line(tracer);
}

void trace_final(const Configuration *configuration, guint64 number)
{
    g_auto(Tracer) tracer = tracer_for(configuration);
    g_string_printf(tracer.line, "Final configuration %" G_GUINT64_FORMAT ": ", number);
    put_term(&tracer, tracer.terms[0]);
    end_line(&tracer);
    for (guint side = 0; side < N_SIDES; side++) {
        put(&tracer, side == LEFT ? "  σ = " : "  ρ = ");
        put_substitution(&tracer, side);
        end_line(&tracer);
    }
    for (guint label = 0; label < configuration_n_labels(configuration); label++)
        if (configuration_equation(configuration, label)->place == PLACE_ABSTRACTION &&
            lgg_task_tick(tracer.task, 0))
            trace_wild(&tracer, label);
}
