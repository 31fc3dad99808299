# Dependencies point one way: bridge to formats to core, and plugins only to the plugin header.

# Prints FILE: HEADER for each of the project's headers that a file in the folder $1 includes.
includes() (
    cd "$LGG_SRCDIR"
    grep -roE --include='*.[ch]' '^#\s*include ["<][^">]*' "$1" | sed 's/:#.*["<]/ /' |
        while read -r file name; do
            for header in "${file%/*}/$name" "$name" "core/$name"; do
                [[ -f $header ]] || continue
                [[ $header != *..* ]] || header=$(realpath --relative-to=. "$header")
                echo "$file: $header"
                break
            done
        done
)

# usage: includes_only FOLDER PATTERN
includes_only() {
    includes "$1" >found
    [[ -s found ]] || fail "found no includes in $1"
    run grep -vE ": ($2)" found
    expect_stdout
}

test_the_core_uses_only_itself() {
    includes_only core core/
}

test_formats_use_only_the_core() {
    includes_only formats 'formats/|core/'
}

test_the_bridge_uses_only_formats_and_the_core() {
    includes_only bridge 'bridge/|formats/|core/'
}

test_plugins_use_only_the_plugin_header() {
    includes_only plugins 'plugins/|core/lgg-plugin\.h'
}

test_the_core_names_no_theory_and_reads_no_xml() {
    run grep -rnE --include='*.c' '"(absorb|assoc|comm|idem|unit)(-left|-right)?"|<libxml' \
        "$LGG_SRCDIR/core"
    expect_stdout
}
