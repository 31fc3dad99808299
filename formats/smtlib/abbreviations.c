/* What the standard defines as one term is read as one term.
 *
 * An operator over more than two arguments is written out as its attribute says, so `(- x y 1)`
 * becomes `(- (- x y) 1)` and `(< a b c)` becomes `(and (< a b) (< b c))`. Of the names that an
 * operator has, one is kept. */
#include "core/terms/walk.h"
#include "reader.h"

/* What is known of a name, which is looked up in the tables once. */
static Word word_of(Reader *reader, Name name)
{
    while (reader->words.length <= name)
        vector_push(&reader->words, (Word){0});
    if (!reader->words.items[name].standard) {
        const char *standard = smt_standard_name(smt_name(reader, name));
        const Operator *known = smt_next_operator(standard, NULL);
        reader->words.items[name] =
            (Word){smt_intern(reader, standard), known ? known->flags : 0, smt_converse(standard)};
    }
    return reader->words.items[name];
}

/* Many arguments */

static LggTerm apply_pair(Reader *reader, const Identifier *identifier, LggTerm left, LggTerm right)
{
    return smt_apply_theory(reader, identifier, (LggTerm[]){left, right}, 2);
}

static LggTerm nest_left(Reader *reader, const Identifier *identifier, const LggTerm *args,
                         guint n_args)
{
    LggTerm term = args[0];
    for (guint i = 1; i < n_args; i++)
        term = apply_pair(reader, identifier, term, args[i]);
    return term;
}

static LggTerm nest_right(Reader *reader, const Identifier *identifier, const LggTerm *args,
                          guint n_args)
{
    LggTerm term = args[n_args - 1];
    for (guint i = n_args - 1; i-- > 0;)
        term = apply_pair(reader, identifier, args[i], term);
    return term;
}

static LggTerm drop_annotation(gpointer store, LggTerm term, const LggTerm *args, guint n_args)
{
    if (smtlib_is_annotation(store, term))
        return args[0];
    return store_apply(store, term_symbol(store, term), args, n_args);
}

/* The term for its further uses, since `:named` may give a name only once. A term that is older
 * than the command's first label cannot hold one. */
static LggTerm without_labels(Reader *reader, LggTerm term)
{
    gboolean may_have_one = reader->first_label && reader->first_label <= term;
    return may_have_one ? term_map(reader->store, term, drop_annotation, reader->store) : term;
}

/* The conjunction that compares each argument with the next, or with all that follow. */
static LggTerm compare(Reader *reader, const Identifier *identifier, LggTerm *args, guint n_args,
                       gboolean pairwise)
{
    g_auto(Handles) again = {0};
    for (guint i = 0; i < n_args; i++)
        vector_push(&again, without_labels(reader, args[i]));
    g_auto(Handles) parts = {0};
    for (guint i = 0; i + 1 < n_args; i++) {
        for (guint k = i + 1; k < (pairwise ? n_args : i + 2); k++) {
            LggTerm part = apply_pair(reader, identifier, args[i], args[k]);
            vector_push(&parts, part);
            args[i] = again.items[i];
            args[k] = again.items[k];
        }
    }
    Identifier conjunction = smt_operator_identifier(reader, "and");
    return nest_left(reader, &conjunction, parts.items, (guint)parts.length);
}

/* Single operators */

static gboolean has_builtin(const LggStore *store, const char *name)
{
    LggSymbol at = store_lookup(store, name, strlen(name));
    while (at && store_symbol(store, at)->kind != SYMBOL_BUILTIN)
        at = store_symbol(store, at)->homonym;
    return at != 0;
}

/* The constant for `(fp sign exponent significand)` if it is a zero, an infinity or NaN; or NULL.
 */
