# Assertions for command-line tests; tests/README.md lists them.
# shellcheck shell=bash disable=SC2154 # run-script.sh sets $scratch

STDOUT=$scratch/stdout
STDERR=$scratch/stderr

fail() {
    local frame=1
    while [[ ${BASH_SOURCE[frame]} == "${BASH_SOURCE[0]}" ]]; do ((frame++)); done
    echo "${BASH_SOURCE[frame]##*/}:${BASH_LINENO[frame - 1]}: $*"
    if [[ -f $scratch/command && -v status ]]; then
        echo "after: $(head -c 500 "$scratch/command")"
        head -c 2000 "$STDOUT" | sed 's/^/stdout: /'
        head -c 4000 "$STDERR" | sed 's/^/stderr: /'
    fi
    exit 1
} >&2

# usage: skip REASON
# Ends a test that cannot be made here, so that it counts as neither passed nor failed.
skip() {
    echo "$1" >"$scratch/skipped"
    exit 0
}

# Skips the test unless each command exists. With LGG_NO_SKIP set, as in CI, it fails instead.
need() {
    local tool
    for tool; do
        command -v "$tool" >/dev/null && continue
        [[ -z ${LGG_NO_SKIP-} ]] || fail "$tool is not installed"
        skip "$tool is not installed"
    done
}

# Is this a sanitizer's build? It cannot run under `ulimit -v`.
sanitized() {
    [[ ${CFLAGS-} == *-fsanitize=* ]]
}

# Points lgg, cc and pkg-config at the installed copy in $PREFIX.
use_installed() {
    export PREFIX=$LGG_BUILDDIR/tests/prefix
    export LGG=$PREFIX/bin/lgg PATH=$PREFIX/bin:$PATH
    export PKG_CONFIG_PATH=$PREFIX/lib/pkgconfig${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
    # A program that loads a sanitizer's build of the library must be built the same way.
    # shellcheck disable=SC2086,SC2317 # lists of words; called by the tests
    cc() { command ${CC:-cc} ${CFLAGS-} ${LDFLAGS-} "$@"; }
    export -f cc
}

# Runs a command, keeping its exit status in $status and its output in the files $STDOUT and
# $STDERR. A crash or a sanitizer's report fails the test whatever else it expects.
run() {
    echo "$*" >"$scratch/command"
    status=0
    "$@" >"$STDOUT" 2>"$STDERR" || status=$?
    case $status in 132 | 133 | 134 | 135 | 136 | 139) fail "crashed with status $status" ;; esac
    if sanitized && grep -qE 'Sanitizer|runtime error:' "$STDERR"; then
        fail 'a sanitizer found a fault'
    fi
}

succeeds() {
    run "$@"
    expect_status 0
}

# usage: refuses MESSAGE COMMAND...
refuses() {
    run "${@:2}"
    expect_status 2
    expect_file "$STDOUT"
    expect_stderr_has "$1"
}

expect_status() {
    ((status == $1)) || fail "expected status $1, got $status"
}

expect_equal() {
    [[ $1 == "$2" ]] || fail "expected '$2', got '$1'"
}

lines() {
    (($# == 0)) || printf '%s\n' "$@"
}

# usage: expect_file FILE LINE...
expect_file() {
    diff -u --label expected --label actual <(lines "${@:2}") "$1" >&2 ||
        fail "${1##*/} is not as expected"
}

expect_stdout() {
    expect_file "$STDOUT" "$@"
}

expect_stderr() {
    expect_file "$STDERR" "$@"
}

expect_stdout_unordered() {
    diff -u --label expected --label actual <(lines "$@" | sort) <(sort "$STDOUT") >&2 ||
        fail 'stdout has other lines than expected'
}

# usage: expect_file_has FILE TEXT
expect_file_has() {
    [[ $(<"$1") == *"$2"* ]] || fail "${1##*/} lacks '$2'"
}

expect_file_lacks() {
    [[ -f $1 && $(<"$1") != *"$2"* ]] || fail "${1##*/} has '$2'"
}

expect_stdout_has() {
    expect_file_has "$STDOUT" "$1"
}

expect_stderr_has() {
    expect_file_has "$STDERR" "$1"
}

expect_stdout_lacks() {
    expect_file_lacks "$STDOUT" "$1"
}

expect_stderr_lacks() {
    expect_file_lacks "$STDERR" "$1"
}
