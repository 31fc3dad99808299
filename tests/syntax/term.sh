# Plain syntax in the command: what it reads, and where it warns.

# usage: gives ANSWER ARGUMENT...
gives() {
    succeeds lgg generalize "${@:2}"
    expect_stdout "$1"
    expect_stderr_lacks warning
}

# usage: warns WARNING ANSWER ARGUMENT...
warns() {
    succeeds lgg generalize "${@:3}"
    expect_stdout "$2"
    expect_stderr_has "$1"
}

test_operators_have_their_usual_precedence() {
    gives 'X1 < n && X2 != 0' 'i < n && a != 0' 'j + 1 < n && b * c != 0'
    gives 'X1^2 + 1' 'x^2 + 1' '(a + b)^2 + 1'
    gives '~X1 => X2' '~p => q' '~r => s & t'
    gives 'X1 || !c' 'a == b || !c' 'p && q || !c'
}

test_literals_constructors_and_lists() {
    gives 'f(0x10,1e3,X1)' 'f(0x10, 1e3, 0u32)' 'f(0x10, 1e3, 1u32)'
    gives 'log("start",X1)' 'log("start", 1)' 'log("start", 2)'
    gives 'Cons(X1,Nil())' 'Cons(x, Nil())' 'Cons(y, Nil())'
    gives 'p([a,X1|X2])' 'p([a,b|T])' 'p([a,c])'
    run lgg match 'Cons(X, Nil())' 'Cons(a, b)'
    expect_status 1
}

test_one_name_may_have_several_arities() {
    warns "two symbols; -t 'variadic(call)'" X1 'call(f, a)' 'call(f, a, b)'
    gives 'block(a,X1...)' --closest -t 'variadic(block)' 'block(a)' 'block(a,b,c)'
    succeeds lgg generalize --closest -s -t 'variadic(block)' 'block()' 'block(a,b)'
    expect_stdout 'block(X1...)' '  1: {X1... := ()}' '  2: {X1... := (a,b)}'
}

test_comments_stops_and_line_breaks() {
    lines '# one' '// two' 'f(a). f(b). % three' 'f(c) ->' '  g(c) /* four' '*/' 'f(d)' '  -> d;' >in
    succeeds lgg convert --to term in
    expect_stdout 'f(a)' 'f(b)' 'f(c) -> g(c)' 'f(d) -> d'
    expect_stderr
}

test_several_laws_in_one_option() {
    gives 'a + c + X1' -t 'ac(+)' 'a + c + b' 'c + d + a'
    gives 'a + c + X1' -t 'assoc(+),comm(+)' 'a + c + b' 'c + d + a'
    gives 'a && X1' -t 'ac(&&)' 'a && b' 'c && a'
}

test_a_comment_that_looks_like_an_operand() {
    warns "1:3: '%' begins a comment" i 'i % 2 = 0' i
    warns "write 'div'" n 'n // two' n
    lines 'f(a) % the first, of two' 'f(i) % n == 0' >in
    warns "in:2:6: '%' begins a comment" 'f(X1)' -f in
    gives 'X1 mod 2 = 0' 'i mod 2 = 0' 'j mod 2 = 0'
}

test_a_hyphen_between_words() {
    warns "write 'str-len' in quotes" 'str - len(X1)' 'str-len(s)' 'str-len(t)'
    gives 'f(x - y,n - 1,x1 - x2,hi - Y1)' 'f(x-y,n-1,x1-x2,hi - lo)' 'f(x-y,n-1,x1-x2,hi - 1)'
}

test_a_connective_beside_an_equation() {
    warns "'|' binds more tightly than '='" '(X1 | x) = y' 'p | x = y' '(q | x) = y'
    warns "'&' binds more tightly than '='" 'x = (y & X1)' 'x = y & p' 'x = (y & q)'
    gives 'X1 | x == y' 'p | x == y' 'q | x == y'
}

test_a_law_that_governs_nothing() {
    warns "'plus'" 'plus(X1,X2)' -t 'comm(plsu)' 'plus(a,b)' 'plus(b,c)'
}

test_an_underscore_twice() {
    warns "1:7: each '_' is the same variable" 'p(X1,a,X1)' 'p(_,a,_)' 'p(b,a,b)'
    lines 'p(_,a)' 'p(_,b)' >in
    gives 'p(_,X1)' -f in
}

test_rules_about_constants_that_look_like_variables() {
    lines 'times(x, 0) -> 0' 'plus(y, 0) -> y' >in
    warns 'give --variables x,y' 'X1 -> X2' -f in
    gives 'X1 -> X2' -f in --variables x,y
    expect_stderr_has 'detected absorb-right(times,0)'
    succeeds lgg convert --to term --variables x,y in
    expect_stdout 'times(X,0) -> 0' 'plus(Y,0) -> Y'
    succeeds lgg match --variables x 'f(x)' 'f(a)'
    expect_stdout_has 'x := a'
}

test_equations_between_constants_are_suspect_only_as_laws() {
    lines 'x * x = sq(x)' 'y * y = sq(y)' >in
    gives 'X1 * X1 = sq(X1)' -f in
    lines 'x * 0 = 0' 'y * 0 = 0' >in
    warns 'give --variables x,y' 'X1 * 0 = 0' -f in
}

test_a_title_line() {
    lines terms 'f(a)' 'f(b)' >in
    warns "in:1:1: 'terms' is read as a term" X1 -f in
    lines nil 'f(nil)' 'f(b)' >in
    gives X1 -f in
}

test_a_line_that_seems_to_go_on() {
    lines 'a * b' '  - c' >in
    warns 'in:2:3: this line is read as a new term' X1 -f in
    lines '-(a)' '-b' >in
    gives '-(X1)' -f in
}

test_a_sign_applied_after_an_operator() {
    warns "the operator '*' and then the symbol '*'" 'a * (b * X1)' 'a **(b,c)' 'a * (b * d)'
}
