#include "complaint.h"

/* As in `<standard input>, line 5 (fmod BAD)`. */
#define PLACE_PATTERN "<standard input>, line ([0-9]+)(?: \\([^)]*\\))?"

typedef struct {
    const Script *script;
    guint64 n_lines;
} Origin;

static const Piece *locate(const Origin *origin, const GMatchInfo *place, gsize *offset)
{
    g_autofree char *digits = g_match_info_fetch(place, 1);
    guint64 line = g_ascii_strtoull(digits, NULL, 10);
    return line > origin->n_lines
               ? script_locate(origin->script, line - origin->n_lines - 1, offset)
               : NULL;
}

static gboolean respell_place(const GMatchInfo *place, GString *out, gpointer origin)
{
    gsize offset = 0;
    const Piece *piece = locate(origin, place, &offset);
    g_autofree char *spelled = piece ? source_place(piece->source, offset) : g_strdup("--module");
    g_string_append(out, spelled);
    return FALSE;
}

static Complaint read_complaint(const GRegex *places, Origin *origin, char *text)
{
    Complaint complaint = {0};
    g_autoptr(GMatchInfo) place = NULL;
    gint end = 0;
    g_strchomp(g_strdelimit(text, "\n\r\f\t", ' '));
    if (g_regex_match(places, text, G_REGEX_MATCH_ANCHORED, &place)) {
        complaint.piece = locate(origin, place, &complaint.offset);
        g_match_info_fetch_pos(place, 0, NULL, &end);
    }
    const char *rest = text + end + strspn(text + end, ": ");
    complaint.text = g_regex_replace_eval(places, rest, -1, 0, 0, respell_place, origin, NULL);
    return complaint;
}

void complaints_read(Complaints *complaints, const char *diagnostics, const Script *script,
                     guint64 n_lines)
{
    Origin origin = {script, n_lines};
    g_autoptr(GRegex) places = g_regex_new(PLACE_PATTERN, 0, 0, NULL);
    g_autofree char *valid = g_utf8_make_valid(diagnostics, -1);
    g_autofree char *text = g_strconcat("\n", valid, NULL);
    g_auto(GStrv) warnings = g_strsplit(text, "\nWarning: ", -1);
    for (char **warning = warnings; *warning; warning++)
        if (*g_strchug(*warning))
            vector_push(complaints, read_complaint(places, &origin, *warning));
}

void complaints_clear(Complaints *complaints)
{
    for (gsize i = 0; i < complaints->length; i++)
        g_free(complaints->items[i].text);
    vector_clear(complaints);
}

static gboolean fail_at(const Complaint *complaint, const char *message, GError **error)
{
    if (complaint->piece)
        return source_error(complaint->piece->source, complaint->offset, error, LGG_ERROR_SYNTAX,
                            "%s", message);
    g_set_error_literal(error, LGG_ERROR, LGG_ERROR_SYNTAX, message);
    return FALSE;
}

/* Before it gives a statement up, Maude says at which token. */
static gboolean names_token(const Complaint *complaint)
{
    return g_str_has_prefix(complaint->text, "bad token ") ||
           g_str_has_prefix(complaint->text, "didn't expect token ");
}

static gboolean fail_for_gap(const Complaint *gap, const Complaint *before, GError **error)
{
    g_autoptr(GString) message = g_string_new(NULL);
    g_string_printf(message, "Maude cannot read all of %.*s: ", SPAN_SHOWN(gap->piece->name));
    if (before && names_token(before)) {
        const char *echo = strstr(before->text, ": ");
        gsize length = echo ? (gsize)(echo - before->text) : strlen(before->text) - 1;
        g_string_append_printf(message, "%.*s; ", (int)length, before->text);
    }
    return fail_at(gap, g_string_append(message, gap->text)->str, error);
}

gboolean complaints_check_gaps(const Complaints *complaints, GError **error)
{
    static const char *const gaps[] = {"no parse for statement", "syntax error",
                                       "rule not allowed"};
    for (gsize i = 0; i < complaints->length; i++) {
        const Complaint *complaint = &complaints->items[i];
        for (gsize k = 0; k < G_N_ELEMENTS(gaps); k++)
            if (complaint->piece && span_length(complaint->piece->name) > 0 &&
                g_str_has_prefix(complaint->text, gaps[k]))
                return fail_for_gap(complaint, i > 0 ? complaint - 1 : NULL, error);
    }
    return TRUE;
}

gboolean complaints_reject_syntax(const Complaints *complaints)
{
    for (gsize i = 0; i < complaints->length; i++)
        if (!complaints->items[i].piece && g_str_equal(complaints->items[i].text, "syntax error"))
            return TRUE;
    return FALSE;
}

static gboolean misses_file(const Complaint *complaint)
{
    return g_str_has_prefix(complaint->text, "unable to locate file");
}

/* The cause of the first failure stands just before Maude says that it gives up. */
gboolean complaints_explain(const Complaints *complaints, const char *module, GError **error)
{
    gsize first = 0;
    while (first < complaints->length && misses_file(&complaints->items[first]))
        first++;
    if (first == complaints->length)
        return FALSE;
    const Complaint *cause = &complaints->items[first];
    for (gsize i = first + 1; i < complaints->length; i++) {
        if (strstr(complaints->items[i].text, "could not be patched up")) {
            cause = &complaints->items[i - 1];
            break;
        }
    }
    g_autoptr(GString) message = g_string_new(NULL);
    g_string_printf(message, "Maude has no usable module '%s': %s", module, cause->text);
    for (const Complaint *other = complaints->items; other < cause; other++)
        if (misses_file(other))
            g_string_append_printf(message, " It was %s.", other->text);
    fail_at(cause, message->str, error);
    return TRUE;
}

void complaints_relay(const Complaints *complaints, const FormatContext *context)
{
    for (gsize i = 0; i < complaints->length; i++) {
        const Complaint *complaint = &complaints->items[i];
        g_autofree char *place =
            complaint->piece ? source_place(complaint->piece->source, complaint->offset) : NULL;
        format_warn(context, "%s%sMaude: %s", place ? place : "", place ? ": " : "",
                    complaint->text);
    }
}
