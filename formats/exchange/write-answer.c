#include "write-answer.h"

#include "core/terms/sort.h"

static void start_record(Emitter *emitter, Tag tag, RecordId id)
{
    emit_open(emitter, tag);
    if (id.text)
        emit_quoted_value(emitter, TAG_ID, NULL, id.text, id.quotes);
}

void emit_answer_start(Emitter *emitter, RecordId id)
{
    start_record(emitter, TAG_ANSWER, id);
}

static void emit_substitution(Emitter *emitter, const Answer *answer, guint input)
{
    guint n_variables = lgg_search_n_variables(answer->search);
    emit_open(emitter, TAG_SUBSTITUTION);
    for (guint v = 0; v < n_variables; v++)
        emit_binding(emitter, answer->store, lgg_search_variable(answer->search, v),
                     lgg_search_value(answer->search, v, input));
    emit_close(emitter, TAG_SUBSTITUTION);
}

static void emit_sorted_variables(Emitter *emitter, const Answer *answer)
{
    const LggStore *store = answer->store;
    for (guint v = 0; v < lgg_search_n_variables(answer->search); v++) {
        LggSymbol variable = term_symbol(store, lgg_search_variable(answer->search, v));
        if (!symbol_sort(store, variable))
            continue;
        emit_open_named(emitter, TAG_VARIABLE, store_symbol(store, variable)->name);
        emit_sort(emitter, store, symbol_sort(store, variable), FALSE);
        emit_close(emitter, TAG_VARIABLE);
    }
}

void emit_solution(Emitter *emitter, const Answer *answer, LggTerm term)
{
    emit_open(emitter, TAG_SOLUTION);
    emit_open(emitter, TAG_TERM);
    emit_term(emitter, answer->store, term);
    emit_close(emitter, TAG_TERM);
    for (guint input = 0; input < answer->n_inputs; input++)
        emit_substitution(emitter, answer, input);
    if (answer->store->sorts)
        emit_sorted_variables(emitter, answer);
    if (answer->closest)
        emit_number(emitter, TAG_DISTANCE, lgg_search_distance(answer->search));
    emit_close(emitter, TAG_SOLUTION);
}

void emit_answer_end(Emitter *emitter, const Answer *answer)
{
    emit_value(emitter, TAG_COUNT, answer_count(answer));
    gboolean is_one = answer->best || answer->closest;
    WordField claims[] = {
        {TAG_STOPPED, answer_stopped(answer)},
        {TAG_COMPLETE, answer_claim(lgg_search_is_complete(answer->search))},
        {TAG_MINIMAL, answer_claim(lgg_search_is_minimal(answer->search))},
        {TAG_OPTIMAL, answer_claim(is_one && lgg_search_is_optimal(answer->search))},
    };
    emit_words(emitter, claims, G_N_ELEMENTS(claims) - (is_one ? 0 : 1));
    emit_close(emitter, TAG_ANSWER);
    emit_line(emitter, 0);
}

void emit_answer_out_of_time(Emitter *emitter, RecordId id)
{
    emit_answer_start(emitter, id);
    emit_value(emitter, TAG_COUNT, extent_words[LGG_EXTENT_UNKNOWN]);
    emit_value(emitter, TAG_STOPPED, stop_words[LGG_STOP_TIMEOUT - LGG_STOP_DONE]);
    emit_value(emitter, TAG_COMPLETE, answer_claim(FALSE));
    emit_value(emitter, TAG_MINIMAL, answer_claim(FALSE));
    emit_close(emitter, TAG_ANSWER);
    emit_line(emitter, 0);
}

void emit_error(Emitter *emitter, RecordId id, LggError kind, const char *message, guint64 line,
                guint64 column)
{
    start_record(emitter, TAG_ERROR, id);
    /* The format has one kind for all limits. */
    emit_value(emitter, TAG_ERROR_KIND,
               error_words[kind == LGG_ERROR_TOO_LARGE ? LGG_ERROR_LIMIT : kind]);
    emit_quoted_value(emitter, TAG_MESSAGE, NULL, message, FORM_STRING);
    emit_number(emitter, TAG_LINE, line);
    emit_number(emitter, TAG_COLUMN, column);
    emit_close(emitter, TAG_ERROR);
    emit_line(emitter, 0);
}

#define DEFINE_ANSWER_WRITER(prefix, which)                                                        \
    static void prefix##_begin(const Answer *answer)                                               \
    {                                                                                              \
        emit_answer_start(&(Emitter){.out = answer->out, .spelling = (which)}, (RecordId){0});     \
    }                                                                                              \
    static gboolean prefix##_solution(const Answer *answer, LggTerm term,                          \
                                      GError **error G_GNUC_UNUSED)                                \
    {                                                                                              \
        g_auto(Emitter) emitter = {.out = answer->out, .spelling = (which), .mid_line = TRUE};     \
        emit_solution(&emitter, answer, term);                                                     \
        return TRUE;                                                                               \
    }                                                                                              \
    static void prefix##_end(const Answer *answer)                                                 \
    {                                                                                              \
        emit_answer_end(&(Emitter){.out = answer->out, .spelling = (which), .mid_line = TRUE},     \
                        answer);                                                                   \
    }                                                                                              \
    const AnswerWriter prefix##_answer_writer = {prefix##_begin, prefix##_solution, prefix##_end}

DEFINE_ANSWER_WRITER(sexp, SPELLING_SEXP);
DEFINE_ANSWER_WRITER(xml, SPELLING_XML);
