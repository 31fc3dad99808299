#include "solve-record.h"

#include "core/engine/search.h"
#include "core/equations/equations.h"
#include "core/theory/theory.h"
#include "formats/decode.h"
#include "formats/exchange/problem.h"
#include "formats/exchange/write-answer.h"
#include "formats/text.h"

enum {
    GRACE_STEPS = 1 << 16, /* a small problem reaches the search, which answers even without time */
    COPIES = 4, /* an answer takes this many times its length, as it grows and is passed on */
};

struct Solver {
    const SolverSettings *settings;
    void (*on_poll)(gpointer data);
    gpointer on_poll_data;
    Source source; /* one record, borrowed; it has no name and starts at line 1, see report() */
    char *decoded; /* its text, if decoding changed that */
    Budget budget; /* for the work before the search */
    Forms forms;
    Scope scope;
    Problem problem;
    LggSearch *search;
    Emitter emitter;
    RecordId id;
    GString *id_text;
};

Solver *solver_new(const SolverSettings *settings, void (*on_poll)(gpointer data), gpointer data)
{
    Solver *solver = g_new(Solver, 1);
    *solver = (Solver){
        .settings = settings,
        .on_poll = on_poll,
        .on_poll_data = data,
        .source = {.name = "", .first_line = 1, .limits = settings->limits},
        .scope = {.forms = &solver->forms,
                  .store = lgg_store_new(),
                  .registry = settings->registry,
                  .use_aliases = TRUE,
                  .check_kinds = TRUE},
        .search = search_new_idle(),
        .emitter = {.out = g_string_new(NULL), .max_length = settings->limits.max_memory / 2},
        .id_text = g_string_new(NULL),
    };
    return solver;
}

void solver_free(Solver *solver)
{
    if (!solver)
        return;
    g_free(solver->decoded);
    lgg_search_free(solver->search);
    forms_clear(&solver->forms);
    scope_clear(&solver->scope);
    lgg_store_free(solver->scope.store);
    handles_clear(&solver->problem.terms);
    emitter_clear(&solver->emitter);
    g_string_free(solver->emitter.out, TRUE);
    g_string_free(solver->id_text, TRUE);
    g_free(solver);
}

/* Solving */

/* Other laws depend on a symbol's shape, so the laws that shape come first. */
static gboolean declare_laws(const Scope *scope, LggTheory *theory, gboolean shaping,
                             GError **error)
{
    for (gsize i = 0; i < scope->laws.length; i++) {
        const Law *law = &scope->laws.items[i].law;
        if (g_str_equal(law->name, EQUATION_LAW))
            continue;
        g_autoptr(GError) cause = NULL;
        const LggLawType *type = registry_law_type(scope->registry, law->name, &cause);
        if (type && (type->shape != LGG_SHAPE_FREE) == shaping)
            lgg_theory_declare(theory, law->name, law->symbol, law->operands.items,
                               (guint)law->operands.length, &cause);
        if (cause)
            return forms_error(scope->forms, scope->laws.items[i].form, error,
                               (LggError)cause->code, "%s", cause->message);
    }
    return TRUE;
}

/* They need only agree as a set, so they are added together. An error names the one to blame. */
static gboolean add_equations(const Scope *scope, LggTheory *theory, GError **error)
{
    g_autofree Equation *equations = g_new(Equation, scope->laws.length);
    gsize n_equations = 0;
    const Form *first = NULL;
    for (gsize i = 0; i < scope->laws.length; i++) {
        const Law *law = &scope->laws.items[i].law;
        if (!g_str_equal(law->name, EQUATION_LAW))
            continue;
        equations[n_equations++] =
            (Equation){.left = law->operands.items[0], .right = law->operands.items[1]};
        first = first ? first : scope->laws.items[i].form;
    }
    g_autoptr(GError) cause = NULL;
    return !first || theory_add_equations(theory, equations, n_equations, &cause) ||
           forms_error(scope->forms, first, error, (LggError)cause->code, "%s", cause->message);
}

static gboolean build_theory(Solver *solver, LggTheory *theory, GError **error)
{
    const Scope *scope = &solver->scope;
    if (scope->laws.length == 0)
        return TRUE;
    theory->budget = &solver->budget;
    gboolean built = declare_laws(scope, theory, TRUE, error) &&
                     declare_laws(scope, theory, FALSE, error) &&
                     add_equations(scope, theory, error);
    theory->budget = NULL;
    return built;
}

