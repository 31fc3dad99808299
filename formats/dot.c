#include "dot.h"

#include "core/engine/search.h"
#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "core/theory/theory.h"
#include "plain/plain.h"

enum {
    LABEL_CHARACTERS = 60,
};

/* Beyond these, colour i is that of the solution's variable i - FIRST_VARIABLE. */
enum {
    COMMON,
    BY_LAWS, /* differs from the solution, but stands for no one variable */
    FIRST_VARIABLE,
};

/* Light enough for black text, and distinct to readers who confuse red and green. */
static const char *const palette[] = {"#ffc870", "#8fd0f5", "#8fe0c0", "#f5b5d8",
                                      "#f5ee80", "#c0b5f5", "#ffa58a", "#c5d98a"};

typedef struct {
    LggTerm term;
    LggTerm pattern; /* the part of the solution that it is an instance of, if it is COMMON */
    guint32 colour;
    guint64 parent; /* the number of its node, or 0 */
} Visit;

/* One tree: the solution or an input. */
typedef struct {
    const Answer *answer;
    const LggStore *store;
    char *prefix;       /* of the names of its nodes */
    GHashTable *places; /* the solution's variables, and their colours */
    GHashTable *images; /* the solution's subterms, and what they are in this tree */
    VECTOR(Visit) pending, children;
} Drawing;

static guint32 look_up(GHashTable *table, LggTerm term)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(table, GUINT_TO_POINTER(term)));
}

static void put(GHashTable *table, LggTerm term, guint32 value)
{
    g_hash_table_insert(table, GUINT_TO_POINTER(term), GUINT_TO_POINTER(value));
}

/* Tracing the solution in an input, where the laws may have reordered, flattened or erased it */

/* `input` is from 1; 0 is the solution itself. */
static void find_images(Drawing *drawing, LggTerm solution, guint input)
{
    const Answer *answer = drawing->answer;
    g_auto(Handles) subterms = {0};
    g_auto(Handles) args = {0};
    term_subterms(drawing->store, &solution, 1, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        guint32 colour = look_up(drawing->places, term);
        args.length = 0;
        for (guint k = 0; k < term_n_args(drawing->store, term); k++)
            vector_push(&args, look_up(drawing->images, term_arg(drawing->store, term, k)));
        LggTerm image = term;
        if (input > 0 && colour)
            image = lgg_search_value(answer->search, colour - FIRST_VARIABLE, input - 1);
        else if (input > 0 && args.length > 0)
            image = lgg_theory_apply(answer->theory, term_symbol(drawing->store, term), args.items,
                                     (guint)args.length);
        put(drawing->images, term, image);
    }
}

/* Where an application of the solution has collapsed into one of its arguments, follows that. */
static void settle(const Drawing *drawing, Visit *visit)
{
    const LggStore *store = drawing->store;
    for (guint i = 0; visit->pattern && i < term_n_args(store, visit->pattern);) {
        LggTerm part = term_arg(store, visit->pattern, i++);
        if (look_up(drawing->images, part) == visit->term) {
            visit->pattern = part;
            i = 0;
        }
    }
    if (!visit->pattern)
        return;
    visit->colour = look_up(drawing->places, visit->pattern);
    if (!visit->colour && term_symbol(store, visit->pattern) != term_symbol(store, visit->term))
        visit->colour = BY_LAWS;
    if (visit->colour)
        visit->pattern = LGG_NO_TERM;
}

/* Gives the next free child that is `term` to `pattern`, or to `colour` if that is not COMMON. */
static gboolean claim(Drawing *drawing, gsize *next, LggTerm term, LggTerm pattern, guint32 colour)
{
    for (gsize n = 0; n < drawing->children.length; n++) {
        Visit *child = &drawing->children.items[(*next + n) % drawing->children.length];
        if (child->term == term && child->colour == BY_LAWS) {
            child->pattern = colour ? LGG_NO_TERM : pattern;
            child->colour = colour;
            *next += n + 1;
            return TRUE;
        }
    }
    return FALSE;
}

static void share_children(Drawing *drawing, const Visit *visit)
{
    const LggStore *store = drawing->store;
    LggSymbol symbol = term_symbol(store, visit->term);
    gboolean is_flat = (theory_shape(drawing->answer->theory, symbol) & LGG_SHAPE_FLAT) != 0;
    gsize next = 0;
    for (guint i = 0; i < term_n_args(store, visit->pattern); i++) {
        LggTerm part = term_arg(store, visit->pattern, i);
        LggTerm image = look_up(drawing->images, part);
        guint32 colour = look_up(drawing->places, part);
        if (claim(drawing, &next, image, part, COMMON) || !is_flat || !colour ||
            term_symbol(store, image) != symbol)
            continue;
        for (guint k = 0; k < term_n_args(store, image); k++)
            claim(drawing, &next, term_arg(store, image, k), part, colour);
    }
}

/* Writing */

/* Graphviz copies a label into SVG, and XML admits neither control characters nor these two. */
static gboolean is_drawable(gunichar character)
{
    return !g_unichar_iscntrl(character) && character != 0xfffe && character != 0xffff;
}

