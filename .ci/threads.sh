# `lgg solve --jobs` under ThreadSanitizer.

test_workers_answer_as_one_does_without_a_race() {
    for i in {1..1000}; do
        echo "(problem (id a$i) (theory (absorb f e)) (terms (g e a$i) (g (f a b) b)))"
        echo "(problem (id b$i) (theory (assoc f) (comm f)) (terms (f a (f b c$i)) (f b d)))"
        echo "(problem (id c$i) (algorithm aunif) (theory (absorb f e)) (terms e (f a b$i)))"
        echo "(problem (id d$i) (terms (f a) (f a b$i)))"
        echo "(problem (id e$i) (terms (g a a) (g b$i b$i)))"
    done >problems
    run lgg solve --jobs 1 problems
    cp "$STDOUT" alone
    expect_equal "$(grep -c '^(answer' alone)" 4000
    run lgg solve --jobs 4 problems
    cmp alone "$STDOUT"
}
