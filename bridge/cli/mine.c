/* lgg mine */
#include "core/mine/library.h"
#include "formats/formats.h"
#include "formats/library/report.h"
#include "reading.h"
#include "watch.h"

static int by_name(const void *one, const void *other)
{
    return strcmp(*(char *const *)one, *(char *const *)other);
}

/* Appends the files right in `folder` whose extensions name a format that is read. */
static gboolean list_folder(const char *folder, GPtrArray *paths, GError **error)
{
    g_autoptr(GDir) dir = g_dir_open(folder, 0, error);
    if (!dir)
        return FALSE;
    g_autoptr(GPtrArray) found = g_ptr_array_new_with_free_func(g_free);
    for (const char *name; (name = g_dir_read_name(dir));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        const Format *format = format_of_path(name);
        if (name[0] != '.' && format && format->read && g_file_test(path, G_FILE_TEST_IS_REGULAR))
            g_ptr_array_add(found, g_steal_pointer(&path));
    }
    if (found->len == 0)
        return usage_error(error, "%s has no file with the extension of a format; name the files",
                           folder);
    g_ptr_array_sort(found, by_name);
    g_ptr_array_extend_and_steal(paths, g_steal_pointer(&found));
    return TRUE;
}

/* Replaces each folder among `files` by its own. `paths` then owns all the names. */
static gboolean open_folders(GPtrArray *files, GPtrArray *paths, GError **error)
{
    for (guint i = 0; i < files->len; i++) {
        if (!g_file_test(files->pdata[i], G_FILE_TEST_IS_DIR))
            g_ptr_array_add(paths, g_strdup(files->pdata[i]));
        else if (!list_folder(files->pdata[i], paths, error))
            return FALSE;
    }
    g_ptr_array_set_size(files, 0);
    g_ptr_array_extend(files, paths, NULL, NULL);
    return TRUE;
}

static LggLibrary *new_library(const LggInput *input, const Options *options)
{
    LggLibrary *library = lgg_input_new_library(input);
    lgg_library_set_limit(library, (guint)MIN(options->limit, G_MAXUINT));
    lgg_library_set_max_arity(library, (guint)MIN(options->max_arity, G_MAXUINT));
    lgg_library_set_numbers(library, options->numbers);
    lgg_library_set_threads(library, (guint)MIN(options->jobs, G_MAXUINT));
    return library;
}

static gboolean mine(Invocation *run, LggLibrary *library, GError **error)
{
    Watch watch;
    watch_begin(&watch, run, &library->budget);
    library->options.n_found = &watch.n_found;
    lgg_library_mine(library, error);
    library->options.n_found = NULL;
    return watch_end(&watch, lgg_library_stopped(library), error) &&
           (!run->options->verify || lgg_library_verify(library, error));
}

gboolean command_mine(Invocation *run, GError **error)
{
    Options *options = run->options;
    /* Files may stand without -f, so that a shell's wild cards can name them. */
    options_take_files(options);
    if (!options_have_file(options))
        return usage_error(error, "mine takes one or more files; see 'lgg mine --help'");
    const char *format = options->to ? options->to : report_format_of_path(options->output);
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    if (!report_check_format(format, error) || !open_folders(options->files, paths, error))
        return FALSE;
    const LggInput *input = invocation_read(run, error);
    if (!input)
        return FALSE;
    g_autoptr(LggLibrary) library = new_library(input, options);
    if (!mine(run, library, error) ||
        !lgg_input_write_library(input, library, format, run->output->text, error) ||
        !output_flush(run->output, error))
        return FALSE;
    g_autofree char *summary = report_summary(library, lgg_input_n_terms(input));
    invocation_note(run, "%s%s", summary, options->verify ? "; verified" : "");
    return TRUE;
}
