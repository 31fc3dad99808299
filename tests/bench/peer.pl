% The peer: prints term_subsumer/3 of each two terms in a file.  usage: swipl -O peer.pl FILE

:- use_module(library(terms), [term_subsumer/3]).
:- initialization(main, main).

main([File]) :-
    open(File, read, In),
    set_stream(user_output, buffer(full)),
    repeat,
    read(In, Left),
    (   Left == end_of_file
    ->  !
    ;   read(In, Right),
        term_subsumer(Left, Right, General),
        write(General),
        nl,
        fail
    ).
