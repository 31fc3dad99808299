/* Runs the suite, or replays the fuzz target, of one source file, and reports in TAP. */
#include "core/lgg.h"
#include "tests/support/build-tree.h"
#include "tests/support/fuzz.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The timeout only ends a hang; it is far above what any test needs on a loaded machine. */
enum {
    MAX_FILES = 256,
    TIMEOUT_SECONDS = 300
};

typedef struct {
    const char *file;
    TestSuiteFunc add_tests; /* NULL for a fuzz target */
    FuzzFunc target;
} Entry;

static Entry entries[MAX_FILES];
static guint n_entries;

static FuzzFunc replay_target;
static GPtrArray *replay_paths;

/* The part of `path` from the last "tests/", which is the same in any build tree. */
static const char *in_tests(const char *path)
{
    const char *found = g_strrstr(path, "tests/");

    return found ? found : path;
}

static void add_entry(const char *file, TestSuiteFunc add_tests, FuzzFunc target)
{
    g_assert_true(n_entries < MAX_FILES);
    entries[n_entries++] = (Entry){in_tests(file), add_tests, target};
}

void test_register(const char *file, TestSuiteFunc add_tests)
{
    add_entry(file, add_tests, NULL);
}

void fuzz_register(const char *file, FuzzFunc target)
{
    add_entry(file, NULL, target);
}

void test_assert_error(const GError *error, int code, const char *text, const char *file, int line)
{
    ck_assert_msg(g_error_matches(error, LGG_ERROR, code) && strstr(error->message, text),
                  "%s:%d: expected error %d with \"%s\", got %d: %s", file, line, code, text,
                  error ? error->code : -1, error ? error->message : "no error");
}

guint test_setting(const char *name, guint fallback)
{
    const char *text = g_getenv(name);
    guint64 value = fallback;
    ck_assert_msg(!text || g_ascii_string_to_unsigned(text, 10, 0, G_MAXUINT, &value, NULL),
                  "%s is not a number", name);
    return (guint)value;
}

START_TEST(survives_kept_input)
{
    g_autofree char *contents = NULL;
    gsize size = 0;

    ck_assert_msg((guint)_i < replay_paths->len, "a fuzz target needs at least one kept input");
    const char *path = g_ptr_array_index(replay_paths, _i);
    g_printerr("replaying %s\n", path);
    ck_assert(g_file_get_contents(path, &contents, &size, NULL));

    /* Without the final NUL, as under libFuzzer, so that ASan sees a read past the end. */
    g_autofree char *exact = g_malloc(MAX(size, 1));
    memcpy(exact, contents, size);
    replay_target(exact, size);
}
END_TEST

static void add_replays(TCase *tests, const Entry *entry)
{
    g_autofree char *name = g_path_get_basename(entry->file);
    name[strlen(name) - strlen(".c")] = '\0';
    g_autofree char *inputs = test_source_path("tests/fuzz/inputs");
    g_autofree char *folder = g_build_filename(inputs, name, NULL);
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);

    replay_target = entry->target;
    replay_paths = g_ptr_array_new_with_free_func(g_free);
    for (const char *input = NULL; dir && (input = g_dir_read_name(dir));)
        g_ptr_array_add(replay_paths, g_build_filename(folder, input, NULL));
    tcase_add_loop_test(tests, survives_kept_input, 0, (int)MAX(replay_paths->len, 1));
}

static void run(const Entry *entry)
{
    Suite *suite = suite_create(entry->file);
    TCase *tests = tcase_create("");
    SRunner *runner = srunner_create(suite);

    tcase_set_timeout(tests, TIMEOUT_SECONDS);
    if (entry->add_tests)
        entry->add_tests(tests);
    else
        add_replays(tests, entry);
    suite_add_tcase(suite, tests);
    srunner_set_tap(runner, "-");
    srunner_run_all(runner, CK_SILENT);
    srunner_free(runner);
}

int main(int argc, char **argv)
{
    for (guint i = 0; argc == 2 && i < n_entries; i++) {
        if (g_str_equal(entries[i].file, in_tests(argv[1]))) {
            run(&entries[i]);
            return EXIT_SUCCESS; /* failures are in the report */
        }
    }
    g_printerr("usage: %s FILE, where FILE is one of\n", argv[0]);
    for (guint i = 0; i < n_entries; i++)
        g_printerr("  %s\n", entries[i].file);
    return EXIT_FAILURE;
}
