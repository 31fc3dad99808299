#!/bin/bash
# usage: count.sh LOG...
# Adds up Automake's test summaries as `N passed, N failed`, and fails if any test did. Skipped tests
# are in neither number, and get a line of their own before that.
# A missing log, as after a failed build, counts as one failure.
for log; do
    if [[ -f $log ]]; then
        sed '/^# ERROR:/q' "$log"
    else
        echo '# ERROR: 1'
    fi
done | awk '
    /^# PASS:/ { passed += $3 }
    /^# (FAIL|XFAIL|XPASS|ERROR):/ { failed += $3 }
    /^# SKIP:/ { skipped += $3 }
    END {
        if (skipped) printf "%d skipped\n", skipped
        printf "%d passed, %d failed\n", passed, failed
        exit failed > 0 || passed == 0
    }'
