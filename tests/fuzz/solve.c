/* The streams of lgg solve, from bytes to answers, which must be records again. */
#include "bridge/server/solve-record.h"
#include "formats/exchange/form.h"
#include "tests/support/build-tree.h"
#include "tests/support/fuzz.h"

#include <sys/mman.h>
#include <unistd.h>

static void check_answers(const GString *answers, ExchangeSpelling spelling)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Source) source = source_new("answers", answers->str, answers->len, NULL, &error);
    g_auto(Forms) forms = {0};
    g_assert_no_error(error);
    forms_read(&forms, source, spelling, &error);
    g_assert_no_error(error);
    const Form *top = forms_top(&forms);
    FOR_CHILDREN (record, top) {
        forms_check(&forms, record, &error);
        g_assert_no_error(error);
        const Form *kind = form_field(record, TAG_ERROR_KIND);
        g_assert_true(form_word(kind) != LGG_ERROR_UNSOUND);
    }
}

static void answer_all(Stream *stream, const SolverSettings *settings)
{
    g_autoptr(Solver) solver = solver_new(settings, NULL, NULL);
    Batch batch = {.text = g_string_new(NULL)};
    while (stream_take(stream, &batch, 3, NULL) && batch.records.length > 0) {
        for (gsize i = 0; i < batch.records.length; i++) {
            const GString *answers = solver_answer(solver, &batch, &batch.records.items[i]);
            if (batch.records.items[i].piece == PIECE_RECORD && answers->len > 0)
                check_answers(answers, batch.spelling);
        }
    }
    g_string_free(batch.text, TRUE);
    vector_clear(&batch.records);
}

FUZZ_TARGET(data, size)
{
    /* A problem with a timeout of its own may take as long as it likes. */
    if (memmem(data, size, "timeout", strlen("timeout")))
        return;
    SolverSettings settings = {
        .registry = test_registry(),
        .name = "input",
        .limits = {.max_input = 1500, .max_depth = 40, .max_expanded = 1000, .max_memory = 1 << 22},
        .timeout = 0.02,
        .verify = TRUE,
    };
    int fd = memfd_create("input", MFD_CLOEXEC);
    g_assert_true(write(fd, data, size) == (gssize)size);
    g_autofree char *path = g_strdup_printf("/proc/self/fd/%d", fd);
    g_autoptr(Stream) stream = stream_open(path, &settings.limits, NULL);
    g_assert_nonnull(stream);
    answer_all(stream, &settings);
    close(fd);
}
