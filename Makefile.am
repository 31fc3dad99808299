# One make for the whole tree; each folder lists its own files in a Makefile.inc.

ACLOCAL_AMFLAGS = -I build-aux/m4

plugindir = $(pkglibdir)/plugins

AM_CPPFLAGS = -D_GNU_SOURCE -I$(top_srcdir) -I$(top_srcdir)/core \
	-DLGG_PLUGIN_DIR='"$(plugindir)"' -DLGG_DATA_DIR='"$(pkgdatadir)"' \
	$(GLIB_CFLAGS) $(XML_CFLAGS) $(GMP_CFLAGS) $(CHECK_CFLAGS)
AM_CFLAGS = -std=c11 -Wall -Wextra -fvisibility=hidden

bin_PROGRAMS =
check_PROGRAMS =
lib_LTLIBRARIES =
noinst_LTLIBRARIES =
plugin_LTLIBRARIES =
dist_pkgdata_DATA =
TESTS =
EXTRA_DIST = autogen.sh .clang-format .clang-tidy

include core/Makefile.inc
include formats/Makefile.inc
include plugins/Makefile.inc
include bridge/Makefile.inc
include tests/Makefile.inc
