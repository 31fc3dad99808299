# The format prolog.

# usage: reads TEXT WRITTEN
reads() {
    succeeds lgg convert --from prolog --to prolog <<<"$1"
    expect_stdout "${@:2}"
}

test_a_body_is_a_set_of_goals() {
    lines 'grandparent(ann, cy) :- parent(ann, bo), parent(bo, cy), tall(bo).' \
        'grandparent(di, flo) :- parent(ed, flo), parent(di, ed).' >family.pl
    succeeds lgg generalize --closest -f family.pl
    expect_stdout 'grandparent(X1,X2) :- parent(X1,X3), parent(X3,X2), X4'
    succeeds lgg generalize --no-detect -f family.pl
    expect_stdout 'grandparent(X1,X2) :- parent(X3,X4), X5'
}

test_a_comma_in_data_keeps_its_order() {
    succeeds lgg generalize --closest 'p :- q((a,b)), r' 'p :- r, q((b,a))'
    expect_stdout 'p :- q((X1, X2)), r'
    succeeds lgg generalize --closest --from prolog 'p, g => q, r' 'p, h => r, q'
    expect_stdout 'p, X1 => q, r'
}

test_a_fact_is_a_rule_and_a_directive_is_no_item() {
    lines ':- dynamic len/2.' 'len([], 0).' 'len([_|T], s(N)) :- len(T, N).' 'other.' >in.pl
    succeeds lgg generalize --closest -f in.pl --pick len/2
    expect_stdout 'len(X1,X2) :- X3'
}

test_each_underscore_is_a_new_variable() {
    succeeds lgg generalize --from prolog 'p(_,a,_)' 'p(b,a,b)'
    expect_stdout 'p(X1,a,X2)'
    succeeds lgg match --from prolog 'p(_,_,_G3,_G4)' 'p(a,b,c,d)'
}

test_numbers_and_quotes() {
    reads "p(0'a, 0' , 0''', 0'\\n, 0x1F, 0b11, 8'17, 007, 1 000, 1.50, 1e3, -0)." \
        'p(97,32,39,10,31,3,15,7,1000,1.5,1000.0,0).'
    reads "p('a', '1', 1, '[]', [], \"a\", \`a\`, 'it''s', '\\x41\\\\101\\', {a,b}, '{}'(c))." \
        "p(a,'1',1,'[]',[],\"a\",[97],'it\\'s','AA',{a, b},{c})."
}

test_operators() {
    reads 'p(-1, - 1, -(1), -a, - - a, 1-2-3, 1-(2-3), -(-), [-], \+ (a,b), - = x, (a:-b)).' \
        'p(-1,-(1),-(1),-a,- -a,1 - 2 - 3,1 - (2 - 3),- (-),[-],\+ (a, b),(-) = x,(a :- b)).'
    reads ':- op(700, xfx, [of]), op(100, yf, ^^). a of b ^^ ^^ . :- op(0, xfx, of). of(a,b).' \
        ':- op(700,xfx,[of]), op(100,yf,^^).' 'a of ^^(^^(b)).' ':- op(0,xfx,of).' 'of(a,b).'
    reads ':- use_module(library(clpfd)). p(X) :- X in 1..3.' \
        ':- use_module(library(clpfd)).' 'p(X) :- X in 1 .. 3.'
}

test_mistakes_and_extensions_are_named() {
    refuses "2:1: expected an operator or the '.' that ends the clause, not 'q'" \
        lgg list --from prolog - <<<$'p(a)\nq(b).'
    refuses "1:5: expected an operator or the '.'" lgg list --from prolog - <<<'p(a)'
    refuses "1:7: a second '=' needs parentheses" lgg list --from prolog - <<<'a = b = c.'
    refuses '1:1: op/3 takes a priority' lgg list --from prolog - <<<':- op(1201, xfx, a).'
    refuses '1:3: this comment is not closed' lgg list --from prolog - <<<'p /* a.'
    refuses '1:4: SWI-Prolog'\''s dicts' lgg list --from prolog - <<<'p(_{a:1}).'
    refuses 'compounds without arguments' lgg list --from prolog - <<<'p().'
    refuses "not '2'" lgg list --from prolog - <<<'p([1 2]).'
    refuses 'rational numbers' lgg list --from prolog - <<<'p(1r3).'
}

test_clauses_survive_the_exchange_format() {
    lines ':- op(700,xfx,~>).' "p([H|T],\"s\",'1') :- H ~> T, q((a, b))." >in.pl
    for format in sexp xml; do
        lgg convert --to $format in.pl | lgg convert --to prolog | diff - in.pl
    done
}

test_swi_prolog_reads_and_generalizes_alike() {
    need swipl
    local library
    library=$(swipl -g "absolute_file_name(swi(library), Folder), write(Folder)" -t halt)
    LANG=C.UTF-8 succeeds swipl "$LGG_SRCDIR/tests/syntax/prolog-peer.pl" 5 \
        "$library"/{assoc,heaps,ordsets,dcg/basics,clp/clpb}.pl
    expect_equal "$(grep -c '^same [0-9]* 5 ' "$STDOUT")" 5
}
