# Dependencies point one way: bridge to formats to core, and plugins only to the plugin header.

# usage: includes_only FOLDER PATTERN, where PATTERN matches the project headers that are allowed
includes_only() {
    grep -rE --include='*.[ch]' '^#\s*include ("|<(lgg|core/|formats/|bridge/|plugins/|tests/))' \
        "$LGG_SRCDIR/$1" >includes
    run grep -vE "include ($2)" includes
    expect_stdout
}

test_core_includes_only_core() {
    includes_only core '"core/|"lgg(-plugin)?\.h"'
    run grep -rE --include='*.[ch]' 'include <libxml' "$LGG_SRCDIR/core"
    expect_stdout
}

test_formats_include_only_formats_and_core() {
    includes_only formats '"(core|formats)/|"lgg(-plugin)?\.h"'
}

test_the_bridge_includes_no_plugin() {
    includes_only bridge '"(core|formats|bridge)/|"lgg(-plugin)?\.h"'
}

test_plugins_include_only_the_plugin_header_and_their_own() {
    includes_only plugins '<lgg-plugin\.h>|"[^/]*"|"plugins/'
    grep -rhoE --include='*.[ch]' 'include "[^/]*"' "$LGG_SRCDIR/plugins" | cut -d '"' -f 2 >own ||
        true
    while read -r header; do
        [[ -n $(find "$LGG_SRCDIR/plugins" -name "$header") ]] || fail "a plugin includes $header"
    done <own
}

test_the_core_names_no_theory() {
    run grep -rnE --include='*.[ch]' '"(absorb|assoc|comm|idem|unit)(-left|-right)?"' \
        "$LGG_SRCDIR/core"
    expect_stdout
}
