# Signals, the timeout and a terminal: every phase stops, keeps what it may, and leaves nothing behind.

endless=(-n 0 --algorithm aunif -t 'absorb(f,e)' 'g(e,f(a,h(e)))' 'g(f(h(e),a),e)')

# Runs a command in the background, where a shell would have it ignore SIGINT.
start() {
    trap 'kill $(jobs -p) 2>/dev/null || true' EXIT
    env --default-signal=INT "$@" <&0 &
}

# usage: ends_with STATUS
# Waits for the background command, for at most half a minute.
ends_with() {
    local pid=$! tries=600
    while kill -0 $pid 2>/dev/null && ((tries--)); do sleep 0.05; done
    ((tries >= 0)) || { kill -KILL $pid && fail 'it is still running'; }
    status=0
    wait $pid || status=$?
    expect_equal $status "$1"
}

wait_for() {
    local tries=1200
    until "$@" &>/dev/null; do
        ((tries--)) || fail "waited in vain for: $*"
        sleep 0.025
    done
}

# The background command has begun its run once it catches SIGXCPU, the last signal that it sets up.
has_begun() {
    [[ $(</proc/$!/comm) == lgg ]] && ((0x$(sed -n 's/^SigCgt:\t*//p' /proc/$!/status) >> 23 & 1))
}

is_asleep() {
    has_begun && grep -q '^State:.S' /proc/$!/status
}

# It has used this many hundredths of a second.
has_worked() {
    has_begun && (($(cut -d ' ' -f 14 /proc/$!/stat) >= $1))
}

# A pipe that nobody reads or writes, on descriptor 7.
idle_pipe() {
    mkfifo pipe
    exec 7<>pipe
}

# Two sums of products of many names, whose closest generalization cannot be proved in a lifetime.
write_hard_sums() {
    local name i
    RANDOM=1
    for name in a b; do
        for i in {1..150}; do printf "$name%d * $name%d + " $((RANDOM % 50)) $((RANDOM % 50)); done
        echo 1
    done >sums
    hard=(--closest --effort 0 -t 'ac(+),ac(*)' -f sums)
}

test_an_interrupt_keeps_what_was_found() {
    start lgg generalize "${endless[@]}" >found 2>summary
    wait_for test -s found
    kill -INT $!
    ends_with 130
    expect_file_has summary "interrupted; infinitely many solutions, only $(wc -l <found) shown"
    expect_equal "$(tail -c 2 found)" ')'
}

test_an_interrupt_that_the_parent_ignores_is_ignored() {
    start env --ignore-signal=INT lgg generalize "${endless[@]}" >found 2>summary
    wait_for test -s found
    kill -INT $!
    sleep 0.1
    kill -TERM $!
    ends_with 143
}

test_the_closest_so_far_survives_an_interrupt() {
    write_hard_sums
    start lgg generalize "${hard[@]}" >found 2>summary
    wait_for has_worked 30
    kill -INT $!
    ends_with 130
    expect_file_has summary 'interrupted; the closest solution found, at distance '
    expect_file_has found ' * X'
}

test_the_closest_so_far_survives_the_bounds() {
    write_hard_sums
    for bound in '--timeout 0.000001' '--timeout 0.2' '--max-memory 300K'; do
        run timeout 60 lgg generalize "${hard[@]}" $bound
        expect_status 3
        expect_equal "$(wc -l <"$STDOUT")" 1
        expect_stderr_has "(${bound% *}); the closest solution found, at distance "
    done
}

test_a_full_pipe_holds_up_neither_a_signal_nor_the_timeout() {
    idle_pipe
    start lgg generalize "${endless[@]}" >&7 2>&1
    wait_for is_asleep
    kill -TERM $!
    ends_with 143
    start lgg generalize "${endless[@]}" --timeout 0.1 >&7 2>&1
    ends_with 3
    seq 100000 >many
    start lgg convert many --to term --timeout 0.1 >&7 2>summary
    ends_with 3
    expect_file_has summary 'out of time (--timeout)'
}

test_input_that_never_comes_holds_up_neither() {
    idle_pipe
    start lgg list - --timeout 0.1 <&7 2>summary
    ends_with 3
    expect_file summary 'lgg: out of time (--timeout)'
    for command in 'list -' solve; do
        start lgg $command <&7
        wait_for is_asleep
        kill -INT $!
        ends_with 130
    done
}

test_a_fatal_signal_leaves_the_old_file_and_nothing_else() {
    ulimit -c 0
    mkdir folder
    echo old >folder/out
    for signal in HUP QUIT USR1 ALRM XCPU; do
        start env --default-signal lgg generalize "${endless[@]}" -o folder/out
        wait_for compgen -G 'folder/.lgg-*'
        kill -$signal $!
        ends_with $((128 + $(kill -l $signal)))
        expect_equal "$(ls -A folder)" out
        expect_file folder/out old
    done
}

