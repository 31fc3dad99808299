include('clauses.p', [zero,1]).
include('formulas.p').
