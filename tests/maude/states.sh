# The closest generalization of two states that Maude reaches by rewriting.

# usage: in_maude COMMAND...
in_maude() {
    lines 'set print format off .' 'set show command off .' 'set show stats off .' "$@" |
        maude -no-banner -no-advise -no-wrap -batch "$DATA/maude/objects.maude" 2>&1
}

# usage: expect_pattern MODULE STEPS STEPS PATTERN
# The answer must be PATTERN, up to the laws and the names of variables, and `search` must find it.
expect_pattern() {
    need maude
    local states answer
    mapfile -t states < <(in_maude "rewrite [$2] in $1 : init ." "rewrite [$3] in $1 : init ." |
        sed -n 's/^result [^:]*: //p')
    succeeds lgg generalize --closest -f "$DATA/maude/objects.maude" --module "$1" "${states[@]}"
    answer=$(<"$STDOUT")
    in_maude "select $1 ." "match [1] $4 <=? $answer ." "match [1] $answer <=? $4 ." \
        "match [1] $answer <=? ${states[0]} ." "match [1] $answer <=? ${states[1]} ." \
        "search [1] init =>* $answer ." >verdicts
    expect_file_lacks verdicts Warning
    expect_equal "$(grep -cE '^(Matcher|Solution) 1' verdicts)" 5
}

# usage: accounts BALANCE BALANCE BALANCE BALANCE
accounts() {
    printf "< '%s : Account | balance: %s, owner: \"%s\" > " a "$1" Ann b "$2" Bo c "$3" Cy d "$4" Di
}

test_accounts() {
    local transfer="(from 'a to 'c send 30)"
    expect_pattern ACCOUNTS 1 2 "$(accounts 105 B:Nat 0 55) credit('d, 1) $transfer R:Configuration"
    expect_pattern ACCOUNTS 1 3 "$(accounts 105 B:Nat 0 D:NzNat) $transfer R:Configuration"
    expect_pattern ACCOUNTS 2 6 "$(accounts A:NzNat 0 C:Nat D:NzNat) R:Configuration"
    expect_pattern ACCOUNTS 4 5 "$(accounts A:NzNat 0 0 56) credit('c, 30) R:Configuration"
}

# usage: guests MOOD MEALS
guests() {
    printf '< guest(%s) : Guest | mood: %s, meals: %s > ' 0 "$1" "$2" 1 thinking 0 2 thinking 0
}

test_dining_guests() {
    expect_pattern TABLE 1 2 "$(guests M:Mood 0) fork(2) R:Configuration"
    expect_pattern TABLE 2 5 "$(guests eating N:Nat) fork(2)"
    expect_pattern TABLE 3 9 "$(guests thinking N:NzNat) fork(0) fork(1) fork(2)"
    expect_pattern TABLE 4 12 "$(guests M:Mood N:NzNat) fork(0) fork(1) fork(2)"
}

# usage: nodes BUSY BUSY BUSY
nodes() {
    printf "< '%s : Node | next: '%s, busy: %s > " p q "$1" q r "$2" r p "$3"
}

test_token_ring() {
    expect_pattern RING 1 2 "token(A:Qid, N:NzNat) $(nodes P:Bool false false)"
    expect_pattern RING 1 5 "token(A:Qid, N:NzNat) $(nodes P:Bool false R:Bool)"
    expect_pattern RING 2 8 "token('q, N:NzNat) $(nodes false false false)"
    expect_pattern RING 3 6 "token(A:Qid, N:NzNat) $(nodes false Q:Bool false)"
}

# usage: ends GOT QUEUE BIT
ends() {
    echo "< 'r : Receiver | got: ($1) > < 's : Sender | queue: ($2), bit: $3 >"
}

test_channel() {
    expect_pattern CHANNEL 1 3 "data(N:NzNat, B:Bool) $(ends G:NatList 'Q:NatList 15 16 23 42' C:Bool)"
    expect_pattern CHANNEL 2 6 "ack(false) $(ends '4 G:NatList' 'Q:NatList 16 23 42' false)"
    expect_pattern CHANNEL 3 4 "M:Msg $(ends '4 G:NatList' '15 16 23 42' true)"
    expect_pattern CHANNEL 4 8 "ack(true) $(ends '4 8 G:NatList' 'Q:NatList 23 42' true)"
}

# usage: store X Y SEEN SEEN
store() {
    echo "< 'db : Server | table: ('x |-> $1, 'y |-> $2, 'z |-> 9) >" \
        "< 'u : Client | seen: $3 > < 'v : Client | seen: $4 >"
}

test_key_value_store() {
    expect_pattern STORE 1 2 "$(store 1 2 U:Nat 0) get('v, 'y) M:Msg"
    expect_pattern STORE 1 3 "$(store X:NzInt 2 U:Nat 0) get('v, 'y) R:Configuration"
    expect_pattern STORE 2 4 "$(store X:NzInt 2 1 V:Nat) put(K:Qid, N:NzInt) R:Configuration"
    expect_pattern STORE 3 5 "$(store -6 Y:NzInt 1 V:Nat) R:Configuration"
}
