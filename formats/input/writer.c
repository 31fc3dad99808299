/* An LggWriter: runs a search, and writes its answer as lines, as a whole answer or as a document.
 */
#include "formats/formats.h"
#include "formats/plain/format.h"
#include "lines.h"
#include "solutions.h"

/* The time that the slowest format takes to write a symbol, with a margin for a busy machine. */
enum {
    MICROSECONDS_PER_SYMBOL = 4
};

struct LggWriter {
    LggSearch *search;
    const Format *format;
    Lines lines; /* its `out` is that of the current call */
    gboolean started, ended;
    Answer answer;
    Handles solutions;  /* for a document, which is written at the end */
    GPtrArray *grammar; /* its Nonterminals */
    guint n_nonterminals_written;
};

static gboolean check_flags(const Format *format, LggWriteFlags flags, GError **error)
{
    const char *unfit = flags & LGG_WRITE_TRACE                              ? "--trace"
                        : flags & LGG_WRITE_GRAMMAR                          ? "--grammar"
                        : flags & LGG_WRITE_SUBSTITUTIONS && !format->answer ? "-s"
                                                                             : NULL;
    return format == &term_format || !unfit ||
           usage_error(error, "%s cannot hold what %s shows", format->name, unfit);
}

static void add_trace_line(const char *line, gpointer data)
{
    const LggWriter *writer = data;
    g_string_append_printf(writer->lines.out, "%s\n", line);
    budget_spend(search_budget(writer->search), strlen(line));
}

LggWriter *lgg_writer_new(const LggInput *input, LggSearch *search, const char *format,
                          LggWriteFlags flags, GError **error)
{
    const Format *target = format ? format_to_write(format, error) : &term_format;
    if (!target || !check_flags(target, flags, error))
        return NULL;
    LggWriter *writer = g_new(LggWriter, 1);
    *writer = (LggWriter){
        .search = search,
        .format = target,
        .lines = {.input = input, .syntax = format ? &term_format : input->format, .flags = flags},
    };
    /* Unless they are kept for a document, a long listing of solutions need take no memory. */
    search_set_recycling(search, target == &term_format || target->answer);
    if (flags & LGG_WRITE_TRACE)
        search_set_trace(search, add_trace_line, writer);
    return writer;
}

void lgg_writer_free(LggWriter *writer)
{
    if (!writer)
        return;
    handles_clear(&writer->solutions);
    g_clear_pointer(&writer->grammar, g_ptr_array_unref);
    g_free(writer);
}

/* Each way to write takes the next solution, or LGG_NO_TERM at the end. */

static gboolean write_in_answer(LggWriter *writer, LggTerm term, GError **error)
{
    const LggInput *input = writer->lines.input;
    const AnswerWriter *steps = writer->format->answer;
    if (!writer->started)
        writer->answer = (Answer){.store = input->store,
                                  .search = writer->search,
                                  .limits = &input->context.limits,
                                  .theory = input->theory,
                                  .n_inputs = lgg_input_n_terms(input),
                                  .best = search_wants_best(writer->search),
                                  .closest = search_wants_closest(writer->search)};
    writer->answer.out = writer->lines.out;
    if (!writer->started)
        steps->begin(&writer->answer);
    if (term)
        return answer_add(&writer->answer, steps, term, error);
    steps->end(&writer->answer);
    return TRUE;
}

static gboolean write_in_document(LggWriter *writer, LggTerm term, GError **error)
{
    const LggInput *input = writer->lines.input;
    if (!term) {
        g_autoptr(Document) document = solutions_document(input, &writer->solutions);
        return writer->format->write(document, &input->context, writer->lines.out, error);
    }
    vector_push(&writer->solutions, term);
    /* The search must leave time for writing. */
    Budget *budget = search_budget(writer->search);
    gint64 reserved = (gint64)MICROSECONDS_PER_SYMBOL * term_size(input->store, term);
    if (budget->deadline)
        budget->deadline = MAX(1, budget->deadline - reserved);
    return TRUE;
}

static gboolean next_solution(LggWriter *writer, GError **error)
{
    GError *failure = NULL;
    LggTerm term = lgg_search_next(writer->search, &failure);
    if (failure) {
        g_propagate_error(error, failure);
        return FALSE;
    }
    if (writer->format == &term_format)
        return term && lines_add_solution(&writer->lines, writer->search, term, error);
    gboolean written = writer->format->answer ? write_in_answer(writer, term, error)
                                              : write_in_document(writer, term, error);
    return written && term;
}

/* Part of a grammar is of no use, so here a bound that is reached is an error. */
static gboolean next_nonterminal(LggWriter *writer, GError **error)
{
    if (!writer->started)
        writer->grammar = search_grammar(writer->search, error);
    if (!writer->grammar || writer->n_nonterminals_written == writer->grammar->len)
        return FALSE;
    const Nonterminal *next = writer->grammar->pdata[writer->n_nonterminals_written++];
    return format_spend(&(FormatContext){.budget = search_budget(writer->search)}, 1, error) &&
           lines_add_nonterminal(&writer->lines, next, error);
}

gboolean lgg_writer_next(LggWriter *writer, GString *out, GError **error)
{
    if (writer->ended)
        return FALSE;
    writer->lines.out = out;
    writer->ended = writer->lines.flags & LGG_WRITE_GRAMMAR ? !next_nonterminal(writer, error)
                                                            : !next_solution(writer, error);
    writer->started = TRUE;
    return !writer->ended;
}
