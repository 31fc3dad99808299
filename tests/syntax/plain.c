#include "formats/plain/plain.h"
#include "core/terms/postfix.h"
#include "core/terms/sort.h"
#include "tests/support/build-tree.h"
#include "tests/support/test.h"

static LggTerm parse(LggStore *store, const char *text)
{
    g_autoptr(GError) error = NULL;
    LggTerm term = lgg_term_parse(store, text, &error);
    assert_no_error(error);
    return term;
}

static void assert_prints(const LggStore *store, LggTerm term, const char *expected)
{
    g_autofree char *text = lgg_term_to_string(store, term);
    ck_assert_str_eq(text, expected);
}

/* What is written, the same in prefix form, and how it prints. */
static const char *const spellings[][3] = {
    {"f( a , X )", "f(a,X)", "f(a,X)"},
    {"a+b*c", "+(a,*(b,c))", "a + b * c"},
    {"(a+b)*c", "*(+(a,b),c)", "(a + b) * c"},
    {"a-b-c", "-(-(a,b),c)", "a - b - c"},
    {"a-(b+c)", "-(a,+(b,c))", "a - (b + c)"},
    {"a/b*c", "*(/(a,b),c)", "a / b * c"},
    {"a|b&c", "|(a,&(b,c))", "a | b & c"},
    {"a->b->c", "->(a,->(b,c))", "a -> b -> c"},
    {"(a->b)->c", "->(->(a,b),c)", "(a -> b) -> c"},
    {"a&b=c->d", "->(=(&(a,b),c),d)", "(a & b) = c -> d"},
    {"(a=b)=c", "=(=(a,b),c)", "(a = b) = c"},
    {"(a=b)|c", "|(=(a,b),c)", "(a = b) | c"},
    {"-a*b - -1", "-(*(-(a),b),'-1')", "-(a) * b - -1"},
    {"-(1)-1", "'-'('-'(1),1)", "-(1) - 1"},
    {"0(2.5). % comment", "'0'('2.5')", "0(2.5)"},
    {"f(\n  a, % first\n  b\n)", "f(a,b)", "f(a,b)"},
    {"c()", "c( )", "c"},
    {"'F'('it''s','a b','','*')", "'F'('it\\'s','a\\x20b','','*')", "'F'('it\\'s','a b','','*')"},
    {"'\\n\\\\\\x01'", "'\\x0a\\\\\\x01'", "'\\n\\\\\\x01'"},
    {"∧(größe,Ä,⊥,'⋆',$true)", "'∧'('größe',Ä,'⊥','⋆','$true')", "∧(größe,Ä,⊥,'⋆',$true)"},
    {"s^0012(s^1(0))", "s^12(s(0))", "s^12(s(0))"},
    {"f(X:Nat,X:'[A,B]')", "f(X:'Nat',X:'[A,B]')", "f(X:Nat,X:'[A,B]')"},
    {"i<n&&a!=0", "'&&'('<'(i,n),'!='(a,0))", "i < n && a != 0"},
    {"x^2+1", "+('^'(x,2),1)", "x^2 + 1"},
    {"a**b**c", "'**'(a,'**'(b,c))", "a ** b ** c"},
    {"-2^2*-(a+b)^2", "*(-('^'(2,2)),-('^'(+(a,b),2)))", "-(2^2) * -((a + b)^2)"},
    {"(-2)^(3(a))", "'^'('-2',3(a))", "(-2)^ 3(a)"},
    {"~p=>~~(q&r)", "'=>'('~'(p),'~'('~'(&(q,r))))", "~p => ~~(q & r)"},
    {"a==b||!c", "'||'('=='(a,b),'!'(c))", "a == b || !c"},
    {"a&&(b||c)", "'&&'(a,'||'(b,c))", "a && (b || c)"},
    {"x=y∧¬p", "∧(=(x,y),¬(p))", "x = y ∧ ¬p"},
    {"not a==b or i mod 2", "or(not('=='(a,b)),mod(i,2))", "not(a == b) or i mod 2"},
    {"c?X: d?a:b", "'?:'(c,X,'?:'(d,a,b))", "c ? X : d ? a : b"},
    {"o.f(x).g[i+1]", "'_[_]'('.'('.'(o,f(x)),g),+(i,1))", "o.f(x).g[i + 1]"},
    {"X:=X::Xs", "':='(X,'::'(X,Xs))", "X := X :: Xs"},
    {"f(0x10,1e3,0u32,1_0.5e-3f)", "f('0x10','1e3','0u32','1_0.5e-3f')",
     "f(0x10,1e3,0u32,1_0.5e-3f)"},
    {"log(\"a\\\"%\", 1)", "log('\"a\\\\\"%\"',1)", "log(\"a\\\"%\",1)"},
    {"Cons(X, Nil( ))", "'Cons'(X,'Nil')", "Cons(X,Nil())"},
    {"[a,(b|c),[ ]|T]", "'[|]'(a,'[|]'(|(b,c),'[|]'('[]',T)))", "[a,(b | c),[]|T]"},
    {"g(f,f(a),f(a,Xs...))", "g(f(),f(a),f(a,Xs...))", "g(f,f(a),f(a,Xs...))"},
    {"# c\na /* d */ -> // e\n b\n  + c;", "->(a,+(b,c))", "a -> b + c"},
    {"a\u00a0+ b", "+(a,b)", "a + b"},
    /* As version 1.0 reads and prints them. */
    {"a **(b,c)", "*(a,*(b,c))", "a * (b * c)"},
    {"a //(b,c)", "/(a,/(b,c))", "a / (b / c)"},
    {"X:=-1", "-(X:'=',1)", "X:'=' - 1"},
    {"and(not,¬(in))", "'and'('not','¬'('in'))", "and(not,¬(in))"},
    {"'<'('1e3','[|]'('F','[]'))", "'<'('1e3','[|]'('F','[]'))", "'<'('1e3','[|]'('F','[]'))"},
};

