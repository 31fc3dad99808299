#include "operators.h"

#include "lexer.h"
#include "smtlib.h"

#define BV "(_ BitVec m) "
#define FP "(_ FloatingPoint e s) "
#define RM "RoundingMode "
#define INDEXED_BV "(_ BitVec i)"
#define INDEXED_FP "(_ FloatingPoint i j)"

enum {
    MANY = OPERATOR_VARIADIC,
    COMM = OPERATOR_COMM,
    LEFT = MANY | OPERATOR_LEFT_ASSOC,
    RIGHT = MANY | OPERATOR_RIGHT_ASSOC,
    CHAIN = MANY | OPERATOR_CHAINABLE,
    PAIRS = MANY | OPERATOR_PAIRWISE,
    SHORT = OPERATOR_ABBREVIATES,
    ASSOC = LEFT | OPERATOR_ASSOC,
    AC = ASSOC | COMM,
    INDEXED = OPERATOR_INDEXED,
    EXTRA = OPERATOR_EXTENSION,
};

static const Operator operators[] = {
    /* Core */
    {"true false", .sorts = "Bool"},
    {"not", .sorts = "Bool Bool"},
    {"and", "Bool Bool Bool", AC, .absorber = ABSORBER_FALSE},
    {"or", "Bool Bool Bool", AC, .absorber = ABSORBER_TRUE},
    {"xor", "Bool Bool Bool", .flags = AC},
    {"=> implies", "Bool Bool Bool", .flags = RIGHT},
    {"= iff", "A A Bool", .flags = CHAIN | COMM},
    {"distinct", "A A Bool", .flags = PAIRS | COMM},
    {"ite if", .sorts = "Bool A A A"},

    /* Ints and Reals */
    {"+", "N N N", .flags = AC},
    {"*", "N N N", AC, .absorber = ABSORBER_ZERO},
    {"-", "N N N", .flags = LEFT},
    {"/ /_total", "Real Real Real", .flags = LEFT},
    {"div mod rem div_total mod_total", "N N Int", .flags = LEFT},
    {"< <= > >=", "N N Bool", .flags = CHAIN},
    {"abs", .sorts = "N N"},
    {"^ **", .sorts = "N A N"},
    {"to_real", "N Real", .flags = SHORT},
    {"exp sqrt sin cos tan csc sec cot arcsin arccos arctan arccsc arcsec arccot asin acos "
     "atan sinh cosh tanh",
     .sorts = "Real Real"},
    {"to_int", .sorts = "Real Int"},
    {"int.pow2 int.log2", .sorts = "N Int"},
    {"is_int", .sorts = "Real Bool"},
    {"real.pi pi euler", .sorts = "Real"},
    {"divisible", "Int Bool", .flags = INDEXED},
    {"iand", "Int Int Int", .flags = INDEXED | COMM},
    {"piand", .sorts = "Int Int Int Int"},
    {"at-most at-least pble pbge pbeq", "Bool Bool", .flags = INDEXED | MANY},

    /* Arrays */
    {"select", .sorts = "(Array A B) A B"},
    {"select", .sorts = "(Array A B C) A B C"},
    {"store", .sorts = "(Array A B) A B (Array A B)"},
    {"store", .sorts = "(Array A B C) A B C (Array A B C)"},
    {"const", "B (Array A B)", .flags = EXTRA},
    {"default", .sorts = "(Array A B) B"},
    {"eqrange", .sorts = "(Array A B) (Array A B) A A Bool"},

    /* Bit vectors */
    {"bvand bvmul", BV BV BV, AC, .absorber = ABSORBER_ZERO},
    {"bvor", BV BV BV, AC, .absorber = ABSORBER_ONES},
    {"bvadd bvxor", BV BV BV, .flags = AC},
    {"bvnand bvnor bvxnor", BV BV BV, .flags = LEFT | COMM},
    {"bvsub bvudiv bvurem bvsdiv bvsrem bvsmod bvshl bvlshr bvashr bvudiv_i bvurem_i bvsdiv_i "
     "bvsrem_i bvsmod_i ext_rotate_left ext_rotate_right",
     BV BV BV, .flags = LEFT},
    {"bvnot bvneg", .sorts = BV BV},
    {"bvult bvule bvugt bvuge bvslt bvsle bvsgt bvsge bvusubo bvssubo bvsdivo bvumul_noovfl "
     "bvsmul_noovfl bvsmul_noudfl",
     .sorts = BV BV "Bool"},
    {"bvuaddo bvsaddo bvumulo bvsmulo", BV BV "Bool", .flags = COMM},
    {"bvnego", .sorts = BV "Bool"},
    {"bvcomp", BV BV "(_ BitVec 1)", .flags = COMM},
    {"bvultbv bvsltbv", .sorts = BV BV "(_ BitVec 1)"},
    {"bvredor bvredand", .sorts = BV "(_ BitVec 1)"},
    {"bvite", .sorts = "(_ BitVec 1) " BV BV BV},
    {"concat", "A A", LEFT, .rule = RESULT_CONCAT},
    {"extract", BV BV, INDEXED, .rule = RESULT_EXTRACT},
    {"zero_extend sign_extend", BV BV, INDEXED | SHORT, .rule = RESULT_EXTEND},
    {"repeat", BV BV, INDEXED | SHORT, .rule = RESULT_REPEAT},
    {"rotate_left rotate_right", BV BV, .flags = INDEXED | SHORT},
    {"bv2nat bv2int ubv_to_int sbv_to_int", .sorts = BV "Int"},
    {"bv2int", BV "Int", .flags = INDEXED},
    {"int2bv nat2bv int_to_bv", "Int " INDEXED_BV, .flags = INDEXED},
    {"bit2bool @bit", BV "Bool", .flags = INDEXED},

    /* Floating point */
    {"RNE RNA RTP RTN RTZ roundNearestTiesToEven roundNearestTiesToAway roundTowardPositive "
     "roundTowardNegative roundTowardZero",
     .sorts = RM},
    {"+zero -zero +oo -oo NaN", INDEXED_FP, .flags = INDEXED},
    {"fp", "(_ BitVec 1) (_ BitVec e) " BV FP, SHORT, .rule = RESULT_FLOAT},
    {"fp.abs fp.neg", .sorts = FP FP},
    {"fp.add fp.sub fp.mul fp.div", .sorts = RM FP FP FP},
    {"fp.fma", .sorts = RM FP FP FP FP},
    {"fp.sqrt fp.roundToIntegral", .sorts = RM FP FP},
    {"fp.rem fp.min fp.max", .sorts = FP FP FP},
    {"fp.eq", FP FP "Bool", .flags = CHAIN | COMM},
    {"fp.leq fp.lt fp.geq fp.gt", FP FP "Bool", .flags = CHAIN},
    {"fp.isNormal fp.isSubnormal fp.isZero fp.isInfinite fp.isNaN fp.isNegative fp.isPositive",
     .sorts = FP "Bool"},
    {"fp.to_real", .sorts = FP "Real"},
    {"to_fp to_fp_bv", BV INDEXED_FP, .flags = INDEXED},
    {"to_fp to_fp_unsigned to_fp_signed to_fp_fp to_fp_real", RM "A " INDEXED_FP, .flags = INDEXED},
    {"to_fp", RM "A B " INDEXED_FP, .flags = INDEXED},
    {"fp.to_ubv fp.to_sbv", RM FP INDEXED_BV, .flags = INDEXED},

    /* Strings, and sequences, which solvers let the same symbols work on */
    {"char", "String", .flags = INDEXED},
    {"str.++ seq.++", "A A A", .flags = ASSOC},
    {"str.len seq.len str.to_int str.to.int str.to_code str.code", .sorts = "A Int"},
    {"str.< str.<=", "String String Bool", .flags = CHAIN},
    {"str.at seq.at", .sorts = "A Int A"},
    {"str.substr seq.extract", .sorts = "A Int Int A"},
    {"str.prefixof str.suffixof str.contains seq.prefixof seq.suffixof seq.contains",
     .sorts = "A A Bool"},
    {"str.indexof seq.indexof", "A A Int Int", .flags = EXTRA},
    {"str.indexof seq.indexof seq.last_indexof", .sorts = "A A Int"},
    {"str.indexof_re", .sorts = "String RegLan Int Int"},
    {"str.replace str.replace_all seq.replace seq.replace_all", .sorts = "A A A A"},
    {"str.replace_re str.replace_re_all", .sorts = "String RegLan String String"},
    {"str.update seq.update", .sorts = "A Int A A"},
    {"str.rev seq.rev str.to_lower str.to_upper", .sorts = "A A"},
    {"str.is_digit", .sorts = "String Bool"},
    {"str.from_int int.to.str str.from_code", .sorts = "Int String"},
    {"seq.unit", .sorts = "A (Seq A)"},
    {"seq.nth", "(Seq A) Int A", .flags = EXTRA},
    {"str.in_re str.in.re seq.in.re", .sorts = "A B Bool"},
    {"str.to_re str.to.re", .sorts = "String RegLan"},
    {"re.none re.nostr re.all re.allchar", "RegLan", .flags = EXTRA},
    {"re.range", .sorts = "String String RegLan"},
    {"re.++", "A A A", .flags = ASSOC},
    {"re.union re.inter", "A A A", .flags = AC},
    {"re.diff", "A A A", .flags = LEFT},
    {"re.* re.+ re.opt re.comp re.complement", .sorts = "A A"},
    {"re.^ re.loop", "A A", .flags = INDEXED},
    {"re.loop", "A Int A", .flags = MANY},

    /* Datatypes, tuples and the lists of z3 */
    {"is", "A Bool", .flags = INDEXED},
    {"update update-field tuple.update", "A B A", .flags = INDEXED},
    {"tuple mkTuple", "A A", MANY, .rule = RESULT_TUPLE},
    {"tuple mkTuple tuple.unit", .sorts = "A"},
    {"tuple.select tupSel", "A A", INDEXED, .rule = RESULT_COMPONENT},
    {"nullable.some", .sorts = "A (Nullable A)"},
    {"nullable.val", .sorts = "(Nullable A) A"},
    {"nullable.is_null nullable.is_some", .sorts = "A Bool"},
    {"nil", .sorts = "A"},
    {"insert", .sorts = "A (List A) (List A)"},
    {"head", .sorts = "(List A) A"},
    {"tail", .sorts = "(List A) (List A)"},

    /* Sets and bags */
    {"set.union set.inter union intersection bag.union_max bag.union_disjoint bag.inter_min",
     "A A A", .flags = AC},
    {"set.minus setminus bag.difference_subtract bag.difference_remove", "A A A", .flags = LEFT},
    {"set.subset subset bag.subbag", .sorts = "A A Bool"},
    {"set.member member bag.member", .sorts = "A B Bool"},
    {"set.singleton singleton", .sorts = "A (Set A)"},
    {"set.insert insert", "A A", MANY, .rule = RESULT_LAST},
    {"set.card card bag.card", .sorts = "A Int"},
    {"set.complement complement rel.tclosure bag.setof bag.duplicate_removal", .sorts = "A A"},
    {"set.choose", "(Set A) A", .flags = EXTRA},
    {"set.is_empty set.is_singleton bag.is_singleton", .sorts = "A Bool"},
    {"emptyset univset", .sorts = "A"},
    {"bag", .sorts = "A Int (Bag A)"},
    {"bag.count", .sorts = "A B Int"},
    {"bag.choose", "(Bag A) A", .flags = EXTRA},

    /* Finite fields, separation logic and cardinality constraints */
    {"ff.add ff.mul", "A A A", .flags = AC},
    {"ff.neg ff.bitsum", "A A", .flags = MANY},
    {"sep wand", "Bool Bool Bool", .flags = MANY},
    {"pto", .sorts = "A B Bool"},
    {"sep.emp", .sorts = "Bool"},
    {"emp fmf.card", "Bool", .flags = INDEXED},
};

