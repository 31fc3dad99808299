/* The steps that all parts of the writer take. */
#include "write.h"

#include "core/terms/sort.h"
#include "formats/plain/plain.h"

gboolean writer_refuse(const Writer *writer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *what = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_set_error(writer->error, LGG_ERROR, LGG_ERROR_UNSUPPORTED, "Maude cannot express %s", what);
    return FALSE;
}

gboolean writer_term(const Writer *writer, LggTerm term)
{
    if (!plain_check_size(writer->printer.store, term, &writer->context->limits, writer->error))
        return FALSE;
    maude_print(&writer->printer, term, writer->out);
    return TRUE;
}

void writer_sort(const Writer *writer, Sort sort)
{
    if (writer->lone_sort)
        g_string_append(writer->out, writer->lone_sort);
    else
        maude_print_sort(&writer->printer, sort, writer->out);
}

void writer_kind_variable(const Writer *writer, const char *name, Sort sort)
{
    g_string_append_printf(writer->out, "%s:[", name);
    writer_sort(writer, sort_member(writer->printer.store, sort));
    g_string_append_c(writer->out, ']');
}

void writer_close_attributes(const Writer *writer, gsize start)
{
    GString *out = writer->out;
    gboolean any = out->len > start;
    g_string_truncate(out, any ? out->len - 1 : start - strlen(" ["));
    g_string_append(out, any ? "] .\n" : " .\n");
}
