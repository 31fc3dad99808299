#include "print.h"

#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "token.h"

/* Maude reads a term of a higher precedence only in parentheses, as an argument in prefix form. */
#define PREFIX_ARGUMENT_BOUND 95

/* Something still to print: a term, or else text. */
typedef struct {
    LggTerm term;
    const char *text;
    gsize length;
} Piece;

typedef struct {
    const Printer *printer;
    LggStore *store;
    GString *out;
    Style style;          /* of the term being laid out */
    VECTOR(Piece) pieces; /* a stack */
    Handles operands;     /* of the application being laid out */
    Handles nested;
} Layout;

static const Notation *notation_of(const Layout *layout, LggSymbol symbol)
{
    static const Notation plain = {0};
    const Notations *notations = layout->printer->notations;
    symbol = tower_base(layout->store, symbol);
    return notations && symbol < notations->length ? &notations->items[symbol] : &plain;
}

static Style style_of(const Layout *layout, LggTerm term)
{
    const Printer *printer = layout->printer;
    LggSymbol symbol = tower_base(layout->store, term_symbol(layout->store, term));
    guint32 own = printer->styles ? handles_get(printer->styles, symbol) : 0;
    return own ? (Style)(own - 1) : printer->style;
}

static const char *name_of(const Layout *layout, LggSymbol symbol)
{
    const Names *names = layout->printer->names;
    return names ? names_symbol(names, symbol) : lgg_symbol_name(layout->store, symbol);
}

void maude_print_sort(const Printer *printer, Sort sort, GString *out)
{
    const LggStore *store = printer->store;
    if (!printer->names)
        g_string_append(out, sort_name(store, sort));
    else if (sort_is_kind(store, sort))
        g_string_append_printf(out, "[%s]", names_sort(printer->names, sort_member(store, sort)));
    else
        g_string_append(out, names_sort(printer->names, sort));
}

gboolean maude_is_sort_test(const char *name)
{
    return g_str_has_prefix(name, "_::`") || g_str_has_prefix(name, "_:::`");
}

/* Numerals */

static gboolean has_head(const Layout *layout, LggTerm term, NumeralPart part)
{
    return symbol_numeral_part(layout->store, term_symbol(layout->store, term)) == part;
}

static const char *digits_of(const Layout *layout, LggTerm positive)
{
    return tower_height(layout->store, term_symbol(layout->store, positive));
}

/* TRUE if the term is a number other than zero, to be written in digits. */
static gboolean is_numeral(const Layout *layout, LggTerm term)
{
    return layout->printer->notations && style_of(layout, term) != STYLE_EXPLICIT &&
           !has_head(layout, term, NUMERAL_NONE) && !has_head(layout, term, NUMERAL_ZERO) &&
           term_is_numeral(layout->store, term);
}

static void print_numeral(const Layout *layout, LggTerm term)
{
    const LggStore *store = layout->store;
    gboolean is_fraction = has_head(layout, term, NUMERAL_DIVISION);
    LggTerm integer = is_fraction ? term_arg(store, term, 0) : term;
    if (has_head(layout, integer, NUMERAL_MINUS))
        g_string_append_printf(layout->out, "-%s", digits_of(layout, term_arg(store, integer, 0)));
    else
        g_string_append(layout->out, digits_of(layout, integer));
    if (is_fraction)
        g_string_append_printf(layout->out, "/%s", digits_of(layout, term_arg(store, term, 1)));
}

/* Pieces are added in reading order, and reversed when the application is complete. */

static void add_text(Layout *layout, const char *text, gsize length)
{
    vector_push(&layout->pieces, (Piece){.text = text, .length = length});
}

static void add_string(Layout *layout, const char *text)
{
    add_text(layout, text, strlen(text));
}

static void add_term(Layout *layout, LggTerm term, gboolean parenthesized)
{
    if (parenthesized)
        add_string(layout, "(");
    vector_push(&layout->pieces, (Piece){.term = term});
    if (parenthesized)
        add_string(layout, ")");
}

static gboolean is_infix(const char *name)
{
    return name[0] == '_' && name[strlen(name) - 1] == '_';
}

/* Towers have no mixfix form. */
static gboolean is_mixfix(const Layout *layout, LggTerm term)
{
    LggSymbol symbol = term_symbol(layout->store, term);
    return style_of(layout, term) < STYLE_PREFIX && term_n_args(layout->store, term) > 0 &&
           tower_base(layout->store, symbol) == symbol && strchr(name_of(layout, symbol), '_') &&
           !is_numeral(layout, term);
}

