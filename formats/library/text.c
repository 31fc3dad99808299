/* The report for a terminal: a few lines for each pattern.
 *
 *     p2(X1) := g(p1(X1), b)
 *       in full: g(f(X1, X1), b)
 *       saves 12 symbols in 5 uses
 *       in rules.trs: 1, 4 (assoc), 7
 *       in p3
 *       for example X1 := a in item 4 (assoc) */
#include "report.h"

enum {
    MAX_FULL_SIZE = 200, /* of a body with its patterns expanded */
    MAX_VALUE_SIZE = 24,
    EXAMPLES_TRIED = 32,
    MAX_FILES = 4,
    MAX_ITEMS_OF_FILE = 8,
};

static gboolean print_after(const Report *report, const char *lead, LggTerm term, GString *out,
                            GError **error)
{
    g_string_append(out, lead);
    return report_print(report, term, out, error);
}

static gboolean write_definition(const Report *report, guint pattern, GString *out, GError **error)
{
    LggTerm body = lgg_library_body(report->library, pattern);
    LggTerm full = report_spell_out(report, body, MAX_FULL_SIZE);
    return print_after(report, "", lgg_library_head(report->library, pattern), out, error) &&
           print_after(report, " := ", body, out, error) &&
           (full == body || print_after(report, "\n  in full: ", full, out, error));
}

static gboolean same_file(const Report *report, const Use *one, const Use *other)
{
    return g_str_equal(report->sources[one->holder].file, report->sources[other->holder].file);
}

/* Writes the line for the file of the use at `first`, and returns the first use in another. */
static gsize write_file(const Report *report, const UseList *uses, gsize first, GString *out)
{
    gsize n_items = 0;
    gsize at = first;
    for (; at < uses->length && same_file(report, &uses->items[first], &uses->items[at]); at++) {
        if (!use_is_first(uses, at) || ++n_items > MAX_ITEMS_OF_FILE)
            continue;
        g_string_append(out, at == first ? "\n  in " : ", ");
        report_append_source(report, uses->items[at].holder, at == first, out);
    }
    if (n_items > MAX_ITEMS_OF_FILE)
        g_string_append_printf(out, " and %zu more", n_items - MAX_ITEMS_OF_FILE);
    return at;
}

static void write_places(const Report *report, const PatternUses *uses, GString *out)
{
    const UseList *in_items = &uses->in_items;
    gsize at = 0;
    for (guint n_files = 0; n_files < MAX_FILES && at < in_items->length; n_files++)
        at = write_file(report, in_items, at, out);
    gsize n_items = 0;
    gsize n_files = 0;
    for (; at < in_items->length; at++) {
        n_items += use_is_first(in_items, at) ? 1 : 0;
        n_files += same_file(report, &in_items->items[at - 1], &in_items->items[at]) ? 0 : 1;
    }
    if (n_items > 0)
        g_string_append_printf(out, "\n  in %zu item%s of %zu more file%s", n_items,
                               plural(n_items), n_files, plural(n_files));
    for (gsize i = 0; i < uses->in_patterns.length; i++)
        if (use_is_first(&uses->in_patterns, i))
            g_string_append_printf(out, "%s%s", i == 0 ? "\n  in " : ", ",
                                   report_name(report, uses->in_patterns.items[i].holder));
}

static gboolean has_short_values(const LggStore *store, LggTerm call)
{
    for (guint i = 0; i < term_n_args(store, call); i++)
        if (term_size(store, term_arg(store, call, i)) > MAX_VALUE_SIZE)
            return FALSE;
    return TRUE;
}

static gboolean has_distinct_values(const LggStore *store, LggTerm call)
{
    for (guint i = 0; i < term_n_args(store, call); i++)
        for (guint k = 0; k < i; k++)
            if (term_arg(store, call, i) == term_arg(store, call, k))
                return FALSE;
    return TRUE;
}

/* An early use whose values are short, and differ if that can be had. NULL if there is none. */
static const Use *example_of(const LggStore *store, const UseList *uses)
{
    const Use *example = NULL;
    for (gsize i = 0; i < MIN(uses->length, EXAMPLES_TRIED); i++) {
        const Use *use = &uses->items[i];
        if (!has_short_values(store, use->call))
            continue;
        if (has_distinct_values(store, use->call))
            return use;
        example = example ? example : use;
    }
    return example;
}

static gboolean write_example(const Report *report, guint pattern, GString *out, GError **error)
{
    LggTerm head = lgg_library_head(report->library, pattern);
    const UseList *uses = &report->uses[pattern].in_items;
    const Use *use = term_n_args(report->store, head) > 0 ? example_of(report->store, uses) : NULL;
    if (!use)
        return TRUE;
    g_string_append(out, "\n  for example ");
    for (guint i = 0; i < term_n_args(report->store, head); i++) {
        LggTerm value = term_arg(report->store, use->call, i);
        if (!print_after(report, i == 0 ? "" : ", ", term_arg(report->store, head, i), out,
                         error) ||
            !print_after(report, " := ", report_spell_out(report, value, MAX_VALUE_SIZE), out,
                         error))
            return FALSE;
    }
    gboolean is_one_file = same_file(report, uses->items, &vector_last(uses));
    g_string_append(out, is_one_file ? " in item " : " in ");
    report_append_source(report, use->holder, !is_one_file, out);
    return TRUE;
}

gboolean report_as_text(const Report *report, GString *out, GError **error)
{
    for (guint i = 0; i < lgg_library_n_patterns(report->library); i++) {
        guint64 saving = lgg_library_saving(report->library, i);
        guint64 n_uses = lgg_library_uses(report->library, i);
        g_string_append(out, i > 0 ? "\n" : "");
        if (!write_definition(report, i, out, error))
            return FALSE;
        g_string_append_printf(
            out, "\n  saves %" G_GUINT64_FORMAT " symbol%s in %" G_GUINT64_FORMAT " use%s", saving,
            plural(saving), n_uses, plural(n_uses));
        write_places(report, &report->uses[i], out);
        if (!write_example(report, i, out, error))
            return FALSE;
        g_string_append_c(out, '\n');
    }
    return TRUE;
}
