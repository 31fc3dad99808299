(|()| a b) (rewrite ?x: a) ?y: => b
