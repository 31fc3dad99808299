#include "formats.h"

#include "formats/ari/ari.h"
#include "formats/dot.h"
#include "formats/exchange/exchange.h"
#include "formats/json.h"
#include "formats/lisp/lisp.h"
#include "formats/maude/maude.h"
#include "formats/plain/format.h"
#include "formats/prolog/prolog.h"
#include "formats/smtlib/smtlib.h"
#include "formats/tptp/tptp.h"
#include "formats/wst/wst.h"
#include "formats/xtc/xtc.h"

/* A new format is one line here. Contents are tried in this order. */
static const Format *const formats[] = {
    &term_format,   &xtc_format,  &ari_format,    &wst_format, &tptp_format,
    &sexp_format,   &xml_format,  &json_format,   &dot_format, &maude_format,
    &smtlib_format, &lisp_format, &prolog_format, NULL,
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

/* The first format whose `sniff` takes the source, among those that guess or those that do not. */
static const Format *sniffed(const Source *source, gboolean guesses)
{
    for (const Format *const *at = formats; *at; at++)
        if ((*at)->sniff && (*at)->sniff_guesses == guesses && (*at)->sniff(source))
            return *at;
    return NULL;
}

Guess format_of_term(const Source *source)
{
    const Format *format = sniffed(source, TRUE);
    if (!format || !plain_refuses(source))
        return (Guess){0};
    return (Guess){format, "the text looks like that, and is not in plain syntax"};
}

Guess format_of_source(const Source *source)
{
    const Format *named = format_of_path(source->path ? source->path : source->name);
    const Guess by_name = {named, "the file's extension says so"};
    if (named && named->sniff && named->sniff(source))
        return by_name;
    const Format *certain = sniffed(source, FALSE);
    if (certain)
        return (Guess){certain, "the text begins like that"};
    if (named && named->read)
        return by_name;
    Guess likely = format_of_term(source);
    return likely.format ? likely : (Guess){&term_format, "neither name nor content tells another"};
}

void formats_describe(GString *out)
{
    for (const Format *const *at = formats; *at; at++)
        g_string_append_printf(out, "  %-12s%s%s\n", (*at)->name, (*at)->summary,
                               (*at)->read ? "" : " (output only)");
}
