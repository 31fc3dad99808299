core_libcore_la_SOURCES += \
	core/engine/chart/blur.c core/engine/chart/blur.h \
	core/engine/chart/cells.c core/engine/chart/cells.h \
	core/engine/chart/chart.c core/engine/chart/chart.h \
	core/engine/chart/discover.c core/engine/chart/discover.h \
	core/engine/chart/fill.c core/engine/chart/fill.h \
	core/engine/chart/multisets.c core/engine/chart/multisets.h \
	core/engine/chart/names.c core/engine/chart/names.h \
	core/engine/chart/pairing.c core/engine/chart/pairing.h \
	core/engine/chart/rounds.c core/engine/chart/rounds.h \
	core/engine/chart/sequences.c core/engine/chart/sequences.h