START_TEST(spellings_mean_and_print_the_same)
{
    g_autoptr(LggStore) store = lgg_store_new();
    LggTerm term = parse(store, spellings[_i][0]);
    ck_assert_uint_eq(parse(store, spellings[_i][1]), term);
    ck_assert_uint_eq(parse(store, spellings[_i][2]), term);
    assert_prints(store, term, spellings[_i][2]);
}
END_TEST

static const char *const mistakes[][2] = {
    {"", ":1:1: expected a term, but the input ends"},
    {"f(a,", ":1:5: expected a term"},
    {"f(a,,b)", ":1:5: expected a term, not ','"},
    {"f(a\ng(b)", ":1:4: expected ',' or ')', but the line ends"},
    {"f(a))", ":1:5: expected an operator or the end of the term, not ')'"},
    {"(a,b)", ":1:3: expected ')', not ','"},
    {"a b", ":1:3: expected an operator"},
    {"a.(b)", ":1:3: expected a space or a new line"},
    {"a; b", ":1:4: expected a new line"},
    {"a +\n", ":1:4: expected a term, but the input ends"},
    {"a < b <= c", ":1:7: '<=' after '<' needs parentheses"},
    {"2x", ":1:2: expected an operator after the number"},
    {"[a|b,c]", ":1:5: expected ']', not ','"},
    {"c ? a", ":1:6: expected ':'"},
    {"f(\"a)", ":1:3: this quote is not closed"},
    {"f(/* a)", ":1:3: this comment is not closed"},
    {"a /* b", ":1:3: this comment is not closed"},
    {"a\nb", ":2:1: expected only one term"},
    {"f(*)", ":1:3: expected a term, not '*'"},
    {"a = b = c", ":1:7: a second '=' needs parentheses"},
    {"f('a)", ":1:3: this quote is not closed"},
    {"'a\\q'", ":1:3: unknown escape"},
    {"s^0(a)", ":1:2: a tower has a positive height"},
};

START_TEST(mistakes_are_placed)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(GError) error = NULL;
    ck_assert_uint_eq(lgg_term_parse(store, mistakes[_i][0], &error), LGG_NO_TERM);
    assert_error(error, LGG_ERROR_SYNTAX, mistakes[_i][1]);
}
END_TEST

