/* The report as one page: the patterns in a list, and beside it the uses of the chosen one.
 *
 * Choosing follows a link within the page, so it needs no script, and the page allows none. Every
 * name from the input goes through put_text(). */
#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "formats/xml.h"
#include "report.h"

enum {
    MAX_FULL_SIZE = 400, /* of a body or value with its patterns expanded */
    MAX_VALUE_BYTES = 2000,
    MAX_CARDS = 120, /* for one pattern */
    N_COLOURS = 6,
};

static const char page_start[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
    "<meta http-equiv=\"Content-Security-Policy\" "
    "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
    "<title>Patterns found by lgg mine</title>\n<style>\n"
    ":root { color-scheme: light dark; --line: #8885; --shade: #8881; --chosen: #48f3 }\n"
    "body { margin: 0; height: 100vh; font: 15px/1.45 system-ui, sans-serif; display: grid;\n"
    "  grid-template: auto minmax(0, 1fr) / minmax(14em, 28%) minmax(0, 1fr) }\n"
    "header { grid-column: 1 / -1; padding: .6em 1em; border-bottom: 1px solid var(--line) }\n"
    "h1 { display: inline; font-size: 1.1em; margin-right: 1em }\n"
    "h2 { font-size: 1.15em; font-weight: normal; margin: 0 }\n"
    "nav, main { overflow: auto }\n"
    "nav { border-right: 1px solid var(--line) }\n"
    "nav a { display: block; padding: .5em 1em; color: inherit; text-decoration: none;\n"
    "  border-bottom: 1px solid var(--line) }\n"
    "nav a:hover { background: var(--shade) }\n"
    "nav code { display: block; white-space: nowrap; overflow: hidden; text-overflow: ellipsis }\n"
    "code { font: .92em/1.6 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: "
    "anywhere }\n"
    "small, figcaption { opacity: .75; font-size: .85em; overflow-wrap: anywhere }\n"
    "section { display: none; padding: 1em }\n"
    "section:target, main:not(:has(:target)) section:first-child { display: block }\n"
    ".uses { display: grid; gap: .7em; grid-template-columns: repeat(auto-fill, minmax(19em, 1fr)) "
    "}\n"
    "figure { margin: 0; padding: .5em .7em; background: var(--shade); border-radius: 6px }\n"
    "mark { color: inherit; border-radius: 3px; padding: 0 .15em; background: hsl(var(--hue) 90% "
    "55% / .35) }\n"
    ".c0 { --hue: 210 } .c1 { --hue: 35 } .c2 { --hue: 135 }\n"
    ".c3 { --hue: 310 } .c4 { --hue: 0 } .c5 { --hue: 175 }\n"
    "@media (max-width: 40em) { body { grid-template: auto 30% minmax(0, 1fr) / 100% } }\n";

/* A term as text in which its parameters can be found again, whatever the syntax. */
typedef struct {
    GString *text;
    GPtrArray *holes; /* the text that stands for each parameter */
} Template;

static void template_clear(Template *template)
{
    if (template->text)
        g_string_free(template->text, TRUE);
    if (template->holes)
        g_ptr_array_unref(template->holes);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Template, template_clear)

static void put_text(GString *out, const char *text, gsize length)
{
    g_autofree char *valid = g_utf8_make_valid(text, (gssize)length);
    xml_append_escaped(out, valid);
}

static gboolean add_text_of(const Report *report, LggTerm term, GPtrArray *texts, GError **error)
{
    GString *text = g_string_new(NULL);
    gboolean printed = report_print(report, term, text, error);
    g_ptr_array_add(texts, g_string_free(text, FALSE));
    return printed;
}

/* Templates */

typedef struct {
    LggStore *store;
    LggTerm head;
    Handles markers;
} Marking;

static LggTerm mark_one(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    const Marking *marking = data;
    for (guint i = 0; i < marking->markers.length; i++)
        if (term == term_arg(marking->store, marking->head, i))
            return marking->markers.items[i];
    return store_apply(marking->store, term_symbol(marking->store, term), args, n_args);
}

/* The parameters are printed under names that the term's own text does not contain. */
static gboolean template_init(Template *template, const Report *report, LggTerm head, LggTerm term,
                              GError **error)
{
    LggStore *store = report->store;
    *template = (Template){g_string_new(NULL), g_ptr_array_new_with_free_func(g_free)};
    if (!report_print(report, term, template->text, error))
        return FALSE;
    g_autoptr(GString) stem = g_string_new("Xq");
    while (strstr(template->text->str, stem->str))
        g_string_append_c(stem, 'q');
    Marking marking = {store, head, {0}};
    gboolean printed = TRUE;
    for (guint i = 0; printed && i < term_n_args(store, head); i++) {
        g_autofree char *name = g_strdup_printf("%s%uq", stem->str, i);
        Sort sort = symbol_sort(store, term_symbol(store, term_arg(store, head, i)));
        vector_push(&marking.markers, store_variable(store, name, strlen(name), sort));
        printed = add_text_of(report, marking.markers.items[i], template->holes, error);
    }
    LggTerm marked = term_map(store, term, mark_one, &marking);
    handles_clear(&marking.markers);
    return printed && report_print(report, marked, g_string_truncate(template->text, 0), error);
}

static void put_value(GString *out, guint parameter, const char *value)
{
    gsize length = strlen(value);
    gsize shown = length <= MAX_VALUE_BYTES
                      ? length
                      : (gsize)(g_utf8_prev_char(value + MAX_VALUE_BYTES) - value);
    g_string_append_printf(out, "<mark class=\"c%u\">", parameter % N_COLOURS);
    put_text(out, value, shown);
    g_string_append(out, shown < length ? "…</mark>" : "</mark>");
}

/* Unlike g_str_has_prefix(), it does not measure the whole text. */
static gboolean starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

/* The text has a space outside all brackets, and so an operator that another might bind tighter. */
static gboolean is_loose(const char *text)
{
    gint depth = 0;
    for (const char *at = text; *at && *text != '"' && *text != '\''; at++) {
        depth += (strchr("([{", *at) != NULL) - (strchr(")]}", *at) != NULL);
        if (*at == ' ' && depth == 0)
            return TRUE;
    }
    return FALSE;
}

/* The part of `text` from `start` to `end` is a whole argument or element. */
static gboolean is_enclosed(const char *text, const char *start, const char *end)
{
    while (start > text && start[-1] == ' ')
        start--;
    return (start == text || strchr("([{,", start[-1])) && strchr(")]},", *end);
}

static void put_filled(GString *out, const Template *template, const GPtrArray *values)
{
    const char *start = template->text->str;
    for (const char *at = start; *at;) {
        guint hole = 0;
        while (hole < values->len && !starts_with(at, template->holes->pdata[hole]))
            hole++;
        if (hole == values->len) {
            at++;
            continue;
        }
        put_text(out, start, (gsize)(at - start));
        start = at + strlen(template->holes->pdata[hole]);
        gboolean needs_parentheses =
            is_loose(values->pdata[hole]) && !is_enclosed(template->text->str, at, start);
        g_string_append(out, needs_parentheses ? "(" : "");
        put_value(out, hole, values->pdata[hole]);
        g_string_append(out, needs_parentheses ? ")" : "");
        at = start;
    }
    put_text(out, start, strlen(start));
}

/* Appends the template with the arguments of `call` for its parameters. */
static gboolean put_instance(const Report *report, const Template *template, LggTerm call,
                             GString *out, GError **error)
{
    g_autoptr(GPtrArray) values = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < term_n_args(report->store, call); i++) {
        LggTerm value = report_spell_out(report, term_arg(report->store, call, i), MAX_FULL_SIZE);
        if (!add_text_of(report, value, values, error))
            return FALSE;
    }
    put_filled(out, template, values);
    return TRUE;
}

