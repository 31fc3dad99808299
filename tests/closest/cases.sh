# The reference implementation judges --closest on its cases, and on problems with a planted pattern.

test_the_answers_that_a_person_would_write() {
    need python3
    python3 "$LGG_SHARED/oracle/check" "$LGG" "$LGG_SHARED/closest/examples.sexp"
}

test_small_problems_get_the_least_distance_with_a_proof() {
    need python3
    python3 "$LGG_SHARED/oracle/check" "$LGG" "$LGG_SHARED/closest/small.sexp"
}

# usage: planted PERCENT SIZE COUNT INPUTS. So many answers are as close as the planted pattern.
planted() {
    need python3
    local family
    for family in polynomial formula configuration program graph set; do
        python3 "$LGG_SHARED/closest/planted" $family "$2" "$3" 7 "$4"
    done >cases
    sed -n 's/^(case //p' cases | lgg solve | grep -o '(distance [0-9]*' >found
    grep -o '(within [0-9]*' cases >bounds
    expect_equal "$(wc -l <found)" $((6 * $3))
    local close
    close=$(paste found bounds | awk '$2 <= $4' | wc -l)
    ((100 * close >= $1 * 6 * $3)) || fail "only $close of $((6 * $3)) answers are close enough"
}

test_planted_patterns_of_size_25() { planted 99 25 50 2; }
test_planted_patterns_of_size_100() { planted 98 100 25 2; }
test_planted_patterns_of_size_400() { planted 95 400 5 2; }
test_planted_patterns_in_3_inputs() { planted 90 100 10 3; }
test_planted_patterns_in_10_inputs() { planted 90 100 10 10; }