/* What stands before and after the next level of a nest. */
static const char *const nests[][2] = {
    {"h(", ")"},
    {"g(a,", ")"},
    {"g(", ",a)"},
    {"w(a,b,c,d,", ")"},
    {"a * (b + ", ")"},
    {"h([", "])"},
    {"a[h(", ")]"},
    {"h(a ? b : ", ")"},
    {"[a|h(", ")]"},
    {"a - (b - h(", "))"},
    {"a_name_that_is_longer_than_two_chunks_of_sixteen(", ")"},
};

START_TEST(every_bracket_of_a_deep_nest_is_closed)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(GString) text = g_string_new("X");
    for (guint depth = 0; depth < 70; depth++) {
        g_string_append(g_string_prepend(text, nests[_i][0]), nests[_i][1]);
        assert_prints(store, parse(store, text->str), text->str);
    }
}
END_TEST

START_TEST(random_operator_terms_read_back)
{
    static const char *const operators[] = {
        "a * b", "a / b",  "a + b", "a - b",     "a & b",  "a | b",  "a = b",  "a -> b",
        "a^b",   "a ** b", "a < b", "a == b",    "a && b", "a || b", "a or b", "a => b",
        "a.b",   "a[b]",   "[a|b]", "a ? b : c", "~a",     "¬a",     "-a",     "2(a)"};
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (guint round = 0; round < 3000; round++) {
        LggTerm pool[] = {parse(store, "a"), parse(store, "-1"), parse(store, "-X")};
        for (guint step = 0; step < 6; step++) {
            LggTerm model = parse(store, operators[g_rand_int(random) % G_N_ELEMENTS(operators)]);
            LggTerm args[3];
            for (guint i = 0; i < 3; i++)
                args[i] = pool[g_rand_int(random) % 3];
            pool[step % 3] =
                store_apply(store, term_symbol(store, model), args, term_n_args(store, model));
        }
        g_autofree char *text = lgg_term_to_string(store, pool[2]);
        ck_assert_msg(parse(store, text) == pool[2], "%s", text);
    }
}
END_TEST

START_TEST(an_associative_symbol_takes_more_arguments)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(LggTheory) theory = lgg_theory_new(test_registry(), store);
    ck_assert(lgg_theory_parse(theory, "assoc(f)", NULL));
    ck_assert(lgg_theory_parse(theory, " assoc( + ) ", NULL));
    LggTerm term = lgg_theory_normalize(theory, parse(store, "f(a,f(b,c + (d + e)))"));
    assert_prints(store, term, "f(a,b,c + d + e)");
    ck_assert_uint_eq(lgg_theory_normalize(theory, parse(store, "f(a,b,c + d + e)")), term);
    ck_assert_uint_ne(term_symbol(store, parse(store, "f(a)")), term_symbol(store, term));
}
END_TEST

START_TEST(declarations_stand_for_their_laws)
{
    g_autoptr(LggStore) store = lgg_store_new();
    const char *text = "acu(&&, true), comm(Add), fst([X,Y]) = X,not(not(X)) -> X";
    g_autoptr(Source) source = source_new("in", text, strlen(text), NULL, NULL);
    g_auto(ParsedLaws) laws = {0};
    ck_assert(plain_read_laws(source, test_registry(), store, 0, &laws, NULL));
    g_autoptr(GString) out = g_string_new(NULL);
    for (const ParsedLaw *law = laws.items; law < laws.items + laws.length; law++)
        plain_print_law(g_string_append_c(out, ' '), store, law->name, law->symbol, law->operands,
                        law->n_operands);
    ck_assert_str_eq(out->str, " assoc(&&) comm(&&) unit(&&,true) comm('Add') "
                               "equation(fst,fst([X,Y]),X) equation(not,not(not(X)),X)");
}
END_TEST

