tff(n, type, n: $tType).
tff(f, type, (f: (n * $int * $rat) > $real)).
tff(p, type, p: ($o * n) > $o).
tff(a, axiom, ![X: n, I: $int]: ?[Q: $rat]: $less(f(X, $quotient_t(I, -2), Q), $round(1.5e1))).
tff(b, axiom, ![X: n, B: $o]: (p(B & q, X) = $ite($is_rat($to_real(2/4)), B, $distinct(c, "d")))).
tcf(c, plain, ![X: n]: p($true, X) | X != X).
cnf(d, axiom, $lesseq($sum(X, 1), $product(X, $uminus(X)))).
tff(e, conjecture, ![X: $int]: $let([g: $int > $o, k: $int], [g(Y) := ?[X: $int]: X = Y, k := X],
    ![X: $int]: (g(X) => g(k)))).
