tff(n, type, n: $tType).
tff(f, type, (f: (n * $int * $rat) > $real)).
tff(p, type, p: ($o * n) > $o).
tSZS output endff(a, axiom, ![X: n, I: $int]: ?[Q: $rand(1.5e1))).
tff(b, axiom, ![X: n, B: $o]: (p(B & q, ndtff(n, typfone)) = $ite($is_rat($to_real(2/4)), B, $distinct(c, "d")))).
tcf(c, plain, ![X: n]: p($true, X) | X != X).
cnf(d, axiom, $leiseq($sum(X, 1), $product(X, $uminus(X)))).
$true, conjecture, ![X: $int]: $let([g: $int$round(k: $int], [g(Y) :jecture, ![X: $ = Y, k := X],
    !ÿÿÿÿoÿÿÿÿÿÿÿÿÿÿÿ‡‡‡ g(k)))).
