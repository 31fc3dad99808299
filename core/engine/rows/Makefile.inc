core_libcore_la_SOURCES += \
	core/engine/rows/antichain.c core/engine/rows/antichain.h \
	core/engine/rows/distance.c core/engine/rows/distance.h \
	core/engine/rows/facts.c core/engine/rows/facts.h \
	core/engine/rows/grammar.c core/engine/rows/grammar.h \
	core/engine/rows/list.c core/engine/rows/list.h \
	core/engine/rows/nests.c core/engine/rows/nests.h \
	core/engine/rows/nonterminal.h \
	core/engine/rows/numerals.c core/engine/rows/numerals.h \
	core/engine/rows/parts.c core/engine/rows/parts.h \
	core/engine/rows/pattern.c core/engine/rows/pattern.h \
	core/engine/rows/problem.c core/engine/rows/problem.h \
	core/engine/rows/product.c core/engine/rows/product.h \
	core/engine/rows/productions.c core/engine/rows/productions.h \
	core/engine/rows/repeats.c core/engine/rows/repeats.h \
	core/engine/rows/row.c core/engine/rows/row.h \
	core/engine/rows/shrink.c core/engine/rows/shrink.h \
	core/engine/rows/stream.c core/engine/rows/stream.h
