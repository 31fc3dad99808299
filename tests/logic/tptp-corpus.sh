# The public TPTP files, and the public files of other formats as logic.

corpus=$LGG_SHARED/corpus

# shellcheck source=../support/provers.sh
. "$LGG_SRCDIR/tests/support/provers.sh"

# The rules, each name replaced by the order in which it first occurs.
shapes() {
    grep '^(rule' | sed 's/[()]/ & /g' |
        awk '{ for (i = 1; i <= NF; i++) if ($i !~ /^[()]$/) $i = $i in n ? n[$i] : (n[$i] = ++k) } 1'
}

test_trips_through_the_exchange_format_lose_nothing() {
    for file in "$corpus"/tptp/*.p "$corpus"/tptp/Axioms/*.ax "$corpus"/tff/*.p; do
        lgg convert --to tptp "$file" >direct 2>warnings
        for spelling in sexp xml; do
            lgg convert --to "$spelling" "$file" | lgg convert --to tptp 2>warnings | diff - direct
        done
    done
}

test_dialects_are_read_or_refused() {
    need eprover
    for name in ALL_RULES LUSK3 twee-haken twee-regexp twee-sam; do
        succeeds lgg convert -o out.p "$corpus/tptp/dialect/$name.p"
        expect_equal "$(wc -l <out.p)" "$(grep -cE '^(cnf|fof)' "$corpus/tptp/dialect/$name.p")"
        succeeds eprover --cnf --silent out.p
    done
    for name in deriv nicomachus rel sum vbool; do
        refuses "a prover's own dialect" lgg list "$corpus/tptp/dialect/twee-$name.p"
    done
    for file in "$corpus"/tptp/beyond/*; do
        refuses 'higher-order THF' lgg list "$file"
    done
}

test_verdicts_are_kept() {
    need eprover z3
    decided=0
    for file in "$corpus"/tptp/*.p; do
        succeeds lgg convert -o out.p "$file"
        succeeds eprover --cnf --silent out.p
        original=$(e_verdict "$file" 2>warnings)
        expect_equal "$(e_verdict out.p 2>warnings) $file" "$original $file"
        # Where E gives up, a problem of the TPTP library still states its verdict.
        if grep -qE '^% Status +: (Unsatisfiable|Theorem)' "$file"; then : "${original:=unsat}"; fi
        [[ $original ]] || continue
        succeeds lgg convert -o out.smt2 "$file"
        translated=$(z3_verdict out.smt2)
        [[ $translated ]] || continue
        expect_equal "$translated $file" "$original $file"
        decided=$((decided + 1))
    done
    ((decided >= 5)) || fail "only $decided translations were decided"
}

test_scripts_keep_their_verdicts_in_tptp() {
    need eprover z3
    decided=0
    for file in "$corpus"/smtlib/*.smt2; do
        run lgg convert -o out.p "$file"
        if ((status != 0)); then
            grep -qE 'TPTP (cannot express|holds one problem)' "$STDERR" || fail "$(cat "$STDERR")"
            continue
        fi
        e_reads out.p
        grep -q '^tff' out.p && continue
        original=$(z3_verdict "$file" 2>warnings) translated=$(e_verdict out.p)
        [[ $original && $translated ]] || continue
        expect_equal "$translated $file" "$original $file"
        decided=$((decided + 1))
    done
    ((decided >= 5)) || fail "only $decided scripts were decided by both provers"
}

test_provers_read_typed_problems_and_their_translations() {
    need eprover cvc5 z3
    proved=0
    for file in "$corpus"/tff/*.p; do
        succeeds lgg convert -o out.p "$file"
        succeeds cvc5 --parse-only --lang tptp out.p
        e_reads out.p
        succeeds lgg convert -o out.smt2 "$file"
        succeeds cvc5 --parse-only out.smt2
        verdict=$(z3_verdict out.smt2) # each is a theorem
        [[ $verdict != sat ]] || fail "$file is no theorem any more"
        [[ -z $verdict ]] || proved=$((proved + 1))
        succeeds lgg convert -o back.p out.smt2
        succeeds cvc5 --parse-only --lang tptp back.p
        e_reads back.p
    done
    ((proved >= 3)) || fail "only $proved were proved"
}

test_provers_read_every_translation() {
    need eprover cvc5
    for file in "$corpus"/tptp/[B-M]*.p "$corpus"/ari/{cond,eq}-*.ari; do
        succeeds lgg convert -o out.smt2 "$file"
        succeeds cvc5 --parse-only out.smt2
        succeeds lgg convert -o out.p out.smt2
        succeeds eprover --cnf --silent out.p
    done
}

test_rules_come_back_from_logic() {
    for file in "$corpus"/ari/std-[A-G]*.ari; do
        lgg convert --to smtlib "$file" 2>warnings | lgg convert --to tptp 2>warnings |
            lgg convert --to ari 2>warnings | shapes >returned
        shapes <"$file" | diff - returned
    done
}
