noinst_LTLIBRARIES += core/libcore.la
pkginclude_HEADERS = core/lgg.h core/lgg-plugin.h

core_libcore_la_LIBADD = $(GLIB_LIBS) $(GMP_LIBS)
core_libcore_la_SOURCES = \
	core/arena.c core/arena.h \
	core/assignment.c core/assignment.h \
	core/budget.c core/budget.h \
	core/consistency.c \
	core/cover.c core/cover.h \
	core/error.c \
	core/match.c \
	core/matcher.c core/matcher.h \
	core/normal.c \
	core/paths.c core/paths.h \
	core/registry.c core/registry.h \
	core/search.c core/search.h \
	core/slots.c core/slots.h \
	core/sort.c core/sort.h \
	core/split.c core/split.h \
	core/store.c core/store.h \
	core/symbol.c \
	core/table.h \
	core/theory.c core/theory.h \
	core/tower.c core/tower.h \
	core/vector.c core/vector.h \
	core/walk.c core/walk.h \
	core/engine/exact.c \
	core/engine/foreign.c core/engine/foreign.h \
	core/engine/grammar.c core/engine/grammar.h \
	core/engine/interim.c \
	core/engine/lockstep.c core/engine/lockstep.h \
	core/engine/pattern.c core/engine/pattern.h \
	core/engine/plain.c \
	core/engine/problem.c core/engine/problem.h \
	core/engine/row.c core/engine/row.h \
	core/engine/step.c core/engine/step.h \
	core/engine/streams.h \
	core/engine/survey.c core/engine/survey.h