# It is stopped, and has the file `large` mapped; or else it runs on.
is_caught_reading() {
    kill -STOP $! && grep -q /large$ /proc/$!/maps && return
    kill -CONT $!
    false
}

test_a_file_that_is_cut_short_while_it_is_read_is_an_error() {
    seq -f 'f(a%.0f)' 3000000 >large
    echo old >out
    start lgg convert large --to term -o out 2>summary
    wait_for is_caught_reading
    : >large
    kill -CONT $!
    ends_with 2
    expect_file_has summary 'a file was cut short'
    expect_file out old
}

test_an_interrupted_grammar_is_not_passed_off_as_whole() {
    local sums=("$(seq -s + -f 'f(a%.0f)' 22)" "$(seq -s + -f 'f(b%.0f)' 22)")
    mkdir folder
    start lgg generalize --grammar -t 'ac(+)' "${sums[@]}" -o folder/out 2>summary
    wait_for has_worked 10
    kill -INT $!
    ends_with 130
    expect_file_lacks summary nonterminal
    expect_equal "$(ls -A folder)" ''
}

test_a_plugin_that_hangs_holds_up_neither() {
    use_installed
    lines '#include <unistd.h>' 'void *lgg_plugin_describe(void) { for (;;) pause(); }' >hang.c
    succeeds cc -shared -fPIC hang.c -o hang.so
    LGG_PLUGIN_PATH=$PWD start lgg generalize a b --timeout 0.1 2>summary
    ends_with 3
    expect_file summary 'lgg: out of time (--timeout)'
}

test_a_maude_that_hangs_is_ended_too() {
    lines '#!/bin/sh' 'echo $$ >maude.pid' 'exec sleep 600' >maude
    chmod +x maude
    is_gone() { ! grep -qs '^State:.[RS]' "/proc/$(<maude.pid)/status"; }
    for ending in 'TERM 143' 'HUP 129'; do
        rm -f maude.pid
        LGG_MAUDE=$PWD/maude start env --default-signal lgg list --module NAT
        wait_for test -s maude.pid
        kill -${ending% *} $!
        ends_with ${ending#* }
        wait_for is_gone
    done
    LGG_MAUDE=$PWD/maude start lgg list --module NAT --timeout 0.1 2>summary
    ends_with 3
    wait_for is_gone
}

# On a terminal

# usage: on_terminal COMMAND-LINE
on_terminal() {
    need script
    trap 'kill $(jobs -p) 2>/dev/null || true' EXIT
    SHELL=$BASH script -qefc "(echo \$BASHPID >pid; exec $1); exit" screen >/dev/null &
}

test_a_terminal_shows_progress() {
    on_terminal "lgg generalize ${endless[*]@Q} --timeout 60 >/dev/null"
    wait_for grep -q Ctrl-C screen
    kill "$(<pid)"
    ends_with 143
    expect_file_has screen 's; Ctrl-C stops'
}

# The ten seconds pass while the processes are stopped.
test_only_a_listing_on_a_terminal_gives_up_in_silence() {
    local silent="lgg match -t 'ac(+)' -t 'comm(f)' -f graphs" i k folder
    for i in {1..14}; do for ((k = 1; k < i; k++)); do printf "f(X$i,X$k)+"; done; done >graphs
    echo Y >>graphs
    for i in {1..39}; do
        for ((k = 1; k < i; k++)); do ((i % 13 == k % 13)) || printf "f(a$i,a$k)+"; done
    done >>graphs
    echo b >>graphs
    for folder in 'with-timeout --timeout 0' 'into-file >out' listing; do
        set -- $folder
        mkdir "$1" && cp graphs "$1" && cd "$1"
        on_terminal "$silent ${*:2}"
        wait_for grep -q Ctrl-C screen
        kill -STOP "$(<pid)"
        cd ..
    done
    sleep 10
    kill -CONT $(cat ./*/pid)
    ends_with 3
    expect_file_has listing/screen 'nothing new for 10 s (--timeout 0 goes on)'
    kill -TERM $(cat {with-timeout,into-file}/pid)
    wait
    expect_file_has with-timeout/screen interrupted
    expect_file_has into-file/screen interrupted
}

test_a_terminal_colours_each_variable_alike() {
    local command="lgg generalize -q -s 'f(a,c,a,x12)' 'f(b,d,b,x12)'" e=$'\033'
    on_terminal "env -u NO_COLOR TERM=xterm $command"
    ends_with 0
    expect_file_has screen "f(${e}[36mY1${e}[0m,${e}[33mY2${e}[0m,${e}[36mY1${e}[0m,x12)"
    expect_file_has screen "2: {${e}[36mY1 := b${e}[0m, ${e}[33mY2 := d${e}[0m}"
    for plain in "env NO_COLOR=1 TERM=xterm $command" "env TERM=dumb $command" "$command | cat"; do
        on_terminal "$plain"
        ends_with 0
        expect_file_has screen 'f(Y1,Y2,Y1,x12)'
        expect_file_lacks screen "${e}[3"
    done
}
