/* What a Check suite includes. A source file is one suite, and registers itself. */
#ifndef LGG_TEST_H
#define LGG_TEST_H

#include <check.h>
#include <glib.h>

typedef void (*TestSuiteFunc)(TCase *tests);

void test_register(const char *file, TestSuiteFunc add_tests);

/* Opens the function that adds the file's tests to the TCase `tests`. */
#define TEST_SUITE(tests)                                                                          \
    static void add_tests(TCase *(tests));                                                         \
    __attribute__((constructor)) static void register_suite(void)                                  \
    {                                                                                              \
        test_register(__FILE__, add_tests);                                                        \
    }                                                                                              \
    static void add_tests(TCase *(tests))

/* Fails with the error's message, if there is an error. */
#define assert_no_error(error) ck_assert_msg(!(error), "%s", (error) ? (error)->message : "")

/* Fails unless `error` has this code and its message contains `text`. */
#define assert_error(error, expected_code, text)                                                   \
    test_assert_error(error, expected_code, text, __FILE__, __LINE__)

/* The number in an environment variable, or `fallback` if that is not set. */
guint test_setting(const char *name, guint fallback);

/* A row in a table of bad inputs. */
typedef struct {
    const char *text;
    int code;
    const char *message;
} TestFault;

void test_assert_error(const GError *error, int code, const char *text, const char *file, int line);

#endif
