noinst_LTLIBRARIES += core/libcore.la
pkginclude_HEADERS = core/lgg.h core/lgg-plugin.h

core_libcore_la_LIBADD = $(GLIB_LIBS) $(GMP_LIBS)
core_libcore_la_SOURCES = \
	core/budget.c core/budget.h \
	core/error.c \
	core/paths.c core/paths.h \
	core/slots.c core/slots.h \
	core/sort.c core/sort.h \
	core/store.c core/store.h \
	core/symbol.c \
	core/tower.c core/tower.h \
	core/vector.h \
	core/walk.c core/walk.h
