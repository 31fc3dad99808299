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
    printf 'cnf(a,axiom,p).\ntff(b,axiom,p).\n' >typed.ax
    refuses 'typed.ax:2:1: typed TFF is not supported' lgg list - <<<"include('typed.ax')."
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

test_flattened_solutions_are_nested_again() {
    echo 'cnf(a,axiom,f(X,f(Y,Z)) = f(f(X,Y),Z)).' >semigroup.p
    succeeds lgg generalize -f semigroup.p 'f(a,f(b,f(c,d)))' 'f(f(a,b),f(c,e))'
    expect_stdout 'f(f(f(a,b),c),X1)'
}
