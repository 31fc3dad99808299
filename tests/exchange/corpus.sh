# The exchange format on the corpus and the cases.

SCHEMA=$LGG_SRCDIR/formats/exchange/lgg-exchange.rng

# Each file of the folder is written the same after a trip through both spellings as without it.
expect_lossless_trips() {
    need xmllint
    local format=$1 file trip
    for file in "$LGG_SHARED/corpus/$format"/*.*; do
        [[ $file != *.xsd ]] || continue
        lgg convert --to "$format" "$file" >direct 2>/dev/null || fail "cannot rewrite $file"
        trip=${file##*/}.xml
        lgg convert --to sexp "$file" 2>/dev/null | lgg convert --to xml >"$trip"
        lgg convert --to "$format" "$trip" 2>/dev/null | cmp -s - direct || fail "$file changed"
    done
    succeeds xmllint --noout --huge --relaxng "$SCHEMA" ./*.xml
}

test_xtc_survives_a_trip() {
    expect_lossless_trips xtc
}

test_ari_survives_a_trip() {
    expect_lossless_trips ari
}

test_smtlib_survives_a_trip() {
    expect_lossless_trips smtlib
}

test_tptp_survives_a_trip() {
    expect_lossless_trips tptp
}

test_the_cases_get_the_same_answers_in_xml_and_on_two_threads() {
    need xmllint
    sed -n 's/^(case //p' "$LGG_SHARED"/cases/{paper,linear,best}.sexp >problems.sexp
    lgg solve problems.sexp >answers.sexp
    expect_equal "$(grep -c '^(answer' answers.sexp)" "$(wc -l <problems.sexp)"
    lgg convert --to xml problems.sexp | tee problems.xml | lgg solve --jobs 2 >answers.xml
    lgg convert --to sexp answers.xml | cmp - answers.sexp
    succeeds xmllint --noout --relaxng "$SCHEMA" problems.xml answers.xml
}