static const char *const bad_declarations[][2] = {
    {"acu(f)", ":1:6: expected ',' as in acu(f,u)"},
    {"comm(f),", ":1:9: expected a declaration"},
    {"X /\\ X = X", ":1:1: expected LEFT = RIGHT"},
    {"", ":1:1: expected a declaration"},
    {"absorbs(f,e)", ":1:1: "},
    {"comm", ":1:5: expected '(' as in comm(f)"},
    {"absorb(f)", ":1:9: expected ',' as in absorb(f,e)"},
    {"comm(f,e)", ":1:7: expected ')' as in comm(f)"},
    {"comm(f) assoc(f)", ":1:9: expected ',' or the end of the declaration"},
    {"comm(h)", ":1:6: comm needs a symbol of 2 arguments, but h has 1"},
};

START_TEST(bad_declarations_are_placed)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(LggTheory) theory = lgg_theory_new(test_registry(), store);
    g_autoptr(GError) error = NULL;
    parse(store, "h(a)");
    ck_assert(!lgg_theory_parse(theory, bad_declarations[_i][0], &error));
    ck_assert_msg(strstr(error->message, bad_declarations[_i][1]), "%s", error->message);
}
END_TEST

static LggSymbol sorted_symbol(LggStore *store, const char *name, guint arity, const char *sort)
{
    Sort handle = sort_intern(store, sort);
    LggSymbol symbol = store_overload(store, SYMBOL_BUILTIN, name, strlen(name), arity);
    symbol_add_profile(store, symbol, (Sort[]){handle, handle}, handle);
    return symbol;
}

START_TEST(a_signature_overrides_spelling_and_chooses_overloads)
{
    g_autoptr(LggStore) store = lgg_store_new();
    LggSymbol plus[] = {sorted_symbol(store, "+", 2, "Int"), sorted_symbol(store, "+", 2, "Real")};
    LggSymbol zero[] = {sorted_symbol(store, "0", 0, "Int"), sorted_symbol(store, "0", 0, "Real")};
    LggTerm pi = store_constant(store, sorted_symbol(store, "PI", 0, "Real"));
    LggTerm x = store_variable(store, "x", 1, sort_lookup(store, "Real"));
    LggSymbol known = store_n_symbols(store);

    g_autoptr(Source) sum = source_new("in", "x + PI", 6, NULL, NULL);
    ck_assert_uint_eq(plain_read_term(sum, store, known, NULL),
                      store_apply(store, plus[1], (LggTerm[]){x, pi}, 2));

    g_autoptr(Source) law = source_new("in", "unit(+,0)", 9, NULL, NULL);
    g_auto(ParsedLaws) laws = {0};
    ck_assert(plain_read_laws(law, test_registry(), store, known, &laws, NULL));
    ck_assert_uint_eq(laws.length, 2);
    for (guint i = 0; i < 2; i++) {
        ck_assert_uint_eq(laws.items[i].symbol, plus[i]);
        ck_assert_uint_eq(laws.items[i].operands[0], store_constant(store, zero[i]));
    }

    g_autoptr(Source) mixed = source_new("in", "x + N:Int", 9, NULL, NULL);
    g_autoptr(GError) error = NULL;
    ck_assert_uint_eq(plain_read_term(mixed, store, known, &error), LGG_NO_TERM);
    assert_error(error, LGG_ERROR_SORT, "in:1:3: + does not take arguments of these sorts");
}
END_TEST

START_TEST(a_term_too_large_to_write_out_is_refused)
{
    g_autoptr(LggStore) store = lgg_store_new();
    LggTerm term = parse(store, "f(a,a)");
    ck_assert(plain_check_size(store, term, &(Limits){.max_expanded = 3}, NULL));
    for (guint i = 0; i < 40; i++)
        term = store_apply(store, term_symbol(store, term), (LggTerm[]){term, term}, 2);
    g_autoptr(GError) error = NULL;
    ck_assert(!plain_check_size(store, term, &(Limits){.max_expanded = 1000}, &error));
    assert_error(error, LGG_ERROR_TOO_LARGE, "--max-expanded");
    ck_assert(!plain_check_size(store, term, &(Limits){0}, NULL));
}
END_TEST

