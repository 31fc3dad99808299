# The commands on real rewrite systems and on the workloads.

corpus=$LGG_SHARED/corpus

test_absorption_is_found_in_a_real_system() {
    for file in "$corpus"/{xtc,ari}/std-CiME_04-list-sum-prod.*; do
        succeeds lgg generalize -f "$file" --pick 7,10
        expect_stdout_unordered 'X1 -> x * X2' 'X1 -> X2 * prod(l)'
        expect_stderr_has 'detected absorb(*,0)'
        succeeds lgg generalize -f "$file" --pick 7,10 --no-detect
        expect_stdout 'X1 -> X2'
    done
}

test_every_rewrite_system_is_listed() {
    for file in "$corpus"/{xtc/*.xml,ari/*.ari}; do
        succeeds lgg list "$file"
        expect_stdout_has 'theory: '
    done
}

test_every_pair_of_boolean_ring_rules_is_answered() {
    local file=$corpus/ari/eq-Mixed_AC-boolean_rings.ari
    succeeds lgg list "$file"
    for law in 'assoc(and)' 'comm(and)' "(and,'F')"; do expect_stdout_has "$law"; done
    local n_rules=$(grep -c '^[0-9]' "$STDOUT")
    for ((i = 1; i < n_rules; i++)); do
        for ((k = i + 1; k <= n_rules; k++)); do
            succeeds lgg generalize -f "$file" --pick $i,$k
            expect_stdout_has ' -> '
        done
    done
}

test_best_keeps_the_common_half_of_long_lists() {
    "$LGG_SHARED/workloads" half 1000 >half
    for laws in '-t assoc(f)' '-t assoc(f) -t comm(f)'; do
        succeeds lgg generalize -f half --best $laws
        expect_equal "$(grep -o 'c[0-9]' "$STDOUT" | wc -l)" 500
        expect_stderr_has 'shown, with the most symbols'
        expect_stderr_lacks 'not known'
    done
}
