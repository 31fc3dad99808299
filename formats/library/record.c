/* The `library` record, in both spellings of the exchange format. docs/mine.md lists its fields. */
#include "core/terms/sort.h"
#include "formats/exchange/emit.h"
#include "formats/plain/plain.h"
#include "report.h"

/* lgg never reads this record, so the fields that only it has are not in the format's grammar. */
static void open_field(Emitter *emitter, const char *name)
{
    if (emitter->spelling == SPELLING_XML)
        g_string_append_printf(emitter->out, "<%s>", name);
    else
        g_string_append_printf(emitter->out, "%s(%s", emitter->mid_line ? " " : "", name);
    emitter->mid_line = TRUE;
    emitter->just_opened = FALSE;
}

static void close_field(Emitter *emitter, const char *name)
{
    if (emitter->spelling == SPELLING_XML)
        g_string_append_printf(emitter->out, "</%s>", name);
    else
        g_string_append_c(emitter->out, ')');
}

static void number_field(Emitter *emitter, const char *name, guint64 number)
{
    open_field(emitter, name);
    g_string_append_printf(emitter->out, "%s%" G_GUINT64_FORMAT,
                           emitter->spelling == SPELLING_XML ? "" : " ", number);
    close_field(emitter, name);
}

static void name_field(Emitter *emitter, const char *name, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    open_field(emitter, name);
    emit_value(emitter, TAG_NAME, valid);
    close_field(emitter, name);
}

static gboolean write_term(const Report *report, Emitter *emitter, LggTerm term, GError **error)
{
    if (!plain_check_size(report->store, term, report->limits, error))
        return FALSE;
    emit_term(emitter, report->store, term);
    return TRUE;
}

static void write_parameter_sorts(const Report *report, Emitter *emitter, LggTerm head)
{
    for (guint i = 0; i < term_n_args(report->store, head); i++) {
        LggSymbol variable = term_symbol(report->store, term_arg(report->store, head, i));
        Sort sort = symbol_sort(report->store, variable);
        if (!sort)
            continue;
        emit_open_named(emitter, TAG_VARIABLE, store_symbol(report->store, variable)->name);
        emit_sort(emitter, report->store, sort, FALSE);
        emit_close(emitter, TAG_VARIABLE);
    }
}

static void write_holders(Emitter *emitter, const char *name, const UseList *uses)
{
    for (gsize i = 0; i < uses->length; i++)
        if (use_is_first(uses, i))
            number_field(emitter, name, uses->items[i].holder + 1);
}

static gboolean write_pattern(const Report *report, Emitter *emitter, guint pattern, GError **error)
{
    LggTerm head = lgg_library_head(report->library, pattern);
    emit_line(emitter, 1);
    open_field(emitter, "pattern");
    emit_value(emitter, TAG_NAME, report_name(report, pattern));
    open_field(emitter, "parameters");
    for (guint i = 0; i < term_n_args(report->store, head); i++)
        emit_term(emitter, report->store, term_arg(report->store, head, i));
    close_field(emitter, "parameters");
    emit_open(emitter, TAG_TERM);
    if (!write_term(report, emitter, lgg_library_body(report->library, pattern), error))
        return FALSE;
    emit_close(emitter, TAG_TERM);
    number_field(emitter, "uses", lgg_library_uses(report->library, pattern));
    number_field(emitter, "saving", lgg_library_saving(report->library, pattern));
    write_parameter_sorts(report, emitter, head);
    write_holders(emitter, "in-item", &report->uses[pattern].in_items);
    write_holders(emitter, "in-pattern", &report->uses[pattern].in_patterns);
    close_field(emitter, "pattern");
    return TRUE;
}

static void write_source(Emitter *emitter, const ItemSource *source)
{
    emit_line(emitter, 1);
    open_field(emitter, "source");
    name_field(emitter, "file", source->file);
    number_field(emitter, "number", source->number);
    if (source->label)
        name_field(emitter, "label", source->label);
    close_field(emitter, "source");
}

static gboolean write_record(const Report *report, ExchangeSpelling spelling, GString *out,
                             GError **error)
{
    const LggLibrary *library = report->library;
    g_auto(Emitter) emitter = {.out = out, .spelling = spelling};
    open_field(&emitter, "library");
    for (guint i = 0; i < lgg_library_n_patterns(library); i++)
        if (!write_pattern(report, &emitter, i, error))
            return FALSE;
    emit_line(&emitter, 1);
    open_field(&emitter, "rewritten");
    for (guint i = 0; i < report->n_items; i++) {
        emit_line(&emitter, 2);
        if (!write_term(report, &emitter, lgg_library_rewritten(library, i), error))
            return FALSE;
    }
    close_field(&emitter, "rewritten");
    for (guint i = 0; i < report->n_items; i++)
        write_source(&emitter, &report->sources[i]);
    emit_line(&emitter, 1);
    number_field(&emitter, "size-before", lgg_library_size_before(library));
    number_field(&emitter, "size-after", lgg_library_size_after(library));
    emit_value(&emitter, TAG_STOPPED, stop_words[lgg_library_stopped(library) - LGG_STOP_DONE]);
    close_field(&emitter, "library");
    emit_line(&emitter, 0);
    return TRUE;
}

gboolean report_as_sexp(const Report *report, GString *out, GError **error)
{
    return write_record(report, SPELLING_SEXP, out, error);
}

gboolean report_as_xml(const Report *report, GString *out, GError **error)
{
    return write_record(report, SPELLING_XML, out, error);
}
