#include "emit.h"

#include "core/sort.h"
#include "formats/xml.h"

enum {
    SHORT_NAME = 32,
};

void emitter_clear(Emitter *emitter)
{
    handles_clear(&emitter->pending);
}

/* Makes room for `length` more bytes and returns where they go. A call into GLib for each piece
 * would cost more than copying the few bytes of a name. */
static inline char *room(GString *out, gsize length)
{
    if (G_UNLIKELY(out->len + length >= out->allocated_len)) {
        gsize kept = out->len;
        g_string_truncate(g_string_set_size(out, kept + length), kept);
    }
    return out->str + out->len;
}

static inline void end_at(GString *out, char *end)
{
    *end = '\0';
    out->len = (gsize)(end - out->str);
}

static inline void put(GString *out, const char *text, gsize length)
{
    end_at(out, (char *)memcpy(room(out, length), text, length) + length);
}

static inline void put_tag(GString *out, Tag tag)
{
    /* A copy of a fixed size is quicker than one of the right size. */
    char *to = room(out, sizeof productions[tag].name);
    memcpy(to, productions[tag].name, sizeof productions[tag].name);
    end_at(out, to + productions[tag].length);
}

/* U+FFFE and U+FFFF are no characters of XML. */
static gboolean is_unprintable(gunichar character)
{
    return g_unichar_iscntrl(character) || (character | 1) == 0xffff;
}

static gboolean has_unprintable(const char *text)
{
    for (; *text; text = g_utf8_next_char(text))
        if (!g_ascii_isprint(*text) && is_unprintable(g_utf8_get_char(text)))
            return TRUE;
    return FALSE;
}

/* XML has its own way with quotes, but loses the spaces at either end of a value. */
static void append_escapes(GString *out, const char *text, ExchangeSpelling spelling)
{
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        gboolean is_edge = spelling == SPELLING_XML && *at == ' ' && (at == text || !at[1]);
        if (*at == '\\' || (*at == '"' && spelling == SPELLING_SEXP))
            g_string_append_c(g_string_append_c(out, '\\'), *at);
        else if (*at == '\n' || *at == '\t')
            g_string_append(out, *at == '\n' ? "\\n" : "\\t");
        else if (is_edge || is_unprintable(character))
            g_string_append_printf(out, "\\u{%X}", character);
        else
            g_string_append_unichar(out, character);
    }
}

/* S-expressions */

static void sexp_quoted(GString *out, const char *name, FormKind quotes)
{
    if (quotes != FORM_STRING && !strchr(name, '|') && !has_unprintable(name)) {
        g_string_append_c(g_string_append(g_string_append_c(out, '|'), name), '|');
        return;
    }
    append_escapes(g_string_append_c(out, '"'), name, SPELLING_SEXP);
    g_string_append_c(out, '"');
}

static void sexp_any_name(GString *out, const char *name, FormKind quotes)
{
    gsize length = sexp_bare_length(name);
    if (length && !name[length] && *name != '?' && quotes == FORM_NAME)
        put(out, name, length);
    else
        sexp_quoted(out, name, quotes);
}

/* A short name in ASCII is checked as it is copied. */
static inline void sexp_name(GString *out, const char *name, FormKind quotes)
{
    char *to = room(out, SHORT_NAME);
    gsize length = 0;
    while (length < SHORT_NAME && (to[length] = sexp_bare_bytes[(guchar)name[length]]))
        length++;
    if (G_LIKELY(!name[length] & (length > 0) & (*name != '?') & (quotes == FORM_NAME)))
        end_at(out, to + length);
    else
        sexp_any_name(out, name, quotes);
}

static inline void sexp_space(Emitter *emitter)
{
    if (emitter->mid_line)
        put(emitter->out, " ", 1);
    emitter->mid_line = TRUE;
}

static inline void sexp_open(Emitter *emitter, Tag tag, const char *name)
{
    GString *out = emitter->out;
    sexp_space(emitter);
    put(out, "(", 1);
    if (tag > TAG_BIND)
        put_tag(out, tag);
    if (!name)
        return;
    if (tag >= TAG_BIND)
        put(out, tag == TAG_BIND ? "?" : " ", 1);
    sexp_name(out, name, FORM_NAME);
}

/* XML */

