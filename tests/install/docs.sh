# Every console block of the manual, run against the installed copy in a copy of docs/examples/.

run_page() {
    need python3
    if grep -qE '^ *\$ .*maude' "$1"; then need maude; fi
    for tool in c++ cvc5 dot eprover parallel xmllint z3; do
        if grep -E '^ *\$ ' "$1" | grep -qwF -e "$tool"; then need "$tool"; fi
    done
    use_installed
    cp -R "$LGG_SRCDIR/docs/examples/." .
    chmod -R u+w .
    # The README's command, without building again.
    lines '#!/bin/sh' 'test "$1" = run && shift && exec lgg "$@"' >quickstart
    chmod +x quickstart
    python3 "$LGG_SRCDIR/tests/support/console.py" "$1"
}

for page in "$LGG_SRCDIR"/README.md "$LGG_SRCDIR"/docs/*.md "$LGG_SRCDIR"/plugins/*/README.md; do
    grep -qs '```console' "$page" || continue
    name=${page#"$LGG_SRCDIR"/}
    eval "test_${name//[^[:alnum:]]/_}() { run_page ${page@Q}; }"
done

test_a_wrong_example_is_noticed() {
    need python3
    lines '```console' '$ seq 3; false' 1 ... '$ echo $? two' '1 t...' '```' >right.md
    succeeds python3 "$LGG_SRCDIR/tests/support/console.py" right.md
    lines '```console' '$ seq 3' 1 2 '```' >wrong.md
    run python3 "$LGG_SRCDIR/tests/support/console.py" wrong.md
    expect_status 1
    expect_stdout_has 'wrong.md:2: $ seq 3'
}

test_links_lead_to_files() {
    local page target
    for page in "$LGG_SRCDIR"/README.md "$LGG_SRCDIR"/docs/*.md; do
        while read -r target; do
            [[ -e ${page%/*}/$target ]] || fail "${page##*/} links to the missing $target"
        done < <(grep -oE '\]\([[:alnum:]_./-]+[#)]' "$page" | sed 's/^..//; s/.$//')
    done
}
