# TPTP problems: includes, generalization, untidy files, and what E makes of the output.

names() {
    sed -E 's/^...\(([^,]*),.*/\1/' "$STDOUT" | xargs
}

test_e_reads_what_is_written() {
    need eprover
    succeeds lgg convert -o out.p "$DATA/tptp/everything.p"
    expect_stderr
    eprover --cnf --silent "$DATA/tptp/everything.p" >expected
    eprover --cnf --silent out.p | diff - expected
}

test_includes_are_found_beside_the_file_and_then_in_the_library() {
    mkdir -p problems/Axioms library/Axioms
    echo "include('Axioms/a.ax'). cnf(own,axiom,p). include('Axioms/b.ax')." >problems/main.p
    echo "cnf(near,axiom,p). include('c.ax')." >problems/Axioms/a.ax
    echo 'cnf(nested,axiom,p).' >problems/Axioms/c.ax
    echo 'cnf(hidden,axiom,p).' >library/Axioms/a.ax
    echo 'cnf(far,axiom,p).' >library/Axioms/b.ax
    succeeds env TPTP=library lgg convert --to tptp problems/main.p
    expect_equal "$(names)" 'near nested own far'
    refuses "main.p:1:51: cannot find the included file 'Axioms/b.ax'" \
        env -u TPTP lgg convert --to tptp problems/main.p
}

test_selections_apply_through_nested_includes() {
    echo 'cnf(a,axiom,p). cnf(b,axiom,p). cnf(3,axiom,p).' >inner.ax
    echo "include('inner.ax',[a,3]). cnf(d,axiom,f(X,e) = e). cnf(e,axiom,p)." >outer.ax
    succeeds lgg convert --to tptp <<<"include('outer.ax',['e',3]). include('inner.ax',*)."
    expect_equal "$(names)" '3 e a b 3'
    succeeds lgg list - <<<"include('outer.ax',[e])."
    expect_stdout_lacks absorb
    refuses ":1:23: ./outer.ax has no formula named 'b'" lgg list - <<<"include('outer.ax',[a,b])."
}

test_cycles_are_refused() {
    echo "include('b.p')." >a.p
    echo "include('link.p')." >b.p
    ln -s a.p link.p
    refuses "b.p:1:9: the includes form a cycle: 'link.p'" lgg list a.p
}

test_errors_name_the_included_file() {
    printf 'cnf(a,axiom,p).\nthf(b,axiom,p).\n' >higher.ax
    refuses 'higher.ax:2:1: higher-order THF is not supported' lgg list - <<<"include('higher.ax')."
}

test_only_regular_files_are_included() {
    mkfifo pipe
    refuses "cannot find the included file 'pipe'" lgg list - <<<"include('pipe')."
}

test_includes_that_double_reach_the_limit_on_input() {
    touch 40.p
    for i in {0..39}; do
        echo "include('$((i + 1)).p'). include('$((i + 1)).p')." >"$i.p"
    done
    run lgg convert --to tptp --max-input 10M 0.p
    expect_status 2
    expect_stderr_has 'raise --max-input'
}

test_limits_apply_in_included_files() {
    echo 'cnf(a,axiom,p(f(f(f(f(a)))))).' >deep.ax
    run lgg convert --to tptp --max-depth 3 <<<"include('deep.ax')."
    expect_status 2
    expect_stderr_has 'deep.ax:1:19: nested deeper than 3 levels'
}

test_a_free_variable_is_reported() {
    succeeds lgg list - <<<'fof(a,axiom,![X]: p(X) & q(X)).'
    expect_stderr_has ':1:28: no quantifier binds this variable'
}

