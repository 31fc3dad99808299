tff(size_type, type, size: $i > $int).
tff(small, axiom, $less($sum(size(a), 1), 10)).
tff(tiny, axiom, $less($sum(+1, size(b)), 3)).
