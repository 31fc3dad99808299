noinst_LTLIBRARIES += core/libcore.la
pkginclude_HEADERS = core/lgg.h core/lgg-plugin.h

core_libcore_la_LIBADD = $(GLIB_LIBS) $(GMP_LIBS)
core_libcore_la_SOURCES = core/signature.c core/signature.h

include core/support/Makefile.inc
include core/terms/Makefile.inc
include core/theory/Makefile.inc
include core/match/Makefile.inc
include core/binders/Makefile.inc
include core/engine/Makefile.inc
include core/mine/Makefile.inc
