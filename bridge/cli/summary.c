#include "summary.h"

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

static void describe_closest(GString *out, const LggSearch *search)
{
    gboolean optimal = lgg_search_is_optimal(search);
    g_string_append_printf(out, "the closest solution%s, at distance %" G_GUINT64_FORMAT "; %s",
                           optimal ? "" : " found", lgg_search_distance(search),
                           optimal ? "optimal" : "not known to be optimal");
    if (!optimal && lgg_search_stopped(search) == LGG_STOP_DONE)
        g_string_append(out, " (--effort)");
}

static void describe_best(GString *out, const LggSearch *search)
{
    g_string_append(out, lgg_search_is_optimal(search)
                             ? "1 solution shown, with the most symbols"
                             : "1 solution shown, with the most symbols found; not known to be "
                               "the most");
}

/* What is guaranteed holds of the whole set, so it is said of that and apart from what was shown.
 */
static void describe_set(GString *out, const LggSearch *search, guint64 n_shown)
{
    LggStop stop = lgg_search_stopped(search);
    append_extent(out, search);
    if (stop == LGG_STOP_DONE) {
        g_string_append_printf(out, ", %" G_GUINT64_FORMAT " shown; the set is %s", n_shown,
                               guarantee(search));
        return;
    }
    g_string_append_printf(out, ", only %" G_GUINT64_FORMAT " shown%s; ", n_shown,
                           stop == LGG_STOP_LIMIT      ? " (--limit)"
                           : stop == LGG_STOP_MAX_SIZE ? " (--max-size)"
                                                       : "");
    g_string_append_printf(out, "the full listing would be %s", guarantee(search));
}

char *search_summary(const LggSearch *search, const Watch *watch)
{
    const Options *options = watch->run->options;
    guint64 n_shown = watch->n_found;
    LggStop stop = lgg_search_stopped(search);
    GString *out = g_string_new(NULL);
    if (watch->cut_short)
        g_string_append_printf(out, "%s; ", watch->cut_short);
    if (!options->closest && !options->best)
        describe_set(out, search, n_shown);
    else if (n_shown == 0)
        g_string_append(out, stop == LGG_STOP_MAX_SIZE ? "no solution shown (--max-size)"
                                                       : "no solution shown");
    else if (options->closest)
        describe_closest(out, search);
    else
        describe_best(out, search);
    return g_string_free(out, FALSE);
}
