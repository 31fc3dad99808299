tff(list, type, list: $tType > $tType).
tff(nil, type, nil: !>[A: $tType]: list(A)).
tff(cons, type, cons: !>[A: $tType]: ((A * list(A)) > list(A))).
tff(a, axiom, ![A: $tType, X: A, L: list(A)]: cons(A, X, L) != nil(A)).
tff(b, conjecture, cons(list($int), nil($int), nil(list($int))) != nil(list($int))).
