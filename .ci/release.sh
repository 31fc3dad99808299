# lgg as installed from the tarball, with the source deleted.

test_runs_its_main_job() {
    succeeds lgg generalize -f "$LGG_SHARED/corpus/xtc/std-CiME_04-list-sum-prod.xml" --pick 7,10
    expect_stdout_unordered 'X1 -> x * X2' 'X1 -> X2 * prod(l)'
}

test_finds_its_maude_module() {
    lines 'fmod M is sort S . ops a b : -> S . op f : S S -> S [comm] . endfm' >m.maude
    succeeds lgg generalize -f m.maude 'f(a,a)' 'f(b,b)'
    expect_stdout_has 'f('
}

test_its_schema_accepts_what_it_writes() {
    succeeds lgg generalize --to xml 'f(a)' 'f(b)'
    xmllint --noout --relaxng "${LGG%/bin/lgg}"/share/lgg/*.rng "$STDOUT"
}

test_a_program_embeds_it() {
    export PKG_CONFIG_PATH=${LGG%/bin/lgg}/lib/pkgconfig LD_LIBRARY_PATH=${LGG%/bin/lgg}/lib
    cc "$LGG_SRCDIR/docs/examples/embed.c" $(pkg-config --cflags --libs lgg)
    succeeds ./a.out
    expect_stdout_unordered 'f(X1,b)' 'f(a,X1)'
}
