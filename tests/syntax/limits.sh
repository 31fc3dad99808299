# The readers of the formats without a signature keep the limits.

# usage: repeat TEXT COUNT
repeat() {
    yes "$1" | head -n "$2" | tr -d '\n' || true
}

nest() {
    echo "$(repeat 'f(' "$1")a$(repeat ')' "$1")" | tee deep.term | sed 's/$/./' >deep.pl
    echo "$(repeat '(f ' "$1")a$(repeat ')' "$1")" >deep.lisp
    echo "$(repeat '{"f":' "$1")1$(repeat '}' "$1")" >deep.json
}

test_depth_is_limited() {
    nest 50
    for file in deep.*; do
        succeeds lgg list --max-depth 50 "$file"
        refuses 'raise --max-depth' lgg list --max-depth 49 "$file"
        expect_stderr_has "$file:1:"
    done
}

test_nothing_recurses() {
    nest 200000
    echo "[$(repeat 'a,' 200000)a]" | tee long.term | sed 's/$/./' >long.pl
    echo "p :- $(repeat 'q, ' 200000)q." >body.pl
    for file in *.term *.pl *.lisp; do
        lgg convert -o "copy.${file#*.}" "$file"
        cmp "$file" "copy.${file#*.}"
    done
}

test_reading_obeys_the_memory_limit() {
    seq -f 'f(a%.0f).' 100000 | tee many.term >many.pl
    seq -f '(f a%.0f)' 100000 >many.lisp
    seq -f '{"f": %.0f}' 100000 >many.json
    echo "[$(repeat '0,' 100000)0]" >many-alike.json
    for file in many*; do
        run lgg list --max-memory 3M "$file"
        expect_status 3
        expect_stdout
    done
}
