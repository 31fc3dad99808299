/* Generalizes, and checks every solution. The first byte holds the options. Each line after it is a
 * term, or a declaration if it starts with a colon. */
#include "core/engine/search.h"
#include "core/match/match.h"
#include "core/theory/theory.h"
#include "tests/support/build-tree.h"
#include "tests/support/fuzz.h"

enum {
    OPTION_LINEAR = 1 << 0,
    OPTION_BEST = 1 << 1,
    OPTION_AUNIF = 1 << 2,
    OPTION_BOUNDED = 1 << 3,
    OPTION_CLOSEST = 1 << 4,
};

enum {
    MAX_INPUTS = 4,
    MAX_INPUT_SIZE = 40,
    SIZE_BOUND = 9,
    LIMIT = 6,
};

/* Hard problems are no finding: they are cut short, and what was found is checked. */
#define SECONDS 0.02

static void read_problem(LggTheory *theory, const char *text, Handles *inputs)
{
    LggStore *store = theory_store(theory);
    g_auto(GStrv) lines = g_strsplit(text, "\n", 16);
    for (char **line = lines; *line; line++)
        if (**line == ':')
            lgg_theory_parse(theory, *line + 1, NULL);
    for (char **line = lines; *line && inputs->length < MAX_INPUTS; line++) {
        LggTerm term = lgg_term_parse(store, *line, NULL);
        if (term && term_size(store, term) <= MAX_INPUT_SIZE)
            vector_push(inputs, term);
    }
}

static void check_rebuilds(LggTheory *theory, const LggSearch *search, LggTerm solution,
                           const Handles *inputs)
{
    for (guint input = 0; input < inputs->length; input++) {
        g_auto(Handles) variables = {0};
        g_auto(Handles) values = {0};
        for (guint i = 0; i < lgg_search_n_variables(search); i++) {
            vector_push(&variables, lgg_search_variable(search, i));
            vector_push(&values, lgg_search_value(search, i, input));
        }
        g_assert_true(theory_substitute(theory, solution, variables.items, values.items,
                                        (guint)values.length) ==
                      lgg_theory_normalize(theory, inputs->items[input]));
    }
}

/* FALSE also if time runs out. */
static gboolean subsumes(LggTheory *theory, LggTerm general, LggTerm specific)
{
    g_autoptr(LggMatch) match = lgg_match_new(theory, general, specific);
    budget_set_timeout(match_budget(match), SECONDS);
    return lgg_match_next(match);
}

static gboolean has_variables(const LggStore *store, const Handles *inputs)
{
    g_auto(Handles) pending = {0};
    handles_append(&pending, inputs->items, inputs->length);
    while (pending.length > 0) {
        LggTerm term = vector_pop(&pending);
        if (term_is_variable(store, term))
            return TRUE;
        handles_append(&pending, term_args(store, term), term_n_args(store, term));
    }
    return FALSE;
}

static void check_pairs(LggTheory *theory, const Handles *solutions, gboolean minimal)
{
    for (gsize i = 0; i < solutions->length; i++) {
        for (gsize j = 0; j < i; j++) {
            gboolean above = subsumes(theory, solutions->items[i], solutions->items[j]);
            gboolean below = subsumes(theory, solutions->items[j], solutions->items[i]);
            g_assert_false(minimal ? above || below : above && below);
        }
    }
}

static LggSearch *new_search(LggTheory *theory, const Handles *inputs, guint options)
{
    LggSearch *search = lgg_search_new(theory, inputs->items, (guint)inputs->length);
    lgg_search_set_linear(search, (options & OPTION_LINEAR) != 0);
    lgg_search_set_closest(search, (options & OPTION_CLOSEST) != 0);
    lgg_search_set_best(search, (options & OPTION_BEST) != 0);
    lgg_search_set_algorithm(search, options & OPTION_AUNIF ? "aunif" : "exact");
    lgg_search_set_max_size(search, options & OPTION_BOUNDED ? SIZE_BOUND : 0);
    lgg_search_set_limit(search, LIMIT);
    lgg_search_set_timeout(search, SECONDS);
    lgg_search_set_verify(search, TRUE);
    return search;
}

FUZZ_TARGET(data, size)
{
    if (size == 0)
        return;
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(LggTheory) theory = lgg_theory_new(test_registry(), store);
    g_autofree char *text = g_strndup(data + 1, size - 1);
    g_auto(Handles) inputs = {0};
    read_problem(theory, text, &inputs);
    if (inputs.length < 2)
        return;

    g_autoptr(LggSearch) search = new_search(theory, &inputs, (guchar)data[0]);
    g_autoptr(GError) error = NULL;
    g_auto(Handles) solutions = {0};
    for (LggTerm solution; (solution = lgg_search_next(search, &error));) {
        check_rebuilds(theory, search, solution, &inputs);
        vector_push(&solutions, solution);
    }
    g_assert_false(g_error_matches(error, LGG_ERROR, LGG_ERROR_UNSOUND));
    g_assert_true(error || solutions.length > 0 || lgg_search_stopped(search) != LGG_STOP_DONE);
    /* A match would bind the inputs' variables, which a search holds fixed. */
    if (!has_variables(store, &inputs))
        check_pairs(theory, &solutions, lgg_search_is_minimal(search));
}