test_untidy_saves_read_the_same() {
    clean=$DATA/tptp/everything.p
    lgg convert --to tptp "$clean" >expected
    { printf '\xef\xbb\xbf' && cat "$clean"; } >bom.p
    iconv -t UTF-16 "$clean" >utf16.p
    sed 's/$/\r/' "$clean" >crlf.p
    tr '\n' '\r' <"$clean" >cr.p
    { printf '%% G\xf6del\n' && cat "$clean"; } >latin1.p
    head -c -1 "$clean" >unended.p
    cp "$clean" wrong.smt2
    cp "$clean" none
    for file in ./*.p wrong.smt2 none; do
        lgg convert --to tptp "$file" | diff - expected
    done
}

test_axioms_give_their_laws_to_generalization() {
    echo "fof(z,axiom,![X]: ('*'(X,'0') = '0' & '*'('0',X) = '0'))." >ring.p
    succeeds lgg generalize -f ring.p "'0'" "'*'(a,'B')"
    expect_stdout_unordered "'*'(X1,'B')" "'*'(a,X1)"
    succeeds lgg generalize --no-detect -f ring.p "'0'" "'*'(a,'B')"
    expect_stdout X1
    refuses "'*' has 1 argument here, but 2 elsewhere" lgg generalize -f ring.p "'*'(a)" a
}

test_connectives_bring_their_laws() {
    echo 'cnf(a,axiom,p(a) | ~q | r). cnf(b,axiom,r | p(b) | ~q).' >clauses.p
    succeeds lgg generalize -f clauses.p
    expect_equal "$(tr -d ' ' <"$STDOUT" | tr '|' '\n' | LC_ALL=C sort | xargs)" 'p(X1) r ~q'
    succeeds lgg generalize -f clauses.p '$false' 'q & r'
    expect_equal "$(wc -l <"$STDOUT")" 2
    succeeds lgg generalize --no-detect -f clauses.p '$false' 'q & r'
    expect_stdout X1
}

test_equal_numbers_of_one_type_are_one_term() {
    echo 'fof(a,axiom,p(+1, 2/4, 1.00, 2)). fof(b,axiom,p(1, 1/2, 0.1e1, 2.0)).' >numbers.p
    succeeds lgg generalize -f numbers.p --pick a,b
    expect_stdout 'p(1,1/2,1.0,X1)'
}

test_spellings_of_one_formula_need_no_variable() {
    echo 'fof(a,axiom,?[X,Y]: (p(X) => X != Y)). fof(b,axiom,?[A]: ?[B]: (~ A = B <= p(A))).' >same.p
    succeeds lgg generalize -f same.p
    expect_stdout_lacks X1
    succeeds lgg generalize -f same.p 'q <= p(a)' 'p(a) => q'
    expect_stdout 'p(a) => q'
}

test_the_whole_output_of_e_is_read() {
    need eprover
    echo 'tff(n,type,n: $tType). tff(z,type,z: n). tff(s,type,s: n > n). tff(p,type,p: n > $o).
          tff(a,axiom,p(z)). tff(b,axiom,![X: n]: (p(X) => p(s(X)))). tff(c,conjecture,p(s(z))).' >typed.p
    for problem in typed.p "$DATA/tptp/everything.p"; do
        eprover --auto --proof-object --print-statistics "$problem" >proof.out || true
        succeeds lgg list proof.out
        expect_equal "$(grep -c '^[0-9]*: ' "$STDOUT")" "$(grep -v ', type, ' proof.out | grep -cE '^(cnf|fof|tcf|tff)')"
        succeeds lgg convert -o proof.p proof.out
        succeeds eprover --cnf --silent proof.p
    done
}

test_a_provers_messages_are_passed_over() {
    printf '%s\n' '% SZS status Theorem for x' 'SZS output start' 'cnf(a, axiom, p(a)).' 'SZS output end' >bare
    succeeds lgg convert --to tptp bare
    expect_stdout 'cnf(a, axiom, p(a)).'
    expect_stderr
    { echo "It's running" && cat bare && echo 'Time: 1 s'; } >chatty
    succeeds lgg convert --to tptp chatty
    expect_stdout 'cnf(a, axiom, p(a)).'
    expect_stderr_has "chatty:1:1: left out 2 lines of the prover's messages"
    sed 's/^cnf/Axiom 1:/' bare >other
    refuses "other:3:1: this line of the prover's derivation is not TPTP" lgg list other
    refuses ':1:1: expected cnf(' lgg list --from tptp - <<<'fog(a, axiom, p).'
}

test_the_numbered_steps_of_vampire_are_read() {
    succeeds lgg convert --to tptp <<'END'
% SZS output start Proof for x
1. ! [X0] : (p(X0) => q) [input(axiom)]
2. 1 <=> p(a) [avatar definition]
3. ~p(X0) | q <- (~1, 2) [resolution 1,2]
% SZS output end Proof for x
END
    expect_stdout "fof(1, axiom, ![X0]: (p(X0) => q), 'input(axiom)')." \
        "fof(2, plain, split_1 <=> p(a), 'avatar definition')." \
        "fof(3, plain, ![X0]: (~p(X0) | q | split_1 | ~split_2), 'resolution 1,2')."
}

test_a_proof_gets_the_types_that_it_does_not_declare() {
    succeeds lgg convert --to tptp <<'END'
% SZS output start Proof for x
1. p(f(c)) & $less(g(c),k) [input]
2. ! [X0 : n] : (p(X0) => $less(k,1)) [input]
% SZS output end Proof for x
END
    for typing in 'f: $i > n' 'p: n > $o' 'g: $i > $int' 'k: $int'; do
        expect_stdout_has "$typing)."
    done
}

test_flattened_solutions_are_nested_again() {
    echo 'cnf(a,axiom,f(X,f(Y,Z)) = f(f(X,Y),Z)).' >semigroup.p
    succeeds lgg generalize -f semigroup.p 'f(a,f(b,f(c,d)))' 'f(f(a,b),f(c,e))'
    expect_stdout 'f(f(f(a,b),c),X1)'
}
