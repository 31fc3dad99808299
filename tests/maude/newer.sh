# The other scripts of this folder again, under Maude 3.4. LGG_MAUDE_34 may name a folder in which
# that has been unpacked already.
# shellcheck source-path=SCRIPTDIR

newer=$("$LGG_SHARED/unpack-maude-3.4" "${LGG_MAUDE_34:-$LGG_BUILDDIR/tests/maude-3.4}") || return
PATH=$(dirname "$newer"):$PATH
unset LGG_MAUDE

. "$LGG_SRCDIR/tests/maude/client.sh"
. "$LGG_SRCDIR/tests/maude/convert.sh"
. "$LGG_SRCDIR/tests/maude/files.sh"
. "$LGG_SRCDIR/tests/maude/maude.sh"
. "$LGG_SRCDIR/tests/maude/states.sh"

test_this_is_the_newer_maude() {
    expect_equal "$(maude --version)" 3.4
}
