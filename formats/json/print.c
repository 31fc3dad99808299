/* Prints terms as JSON values, with each variable as a string such as "?X1". */
#include "core/terms/run.h"
#include "core/terms/sort.h"
#include "formats/syntax/agenda.h"
#include "values.h"

/* The places of a term. */
enum {
    AS_VALUE,
    AS_FIELD,
};

typedef struct {
    const LggStore *store;
    GString *out;
    Handles members, pending;
    LggTerm stranger; /* a term that is no JSON, if one was met */
} Printer;

void json_put_string(GString *out, const char *text, gsize length)
{
    g_string_append_c(out, '"');
    for (const char *at = text; at < text + length; at++) {
        if (*at == '"' || *at == '\\' || *at == '\n' || *at == '\t')
            g_string_append_printf(out, "\\%c", *at == '\n' ? 'n' : *at == '\t' ? 't' : *at);
        else if ((guchar)*at < ' ')
            g_string_append_printf(out, "\\u%04x", (guint)*at);
        else
            g_string_append_c(out, *at);
    }
    g_string_append_c(out, '"');
}

/* For the value 0.DIGITS times ten to the power `point`. */
static void put_decimal(GString *out, const GString *digits, gint64 point)
{
    enum {
        MOST_ZEROS = 20,
    };
    gint64 n_digits = (gint64)digits->len;
    if (point < -MOST_ZEROS || point > n_digits + MOST_ZEROS) {
        g_string_append_printf(out, "%c%s%se%" G_GINT64_FORMAT, *digits->str,
                               n_digits > 1 ? "." : "", digits->str + 1, point - 1);
        return;
    }
    for (gint64 i = MIN(point - 1, 0); i < MAX(point, n_digits); i++) {
        if (i == point)
            g_string_append_c(out, '.');
        g_string_append_c(out, i >= 0 && i < n_digits ? digits->str[i] : '0');
    }
}

void json_put_number(GString *out, const char *text)
{
    g_autoptr(GString) digits = g_string_new(NULL);
    const char *at = text + (*text == '-');
    gint64 point = (gint64)strspn(at, G_CSET_DIGITS);
    for (gboolean in_fraction = FALSE; g_ascii_isdigit(*at) || (*at == '.' && !in_fraction); at++) {
        in_fraction |= *at == '.';
        if (*at == '0' && digits->len == 0)
            point--;
        else if (*at != '.')
            g_string_append_c(digits, *at);
    }
    while (digits->len > 0 && digits->str[digits->len - 1] == '0')
        g_string_truncate(digits, digits->len - 1);
    gint64 exponent = *at == 'e' || *at == 'E' ? g_ascii_strtoll(at + 1, NULL, 10) : 0;
    if (digits->len == 0)
        g_string_append_c(out, '0');
    else
        put_decimal(g_string_append(out, *text == '-' ? "-" : ""), digits,
                    point + CLAMP(exponent, G_MININT64 / 2, G_MAXINT64 / 2));
}

static gboolean is_builtin(const LggStore *store, LggTerm term, const char *name)
{
    const Symbol *head = term_head(store, term);
    return head->kind == SYMBOL_BUILTIN && g_str_equal(head->name, name);
}

/* A variable's value may be some fields or elements, which are printed in their brackets too. */
static gboolean is_container(const LggStore *store, LggTerm term, const Container *names)
{
    return is_builtin(store, term, names->whole) || is_builtin(store, term, names->join) ||
           is_builtin(store, term, names->none);
}

static gboolean is_field(const LggStore *store, LggTerm term)
{
    return term_head(store, term)->kind == SYMBOL_FUNCTION && term_n_args(store, term) == 1;
}

static void collect_members(Printer *printer, LggTerm term, const Container *names)
{
    const LggStore *store = printer->store;
    gboolean is_whole = is_builtin(store, term, names->whole) && term_n_args(store, term) == 1;
    printer->members.length = 0;
    vector_push(&printer->pending, is_whole ? term_arg(store, term, 0) : term);
    while (printer->pending.length > 0) {
        LggTerm part = vector_pop(&printer->pending);
        if (is_builtin(store, part, names->join))
            for (guint i = term_n_args(store, part); i-- > 0;)
                vector_push(&printer->pending, term_arg(store, part, i));
        else if (part == term && !is_field(store, part) && !is_builtin(store, part, names->none))
            printer->stranger = part;
        else if (!is_builtin(store, part, names->none))
            vector_push(&printer->members, part);
    }
}

