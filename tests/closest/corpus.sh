# --closest on every two neighbouring items of real files, with the laws that the files state.

# usage: neighbours FILE...
neighbours() {
    local file count item answered=0
    for file; do
        succeeds lgg list "$file"
        count=$(grep -cE '^[0-9]+[: ]' "$STDOUT" || true)
        for ((item = 1; item < count; item++)); do
            run lgg generalize --closest --verify -f "$file" --pick $item,$((item + 1))
            expect_status 0
            expect_stderr_has 'the closest solution'
            ((++answered))
        done
    done
    ((answered > 100)) || fail "only $answered pairs were found"
}

test_ari() { neighbours "$LGG_SHARED"/corpus/ari/*.ari; }
test_xtc() { neighbours "$LGG_SHARED"/corpus/xtc/*.xml; }
test_smtlib() { neighbours "$LGG_SHARED"/corpus/smtlib/*.smt2; }
test_tptp() { neighbours "$LGG_SHARED"/corpus/tptp/*.p; }
