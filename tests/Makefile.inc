# The test harness; see README.md here. Each folder's Makefile.inc adds its files to these lists.

suites =
scripts = tests/layers.sh
shared_scripts =
fuzz_targets =
tests_suites_SOURCES = $(suites) $(fuzz_targets)

include tests/terms/Makefile.inc
include tests/theory/Makefile.inc
include tests/engine/Makefile.inc
include tests/variadic/Makefile.inc
include tests/model/Makefile.inc
include tests/closest/Makefile.inc
include tests/syntax/Makefile.inc
include tests/exchange/Makefile.inc
include tests/rewriting/Makefile.inc
include tests/logic/Makefile.inc
include tests/maude/Makefile.inc
include tests/mine/Makefile.inc
include tests/cli/Makefile.inc
include tests/compat/Makefile.inc
include tests/install/Makefile.inc
include tests/fuzz/Makefile.inc
include tests/bench/Makefile.inc

TESTS += $(suites) $(fuzz_targets) $(scripts)
EXTRA_DIST += $(scripts) $(shared_scripts) tests/README.md tests/data tests/fuzz/inputs \
	tests/support/assert.sh tests/support/console.py tests/support/count.sh \
	tests/support/provers.sh tests/support/run-script.sh tests/support/variant.sh

# All suites are one program, which is run once for each source file.
if HAVE_CHECK
check_PROGRAMS += tests/suites
C_LOG_COMPILER = tests/suites
else
C_LOG_COMPILER = $(SHELL) -c 'echo "1..0 \# SKIP Check is not installed"; test -z "$$LGG_NO_SKIP"'
endif
tests_suites_SOURCES += tests/support/main.c tests/support/test.h
tests_suites_LDADD = $(tested_libraries) $(CHECK_LIBS)
tests_suites_LDFLAGS = $(lgg_LDFLAGS)

check_LIBRARIES = tests/libsupport.a
tests_libsupport_a_SOURCES = tests/support/build-tree.c tests/support/build-tree.h tests/support/registry.c
tests_libsupport_a_SOURCES += tests/support/conversions.c tests/support/conversions.h
tests_libsupport_a_SOURCES += tests/support/smtlib.c tests/support/smtlib.h
tested_libraries = tests/libsupport.a $(lgg_LDADD)

tap_driver = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/build-aux/tap-driver.sh
TEST_EXTENSIONS = .c .sh
C_LOG_DRIVER = $(tap_driver)
SH_LOG_DRIVER = $(tap_driver)
SH_LOG_COMPILER = bash $(srcdir)/tests/support/run-script.sh

SHARED = $(abs_top_srcdir)/../shared
test_environment = LGG_SRCDIR='$(abs_top_srcdir)' LGG_BUILDDIR='$(abs_top_builddir)' \
	LGG_SHARED='$(abspath $(SHARED))' LGG_VERIFY=1 G_DEBUG=fatal-warnings G_SLICE=always-malloc \
	CC='$(CC)' CFLAGS='$(CFLAGS)' LDFLAGS='$(LDFLAGS)'
AM_TESTS_ENVIRONMENT = export $(test_environment); unset LGG_PLUGIN_PATH;

check-shared:
	@test -d '$(SHARED)/cases' || { echo 'no shared folder at $(SHARED); set SHARED' >&2; exit 2; }
	@$(MAKE) $(AM_MAKEFLAGS) check TESTS='$(shared_scripts)' TEST_SUITE_LOG=test-shared.log

# The installed copy that tests use. Every folder is named, since configure may have been given one
# that lies outside the prefix. The command looks for its plugins where configure put them below it.
test_folders = prefix='$(abs_top_builddir)/tests/prefix' exec_prefix='$$(prefix)' \
	bindir='$$(prefix)/bin' libdir='$$(prefix)/lib' includedir='$$(prefix)/include' \
	datadir='$$(prefix)/share' mandir='$$(datadir)/man' DESTDIR= transform=s,x,x, \
	plugindir='$$(prefix)/$(plugindir:$(prefix)/%=%)'
check_DATA = tests/prefix.stamp
tests/prefix.stamp: $(bin_PROGRAMS) $(lib_LTLIBRARIES) $(plugin_LTLIBRARIES) $(dist_pkgdata_DATA) \
		$(pkginclude_HEADERS) Makefile
	$(AM_V_GEN)rm -rf tests/prefix && $(MKDIR_P) tests && \
	{ $(MAKE) $(AM_MAKEFLAGS) install $(test_folders) >tests/prefix.log 2>&1 || \
		{ cat tests/prefix.log; exit 1; }; } && touch $@

# All fuzz targets are one program too, in a tree of its own that is configured for clang.
EXTRA_PROGRAMS = tests/fuzzer
tests_fuzzer_SOURCES = $(fuzz_targets) tests/support/fuzzer.c tests/support/fuzz.h
tests_fuzzer_LDADD = $(tested_libraries)
tests_fuzzer_LDFLAGS = $(lgg_LDFLAGS) -Wc,-fsanitize=fuzzer

fuzz-programs: tests/fuzzer$(EXEEXT) $(plugin_LTLIBRARIES)

FUZZ = $(basename $(notdir $(fuzz_targets)))
FUZZ_SECONDS = 600
fuzz:
	@$(test_environment) bash $(srcdir)/tests/support/variant.sh fuzz \
		'$(FUZZ)' '$(FUZZ_SECONDS)' $(abspath $(FUZZ_SEEDS))

coverage:
	@$(test_environment) bash $(srcdir)/tests/support/variant.sh coverage

CLEANFILES += tests/prefix.stamp tests/prefix.log tests/fuzzer test-shared.log \
	$(shared_scripts:.sh=.log) $(shared_scripts:.sh=.trs)
clean-local:
	rm -rf tests/prefix build-fuzz build-coverage

.PHONY: check-shared coverage fuzz fuzz-programs