static gboolean put_coloured(const Report *report, LggTerm head, LggTerm term, GString *out,
                             GError **error)
{
    g_auto(Template) template = {0};
    return template_init(&template, report, head, term, error) &&
           put_instance(report, &template, head, out, error);
}

/* The parts of the page */

static gboolean put_definition(const Report *report, guint pattern, LggTerm body, GString *out,
                               GError **error)
{
    LggTerm head = lgg_library_head(report->library, pattern);
    g_string_append(out, "<code>");
    if (!put_coloured(report, head, head, out, error))
        return FALSE;
    g_string_append(out, " := ");
    if (!put_coloured(report, head, body, out, error))
        return FALSE;
    g_string_append(out, "</code>");
    return TRUE;
}

static void put_figures(const Report *report, guint pattern, GString *out)
{
    guint64 saving = lgg_library_saving(report->library, pattern);
    guint64 n_uses = lgg_library_uses(report->library, pattern);
    g_string_append_printf(
        out, "<small>saves %" G_GUINT64_FORMAT " symbol%s in %" G_GUINT64_FORMAT " use%s</small>",
        saving, plural(saving), n_uses, plural(n_uses));
}

static void put_caption(const Report *report, const Use *use, gboolean in_item, GString *out)
{
    g_string_append(out, "<figcaption>");
    if (in_item) {
        g_autoptr(GString) source = g_string_new(NULL);
        report_append_source(report, use->holder, TRUE, source);
        put_text(out, source->str, source->len);
    } else {
        g_string_append_printf(out, "in <a href=\"#pattern-%u\">%s</a>", use->holder + 1,
                               report_name(report, use->holder));
    }
    g_string_append(out, "</figcaption>");
}

