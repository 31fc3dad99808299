# Options and help, and the man page, completion and reference that must agree with the help.

section() { lgg --help | sed -n "/^$1:/,/^\$/s/^  \\([a-z]*\\) .*/\\1/p"; }
options_of() { lgg "$1" --help | sed -n '/^Options:/,$p' | cut -c1-25 | grep -o -- '--[a-z-]*'; }
all_options() { for command in $(section Commands); do options_of "$command"; done | sort -u; }

complete_line() {
    source "$LGG_SRCDIR/bridge/completion/lgg"
    COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
    _lgg "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}" || true
    printf '%s\n' "${COMPREPLY[@]}"
}

test_help_and_version() {
    succeeds lgg --version
    grep -Eq '^lgg [0-9]+\.[0-9]+' "$STDOUT"
    expect_equal "$(section Commands | sort | xargs)" 'convert generalize list match mine solve theories'
    for command in $(section Commands); do
        succeeds lgg "$command" --help
        expect_stdout_has "Usage: lgg $command"
        expect_equal "$(lgg help "$command")" "$(cat "$STDOUT")"
    done
    refuses 'Usage: lgg COMMAND' lgg
}

test_bad_usage_is_named() {
    refuses "unknown command 'generalise'" lgg generalise a b
    refuses "unknown option --lineal; see 'lgg generalize --help'" lgg generalize --lineal a b
    refuses 'this command has no option --linear' lgg convert --linear
    refuses '-n needs a value' lgg generalize a b -n
    refuses '--linear takes no value' lgg generalize --linear=no a b
    refuses "--limit takes a whole number, not '-1'" lgg generalize -n -1 a b
    refuses '--timeout takes a number of seconds' lgg generalize --timeout nan a b
    refuses '--max-memory takes a size' lgg generalize --max-memory 5X a b
    refuses '--pick is given twice' lgg generalize --pick 1 --pick 2
    refuses '--numbers takes atoms or successors' lgg generalize --numbers whole a b
    refuses "unknown output format 'pdf'" lgg convert --to pdf
    refuses "unknown input format 'dot'" lgg convert --from dot --to term
    refuses 'convert needs --to' lgg convert
}

test_options_take_the_usual_forms() {
    for limit in -n1 '-n 1' --limit=1 '--limit 1'; do
        succeeds lgg generalize e $limit 'f(a,b)' --theory='absorb(f,e)' --max-memory 1.5GiB
        expect_equal "$(wc -l <"$STDOUT")" 1
    done
    succeeds lgg generalize '-1 + a' -- '-a + a'
    expect_stdout 'X1 + a'
}

test_the_man_page_has_what_the_help_has() {
    sed 's/\\-/-/g' "$LGG_SRCDIR/docs/lgg.1" >page
    expect_equal "$(sed -n '/^.SH OPTIONS/,/^.SH FORMATS/p' page | grep -A1 '^.TP' |
        grep -o -- '--[a-z][a-z-]*' | sort)" "$(all_options)"
    for word in $(section Commands) $(section Formats); do
        grep -A1 '^.TP' page | grep -qw "$word" || fail "the man page has no entry for $word"
    done
}

test_the_man_page_is_well_formed() {
    need groff
    succeeds groff -man -ww -z "$LGG_SRCDIR/docs/lgg.1"
    expect_equal "$(cat "$STDERR")" ''
}

test_the_reference_has_the_options_of_the_help() {
    expect_equal "$(grep -o '^| `-[^`]*`' "$LGG_SRCDIR/docs/commands.md" | grep -o -- '--[a-z-]*' |
        sort -u)" "$(all_options)"
}

test_completion() {
    for command in $(section Commands); do
        expect_equal "$(complete_line lgg "$command" --)" "$(options_of "$command")"
    done
    expect_equal "$(complete_line lgg gen)" generalize
    expect_equal "$(complete_line lgg convert --to '')" "$(section Formats)"
    expect_equal "$(complete_line lgg convert --to = do)" dot
    expect_equal "$(complete_line lgg convert --from do)" ''
    expect_equal "$(complete_line lgg generalize --algorithm a)" aunif
    expect_equal "$(complete_line lgg mine --numbers a)" atoms
    expect_equal "$(complete_line lgg mine --to h)" html
    expect_equal "$(complete_line lgg generalize -t absorb- | xargs)" 'absorb-left absorb-right'
}

test_the_man_page_and_completion_are_installed() {
    use_installed
    cmp "$PREFIX/share/man/man1/lgg.1" "$LGG_SRCDIR/docs/lgg.1"
    cmp "$PREFIX/share/bash-completion/completions/lgg" "$LGG_SRCDIR/bridge/completion/lgg"
}

test_plugins_are_not_taken_from_the_working_folder() {
    mkdir -p plugins/.libs
    touch config.status
    echo broken | tee broken.so >plugins/.libs/broken.so
    LGG_PLUGIN_PATH=:. succeeds lgg theories
    expect_stdout_has 'absorb(f,e)'
    expect_stdout_has '--algorithm aunif'
    expect_stderr "lgg: warning: ignored '.' on LGG_PLUGIN_PATH: not an absolute folder"
    refuses broken.so env LGG_PLUGIN_PATH="$PWD" lgg theories
}

test_plugins_find_the_whole_library_in_the_program() {
    need nm
    exported() { nm -D --defined-only "$@" | grep -o ' lgg_.*' | sort; }
    expect_equal "$(exported "$LGG")" "$(exported "$LGG_BUILDDIR"/.libs/liblgg{,-formats}.so)"
}
