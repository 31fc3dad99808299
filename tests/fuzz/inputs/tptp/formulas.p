fof(a, axiom, ![X,Y]: (p(X) <=> (q(X,Y) | ~ ?[X]: (r <= X = `Y)))). /* comment */
fof(b, conjecture, (p(1/2) <~> $true) ~& (r ~| $distinct(a,b))).
