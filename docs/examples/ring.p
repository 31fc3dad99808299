fof(times_zero, axiom, ![X]: times(X,zero) = zero).
cnf(zero_times, axiom, zero = times(zero,X)).
fof(goal, conjecture, times(a,b) = times(b,a)).
