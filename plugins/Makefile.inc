# The plugins are not linked to liblgg: whichever program loads them provides the lgg_ symbols.
# They are all built in one folder, so that the build tree has a plugin folder too.
plugin_ldflags = -module -avoid-version

EXTRA_DIST += plugins/absorption/README.md
plugin_LTLIBRARIES += plugins/absorption.la
plugins_absorption_la_LDFLAGS = $(plugin_ldflags)
plugins_absorption_la_LIBADD = $(GLIB_LIBS) $(GMP_LIBS)
plugins_absorption_la_SOURCES = plugins/absorption/absorption.c \
	plugins/absorption/abstraction.c plugins/absorption/abstraction.h \
	plugins/absorption/aunif.c plugins/absorption/aunif.h \
	plugins/absorption/choices.c plugins/absorption/choices.h \
	plugins/absorption/configuration.c plugins/absorption/configuration.h \
	plugins/absorption/extent.c plugins/absorption/extent.h \
	plugins/absorption/problem.c plugins/absorption/problem.h \
	plugins/absorption/trace.c plugins/absorption/trace.h

plugin_LTLIBRARIES += plugins/algebra.la
plugins_algebra_la_LDFLAGS = $(plugin_ldflags)
plugins_algebra_la_SOURCES = plugins/algebra/algebra.c

plugin_LTLIBRARIES += plugins/associativity.la
plugins_associativity_la_LDFLAGS = $(plugin_ldflags)
plugins_associativity_la_SOURCES = plugins/associativity/associativity.c

plugin_LTLIBRARIES += plugins/commutativity.la
plugins_commutativity_la_LDFLAGS = $(plugin_ldflags)
plugins_commutativity_la_SOURCES = plugins/commutativity/commutativity.c

plugin_LTLIBRARIES += plugins/equations.la
plugins_equations_la_LDFLAGS = $(plugin_ldflags)
plugins_equations_la_SOURCES = plugins/equations/equations.c

plugin_LTLIBRARIES += plugins/idempotency.la
plugins_idempotency_la_LDFLAGS = $(plugin_ldflags)
plugins_idempotency_la_LIBADD = $(GLIB_LIBS)
plugins_idempotency_la_SOURCES = plugins/idempotency/idempotency.c

plugin_LTLIBRARIES += plugins/unit.la
plugins_unit_la_LDFLAGS = $(plugin_ldflags)
plugins_unit_la_LIBADD = $(GLIB_LIBS)
plugins_unit_la_SOURCES = plugins/unit/unit.c

include plugins/variadic/Makefile.inc