/* TRUE if the term is printed with an argument at either end. */
static gboolean is_open(const Layout *layout, LggTerm term)
{
    const char *name = name_of(layout, term_symbol(layout->store, term));
    return is_mixfix(layout, term) && (name[0] == '_' || name[strlen(name) - 1] == '_');
}

static guint precedence_of(const Layout *layout, LggTerm term)
{
    if (!is_mixfix(layout, term))
        return 0;
    return notation_of(layout, term_symbol(layout->store, term))->precedence;
}

static gboolean prefix_needs_parentheses(const Layout *layout, LggTerm operand)
{
    const char *name = name_of(layout, term_symbol(layout->store, operand));
    return precedence_of(layout, operand) > PREFIX_ARGUMENT_BOUND ||
           (is_open(layout, operand) &&
            (layout->style == STYLE_PARENTHESIZED || strstr(name, "`,")));
}

static void lay_out_prefix(Layout *layout, LggSymbol symbol)
{
    LggSymbol base = tower_base(layout->store, symbol);
    add_string(layout, name_of(layout, base));
    if (base != symbol) {
        add_string(layout, "^");
        add_string(layout, tower_height(layout->store, symbol));
    }
    for (gsize i = 0; i < layout->operands.length; i++) {
        LggTerm operand = layout->operands.items[i];
        add_string(layout, i == 0 ? "(" : ", ");
        add_term(layout, operand, prefix_needs_parentheses(layout, operand));
    }
    add_string(layout, ")");
}

/* `hole` points into `name`. Equal precedences are trusted only where `gather` picks a side. */
static gboolean mixfix_needs_parentheses(const Layout *layout, const Notation *outer,
                                         const char *name, const char *hole, gsize index,
                                         LggTerm operand)
{
    if (layout->style == STYLE_PARENTHESIZED)
        return is_open(layout, operand);
    gboolean strict = index < 32 && outer->strict >> index & 1;
    gboolean exposed = hole == name || hole[-1] == '_' || !hole[1] || hole[1] == '_';
    if (!strict && !exposed)
        return strstr(name, "`,") && prefix_needs_parentheses(layout, operand);
    guint precedence = precedence_of(layout, operand);
    if (precedence != outer->precedence)
        return precedence > outer->precedence;
    gboolean picks_side = outer->strict && !strict && !outer->associative;
    gboolean loose = index < 32 && outer->loose >> index & 1;
    return is_open(layout, operand) && !picks_side && !loose;
}

/* Past the hole, the backquoted special character or the word at `at`, in an operator's name. */
static const char *part_end(const char *at)
{
    if (*at == '_')
        return at + 1;
    if (*at == '`')
        return token_step(at);
    while (*at && *at != '_' && *at != '`')
        at = token_step(at);
    return at;
}

/* Lays out the parts of `name` from `at` on, with the operands from `next` on in the holes. */
static void lay_out_parts(Layout *layout, LggSymbol symbol, const char *at, gsize next)
{
    const char *name = name_of(layout, symbol);
    gboolean glued = at == name;
    while (*at) {
        if (*at == '`' && at[1] && !token_is_special(at[1]))
            at++;
        const char *part = *at == '`' && at[1] ? at + 1 : at;
        const char *end = part_end(at);
        if (!glued && !strchr(")]},([", *part))
            add_string(layout, " ");
        if (*at != '_') {
            add_text(layout, part, (gsize)(end - part));
        } else if (next < layout->operands.length) {
            LggTerm operand = layout->operands.items[next];
            add_term(layout, operand,
                     mixfix_needs_parentheses(layout, notation_of(layout, symbol), name, at, next,
                                              operand));
            next++;
        }
        glued = strchr("([{", *part) != NULL;
        at = end;
    }
}

static void gather_operands(Layout *layout, LggTerm term, gboolean flatten)
{
    LggSymbol symbol = term_symbol(layout->store, term);
    layout->operands.length = 0;
    vector_push(&layout->nested, term);
    while (layout->nested.length) {
        LggTerm next = vector_pop(&layout->nested);
        if (next != term && (!flatten || term_symbol(layout->store, next) != symbol))
            vector_push(&layout->operands, next);
        else
            for (guint i = term_n_args(layout->store, next); i > 0; i--)
                vector_push(&layout->nested, term_arg(layout->store, next, i - 1));
    }
}

/* Leaves two operands: the first, and the application to all the others. */
static void nest_operands(Layout *layout, LggSymbol symbol)
{
    Handles *operands = &layout->operands;
    for (; operands->length > 2; operands->length--)
        operands->items[operands->length - 2] =
            store_apply(layout->store, symbol, operands->items + operands->length - 2, 2);
}