static void xml_text(GString *out, const char *text, gboolean escaped)
{
    g_autoptr(GString) escapes = escaped ? g_string_new(NULL) : NULL;
    if (escapes)
        append_escapes(escapes, text, SPELLING_XML);
    xml_append_escaped(out, escapes ? escapes->str : text);
}

static gboolean xml_needs_escapes(const char *text)
{
    if (!text || !*text)
        return FALSE;
    for (const char *at = text; *at; at = g_utf8_next_char(at))
        if (!g_ascii_isprint(*at) && !strchr("\n\r\t", *at) && is_unprintable(g_utf8_get_char(at)))
            return TRUE;
    return g_ascii_isspace(text[0]) || g_ascii_isspace(text[strlen(text) - 1]);
}

static void xml_put_attribute(GString *out, const char *key, const char *value, gboolean escaped)
{
    if (!value)
        return;
    put(out, " ", 1);
    put(out, key, strlen(key));
    put(out, "=\"", 2);
    xml_text(out, value, escaped);
    put(out, "\"", 1);
}

/* `text` is a law's symbol, or another element's content. Both strings may be NULL. */
static void xml_open(Emitter *emitter, Tag tag, const char *name, const char *text)
{
    GString *out = emitter->out;
    gboolean escaped = xml_needs_escapes(name) || xml_needs_escapes(text);
    put(out, "<", 1);
    put_tag(out, tag);
    xml_put_attribute(out, "name", name, escaped);
    xml_put_attribute(out, "symbol", tag == TAG_LAW ? text : NULL, escaped);
    xml_put_attribute(out, "escaped", escaped ? "yes" : NULL, FALSE);
    put(out, ">", 1);
    emitter->just_opened = !text || tag == TAG_LAW;
    if (!emitter->just_opened)
        xml_text(out, text, escaped);
}

static void xml_close(Emitter *emitter, Tag tag)
{
    GString *out = emitter->out;
    /* The owner of `out` may have taken the start tag away. */
    if (emitter->just_opened && out->len > 0) {
        out->len--;
        put(out, "/>", 2);
    } else {
        put(out, "</", 2);
        put_tag(out, tag);
        put(out, ">", 1);
    }
    emitter->just_opened = FALSE;
}

/* Either spelling */

void emit_open_named(Emitter *emitter, Tag tag, const char *name)
{
    if (emitter->spelling == SPELLING_XML)
        xml_open(emitter, tag, name, NULL);
    else
        sexp_open(emitter, tag, name);
}

void emit_open(Emitter *emitter, Tag tag)
{
    emit_open_named(emitter, tag, NULL);
}

void emit_open_law(Emitter *emitter, const char *name, const char *symbol)
{
    if (emitter->spelling == SPELLING_XML) {
        xml_open(emitter, TAG_LAW, name, symbol);
        return;
    }
    sexp_open(emitter, TAG_LAW, name);
    emit_leaf(emitter, TAG_APP, symbol);
}

static inline void close_field(Emitter *emitter, Tag tag)
{
    if (emitter->spelling == SPELLING_XML)
        xml_close(emitter, tag);
    else
        put(emitter->out, ")", 1);
}

void emit_close(Emitter *emitter, Tag tag)
{
    close_field(emitter, tag);
}

void emit_quoted_value(Emitter *emitter, Tag tag, const char *name, const char *text,
                       FormKind quotes)
{
    if (emitter->spelling == SPELLING_XML) {
        xml_open(emitter, tag, name, text);
    } else {
        sexp_open(emitter, tag, name);
        sexp_space(emitter);
        sexp_name(emitter->out, text, quotes > FORM_STRING ? FORM_NAME : quotes);
    }
    emit_close(emitter, tag);
}

void emit_value(Emitter *emitter, Tag tag, const char *text)
{
    emit_quoted_value(emitter, tag, NULL, text, FORM_NAME);
}

void emit_number(Emitter *emitter, Tag tag, guint64 number)
{
    char digits[sizeof "18446744073709551615"];
    g_snprintf(digits, sizeof digits, "%" G_GUINT64_FORMAT, number);
    emit_value(emitter, tag, digits);
}

