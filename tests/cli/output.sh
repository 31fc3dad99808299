# Writing results: -o is all or nothing, and a failed write is no success.

test_a_file_is_replaced_and_keeps_its_mode() {
    echo old >out
    chmod 640 out
    succeeds lgg generalize 'f(a)' 'f(b)' -o out
    expect_file out 'f(X1)'
    expect_equal "$(stat -c %a out) $(ls -A)" '640 out'
}

test_a_new_file_follows_the_umask_and_its_extension() {
    umask 027
    succeeds lgg convert -o out.term <<<'f( a ).'
    expect_file out.term 'f(a)'
    expect_equal "$(stat -c %a out.term)" 640
}

test_a_file_can_be_converted_in_place() {
    echo 'a+b.' >file
    succeeds lgg convert file --to term -o file
    expect_file file 'a + b'
}

test_bad_input_leaves_the_old_file() {
    echo old >out
    refuses '2:3' lgg convert --to term -o out <<<$'a\nf('
    expect_file out old
    expect_equal "$(ls -A)" out
}

test_a_failed_write_leaves_the_old_file() {
    echo old >out
    seq 10000 >in
    refuses 'cannot write out' bash -c 'ulimit -f 8; lgg convert in --to term -o out'
    expect_file out old
    expect_equal "$(ls -A | xargs)" 'in out'
}

test_links_are_followed_even_to_a_new_file() {
    mkdir folder
    ln -s target folder/link
    for term in a b; do
        succeeds lgg convert --to term -o folder/link <<<$term
        expect_file folder/target $term
        test -L folder/link
    done
}

test_a_named_pipe_is_written_in_place() {
    mkfifo pipe
    cat pipe >copy &
    succeeds lgg convert --to term -o pipe <<<a
    wait
    expect_file copy a
    test -p pipe
}

test_unwritable_places_are_refused() {
    refuses 'cannot write missing/out: No such file' lgg generalize a b -o missing/out
    refuses 'Is a directory' lgg generalize a b -o .
    ln -s loop loop
    refuses 'cannot write loop' lgg generalize a b -o loop
}

test_a_full_disk_is_an_error() {
    for command in --help theories 'generalize a b' 'match X a' 'convert --to term' 'list -'; do
        refuses 'No space left' bash -c "lgg $command >/dev/full" <<<a
    done
}

test_a_closed_pipe_ends_an_endless_listing() {
    run bash -o pipefail -c 'lgg generalize -n 0 --algorithm aunif -t "absorb(f,e)" \
        "g(e,f(a,h(e)))" "g(f(h(e),a),e)" | head -n 1 >/dev/null'
    expect_status 2
    expect_stderr 'lgg: cannot write standard output: Broken pipe'
}

test_a_picture_holds_only_what_xml_admits() {
    succeeds lgg generalize --to dot $'f(\'a\xef\xbf\xbe\')' $'f(\'b\xef\xbf\xbf\')'
    expect_stdout_has 'label="a�"'
    expect_stdout_has 'label="b�"'
}
