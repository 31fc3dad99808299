# Equations on the shared cases and corpus.

# Spells each shipped law of the cases as equations.
as_equations() {
    sed -E 's/\(absorb ([^ ()]+) ([^ ()]+)\)/(absorb-left \1 \2) (absorb-right \1 \2)/g
        s/\(absorb-left ([^ ()]+) ([^ ()]+)\)/(equation (\1 \2 ?v) \2)/g
        s/\(absorb-right ([^ ()]+) ([^ ()]+)\)/(equation (\1 ?v \2) \2)/g
        s/\(unit ([^ ()]+) ([^ ()]+)\)/(equation (\1 \2 ?v) ?v) (equation ?v (\1 ?v \2))/g
        s/\(comm ([^ ()]+)\)/(equation (\1 ?v ?w) (\1 ?w ?v))/g
        s/\(assoc ([^ ()]+)\)/(equation (\1 ?u (\1 ?v ?w)) (\1 (\1 ?u ?v) ?w))/g'
}

# Prints the problem of each case on a line.
problems() {
    python3 - "$@" <<'END'
import sys
for path in sys.argv[1:]:
    text = open(path, encoding="utf-8").read()
    for case in text.split("(case ")[1:]:
        depth = 0
        for end, character in enumerate(case):
            depth += (character == "(") - (character == ")")
            if depth == 0:
                break
        print(" ".join(case[: end + 1].split()))
END
}

test_shipped_laws_as_equations_give_the_same_answers() {
    need python3
    problems "$LGG_SHARED"/cases/*.sexp >laws.sexp
    as_equations <laws.sexp >equations.sexp
    if grep -E '\((absorb|unit|comm|assoc)(-left|-right)? ' equations.sexp; then fail 'laws are left'; fi
    (($(grep -c '(equation ' equations.sexp) > 300)) || fail 'too few cases'
    lgg solve laws.sexp >expected
    lgg solve equations.sexp >actual
    expect_file_lacks expected '(error '
    diff expected actual
}

test_normal_forms_agree_with_maude() {
    need python3 maude
    succeeds python3 "$LGG_SRCDIR/tests/theory/normal-forms.py" "$LGG_SHARED"/corpus/ari/*.ari
    cat "$STDOUT"
    local systems reduced
    read -r systems _ _ _ reduced _ <"$STDOUT"
    ((systems >= 30 && reduced >= 200)) || fail 'too little was compared'
}
