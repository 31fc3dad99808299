(set-logic QF_LIA)
(declare-const x Int)
(assert (! (> (* 2 x) 0) :named twice))
(assert (! (> (* 3 x) 0) :named thrice))
