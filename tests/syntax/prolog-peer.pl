/* Compares lgg with SWI-Prolog on Prolog files:

       swipl prolog-peer.pl PAIRS FILE...

   lgg must read a file as it reads SWI-Prolog's copy of it without operators, and SWI-Prolog must
   read what lgg writes as it reads the file. For up to PAIRS neighbouring clauses of each file,
   lgg's answer must be that of term_subsumer/3. Prints one line for each file. */
:- initialization(main, main).

main([Pairs|Files]) :-
    atom_number(Pairs, Most),
    forall(member(File, Files),
           ( verdict(File, Most, Verdict), format("~w ~w~n", [Verdict, File]) )).

verdict(File, Most, Verdict) :-
    (   \+ lgg([convert, '--to', prolog, File], _)
    ->  Verdict = refused
    ;   \+ catch(clauses(File, _), _, fail)
    ->  Verdict = 'refused-by-peer'
    ;   clauses(File, Clauses),
        compare_clauses(File, Clauses, Most, Verdict)
    ).

compare_clauses(File, Clauses, Most, Verdict) :-
    lgg([convert, '--to', prolog, File], Written),
    exclude([Term-_]>>directive(Term), Clauses, Items),
    length(Items, Count),
    Step is max(1, Count // max(1, Most)),
    findall(N, (between(1, Most, K), N is 1 + (K - 1) * Step, N < Count), Picks),
    length(Clauses, NTerms),
    length(Picks, NPairs),
    (   \+ reads_canonical_copy_alike(Clauses, Written)
    ->  Verdict = misread
    ;   \+ (text_clauses(Written, Again), maplist([A-_, B-_]>>(A =@= B), Clauses, Again))
    ->  Verdict = miswritten
    ;   member(N, Picks), \+ generalizes_alike(File, Items, N)
    ->  format(atom(Verdict), "misgeneralized ~w", [N])
    ;   format(atom(Verdict), "same ~w ~w", [NTerms, NPairs])
    ).

directive(Term) :- nonvar(Term), (Term = (:- _) ; Term = (?- _)).

reads_canonical_copy_alike(Clauses, Written) :-
    with_output_to(string(Text), maplist(write_canonically, Clauses)),
    save('canonical.pl', Text),
    lgg([convert, '--to', prolog, 'canonical.pl'], Written).

write_canonically(Term-Names) :-
    term_variables(Term, Variables),
    maplist(variable_name(Names), Variables, AllNames),
    write_term(Term, [quoted(true), ignore_ops(true), variable_names(AllNames),
                      fullstop(true), nl(true)]).

variable_name(Names, Variable, Name = Variable) :-
    (member(Name = Named, Names), Named == Variable -> true ; Name = '_').

generalizes_alike(File, Items, N) :-
    M is N + 1,
    nth1(N, Items, One-_),
    nth1(M, Items, Other-_),
    term_subsumer(One, Other, Expected),
    format(atom(Pick), "~w,~w", [N, M]),
    lgg([generalize, '--no-detect', '--to', prolog, '--pick', Pick, '-f', File], Answer),
    text_clauses(Answer, [Found-_]),
    Found =@= Expected.

lgg(Arguments, Output) :-
    process_create(path(lgg), Arguments, [stdout(pipe(Out)), stderr(null), process(Process)]),
    set_stream(Out, encoding(utf8)),
    read_string(Out, _, Text),
    close(Out),
    process_wait(Process, exit(0)),
    Output = Text.

save(File, Text) :-
    setup_call_cleanup(open(File, write, Out, [encoding(utf8)]), write(Out, Text), close(Out)).

text_clauses(Text, Clauses) :-
    save('written.pl', Text),
    catch(clauses('written.pl', Clauses), _, fail).

% The terms of a file with the names of their variables, read with the operators that it declares
% and imports.
clauses(File, Clauses) :-
    setup_call_cleanup(prolog_open_source(File, In),
                       ( set_stream(In, encoding(utf8)), style_check(-singleton), read_all(In, Clauses) ),
                       prolog_close_source(In)).

read_all(In, Clauses) :-
    '$current_source_module'(Module),
    read_term(In, Term, [module(Module), variable_names(Names)]),
    (   Term == end_of_file, at_end_of_stream(In)
    ->  Clauses = []
    ;   ignore(catch(prolog_source:update_state(Term, Term, Module), _, true)),
        Clauses = [Term-Names|Rest],
        read_all(In, Rest)
    ).
