#include "memory.h"

#include <gmp.h>
#include <stdio.h>
#include <sys/resource.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

typedef struct {
    Output *output;
    int status;
} Exit;

/* The number that a file of the kernel's begins with, or 0. */
static guint64 read_number(const char *path)
{
    g_autofree char *text = NULL;
    return g_file_get_contents(path, &text, NULL, NULL) ? g_ascii_strtoull(text, NULL, 10) : 0;
}

static guint64 page_size(void)
{
    return (guint64)sysconf(_SC_PAGESIZE);
}

static guint64 left_under(int resource)
{
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return G_MAXUINT64;
    /* The libraries alone map tens of megabytes. */
    guint64 mapped = resource == RLIMIT_AS ? read_number("/proc/self/statm") * page_size() : 0;
    return limit.rlim_cur - MIN(mapped, limit.rlim_cur);
}

guint64 memory_default_bound(void)
{
    long pages = sysconf(_SC_PHYS_PAGES);
    const guint64 bounds[] = {
        pages > 0 ? (guint64)pages * page_size() : 0,
        read_number("/sys/fs/cgroup/memory.max"),
        left_under(RLIMIT_AS),
        left_under(RLIMIT_DATA),
    };
    guint64 least = G_MAXUINT64;
    for (gsize i = 0; i < G_N_ELEMENTS(bounds); i++)
        if (bounds[i] > 0)
            least = MIN(least, bounds[i]);
    return least / 2;
}

/* Left alone, glibc puts ever larger blocks in its heap once one has been freed. */
void memory_map_large_blocks(void)
{
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, 1 << 20);
    mallopt(M_TRIM_THRESHOLD, 4 << 20);
#endif
}

static void on_fatal_error(const char *domain, GLogLevelFlags level, const char *message,
                           gpointer data)
{
    const Exit *ending = data;
    if (!strstr(message, "allocat")) {
        g_log_default_handler(domain, level, message, NULL);
        return;
    }
    output_abandon(ending->output);
    fputs("lgg: out of memory; --max-memory stops the work earlier and keeps what was found\n",
          stderr);
    _exit(ending->status);
}

static void *grow_number(void *block, size_t old_size G_GNUC_UNUSED, size_t size)
{
    return g_realloc(block, size);
}

void memory_exit_when_exhausted(Output *output, int status)
{
    g_log_set_handler_full("GLib", G_LOG_LEVEL_ERROR | G_LOG_FLAG_FATAL | G_LOG_FLAG_RECURSION,
                           on_fatal_error, g_memdup2(&(Exit){output, status}, sizeof(Exit)),
                           g_free);
    mp_set_memory_functions(g_malloc, grow_number, NULL);
}
