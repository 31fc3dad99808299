#include "notation.h"

#include "core/terms/run.h"
#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "syntax.h"

/* Names */

static NameKind spelling(const char *name, gsize length)
{
    const char *end = NULL;
    NameKind kind = scan_name(name, &end);
    return kind && end == name + length ? kind : NAME_QUOTED;
}

static void print_sort(GString *out, const char *name)
{
    NameKind kind = spelling(name, strlen(name));
    g_string_append_c(out, ':');
    if (kind == NAME_WORD || kind == NAME_CAPITAL)
        g_string_append(out, name);
    else
        quote_name(out, name);
}

/* An operator is bare only where a parenthesis or a declaration marks it as a name. A variable
 * that is not spelled as one comes from a file, whose signature tells its kind and sort. */
static gboolean needs_quotes(const Symbol *symbol, NameKind kind)
{
    switch (kind) {
    case NAME_WORD:
    case NAME_NUMBER:
        return FALSE;
    case NAME_CAPITAL:
        return symbol->kind != SYMBOL_VARIABLE && !symbol->sugared;
    case NAME_LITERAL:
        return !symbol->sugared;
    case NAME_OPERATOR:
        return symbol->arity == 0 ||
               !(symbol->sugared || basic_operator_named(symbol->name, symbol->length));
    default:
        return symbol->constant != LGG_ANY;
    }
}

static void print_name(GString *out, const LggStore *store, LggSymbol symbol)
{
    const Symbol *head = store_symbol(store, symbol);
    NameKind kind = spelling(head->name, head->length);
    if (needs_quotes(head, kind))
        quote_name(out, head->name);
    else
        g_string_append_len(out, head->name, head->length);
    if (kind == NAME_CAPITAL && head->kind == SYMBOL_VARIABLE && head->profile)
        print_sort(out, sort_name(store, symbol_sort(store, symbol)));
}

static void print_symbol(GString *out, const LggStore *store, LggSymbol symbol)
{
    LggSymbol base = tower_base(store, symbol);
    print_name(out, store, base);
    if (base != symbol)
        g_string_append_printf(out, "^%s", tower_height(store, symbol));
}

void print_callee(GString *out, const LggStore *store, LggTerm term)
{
    const Symbol *head = term_head(store, term);
    guint n_args = term_n_args(store, term);
    char last = out->len > 0 ? out->str[out->len - 1] : '\0';
    /* x^2(a) would be a tower, and [a||(b)] an operator. */
    if (n_args > 0 &&
        (last == '^' ? g_ascii_isdigit(*head->name) : last == '|' && *head->name == '|'))
        g_string_append_c(out, ' ');
    if (is_sugared(store, term, LIST_NIL, 0))
        g_string_append(out, LIST_NIL);
    else if (!symbol_is_run(head))
        print_symbol(out, store, term_symbol(store, term));
    if (n_args == 0 && head->kind != SYMBOL_VARIABLE &&
        (head->variadic || symbol_is_run(head) ||
         (head->sugared && spelling(head->name, head->length) == NAME_CAPITAL)))
        g_string_append(out, "()");
}

void print_declared_symbol(GString *out, const LggStore *store, LggSymbol symbol)
{
    const Symbol *head = store_symbol(store, symbol);
    if (spelling(head->name, head->length) == NAME_OPERATOR)
        g_string_append(out, head->name);
    else
        print_symbol(out, store, symbol);
}

/* Notations */

gboolean begins_with_word(const LggStore *store, LggTerm term)
{
    const Symbol *head = term_head(store, term);
    NameKind kind = spelling(head->name, head->length);
    return (kind == NAME_WORD || kind == NAME_CAPITAL) && continues_word(head->name) &&
           !needs_quotes(head, kind) && !operator_named(head->name, head->length);
}

Layout choose_layout(const LggStore *store, LggTerm term)
{
    const Symbol *head = term_head(store, term);
    guint n_args = term_n_args(store, term);
    const PlainOperator *op = basic_operator_named(head->name, head->length);
    if (!op && n_args > 0 && (head->sugared || (guchar)*head->name >= 0x80))
        op = operator_named(head->name, head->length);
    if (op && op->infix && head->arity == 2 && (head->sugared || operator_is_basic(op)) &&
        (n_args == 2 || level_nests_left(op->infix)))
        return infix_layout(op);
    if (op && op->prefix == LEVEL_PREFIX && n_args == 1)
        return (Layout){.form = head->sugared && !operator_is_basic(op) ? FORM_PREFIX : FORM_CALL,
                        .level = LEVEL_PREFIX};
    if (!head->sugared || n_args < 2)
        return (Layout){.level = *head->name == '-' && g_ascii_isdigit(head->name[1]) ? LEVEL_PREFIX
                                                                                      : LEVEL_NONE};
    Form form =
        term_is(store, term, LIST_CONS, 2)     ? FORM_LIST
        : term_is(store, term, CONDITIONAL, 3) ? FORM_CONDITIONAL
        : term_is(store, term, SUBSCRIPT, 2)   ? FORM_SUBSCRIPT
        : term_is(store, term, MEMBER, 2) && begins_with_word(store, term_arg(store, term, 1))
            ? FORM_MEMBER
            : FORM_CALL;
    return (Layout){.form = form,
                    .level = form == FORM_CONDITIONAL ? LEVEL_CONDITIONAL : LEVEL_NONE};
}