/* Recent names are read by quicker steps, which a space before each mark keeps out. */
static char *read_spaced(const char *text, const char *space)
{
    g_autoptr(GString) spaced = g_string_new(NULL);
    for (; *text; text++)
        g_string_append_printf(spaced, "%s%c", strchr("(,)", *text) ? space : "", *text);
    g_autoptr(LggStore) store = lgg_store_new();
    LggTerm term = lgg_term_parse(store, spaced->str, NULL);
    return term ? lgg_term_to_string(store, term) : g_strdup("an error");
}

START_TEST(recent_names_mean_what_the_parser_says)
{
    static const char *const tails[] = {
        "f(a,g(b))",
        "f(a, b)",
        "f(a+b,X)",
        "f(g(a)*b,-a)",
        "f((a),b)",
        "f(a(),b)",
        "g(2.5)",
        "g(2)",
        "g(X:S)",
        "g^2(a)",
        "g(ab)",
        "g(é)",
        "f(a)",
        "g(a,b)",
        "g(f)",
        "g(a(b))",
        "g(X(a))",
        "g(g())",
        "g(a",
        "g(a))",
        "f(a,,b)",
        "g((a,b))",
        "f(a,b)=a",
        "f(a_long_name_1,a_long_name_2)",
        "f(eight_ch,eight_ch_)",
        "f(fifteen_letters,fifteen_letters_)",
        "g(a_long)",
        "g(a_longer)",
        "g('a')",
        "g(a^2)",
        "g(a.b)",
        "g(X...)",
        "g(X())",
        "g(a**b)",
        "g(not,not a)",
        "g(a_name_that_is_longer_than_a_chunk,a_name_that_is_longer_THAN_a_chunk)",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(tails); i++) {
        g_autoptr(GString) text = g_string_new("h(f(g(a),g(b)),f(X,2)");
        for (int k = 0; k < _i; k++) /* so that a batch of nodes ends at each place in turn */
            g_string_append(text, ",a");
        g_string_append_printf(text, ",%s,%s)%2000s", tails[i], tails[i], "");
        g_autofree char *fast = read_spaced(text->str, "");
        g_autofree char *slow = read_spaced(text->str, " ");
        ck_assert_str_eq(fast, slow);
    }
}
END_TEST

START_TEST(a_recurring_name_of_any_length_keeps_its_meaning)
{
    for (gsize length = 1; length < 130; length++) {
        g_autofree char *name = g_strnfill(length, 'n');
        g_autofree char *leaf = g_strnfill(length, 'c');
        g_autofree char *twice =
            g_strdup_printf("%s(%s),%s(%s),%s + a,%sc", name, leaf, name, leaf, leaf, leaf);
        g_autofree char *term = g_strdup_printf("f(%s,%s)", twice, twice);
        g_autofree char *text = g_strdup_printf("%s%2000s", term, "");
        g_autoptr(LggStore) store = lgg_store_new();
        assert_prints(store, parse(store, text), term);
    }
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_test(tests, a_recurring_name_of_any_length_keeps_its_meaning);
    tcase_add_loop_test(tests, spellings_mean_and_print_the_same, 0, G_N_ELEMENTS(spellings));
    tcase_add_loop_test(tests, mistakes_are_placed, 0, G_N_ELEMENTS(mistakes));
    tcase_add_loop_test(tests, recent_names_mean_what_the_parser_says, POSTFIX_BATCH - 18,
                        POSTFIX_BATCH - 8);
    tcase_add_loop_test(tests, every_bracket_of_a_deep_nest_is_closed, 0, G_N_ELEMENTS(nests));
    tcase_add_test(tests, random_operator_terms_read_back);
    tcase_add_test(tests, declarations_stand_for_their_laws);
    tcase_add_test(tests, an_associative_symbol_takes_more_arguments);
    tcase_add_loop_test(tests, bad_declarations_are_placed, 0, G_N_ELEMENTS(bad_declarations));
    tcase_add_test(tests, a_signature_overrides_spelling_and_chooses_overloads);
    tcase_add_test(tests, a_term_too_large_to_write_out_is_refused);
}