/* A problem's time includes reading its signature and terms, and declaring its laws. */
static void start_clock(Solver *solver)
{
    double timeout =
        solver->problem.timeout < 0 ? solver->settings->timeout : solver->problem.timeout;
    solver->budget = (Budget){.store = solver->scope.store,
                              .max_bytes = solver->settings->limits.max_memory,
                              .next_poll = GRACE_STEPS};
    solver->source.budget = timeout > 0 ? &solver->budget : NULL;
    if (timeout > 0)
        budget_set_timeout(&solver->budget, timeout);
}

static void start_search(const Solver *solver, LggTheory *theory)
{
    const Problem *problem = &solver->problem;
    const SolverSettings *settings = solver->settings;
    LggSearch *search = solver->search;
    search_start(search, theory, problem->terms.items, (guint)problem->terms.length);
    if (problem->algorithm)
        lgg_search_set_algorithm(search, problem->algorithm);
    lgg_search_set_linear(search, problem->linear);
    lgg_search_set_best(search, problem->best);
    lgg_search_set_closest(search, problem->closest);
    lgg_search_set_effort(search, (guint)MIN(problem->effort, G_MAXUINT));
    lgg_search_set_numbers(search, problem->numbers);
    lgg_search_set_limit(search, problem->limit);
    lgg_search_set_max_size(search, (guint32)MIN(problem->max_size, G_MAXUINT32));
    lgg_search_set_max_memory(search, settings->limits.max_memory);
    lgg_search_set_max_expanded(search, settings->limits.max_expanded);
    lgg_search_set_verify(search, settings->verify);
    search_set_lowercase(search, TRUE);
    search_set_recycling(search, TRUE);
    Budget *budget = search_budget(search);
    budget->deadline = solver->budget.deadline;
    budget->on_poll = solver->on_poll;
    budget->on_poll_data = solver->on_poll_data;
}

static gboolean write_answer(Solver *solver, LggSearch *search, GError **error)
{
    Answer answer = {.store = solver->scope.store,
                     .search = search,
                     .limits = &solver->settings->limits,
                     .n_inputs = (guint)solver->problem.terms.length,
                     .best = solver->problem.best,
                     .closest = solver->problem.closest};
    Emitter *emitter = &solver->emitter;
    emit_answer_start(emitter, solver->id);
    for (LggTerm term; (term = lgg_search_next(search, error));) {
        gsize before = emitter->out->len;
        if (!answer_check_size(&answer, term, error))
            return FALSE;
        emit_solution(emitter, &answer, term);
        if (emitter_is_full(emitter))
            return forms_error(&solver->forms, solver->forms.all.items, error, LGG_ERROR_LIMIT,
                               "the answer is too large to hold; raise --max-memory");
        /* An answer is held until it is whole. Past the budget, the search stops and says why. */
        budget_charge(search_budget(search), COPIES * (emitter->out->len - before));
    }
    emit_answer_end(emitter, &answer);
    return !*error;
}

static gboolean solve(Solver *solver, const Form *record, GError **error)
{
    Scope *scope = &solver->scope;
    scope_reset(scope);
    store_reset(scope->store);
    problem_read_options(&solver->problem, &solver->forms, record);
    start_clock(solver);
    if (!problem_read_terms(&solver->problem, scope, record, error))
        return FALSE;
    if (solver->problem.terms.length < 2)
        return forms_error(scope->forms, form_field(record, TAG_TERMS), error, LGG_ERROR_USAGE,
                           "a problem needs two or more terms");
    g_auto(LggTheory) theory = {.registry = scope->registry, .store = scope->store};
    if (!build_theory(solver, &theory, error))
        return FALSE;
    start_search(solver, &theory);
    gboolean is_answered = write_answer(solver, solver->search, error);
    search_end(solver->search);
    return is_answered;
}

/* Records */

static void note_id(Solver *solver)
{
    const Form *root = solver->forms.all.items;
    const Form *id = root->n_children > 0 ? record_id(root + 1) : NULL;
    if (!id)
        return;
    solver->id_text->len = 0;
    text_append(solver->id_text, id->text, id->length);
    solver->id = (RecordId){solver->id_text->str, id->kind};
}

static gboolean answer_forms(Solver *solver, GError **error)
{
    const Forms *forms = &solver->forms;
    FOR_CHILDREN (record, forms_top(forms)) {
        if (!record->is_list)
            return forms_error(forms, record, error, LGG_ERROR_SYNTAX,
                               "expected (problem ...), not %.*s", FORM_ARGS(record));
        if (!forms_check(forms, record, error))
            return FALSE;
        if (record->tag == TAG_PROBLEM)
            return solve(solver, record, error);
        if (record->tag != TAG_VERSION)
            return forms_error(forms, record, error, LGG_ERROR_USAGE,
                               "expected a problem, not this %.*s", FORM_ARGS(record));
    }
    return TRUE;
}

