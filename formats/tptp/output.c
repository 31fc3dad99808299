#include "output.h"

#include "print.h"

#define STATUS "SZS status "
#define MARK "SZS output "

gboolean is_prover_output(const Source *source)
{
    return strstr(source->text, STATUS) || strstr(source->text, MARK);
}

gboolean has_derivation(const Source *source)
{
    const char *at = strstr(source->text, MARK "start");
    while (at && at > source->text && strchr("%# ", at[-1]))
        at--;
    return at && (at == source->text || at[-1] == '\n');
}

ProverOutput prover_output_start(const Source *source)
{
    return (ProverOutput){.next_mark = strstr(source->text, MARK)};
}

/* Vampire's steps, such as `12. ~p(X0) | q <- (1, ~2) [resolution 10,11]` */

/* The formula under the assumptions after `<-`, if there are any. */
static LggTerm parse_assumptions(TptpParser *parser, LggTerm formula)
{
    Span arrow = parser->lexer.token.text;
    if (strncmp(arrow.start, "<-", 2) != 0)
        return formula;
    tptp_move(&parser->lexer, arrow.start + 2);
    if (!tptp_expect(parser, '('))
        return LGG_NO_TERM;
    do {
        LggTerm assumption = tptp_parse_formula(parser);
        if (!assumption)
            return LGG_NO_TERM;
        const LggStore *store = parser->document->store;
        LggTerm denial = connective_of(store, assumption) == LOGIC_NOT
                             ? term_arg(store, assumption, 0)
                             : tptp_connect(parser, LOGIC_NOT, arrow, &assumption, 1);
        formula = tptp_connect(parser, LOGIC_OR, arrow, (LggTerm[]){formula, denial}, 2);
    } while (tptp_accept(parser, ','));
    return tptp_expect(parser, ')') ? formula : LGG_NO_TERM;
}

/* Older versions say `input` of the conjecture too, so that alone makes no axiom. */
static const char *role_of(const char *inference)
{
    if (g_str_has_prefix(inference, "input(axiom)"))
        return "axiom";
    if (g_str_has_prefix(inference, "input(conjecture)"))
        return "conjecture";
    return g_str_has_prefix(inference, "negated conjecture") ? "negated_conjecture" : "plain";
}

static void add_step(Document *document, Span number, LggTerm formula, const char *inference)
{
    Item *item = document_add_item(document, ITEM_FORMULA, formula, LGG_NO_TERM);
    item->name = g_strndup(number.start, span_length(number));
    item->role = g_strdup(role_of(inference));
    attributes_add(&item->attributes, TPTP_LANGUAGE, "fof");
    g_autoptr(GString) source = g_string_new(NULL);
    tptp_print_word(source, inference);
    if (*inference)
        attributes_add(&item->attributes, TPTP_ANNOTATIONS, source->str);
}

static gboolean read_step(TptpParser *parser)
{
    Span number = parser->lexer.token.text;
    parser->lexer.between_formulas = FALSE;
    parser->has_splits = TRUE;
    tptp_move(&parser->lexer, number.end + strlen("."));
    LggTerm formula = tptp_parse_formula(parser);
    formula = formula ? parse_assumptions(parser, formula) : formula;
    parser->has_splits = FALSE;
    if (!formula || (!tptp_at_sign(&parser->lexer, '[') && !tptp_expected(parser, "'['")))
        return FALSE;
    const char *start = parser->lexer.token.text.end;
    g_autofree char *inference = g_strndup(start, strcspn(start, "]\n"));
    add_step(parser->document, number, formula, inference);
    parser->lexer.between_formulas = TRUE;
    tptp_move(&parser->lexer, start + strcspn(start, "\n"));
    return TRUE;
}

/* Whether `at` has digits and then ". ". */
static gboolean is_numbered(const char *at)
{
    return g_ascii_isdigit(*at) && strncmp(skip_digits(at), ". ", 2) == 0;
}

gboolean has_typed_step(const Source *source)
{
    const char *line = strstr(source->text, MARK "start");
    for (; line; line = strchr(line, '\n')) {
        line++;
        const char *end = line + strcspn(line, "\n");
        for (const char *at = is_numbered(line) ? line + 1 : end; at < end; at++)
            if (g_ascii_isdigit(at[-1]) && strncmp(at, " : ", strlen(" : ")) == 0)
                return TRUE;
    }
    return FALSE;
}

/* Lines */

gboolean prover_output_read_line(ProverOutput *output, TptpParser *parser)
{
    const char *line = tptp_place(parser);
    while (output->next_mark && output->next_mark < line) {
        const char *word = output->next_mark + strlen(MARK);
        output->in_derivation = strncmp(word, "end", strlen("end")) != 0;
        output->next_mark = strstr(word, MARK);
    }
    if (output->in_derivation && is_numbered(line))
        return read_step(parser);
    gboolean is_status = strncmp(line, "SZS ", strlen("SZS ")) == 0;
    gboolean is_sat_step = *line == 's' && is_numbered(line + 1); /* of Vampire's SAT solver */
    if (output->in_derivation && !is_status && !is_sat_step)
        return tptp_fail(parser, line, LGG_ERROR_UNSUPPORTED,
                         "this line of the prover's derivation is not TPTP; ask the prover for "
                         "TPTP or TSTP output");
    if (!is_status && output->n_messages++ == 0)
        output->first_message = line;
    tptp_move(&parser->lexer, line + strcspn(line, "\n"));
    return tptp_spend(parser, 1);
}

void prover_output_finish(const ProverOutput *output, const Source *source,
                          const FormatContext *context)
{
    if (!output->first_message)
        return;
    g_autofree char *place = source_place(source, (gsize)(output->first_message - source->text));
    format_warn(context, "%s: left out %" G_GSIZE_FORMAT " line%s of the prover's messages", place,
                output->n_messages, output->n_messages == 1 ? "" : "s");
}
