:- op(500,fy,p), op(500,xfy,q).
p(a+b). q(a,b+c). q(a,b)+c. [X...,Y...]. (X...).