/* Makes `text`, which a NUL follows, the source. */
static gboolean set_source(Solver *solver, char *text, gsize length, GError **error)
{
    Source *source = &solver->source;
    source->text = text;
    source->length = length;
    source->budget = NULL;
    if (is_decoded(text, length))
        return TRUE;
    g_free(solver->decoded);
    solver->decoded = g_memdup2(text, length + 1);
    const char *fault = decode_text(&solver->decoded, &source->length);
    source->text = solver->decoded;
    return !fault || source_error(source, source->length, error, LGG_ERROR_SYNTAX, "%s", fault);
}

static gboolean answer_text(Solver *solver, char *text, gsize length, gboolean only_id,
                            GError **error)
{
    if (!set_source(solver, text, length, error))
        return FALSE;
    gboolean is_whole =
        forms_read(&solver->forms, &solver->source, solver->emitter.spelling, error);
    note_id(solver);
    return is_whole && (only_id || answer_forms(solver, error));
}

static gboolean answer_record(Solver *solver, char *text, const Record *record, GError **error)
{
    const Limits *limits = &solver->settings->limits;
    if (record->too_large) {
        answer_text(solver, text, record->length, TRUE, NULL);
        gboolean by_input =
            limits->max_input && (!limits->max_memory || limits->max_input <= limits->max_memory);
        g_set_error(error, LGG_ERROR, LGG_ERROR_LIMIT,
                    "the problem is larger than %" G_GUINT64_FORMAT " bytes; raise %s",
                    by_input ? limits->max_input : limits->max_memory,
                    by_input ? "--max-input" : "--max-memory");
        return FALSE;
    }
    if (record->piece == PIECE_START) {
        g_autofree char *element = g_strdup_printf("%.*s</exchange>", (int)record->length, text);
        return answer_text(solver, element, strlen(element), FALSE, error);
    }
    if (record->piece == PIECE_END && record->length == 0) {
        g_set_error(error, LGG_ERROR, LGG_ERROR_SYNTAX, "the stream ends without </exchange>");
        return FALSE;
    }
    return record->piece == PIECE_END || answer_text(solver, text, record->length, FALSE, error);
}

/* An error with a place reads ":line:column: message", and then shows the line. That place is
 * within the record, and the answer gives it within the stream. */
static void report(Solver *solver, const Record *record, const GError *error)
{
    char *rest = error->message;
    guint64 line = record->line;
    guint64 column = record->column;
    if (*rest == ':') {
        guint64 line_within = g_ascii_strtoull(rest + 1, &rest, 10);
        line += line_within - 1;
        column = g_ascii_strtoull(rest + 1, &rest, 10) + (line_within == 1 ? column - 1 : 0);
        rest += strlen(": ");
    }
    g_autofree char *message =
        g_strdup_printf("%s:%" G_GUINT64_FORMAT ":%" G_GUINT64_FORMAT ": %.*s",
                        solver->settings->name, line, column, (int)strcspn(rest, "\n"), rest);
    g_autofree char *valid = g_utf8_make_valid(message, -1);
    LggError kind = error->domain == LGG_ERROR ? (LggError)error->code : LGG_ERROR_PLUGIN;
    emit_error(&solver->emitter, solver->id, kind, valid, line, column);
}

const GString *solver_answer(Solver *solver, const Batch *batch, const Record *record)
{
    Emitter *emitter = &solver->emitter;
    text_reset(&emitter->out);
    emitter->spelling = batch->spelling;
    solver->id = (RecordId){0};
    solver->budget.stop = LGG_STOP_NONE;
    if (record->piece == PIECE_START)
        emit_stream_start(emitter);
    gsize start = emitter->out->len;
    g_autoptr(GError) error = NULL;
    if (!answer_record(solver, batch->text->str + record->start, record, &error)) {
        g_string_truncate(emitter->out, start);
        emitter->mid_line = FALSE;
        if (solver->budget.stop == LGG_STOP_TIMEOUT)
            emit_answer_out_of_time(emitter, solver->id);
        else
            report(solver, record, error);
    }
    if (record->piece == PIECE_END)
        emit_stream_end(emitter);
    return emitter->out;
}