const Operator *smt_next_operator(const char *name, const Operator *after)
{
    gsize length = strlen(name);
    const Operator *end = operators + G_N_ELEMENTS(operators);
    for (const Operator *each = after ? after + 1 : operators; each < end; each++)
        if (smt_is_among(each->names, name, length))
            return each;
    return NULL;
}

const char *smt_standard_name(const char *name)
{
    /* The name that is kept, then the others: longer ones, older ones and those of one solver. */
    static const char *const synonyms[][2] = {
        {"RNE", "roundNearestTiesToEven"},
        {"RNA", "roundNearestTiesToAway"},
        {"RTP", "roundTowardPositive"},
        {"RTN", "roundTowardNegative"},
        {"RTZ", "roundTowardZero"},
        {"=>", "implies"},
        {"=", "iff"},
        {"ite", "if"},
        {"bv2nat", "bv2int ubv_to_int"},
        {"int2bv", "nat2bv int_to_bv"},
        {"str.to_int", "str.to.int"},
        {"str.from_int", "int.to.str"},
        {"str.to_code", "str.code"},
        {"str.in_re", "str.in.re"},
        {"str.to_re", "str.to.re"},
        {"re.none", "re.nostr"},
        {"re.comp", "re.complement"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(synonyms); i++)
        if (smt_is_among(synonyms[i][1], name, strlen(name)))
            return synonyms[i][0];
    return name;
}

const char *smt_converse(const char *name)
{
    static const char *const pairs[][2] = {
        {"bvult", "bvugt"}, {"bvule", "bvuge"}, {"bvslt", "bvsgt"}, {"bvsle", "bvsge"}};
    for (gsize i = 0; i < G_N_ELEMENTS(pairs); i++)
        for (guint side = 0; side < 2; side++)
            if (g_str_equal(name, pairs[i][side]))
                return pairs[i][1 - side];
    return NULL;
}

gboolean smt_is_extension(const char *name)
{
    static const char families[] =
        "bag dt ff fmf fp int nullable re real rel sep seq set str table tuple";
    const char *dot = strchr(name, '.');
    if (dot && smt_is_among(families, name, (gsize)(dot - name)))
        return TRUE;
    /* Abstract values, and elements of finite fields such as ff-1. */
    return name[0] == '@' ||
           (g_str_has_prefix(name, "ff") && name[2] && !name[2 + strspn(name + 2, "-0123456789")]);
}

gboolean smt_is_higher_order(const char *name)
{
    static const char names[] =
        "@ lambda map as-array set.comprehension set.map set.filter set.fold set.all set.some "
        "bag.map bag.filter bag.fold bag.partition bag.all bag.some rel.aggr table.aggr "
        "nullable.lift seq.map seq.mapi seq.foldl seq.foldli";
    return smt_is_among(names, name, strlen(name));
}

gboolean smt_is_theory_sort(const char *name)
{
    static const char names[] =
        "Bool Int Real Array BitVec FloatingPoint Float16 Float32 Float64 Float128 RoundingMode "
        "String RegLan RegEx Unicode Seq Set Bag Tuple UnitTuple Relation Table Nullable List "
        "FiniteField";
    return smt_is_among(names, name, strlen(name));
}

static gboolean can_quote(const char *name)
{
    return name[0] != '.' && name[0] != '@' && !strpbrk(name, "|\\");
}

/* Only a name that every solver leaves to the script under the logic ALL. */
gboolean smtlib_can_declare(const char *name)
{
    static const char binders[] = "forall exists lambda let match as par _ !";
    static const char overloadable[] = "nil insert head tail union intersection member subset "
                                       "singleton card complement default const pi euler rem";
    gsize length = strlen(name);
    if (!can_quote(name) || smt_is_extension(name) || smt_is_among(binders, name, length))
        return FALSE;
    const Operator *known = smt_next_operator(name, NULL);
    return !known || (known->flags & INDEXED) || smt_is_among(overloadable, name, length);
}

gboolean smtlib_can_declare_sort(const char *name)
{
    return smtlib_can_declare(name) && !smt_is_theory_sort(name) && !g_str_equal(name, "->") &&
           !smt_needs_bars(name, strlen(name));
}
