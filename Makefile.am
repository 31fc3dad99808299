# One make for the whole tree; each folder lists its own files in a Makefile.inc.

ACLOCAL_AMFLAGS = -I build-aux/m4

plugindir = $(pkglibdir)/plugins

AM_CPPFLAGS = -D_GNU_SOURCE -I$(top_srcdir) -I$(top_srcdir)/core \
	-DLGG_PREFIX='"$(prefix)"' -DLGG_PLUGIN_DIR='"$(plugindir)"' \
	$(GLIB_CFLAGS) $(XML_CFLAGS) $(JANSSON_CFLAGS) $(GMP_CFLAGS) $(CHECK_CFLAGS)
language_flags = -std=c11 -Wall -Wextra -fvisibility=hidden
AM_CFLAGS = $(language_flags) $(TUNING_CFLAGS)

AM_DISTCHECK_CONFIGURE_FLAGS = --enable-assertions

bin_PROGRAMS =
check_PROGRAMS =
lib_LTLIBRARIES =
noinst_LIBRARIES =
noinst_LTLIBRARIES =
plugin_LTLIBRARIES =
dist_pkgdata_DATA =
TESTS =
CLEANFILES =
EXTRA_DIST = README.md NEWS docs autogen.sh quickstart lgg.pc.in lgg-formats.pc.in \
	.clang-format .clang-tidy

include core/Makefile.inc
include formats/Makefile.inc
include plugins/Makefile.inc
include bridge/Makefile.inc
include tests/Makefile.inc

# The one file that holds the configured folders.
core/support/paths.lo: config.status

# Written at install time, so that it names the folders that the files really went to.
pkgconfigdir = $(libdir)/pkgconfig
# Outside the system's folders, a program must be told where the library is.
run_path = -Wl,-rpath,$${libdir}
pc_files = lgg.pc lgg-formats.pc
install-data-local:
	$(MKDIR_P) '$(DESTDIR)$(pkgconfigdir)'
	for file in $(pc_files); do \
		sed -e 's|[@]prefix@|$(prefix)|' -e 's|[@]VERSION@|$(VERSION)|' \
			-e 's|[@]libdir@|$(libdir:$(prefix)/%=$${prefix}/%)|' \
			-e 's|[@]includedir@|$(includedir:$(prefix)/%=$${prefix}/%)|' \
			-e 's|[@]plugindir@|$(plugindir:$(prefix)/%=$${prefix}/%)|' \
			-e 's|[@]pkgdatadir@|$(pkgdatadir:$(prefix)/%=$${prefix}/%)|' \
			-e 's|[@]run_path@|$(if $(filter /usr/lib% /lib%,$(libdir)),, $(run_path))|' \
			$(srcdir)/$$file.in >'$(DESTDIR)$(pkgconfigdir)'/$$file && \
		chmod 644 '$(DESTDIR)$(pkgconfigdir)'/$$file || exit; \
	done

uninstall-local:
	rm -f $(pc_files:%='$(DESTDIR)$(pkgconfigdir)/%')

# Folders of our own go too, unless someone else's plugin is in them.
uninstall-hook:
	rmdir '$(DESTDIR)$(plugindir)' '$(DESTDIR)$(pkglibdir)' '$(DESTDIR)$(pkgincludedir)' \
		'$(DESTDIR)$(pkgdatadir)' 2>/dev/null || true

# For tools that parse the sources, such as clang-tidy. An example includes <lgg-formats.h>.
compile-flags:
	@printf '%s\n' $(DEFS) $(DEFAULT_INCLUDES) $(AM_CPPFLAGS) $(language_flags) \
		-idirafter$(top_srcdir)/formats

.PHONY: compile-flags
