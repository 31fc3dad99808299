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

# The engine

methods=(linear enumerate chart closest)

test_what_methods_share_includes_no_method() {
    includes core/engine/rows >found
    run grep -E ': core/engine/' found
    mv "$STDOUT" engine
    run grep -v ': core/engine/rows/' engine
    expect_stdout
}

test_no_method_includes_another_or_the_strategy() {
    for method in "${methods[@]}"; do
        includes "core/engine/$method" | grep ': core/engine/' >found
        run grep -vE ": core/engine/(rows|$method)/" found
        expect_stdout
    done
}

# The search has the closest answer's operands put in order, but opens no method.
test_only_the_strategy_opens_methods() {
    cd "$LGG_SRCDIR"
    run grep -rlE --include='*.c' '\b(linear|enumerate|rounds|closest|product)_stream\(|\bchart_solve\(' core
    expect_file_has "$STDOUT" core/engine/strategy/table.c
    sed -Ei "\,^core/engine/(rows|strategy|$(IFS='|' && echo "${methods[*]}"))/,d" "$STDOUT"
    expect_stdout
}

test_the_engine_asks_what_laws_do_and_does_not_look() {
    run grep -rnE --include='*.[ch]' \
        'LGG_EFFECT_|\bLggLaw\b|[>.](absorbers|laws|erasing_marks|vanishing_marks)\b' \
        "$LGG_SRCDIR/core/engine"
    expect_stdout
}

# Prints CALLER CALLEE for each two source files of the given folders, by their objects' symbols.
calls() {
    (cd "$LGG_SRCDIR" && find "$@" -name '*.c') | while read -r source; do
        for object in "${source%.c}.o" "${source%/*}/.libs/$(basename "$source" .c).o"; do
            [[ -f $LGG_BUILDDIR/$object ]] || continue
            nm -g "$LGG_BUILDDIR/$object" | awk -v file="$source" '{ print file, $(NF - 1), $NF }'
            break
        done
    done | awk '$2 == "U" { uses[$1 " " $3] } $2 == "T" { home[$3] = $1 }
        END { for (use in uses) { split(use, w); if (w[2] in home) print w[1], home[w[2]] } }'
}

test_no_files_call_each_other_in_a_circle() {
    need nm tsort
    calls core formats bridge | sort -u >edges
    expect_file_has edges 'core/engine/listing.c core/engine/strategy/strategy.c'
    tsort edges >/dev/null
}
