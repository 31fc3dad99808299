#include "summary.h"

#include "core/engine/search.h"
#include "watch.h"

static void append_extent(GString *out, const LggSearch *search)
{
    static const char *const extents[] = {[LGG_EXTENT_UNKNOWN] = "an unknown number of",
                                          [LGG_EXTENT_FINITE] = "finitely many",
                                          [LGG_EXTENT_INFINITE] = "infinitely many"};
    const char *count = lgg_search_count(search);
    g_string_append_printf(out, "%s solution%s", count ? count : extents[lgg_search_extent(search)],
                           g_strcmp0(count, "1") == 0 ? "" : "s");
}

static const char *guarantee(const LggSearch *search)
{
    if (lgg_search_is_complete(search))
        return lgg_search_is_minimal(search) ? "complete and minimal"
                                             : "complete, not known to be minimal";
    return lgg_search_is_minimal(search) ? "minimal, not known to be complete"
                                         : "sound, not known to be complete or minimal";
}

char *search_summary(const LggSearch *search, guint64 n_shown, gboolean best)
{
    LggStop stop = lgg_search_stopped(search);
    GString *out = g_string_new(NULL);
    if (stop_reason(stop))
        g_string_append_printf(out, "%s; ", stop_reason(stop));
    if (best) {
        g_string_append(out, n_shown == 0 ? "no solution shown"
                             : search_is_optimal(search)
                                 ? "1 solution shown, the optimum"
                                 : "1 solution shown, the best found; not known to be the optimum");
        if (stop == LGG_STOP_MAX_SIZE)
            g_string_append(out, " (--max-size)");
        return g_string_free(out, FALSE);
    }
    append_extent(out, search);
    g_string_append_printf(out, ", %" G_GUINT64_FORMAT " shown%s; the set is %s", n_shown,
                           stop == LGG_STOP_LIMIT      ? " (--limit)"
                           : stop == LGG_STOP_MAX_SIZE ? " (--max-size)"
                                                       : "",
                           guarantee(search));
    return g_string_free(out, FALSE);
}
