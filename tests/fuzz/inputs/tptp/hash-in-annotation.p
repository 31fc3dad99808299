fof(a, axiom- 1, p, #b).