static void add_all(Agenda *agenda, const Handles *terms, guint place)
{
    for (gsize i = 0; i < terms->length; i++) {
        agenda_text(agenda, i > 0 ? ", " : "");
        agenda_term(agenda, terms->items[i], place);
    }
}

static void print_object(Agenda *agenda, Printer *printer, LggTerm term)
{
    collect_members(printer, term, &object_names);
    g_auto(Handles) fields = {0};
    g_auto(Handles) rest = {0};
    for (gsize i = 0; i < printer->members.length; i++) {
        LggTerm member = printer->members.items[i];
        handles_append(is_field(printer->store, member) ? &fields : &rest, &member, 1);
    }
    agenda_text(agenda, "{");
    add_all(agenda, &fields, AS_FIELD);
    if (rest.length > 0) {
        agenda_text(agenda,
                    fields.length > 0 ? ", \"" KEY_OF_REST "\": " : "\"" KEY_OF_REST "\": ");
        agenda_text(agenda, rest.length > 1 ? "[" : "");
        add_all(agenda, &rest, AS_VALUE);
        agenda_text(agenda, rest.length > 1 ? "]" : "");
    }
    agenda_text(agenda, "}");
}

static void print_variable(const Printer *printer, LggTerm variable)
{
    const LggStore *store = printer->store;
    Sort sort = symbol_sort(store, term_symbol(store, variable));
    gboolean is_run = sort && g_str_equal(sort_name(store, sort), array_names.sort);
    g_autofree char *text =
        g_strconcat("?", term_head(store, variable)->name, is_run ? RUN_DOTS : "", NULL);
    json_put_string(printer->out, text, strlen(text));
}

static void print_node(Agenda *agenda, LggTerm term, guint place, gpointer data)
{
    Printer *printer = data;
    const LggStore *store = printer->store;
    const Symbol *head = term_head(store, term);
    if (place == AS_FIELD) {
        json_put_string(printer->out, head->name, head->length);
        g_string_append(printer->out, ": ");
        agenda_term(agenda, term_arg(store, term, 0), AS_VALUE);
    } else if (head->kind == SYMBOL_VARIABLE) {
        print_variable(printer, term);
    } else if (is_field(store, term) || is_container(store, term, &object_names)) {
        print_object(agenda, printer, term);
    } else if (is_container(store, term, &array_names)) {
        collect_members(printer, term, &array_names);
        agenda_text(agenda, "[");
        add_all(agenda, &printer->members, AS_VALUE);
        agenda_text(agenda, "]");
    } else if (head->kind == SYMBOL_LITERAL && head->arity == 0) {
        g_string_append(printer->out, head->name);
    } else {
        printer->stranger = term;
    }
}

gboolean json_print_term(const Document *document, const FormatContext *context G_GNUC_UNUSED,
                         LggTerm term, GString *out, GError **error)
{
    Printer printer = {.store = document->store, .out = out};
    agenda_print(out, term, AS_VALUE, print_node, &printer);
    handles_clear(&printer.members);
    handles_clear(&printer.pending);
    if (printer.stranger)
        g_set_error(error, LGG_ERROR, LGG_ERROR_UNSUPPORTED,
                    "JSON has no notation for the symbol %s",
                    term_head(document->store, printer.stranger)->name);
    return !printer.stranger;
}

gboolean json_write(const Document *document, const FormatContext *context, GString *out,
                    GError **error)
{
    if (g_strcmp0(document->origin, json_format.name) != 0)
        return usage_error(error, "json holds only answers, and values that were read as JSON: use "
                                  "'lgg generalize --to json'");
    const char *before = "\n  ";
    g_string_append_c(out, '[');
    for (gsize i = 0; i < document->items.length; i++) {
        LggTerm term = document_item_term(document, &document->items.items[i]);
        if (!term)
            continue;
        g_string_append(out, before);
        before = ",\n  ";
        if (!plain_check_size(document->store, term, &context->limits, error) ||
            !json_print_term(document, context, term, out, error))
            return FALSE;
    }
    g_string_append(out, "\n]\n");
    return TRUE;
}
