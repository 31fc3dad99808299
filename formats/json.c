#include "json.h"

#include "core/terms/sort.h"
#include "exchange/grammar.h"
#include "plain/plain.h"
#include "json/values.h"

void json_append_string(GString *out, const char *text)
{
    json_put_string(out, text, strlen(text));
}

static void put_term(const Answer *answer, LggTerm term)
{
    g_autoptr(GString) text = g_string_new(NULL);
    plain_print(text, answer->store, term);
    json_append_string(answer->out, text->str);
}

void json_append_nodes(GString *out, const LggStore *store, LggTerm root)
{
    g_auto(Handles) pending = {0};
    vector_push(&pending, root);
    while (pending.length > 0) {
        LggTerm term = vector_pop(&pending);
        guint n_args = term_n_args(store, term);
        gboolean is_variable = term_is_variable(store, term);
        g_string_append(out, term == root ? "{" : ", {");
        g_string_append(out, is_variable ? "\"variable\": " : "\"symbol\": ");
        json_append_string(out, term_head(store, term)->name);
        if (!is_variable)
            g_string_append_printf(out, ", \"args\": %u", n_args);
        g_string_append_c(out, '}');
        while (n_args-- > 0)
            vector_push(&pending, term_arg(store, term, n_args));
    }
}

static void put_variable_key(const Answer *answer, guint variable)
{
    g_string_append(answer->out, variable > 0 ? ", " : "");
    json_append_string(
        answer->out, term_head(answer->store, lgg_search_variable(answer->search, variable))->name);
    g_string_append(answer->out, ": ");
}

static void put_substitutions(const Answer *answer)
{
    for (guint input = 0; input < answer->n_inputs; input++) {
        g_string_append(answer->out, input > 0 ? ", {" : "{");
        for (guint v = 0; v < lgg_search_n_variables(answer->search); v++) {
            put_variable_key(answer, v);
            put_term(answer, lgg_search_value(answer->search, v, input));
        }
        g_string_append_c(answer->out, '}');
    }
}

static void put_sorts(const Answer *answer)
{
    const LggStore *store = answer->store;
    for (guint v = 0; v < lgg_search_n_variables(answer->search); v++) {
        Sort sort = symbol_sort(store, term_symbol(store, lgg_search_variable(answer->search, v)));
        put_variable_key(answer, v);
        if (sort)
            json_append_string(answer->out, sort_name(store, sort));
        else
            g_string_append(answer->out, "null");
    }
}

static void begin(const Answer *answer)
{
    g_string_append(answer->out, "{\n  \"version\": " EXCHANGE_VERSION ",\n  \"solutions\": [");
}

static gboolean solution(const Answer *answer, LggTerm term, GError **error G_GNUC_UNUSED)
{
    GString *out = answer->out;
    g_string_append(out, answer->n_solutions > 0 ? "," : "");
    g_string_append(out, "\n    {\n      \"term\": ");
    put_term(answer, term);
    g_string_append(out, ",\n      \"nodes\": [");
    json_append_nodes(out, answer->store, term);
    g_string_append(out, "],\n      \"substitutions\": [");
    put_substitutions(answer);
    g_string_append(out, "],\n      \"sorts\": {");
    put_sorts(answer);
    g_string_append_c(out, '}');
    if (answer->closest)
        g_string_append_printf(out, ",\n      \"distance\": %" G_GUINT64_FORMAT,
                               lgg_search_distance(answer->search));
    g_string_append(out, "\n    }");
    return TRUE;
}

static void put_word(const Answer *answer, const char *key, const char *word)
{
    g_string_append_printf(answer->out, ",\n  \"%s\": \"%s\"", key, word);
}

static void end(const Answer *answer)
{
    g_string_append(answer->out, answer->n_solutions > 0 ? "\n  ]" : "]");
    put_word(answer, "count", answer_count(answer));
    put_word(answer, "stopped", answer_stopped(answer));
    put_word(answer, "complete", answer_claim(lgg_search_is_complete(answer->search)));
    put_word(answer, "minimal", answer_claim(lgg_search_is_minimal(answer->search)));
    if (answer->best || answer->closest)
        put_word(answer, "optimal", answer_claim(lgg_search_is_optimal(answer->search)));
    g_string_append(answer->out, "\n}\n");
}

const Format json_format = {
    .name = "json",
    .summary = "JSON values; and the answer of generalize, for scripts",
    .extensions = (const char *const[]){"json", "jsonl", "ndjson", NULL},
    .family = FAMILY_NEUTRAL,
    .sniff = json_sniff,
    .sniff_guesses = TRUE,
    .read = json_read,
    .read_term = json_read_term,
    .print_term = json_print_term,
    .write = json_write,
    .answer = &(const AnswerWriter){begin, solution, end},
};
