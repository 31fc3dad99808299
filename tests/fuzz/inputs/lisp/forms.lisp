#| block |# (let ([x 1] [|a b| "s\"t"]) `(f ,x ,@(g) '() #\( (?f . y)))
