# lgg mine on public files: the compression of four corpora of programs, and every folder verified.

# usage: reaches RATIO CORPUS [--laws]. The ratios are Stitch's, or 5% above where laws can help.
reaches() {
    need python3
    succeeds python3 -B "$LGG_SHARED/score-library" "$LGG" "$LGG_SHARED/corpus/programs/$2.json" "${@:3}"
    awk -v least="$1" '{ exit $1 < least }' "$STDOUT" || fail "$2: $(<"$STDOUT"), below $1"
}

test_the_drawings_are_compressed() {
    reaches 14.86 nuts-bolts
    reaches 7.94 dials
}

test_the_drawings_are_compressed_further_with_laws() {
    reaches 16.79 nuts-bolts --laws
    reaches 9.65 dials --laws
}

test_the_towers_are_compressed() {
    reaches 7.11 bridge
    reaches 4.22 castle
}

test_every_folder_is_mined_and_verified() {
    for folder in ari lctrs smtlib tff tptp wst xtc; do
        for format in text html json; do
            succeeds lgg mine --verify --to "$format" "$LGG_SHARED/corpus/$folder"
            expect_stderr_has '; verified'
            expect_stderr_lacks 'no pattern'
        done
    done
}

test_the_examples_of_the_manual() {
    cd "$LGG_SHARED/corpus" || fail 'no corpus'
    succeeds lgg mine ari
    expect_stdout_has 's(Y1) - s(Y2) -> Y1 - Y2'
    expect_stdout_has 'from(Y1) -> cons(Y1,from(s(Y1)))'
    succeeds lgg mine smtlib/PEQ018_size4.smtv1.smt2 smtlib/uf-SEQ032_size2.smtv1.smt2
    expect_stdout_has 'saves 500 symbols in 64 uses'
}
