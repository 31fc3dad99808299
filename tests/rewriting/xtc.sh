# Reading and writing XTC.

everything=$DATA/rewriting/everything.xml
x='<var>x</var>'
a='<funapp><name>a</name></funapp>'
declare_a='<funcsym><name>a</name><arity>0</arity></funcsym>'

# usage: problem LEFT RIGHT SIGNATURE [AFTER-THE-SIGNATURE]
problem() {
    echo "<problem type='termination'><trs><rules><rule>"
    echo "<lhs>$1</lhs><rhs>$2</rhs></rule></rules>"
    echo "<signature>$3</signature>${4-}</trs><strategy>FULL</strategy></problem>"
}

# usage: rejects MESSAGE LEFT RIGHT SIGNATURE [AFTER-THE-SIGNATURE]
rejects() {
    problem "${@:2}" >in.xml
    refuses "$1" lgg convert --to ari in.xml
}

canonical() {
    xmllint --noblanks --c14n "$1" | sed 's/<?xml-stylesheet[^>]*>//; s/<problem [^>]* type/<problem type/
        s/ xsi:noName[^>]*>/>/; /^$/d'
}

test_all_that_xtc_holds_is_kept() {
    need xmllint
    succeeds lgg convert --to xtc "$everything"
    expect_stderr
    diff <(canonical "$everything") <(canonical "$STDOUT")
}

test_ari_keeps_what_it_has_room_for_and_warns_of_the_rest() {
    succeeds lgg convert --to ari "$everything"
    expect_stdout '; @comment-author tests & checks' '; @comment-date 2020-02-29' \
        '; On the system,' '; in two lines.' \
        '; @origtpdbfilename one.trs' '; @origtpdbfilename #two.trs' \
        '; @author tests' '; @date 2021-01-31' \
        '; @note-author checks' '; @note-date 2022-12-01' '; @note On the problem.' \
        '(format CSCTRS join)' '(fun & 2 :replacement-map ())' '(fun |0| 0)' \
        '(fun < 2 :replacement-map (1 2))' '(fun |É| 0)' '(fun unused 3)' \
        '(rule (& |0| x) |0|)' "(rule (< x |y'|) |É| (= x |0|) (= |y'| |fun|))" \
        "(rule x |y'| :cost 0)"
    for lost in 'problem type complexity' 'strategy innermost' 'start terms automaton' \
        'status yes' 'upper bound O(n^2)'; do
        expect_stderr_has "left out the $lost"
    done
    cp "$STDOUT" first.ari
    lgg convert --to xtc first.ari | lgg convert --to ari | cmp - first.ari
}

test_theories_and_relative_rules_come_back_from_xtc() {
    succeeds lgg convert --to xtc "$DATA/rewriting/ring.ari"
    expect_stderr_has 'left out comments'
    lgg convert --to ari "$STDOUT" | diff - <(grep -v '^; [^@]' "$DATA/rewriting/ring.ari")
}

