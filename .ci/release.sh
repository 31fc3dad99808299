# lgg as installed from the tarball, with the source deleted, and built with ThreadSanitizer.

test_runs_its_main_job() {
    succeeds lgg generalize -f "$LGG_SHARED/corpus/xtc/std-CiME_04-list-sum-prod.xml" --pick 7,10
    expect_stdout_unordered 'X1 -> x * X2' 'X1 -> X2 * prod(l)'
}

test_reads_a_maude_module() {
    lines 'fmod M is sort S . ops a b : -> S . op f : S S -> S [comm] . endfm' >m.maude
    succeeds lgg generalize -f m.maude 'f(a,a)' 'f(b,b)'
    expect_stdout 'f(X1:S, X1:S)'
}

test_its_schema_accepts_what_it_writes() {
    succeeds lgg generalize --to xml 'f(a)' 'f(b)'
    xmllint --noout --relaxng "${LGG%/bin/lgg}"/share/lgg/*.rng "$STDOUT"
}

test_a_program_embeds_it() {
    export PKG_CONFIG_PATH=${LGG%/bin/lgg}/lib/pkgconfig
    cc $CFLAGS "$LGG_SRCDIR/docs/examples/embed.c" $(pkg-config --cflags --libs lgg)
    succeeds ./a.out
    expect_stdout_unordered 'f(X1,b)' 'f(a,X1)'
}

test_workers_answer_as_one_does_without_a_race() {
    for i in {1..500}; do
        echo "(problem (id a$i) (theory (absorb f e)) (terms (g e a$i) (g (f a b) b)))"
        echo "(problem (id b$i) (theory (assoc f) (comm f)) (terms (f a (f b c$i)) (f b d)))"
        echo "(problem (id c$i) (algorithm aunif) (theory (absorb f e)) (terms e (f a b$i)))"
        echo "(problem (id d$i) (terms (f a) (f a b$i)))"
        echo "(problem (id e$i) (terms (g a a) (g b$i b$i)))"
        echo "(problem (id f$i) (best yes) (theory (assoc f)) (terms (f a b c$i) (f a c$i)))"
        echo "(problem (id g$i) (theory (unit f u)) (terms (g a b) (g (f a b$i) b)))"
    done >problems
    succeeds lgg solve --jobs 1 problems
    cp "$STDOUT" alone
    expect_equal "$(grep -c '^(answer' alone)" 3000
    succeeds lgg solve --jobs 4 problems
    cmp alone "$STDOUT"
}
