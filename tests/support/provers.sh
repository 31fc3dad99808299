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
