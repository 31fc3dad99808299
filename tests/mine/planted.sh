# lgg mine on generated corpora: planted patterns, threads, and stopping early.

planted() {
    python3 -B "$LGG_SRCDIR/tests/mine/planted.py" "$@"
}

test_planted_patterns_are_found() {
    need python3
    for theory in none A AC; do
        succeeds planted check "$theory" 4000 1 "$LGG"
    done
}

# In these corpora the search first finds a part of a pattern, with parameters for its neighbours.
test_a_pattern_that_had_too_few_parameters_left_is_joined() {
    need python3
    for seed in 28 37; do
        succeeds planted check AC 10000 "$seed" "$LGG"
    done
}

# Here the parameters for the neighbours are in a second pattern, which calls the first.
test_a_pattern_is_trimmed_along_with_those_that_it_is_built_on() {
    need python3
    for seed in 183 205; do
        succeeds planted check AC 10000 "$seed" "$LGG"
    done
}

test_the_number_of_threads_changes_nothing() {
    need python3
    planted print AC 12000 2 >corpus.sexp
    lgg mine -q -n 8 --jobs 1 --to sexp corpus.sexp >one
    lgg mine -q -n 8 --jobs 3 --to sexp corpus.sexp >three
    expect_file_has one '(pattern'
    cmp one three
}

# Without a limit on its patterns, this corpus takes far longer than any of these tests waits.
long_run() {
    need python3
    planted print A 60000 3 >corpus.sexp
}

test_a_timeout_keeps_the_patterns_so_far() {
    long_run
    run lgg mine -n 0 --timeout 1 --verify --to sexp corpus.sexp
    expect_status 3
    expect_stdout_has '(stopped timeout)'
    expect_stderr_has 'stopped early: out of time (--timeout); verified'
}

test_a_terminal_shows_progress_and_ctrl_c_keeps_the_patterns_so_far() {
    long_run
    succeeds python3 - "$LGG" <<'END'
import os, pty, re, signal, subprocess, sys
terminal, end = pty.openpty()
lgg = subprocess.Popen([sys.argv[1], "mine", "-n", "0", "--verify", "-o", "report", "corpus.sexp"],
                       stderr=end, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
os.close(end)
shown = b""
while not re.search(rb"lgg: [1-9]\d* found in \d+ s", shown):
    shown += os.read(terminal, 1000)
lgg.send_signal(signal.SIGINT)
print(lgg.wait())
END
    expect_stdout 130
    expect_file_has report 'p1'
}
