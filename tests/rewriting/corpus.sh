# The public XTC, ARI and WST files. XTC and ARI files of one name are the same problem.

corpus=$LGG_SHARED/corpus

# The format, declarations and rules, in any order, with the database's own renaming.
content() {
    sed '/^;/d; s/backslash/|:|/g' | sort
}

test_every_file_is_listed() {
    for file in "$corpus"/xtc/*.xml "$corpus"/ari/*.ari; do
        succeeds lgg list "$file"
        expect_equal "$(grep -cE '^ *[0-9]+\b.* -> ' "$STDOUT")" \
            "$(grep -oE '<rule>|^\(rule ' "$file" | wc -l)"
    done
}

test_ari_files_come_out_as_they_are() {
    for file in "$corpus"/ari/*.ari; do
        lgg convert --to ari "$file" | cmp - "$file"
    done
}

test_twins_convert_to_each_other_through_valid_xtc() {
    need xmllint
    for xtc in "$corpus"/xtc/*.xml; do
        name=${xtc##*/}
        name=${name%.xml}
        content <"$corpus/ari/$name.ari" >expected
        lgg convert --to ari "$xtc" 2>warnings | content | diff - expected
        lgg convert -o "$name.from-ari.xtc" "$corpus/ari/$name.ari" 2>warnings
        lgg convert --to ari "$name.from-ari.xtc" | content | diff - expected
        lgg convert -o "$name.xtc" "$xtc"
    done
    for file in "$DATA"/rewriting/*; do
        lgg convert -o "${file##*/}.xtc" "$file" 2>warnings
    done
    succeeds xmllint --huge --noout --schema "$corpus/xtc/xtc.xsd" ./*.xtc
}

test_what_is_beyond_is_refused_by_name() {
    declare -A features=([ho]=higher-order [ptrs]=probabilistic)
    for file in "$corpus"/{xtc,ari}/beyond/*; do
        name=${file##*/}
        [[ $name != lctrs-* ]] || continue
        refuses "${features[${name%%-*}]} rewriting is not supported" lgg list "$file"
        grep -qE "$name:[0-9]+:[0-9]+: " "$STDERR"
    done
}

test_absorption_is_found_in_a_real_system() {
    for file in "$corpus"/{xtc,ari}/std-CiME_04-list-sum-prod.*; do
        succeeds lgg generalize -f "$file" --pick 7,10
        expect_stdout_unordered 'X1 -> x * X2' 'X1 -> X2 * prod(l)'
        succeeds lgg generalize -f "$file" --pick 7,10 --no-detect
        expect_stdout 'X1 -> X2'
    done
}

# usage: expect_trip FORMAT FILE
# Through both exchange spellings and through the format itself, the file is written the same.
expect_trip() {
    lgg convert --to "$1" "$2" >direct
    for spelling in sexp xml "$1"; do
        lgg convert --to "$spelling" "$2" | lgg convert --from "$spelling" --to "$1" | cmp - direct
    done
}

without_blanks() {
    tr -d ' \t\r\n|'
}

test_constrained_systems_survive_the_trip() {
    for file in "$corpus"/lctrs/*.ari "$corpus"/ari/beyond/lctrs-*; do
        expect_trip ari "$file"
        cmp <(without_blanks <direct) <(without_blanks <"$file")
        succeeds lgg generalize --closest -f "$file" --pick 1,2 --to ari -o answer.ari
        succeeds lgg list answer.ari
        expect_stdout_has '1: (rule '
    done
}

test_wst_files_survive_the_trip() {
    for file in "$corpus"/wst/*.trs; do
        expect_trip wst "$file"
        diff <(grep -e '->' direct | tr -d ' ') <(grep -e '->' "$file" | sed 's/()//g' | tr -d ' \t\r')
    done
}

test_ari_files_come_back_from_wst() {
    for file in "$corpus"/ari/*.ari; do
        succeeds lgg convert --to wst -o system.trs "$file"
        if grep -q renamed "$STDERR"; then continue; fi
        diff <(lgg convert --to ari system.trs | content) <(content <"$file")
    done
}
