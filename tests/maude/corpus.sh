# The public rewrite systems as Maude modules.

test_every_first_order_system_converts_and_loads() {
    need maude
    for file in "$LGG_SHARED"/corpus/ari/*.ari "$LGG_SHARED"/corpus/xtc/*.xml; do
        succeeds lgg convert --to maude "$file"
        cat "$STDOUT" >>all.maude
        echo 'show summary SYSTEM .' >>all.maude
        grep -oE '<rule>|^\(rule ' "$file" | wc -l >>expected
    done
    succeeds maude -no-banner -no-advise -batch all.maude
    expect_stderr
    sed -n 's/^[[:space:]]*rules: //p' "$STDOUT" | diff expected -
}

# Maude puts the arguments of commutative symbols in an order of its own, and some names change.
test_rules_come_back_in_their_order() {
    need maude
    for file in "$LGG_SHARED"/corpus/ari/{cond,cs,rel,std}-*.ari; do
        succeeds lgg convert --to maude -o system.maude "$file"
        if grep -q renamed "$STDERR"; then continue; fi
        succeeds lgg convert --to ari system.maude
        diff <(grep '^(rule' "$file") <(grep '^(rule' "$STDOUT")
    done
}
