/* Reports of a mined library: for people as text or as a page, and for programs as records. */
#ifndef LGG_LIBRARY_REPORT_H
#define LGG_LIBRARY_REPORT_H

#include "core/lgg-mine.h"
#include "formats/input/input.h"

/* Where an item comes from. */
typedef struct {
    const char *file;
    guint number;      /* in the file, from 1 */
    const char *label; /* or NULL */
} ItemSource;

/* An application of a pattern. */
typedef struct {
    guint32 holder; /* the index of the item, or of the pattern, that has it */
    LggTerm call;
} Use;

typedef VECTOR(Use) UseList;

/* A pattern's uses, by holder. Equal applications in one holder are one use here. */
typedef struct {
    UseList in_items, in_patterns;
} PatternUses;

/* What a writer is given. */
typedef struct {
    const LggInput *input;
    LggLibrary *library; /* mined from the input's terms */
    LggStore *store;
    const Limits *limits;
    gboolean is_plain; /* terms are in plain syntax, and not in the input's */
    guint n_items;
    const ItemSource *sources; /* by item */
    const Handles *numbers;    /* by symbol: of its pattern, from 1 */
    const PatternUses *uses;   /* by pattern */
} Report;

/* FALSE, with an error, if lgg_input_write_library() does not know the format. */
gboolean report_check_format(const char *format, GError **error);

/* The name of the report format that a file's extension stands for, or NULL. */
const char *report_format_of_path(const char *path);

/* One line on the whole: how many patterns, and how much they save. Release it with g_free(). */
char *report_summary(const LggLibrary *library, guint n_items);

/* For the writers */

/* Appends a term on one line. */
gboolean report_print(const Report *report, LggTerm term, GString *out, GError **error);

gboolean report_as_text(const Report *report, GString *out, GError **error);
gboolean report_as_html(const Report *report, GString *out, GError **error);
gboolean report_as_json(const Report *report, GString *out, GError **error);
gboolean report_as_sexp(const Report *report, GString *out, GError **error);
gboolean report_as_xml(const Report *report, GString *out, GError **error);

static inline const char *report_name(const Report *report, guint pattern)
{
    return term_head(report->store, lgg_library_head(report->library, pattern))->name;
}

/* TRUE for the first of the uses in each holder. */
static inline gboolean use_is_first(const UseList *uses, gsize index)
{
    return index == 0 || uses->items[index].holder != uses->items[index - 1].holder;
}

/* `term` with its patterns expanded, or as it is if that would be larger than `max_size`. */
LggTerm report_spell_out(const Report *report, LggTerm term, guint32 max_size);

/* Appends an item's number and label, after its file if `with_file`. */
void report_append_source(const Report *report, guint item, gboolean with_file, GString *out);

/* The ending of a noun after this number. */
static inline const char *plural(guint64 number)
{
    return number == 1 ? "" : "s";
}

#endif
