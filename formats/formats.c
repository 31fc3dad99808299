#include "formats.h"

#include "formats/ari/ari.h"
#include "formats/dot.h"
#include "formats/exchange/exchange.h"
#include "formats/json.h"
#include "formats/maude/maude.h"
#include "formats/plain/format.h"
#include "formats/smtlib/smtlib.h"
#include "formats/tptp/tptp.h"
#include "formats/xtc/xtc.h"

/* A new format is one line here. Contents are tried in this order. */
static const Format *const formats[] = {
    &term_format, &xtc_format, &ari_format,   &tptp_format,   &sexp_format, &xml_format,
    &json_format, &dot_format, &maude_format, &smtlib_format, NULL,
};

static const Format *format_named(const char *name, gboolean to_write, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);
    for (const Format *const *at = formats; *at; at++) {
        if (to_write ? !(*at)->write && !(*at)->answer : !(*at)->read)
            continue;
        if (g_ascii_strcasecmp((*at)->name, name) == 0)
            return *at;
        g_string_append_printf(known, "%s%s", known->len ? ", " : "", (*at)->name);
    }
    usage_error(error, "unknown %s format '%s'; there are %s", to_write ? "output" : "input", name,
                known->str);
    return NULL;
}

const Format *format_to_read(const char *name, GError **error)
{
    return format_named(name, FALSE, error);
}

const Format *format_to_write(const char *name, GError **error)
{
    return format_named(name, TRUE, error);
}

static gboolean has_extension(const Format *format, const char *path)
{
    const char *dot = path ? strrchr(path, '.') : NULL;
    for (const char *const *at = format->extensions; dot && at && *at; at++)
        if (g_ascii_strcasecmp(dot + 1, *at) == 0)
            return TRUE;
    return FALSE;
}

const Format *format_of_path(const char *path)
{
    for (const Format *const *at = formats; *at; at++)
        if (has_extension(*at, path))
            return *at;
    return NULL;
}

const Format *format_of_source(const Source *source)
{
    const Format *named = format_of_path(source->path);
    if (named && named->sniff && named->sniff(source))
        return named;
    for (const Format *const *at = formats; *at; at++)
        if (*at != named && (*at)->sniff && (*at)->sniff(source))
            return *at;
    return named && named->read ? named : &term_format;
}

void formats_describe(GString *out)
{
    for (const Format *const *at = formats; *at; at++)
        g_string_append_printf(out, "  %-12s%s%s\n", (*at)->name, (*at)->summary,
                               (*at)->read ? "" : " (output only)");
}
