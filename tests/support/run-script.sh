#!/bin/bash
# usage: run-script.sh SCRIPT [TEST...]
# Runs each test_* function of SCRIPT under `set -e` in an empty folder, and reports in TAP.
# shellcheck source-path=SCRIPTDIR
set -u

support=$(realpath "$(dirname "$0")")
export LGG_SRCDIR=${LGG_SRCDIR:-${support%/tests/support}}
export LGG_BUILDDIR=${LGG_BUILDDIR:-$PWD}
export LGG_SHARED=${LGG_SHARED:-$LGG_SRCDIR/../shared}
export LGG=${LGG:-$LGG_BUILDDIR/lgg} LGG_VERIFY=1 LC_ALL=C.UTF-8 PYTHONDONTWRITEBYTECODE=1
export DATA=$LGG_SRCDIR/tests/data G_SLICE=always-malloc # sanitizers cannot see into slices
PATH=$(dirname "$LGG"):$PATH

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

. "$support/assert.sh"
# shellcheck source=/dev/null
. "$1" || exit
shift

# The script's tests in the order written, with any that it generates.
list_tests() {
    shopt -s extdebug
    compgen -A function test_ | while read -r name; do declare -F "$name"; done |
        sort -s -n -k 2,2 | cut -d ' ' -f 1
}

run_test() (
    set -eE -o pipefail
    trap 'echo "${BASH_SOURCE[0]##*/}:$LINENO: failed: $BASH_COMMAND" >&2' ERR
    mkdir "$scratch/$1"
    cd "$scratch/$1"
    "$1"
)

(($#)) || mapfile -t all < <(list_tests)
(($#)) || set -- "${all[@]}"
(($#)) || { echo 'Bail out! the script has no tests'; exit 1; }

echo "1..$#"
number=0
for name; do
    rm -f "$scratch/skipped"
    run_test "$name" </dev/null >"$scratch/log" 2>&1
    result=$?
    title="$((++number)) - ${name#test_}"
    if ((result != 0)); then
        echo "not ok $title"
    elif [[ -f $scratch/skipped ]]; then
        echo "ok $title # SKIP $(<"$scratch/skipped")"
    else
        echo "ok $title"
    fi
    awk '{ print "# " $0 }' "$scratch/log"
done