static const char *special_float(const Reader *reader, const LggTerm *args)
{
    BitPattern sign = smt_bit_pattern(reader, args[0]);
    BitPattern exponent = smt_bit_pattern(reader, args[1]);
    BitPattern significand = smt_bit_pattern(reader, args[2]);
    if (sign == BITS_UNKNOWN || significand == BITS_UNKNOWN)
        return NULL;
    if (significand != BITS_ZEROS)
        return exponent == BITS_ONES ? "NaN" : NULL;
    if (exponent == BITS_ONES)
        return sign == BITS_ONES ? "-oo" : "+oo";
    if (exponent == BITS_ZEROS)
        return sign == BITS_ONES ? "-zero" : "+zero";
    return NULL;
}

static LggTerm float_constant(Reader *reader, const char *name, Type type)
{
    Identifier constant = smt_operator_identifier(reader, name);
    Type widths[] = {term_arg(reader->table, type, 1), term_arg(reader->table, type, 2)};
    constant.indices = smt_list(reader, widths, 2);
    constant.text = smt_identifier_text(reader, constant.name, constant.indices);
    return smt_apply_theory(reader, &constant, NULL, 0);
}

/* The term that a well-sorted application stands for, which is mostly itself. */
static LggTerm simplest_spelling(Reader *reader, LggTerm term, const LggTerm *args)
{
    static const char *const identities[] = {"(_ zero_extend 0)", "(_ sign_extend 0)",
                                             "(_ rotate_left 0)", "(_ rotate_right 0)",
                                             "(_ repeat 1)",      NULL};
    const char *name = term_head(reader->store, term)->name;
    if (g_strv_contains(identities, name))
        return args[0];
    if (g_str_equal(name, "to_real") && smt_type_of(reader, args[0]) == reader->integer)
        return smt_to_real(reader, args[0]);
    const char *special = g_str_equal(name, "fp") ? special_float(reader, args) : NULL;
    return special ? float_constant(reader, special, smt_type_of(reader, term)) : term;
}

static LggTerm apply_once(Reader *reader, const Identifier *identifier, Word word, LggTerm *args,
                          guint n_args)
{
    /* Of `bvult` and `bvugt`, the one that is read first stands for both. */
    if (word.converse && n_args == 2 && has_builtin(reader->store, word.converse)) {
        Identifier converse = smt_operator_identifier(reader, word.converse);
        converse.offset = identifier->offset;
        return apply_pair(reader, &converse, args[1], args[0]);
    }
    LggTerm term = smt_apply_theory(reader, identifier, args, n_args);
    if (term && n_args == 1 && (word.flags & OPERATOR_ASSOC))
        return args[0];
    return term && (word.flags & OPERATOR_ABBREVIATES) ? simplest_spelling(reader, term, args)
                                                       : term;
}

LggTerm smt_apply(Reader *reader, const Identifier *identifier, LggTerm *args, guint n_args)
{
    LggSymbol function = smt_resolve_function(reader, identifier, args, n_args);
    if (function || reader->lexer.error)
        return smt_apply_symbol(reader, function, args, n_args);

    Word word = word_of(reader, identifier->name);
    Identifier standard = *identifier;
    gboolean is_z3_variant = identifier->indices && !(word.flags & OPERATOR_INDEXED);
    if (word.standard != identifier->name && !identifier->result && !is_z3_variant &&
        !scope_find(&reader->functions, identifier->name)) {
        standard.name = word.standard;
        standard.text = smt_identifier_text(reader, standard.name, standard.indices);
    }
    guint flags = n_args > 2 ? word.flags : 0;
    if (flags & OPERATOR_LEFT_ASSOC)
        return nest_left(reader, &standard, args, n_args);
    if (flags & OPERATOR_RIGHT_ASSOC)
        return nest_right(reader, &standard, args, n_args);
    if (flags & OPERATOR_CHAINABLE)
        return compare(reader, &standard, args, n_args, FALSE);
    if ((flags & OPERATOR_PAIRWISE) && n_args <= SMTLIB_MAX_PAIRWISE)
        return compare(reader, &standard, args, n_args, TRUE);
    return apply_once(reader, &standard, word, args, n_args);
}
