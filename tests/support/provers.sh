# shellcheck shell=bash
# Verdicts of provers: sat, unsat (a theorem too), or nothing. The bounds are counts, so that the
# outcome does not depend on time.

e_verdict() {
    { eprover --auto --silent --processed-clauses-limit=300 --total-clause-set-limit=5000 "$1" || true; } |
        sed -nE 's/.*SZS status (Theorem|Unsatisfiable|ContradictoryAxioms)/unsat/p
                 s/.*SZS status (Counter)?Satisfiable/sat/p'
}

z3_verdict() {
    { z3 rlimit=100000 "$1" || true; } | sed -nE '/^(un)?sat$/p'
}

# usage: e_reads FILE
# E 2.6 gives each word of arithmetic one type, with $i as its result, and so refuses most problems
# that have any. For those, each type of each word becomes a declared function of its own.
e_reads() {
    eprover --cnf --silent "$1" >e.log 2>&1 && return
    grep -q 'Type error' e.log || fail "$(cat e.log)"
    # shellcheck disable=SC2016
    lgg convert --to sexp "$1" 2>warnings |
        sed -E '/\(builtin \$.*\$(int|rat|real)/ { s/builtin/op/; s/\(name [^)]*\)// }' |
        lgg convert -o ordinary.p
    succeeds eprover --cnf --silent ordinary.p
}
