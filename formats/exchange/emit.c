#include "emit.h"

#include "core/terms/sort.h"
#include "formats/text.h"
#include "formats/xml.h"

enum {
    SHORT_NAME = 32,
    FEW_CLOSERS = 16,
    PIECE_BYTES = 64, /* room for a tag, a short name and the marks around them */
};

void emitter_clear(Emitter *emitter)
{
    vector_clear(&emitter->unwritten);
}

static inline char *start_piece(GString *out)
{
    return text_room(out, text_cursor(out), PIECE_BYTES);
}

static inline char *put_tag(char *to, Tag tag)
{
    /* A copy of a fixed size is quicker than one of the right size. */
    memcpy(to, productions[tag].name, sizeof productions[tag].name);
    return to + productions[tag].length;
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
        text_append(out, name, length);
    else
        sexp_quoted(out, name, quotes);
}

/* Ends a piece with a name. A short one in ASCII is checked as it is copied. */
static inline void sexp_name(GString *out, char *to, const char *name, FormKind quotes)
{
    gsize length = 0;
    while (length < SHORT_NAME && (to[length] = sexp_bare_bytes[(guchar)name[length]]))
        length++;
    gboolean is_bare = !name[length] && length > 0 && *name != '?' && quotes == FORM_NAME;
    text_end(out, is_bare ? to + length : to);
    if (G_UNLIKELY(!is_bare))
        sexp_any_name(out, name, quotes);
}

/* Starts a piece. */
static inline char *sexp_space(Emitter *emitter)
{
    char *to = start_piece(emitter->out);
    *to = ' ';
    to += emitter->mid_line;
    emitter->mid_line = TRUE;
    return to;
}

static inline char *sexp_open(Emitter *emitter, Tag tag)
{
    char *to = sexp_space(emitter);
    *to++ = '(';
    return tag > TAG_BIND ? put_tag(to, tag) : to;
}

static void sexp_open_named(Emitter *emitter, Tag tag, const char *name)
{
    char *to = sexp_open(emitter, tag);
    if (tag >= TAG_BIND)
        *to++ = tag == TAG_BIND ? '?' : ' ';
    sexp_name(emitter->out, to, name, FORM_NAME);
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
    text_append(out, " ", 1);
    text_append(out, key, strlen(key));
    text_append(out, "=\"", 2);
    xml_text(out, value, escaped);
    text_append(out, "\"", 1);
}

/* `text` is a law's symbol, or another element's content. Both strings may be NULL. */
static void xml_open(Emitter *emitter, Tag tag, const char *name, const char *text)
{
    GString *out = emitter->out;
    gboolean escaped = xml_needs_escapes(name) || xml_needs_escapes(text);
    text_append(out, "<", 1);
    text_end(out, put_tag(start_piece(out), tag));
    xml_put_attribute(out, "name", name, escaped);
    xml_put_attribute(out, "symbol", tag == TAG_LAW ? text : NULL, escaped);
    xml_put_attribute(out, "escaped", escaped ? "yes" : NULL, FALSE);
    text_append(out, ">", 1);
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
        text_append(out, "/>", 2);
    } else {
        text_append(out, "</", 2);
        text_end(out, put_tag(start_piece(out), tag));
        text_append(out, ">", 1);
    }
    emitter->just_opened = FALSE;
}

/* Either spelling */

void emit_open_named(Emitter *emitter, Tag tag, const char *name)
{
    if (emitter->spelling == SPELLING_XML)
        xml_open(emitter, tag, name, NULL);
    else if (name)
        sexp_open_named(emitter, tag, name);
    else
        text_end(emitter->out, sexp_open(emitter, tag));
}

void emit_open(Emitter *emitter, Tag tag)
{
    if (emitter->spelling == SPELLING_XML)
        xml_open(emitter, tag, NULL, NULL);
    else
        text_end(emitter->out, sexp_open(emitter, tag));
}

void emit_open_law(Emitter *emitter, const char *name, const char *symbol)
{
    if (emitter->spelling == SPELLING_XML) {
        xml_open(emitter, TAG_LAW, name, symbol);
        return;
    }
    sexp_open_named(emitter, TAG_LAW, name);
    if (symbol)
        emit_leaf(emitter, TAG_APP, symbol);
}

void emit_close(Emitter *emitter, Tag tag)
{
    if (emitter->spelling == SPELLING_XML)
        xml_close(emitter, tag);
    else
        text_append(emitter->out, ")", 1);
}

void emit_quoted_value(Emitter *emitter, Tag tag, const char *name, const char *text,
                       FormKind quotes)
{
    if (emitter->spelling == SPELLING_XML) {
        xml_open(emitter, tag, name, text);
        xml_close(emitter, tag);
        return;
    }
    if (name)
        sexp_open_named(emitter, tag, name);
    char *to = name ? start_piece(emitter->out) : sexp_open(emitter, tag);
    *to++ = ' ';
    sexp_name(emitter->out, to, text, quotes > FORM_STRING ? FORM_NAME : quotes);
    text_append(emitter->out, ")", 1);
}

void emit_value(Emitter *emitter, Tag tag, const char *text)
{
    emit_quoted_value(emitter, tag, NULL, text, FORM_NAME);
}

