# The harness itself: what the last lines of a run of the tests say.

test_a_skipped_test_is_neither_passed_nor_failed() {
    lines 'test_one() { true; }' 'test_two() { need no-such-tool; false; }' \
        'test_three() { skip "not here"; false; }' >script.sh
    succeeds env -u LGG_NO_SKIP bash "$LGG_SRCDIR/tests/support/run-script.sh" script.sh
    expect_stdout 1..3 'ok 1 - one' 'ok 2 - two # SKIP no-such-tool is not installed' \
        'ok 3 - three # SKIP not here'
    lines '# PASS: 1' '# SKIP: 2' '# FAIL: 0' '# ERROR: 0' >log
    succeeds "$LGG_SRCDIR/tests/support/count.sh" log log
    expect_stdout '4 skipped' '2 passed, 0 failed'
}

test_a_missing_log_is_a_failure() {
    lines '# PASS: 3' '# SKIP: 0' '# ERROR: 0' >log
    run "$LGG_SRCDIR/tests/support/count.sh" log missing
    expect_status 1
    expect_stdout '3 passed, 1 failed'
}
