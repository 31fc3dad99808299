#!/bin/bash
# usage: fuzz.sh 'TARGET...' SECONDS [SEED-FOLDER...]
# Builds the fuzzer with clang in build-fuzz/, and runs each target. `make fuzz` calls it.
set -euo pipefail
targets=$1 seconds=$2
shift 2

tree=$LGG_BUILDDIR/build-fuzz
mkdir -p "$tree"
cd "$tree"
unset CC CFLAGS LDFLAGS MAKEFLAGS
[[ -f Makefile ]] || "$LGG_SRCDIR/configure" -q CC="${FUZZ_CC:-clang}" \
    CFLAGS='-O1 -gline-tables-only -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'
make -s fuzz-programs

for target in $targets; do
    mkdir -p "corpus/$target"
    options=(-max_total_time="$seconds" -max_len=4096 -timeout=25 -print_final_stats=1
        -artifact_prefix="$tree/$target-")
    dictionary=$LGG_SRCDIR/tests/fuzz/inputs/$target.dict
    [[ ! -f $dictionary ]] || options+=(-dict="$dictionary")
    echo "fuzzing $target for $seconds s; the log is $tree/$target.log"
    if ! LGG_BUILDDIR=$tree LGG_FUZZ_TARGET=$target tests/fuzzer "${options[@]}" \
        "corpus/$target" "$LGG_SRCDIR/tests/fuzz/inputs/$target" "$@" 2>"$target.log"; then
        tail -n 60 "$target.log"
        exit 1
    fi
    grep '^Done ' "$target.log"
done