void emit_words(Emitter *emitter, const WordField *fields, gsize n_fields)
{
    if (emitter->spelling == SPELLING_XML) {
        for (gsize i = 0; i < n_fields; i++)
            emit_value(emitter, fields[i].tag, fields[i].word);
        return;
    }
    GString *out = emitter->out;
    char *to = text_cursor(out);
    for (gsize i = 0; i < n_fields; i++) {
        to = text_room(out, to, PIECE_BYTES);
        memcpy(to, (char[]){' ', '('}, 2);
        to = put_tag(to + 2, fields[i].tag);
        *to++ = ' ';
        for (const char *at = fields[i].word; *at; at++)
            *to++ = *at;
        *to++ = ')';
    }
    text_end(out, to);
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
    char *to = sexp_space(emitter);
    if (tag == TAG_VAR)
        *to++ = '?';
    sexp_name(emitter->out, to, name, FORM_NAME);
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

/* Terms */

/* Writes a leaf or a name for the term, or else opens an application. Returns how many arguments
 * that leaves to write. */
static guint enter(Emitter *emitter, const LggStore *store, LggTerm term, LggTerm defined)
{
    if (emitter->term_names && emitter->term_names[term] && term != defined) {
        emit_leaf(emitter, TAG_APP, emitter->term_names[term]);
        return 0;
    }
    const char *name = emitter_symbol_name(emitter, store, term_symbol(store, term));
    if (term_n_args(store, term) > 0)
        emit_open_named(emitter, TAG_APP, name);
    else
        emit_leaf(emitter, term_is_variable(store, term) ? TAG_VAR : TAG_APP, name);
    return term_n_args(store, term);
}

/* Writes `next`, and what is left on the stack, for as long as the symbols are words and there is
 * room. Returns what comes then: LGG_NO_TERM at the end. All state is kept in registers. */
static inline Unwritten write_words(Emitter *emitter, const LggStore *store, Unwritten next)
{
    GString *out = emitter->out;
    const Node *nodes = store->nodes.items;
    const Symbol *symbols = store->symbols.items;
    vector_reserve(&emitter->unwritten, 1);
    Unwritten *bottom = emitter->unwritten.items;
    Unwritten *top = bottom + emitter->unwritten.length;
    const Unwritten *ceiling = bottom + emitter->unwritten.capacity;
    char *to = start_piece(out);
    for (const char *end = out->str + out->allocated_len - PIECE_BYTES; to < end;) {
        const Node *node = &nodes[next.term];
        const Symbol *head = &symbols[node->symbol];
        gsize n_args = node->n_args;
        if (G_UNLIKELY(!head->word || head->length > SHORT_NAME))
            break;
        if (n_args == 0) {
            if (G_UNLIKELY(next.n_closers > FEW_CLOSERS))
                break;
            memcpy(to, (char[]){' ', '?'}, 2);
            to = text_put_name(to + 1 + (head->kind == SYMBOL_VARIABLE), head);
            to = (char *)memset(to, ')', FEW_CLOSERS) + next.n_closers;
            if (top == bottom) {
                next.term = LGG_NO_TERM;
                break;
            }
            next = *--top;
            continue;
        }
        if (G_UNLIKELY(n_args > (gsize)(ceiling - top)))
            break;
        memcpy(to, (char[]){' ', '('}, 2);
        to = text_put_name(to + 2, head);
        const LggTerm *args = term_args(store, next.term);
        for (next.n_closers++; --n_args > 0; next.n_closers = 0)
            *top++ = (Unwritten){args[n_args], next.n_closers};
        next.term = args[0];
    }
    emitter->unwritten.length = (gsize)(top - bottom);
    text_end(out, to);
    return next;
}

/* Writes one symbol in any spelling, and returns what comes next. */
static G_GNUC_NO_INLINE Unwritten write_symbol(Emitter *emitter, const LggStore *store,
                                               Unwritten next, LggTerm defined)
{
    guint n_args = enter(emitter, store, next.term, defined);
    if (n_args == 0) {
        while (next.n_closers-- > 0)
            emit_close(emitter, TAG_APP);
        return emitter->unwritten.length > 0 ? vector_pop(&emitter->unwritten) : (Unwritten){0};
    }
    const LggTerm *args = term_args(store, next.term);
    for (next.n_closers++; --n_args > 0; next.n_closers = 0)
        vector_push(&emitter->unwritten, (Unwritten){args[n_args], next.n_closers});
    return (Unwritten){args[0], next.n_closers};
}

static void write_term(Emitter *emitter, const LggStore *store, Unwritten next, LggTerm defined)
{
    gboolean is_plain = emitter->spelling == SPELLING_SEXP && emitter->mid_line &&
                        !emitter->term_names && !emitter->symbol_names;
    emitter->unwritten.length = 0;
    while (next.term && !emitter_is_full(emitter)) {
        if (is_plain && term_head(store, next.term)->word)
            next = write_words(emitter, store, next);
        if (next.term)
            next = write_symbol(emitter, store, next, defined);
    }
}

void emit_definition(Emitter *emitter, const LggStore *store, LggTerm term)
{
    write_term(emitter, store, (Unwritten){term, 0}, term);
}

void emit_term(Emitter *emitter, const LggStore *store, LggTerm term)
{
    write_term(emitter, store, (Unwritten){term, 0}, LGG_NO_TERM);
}

void emit_binding(Emitter *emitter, const LggStore *store, LggTerm variable, LggTerm value)
{
    const Symbol *head = term_head(store, variable);
    if (emitter->spelling == SPELLING_SEXP && head->word && head->length <= SHORT_NAME) {
        char *to = sexp_open(emitter, TAG_BIND);
        *to++ = '?';
        text_end(emitter->out, text_put_name(to, head));
        write_term(emitter, store, (Unwritten){value, 1}, LGG_NO_TERM);
        return;
    }
    emit_open_named(emitter, TAG_BIND, head->name);
    emit_term(emitter, store, value);
    emit_close(emitter, TAG_BIND);
}

void emit_line(Emitter *emitter, guint indent)
{
    text_append(emitter->out, "\n", 1);
    while (indent-- > 0)
        text_append(emitter->out, "  ", 2);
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
