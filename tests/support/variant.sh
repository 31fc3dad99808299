#!/bin/bash
# usage: variant.sh fuzz 'TARGET...' SECONDS [SEED-FOLDER...]
#        variant.sh coverage
# The work behind `make fuzz` and `make coverage`, each in an instrumented build of its own.
set -euo pipefail

# usage: configure_variant NAME CONFIGURE-ARGUMENT...
configure_variant() {
    tree=$LGG_BUILDDIR/build-$1
    source=$LGG_SRCDIR
    mkdir -p "$tree"
    if [[ -f $source/config.status ]]; then
        # Autoconf allows no second build of a tree that is configured in place.
        source=$tree/source
        rm -rf "$source"
        make -s -C "$LGG_SRCDIR" distdir distdir="$source" top_distdir="$source"
    fi
    cd "$tree"
    unset CC CFLAGS LDFLAGS MAKEFLAGS
    [[ -f Makefile ]] || "$source/configure" -q --enable-assertions "${@:2}"
}

fuzz_target() {
    local target=$1 seconds=$2 inputs=$LGG_SRCDIR/tests/fuzz/inputs/$1
    local options=(-max_total_time="$seconds" -max_len=4096 -timeout=25 -print_final_stats=1
        -artifact_prefix="$tree/$target-")
    [[ ! -f $inputs.dict ]] || options+=(-dict="$inputs.dict")
    mkdir -p "corpus/$target"
    echo "fuzzing $target for $seconds s; the log is $tree/$target.log"
    if ! LGG_BUILDDIR=$tree LGG_FUZZ_TARGET=$target \
        tests/fuzzer "${options[@]}" "corpus/$target" "$inputs" "${@:3}" 2>"$target.log"; then
        tail -n 60 "$target.log"
        exit 1
    fi
    grep '^Done ' "$target.log"
}

fuzz() {
    local target sanitize='-fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'
    configure_variant fuzz CC="${FUZZ_CC:-clang}" CFLAGS="-O1 -gline-tables-only $sanitize"
    make -s fuzz-programs
    for target in $1; do
        fuzz_target "$target" "${@:2}"
    done
}

coverage() {
    configure_variant coverage CFLAGS='-O0 -g --coverage'
    find . \( -name '*.gcda' -o -name '*conftest*' \) -delete
    make -s -j"$(getconf _NPROCESSORS_ONLN)" check | sed '/^PASS: /d'
    mkdir -p html
    gcovr --root "$source" --exclude "$source/tests/" --exclude-directories 'tests$' \
        --csv lines.csv --html-details html/index.html .
    echo '| Folder | Lines | Covered |'
    echo '|---|---|---|'
    awk -F , 'NR > 1 { sub(/\/[^\/]*$/, "", $1); lines[$1] += $2; covered[$1] += $3 }
        END { for (f in lines) printf "| `%s/` | %d | %.1f%% |\n", f, lines[f],
                                      100 * covered[f] / lines[f] }' lines.csv | sort
    echo "Line by line: $tree/html/index.html"
}

"$@"
