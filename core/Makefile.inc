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
	core/engine/align.c core/engine/align.h \
	core/engine/ambiguity.c \
	core/engine/antichain.c core/engine/antichain.h \
	core/engine/best.c \
	core/engine/census.c core/engine/census.h \
	core/engine/chart.c core/engine/chart.h \
	core/engine/collapse.c \
	core/engine/derivation.c core/engine/derivation.h \
	core/engine/discovery.c \
	core/engine/exact.c \
	core/engine/foreign.c core/engine/foreign.h \
	core/engine/grammar.c core/engine/grammar.h \
	core/engine/guess.c core/engine/guess.h \
	core/engine/least.c core/engine/least.h \
	core/engine/list.c core/engine/list.h \
	core/engine/lockstep.c core/engine/lockstep.h \
	core/engine/minimal.c core/engine/minimal.h \
	core/engine/multisets.c \
	core/engine/names.c core/engine/names.h \
	core/engine/pairing.c core/engine/pairing.h \
	core/engine/parts.c core/engine/parts.h \
	core/engine/pattern.c core/engine/pattern.h \
	core/engine/place.c core/engine/place.h \
	core/engine/plain.c \
	core/engine/problem.c core/engine/problem.h \
	core/engine/product.c \
	core/engine/reach.c core/engine/reach.h \
	core/engine/rigid.c \
	core/engine/row.c core/engine/row.h \
	core/engine/sequences.c \
	core/engine/shrink.c \
	core/engine/sieve.c core/engine/sieve.h \
	core/engine/step.c core/engine/step.h \
	core/engine/streams.h \
	core/engine/survey.c core/engine/survey.h \
	core/engine/variables.c core/engine/variables.h
