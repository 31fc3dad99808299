#include "output.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    FLUSH_BYTES = 1 << 16,
    MAX_LINKS = 40,
    NEW_FILE_MODE = 0666,
    MODE_BITS = 07777,
};

static gboolean write_error(const Output *output, GError **error)
{
    g_set_error(error, LGG_ERROR, LGG_ERROR_IO, "cannot write %s: %s", output->name,
                g_strerror(errno));
    return FALSE;
}

/* Devices and pipes cannot be replaced, so they are written in place. */
static gboolean is_special(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && !S_ISREG(status.st_mode);
}

/* Unlike realpath(), this follows a link to a file that does not exist yet. */
static char *follow_links(const char *path)
{
    char *at = g_strdup(path);
    for (guint n = 0; n < MAX_LINKS; n++) {
        g_autofree char *link = g_file_read_link(at, NULL);
        if (!link)
            break;
        g_autofree char *folder = g_path_get_dirname(at);
        g_free(at);
        at = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    return at;
}

static gboolean check_writable(const Output *output, GError **error)
{
    if (g_file_test(output->target, G_FILE_TEST_IS_DIR)) {
        errno = EISDIR;
        return write_error(output, error);
    }
    if (access(output->target, W_OK) != 0 && errno != ENOENT)
        return write_error(output, error);
    g_autofree char *folder = g_path_get_dirname(output->target);
    return is_special(output->target) || access(folder, W_OK) == 0 || write_error(output, error);
}

Output *output_new(const char *path, GError **error)
{
    g_autoptr(Output) output = g_new0(Output, 1);
    output->text = g_string_new(NULL);
    if (!path || g_str_equal(path, "-") || g_str_equal(path, "/dev/stdout")) {
        output->name = g_strdup("standard output");
        output->fd = STDOUT_FILENO;
        output->is_terminal = isatty(STDOUT_FILENO);
        return g_steal_pointer(&output);
    }
    output->name = g_strdup(path);
    output->target = is_special(path) ? g_strdup(path) : follow_links(path);
    output->fd = -1;
    return check_writable(output, error) ? g_steal_pointer(&output) : NULL;
}

gboolean output_has_colours(const Output *output)
{
    const char *refusal = g_getenv("NO_COLOR");
    return output->is_terminal && !(refusal && *refusal) &&
           g_strcmp0(g_getenv("TERM"), "dumb") != 0;
}

gboolean output_is_writing(const Output *output)
{
    return g_atomic_int_get(&output->n_writing) > 0;
}

void output_abandon(const Output *output)
{
    if (output->temporary)
        unlink(output->temporary);
}

void output_free(Output *output)
{
    if (!output)
        return;
    if (output->target && output->fd >= 0)
        close(output->fd);
    output_abandon(output);
    g_string_free(output->text, TRUE);
    g_free(output->name);
    g_free(output->target);
    g_free(output->temporary);
    g_free(output);
}

static gboolean open_target(Output *output)
{
    if (is_special(output->target)) {
        output->fd = open(output->target, O_WRONLY | O_CLOEXEC);
        return output->fd >= 0;
    }
    g_autofree char *folder = g_path_get_dirname(output->target);
    /* The name is noted before the file exists, so that no signal can come in between. */
    output->temporary = g_build_filename(folder, ".lgg-XXXXXX", NULL);
    struct stat old;
    gboolean replaces = stat(output->target, &old) == 0;
    output->fd =
        g_mkstemp_full(output->temporary, O_WRONLY | O_CLOEXEC, replaces ? 0 : NEW_FILE_MODE);
    if (output->fd < 0) {
        g_free(g_steal_pointer(&output->temporary));
        return FALSE;
    }
    if (!replaces)
        return TRUE;
    /* Only the superuser may give a file away; for others it becomes their own. */
    if (fchown(output->fd, old.st_uid, old.st_gid) != 0)
        old.st_mode &= ~(mode_t)(S_ISUID | S_ISGID);
    return fchmod(output->fd, old.st_mode & MODE_BITS) == 0;
}

static gboolean write_all(Output *output, const GString *text)
{
    if (output->fd < 0 && !open_target(output))
        return FALSE;
    for (gsize done = 0; done < text->len;) {
        gssize written = write(output->fd, text->str + done, text->len - done);
        if (written >= 0)
            done += (gsize)written;
        else if (errno == EAGAIN)
            poll(&(struct pollfd){.fd = output->fd, .events = POLLOUT}, 1, -1);
        else if (errno != EINTR)
            return FALSE;
    }
    return TRUE;
}

gboolean output_write(Output *output, const GString *text, GError **error)
{
    g_atomic_int_inc(&output->n_writing);
    gboolean written = write_all(output, text);
    g_atomic_int_add(&output->n_writing, -1);
    return written || write_error(output, error);
}

gboolean output_flush(Output *output, GError **error)
{
    if (!output_write(output, output->text, error))
        return FALSE;
    g_string_truncate(output->text, 0);
    return TRUE;
}

gboolean output_flush_if_due(Output *output, GError **error)
{
    return (output->text->len < FLUSH_BYTES && !output->is_terminal) || output_flush(output, error);
}

gboolean output_commit(Output *output, GError **error)
{
    if (!output_flush(output, error))
        return FALSE;
    if (!output->temporary)
        return TRUE;
    /* A full disk may show only now. */
    if (fsync(output->fd) != 0 || rename(output->temporary, output->target) != 0)
        return write_error(output, error);
    g_free(g_steal_pointer(&output->temporary));
    return TRUE;
}