/* A list is printed flat where Maude would do so, but `f(a, b, c)` is ambiguous beside `_,_`. */
static void lay_out_application(Layout *layout, LggTerm term)
{
    const LggStore *store = layout->store;
    LggSymbol symbol = term_symbol(store, term);
    const char *name = name_of(layout, symbol);
    gboolean mixfix = is_mixfix(layout, term);
    gboolean flat = mixfix ? is_infix(name) : layout->style < STYLE_PARENTHESIZED;
    gboolean leans_left = term_symbol(store, term_arg(store, term, 0)) == symbol;
    gather_operands(layout, term, notation_of(layout, symbol)->associative && (flat || leans_left));
    gsize arity = store_symbol(store, symbol)->arity;
    if (!flat && arity == 2)
        nest_operands(layout, symbol);
    if (!mixfix) {
        lay_out_prefix(layout, symbol);
        return;
    }
    lay_out_parts(layout, symbol, name, 0);
    for (gsize next = arity; next < layout->operands.length; next++)
        lay_out_parts(layout, symbol, name + 1, next);
}

static gboolean is_overloaded_constant(const Layout *layout, LggSymbol symbol)
{
    const Symbol *head = store_symbol(layout->store, symbol);
    for (LggSymbol at = store_lookup(layout->store, head->name, head->length); at;
         at = store_symbol(layout->store, at)->homonym) {
        const Symbol *other = store_symbol(layout->store, at);
        if (at != symbol && other->arity == 0 && other->kind != SYMBOL_VARIABLE &&
            g_str_equal(name_of(layout, at), name_of(layout, symbol)))
            return TRUE;
    }
    return FALSE;
}

static void lay_out_leaf(Layout *layout, LggTerm term)
{
    const Printer *printer = layout->printer;
    LggSymbol symbol = term_symbol(layout->store, term);
    SymbolKind kind = term_head(layout->store, term)->kind;
    Sort sort = term_sort(layout->store, term);
    if (kind == SYMBOL_VARIABLE) {
        g_string_append(layout->out, name_of(layout, symbol));
        if (sort && !printer->names)
            maude_print_sort(printer, sort, g_string_append_c(layout->out, ':'));
    } else if (sort && (layout->style == STYLE_EXPLICIT ||
                        (layout->style > STYLE_MIXFIX && is_overloaded_constant(layout, symbol)))) {
        g_string_append_printf(layout->out, "(%s).", name_of(layout, symbol));
        maude_print_sort(printer, sort_member(layout->store, sort), layout->out);
    } else if (kind == SYMBOL_FUNCTION && layout->style < STYLE_PREFIX) {
        lay_out_parts(layout, symbol, name_of(layout, symbol), G_MAXSIZE);
    } else {
        g_string_append(layout->out, name_of(layout, symbol));
    }
}

/* A sort test has no prefix form. */
static void lay_out_sort_test(Layout *layout, LggTerm term)
{
    LggSymbol symbol = term_symbol(layout->store, term);
    LggTerm operand = term_arg(layout->store, term, 0);
    add_string(layout, "(");
    add_term(layout, operand, is_open(layout, operand));
    lay_out_parts(layout, symbol, name_of(layout, symbol) + 1, G_MAXSIZE);
    add_string(layout, ")");
}

static void lay_out(Layout *layout, LggTerm term)
{
    gsize first = layout->pieces.length;
    layout->style = style_of(layout, term);
    if (term_n_args(layout->store, term) == 0)
        lay_out_leaf(layout, term);
    else if (maude_is_sort_test(name_of(layout, term_symbol(layout->store, term))))
        lay_out_sort_test(layout, term);
    else if (is_numeral(layout, term))
        print_numeral(layout, term);
    else
        lay_out_application(layout, term);
    for (gsize end = layout->pieces.length; first + 1 < end; first++, end--) {
        Piece piece = layout->pieces.items[first];
        layout->pieces.items[first] = layout->pieces.items[end - 1];
        layout->pieces.items[end - 1] = piece;
    }
}

void maude_print(const Printer *printer, LggTerm term, GString *out)
{
    Layout layout = {.printer = printer, .store = printer->store, .out = out};
    add_term(&layout, term, FALSE);
    while (layout.pieces.length) {
        Piece piece = vector_pop(&layout.pieces);
        if (piece.term)
            lay_out(&layout, piece.term);
        else
            g_string_append_len(out, piece.text, (gssize)piece.length);
    }
    vector_clear(&layout.pieces);
    handles_clear(&layout.operands);
    handles_clear(&layout.nested);
}