static void put_label(GString *out, const char *text)
{
    for (guint n = 0; *text && n < LABEL_CHARACTERS; n++, text = g_utf8_next_char(text)) {
        gunichar character = g_utf8_get_char(text);
        if (*text == '"' || *text == '\\')
            g_string_append_c(out, '\\');
        if (*text == '&')
            g_string_append(out, "&amp;");
        else
            g_string_append_unichar(out, is_drawable(character) ? character : 0xfffd);
    }
    g_string_append(out, *text ? "…" : "");
}

static void put_node(const Drawing *drawing, const Visit *visit, guint64 number)
{
    const LggStore *store = drawing->store;
    GString *out = drawing->answer->out;
    gboolean is_variable = look_up(drawing->places, visit->term) != COMMON;
    Sort sort = is_variable ? symbol_sort(store, term_symbol(store, visit->term)) : 0;
    g_string_append_printf(out, "      %s_%" G_GUINT64_FORMAT " [label=\"", drawing->prefix,
                           number);
    put_label(out, term_head(store, visit->term)->name);
    if (sort)
        put_label(g_string_append_c(out, ':'), sort_name(store, sort));
    g_string_append(out, is_variable ? "\", shape=box" : "\"");
    if (visit->colour == BY_LAWS)
        g_string_append(out, ", fillcolor=\"#dddddd\"");
    else if (visit->colour != COMMON)
        g_string_append_printf(out, ", fillcolor=\"%s\"",
                               palette[(visit->colour - FIRST_VARIABLE) % G_N_ELEMENTS(palette)]);
    g_string_append(out, "];\n");
    if (visit->parent)
        g_string_append_printf(out, "      %s_%" G_GUINT64_FORMAT " -> %s_%" G_GUINT64_FORMAT ";\n",
                               drawing->prefix, visit->parent, drawing->prefix, number);
}

static void put_tree(Drawing *drawing, LggTerm root, LggTerm solution)
{
    const LggStore *store = drawing->store;
    vector_push(&drawing->pending, (Visit){.term = root, .pattern = solution});
    for (guint64 number = 1; drawing->pending.length > 0; number++) {
        Visit visit = vector_pop(&drawing->pending);
        settle(drawing, &visit);
        put_node(drawing, &visit, number);
        drawing->children.length = 0;
        for (guint i = 0; i < term_n_args(store, visit.term); i++)
            vector_push(&drawing->children,
                        (Visit){.term = term_arg(store, visit.term, i),
                                .colour = visit.pattern ? BY_LAWS : visit.colour,
                                .parent = number});
        if (visit.pattern)
            share_children(drawing, &visit);
        while (drawing->children.length > 0)
            vector_push(&drawing->pending, vector_pop(&drawing->children));
    }
}

static void put_cluster(const Answer *answer, GHashTable *places, LggTerm solution, guint input)
{
    guint64 number = answer->n_solutions + 1;
    g_autofree char *prefix = g_strdup_printf("s%" G_GUINT64_FORMAT "_%u", number, input);
    g_autoptr(GHashTable) images = g_hash_table_new(NULL, NULL);
    Drawing drawing = {.answer = answer,
                       .store = answer->store,
                       .prefix = prefix,
                       .places = places,
                       .images = images};
    find_images(&drawing, solution, input);
    g_string_append_printf(
        answer->out,
        "    subgraph cluster_%s {\n      label=\"%s %" G_GUINT64_FORMAT "\"; color=\"%s\";\n",
        prefix, input ? "input" : "solution", input ? input : number, input ? "#bbbbbb" : "black");
    put_tree(&drawing, look_up(images, solution), solution);
    g_string_append(answer->out, "    }\n");
    vector_clear(&drawing.pending);
    vector_clear(&drawing.children);
}

static void begin(const Answer *answer)
{
    g_string_append(answer->out,
                    "digraph lgg {\n"
                    "  graph [ordering=out, packmode=array_i1, style=rounded, fontname=Helvetica,\n"
                    "         nodesep=0.15, ranksep=0.3];\n"
                    "  node [style=\"filled,rounded\", fillcolor=white, fontname=Helvetica,\n"
                    "        width=0.4, height=0.4, margin=0.05];\n"
                    "  edge [dir=none];\n");
}

static gboolean solution(const Answer *answer, LggTerm term, GError **error)
{
    for (guint input = 0; input < answer->n_inputs; input++)
        if (!plain_check_size(answer->store, search_inputs(answer->search)[input], answer->limits,
                              error))
            return FALSE;
    g_autoptr(GHashTable) places = g_hash_table_new(NULL, NULL);
    for (guint v = 0; v < lgg_search_n_variables(answer->search); v++)
        put(places, lgg_search_variable(answer->search, v), FIRST_VARIABLE + v);
    g_string_append_printf(answer->out,
                           "  subgraph cluster_s%" G_GUINT64_FORMAT " {\n    color=transparent;\n",
                           answer->n_solutions + 1);
    /* Graphviz lays unconnected clusters out from right to left. */
    for (guint input = answer->n_inputs + 1; input-- > 0;)
        put_cluster(answer, places, term, input);
    g_string_append(answer->out, "  }\n");
    return TRUE;
}

static void end(const Answer *answer)
{
    g_string_append(answer->out, "}\n");
}

const Format dot_format = {
    .name = "dot",
    .summary = "the answer of generalize, drawn by Graphviz",
    .extensions = (const char *const[]){"dot", "gv", NULL},
    .answer = &(const AnswerWriter){begin, solution, end},
};
