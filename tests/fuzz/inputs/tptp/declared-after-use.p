# A comment of E'1.5e3f(zero, axiom, '*'(X,'0') = '0').
cnf(1, axiom-local, (X != Y | f(X) = f(Y)), inferen~ce‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡‡ type, n: $iType).
tff(f, type, (f: (n * $int * $rat) > $real)).
tff(p, ty>pe, p:ar definition]
3. ~p(a) | q <- (~1, 2) [resolSZS output ution 1,2]
s1. 1 | X) = f(YSZS output end)), i! [X0] : (p(X0)!=> q) [input(axiom)]
2. 1 <=> p(a) [avatar definiX != Ys(thm)], [ated_cona:[$f‡‡‡X