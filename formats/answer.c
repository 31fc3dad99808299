#include "answer.h"

#include "exchange/grammar.h"
#include "plain/plain.h"

gboolean answer_check_size(const Answer *answer, LggTerm term, GError **error)
{
    const LggStore *store = answer->store;
    guint n_variables = lgg_search_n_variables(answer->search);
    LggTerm largest = term;
    for (guint v = 0; v < n_variables; v++) {
        for (guint i = 0; i < answer->n_inputs; i++) {
            LggTerm value = lgg_search_value(answer->search, v, i);
            if (term_size(store, value) > term_size(store, largest))
                largest = value;
        }
    }
    return plain_check_size(store, largest, answer->limits, error);
}

gboolean answer_add(Answer *answer, const AnswerWriter *writer, LggTerm term, GError **error)
{
    if (!answer_check_size(answer, term, error) || !writer->solution(answer, term, error))
        return FALSE;
    answer->n_solutions++;
    return TRUE;
}

const char *answer_count(const Answer *answer)
{
    const char *count = lgg_search_count(answer->search);
    return count ? count : extent_words[lgg_search_extent(answer->search)];
}

const char *answer_stopped(const Answer *answer)
{
    return stop_words[MAX(lgg_search_stopped(answer->search), LGG_STOP_DONE) - LGG_STOP_DONE];
}