test_a_trip_through_the_exchange_format_loses_nothing() {
    for file in "$DATA"/rewriting/*; do
        lgg convert --to sexp "$file" | lgg convert --to xml -o carried.xml
        for format in xtc ari; do
            lgg convert --to "$format" -o direct "$file" 2>warnings
            succeeds lgg convert --to "$format" carried.xml
            cmp "$STDOUT" direct
            cmp "$STDERR" warnings
        done
    done
}

test_a_date_that_the_schema_forbids_is_left_out() {
    succeeds lgg convert --to xtc <<<$'; @date 2021-02-29\n(format TRS) (fun a 0)'
    expect_stdout_lacks 'metainformation'
    expect_stderr_has 'left out the metadata @date'
}

test_only_the_tag_makes_a_variable() {
    problem "$a" '<var>a</var>' "$declare_a" >in.xml
    succeeds lgg convert --to xtc in.xml
    expect_stdout_has '<var>a</var>'
    succeeds lgg convert --to ari in.xml
    expect_stdout '(format TRS)' '(fun a 0)' '(rule a a_1)'
    expect_stderr_has "'a' to 'a_1'"
}

test_names_that_ari_cannot_spell_are_renamed() {
    problem '<var>a b</var>' '<var>(;|\)</var>' "$declare_a" >in.xml
    succeeds lgg convert --to ari in.xml
    expect_stdout_has '(rule a_b lpar_semi_bar_backslash_rpar)'
}

test_xml_may_be_spelled_in_any_way() {
    problem $'<funapp><!-- c --><name>\n <![CDATA[a]]> </name></funapp>' '<var>&#120;</var>' \
        "$declare_a" >in.xml
    succeeds lgg convert --to ari in.xml
    expect_stdout '(format TRS)' '(fun a 0)' '(rule a x)'
}

test_a_function_missing_from_the_signature_is_reported() {
    problem "$a" "$x" '' >in.xml
    succeeds lgg convert --to ari in.xml
    expect_stdout '(format TRS)' '(fun a 0)' '(rule a x)'
    expect_stderr_has "in.xml:2:6: 'a' is not in the signature"
}

test_a_signature_may_repeat_itself() {
    problem "$a" "$x" "$declare_a$declare_a" >in.xml
    succeeds lgg convert --to ari in.xml
    expect_stdout '(format TRS)' '(fun a 0)' '(rule a x)'
}

test_condition_types_that_one_side_lacks() {
    succeeds lgg convert --to xtc <<<'(format CTRS semi-equational) (fun a 0) (rule a a (= a a))'
    expect_stdout_has '<conditiontype>OTHER</conditiontype>'
    expect_stderr_has 'semi-equational as OTHER'
    cp "$STDOUT" other.xml
    refuses 'ARI cannot express conditions of the type OTHER' lgg convert --to ari other.xml
    grep -v conditiontype other.xml >untyped.xml
    succeeds lgg convert --to ari untyped.xml
    expect_stdout_has '(format CTRS oriented)'
    expect_stderr_has 'wrote the conditions as oriented'
}

test_a_conditional_system_needs_no_conditions() {
    problem "$a" "$a" "$declare_a" '<conditiontype>ORIENTED</conditiontype>' >in.xml
    succeeds lgg convert --to ari in.xml
    expect_stdout '(format CTRS oriented)' '(fun a 0)' '(rule a a)'
}

test_a_system_without_functions_has_no_xtc_form() {
    refuses 'without a function symbol' lgg convert --to xtc <<<'(format TRS) (rule x x)'
}

test_higher_order_systems_are_refused_by_name() {
    rejects 'in.xml:2:6: higher-order rewriting is not supported (<lambda>)' '<lambda/>' "$x" ''
    rejects 'higher-order rewriting' "<application>$x$x</application>" "$x" ''
    problem "$a" "$x" '' | sed 's/signature>/higherOrderSignature>/g' >in.xml
    refuses 'in.xml:3:1: higher-order rewriting' lgg convert --to ari in.xml
}

test_faults_have_a_place() {
    rejects "in.xml:2:6: 'a' has arity 0, but is used here with 1 argument" \
        "<funapp><name>a</name><arg>$x</arg></funapp>" "$a" "$declare_a"
    rejects 'in.xml:2:18: expected </lhs>, but found <var>' "$x$x" "$x" "$declare_a"
    rejects 'in.xml:2:1: <lhs> lacks <funapp> or <var>' '' "$x" "$declare_a"
    rejects 'in.xml:2:6: unexpected text in <lhs>' x "$x" "$declare_a"
    rejects '<funapp> lacks <name>' '<funapp/>' "$x" "$declare_a"
    rejects 'a name cannot be empty' '<var> </var>' "$x" "$declare_a"
    rejects "'a' is declared twice" "$a" "$x" "$declare_a${declare_a/0/1}"
    rejects "<arity> cannot be 'two'" "$a" "$x" "${declare_a/0/two}"
    rejects "<theory> cannot be 'U'" "$x" "$x" "${declare_a/<\/arity>/</arity><theory>U</theory>}"
    rejects "<conditiontype> cannot be 'ANY'" "$x" "$x" '' '<conditiontype>ANY</conditiontype>'
    rejects 'but found <extra>' "$x" "$x" '' '<extra/>'
    head -n 12 "$everything" >cut.xml
    refuses 'the input ends before its elements are closed' lgg convert --to ari cut.xml
}

test_an_entity_chain_is_refused_at_once() {
    {
        echo '<!DOCTYPE problem [<!ENTITY e0 "aa">'
        for i in {1..60}; do echo "<!ENTITY e$i '&e$((i - 1));&e$((i - 1));'>"; done
        echo ']>'
        problem '<var>&e60;</var>' "$x" "$declare_a"
    } >in.xml
    refuses "in.xml:1:20: XML entities such as 'e0' are never expanded" lgg convert --to ari in.xml
}

test_deep_terms_are_read_and_written() {
    awk 'BEGIN { printf "(format TRS)\n(fun s 1)\n(rule "
        for (i = 0; i < 200000; i++) printf "(s "; printf "x"
        for (i = 0; i < 200000; i++) printf ")"; print " x)" }' >deep.ari
    lgg convert --to xtc -o deep.xml deep.ari
    lgg convert --to ari deep.xml | cmp - deep.ari
    run lgg convert --max-depth 1000 --to ari deep.xml
    expect_stdout
    expect_stderr_has 'raise --max-depth'
}

test_untidy_saves_of_xtc_and_ari_read_the_same() {
    for clean in "$everything" "$DATA/rewriting/ring.ari"; do
        mkdir saves
        { printf '\xef\xbb\xbf' && cat "$clean"; } >saves/bom
        iconv -f UTF-8 -t UTF-16 "$clean" >saves/utf16.txt
        sed 's/UTF-8/UTF-16/' "$clean" | iconv -f UTF-8 -t UTF-16BE >saves/declared-utf16.smt2
        sed 's/UTF-8/ISO-8859-1/' "$clean" | iconv -f UTF-8 -t LATIN1 >saves/latin1.ari
        sed 's/$/\r/' "$clean" >saves/crlf.xml
        tr '\n' '\r' <"$clean" >saves/cr.xtc
        { printf '\n ' && head -c -1 "$clean"; } >saves/blank-first-and-no-last-newline.p
        lgg convert --to ari -o expected "$clean" 2>warnings
        for save in saves/*; do
            succeeds lgg convert --to ari "$save"
            cmp "$STDOUT" expected
        done
        rm -r saves
    done
}