static gboolean put_cards(const Report *report, guint pattern, const Template *template,
                          GString *out, GError **error)
{
    const PatternUses *uses = &report->uses[pattern];
    gsize n_in_items = MIN(uses->in_items.length, MAX_CARDS);
    gsize n_cards = n_in_items + MIN(uses->in_patterns.length, MAX_CARDS);
    g_string_append(out, "<div class=\"uses\">\n");
    for (gsize i = 0; i < n_cards; i++) {
        const Use *use =
            i < n_in_items ? &uses->in_items.items[i] : &uses->in_patterns.items[i - n_in_items];
        g_string_append(out, "<figure>");
        put_caption(report, use, i < n_in_items, out);
        g_string_append(out, "<code>");
        if (!put_instance(report, template, use->call, out, error))
            return FALSE;
        g_string_append(out, "</code></figure>\n");
    }
    g_string_append(out, "</div>\n");
    gsize n_left = uses->in_items.length + uses->in_patterns.length - n_cards;
    if (n_left > 0)
        g_string_append_printf(out, "<p>and %zu more</p>\n", n_left);
    return TRUE;
}

static gboolean put_section(const Report *report, guint pattern, GString *out, GError **error)
{
    LggTerm head = lgg_library_head(report->library, pattern);
    LggTerm body = lgg_library_body(report->library, pattern);
    LggTerm full = report_spell_out(report, body, MAX_FULL_SIZE);
    g_auto(Template) template = {0};
    g_string_append_printf(out, "<section id=\"pattern-%u\">\n<h2>", pattern + 1);
    if (!template_init(&template, report, head, full, error) ||
        !put_definition(report, pattern, body, out, error))
        return FALSE;
    g_string_append(out, "</h2>\n<p>");
    if (full != body) {
        g_string_append(out, "<small>in full:</small> <code>");
        if (!put_instance(report, &template, head, out, error))
            return FALSE;
        g_string_append(out, "</code><br>");
    }
    put_figures(report, pattern, out);
    g_string_append(out, "</p>\n");
    if (!put_cards(report, pattern, &template, out, error))
        return FALSE;
    g_string_append(out, "</section>\n");
    return TRUE;
}

gboolean report_as_html(const Report *report, GString *out, GError **error)
{
    guint n_patterns = lgg_library_n_patterns(report->library);
    g_autofree char *summary = report_summary(report->library, report->n_items);
    g_string_append(out, page_start);
    for (guint i = 1; i <= n_patterns; i++)
        g_string_append_printf(out, "body:has(#pattern-%u:target) nav a:nth-child(%u),\n", i, i);
    g_string_append(out,
                    "body:not(:has(:target)) nav a:first-child { background: var(--chosen) }\n");
    g_string_append_printf(out, "</style>\n<header><h1>lgg mine</h1>%s</header>\n<nav>\n", summary);
    for (guint i = 0; i < n_patterns; i++) {
        g_string_append_printf(out, "<a href=\"#pattern-%u\">", i + 1);
        LggTerm full =
            report_spell_out(report, lgg_library_body(report->library, i), MAX_FULL_SIZE);
        if (!put_definition(report, i, full, out, error))
            return FALSE;
        put_figures(report, i, out);
        g_string_append(out, "</a>\n");
    }
    g_string_append(out, "</nav>\n<main>\n");
    for (guint i = 0; i < n_patterns; i++)
        if (!put_section(report, i, out, error))
            return FALSE;
    g_string_append(out, "</main>\n</html>\n");
    return TRUE;
}
