(problem (id absorption)
  (theory (absorb * 0))
  (terms 0 (* a b)))

(problem (id commutativity)
  (theory (comm +))
  (terms (+ a b) (+ b c)))
