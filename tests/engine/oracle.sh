# The reference implementation judges `lgg solve` on each file of cases.

judge() {
    need python3
    python3 "$LGG_SHARED/oracle/check" "$LGG" "$1"
}

for cases in "$LGG_SHARED"/cases/*.sexp; do
    name=$(basename "$cases" .sexp)
    eval "test_${name//-/_}() { judge ${cases@Q}; }"
done
