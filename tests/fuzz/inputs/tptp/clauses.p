# A comment of E's.
cnf(zero, axiom, '*'(X,'0') = '0').
cnf(1, axiom-local, (X != Y | f(X) = f(Y)), inference(r, [status(thm)], [a:[$fot(X)]])).
cnf('it\'s', negated_conjecture, f("a") != f(-2)).