void emit_leaf(Emitter *emitter, Tag tag, const char *name)
{
    if (emitter->spelling == SPELLING_XML) {
        xml_open(emitter, tag, name, NULL);
        xml_close(emitter, tag);
        return;
    }
    sexp_space(emitter);
    if (tag == TAG_VAR)
        put(emitter->out, "?", 1);
    sexp_name(emitter->out, name, FORM_NAME);
}

void emit_bare_sort(Emitter *emitter, const char *name)
{
    if (emitter->spelling == SPELLING_XML)
        emit_value(emitter, TAG_SORT, name);
    else
        emit_leaf(emitter, TAG_APP, name);
}

void emit_sort(Emitter *emitter, const LggStore *store, Sort sort, gboolean bare)
{
    if (!sort) {
        emit_open(emitter, TAG_ANY);
        emit_close(emitter, TAG_ANY);
    } else if (sort_is_kind(store, sort)) {
        emit_value(emitter, TAG_KIND, sort_name(store, sort_member(store, sort)));
    } else if (bare) {
        emit_bare_sort(emitter, sort_name(store, sort));
    } else {
        emit_value(emitter, TAG_SORT, sort_name(store, sort));
    }
}

const char *emitter_symbol_name(const Emitter *emitter, const LggStore *store, LggSymbol symbol)
{
    const char *alias = emitter->symbol_names ? emitter->symbol_names[symbol] : NULL;
    return alias ? alias : store_symbol(store, symbol)->name;
}

/* Writes a leaf or opens an application, which leaves that many arguments to write. */
static inline guint enter(Emitter *emitter, const LggStore *store, LggTerm term)
{
    const char *name = emitter_symbol_name(emitter, store, term_symbol(store, term));
    guint n_args = term_n_args(store, term);
    gboolean is_variable = term_is_variable(store, term);
    if (emitter->spelling == SPELLING_XML) {
        if (n_args > 0)
            xml_open(emitter, TAG_APP, name, NULL);
        else
            emit_leaf(emitter, is_variable ? TAG_VAR : TAG_APP, name);
        return n_args;
    }
    /* Each mark is written, and kept only if it is due: a branch here would be mispredicted. */
    char *to = room(emitter->out, 2);
    *to = ' ';
    to += emitter->mid_line;
    *to = is_variable ? '?' : '(';
    end_at(emitter->out, to + (is_variable | (n_args > 0)));
    emitter->mid_line = TRUE;
    sexp_name(emitter->out, name, FORM_NAME);
    return n_args;
}

static inline gboolean refer(Emitter *emitter, LggTerm term)
{
    const char *name = emitter->term_names ? emitter->term_names[term] : NULL;
    if (name)
        emit_leaf(emitter, TAG_APP, name);
    return name != NULL;
}

void emit_definition(Emitter *emitter, const LggStore *store, LggTerm term)
{
    Handles *pending = &emitter->pending; /* LGG_NO_TERM stands for the end of an application */
    pending->length = 0;
    vector_push(pending, term);
    while (pending->length > 0 && !emitter_is_full(emitter)) {
        LggTerm next = vector_pop(pending);
        if (!next) {
            close_field(emitter, TAG_APP);
            continue;
        }
        guint n_args = next != term && refer(emitter, next) ? 0 : enter(emitter, store, next);
        if (n_args == 0)
            continue;
        vector_reserve(pending, (gsize)n_args + 1);
        pending->items[pending->length++] = LGG_NO_TERM;
        for (const LggTerm *args = term_args(store, next); n_args-- > 0;)
            pending->items[pending->length++] = args[n_args];
    }
}

void emit_term(Emitter *emitter, const LggStore *store, LggTerm term)
{
    if (!refer(emitter, term))
        emit_definition(emitter, store, term);
}

void emit_line(Emitter *emitter, guint indent)
{
    put(emitter->out, "\n", 1);
    while (indent-- > 0)
        put(emitter->out, "  ", 2);
    emitter->mid_line = emitter->just_opened = FALSE;
}

void emit_stream_start(Emitter *emitter)
{
    if (emitter->spelling == SPELLING_XML)
        g_string_append(emitter->out, "<exchange version=\"" EXCHANGE_VERSION "\">\n");
}

void emit_stream_end(Emitter *emitter)
{
    if (emitter->spelling == SPELLING_XML)
        g_string_append(emitter->out, "</exchange>\n");
}
