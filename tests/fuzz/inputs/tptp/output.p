Running on a problem
% SZS status Theorem for x
% SZS output start Proof for x
1. ! [X0] : (p(X0) => q) [input(axiom)]
2. 1 <=> p(a) [avatar definition]
3. ~p(a) | q <- (~1, 2) [resolution 1,2]
s1. 1 | ~2 [sat_conversion 3]
cnf(c, plain, $false, inference(cn, [], [3])).
SZS output end
Time: 0.1 s
