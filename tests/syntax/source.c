#include "formats/source.h"
#include "tests/support/test.h"

#include <glib/gstdio.h>
#include <unistd.h>

static Source *decoded(const char *bytes, gsize length)
{
    g_autoptr(GError) error = NULL;
    Source *source = source_new("in", bytes, length, NULL, &error);
    assert_no_error(error);
    return source;
}

static char *message_at(const char *text, gsize offset)
{
    g_autoptr(Source) source = decoded(text, strlen(text));
    g_autoptr(GError) error = NULL;
    ck_assert(!source_error(source, offset, &error, LGG_ERROR_SYNTAX, "bad %d", 1));
    return g_strdup(error->message);
}

static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};

START_TEST(every_encoding_reads_the_same_with_or_without_a_mark)
{
    static const char marked[] = "\xef\xbb\xbf"
                                 "first(é)\r\nsecond(𝔸)\rthird\n";
    const char *text = _i % 2 ? marked : marked + 3;
    gsize length = 0;
    g_autofree char *bytes = g_convert(text, -1, encodings[_i / 2], "UTF-8", NULL, &length, NULL);
    g_autoptr(Source) source = decoded(bytes, length);
    ck_assert_str_eq(source->text, "first(é)\nsecond(𝔸)\nthird\n");
    ck_assert_uint_eq(source->length, strlen(source->text));
}
END_TEST

START_TEST(a_carriage_return_is_found_at_any_offset)
{
    char text[] = "aaaaaaaaaaaaaaaaaaaa";
    text[_i] = '\r';
    g_autoptr(Source) source = decoded(text, strlen(text));
    text[_i] = '\n';
    ck_assert_str_eq(source->text, text);
}
END_TEST

START_TEST(other_bytes_are_latin_1_unless_xml_says_otherwise)
{
    static const char xml[] = "<?xml version='1.0' encoding = 'ISO-8859-15'?><a>\xa4</a>";
    g_autoptr(Source) plain = decoded("caf\xe9 ε \xa4\x80", 10);
    g_autoptr(Source) declared = decoded(xml, strlen(xml));
    ck_assert_str_eq(plain->text, "café ε ¤€");
    ck_assert(g_str_has_suffix(declared->text, "<a>€</a>"));
}
END_TEST

static const struct {
    const char *bytes;
    gsize length;
    const char *message;
} undecodable[] = {
    {"f(a)\ng(\0)", 9, "in:2:3: a NUL byte"},
    {"\xef\xbb\xbfok\xff", 6, "in:1:3: bytes that"},
    {"\xff\xfe"
     "a\0b",
     5, "in:1:2: bytes that"},
    {"\xff\xfe"
     "a\0\x00\xdc"
     "b\0",
     8, "in:1:2: bytes that"},
};

START_TEST(undecodable_input_is_refused_at_its_place)
{
    g_autoptr(GError) error = NULL;
    ck_assert_ptr_null(
        source_new("in", undecodable[_i].bytes, undecodable[_i].length, NULL, &error));
    assert_error(error, LGG_ERROR_SYNTAX, undecodable[_i].message);
}
END_TEST

START_TEST(columns_count_characters_and_the_caret_counts_cells)
{
    g_autofree char *message = message_at("first\né\t漢!x\nlast", 12);
    ck_assert_str_eq(message, "in:2:4: bad 1\n  é 漢!x\n      ^");
}
END_TEST

START_TEST(the_excerpt_of_a_long_line_is_short)
{
    g_autofree char *line = g_strnfill(10000000, 'a');
    line[5000000] = '!';
    g_autofree char *message = message_at(line, 5000000);
    g_auto(GStrv) lines = g_strsplit(message, "\n", -1);
    ck_assert_str_eq(lines[0], "in:1:5000001: bad 1");
    ck_assert_uint_lt(strlen(lines[1]), 100);
    ck_assert_int_eq(lines[1][strlen(lines[2]) - 1], '!');
}
END_TEST

START_TEST(limits_name_their_options)
{
    const Limits limits = {.max_input = 4, .max_depth = 2};
    g_autoptr(GError) long_error = NULL;
    g_autoptr(GError) deep_error = NULL;
    ck_assert_ptr_null(source_new("in", "12345", 5, &limits, &long_error));
    assert_error(long_error, LGG_ERROR_TOO_LARGE, "--max-input");
    g_autoptr(Source) source = source_new("in", "1234", 4, &limits, NULL);
    ck_assert(source_check_limits(source, 0, 2, NULL, NULL));
    ck_assert(!source_check_limits(source, 0, 3, NULL, &deep_error));
    assert_error(deep_error, LGG_ERROR_TOO_LARGE, "--max-depth");
}
END_TEST

/* What follows a megabyte of letters, what it is read as, and whether that needs no copy. */
static const struct {
    const char *saved, *read;
    gboolean is_mapped;
} endings[] = {
    {"", "", TRUE},          {"b\n", "b\n", TRUE}, {"é", "é", TRUE},
    {"b\r\n", "b\n", FALSE}, {"\xe9", "é", FALSE},
};

START_TEST(a_large_file_is_mapped_unless_decoding_changes_it)
{
    g_autofree char *letters = g_strnfill(1 << 20, 'a');
    g_autofree char *saved = g_strconcat(letters, endings[_i].saved, NULL);
    g_autofree char *path = NULL;
    int fd = g_file_open_tmp(NULL, &path, NULL);
    ck_assert_int_eq(write(fd, saved, strlen(saved)), strlen(saved));
    g_autoptr(Source) source = source_map(path, NULL, NULL);
    ck_assert_int_eq(write(fd, "more", strlen("more")), strlen("more"));
    close(fd);
    g_unlink(path);
    ck_assert_int_eq(source->is_mapped, endings[_i].is_mapped);
    ck_assert(g_str_has_prefix(source->text, letters));
    ck_assert_str_eq(source->text + strlen(letters), endings[_i].read);
    ck_assert_uint_eq(source->length, strlen(source->text));
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, a_large_file_is_mapped_unless_decoding_changes_it, 0,
                        G_N_ELEMENTS(endings));
    tcase_add_loop_test(tests, every_encoding_reads_the_same_with_or_without_a_mark, 0,
                        2 * G_N_ELEMENTS(encodings));
    tcase_add_loop_test(tests, a_carriage_return_is_found_at_any_offset, 0, 20);
    tcase_add_test(tests, other_bytes_are_latin_1_unless_xml_says_otherwise);
    tcase_add_loop_test(tests, undecodable_input_is_refused_at_its_place, 0,
                        G_N_ELEMENTS(undecodable));
    tcase_add_test(tests, columns_count_characters_and_the_caret_counts_cells);
    tcase_add_test(tests, the_excerpt_of_a_long_line_is_short);
    tcase_add_test(tests, limits_name_their_options);
}
