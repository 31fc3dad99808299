# `lgg match` against real Maude, on seeded random problems. LGG_MODEL_ROUNDS and LGG_MODEL_SEED
# ask for more of them, or for others.

# Extends $pattern by a random term of at most depth $1, and $subject by the same term with values
# for its variables. Now and then a leaf gets another value, so that some problems have no match.
grow() {
    local leaves=(X Y Z X Y a b e u) heads=(f f f f g h) leaf head
    if (($1 == 0 || RANDOM % 5 == 0)); then
        leaf=${leaves[RANDOM % ${#leaves[@]}]}
        pattern+=$leaf
        if ((RANDOM % 5 == 0)); then subject+=${pool[RANDOM % ${#pool[@]}]}; else subject+=${value[$leaf]:-$leaf}; fi
        return
    fi
    head=${heads[RANDOM % ${#heads[@]}]}
    pattern+="$head(" subject+="$head("
    grow $(($1 - 1))
    if [[ $head != h ]]; then
        pattern+=, subject+=,
        grow $(($1 - 1))
    fi
    pattern+=')' subject+=')'
}

draw_problems() {
    local pool=(a b e e u 'h(a)' 'f(a,b)' 'f(b,u)') pattern subject variable round
    local -A value
    RANDOM=${LGG_MODEL_SEED:-1}
    for ((round = 0; round < ${LGG_MODEL_ROUNDS:-12}; round++)); do
        for variable in X Y Z; do value[$variable]=${pool[RANDOM % ${#pool[@]}]}; done
        pattern='' subject=''
        grow $((2 + RANDOM % 2))
        echo "$pattern $subject"
    done
}

# Prints the number of distinct matchers for each command. Maude may give one twice.
count_matchers() {
    awk 'function close_matcher() { if (open && !seen[problem, matcher]++) count[problem]++; open = 0 }
        /^(variant )?match / { close_matcher(); problem++ }
        /^Matcher / { close_matcher(); open = 1; matcher = "" }
        / --> / { matcher = matcher $0 }
        END { close_matcher(); for (i = 1; i <= problem; i++) print count[i] + 0 }'
}

# agree ATTRIBUTES EQUATIONS LAW...: the attributes of f and the equations say what the laws do.
# Only `variant match` knows equations, and then only the verdict is compared.
agree() {
    need maude
    local attributes=${1:+[$1]} equations=$2 command=match limit=0 options=() law
    local pattern subject expected
    for law in "${@:3}"; do options+=(-t "$law"); done
    if [[ $equations ]]; then command='variant match [1]' limit=1; fi
    draw_problems >problems
    {
        echo "fmod M is sort S . ops a b e u : -> S . op h : S -> S . op g : S S -> S ."
        echo "op f : S S -> S $attributes . vars X Y Z : S . $equations endfm"
        sed "s/ / <=? /; s/.*/$command & ./" problems
    } | maude -no-banner -no-advise -no-prelude -no-wrap -batch | count_matchers >counts
    expect_equal "$(wc -l <counts)" "$(wc -l <problems)"
    grep -qvx 0 counts || fail 'Maude matched nothing'
    while read -r pattern subject expected; do
        run lgg match "${options[@]}" -n "$limit" "$pattern" "$subject"
        expect_status $((expected == 0))
        expect_equal "$(wc -l <"$STDOUT")" "$expected"
    done < <(paste -d ' ' problems counts)
}

left='eq f(e,X) = e [variant] .'
right='eq f(X,e) = e [variant] .'

test_comm() { agree comm '' 'comm(f)'; }
test_assoc() { agree assoc '' 'assoc(f)'; }
test_assoc_comm() { agree 'assoc comm' '' 'assoc(f)' 'comm(f)'; }
test_unit() { agree 'id: u' '' 'unit(f,u)'; }
test_left_unit() { agree 'left id: u' '' 'unit-left(f,u)'; }
test_assoc_unit() { agree 'assoc id: u' '' 'assoc(f)' 'unit(f,u)'; }
test_assoc_comm_unit() { agree 'assoc comm id: u' '' 'assoc(f)' 'comm(f)' 'unit(f,u)'; }
test_comm_idem() { agree 'comm idem' '' 'comm(f)' 'idem(f)'; }
test_absorption() { agree '' "$left $right" 'absorb(f,e)'; }
test_left_absorption() { agree '' "$left" 'absorb-left(f,e)'; }
test_comm_absorption() { agree comm "$right" 'comm(f)' 'absorb(f,e)'; }
test_assoc_comm_absorption() { agree 'assoc comm' "$right" 'assoc(f)' 'comm(f)' 'absorb(f,e)'; }

# Maude does not extend variant equations to the middle of a list.
test_assoc_absorption() {
    agree assoc "$left $right eq f(X,f(e,Y)) = e [variant] ." 'assoc(f)' 'absorb(f,e)'
}

# With `id: u`, the absorption equation would loop.
test_assoc_comm_unit_absorption() {
    agree 'assoc comm' "$right eq f(X,u) = X [variant] ." 'assoc(f)' 'comm(f)' 'unit(f,u)' \
        'absorb(f,e)'
}
