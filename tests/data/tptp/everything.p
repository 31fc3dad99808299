% Each construct of CNF and FOF that E reads too.
fof(connectives, axiom, ((p & q & r) | (p => q) | (p <= q)) <=> ((p <~> q) ~| (p ~& $true))).
fof(scope, axiom, ![X]: (s(X) & ?[X]: ~ X = f(a))).
cnf(7, hypothesis, (~ s(X) | f(X) != 'A b' | $false), file('here.p', seven), [note('it\'s')]).
cnf('two words', lemma, '*'(X, '0') = '0').
fof(objects, axiom, g("apple") != g("pear \"x\"")).
fof(goal, conjecture, ?[Y]: s(Y)).
